// From the bytes of a source file to text, and back to exactly those bytes.
//
// A byte that is no character in the file's encoding becomes a lone surrogate, U+DC80 to U+DCFF, and turns back
// into that byte.

import { Buffer, isUtf8 } from "node:buffer";
import iconv from "iconv-lite";

/** How a text was stored. */
export interface SourceEncoding {
  /** As iconv-lite knows it. */
  readonly name: string;
  readonly hasByteOrderMark: boolean;
}

export type DecodedSource =
  /** `text` has no byte-order mark, and keeps its line ends. */
  | { readonly kind: "text"; readonly text: string; readonly encoding: SourceEncoding }
  | { readonly kind: "unreadable"; readonly message: string };

const UTF8 = "utf-8";
const ESCAPED_BYTE_BASE = 0xdc00;
const ESCAPED_BYTES = /([\udc80-\udcff]+)/u;
const LONGEST_CHARACTER = 4;
/** As far as git looks for a NUL byte. */
const BINARY_PROBE_LENGTH = 8000;
const MOST_NULS_IN_TEXT = 0.02;
const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  [UTF8, [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
/** Ruby's names that iconv-lite lacks, or that are best read as UTF-8. */
const ENCODING_ALIASES: readonly (readonly [RegExp, string])[] = [
  [/^(utf-?8.*|binary|ascii(-8bit)?|us-ascii|locale|external|filesystem)$/, UTF8],
  [/^(eucjp-ms|euc-jp-ms|cp51932|euc-jis-2004)$/, "euc-jp"],
  [/^(macjapan(ese)?|sjis-.*|cswindows31j)$/, "shift_jis"],
];

export function decodeSource(bytes: Uint8Array): DecodedSource {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const [marked, mark = []] = BYTE_ORDER_MARKS.find(([, start]) => start.every((byte, at) => bytes[at] === byte)) ?? [];
  const content = buffer.subarray(mark.length);
  const wide = marked === UTF8 ? undefined : (marked ?? unmarkedUtf16(content));
  if (wide !== undefined) {
    const text = iconv.decode(content, wide, { stripBOM: false });
    if (!iconv.encode(text, wide).equals(content)) return unreadable(`is not valid ${wide.toUpperCase()}`);
    return { kind: "text", text, encoding: { name: wide, hasByteOrderMark: marked !== undefined } };
  }
  if (isBinary(content)) return unreadable("is binary, not Ruby source");
  if (!content.includes("\n") && content.subarray(0, -1).includes("\r")) {
    return unreadable("ends its lines with a carriage return alone, which Ruby reads as a space");
  }
  const declared = marked ?? declaredEncoding(content.toString("latin1", 0, 512))?.toLowerCase() ?? UTF8;
  const name = ENCODING_ALIASES.find(([pattern]) => pattern.test(declared))?.[1] ?? declared;
  const isKnown = name === UTF8 || (iconv.encodingExists(name) && iconv.encode("a\n", name).length === 2);
  if (!isKnown && content.some((byte) => byte > 127)) return unreadable(`has the unsupported encoding \`${declared}\``);
  const encoding = { name: isKnown ? name : UTF8, hasByteOrderMark: marked !== undefined };
  return {
    kind: "text",
    text: decodeExactly(content, encoding.name) ?? decodeByPieces(content, encoding.name),
    encoding,
  };
}

/** Throws if the text has a character that the encoding lacks. */
export function encodeSource(text: string, encoding: SourceEncoding): Uint8Array {
  const { name } = encoding;
  const mark = encoding.hasByteOrderMark ? (BYTE_ORDER_MARKS.find(([marked]) => marked === name)?.[1] ?? []) : [];
  const pieces = /^utf-(16|32)/.test(name) ? [text] : text.split(ESCAPED_BYTES);
  const encoded = pieces.map((piece, index) => {
    if (index % 2 === 1) return Buffer.from(Array.from(piece, (unit) => unit.charCodeAt(0) - ESCAPED_BYTE_BASE));
    if (name === UTF8) return Buffer.from(piece);
    const bytes = iconv.encode(piece, name);
    if (iconv.decode(bytes, name, { stripBOM: false }) !== piece) {
      throw new Error(`The text has a character that ${name} cannot store.`);
    }
    return bytes;
  });
  return Buffer.concat([Buffer.from(mark), ...encoded]);
}

/** The name in a magic comment, which is on the first line, or on the second after a shebang. */
export function declaredEncoding(text: string): string | null {
  const name = /^(?:#![^\n]*\n)?[ \t]*#[^\n]*?coding[ \t]*[:=][ \t]*([\w.-]+)/i.exec(text)?.[1];
  return name?.replace(/-(unix|dos|mac)$/i, "") ?? null;
}

export function escapedByte(byte: number): string {
  return String.fromCharCode(ESCAPED_BYTE_BASE + byte);
}

/** The byte that `escapedByte` turned into this code point, if any. */
export function byteOf(codePoint: number): number | null {
  const byte = codePoint - ESCAPED_BYTE_BASE;
  return byte >= 128 && byte < 256 ? byte : null;
}

function unreadable(cause: string): DecodedSource {
  return { kind: "unreadable", message: `This file ${cause}, so it is not checked.` };
}

/** Data after `__END__` may be anything, and a literal may hold a stray NUL. */
function isBinary(content: Buffer): boolean {
  const probe = content.subarray(0, BINARY_PROBE_LENGTH);
  const nul = probe.indexOf(0);
  if (nul < 0 || probe.subarray(0, nul).includes("\n__END__")) return false;
  return !isUtf8(content) || probe.filter((byte) => byte === 0).length > probe.length * MOST_NULS_IN_TEXT;
}

/** Source starts with ASCII, in which every other byte of UTF-16 is zero. */
function unmarkedUtf16(content: Buffer): string | undefined {
  if (content[0] !== 0 && content[1] !== 0) return undefined;
  const start = content.toString("latin1", 0, 16);
  if (/^(?:[\s!-~]\0){2,}$/.test(start)) return "utf-16le";
  return /^(?:\0[\s!-~]){2,}$/.test(start) ? "utf-16be" : undefined;
}

function decodeExactly(bytes: Buffer, name: string): string | null {
  if (name === UTF8) return isUtf8(bytes) ? bytes.toString() : null;
  const text = iconv.decode(bytes, name);
  return !text.includes("\ufffd") && iconv.encode(text, name).equals(bytes) ? text : null;
}

function decodeByPieces(bytes: Buffer, name: string): string {
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at] as number;
    let character = byte < 128 ? String.fromCharCode(byte) : null;
    let length = 1;
    while (character === null && length <= LONGEST_CHARACTER) {
      character = decodeExactly(bytes.subarray(at, at + length), name);
      if (character === null) length++;
    }
    text += character ?? escapedByte(byte);
    at += character === null ? 1 : length;
  }
  return text;
}
