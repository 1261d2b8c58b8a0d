// A cursor over the text of an annotation, shared by the parsers of every notation.

import { MAX_ANNOTATION_DEPTH } from "../limits.ts";
import type { Span } from "../ril/instructions.ts";

export interface ParseError {
  readonly message: string;
  /** UTF-16 units from the start of the parsed text, counting from 0. */
  readonly column: number;
}

export type Parsed<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: ParseError };

/** Unwinds a parser. It is no `Error`, because a stack trace would cost more than the parse. */
class Failure {
  constructor(readonly error: ParseError) {}
}

/** Runs a parser, and turns its failure into a value. */
export function attempt<T>(parse: () => T): Parsed<T> {
  try {
    return { ok: true, value: parse() };
  } catch (thrown) {
    if (thrown instanceof Failure) return { ok: false, error: thrown.error };
    throw thrown;
  }
}

export function failAt(column: number, message: string): never {
  throw new Failure({ message, column });
}

const NEXT_WORD = /[%$@]*\w{1,40}|[-=]>|./suy;

/** What to underline for an error in `text`, which stands at `offset` in its file. */
export function spanOfError(text: string, { column }: ParseError, offset: number): Span {
  if (column >= text.length) {
    const end = text.trimEnd().length;
    return { start: offset + Math.max(0, end - 1), end: offset + end };
  }
  NEXT_WORD.lastIndex = column;
  return { start: offset + column, end: offset + column + (NEXT_WORD.exec(text)?.[0].length ?? 0) };
}

const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  s: " ",
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  v: "\v",
  0: "\0",
};

function unquote(quoted: string): string {
  const inner = quoted.slice(1, -1);
  if (quoted.startsWith("'")) return inner.replace(/\\([\\'])/g, "$1");
  return inner.replace(/\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/gs, (_, wide, narrow, letter: string) =>
    letter === undefined ? String.fromCharCode(Number.parseInt(wide ?? narrow, 16)) : (ESCAPES[letter] ?? letter),
  );
}

const isWordCode = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57) || code === 95 || code > 127;

/** Always rests on a token: whatever consumes one also skips the blanks after it. Patterns must be sticky. */
export class Scanner {
  position = 0;
  /** Where the last token ended. */
  previousEnd = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    private readonly blanks: RegExp = /\s+/y,
  ) {
    this.moveTo(0);
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** The next character, or "" at the end. */
  get next(): string {
    return this.text.charAt(this.position);
  }

  moveTo(position: number): void {
    this.previousEnd = position;
    this.blanks.lastIndex = position;
    this.position = this.blanks.test(this.text) ? this.blanks.lastIndex : position;
  }

  sees(token: string | RegExp): boolean {
    if (typeof token === "string") return this.text.startsWith(token, this.position);
    token.lastIndex = this.position;
    return token.test(this.text);
  }

  accept(token: string): boolean {
    if (!this.text.startsWith(token, this.position)) return false;
    this.moveTo(this.position + token.length);
    return true;
  }

  /** Like `accept`, but not for the start of a longer word. */
  acceptWord(word: string): boolean {
    return !isWordCode(this.text.charCodeAt(this.position + word.length)) && this.accept(word);
  }

  match(pattern: RegExp): string | null {
    const start = this.position;
    if (!this.sees(pattern)) return null;
    const end = pattern.lastIndex;
    this.moveTo(end);
    return this.text.slice(start, end);
  }

  /** The value of a string in single or double quotes. */
  quoted(): string {
    return unquote(this.match(QUOTED) ?? failAt(this.position, "this string is never closed"));
  }

  expect(token: string): void {
    if (!this.accept(token)) this.expected(`\`${token}\``);
  }

  /** Returns `value`, which has been read, once `close` has followed it. */
  closedBy<T>(value: T, close: string): T {
    this.expect(close);
    return value;
  }

  expectEnd(): void {
    if (!this.atEnd) this.expected("the end of the annotation");
  }

  expected(what: string): never {
    NEXT_WORD.lastIndex = this.position;
    const found = NEXT_WORD.exec(this.text)?.[0];
    return failAt(this.position, `expected ${what}, but ${found ? `found \`${found}\`` : "the text ends"}`);
  }

  /** Items with commas between them, up to and including `close`. A last comma is allowed. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(close)) {
      items.push(item());
      if (!this.accept(",") && !this.sees(close)) this.expected(`\`,\` or \`${close}\``);
    }
    return items;
  }

  /** Every recursion of a parser goes through here, so that no input overflows the stack. */
  nested<T>(parse: () => T): T {
    if (this.depth >= MAX_ANNOTATION_DEPTH) {
      failAt(this.position, `this nests more than ${MAX_ANNOTATION_DEPTH} levels deep`);
    }
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }
}
