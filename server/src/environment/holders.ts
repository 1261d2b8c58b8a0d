// For each name, the classes that have something of that name. A lookup along a chain of a hundred ancestors then
// visits the one or two that matter.

const NO_OWNERS: readonly string[] = [];
/** Up to so many holdings, finding each in the chain is quicker than trying each link of it. */
const FEW = 6;

/** The holders of a common name. Such a name is looked up again and again along the same chains. */
interface Crowd {
  readonly counts: Map<string, number>;
  along: WeakMap<readonly string[], readonly string[]> | null;
}

export class Holders {
  /** A list names an owner once for each thing that it holds. */
  private readonly byName = new Map<string, readonly string[] | Crowd>();

  count(name: string, owner: string, step: 1 | -1): void {
    const held = this.byName.get(name) ?? NO_OWNERS;
    if (isCrowd(held)) {
      countIn(held, owner, step);
      if (held.counts.size === 0) this.byName.delete(name);
    } else if (step < 0) {
      const at = held.indexOf(owner);
      if (at >= 0 && held.length === 1) this.byName.delete(name);
      else if (at >= 0) this.byName.set(name, held.toSpliced(at, 1));
    } else if (held.length < FEW) this.byName.set(name, held.concat(owner));
    else {
      const crowd: Crowd = { counts: new Map(), along: null };
      for (const each of held.concat(owner)) countIn(crowd, each, 1);
      this.byName.set(name, crowd);
    }
  }

  has(name: string, owner: string): boolean {
    const held = this.byName.get(name) ?? NO_OWNERS;
    return isCrowd(held) ? held.counts.has(owner) : held.includes(owner);
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  ownersOf(name: string): Iterable<string> {
    const held = this.byName.get(name) ?? NO_OWNERS;
    return isCrowd(held) ? held.counts.keys() : held.length < 2 ? held : new Set(held);
  }

  /** Those of the owners that hold the name, in no fixed order. */
  among(owners: ReadonlySet<string>, name: string): string[] {
    const held = this.byName.get(name) ?? NO_OWNERS;
    if (isCrowd(held) && held.counts.size > owners.size) return [...owners].filter((each) => held.counts.has(each));
    return [...this.ownersOf(name)].filter((each) => owners.has(each));
  }

  /** The links of the chain that hold the name, in its order. */
  along(chain: readonly string[], name: string): readonly string[] {
    const held = this.byName.get(name) ?? NO_OWNERS;
    if (isCrowd(held)) return crowdAlong(held, chain);
    let found = NO_OWNERS;
    for (const owner of held) if (!found.includes(owner) && chain.includes(owner)) found = found.concat(owner);
    return found.length > 1 ? found.toSorted((a, b) => chain.indexOf(a) - chain.indexOf(b)) : found;
  }
}

const isCrowd = (held: readonly string[] | Crowd): held is Crowd => !Array.isArray(held);

function countIn(crowd: Crowd, owner: string, step: 1 | -1): void {
  const count = (crowd.counts.get(owner) ?? 0) + step;
  if (count > 0) crowd.counts.set(owner, count);
  else crowd.counts.delete(owner);
  if (count === 0 || count === step) crowd.along = null;
}

function crowdAlong(crowd: Crowd, chain: readonly string[]): readonly string[] {
  crowd.along ??= new WeakMap();
  const known = crowd.along.get(chain);
  if (known) return known;
  const found: string[] = [];
  for (const owner of chain) if (crowd.counts.has(owner)) found.push(owner);
  crowd.along.set(chain, found.slice());
  return found;
}
