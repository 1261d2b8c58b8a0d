// Brings a lowered file up to date after an edit, keeping all that the edit left alone.
//
// A method sees no local from outside, so its text can be parsed and lowered by itself. That is done when an edit
// lies within one method, and the method's new text is still one definition of that name.

import { child, type SyntaxNode, type SyntaxTree } from "../syntax/tree.ts";
import { type Body, type FileProblem, type LoweredFile, type Span, spanOf } from "./instructions.ts";
import type { FileState } from "./lowering/builder.ts";
import { lowerBody } from "./lowering/definitions.ts";
import { bodiesOf } from "./walk.ts";

/** Before the `def` on its line. Anything else could start a heredoc whose body lies within the method. */
const PLAIN_LINE_START = /^[\w \t]*$/;
const COMPARED_AT_ONCE = 256;

/** A method's new text, parsed. The offsets of `tree` are in `source`, which starts at `base` in the file. */
export interface MethodReading {
  readonly tree: SyntaxTree;
  readonly source: string;
  readonly base: number;
  readonly problems: readonly FileProblem[];
  readonly isRefereed: boolean;
}

/** `others` gives where the file's other methods now are. */
export type MethodReader = (method: Span, others: () => readonly Span[]) => MethodReading | null;

/** Null where the whole file must be lowered again. */
export function relowerMethod(old: LoweredFile, text: string, read: MethodReader): LoweredFile | null {
  const edit = changedSpan(old.text, text);
  const method = methodAround(old.root, edit);
  if (method === null) return null;
  const { start, end } = spanOf(method, 0);
  if (old.problems.some((problem) => problem.start < start || problem.end > end)) return null;
  if (!PLAIN_LINE_START.test(text.slice(text.lastIndexOf("\n", start) + 1, start))) return null;
  const growth = text.length - old.text.length;
  const others = (): Span[] =>
    bodiesOf(old.root)
      .filter((body) => body.kind === "method" && body !== method)
      .map((body) => spanOf(shifted(body, end, growth), 0));
  const reading = read({ start, end: end + growth }, others);
  const node = reading?.tree.root.children[0];
  if (!reading || !node || reading.tree.tooDeepAt !== null || !isSameDefinition(node, reading, method, edit))
    return null;
  const { tree, source, base } = reading;
  const whole = { ...node, end: end + growth - base };
  if (node.end !== whole.end && reading.problems.length === 0) return null;
  const state: FileState = { source, problems: [], isInDoubt: false };
  const lowered = lowerBody(state, whole, "method", method.name, method.key);
  if ((state.isInDoubt && !reading.isRefereed) || state.problems.length > 0) return null;
  const replacement = keepUnchanged(method, shifted(lowered, 0, base));
  const replace = (body: Body): Body => {
    if (body === method) return replacement;
    const span = spanOf(body, 0);
    if (span.start > start || span.end < end) return shifted(body, end, growth);
    return { ...body, children: body.children.map(replace), spans: shiftedSpans(body.spans, end, growth) };
  };
  const moved = (comments: readonly Span[], by: number): Span[] =>
    comments.map((span) => ({ start: span.start + by, end: span.end + by }));
  const comments = [
    ...old.comments.filter((span) => span.start < start),
    ...moved(tree.comments, base),
    ...moved(
      old.comments.filter((span) => span.start >= end),
      growth,
    ),
  ];
  return { text, root: replace(old.root), comments, problems: reading.problems };
}

/** `fresh`, with the code of `old` wherever it is the same, so that what is cached for that code stays valid. */
export function keepUnchanged(old: Body, fresh: Body): Body {
  const earlier = new Map(old.children.map((body) => [body.key, body]));
  const children = fresh.children.map((body) => {
    const before = earlier.get(body.key);
    return before === undefined ? body : keepUnchanged(before, body);
  });
  if (old.hash !== fresh.hash) return { ...fresh, children };
  return { ...fresh, parameters: old.parameters, locals: old.locals, code: old.code, children };
}

/** The part of `before` that was replaced. */
function changedSpan(before: string, after: string): Span {
  const most = Math.min(before.length, after.length);
  let start = 0;
  let kept = 0;
  for (const step of [COMPARED_AT_ONCE, 1]) {
    while (start + step <= most && before.slice(start, start + step) === after.slice(start, start + step))
      start += step;
  }
  const tail = (text: string, step: number): string => text.slice(text.length - kept - step, text.length - kept);
  for (const step of [COMPARED_AT_ONCE, 1]) {
    while (start + kept + step <= most && tail(before, step) === tail(after, step)) kept += step;
  }
  return { start, end: before.length - kept };
}

/** The outermost one. */
function methodAround(body: Body, edit: Span): Body | null {
  const inner = body.children.find(({ spans }) => (spans[0] as number) < edit.start && edit.end < (spans[1] as number));
  if (inner === undefined) return null;
  return inner.kind === "method" ? inner : methodAround(inner, edit);
}

/** Whether `node` still defines `method`, because the edit began after its name. */
function isSameDefinition(node: SyntaxNode, { source, base }: MethodReading, method: Body, edit: Span): boolean {
  if (node.type !== "method" && node.type !== "singleton_method") return false;
  const name = child(node, "name");
  return base + name.end <= edit.start && source.slice(name.start, name.end) === method.name;
}

/** Moves every offset that is at least `from`. A body that has none stays the same object. */
function shifted(body: Body, from: number, by: number): Body {
  const spans = shiftedSpans(body.spans, from, by);
  const children = body.children.map((inner) => shifted(inner, from, by));
  const isSame = spans === body.spans && children.every((inner, index) => inner === body.children[index]);
  return isSame ? body : { ...body, children, spans };
}

function shiftedSpans(spans: readonly number[], from: number, by: number): readonly number[] {
  let moved: number[] | null = null;
  for (let index = 0; by !== 0 && index < spans.length; index++) {
    const offset = spans[index] as number;
    if (offset < from) continue;
    moved ??= spans.slice();
    moved[index] = offset + by;
  }
  return moved ?? spans;
}
