// The arguments of a call, and which parameter each one goes to.

import type { Argument, Site } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { ANY, DYN } from "../../types/construct.ts";
import { someArm } from "../../types/filter.ts";
import { isPositional } from "../../types/subtype.ts";
import type { ParameterType, Signature, Type } from "../../types/type.ts";
import type { Check } from "../context.ts";
import type { ArityFault, Value } from "../findings.ts";
import { spreadOf, typeOfPairs } from "../literals.ts";

export interface Given {
  readonly value: Value;
  readonly site: Site;
}

export interface Arguments {
  /** Those before the first splat of unknown length. */
  readonly positional: readonly Given[];
  /** The elements of that splat, and the arguments after it. */
  readonly spread: readonly Given[];
  readonly keywords: readonly (Given & { readonly name: string; readonly keySite: Site })[];
  /** Whether there may be keywords beyond those listed. */
  readonly moreKeywords: boolean;
  /** The keywords as the Hash that a method without keywords gets. It is left out where `**` finds nothing. */
  readonly hash: (Given & { readonly optional: boolean }) | null;
}

export const NO_ARGUMENTS: Arguments = { positional: [], spread: [], keywords: [], moreKeywords: false, hash: null };

export function readArguments(check: Check, args: readonly Argument[]): Arguments {
  if (args.length === 0) return NO_ARGUMENTS;
  if (!args.every(isPlain)) return readMixedArguments(check, args);
  const positional: Given[] = new Array(args.length);
  for (let at = 0; at < args.length; at++) {
    const { value } = args[at] as Argument;
    positional[at] = { value: check.read(value), site: value.site };
  }
  return { positional, spread: NO_ARGUMENTS.spread, keywords: NO_ARGUMENTS.keywords, moreKeywords: false, hash: null };
}

const isPlain = ({ kind }: Argument): boolean => kind === "positional";

function readMixedArguments(check: Check, args: readonly Argument[]): Arguments {
  const positional: Given[] = [];
  const spread: Given[] = [];
  const pairs: Argument[] = [];
  for (const argument of args) {
    if (argument.kind === "pair" || argument.kind === "doubleSplat") pairs.push(argument);
    if (argument.kind !== "positional" && argument.kind !== "splat") continue;
    const value = check.read(argument.value);
    const { site } = argument.value;
    const list = spread.length > 0 ? spread : positional;
    const { type, origin } = value;
    const hasKnownLength = type.kind === "tuple" && (type.written || origin?.kind === "literal");
    if (argument.kind === "positional") list.push({ value, site });
    else if (hasKnownLength) for (const each of type.elements) list.push({ value: { type: each, origin }, site });
    else spread.push({ value: { type: spreadOf(check, type), origin }, site });
  }
  const first = pairs[0];
  if (!first) return { positional, spread, keywords: NO_ARGUMENTS.keywords, moreKeywords: false, hash: null };
  const { site } = first.key ?? first.value;
  const value: Value = { type: typeOfPairs(check, pairs), origin: { kind: "literal", site } };
  const keywords: Arguments["keywords"][number][] = [];
  for (const { key, value: operand } of pairs) {
    if (key?.kind === "symbol")
      keywords.push({ name: key.value, value: check.read(operand), site: operand.site, keySite: key.site });
  }
  const hash = { value, site, optional: pairs.every((pair) => pair.kind === "doubleSplat") };
  return { positional, spread, keywords, moreKeywords: keywords.length < pairs.length, hash };
}

/** An argument with the type that its parameter wants. */
export interface Pairing extends Given {
  readonly argument: number | string;
  readonly expected: Type;
}

interface Shape {
  readonly positional: readonly ParameterType[];
  readonly keywords: readonly ParameterType[];
  readonly least: number;
  readonly optional: number;
  readonly rest: ParameterType | undefined;
  /** Whether it has no keywords, and each parameter takes any value. */
  readonly isUntyped: boolean;
  /** The parameter that takes any value, but holds what it gets to another object. */
  readonly referral: ParameterType | undefined;
}

const isReferral = ({ type }: ParameterType): boolean =>
  type.kind === "operator" && (type.operator === "names" || type.operator === "arguments");
