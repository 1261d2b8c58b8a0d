import fc from "fast-check";
import { expect, test } from "vitest";
import { readRbsFile } from "../../server/src/annotations/rbs/file.ts";
import { parseSignature } from "../../server/src/annotations/rdl/parse.ts";
import { printRbsSignature } from "../../server/src/types/print-rbs.ts";
import { generators, PARSED } from "../support/type-generator.ts";

test.each([
  ["(String or nil, ?%bool flag, *%dyn, k: ?1.5) -> %any", "(String?, ?bool flag, *untyped, ?k: Float) -> void"],
  ["(:a or nil) -> A or B", "((:a)?) -> (A | B)"],
  ["(t) ?{ [self: A] (t) -> u } -> Array<u>", "[T, U] (T) ?{ (T) [self: A] -> U } -> Array[U]"],
  ["(Hash, [to_s: () -> String], %path) -> ${A}", "(Hash[untyped, untyped], _ToS, untyped) -> singleton(A)"],
  ["({ a: A }, { b: ?B }) -> { () -> A } or nil", "({ a: A }, Hash[Symbol, B]) -> (^() -> A)?"],
])("prints %s", (given, expected) => expect(printRbsSignature(parseSignature(given).value)).toBe(expected));

test("a parameter of the class is not declared again", () => {
  expect(printRbsSignature(parseSignature("(t) -> u").value, ["t"])).toBe("[U] (T) -> U");
});

test("what is printed reads back as one overload", () => {
  const property = fc.property(generators(PARSED).signature, (signature) => {
    const { problems, declarations } = readRbsFile(`class A\n  def m: ${printRbsSignature(signature)}\nend`);
    expect(problems).toEqual([]);
    expect(declarations[1].overloads.map((each) => each.parameters.length)).toEqual([signature.parameters.length]);
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});
