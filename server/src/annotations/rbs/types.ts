// Parses RBS types and method types, for signature files and for comments.

import {
  ANY,
  BOOL,
  BOT,
  DYN,
  FALSE,
  intersection,
  NIL,
  named,
  operator,
  orNil,
  proc,
  record,
  SELF,
  signature,
  symbol,
  TRUE,
  tuple,
  union,
  variable,
} from "../../types/construct.ts";
import { type Field, isSingleton, type ParameterType, type Signature, type Type } from "../../types/type.ts";
import { ANY_CALL, type DeclaredParameter } from "../declarations.ts";
import { acceptLiteral, WORD } from "../literals.ts";
import { failAt, Scanner } from "../scanner.ts";
import { classType as sorbetClassType } from "../sorbet/types.ts";

/** What the words of a type mean where it stands. */
export interface TypeContext {
  /** The class that `instance` and `class` speak of. */
  readonly owner: string;
  /** The type variables in scope, each with its upper bound or null. */
  readonly variables: ReadonlyMap<string, Type | null>;
  /** The names that `use` brought in. */
  readonly imports: ReadonlyMap<string, string>;
}

export const NO_CONTEXT: TypeContext = { owner: "Object", variables: new Map(), imports: new Map() };

const BLANKS = /(?:\s+|#.*)+/y;
export const rbsScanner = (text: string): Scanner => new Scanner(text, BLANKS);

export const TYPE_NAME = new RegExp(`(?:::)?(?:[A-Z]\\w*::)*(?!\\d)${WORD}`, "y");
/** Where one of these stands for a type, the type is missing and the next member has begun. */
const RESERVED = /(?:def|end|attr_reader|attr_writer|attr_accessor)\b/y;
const VARIABLE_NAME = /[A-Z]\w*/y;
const LABEL = new RegExp(`(?:${WORD}[?!=]?|\`[^\`\\n]+\`)(?=\\s*:(?!:))`, "y");
const PARAMETER_NAME = new RegExp(`${WORD}[?!]?|\`[^\`\\n]+\``, "y");
const UNTYPED_PARAMETERS = /\(\s*\?\s*\)/y;
const SELF_BINDING = /\[\s*self\s*:/y;
const OPTIONAL_BLOCK = /\?\s*(?=\{)/y;
const ANNOTATION = /%a(?:\{[^}]*\}|\([^)]*\)|\[[^\]]*\]|<[^>]*>|\|[^|]*\|)/y;

const KEYWORDS = new Map<string, Type>([
  ["untyped", DYN],
  ["__todo__", DYN],
  ["void", ANY],
  ["top", ANY],
  ["bot", BOT],
  ["nil", NIL],
  ["bool", BOOL],
  ["true", TRUE],
  ["false", FALSE],
  ["self", SELF],
]);

export const withoutBackquotes = (name: string): string => (/^`.+`$/.test(name) ? name.slice(1, -1) : name);

/** Skips `%a{...}`. */
export function skipAnnotations(scanner: Scanner): void {
  while (scanner.match(ANNOTATION));
}

export function readType(scanner: Scanner, context: TypeContext): Type {
  const arms = [readIntersection(scanner, context)];
  while (scanner.accept("|")) arms.push(readIntersection(scanner, context));
  return union(arms);
}

function readIntersection(scanner: Scanner, context: TypeContext): Type {
  const parts = [readOptional(scanner, context)];
  while (scanner.accept("&")) parts.push(readOptional(scanner, context));
  return parts.length === 1 ? (parts[0] ?? ANY) : intersection(parts);
}

function readOptional(scanner: Scanner, context: TypeContext): Type {
  const type = scanner.nested(() => readSimple(scanner, context));
  return scanner.accept("?") ? orNil(type) : type;
}

function readSimple(scanner: Scanner, context: TypeContext): Type {
  if (scanner.accept("(")) return scanner.closedBy(readType(scanner, context), ")");
  if (scanner.accept("[")) return tuple(scanner.list("]", () => readType(scanner, context)));
  if (scanner.accept("{")) return record(scanner.list("}", () => readField(scanner, context)));
  if (scanner.accept("^")) return proc(readFunction(scanner, context));
  const name = scanner.sees(RESERVED) ? null : scanner.match(TYPE_NAME);
  if (!name) return acceptLiteral(scanner) ?? scanner.expected("a type");
  const keyword = KEYWORDS.get(name);
  if (keyword) return keyword;
  if (name === "instance") return operator("instance", isSingleton(context.owner) ? SELF : operator("class", SELF));
  if (name === "class") return isSingleton(context.owner) ? SELF : operator("class", SELF);
  if (name === "singleton" && scanner.accept("(")) {
    const attached = scanner.closedBy(scanner.match(TYPE_NAME) ?? scanner.expected("a class name"), ")");
    readArguments(scanner, context);
    return operator("class", named(imported(attached, context)));
  }
  if (context.variables.has(name)) return variable(name);
  const args = readArguments(scanner, context);
  // Sorbet's RBS comments keep its names for generic classes, and only there do `Class` and `Module` take an argument.
  const sorbetName = args.length > 0 && (name === "Class" || name === "Module") ? `T::${name}` : name;
  return /^(?:::)?T::/.test(sorbetName) ? sorbetClassType(sorbetName, args) : named(imported(name, context), args);
}

export function imported(name: string, { imports }: TypeContext): string {
  return imports.size === 0 ? name : name.replace(/^\w+/, (head) => imports.get(head) ?? head);
}

