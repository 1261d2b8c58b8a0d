// Renames a local or a parameter, with the keyword at each call and the parameter's name in annotations.

import { commentsAbove } from "../../annotations/comments.ts";
import type { Method } from "../../environment/environment.ts";
import { type Span, spanOf } from "../../ril/instructions.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { type Edit, type Location, locationOf } from "../analysis.ts";
import { type EntityOf, lookUp, methodEntity, type Occurrence } from "../entities.ts";
import { codeOf, factsOfBody, locate, textOf } from "../facts.ts";
import { mentionsOf } from "../mentions.ts";
import { findOccurrences, isKeywordParameter, occurrencesOfWord, projectPaths } from "../search.ts";
import type { Task } from "../task.ts";
import { findWord, indentationAt, lineAt, overlaps, slice, stemOf } from "../text.ts";
import { topOfAnnotations } from "../type-text.ts";
import { familyOf } from "./methods.ts";
import { editsFor, placeText, Refusal } from "./plan.ts";

type Local = EntityOf<"local">;

export function* renameLocal(workspace: Workspace, entity: Local, newName: string): Task<Edit[]> {
  const { path, body, name } = entity;
  const own = factsOfBody(workspace, path, body).unit?.method;
  const [method] =
    own && body.parameters.some(({ local }) => local === entity.local) ? lookUp(workspace.environment, [own]) : [];
  const isKeyword = method && isKeywordParameter(entity);
  // An override must go on taking the same keywords.
  const methods = isKeyword
    ? lookUp(workspace.environment, familyOf(workspace.environment, [method]))
    : method
      ? [method]
      : [];
  const locals = isKeyword ? methods.flatMap((each) => keywordsOf(workspace, each, name)) : [entity];
  const occurrences: Occurrence[] = isKeyword ? yield* keysOnUnknownReceivers(workspace, methods, name) : [];
  const edits: Edit[] = [];
  for (const local of locals) {
    refuseClashes(workspace, local, newName);
    occurrences.push(...(yield* findOccurrences(workspace, local)));
    edits.push(...declarationsInBody(workspace, local).map((at) => ({ ...at, text: newName })));
  }
  for (const each of methods)
    edits.push(...namesInAnnotations(workspace, each, name, !!isKeyword).map((at) => ({ ...at, text: newName })));
  return [...editsFor(workspace, occurrences, newName), ...edits];
}

function keywordsOf(workspace: Workspace, method: Method, name: string): Local[] {
  return codeOf(workspace, method).flatMap(({ path, body }) =>
    body.parameters.flatMap(({ local, name: own }): Local[] => {
      const entity = { kind: "local", name, path, body, local } as const;
      return own === name && isKeywordParameter(entity) ? [entity] : [];
    }),
  );
}

function refuseClashes(workspace: Workspace, { path, body, name }: Local, newName: string): void {
  const { start, end } = spanOf(body, 0);
  const text = textOf(workspace, path);
  if (workspace.fileOf(path)?.problems.some((it) => it.rule === "syntax" && it.end >= start && it.start <= end)) {
    throw new Refusal(`A syntax error may hide a use of \`${name}\`.`);
  }
  if (body.locals.includes(newName)) throw new Refusal(`There is already a variable \`${newName}\` here.`);
  for (const mention of mentionsOf(body, text)) {
    if (mention.kind !== "call" || mention.call.receiver) continue;
    const at = placeText(workspace, locationOf(path, mention));
    if (mention.name === newName && text[mention.end] !== "(")
      throw new Refusal(`\`${newName}\` would hide the method that is called at ${at}.`);
    if (mention.name === "binding" || mention.name === "eval") {
      throw new Refusal(`\`${mention.name}\` at ${at} lets other code read \`${name}\` by its name.`);
    }
  }
}

