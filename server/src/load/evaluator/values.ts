// The values of the load-time evaluator: Ruby's own where they are known, and degrees of "not known" beside them.

import type { BodyName, Nesting, Place } from "../../environment/definitions.ts";
import { MAX_LOAD_CHOICES, MAX_LOAD_VALUE_SIZE } from "../../limits.ts";
import type { Block, Site } from "../../ril/instructions.ts";
import { isSingleton, singletonOf } from "../../types/type.ts";
import type { Code } from "../sources.ts";

/** Stands for the unknown part of a string. A private-use character, so no real name holds it. */
export const HOLE = "\uF8FE";

/** `path` is the constant that was not found, if that is why. */
export interface Unknown {
  readonly kind: "unknown";
  readonly path: string;
}

/** The part of a string, from offset `at`, that a literal in the source gave. */
export interface Piece {
  readonly at: number;
  readonly text: string;
  readonly code: BodyName;
  readonly site: Site;
}

export interface Text {
  readonly kind: "string" | "symbol";
  text: string;
  pieces: readonly Piece[];
}

/** `some`: each item may be absent. `open`: there may be others too. */
export type Certainty = "exact" | "some" | "open";

/** Set on a value copied from another file, so that changing it can be made known. */
export interface Home {
  changed: boolean;
}

interface Container {
  certainty: Certainty;
  /** The uncertain stretch of code that made it. A change made in another one may not happen. */
  readonly region: number;
  home: Home | null;
}

export interface List extends Container {
  readonly kind: "list";
  items: Value[];
}

export interface Dictionary extends Container {
  readonly kind: "dictionary";
  /** By `keyOf` the key. */
  entries: Map<string, readonly [key: Value, value: Value]>;
}

export interface ModuleValue {
  readonly kind: "module";
  readonly name: string;
}

/** An object. One that is not `complete` may have variables that are not known. */
export interface Instance {
  /** The `moment` of its making. */
  readonly born?: number;
  readonly kind: "instance";
  readonly className: string;
  readonly variables: Map<string, Value>;
  complete: boolean;
}

let moments = 0;

/** Orders the making of scopes and objects against the starts of branches. */
export const moment = (): number => ++moments;

export interface Scope {
  /** The `moment` of its making. Zero where that is not known. */
  readonly born: number;
  readonly locals: Map<number, Value>;
  readonly parent: Scope | null;
}

/** Where a jump arrives, with the values of the jumps that may have been taken. */
export interface Landing {
  readonly depth: number;
  readonly values: Value[];
}

/** What `def` does in a class body at this point. */
export interface Mode {
  current: "public" | "protected" | "private" | "moduleFunction";
}

/** What code sees around itself, and a block keeps. */
export interface Context {
  readonly code: Code;
  readonly scope: Scope;
  readonly self: Value;
  /** The class that `def` defines on. */
  readonly definee: string;
  readonly nesting: Nesting;
  readonly mode: Mode;
  readonly method: { readonly owner: string; readonly name: string } | null;
  readonly block: Value | null;
  readonly returnTo: Landing | null;
}

export interface Closure {
  readonly kind: "closure";
  readonly block: Block;
  readonly context: Context;
  breakTo: Landing | null;
  isLambda: boolean;
  /** Whether it ran, or something took charge of it. */
  handled: boolean;
}

export type Value =
  | Unknown
  | { readonly kind: "nil" | "true" | "false" }
  | { readonly kind: "integer" | "float"; readonly value: number }
  | Text
  | List
  | Dictionary
  | { readonly kind: "range"; readonly first: Value; readonly last: Value; readonly exclusive: boolean }
  | { readonly kind: "regexp"; readonly source: string; readonly flags: string }
  | ModuleValue
  | Instance
  | Closure
  /** What `instance_method` gives. */
  | { readonly kind: "method"; readonly owner: string; readonly name: string }
  | { readonly kind: "place"; readonly place: Place | null }
  | { readonly kind: "choice"; readonly options: readonly Value[] };

export const UNKNOWN: Unknown = { kind: "unknown", path: "" };
export const NIL: Value = { kind: "nil" };
export const TRUE: Value = { kind: "true" };
export const FALSE: Value = { kind: "false" };

/** Holds what is defined on a receiver that is not known, so that the name at least counts as defined somewhere. */
export const UNKNOWN_MODULE = "(unknown)";

const NO_PIECES: readonly Piece[] = [];

/** True, false, or null for not known. */
export type Answer = boolean | null;