export function readArguments(scanner: Scanner, context: TypeContext): Type[] {
  if (!scanner.accept("[")) return [];
  if (scanner.next === "]") scanner.expected("a type");
  return scanner.list("]", () => readType(scanner, context));
}

function readField(scanner: Scanner, context: TypeContext): Field {
  const optional = scanner.accept("?");
  const label = scanner.match(LABEL);
  if (label) {
    return {
      name: scanner.closedBy(symbol(withoutBackquotes(label)), ":"),
      optional,
      type: readType(scanner, context),
    };
  }
  const key = scanner.acceptWord("true") ? TRUE : scanner.acceptWord("false") ? FALSE : acceptLiteral(scanner);
  const name = key ?? scanner.expected("a key, such as `name:`");
  return { name: scanner.closedBy(name, "=>"), optional, type: readType(scanner, context) };
}

/** `(parameters) [self: T] { block } -> result`, of which only the result is required. */
export function readFunction(scanner: Scanner, context: TypeContext): Signature {
  return scanner.nested(() => {
    const untyped = scanner.match(UNTYPED_PARAMETERS) ? ANY_CALL : null;
    const parameters = untyped?.parameters ?? (scanner.accept("(") ? readParameters(scanner, context) : []);
    const self = scanner.match(SELF_BINDING) ? scanner.closedBy(readType(scanner, context), "]") : null;
    const optional = scanner.match(OPTIONAL_BLOCK) !== null;
    const block = scanner.accept("{")
      ? { signature: scanner.closedBy(readFunction(scanner, context), "}"), optional }
      : (untyped?.block ?? null);
    if (!scanner.accept("->")) scanner.expected("`->` and the result type");
    return signature(parameters, readOptional(scanner, context), block, self);
  });
}

function readParameters(scanner: Scanner, context: TypeContext): ParameterType[] {
  let hasKeywords = false;
  return scanner.list(")", () => {
    const start = scanner.position;
    const parameter = readParameter(scanner, context);
    const isPositional = parameter.kind === "required" || parameter.kind === "optional" || parameter.kind === "rest";
    if (isPositional && hasKeywords) failAt(start, "a positional parameter cannot follow keywords");
    hasKeywords = !isPositional;
    return parameter;
  });
}

function readParameter(scanner: Scanner, context: TypeContext): ParameterType {
  const marker = ["**", "*", "?"].find((token) => scanner.accept(token));
  const label = marker === undefined || marker === "?" ? scanner.match(LABEL) : null;
  if (label) scanner.expect(":");
  const type = readType(scanner, context);
  const documented = scanner.match(PARAMETER_NAME);
  const name = withoutBackquotes(label ?? documented ?? "");
  if (label) return { kind: marker ? "optionalKeyword" : "keyword", name, type };
  return {
    kind: marker === "**" ? "keywordRest" : marker === "*" ? "rest" : marker ? "optional" : "required",
    name,
    type,
  };
}

/** The parameters that a declaration introduces, and the context in which they are variables. */
export interface Generics {
  readonly parameters: readonly DeclaredParameter[];
  readonly context: TypeContext;
}

/** `[unchecked out T < Bound = Default, ...]`, if it comes next. */
export function readGenerics(scanner: Scanner, outer: TypeContext): Generics {
  if (!scanner.accept("[")) return { parameters: [], context: outer };
  if (scanner.next === "]") scanner.expected("a type parameter");
  const variables = new Map(outer.variables);
  const parameters = scanner.list("]", () => readGeneric(scanner, outer, variables));
  return { parameters, context: { ...outer, variables } };
}

/** One type parameter, which is added to `variables`. */
export function readGeneric(
  scanner: Scanner,
  outer: TypeContext,
  variables: Map<string, Type | null>,
): DeclaredParameter {
  scanner.acceptWord("unchecked");
  const variance = scanner.acceptWord("out") ? "covariant" : scanner.acceptWord("in") ? "contravariant" : "invariant";
  const name = scanner.match(VARIABLE_NAME) ?? scanner.expected("a type parameter, such as `T`");
  variables.set(name, null);
  const context = { ...outer, variables };
  while (scanner.next === "<" || scanner.next === ">") {
    if (scanner.accept("<")) variables.set(name, readType(scanner, context));
    else if (scanner.accept(">")) readType(scanner, context);
  }
  return scanner.accept("=") ? { name, variance, fallback: readType(scanner, context) } : { name, variance };
}

/** One overload. A parameter whose type is a bounded variable also has the bound's type. */
function readMethodType(scanner: Scanner, outer: TypeContext): Signature {
  skipAnnotations(scanner);
  const { context } = readGenerics(scanner, outer);
  const { parameters, result, block } = readFunction(scanner, context);
  const bounded = parameters.map((parameter) => {
    const bound = parameter.type.kind === "variable" ? context.variables.get(parameter.type.name) : null;
    return bound ? { ...parameter, type: intersection([parameter.type, bound]) } : parameter;
  });
  return signature(bounded, result, block);
}

/** Overloads joined by `|`. They are `additional` when they end in `...`. */
export function readOverloads(
  scanner: Scanner,
  context: TypeContext,
): { overloads: Signature[]; role: "plain" | "additional" } {
  const overloads: Signature[] = [];
  do {
    if (scanner.accept("...")) return { overloads, role: "additional" };
    overloads.push(readMethodType(scanner, context));
  } while (scanner.accept("|"));
  return { overloads, role: "plain" };
}
