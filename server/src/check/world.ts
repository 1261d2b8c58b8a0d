// How a check learns of anything outside its body. All of it passes through `World`, so that it can be recorded.

import type { BodyName } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import type { AnnotationScope } from "../environment/resolve-types.ts";
import type { Body, LoweredFile } from "../ril/instructions.ts";
import type { Type } from "../types/type.ts";
import type { Unit, Written } from "./derivation.ts";

export const ANY_VARIABLE = "@";

export interface Program {
  readonly environment: Environment;
  readonly hasUnknownGems: boolean;
  /** The telling words in their names. */
  readonly unknownGemWords: ReadonlySet<string>;
  /** Null for the code of gems and of the library, which is never checked. */
  bodyAt(name: BodyName): { readonly file: LoweredFile; readonly body: Body } | null;
  /** The bodies that write a variable of this name, sorted. */
  writersOf(variable: string): readonly BodyName[];
  /** The instance variables that some body writes. A question that reads them has `ANY_VARIABLE` as its subject. */
  writtenNames(): Iterable<string>;
  /** Whether any code spells the name as a symbol, or asks whether it is defined. */
  isSpelledOut(name: string): boolean;
  isCalledInSeveralFiles(name: string): boolean;
  isCalledOftenInOneFile(name: string): boolean;
  /** Whether code in the file asks if the name is defined. */
  isProbedIn(file: string, name: string): boolean;
}

/** A question whose answer is plain data with no position in it. */
export type Query<Answer> = (program: Program, first: string, second: string) => Answer;

export interface World {
  readonly strict: boolean;
  /** For what only definitions decide. */
  ask<Answer>(query: Query<Answer>, first: string, second?: string): Answer;
  /** For what the code of bodies decides too. `first` is the file, or the name, that such code concerns. */
  askOfCode<Answer>(query: Query<Answer>, first: string, second?: string): Answer;
  /** Looks up the names in a type that the body itself states. */
  resolve(type: Type, scope: AnnotationScope): Type;
  resultOf(unit: Unit): Type;
  yieldsOf(unit: Unit): Type;
  writtenBy(unit: Unit, name: string): readonly Written[];
}
