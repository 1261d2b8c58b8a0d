// `select`, `find` and their kin give only the elements that pass the block, so its tests narrow the result.

import type { Block, Jump } from "../../ril/instructions.ts";
import { armsOf, BOT, nominal, orNil } from "../../types/construct.ts";
import { hasDyn, someArm, truthyPart } from "../../types/filter.ts";
import type { Type } from "../../types/type.ts";
import { joinAll } from "../../types/widen.ts";
import type { Check } from "../context.ts";
import { Narrowing } from "../narrowing.ts";

/** The block's one parameter, and its type at each way out that lets the element through. */
export interface Sieve {
  readonly local: number;
  /** Whether a truthy result lets it through. */
  readonly keeps: boolean;
  readonly kept: Map<Jump, Type>;
}

const FINDS = new Set(["find", "detect"]);
const KEEPS = new Set([...FINDS, "select", "filter", "find_all", "take_while"]);

export function sieveOf(check: Check, name: string, { parameters, spreads }: Block): Sieve | null {
  const [only] = parameters;
  if ((!KEEPS.has(name) && name !== "reject") || parameters.length !== 1 || only?.kind !== "required" || spreads) {
    return null;
  }
  return check.setting.layout.isReassigned(only.local)
    ? null
    : { local: only.local, keeps: KEEPS.has(name), kept: new Map() };
}

/** Changes the flow, so it is the last thing done on a way out. */
export function noteSifted(check: Check, { local, keeps, kept }: Sieve, jump: Jump): void {
  const { type } = check.peek(jump.value);
  const mayPass = keeps
    ? truthyPart(type) !== BOT
    : someArm(type, (arm) => arm.kind !== "literal" || truthyPart(arm) === BOT);
  if (mayPass) new Narrowing(check, undefined).assumeTruthy(jump.value, keeps);
  kept.set(jump, (mayPass && check.flow.local(local)?.type) || BOT);
}

/** `result` is what the signature gives. */
export function siftedResult(name: string, { kept }: Sieve, result: Type): Type {
  const element = joinAll([...kept.values()]);
  if (element === BOT || hasDyn(element) || armsOf(element).some((arm) => arm.kind === "nil")) return result;
  if (FINDS.has(name)) return orNil(element);
  return result.kind === "nominal" && result.name === "Array" ? nominal("Array", [element]) : result;
}
