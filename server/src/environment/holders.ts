// For each name, the classes that have something of that name. A lookup along a chain of a hundred ancestors then
// visits the one or two that matter.

const NO_OWNERS: readonly string[] = [];
/** Up to so many holders, finding each in the chain is quicker than trying each link of it. */
const FEW = 6;

export class Holders {
  private readonly byName = new Map<string, Map<string, number>>();

  count(name: string, owner: string, step: 1 | -1): void {
    let owners = this.byName.get(name);
    if (!owners) {
      owners = new Map();
      this.byName.set(name, owners);
    }
    const count = (owners.get(owner) ?? 0) + step;
    if (count > 0) owners.set(owner, count);
    else owners.delete(owner);
    if (owners.size === 0) this.byName.delete(name);
  }

  has(name: string, owner: string): boolean {
    return this.byName.get(name)?.has(owner) ?? false;
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }

  ownersOf(name: string): Iterable<string> {
    return this.byName.get(name)?.keys() ?? NO_OWNERS;
  }

  /** The links of the chain that hold the name, in its order. */
  along(chain: readonly string[], name: string): readonly string[] {
    const owners = this.byName.get(name);
    if (!owners) return NO_OWNERS;
    if (owners.size > FEW) return chain.filter((owner) => owners.has(owner));
    const found: string[] = [];
    for (const owner of owners.keys()) if (chain.includes(owner)) found.push(owner);
    return found.length > 1 ? found.sort((a, b) => chain.indexOf(a) - chain.indexOf(b)) : found;
  }
}
