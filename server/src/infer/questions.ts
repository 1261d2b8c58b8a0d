// What one step of inference can ask of another. A question holds no solver, so that kept checks can put it to the next.

import type { Unit } from "../check/derivation.ts";
import type { BodyName } from "../environment/definitions.ts";
import type { MethodName } from "../environment/environment.ts";
import type { Type } from "../types/type.ts";
import { isRefinedBy } from "./certainty.ts";
import type { Evidence } from "./evidence.ts";
import { keyOfCode, keyOfMethod } from "./program.ts";
import type { Question } from "./rounds.ts";

/** How a method's result depends on the call: it is the parameter with this local, the block's result, or an Enumerator. */
export type Dependence = number | "block" | "enumerates" | null;

export interface Answers {
  check(unit: Unit): Evidence | null;
  versionOf(unit: Unit): string | undefined;
  /** A tuple: the type of each parameter, or of each value for `*rest` and `**rest`, and last the block's result. */
  extract(code: BodyName): Type;
  resultForCallers(method: MethodName): Type | undefined;
  dependenceOf(method: MethodName): Dependence;
  resultByName(name: string): Type | null;
  joinWrites(owner: string, name: string): Type | undefined;
  storedIn(owner: string, name: string): Type;
  guessVariable(owner: string, name: string): Type | null;
  guessLocal(unit: Unit, local: number): Type | null;
  guessWord(name: string): Type | null;
}

type Of<Name extends keyof Answers> = Question<Answers, ReturnType<Answers[Name]>>;

/** A check that left nothing unknown gains nothing from knowing more. */
function needsNoMore(evidence: Evidence | null, seen: unknown, current: unknown): boolean {
  return !evidence || (evidence.isComplete && (!seen || isRefinedBy(seen as Type, current as Type | undefined)));
}

export const checkOf = (unit: Unit): Of<"check"> => ({
  key: unit.key,
  kind: "check",
  versionIn: (it) => it.versionOf(unit),
  answer: (it) => it.check(unit),
  bears: needsNoMore,
});

export const parametersOf = (code: BodyName): Of<"extract"> => ({
  key: `(${keyOfCode(code)}`,
  kind: "input",
  answer: (it) => it.extract(code),
});

export const resultOf = (method: MethodName): Of<"resultForCallers"> => ({
  key: `>${keyOfMethod(method)}`,
  kind: "join",
  answer: (it) => it.resultForCallers(method),
});

export const dependenceOf = (method: MethodName): Of<"dependenceOf"> => ({
  key: `=${keyOfMethod(method)}`,
  kind: "join",
  answer: (it) => it.dependenceOf(method),
});

export const resultByName = (name: string): Of<"resultByName"> => ({
  key: `.${name}`,
  kind: "join",
  answer: (it) => it.resultByName(name),
});

export const variableOf = (owner: string, name: string): Of<"joinWrites"> => ({
  key: `${name} ${owner}`,
  kind: "join",
  answer: (it) => it.joinWrites(owner, name),
});

export const storedIn = (owner: string, name: string): Of<"storedIn"> => ({
  key: `<${name} ${owner}`,
  kind: "input",
  answer: (it) => it.storedIn(owner, name),
});

export const guessOfVariable = (owner: string, name: string): Of<"guessVariable"> => ({
  key: `?${name} ${owner}`,
  kind: "input",
  answer: (it) => it.guessVariable(owner, name),
});

export const guessOfLocal = (unit: Unit, local: number): Of<"guessLocal"> => ({
  key: `?${local} ${unit.key}`,
  kind: "input",
  answer: (it) => it.guessLocal(unit, local),
});

export const guessOfWord = (name: string): Of<"guessWord"> => ({
  key: `?:${name}`,
  kind: "input",
  answer: (it) => it.guessWord(name),
});
