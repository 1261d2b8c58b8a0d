// Rename. It changes every name that means the same thing, or refuses and says why that is not safe.

import type { Span } from "../../ril/instructions.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { distinct } from "../analysis.ts";
import { guessAtSymbol } from "../definition.ts";
import type { Entity } from "../entities.ts";
import { textOf } from "../facts.ts";
import { type Mention, mentionsOf } from "../mentions.ts";
import { occurrencesAt } from "../occurrences.ts";
import type { Task } from "../task.ts";
import { isConstantName, isIdentifier, isKeyword, stemOf } from "../text.ts";
import { refuseUnlessOwnConstant, renameConstant, renameTypeAlias } from "./constants.ts";
import { renameLocal } from "./locals.ts";
import { renamableMethods, renameMethod } from "./methods.ts";
import { type Plan, Refusal } from "./plan.ts";
import { attributeOf, renameVariable } from "./variables.ts";

export type { Move, Plan } from "./plan.ts";

export interface Refused {
  readonly refusal: string;
}

function refused(error: unknown): Refused {
  if (error instanceof Refusal) return { refusal: error.message };
  throw error;
}

/** The name to change, or a reason that is plain without searching the project. */
export function prepareRename(
  workspace: Workspace,
  path: string,
  offset: number,
): (Span & { readonly name: string }) | Refused {
  try {
    const { entity, start } = subjectAt(workspace, path, offset);
    if (entity.kind === "method") renamableMethods(workspace, entity);
    if (entity.kind === "constant") refuseUnlessOwnConstant(workspace, entity);
    const name = stemOf(entity.name);
    return { start, end: start + name.length, name };
  } catch (error) {
    return refused(error);
  }
}

export function* renameAt(workspace: Workspace, path: string, offset: number, newName: string): Task<Plan | Refused> {
  try {
    const { entity } = subjectAt(workspace, path, offset);
    const name = validName(entity, newName.trim());
    if (name === stemOf(entity.name)) return { edits: [], moves: [] };
    const { edits, moves } = yield* planFor(workspace, entity, name);
    return { edits: distinct(edits), moves };
  } catch (error) {
    return refused(error);
  }
}

function subjectAt(
  workspace: Workspace,
  path: string,
  offset: number,
): { readonly entity: Entity; readonly start: number } {
  const occurrences = occurrencesAt(workspace, path, offset);
  const occurrence = occurrences.find(({ entity }) => entity) ?? occurrences[0];
  const entity = occurrence && (occurrence.entity ?? guessAtSymbol(workspace, occurrence));
  if (!entity || !workspace.textOf(path)?.startsWith(stemOf(entity.name), occurrence.start)) {
    throw new Refusal("There is no name here that can be renamed.");
  }
  const mentions = entity.kind === "local" ? mentionsOf(entity.body, textOf(workspace, entity.path)) : [];
  const isGiven = (it: Mention): boolean =>
    it.name === entity.name && (it.kind === "parameter" || (it.kind === "local" && !!it.assign));
  if (entity.kind === "local" && /^(?:_\d|it)$/.test(entity.name) && !mentions.some(isGiven)) {
    throw new Refusal(`Ruby itself names the parameter \`${entity.name}\`.`);
  }
  return { entity, start: occurrence.start };
}

/** A variable may be given without its `@`. */
function validName(entity: Entity, given: string): string {
  const sigil = /^(?:@@?|[$%])/.exec(entity.name)?.[0] ?? "";
  const name = entity.kind === "method" ? stemOf(given) : given.startsWith(sigil) ? given.slice(sigil.length) : given;
  const isWord = isIdentifier(name) && (entity.kind === "method" || !/[?!=]$/.test(name));
  const isCased = sigil !== "" || isConstantName(name) === isConstantName(entity.name);
  if (isWord && isCased && (sigil !== "" || !isKeyword(name))) return sigil + name;
  const what = {
    local: "a local variable",
    variable: "this variable",
    constant: "a constant",
    typeAlias: "this type",
    method: "a method",
  };
  throw new Refusal(`\`${given}\` cannot be the name of ${what[entity.kind]}.`);
}

function* planFor(workspace: Workspace, entity: Entity, name: string): Task<Plan> {
  switch (entity.kind) {
    case "local":
      return { edits: yield* renameLocal(workspace, entity, name), moves: [] };
    case "method":
      return { edits: yield* renameMethod(workspace, entity, name), moves: [] };
    case "variable": {
      const attribute = attributeOf(workspace, entity);
      const renaming = attribute
        ? renameMethod(workspace, attribute, name.replace(/^@+/, ""))
        : renameVariable(workspace, entity, name);
      return { edits: yield* renaming, moves: [] };
    }
    case "constant":
      return yield* renameConstant(workspace, entity, name);
    case "typeAlias":
      return yield* renameTypeAlias(workspace, entity, name);
  }
}
