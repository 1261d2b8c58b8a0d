// The symbolic memory of one path. Places that hold the same value share a symbol, so a test of one informs them all.

import { type Knowledge, keyOf, UNKNOWN, withoutText } from "./knowledge.ts";

/** Stands for one value. */
export type Term = number;

/** `#3` is a local, `%7` a temporary. */
export type Slot = string;

/** A variable, or a call that gives the same again, with the value that it was seen to have. */
export interface Reading {
  readonly name: string;
  /** A string is a constant, or `self`. */
  readonly operands: readonly (Term | string)[];
  /**
   * What can change it: nothing; a write to that `variable`; a write to any, for a reader of `fields`; a change to the
   * `contents` of any string or collection; `either` of those two; or a `match`.
   */
  readonly changesWith: "nothing" | "variable" | "fields" | "contents" | "either" | "match";
  /** What later code must be interested in, for the reading to be worth keeping. */
  readonly topic: string;
}

type Held = Reading & { readonly value: Term };

const keyOfReading = ({ name, operands }: Reading): string => `${name}(${operands.join("\0")})`;

export class Store {
  /** Whether a copy has the same maps. Whichever changes first takes its own. */
  private isShared = false;

  constructor(
    /** Shared by all the paths of one run, so that a term means the same in each. */
    private readonly counter = { next: 0 },
    private slots = new Map<Slot, Term>(),
    private known = new Map<Term, Knowledge>(),
    private readings = new Map<string, Held>(),
  ) {}

  copy(): Store {
    const store = new Store(this.counter, this.slots, this.known, this.readings);
    this.isShared = store.isShared = true;
    return store;
  }

  private own(): this {
    if (this.isShared)
      [this.slots, this.known, this.readings] = [new Map(this.slots), new Map(this.known), new Map(this.readings)];
    this.isShared = false;
    return this;
  }

  fresh(knowledge: Knowledge = UNKNOWN): Term {
    const term = this.counter.next++;
    if (knowledge !== UNKNOWN) this.own().known.set(term, knowledge);
    return term;
  }

  at(slot: Slot): Term | undefined {
    return this.slots.get(slot);
  }

  put(slot: Slot, term: Term): Term {
    this.own().slots.set(slot, term);
    return term;
  }

  clear(slot: Slot): void {
    this.own().slots.delete(slot);
  }

  knowledgeOf(term: Term): Knowledge {
    return this.known.get(term) ?? UNKNOWN;
  }

  /** False where that contradicts what is known, so that the path cannot be taken. */
  learn(term: Term, change: (known: Knowledge) => Knowledge | null): boolean {
    const knowledge = change(this.knowledgeOf(term));
    if (knowledge) this.own().known.set(term, knowledge);
    return knowledge !== null;
  }

  /** `initial` is what is known of a value that is read for the first time. */
  read(reading: Reading, initial: Knowledge = UNKNOWN): Term {
    return this.readings.get(keyOfReading(reading))?.value ?? this.write(reading, this.fresh(initial));
  }

  write(reading: Reading, value: Term): Term {
    this.own().readings.set(keyOfReading(reading), { ...reading, value });
    return value;
  }

  forget(isStale: (reading: Reading) => boolean): void {
    for (const [key, reading] of this.readings) if (isStale(reading)) this.own().readings.delete(key);
  }

  forgetTexts(): void {
    for (const [term, knowledge] of this.known) {
      const kept = withoutText(knowledge);
      if (kept !== knowledge) this.own().known.set(term, kept);
    }
  }

  /** Only what those slots and topics can still reach, with its terms in an order that equal stores share. */
  reduced(slots: readonly Slot[], isWanted: (topic: string) => boolean, unset: (slot: Slot) => Knowledge): Store {
    const store = new Store(this.counter);
    const reached = new Set<Term>();
    const reach = (term: Term): Term => {
      reached.add(term);
      const knowledge = this.known.get(term);
      if (knowledge) store.known.set(term, knowledge);
      return term;
    };
    for (const slot of slots) store.slots.set(slot, reach(this.slots.get(slot) ?? store.fresh(unset(slot))));
    let pending = [...this.readings].filter(([, { topic }]) => isWanted(topic));
    pending.sort(([, a], [, b]) => (a.topic < b.topic ? -1 : a.topic > b.topic ? 1 : 0));
    for (let count = Infinity; pending.length < count; ) {
      count = pending.length;
      pending = pending.filter(([key, reading]) => {
        if (reading.operands.some((operand) => typeof operand === "number" && !reached.has(operand))) return true;
        store.readings.set(key, reading);
        reach(reading.value);
        return false;
      });
    }
    return store;
  }

  /** Equal for two reduced stores that differ only in the numbers of their terms. */
  fingerprint(describe: (known: Knowledge) => string = keyOf): string {
    const numbers = new Map<Term, number>();
    const nameOf = (term: Term | string): string => {
      if (typeof term === "string") return JSON.stringify(term);
      if (numbers.has(term)) return `=${numbers.get(term)}`;
      numbers.set(term, numbers.size);
      return describe(this.knowledgeOf(term));
    };
    const parts = [...this.slots.values()].map(nameOf);
    for (const { name, operands, value } of this.readings.values())
      parts.push(`${name}(${operands.map(nameOf)})${nameOf(value)}`);
    return parts.join(";");
  }

  /** What holds in both of two reduced stores. Two places stay equal only if they are equal in each. */
  joined(other: Store, join: (own: Knowledge, others: Knowledge) => Knowledge): Store {
    const store = new Store(this.counter);
    const pairs = new Map<string, Term>();
    const pair = (own: Term, others: Term): Term => {
      const term = pairs.get(`${own} ${others}`) ?? store.fresh(join(this.knowledgeOf(own), other.knowledgeOf(others)));
      pairs.set(`${own} ${others}`, term);
      return term;
    };
    for (const [slot, own] of this.slots) store.slots.set(slot, pair(own, other.slots.get(slot) ?? this.fresh()));
    for (const own of this.readings.values()) {
      for (const others of other.readings.values()) {
        if (others.name !== own.name || others.operands.length !== own.operands.length) continue;
        const operands = own.operands.flatMap((operand, at): (Term | string)[] => {
          const term = typeof operand === "number" ? pairs.get(`${operand} ${others.operands[at]}`) : undefined;
          return term !== undefined
            ? [term]
            : typeof operand === "string" && operand === others.operands[at]
              ? [operand]
              : [];
        });
        if (operands.length === own.operands.length) store.write({ ...own, operands }, pair(own.value, others.value));
      }
    }
    return store;
  }
}