/** Refuses where the keyword may be passed in a way that cannot be edited. */
function* keysOnUnknownReceivers(workspace: Workspace, methods: readonly Method[], name: string): Task<Occurrence[]> {
  const [method] = methods as [Method];
  const keys: Occurrence[] = [];
  const keysIn = ({ path, body, mention }: Occurrence): Occurrence[] =>
    (body && mention?.kind === "call" ? mentionsOf(body, textOf(workspace, path)) : []).flatMap((key) => {
      const isIt =
        key.kind === "literal" &&
        key.role === "key" &&
        key.name === name &&
        mention?.kind === "call" &&
        key.holder === mention.call;
      return isIt ? { ...locationOf(path, key), entity: null, role: "use", value: null, body, mention: key } : [];
    });
  const calls = yield* findOccurrences(workspace, methodEntity(method.name, methods));
  for (const call of calls) {
    const at = (): string => placeText(workspace, call);
    if (
      call.mention?.kind === "literal" &&
      call.mention.holder.kind === "call" &&
      call.mention.holder.args.some(({ key }) => key?.value === name)
    ) {
      throw new Refusal(`\`${name}:\` is passed by reflection at ${at()}.`);
    }
    if (call.mention?.kind !== "call") continue;
    const isSpread =
      call.mention.call.args.some(({ kind }) => kind === "doubleSplat") && call.mention.call.form !== "super";
    if (isSpread) throw new Refusal(`The call at ${at()} passes a Hash as keywords, which may hold \`${name}:\`.`);
    keys.push(...keysIn(call));
  }
  const named = yield* occurrencesOfWord(workspace, stemOf(method.name), projectPaths(workspace));
  const isKnown = ({ path, start }: Location): boolean =>
    calls.some((call) => call.path === path && call.start === start);
  const unsure = named.find(
    (it) => it.entity?.kind === "method" && it.entity.methods.length === 0 && !isKnown(it) && keysIn(it).length > 0,
  );
  if (unsure)
    throw new Refusal(
      `The receiver of \`${method.name}\` at ${placeText(workspace, unsure)} is not known, and it is given \`${name}:\`.`,
    );
  return keys;
}

/** `# @type var name: T` and `var_type :name, 'T'`. */
function declarationsInBody(workspace: Workspace, { path, body, name }: Local): Location[] {
  const text = textOf(workspace, path);
  const inChild = ({ start }: Span): boolean =>
    body.children.some((it) => spanOf(it, 0).start < start && start < spanOf(it, 0).end);
  return [...findWord(text, name, spanOf(body, 0))]
    .filter(
      (word) =>
        /(?:#\s*@type\s+var\s+|\bvar_type[ (]+[:'"])$/.test(text.slice(lineAt(text, word.start).start, word.start)) &&
        !inChild(word),
    )
    .map((word) => locationOf(path, word));
}

const TAGGED = /#\s*@(?:param|option|rbs)\s+(?:\[.*\]\s+)?[*&]*$/;

function namesInAnnotations(workspace: Workspace, method: Method, name: string, isKeyword: boolean): Location[] {
  const found = annotationsOf(workspace, method).flatMap((region) => {
    const text = textOf(workspace, region.path);
    return [...findWord(text, name, region)].flatMap((word) => {
      const line = text.slice(lineAt(text, word.start).start, word.start);
      const after = text.slice(word.end, lineAt(text, word.end).end);
      const isProse = /^\s*#(?![:|]|\s*@rbs\s+[([])/.test(line);
      const before = text.slice(region.start, word.start);
      const isLabel = /^:(?!:)/.test(after) && (isKeyword || /\bparams\s*\([^)]*$/.test(withoutGroups(before)));
      const isNamed = !isKeyword && /^\s*[,)]/.test(after) && /[\w>\]})?]\s+$/.test(line);
      const isInList = /\([^([{]*$/.test(withoutGroups(before)) && !/\)\s*\??\{[^}]*$/.test(before);
      return TAGGED.test(line) || (!isProse && isInList && (isLabel || isNamed)) ? locationOf(region.path, word) : [];
    });
  });
  return found;
}

function withoutGroups(text: string): string {
  const fewer = text.replace(/\([^()[\]{}]*\)|\[[^()[\]{}]*\]|\{[^()[\]{}]*\}/g, "");
  return fewer === text ? text : withoutGroups(fewer);
}

/** The comments and annotations above the `def`, and each signature elsewhere with the lines that continue it. */
function annotationsOf(workspace: Workspace, method: Method): Location[] {
  const defs = codeOf(workspace, method).map(({ path, body }) => locationOf(path, spanOf(body, 0)));
  const above = defs.map(({ path, start }) => {
    const file = workspace.fileOf(path);
    const top = topOfAnnotations(textOf(workspace, path), start);
    return { path, start: (file && commentsAbove(file, top)[0]?.start) ?? top, end: start };
  });
  const signatures = method.signatures
    .flatMap(({ place, maker }) => (maker ? [] : (locate(workspace, place) ?? [])))
    .filter((at) => ![...defs, ...above].some((it) => it.path === at.path && overlaps(it, at)));
  const written = signatures.map(({ path, start, end }) => {
    const text = textOf(workspace, path);
    const depth = indentationAt(text, start).length;
    let last = lineAt(text, end);
    for (
      let next = lineAt(text, text.indexOf("\n", last.end) + 1);
      next.start > last.start;
      next = lineAt(text, text.indexOf("\n", last.end) + 1)
    ) {
      if (slice(text, next).search(/\S/) <= depth && !/^\s*[|)]/.test(slice(text, next))) break;
      last = next;
    }
    return { path, start: lineAt(text, start).start, end: last.end };
  });
  return [...above, ...written];
}
