// Path Projection: puts the steps of a path on the source. A callee stands under the line that calls it, the guards
// around each step are kept, and all other lines are folded.

import { type Body, type Span, spanOf } from "../../ril/instructions.ts";
import { bodiesOf } from "../../ril/walk.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Related } from "../diagnostics/diagnostic.ts";
import { LineIndex } from "../line-index.ts";
import { guardLines } from "./guards.ts";

export interface Mark extends Span {
  readonly path: string;
  readonly message: string;
  readonly kind: Related["kind"] | "failure";
  readonly depth: number;
}

export interface SourceLine {
  /** Counts from 1. */
  readonly line: number;
  readonly text: string;
}

/** `start` and `end` are offsets in the line's text. */
export interface Note extends Span {
  readonly kind: Mark["kind"];
  /** Its place in the order of flow, from 1; null for a condition or a declaration. */
  readonly order: number | null;
  readonly message: string;
}

export type Row =
  | ({ readonly kind: "line"; readonly notes: readonly Note[]; readonly inlined: readonly Excerpt[] } & SourceLine)
  | { readonly kind: "fold"; readonly lines: readonly SourceLine[] };

/** One method, class body or file. Its rows hold each of its lines once, in order. */
export interface Excerpt {
  readonly path: string;
  /** How many leading blanks all its lines share. */
  readonly indent: number;
  readonly rows: readonly Row[];
}

/** A mark, with those of the callee or declaration that it leads into. */
interface Branch {
  readonly mark: Mark;
  readonly order: number | null;
  readonly inner: readonly Branch[];
}

/** `marks` are in the order of flow, so those of a callee come before that of its call. */
export function project(workspace: Workspace, marks: readonly Mark[], failure: Mark): Excerpt {
  const isInFlow = ({ kind }: Mark): boolean => kind === "origin" || kind === "step";
  const flow = marks.filter(isInFlow);
  const branches: Branch[] = [];
  for (const mark of [...flow, ...marks.filter((each) => !isInFlow(each)), failure]) {
    const inner = branches.splice(branches.findLastIndex((each) => each.mark.depth <= mark.depth) + 1);
    const order = isInFlow(mark)
      ? flow.indexOf(mark) + 1
      : mark === failure && flow.length > 0
        ? flow.length + 1
        : null;
    branches.push({ mark, order, inner });
  }
  return excerptOf(workspace, new Home(workspace, failure), branches);
}

/** The innermost body around a mark, or the whole of a file that has none. Its lines count from 0. */
class Home {
  readonly path: string;
  readonly lines: LineIndex;
  readonly body: Body | undefined;
  readonly span: Span;

  constructor(workspace: Workspace, { path, start, end }: Mark) {
    const text = workspace.textOf(path) ?? "";
    const root = workspace.fileOf(path)?.root;
    this.path = path;
    this.lines = new LineIndex(text);
    this.body = root && bodiesOf(root).findLast((body) => contains(spanOf(body, 0), { start, end }));
    this.span =
      this.body && this.body !== root ? spanOf(this.body, 0) : { start: 0, end: Math.max(end, text.trimEnd().length) };
  }

  lineOf(offset: number): number {
    return this.lines.positionAt(offset).line;
  }

  /** Whether the mark is on a line of this method, or in the annotations just above it. */
  adopts(mark: Mark): boolean {
    if (mark.path !== this.path || this.body?.kind !== "method") return false;
    return contains(this.span, mark) || (mark.end <= this.span.start && this.leadsTo(mark, this.span));
  }

  /** Whether only comments and annotations lie between the mark and the definition after it. */
  leadsTo(mark: Span, definition: Span): boolean {
    for (let line = this.lineOf(mark.end) + 1; line < this.lineOf(definition.start); line++) {
      if (!/^\s*(#|(RDL\.)?type\b|pre\b|post\b)/.test(this.lines.lineText(line))) return false;
    }
    return !/^\s*def\b/.test(this.lines.lineText(this.lineOf(mark.start)));
  }
}

const contains = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

function excerptsOf(workspace: Workspace, branches: readonly Branch[]): Excerpt[] {
  const groups: { readonly home: Home; readonly branches: Branch[] }[] = [];
  for (const branch of branches.toReversed()) {
    const home = new Home(workspace, branch.mark);
    const group = groups.find(
      (each) => each.home.path === home.path && (each.home.body === home.body || each.home.adopts(branch.mark)),
    );
    if (group) group.branches.unshift(branch);
    else groups.unshift({ home, branches: [branch] });
  }
  return groups.map((group) => excerptOf(workspace, group.home, group.branches));
}

function excerptOf(workspace: Workspace, home: Home, given: readonly Branch[]): Excerpt {
  const adopted = ({ inner, ...branch }: Branch): Branch[] => [
    ...inner.filter(({ mark }) => home.adopts(mark)).flatMap(adopted),
    { ...branch, inner: inner.filter(({ mark }) => !home.adopts(mark)) },
  ];
  const branches = given.flatMap(adopted);
  const { path, lines, body, span } = home;
  const first = Math.min(home.lineOf(span.start), ...branches.map(({ mark }) => home.lineOf(mark.start)));
  const last = home.lineOf(span.end);
  const kept = new Set(body && body.kind !== "file" && body.kind !== "template" ? [home.lineOf(span.start), last] : []);
  for (const { mark } of branches) {
    for (const line of body ? guardLines(body, lines, mark) : []) kept.add(line);
    const next = body?.children.map((child) => spanOf(child, 0)).find(({ start }) => start >= mark.end);
    if (next && home.leadsTo(mark, next)) kept.add(home.lineOf(next.start));
  }
  const rows: Row[] = [];
  let folded: SourceLine[] | null = null;
  let indent = Infinity;
  for (let line = first; line <= last; line++) {
    const source = { line: line + 1, text: lines.lineText(line) };
    if (source.text.trim() !== "") indent = Math.min(indent, source.text.search(/[^ \t]/));
    const here = branches.filter(({ mark }) => home.lineOf(mark.start) === line);
    if (here.length > 0 || kept.has(line)) {
      const inlined = here.flatMap(({ inner }) => excerptsOf(workspace, inner));
      rows.push({ kind: "line", ...source, notes: here.map((branch) => noteOf(branch, lines, source)), inlined });
      folded = null;
    } else if (folded) folded.push(source);
    else {
      folded = [source];
      rows.push({ kind: "fold", lines: folded });
    }
  }
  return { path, indent: Number.isFinite(indent) ? indent : 0, rows };
}

function noteOf({ mark: { start, end, kind, message }, order }: Branch, lines: LineIndex, { text }: SourceLine): Note {
  const { character } = lines.positionAt(start);
  return { start: character, end: Math.min(text.length, character + end - start), kind, order, message };
}
