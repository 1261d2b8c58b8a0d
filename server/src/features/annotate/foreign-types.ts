// A readable type in the notations that are only ever corrected, never inserted: Sorbet's and YARD's.

import { printArms } from "../../types/print.ts";
import type { Type } from "../../types/type.ts";

const SORBET_GENERICS = new Set(["Array", "Hash", "Set", "Range", "Enumerable", "Enumerator"]);

export function printSorbetType(type: Type): string {
  const list = (types: readonly Type[]): string => types.map(printSorbetType).join(", ");
  switch (type.kind) {
    case "nil":
      return "NilClass";
    case "self":
      return "T.self_type";
    case "literal":
      return type.name;
    case "named":
      return SORBET_GENERICS.has(type.name) && type.args.length > 0 ? `T::${type.name}[${list(type.args)}]` : type.name;
    case "operator":
      return type.operator === "class" ? `T.class_of(${list(type.operands)})` : "T.untyped";
    case "tuple":
      return `[${list(type.elements)}]`;
    case "union": {
      const present = type.arms.filter(({ kind }) => kind !== "nil");
      const arms = printArms(present, "T::Boolean", printSorbetType);
      const text = arms.length > 1 ? `T.any(${arms.join(", ")})` : arms.join();
      return present.length < type.arms.length ? `T.nilable(${text})` : text;
    }
    default:
      return "T.untyped";
  }
}

export function printYardType(type: Type): string {
  switch (type.kind) {
    case "nil":
    case "self":
      return type.kind;
    case "literal":
      return type.name;
    case "named": {
      const args = type.args.map(printYardType);
      if (args.length === 0 || type.args.every(({ kind }) => kind === "dyn")) return type.name;
      return type.name === "Hash" ? `Hash{${args.join(" => ")}}` : `${type.name}<${args[0]}>`;
    }
    case "operator":
      return type.operator === "class" ? `Class<${type.operands.map(printYardType)}>` : "Object";
    case "tuple":
      return `Array(${type.elements.map((it) => (it.kind === "union" ? "Object" : printYardType(it))).join(", ")})`;
    case "union":
      return printArms(type.arms, "Boolean", printYardType).join(", ");
    default:
      return "Object";
  }
}
