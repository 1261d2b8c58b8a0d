// The contents of string-like literals: delimiters, escapes and the indentation of heredocs.

import { escapedByte } from "./encoding.ts";
import type { SyntaxNode } from "./tree.ts";

export interface TextPart {
  readonly type: "text";
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

/** Literal text, or an `interpolation` node. */
export type StringPart = TextPart | SyntaxNode;

type Unescape = (raw: string) => string;

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const SIMPLE_ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, s: 32 };
const ESCAPE =
  /\\u\{([\s\da-fA-F]*)\}|\\u([\da-fA-F]{4})|((?:\\(?:c|C-|M-))*)(\\x[\da-fA-F]{1,2}|\\[0-7]{1,3}|\\.|(?<=\\(?:c|C-|M-)).)/gsu;
const TAB_WIDTH = 8;

export function isText(part: StringPart): part is TextPart {
  return part.type === "text";
}

/** The parts of a quoted string, symbol or command. */
export function quotedParts(node: SyntaxNode, source: string): StringPart[] {
  const first = source[node.start];
  const letter = first === "%" && /[a-zA-Z]/.test(source[node.start + 1] ?? "") ? source[node.start + 1] : "";
  const start = node.start + (first === "%" || first === ":" ? 2 : 1) + (letter ? 1 : 0);
  const opener = source[start - 1] ?? "";
  const isRaw = first === "%" ? letter === "q" || letter === "s" : opener === "'";
  return split(node, source, start, node.end - 1, isRaw ? unescapeOnly(opener) : unescapeAll);
}

/** The parts of one word of `%w[]`, `%W[]`, `%i[]` or `%I[]`. */
export function wordParts(word: SyntaxNode, list: SyntaxNode, source: string): StringPart[] {
  const isRaw = /[wi]/.test(source[list.start + 1] ?? "");
  const resolve: Unescape = isRaw
    ? unescapeOnly(source[list.start + 2] ?? "", " \t\n\r\f\v")
    : (raw) => unescapeAll(raw.replace(/\\./gs, (pair) => (pair === "\\\n" ? "\n" : pair)));
  return split(word, source, word.start, word.end, resolve);
}

/** A regexp's text stays as it is written, for the regexp engine to unescape. */
export function regexpParts(node: SyntaxNode, source: string): { parts: StringPart[]; flags: string } {
  const start = node.start + (source[node.start] === "%" ? 3 : 1);
  let end = node.end;
  while (end > start && /[a-z]/.test(source[end - 1] ?? "")) end--;
  const closer = source[end - 1] ?? "";
  const needless = "$*+.?^|)]}>".includes(closer) ? "" : `\\${closer}`;
  const resolve: Unescape = (raw) =>
    raw.replace(/\\./gs, (pair) => (pair === "\\\n" ? "" : pair === needless ? closer : pair));
  return { parts: split(node, source, start, end - 1, resolve), flags: source.slice(end, node.end) };
}

export function heredocParts(beginning: SyntaxNode, source: string): StringPart[] {
  const body = beginning.children[0];
  if (body === undefined) return [];
  const isRaw = source[beginning.end - 1] === "'";
  let parts = split(isRaw ? { ...body, children: [] } : body, source, body.start, body.end, (raw) => raw);
  if (source[beginning.start + 2] === "~") parts = dedent(parts, source);
  return isRaw ? parts : parts.map((part) => (isText(part) ? { ...part, value: unescapeAll(part.value) } : part));
}

/** Resolves the escapes of a double-quoted string. A byte above 127 stays a byte. */
export function unescapeAll(raw: string): string {
  if (!raw.includes("\\")) return raw;
  return raw.replace(ESCAPE, (_, list?: string, single?: string, modifiers = "", last = "") => {
    const points = list ?? single;
    if (points !== undefined) return (points.match(/\S+/g) ?? []).map(characterOfHex).join("");
    if (last === "\\\n" && modifiers === "") return "";
    let code = codeOf(last);
    if (modifiers === "" && !/^\\[x0-7]/.test(last)) return String.fromCodePoint(code);
    if (/[cC]/.test(modifiers)) code = last === "?" ? 127 : code & 0x9f;
    if (modifiers.includes("M")) code |= 128;
    return code & 128 ? escapedByte(code & 255) : String.fromCharCode(code & 127);
  });
}

function characterOfHex(digits: string): string {
  const point = Number.parseInt(digits, 16);
  return point <= 0x10ffff ? String.fromCodePoint(point) : "\ufffd";
}

function codeOf(written: string): number {
  if (written[0] !== "\\" || written.length === 1) return written.codePointAt(0) ?? 0;
  if (written[1] === "x") return Number.parseInt(written.slice(2), 16) || 0;
  if (/[0-7]/.test(written[1] ?? "")) return Number.parseInt(written.slice(1), 8);
  return SIMPLE_ESCAPES[written.slice(1)] ?? written.codePointAt(1) ?? 0;
}

/** In single quotes a backslash escapes only itself and the delimiters. */
function unescapeOnly(opener: string, others = ""): Unescape {
  const escapable = `\\${opener}${CLOSERS[opener] ?? ""}${others}`;
  return (raw) =>
    raw.includes("\\") ? raw.replace(/\\(.)/gs, (pair, next: string) => (escapable.includes(next) ? next : pair)) : raw;
}

/** Text is whatever lies between the node's children. A `hole` is the body of another heredoc. */
function split(node: SyntaxNode, source: string, from: number, to: number, resolve: Unescape): StringPart[] {
  const parts: StringPart[] = [];
  let start = from;
  const addText = (end: number): void => {
    if (end <= start) return;
    const raw = source.slice(start, end);
    parts.push({ type: "text", value: resolve(raw.includes("\r") ? raw.replaceAll("\r\n", "\n") : raw), start, end });
  };
  for (const inner of node.children) {
    addText(inner.start);
    if (inner.type !== "hole") parts.push(inner);
    start = inner.end;
  }
  addText(to);
  return parts;
}

/** Removes the least indentation of the lines that are not blank. */
function dedent(parts: readonly StringPart[], source: string): StringPart[] {
  const startsLine = (part: StringPart): boolean => source[part.start - 1] === "\n";
  let least = Number.POSITIVE_INFINITY;
  const linesOfParts = parts.map((part) => {
    if (!isText(part)) {
      if (startsLine(part)) least = 0;
      return [];
    }
    const lines = part.value.split(/(?<=\n)/);
    for (const line of startsLine(part) ? lines : lines.slice(1)) {
      if (!/^[ \t]*\n$/.test(line)) least = Math.min(least, indentation(line, Number.POSITIVE_INFINITY).width);
    }
    return lines;
  });
  if (least === Number.POSITIVE_INFINITY) least = 0;
  return parts.map((part, index) => {
    if (!isText(part)) return part;
    const lines = (linesOfParts[index] ?? []).map((line, number) =>
      number > 0 || startsLine(part) ? line.slice(indentation(line, least).length) : line,
    );
    return { ...part, value: lines.join("") };
  });
}

/** The leading blanks of a line that fit in `most` columns. */
function indentation(line: string, most: number): { width: number; length: number } {
  let width = 0;
  let length = 0;
  for (; line[length] === " " || line[length] === "\t"; length++) {
    const next = line[length] === " " ? width + 1 : width + TAB_WIDTH - (width % TAB_WIDTH);
    if (next > most) break;
    width = next;
  }
  return { width, length };
}
