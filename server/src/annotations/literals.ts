// Literal types and method names, which the notations spell as Ruby does.

import { literal, symbol } from "../types/construct.ts";
import type { LiteralType } from "../types/type.ts";
import type { Scanner } from "./scanner.ts";

/** Fragments of patterns. Ruby takes every character outside ASCII for a letter. */
export const WORD = String.raw`[\w\u0080-\uffff]+`;
export const OPERATOR = String.raw`\[\]=?|\*\*|<=>|===?|=~|![=~]?|<<|>>|[<>]=?|[+\-~]@?|[*/%&|^\x60]`;

const NUMBER = /[-+]?\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?/y;
const SYMBOL = new RegExp(`:(?:(?:@@?|\\$)?${WORD}(?:[?!]|=(?!>))?|${OPERATOR})`, "y");
const QUOTED_SYMBOL = /:(?=["'])/y;

/** A string, symbol or number, if one comes next. */
export function acceptLiteral(scanner: Scanner): LiteralType | null {
  const next = scanner.next;
  if (next === '"' || next === "'") return literal("String", scanner.quoted());
  if (next === ":") {
    if (scanner.match(QUOTED_SYMBOL)) return symbol(scanner.quoted());
    const spelled = scanner.match(SYMBOL);
    return spelled ? symbol(spelled.slice(1)) : null;
  }
  const digits = scanner.match(NUMBER)?.replace(/^\+|_/g, "");
  if (digits === undefined) return null;
  return /[.e]/.test(digits) ? literal("Float", digits) : literal("Integer", BigInt(digits).toString());
}
