// The roles in which a body is checked, from what loading did with it.

import type { BodyName, MethodDefinition, Nesting } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import { MAX_UNITS_PER_BODY } from "../limits.ts";
import { isSingleton } from "../types/type.ts";
import type { Unit } from "./derivation.ts";

export function makeUnit(given: Pick<Unit, "code" | "self" | "nesting"> & Partial<Unit>): Unit {
  const { code, self, nesting, block = null, captured = [], method = null, expression = null } = given;
  const types = captured.map(([local, type]) => `${local}=${type.key}`);
  // Joining gives one flat string, where a template would keep its pieces.
  const key = [code.file, code.body, block, self, method?.owner, method?.name, nesting, types, expression].join("\0");
  return { key, code, block, captured, self, method, nesting, expression };
}

export function unitOfMethod({ owner, name, implementation }: MethodDefinition): Unit | null {
  if (implementation.kind !== "code") return null;
  const { code, block, captured, nesting } = implementation;
  // The owner of a method defined on an unknown object is a placeholder.
  const self = owner === "(unknown)" ? null : owner;
  return makeUnit({ code, block, captured, nesting, self, method: self ? { owner, name } : null });
}

export interface Roles {
  /** The body itself. Never empty: code that loading did not reach has one unit with an unknown `self`. */
  readonly whole: readonly Unit[];
  /** For each of its blocks that is a method, the units of that block. */
  readonly blocks: readonly (readonly Unit[])[];
}

export function rolesOf(environment: Environment, code: BodyName): Roles {
  const groups = new Map<number | null, Map<string, Unit>>();
  for (const use of environment.usesOf(code)) {
    const unit = use.kind === "scope" ? makeUnit({ code, self: use.owner, nesting: use.nesting }) : unitOfMethod(use);
    if (unit) groups.set(unit.block, (groups.get(unit.block) ?? new Map()).set(unit.key, unit));
  }
  const listed = (block: number | null): Unit[] =>
    [...(groups.get(block)?.values() ?? [])].sort((a, b) => (a.key < b.key ? -1 : 1)).slice(0, MAX_UNITS_PER_BODY);
  const whole = listed(null);
  const indexes = [...groups.keys()].filter((block) => block !== null).sort((a, b) => a - b);
  return {
    whole: whole.length > 0 ? whole : [makeUnit({ code, self: null, nesting: code.body === "" ? [] : null })],
    blocks: indexes.map(listed),
  };
}

/** An annotated method of a module stands for itself in each class that includes it. */
export function unitsPerIncluder(environment: Environment, unit: Unit): readonly Unit[] {
  const { method, self } = unit;
  if (!method || !self || environment.moduleOf(self)?.flavor !== "module") return [];
  if (environment.ownMethod(method.owner, method.name)?.signatures[0]?.authority !== "written") return [];
  const includes = (name: string | null): boolean => !!name && environment.ancestorsOf(name).includes(self);
  return environment
    .descendantsOf(self)
    .filter((name) => isSingleton(name) || environment.moduleOf(name)?.flavor === "class")
    .filter((name) => !includes(environment.superclassOf(name)))
    .slice(0, MAX_UNITS_PER_BODY)
    .map((name) => makeUnit({ ...unit, self: name }));
}

export const nestingKey = (nesting: Nesting): string =>
  nesting.length === 1 ? (nesting[0] as string) : nesting.join("\0");
export const nestingFrom = (key: string): Nesting => (key === "" ? [] : key.split("\0"));
