import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseSignature, parseType } from "../../server/src/annotations/rdl/parse.ts";
import * as make from "../../server/src/types/construct.ts";
import { printSignature, printType } from "../../server/src/types/print.ts";
import { generators, PARSED } from "../support/type-generator.ts";

function reprint(text) {
  const parsed = parseSignature(text);
  return parsed.ok ? printSignature(parsed.value) : `${parsed.error.column}: ${parsed.error.message}`;
}

describe("the type notation", () => {
  test.each([
    "() -> nil",
    "(Integer x, ?String or Symbol, *%any rest, size: Integer, pad: ?String, **%bool) -> self",
    "[self: Array<[k, v]>] () ?{ [self: Builder] (k) -> %any } -> Hash<k, v>",
    "([<=>: (t) -> Integer, to_s: () -> String]) -> { (t) -> !u }",
    '({ a: 1, "b" => ?:c, 3 => 1.5, **String }) -> ${::Shop::Cart}',
    "(Comparable and Enumerable<t>) -> %result<%element<t>, :+>",
  ])("keeps %s", (text) => expect(reprint(text)).toBe(text));

  test.each([
    ["(Fixnum,x:Bignum)->nil or true or false or A", "(Integer, x: Integer) -> A or %bool or nil"],
    ["(Float x {{ x >= 0 }}) -> Float y {{ y > x }}", "(Float x) -> Float"],
    ["(``any_string(targs[0])``, t <:: String) -> ``trec``", "(%dyn, String t) -> %dyn"],
    ["(%true) → Manager or %false", "(true) -> Manager or false"],
    ["({:a=>'x'}) -> Array<::A>", '({ a: "x" }) -> Array<::A>'],
  ])("reads %s", (text, printed) => expect(reprint(text)).toBe(printed));

  test.each([
    ["String", "0: expected `(` to open the parameters, but found `String`"],
    ["(String -> nil", "8: expected `,` or `)`, but found `->`"],
    ["(String)", "8: expected `->` and the result type, but the text ends"],
    ["() -> Array<>", "12: expected a type, but found `>`"],
    ["(a: A, B) -> nil", "7: a positional parameter cannot follow keywords"],
    ["(a: A, a: B) -> nil", "7: the keyword `a` is listed twice"],
    ["() -> 'open", "6: this string is never closed"],
    ["() -> %result<t>", "6: `%result` takes a type and a symbol"],
    [`() -> ${"[".repeat(100_000)}`, "69: this nests more than 64 levels deep"],
  ])("locates fault %#", (text, message) => expect(reprint(text)).toBe(message));

  test("a second word after a type is an error", () => expect(parseType("Fluffy Bunny").ok).toBe(false));

  test("prints resolved types", () => {
    const type = make.union([
      make.WRITTEN_NIL,
      make.dyn("of a gem"),
      make.classObject("Cart"),
      make.arrayOf(make.BOOL),
    ]);
    expect(printType(type)).toBe("Array<%bool> or ${Cart} or %dyn or nil");
  });

  const { type, signature } = generators(PARSED);
  const options = { seed: 1, numRuns: 1000 };

  test("a printed type parses back to itself", () => {
    fc.assert(
      fc.property(type, (given) => parseType(printType(given)).value === given),
      options,
    );
  });

  test("a printed signature parses back to itself", () => {
    fc.assert(
      fc.property(signature, (given) => parseSignature(printSignature(given)).value === given),
      options,
    );
  });
});
