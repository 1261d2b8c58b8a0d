// The type of a value that nothing flows into, from its name and from what is asked of it.

import type { Nesting } from "../environment/definitions.ts";
import { MAX_FITTING_CLASSES } from "../limits.ts";
import { type Classes, instanceOf } from "../types/classes.ts";
import { arrayOf, DYN, hashOf, nominal, STRING, SYMBOL, union } from "../types/construct.ts";
import type { Type } from "../types/type.ts";
import { filled, guessed, hasHoles } from "./certainty.ts";
import { type ClassSearch, plainName } from "./class-search.ts";
import { conventionFor, EVERYDAY_WORDS, IDIOMS, QUALIFIED } from "./conventions.ts";
import type { Usage } from "./usage.ts";

export interface Clue {
  readonly name: string;
  readonly usage: Usage;
  readonly nesting: Nesting;
}

/** What the project's other values of this name are. Null while it is too early to guess. */
export type Words = ((phrase: string) => Type | undefined) | null;

/** `other_user`, then `user`. */
const endingsOf = (phrase: string): string[] =>
  QUALIFIED.test(phrase) ? [phrase] : phrase.split("_").map((_, at, all) => all.slice(at).join("_"));

type Meaning = Type | null | undefined;

const many = (type: Meaning): Meaning => type && arrayOf(type);

/** What a name means whatever the project's values are. */
interface Meanings {
  readonly one: string | null;
  /** The class of just that name. */
  readonly exact: Meaning;
  readonly named: readonly Meaning[];
  /** As it stands, and as a plural. */
  readonly conventional: readonly [Meaning, Meaning];
}

export class Guesser {
  private readonly meanings = new Map<string, Meanings>();
  private readonly confirmations = new WeakMap<Usage, Type | null>();

  constructor(
    private readonly search: ClassSearch,
    private readonly classes: Classes,
  ) {}

  /** The dissertation's struct-to-nominal rule, with the name to break ties. It needs no types, so it never changes. */
  confirmed(clue: Clue): Type | null {
    const { usage } = clue;
    if (usage.dispatches || usage.methods.size === 0) return null;
    let type = this.confirmations.get(usage);
    if (type === undefined) {
      type = this.fromMethods(clue, this.search.telling(usage.methods.keys()));
      this.confirmations.set(usage, type);
    }
    return type;
  }

  /** The best that can be said, marked where it rests on a name alone. */
  best(clue: Clue, words: Words): Type | null {
    const type = this.confirmed(clue) ?? (words && this.likely(clue, words));
    return type && this.withContents(type, clue, words);
  }

