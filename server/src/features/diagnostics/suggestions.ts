// "Did you mean": the known names that a wrong one is most likely a slip for.

import { distance } from "fastest-levenshtein";
import { MAX_SUGGESTIONS, MIN_SLIP_LENGTH } from "../../limits.ts";

const LONG_NAME = 8;

const sortedLetters = (name: string): string => [...name].sort().join("");

/** Edit distance, where a change of case, or two neighbours swapped, is the smallest of slips. */
function slipBetween(wrong: string, known: string): number {
  if (wrong.toLowerCase() === known.toLowerCase()) return 0.5;
  const edits = distance(wrong, known);
  if (edits === 2 && sortedLetters(wrong) === sortedLetters(known)) return 0.9;
  // Another first letter, or one letter for another in a short name, makes another word.
  const isShort = wrong.length < MIN_SLIP_LENGTH;
  const keepsStart = wrong[0] === known[0] || (!isShort && (known.endsWith(wrong) || wrong.endsWith(known)));
  return keepsStart && !(isShort && wrong.length === known.length) ? edits : Number.POSITIVE_INFINITY;
}

/** The closest names, if they are close enough: one slip in a short name, two in a long one. */
export function nearestNames(wrong: string, known: Iterable<string>, isFit = (_name: string) => true): string[] {
  let least = wrong.length < 3 ? 0.9 : wrong.length < LONG_NAME ? 1 : 2;
  let nearest = new Set<string>();
  for (const name of known) {
    if (name === wrong || Math.abs(name.length - wrong.length) > least) continue;
    const slip = slipBetween(wrong, name);
    if (slip > least || !isFit(name)) continue;
    if (slip < least) [least, nearest] = [slip, new Set()];
    nearest.add(name);
  }
  return [...nearest].sort().slice(0, MAX_SUGGESTIONS);
}

/** The end of a message, or nothing when there are no names. */
export function didYouMean(names: readonly string[]): string {
  return names.length > 0 ? `; did you mean ${names.map((name) => `\`${name}\``).join(" or ")}?` : "";
}