export const bool = (answer: Answer): Value => (answer === null ? UNKNOWN : answer ? TRUE : FALSE);
export const integer = (value: number): Value => (Number.isSafeInteger(value) ? { kind: "integer", value } : UNKNOWN);
export const symbol = (text: string, pieces = NO_PIECES): Text => ({ kind: "symbol", text, pieces });
export const moduleValue = (name: string): ModuleValue => ({ kind: "module", name });

export function string(text: string, pieces = NO_PIECES): Text {
  if (text.length > MAX_LOAD_VALUE_SIZE) return { kind: "string", text: HOLE, pieces: NO_PIECES };
  return { kind: "string", text, pieces };
}

export function list(items: Value[], certainty: Certainty = "exact", region = 0): List {
  if (items.length > MAX_LOAD_VALUE_SIZE) return list([], "open", region);
  return { kind: "list", items, certainty, region, home: null };
}

export function dictionary(
  pairs: Iterable<readonly [Value, Value]>,
  certainty: Certainty = "exact",
  region = 0,
): Dictionary {
  const made: Dictionary = { kind: "dictionary", entries: new Map(), certainty, region, home: null };
  for (const [key, value] of pairs) setEntry(made, key, value);
  return made;
}

export function setEntry(target: Dictionary, key: Value, value: Value): void {
  const id = keyOf(key);
  if (id === null) target.certainty = "open";
  else target.entries.set(id, [key, value]);
}

export const someInstance = (className: string): Instance => ({
  kind: "instance",
  className,
  variables: new Map(),
  complete: false,
});

/** The classes that every object has: opening one would silence the whole project. */
export const ROOTS: ReadonlySet<string> = new Set(["Object", "Kernel", "BasicObject", "Module", "Class", "^Object"]);

/** The class of the top level's `self`. */
export const MAIN = "MainObject";

export const isMain = (value: Value): boolean => value.kind === "instance" && value.className === MAIN;

export const isText = (value: Value | undefined): value is Text => value?.kind === "string" || value?.kind === "symbol";

/** The text of a string or symbol that is fully known. */
export const knownText = (value: Value | undefined): string | null =>
  isText(value) && !value.text.includes(HOLE) ? value.text : null;

export const optionsOf = (value: Value): readonly Value[] => (value.kind === "choice" ? value.options : [value]);

/** The option of this name in a trailing hash. */
export function option(value: Value | undefined, name: string): Value | undefined {
  return value?.kind === "dictionary" ? value.entries.get(`symbol ${name}`)?.[1] : undefined;
}

export const weaker = (a: Certainty, b: Certainty): Certainty =>
  a === "open" || b === "open" ? "open" : a === "some" || b === "some" ? "some" : "exact";

/** Equal for equal values; null where equality is not known. */
export function keyOf(value: Value, depth = 0): string | null {
  switch (value.kind) {
    case "nil":
    case "true":
    case "false":
      return value.kind;
    case "integer":
    case "float":
      return `${value.kind} ${value.value}`;
    case "string":
    case "symbol":
      return value.text.includes(HOLE) ? null : `${value.kind} ${value.text}`;
    case "module":
      return `module ${value.name}`;
    case "list": {
      if (value.certainty !== "exact" || depth > 1) return null;
      const keys = value.items.map((item) => keyOf(item, depth + 1));
      return keys.includes(null) ? null : JSON.stringify(keys);
    }
    default:
      return null;
  }
}

export function equal(a: Value, b: Value): Answer {
  const [left, right] = [keyOf(a), keyOf(b)];
  if (left !== null && right !== null) return left === right;
  const [classA, classB] = [classOf(a), classOf(b)];
  if (a.kind === "instance" || classA === null || classB === null) return null;
  return classA === classB ? null : false;
}

/** The answer that all agree on. */
export function agreed(answers: readonly Answer[]): Answer {
  return answers.every((answer) => answer === answers[0]) ? (answers[0] ?? null) : null;
}

export function truthOf(value: Value): Answer {
  if (value.kind === "choice") return agreed(value.options.map(truthOf));
  return value.kind === "unknown" ? null : value.kind !== "nil" && value.kind !== "false";
}

export function isNil(value: Value): Answer {
  if (value.kind === "choice") return agreed(value.options.map(isNil));
  return value.kind === "unknown" ? null : value.kind === "nil";
}

/** What is one of these. */
export function join(values: readonly Value[]): Value {
  if (values.length === 1 || (values.length === 2 && values[0] === values[1])) return values[0] ?? UNKNOWN;
  const options: Value[] = [];
  for (const value of values) {
    for (const option of optionsOf(value)) {
      if (!options.some((other) => isSameOption(other, option)) && options.push(option) > MAX_LOAD_CHOICES)
        return UNKNOWN;
    }
  }
  return options.length > 1 ? { kind: "choice", options } : (options[0] ?? UNKNOWN);
}

