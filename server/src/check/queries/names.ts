// Questions about a name that nothing defines: is it a slip for one that is defined, or meant to be unknown?

import type { Environment } from "../../environment/environment.ts";
import { ROSTER } from "../../environment/topics.ts";
import {
  MIN_CHANGED_LETTER_LENGTH,
  MIN_OWNERS_OF_COMMON_NAME,
  MIN_SLIP_LENGTH,
  MIN_WORD_LENGTH,
} from "../../limits.ts";
import { dyn } from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import type { Query } from "../world.ts";

/**
 * Two letters swapped, or one dropped, added or changed. Edits that often lead to another real name do not count:
 * a new first letter, ending, digit or underscore, or a changed letter in a short word.
 */
export function isSlip(typed: string, meant: string): boolean {
  const gap = typed.length - meant.length;
  if (Math.abs(gap) > 1 || typed.length < MIN_SLIP_LENGTH || typed === meant) return false;
  const at = firstDifference(typed, meant);
  if (at === 0 || typed.endsWith(meant)) return false;
  if (isSwap(typed, meant)) return true;
  if (typed.slice(gap < 0 ? at : at + 1) !== meant.slice(gap > 0 ? at : at + 1)) return false;
  if (gap === 0) return typed.length >= MIN_CHANGED_LETTER_LENGTH && !/[\d?!=_]/.test(`${typed[at]}${meant[at]}`);
  const longer = gap > 0 ? typed : meant;
  return !/^(?:[\d?!=_]|[sdr](?:$|[_?!=]))/.test(longer.slice(at));
}

function firstDifference(typed: string, meant: string): number {
  let at = 0;
  while (typed[at] === meant[at]) at++;
  return at;
}

export function isSwap(typed: string, meant: string): boolean {
  const at = firstDifference(typed, meant);
  return typed[at] === meant[at + 1] && typed[at + 1] === meant[at] && typed.slice(at + 2) === meant.slice(at + 2);
}

export const DATA_CLASSES = "String Symbol Integer Float Array Hash Range MatchData Regexp Time".split(" ");

/**
 * Whether Ruby's data classes have the method, and other objects do not. Other code seldom takes such a name, so a
 * call that misses has mistaken its receiver. Any class may have a conversion.
 */
export const isDataMethod: Query<boolean> = ({ environment }, name) =>
  !name.startsWith("to_") &&
  environment.library.ownersOf(name).some((owner) => DATA_CLASSES.includes(owner) || owner === "Enumerable");

type Vocabulary = ReadonlyMap<number, readonly string[]>;

const vocabularies = new WeakMap<Environment, { readonly revision: number; readonly names: Vocabulary }>();

const shelfOf = (initial: number, length: number): number => initial * 256 + length;

/** Every method name, by its first letter and its length. */
export function vocabularyOf(environment: Environment): Vocabulary {
  const known = vocabularies.get(environment);
  const revision = environment.revisionFor(ROSTER);
  if (known?.revision === revision) return known.names;
  const names = new Map<number, string[]>();
  for (const name of environment.methodNames()) {
    const shelf = shelfOf(name.charCodeAt(0), name.length);
    if (!names.get(shelf)?.push(name)) names.set(shelf, [name]);
  }
  vocabularies.set(environment, { revision, names });
  return names;
}

/** `known`: some class has it. `slip`: none has, but one has a name next to it. */
export const standingOfMethod: Query<"known" | "slip" | "unheard"> = (program, name) => {
  const { environment } = program;
  const isKnown = environment.knowsMethod(name);
  // A wide pattern such as `*_to*` fits slips too.
  if (isKnown && (environment.ownersOf(name).length > 0 || environment.library.ownersOf(name).length > 0))
    return "known";
  return namesMeantBy(program, name, "").length > 0 ? "slip" : isKnown ? "known" : "unheard";
};

/** The methods that this name may be a slip for. */
export const namesMeantBy: Query<readonly string[]> = ({ environment }, name) => {
  const isKnown = environment.knowsMethod(name);
  const vocabulary = vocabularyOf(environment);
  const own = shelfOf(name.charCodeAt(0), name.length);
  // Among the library's thousands of rare names, a gem's own name often has a neighbour.
  const isMeant = (meant: string): boolean =>
    isSlip(name, meant) &&
    (isSwap(name, meant) || (!isKnown && isCommon(environment, meant))) &&
    !isOtherWord(vocabulary, name, meant);
  return [own, own - 1, own + 1].flatMap((shelf) => vocabulary.get(shelf)?.filter(isMeant) ?? []).sort();
};

/** Whether the word that differs is one that other names use, as `content` is in `with_content` beside `with_context`. */
function isOtherWord(vocabulary: Vocabulary, typed: string, meant: string): boolean {
  const start = typed.lastIndexOf("_", firstDifference(typed, meant) - 1) + 1;
  const word = /^[^_?!=]*/.exec(typed.slice(start))?.[0] ?? "";
  if (word.length < MIN_WORD_LENGTH) return false;
  const isUser = (name: string): boolean => name.includes(word) && name.split(/[_?!=]/).includes(word);
  return [...vocabulary.values()].some((names) => names.some(isUser));
}

function isCommon(environment: Environment, name: string): boolean {
  const owners = environment.library.ownersOf(name);
  const isEveryday = (owner: string): boolean =>
    DATA_CLASSES.some((each) => environment.ancestorsOf(each).includes(owner));
  return owners.length >= MIN_OWNERS_OF_COMMON_NAME || owners.some(isEveryday) || environment.ownersOf(name).length > 0;
}

const NOT_FOUND = "` was not found";

/** What comes of a constant whose source is out of sight. Its methods are out of sight too. */
export const notFound = (constant: string): Type => dyn(`the definition of \`${constant}${NOT_FOUND}`);
export const isNotFound = (type: Type): boolean => type.kind === "dyn" && type.reason.endsWith(NOT_FOUND);

export const isWritten: Query<boolean> = (program, variable) => program.writersOf(variable).length > 0;
export const hasUnknownGems: Query<boolean> = (program) => program.hasUnknownGems;
export const isSpelledOut: Query<boolean> = (program, name) => program.isSpelledOut(name);
export const isCalledInSeveralFiles: Query<boolean> = (program, name) => program.isCalledInSeveralFiles(name);
export const isCalledOftenInOneFile: Query<boolean> = (program, name) => program.isCalledOftenInOneFile(name);
export const isProbedIn: Query<boolean> = (program, file, name) => program.isProbedIn(file, name);

export const isProjectsMethod: Query<boolean> = ({ environment }, name) => environment.ownersOf(name).length > 0;
