// The lines that say under which tests, loops and blocks a step runs.

import { type Body, type Instruction, NO_SITE, type Site, type Span, spanOf } from "../../ril/instructions.ts";
import { operandsOf, testsOf, walk } from "../../ril/walk.ts";
import type { LineIndex } from "../line-index.ts";

const KEYWORD = /^\s*(?:<%-?\s*)?(begin|else|elsif|when|in|rescue|ensure|end)\b/;

const isConstruct = (each: Instruction): boolean =>
  each.kind === "if" || each.kind === "loop" || each.kind === "try" || (each.kind === "call" && each.block !== null);

/** Of each construct around the step: its first and last line, its tests, and its clauses up to the step. From 0. */
export function guardLines(body: Body, lines: LineIndex, step: Span): number[] {
  const lineOf = (offset: number): number => lines.positionAt(offset).line;
  const keywordOn = (line: number): string | undefined => KEYWORD.exec(lines.lineText(line))?.[1];
  const indentOf = (line: number): number => lines.lineText(line).search(/\S/);
  const [top, bottom] = [lineOf(spanOf(body, 0).start), lineOf(spanOf(body, 0).end)];

  /** The site of an `if` is its head, and that of a `begin` its first clause, so their ends are found in the text. */
  const extentOf = (construct: Instruction): { readonly first: number; readonly last: number } => {
    const { start, end } = hullOf(body, construct);
    const own = spanOf(body, construct.site);
    let [first, last] = [lineOf(start), lineOf(end)];
    if (own.start === start && own.end === end) return { first, last };
    const head = lineOf(own.start);
    const isBeside = (line: number, keyword: string): boolean =>
      keywordOn(line) === keyword && indentOf(line) <= indentOf(head);
    if (construct.kind === "try") first = range(top, first).findLast((line) => isBeside(line, "begin")) ?? top;
    if (first < last) last = range(last, bottom).find((line) => isBeside(line, "end")) ?? last;
    return { first, last };
  };

  const kept: number[] = [];
  const inner = new Set<number>();
  let outermost = lineOf(step.start);
  walk(body, (construct) => {
    if (!isConstruct(construct) || construct.site === NO_SITE) return;
    const { first, last } = extentOf(construct);
    if (lineOf(step.start) < first) return;
    if (lineOf(step.start) > last) {
      for (const line of range(first, last)) inner.add(line);
      return;
    }
    outermost = Math.min(outermost, first);
    kept.push(first, last);
    if (construct.kind === "call" && construct.block) kept.push(lineOf(spanOf(body, construct.block.site).start));
    if (construct.kind !== "if" && construct.kind !== "loop") return;
    for (const { value } of testsOf(construct.condition)) {
      const test = spanOf(body, value.site);
      if (value.site !== NO_SITE) kept.push(...range(lineOf(test.start), lineOf(test.end)));
    }
  });
  return [...kept, ...range(outermost, lineOf(step.start)).filter((line) => keywordOn(line) && !inner.has(line))];
}

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** From the first to the last of all that the instruction holds. */
function hullOf(body: Body, construct: Instruction): Span {
  let { start, end } = spanOf(body, construct.site);
  if (construct.kind === "call" || construct.kind === "loop") return { start, end };
  const add = (site: Site): void => {
    if (site === NO_SITE || site === 0) return;
    start = Math.min(start, spanOf(body, site).start);
    end = Math.max(end, spanOf(body, site).end);
  };
  walk({ parameters: [], code: [construct] }, (each) => {
    add(each.site);
    for (const { site } of operandsOf(each)) add(site);
  });
  return { start, end };
}
