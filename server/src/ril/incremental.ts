// Brings a lowered file up to date after an edit, keeping all that the edit left alone.
//
// A method sees no local from outside, so its text can be parsed and lowered by itself. That is done when an edit
// lies within one method, and the method's new text is still exactly one valid definition.

import { child, type SyntaxNode, type SyntaxTree } from "../syntax/tree.ts";
import { type Body, type LoweredFile, type Span, spanOf } from "./instructions.ts";
import type { FileState } from "./lowering/builder.ts";
import { lowerBody } from "./lowering/definitions.ts";

/** Before the `def` on its line. Anything else could start a heredoc whose body lies within the method. */
const PLAIN_LINE_START = /^[\w \t]*$/;
const COMPARED_AT_ONCE = 256;

/** Null where the whole file must be lowered again. `parse` gives null for a text that has any fault. */
export function relowerMethod(
  old: LoweredFile,
  text: string,
  parse: (text: string) => SyntaxTree | null,
): LoweredFile | null {
  if (old.problems.length > 0) return null;
  const edit = changedSpan(old.text, text);
  const method = methodAround(old.root, edit);
  if (method === null) return null;
  const { start, end } = spanOf(method, 0);
  if (!PLAIN_LINE_START.test(text.slice(text.lastIndexOf("\n", start) + 1, start))) return null;
  const growth = text.length - old.text.length;
  const source = text.slice(start, end + growth);
  const tree = parse(source);
  const node = tree?.root.children[0];
  if (tree?.tooDeepAt !== null || !node || !isSameDefinition(node, source, method.name, edit.start - start))
    return null;
  const state: FileState = { source, problems: [], isInDoubt: false };
  const lowered = lowerBody(state, node, "method", method.name, method.key);
  if (state.isInDoubt || state.problems.length > 0) return null;
  const replacement = keepUnchanged(method, shifted(lowered, 0, start));
  const replace = (body: Body): Body => {
    if (body === method) return replacement;
    const whole = spanOf(body, 0);
    if (whole.start > start || whole.end < end) return shifted(body, end, growth);
    return { ...body, children: body.children.map(replace), spans: shiftedSpans(body.spans, end, growth) };
  };
  const moved = (comments: readonly Span[], by: number): Span[] =>
    comments.map((span) => ({ start: span.start + by, end: span.end + by }));
  const comments = [
    ...old.comments.filter((span) => span.start < start),
    ...moved(tree.comments, start),
    ...moved(
      old.comments.filter((span) => span.start >= end),
      growth,
    ),
  ];
  return { text, root: replace(old.root), comments, problems: [] };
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

/** Whether `node` is all of `source`, and the edit began after its name. */
function isSameDefinition(node: SyntaxNode, source: string, name: string, editStart: number): boolean {
  if ((node.type !== "method" && node.type !== "singleton_method") || node.end !== source.length) return false;
  const nameNode = child(node, "name");
  return nameNode.end <= editStart && source.slice(nameNode.start, nameNode.end) === name;
}

/** Moves every offset that is at least `from`. A body that has none stays the same object. */
function shifted(body: Body, from: number, by: number): Body {
  const spans = shiftedSpans(body.spans, from, by);
  const children = body.children.map((inner) => shifted(inner, from, by));
  const isSame = spans === body.spans && children.every((inner, index) => inner === body.children[index]);
  return isSame ? body : { ...body, children, spans };
}

function shiftedSpans(spans: readonly number[], from: number, by: number): readonly number[] {
  if (by === 0 || !spans.some((offset) => offset >= from)) return spans;
  return spans.map((offset) => (offset >= from ? offset + by : offset));
}
