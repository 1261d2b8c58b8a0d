// Cuts RBS out of Ruby comments. Comment marks become blanks, so that a column still leads to its place in the file.

import type { Span } from "../../ril/instructions.ts";
import type { Type } from "../../types/type.ts";
import { attempt, type Parsed, type Scanner } from "../scanner.ts";
import { rbsScanner, readType, type TypeContext } from "./types.ts";

/** `#:`, but not rdoc's `#:nodoc:` and `#: yields:`, nor a commented-out `#:key => value`. */
export const COLON_COMMENT = /^#:(?=[ \t([{^])(?!\s*[\w-]+:(?!:))/;

/** One annotation, with the lines that continue it. */
export interface Remark {
  /** `colon` is `#:`, `tag` is `# @rbs`, and `embedded` is `# @rbs!`. */
  readonly form: "colon" | "tag" | "embedded";
  /** What follows the mark. */
  readonly text: string;
  readonly offset: number;
}

const TAG = /^#\s*@rbs(?:!|(?=\s|$))/;

/** The annotations in a run of comment lines. A line continues one if it starts with `#|` or is indented further. */
export function remarksIn(source: string, run: readonly Span[]): Remark[] {
  const remarks: Remark[] = [];
  const lines = run.map(({ start, end }) => source.slice(start, end));
  for (let index = 0; index < run.length; index++) {
    const line = lines[index] ?? "";
    const mark = (COLON_COMMENT.exec(line) ?? TAG.exec(line))?.[0];
    if (!mark) continue;
    const form = mark === "#:" ? "colon" : mark.endsWith("!") ? "embedded" : "tag";
    const indent = form === "colon" ? 2 : mark.indexOf("@");
    const offset = (run[index]?.start ?? 0) + mark.length;
    let text = line.slice(mark.length);
    for (let next = lines[index + 1]; next !== undefined; next = lines[index + 1]) {
      const depth = next.slice(1).search(/\S/) + 1;
      const isJoined = next.startsWith("#|");
      const continues = form === "colon" ? depth > indent && isUnfinished(text, next) : depth === 0 || depth > indent;
      if (!isJoined && !continues) break;
      index++;
      const markLength = isJoined ? 2 : 1;
      text = `${text}\n`.padEnd((run[index]?.start ?? 0) - offset + markLength) + next.slice(markLength);
    }
    remarks.push({ form, text, offset });
  }
  return remarks;
}

/** An indented line after a complete `#:` is prose. */
function isUnfinished(text: string, next: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[([{]/g) > count(/[)\]}]/g) || /(?:->|[|)}])\s*$/.test(text) || /^#\s*(?:\||->)/.test(next);
}

/** Parses all of `text` but a description after `--`. */
export function parseComment<T>(text: string, read: (scanner: Scanner) => T): Parsed<T> {
  return attempt(() => {
    const scanner = rbsScanner(text);
    const value = read(scanner);
    if (!scanner.sees("--")) scanner.expectEnd();
    return value;
  });
}

export function parseCommentType(text: string, context: TypeContext): Parsed<Type> {
  return parseComment(text, (scanner) => readType(scanner, context));
}
