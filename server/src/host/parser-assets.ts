// Finds the parsers' WebAssembly binaries: beside the built bundle, or else in their packages.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename } from "node:path";
import type { ParserAssets } from "../syntax/grammar.ts";

/** The build copies each of these into `server/dist`, under its base name. */
const PARSER_BINARIES = {
  treeSitter: "web-tree-sitter/web-tree-sitter.wasm",
  rubyGrammar: "tree-sitter-ruby/tree-sitter-ruby.wasm",
  prism: "@ruby/prism/src/prism.wasm",
} as const;

export function loadParserAssets(): ParserAssets {
  return {
    treeSitter: readBinary(PARSER_BINARIES.treeSitter),
    rubyGrammar: readBinary(PARSER_BINARIES.rubyGrammar),
    prism: () => readBinary(PARSER_BINARIES.prism),
  };
}

function readBinary(specifier: string): Uint8Array {
  const beside = new URL(basename(specifier), import.meta.url);
  return readFileSync(existsSync(beside) ? beside : createRequire(import.meta.url).resolve(specifier));
}
