// Prints types in the `type` notation, as a person would write them. What is printed parses back to the same type.

import { FALSE, TRUE } from "./construct.ts";
import {
  attachedTo,
  type Field,
  isSingleton,
  type LiteralType,
  type OperatorType,
  type ParameterType,
  type Signature,
  type Type,
} from "./type.ts";

export function printType(type: Type): string {
  switch (type.kind) {
    case "dyn":
      return "%dyn";
    case "any":
      return "%any";
    case "bot":
      return "%bot";
    case "self":
      return "self";
    case "nil":
      return "nil";
    case "nominal":
    case "named":
      return printClass(type.name, type.args);
    case "literal":
      return printLiteral(type);
    case "union":
      return printArms(type.arms, "%bool", printType).join(" or ");
    case "intersection":
      return type.parts.map(printTight).join(" and ");
    case "tuple":
      return `[${printList(type.elements)}]`;
    case "record": {
      const entries = type.fields.map(printField);
      if (type.rest) entries.push(`**${printType(type.rest)}`);
      return entries.length === 0 ? "{}" : `{ ${entries.join(", ")} }`;
    }
    case "structural":
      return `[${type.methods.map((method) => `${method.name}: ${printSignature(method.signature)}`).join(", ")}]`;
    case "proc":
      return `{ ${printSignature(type.signature)} }`;
    case "variable":
      // Other notations write variables in upper case, which here would name a class.
      return type.name.charAt(0).toLowerCase() + type.name.slice(1);
    case "operator":
      return printOperator(type);
  }
}

export function printSignature({ self, parameters, block, result }: Signature): string {
  const receiver = self ? `[self: ${printType(self)}] ` : "";
  const blockText = block ? ` ${block.optional ? "?" : ""}{ ${printSignature(block.signature)} }` : "";
  return `${receiver}(${parameters.map(printParameter).join(", ")})${blockText} -> ${printType(result)}`;
}

/** The arms of a union in reading order, with the unknown and nil last, and `bool` for both true and false. */
export function printArms(arms: readonly Type[], bool: string, print: (arm: Type) => string): string[] {
  const hasBool = arms.includes(TRUE) && arms.includes(FALSE);
  const rank = (arm: Type): number => (arm.kind === "nil" ? 3 : arm.kind === "dyn" ? 2 : isBoolean(arm) ? 1 : 0);
  const ordered = arms.toSorted((a, b) => rank(a) - rank(b));
  return [...new Set(ordered.map((arm) => (hasBool && isBoolean(arm) ? bool : print(arm))))];
}

const isBoolean = (type: Type): boolean => type === TRUE || type === FALSE;

export function printLiteral({ name, value }: LiteralType): string {
  if (name === "String") return JSON.stringify(value);
  if (name !== "Symbol") return value;
  return /^(?:@{0,2}[A-Za-z_]\w*|[A-Za-z_]\w*[?!]|[-+*/%]|\[\])$/.test(value)
    ? `:${value}`
    : `:${JSON.stringify(value)}`;
}

const printList = (types: readonly Type[]): string => types.map(printType).join(", ");

function printClass(name: string, args: readonly Type[]): string {
  if (isSingleton(name)) return `\${${printClass(attachedTo(name), args)}}`;
  return args.length === 0 ? name : `${name}<${printList(args)}>`;
}

/** For a position where `or` and `and` would bind wrongly. */
function printTight(type: Type): string {
  const text = printType(type);
  return (type.kind === "union" && text !== "%bool") || type.kind === "intersection" ? `(${text})` : text;
}

function printOperator({ operator, operands }: OperatorType): string {
  if (operator === "nonNil") return `!${operands.map(printTight).join("")}`;
  if (operator === "class" && operands[0]?.kind === "named") return `\${${printList(operands)}}`;
  return `%${operator}<${printList(operands)}>`;
}

function printField({ name, optional, type }: Field): string {
  const isLabel = name.name === "Symbol" && /^[A-Za-z_]\w*[?!]?$/.test(name.value);
  return `${isLabel ? `${name.value}:` : `${printLiteral(name)} =>`} ${optional ? "?" : ""}${printType(type)}`;
}

function printParameter({ kind, name, type }: ParameterType): string {
  const text = printType(type);
  const documented = /^(?!or$|and$)[A-Za-z_]\w*$/.test(name) ? `${text} ${name}` : text;
  switch (kind) {
    case "required":
      return documented;
    case "optional":
      return `?${documented}`;
    case "rest":
      return `*${documented}`;
    case "keyword":
      return `${name}: ${text}`;
    case "optionalKeyword":
      return `${name}: ?${text}`;
    case "keywordRest":
      return `**${documented}`;
  }
}