  /** Fills in what a collection holds. */
  withContents(type: Type, clue: Clue, words: Words): Type {
    if (!hasHoles(type)) return type;
    const { usage, nesting } = clue;
    const key = usage.methods.get("[]")?.args[0]?.value.kind;
    const keyed =
      key === "symbol" || key === "string" ? filled(type, hashOf(key === "symbol" ? SYMBOL : STRING, DYN)) : type;
    const elements = usage.elements.flatMap((it) => this.confirmed({ ...it, nesting }) ?? []);
    const named = words ? this.meaningsOf(clue, words).map(guessed) : [];
    const loose = words ? usage.elements.flatMap((it) => this.likely({ ...it, nesting }, words) ?? []) : [];
    const asked = usage.elements.flatMap((it) =>
      it.usage.dispatches ? [] : this.search.telling(it.usage.methods.keys()),
    );
    const suits = (it: Type): boolean => !/^\(?Array</.test(it.key) || this.search.answers(contentOf(it), asked);
    const offers = [...named, ...elements.map(arrayOf), ...loose.map(arrayOf)];
    return offers.filter(suits).reduce(filled, keyed);
  }

  /** The class that the name is that of, if there is just one. */
  classNamed({ name, nesting }: Clue): Type | null {
    for (const [at, phrase] of endingsOf(plainName(name)).entries()) {
      const all = EVERYDAY_WORDS.has(phrase) ? [] : this.search.classesCalled(phrase, nesting);
      const [first] = all;
      if (first && ((all.length === 1 && at === 0) || this.search.isVisible(first, nesting))) return nominal(first);
    }
    return null;
  }

  private likely(clue: Clue, words: NonNullable<Words>): Type | null {
    const { usage } = clue;
    const methods = usage.dispatches ? [] : this.search.telling(usage.methods.keys());
    const type = this.meaningsOf(clue, words).find((it) => this.search.answers(it, methods)) ?? this.byIdiom(methods);
    return type && guessed(type);
  }

  /** All that the name may stand for, the likeliest first. */
  private meaningsOf(clue: Clue, words: NonNullable<Words>): readonly Type[] {
    const phrase = plainName(clue.name);
    if (phrase.length < 2) return [];
    const key = `${phrase} ${clue.nesting[0]}`;
    let fixed = this.meanings.get(key);
    if (!fixed) {
      const one = this.search.singularOf(phrase);
      const named = this.classNamed(clue);
      const isExact = named?.kind === "nominal" && this.search.classesCalled(phrase, clue.nesting).includes(named.name);
      fixed = {
        one,
        exact: isExact ? named : null,
        named: [named, many(one ? this.classNamed({ ...clue, name: one }) : null)],
        conventional: [conventionFor(phrase), many(one ? conventionFor(one) : null)],
      };
      this.meanings.set(key, fixed);
    }
    const { one, exact, named, conventional } = fixed;
    const endings = endingsOf(phrase).slice(1).map(words);
    const all = [
      exact,
      words(phrase),
      ...named,
      many(one ? words(one) : null),
      conventional[0],
      ...endings,
      conventional[1],
    ];
    return all.flatMap((it) => it ?? []);
  }

  private fromMethods({ name, nesting, usage }: Clue, methods: readonly string[]): Type | null {
    if (methods.length === 0) return null;
    const { search } = this;
    const everyday = search.everydayClassesWith(methods);
    const phrases = endingsOf(plainName(name));
    for (const phrase of phrases) {
      const named = search.classesCalled(phrase, nesting).filter((it) => methods.every((each) => search.has(it, each)));
      const [first] = named;
      const isCoincidence = everyday.length > 0 && (EVERYDAY_WORDS.has(phrase) || phrase !== phrases[0]);
      if (!first || isCoincidence || (named.length > 1 && !search.isVisible(first, nesting))) continue;
      const hasRivals = EVERYDAY_WORDS.has(phrase) && search.projectClassesWith(methods).length > 1;
      return hasRivals ? guessed(nominal(first)) : nominal(first);
    }
    const isHash = usage.methods.get("[]")?.args[0]?.value.kind === "symbol" && everyday.includes("Hash");
    if (isHash) return guessed(hashOf(SYMBOL, DYN));
    const own = search.projectClassesWith(methods);
    if (everyday.length > 0) return everyday.length === 1 && own.length === 0 ? this.instance(everyday) : null;
    const resembling = own.filter((it) => search.resembles(it, phrases.at(-1) ?? ""));
    if (resembling.length === 1) return this.instance(resembling);
    // With one method to go by, a class of some library may be meant as well.
    const isSure = methods.length > 1 && own.length === 1;
    return own.length === 0 || own.length > MAX_FITTING_CLASSES
      ? null
      : isSure
        ? this.instance(own)
        : guessed(this.instance(own));
  }

  private byIdiom(methods: readonly string[]): Type | null {
    const everyday = methods.length > 0 ? this.search.everydayClassesWith(methods) : [];
    const idiom = methods.map((method) => IDIOMS.get(method)).find((name) => name && everyday.includes(name));
    return idiom ? this.instance([idiom]) : everyday.length === 1 ? this.instance(everyday) : null;
  }

  private instance(names: readonly string[]): Type {
    return union(names.map((name) => instanceOf(this.classes, name)));
  }
}

function contentOf(type: Type): Type {
  const array = type.kind === "union" ? type.arms.find(({ kind }) => kind === "nominal") : type;
  return (array?.kind === "nominal" && array.args[0]) || DYN;
}
