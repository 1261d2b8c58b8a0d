// What one path knows of one value: booleans, nil, classes, literals and an interval. Null stands for a contradiction.

import { type Classes, classOf } from "../../types/classes.ts";
import { armsOf } from "../../types/construct.ts";
import type { LiteralType, Type } from "../../types/type.ts";

/** Every value is of exactly one kind. NaN is `other`, since it lies in no interval. */
export const Kind = { nil: 1, false: 2, true: 4, number: 8, other: 16, falsy: 3, truthy: 28, any: 31 } as const;

export interface Knowledge {
  /** The kinds that it may be of, as bits. */
  readonly kinds: number;
  /** Inclusive bounds, should it be a number. Only integers are compared with, so `n + 0.5` stands for all up to `n + 1`. */
  readonly low: number;
  readonly high: number;
  /** A symbol or string that it equals. */
  readonly equals: LiteralType | null;
  readonly differs: readonly LiteralType[];
  readonly classes: readonly string[];
  readonly otherClasses: readonly string[];
  /** It was found under a key that is there, so it is not the nil of a lookup that misses. */
  readonly isHit: boolean;
}

export const UNKNOWN: Knowledge = {
  kinds: Kind.any,
  low: -Infinity,
  high: Infinity,
  equals: null,
  differs: [],
  classes: [],
  otherClasses: [],
  isHit: false,
};

export const ofKinds = (kinds: number): Knowledge => ({ ...UNKNOWN, kinds });
export const ofBoolean = (value: boolean): Knowledge => ofKinds(value ? Kind.true : Kind.false);
export const ofClass = (name: string): Knowledge => ({ ...ofKinds(kindOfClass(name)), classes: [name] });

export function ofIntegers(low: number, high: number): Knowledge {
  const bound = (value: number, beyond: number): number => (Number.isSafeInteger(value) ? value : beyond);
  return { ...ofClass("Integer"), low: bound(low, -Infinity), high: bound(high, Infinity) };
}

function ofLiteral(type: LiteralType): Knowledge {
  switch (type.name) {
    case "TrueClass":
    case "FalseClass":
      return ofBoolean(type.name === "TrueClass");
    case "Integer":
      return ofIntegers(Number(type.value), Number(type.value));
    case "Float":
      return ofClass(type.name);
    default:
      return { ...ofClass(type.name), equals: type };
  }
}

/** For a type that is the whole truth about the value. */
export function ofType(type: Type): Knowledge {
  const [first = UNKNOWN, ...others] = armsOf(type).map((arm) => {
    const name = classOf(arm)?.name;
    return arm.kind === "literal" ? ofLiteral(arm) : name && VALUE_CLASSES.has(name) ? ofClass(name) : UNKNOWN;
  });
  return others.reduce(either, first);
}

const SINGLETONS = new Map([
  ["NilClass", Kind.nil],
  ["FalseClass", Kind.false],
  ["TrueClass", Kind.true],
]);

/** Core's plain data, whose methods run none of the user's code. */
export const VALUE_CLASSES: ReadonlySet<string> = new Set([
  ...SINGLETONS.keys(),
  ...["Integer", "Float", "Symbol", "String", "Array", "Hash", "Range", "Regexp", "MatchData"],
]);

function kindOfClass(name: string): number {
  if (name === "Integer") return Kind.number;
  return SINGLETONS.get(name) ?? (VALUE_CLASSES.has(name) && name !== "Float" ? Kind.other : Kind.number | Kind.other);
}

/** A value of a class type may be nil as well. Nothing is concluded from a type that allows a flag, or only nil. */
export function kindsAllowedBy(type: Type, classes: Classes): number {
  const kindsOf = (arm: Type): number => {
    const name = classOf(arm)?.name;
    if (name === undefined || classes.inherits("FalseClass", name) || name === "TrueClass") return Kind.any;
    return name === "NilClass" ? 0 : Kind.number | Kind.other;
  };
  return Kind.nil | (armsOf(type).reduce((kinds, arm) => kinds | kindsOf(arm), 0) || Kind.any);
}

export const isInteger = ({ classes }: Knowledge): boolean => classes.includes("Integer");

export function integerOf(known: Knowledge): number | null {
  return known.kinds === Kind.number && isInteger(known) && known.low === known.high ? known.low : null;
}

/** Tightens the bounds, and finds contradictions. */
function settled(known: Knowledge): Knowledge | null {
  let { low, high, kinds } = known;
  const step = isInteger(known) ? 1 : 0.5;
  if (step === 1) [low, high] = [Math.ceil(low), Math.floor(high)];
  const isOut = (bound: number): boolean =>
    known.differs.some(({ name, value }) => name === "Integer" && value === String(bound));
  while (isOut(low)) low += step;
  while (isOut(high)) high -= step;
  if (low > high) kinds &= ~Kind.number;
  if (kinds === 0) return null;
  return kinds & Kind.number ? { ...known, low, high } : { ...known, kinds, low: -Infinity, high: Infinity };
}

