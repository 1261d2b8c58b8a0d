// Lambdas and procs: checked where they are written, with the `self` that they will be run on.

import type { Block, Body, Call } from "../../ril/instructions.ts";
import { walk } from "../../ril/walk.ts";
import { classOf } from "../../types/classes.ts";
import * as make from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import { instantiate } from "../../types/operators.ts";
import { isPositional } from "../../types/subtype.ts";
import { isSingleton, singletonOf, type Type } from "../../types/type.ts";
import { joinAll, limitDepth, widenLiterals } from "../../types/widen.ts";
import { isOnSelf } from "../body-traits.ts";
import { classVariablesOf } from "../class-view.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";
import { calleeOf, untypedParameters } from "../queries/methods.ts";
import { type BlockPlan, runBlock } from "./blocks.ts";
import { resultOfImplied } from "./invoke.ts";
import { type Outcome, outcomeOf, type Request } from "./request.ts";

const ANYTHING = make.dyn("a proc can be called with anything");

/** Ruby's methods that turn their block into an object, by their names. */
const MAKERS = new Map([
  ["lambda", { owner: "Kernel", isLambda: true }],
  ["proc", { owner: "Kernel", isLambda: false }],
  ["new", { owner: singletonOf("Proc"), isLambda: false }],
]);

/** Null for a call that reaches none of those methods. */
export function procMadeBy(check: Check, call: Call, { receiver }: Request, block: Block): Outcome | null {
  if (call.form === "lambda") return outcomeOf(makeProc(check, call, block, true));
  const maker = MAKERS.get(call.name);
  const owner = classOf(receiver.type)?.name;
  if (!maker || (call.receiver !== null && owner !== maker.owner)) return null;
  const home = check.world.ask(calleeOf, owner ?? "Object", call.name)?.home;
  if (home?.owner !== maker.owner) return null;
  return outcomeOf(makeProc(check, call, block, maker.isLambda), { typed: !!owner, methods: [home] });
}

function makeProc(check: Check, call: Call, block: Block, isLambda: boolean): Value {
  const { results, breaks } = runBlock(check, block, {
    parameters: ANYTHING,
    self: selfOf(check, call),
    deferred: true,
    catchesReturn: isLambda,
    method: null,
    authority: null,
  });
  const result = widenLiterals(joinAll([breaks.type, ...results.map(({ value }) => value.type)]));
  const known = withoutNil(result) === make.BOT ? ANYTHING : limitDepth(result);
  // Only a lambda minds how many arguments it gets.
  const signature = make.signature(untypedParameters(isLambda ? block.parameters : null), known);
  return { type: make.proc(signature), origin: { kind: "literal", site: call.site } };
}

function selfOf(check: Check, { target }: Call): BlockPlan["self"] {
  const { body, layout, unit } = check.setting;
  const user = layout.userOfProc(target);
  if (user?.kind === "call" && !(user.receiver?.kind === "temp" && user.receiver.value === target))
    return statedSelfIn(check, user, target) ?? "doubtful";
  // In a class body or a macro, even a proc that stays at hand is usually run on an instance.
  const isInInstance = unit.self !== null && !isSingleton(unit.self) && unit.method !== null;
  // The value of a branch goes on, to wherever the whole expression does.
  const isPassedOn = user?.kind === "assign" && body.locals[user.local]?.startsWith("%");
  const isKept = user && user.kind !== "jump" && user.kind !== "build" && !isPassedOn;
  const isHandedOut = user?.kind === "assign" && isArgument(body, user.local);
  return isInInstance && isKept && !isHandedOut ? "same" : "doubtful";
}

/** Whether some call takes the local as an argument, and so may run the proc in it on another object. */
function isArgument(body: Body, local: number): boolean {
  let found = false;
  walk(body, (each) => {
    if (each.kind !== "call") return;
    found ||= each.args.some(({ kind, value }) => kind !== "block" && value.kind === "local" && value.value === local);
  });
  return found;
}

/** What the signature of a method of `self` says of the proc that it takes as this argument. */
function statedSelfIn(check: Check, call: Call, target: number): Type | null {
  const { classes, world } = check;
  const self = check.self.type;
  const owner = isOnSelf(call) ? classOf(self)?.name : undefined;
  const callee = owner ? world.ask(calleeOf, owner, call.name) : null;
  const position = call.args.findIndex(({ value }) => value.kind === "temp" && value.value === target);
  const key = call.args[position]?.key?.value;
  for (const { parameters } of callee?.overloads ?? []) {
    const named = key
      ? parameters.find((each) => each.name === key && !isPositional(each))
      : parameters.filter(isPositional)[position];
    const type = (named ?? parameters.find((each) => each.kind === (key ? "keywordRest" : "rest")))?.type ?? make.BOT;
    const stated = make.armsOf(type).find((arm) => arm.kind === "proc")?.signature.self;
    if (!stated || !callee) continue;
    const bound = classVariablesOf(classes, self, callee.home.owner);
    return instantiate(stated, {
      classes,
      self,
      typeOf: (name) => bound.get(name) ?? make.DYN,
      resultOf: (receiver, name) => resultOfImplied(check, receiver, name, 0),
    });
  }
  return null;
}