const takesAnything = (parameter: ParameterType): boolean =>
  isPositional(parameter) && (parameter.type === DYN || parameter.type === ANY || isReferral(parameter));

const shapes = new Map<Signature, Shape>();

export function shapeOf(signature: Signature): Shape {
  let shape = shapes.get(signature);
  if (!shape) {
    const positional = signature.parameters.filter(isPositional);
    shape = {
      positional,
      keywords: signature.parameters.filter((parameter) => !isPositional(parameter)),
      least: positional.filter((parameter) => parameter.kind === "required").length,
      optional: positional.filter((parameter) => parameter.kind === "optional").length,
      rest: positional.find((parameter) => parameter.kind === "rest"),
      isUntyped: signature.parameters.every(takesAnything),
      referral: positional.find(isReferral),
    };
    shapes.set(signature, shape);
  }
  return shape;
}

export function takesPositionally(signature: Signature, count: number): boolean {
  const { least, optional, rest } = shapeOf(signature);
  return !!rest || count <= least + optional;
}

export const mayBeHash = (type: Type): boolean =>
  someArm(type, (arm) => arm.kind === "dyn" || classOf(arm)?.name === "Hash");

export function pairUp(signature: Signature, args: Arguments): Pairing[] | ArityFault {
  const shape = shapeOf(signature);
  const { least, optional, rest, keywords } = shape;
  const most = rest ? null : least + optional;
  const { hash, spread } = args;
  let { positional } = args;
  let isOpenEnded = spread.length > 0;
  let keywordsAreKnown = !args.moreKeywords && !isOpenEnded;
  const hashIsPositional = hash !== null && (keywords.length === 0 || (positional.length < least && !isOpenEnded));
  if (hashIsPositional && hash.optional) isOpenEnded = true;
  else if (hashIsPositional && !isOpenEnded) positional = [...positional, hash];
  // Before Ruby 3 a last Hash gave the keywords, and projects written then still run on it.
  const last = positional.at(-1);
  if (!hash && keywords.length > 0 && last && positional.length > least && mayBeHash(last.value.type)) {
    keywordsAreKnown = false;
    if (most !== null && positional.length > most) positional = positional.slice(0, -1);
  }
  const given = positional.length;
  if ((given < least && !isOpenEnded) || (most !== null && given > most)) return { kind: "count", given, least, most };

  const pairings = pairPositional(shape, positional, isOpenEnded);
  if (rest && shape.positional.at(-1) === rest && given >= least + optional) {
    for (const each of spread) pairings.push({ ...each, argument: pairings.length, expected: rest.type });
  }
  if (keywords.length === 0) return pairings;
  const named = hashIsPositional ? [] : args.keywords;
  const others = keywords.find((parameter) => parameter.kind === "keywordRest");
  const known = keywords.filter((parameter) => parameter !== others);
  for (const { name, value, site } of named) {
    const parameter = known.find((each) => each.name === name) ?? others;
    if (!parameter) return { kind: "unknownKeyword", name, known: known.map((each) => each.name) };
    pairings.push({ value, site, argument: name, expected: parameter.type });
  }
  const absent = known.filter(({ kind, name }) => kind === "keyword" && !named.some((each) => each.name === name));
  const names = absent.map((each) => each.name);
  return keywordsAreKnown && names.length > 0 ? { kind: "missingKeyword", names } : pairings;
}

function pairPositional(shape: Shape, given: readonly Given[], isOpenEnded: boolean): Pairing[] {
  const pairings: Pairing[] = [];
  let spare = Math.max(0, given.length - shape.least);
  for (const { kind, type } of shape.positional) {
    // With a splat of unknown length, what stands before the trailing parameters has no sure argument.
    if (isOpenEnded && kind !== "required" && shape.positional.at(-1)?.kind === "required") break;
    const count = kind === "required" ? 1 : kind === "optional" ? Math.min(1, spare) : spare;
    if (kind !== "required") spare -= count;
    for (let taken = 0; taken < count; taken++) {
      const next = given[pairings.length];
      if (next) pairings.push({ value: next.value, site: next.site, argument: pairings.length, expected: type });
    }
  }
  return pairings;
}

export const needsKeywords = (signature: Signature): boolean =>
  shapeOf(signature).keywords.some(({ kind }) => kind === "keyword");
