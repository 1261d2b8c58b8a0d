// Which questions a change of definitions can bear on. A question notes the topics that it reads, and a change names
// those that it touches. Only methods and instance variables have topics: any other change touches every question.

import { type Definition, isPattern } from "./definitions.ts";
import type { Store } from "./store.ts";
import { BUNDLED } from "./table.ts";

/** Every question that reads `Environment.revision`, as a cache does, unless it says what it is a cache of. */
export const ANY_METHOD = "\0any";
/** Which methods there are and which code they run, but not their parameters, signatures or visibility. */
export const ROSTER = "\0roster";
/** The definitions that a file holds, or whose code it holds. Any other topic is the name of a member. */
export const topicOfFile = (file: string): string => `\0file ${file}`;

type Member = Extract<Definition, { kind: "method" | "signature" | "visibility" | "variable" }>;

const isMember = (each: Definition): each is Member =>
  each.kind === "variable"
    ? each.name.startsWith("@")
    : (each.kind === "method" || each.kind === "signature" || each.kind === "visibility") && !isPattern(each.name);

/** The topics touched when a source's definitions are replaced. Null where it is not only members that differ. */
function topicsBetween(before: readonly Definition[], after: readonly Definition[], store: Store): Set<string> | null {
  const others = (all: readonly Definition[]): Definition[] => all.filter((each) => !isMember(each));
  if (!areAlike(others(before), others(after))) return null;
  const topics = new Set([ANY_METHOD]);
  const [old, now] = [membersByName(before), membersByName(after)];
  for (const name of new Set([...old.keys(), ...now.keys()])) {
    const [was, is] = [old.get(name) ?? [], now.get(name) ?? []];
    // An alias keeps the method of its time, so it may change by moving.
    const isAlias = is.some((each) => each.kind === "method" && each.implementation.kind === "alias");
    if (isAlias || !areAlike(was, is)) topics.add(name);
    if (!areEqual(rosterOf(was, store), rosterOf(is, store))) topics.add(ROSTER);
  }
  for (const each of [...before, ...after]) {
    if (each.place) topics.add(topicOfFile(each.place.file));
    if (each.kind === "method" && "code" in each.implementation) topics.add(topicOfFile(each.implementation.code.file));
  }
  return topics;
}

function membersByName(all: readonly Definition[]): Map<string, Member[]> {
  const byName = new Map<string, Member[]>();
  for (const each of all) if (isMember(each) && !byName.get(each.name)?.push(each)) byName.set(each.name, [each]);
  return byName;
}

/** A signature adds a method only where the project defines none. */
function rosterOf(members: readonly Member[], store: Store): unknown[] {
  const isDefined = ({ owner, name }: Member): boolean =>
    store
      .tableOf(owner)
      .methods.get(name)
      .some(({ source, definition }) => source !== BUNDLED && definition.kind === "method");
  return members.flatMap((each): unknown[] => {
    if (each.kind === "method") return [each.owner, { ...each.implementation, parameters: null }];
    return each.kind === "variable" || isDefined(each) ? [] : [each.owner, each.kind];
  });
}

/** Equal but for where in their files they stand, which no answer holds. */
function areAlike(a: readonly Definition[], b: readonly Definition[]): boolean {
  const placeless = (each: Definition): object => ({ ...each, place: each.place?.file });
  return a.length === b.length && a.every((each, at) => areEqual(placeless(each), placeless(b[at] as Definition)));
}

/** For plain data. Types are interned, so equal ones are the same object. */
export function areEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  const keys = Object.keys(left);
  return keys.length === Object.keys(right).length && keys.every((key) => areEqual(left[key], right[key]));
}

/** What each source held when the journal was last read, for those that have changed since. */
export class Journal {
  private before: Map<string, readonly Definition[]> | null = new Map();

  constructor(private readonly store: Store) {}

  /** To be called before the source changes. */
  noteSource(source: string): void {
    if (this.before && !this.before.has(source)) this.before.set(source, this.store.from(source));
  }

  noteEverything(): void {
    this.before = null;
  }

  /** Null where anything may have changed. */
  take(): Set<string> | null {
    const { before } = this;
    this.before = new Map();
    if (!before) return null;
    const all = new Set<string>();
    for (const [source, definitions] of before) {
      const topics = topicsBetween(definitions, this.store.from(source), this.store);
      if (!topics) return null;
      for (const topic of topics) all.add(topic);
    }
    return all;
  }
}
