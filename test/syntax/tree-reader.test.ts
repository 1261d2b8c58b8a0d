// The reader takes trees out of WebAssembly memory. This holds it to what tree-sitter's own API says.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Language, Parser } from "web-tree-sitter";
import { loadParserAssets } from "../../server/src/host/parser-assets.ts";
import { loadGrammar } from "../../server/src/syntax/grammar.ts";

const assets = loadParserAssets();
const grammar = await loadGrammar(assets);
const parser = new Parser().setLanguage(await Language.load(assets.rubyGrammar));
const LEFT_OUT = new Set(["comment", "string_content", "escape_sequence", "empty_statement"]);

function childrenByApi(node) {
  return node.children.flatMap((inner, index) => {
    const field = node.fieldNameForChild(index) ?? "";
    if (LEFT_OUT.has(inner.type) || (!inner.isNamed && field === "")) return [];
    return [{ type: inner.type, field, start: inner.startIndex, end: inner.endIndex, children: childrenByApi(inner) }];
  });
}

test.each(["order", "patterns"])("reads the tree that the API gives for %s.rb", (name) => {
  const text = `"😀é" # ü\n${readFileSync(new URL(`../ril/programs/${name}.rb`, import.meta.url), "utf8")}`;
  const tree = grammar(text);
  expect(tree?.root.children).toEqual(childrenByApi(parser.parse(text).rootNode));
  expect(tree.comments).toEqual([{ start: 6, end: 9 }]);
});

test("gives no tree for an error, and parses the next text afresh", () => {
  expect(grammar(`def (\n${"a = 1\n".repeat(500)}`)).toBeNull();
  expect(grammar("b").root.children).toMatchObject([{ type: "identifier", start: 0, end: 1 }]);
});
