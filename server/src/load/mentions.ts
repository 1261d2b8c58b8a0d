// Which methods, constants and features the project's code names anywhere, kept up to date a body at a time.

import type { Outline } from "./outline.ts";

/** A multiset that remembers which names came or went. A name is there once it has been added `least` times. */
export class Tally {
  private readonly counts = new Map<string, number>();
  private flipped = new Set<string>();

  constructor(private readonly least = 1) {}

  has(name: string): boolean {
    return (this.counts.get(name) ?? 0) >= this.least;
  }

  names(): string[] {
    return [...this.counts.keys()].filter((name) => this.has(name));
  }

  add(names: Iterable<string>, step: 1 | -1): void {
    for (const name of names) {
      const count = (this.counts.get(name) ?? 0) + step;
      if (count > 0) this.counts.set(name, count);
      else this.counts.delete(name);
      if (count === (step > 0 ? this.least : this.least - 1) && !this.flipped.delete(name)) this.flipped.add(name);
    }
  }

  /** The names that are here and were not at the last call, or the reverse. */
  takeChanges(): ReadonlySet<string> {
    const { flipped } = this;
    this.flipped = new Set();
    return flipped;
  }
}

export class Mentions {
  readonly calls = new Tally();
  readonly constants = new Tally();
  readonly requires = new Tally();

  count(outline: Outline, step: 1 | -1): void {
    this.calls.add(outline.calls, step);
    this.constants.add(outline.constants, step);
    this.requires.add(outline.requires, step);
  }
}
