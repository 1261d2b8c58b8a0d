// For each name, the classes that have something of that name. A lookup along a chain of a hundred ancestors then
// visits the one or two that matter.

import { type Chain, ownerAt, serialOf, serialsOf } from "./chains.ts";

const NO_OWNERS: readonly string[] = [];
/** Up to so many holdings, finding each in the chain is quicker than trying each link of it. */
const FEW = 12;

/** Serials: one, a list that has an owner once for each thing that it holds, or for a common name their counts. */
type Held = number | number[] | Map<number, number>;

export class Holders {
  private readonly byName = new Map<string, Held>();

  count(name: string, owner: string, step: 1 | -1): void {
    const serial = serialOf(owner);
    const held = this.byName.get(name);
    const now = step > 0 ? withOneMore(held, serial) : withOneFewer(held, serial);
    if (now === undefined) this.byName.delete(name);
    else if (now !== held) this.byName.set(name, now);
  }

  has(name: string, owner: string): boolean {
    const held = this.byName.get(name);
    if (held === undefined) return false;
    const serial = serialOf(owner);
    return typeof held === "number" ? held === serial : Array.isArray(held) ? held.includes(serial) : held.has(serial);
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  ownersOf(name: string): readonly string[] {
    const held = this.byName.get(name);
    if (held === undefined) return NO_OWNERS;
    return typeof held === "number"
      ? [ownerAt(held)]
      : [...(Array.isArray(held) ? new Set(held) : held.keys())].map(ownerAt);
  }

  /** Those of the owners that hold the name, in no fixed order. */
  among(owners: ReadonlySet<string>, name: string): string[] {
    const held = this.byName.get(name);
    if (held instanceof Map && held.size > owners.size) return [...owners].filter((each) => held.has(serialOf(each)));
    return this.ownersOf(name).filter((each) => owners.has(each));
  }

  /** The links of the chain that hold the name, in its order. */
  along(chain: Chain, name: string): readonly string[] {
    const held = this.byName.get(name);
    if (held === undefined) return NO_OWNERS;
    const links = serialsOf(chain);
    if (typeof held === "number") return links.includes(held) ? [ownerAt(held)] : NO_OWNERS;
    const positions: number[] = [];
    if (Array.isArray(held)) {
      for (const serial of held) {
        const at = links.indexOf(serial);
        if (at >= 0 && !positions.includes(at)) positions.push(at);
      }
      if (positions.length > 1) positions.sort((a, b) => a - b);
    } else for (let at = 0; at < links.length; at++) if (held.has(links[at] as number)) positions.push(at);
    return positions.length === 0 ? NO_OWNERS : positions.map((at) => chain[at] as string);
  }
}

function withOneMore(held: Held | undefined, serial: number): Held {
  if (held === undefined) return serial;
  if (typeof held === "number") return [held, serial];
  if (!Array.isArray(held)) return held.set(serial, (held.get(serial) ?? 0) + 1);
  return held.push(serial) <= FEW ? held : held.reduce(withOneMore, new Map());
}

function withOneFewer(held: Held | undefined, serial: number): Held | undefined {
  if (held === undefined || typeof held === "number") return held === serial ? undefined : held;
  if (Array.isArray(held)) {
    if (held.includes(serial)) held.splice(held.indexOf(serial), 1);
    return held.length > 0 ? held : undefined;
  }
  const count = held.get(serial) ?? 0;
  if (count > 1) held.set(serial, count - 1);
  else held.delete(serial);
  return held.size > 0 ? held : undefined;
}
