// What snapshot.rb reports, and the union of several reports: whatever one Ruby accepts, the union accepts.

export interface MethodFacts {
  readonly isPrivate: boolean;
  readonly least: number;
  /** Null when there is no upper bound. */
  readonly most: number | null;
}

export interface Side {
  /** In the order of inclusion. */
  mixins: string[];
  methods: Record<string, MethodFacts>;
}

export type ConstantFacts = { readonly aliasOf: string } | { readonly type: string | null };

export interface ModuleFacts {
  flavor: "class" | "module";
  superclass: string | null;
  constants: Record<string, ConstantFacts>;
  instance: Side;
  singleton: Side;
}

export type Snapshot = Record<string, ModuleFacts>;

export interface Report {
  readonly version: string;
  readonly missing: readonly string[];
  readonly core: Snapshot;
  readonly all: Snapshot;
}

export const SIDES = ["instance", "singleton"] as const;
export type SideName = (typeof SIDES)[number];

/** Overrides that keep the contract of Object's method. Leaving them out lets them inherit its type. */
const CONVENTIONAL = ["to_s", "inspect", "hash", "==", "eql?", "pretty_print", "pretty_print_cycle", "freeze"];

/** `snapshots` go from the oldest Ruby to the newest, which decides where they disagree. */
export function unite(snapshots: readonly Snapshot[]): Snapshot {
  const union: Snapshot = {};
  for (const snapshot of snapshots) {
    for (const [name, facts] of Object.entries(snapshot)) addModule(union, name, facts);
  }
  dropShadowedConstants(union);
  for (const name of Object.keys(union)) dropImpliedMixins(union, name);
  // Ancestors differ between versions, so a method may have been lost, or hidden by a narrower one.
  const ancestorsFirst = Object.keys(union).sort((a, b) => depthOf(union, a) - depthOf(union, b));
  for (const name of ancestorsFirst) {
    for (const side of SIDES) restoreMethods(union, snapshots, name, side);
  }
  for (const name of ancestorsFirst) dropConventionalOverrides(union, name);
  return union;
}

function addModule(union: Snapshot, name: string, facts: ModuleFacts): void {
  const emptySide = (): Side => ({ mixins: [], methods: Object.create(null) });
  union[name] ??= { ...facts, constants: {}, instance: emptySide(), singleton: emptySide() };
  const united = union[name];
  united.flavor = facts.flavor;
  united.superclass = facts.superclass;
  for (const [constant, value] of Object.entries(facts.constants)) {
    united.constants[constant] = uniteConstant(united.constants[constant], value);
  }
  for (const side of SIDES) {
    united[side].mixins = [...new Set([...united[side].mixins, ...facts[side].mixins])];
    for (const [method, shape] of Object.entries(facts[side].methods)) {
      united[side].methods[method] = widen(united[side].methods[method], shape);
    }
  }
}

function uniteConstant(older: ConstantFacts | undefined, newer: ConstantFacts): ConstantFacts {
  if (!older || "aliasOf" in newer) return newer;
  if ("aliasOf" in older) return older;
  return older.type === newer.type ? newer : { type: null };
}

function widen(known: MethodFacts | undefined, other: MethodFacts): MethodFacts {
  if (!known) return other;
  return {
    isPrivate: known.isPrivate && other.isPrivate,
    least: Math.min(known.least, other.least),
    most: known.most === null || other.most === null ? null : Math.max(known.most, other.most),
  };
}

const covers = (wide: MethodFacts | undefined, narrow: MethodFacts): boolean =>
  wide !== undefined &&
  (narrow.isPrivate || !wide.isPrivate) &&
  wide.least <= narrow.least &&
  (wide.most ?? Infinity) >= (narrow.most ?? Infinity);

/** A name that is a class in any Ruby is a class in the union. */
function dropShadowedConstants(union: Snapshot): void {
  for (const [owner, facts] of Object.entries(union)) {
    for (const name of Object.keys(facts.constants)) {
      if (union[owner === "Object" ? name : `${owner}::${name}`]) delete facts.constants[name];
    }
  }
}

function dropImpliedMixins(union: Snapshot, name: string): void {
  for (const side of SIDES) {
    const own = union[name]?.[side];
    if (!own) continue;
    const implied = new Set(own.mixins.flatMap((mixin) => union[mixin]?.instance.mixins ?? []));
    own.mixins = own.mixins.filter((mixin) => !implied.has(mixin));
  }
}

const depthOf = (snapshot: Snapshot, name: string): number => lookupOrder(snapshot, name, "instance").length;

/** The places where a method is looked for, nearest first. */
function lookupOrder(snapshot: Snapshot, name: string, side: SideName): Side[] {
  const facts = snapshot[name];
  if (!facts) return [];
  const mixed = facts[side].mixins.toReversed().flatMap((mixin) => lookupOrder(snapshot, mixin, "instance"));
  const inherited = facts.superclass ? lookupOrder(snapshot, facts.superclass, side) : [];
  return [facts[side], ...mixed.filter((each) => !inherited.includes(each)), ...inherited];
}

function methodsIn(order: readonly Side[]): Map<string, MethodFacts> {
  return new Map(order.toReversed().flatMap((side) => Object.entries(side.methods)));
}

function restoreMethods(union: Snapshot, snapshots: readonly Snapshot[], name: string, side: SideName): void {
  const own = union[name]?.[side];
  if (!own) return;
  const united = methodsIn(lookupOrder(union, name, side));
  for (const snapshot of snapshots) {
    for (const [method, shape] of methodsIn(lookupOrder(snapshot, name, side))) {
      if (covers(united.get(method), shape)) continue;
      own.methods[method] = widen(united.get(method), shape);
      united.set(method, own.methods[method]);
    }
  }
}

function dropConventionalOverrides(union: Snapshot, name: string): void {
  const [own, ...ancestors] = lookupOrder(union, name, "instance");
  if (!own || union[name]?.flavor !== "class") return;
  const inherited = methodsIn(ancestors);
  for (const method of CONVENTIONAL) {
    const shape = own.methods[method];
    if (shape && covers(inherited.get(method), shape)) delete own.methods[method];
  }
}
