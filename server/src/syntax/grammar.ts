// Parses with tree-sitter. A text that the grammar rejects gives no tree: the referee decides what it is.

import { Buffer } from "node:buffer";
import { Language, Parser } from "web-tree-sitter";
import type { SyntaxTree } from "./tree.ts";
import { TreeReader } from "./tree-reader.ts";

/** The WebAssembly binaries. Prism's is asked for only when a file needs the referee. */
export interface ParserAssets {
  readonly treeSitter: Uint8Array;
  readonly rubyGrammar: Uint8Array;
  readonly prism: () => Uint8Array;
}

export type Grammar = (text: string) => SyntaxTree | null;

/** The sizes that tree-sitter's binary declares, in pages of 64 KiB. */
const MEMORY_PAGES = { initial: 512, maximum: 32_768 };

/** What fits in the buffer of 10 KiB that tree-sitter reads its input from. */
const INPUT_UNITS = 5119;

interface Imports {
  readonly env: {
    tree_sitter_parse_callback: (buffer: number, index: number, row: number, column: number, length: number) => void;
  };
}

/** web-tree-sitter has one instance per thread, so there is one grammar too. */
let loading: Promise<Grammar> | null = null;

export function loadGrammar(assets: ParserAssets): Promise<Grammar> {
  loading ??= instantiate(assets);
  return loading;
}

async function instantiate(assets: ParserAssets): Promise<Grammar> {
  const memory = new WebAssembly.Memory(MEMORY_PAGES);
  let current: string | null = null;
  // web-tree-sitter's own copies the text one character at a time.
  const supply = (buffer: number, index: number, _row: number, _column: number, length: number): void => {
    const piece = current?.slice(index, index + INPUT_UNITS) ?? "";
    const bytes = Buffer.from(memory.buffer);
    bytes.write(piece, buffer, "utf16le");
    bytes.writeInt32LE(piece.length, length);
  };
  // While Node waits for an asynchronous compilation, it also waits for V8 to finish optimizing all else.
  const instantiateWasm = (imports: Imports, receive: (instance: object, module: object) => void): void => {
    const usual = imports.env.tree_sitter_parse_callback;
    // Any other parser of this thread shares the instance.
    imports.env.tree_sitter_parse_callback = (...args) => (current === null ? usual : supply)(...args);
    const module = new WebAssembly.Module(assets.treeSitter);
    receive(new WebAssembly.Instance(module, imports), module);
  };
  const options = { instantiateWasm, wasmMemory: memory };
  await Parser.init(options as unknown as Parameters<typeof Parser.init>[0]);
  const language = Language.loadSync(new WebAssembly.Module(assets.rubyGrammar));
  const parser = new Parser().setLanguage(language);
  const reader = new TreeReader(memory, language, addressOf(language));
  // Recovering from an error is slow, and its result is not used.
  const stopAtError = { progressCallback: (state: { hasError: boolean }) => state.hasError };
  return (text) => {
    current = text;
    const tree = parser.parse(text, null, stopAtError);
    current = null;
    if (tree === null) {
      parser.reset();
      return null;
    }
    try {
      return reader.read(addressOf(tree), text);
    } finally {
      tree.delete();
    }
  };
}

/** web-tree-sitter keeps the address of each C object at index 0 of its wrapper. */
function addressOf(wrapper: object): number {
  return (wrapper as { 0: number })[0];
}
