// Random types and signatures for property tests. Pass `{ seed }` to fast-check to keep a test repeatable.

import fc from "fast-check";
import * as make from "../../server/src/types/construct.ts";
import type { ParameterType, Signature, Type } from "../../server/src/types/type.ts";

export interface Vocabulary {
  /** Makes a class type: `named` for types as parsed, `nominal` for resolved ones. */
  classType: (name: string, args: Type[]) => Type;
  /** Each class, with its number of type parameters. */
  classes: Record<string, number>;
  /** The types without parts, other than classes and literals. */
  leaves: Type[];
  /** The kinds of compound type to make. */
  compounds: ("union" | "intersection" | "tuple" | "record" | "structural" | "proc" | "operator")[];
}

/** Everything that the `type` notation can spell. */
export const PARSED: Vocabulary = {
  classType: make.named,
  classes: { Integer: 0, String: 0, "Shop::Cart": 0, "::Symbol": 0, "%path": 0, Array: 1, Hash: 2 },
  leaves: [make.ANY, make.BOT, make.DYN, make.SELF, make.NIL, make.BOOL, make.variable("t"), make.variable("key")],
  compounds: ["union", "intersection", "tuple", "record", "structural", "proc", "operator"],
};

/** Types as the checker meets them, with nothing unknown and nothing left to resolve. */
export const RESOLVED: Vocabulary = {
  classType: make.nominal,
  classes: { Object: 0, Numeric: 0, Integer: 0, Float: 0, String: 0, Symbol: 0, Array: 1, Hash: 2 },
  leaves: [make.ANY, make.BOT, make.NIL, make.BOOL],
  compounds: ["union", "intersection", "tuple", "record", "structural", "proc"],
};

const awkward = fc.constantFrom("a", "b?", "c=", "+", "<=>", "[]", "two words", "", 'q"\\', "é\n", "or", "@x", "1");
const literals = fc.oneof(
  awkward.map(make.symbol),
  awkward.map((text) => make.literal("String", text)),
  fc.constantFrom("0", "7", "-12").map((digits) => make.literal("Integer", digits)),
  fc.constantFrom(make.TRUE, make.FALSE, make.literal("Float", "1.5")),
);

export function generators(
  vocabulary: Vocabulary,
  depth = 3,
): { type: fc.Arbitrary<Type>; signature: fc.Arbitrary<Signature> } {
  const classesOver = (argument: fc.Arbitrary<Type>, wanted: (count: number) => boolean) =>
    Object.entries(vocabulary.classes)
      .filter(([, count]) => wanted(count))
      .map(([name, count]) =>
        fc.array(argument, { minLength: count, maxLength: count }).map((args) => vocabulary.classType(name, args)),
      );
  const plain = fc.constantFrom(...vocabulary.leaves);
  const leaf = fc.oneof(plain, literals, fc.oneof(...classesOver(plain, (count) => count === 0)));
  if (depth === 0) return { type: leaf, signature: signatures(leaf) };

  const inner = generators(vocabulary, depth - 1);
  const few = (minLength: number) => fc.array(inner.type, { minLength, maxLength: 3 });
  const field = fc.record({ name: literals, type: inner.type, optional: fc.boolean() });
  const method = fc.record({ name: fc.constantFrom("to_s", "[]", "<=>", "a?", "b=", "!"), signature: inner.signature });
  const compounds = {
    union: few(2).map((arms) => make.union(arms)),
    intersection: few(2).map(make.intersection),
    tuple: few(0).map((elements) => make.tuple(elements)),
    record: fc
      .tuple(fc.array(field, { maxLength: 3 }), fc.option(inner.type, { freq: 2 }))
      .map(([fields, rest]) => make.record(fields, rest)),
    structural: fc.uniqueArray(method, { minLength: 1, maxLength: 2, selector: (m) => m.name }).map(make.structural),
    proc: inner.signature.map(make.proc),
    operator: fc.oneof(
      fc
        .tuple(fc.constantFrom("nonNil", "truthy", "instance", "class", "element", "flat"), inner.type)
        .map(([name, operand]) => make.operator(name, operand)),
      fc.tuple(inner.type, awkward).map(([operand, name]) => make.operator("result", operand, make.symbol(name))),
    ),
  };
  const type = fc.oneof(
    { arbitrary: leaf, weight: 4 },
    ...classesOver(inner.type, (count) => count > 0),
    ...vocabulary.compounds.map((kind) => compounds[kind]),
  );
  return { type, signature: signatures(type) };
}

const KINDS = ["required", "required", "optional", "rest", "keyword", "optionalKeyword", "keywordRest"] as const;

function signatures(type: fc.Arbitrary<Type>): fc.Arbitrary<Signature> {
  const parameters = fc.subarray([...KINDS], { maxLength: 3 }).chain((kinds) =>
    fc.tuple(
      ...kinds.map((kind, index) =>
        fc.record<ParameterType>({
          kind: fc.constant(kind),
          name: /eyword$/.test(kind) ? fc.constant(`k${index}`) : fc.constantFrom("", `p${index}`),
          type,
        }),
      ),
    ),
  );
  const rarely = <T>(value: fc.Arbitrary<T>) => fc.oneof({ arbitrary: fc.constant(null), weight: 3 }, value);
  const blockless = fc
    .tuple(parameters, type, rarely(type))
    .map(([list, result, self]) => make.signature(list, result, null, self));
  const block = rarely(fc.record({ signature: blockless, optional: fc.boolean() }));
  return fc
    .tuple(blockless, block)
    .map(([base, given]) => make.signature(base.parameters, base.result, given, base.self));
}
