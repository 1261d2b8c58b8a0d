// The only way to make a type. Each constructor normalises, then interns.

import { MAX_RECORD_FIELDS } from "../limits.ts";
import { byName } from "../ril/names.ts";
import {
  type DynType,
  type Field,
  type LiteralClass,
  type LiteralType,
  type NamedType,
  type NilType,
  type NominalType,
  type Operator,
  type ParameterType,
  type Signature,
  singletonOf,
  type Type,
} from "./type.ts";

const interned = new Map<string, { readonly key: string }>();

function intern<T extends { readonly key: string }>(candidate: T): T {
  const known = interned.get(candidate.key);
  if (known) return known as T;
  interned.set(candidate.key, candidate);
  return candidate;
}

function keysOf(types: readonly Type[]): string {
  let keys = "";
  for (const type of types) keys += `${type.key},`;
  return keys;
}

const mark = (written: boolean): string => (written ? "w" : "");

export const ANY: Type = { kind: "any", key: "%any" };
export const BOT: Type = { kind: "bot", key: "%bot" };
export const SELF: Type = { kind: "self", key: "%self" };
/** A nil from inference or a bundled signature. */
export const NIL: NilType = { kind: "nil", key: "~nil", written: false };
/** A nil from a user's annotation, which must be ruled out before a call. */
export const WRITTEN_NIL: NilType = { kind: "nil", key: "~nilw", written: true };

/** `reason` completes "unknown because ...". */
export const dyn = byName((reason): DynType => ({ kind: "dyn", key: `~~${JSON.stringify(reason)}`, reason }));

/** One that stands for values yet to come. In a union any other `%dyn` takes its place. */
export const provisional = byName((reason): DynType => ({ kind: "dyn", key: `~~~${JSON.stringify(reason)}`, reason }));

/** `%dyn` as an annotation gives it. */
export const DYN = dyn("");

/** `%guess`: the other arms of its union are very likely all that there is. Any other `%dyn` takes its place. */
export const GUESS = dyn("its type rests on a convention");

const NO_TYPES: readonly Type[] = [];
const plain = byName((name): NominalType => ({ kind: "nominal", key: name, name, args: NO_TYPES, written: false }));

export function nominal(name: string, args = NO_TYPES, written = false): NominalType {
  if (args.length === 0) return plain(name);
  return intern({ kind: "nominal", key: `${name}<${keysOf(args)}>${mark(written)}`, name, args, written });
}

export const classObject = byName((name): NominalType => nominal(singletonOf(name)));

const literalsOf = (name: LiteralClass): ((value: string) => LiteralType) =>
  byName((value) => ({ kind: "literal", key: `${name}=${value.length}:${value}`, name, value }));

const LITERALS: Record<LiteralClass, (value: string) => LiteralType> = {
  TrueClass: literalsOf("TrueClass"),
  FalseClass: literalsOf("FalseClass"),
  Integer: literalsOf("Integer"),
  Float: literalsOf("Float"),
  Symbol: literalsOf("Symbol"),
  String: literalsOf("String"),
};

export const literal = (name: LiteralClass, value: string): LiteralType => LITERALS[name](value);

export const TRUE = literal("TrueClass", "true");
export const FALSE = literal("FalseClass", "false");
export const symbol = LITERALS.Symbol;

export const OBJECT = nominal("Object");
export const STRING = nominal("String");
export const SYMBOL = nominal("Symbol");
export const INTEGER = nominal("Integer");
export const arrayOf = (element: Type): NominalType => nominal("Array", [element]);
export const hashOf = (key: Type, value: Type): NominalType => nominal("Hash", [key, value]);

const byKey = (a: Type, b: Type): number => (a.key < b.key ? -1 : 1);

/** Flat, sorted and without repeats. `%dyn` stays an arm, so that the known arms can still be shown. */
export function union(types: readonly Type[], written = false): Type {
  if (types.length === 1 && !written) return types[0] ?? BOT;
  const all = new Set<Type>();
  let unknown: Type | null = null;
  for (const type of types) {
    for (const arm of armsOf(type)) {
      if (arm.kind === "any") return ANY;
      if (arm.kind !== "dyn") all.add(arm);
      else if (!unknown || unknown === GUESS || (arm !== GUESS && arm.key < unknown.key)) unknown = arm;
    }
  }
  if (all.has(WRITTEN_NIL)) all.delete(NIL);
  const arms = [...all].filter((arm) => arm.kind !== "literal" || !all.has(nominal(arm.name)));
  if (unknown) arms.push(unknown);
  if (arms.length <= 1) return arms[0] ?? BOT;
  arms.sort(byKey);
  return intern({ kind: "union", key: `(${keysOf(arms)})${mark(written)}`, arms, written });
}

