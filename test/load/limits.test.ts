// Load-time code that cannot end or cannot be right gets a note, and costs nothing else.

import { expect, test } from "vitest";
import { DEFINITION_STEPS, MACRO_LOAD_STEPS, MAX_FILE_LOAD_STEPS, MAX_LOAD_TURNS } from "../../server/src/limits.ts";
import { load, methodsOf, notesOf } from "./support.ts";

const allNotesOf = (files) => {
  const loader = load(files);
  return Object.keys(files).flatMap((path) => notesOf(loader, path));
};

test.each([
  ["one file", { "a.rb": "class A < B; end\nclass B < A; end" }],
  ["two files", { "a.rb": "class A < B; end", "b.rb": "class B < A; end" }],
  ["itself", { "a.rb": "class A < A; end" }],
])("a cycle of classes in %s is noted, and the class is open", (_, files) => {
  expect(allNotesOf(files)).toContainEqual(expect.stringContaining("inherits from itself"));
  expect(allNotesOf(files).join()).not.toContain("keeps changing");
  expect(load(files).environment.opennessOf("A")).not.toBeNull();
});

test("modules that include each other have each other's methods", () => {
  const { environment } = load({ "a.rb": "module A; include B; def a = 1; end", "b.rb": "module B; include A; end" });
  expect(environment.findMethod("B", "a")?.owner).toBe("A");
});

test.each([
  ["one file", { "a.rb": "A = B\nB = A" }],
  ["two files", { "a.rb": "A = B", "b.rb": "B = A" }],
  ["growing lists", { "a.rb": "A = B + [1]", "b.rb": "B = A + [2]" }],
])("a cycle of constants in %s is noted", (_, files) => {
  expect(allNotesOf(files)).toContainEqual(expect.stringContaining("is defined in terms of itself"));
});

test.each([
  ["a macro", "def self.again(n) = again(n + 1)\n  again 0"],
  ["two macros", "def self.ping = pong; def self.pong = ping\n  ping"],
  ["a block", "again = -> { again.call }\n  again.call"],
  ["an evaluated string", 'def self.again = class_eval("again")\n  again'],
  ["inherited", "def self.inherited(heir) = Class.new(heir)\n  Class.new(self)"],
])("endless recursion through %s is noted at the call, and the rest loads", (_, code) => {
  const loader = load({ "a.rb": `class A\n  ${code}\n  def later = 1\nend` });
  expect(notesOf(loader, "a.rb")).toEqual([expect.stringMatching(/^[23]: .* recurses without end while loading/)]);
  expect(methodsOf(loader, "A")).toEqual(["later"]);
});

test.each([
  ["an endless loop", "loop { 1 }\n  i = 0\n  i += 1 while true"],
  ["a string that doubles", 's = "ab"\n  1000.times { s += s; attr_reader :x if s.empty? }'],
  ["a list that doubles", "xs = [1]\n  xs += xs while xs.size > 0"],
  ["a list that holds itself", "XS = []\n  XS << XS\n  XS.flatten.join"],
  ["a call that branches without end", "def self.f(n) = n > 60 ? 1 : f(n + 1) + f(n + 1)\n  f(0)"],
  ["a regexp that backtracks", `"${"a".repeat(60)}!".match?(/^(a+)+$/)`],
])("%s ends, and the rest loads", (_, code) => {
  expect(methodsOf(load({ "a.rb": `class A\n  ${code}\n  def later = 1\nend` }), "A")).toContain("later");
});

test("a macro that defines without end leaves its class open", () => {
  const loader = load({
    "a.rb": 'class A\n  def self.f(n) = n.size > 50 ? attr_reader(n) : [f(n + "a"), f(n + "b")]\n  f("x")\nend',
  });
  expect(notesOf(loader, "a.rb")).toEqual([expect.stringMatching(/^3: .* takes too many steps/)]);
  expect(loader.environment.opennessOf("A")?.reason).toContain("was not followed to its end");
});

