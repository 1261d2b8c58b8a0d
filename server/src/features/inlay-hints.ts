// Inlay hints: the types of new variables, of block parameters and of results, where the code does not show them.

import type { Value } from "../check/findings.ts";
import { MAX_INLAY_HINT_LENGTH } from "../limits.ts";
import { type Body, type Span, spanOf } from "../ril/instructions.ts";
import { bodiesOf } from "../ril/walk.ts";
import { armsOf } from "../types/construct.ts";
import type { Type } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Analysis } from "./analysis.ts";
import { Notation } from "./display/notation.ts";
import { factsOfBody } from "./facts.ts";
import { isUnknown } from "./guesses.ts";
import { mentionsOf } from "./mentions.ts";
import type { Task } from "./task.ts";
import { lineAt, overlaps, touches } from "./text.ts";

export interface InlayHintKinds {
  readonly variables: boolean;
  readonly blockParameters: boolean;
  readonly results: boolean;
}

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  /** The whole type, where the label leaves some out. */
  readonly tooltip: string | null;
  readonly paddingLeft: boolean;
}

interface Typed {
  readonly offset: number;
  readonly mark: ":" | "->";
  readonly type: Type;
}

export function* inlayHintsIn(analysis: Analysis, path: string, span: Span, kinds: InlayHintKinds): Task<InlayHint[]> {
  const { workspace } = analysis;
  const file = workspace.fileOf(path);
  if (!file) return [];
  const typed: Typed[] = [];
  for (const body of bodiesOf(file.root).filter((each) => overlaps(spanOf(each, 0), span))) {
    if (kinds.variables || kinds.blockParameters) typed.push(...localsOf(workspace, path, file.text, body, kinds));
    if (kinds.results && body.kind === "method") typed.push(...resultOf(workspace, path, file.text, body));
    yield;
  }
  const notation = Notation.of(analysis, path);
  const { brief } = notation;
  return typed
    .filter(({ offset, type }) => touches(span, offset) && isTelling(type))
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, mark, type }) => {
      const [whole, short] = [notation.type(type), brief.type(type)];
      const label = short.length > MAX_INLAY_HINT_LENGTH ? `${short.slice(0, MAX_INLAY_HINT_LENGTH - 1)}…` : short;
      return { offset, label: `${mark} ${label}`, tooltip: whole === label ? null : whole, paddingLeft: mark === "->" };
    });
}

const isTelling = (type: Type): boolean =>
  !isUnknown(type) && armsOf(type).some(({ kind }) => kind !== "nil" && kind !== "any");

/** Whether the assigned expression names its own type: a literal, a cast, or `Book.new`. */
function isPlain(value: Value): boolean {
  const origin = value.origin?.kind === "assignment" ? value.origin.value.origin : value.origin;
  if (origin?.kind === "call") return origin.method.name === "initialize" || origin.method.name === "new";
  return origin?.kind === "literal" || origin?.kind === "cast" || origin?.kind === "rescue";
}

/** Each local has one hint, where it first gets a value. */
function localsOf(workspace: Workspace, path: string, text: string, body: Body, kinds: InlayHintKinds): Typed[] {
  const seen = new Set(body.parameters.map(({ local }) => local));
  const mentions = mentionsOf(body, text).filter((it) => it.kind === "parameter" || it.kind === "local");
  return mentions
    .sort((a, b) => a.start - b.start)
    .flatMap((mention): Typed[] => {
      if (seen.has(mention.local) || (mention.kind === "local" && !mention.assign)) return [];
      seen.add(mention.local);
      const isWanted = mention.kind === "parameter" ? kinds.blockParameters : kinds.variables;
      const value =
        isWanted && !mention.name.startsWith("_") && factsOfBody(workspace, path, body).at(mention.site)?.value;
      if (!value || (mention.kind === "local" && isPlain(value)) || text[mention.end] === ":") return [];
      const isAnnotated = /#: /.test(text.slice(mention.end, lineAt(text, mention.end).end));
      return isAnnotated ? [] : [{ offset: mention.end, mark: ":", type: value.type }];
    });
}

/** Only after a head that fills its line, since elsewhere the hint would stand in the middle of code. */
function resultOf(workspace: Workspace, path: string, text: string, body: Body): Typed[] {
  const method = factsOfBody(workspace, path, body).unit?.method;
  const found = method && workspace.environment.ownMethod(method.owner, method.name);
  if (!found || found.signatures.length > 0 || /^initialize$|\w=$/.test(found.name)) return [];
  const { start, end } = spanOf(body, 0);
  const last = body.parameters.at(-1);
  const afterParameters =
    last && Math.max(spanOf(body, last.site).end, last.fallback ? spanOf(body, last.fallback.value.site).end : 0);
  const from =
    afterParameters && afterParameters < end
      ? afterParameters
      : text.indexOf(body.name, start + "def".length) + body.name.length;
  const rest = /^(?::?\s*\)|\(\)|:)?(?=[ \t]*(?:#|=\s|\r?\n))/.exec(text.slice(from, end));
  const type = workspace.summaryOf(found)?.result;
  return rest && type ? [{ offset: from + rest[0].length, mark: "->", type }] : [];
}
