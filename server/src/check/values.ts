// A type together with where it came from.

import type { Authority } from "../environment/definitions.ts";
import { MAX_ORIGIN_STEPS } from "../limits.ts";
import type { Site } from "../ril/instructions.ts";
import { armsOf, BOT, dyn, either, NIL } from "../types/construct.ts";
import type { Type } from "../types/type.ts";
import { join } from "../types/widen.ts";
import type { Value } from "./findings.ts";

export const valueOfType = (type: Type): Value => ({ type, origin: null });
export const unknown = (reason: string): Value => valueOfType(dyn(reason));

/** Of a call that failed or cannot happen. It is silent, and vanishes where branches meet. */
export const NO_VALUE = valueOfType(BOT);
export const NIL_VALUE = valueOfType(NIL);

export function narrowed(value: Value, type: Type, site: Site): Value {
  return type === value.type ? value : { type, origin: { kind: "narrowing", site, value } };
}

export function retyped(value: Value, type: Type): Value {
  return type === value.type ? value : { type, origin: value.origin };
}

export const orUnknown = (type: Type, reason: string): Type => either(type, dyn(reason));

const beforeNarrowing = (value: Value): Value | null =>
  value.origin?.kind === "narrowing" ? value.origin.value : null;

/** Gives `known` itself where `incoming` adds nothing. */
export function joinValues(known: Value, incoming: Value): Value {
  if (known === incoming || known.type === incoming.type) return known;
  const type = join(known.type, incoming.type);
  // Where the branches of a test meet again, the value is what it was before the test.
  for (let left: Value | null = known; left; left = beforeNarrowing(left)) {
    for (let right: Value | null = incoming; right; right = beforeNarrowing(right)) {
      if (left === right && armsOf(left.type).every((arm) => armsOf(type).includes(arm))) return left;
    }
  }
  if (type === known.type) return known;
  return type === incoming.type ? incoming : { type, origin: { kind: "join", left: known, right: incoming } };
}

/** Whose word the type rests on. A comment anywhere on the way makes it a comment's; null is inference. */
export function authorityOf(start: Value): Authority | null {
  let found: Authority | null = null;
  const pending = [{ value: start, direct: true }];
  for (let steps = 0, next = pending.pop(); next && steps < MAX_ORIGIN_STEPS; steps++, next = pending.pop()) {
    const { origin } = next.value;
    if (!origin) continue;
    const { direct } = next;
    if (origin.kind === "assignment" || origin.kind === "narrowing") pending.push({ value: origin.value, direct });
    else if (origin.kind === "join") pending.push({ value: origin.left, direct }, { value: origin.right, direct });
    else if (origin.kind === "cast" && direct) found = "written";
    else if ("authority" in origin) {
      if (origin.authority === "documented") return "documented";
      if (direct && found !== "written") found = origin.authority;
      if (origin.kind === "call" && origin.authority !== "written")
        pending.push({ value: origin.receiver, direct: false });
    }
  }
  return found;
}

/** A nil, a flag or a symbol: what a variable holds until other code gives it its real value. */
export function isPlaceholder(type: Type): boolean {
  if (type.kind === "union") return type.arms.every(isPlaceholder);
  return type.kind === "nil" || type.kind === "bot" || (type.kind === "literal" && type.name !== "String");
}

/** For where the origin is lost, and with it the doubt that a comment deserves. */
export const typeApartFromOrigin = (value: Value): Type =>
  authorityOf(value) === "documented" ? orUnknown(value.type, "it rests on a comment") : value.type;
