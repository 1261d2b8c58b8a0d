// Runs a block where it is passed, until the outer locals that it assigns have settled.

import { type Authority, BOUND_BLOCKS, blockVariable } from "../../environment/definitions.ts";
import type { MethodName } from "../../environment/environment.ts";
import { type Block, NO_SITE, type Parameter } from "../../ril/instructions.ts";
import { arrayOf, BOT, dyn, either, hashOf, NIL, nominal, orNil, SYMBOL } from "../../types/construct.ts";
import { isPositional } from "../../types/subtype.ts";
import type { ParameterType, Type } from "../../types/type.ts";
import { EMPTY, joinAll } from "../../types/widen.ts";
import { statedSelf } from "../assertions.ts";
import { type Check, newFrame } from "../context.ts";
import type { Value } from "../findings.ts";
import { unpack } from "../literals.ts";
import { declarationOf } from "../queries/variables.ts";
import { joinStates } from "../state.ts";
import { joinValues, NO_VALUE, orUnknown, retyped, valueOfType } from "../values.ts";
import type { Given } from "./arguments.ts";
import type { Sieve } from "./sieves.ts";

/** How the method that gets a block will run it. */
export interface BlockPlan {
  /** What it passes; a `%dyn` where that is not known. */
  readonly parameters: readonly ParameterType[] | Type;
  /** `same`: the caller's. `doubtful`: the caller's, or any other. */
  readonly self: Type | "same" | "doubtful";
  /** Whether it may run after the call has returned. */
  readonly deferred: boolean;
  readonly catchesReturn: boolean;
  readonly method: MethodName | null;
  readonly authority: Authority | null;
}

export interface BlockRun {
  readonly results: readonly Given[];
  /** What `break` makes the call give. */
  readonly breaks: Value;
}

const OTHER_SELF = dyn("the block may be run on another `self`");
const OF_SELF = /^(self|@[^@])/;

export function runBlock(check: Check, block: Block, plan: BlockPlan, sieve: Sieve | null = null): BlockRun {
  const { flow, current, self } = check;
  const { body, run } = check.setting;
  if (plan.deferred) markVolatile(check, block);
  const frame = newFrame({ catchesReturn: plan.catchesReturn, sieve });
  const inner = statedSelf(check, block.index) ?? boundSelf(check, block, plan) ?? selfIn(plan, self.type);
  const isDoubtful = inner === either(self.type, OTHER_SELF);
  const seenInside = (path: string, value: Value): Value | null =>
    isDoubtful && path !== "self" ? retyped(value, either(value.type, OTHER_SELF)) : null;
  let entry = flow.snapshot();
  check.self = inner === self.type ? self : valueOfType(inner);
  check.frames.push(frame);
  for (let rounds = 1; ; rounds++) {
    flow.restore(entry);
    if (check.self !== self) flow.changeFacts((path, value) => (OF_SELF.test(path) ? seenInside(path, value) : value));
    bindBlockParameters(check, block, plan);
    frame.atEnd = null;
    run(check, block);
    if (!frame.atEnd) break;
    flow.restore(frame.atEnd);
    for (const local of block.locals) flow.setLocal(local, undefined);
    const after = flow.snapshot();
    const joined = joinStates(
      entry,
      check.self === self ? after : { ...after, facts: entry.facts },
      rounds,
      body.locals,
    );
    if (joined === entry) break;
    entry = joined;
  }
  check.frames.pop();
  check.self = self;
  check.current = current;
  flow.restore(frame.atBreak ? joinStates(entry, frame.atBreak, 0, body.locals) : entry);
  for (const local of block.locals) flow.setLocal(local, undefined);
  const results = [...frame.results].map(([jump, value]) => ({
    value,
    site: jump.value.site === NO_SITE ? block.site : jump.value.site,
  }));
  return { results, breaks: [...frame.breaks.values()].reduce(joinValues, NO_VALUE) };
}

/** What `Rubythroat.bind` said, for a block that a signature runs on another `self`. */
function boundSelf({ world, setting }: Check, { index }: Block, { self }: BlockPlan): Type | undefined {
  if (typeof self === "string") return undefined;
  return world.ask(declarationOf, BOUND_BLOCKS, blockVariable(setting.unit.code, index))?.type;
}

function selfIn({ self }: BlockPlan, outer: Type): Type {
  return self === "same" ? outer : self === "doubtful" ? either(outer, OTHER_SELF) : self;
}

/** The outer locals that may differ between now and when the block runs. */
function markVolatile(check: Check, block: Block): void {
  const { body, layout } = check.setting;
  check.steady ??= [...body.locals.keys()].filter((local) => !body.locals[local]?.startsWith("%"));
  check.steady = check.steady.filter((local) => {
    const isSteady = block.locals.includes(local) || (!layout.isReassigned(local) && check.flow.local(local));
    if (!isSteady) check.volatile.add(local);
    return isSteady;
  });
}

function bindBlockParameters(check: Check, block: Block, plan: BlockPlan): void {
  const { method, authority } = plan;
  const types = typesOfParameters(check, block, plan.parameters);
  for (const local of block.locals) check.flow.setLocal(local, undefined);
  for (const [index, { local, name, site }] of block.parameters.entries()) {
    const value: Value = {
      type: types[index] as Type,
      origin: { kind: "blockParameter", site, name, method, authority },
    };
    check.flow.dropPath(`#${local}`);
    check.flow.setLocal(local, value);
    check.observe(site, value, name ? { kind: "local", local, name } : null);
  }
}

/** The type that a parameter has when each of its values has `each`. */
export function typeOfParameter({ kind }: Pick<Parameter, "kind">, each: Type): Type {
  if (kind === "rest") return arrayOf(each);
  if (kind === "keywordRest") return hashOf(SYMBOL, each);
  return kind === "block" ? orNil(nominal("Proc")) : each;
}

const NOT_PASSED = dyn("the method does not say what it passes here");

function typesOfParameters(check: Check, block: Block, passed: BlockPlan["parameters"]): Type[] {
  if ("kind" in passed) return block.parameters.map((parameter) => typeOfParameter(parameter, passed));
  const given = passed.filter(isPositional);
  const taken = block.parameters.filter(isPositional);
  const rest = taken.findIndex((parameter) => parameter.kind === "rest");
  const [only] = given;
  const more = given.find((parameter) => parameter.kind === "rest")?.type;
  const byPosition = (_: Parameter, index: number): Type => {
    if (index === rest)
      return arrayOf(given.length > index ? joinAll(given.slice(index).map((it) => it.type)) : (more ?? EMPTY));
    return rest >= 0 && index > rest ? NOT_PASSED : (given[index]?.type ?? more ?? NOT_PASSED);
  };
  const isSpread = block.spreads && given.length === 1 && only && !more;
  const types = isSpread ? unpack(check, only.type, taken.length, rest) : taken.map(byPosition);
  return block.parameters.map((parameter) => {
    const keyword = passed.find((each) => !isPositional(each) && each.name === parameter.name)?.type ?? NOT_PASSED;
    const type = isPositional(parameter) ? types[taken.indexOf(parameter)] : typeOfParameter(parameter, keyword);
    return !type || type === BOT ? NOT_PASSED : type === NIL ? orUnknown(type, NOT_PASSED.reason) : type;
  });
}
