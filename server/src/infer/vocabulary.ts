// What a project means by each name, learnt from the values of that name whose types are sure.

import { MIN_WORD_AGREEMENT } from "../limits.ts";
import { BOT } from "../types/construct.ts";
import type { Type } from "../types/type.ts";
import { widenDeeply } from "../types/widen.ts";
import { filled, hasHoles, knownArms, restsOnGuess, settled } from "./certainty.ts";
import { type ClassSearch, plainName } from "./class-search.ts";
import { EMPTY_WORDS, EVERYDAY_WORDS } from "./conventions.ts";

export type Vote = readonly [phrase: string, type: Type];

/** Null where the type is unknown, or is itself a guess. */
export function voteFor(name: string, type: Type): Vote | null {
  if (name.length < 2 || name.startsWith("%") || restsOnGuess(type) || EMPTY_WORDS.has(name)) return null;
  const known = knownArms(type);
  return known === BOT || known.kind === "self" ? null : [plainName(name), settled(widenDeeply(known))];
}

export class Vocabulary {
  private readonly meanings = new Map<string, Type>();

  constructor(private readonly search: ClassSearch) {}

  of(phrase: string): Type | undefined {
    return this.meanings.get(phrase);
  }

  /** A meaning stays once it is learnt, so that the rounds settle; only its type arguments may be filled in. */
  learn(votes: Iterable<Vote>): void {
    const tallies = new Map<string, Map<Type, number>>();
    const count = (phrase: string, type: Type): void => {
      const tally = tallies.get(phrase) ?? new Map<Type, number>();
      tallies.set(phrase, tally.set(type, (tally.get(type) ?? 0) + 1));
    };
    for (const [phrase, type] of votes) {
      count(phrase, type);
      const element = type.kind === "nominal" && type.name === "Array" && knownArms(type.args[0] ?? BOT);
      const one = element && element !== BOT && this.search.singularOf(phrase);
      if (one) count(one, element);
    }
    for (const [phrase, tally] of tallies) {
      const known = this.meanings.get(phrase);
      const meaning = known && !hasHoles(known) ? null : winnerOf(phrase, tally);
      if (meaning) this.meanings.set(phrase, known ? filled(known, meaning) : meaning);
    }
  }
}

/** Collections of one class stand together, for the commonest among them. */
function winnerOf(phrase: string, tally: ReadonlyMap<Type, number>): Type | null {
  const ranked = [...tally].sort(([a, m], [b, n]) => Number(hasHoles(a)) - Number(hasHoles(b)) || n - m);
  const familyOf = (type: Type): string => (type.kind === "nominal" && hasHoles(type) ? type.name : type.key);
  const total = ranked.reduce((sum, [, count]) => sum + count, 0);
  // One sighting is enough for a name of several words, which is seldom used for two things.
  if (total < (phrase.includes("_") ? 1 : EVERYDAY_WORDS.has(phrase) ? 4 : 2)) return null;
  const supportOf = (type: Type): number =>
    ranked.reduce(
      (sum, [other, count]) =>
        other === type || (type.kind === "nominal" && familyOf(other) === type.name) ? sum + count : sum,
      0,
    );
  return ranked.find(([type]) => supportOf(type) >= MIN_WORD_AGREEMENT * total)?.[0] ?? null;
}
