// Spans, lines and words of source text.

import type { Span } from "../ril/instructions.ts";

/** Ruby takes every character beyond ASCII for a letter. */
const LETTER = "[\\w\\u0080-\\uffff]";

const IS_LETTER = new RegExp(LETTER);
const IDENTIFIER = new RegExp(`^(?!\\d)${LETTER}+[?!=]?$`);

/** A cursor at either end counts as inside. */
export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;
export const overlaps = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;
export const lengthOf = ({ start, end }: Span): number => end - start;
export const slice = (text: string, { start, end }: Span): string => text.slice(start, end);

export const isConstantName = (name: string): boolean => /^\p{Lu}/u.test(name);
export const isIdentifier = (name: string): boolean => IDENTIFIER.test(name);

/** The line around `offset`, without its line break. */
export function lineAt(text: string, offset: number): Span {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const next = text.indexOf("\n", offset);
  return { start, end: next < 0 ? text.length : next - (next > start && text[next - 1] === "\r" ? 1 : 0) };
}

export const lineBreakOf = (text: string): string => (text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n");

export function indentationAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(slice(text, lineAt(text, offset)))?.[0] ?? "";
}

/** The name around `offset`, with its `@` or `$`. It is empty where there is none. */
export function wordAt(text: string, offset: number): Span {
  let start = offset;
  let end = offset;
  while (IS_LETTER.test(text[start - 1] ?? "")) start--;
  if (start === offset) while (text[end] === "@" || text[end] === "$") end++;
  while (IS_LETTER.test(text[end] ?? "")) end++;
  while (text[start - 1] === "@" || text[start - 1] === "$") start--;
  return { start, end };
}

/** A method's name as a call spells it: a setter has no `=`, and a unary operator no `@`. */
export function stemOf(name: string): string {
  if (name.startsWith("[]")) return "[";
  return isIdentifier(name) ? name.replace(/=$/, "") : name.replace(/(?<=.)@$/, "");
}

/** Where `word` stands whole in the text, or in a part of it. */
export function* findWord(text: string, word: string, within: Span = { start: 0, end: text.length }): Generator<Span> {
  if (word === "") return;
  const joins = (inside: string | undefined, outside: string | undefined): boolean =>
    IS_LETTER.test(inside ?? "") && IS_LETTER.test(outside ?? "");
  for (let start = text.indexOf(word, within.start); start >= 0; start = text.indexOf(word, start + 1)) {
    const end = start + word.length;
    if (end > within.end) return;
    if (!joins(word[0], text[start - 1]) && !joins(word.at(-1), text[end])) yield { start, end };
  }
}

/** Null if the letters of `query` are not all in `name`, in order. Else a rank: the lower, the closer. */
export function matchRank(query: string, name: string): number | null {
  if (name.startsWith(query)) return name === query ? 0 : 1;
  const [wanted, given] = [query.toLowerCase(), name.toLowerCase()];
  if (given.includes(wanted)) return given.startsWith(wanted) ? 2 : 3;
  let next = 0;
  for (const letter of wanted) {
    next = given.indexOf(letter, next) + 1;
    if (next === 0) return null;
  }
  return 4;
}

/** Counts from 1. */
export function lineNumberAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export const KEYWORDS = [
  ...["__FILE__", "__LINE__", "alias", "and", "begin", "break", "case", "class", "def", "defined?", "do", "else"],
  ...["elsif", "end", "ensure", "false", "for", "if", "in", "module", "next", "nil", "not", "or", "redo", "rescue"],
  ...["retry", "return", "self", "super", "then", "true", "undef", "unless", "until", "when", "while", "yield"],
];

export const isKeyword = (name: string): boolean => KEYWORDS.includes(name);
