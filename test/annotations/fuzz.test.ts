// Damages valid annotations at random. No reader may throw or hang, and every fault must point into the text.

import fc from "fast-check";
import { expect, test } from "vitest";
import { assertionsOf } from "../../server/src/annotations/assertions.ts";
import { Reading, TOP_LEVEL } from "../../server/src/annotations/declarations.ts";
import { outlineOf } from "../../server/src/annotations/outline.ts";
import { readRbsFile } from "../../server/src/annotations/rbs/file.ts";
import { readInlineRbs } from "../../server/src/annotations/rbs/inline.ts";
import { parseSignature } from "../../server/src/annotations/rdl/parse.ts";
import { readRbi } from "../../server/src/annotations/sorbet/rbi.ts";
import { readYard } from "../../server/src/annotations/yard/read.ts";
import { parseYardTypes } from "../../server/src/annotations/yard/types.ts";
import { bodiesOf } from "../../server/src/ril/walk.ts";
import { printSignature, printType } from "../../server/src/types/print.ts";
import { lowerer } from "../support/lowerer.ts";
import { generators, PARSED } from "../support/type-generator.ts";

const PIECES = [..."()[]{}<>,|&?*:^#@%!`'\"\\.=\n é𝄞", "", "->", "::", "end", "def ", "or ", "1e", "_", "\r\n"];
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...PIECES)), { minLength: 1, maxLength: 5 });
const damaged = (texts) =>
  fc
    .tuple(texts, edits)
    .map(([text, changes]) =>
      changes.reduce(
        (now, [at, cut, piece]) =>
          now.slice(0, at % (now.length + 1)) + piece + now.slice((at % (now.length + 1)) + cut),
        text,
      ),
    );

function expectInside(text, { problems, declarations }) {
  for (const { start, end } of [...problems, ...declarations.map((each) => each.span)]) {
    expect(0 <= start && start <= end && end <= text.length).toBe(true);
  }
}

test("the type notation", () => {
  const property = fc.property(damaged(generators(PARSED, 2).signature.map(printSignature)), (text) => {
    const parsed = parseSignature(text);
    return parsed.ok || (parsed.error.column >= 0 && parsed.error.column <= text.length);
  });
  fc.assert(property, { seed: 2, numRuns: 3000 });
});

const RBS = `use A::B as C, D::*
module M[out T < _I[T] = untyped] : C
  type t[U] = { a: U, ?"b" => [1, :c?] } | ^(?) -> void
  interface _I[T] def each: () { (T) [self: C] -> void } -> self end
  class K < ::B[T?]
    %a{pure} private attr_reader self.a (@b): singleton(K) & _I[bool]
    def \`x\`: [V] (V v, ?k: 'q', **top) ?{ -> V } -> instance | ...
    alias y x
  end
end
$g: M::t[nil]`;

test("RBS files", () => {
  expect(readRbsFile(RBS).problems).toEqual([]);
  fc.assert(
    fc.property(damaged(fc.constant(RBS)), (text) => expectInside(text, readRbsFile(text))),
    { seed: 3, numRuns: 3000 },
  );
});

test.each(["[", "(", "^(", "{a:", "class A ", "interface _A ", "A[", "A|", "# \n"])("a flood of %j", (piece) => {
  const text = `type t = ${piece.repeat(20_000)}`;
  expect(readRbsFile(text).problems.length).toBeGreaterThan(0);
});

test("YARD types", () => {
  const valid = 'Array<(A::B, #read)>, Hash{Symbol => Class<C>, nil}, Set<:a | "b">, (1, self), {A => void}';
  expect(parseYardTypes(valid)).not.toBeNull();
  const property = fc.property(damaged(fc.constant(valid)), (text) => {
    const type = parseYardTypes(text);
    return type === null || printType(type).length > 0;
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
  expect(parseYardTypes("Array<".repeat(20_000))).toBeNull();
});

const RUBY = `# @rbs generic T
# @!attribute [r] size
#   @return [Integer]
class Box < T::Struct #[String]
  const :a, T.nilable(T::Array[{ b: [Integer] }]), default: nil
  Elem = type_member(:out) { { fixed: T.any(A, B) } }
  # @rbs! type t = 1 | 2
  attr_reader :c #: Array[T]?
  # @overload d(a, b = 1, *c, k:)
  #   @param a [Hash{Symbol => Array<(A, #b)>}, nil]
  # @option o [:x, "y"] :key
  # @rbs &b: ? (T) -> void
  #: (Integer,
  #|  String) -> void
  sig { params(o: T.proc.params(x: A).void).returns(T.class_of(A)) }
  def d(o = {}, &b)
    # @type var x: Array[String]
    x = T.let([], T::Boolean) #: as !nil
    RDL.instantiate!(x, "A or B"); RDL.var_type :y, 'A'
  end
end`;

test("annotations in Ruby", () => {
  const property = fc.property(damaged(fc.constant(RUBY)), (text) => {
    const file = lowerer.lower(text, "ruby");
    const sections = outlineOf(file, { scopesOf: () => [TOP_LEVEL], ownersAt: () => [] });
    const reading = new Reading();
    readInlineRbs(file, sections, reading);
    readYard(file, sections, reading);
    expectInside(text, reading);
    expectInside(
      text,
      readRbi(text, (skeleton) => lowerer.lower(skeleton, "ruby")),
    );
    for (const body of bodiesOf(file.root)) assertionsOf(file, body);
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
});
