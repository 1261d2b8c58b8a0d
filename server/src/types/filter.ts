// Parts of a union: what is left of a type once a test has passed or failed.

import { armsOf, BOT, FALSE, NIL, union } from "./construct.ts";
import type { Type } from "./type.ts";

export function keepArms(type: Type, test: (arm: Type) => boolean): Type {
  if (type.kind !== "union") return test(type) ? type : BOT;
  const arms = type.arms.filter(test);
  return arms.length === type.arms.length ? type : union(arms, type.written);
}

export const someArm = (type: Type, test: (arm: Type) => boolean): boolean =>
  type.kind === "union" ? type.arms.some(test) : test(type);

export const isNil = (arm: Type): boolean => arm.kind === "nil";
export const isDyn = (arm: Type): boolean => arm.kind === "dyn";
const isFalsy = (arm: Type): boolean => arm.kind === "nil" || arm === FALSE;

export const hasDyn = (type: Type): boolean => someArm(type, isDyn);
export const withoutNil = (type: Type): Type => keepArms(type, (arm) => arm.kind !== "nil");
export const truthyPart = (type: Type): Type => keepArms(type, (arm) => !isFalsy(arm));

/** A class type may hold nil, so it leaves nil behind where it has no falsy arm of its own. */
export function falsyPart(type: Type): Type {
  const arms = armsOf(type);
  const kept = keepArms(type, (arm) => isFalsy(arm) || arm.kind === "dyn" || arm.kind === "any");
  return kept === BOT && arms.some((arm) => arm.kind !== "literal") ? NIL : kept;
}

export function nilPart(type: Type): Type {
  return type === BOT ? BOT : (armsOf(type).find(isNil) ?? NIL);
}
