// What a method gives: by its signature, or by the summary of its code.

import { UNSTATED_RESULT } from "../../annotations/method-shape.ts";
import { MAX_FORWARDS } from "../../limits.ts";
import { NO_SITE } from "../../ril/instructions.ts";
import { byName } from "../../ril/names.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, BOT, DYN, dyn, hashOf, NIL, nominal } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import { instantiate } from "../../types/operators.ts";
import { isClosed } from "../../types/transform.ts";
import type { Signature, Type } from "../../types/type.ts";
import { EMPTY, join, joinAll, widenLiterals } from "../../types/widen.ts";
import { seenFrom } from "../class-view.ts";
import { valueOfConstant } from "../constants.ts";
import type { Check } from "../context.ts";
import { spreadOf } from "../literals.ts";
import { lexicalConstant } from "../queries/constants.ts";
import type { Source } from "../queries/methods.ts";
import { isOwn, mannerOfUnit, resultOfUnit } from "../summaries.ts";
import { orUnknown, typeApartFromOrigin, valueOfType } from "../values.ts";
import { variableOf } from "../variables.ts";
import type { Hit } from "./dispatch.ts";
import { believedResult } from "./documented.ts";
import { invoke, resultOfImplied } from "./invoke.ts";
import type { Match, Selection } from "./overloads.ts";
import { impliedRequest, type Request } from "./request.ts";

const UNBOUND = dyn("nothing decides this type variable");
const NO_SIGNATURE = dyn("what the method stands for is not known");
const unsigned = byName((name) => dyn(`\`${name}\` has no signature`));
const HAS_DEFAULT = dyn("a Hash with a default can give anything");
const UNREAD = dyn("its result is not used");

/** The receiver once the call has put its arguments in it. */
export function receiverAfter(check: Check, match: Match): Type {
  const { receiver } = match.applying;
  const type = match.added.size > 0 ? classOf(receiver) : null;
  if (!type || type.args.length === 0) return receiver;
  const parameters = check.classes.parametersOf(type.name);
  return nominal(
    type.name,
    type.args.map((argument, index) => {
      const name = parameters[index]?.name ?? "";
      return (match.added.has(name) && match.typeOf(name)) || argument;
    }),
  );
}

export function instantiateFor(check: Check, match: Match, type: Type, depth: number): Type {
  if (isClosed(type) || !match.applying.fixed) return type;
  return instantiate(type, {
    classes: check.classes,
    self: receiverAfter(check, match),
    typeOf: (name) => match.typeOf(name) ?? UNBOUND,
    resultOf: (receiver, name) => resultOfImplied(check, receiver, name, depth),
  });
}

export const isInferred = ({ callee }: Hit): boolean =>
  callee.authority === null || callee.overloads.every(statesNoResult);

const statesNoResult = ({ result }: Signature): boolean => result === UNSTATED_RESULT;

/** Null where the method never returns. */
export function resultOfHit(check: Check, request: Request, hit: Hit, selection: Selection): Type | null {
  if (hit.kind === "constructor") return constructed(check, request, hit, selection.matches);
  if (isInferred(hit)) return inferredResult(check, request, hit);
  return statedResult(check, request, hit, selection);
}

function statedResult(check: Check, request: Request, hit: Hit, { matches, ambiguous }: Selection): Type | null {
  const { callee } = hit;
  if (matches.length === 0) return dyn("no overload is for this receiver");
  if (matches.every((match) => match.signature.result === BOT)) return null;
  const results = matches.map((match) => {
    const { result, block } = match.signature;
    if (request.block && !block && callee.bundled) return dyn("the signature has no block");
    const type = instantiateFor(check, match, result, request.depth);
    if (callee.name === "[]" && armsOf(type).includes(HAS_DEFAULT)) return withoutNil(type);
    if (type === DYN) return dyn(`the signature of \`${callee.name}\` leaves its result open`);
    // Nil found in a collection is what it held at first, not what it always holds.
    return type === NIL && result !== NIL ? orUnknown(type, "other values may be put in") : type;
  });
  const joined = joinAll(results);
  if (callee.authority === "documented" && !callee.trusted && !ambiguous)
    return believedResult(check, joined, inferredResult(check, request, hit));
  if (!ambiguous || results.every((result) => result === results[0])) return joined;
  const classes = new Set(armsOf(withoutNil(joined)).map((arm) => classOf(arm)?.name));
  return classes.size === 1 ? joined : dyn("the overload depends on an argument that is not known");
}

