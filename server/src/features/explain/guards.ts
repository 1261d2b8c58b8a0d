// The lines that say under which tests, loops and blocks a step runs.

import { type Body, type Instruction, NO_SITE, type Site, type Span, spanOf } from "../../ril/instructions.ts";
import { testsOf, walk } from "../../ril/walk.ts";
import type { LineIndex } from "../line-index.ts";

const CLAUSE = /^\s*(<%-?\s*)?(else|elsif|when|in|rescue|ensure)\b/;

function siteOf(instruction: Instruction): Site {
  if (instruction.kind === "call") return instruction.block ? instruction.site : NO_SITE;
  return instruction.kind === "if" || instruction.kind === "loop" || instruction.kind === "try"
    ? instruction.site
    : NO_SITE;
}

/** Of each construct around the step: its first and last line, its tests, and its clauses up to the step. From 0. */
export function guardLines(body: Body, lines: LineIndex, step: Span): number[] {
  const lineOf = (offset: number): number => lines.positionAt(offset).line;
  const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, at) => from + at);
  const around: Span[] = [];
  const beside: Span[] = [];
  const kept: number[] = [];
  walk(body, (instruction) => {
    if (siteOf(instruction) === NO_SITE) return;
    const span = spanOf(body, siteOf(instruction));
    const isAround = span.start <= step.start && step.end <= span.end;
    (isAround ? around : beside).push(span);
    if (!isAround) return;
    kept.push(lineOf(span.start), lineOf(span.end));
    if (instruction.kind === "call" && instruction.block) kept.push(lineOf(spanOf(body, instruction.block.site).start));
    if (instruction.kind !== "if" && instruction.kind !== "loop") return;
    for (const { value } of testsOf(instruction.condition)) {
      const test = spanOf(body, value.site);
      if (value.site !== NO_SITE && (test.start <= step.start || instruction.kind === "loop" || test.end === span.end))
        kept.push(...range(lineOf(test.start), lineOf(test.end)));
    }
  });
  const clauses = range(Math.min(lineOf(step.start), ...around.map(({ start }) => lineOf(start))), lineOf(step.start));
  const isInner = (line: number): boolean =>
    beside.some(({ start, end }) => lineOf(start) < line && line < lineOf(end));
  return [...kept, ...clauses.filter((line) => CLAUSE.test(lines.lineText(line)) && !isInner(line))];
}
