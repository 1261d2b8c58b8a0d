// Changes in the order of their making, and which of them a unit may have missed.

import { type Chain, serialOf, serialsOf } from "../environment/chains.ts";
import { MAX_SCANNED_CHANGES } from "../limits.ts";
import type { Unit } from "./unit.ts";

/** A null owner stands for any. */
export interface Change {
  readonly owner: string | null;
  readonly clock: number;
}

const NO_CHANGES: readonly never[] = [];

export class ChangeLog<Entry extends Change> {
  private readonly entries: Entry[] = [];
  /** By the owner's serial. */
  private byOwner: Map<number | null, Entry[]> | null = null;
  /** Many units share a chain of ancestors. */
  private byChain: Map<Chain, readonly Entry[]> | null = null;

  get last(): Entry | undefined {
    return this.entries.at(-1);
  }

  add(entry: Entry): void {
    this.entries.push(entry);
    if (this.byOwner) shelve(this.byOwner, entry);
    this.byChain = null;
  }

  /** Whether one passes the test, of those made after the unit ran to a class that it had looked in. */
  someMissedBy(unit: Unit, test: (entry: Entry) => boolean): boolean {
    const { entries } = this;
    if ((entries.at(-1 - MAX_SCANNED_CHANGES)?.clock ?? 0) <= unit.clock) {
      return someAfter(entries, unit.clock, (entry) => lookedIn(unit, entry) && test(entry));
    }
    if (someAfter(this.of(null), unit.clock, test)) return true;
    for (const owner of unit.owners) if (someAfter(this.of(owner), unit.clock, test)) return true;
    for (const [chain, since] of unit.chains) {
      if (someAfter(this.along(chain), Math.max(unit.clock, since - 1), test)) return true;
    }
    return false;
  }

  of(owner: string | null): readonly Entry[] {
    return this.at(keyOf(owner));
  }

  private at(serial: number | null): readonly Entry[] {
    if (!this.byOwner) {
      this.byOwner = new Map();
      for (const entry of this.entries) shelve(this.byOwner, entry);
    }
    return this.byOwner.get(serial) ?? NO_CHANGES;
  }

  private along(chain: Chain): readonly Entry[] {
    this.byChain ??= new Map();
    const known = this.byChain.get(chain);
    if (known) return known;
    const found: Entry[] = [];
    for (const serial of serialsOf(chain)) {
      const entries = this.at(serial);
      if (entries !== NO_CHANGES) for (const entry of entries) found.push(entry);
    }
    this.byChain.set(chain, found.length === 0 ? NO_CHANGES : found.sort((a, b) => a.clock - b.clock));
    return found;
  }
}

const keyOf = (owner: string | null): number | null => (owner === null ? null : serialOf(owner));

function shelve<Entry extends Change>(byOwner: Map<number | null, Entry[]>, entry: Entry): void {
  const key = keyOf(entry.owner);
  if (!byOwner.get(key)?.push(entry)) byOwner.set(key, [entry]);
}

function someAfter<Entry extends Change>(
  entries: readonly Entry[],
  time: number,
  test: (entry: Entry) => boolean,
): boolean {
  for (let at = entries.length - 1; at >= 0; at--) {
    const entry = entries[at] as Entry;
    if (entry.clock <= time) return false;
    if (test(entry)) return true;
  }
  return false;
}

function lookedIn({ owners, chains }: Unit, { owner, clock }: Change): boolean {
  if (owner === null || owners.has(owner)) return true;
  const serial = serialOf(owner);
  for (const chain of chains.keys()) {
    if (serialsOf(chain).includes(serial) && (chains.get(chain) as number) <= clock) return true;
  }
  return false;
}
