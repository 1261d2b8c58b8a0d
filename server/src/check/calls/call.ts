// The `call` instruction: calls, `super`, `yield` and procs.

import { type Argument, type Call, NO_SITE, type Operand, UNUSED } from "../../ril/instructions.ts";
import * as make from "../../types/construct.ts";
import { assertedCall } from "../assertions.ts";
import { isCounted, isOnSelf } from "../body-traits.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";
import { isPlaceholder, unknown, valueOfType } from "../values.ts";
import { readArguments } from "./arguments.ts";
import { convert, judgeRaise } from "./conversions.ts";
import { reachOfType } from "./dispatch.ts";
import { applyEffects, isFoundUnset } from "./effects.ts";
import { invoke, invokeReaches } from "./invoke.ts";
import { procMadeBy } from "./procs.ts";
import { judgeRender } from "./renders.ts";
import { type Outcome, outcomeOf, type Request } from "./request.ts";

const SELF: Operand = { kind: "self", value: 0, site: NO_SITE };

const isBlockArgument = ({ kind }: Argument): boolean => kind === "block";
const awaitsValue = (path: string, { type }: Value): boolean => isPlaceholder(type) && path[0] !== "%";
const awaitsValueUntested = (path: string, value: Value): boolean =>
  awaitsValue(path, value) && !isFoundUnset(path, value);

export function checkCall(check: Check, call: Call): Value {
  const { flow } = check;
  const { layout, unit, siteFacts } = check.setting;
  const asserted = assertedCall(check, call);
  if (asserted) return asserted;
  const passed = call.args.find(isBlockArgument)?.value;
  const request: Request = {
    name: call.form === "super" ? (unit.method?.name ?? "super") : call.name,
    form: call.form,
    site: call.site,
    nameSite: call.nameSite,
    receiver: check.read(call.receiver ?? SELF),
    onSelf: isOnSelf(call),
    seesPrivate: isOnSelf(call),
    args: readArguments(check, call.args),
    block: call.block,
    passed: passed ? { value: check.read(passed), site: passed.site } : null,
    wantsResult:
      call.target !== UNUSED || (siteFacts !== null && unit.expression === null && !check.setting.assumptions.typeOf),
    depth: 0,
  };
  const path = flow.hasFacts ? layout.pathOfCall(call) : null;
  const known = path ? flow.fact(path) : undefined;
  // Any call may run code that gives a variable its real value.
  if (call.form !== "implicit") flow.dropFacts(call.block ? awaitsValue : awaitsValueUntested);
  if (request.passed) convert(check, request.passed, "to_proc");
  judgeRaise(check, request);
  const outcome = perform(check, call, request);
  judgeRender(check, call, request, outcome);
  if (isCounted(call)) {
    if (outcome.typed) check.typedCalls.add(call.nameSite);
    else check.typedCalls.delete(call.nameSite);
  }
  applyEffects(check, call, request, outcome);
  if (!outcome.returns) flow.die();
  const value = known && !isPlaceholder(known.type) ? known : outcome.value;
  if (siteFacts && call.form !== "implicit") {
    const { name, receiver } = request;
    check.observe(call.site, value);
    check.observe(call.nameSite, value, { kind: "call", name, receiver, methods: outcome.methods });
  }
  return value;
}

function perform(check: Check, call: Call, request: Request): Outcome {
  const { form, block } = call;
  if (form === "yield") return performYield(check, call, request);
  const made = block && procMadeBy(check, call, request, block);
  if (made) return made;
  if (form === "super" && check.frames.some((frame, index) => index > 0 && frame.catchesReturn)) {
    return invoke(check, { ...request, receiver: unknown("the method around `super` is not known") });
  }
  return invoke(check, request);
}

function performYield(check: Check, call: Call, request: Request): Outcome {
  const { contract, unit, assumptions } = check.setting;
  const { positional, spread, hash } = request.args;
  const isPlain = spread.length === 0 && !hash;
  if (!check.flow.dead)
    check.yields.set(call, isPlain ? make.tuple(positional.map(({ value }) => value.type)) : make.DYN);
  const block = contract?.signature.block;
  // `@yieldparam` tags often describe only one of several yields.
  if (block && contract?.authority === "documented") return outcomeOf(valueOfType(assumptions.blockResult ?? make.DYN));
  if (contract && block && unit.method) {
    const { authority, excludesNil } = contract;
    const reach = reachOfType(make.OBJECT, { ...unit.method, overloads: [block.signature], authority, excludesNil });
    return invokeReaches(check, { ...request, receiver: valueOfType(make.OBJECT) }, [reach]);
  }
  if (contract?.authority === "written" && unit.method && !contract.excludesNil) {
    check.report(call.site, "error", { rule: "missing-block", method: unit.method, yields: true });
  }
  return outcomeOf(valueOfType(assumptions.blockResult ?? make.dyn("the block's result is not known")));
}
