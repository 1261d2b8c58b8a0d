// Remembers the answer to each question that a check has asked, failed lookups too. After a change an answer is
// computed again when next needed; one that comes out equal keeps its identity, and so invalidates nothing.

import type { Unit } from "../check/derivation.ts";
import type { Program, Query } from "../check/world.ts";
import { MAX_EAGER_ANSWERS } from "../limits.ts";
import { type NameTable, nameTable } from "../ril/names.ts";

export interface Answer {
  readonly query: Query<unknown>;
  readonly first: string;
  readonly second: string;
  value: unknown;
  revision: number;
  /** The last check that recorded it, so that none records it twice. */
  readBy: number;
  /** What has rested on it since it last changed. Kept only where edits are expected. */
  readers: Reader | Set<Reader> | null;
}

/** The derivations of a unit, or by its path the report of a file. */
export type Reader = { readonly unit: Unit } | string;

/** The answers to one query: those with one argument, and those with two. */
interface Shelf {
  readonly alone: NameTable<Answer>;
  readonly paired: NameTable<NameTable<Answer>>;
}

type Shelves = Map<Query<unknown>, Shelf>;

export class Answers {
  /** Grows whenever any answer may have changed. */
  revision = 0;
  /** The answers that have read each topic of the environment. Null until edits are expected. */
  private byTopic: Map<string, Set<Answer>> | null = null;
  private readonly ofDefinitions: Shelves = new Map();
  private readonly ofCode: Shelves = new Map();

  constructor(private readonly program: Program) {}

  about(query: Query<unknown>, first: string, second: string): Answer {
    return this.find(this.ofDefinitions, query, first, second);
  }

  aboutCode(query: Query<unknown>, first: string, second: string): Answer {
    return this.find(this.ofCode, query, first, second);
  }

  current(answer: Answer): unknown {
    if (answer.revision !== this.revision) this.refresh(answer);
    return answer.value;
  }

  get knowsReaders(): boolean {
    return this.byTopic !== null;
  }

  /** From now on, notes what each answer read and who read it, so that a change can spare the rest. */
  keepReaders(): void {
    this.byTopic ??= new Map();
    this.revision++;
  }

  noteReader(answer: Answer, reader: Reader): void {
    if (!this.byTopic || answer.readers === reader) return;
    if (answer.readers instanceof Set) answer.readers.add(reader);
    else answer.readers = answer.readers === null ? reader : new Set([answer.readers, reader]);
  }

  /**
   * The readers of the answers that have changed, of those on these topics or about the code of these subjects.
   * Each subject, a file or a name, comes with a test for the second arguments that its change can bear on.
   */
  takeReadersOfChanged(
    subjects: ReadonlyMap<string, (second: string) => boolean>,
    topics: Iterable<string>,
  ): Set<Reader> {
    const readers = new Set<Reader>();
    const suspects = new Set<Answer | undefined>();
    const release = (answer: Answer): void => {
      for (const reader of answer.readers instanceof Set ? answer.readers : [answer.readers])
        if (reader) readers.add(reader);
      answer.readers = null;
    };
    for (const topic of topics) {
      const answers = this.byTopic?.get(topic) ?? new Set();
      this.byTopic?.delete(topic);
      for (const answer of answers) {
        if (answers.size <= MAX_EAGER_ANSWERS) suspects.add(answer);
        else {
          // Its readers find out when they are replayed, which can be done a little at a time.
          answer.revision = -1;
          release(answer);
        }
      }
    }
    for (const [subject, bearsOn] of subjects) {
      for (const { alone, paired } of this.ofCode.values()) {
        suspects.add(alone[subject]);
        for (const answer of Object.values(paired[subject] ?? {}))
          if (answer && bearsOn(answer.second)) suspects.add(answer);
      }
    }
    for (const answer of suspects) if (answer?.revision === this.revision && this.refresh(answer)) release(answer);
    return readers;
  }

  keepOnly(used: ReadonlySet<unknown>, isLive: (reader: Reader) => boolean): void {
    for (const { alone, paired } of [...this.ofDefinitions.values(), ...this.ofCode.values()]) {
      for (const answers of [alone, ...Object.values(paired)] as NameTable<Answer>[]) {
        for (const key in answers) {
          const answer = answers[key] as Answer;
          const { readers } = answer;
          if (!used.has(answer)) delete answers[key];
          else if (readers instanceof Set) for (const reader of readers) isLive(reader) || readers.delete(reader);
          else if (readers && !isLive(readers)) answer.readers = null;
        }
      }
      for (const first in paired) if (Object.keys(paired[first] ?? {}).length === 0) delete paired[first];
    }
    for (const [topic, answers] of this.byTopic ?? []) {
      for (const answer of answers) if (!used.has(answer)) answers.delete(answer);
      if (answers.size === 0) this.byTopic?.delete(topic);
    }
  }

  private refresh(answer: Answer): boolean {
    const value = this.byTopic ? this.askNotingTopics(answer, this.byTopic) : this.ask(answer);
    const changed = !isSame(value, answer.value);
    if (changed) answer.value = value;
    answer.revision = this.revision;
    return changed;
  }

  private ask({ query, first, second }: Answer): unknown {
    return query(this.program, first, second);
  }

  private askNotingTopics(answer: Answer, byTopic: Map<string, Set<Answer>>): unknown {
    const { environment } = this.program;
    let last = "";
    environment.onRead = (topic) => {
      if (topic !== last && !byTopic.get(topic)?.add(answer)) byTopic.set(topic, new Set([answer]));
      last = topic;
    };
    try {
      return this.ask(answer);
    } finally {
      environment.onRead = null;
    }
  }

  private find(shelves: Shelves, query: Query<unknown>, first: string, second: string): Answer {
    let shelf = shelves.get(query);
    if (!shelf) {
      shelf = { alone: nameTable(), paired: nameTable() };
      shelves.set(query, shelf);
    }
    let answers = second === "" ? shelf.alone : shelf.paired[first];
    if (!answers) {
      answers = nameTable();
      shelf.paired[first] = answers;
    }
    let answer = answers[second || first];
    if (!answer) {
      answer = { query, first, second, value: undefined, revision: -1, readBy: -1, readers: null };
      answers[second || first] = answer;
    }
    return answer;
  }
}

/** Equality of plain data. Types, signatures and units go by their keys. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((each, at) => isSame(each, b[at]));
  const [left, right] = [a as Record<string, unknown>, b as Record<string, unknown>];
  if ("key" in left) return left.key === right.key;
  const names = Object.keys(left);
  return names.length === Object.keys(right).length && names.every((name) => isSame(left[name], right[name]));
}
