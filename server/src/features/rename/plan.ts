// What the kinds of rename share: the edits for occurrences, and the refusal.

import type { Body } from "../../ril/instructions.ts";
import { walk } from "../../ril/walk.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Edit, Location } from "../analysis.ts";
import { linkAt } from "../display/cards.ts";
import type { Occurrence } from "../entities.ts";
import { textOf } from "../facts.ts";
import { mentionsOf } from "../mentions.ts";
import { projectPaths } from "../search.ts";
import { slice, stemOf } from "../text.ts";

export interface Move {
  readonly from: string;
  readonly to: string;
}

export interface Plan {
  readonly edits: readonly Edit[];
  /** Files to rename, after the edits. */
  readonly moves: readonly Move[];
}

/** The message is one sentence for the user. */
export class Refusal extends Error {}

export const placeText = (workspace: Workspace, location: Location): string => linkAt(workspace, location).text;

/** `{ name: }` is both a key and a value. Where only one of them is renamed, the other is spelled out. */
export function editsFor(workspace: Workspace, occurrences: readonly Occurrence[], newName: string): Edit[] {
  const byPlace = new Map<string, Occurrence[]>();
  for (const each of occurrences) {
    const key = `${each.path} ${each.start}`;
    byPlace.set(key, [...(byPlace.get(key) ?? []), each]);
  }
  return [...byPlace.values()].map((here): Edit => {
    const { path, start, body, entity, mention } = here[0] as Occurrence;
    const text = textOf(workspace, path);
    const old = stemOf(entity?.name ?? mention?.name ?? "");
    const end = start + old.length;
    if (slice(text, { start, end }) !== old) {
      throw new Refusal(`\`${old}\` is spelled in another way at ${placeText(workspace, { path, start, end })}.`);
    }
    const isKey = (it: Occurrence["mention"]): boolean => it?.kind === "literal" && it.role === "key";
    const together = body && text[end] === ":" ? mentionsOf(body, text).filter((it) => it.start === start) : [];
    const [renamesKey, renamesValue] = [here.some((it) => isKey(it.mention)), here.some((it) => !isKey(it.mention))];
    if (!together.some(isKey) || together.every(isKey) || (renamesKey && renamesValue)) {
      return { path, start, end, text: newName };
    }
    return { path, start, end: end + 1, text: renamesKey ? `${newName}: ${old}` : `${old}: ${newName}` };
  });
}

/** Whether the body makes one of these calls with a name that it computes. */
export function reflects(body: Body, isReflection: (name: string) => boolean): boolean {
  let found = false;
  walk(body, (call) => {
    const kind = call.kind === "call" && isReflection(call.name) && (call.args[0]?.value ?? call.receiver)?.kind;
    found ||= kind === "local" || kind === "temp";
  });
  return found;
}

/** Code in a string has no places to edit, and a file with a syntax error may hide a use. */
export function refuseWhereUnseen(workspace: Workspace, name: string): void {
  for (const path of projectPaths(workspace)) {
    const file = workspace.fileOf(path);
    if (file?.problems.some(({ rule }) => rule === "syntax") && file.text.includes(name)) {
      throw new Refusal(`${path} has a syntax error, which may hide a use of \`${name}\`.`);
    }
    for (const code of workspace.loader.generatedBodiesOf(path)) {
      const body = workspace.bodyAt(code)?.body;
      if (!body) continue;
      walk(body, (step) => {
        if ("name" in step && stemOf(step.name) === name) {
          throw new Refusal(`\`${name}\` is used by code that ${path} evaluates from a string.`);
        }
      });
    }
  }
}
