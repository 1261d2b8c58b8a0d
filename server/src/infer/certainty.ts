// How inference treats what it does not know: the known part of a type speaks for the rest, and a guess stays marked.

import { armsOf, BOT, DYN, dyn, NIL, nominal, union } from "../types/construct.ts";
import { hasDyn, isDyn, isNil, keepArms, someArm } from "../types/filter.ts";
import { mapParts, mentions } from "../types/transform.ts";
import type { Type } from "../types/type.ts";
import { asCollection, EMPTY, joinAll } from "../types/widen.ts";
import { widthOf } from "./readable.ts";

/**
 * An arm beside a type that rests on a name alone. The checker carries it to all that follows from the type, like any
 * unknown; of several unknowns a union keeps the first in order, which the space makes this one.
 */
const GUESSED = dyn(" it is guessed");

export const guessed = (type: Type): Type => union([type, GUESSED]);
export const isGuessed = (type: Type): boolean => armsOf(type).includes(GUESSED);

const marked = new WeakMap<Type, boolean>();

/** Whether it, or what it holds, is guessed. */
export function restsOnGuess(type: Type): boolean {
  if (type.kind === "nominal" && type.args.length === 0) return false;
  if (!marked.has(type))
    marked.set(
      type,
      mentions(type, (part) => part === GUESSED),
    );
  return marked.get(type) === true;
}

/** The arms that name a class, or something like one. */
export const knownArms = (type: Type): Type =>
  keepArms(type, (arm) => !isDyn(arm) && !isNil(arm) && arm.kind !== "any");

/** Nil and false are what a method gives when it has nothing to give, so they say nothing of its other values. */
const isTelling = (type: Type): boolean =>
  someArm(knownArms(type), (arm) => arm.kind !== "bot" && !(arm.kind === "literal" && arm.name === "FalseClass"));

const cleaned = [new WeakMap<Type, Type>(), new WeakMap<Type, Type>()] as const;

function without(type: Type, keepsMark: 0 | 1): Type {
  if (type.kind === "nominal" ? type.args.length === 0 : !/^(?:union|tuple|record)$/.test(type.kind)) return type;
  let known = cleaned[keepsMark].get(type);
  if (!known) {
    const rest = isTelling(type) ? keepArms(type, (arm) => !isDyn(arm) || (keepsMark === 1 && arm === GUESSED)) : type;
    const clean = (part: Type): Type => without(part, keepsMark);
    known = rest.kind === "union" ? joinAll(rest.arms.map(clean)) : mapParts(rest, clean);
    // A guess that disagrees with another path is as likely to be wrong as right.
    if (keepsMark === 1 && isGuessed(known) && widthOf(knownArms(known)) > 1)
      known = union([keepArms(known, isNil), DYN]);
    // An empty list that stands in for a relation or a set is one of the same things.
    const other =
      known.kind === "union" &&
      known.arms.find((arm) => arm.kind === "nominal" && arm.args.length === 1 && !hasHoles(arm));
    if (other && other.kind === "nominal") known = filled(known, nominal("Array", other.args));
    cleaned[keepsMark].set(type, known);
  }
  return known;
}

/** Drops the unknown arms that stand beside known ones, at any depth. The mark of a guess stays. */
export const trusting = (type: Type): Type => without(type, 1);

/** As `trusting`, and takes the guesses for true. */
export const settled = (type: Type): Type => without(type, 0);

/** Joins what several places give. Guesses count only where nothing is sure, and then only the commonest. */
export function weighed(types: readonly Type[]): Type {
  const known = types.map(trusting).filter((type) => knownArms(type) !== BOT);
  const proven = known.filter((type) => !restsOnGuess(type));
  const sure = proven.length > 0 ? proven : known.filter((type) => !isGuessed(type));
  const nil = types.some((type) => someArm(type, isNil)) ? NIL : BOT;
  if (known.length === 0) return joinAll([nil, types.some(hasDyn) ? DYN : BOT]);
  if (sure.length > 0) {
    const type = trusting(joinAll([...sure, nil]));
    return known.reduce((rest, other) => (restsOnGuess(other) ? filled(rest, other) : rest), type);
  }
  const votes = new Map<Type, number>();
  for (const type of known) votes.set(knownArms(type), (votes.get(knownArms(type)) ?? 0) + 1);
  const most = Math.max(...votes.values());
  return trusting(guessed(joinAll([nil, ...[...votes].flatMap(([type, count]) => (count === most ? [type] : []))])));
}

const certain = new WeakMap<Type, boolean>();

/** Whether no part of it is unknown or guessed. An empty collection is as known as it can be. */
export function isCertain(type: Type): boolean {
  if (type.kind === "literal" || (type.kind === "nominal" && type.args.length === 0)) return true;
  if (!certain.has(type)) certain.set(type, !mentions(type, (part) => isDyn(part) && part !== EMPTY));
  return certain.get(type) === true;
}

/** Whether `later` differs from `earlier` only in what that did not know. */
export function isRefinedBy(earlier: Type, later: Type | undefined): boolean {
  if (earlier.kind !== "tuple" || later?.kind !== "tuple") return earlier === later || !isCertain(earlier);
  return earlier.elements.every((element, at) => isRefinedBy(element, later.elements[at]));
}

const isHole = (type: Type): boolean => knownArms(type) === BOT;

/** Whether it is a collection of who knows what. */
export const hasHoles = (type: Type): boolean =>
  armsOf(type).some(
    (arm) => !isDyn(arm) && mentions(asCollection(arm), (part) => part.kind === "nominal" && part.args.some(isHole)),
  );

/** Takes from `other` the type arguments that `type` lacks. */
export function filled(type: Type, other: Type): Type {
  if (!hasHoles(type)) return type;
  const donors = armsOf(other).map(asCollection);
  const fill = (given: Type): Type => {
    const arm = asCollection(given);
    if (arm.kind !== "nominal" || !hasHoles(arm)) return given;
    const fitting = donors.flatMap((it) => (it.kind === "nominal" && it.args.length === arm.args.length ? [it] : []));
    // A Set is filled like an Array.
    const donor = fitting.find(({ name }) => name === arm.name) ?? fitting.find(({ name }) => name === "Array");
    if (!donor) return given;
    const args = arm.args.map((own, at) => {
      const offered = donor.args[at] ?? EMPTY;
      if (!isHole(own)) return filled(own, offered);
      return isHole(offered) ? own : isGuessed(other) ? guessed(offered) : offered;
    });
    return nominal(arm.name, args);
  };
  return union(armsOf(type).map(fill));
}
