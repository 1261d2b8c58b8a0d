// Parses the `type` notation: RDL's grammar, with our extensions. Class names and aliases come out as `named`.

import {
  ANY,
  BOOL,
  BOT,
  DYN,
  dyn,
  FALSE,
  GUESS,
  intersection,
  NIL,
  named,
  operator,
  proc,
  record,
  SELF,
  signature,
  structural,
  symbol,
  TRUE,
  tuple,
  union,
  variable,
} from "../../types/construct.ts";
import type { Field, LiteralType, Operator, ParameterType, Signature, Type } from "../../types/type.ts";
import { acceptLiteral, OPERATOR, WORD } from "../literals.ts";
import { attempt, failAt, type Parsed, Scanner } from "../scanner.ts";

export type { Parsed, ParseError } from "../scanner.ts";

/** Parses `(Integer, ?String) { (t) -> u } -> Array<u>`. */
export function parseSignature(text: string): Parsed<Signature> {
  return parseWhole(text, readSignature);
}

/** Parses `Array<String> or nil`. */
export function parseType(text: string): Parsed<Type> {
  return parseWhole(text, readType);
}

/** Parses `k, Array<v>`. */
export function parseTypeList(text: string): Parsed<readonly Type[]> {
  return parseWhole(text, (scanner) => {
    const types = [readType(scanner)];
    while (scanner.accept(",")) types.push(readType(scanner));
    return types;
  });
}

function parseWhole<T>(text: string, read: (scanner: Scanner) => T): Parsed<T> {
  return attempt(() => {
    const scanner = new Scanner(text);
    const value = read(scanner);
    scanner.expectEnd();
    return value;
  });
}

