// Why the instances of a class may have methods that are not known.

import { plainName } from "../types/type.ts";
import type { Definition, OpenDefinition } from "./definitions.ts";
import type { Hierarchy } from "./hierarchy.ts";
import type { Store } from "./store.ts";

export class Openness {
  private readonly known = new Map<string, OpenDefinition | null>();
  /** Why each class or module is open by itself, apart from its ancestors. */
  private readonly own = new Map<string, OpenDefinition | null>();

  constructor(
    private readonly store: Store,
    private readonly hierarchy: Hierarchy,
  ) {}

  noteChange({ kind }: Definition): void {
    if (this.known.size === 0 || (kind !== "module" && kind !== "mixin" && kind !== "open")) return;
    this.known.clear();
    this.own.clear();
  }

  of(name: string): OpenDefinition | null {
    let open = this.known.get(name);
    if (open !== undefined) return open;
    // One top-level `include` of something unknown must not cost every class its errors.
    const shared = this.hierarchy.ancestorsOf("Class");
    const isRoot = shared.includes(name) || name === "MainObject";
    const chain = this.hierarchy.lookupChainOf(name);
    const at = chain.findIndex((owner) => this.ofLink(owner) !== null);
    const isShared = !isRoot && chain.some((owner, index) => index <= at && shared.includes(owner));
    open = at < 0 || isShared ? null : this.ofLink(chain[at] as string);
    this.known.set(name, open);
    return open;
  }

  private ofLink(owner: string): OpenDefinition | null {
    let open = this.own.get(owner);
    if (open !== undefined) return open;
    const module = plainName(owner);
    const info = this.hierarchy.moduleOf(module);
    open = this.store.traits(owner, "open")[0] ?? null;
    if (!open && (!info || info.flavor === "namespace" || info.isDisputed)) {
      const reason = info?.isDisputed
        ? `there are several classes or modules named \`${module}\``
        : `the source of \`${module}\` was not found`;
      open = { kind: "open", owner, reason, place: null, maker: "" };
    }
    this.own.set(owner, open);
    return open;
  }
}
