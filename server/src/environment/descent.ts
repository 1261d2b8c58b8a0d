// Which of the project's classes and modules descend from which, as of one moment.

import { singletonOf } from "../types/type.ts";
import type { MixinDefinition } from "./definitions.ts";
import type { Family } from "./family.ts";

/** What the project gives one class or module. */
export interface Parents {
  readonly mixins: readonly MixinDefinition[];
  /** Its superclass first. */
  readonly classes: readonly string[];
}

const spellingOf = ({ mixins, classes }: Parents): string =>
  [...mixins.map(({ how, name }) => `${how} ${name}`), ...classes].join("\0");

export class Descent {
  readonly families = new Map<string, Family>();
  private readonly parents = new Map<string, Parents>();
  private readonly children = new Map<string, string[]>();
  private readonly descendants = new Map<string, readonly string[]>();

  constructor(all: readonly (readonly [owner: string, parents: Parents])[]) {
    for (const [owner, parents] of all) {
      const { mixins, classes } = parents;
      if (mixins.length + classes.length > 0) this.parents.set(owner, parents);
      for (const { name } of mixins) this.link(name, owner);
      for (const name of classes) this.link(name, owner);
      if (classes[0]) this.link(singletonOf(classes[0]), singletonOf(owner));
    }
  }

  has(owner: string, parents: Parents): boolean {
    const known = this.parents.get(owner);
    return (known ? spellingOf(known) : "") === spellingOf(parents);
  }

  descendantsOf(name: string): readonly string[] {
    let found = this.descendants.get(name);
    if (!found) {
      const seen = new Set([name]);
      for (const parent of seen) for (const child of this.children.get(parent) ?? []) seen.add(child);
      seen.delete(name);
      found = [...seen].sort();
      this.descendants.set(name, found);
    }
    return found;
  }

  private link(parent: string, child: string): void {
    if (!this.children.get(parent)?.push(child)) this.children.set(parent, [child]);
  }
}
