// The least of a file that must be read again to know what a name being typed can be.

import { type Body, type LoweredFile, type Span, spanOf } from "../ril/instructions.ts";
import { bodiesOf } from "../ril/walk.ts";
import { bodiesAt, mentionsOf } from "./mentions.ts";
import { indentationAt, lineAt, overlaps, slice } from "./text.ts";

export interface Excerpt {
  /** The text on each side of the gap. */
  readonly before: string;
  readonly after: string;
  /** The bodies of the file around the excerpt, innermost first. A method's own is among them. */
  readonly around: readonly Body[];
}

/** A method sees no local from outside, and nor does a statement of a class that has none. */
export function excerptAround(file: LoweredFile, gap: Span): Excerpt {
  const { text, root } = file;
  const chain = bodiesAt(root, gap.start).filter(
    (it) => spanOf(it, 0).start < gap.start && gap.end <= spanOf(it, 0).end,
  );
  const method = chain.findLast(({ kind }) => kind === "method");
  const [inner] = chain;
  const part = method ? spanOf(method, 0) : inner && inner !== root && statementAround(text, inner, gap);
  if (part) {
    const around = chain.slice(method ? chain.indexOf(method) : 0);
    return { before: text.slice(part.start, gap.start), after: text.slice(gap.end, part.end), around };
  }
  const line = lineAt(text, gap.start);
  const others = bodiesOf(root).flatMap((body) =>
    body === root || overlaps(spanOf(body, 0), line) ? [] : spanOf(body, 0),
  );
  const without = (from: number, to: number): string => {
    let [kept, at] = ["", from];
    for (const { start, end } of others) {
      if (start >= at && end <= to) [kept, at] = [`${kept}${text.slice(at, start)}nil`, end];
    }
    return kept + text.slice(at, to);
  };
  return { before: without(0, gap.start), after: without(gap.end, text.length), around: [] };
}

const CLOSING_LINE = /^\s*(?:[)\]}]|(?:end|else|elsif|when|rescue|ensure)\b)/;

/** Goes by indentation, since the statement may be half typed. Null where that cannot tell. */
function statementAround(text: string, body: Body, gap: Span): Span | null {
  const whole = spanOf(body, 0);
  const depth = /\n([ \t]*)\S/.exec(slice(text, whole))?.[1]?.length ?? 0;
  const continues = (line: Span): boolean => {
    const source = slice(text, line);
    const indent = source.search(/\S/);
    return indent < 0 || indent > depth || (indent === depth && CLOSING_LINE.test(source));
  };
  let first = lineAt(text, gap.start);
  let last = first;
  const isBlank = slice(text, first).trim() === "" && gap.start - first.start <= depth;
  while (!isBlank && first.start > whole.start && continues(first)) first = lineAt(text, first.start - 1);
  for (let at = text.indexOf("\n", last.end) + 1; at > 0 && at < whole.end; at = text.indexOf("\n", at) + 1) {
    if (!continues(lineAt(text, at))) break;
    last = lineAt(text, at);
  }
  const hasLocals = mentionsOf(body, text).some(
    (it) => it.kind === "local" && it.assign && it.start < first.start && indentationAt(text, it.start).length <= depth,
  );
  const isMember = first.start > whole.start && depth > indentationAt(text, whole.start).length;
  return isMember && !hasLocals ? { start: first.start, end: last.end } : null;
}

const CLOSER: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const QUOTED = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g;

/** What closes the brackets that the gap's line opens before the gap, and never closes. */
export function closersFor(text: string, gap: Span): string {
  const line = lineAt(text, gap.start);
  const open: { readonly closer: string; readonly isBefore: boolean }[] = [];
  const code = slice(text, line).replace(QUOTED, (quoted) => " ".repeat(quoted.length));
  for (const { 0: mark, index } of code.matchAll(/[()[\]{}]/g)) {
    const closer = CLOSER[mark];
    if (closer) open.push({ closer, isBefore: line.start + index < gap.start });
    else if (open.at(-1)?.closer === mark) open.pop();
  }
  return open.reduce((closers, { closer, isBefore }) => (isBefore ? closer + closers : closers), "");
}
