// Compares inferred types with those that people wrote, position by position.

import { classesIn } from "../../server/src/check/class-view.ts";
import { TypeResolver } from "../../server/src/environment/resolve-types.ts";
import { armsOf, BOT, DYN, nominal, union } from "../../server/src/types/construct.ts";
import { isDyn, withoutNil } from "../../server/src/types/filter.ts";
import { printType } from "../../server/src/types/print.ts";
import { isPositional } from "../../server/src/types/subtype.ts";
import { mapParts, mentions } from "../../server/src/types/transform.ts";
import type { Signature, Type } from "../../server/src/types/type.ts";
import { asCollection, widenLiterals } from "../../server/src/types/widen.ts";
import type { Workspace } from "../../server/src/workspace/workspace.ts";

export type Kind = "parameters" | "results" | "variables";
export const KINDS: readonly Kind[] = ["parameters", "results", "variables"];

/** By a name such as `parameters Cart#add 0`. */
export type Positions = Map<string, Type>;

/**
 * - `same`: the same classes, with the same type arguments wherever those were written. Nil is left aside.
 * - `narrower`: fully known, and each class is among those written or a subclass of one.
 * - `partial`: the same classes, with a type argument that is not known.
 */
export type Verdict = "same" | "narrower" | "partial" | "unknown" | "other";

/** Literals stand for their classes, tuples for arrays, and `self` for the class of the method. */
function plain(type: Type, owner: string): Type {
  if (type.kind === "self") return nominal(owner);
  if (type.kind === "proc") return nominal("Proc");
  if (type.kind === "structural") return type;
  if (type.kind === "any") return DYN;
  if (type.kind === "operator" && type.operator === "instance") return nominal(owner.replace(/^\^/, ""));
  if (type.kind === "literal") return widenLiterals(type);
  if (type.kind === "union") return union(armsOf(withoutNil(type)).map((arm) => plain(arm, owner)));
  return mapParts(asCollection(type), (part) => plain(part, owner));
}

export function addVariable(into: Positions, owner: string, name: string, type: Type): void {
  add(into, `variables ${owner}#${name}`, plain(type, owner));
}

/** The overloads of one method are joined. */
export function addSignature(into: Positions, owner: string, name: string, { parameters, result }: Signature): void {
  for (const [at, parameter] of parameters.entries()) {
    const place = isPositional(parameter) ? at : parameter.kind === "keywordRest" ? "**" : parameter.name;
    add(into, `parameters ${owner}#${name} ${place}`, plain(parameter.type, owner));
  }
  if (name !== "initialize") add(into, `results ${owner}#${name}`, plain(result, owner));
}

function add(into: Positions, key: string, type: Type): void {
  const all = union([into.get(key) ?? BOT, type]);
  into.set(key, withoutNil(all) === BOT ? all : withoutNil(all));
}

/** What the workspace's annotations say of the `def`s, attributes and instance variables in its Ruby. */
export function writtenIn(workspace: Workspace): Positions {
  const { environment } = workspace;
  const resolver = new TypeResolver(environment);
  const positions: Positions = new Map();
  const isInRuby = (owner: string) =>
    environment.traitsOf(owner.replace(/^\^/, ""), "module").some(({ place }) => place?.file.endsWith(".rb"));
  for (const definition of workspace.paths().flatMap((path) => environment.definitionsIn(path))) {
    const { kind, owner, name, implementation } = definition;
    if (kind === "variable" && /^@\w/.test(name) && isInRuby(owner))
      addVariable(positions, owner, name, resolver.type(definition.type, definition));
    for (const each of kind === "method" ? (environment.ownMethod(owner, name)?.signatures ?? []) : []) {
      const signature = resolver.signature(each.signature, each);
      if (implementation.kind === "reader" && isInRuby(owner))
        addVariable(positions, owner, implementation.variable, signature.result);
      else if (implementation.kind === "code" && implementation.block === null)
        addSignature(positions, owner, name, signature);
    }
  }
  return positions;
}

/** Positions written as `untyped`, `void` or `Object` say nothing, and are left out. */
export function judge(workspace: Workspace, written: Positions, inferred: Positions) {
  const classes = classesIn(workspace.world());
  const saysNothing = (type: Type) => armsOf(type).some((arm) => isDyn(arm) || arm === nominal("Object"));
  /** A class is the union of its subclasses, where all of those were written out. */
  const asSubclasses = (arm: Type, others: readonly Type[]): Type[] => {
    const { environment } = workspace;
    const below = arm.kind === "nominal" ? environment.descendantsOf(arm.name).filter((it) => it !== arm.name) : [];
    const leaves = below.filter((it) => !below.some((other) => environment.superclassOf(other) === it));
    const all = leaves.map((name) => nominal(name));
    return all.length > 1 && all.every((it) => others.includes(it)) ? all : [arm];
  };
  /** `loosely` says what else may count as a match. */
  const matches = (ours: Type, theirs: Type, loosely: Verdict): boolean => {
    if (saysNothing(theirs) || (loosely === "partial" && armsOf(ours).some(isDyn))) return true;
    const armMatches = (a: Type, b: Type): boolean => {
      if (a.kind === "variable" || b.kind === "variable") return a.kind === b.kind;
      if (a.kind !== "nominal")
        return a.kind === b.kind && (a.kind === "nil" || a === b || printType(a) === printType(b));
      if (b.kind === "structural")
        return loosely === "narrower" && b.methods.every(({ name }) => classes.signaturesOf(a, name));
      if (b.kind !== "nominal" || (a.name !== b.name && !(loosely === "narrower" && classes.inherits(a.name, b.name))))
        return false;
      // The type parameters of a library's own classes are hidden with the rest of its signatures.
      return (
        !workspace.environment.library.hasModule(b.name) ||
        b.args.every((argument, at) => matches(a.args[at] ?? DYN, argument, loosely))
      );
    };
    const others = armsOf(theirs);
    const mine = armsOf(ours).flatMap((arm) => (others.includes(arm) ? [arm] : asSubclasses(arm, others)));
    const isWithin = mine.length > 0 && mine.every((a) => others.some((b) => armMatches(a, b)));
    return isWithin && (loosely === "narrower" || others.every((b) => mine.some((a) => armMatches(a, b))));
  };
  return [...written]
    .filter(([, theirs]) => theirs !== BOT && !saysNothing(theirs))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, theirs]) => {
      const ours = inferred.get(key) ?? DYN;
      const verdict: Verdict = armsOf(ours).some(isDyn)
        ? "unknown"
        : ((["same", "narrower", "partial"] as const).find((each) => matches(ours, theirs, each)) ?? "other");
      return { key, kind: key.slice(0, key.indexOf(" ")) as Kind, verdict, ours, theirs };
    });
}

export const isFullyKnown = (type: Type): boolean => !mentions(type, isDyn);