export const withKinds = (known: Knowledge, kinds: number): Knowledge | null =>
  settled({ ...known, kinds: known.kinds & kinds });

export const withBounds = (known: Knowledge, low: number, high: number): Knowledge | null =>
  settled({ ...known, low: Math.max(known.low, low), high: Math.min(known.high, high) });

export function withEquality(known: Knowledge, type: LiteralType, outcome: boolean): Knowledge | null {
  if (known.differs.includes(type)) return outcome ? null : known;
  if (!outcome) return known.equals === type ? null : settled({ ...known, differs: [...known.differs, type] });
  if (type.name === "Integer") {
    const number = withKinds(known, Kind.number);
    return number && withBounds(number, Number(type.value), Number(type.value));
  }
  if (known.equals) return known.equals === type ? known : null;
  return withKinds({ ...known, equals: type, differs: [] }, Kind.other);
}

export function withClass(known: Knowledge, name: string, outcome: boolean, classes: Classes): Knowledge | null {
  let within = 0;
  for (const [singleton, kind] of SINGLETONS) if (classes.inherits(singleton, name)) within |= kind;
  const isImplied = known.classes.some((each) => classes.inherits(each, name));
  if (!outcome) {
    if (isImplied) return null;
    const otherClasses = known.otherClasses.includes(name) ? known.otherClasses : [...known.otherClasses, name];
    return withKinds({ ...known, otherClasses }, ~within);
  }
  if (isImplied) return known;
  if (known.otherClasses.some((each) => classes.inherits(name, each))) return null;
  if (known.classes.some((each) => areApart(each, name, classes))) return null;
  return withKinds({ ...known, classes: [...known.classes, name] }, within | kindOfClass(name));
}

function areApart(a: string, b: string, classes: Classes): boolean {
  const isLoose = (name: string): boolean => classes.isModule(name) || classes.isOpen(name);
  return !classes.inherits(a, b) && !classes.inherits(b, a) && !isLoose(a) && !isLoose(b);
}

/** Whether the value may be of this arm of its type. */
export function admits(known: Knowledge, arm: Type, classes: Classes): boolean {
  const name = classOf(arm)?.name;
  if (name === undefined) return true;
  if (known.isHit && arm.kind === "nil") return false;
  const isExact = VALUE_CLASSES.has(name);
  if (isExact && !(known.kinds & kindOfClass(name))) return false;
  if (arm.kind === "literal" && (arm.name === "Symbol" || arm.name === "Integer") && !withEquality(known, arm, true))
    return false;
  return (
    !known.otherClasses.some((each) => classes.inherits(name, each)) &&
    !known.classes.some((each) => areApart(name, each, classes))
  );
}

/** What holds of a value that is one or the other. */
export function either(a: Knowledge, b: Knowledge): Knowledge {
  if (a === b) return a;
  const numbers = [a, b].filter(({ kinds }) => kinds & Kind.number);
  return {
    kinds: a.kinds | b.kinds,
    low: numbers.length > 0 ? Math.min(...numbers.map(({ low }) => low)) : -Infinity,
    high: numbers.length > 0 ? Math.max(...numbers.map(({ high }) => high)) : Infinity,
    equals: a.equals === b.equals ? a.equals : null,
    differs: a.differs.filter((each) => b.differs.includes(each)),
    classes: a.classes.filter((each) => b.classes.includes(each)),
    otherClasses: a.otherClasses.filter((each) => b.otherClasses.includes(each)),
    isHit: a.isHit && b.isHit,
  };
}

/** As `either`, but a bound that has moved is given up, so that a loop settles. */
export function widened(earlier: Knowledge, later: Knowledge): Knowledge {
  const both = either(earlier, later);
  if (!(earlier.kinds & Kind.number)) return both;
  return {
    ...both,
    low: both.low < earlier.low ? -Infinity : both.low,
    high: both.high > earlier.high ? Infinity : both.high,
  };
}

/** A string can be changed in place. */
export function withoutText(known: Knowledge): Knowledge {
  const isText = (type: LiteralType | null): boolean => type?.name === "String";
  if (!isText(known.equals) && !known.differs.some(isText)) return known;
  const differs = known.differs.filter((each) => !isText(each));
  return { ...known, equals: isText(known.equals) ? null : known.equals, differs };
}

const keys = new WeakMap<Knowledge, string>();

export function keyOf(known: Knowledge): string {
  let key = keys.get(known);
  if (key === undefined) {
    const { kinds, low, high, equals, differs, classes, otherClasses, isHit } = known;
    key = [kinds, low, high, equals?.key, differs.map((each) => each.key), classes, otherClasses, isHit].join(" ");
    keys.set(known, key);
  }
  return key;
}
