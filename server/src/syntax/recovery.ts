// Makes the most of a file with syntax errors.
//
// A parser that meets a missing `end` nests the rest of the file in the broken method. Indentation says where the
// method was meant to stop, so each broken method is parsed apart, and the rest of the file without it.

import type { Referee, SyntaxFault, Verdict } from "./referee.ts";
import type { Range, SyntaxNode, SyntaxTree } from "./tree.ts";

export interface Reading {
  readonly tree: SyntaxTree;
  /** At most one for each method, or one for the file. */
  readonly errors: readonly SyntaxFault[];
  /** Whether the text is valid outside the methods that have errors. */
  readonly isConfined: boolean;
}

interface BrokenMethod extends Range, Reading {}

const LANDMARK = /^([ \t]*)((?:[a-z_]+ )?(?=def\b))?(def|end|class|module|private|protected|public)\b(.*)/gm;
const ONE_LINE_METHOD = /\bend\s*(#.*)?$|^\s+[^\s(]+(\(.*\)\s*|\s+)=\s/;
/** Ruby reads `book.` and an `end` on the next line as a call of `end`. */
const DANGLING_DOT =
  /(?<=[\w)\]}?!"'](?:&?\.|::)[ \t\r]*)\n(?=\s*(?:end|else|elsif|when|in|rescue|ensure|if|unless|while|case|return|def)\b)/g;

/** Null if the referee cannot parse the text at all. */
export function readWithReferee(referee: Referee, source: string): Reading | null {
  const whole = referee.judge(source);
  if (whole === null) return null;
  if (whole.error === null) return { tree: whole.tree(), errors: [], isConfined: true };
  const broken = methodsByIndentation(source).flatMap((range): BrokenMethod[] => {
    const verdict = referee.judge(source, range);
    return verdict?.error ? [{ ...range, ...salvage(referee, source, range, verdict) }] : [];
  });
  return readAround(referee, source, broken) ?? salvage(referee, source, { start: 0, end: source.length }, whole);
}

/**
 * What `readWithReferee` would make of one method, in a file that is valid around it. `others` are the ranges of
 * the methods that are known to be valid. Null where only reading the whole file can tell.
 */
export function rereadMethod(
  referee: Referee,
  source: string,
  range: Range,
  others: () => readonly Range[],
): Reading | null {
  const verdict = referee.judge(source, range);
  if (verdict === null) return null;
  if (verdict.error === null) return { tree: verdict.tree(), errors: [], isConfined: true };
  const ends = new Map([...others(), range].map(({ start, end }) => [start, end]));
  const indented = methodsByIndentation(source);
  const isRegular =
    indented.every(({ start, end }) => ends.get(start) === end) && indented.some(({ start }) => start === range.start);
  // A quote that the method leaves open may be closed further down.
  return isRegular && referee.judge(source)?.error ? salvage(referee, source, range, verdict) : null;
}

function salvage(referee: Referee, source: string, range: Range, verdict: Verdict): Reading {
  const text = source.slice(range.start, range.end);
  const mended = text.replace(DANGLING_DOT, (lineBreak, at: number) =>
    /(^|\s)#(?!\{)/.test(text.slice(text.lastIndexOf("\n", at - 1) + 1, at)) ? lineBreak : ";",
  );
  const better = mended === text ? null : referee.judge(source.slice(0, range.start) + mended, range);
  return { tree: (better ?? verdict).tree(), errors: verdict.error === null ? [] : [verdict.error], isConfined: false };
}

/** Null unless the file is valid once the methods are taken out. */
function readAround(referee: Referee, source: string, broken: readonly BrokenMethod[]): Reading | null {
  if (broken.length === 0) return null;
  let masked = "";
  // An empty array of the same length holds the place of each.
  for (const { start, end } of broken)
    masked += `${source.slice(masked.length, start)}[${" ".repeat(end - start - 2)}]`;
  const verdict = referee.judge(masked + source.slice(masked.length));
  if (verdict === null || verdict.error !== null) return null;
  const { root, comments, tooDeepAt } = verdict.tree();
  // What only looked like a method, in a heredoc say, has no place in the tree and stays text.
  const grafted = broken.filter((method) => graft(root, method));
  if (grafted.length === 0) return null;
  if (grafted.length < broken.length) return readAround(referee, source, grafted);
  const allComments = [...comments, ...grafted.flatMap(({ tree }) => tree.comments)].sort((a, b) => a.start - b.start);
  return {
    tree: { root, comments: allComments, tooDeepAt },
    errors: grafted.flatMap(({ errors }) => errors),
    isConfined: true,
  };
}

function graft(parent: SyntaxNode, method: BrokenMethod): boolean {
  return parent.children.some((node, index) => {
    if (node.start > method.start || node.end <= method.start) return false;
    const definition = method.tree.root.children[0];
    if (node.type !== "array" || node.start !== method.start || definition === undefined) return graft(node, method);
    parent.children = parent.children.with(index, { ...definition, field: node.field, end: method.end });
    return true;
  });
}

/** From each outermost `def` to the `end` below it, or else to whatever must come after the method. */
function methodsByIndentation(source: string): Range[] {
  const methods: Range[] = [];
  let open: { start: number; indent: number } | null = null;
  for (const match of source.matchAll(LANDMARK)) {
    const [, blanks = "", modifier = "", word, rest = ""] = match;
    const indent = blanks.length;
    if (open !== null && indent <= open.indent) {
      const isOwnEnd = word === "end" && indent === open.indent;
      methods.push({ start: open.start, end: isOwnEnd ? match.index + indent + "end".length : match.index - 1 });
      open = null;
    }
    if (open === null && word === "def" && !ONE_LINE_METHOD.test(rest))
      open = { start: match.index + indent + modifier.length, indent };
  }
  return open === null ? methods : [...methods, { start: open.start, end: source.length }];
}
