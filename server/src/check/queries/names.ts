// Questions about a name that nothing defines: is it a slip for one that is defined, or meant to be unknown?

import type { Environment } from "../../environment/environment.ts";
import { MIN_SLIP_LENGTH } from "../../limits.ts";
import type { Query } from "../world.ts";

/** One letter dropped, added, changed or swapped. Another ending, as in a plural or a predicate, is another word. */
export function isSlip(typed: string, meant: string): boolean {
  const gap = typed.length - meant.length;
  if (Math.abs(gap) > 1 || typed.length < MIN_SLIP_LENGTH || typed === meant) return false;
  let at = 0;
  while (typed[at] === meant[at]) at++;
  const differing = (typed[at] ?? "") + (meant[at] ?? "");
  const swaps = gap === 0 && typed[at] === meant[at + 1] && typed[at + 1] === meant[at];
  if (swaps && typed.slice(at + 2) === meant.slice(at + 2)) return true;
  if (/[\d?!=]/.test(differing) || (differing === "s" && gap !== 0)) return false;
  return typed.slice(gap < 0 ? at : at + 1) === meant.slice(gap > 0 ? at : at + 1);
}

const lists = new WeakMap<Environment, { readonly revision: number; readonly names: readonly string[] }>();

function allMethodNames(environment: Environment): readonly string[] {
  let list = lists.get(environment);
  if (list?.revision !== environment.revision) {
    list = { revision: environment.revision, names: [...environment.methodNames()] };
    lists.set(environment, list);
  }
  return list.names;
}

/** `known`: some class has it. `slip`: none has, but one has a name next to it. */
export const standingOfMethod: Query<"known" | "slip" | "unheard"> = ({ environment }, name) => {
  if (environment.knowsMethod(name)) return "known";
  return allMethodNames(environment).some((meant) => isSlip(name, meant)) ? "slip" : "unheard";
};

export const hasUnknownGems: Query<boolean> = (program) => program.hasUnknownGems;
export const isSpelledOut: Query<boolean> = (program, name) => program.isSpelledOut(name);
export const isProbedIn: Query<boolean> = (program, file, name) => program.isProbedIn(file, name);
