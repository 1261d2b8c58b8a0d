// The annotations that get written, and where they go.

import { expect, test } from "vitest";
import { annotateVerified } from "../../server/src/features/annotate/verified.ts";
import { reportsOf, workspaceOf } from "../support/workspace.ts";

function annotated(source: string, forced?: "type" | "rbs", others: Record<string, string> = {}, configured = null) {
  const workspace = workspaceOf({ "a.rb": source, ...others });
  const before = reportsOf(workspace).length;
  const write = () => annotateVerified(workspace, ["a.rb"], ["a.rb"], { configured, forced });
  write();
  expect(reportsOf(workspace)).toHaveLength(before);
  expect(write().written).toBe(0);
  return workspace.textOf("a.rb");
}

/** Lines that start with `+` are those that must be inserted. */
function inserts(marked: string, style: "type" | "rbs") {
  expect(annotated(marked.replace(/^\+.*\n/gm, ""), style)).toBe(marked.replace(/^\+/gm, ""));
}

test("type calls, with what they need to run", () =>
  inserts(
    `# frozen_string_literal: true

+require "rubythroat"
+
# A cart.
module Shop
  class Cart < Object # the only one
+    extend RDL::Annotate
+    var_type :@size, 'Integer'
+
    # Makes one.
+    type '(?Integer) -> self'
    def initialize(size = 0)
      @size = size
    end

+    type '() -> Cart'
    def self.empty = new

    class << self
+      extend RDL::Annotate
+
+      type '() -> String'
      def label = "cart"
    end

+    type '() -> Integer'
    # rubythroat:ignore arity
    private def size = @size

+    type 'late', '() -> Integer'
    def late() 1 end if rand > 0.5
  end
end
`,
    "type",
  ));

test("RBS comments", () =>
  inserts(
    `class Cart
+\t# @rbs @size: Integer
+
+\t#: (?Integer) -> void
\tdef initialize(size = 0)
\t\t@size = size
\tend

+\t#: () -> Array[String]?
\tdef names = rand > 0.5 ? ["a"] : nil
end
`,
    "rbs",
  ));

test("a class with its own `type` gets the prefixed call, and a block gets a comment", () =>
  inserts(
    `require "rubythroat"
class Column
+  extend RDL::RDLAnnotate
+
+  rdl_type '() -> Symbol'
  def self.type = :text
end
Point = Struct.new(:x) do
+  #: () -> Integer
  def zero = 0
end
`,
    "type",
  ));

test("a def that shares its line is left alone", () => {
  const source = "class A; def a = 1; end\n";
  expect(annotated(source, "rbs")).toBe(source);
});

test("line ends are kept", () => {
  expect(annotated("class A\r\n  def a = 1\r\nend", "rbs")).toBe("class A\r\n  #: () -> Integer\r\n  def a = 1\r\nend");
});

test("a guess that would cause a report is weakened", () => {
  const text = annotated('class A\n  def find = rand > 0.5 ? "a" : nil\n  def size = find.size\nend\n', "type");
  expect(text).toContain("type '() -> String'\n  def find");
});

test("the notation follows the file, the project, the configuration, then the libraries", () => {
  const source = "def a = 1\n";
  const typed = { "b.rb": "class B\n  type '() -> nil'\n  def b = nil\nend\n" };
  expect(annotated(`#: () -> nil\ndef c = nil\n${source}`, undefined, typed)).toContain("#: () -> Integer");
  expect(annotated(source, undefined, typed, "rbs")).toContain("type '() -> Integer'");
  expect(annotated(source, undefined, {}, "type")).toContain("type '() -> Integer'");
  expect(annotated(source, undefined, { Gemfile: 'gem "rdl"\n' })).toContain('require "rdl"');
  expect(annotated(source)).toBe(`#: () -> Integer\n${source}`);
});

test("a method that gives an Enumerator without a block gets two overloads", () =>
  inserts(
    `class Cart
+  #: () { (Symbol) -> void } -> Integer
+  #: () -> Enumerator[Symbol, untyped]
  def each_item
    return enum_for(:each_item) unless block_given?
    yield :a
    1
  end
end
`,
    "rbs",
  ));

test("a report that comes through unannotated code is traced to its annotation", () => {
  const workspace = workspaceOf({
    "a.rb": 'class A\n  def echo(value) = [value].first\n  def text = echo("a")\nend\n',
    "b.rb": "class B\n  def initialize(given) = @kept = A.new.echo(given)\n  def half = @kept.fdiv(2)\nend\n",
  });
  const result = annotateVerified(workspace, ["a.rb"], ["a.rb", "b.rb"], { configured: null, forced: "type" });
  expect([result.limit, reportsOf(workspace)]).toEqual([null, []]);
  expect(result.weakened).toBeGreaterThan(0);
});