test("a macro goes on after a helper that computes for too long", () => {
  const loader = load({
    "a.rb": `module Slow; def self.f(n) = (1..900).each { |a| (1..900).each { |b| a + b } }; end
class A; def self.macro(name) = (Slow.f(name); attr_reader(name)); macro :x; end`,
  });
  expect([methodsOf(loader, "A"), loader.environment.opennessOf("A")]).toEqual([["x"], null]);
});

test("a call that only makes nameless classes is given up, however its budgets nest", () => {
  const loader = load({
    "a.rb": `class Node
  def self.inherited(heir) = heir.attr_reader(:id)
  def self.tree(depth) = depth == 0 ? nil : 4.times { Class.new(Node) { Node.tree(depth - 1) } }
  tree 7
  def later = 1
end`,
  });
  expect(loader.environment.descendantsOf("Node").length).toBeLessThan(1000);
  expect(methodsOf(loader, "Node")).toContain("later");
});

test("a migration that creates a whole schema is followed to its last column", () => {
  const table = (index: number): string =>
    `create_table(:t${index}s) { |t| ${[..."abcdefghij"].map((column) => `t.string :${column}`).join("; ")} }`;
  const loader = load({
    Gemfile: "gem 'rails'",
    "db/migrate/1_all.rb": `class All < ActiveRecord::Migration[8.0]
  def up
    ${Array.from({ length: 80 }, (_, index) => table(index)).join("\n")}
  end
end`,
    "app/models/t79.rb": "class T79 < ActiveRecord::Base; end",
  });
  expect(loader.environment.findMethod("T79", "j")).not.toBeNull();
});

test("contracts on operators do not set each other off", () => {
  const loader = load({
    "a.rb": "RDL.pre(Integer, :*) { |x| x.abs * 2 > 0 }\nclass A\n  SIZE = ENV.size * 2\n  def later = 1\nend",
  });
  expect(notesOf(loader, "a.rb")).toEqual([]);
  expect(methodsOf(loader, "A")).toEqual(["later"]);
});

test("a class body inside a method does not renew the budget of the call that runs it", () => {
  const loader = load({
    "a.rb": `module Kept; end
    class A
      def self.memoize = (class << self; attr_reader :kept; end; extend Kept)
      def self.f(n) = n > 60 ? memoize : [f(n + 1), f(n + 1)]
      f(0)
    end`,
  });
  const runs = loader.environment.definitionsFrom("a.rb").filter(({ name }) => name === "kept");
  expect(runs.length).toBeGreaterThan(2);
  expect(runs.length).toBeLessThan(MACRO_LOAD_STEPS / 5);
});

test.each(["extend M", "include Module.new", "attr_reader :x", "const_set(:X, 1)", 'class_eval "def x#{j}; end"'])(
  "`%s` a million times is cut short, and the rest loads",
  (code) => {
    const loader = load({
      "a.rb": `module M; end\nclass A\n  1000.times { 1000.times { |j| ${code} } }\n  def later = 1\nend`,
    });
    expect(methodsOf(loader, "A")).toContain("later");
    expect(loader.environment.definitionsFrom("a.rb").length).toBeLessThan(MAX_FILE_LOAD_STEPS / DEFINITION_STEPS);
  },
);

test("scripts that each wrap every method of a class do not wrap each other's wrappers", () => {
  const printer = `class Printer
  def initialize = self.class.instance_methods(false).each { |name| self.class.alias_method :"old_#{name}", name }
  def show = 1
end`;
  const scripts = Array.from({ length: 30 }, (_, index) => [`run${index}.rb`, "Printer.new"]);
  const loader = load({ "printer.rb": printer, ...Object.fromEntries(scripts) });
  expect([...loader.environment.methodNamesOf("Printer")].sort()).toEqual(["initialize", "old_show", "show"]);
});

test("two classes that wrap each other's methods stop growing", () => {
  const wrapper = (own, other) => `class ${own}
  def base = 1
  ${other}.instance_methods(false).each { |name| attr_reader "x_#{name}", "y_#{name}" }
end`;
  const { environment } = load({ "a.rb": wrapper("A", "B"), "b.rb": wrapper("B", "A") });
  expect([...environment.methodNamesOf("A")].length).toBeLessThanOrEqual(2 * MAX_LOAD_TURNS + 4);
});
