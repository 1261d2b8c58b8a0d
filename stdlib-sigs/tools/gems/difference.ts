// What one snapshot adds to another, cut down to what a pack should declare.

import { type MethodFacts, type ModuleFacts, SIDES, type Side, type SideName, type Snapshot } from "../model.ts";
import { DERIVED_MISSING, FAITHFUL_SUBCLASSES, IMPERSONATORS, INTERNAL } from "./packs.ts";
import { emptySide } from "./source-listing.ts";

/** Overrides that keep the contract of Object's method. Leaving them out lets them inherit its type. */
const CONVENTIONAL = new Set(
  "blank? present? presence dup clone nil? is_a? respond_to? to_json to_param as_json".split(" "),
);
/** The old autoloader overrides `require` and `const_missing` for every object, and means nothing to a caller. */
const LOADERS = /^ActiveSupport::Dependencies::/;
/** Active Record makes these for each model, and the hooks do the same. */
const PER_MODEL = /::(Generated(Attribute|Association|Relation)Methods|ActiveRecord_\w+)$/;
const OPEN: MethodFacts = { isPrivate: true, least: 0, most: null };

export const namespaceOf = (name: string): string => name.split("::")[0] ?? name;

/** The names of the methods that `name` answers, those of its ancestors included. */
function answeredBy(snapshot: Snapshot, name: string, side: SideName, seen = new Set<string>()): string[] {
  const facts = snapshot[name];
  if (!facts || seen.has(`${side} ${name}`)) return [];
  seen.add(`${side} ${name}`);
  return [
    ...Object.keys(facts[side].methods),
    ...facts[side].mixins.flatMap((mixin) => answeredBy(snapshot, mixin, "instance", seen)),
    ...(facts.superclass ? answeredBy(snapshot, facts.superclass, side, seen) : []),
  ];
}

/** The modules of `namespaces` that `before` lacks, and what `after` adds to those of `reopened`. */
export function additions(
  before: Snapshot,
  after: Snapshot,
  namespaces: readonly string[],
  reopened: (name: string) => boolean,
): Snapshot {
  const isKept = (name: string): boolean =>
    (namespaces.includes(namespaceOf(name)) || reopened(name)) &&
    !INTERNAL.test(name) &&
    !PER_MODEL.test(name) &&
    name in after;
  const added: Snapshot = {};
  for (const [name, facts] of Object.entries(after)) {
    if (!isKept(name) || name === "MainObject") continue;
    const old = reopened(name) ? before[name] : undefined;
    const constants = Object.entries(facts.constants)
      .filter(([constant]) => !old?.constants[constant] && (name !== "Object" || namespaces.includes(constant)))
      .map(([constant, value]) => [constant, "aliasOf" in value && isKept(value.aliasOf) ? value : { type: null }]);
    const superclass = old ? null : (IMPERSONATORS[name] ?? facts.superclass);
    const next: ModuleFacts = { ...facts, superclass, constants: Object.fromEntries(constants) };
    const inherited = superclass && FAITHFUL_SUBCLASSES.includes(name) ? answeredBy(after, superclass, "instance") : [];
    for (const side of SIDES) {
      const answered = new Set([
        ...(old ? answeredBy(before, name, side) : []),
        ...(side === "instance" ? inherited : []),
      ]);
      answered.delete("initialize");
      if (old) answered.add("initialize").add("new");
      const bringsNews = (mixin: string) =>
        !old || answeredBy(after, mixin, "instance").some((each) => !answered.has(each));
      const methods = Object.entries(facts[side].methods).filter(
        ([method]) => !answered.has(method) && (name === "Object" || !CONVENTIONAL.has(method)),
      );
      const mixins = facts[side].mixins.filter((mixin) => isKept(mixin) && bringsNews(mixin) && !LOADERS.test(mixin));
      next[side] = { mixins, methods: Object.fromEntries(methods) };
      if (old || DERIVED_MISSING.includes(name)) delete next[side].methods.method_missing;
    }
    if (next.superclass && !isKept(next.superclass)) {
      next.superclass = "Object";
      open(next);
    }
    if (!old && INTERNAL.test(`${name}::Inner`)) open(next);
    if (!old || constants.length > 0 || SIDES.some((side) => !isEmpty(next[side]))) added[name] = next;
  }
  return added;
}

const isEmpty = (side: Side): boolean => side.mixins.length === 0 && Object.keys(side.methods).length === 0;

/** A module's instance side stays closed, or every class that includes it would be open. */
export function open(facts: ModuleFacts): void {
  if (facts.flavor === "class") facts.instance.methods.method_missing = OPEN;
  facts.singleton.methods.method_missing = OPEN;
}

export function dropPrivateMethods(facts: ModuleFacts): void {
  const methods = Object.entries(facts.instance.methods).filter(
    ([name, shape]) => !shape.isPrivate || name === "method_missing" || facts.flavor === "module",
  );
  facts.instance = { ...emptySide(), mixins: facts.instance.mixins, methods: Object.fromEntries(methods) };
}

/** Releases disagree on which of two modules includes the other. The first to be met wins. */
export function breakCycles(snapshots: readonly Snapshot[]): void {
  const edges = new Map<string, Set<string>>();
  const reaches = (from: string, to: string): boolean =>
    from === to || [...(edges.get(from) ?? [])].some((next) => reaches(next, to));
  for (const [name, facts] of snapshots.flatMap((snapshot) => Object.entries(snapshot))) {
    const own = edges.get(name) ?? new Set<string>();
    edges.set(name, own);
    facts.instance.mixins = facts.instance.mixins.filter((mixin) => own.has(mixin) || !reaches(mixin, name));
    for (const mixin of facts.instance.mixins) own.add(mixin);
  }
}
