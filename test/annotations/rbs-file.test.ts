import { expect, test } from "vitest";
import { readRbsFile } from "../../server/src/annotations/rbs/file.ts";
import { declared, faults } from "./support.ts";

function read(text) {
  const reading = readRbsFile(text);
  expect(reading.problems).toEqual([]);
  return declared(reading);
}

test.each([
  ["() -> void", "() -> %any"],
  ["-> String?", "() -> String or nil"],
  ["(Integer n, ?bool, *top, :a | 'b' last) -> bot", '(Integer n, ?%bool, *%any, "b" or :a last) -> %bot'],
  ["(size: Integer, ?pad?: String, **untyped) -> self", "(size: Integer, pad?: ?String, **%dyn) -> self"],
  ["[T] () ?{ (T) [self: Oven] -> void } -> [T, -1]", "() ?{ [self: Oven] (t) -> %any } -> [t, -1]"],
  ["[T < Comparable] (T) -> T", "(t and Comparable) -> t"],
  ["(^(Integer) -> String) -> singleton(::Oven)", "({ (Integer) -> String }) -> ${::Oven}"],
  [
    '({ id: Integer, ?note: String, "k" => nil }) -> (A & _B)',
    '({ id: Integer, note: ?String, "k" => nil }) -> A and _B',
  ],
  ["(?) -> instance", "(*%dyn, **%dyn) ?{ (*%dyn) -> %dyn } -> %instance<%class<self>>"],
  ["%a{pure} () -> A # first\n | (A) -> (A | B) | ...", "() -> A | (A) -> A or B (additional)"],
])("reads the method type %s", (rbs, expected) => {
  expect(read(`class Oven\n def bake: ${rbs}\nend`)[1]).toBe(`Oven bake: ${expected}`);
});

test("reads every kind of member", () => {
  const text = `module Shop
    class Shelf[unchecked out T < Object = untyped] < Base[T]
      include Enumerable[T]
      extend _Maker
      prepend Logged
      @items: Array[T]
      self.@count: Integer
      @@all: Set[instance]
      attr_accessor label (@text): String
      attr_reader self.size (): Integer
      def self?.\`a b\`: () -> void
      def self.make: () -> instance
      private def []=: (Integer, T) -> T
      alias self.build self.make
      LIMIT: 3
    end
  end`;
  expect(read(text)).toEqual([
    "Shop module",
    "Shop::Shelf class < Base<t>",
    "Shop::Shelf [covariant T]",
    "Shop::Shelf include Enumerable<t>",
    "^Shop::Shelf self: _Maker",
    "Shop::Shelf prepend Logged",
    "Shop::Shelf @items: Array<t>",
    "^Shop::Shelf @count: Integer",
    "Shop::Shelf @@all: Set<%instance<%class<self>>>",
    "Shop::Shelf label: () -> String",
    "Shop::Shelf label=: (String label) -> String",
    "Shop::Shelf @text: String",
    "^Shop::Shelf size: () -> Integer",
    "^Shop::Shelf a b: () -> %any",
    "Shop::Shelf a b: () -> %any",
    "^Shop::Shelf make: () -> %instance<self>",
    "Shop::Shelf []=: (Integer, t and Object) -> t",
    "Shop::Shelf private []=",
    "^Shop::Shelf methodAlias build make",
    "Shop::Shelf LIMIT: 3",
  ]);
});

test("reads every kind of declaration", () => {
  const text = `use Shop::Shelf as Rack, Shop::Till
  $log: Rack
  Shop::OPEN: Till::Key
  type Shop::pair[T] = [T, T]
  class Stand = Rack
  module Sorted : Comparable, _Sized end
  interface _Sized
    include _Named
    def size: () -> Integer
    alias length size
  end`;
  expect(read(text)).toEqual([
    "Object $log: ::Shop::Shelf",
    "Shop OPEN: ::Shop::Till::Key",
    "Shop type pair[T] = [t, t]",
    "Object moduleAlias Stand ::Shop::Shelf",
    "Sorted module",
    "Sorted self: Comparable",
    "Sorted self: _Sized",
    "Object type _Sized = [length: () -> Integer, size: () -> Integer] and _Named",
  ]);
});

test("a fault costs only its member", () => {
  const text = "class Oven\n  def a: (Integer -> void\n  def b: () ->\n  def c: () -> 1\n  oops\nend\nclass Tray\n";
  const reading = readRbsFile(text);
  expect(declared(reading)).toEqual(["Oven class", "Oven c: () -> 1", "Tray class"]);
  expect(faults(text, reading)).toEqual([
    "->: expected `,` or `)`, but found `->`",
    "def: expected a type, but found `def`",
    "oops: expected a declaration, but found `oops`",
    "y: expected the `end` of `Tray`, but the text ends",
  ]);
});
