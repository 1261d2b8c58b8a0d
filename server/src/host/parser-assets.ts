// Finds the parsers' WebAssembly binaries: beside the built bundle, or else in their packages.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import { setFlagsFromString } from "node:v8";
import { MAX_OPTIMIZED_BYTECODE } from "../limits.ts";
import type { ParserAssets } from "../syntax/grammar.ts";

/** The build copies each of these into `server/dist`, under its base name. */
export const PARSER_BINARIES = {
  treeSitter: "web-tree-sitter/web-tree-sitter.wasm",
  rubyGrammar: "tree-sitter-ruby/tree-sitter-ruby.wasm",
  prism: "@ruby/prism/src/prism.wasm",
} as const;

export function loadParserAssets(): ParserAssets {
  return {
    treeSitter: readBinary(PARSER_BINARIES.treeSitter),
    rubyGrammar: readBinary(PARSER_BINARIES.rubyGrammar),
    prism: loadPrism,
  };
}

/** Prism decodes its trees in one huge function. V8 would spend two seconds of a core optimizing it, for no gain. */
function loadPrism(): Uint8Array {
  setFlagsFromString(`--max-optimized-bytecode-size=${MAX_OPTIMIZED_BYTECODE}`);
  return readBinary(PARSER_BINARIES.prism);
}

function readBinary(specifier: string): Uint8Array {
  const beside = new URL(basename(specifier), import.meta.url);
  return readFileSync(existsSync(beside) ? beside : createRequire(import.meta.url).resolve(specifier));
}
