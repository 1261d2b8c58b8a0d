// Lowers numbers, strings, symbols, regexps, arrays, hashes and ranges.

import {
  heredocParts,
  isText,
  quotedParts,
  regexpParts,
  type StringPart,
  unescapeAll,
  wordParts,
} from "../../syntax/strings.ts";
import { child, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import type { Argument, LiteralKind, Operand, Span } from "../instructions.ts";
import { type Builder, literal, NIL, positional } from "./builder.ts";
import { lowerArguments, lowerElements } from "./calls.ts";
import { lowerValue } from "./expressions.ts";
import { KEYWORDS, noteMisreading } from "./misreadings.ts";

const NUMBER_KINDS: Readonly<Record<string, LiteralKind>> = {
  integer: "integer",
  float: "float",
  rational: "rational",
  complex: "imaginary",
};

/** Null if the node is no literal. */
export function lowerLiteral(builder: Builder, node: SyntaxNode): Operand | null {
  const { source } = builder.file;
  switch (node.type) {
    case "chained_string":
      noteMisreading(builder, node);
      return lowerText(builder, "string", stringPartsOf(node, source), node);
    case "string":
    case "character":
      return lowerText(builder, "string", stringPartsOf(node, source), node);
    case "simple_symbol":
      noteMisreading(builder, node);
      return literal("symbol", methodName(source.slice(node.start + 1, node.end)), builder.site(node));
    case "integer":
    case "float":
    case "rational":
    case "complex":
      return lowerNumber(builder, node.type, node);
    case "array":
    case "right_assignment_list":
      noteMisreading(builder, node);
      return builder.build("array", lowerElements(builder, node.children), builder.site(node));
    case "splat_argument":
      return builder.build("array", lowerArguments(builder, [node]), builder.site(node));
    case "hash":
      return builder.build("hash", lowerArguments(builder, node.children), builder.site(node));
    case "delimited_symbol":
      return lowerText(builder, "symbol", quotedParts(node, source), node);
    case "subshell":
      return builder.build("command", lowerParts(builder, quotedParts(node, source)), builder.site(node));
    case "heredoc_beginning": {
      noteMisreading(builder, node);
      const parts = heredocParts(node, source);
      if (source[node.end - 1] !== "`") return lowerText(builder, "string", parts, node);
      return builder.build("command", lowerParts(builder, parts), builder.site(node));
    }
    case "regex": {
      noteMisreading(builder, node);
      const { parts, flags } = regexpParts(node, source);
      return builder.build("regexp", lowerParts(builder, parts), builder.site(node), flags);
    }
    case "string_array":
    case "symbol_array": {
      noteMisreading(builder, node);
      const shape = node.type === "string_array" ? "string" : "symbol";
      const words = node.children.map((word) =>
        positional(lowerText(builder, shape, wordParts(word, node, source), word)),
      );
      return builder.build("array", words, builder.site(node));
    }
    case "range": {
      noteMisreading(builder, node);
      const ends = [optionalChild(node, "begin"), optionalChild(node, "end")];
      const parts = ends.map((end) => positional(end === null ? NIL : lowerValue(builder, end)));
      return builder.build(
        child(node, "operator").type === ".." ? "range" : "exclusiveRange",
        parts,
        builder.site(node),
      );
    }
    case "file":
    case "line":
    case "encoding":
      return builder.primitive(node.type, [], builder.site(node));
    default:
      return null;
  }
}

/** `-1` is a literal, and `- 1` a call. */
export function lowerSignedNumber(builder: Builder, unary: SyntaxNode): Operand | null {
  const operand = child(unary, "operand");
  const isSigned =
    NUMBER_KINDS[operand.type] && operand.start === unary.start + 1 && /^[-+]\d/.test(builder.text(unary));
  return isSigned ? lowerNumber(builder, operand.type, unary) : null;
}

/** The key of a pair or of a hash pattern. A string before a colon is a symbol. */
export function lowerKey(builder: Builder, node: SyntaxNode): Operand {
  const { source } = builder.file;
  if (node.type === "hash_key_symbol") return literal("symbol", builder.text(node), builder.site(node));
  const isLabel = node.type === "string" && source[node.end] === ":";
  return isLabel ? lowerText(builder, "symbol", quotedParts(node, source), node) : lowerValue(builder, node);
}

/** `!@` and `~@` are other spellings of `!` and `~`. */
export function methodName(written: string): string {
  return written === "!@" || written === "~@" ? written.slice(0, 1) : written;
}

/** Where a regexp without interpolation names groups that can be locals. */
export function captureNamesOf(builder: Builder, regexp: SyntaxNode): Span[] {
  if (regexp.children.length > 0) return [];
  const spans: Span[] = [];
  for (const match of builder.text(regexp).matchAll(/\\.|\(\?[<']((?!\p{Lu})[\p{L}_][\p{L}\p{N}_]*)[>']/gsu)) {
    const start = regexp.start + match.index + "(?<".length;
    if (match[1] !== undefined && !KEYWORDS.has(match[1])) spans.push({ start, end: start + match[1].length });
  }
  return spans;
}

function stringPartsOf(node: SyntaxNode, source: string): StringPart[] {
  const { type, start, end } = node;
  if (type === "chained_string") return node.children.flatMap((part) => stringPartsOf(part, source));
  if (type === "heredoc_beginning") return heredocParts(node, source);
  if (type === "character") return [{ type: "text", value: unescapeAll(source.slice(start + 1, end)), start, end }];
  return type === "string" ? quotedParts(node, source) : [node];
}

function lowerText(builder: Builder, shape: "string" | "symbol", parts: readonly StringPart[], whole: Span): Operand {
  let value = "";
  for (const part of parts) {
    if (!isText(part)) return builder.build(shape, lowerParts(builder, parts), builder.site(whole));
    value += part.value;
  }
  return literal(shape, value, builder.site(whole));
}

function lowerParts(builder: Builder, parts: readonly StringPart[]): Argument[] {
  return parts.map((part) => {
    if (isText(part)) return positional(literal("string", part.value, builder.site(part)));
    const value = lowerValue(builder, part);
    // A regexp's literal parts are its source, so an interpolated string must not look like one.
    return positional(builder.shareable(value));
  });
}

/** Rationals and imaginaries keep their suffix. */
function lowerNumber(builder: Builder, type: string, span: Span): Operand {
  let value = builder.text(span);
  if (!/^[1-9]\d*$|^0$/.test(value)) {
    value = value.replace(/^\+|_/g, "");
    if (type === "integer") value = decimal(value);
  }
  return literal(NUMBER_KINDS[type] ?? "integer", value, builder.site(span));
}

function decimal(written: string): string {
  const digits = written
    .replace("-", "")
    .toLowerCase()
    .replace(/^0(?=[0-7]+$)/, "0o")
    .replace(/^0d/, "");
  if (!/^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/.test(digits)) return "0";
  return String(written.startsWith("-") ? -BigInt(digits) : BigInt(digits));
}
