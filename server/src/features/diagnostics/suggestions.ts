// "Did you mean": the known names that a wrong one is most likely a slip for.

import { distance } from "fastest-levenshtein";
import { MAX_SUGGESTIONS } from "../../limits.ts";

const sortedLetters = (name: string): string => [...name].sort().join("");

/** Edit distance, where a change of case, or two neighbours swapped, is the smallest of slips. */
function slipBetween(wrong: string, known: string): number {
  if (wrong.toLowerCase() === known.toLowerCase()) return 0.5;
  const edits = distance(wrong, known);
  return edits === 2 && sortedLetters(wrong) === sortedLetters(known) ? 0.9 : edits;
}

/** The closest names, if they are close enough: one slip in a short name, up to three in a long one. */
export function nearestNames(wrong: string, known: Iterable<string>, isFit = (_name: string) => true): string[] {
  let least = wrong.length < 3 ? 0.9 : Math.min(3, Math.ceil(wrong.length / 5));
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