test("a variable is blamed for a report on a method of the library that is called on it", () => {
  const source = `class A
  def load(text) = @form = text.empty? ? { name: "a" } : text.to_s
  def name = @form[:name]
end
`;
  expect(annotated(source, "rbs")).not.toContain("@rbs @form");
});

test("the program is not annotated with classes that only its tests have", () => {
  const test = "class FakeLamp\n  def glow = 1\nend\nRoom.new.light(FakeLamp.new)\n";
  const source = "class Room\n  def light(lamp) = lamp.glow.to_s\nend\n";
  expect(annotated(source, "rbs", { "test/room_test.rb": test })).toContain("#: (untyped) -> void");
});

test("a class gets its own `extend` where its parent's is in a file that may load later", () => {
  const others = { "b.rb": "class Object\n  extend RDL::Annotate\nend\n" };
  expect(annotated("class A\n  def one = 1\nend\n", "type", others)).toContain("extend RDL::Annotate");
});

test("a report on a block's parameter is traced to the collection", () => {
  const workspace = workspaceOf({
    "a.rb": 'class A\n  def rows = ["a", 1].shuffle\nend\n',
    "b.rb": "A.new.rows.each do |row|\n  row.upcase\nend\n",
  });
  const result = annotateVerified(workspace, ["a.rb"], ["a.rb", "b.rb"], { configured: "type" });
  expect([result.limit, reportsOf(workspace)]).toEqual([null, []]);
});

test("a comment is not written where it would not be read", () => {
  const source =
    "module Hook\n  def self.included(base)\n    base.class_eval do\n      def self.one = 1\n    end\n  end\nend\n";
  expect(annotated(source, "rbs", { "b.rb": "class B\n  include Hook\nend\n" })).not.toContain("Integer");
});

test("causes that leave no trail are found, more of them than there are rounds, and cost no other annotation", () => {
  const each = (line: (n: number) => string): string => Array.from({ length: 30 }, (_, n) => line(n)).join("");
  const workspace = workspaceOf({
    "a.rb": `class A\n  def one = 1\n${each((n) => `  def part${n} = rand > 0.5 ? "a" : nil\n`)}end\n`,
    "b.rb": `def parts(a = A.new) = [${each((n) => `A.new.part${n}, `)}]\nparts.each { |part| part.upcase }\n`,
  });
  const result = annotateVerified(workspace, ["a.rb"], ["a.rb", "b.rb"], { configured: "rbs" });
  expect([result.limit, result.written, reportsOf(workspace)]).toEqual([null, 1, []]);
});

test("a subclass does not count on an `extend` that its parent gets in the same batch, which may be taken back", () => {
  const workspace = workspaceOf({
    "a.rb": 'class A\n  def pick = rand > 0.5 ? "a" : 1\nend\n',
    "b.rb":
      'class B < A\n  def one = 1\n  def other = rand > 0.5 ? "a" : 1\nend\nA.new.pick.upcase\nB.new.other.upcase\n',
  });
  annotateVerified(workspace, ["a.rb", "b.rb"], ["a.rb", "b.rb"], { configured: "type" });
  expect(workspace.textOf("a.rb")).not.toContain("extend");
  expect(workspace.textOf("b.rb")).toContain("extend RDL::Annotate");
});

test("a warning is not hidden either, nor made an error", () => {
  const source = "def plain(count) = count + 1\np plain(1) { 2 }\ndef other = 1\n";
  expect(annotated(source, "rbs")).toBe(source.replace("def other", "#: () -> Integer\n$&"));
});

test.each(["# encoding: ascii-8bit\n", "=begin\nA notice.\n=end\n# Frozen_String_Literal: true\n"])(
  "a `require` goes below the magic comment in %j",
  (head) => expect(annotated(`${head}class A\n  def a = 1\nend\n`, "type")).toContain(`${head}require "rubythroat"\n`),
);

test("a comment at the top of a file does not become a magic comment", () =>
  inserts('+\n+#: (?encoding: String) -> Integer\ndef read(encoding: "a") = 1\n', "rbs"));

test("a class is not named in an encoding that may lack its letters", () => {
  const source = "# encoding: us-ascii\ndef order = Bar.make\n";
  expect(annotated(source, "rbs", { "b.rb": "class Café; end\nclass Bar\n  def self.make = Café.new\nend\n" })).toBe(
    source,
  );
});

test("a long run tells which batch it is verifying", () => {
  const workspace = workspaceOf({ "a.rb": "class A\n  def one = 1\nend\n", "b.rb": "A.new.one\n" });
  const told = [];
  annotateVerified(workspace, ["a.rb"], ["a.rb", "b.rb"], { configured: "rbs" }, (...each) => told.push(each.join()));
  expect(told).toEqual(["1,0,2", "1,1,2", "1,2,2", "2,0,2"]);
});
