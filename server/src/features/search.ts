// Finds the occurrences of an entity. Only the bodies whose text has its name are checked for it.

import type { Environment, MethodName } from "../environment/environment.ts";
import { isGemFile } from "../environment/store.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { type Entity, type EntityOf, type Occurrence, overridesOf, relativesOf } from "./entities.ts";
import { textOf } from "./facts.ts";
import { occurrencesAt } from "./occurrences.ts";
import type { Task } from "./task.ts";
import { findWord, stemOf } from "./text.ts";

export const projectPaths = (workspace: Workspace): string[] =>
  [...workspace.paths()].filter((path) => !isGemFile(path)).sort();

/** Every name in the files that is spelled `word`, whatever it means. */
export function* occurrencesOfWord(workspace: Workspace, word: string, paths: readonly string[]): Task<Occurrence[]> {
  const found: Occurrence[] = [];
  for (const path of paths) {
    for (const { start, end } of findWord(textOf(workspace, path), word)) {
      const here = occurrencesAt(workspace, path, start);
      found.push(...here.filter((occurrence) => occurrence.start <= start && end <= occurrence.end));
      yield;
    }
  }
  return found;
}

export function* findOccurrences(
  workspace: Workspace,
  entity: Entity,
  paths: readonly string[] = pathsThatMayName(workspace, entity),
): Task<Occurrence[]> {
  const isSame = samenessTo(workspace.environment, entity);
  const found = yield* occurrencesOfWord(workspace, stemOf(entity.name), paths);
  if (entity.kind === "method" && entity.name === "initialize") {
    found.push(...(yield* occurrencesOfWord(workspace, "new", paths)));
  }
  return found.filter((occurrence) => occurrence.entity && isSame(occurrence.entity));
}

function pathsThatMayName(workspace: Workspace, entity: Entity): string[] {
  return entity.kind === "local" && !isKeywordParameter(entity) ? [entity.path] : projectPaths(workspace);
}

export function isKeywordParameter({ body, local }: EntityOf<"local">): boolean {
  return body.parameters.some(
    (each) => each.local === local && (each.kind === "keyword" || each.kind === "optionalKeyword"),
  );
}

function samenessTo(environment: Environment, entity: Entity): (other: Entity) => boolean {
  const { name } = entity;
  switch (entity.kind) {
    case "local":
      return (other) =>
        other.kind === "local" &&
        other.local === entity.local &&
        other.path === entity.path &&
        other.body.key === entity.body.key;
    case "constant":
    case "typeAlias":
      return (other) => other.kind === entity.kind && other.name === name && other.owner === entity.owner;
    case "variable": {
      const owners = sharersOf(environment, entity);
      return (other) => other.kind === "variable" && other.name === name && (!owners || owners.has(other.owner));
    }
    case "method": {
      const family = entity.methods.flatMap((method) => overridesOf(environment, method));
      const ownsName = family.length === 0 || hasNoNamesake(environment, name, family);
      return (other) =>
        other.kind === "method" &&
        other.name === name &&
        (other.methods.length === 0 ? ownsName : other.methods.some((method) => isAmong(method, family)));
    }
  }
}

/** The classes whose code reads the same variable; null for a global. */
export function sharersOf(environment: Environment, { name, owner }: EntityOf<"variable">): Set<string | null> | null {
  if (name.startsWith("$")) return null;
  // The top level has variables of its own, though its class is an ancestor of all.
  if (owner === null || owner === "Object") return new Set([owner]);
  const instances = name.startsWith("@@") ? owner.replace(/^\^+/, "") : owner;
  const relatives = [...relativesOf(environment, instances)].filter((each) => each !== "Object");
  return new Set(name.startsWith("@@") ? relatives.flatMap((each) => [each, `^${each}`]) : relatives);
}

export const isAmong = ({ owner, name }: MethodName, methods: readonly MethodName[]): boolean =>
  methods.some((method) => method.owner === owner && method.name === name);

/** Whether only these methods have the name, so that even a call on an unknown receiver must mean one of them. */
export function hasNoNamesake(environment: Environment, name: string, family: readonly MethodName[]): boolean {
  const owners = [...environment.ownersOf(name), ...environment.library.ownersOf(name)];
  return owners.every((owner) => isAmong({ owner, name }, family));
}
