// The types of compound literals, and the parts of a value that is taken apart.

import { MAX_LITERAL_ARMS, MAX_LITERAL_LENGTH, MAX_RECORD_FIELDS } from "../limits.ts";
import type { Argument, Build } from "../ril/instructions.ts";
import { argumentsAs, classOf } from "../types/classes.ts";
import * as make from "../types/construct.ts";
import { withoutNil } from "../types/filter.ts";
import { elementOf } from "../types/operators.ts";
import type { Field, Type } from "../types/type.ts";
import { EMPTY, elementsOf, join, joinAll, joinContents, limitDepth, widenLiterals } from "../types/widen.ts";
import { convert } from "./calls/conversions.ts";
import type { Check } from "./context.ts";
import type { Origin } from "./findings.ts";

const SPREAD = make.dyn("it is spread from a value whose parts are not known");

export function typeOfBuild(check: Check, { shape, parts }: Build): Type {
  if (shape === "hash") return typeOfPairs(check, parts);
  const types = parts.map((part) => check.read(part.value).type);
  switch (shape) {
    case "array":
      return limitDepth(typeOfArray(check, parts, types));
    case "string":
      return spellings("String", types);
    case "symbol":
      return spellings("Symbol", types);
    case "command":
      return make.STRING;
    case "regexp":
      return make.nominal("Regexp");
    case "range":
    case "exclusiveRange": {
      const ends = joinAll(types.map((type) => widenLiterals(withoutNil(type))));
      // Ruby iterates from the start, so an Integer there decides, whatever the end is.
      const isCounting = widenLiterals(types[0] ?? make.BOT) === make.INTEGER && types[1]?.kind === "dyn";
      return make.nominal("Range", [isCounting ? make.INTEGER : ends === make.BOT ? make.DYN : ends]);
    }
  }
}

export function originOfBuild({ shape, parts, site }: Build): Origin {
  if (shape !== "string" && shape !== "symbol") return { kind: "literal", site };
  let pattern = "";
  for (const { value } of parts) pattern += value.kind === "string" ? value.value : "*";
  return NAME_PATTERN.test(pattern) ? { kind: "literal", site, pattern } : { kind: "literal", site };
}

/** Enough of a name to tell it from most others. */
const NAME_PATTERN = /^(?=.*\*)(?=.*[A-Za-z]{2})@?[\w*]+[?!=]?$/;

function typeOfArray(check: Check, parts: readonly Argument[], types: readonly Type[]): Type {
  if (parts.length === 0) return make.arrayOf(EMPTY);
  if (parts.length <= MAX_RECORD_FIELDS && parts.every((part) => part.kind !== "splat")) return make.tuple(types);
  const elements = types.map((type, index) =>
    parts[index]?.kind === "splat" ? spreadOf(check, type) : widenLiterals(type),
  );
  return make.arrayOf(elements.reduce(joinContents, EMPTY));
}

/** What `*value` gives, one element at a time. */
export function spreadOf(check: Check, type: Type): Type {
  const each = (arm: Type): Type => {
    if (arm.kind === "dyn") return arm;
    const element = elementOf(check.classes, arm);
    if (element) return element;
    return arm.kind === "nominal" || arm.kind === "literal"
      ? check.classes.signaturesOf(arm, "to_a")
        ? SPREAD
        : arm
      : SPREAD;
  };
  return make.armsOf(withoutNil(type)).map(each).reduce(joinContents, EMPTY);
}

/** Of a hash literal, or of the keywords of a call. */
export function typeOfPairs(check: Check, parts: readonly Argument[]): Type {
  if (parts.length === 0) return make.hashOf(EMPTY, EMPTY);
  const fields: Field[] = [];
  const entries: { readonly key: Type | null; readonly type: Type }[] = [];
  for (const part of parts) {
    const key = part.key && check.read(part.key).type;
    const value = check.read(part.value);
    const { type } = value;
    if (!key) convert(check, { value, site: part.value.site }, "to_hash");
    if (key?.kind === "literal") fields.push({ name: key, type, optional: false });
    entries.push({ key, type });
  }
  if (fields.length === parts.length && parts.length <= MAX_RECORD_FIELDS) return limitDepth(make.record(fields));
  let [keys, values]: [Type, Type] = [EMPTY, EMPTY];
  for (const { key, type } of entries) {
    const hash = key ? null : classOf(type);
    const [spreadKeys = SPREAD, spreadValues = SPREAD] = hash ? argumentsAs(check.classes, hash, "Hash") : [];
    keys = joinContents(keys, key ? widenLiterals(key) : spreadKeys);
    values = joinContents(values, key ? widenLiterals(type) : spreadValues);
  }
  return limitDepth(make.hashOf(keys, values));
}

/** An interpolation of a few known words is one of a few known strings. */
function spellings(name: "String" | "Symbol", parts: readonly Type[]): Type {
  let texts = [""];
  for (const part of parts) {
    const words = make.armsOf(part).map((arm) => (arm.kind === "literal" && arm.name !== "Float" ? arm.value : null));
    if (words.length === 0 || words.includes(null) || words.length * texts.length > MAX_LITERAL_ARMS)
      return make.nominal(name);
    texts = texts.flatMap((text) => words.map((word) => text + word));
  }
  if (texts.some((text) => text.length > MAX_LITERAL_LENGTH)) return make.nominal(name);
  return make.union(texts.map((text) => make.literal(name, text)));
}

/** `a, *b, c = value`: the type of each of `count` targets, of which the one at `rest` takes the remainder. */
export function unpack(check: Check, type: Type, count: number, rest: number): Type[] {
  const results = Array.from({ length: count }, (): Type => make.BOT);
  for (const arm of make.armsOf(type)) {
    // `if (a, b = pair_or_nil)` tests the whole, so its nil must not have to be ruled out in each part.
    const parts = unpackArm(check, arm.kind === "nil" ? make.NIL : arm, count, rest);
    for (const [index, part] of parts.entries()) results[index] = join(results[index] as Type, part);
  }
  const mayBeFilled = (part: Type): Type => (part === make.NIL ? make.union([part, SPREAD]) : part);
  return results.map(mayBeFilled);
}

function unpackArm(check: Check, arm: Type, count: number, rest: number): Type[] {
  const indexes = Array.from({ length: count }, (_, index) => index);
  if (arm.kind !== "tuple") {
    const element = elementOf(check.classes, arm);
    const isScalar = !element && classOf(arm) !== null;
    if (isScalar) return unpackArm(check, make.tuple([arm]), count, rest);
    const each = element ?? (arm.kind === "dyn" ? arm : SPREAD);
    // Position decides the class in a row of mixed values, and the row's length is not known.
    const part =
      make.armsOf(withoutNil(each)).length > 1 && !("written" in each && each.written) && each !== make.BOOL
        ? make.union([each, SPREAD])
        : each;
    return indexes.map((index) => (index === rest ? make.arrayOf(each) : part));
  }
  const { elements } = arm;
  const after = rest < 0 ? 0 : count - rest - 1;
  const restEnd = Math.max(rest, elements.length - after);
  return indexes.map((index) => {
    if (rest < 0 || index < rest) return elements[index] ?? make.NIL;
    if (index > rest) return elements[restEnd + index - rest - 1] ?? make.NIL;
    return make.arrayOf(elementsOf({ ...arm, elements: elements.slice(rest, restEnd) }));
  });
}
