// Parses the type lists of YARD tags, such as `Array<String>, #read, nil`.

import {
  ANY,
  BOOL,
  DYN,
  FALSE,
  NIL,
  named,
  operator,
  SELF,
  structural,
  TRUE,
  tuple,
  union,
} from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import { ANY_CALL } from "../declarations.ts";
import { acceptLiteral, OPERATOR, WORD } from "../literals.ts";
import { attempt, Scanner } from "../scanner.ts";

/** Null where the text is not a list of types. */
export function parseYardTypes(text: string): Type | null {
  const parsed = attempt(() => {
    const scanner = new Scanner(text);
    const type = union(readList(scanner));
    scanner.expectEnd();
    return type;
  });
  return parsed.ok ? parsed.value : null;
}

const CLASS_NAME = /(?:::)?[A-Z]\w*(?:::[A-Z]\w*)*/y;
const DUCK = new RegExp(`#(?:${WORD}(?:[?!]|=(?!>))?|${OPERATOR})`, "y");
const PLAIN_WORD = /[a-z]\w*/y;

/** By convention `Boolean` is any value that is only tested, `Object` any value at all, and `IO` any stream. */
const WORDS = new Map<string, Type>([
  ["Boolean", union([BOOL, DYN])],
  ["Bool", union([BOOL, DYN])],
  ["Object", DYN],
  ["BasicObject", DYN],
  ["undefined", DYN],
  ["IO", union([named("IO"), named("::StringIO"), named("::Tempfile")])],
  ["void", ANY],
  ["nil", NIL],
  ["NilClass", NIL],
  ["true", TRUE],
  ["TrueClass", TRUE],
  ["false", FALSE],
  ["FalseClass", FALSE],
  ["self", SELF],
  ["Fixnum", named("::Integer")],
  ["Bignum", named("::Integer")],
]);

function readList(scanner: Scanner): Type[] {
  const types = [readAlternatives(scanner)];
  while (scanner.accept(",")) types.push(readAlternatives(scanner));
  return types;
}

function readAlternatives(scanner: Scanner): Type {
  const arms: Type[] = [];
  do arms.push(scanner.nested(() => readSingle(scanner)));
  while (scanner.accept("|") || scanner.acceptWord("or"));
  return union(arms);
}

function readSingle(scanner: Scanner): Type {
  const duck = scanner.match(DUCK);
  if (duck) return structural([{ name: duck.slice(1), signature: ANY_CALL }]);
  const word = scanner.match(PLAIN_WORD);
  if (word) return WORDS.get(word) ?? scanner.expected("a type");
  const name = scanner.match(CLASS_NAME);
  if (scanner.accept("(")) {
    const elements = scanner.closedBy(readList(scanner), ")");
    // Bare parentheses also group alternatives, and no one lists an element that is always nil.
    if (name === null && elements.includes(NIL)) return union(elements);
    return name === null || name === "Array" ? tuple(elements) : named(name);
  }
  if (scanner.accept("{")) return named(name ?? "::Hash", scanner.closedBy(readPair(scanner, readList(scanner)), "}"));
  if (scanner.accept("<")) return scanner.closedBy(readArguments(scanner, name ?? "::Array"), ">");
  return name ? (WORDS.get(name) ?? named(name)) : (acceptLiteral(scanner) ?? scanner.expected("a type"));
}

function readPair(scanner: Scanner, keys: readonly Type[]): Type[] {
  scanner.expect("=>");
  return [union(keys), union(readList(scanner))];
}

/** Between angle brackets, commas separate alternatives, except for the key and value of a hash. */
function readArguments(scanner: Scanner, name: string): Type {
  const types = readList(scanner);
  if (scanner.sees("=>")) return named(name, readPair(scanner, types));
  const plain = name.replace(/^::/, "");
  if (plain === "Hash") return named(name, types.length === 2 ? types : []);
  // `Array<(A, B)>` is written for one pair, and for a list of pairs.
  if (plain === "Array" && types.length === 1 && types[0]?.kind === "tuple")
    return union([types[0], named(name, types)]);
  if (plain === "Class")
    return union(types.map((type) => (type.kind === "named" ? operator("class", type) : named(name))));
  return /^(?:Array|Set|Range|Enumerable|Enumerator)$/.test(plain) ? named(name, [union(types)]) : named(name);
}
