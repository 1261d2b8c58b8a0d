// Go to definition, to the definition of a value's type, and to implementations.

import { splitName } from "../annotations/declarations.ts";
import { writersOf } from "../check/queries/variables.ts";
import type { Place } from "../environment/definitions.ts";
import type { Environment, MethodName } from "../environment/environment.ts";
import { MAX_GUESSED_DEFINITIONS } from "../limits.ts";
import { classOf } from "../types/classes.ts";
import { armsOf } from "../types/construct.ts";
import { attachedTo, isSingleton, plainName, type Type } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { distinct, type Location, locationOf } from "./analysis.ts";
import {
  type Entity,
  type EntityOf,
  isInProject,
  lookUp,
  methodEntity,
  type Occurrence,
  overridesOf,
} from "./entities.ts";
import { expressionAt, factsOfBody, locate, textOf } from "./facts.ts";
import { filesNamedBy } from "./file-names.ts";
import { guessCallee } from "./guesses.ts";
import { mentionsOf } from "./mentions.ts";
import { entityAt, occurrencesAt } from "./occurrences.ts";
import { findOccurrences } from "./search.ts";
import type { Task } from "./task.ts";
import { overlaps } from "./text.ts";

const onlyDeclares = (path: string): boolean => /\.rb[is]$/.test(path);

/** From a use, it goes to the code. From the code it goes to the signature file, and from there back. */
export function* definitionsAt(workspace: Workspace, path: string, offset: number): Task<Location[]> {
  const occurrences = occurrencesAt(workspace, path, offset);
  const occurrence = occurrences.find(({ entity }) => entity) ?? occurrences[0];
  const entity = occurrence && likelyEntity(workspace, occurrence);
  if (!entity) return occurrence ? filesNamedBy(workspace, occurrence) : [];
  const all = yield* definitionsOf(workspace, entity);
  const isOnOne = all.some((each) => each.path === path && overlaps(each, occurrence));
  const wantsSignature = isOnOne && !onlyDeclares(path);
  const wanted = all.filter((each) => onlyDeclares(each.path) === wantsSignature);
  return wanted.length > 0 ? wanted : all;
}

/** Where the entity's type is written, or else where it is defined. */
export function* declarationsAt(workspace: Workspace, path: string, offset: number): Task<Location[]> {
  const entity = entityAt(workspace, path, offset);
  if (!entity) return [];
  const methods = entity.kind === "method" ? lookUp(workspace.environment, entity.methods) : [];
  const annotations = locateAll(
    workspace,
    methods.flatMap((method) => method.signatures),
  );
  if (annotations.length > 0) return annotations;
  const all = yield* definitionsOf(workspace, entity);
  return all.some((each) => onlyDeclares(each.path)) ? all.filter((each) => onlyDeclares(each.path)) : all;
}

export function typeDefinitionsAt(workspace: Workspace, path: string, offset: number): Location[] {
  const [occurrence] = occurrencesAt(workspace, path, offset);
  if (occurrence?.entity?.kind === "constant" && occurrence.entity.module) {
    return placesOfModule(workspace, occurrence.entity.module);
  }
  const type = (occurrence?.value ?? expressionAt(workspace, path, offset)?.value)?.type;
  return type ? distinct(modulesIn(type).flatMap((name) => placesOfModule(workspace, name))) : [];
}

/** A method with those that override it; a class's subclasses; the classes that include a module. */
export function implementationsAt(workspace: Workspace, path: string, offset: number): Location[] {
  const { environment } = workspace;
  const entity = entityAt(workspace, path, offset);
  if (entity?.kind === "constant" && entity.module) {
    const heirs = environment.descendantsOf(entity.module).map((name) => plainName(name));
    return distinct(heirs.flatMap((name) => placesOfModule(workspace, name)));
  }
  if (entity?.kind !== "method") return [];
  const below = methodsOrGuesses(environment, entity).flatMap((method) => {
    const above = environment.lookupChainOf(method.owner);
    return overridesOf(environment, method).filter(({ owner }) => above.indexOf(owner) <= above.indexOf(method.owner));
  });
  return placesOfMethods(workspace, below).filter((each) => !onlyDeclares(each.path));
}

/** In Ruby and in signature files. Nothing for what is bundled. */
export function* definitionsOf(workspace: Workspace, entity: Entity): Task<Location[]> {
  const { environment } = workspace;
  switch (entity.kind) {
    case "local": {
      const mentions = mentionsOf(entity.body, textOf(workspace, entity.path));
      const own = mentions.filter((each) => "local" in each && each.local === entity.local);
      return own
        .toSorted((a, b) => a.start - b.start)
        .slice(0, 1)
        .map((first) => locationOf(entity.path, first));
    }
    case "variable":
      return yield* placesOfVariable(workspace, entity);
    case "constant":
      return placesOfConstant(workspace, entity);
    case "typeAlias":
      return locateAll(workspace, [environment.ownTypeAlias(entity.owner, entity.name)]);
    case "method":
      return placesOfMethods(workspace, methodsOrGuesses(environment, entity));
  }
}

