// Joins and widens inferred types, so that they stay small and loops settle. What the user wrote is left alone.

import { MAX_LITERAL_ARMS, MAX_TYPE_DEPTH, MAX_UNION_ARMS } from "../limits.ts";
import {
  armsOf,
  arrayOf,
  BOOL,
  BOT,
  byPair,
  byType,
  dyn,
  hashOf,
  isAtom,
  nominal,
  provisional,
  record,
  tuple,
  union,
} from "./construct.ts";
import { mapParts } from "./transform.ts";
import type { RecordType, TupleType, Type, UnionType } from "./type.ts";

/** The element of a collection that starts empty. It gives way to whatever is put in. */
export const EMPTY = provisional("the collection starts empty");
const TOO_WIDE = dyn("it can be too many things");
const TOO_DEEP = dyn("it nests too deeply");

export function join(left: Type, right: Type): Type {
  if (left === right || right === BOT) return left;
  return left === BOT ? right : joinDistinct(left, right);
}

const joinDistinct = byPair((left, right) => {
  const arms = [...armsOf(left)];
  for (const arm of armsOf(right)) {
    if (arms.includes(arm)) continue;
    const family = familyOf(arm);
    const at = family === null ? -1 : arms.findIndex((other) => familyOf(other) === family);
    if (at < 0) arms.push(arm);
    else arms[at] = merge(arms[at] as Type, arm);
  }
  const written = (left.kind === "union" && left.written) || (right.kind === "union" && right.written);
  if (left.kind === "any" || right.kind === "any" || arms.length <= MAX_LITERAL_ARMS) return union(arms, written);
  if (arms.includes(TOO_WIDE)) return TOO_WIDE;
  const joined = union(written ? arms : withFewLiterals(arms), written);
  return !written && armsOf(joined).length > MAX_UNION_ARMS ? TOO_WIDE : joined;
});

export const joinAll = (types: readonly Type[]): Type => types.reduce(join, BOT);

/** Joins what a collection holds. */
export function joinContents(left: Type, right: Type): Type {
  return left === EMPTY ? right : right === EMPTY ? left : join(left, right);
}

function withFewLiterals(arms: readonly Type[]): Type[] {
  return arms.map((arm) => {
    if (arm.kind !== "literal") return arm;
    const count = arms.filter((other) => other.kind === "literal" && other.name === arm.name).length;
    return count > MAX_LITERAL_ARMS ? nominal(arm.name) : arm;
  });
}

/** Inferred collections of one class merge into one arm. */
function familyOf(type: Type): string | null {
  if (type.kind === "tuple") return type.written ? null : "Array";
  if (type.kind === "record") return type.written ? null : "Hash";
  return type.kind === "nominal" && type.args.length > 0 && !type.written ? type.name : null;
}

function merge(left: Type, right: Type): Type {
  if (left.kind === "tuple" && right.kind === "tuple" && left.elements.length === right.elements.length) {
    return tuple(left.elements.map((element, index) => join(element, right.elements[index] as Type)));
  }
  if (left.kind === "record" && right.kind === "record") return mergeRecords(left, right);
  const [a, b] = [asCollection(left), asCollection(right)];
  if (a.kind !== "nominal" || b.kind !== "nominal") return left;
  return nominal(
    a.name,
    a.args.map((argument, index) => joinContents(argument, b.args[index] ?? argument)),
  );
}

function mergeRecords(left: RecordType, right: RecordType): Type {
  const fields = [...left.fields, ...right.fields].map(({ name }) => {
    const [a, b] = [left, right].map((side) => side.fields.find((field) => field.name === name));
    return {
      name,
      type: join(a?.type ?? BOT, b?.type ?? BOT),
      optional: (a?.optional ?? true) || (b?.optional ?? true),
    };
  });
  return record(fields, left.rest && right.rest ? join(left.rest, right.rest) : (left.rest ?? right.rest));
}

export function elementsOf({ elements, written }: TupleType): Type {
  if (written) return elements.length === 0 ? EMPTY : union(elements);
  return elements.length === 0 ? EMPTY : joinAll(elements.map(widenLiterals));
}

/** A tuple as an Array and a finite hash as a Hash. */
export function asCollection(type: Type): Type {
  return type.kind === "tuple" || type.kind === "record" ? collectionOf(type) : type;
}

const collectionOf = byType((type: TupleType | RecordType): Type => {
  if (type.kind === "tuple") return arrayOf(elementsOf(type));
  if (type.fields.length === 0) return hashOf(EMPTY, type.rest ?? EMPTY);
  const keys = joinAll(type.fields.map((field) => widenLiterals(field.name)));
  const values = type.fields.map((field) => (type.written ? field.type : widenLiterals(field.type)));
  return hashOf(keys, joinAll(type.rest ? [...values, type.rest] : values));
});

/** Each literal as its class. */
export function widenLiterals(type: Type): Type {
  if (type.kind === "literal")
    return type.name === "TrueClass" || type.name === "FalseClass" ? BOOL : nominal(type.name);
  return type.kind === "union" && !type.written ? widenArms(type) : type;
}

const widenArms = byType((type: UnionType): Type => mapParts(type, widenLiterals));

/** For a value that lives on where others can change it: no literals, tuples or finite hashes. */
export function widenDeeply(type: Type): Type {
  if ("written" in type && type.written) return type;
  if (type.kind === "union") return joinAll(type.arms.map(widenDeeply));
  if (type.kind === "literal") return widenLiterals(type);
  const collection = asCollection(type);
  return collection.kind === "nominal" ? mapParts(collection, widenContents) : type;
}

/** Rows of a table keep their shape, since code takes them apart by position. */
function widenContents(type: Type): Type {
  const isRow = type.kind === "tuple" && !type.written && type.elements.length > 1;
  return isRow ? mapParts(type, widenDeeply) : widenDeeply(type);
}

const depthOf = (type: Type): number => (isAtom(type) ? 0 : depthOfCompound(type));

const depthOfCompound = byType((type): number => {
  let deepest = -1;
  mapParts(type, (part) => {
    deepest = Math.max(deepest, depthOf(part));
    return part;
  });
  return type.kind === "union" ? deepest : deepest + 1;
});

export function limitDepth(type: Type, room = MAX_TYPE_DEPTH): Type {
  if (depthOf(type) <= room || ("written" in type && type.written)) return type;
  if (type.kind === "union") return mapParts(type, (arm) => limitDepth(arm, room));
  return room === 0 ? TOO_DEEP : mapParts(type, (part) => limitDepth(part, room - 1));
}