const NAME = new RegExp(`(?:::)?(?!\\d)${WORD}(?:::${WORD})*`, "y");
const SPECIAL_NAME = /%\w+/y;
const PARAMETER_NAME = new RegExp(`(?!\\d)${WORD}[?!]?`, "y");
const LABEL = new RegExp(`${WORD}[?!]?(?=\\s*:(?!:))`, "y");
const METHOD_LABEL = new RegExp(`(?:${WORD}[?!=]?|${OPERATOR})(?=\\s*:\\s*[(\\[])`, "y");
const BINDING = /\w+(?=\s*<::\s)/y;
const RECEIVER = /\[\s*self\s*:/y;
const PREDICATE = /\{\{.+?\}\}/sy;
const COMPUTED = /``.+?``/sy;

const COMPUTED_TYPE = dyn("its type is computed by Ruby code");

const KEYWORDS = new Map<string, Type>([
  ["nil", NIL],
  ["true", TRUE],
  ["false", FALSE],
  ["self", SELF],
  ["%any", ANY],
  ["%bot", BOT],
  ["%dyn", DYN],
  ["%guess", GUESS],
  ["%bool", BOOL],
  ["%true", TRUE],
  ["%false", FALSE],
  ["%none", BOT],
  ["Fixnum", named("Integer")],
  ["Bignum", named("Integer")],
]);

const OPERATORS = new Map<string, readonly [Operator, operands: number]>([
  ["%truthy", ["truthy", 1]],
  ["%instance", ["instance", 1]],
  ["%class", ["class", 1]],
  ["%element", ["element", 1]],
  ["%flat", ["flat", 1]],
  ["%result", ["result", 2]],
  ["%names", ["names", 2]],
  ["%arguments", ["arguments", 2]],
]);

function readSignature(scanner: Scanner): Signature {
  return scanner.nested(() => {
    let self: Type | null = null;
    if (scanner.match(RECEIVER)) {
      self = readType(scanner);
      scanner.expect("]");
    }
    if (!scanner.accept("(")) scanner.expected("`(` to open the parameters");
    const parameters = readParameters(scanner);
    const block = readBlock(scanner);
    if (!scanner.accept("->") && !scanner.accept("→")) scanner.expected("`->` and the result type");
    const result = readType(scanner);
    readDocumentation(scanner);
    return signature(parameters, result, block, self);
  });
}

function readBlock(scanner: Scanner): Signature["block"] {
  const optional = scanner.accept("?");
  if (!optional && scanner.next !== "{") return null;
  scanner.expect("{");
  const inner = readSignature(scanner);
  scanner.expect("}");
  return { signature: inner, optional };
}

function readParameters(scanner: Scanner): ParameterType[] {
  const keywords = new Set<string>();
  return scanner.list(")", () => {
    const start = scanner.position;
    const parameter = readParameter(scanner);
    const isKeyword = parameter.kind === "keyword" || parameter.kind === "optionalKeyword";
    if (keywords.has("**")) failAt(start, "nothing may follow the `**` parameter");
    if (parameter.kind === "keywordRest") keywords.add("**");
    else if (!isKeyword && keywords.size > 0) failAt(start, "a positional parameter cannot follow keywords");
    else if (keywords.has(parameter.name)) failAt(start, `the keyword \`${parameter.name}\` is listed twice`);
    else if (isKeyword) keywords.add(parameter.name);
    return parameter;
  });
}

function readParameter(scanner: Scanner): ParameterType {
  if (scanner.accept("**")) return { kind: "keywordRest", type: readType(scanner), name: readDocumentation(scanner) };
  const label = scanner.match(LABEL);
  if (label) {
    scanner.expect(":");
    return { kind: scanner.accept("?") ? "optionalKeyword" : "keyword", name: label, type: readType(scanner) };
  }
  const bound = scanner.match(BINDING);
  if (bound) scanner.expect("<::");
  const kind = scanner.accept("?") ? "optional" : scanner.accept("*") ? "rest" : "required";
  return { kind, type: readType(scanner), name: bound ?? readDocumentation(scanner) };
}

/** The name that may follow a type. The predicate that may follow the name matters only at run time. */
function readDocumentation(scanner: Scanner): string {
  const name = scanner.match(PARAMETER_NAME);
  if (name) scanner.match(PREDICATE);
  return name ?? "";
}

function readType(scanner: Scanner): Type {
  const arms = [readIntersection(scanner)];
  while (scanner.acceptWord("or")) arms.push(readIntersection(scanner));
  return union(arms);
}

function readIntersection(scanner: Scanner): Type {
  const first = readSingle(scanner);
  if (!scanner.acceptWord("and")) return first;
  const parts = [first];
  do parts.push(readSingle(scanner));
  while (scanner.acceptWord("and"));
  return intersection(parts);
}

function readSingle(scanner: Scanner): Type {
  return scanner.nested(() => {
    const start = scanner.position;
    const name = scanner.match(NAME) ?? scanner.match(SPECIAL_NAME);
    if (name) return readNamed(scanner, name, start);
    if (scanner.accept("!")) return operator("nonNil", readSingle(scanner));
    if (scanner.accept("[")) return readBrackets(scanner);
    if (scanner.accept("{")) return readBraces(scanner);
    if (scanner.accept("(")) return scanner.closedBy(readType(scanner), ")");
    if (scanner.accept("${")) return operator("class", scanner.closedBy(readType(scanner), "}"));
    if (scanner.match(COMPUTED)) return COMPUTED_TYPE;
    return acceptLiteral(scanner) ?? scanner.expected("a type");
  });
}

function readNamed(scanner: Scanner, name: string, start: number): Type {
  const keyword = KEYWORDS.get(name);
  if (keyword) return keyword;
  if (name === "or" || name === "and") failAt(start, `expected a type, but found \`${name}\``);
  if (/^[a-z_]\w*$/.test(name)) return variable(name);
  const hasArguments = scanner.accept("<");
  if (hasArguments && scanner.next === ">") scanner.expected("a type");
  const args = hasArguments ? scanner.list(">", () => readType(scanner)) : [];
  const applied = OPERATORS.get(name);
  if (!applied || !hasArguments) return named(name, args);
  const [kind, count] = applied;
  if (args.length !== count) failAt(start, `\`${name}\` takes ${count === 1 ? "one type" : "a type and a symbol"}`);
  return operator(kind, ...args);
}

/** A tuple or a structural type. */
function readBrackets(scanner: Scanner): Type {
  if (!scanner.sees(METHOD_LABEL)) return tuple(scanner.list("]", () => readType(scanner)));
  return structural(
    scanner.list("]", () => {
      const name = scanner.match(METHOD_LABEL) ?? scanner.expected("a method, such as `to_s: () -> String`");
      scanner.expect(":");
      return { name, signature: readSignature(scanner) };
    }),
  );
}

/** A proc or a finite hash. */
function readBraces(scanner: Scanner): Type {
  if (scanner.next === "(" || scanner.next === "[") return proc(scanner.closedBy(readSignature(scanner), "}"));
  const fields: Field[] = [];
  let rest: Type | null = null;
  scanner.list("}", () => {
    if (rest) scanner.expected("`}` after the `**` entry");
    if (scanner.accept("**")) rest = readType(scanner);
    else fields.push({ name: readKey(scanner), optional: scanner.accept("?"), type: readType(scanner) });
  });
  return record(fields, rest);
}

function readKey(scanner: Scanner): LiteralType {
  const label = scanner.match(LABEL);
  if (label) return scanner.closedBy(symbol(label), ":");
  const key = scanner.acceptWord("true") ? TRUE : scanner.acceptWord("false") ? FALSE : acceptLiteral(scanner);
  return scanner.closedBy(key ?? scanner.expected("a key, such as `name:` or `'name' =>`"), "=>");
}
