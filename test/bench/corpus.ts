// The code under measurement: a private copy of a folder, read by the bare parser and not by Rubythroat.

import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { Language, Parser } from "web-tree-sitter";

export interface Name {
  readonly name: string;
  readonly start: number;
  readonly line: number;
}

export interface Survey {
  readonly file: string;
  readonly text: string;
  /** Those inside methods that have a receiver. */
  readonly calls: readonly Name[];
  /** `bodyStart` is the start of the line of the first statement, or null if that is the line of the `def`. */
  readonly methods: readonly (Name & { readonly bodyStart: number | null; readonly hasParameters: boolean })[];
}

export async function bareParser(): Promise<Parser> {
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve("tree-sitter-ruby/tree-sitter-ruby.wasm");
  return new Parser().setLanguage(await Language.load(grammar));
}

export function rubyFilesIn(root: string): string[] {
  const files = fs.readdirSync(root, { recursive: true, encoding: "utf8" });
  return files.filter((file) => file.endsWith(".rb") && fs.statSync(path.join(root, file)).isFile()).sort();
}

export function copyProject(source: string, root: string): void {
  const filter = (file: string) => path.basename(file) !== ".git" && !fs.lstatSync(file).isSymbolicLink();
  fs.cpSync(source, root, { recursive: true, filter });
  if (!fs.existsSync(`${root}/rubythroat.json`)) fs.writeFileSync(`${root}/rubythroat.json`, "{}\n");
}

export function survey(parser: Parser, root: string, file: string): Survey {
  const text = fs.readFileSync(path.join(root, file), "utf8");
  const tree = parser.parse(text);
  const nameOf = (node): Name => ({ name: node.text, start: node.startIndex, line: node.startPosition.row + 1 });
  const definitions = tree.rootNode.descendantsOfType(["method", "singleton_method"]);
  const calls = definitions
    .flatMap((definition) => definition.descendantsOfType("call"))
    .filter((call) => call.childForFieldName("receiver") && call.childForFieldName("method"))
    .map((call) => nameOf(call.childForFieldName("method")));
  const methods = definitions.map((definition) => {
    const body = definition.childForFieldName("body");
    const isBelow = body?.type === "body_statement" && body.startPosition.row > definition.startPosition.row;
    return {
      ...nameOf(definition.childForFieldName("name")),
      bodyStart: isBelow ? body.startIndex - body.startPosition.column : null,
      hasParameters: definition.childForFieldName("parameters") !== null,
    };
  });
  tree.delete();
  return { file, text, calls, methods };
}

export const quantile = (values: readonly number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
