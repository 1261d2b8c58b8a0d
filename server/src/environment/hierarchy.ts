// Classes and their ancestors, in Ruby's order. A cycle is cut where it closes.

import { attachedTo, isSingleton, singletonOf } from "../types/type.ts";
import { type Chain, joinChains, serialOf, serialsOf } from "./chains.ts";
import type { Definition, ModuleDefinition } from "./definitions.ts";
import { Descent, type Parents } from "./descent.ts";
import { Family } from "./family.ts";
import type { Store } from "./store.ts";
import { BUNDLED, ofKind, ownerOf } from "./table.ts";

export interface ModuleInfo {
  readonly name: string;
  readonly flavor: ModuleDefinition["flavor"];
  readonly superclass: string | null;
  readonly bundled: boolean;
  /** Sources disagree on what it is, as tests do that each make their own class of one name. */
  readonly isDisputed: boolean;
}

export class Hierarchy {
  private readonly infos = new Map<string, ModuleInfo>();
  private readonly chains = new Map<string, Chain>();
  private readonly moduleChains = new WeakMap<Chain, readonly [Chain, Chain]>();
  /** For each class, those whose cached chains were made directly from its own. */
  private readonly heirs = new Map<string, Set<string>>();
  /** What each class was when a chain was made from it. Opening it again seldom changes that. */
  private readonly shapes = new Map<string, ModuleInfo | null>();
  private readonly inProgress = new Set<string>();
  private cutCycle = false;
  private descent: Descent | null = null;
  /** The owners that have changed since `descent` was made. A file that is loaded again mostly leaves them as they were. */
  private readonly doubted = new Set<string>();

  constructor(private readonly store: Store) {}

  noteChange(definition: Definition): void {
    if (definition.kind !== "module" && definition.kind !== "mixin") return;
    const owner = ownerOf(definition);
    if (this.descent) this.doubted.add(owner);
    if (definition.kind === "module") {
      this.infos.delete(owner);
      const [before, after] = [this.shapes.get(owner), this.moduleOf(owner)];
      if (before === undefined || (before && after && isSameShape(before, after))) return;
      this.shapes.delete(owner);
      this.forget(singletonOf(owner));
    }
    this.forget(owner);
  }

  moduleOf(name: string): ModuleInfo | null {
    let info = this.infos.get(name);
    if (!info) {
      const entries = this.store.tableOf(name).traits.get("module");
      if (entries.length === 0) return null;
      const definitions = ofKind(entries, "module");
      const flavor = definitions.find((each) => each.flavor !== "namespace")?.flavor ?? "namespace";
      const declared = definitions.find((each) => each.superclass)?.superclass;
      const superclass = flavor !== "class" || name === "BasicObject" ? null : (declared ?? "Object");
      const differs = (each: ModuleDefinition): boolean =>
        each.flavor !== "namespace" && (each.flavor !== flavor || (each.superclass ?? superclass) !== superclass);
      const bundled = entries[0]?.source === BUNDLED;
      info = { name, flavor, superclass, bundled, isDisputed: !bundled && definitions.some(differs) };
      this.infos.set(name, info);
    }
    return info;
  }

  superclassOf(name: string): string | null {
    if (!isSingleton(name)) return this.moduleOf(name)?.superclass ?? null;
    const attached = attachedTo(name);
    if (isSingleton(attached)) return "Class";
    const info = this.moduleOf(attached);
    if (info?.flavor !== "class") return "Module";
    return info.superclass ? singletonOf(info.superclass) : "Class";
  }

  ancestorsOf(name: string): Chain {
    const known = this.chains.get(name);
    if (known) return known;
    if (this.inProgress.has(name)) {
      this.cutCycle = true;
      return [];
    }
    this.inProgress.add(name);
    const chain = this.linearize(name);
    this.inProgress.delete(name);
    // Inside a cycle a chain depends on where the walk began, so it is not kept.
    if (!this.cutCycle) this.chains.set(name, chain);
    if (this.inProgress.size === 0) this.cutCycle = false;
    return chain;
  }

  /** The ancestors, and for a module those of `Object` too, since its instances have them. */
  lookupChainOf(name: string): Chain {
    const chain = this.ancestorsOf(name);
    if (chain.at(-1) === "BasicObject") return chain;
    const base = this.ancestorsOf("Object");
    let known = this.moduleChains.get(chain);
    if (known?.[0] !== base) {
      known = [base, [...new Set([...chain, ...base])]];
      this.moduleChains.set(chain, known);
    }
    return known[1];
  }

  /** The project's classes and modules that have `name` among their ancestors, sorted. */
  descendantsOf(name: string): readonly string[] {
    return this.currentDescent().descendantsOf(name);
  }

  familyOf(name: string): Family {
    const { families } = this.currentDescent();
    const family = families.get(name) ?? new Family(this, name, name === "Object" ? [] : this.descendantsOf(name));
    families.set(name, family);
    return family;
  }

  private currentDescent(): Descent {
    if (this.doubted.size > 0) {
      if ([...this.doubted].some((owner) => !this.descent?.has(owner, this.parentsOf(owner)))) this.descent = null;
      this.doubted.clear();
    }
    this.descent ??= new Descent([...this.store.owners()].map((owner) => [owner, this.parentsOf(owner)]));
    return this.descent;
  }

  private linearize(name: string): Chain {
    const attached = isSingleton(name) ? attachedTo(name) : name;
    this.shapes.set(attached, this.moduleOf(attached));
    const superclass = this.superclassOf(name);
    const inherited = superclass ? this.chainFor(name, superclass) : [];
    const before: string[] = [];
    const after: string[] = [];
    const isNew = (module: string): boolean =>
      module !== name &&
      !before.includes(module) &&
      !after.includes(module) &&
      !serialsOf(inherited).includes(serialOf(module));
    for (const mixin of this.store.traits(name, "mixin")) {
      (mixin.how === "prepend" ? before : after).unshift(...this.chainFor(name, mixin.name).filter(isNew));
    }
    return joinChains([...before, name, ...after], inherited);
  }

  private chainFor(heir: string, parent: string): Chain {
    this.heirs.set(parent, (this.heirs.get(parent) ?? new Set()).add(heir));
    return this.ancestorsOf(parent);
  }

  private forget(name: string): void {
    const pending = [name];
    for (const each of pending) {
      this.chains.delete(each);
      for (const heir of this.heirs.get(each) ?? []) pending.push(heir);
      this.heirs.delete(each);
    }
  }

  private parentsOf(owner: string): Parents {
    const { traits } = this.store.tableOf(owner);
    const mixins = ofKind(
      traits.get("mixin").filter(({ source }) => source !== BUNDLED),
      "mixin",
    );
    const superclass = traits.get("module").some(({ source }) => source !== BUNDLED) && this.superclassOf(owner);
    return { mixins, classes: superclass ? [superclass, ...this.bundledClassesAbove(superclass)] : [] };
  }

  /** The library's classes are no one's descendants, so a project's class is linked past them, short of `Object`. */
  private bundledClassesAbove(name: string): Chain {
    const above = this.moduleOf(name)?.bundled ? this.ancestorsOf(name) : [];
    return above.slice(1, Math.max(0, above.indexOf("Object"))).filter((each) => this.superclassOf(each));
  }
}

const isSameShape = (a: ModuleInfo, b: ModuleInfo): boolean =>
  a.flavor === b.flavor && a.superclass === b.superclass && a.bundled === b.bundled;
