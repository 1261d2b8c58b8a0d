import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { classesIn } from "../../server/src/check/class-view.ts";
import {
  ANY,
  arrayOf,
  BOT,
  DYN,
  INTEGER,
  intersection,
  NIL,
  nominal,
  STRING,
  tuple,
  union,
} from "../../server/src/types/construct.ts";
import { EXACT, isSubtype } from "../../server/src/types/subtype.ts";
import { join, widenLiterals } from "../../server/src/types/widen.ts";
import { generators, RESOLVED } from "../support/type-generator.ts";
import { workspaceOf } from "../support/workspace.ts";

const classes = classesIn(workspaceOf({}).world());
const fits = (actual, expected) => isSubtype(classes, actual, expected);
const { type } = generators(RESOLVED, 2);
// Procs and structural types compare by arity as well, which a chain of two need not keep.
const { type: plain } = generators({ ...RESOLVED, leaves: [BOT, NIL], compounds: ["union", "tuple"] }, 2);
const holds = (property) => fc.assert(property, { seed: 7, numRuns: 1500 });

describe("the laws of subtyping", () => {
  test("every type fits itself, lies between %bot and %any, and fits %dyn both ways", () => {
    holds(fc.property(type, (a) => fits(a, a) && fits(BOT, a) && fits(a, ANY) && fits(a, DYN) && fits(DYN, a)));
  });

  test("a union is the least type above its arms", () => {
    holds(fc.property(type, type, (a, b) => fits(a, union([a, b])) && fits(b, union([a, b]))));
    holds(fc.property(plain, plain, plain, (a, b, c) => fits(union([a, b]), c) === (fits(a, c) && fits(b, c))));
  });

  test("an intersection fits each of its parts", () => {
    holds(fc.property(plain, plain, (a, b) => fits(intersection([a, b]), a) && fits(intersection([a, b]), b)));
  });

  test("it is transitive", () => {
    const above = (a, other) => union([widenLiterals(a), other]);
    holds(fc.property(plain, plain, plain, (a, b, c) => !fits(a, b) || !fits(b, c) || fits(a, c)));
    holds(fc.property(plain, plain, plain, (a, b, c) => fits(a, above(above(a, b), c))));
  });

  test("tuples and arrays are covariant", () => {
    holds(fc.property(plain, plain, (a, b) => fits(tuple([a]), tuple([b])) === fits(a, b)));
    holds(fc.property(plain, plain, (a, b) => fits(tuple([a, a]), arrayOf(b)) === fits(a, b)));
  });

  test("a join lies above both sides", () => {
    holds(fc.property(plain, plain, (a, b) => fits(a, join(a, b)) && fits(b, join(a, b))));
  });
});

test("classes fit their ancestors alone", () => {
  expect([fits(INTEGER, nominal("Numeric")), fits(INTEGER, nominal("Comparable"))]).toEqual([true, true]);
  expect([fits(nominal("Numeric"), INTEGER), fits(INTEGER, nominal("Float")), fits(ANY, STRING)]).toEqual([
    false,
    false,
    false,
  ]);
});

test("nil fits a class only where the notation says so", () => {
  expect(fits(NIL, STRING)).toBe(false);
  expect(isSubtype(classes, NIL, STRING, { ...EXACT, nilFitsClasses: true })).toBe(true);
});
