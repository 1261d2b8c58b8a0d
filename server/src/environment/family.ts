// A class or module with its descendants, and the ancestors that each of those brings in.

/** What a family needs to know of the hierarchy. */
interface Lineage {
  ancestorsOf(name: string): readonly string[];
  superclassOf(name: string): string | null;
}

const NO_GROUPS: readonly (readonly string[])[] = [];

export class Family {
  /** The classes and modules whose methods can run on an object that is also an instance of the head. */
  readonly kin: Set<string>;
  /** For each ancestor that the head lacks, the descendants that do not get it from another one, in groups. */
  private readonly bringers = new Map<string, string[][]>();

  constructor(lineage: Lineage, head: string, heirs: readonly string[]) {
    this.kin = new Set(lineage.ancestorsOf(head));
    const members = new Set([head, ...heirs]);
    const byOutsideParent = new Map<string, string[]>();
    for (const heir of heirs) {
      const superclass = lineage.superclassOf(heir);
      const chain = lineage.ancestorsOf(heir);
      const inherited = superclass ? lineage.ancestorsOf(superclass) : [];
      this.note(chain.slice(0, Math.max(1, chain.length - inherited.length)), [heir]);
      if (!superclass || members.has(superclass) || byOutsideParent.get(superclass)?.push(heir)) continue;
      const siblings = [heir];
      byOutsideParent.set(superclass, siblings);
      this.note(inherited, siblings);
    }
    for (const ancestor of this.bringers.keys()) this.kin.add(ancestor);
  }

  /** Any descendant that has the ancestor is one of these, or a subclass of one. */
  bringersOf(ancestor: string): readonly (readonly string[])[] {
    return this.bringers.get(ancestor) ?? NO_GROUPS;
  }

  private note(ancestors: readonly string[], group: string[]): void {
    for (const ancestor of ancestors) {
      if (!this.kin.has(ancestor) && !this.bringers.get(ancestor)?.push(group)) this.bringers.set(ancestor, [group]);
    }
  }
}
