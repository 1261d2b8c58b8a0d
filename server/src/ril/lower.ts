// From the text of a Ruby file or an ERB template to RIL.

import { readTemplate } from "../syntax/erb.ts";
import { loadGrammar, type ParserAssets } from "../syntax/grammar.ts";
import { syntaxNode } from "../syntax/tree.ts";
import type { LoweredFile } from "./instructions.ts";
import type { FileState } from "./lowering/builder.ts";
import { lowerBody } from "./lowering/definitions.ts";

export type { ParserAssets };
export type SourceLanguage = "ruby" | "erb";

export interface OpenFile {
  readonly file: LoweredFile;
  update(text: string): LoweredFile;
  close(): void;
}

export interface Lowerer {
  lower(text: string, language: SourceLanguage): LoweredFile;
  open(text: string, language: SourceLanguage): OpenFile;
}

export async function createLowerer(assets: ParserAssets): Promise<Lowerer> {
  const grammar = await loadGrammar(assets);
  const lower = (text: string, language: SourceLanguage): LoweredFile => {
    const source = language === "erb" ? readTemplate(text).ruby : text;
    const state: FileState = { source, problems: [], isInDoubt: false };
    const tree = grammar(source);
    if (tree === null)
      state.problems.push({ rule: "unchecked", message: "This file was not parsed.", start: 0, end: 0 });
    const root = lowerBody(
      state,
      tree?.root ?? syntaxNode("program", 0, text.length),
      language === "erb" ? "template" : "file",
      "",
      "",
    );
    return { text, root, comments: tree?.comments ?? [], problems: state.problems };
  };
  const open = (text: string, language: SourceLanguage): OpenFile => {
    const opened = {
      file: lower(text, language),
      update: (next: string) => {
        opened.file = lower(next, language);
        return opened.file;
      },
      close: () => {},
    };
    return opened;
  };
  return { lower, open };
}