/** The writes that give it its type. Where there are too many for the checker to follow, all of them. */
function* placesOfVariable(workspace: Workspace, entity: EntityOf<"variable">): Task<Location[]> {
  const { name, owner } = entity;
  const writers = owner ? workspace.world().askOfCode(writersOf, name, owner).writers : [];
  const writes = writers.flatMap(({ unit: { code } }) => {
    const body = workspace.bodyAt(code)?.body;
    return (body ? mentionsOf(body, textOf(workspace, code.file)) : [])
      .filter((it) => it.kind === "access" && it.access.kind === "write" && it.name === name)
      .map((mention) => locationOf(code.file, mention));
  });
  const declared = workspace.environment.findVariable(name.startsWith("$") ? "Object" : (owner ?? "Object"), name);
  if (writes.length > 0) return distinct([...locateAll(workspace, [declared]), ...writes]);
  const paths = new Set(workspace.program.writersOf(name).map(({ file }) => file));
  if (declared?.place) paths.add(declared.place.file);
  return distinct((yield* findOccurrences(workspace, entity, [...paths])).filter(({ role }) => role !== "use"));
}

export function placesOfMethods(workspace: Workspace, names: readonly MethodName[]): Location[] {
  return lookUp(workspace.environment, names).flatMap(({ definitions }) => {
    const made = locateAll(
      workspace,
      definitions.filter(({ kind }) => kind === "method"),
    );
    const declared = locateAll(
      workspace,
      definitions.filter(({ kind }) => kind === "signature"),
    );
    return [...made, ...declared.filter(({ path }) => made.length === 0 || onlyDeclares(path))];
  });
}

export function placesOfConstant(
  workspace: Workspace,
  { owner, name }: Pick<EntityOf<"constant">, "owner" | "name">,
): Location[] {
  const constant = workspace.environment.ownConstant(owner, name);
  if (!constant) return [];
  const isOwnName = constant.module && constant.assignments.every(({ module }) => !module);
  const modules = isOwnName ? workspace.environment.traitsOf(constant.module, "module") : [];
  const real = modules.filter(({ flavor }) => flavor !== "namespace");
  return locateAll(workspace, [...real, ...constant.assignments, constant.declared]);
}

/** Those in Ruby, where there are any. */
export function placesOfModule(workspace: Workspace, module: string): Location[] {
  const [owner, name] = splitName(module);
  const all = placesOfConstant(workspace, { owner, name });
  const inRuby = all.filter(({ path }) => !onlyDeclares(path));
  return inRuby.length > 0 ? inRuby : all;
}

function locateAll(workspace: Workspace, made: readonly ({ readonly place: Place | null } | null)[]): Location[] {
  return distinct(made.flatMap((each) => locate(workspace, each?.place ?? null) ?? []));
}

/** Where the receiver is unknown, the project's methods of that name, if they are few. */
function methodsOrGuesses(environment: Environment, { name, methods }: EntityOf<"method">): readonly MethodName[] {
  if (methods.length > 0) return methods;
  const owners = environment.ownersOf(name);
  return owners.length <= MAX_GUESSED_DEFINITIONS ? owners.map((owner) => ({ owner, name })) : [];
}

/** What the name means, or most likely does. */
export function likelyEntity(workspace: Workspace, occurrence: Occurrence): Entity | null {
  const { entity } = occurrence;
  const likely = entity?.kind === "method" && entity.methods.length === 0 && guessCallee(workspace, occurrence);
  return likely && isInProject(likely.definitions[0] ?? { place: null })
    ? methodEntity(entity.name, [likely])
    : (entity ?? guessAtSymbol(workspace, occurrence));
}

/** A symbol given to a macro that no hook describes most likely names a method of the class. */
export function guessAtSymbol(workspace: Workspace, { path, body, mention }: Occurrence): Entity | null {
  if (!body || mention?.kind !== "literal" || mention.operand.kind !== "symbol" || mention.role === "key") return null;
  const { self } = factsOfBody(workspace, path, body);
  const method = self && isSingleton(self) && workspace.environment.findMethod(attachedTo(self), mention.name);
  return method ? methodEntity(mention.name, [method]) : null;
}

/** `Array<Book>` leads to both classes. */
function modulesIn(type: Type): string[] {
  return armsOf(type).flatMap((arm) => {
    const instance = classOf(arm);
    return instance ? [...instance.args.flatMap(modulesIn), plainName(instance.name)] : [];
  });
}
