// Finds the occurrences of an entity. Only the bodies whose text has its name are checked for it.

import type { Environment, MethodName } from "../environment/environment.ts";
import { isGemFile } from "../environment/store.ts";
import { plainName } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { type Entity, type EntityOf, lookUp, type Occurrence, overridesOf, relativesOf } from "./entities.ts";
import { codeOf, textOf } from "./facts.ts";
import { guessCallee } from "./guesses.ts";
import { mentionsOf } from "./mentions.ts";
import { occurrencesAt, occurrencesOf } from "./occurrences.ts";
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
  const found = yield* occurrencesOfWord(workspace, stemOf(entity.name), paths);
  if (entity.kind === "method" && entity.name === "initialize") {
    found.push(...(yield* occurrencesOfWord(workspace, "new", paths)));
  }
  if (entity.kind === "method")
    found.push(...superCallsOf(workspace, entity).filter(({ path }) => paths.includes(path)));
  const isSame = samenessTo(workspace, entity, found);
  return found.filter((occurrence) => occurrence.entity && isSame(occurrence.entity, occurrence));
}

/** `super` calls a method without spelling its name. */
function superCallsOf(workspace: Workspace, { name, methods }: EntityOf<"method">): Occurrence[] {
  const { environment } = workspace;
  const heirs = new Set(methods.flatMap(({ owner }) => environment.descendantsOf(owner)));
  const overrides = lookUp(
    environment,
    environment.ownersOf(name).flatMap((owner) => (heirs.has(owner) ? { owner, name } : [])),
  );
  return overrides
    .flatMap((method) => codeOf(workspace, method))
    .flatMap(({ path, body }) =>
      mentionsOf(body, textOf(workspace, path))
        .filter((it) => it.kind === "call" && it.call.form === "super")
        .flatMap((mention) => occurrencesOf(workspace, path, body, mention)),
    );
}

function pathsThatMayName(workspace: Workspace, entity: Entity): string[] {
  return entity.kind === "local" && !isKeywordParameter(entity) ? [entity.path] : projectPaths(workspace);
}

export function isKeywordParameter({ body, local }: EntityOf<"local">): boolean {
  return body.parameters.some(
    (each) => each.local === local && (each.kind === "keyword" || each.kind === "optionalKeyword"),
  );
}

function samenessTo(
  workspace: Workspace,
  entity: Entity,
  found: readonly Occurrence[],
): (other: Entity, at: Occurrence) => boolean {
  const { environment } = workspace;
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
      const owners = found.flatMap(({ entity: it }) => (it?.kind === "variable" && it.name === name ? [it.owner] : []));
      const sharers = name.startsWith("$") ? null : sharersAmong(environment, entity, owners);
      return (other) => other.kind === "variable" && other.name === name && (!sharers || sharers.has(other.owner));
    }
    case "method": {
      const family = entity.methods.flatMap((method) => overridesOf(environment, method));
      // A call on an unknown receiver may be one, unless the name is also that of a library's method.
      const isOwnName = environment.library.ownersOf(name).every((owner) => isAmong({ owner, name }, family));
      return (other, occurrence) => {
        if (other.kind !== "method" || other.name !== name) return false;
        if (other.methods.length > 0) return other.methods.some((method) => isAmong(method, family));
        const likely = family.length > 0 && guessCallee(workspace, occurrence);
        return likely ? isAmong(likely, family) : isOwnName || family.length === 0;
      };
    }
  }
}

/**
 * Of the classes that name an instance or class variable, those whose code can run on one object with the entity's.
 * Two subclasses share it only if a class above them names it too. A template shares those of its controller.
 */
export function sharersAmong(
  environment: Environment,
  { name, owner }: EntityOf<"variable">,
  owners: readonly (string | null)[],
): Set<string | null> {
  const plain = (each: string): string => (name.startsWith("@@") ? plainName(each) : each);
  const kinOf = (each: string | null): ReadonlySet<string | null> => {
    // The top level has variables of its own, though its class is an ancestor of all.
    if (each === null || each === "Object") return new Set([each]);
    const relatives = [...relativesOf(environment, plain(each))];
    const lenders = relatives.flatMap((it) => environment.traitsOf(it, "borrow")).map(({ from }) => from);
    return new Set(
      [...relatives, ...[...new Set(lenders)].flatMap((it) => [...relativesOf(environment, it)])].filter(
        (it) => it !== "Object",
      ),
    );
  };
  const kin = new Map([...new Set([owner, ...owners])].map((each) => [each, kinOf(each)]));
  const reaches = (from: string | null, to: string | null): boolean => kin.get(from)?.has(to && plain(to)) ?? false;
  const sharers = new Set([owner]);
  for (const member of sharers) {
    for (const other of kin.keys()) if (reaches(member, other) || reaches(other, member)) sharers.add(other);
  }
  return sharers;
}

export const isAmong = ({ owner, name }: MethodName, methods: readonly MethodName[]): boolean =>
  methods.some((method) => method.owner === owner && method.name === name);

/** Whether only these methods have the name, so that even a call on an unknown receiver must mean one of them. */
export function hasNoNamesake(environment: Environment, name: string, family: readonly MethodName[]): boolean {
  const owners = [...environment.ownersOf(name), ...environment.library.ownersOf(name)];
  return owners.every((owner) => isAmong({ owner, name }, family));
}
