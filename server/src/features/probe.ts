// Checks code that is not in the workspace: a half-typed body made whole, or an expression of our own.

import { assertionsOf } from "../annotations/assertions.ts";
import { checkBody } from "../check/check-body.ts";
import type { SiteFact, Unit } from "../check/derivation.ts";
import { makeUnit } from "../check/units.ts";
import type { Nesting } from "../environment/definitions.ts";
import { type Body, type LoweredFile, type Site, type Span, spanOf } from "../ril/instructions.ts";
import { bodiesOf } from "../ril/walk.ts";
import { attachedTo, isSingleton, type Type } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Analysis } from "./analysis.ts";
import { type Facts, factsFrom, factsOfBody } from "./facts.ts";
import { bodiesAt, mentionsAt } from "./mentions.ts";
import { lineAt } from "./text.ts";

/** A name that no program has. */
export const PLACEHOLDER = "being_typed__";

/** A checked body. Its spans are in `text`, which starts at `base` in the file. */
export interface Probe {
  readonly body: Body;
  readonly text: string;
  readonly base: number;
  readonly facts: Facts;
}

/** A superclass lies inside the span of its class, and is code of the body around that. */
function bodyAround({ root, text }: LoweredFile, offset: number): Body {
  return mentionsAt(root, text, offset)?.body ?? bodiesAt(root, offset)[0] ?? root;
}

/** The body around an offset, as it stands. */
export function presentBody(workspace: Workspace, path: string, file: LoweredFile, offset: number): Probe {
  const body = bodyAround(file, offset);
  return { body, text: file.text, base: 0, facts: factsOfBody(workspace, path, body) };
}

/** The body around `gap`, with the first of the fillers in the gap that makes it valid, or else with the first. */
export function probe(analysis: Analysis, path: string, gap: Span, fillers: readonly string[]): Probe | null {
  const { workspace, lowerer } = analysis;
  const file = workspace.fileOf(path);
  if (!file) return null;
  const around = bodiesAt(file.root, gap.start).findLast((body) => body.kind === "method");
  const method = around && spanOf(around, 0).start < gap.start && gap.end <= spanOf(around, 0).end ? around : null;
  const { start: base, end } = method ? spanOf(method, 0) : { start: 0, end: file.text.length };
  const source = method ? file.text : withoutMethods(file, gap);
  const isTemplate = file.root.kind === "template" && !method;
  const tagEnd = isTemplate && !/^(?:(?!<%)[\s\S])*%>/.test(source.slice(gap.end)) ? " %>" : "";
  const closers = closersFor(source, gap);
  const endings = closers ? [closers + tagEnd, tagEnd] : [tagEnd];

  let chosen: LoweredFile | null = null;
  for (const filler of endings.flatMap((ending) => fillers.map((each) => each + ending))) {
    const text = source.slice(base, gap.start) + filler + source.slice(gap.end, end);
    const lowered = lowerer.lower(text, isTemplate ? "erb" : "ruby");
    const isValid = !lowered.problems.some(({ rule }) => rule === "syntax");
    if (isValid || !chosen) chosen = lowered;
    if (isValid) break;
  }
  if (!chosen) return null;
  const body = bodyAround(chosen, gap.start - base);
  const chain = method ? bodiesAt(file.root, gap.start) : bodiesAt(chosen.root, gap.start);
  const keys = chain.slice(method ? 0 : chain.indexOf(body)).map(({ key }) => key);
  const unit = unitFor(workspace, path, keys);
  return { body, text: chosen.text, base, facts: check(workspace, unit, chosen, body) };
}

/** The type of an expression on an instance of `self`. */
export function typeOfExpression(
  analysis: Analysis,
  source: string,
  self: string | null,
  nesting: Nesting,
): Type | null {
  const file = analysis.lowerer.lower(source, "ruby");
  const unit = makeUnit({ code: { file: "", body: PLACEHOLDER }, self, nesting });
  const last = file.root.code.at(-1);
  return last?.kind === "jump"
    ? (check(analysis.workspace, unit, file, file.root).at(last.value.site)?.value.type ?? null)
    : null;
}

function check(workspace: Workspace, unit: Unit, file: LoweredFile, body: Body): Facts {
  const siteFacts = new Map<Site, SiteFact>();
  try {
    checkBody(workspace.world(), { unit, body, assertions: assertionsOf(file, body) }, { siteFacts });
  } catch {
    // As for a body of the workspace, the facts up to a failure still serve.
  }
  return factsFrom(unit, siteFacts);
}

/** `keys` are those of a body and the bodies around it. A `def` too broken to be loaded is one of its class. */
function unitFor(workspace: Workspace, path: string, keys: readonly string[]): Unit {
  const bodies = workspace.bodiesIn(path);
  const [own, ...outers] = keys.map((key) => bodies.find(({ body }) => body.key === key)?.roles.whole[0]);
  const outer = outers.find((unit) => unit?.self);
  const [key = ""] = keys;
  if (own && (own.self || !outer)) return own;
  const isInstanceMethod = /(^|\/)#[^/]*$/.test(key) && outer?.self && isSingleton(outer.self);
  const self = isInstanceMethod ? attachedTo(outer.self as string) : (outer?.self ?? null);
  return makeUnit({ code: { file: path, body: key }, self, nesting: outer?.nesting ?? [] });
}

/** Blanks the methods that end before the gap's line or start after it, since they are most of the work. */
function withoutMethods({ text, root }: LoweredFile, gap: Span): string {
  const line = lineAt(text, gap.start);
  let kept = "";
  for (const body of bodiesOf(root)) {
    const { start, end } = spanOf(body, 0);
    if (body.kind !== "method" || start < kept.length || (end >= line.start && start <= line.end)) continue;
    kept += `${text.slice(kept.length, start)}${"nil".padEnd(end - start)}`;
  }
  return kept + text.slice(kept.length);
}

const CLOSER: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const QUOTED = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

/** What closes the brackets that the gap's line opens before the gap, and never closes. */
function closersFor(text: string, gap: Span): string {
  const line = lineAt(text, gap.start);
  const open: { readonly closer: string; readonly isBefore: boolean }[] = [];
  const code = text.slice(line.start, line.end).replace(QUOTED, (quoted) => " ".repeat(quoted.length));
  for (const { 0: mark, index } of code.matchAll(/[()[\]{}]/g)) {
    const closer = CLOSER[mark];
    if (closer) open.push({ closer, isBefore: line.start + index < gap.start });
    else if (open.at(-1)?.closer === mark) open.pop();
  }
  return open.reduce((closers, { closer, isBefore }) => (isBefore ? closer + closers : closers), "");
}
