// Copies a tree-sitter tree out of WebAssembly memory in one pass, with no call into WebAssembly.
//
// This depends on the layout of tree-sitter's `Subtree` and `TSLanguage` on wasm32. A test compares the result with
// what the public API gives, so an upgrade that moves a field fails there.

import type { Language } from "web-tree-sitter";
import { MAX_SYNTAX_DEPTH } from "../limits.ts";
import { internedName, NO_CHILDREN, type Range, type SyntaxNode, type SyntaxTree, syntaxNode } from "./tree.ts";

/** Byte offsets in `TSLanguage`. */
const LANGUAGE = { productions: 28, aliasLength: 36, fieldSlices: 64, fieldEntries: 68, aliases: 84 } as const;

// A subtree takes two words. It is a small leaf packed into them if the low bit is set, else a pointer to these words.
const PADDING = 1;
const SIZE = 4;
const ERROR_COST = 8;
const CHILD_COUNT = 9;
const SYMBOL = 10;
const FLAGS = 11;
const PRODUCTION = 16;
const INLINE_EXTRA = 8;
const HEAP_EXTRA = 4;

enum Role {
  Hidden,
  Token,
  Named,
  /** Part of a literal, which strings.ts reads from the text. */
  Ignored,
  Comment,
  HeredocBeginning,
  HeredocBody,
}

const SPECIAL_ROLES = new Map([
  ["comment", Role.Comment],
  ["heredoc_beginning", Role.HeredocBeginning],
  ["heredoc_body", Role.HeredocBody],
  ["string_content", Role.Ignored],
  ["heredoc_content", Role.Ignored],
  ["heredoc_end", Role.Ignored],
  ["escape_sequence", Role.Ignored],
  ["empty_statement", Role.Ignored],
  ["uninterpreted", Role.Ignored],
]);

/** For each child of a production: the symbol that it is renamed to, or 0, and its field. */
interface Production {
  readonly aliases: readonly number[];
  readonly fields: readonly string[];
}

export class TreeReader {
  private readonly memory: WebAssembly.Memory;
  private readonly types: string[] = [];
  private readonly roles: Role[] = [];
  private readonly productions: Production[];
  private words = new Int32Array(0);
  private text = "";
  /** Nodes that wait for their parent. */
  private stack: SyntaxNode[] = [];
  private comments: Range[] = [];
  private openHeredocs: SyntaxNode[] = [];
  private heredocsArePaired = true;
  private tooDeepAt: number | null = null;

  constructor(memory: WebAssembly.Memory, language: Language, address: number) {
    this.memory = memory;
    for (let symbol = 0; symbol < language.nodeTypeCount; symbol++) {
      const type = internedName(language.nodeTypeForId(symbol) ?? "");
      this.types.push(type);
      if (!language.nodeTypeIsVisible(symbol)) this.roles.push(Role.Hidden);
      else if (!language.nodeTypeIsNamed(symbol)) this.roles.push(Role.Token);
      else this.roles.push(SPECIAL_ROLES.get(type) ?? Role.Named);
    }
    this.productions = readProductions(new DataView(memory.buffer), address, language);
  }

  /** Null if the tree has an error, or heredocs that the grammar cannot pair with their bodies. */
  read(treeAddress: number, text: string): SyntaxTree | null {
    if (this.words.buffer !== this.memory.buffer) this.words = new Int32Array(this.memory.buffer);
    const slot = treeAddress >>> 2;
    const root = this.words[slot] as number;
    if ((root & 1) === 0 && this.words[(root >>> 2) + ERROR_COST] !== 0) return null;
    this.text = text;
    this.stack = [];
    this.comments = [];
    this.openHeredocs = [];
    this.heredocsArePaired = true;
    this.tooDeepAt = null;
    if ((root & 1) === 0) this.readChildren(root >>> 2, 0, "", 0);
    if (!this.heredocsArePaired || this.openHeredocs.length > 0) return null;
    return {
      root: syntaxNode("program", 0, text.length, this.stack),
      comments: this.comments,
      tooDeepAt: this.tooDeepAt,
    };
  }

