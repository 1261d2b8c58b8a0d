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

/** The answers to one query: those with one argument, and those with two. */
interface Shelf {
  readonly alone: Map<string, Answer>;
  readonly paired: Map<string, Map<string, Answer>>;
}

type Shelves = Map<Query<unknown>, Shelf>;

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
      for (const { alone, paired } of this.ofCode.values()) {
        for (const answer of [alone.get(subject), ...(paired.get(subject)?.values() ?? [])]) {
          if (answer?.revision === this.revision && this.refresh(answer)) return true;
        }
      }
    }
    return false;
  }

  keepOnly(used: ReadonlySet<unknown>): void {
    this.size = 0;
    for (const { alone, paired } of [...this.ofDefinitions.values(), ...this.ofCode.values()]) {
      for (const answers of [alone, ...paired.values()]) {
        for (const [key, answer] of answers) if (!used.has(answer)) answers.delete(key);
        this.size += answers.size;
      }
      for (const [first, answers] of paired) if (answers.size === 0) paired.delete(first);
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
    let shelf = shelves.get(query);
    if (!shelf) {
      shelf = { alone: new Map(), paired: new Map() };
      shelves.set(query, shelf);
    }
    let answers = second === "" ? shelf.alone : shelf.paired.get(first);
    if (!answers) {
      answers = new Map();
      shelf.paired.set(first, answers);
    }
    let answer = answers.get(second || first);
    if (!answer) {
      answer = { query, first, second, value: undefined, revision: -1, readBy: -1 };
      answers.set(second || first, answer);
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