function constructed(check: Check, request: Request, { receiver, callee }: Hit, matches: readonly Match[]): Type {
  const [match] = matches;
  const hasDefault = request.block || request.passed || request.args.positional.length > 0;
  if (hasDefault && classOf(receiver)?.name === "Hash") return hashOf(EMPTY, HAS_DEFAULT);
  if (receiver.kind !== "nominal" || receiver.args.length === 0 || !match || matches.length > 1) return receiver;
  const startsEmpty = callee.authority === "library" && !match.guessed;
  const parameters = check.classes.parametersOf(receiver.name);
  const args = parameters.map(({ name }) => widenLiterals(match.solved.get(name) ?? (startsEmpty ? EMPTY : UNBOUND)));
  return nominal(receiver.name, args);
}

const NO_VARIABLES: ReadonlyMap<string, Type> = new Map();

function inferredResult(check: Check, request: Request, hit: Hit): Type | null {
  const { callee } = hit;
  const assumed = check.setting.assumptions.resultOf?.(callee.home);
  if (assumed) return seenFrom(check.classes, hit.receiver, NO_VARIABLES, assumed);
  let result: Type | null = callee.sources.length === 0 ? unsigned(callee.name) : null;
  for (const source of callee.sources) {
    const type = resultOfSource(check, request, hit, source);
    if (type) result = join(result ?? BOT, type);
  }
  return result === NIL ? orUnknown(NIL, "a method that only gives nil is often meant to be replaced") : result;
}

function resultOfSource(check: Check, request: Request, { callee, receiver }: Hit, source: Source): Type | null {
  if (source.kind === "unknown") return unsigned(callee.name);
  if (!request.wantsResult && !(source.kind === "unit" && mannerOfUnit(check, source.unit)?.mayRaise)) return UNREAD;
  switch (source.kind) {
    case "unit": {
      if (callee.bundled) return unsigned(callee.name);
      const result = resultOfUnit(check, source.unit);
      if (result === BOT) return isOwn(check, source.unit) ? BOT : null;
      return seenFrom(check.classes, receiver, NO_VARIABLES, result);
    }
    case "expression": {
      const result = seenFrom(check.classes, DYN, NO_VARIABLES, resultOfUnit(check, source.unit));
      return result === BOT ? NO_SIGNATURE : source.element ? spreadOf(check, result) : result;
    }
    case "reader":
      return variableOf(check, receiver, source.variable, NO_SITE).type;
    case "writer":
      return request.args.positional[0]?.value.type ?? DYN;
    case "forward": {
      if (request.depth >= MAX_FORWARDS || request.block || request.passed) return NO_SIGNATURE;
      const target = valueOfType(targetOf(check, request, receiver, callee.home.owner, source.target));
      const { value } = invoke(check, { ...impliedRequest(target, source.method, request.depth), args: request.args });
      return value.type === BOT ? NO_SIGNATURE : typeApartFromOrigin(value);
    }
  }
}

function targetOf(check: Check, request: Request, receiver: Type, owner: string, target: string): Type {
  if (!/^(::)?\p{Lu}/u.test(target)) return resultOfImplied(check, receiver, target, request.depth);
  const answer = check.world.ask(lexicalConstant, owner, target);
  return answer ? valueOfConstant(check, answer, target, NO_SITE).type : NO_SIGNATURE;
}
