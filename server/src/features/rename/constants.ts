// Renames a class, a module, another constant or a type alias, and the file that Rails would load it from.

import { underscore } from "inflected";
import { qualified } from "../../environment/definitions.ts";
import { attachedClassOf } from "../../types/classes.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { definitionsOf, placesOfConstant } from "../definition.ts";
import { type EntityOf, isInProject, type Occurrence } from "../entities.ts";
import { factsOfBody } from "../facts.ts";
import { findOccurrences, occurrencesOfWord, projectPaths } from "../search.ts";
import type { Task } from "../task.ts";
import { editsFor, type Move, type Plan, placeText, Refusal, reflects, refuseWhereUnseen } from "./plan.ts";

type Constant = EntityOf<"constant">;

const CONVENTIONS = [
  ["ActiveRecord::Base", "its table, its associations and the `type` stored in rows"],
  ["ActiveRecord::Migration", "its migration"],
  ["ActionController::Base", "its routes and its templates"],
  ["ActionController::API", "its routes"],
  ["ActionMailer::Base", "its templates"],
] as const;
const NAMES_A_CONSTANT =
  /^(?:const_(?:get|set|defined\?)|autoload|(?:private|public|deprecate)_constant|remove_const|(?:safe_)?constantize)$/;

export function refuseUnlessOwnConstant(workspace: Workspace, entity: Constant): void {
  const { environment } = workspace;
  const path = qualified(entity.owner, entity.name);
  const places = placesOfConstant(workspace, entity);
  const isBundled =
    environment.library.hasModule(path) ||
    environment.ownConstant(entity.owner, entity.name)?.assignments.some((it) => !isInProject(it));
  if (isBundled || places.length === 0 || places.some((it) => it.path.startsWith("gem:"))) {
    throw new Refusal(`\`${path}\` is not defined in this project.`);
  }
  const convention =
    entity.module === path && CONVENTIONS.find(([base]) => environment.ancestorsOf(path).includes(base));
  if (convention) throw new Refusal(`Rails goes by the name \`${path}\` for ${convention[1]}.`);
}

export function* renameConstant(workspace: Workspace, entity: Constant, newName: string): Task<Plan> {
  const { environment } = workspace;
  const { name, owner } = entity;
  refuseUnlessOwnConstant(workspace, entity);
  refuseWhereUnseen(workspace, name);
  if (environment.ownConstant(owner, newName))
    throw new Refusal(`There is already a \`${qualified(owner, newName)}\`.`);
  const found = yield* occurrencesOfWord(workspace, name, projectPaths(workspace));
  const occurrences = found.filter(
    ({ entity: it }) => it?.kind === "constant" && it.name === name && it.owner === owner,
  );
  for (const { path, body, mention, ...span } of occurrences) {
    const isBare = mention?.kind === "access" && mention.access.scope === null;
    const other = body && isBare && environment.resolveConstant(factsOfBody(workspace, path, body).nesting, newName);
    if (other)
      throw new Refusal(
        `\`${newName}\` already means \`${qualified(other.owner, newName)}\` at ${placeText(workspace, { path, ...span })}.`,
      );
  }
  const inStrings = found.flatMap((it) => (it.entity ? [] : spelledIn(workspace, it, entity)));
  return {
    edits: editsFor(workspace, [...occurrences, ...inStrings], newName),
    moves: movesFor(workspace, entity, newName),
  };
}

/** The name inside `class_name: "A::B"` or `const_get(:B)`. Refuses where it cannot be told what is meant. */
function spelledIn(workspace: Workspace, occurrence: Occurrence, entity: Constant): Occurrence[] {
  const { path, body, mention } = occurrence;
  const at = (): string => placeText(workspace, occurrence);
  if (mention?.kind === "access" && mention.access.scope !== null && mention.name === entity.name) {
    throw new Refusal(`It is not known whose \`${entity.name}\` is meant at ${at()}.`);
  }
  if (!body || mention?.kind !== "literal" || !/^[\p{L}\p{N}_:]+$/u.test(mention.name)) return [];
  const parts = mention.name.split("::");
  const prefix = parts.slice(0, parts.indexOf(entity.name) + 1).join("::");
  const { holder, operand } = mention;
  const facts = factsOfBody(workspace, path, body);
  const receiver = holder.kind === "call" && holder.receiver && facts.at(holder.receiver.site)?.value.type;
  const scope = receiver && attachedClassOf(receiver);
  const nesting = scope ? [scope] : holder.kind === "call" && holder.receiver === operand ? [] : facts.nesting;
  const meant = prefix && workspace.environment.resolvePath(nesting, prefix);
  const key = holder.kind === "call" ? holder.args.find(({ value }) => value === operand)?.key?.value : undefined;
  const isReflection = holder.kind === "call" && (NAMES_A_CONSTANT.test(holder.name) || key === "class_name");
  const isIt = meant && meant.owner === entity.owner;
  if (isReflection && isIt)
    return [{ ...occurrence, start: occurrence.start + prefix.length - entity.name.length, entity }];
  if (prefix && (isIt || !meant) && (isReflection || reflects(body, (name) => NAMES_A_CONSTANT.test(name)))) {
    throw new Refusal(`\`${mention.name}\` at ${at()} may or may not name this constant.`);
  }
  return [];
}

/** Under `app`, Rails loads a constant from the file and the folder that have its name. */
function movesFor(workspace: Workspace, { owner, name }: Constant, newName: string): Move[] {
  const [from, to] = [name, newName].map((each) => underscore(qualified(owner, each)));
  const autoloaded = new RegExp(
    `^((?:.*/)?app/[^/]+/(?:concerns/)?)${from?.replace(/[^\w/]/g, "\\$&")}(\\.rb|/.*\\.rb)$`,
  );
  const paths = workspace.paths();
  const moves = paths
    .filter((path) => autoloaded.test(path))
    .map((path) => ({ from: path, to: path.replace(autoloaded, `$1${to}$2`) }));
  const blocked = moves.find((move) => move.to !== move.from && paths.includes(move.to));
  if (blocked) throw new Refusal(`Rails would look for it in ${blocked.to}, which exists already.`);
  return moves.filter((move) => move.to !== move.from);
}

export function* renameTypeAlias(workspace: Workspace, entity: EntityOf<"typeAlias">, newName: string): Task<Plan> {
  if ((yield* definitionsOf(workspace, entity)).length === 0)
    throw new Refusal(`\`${entity.name}\` is not defined in this project.`);
  if (workspace.environment.ownTypeAlias(entity.owner, newName))
    throw new Refusal(`There is already a type \`${newName}\`.`);
  return { edits: editsFor(workspace, yield* findOccurrences(workspace, entity), newName), moves: [] };
}