  /** Pushes the visible nodes below `parent`, whose padding begins at `offset`. Offsets count UTF-16 units. */
  private readChildren(parent: number, offset: number, inheritedField: string, depth: number): void {
    const { words, stack } = this;
    const count = words[parent + CHILD_COUNT] as number;
    if (count === 0) return;
    const { aliases, fields } = this.productions[(words[parent + PRODUCTION] as number) >>> 16] as Production;
    let position = 0;
    let end = offset;
    for (let slot = parent - 2 * count; slot < parent; slot += 2) {
      const head = words[slot] as number;
      const before = end;
      let heap = 0;
      let start: number;
      let symbol: number;
      let extra: number;
      if (head & 1) {
        const sizes = words[slot + 1] as number;
        start = before + ((sizes >>> 17) & 127);
        end = start + (sizes >>> 25);
        symbol = (head >>> 8) & 255;
        extra = head & INLINE_EXTRA;
      } else {
        heap = head >>> 2;
        start = before + ((words[heap + PADDING] as number) >>> 1);
        end = start + ((words[heap + SIZE] as number) >>> 1);
        symbol = (words[heap + SYMBOL] as number) & 0xffff;
        extra = (words[heap + FLAGS] as number) & HEAP_EXTRA;
      }
      let field = "";
      if (extra === 0) {
        field = inheritedField;
        if (position < fields.length) {
          symbol = (aliases[position] as number) || symbol;
          if (fields[position] !== "") field = fields[position] as string;
        }
        position++;
      }
      const role = this.roles[symbol] as Role;
      if (role === Role.Hidden) {
        if (heap !== 0) this.readChildren(heap, before, field, depth);
      } else if (role === Role.Comment) {
        this.comments.push({ start, end: this.text[end - 1] === "\r" ? end - 1 : end });
      } else if (role !== Role.Ignored && (role !== Role.Token || field !== "")) {
        let type = this.types[symbol] as string;
        let children = NO_CHILDREN;
        const base = stack.length;
        const waiting = this.openHeredocs.length;
        if (depth >= MAX_SYNTAX_DEPTH && field !== "operator") {
          type = "too_deep";
          this.tooDeepAt ??= start;
        } else if (heap !== 0) this.readChildren(heap, before, "", depth + 1);
        if (stack.length > base) children = stack.splice(base);
        const node = { type, field, start, end, children };
        if (role === Role.HeredocBeginning) this.openHeredocs.push(node);
        if (role !== Role.HeredocBody) stack.push(node);
        else if (waiting === this.openHeredocs.length) this.attachHeredoc(node);
        else this.heredocsArePaired = false;
      }
    }
  }

  /** The grammar's node runs from the end of the line before the body to the end of the terminator. */
  private attachHeredoc(body: SyntaxNode): void {
    const beginning = this.openHeredocs.shift();
    const start = this.text.indexOf("\n", body.start) + 1;
    const end = this.text.lastIndexOf("\n", body.end - 1) + 1;
    const name = beginning && this.text.slice(beginning.start, beginning.end).replace(/^<<[-~]?["'`]?|["'`]$/g, "");
    if (beginning === undefined || end < start || this.text.slice(end, body.end).trim() !== name) {
      this.heredocsArePaired = false;
    } else beginning.children = [syntaxNode("heredoc_body", start, end, body.children)];
  }
}

function readProductions(view: DataView, address: number, language: Language): Production[] {
  const word = (offset: number): number => view.getUint32(address + offset, true);
  const half = (at: number): number => view.getUint16(at, true);
  const length = half(address + LANGUAGE.aliasLength);
  const productions: Production[] = [{ aliases: [], fields: [] }];
  for (let id = 1; id < word(LANGUAGE.productions); id++) {
    const aliases = Array.from({ length }, (_, index) => half(word(LANGUAGE.aliases) + 2 * (id * length + index)));
    const fields = aliases.map(() => "");
    const slice = word(LANGUAGE.fieldSlices) + 4 * id;
    for (let index = 0; index < half(slice + 2); index++) {
      const entry = word(LANGUAGE.fieldEntries) + 4 * (half(slice) + index);
      const isInherited = view.getUint8(entry + 3) !== 0;
      if (!isInherited) fields[view.getUint8(entry + 2)] ||= internedName(language.fieldNameForId(half(entry)) ?? "");
    }
    productions.push({ aliases, fields });
  }
  return productions;
}
