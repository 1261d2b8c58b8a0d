// Reads a JSON file that people edit, and says where it is wrong in their terms.

import fs from "node:fs";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { LineIndex } from "../features/line-index.ts";
import { causeOf, shownPath, UserError } from "./user-error.ts";

function decode(bytes: Buffer): string {
  const isUtf16 = (first: number, second: number): boolean => bytes[0] === first && bytes[1] === second;
  const encoding = isUtf16(0xff, 0xfe) ? "utf-16le" : isUtf16(0xfe, 0xff) ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function readText(file: string): string {
  try {
    return decode(fs.readFileSync(file));
  } catch (error) {
    const cause = error instanceof TypeError ? "it is not in UTF-8" : causeOf(error);
    throw new UserError(`${shownPath(file)} cannot be read: ${cause}.`);
  }
}

/** Comments and trailing commas are allowed. An empty file gives `undefined`. */
export function readJson(file: string): unknown {
  const text = readText(file);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return value;
  const { line, character } = new LineIndex(text).positionAt(first.offset);
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw new UserError(`${shownPath(file)}:${line + 1}:${character + 1} is not valid JSON: ${cause}.`);
}