function isSameOption(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || a.kind === "list") return false;
  if (a.kind === "unknown") return true;
  const key = keyOf(a);
  return key !== null && key === keyOf(b);
}

const CLASS_OF_KIND = {
  nil: "NilClass",
  true: "TrueClass",
  false: "FalseClass",
  integer: "Integer",
  float: "Float",
  string: "String",
  symbol: "Symbol",
  list: "Array",
  dictionary: "Hash",
  range: "Range",
  regexp: "Regexp",
  closure: "Proc",
  method: "UnboundMethod",
  place: "Object",
  unknown: null,
  choice: null,
} as const;

/** Where method lookup starts. */
export function classOf(value: Value): string | null {
  if (value.kind === "module") return singletonOf(value.name);
  return value.kind === "instance" ? value.className : CLASS_OF_KIND[value.kind];
}

export const isAnonymous = (name: string): boolean => name.startsWith("(") || isSingleton(name);

/** `to_s`, with a hole where it is not known. */
export function textOf(value: Value): Text {
  switch (value.kind) {
    case "string":
    case "symbol":
      return value;
    case "nil":
      return string("");
    case "true":
    case "false":
      return string(value.kind);
    case "integer":
      return string(String(value.value));
    case "module":
      return string(isAnonymous(value.name) ? HOLE : value.name);
    case "choice":
      return string(commonPartsOf(value.options.map((each) => textOf(each).text)));
    default:
      return string(HOLE);
  }
}

/** The whole words that all start and end with, around a hole. */
function commonPartsOf([first = "", ...others]: readonly string[]): string {
  if (others.every((other) => other === first)) return first;
  const words = first.split(/\b/);
  const [start, end] = [
    (count: number) => words.slice(0, count).join(""),
    (count: number) => words.slice(-count).join(""),
  ];
  let [before, after] = [0, 0];
  while (before < words.length && others.every((other) => other.startsWith(start(before + 1)))) before++;
  const rests = others.map((other) => other.slice(start(before).length));
  while (before + after < words.length && rests.every((rest) => rest.endsWith(end(after + 1)))) after++;
  return start(before) + HOLE + (after > 0 ? end(after) : "");
}

export function concatenate(parts: readonly Text[]): Text {
  let text = "";
  const pieces: Piece[] = [];
  for (const part of parts) {
    if (text.length > MAX_LOAD_VALUE_SIZE) break;
    for (const piece of part.pieces) pieces.push({ ...piece, at: piece.at + text.length });
    text += part.text;
  }
  return string(text, pieces);
}

/** The elements that are known, and one unknown for the rest. */
export function elementsOf(value: Value): readonly Value[] {
  if (value.kind !== "list") return [UNKNOWN];
  return value.certainty === "open" ? [...value.items, UNKNOWN] : value.items;
}

/** `to_a`, where it can be told. */
export function listOf(value: Value): List | null {
  if (value.kind === "list") return value;
  if (value.kind === "dictionary") {
    const pairs = [...value.entries.values()].map((pair) => list([...pair]));
    return list(pairs, value.certainty);
  }
  if (value.kind !== "range") return null;
  const { first, last } = value;
  const [from, to] = [knownText(first), knownText(last)];
  const end = value.exclusive ? 0 : 1;
  if (first.kind === "integer" && last.kind === "integer" && last.value - first.value <= MAX_LOAD_VALUE_SIZE / 100) {
    return list(Array.from({ length: last.value - first.value + end }, (_, index) => integer(first.value + index)));
  }
  if (from?.length !== 1 || to?.length !== 1) return list([], "open");
  const length = to.charCodeAt(0) - from.charCodeAt(0) + end;
  const make = first.kind === "symbol" ? symbol : string;
  return list(Array.from({ length }, (_, index) => make(String.fromCharCode(from.charCodeAt(0) + index))));
}

/** `*value`, and `Array(value)`. */
export function splatOf(value: Value): List {
  if (value.kind === "nil") return list([]);
  if (value.kind === "unknown") return list([], "open");
  if (value.kind !== "choice") return listOf(value) ?? list([value]);
  const lists = value.options.map(splatOf);
  const certainty = lists.map((each) => each.certainty).reduce(weaker, "some");
  // The options mostly share their items, which would double at each branch.
  return list([...new Set(lists.flatMap((each) => each.items))], certainty);
}
