// Symbols and inlay hints.

import { expect, test } from "vitest";
import { inlayHintsIn } from "../../server/src/features/inlay-hints.ts";
import { searchSymbols, symbolsIn } from "../../server/src/features/symbols.ts";
import { finish } from "../../server/src/features/task.ts";
import { analysisOf, edited, RAILS } from "./support.ts";

function outlineOf(files, path) {
  const lines = (symbols, parent) =>
    symbols.flatMap((symbol) => {
      const { kind, name, detail, children, start, end, nameSpan } = symbol;
      // Editors reject a symbol whose name is outside it.
      expect(parent.start <= start && start <= nameSpan.start && nameSpan.end <= end && end <= parent.end).toBe(true);
      return [`${kind} ${name} ${detail}`.trim(), ...lines(children, symbol).map((line) => `  ${line}`)];
    });
  return lines(symbolsIn(analysisOf(files).workspace, path), { start: 0, end: files[path].length });
}

test("the outline of a Ruby file", () => {
  const text = `module Shop
  class Sale::Cart < Base
    LIMIT = 1
    attr_accessor :a, :b
    def initialize(size = 1)
      @size = size
      @size += 1
    end
    def self.empty = new
    class << self
      private def make; end
    end
  end
end
describe "a cart" do
  it("is empty") { }
end
`;
  expect(outlineOf({ "a.rb": text }, "a.rb")).toEqual([
    "module Shop",
    "  class Sale::Cart < Base",
    "    constant LIMIT",
    "    property a attr_accessor",
    "    property b attr_accessor",
    "    constructor initialize (size = 1)",
    "      field @size",
    "    method self.empty",
    "    class << self",
    "      method make",
    "module a cart describe",
    "  method is empty it",
  ]);
});

test("the outline of a model and of a signature file", () => {
  expect(outlineOf(RAILS, "app/models/book.rb")).toEqual([
    "class Book < ActiveRecord::Base",
    "  property author belongs_to",
    "  property recent scope",
    "  method label",
  ]);
  const text = "module M\n  class A\n    @n: Integer\n    def self.f: () -> void\n  end\n  type t = A\nend\n";
  expect(outlineOf({ "a.rbs": text }, "a.rbs")).toEqual([
    "module M",
    "  class A",
    "    field @n",
    "    method self.f",
    "  typeAlias t",
  ]);
});

test("the search for a symbol", () => {
  const { workspace } = analysisOf(RAILS);
  const search = (query) =>
    finish(searchSymbols(workspace, query)).map(({ kind, container, name }) => `${kind} ${container} ${name}`);
  expect(search("Book")).toEqual(["class  Book", "class  BooksController", "property Author books"]);
  expect(search("bkctl")).toEqual(["class  BooksController"]);
  expect(search("Book#l")).toEqual(["method Book label", "property Book title"]);
  expect(search("build_author")).toEqual(["property Book build_author"]);
});

function hinted(files, path, kinds = { variables: true, blockParameters: true, results: true }) {
  const hints = finish(inlayHintsIn(analysisOf(files), path, { start: 0, end: files[path].length }, kinds));
  return edited(
    files,
    hints.map(({ offset, label }) => ({ path, start: offset, end: offset, text: `«${label}»` })),
  )[path];
}

test("inlay hints show the types that the code does not", () => {
  const text = `class Cart
  def initialize(items)
    @items = items
  end
  def size«-> Integer» # counted
    words«: Array[String]» = "a b".split
    words = []
    plain, unknown, other = "x", @items.zork, Cart.new([])
    "a".chars.each_with_index { |char«: String», _at| char }
    1
  end
  def label(a, b = 1, c:)«-> String» = "#{a}"
  #: () -> Integer
  def typed = 1
  def same(a) = a
end
`;
  const files = { "a.rb": text.replace(/«.*?»/g, "") };
  expect(hinted(files, "a.rb")).toBe(text);
  expect(hinted(files, "a.rb", { variables: false, blockParameters: true, results: false }).match(/«.*?»/g)).toEqual([
    "«: String»",
  ]);
});

test("inlay hints in a template leave out modules", () => {
  const path = "app/views/books/show.html.erb";
  expect(hinted({ ...RAILS, [path]: "<% books = Book.all %><% books.each do |b| %><% end %>" }, path)).toBe(
    "<% books«: Relation[Book]» = Book.all %><% books.each do |b«: Book»| %><% end %>",
  );
});

test("an attribute that is cut off before its name is no workspace symbol", () => {
  const { workspace } = analysisOf({ "a.rb": "class Shelf\n  attr_accessor :size, :" });
  const names = finish(searchSymbols(workspace, "")).map(({ name }) => name);
  expect(names).toContain("size");
  expect(names).not.toContain("");
});
