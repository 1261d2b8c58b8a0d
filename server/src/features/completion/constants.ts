// Offers the constants that can be named from a place, and the names of types.

import { type Nesting, qualified } from "../../environment/definitions.ts";
import type { Environment } from "../../environment/environment.ts";
import { attachedTo, isSingleton } from "../../types/type.ts";
import { shownClass } from "../display/notation.ts";
import { isInProject } from "../entities.ts";
import { keptPerRevision } from "../kept.ts";
import { type Candidate, Group, type Offers } from "./items.ts";

export type Wanted = "constants" | "types";

const BUILT_IN_TYPES = {
  type: ["%any", "%bool", "%bot", "%dyn", "nil", "self", "true", "false", "or"],
  rbs: ["untyped", "bool", "void", "nil", "self", "instance", "singleton", "top", "bot", "boolish", "true", "false"],
  yard: ["Boolean", "nil", "void", "self", "true", "false"],
} as const;

/** The classes in which a bare constant is looked up, in Ruby's order. */
export function scopesAround(environment: Environment, nesting: Nesting): string[] {
  const [innermost = "Object"] = nesting;
  const attached = isSingleton(innermost) ? environment.ancestorsOf(attachedTo(innermost)) : [];
  return [...new Set([...nesting, ...attached, ...environment.lookupChainOf(innermost)])];
}

/** Those in which `module::Name` is. */
export function scopesInside(environment: Environment, module: string): string[] {
  const top = module === "Object" ? [] : environment.ancestorsOf("Object");
  return environment.ancestorsOf(module).filter((owner) => owner === module || !top.includes(owner));
}

const namesIn = keptPerRevision((environment, owner) =>
  environment.constantNamesOf(owner).map((name) => ({
    name,
    isBundled: environment.moduleOf(owner === "Object" ? name : owner)?.bundled ?? false,
  })),
);

export function offerConstants(
  environment: Environment,
  offers: Offers,
  scopes: readonly string[],
  wanted: Wanted,
): void {
  for (const [distance, owner] of scopes.entries()) {
    for (const { name, isBundled } of namesIn(environment, owner)) {
      const group = isBundled && distance > 0 && wanted === "constants" ? Group.library : Group.own;
      offers.add(name, group, distance, () => constantItem(environment, owner, name, wanted));
    }
  }
}

function constantItem(environment: Environment, owner: string, name: string, wanted: Wanted): Candidate | null {
  const constant = environment.ownConstant(owner, name);
  const info = constant?.module ? environment.moduleOf(constant.module) : null;
  if (!constant || (wanted === "types" && !info) || info?.flavor === "namespace") return null;
  if (info && shownClass(environment, info.name) !== info.name) return null;
  if (!info && owner === "Object" && name.startsWith("Rubythroat") && !constant.assignments.some(isInProject))
    return null;
  const kind = info ? (info.flavor === "class" ? "class" : "module") : "constant";
  const source = qualified(owner, "").replace(/^\^+|::$/g, "");
  return { label: name, kind, source, subject: { kind: "constant", owner, name } };
}

export function offerTypeNames(
  environment: Environment,
  offers: Offers,
  notation: keyof typeof BUILT_IN_TYPES,
  scopes: readonly string[],
): void {
  offerConstants(environment, offers, scopes, "types");
  for (const owner of notation === "yard" ? [] : scopes) {
    for (const { kind, name } of environment.definitionsOf(owner).filter((it) => it.kind === "typeAlias")) {
      if (name.startsWith("%") !== (notation === "type")) continue;
      offers.add(name, Group.library, 0, () => ({ label: name, kind, source: "", subject: { kind, owner, name } }));
    }
  }
}

export function offerBuiltInTypes(offers: Offers, notation: keyof typeof BUILT_IN_TYPES): void {
  for (const label of BUILT_IN_TYPES[notation]) {
    offers.add(label, Group.local, 0, () => ({ label, kind: "keyword", source: "", subject: null }));
  }
}
