// From the text of a Ruby file or an ERB template to RIL.
//
// tree-sitter reads the text. Where it finds an error, or builds a shape that it is known to get wrong, the referee
// reads it instead.

import { MAX_SOURCE_LENGTH, MAX_SYNTAX_DEPTH } from "../limits.ts";
import { type Grammar, loadGrammar, type ParserAssets } from "../syntax/grammar.ts";
import { type Reading, readWithReferee, rereadMethod } from "../syntax/recovery.ts";
import { Referee } from "../syntax/referee.ts";
import { rubyOf, type SourceLanguage } from "../syntax/source.ts";
import { type SyntaxTree, syntaxNode } from "../syntax/tree.ts";
import { keepUnchanged, type MethodReader, relowerMethod } from "./incremental.ts";
import type { FileProblem, LoweredFile } from "./instructions.ts";
import type { FileState } from "./lowering/builder.ts";
import { lowerBody } from "./lowering/definitions.ts";

export type { ParserAssets, SourceLanguage };

export interface OpenFile {
  readonly file: LoweredFile;
  /** Gives what `lower` would. Bodies that the edit left alone keep their `code`. */
  update(text: string): LoweredFile;
  close(): void;
}

export interface Lowerer {
  /** `parse` may stand in for the grammar, with the tree that it gave on another thread. */
  lower(text: string, language: SourceLanguage, parse?: Grammar): LoweredFile;
  open(text: string, language: SourceLanguage): OpenFile;
}

interface Outcome {
  readonly file: LoweredFile;
  /** `refereed`: Prism found the file valid, but for errors that are confined to methods. */
  readonly state: "parsed" | "refereed" | "broken";
}

export async function createLowerer(assets: ParserAssets): Promise<Lowerer> {
  return lowererOver(await loadGrammar(assets), new Referee(assets.prism));
}

export function lowererOver(grammar: Grammar, referee: Referee): Lowerer {
  const lowerFile = (text: string, language: SourceLanguage, parse = grammar): Outcome => {
    if (text.length > MAX_SOURCE_LENGTH) {
      return skipped(text, language, `is longer than ${MAX_SOURCE_LENGTH.toLocaleString("en")} characters`);
    }
    const { ruby: source, comments: tags, unclosed } = rubyOf(text, language);
    const notes: FileProblem[] = [];
    if (unclosed)
      notes.push({ rule: "unchecked", message: "This `<%` has no `%>`, so what follows is text.", ...unclosed });
    const lowerTree = (tree: SyntaxTree, problems: FileProblem[]): { file: LoweredFile; isInDoubt: boolean } => {
      if (tree.tooDeepAt !== null) {
        const message = `Code nested more than ${MAX_SYNTAX_DEPTH} levels deep is not checked.`;
        problems.push({ rule: "unchecked", message, start: tree.tooDeepAt, end: tree.tooDeepAt + 1 });
      }
      const state: FileState = { source, problems, isInDoubt: false };
      const root = lowerBody(state, tree.root, rootKindOf(language), "", "");
      const comments = tags.length > 0 ? [...tags, ...tree.comments].sort((a, b) => a.start - b.start) : tree.comments;
      return { file: { text, root, comments, problems }, isInDoubt: state.isInDoubt };
    };
    const tree = parse(source);
    const first = tree && lowerTree(tree, [...notes]);
    if (first && !first.isInDoubt) return { file: first.file, state: "parsed" };
    const reading = readWithReferee(referee, source);
    if (reading === null)
      return first ? { file: first.file, state: "broken" } : skipped(text, language, "is nested too deeply to parse");
    const { file } = lowerTree(reading.tree, [...problemsOf(reading), ...notes]);
    return { file, state: reading.isConfined ? "refereed" : "broken" };
  };

  const byGrammar =
    (text: string): MethodReader =>
    ({ start, end }) => {
      const source = text.slice(start, end);
      const tree = grammar(source);
      return tree && { tree, source, base: start, problems: [], isRefereed: false };
    };

  const byReferee =
    (text: string): MethodReader =>
    (method, others) => {
      const reading = rereadMethod(referee, text, method, others);
      // An error that tree-sitter overlooks is reported only if something else in the file calls the referee.
      if (reading === null || (reading.errors.length > 0 && byGrammar(text)(method, others) !== null)) return null;
      return { tree: reading.tree, source: text, base: 0, problems: problemsOf(reading), isRefereed: true };
    };

  const open = (text: string, language: SourceLanguage): OpenFile => {
    let current = lowerFile(text, language);
    return {
      get file() {
        return current.file;
      },
      update(next) {
        const { file: old, state } = current;
        if (next === old.text) return old;
        const isPiecewise = language === "ruby" && state !== "broken" && next.length <= MAX_SOURCE_LENGTH;
        const patched = isPiecewise
          ? relowerMethod(old, next, (state === "parsed" ? byGrammar : byReferee)(next))
          : null;
        if (patched !== null) current = { file: patched, state };
        else {
          const fresh = lowerFile(next, language);
          current = { ...fresh, file: { ...fresh.file, root: keepUnchanged(old.root, fresh.file.root) } };
        }
        return current.file;
      },
      // No tree outlives a call, so nothing is left to free.
      close() {},
    };
  };

  return { lower: (text, language, parse) => lowerFile(text, language, parse).file, open };
}

function problemsOf({ errors }: Reading): FileProblem[] {
  return errors.map((error) => ({ rule: "syntax", ...error }));
}

function rootKindOf(language: SourceLanguage): "template" | "file" {
  return language === "erb" ? "template" : "file";
}

function skipped(text: string, language: SourceLanguage, cause: string): Outcome {
  const problems: FileProblem[] = [
    { rule: "unchecked", message: `This file ${cause}, so it is not checked.`, start: 0, end: 0 },
  ];
  const state: FileState = { source: text, problems, isInDoubt: false };
  const root = lowerBody(state, syntaxNode("program", 0, text.length), rootKindOf(language), "", "");
  return { file: { text, root, comments: [], problems }, state: "broken" };
}
