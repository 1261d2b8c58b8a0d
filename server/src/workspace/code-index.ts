// The version of each body, which bodies write each variable, and which names the code spells out or asks about.

import { assertionsOf } from "../annotations/assertions.ts";
import { type BodyTraits, traitsOf } from "../check/body-traits.ts";
import { ANY_VARIABLE } from "../check/world.ts";
import type { BodyName } from "../environment/definitions.ts";
import { MIN_CALLS_OF_MEANT_NAME } from "../limits.ts";
import { Tally } from "../load/mentions.ts";
import { outlineOf } from "../load/outline.ts";
import type { Code } from "./files.ts";

const NO_BODIES: readonly BodyName[] = [];

/** All that a check reads of the body itself. Assertions in comments are not in its hash. */
export const versionOf = ({ file, body }: Code): string => body.hash + assertionsOf(file, body).fingerprint;

export interface CodeChange {
  /** The keys of the bodies that were added, removed or changed. */
  readonly bodies: Set<string>;
  /** The names about which the index may now answer differently. */
  readonly names: Set<string>;
}

interface Indexed {
  readonly version: string;
  readonly traits: BodyTraits;
}

/** Counts each name once for each file that has it. */
class TallyOfFiles extends Tally {
  private readonly byFile = new Map<string, readonly string[]>();

  /** Uses up `names`. */
  replace(file: string, names: Set<string>): void {
    const before = this.byFile.get(file) ?? [];
    if (names.size > 0) this.byFile.set(file, [...names]);
    else this.byFile.delete(file);
    const removed = before.filter((name) => !names.delete(name));
    this.add(removed, -1);
    this.add(names, 1);
  }
}

export class CodeIndex {
  bodyCount = 0;
  private readonly files = new Map<string, ReadonlyMap<string, Indexed>>();
  private readonly writers = new Map<string, Map<string, BodyName>>();
  private readonly sortedWriters = new Map<string, readonly BodyName[]>();
  private readonly written = new Tally();
  private readonly spellings = new Tally();
  private readonly callsOfSeveralFiles = new TallyOfFiles(2);
  private readonly frequentCalls = new TallyOfFiles(1);

  /** `codes` are all the bodies that the file has now. */
  update(file: string, codes: readonly Code[]): CodeChange {
    const before = this.files.get(file) ?? new Map<string, Indexed>();
    const after = new Map<string, Indexed>();
    const change: CodeChange = { bodies: new Set(), names: new Set() };
    for (const code of codes) {
      const [known, version] = [before.get(code.body.key), versionOf(code)];
      after.set(code.body.key, known?.version === version ? known : { version, traits: traitsOf(code.body) });
    }
    for (const [body, old] of before) if (after.get(body) !== old) this.count({ file, body }, old.traits, -1, change);
    for (const [body, now] of after) if (before.get(body) !== now) this.count({ file, body }, now.traits, 1, change);
    if (change.bodies.size > 0) this.countCalls(file, codes);
    for (const tally of [this.spellings, this.callsOfSeveralFiles, this.frequentCalls])
      for (const name of tally.takeChanges()) change.names.add(name);
    if (this.written.takeChanges().size > 0) change.names.add(ANY_VARIABLE);
    this.bodyCount += after.size - before.size;
    if (after.size > 0) this.files.set(file, after);
    else this.files.delete(file);
    return change;
  }

  /** Whether this is the key of a method of the file. Unlike that of a class, it is never also a name. */
  hasMethod(file: string, key: string): boolean {
    return /[#.]/.test(key) && (this.files.get(file)?.has(key) ?? false);
  }

  writersOf(variable: string): readonly BodyName[] {
    const writers = this.writers.get(variable);
    if (!writers) return NO_BODIES;
    let sorted = this.sortedWriters.get(variable);
    if (!sorted) {
      sorted = [...writers.keys()].sort().map((key) => writers.get(key) as BodyName);
      this.sortedWriters.set(variable, sorted);
    }
    return sorted;
  }

  *writtenNames(): Iterable<string> {
    for (const name of this.writers.keys()) if (name[0] === "@") yield name;
  }

  isSpelledOut(name: string): boolean {
    return this.spellings.has(name);
  }

  isCalledInSeveralFiles(name: string): boolean {
    return this.callsOfSeveralFiles.has(name);
  }

  isCalledOftenInOneFile(name: string): boolean {
    return this.frequentCalls.has(name);
  }

  isProbedIn(file: string, name: string): boolean {
    return [...(this.files.get(file)?.values() ?? [])].some(({ traits }) => traits.probes.includes(name));
  }

  private countCalls(file: string, codes: readonly Code[]): void {
    const counts = new Map<string, number>();
    const frequent = new Set<string>();
    for (const { body } of codes) {
      for (const name of outlineOf(body).calls) {
        const count = (counts.get(name) ?? 0) + 1;
        counts.set(name, count);
        if (count === MIN_CALLS_OF_MEANT_NAME) frequent.add(name);
      }
    }
    this.callsOfSeveralFiles.replace(file, new Set(counts.keys()));
    this.frequentCalls.replace(file, frequent);
  }

  private count(code: BodyName, { writes, symbols, probes }: BodyTraits, step: 1 | -1, change: CodeChange): void {
    change.bodies.add(code.body);
    this.spellings.add(symbols, step);
    this.spellings.add(probes, step);
    this.written.add(writes, step);
    for (const name of writes) {
      const writers = this.writers.get(name) ?? new Map<string, BodyName>();
      const key = `${code.file}\0${code.body}`;
      if (step > 0) writers.set(key, code);
      else writers.delete(key);
      if (writers.size > 0) this.writers.set(name, writers);
      else this.writers.delete(name);
      this.sortedWriters.delete(name);
      change.names.add(name);
    }
  }
}