export function armsOf(type: Type): readonly Type[] {
  return type.kind === "union" ? type.arms : type.kind === "bot" ? NO_TYPES : [type];
}

export const BOOL = union([TRUE, FALSE]);

/** A value or a class with no type inside it. */
export function isAtom(type: Type): boolean {
  const { kind } = type;
  return kind === "dyn" || kind === "literal" || kind === "nil" || (kind === "nominal" && type.args.length === 0);
}

/** Remembers what a pure function of a type gives. */
export function byType<Given extends Type, Result>(compute: (type: Given) => Result): (type: Given) => Result {
  const known = new Map<Given, Result>();
  return (type) => {
    let result = known.get(type);
    if (result === undefined) {
      result = compute(type);
      known.set(type, result);
    }
    return result;
  };
}

/** Remembers what a pure function of two types gives. */
export function byPair(combine: (left: Type, right: Type) => Type): (left: Type, right: Type) => Type {
  const made = new Map<Type, Map<Type, Type>>();
  return (left, right) => {
    let row = made.get(right);
    if (!row) {
      row = new Map();
      made.set(right, row);
    }
    let type = row.get(left);
    if (!type) {
      type = combine(left, right);
      row.set(left, type);
    }
    return type;
  };
}

export const either = byPair((left, right) => union([left, right]));
export const orNil = (type: Type): Type => either(type, NIL);

export function intersection(types: readonly Type[]): Type {
  const flat = types.flatMap((type) => (type.kind === "intersection" ? type.parts : [type]));
  if (flat.includes(BOT)) return BOT;
  const parts = [...new Set(flat)].filter((part) => part !== ANY).sort(byKey);
  if (parts.length <= 1) return parts[0] ?? ANY;
  return intern({ kind: "intersection", key: `&(${keysOf(parts)})`, parts });
}

export function tuple(elements: readonly Type[], written = false): Type {
  return intern({ kind: "tuple", key: `[${keysOf(elements)}]${mark(written)}`, elements, written });
}

/** Of fields with one name, the last counts. */
export function record(given: readonly Field[], rest: Type | null = null, written = false): Type {
  const mayRepeat = given.length > MAX_RECORD_FIELDS || hasRepeats(given);
  const fields = mayRepeat ? [...new Map(given.map((field) => [field.name, field])).values()] : given.slice();
  let keys = fields.length === 0 ? "," : "";
  for (const { name, optional, type } of fields) keys += `${name.key}${optional ? "?" : ":"}${type.key},`;
  return intern({ kind: "record", key: `{${keys}${rest?.key ?? ""}}${mark(written)}`, fields, rest, written });
}

function hasRepeats(fields: readonly Field[]): boolean {
  for (let at = 1; at < fields.length; at++) {
    for (let before = 0; before < at; before++) if (fields[before]?.name === fields[at]?.name) return true;
  }
  return false;
}

export function structural(given: readonly { readonly name: string; readonly signature: Signature }[]): Type {
  const methods = given.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
  const keys = methods.map((method) => `${method.name} ${method.signature.key}`);
  return intern({ kind: "structural", key: `#[${keys}]`, methods });
}

export function proc(signature: Signature): Type {
  return intern({ kind: "proc", key: `->{${signature.key}}`, signature });
}

export function variable(name: string): Type {
  return intern({ kind: "variable", key: `'${name}`, name });
}

export function named(name: string, args: readonly Type[] = []): NamedType {
  return intern({ kind: "named", key: `?${name}<${keysOf(args)}>`, name, args });
}

export function operator(name: Operator, ...operands: readonly Type[]): Type {
  return intern({ kind: "operator", key: `%${name}<${keysOf(operands)}>`, operator: name, operands });
}

export function signature(
  parameters: readonly ParameterType[],
  result: Type,
  block: Signature["block"] = null,
  self: Type | null = null,
): Signature {
  const keys = parameters.map((parameter) => `${parameter.kind} ${parameter.name} ${parameter.type.key}`);
  const blockKey = block ? `${block.optional ? "?" : ""}{${block.signature.key}}` : "";
  return intern({ key: `|${self?.key ?? ""}|(${keys})${blockKey}>${result.key};`, parameters, block, result, self });
}
