// Remembers the answer to each question that a check has asked, failed lookups too. After a change an answer is
// computed again when next needed; one that comes out equal keeps its identity, and so invalidates nothing.

import type { Program, Query } from "../check/world.ts";

export interface Answer {
  readonly query: Query<unknown>;
  readonly first: string;
  readonly second: string;
  value: unknown;
  revision: number;
  /** The last check that recorded it, so that none records it twice. */
  readBy: number;
}

/** By query, then by its second argument, which is often empty, then by its first. */
type Shelves = Map<Query<unknown>, Map<string, Map<string, Answer>>>;

export class Answers {
  /** Grows whenever any answer may have changed. */
  revision = 0;
  size = 0;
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

  /** Whether an answer about one of these files or names has changed with the code. */
  changedFor(subjects: Iterable<string>): boolean {
    for (const subject of subjects) {
      for (const answers of this.ofCode.get(subject)?.values() ?? []) {
        for (const answer of answers.values())
          if (answer.revision === this.revision && this.refresh(answer)) return true;
      }
    }
    return false;
  }

  keepOnly(used: ReadonlySet<unknown>): void {
    this.size = 0;
    for (const shelves of [this.ofDefinitions, this.ofCode]) {
      for (const [first, queries] of shelves) {
        for (const [query, answers] of queries) {
          for (const [second, answer] of answers) if (!used.has(answer)) answers.delete(second);
          this.size += answers.size;
          if (answers.size === 0) queries.delete(query);
        }
        if (queries.size === 0) shelves.delete(first);
      }
    }
  }

  private refresh(answer: Answer): boolean {
    const value = answer.query(this.program, answer.first, answer.second);
    const changed = !isSame(value, answer.value);
    if (changed) answer.value = value;
    answer.revision = this.revision;
    return changed;
  }

  private find(shelves: Shelves, query: Query<unknown>, first: string, second: string): Answer {
    let queries = shelves.get(first);
    if (!queries) {
      queries = new Map();
      shelves.set(first, queries);
    }
    let answers = queries.get(query);
    if (!answers) {
      answers = new Map();
      queries.set(query, answers);
    }
    let answer = answers.get(second);
    if (!answer) {
      answer = { query, first, second, value: undefined, revision: -1, readBy: -1 };
      answers.set(second, answer);
      this.size++;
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
