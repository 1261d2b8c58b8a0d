import { expect, test } from "vitest";
import { assertionsOf, NO_ASSERTIONS } from "../../server/src/annotations/assertions.ts";
import { spanOf } from "../../server/src/ril/instructions.ts";
import { printType } from "../../server/src/types/print.ts";
import { lowerer } from "../support/lowerer.ts";

function inMethod(code) {
  const file = lowerer.lower(`def m(a, b)\n${code.replace(/^/gm, "  ")}\nend\n`, "ruby");
  const [body] = file.root.children;
  return { file, body, found: assertionsOf(file, body) };
}

function shown(code) {
  const { file, body, found } = inMethod(code);
  const at = (site) => file.text.slice(spanOf(body, site).start, spanOf(body, site).end);
  const show = (it) => [it.kind, it.type && printType(it.type)].filter(Boolean).join(" ");
  return [
    ...[...found.calls.values()].map(show),
    ...[...found.operands].map(([site, it]) => `${at(site)}: ${show(it)}`),
    ...[...found.assignments].map(([site, it]) => `${at(site)} = ${show(it)}`),
    ...[...found.selves].map(([block, it]) => `self in ${block}: ${show(it)}`),
    ...found.problems.map(({ site }) => `wrong: ${at(site)}`),
  ];
}

test.each([
  ["RDL.type_cast(a, 'Array<String>', force: true)", "cast Array<String>"],
  ["a.rdl_cast('Fixnum'); b.rtc_annotate('A')", "cast Integer", "ascribe A"],
  ["RDL.instantiate!(a, String, 'A or B')", "instantiate [String, A or B]"],
  ["RDL.note_type a", "note"],
  ["x = 1; RDL.var_type :x, 'A'; x = 2", "cast nil", "x = A"],
  ["RDL.type_cast(a, 'Fluffy Bunny')", "cast %dyn", "wrong: 'Fluffy Bunny'"],
  ["RDL.type_cast(a, 'A', 4)", "cast %dyn", "wrong: RDL.type_cast(a, 'A', 4)"],
  ["T.let(a, T.nilable(T::Array[A])); T.must(b); T.absurd(a)", "ascribe ::Array<A> or nil", "nonNil", "absurd"],
  ["a.each { T.bind(self, T.class_of(A)) }", "cast ${A}", "self in 0: ${A}"],
  ["x = [] #: Array[A]\nx", "[]: cast Array<A>"],
  ["@x ||= {} #: Hash[A, B]\nnil", "{}: cast Hash<A, B>"],
  ["a[b] = [] #: Array[A]\nnil", "[]: cast Array<A>"],
  ["x = a ? b : 1 #: A\nx", "a ? b : 1: cast A"],
  ["x, y = a.pair #: [A, B]\nx", "a.pair: cast [A, B]"],
  ["a.first + b #: A", "a.first + b: cast A"],
  ["a ? b : 1 #: A", "b: cast A", "1: cast A"],
  ["p(\n  a, #: as !nil\n  b #: as A\n)", "a: nonNil", "b: cast A"],
  ["case a\nwhen 1 then b\nelse 2\nend #: A", "b: cast A", "2: cast A"],
  ["a #: as A\n  .size", "a: cast A"],
  ["# @type var x: A?\nx = nil\nx", "x = A or nil"],
  ["if b\n  # @type var a: A\n  a.size\nend\na.size", "a: assume A"],
  ["a.each do\n  # @type self: A\n  size\nend", "self in 0: A"],
])("reads %j", (code, ...expected) => expect(shown(code)).toEqual(expected));

test.each([
  "a.size",
  "a #:nodoc:",
  "a #: yields: b",
  "a #: not a type",
  "a.type_cast(b)",
  "a.type_cast('1')",
  "X::T.let(a, b)",
])("finds none in %j", (code) => expect(inMethod(code).found).toBe(NO_ASSERTIONS));

test("the fingerprint follows the comments, and not the position", () => {
  const of = (code) => inMethod(code).found.fingerprint;
  expect(of("\n\nx = a #: A")).toBe(of("x = a #: A"));
  expect(of("x = a #: B")).not.toBe(of("x = a #: A"));
});
