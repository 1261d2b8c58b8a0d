// Prism, Ruby's own parser, as the referee: it reads what tree-sitter rejects or misreads, and it alone decides that
// there is a syntax error. Its WebAssembly is compiled on first use.

import type { ParseError, ParseResult } from "@ruby/prism/src/deserialize.js";
import { parsePrism } from "@ruby/prism/src/parsePrism.js";
import { declaredEncoding } from "./encoding.ts";
import { Converter, type Rule } from "./prism/converter.ts";
import { expressionRules } from "./prism/expression-rules.ts";
import { structureRules } from "./prism/structure-rules.ts";
import { type Range, type SyntaxTree, syntaxNode } from "./tree.ts";

export interface SyntaxFault extends Range {
  readonly message: string;
}

export interface Verdict {
  /** The first error. Those after it mostly follow from it. */
  readonly error: SyntaxFault | null;
  readonly tree: () => SyntaxTree;
}

/** Errors in code that an older Ruby accepts. */
const RECENT_ERRORS = /^(unexpected_index_|it_not_allowed|void_expression|return_invalid)/;
const OLDEST_VERSION = "3.3";

export class Referee {
  private readonly loadBinary: () => Uint8Array;
  private module: WebAssembly.Module | null = null;
  private exports: WebAssembly.Exports | null = null;
  private rules: ReadonlyMap<unknown, Rule<never>> | null = null;

  constructor(loadBinary: () => Uint8Array) {
    this.loadBinary = loadBinary;
  }

  /** Judges a part of `source` on its own. Null if Prism runs out of stack or memory. */
  judge(source: string, part: Range = { start: 0, end: source.length }): Verdict | null {
    const text = source.slice(part.start, part.end);
    const bytes = new TextEncoder().encode(text);
    const latest = this.parse(bytes, "latest");
    const isRecent = latest?.errors.some((error) => RECENT_ERRORS.test(error.type));
    const result = isRecent ? this.parse(bytes, OLDEST_VERSION) : latest;
    if (result === null) return null;
    this.rules ??= new Map([...expressionRules(), ...structureRules()]);
    const converter = new Converter(this.rules, source, offsetsOf(text, bytes, part.start));
    const first = result.errors.find((error) => isFault(error, source));
    const tree = (): SyntaxTree => ({
      root: syntaxNode("program", part.start, part.end, converter.convert(result.value).children),
      comments: result.comments.map(({ location }) => {
        const { start } = converter.range(location);
        return { start, end: start + converter.text(location).replace(/\r?\n?$/, "").length };
      }),
      tooDeepAt: converter.tooDeepAt,
    });
    return { error: first === undefined ? null : { ...converter.range(first.location), message: first.message }, tree };
  }

  private parse(bytes: Uint8Array, version: string): ParseResult | null {
    this.module ??= new WebAssembly.Module(this.loadBinary());
    this.exports ??= instantiate(this.module);
    try {
      // The text is decoded already, whatever its magic comment says. A template may `yield` at its top level.
      return parsePrism(this.exports, bytes, { encoding: false, partial_script: true, version });
    } catch {
      // A trap leaves the instance's heap in any state.
      this.exports = null;
      return null;
    }
  }
}

/** Parsing makes no system call that matters, so stubs replace Node's WASI, which prints a warning when it loads. */
function instantiate(module: WebAssembly.Module): WebAssembly.Exports {
  const BAD_DESCRIPTOR = 8;
  const stubs = WebAssembly.Module.imports(module).map(({ name }) => [
    name,
    () => (name.startsWith("fd_") ? BAD_DESCRIPTOR : 0),
  ]);
  const { exports } = new WebAssembly.Instance(module, { wasi_snapshot_preview1: Object.fromEntries(stubs) });
  (exports._initialize as (() => void) | undefined)?.();
  return exports;
}

/** Prism is given UTF-8, so it cannot judge the escapes of a file in another encoding. */
function isFault(error: ParseError, source: string): boolean {
  return (
    !/encod|multibyte|unicode|UTF-8|invalid symbol/i.test(error.message) ||
    /^utf-?8$/i.test(declaredEncoding(source) ?? "utf-8")
  );
}

/** From offsets in `bytes` to offsets in the source, where `text` starts at `base`. */
function offsetsOf(text: string, bytes: Uint8Array, base: number): (byte: number) => number {
  if (bytes.length === text.length) return (byte) => base + Math.min(byte, text.length);
  const units = new Uint32Array(bytes.length);
  let unit = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    units[at] = unit;
    if (byte >> 6 !== 0b10) unit += byte >= 0xf0 ? 2 : 1;
  }
  return (byte) => base + (units[byte] ?? text.length);
}
