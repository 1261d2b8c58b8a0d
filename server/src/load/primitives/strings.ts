// The methods of String, Symbol and Regexp that macros build names with. A hole in a string survives where it can.

import { MAX_LOAD_MATCH_LENGTH, MAX_LOAD_VALUE_SIZE } from "../../limits.ts";
import { type Invocation, type Primitive, primitives } from "../evaluator/arguments.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  bool,
  concatenate,
  HOLE,
  integer,
  isText,
  knownText,
  list,
  NIL,
  option,
  string,
  symbol,
  type Text,
  textOf,
  UNKNOWN,
  type Value,
} from "../evaluator/values.ts";
import { boundsOf } from "./lists.ts";

type Pattern = Extract<Value, { kind: "regexp" }>;

/** What JavaScript reads otherwise or not at all, and a repeat of a repeat, which can take exponential time. */
const UNSUPPORTED = /\[\[:|\\[pPGKRXg]|\(\?[>imx#-]|&&|[*+?}]\+|[*+?}|][^()]*\)+[*+{]|(?:[*+{].*){5}/;

const ESCAPES: Readonly<Record<string, string>> = {
  A: "(?<![^])",
  z: "(?![^])",
  Z: "(?=\\n?(?![^]))",
  h: "[0-9a-fA-F]",
};

export function compile(pattern: Value | undefined, flags: string, subject: string): RegExp | null {
  const literal = knownText(pattern);
  if (literal !== null) return new RegExp(literal.replace(/[^\w\s]/g, "\\$&"), flags);
  if (pattern?.kind !== "regexp" || pattern.flags.includes("x") || pattern.source.length > MAX_LOAD_MATCH_LENGTH)
    return null;
  if (UNSUPPORTED.test(pattern.source)) return null;
  if (subject.length > MAX_LOAD_MATCH_LENGTH && /[*+{].*[*+{]/.test(pattern.source)) return null;
  const source = pattern.source.replace(/\\(.)/g, (whole, letter: string) => ESCAPES[letter] ?? whole);
  try {
    return new RegExp(
      source,
      `${flags}m${pattern.flags.includes("i") ? "i" : ""}${pattern.flags.includes("m") ? "s" : ""}`,
    );
  } catch {
    return null;
  }
}

/** Null for no match, undefined where it cannot be told. */
function search(pattern: Value | undefined, subject: Value | undefined): RegExpExecArray | null | undefined {
  const text = knownText(subject);
  return text === null ? undefined : compile(pattern, "", text)?.exec(text);
}

const changing =
  (change: (text: string) => string): Primitive<Text> =>
  (self) =>
    self.kind === "symbol" ? symbol(change(self.text)) : string(change(self.text));

/** For a method that takes only known strings. */
const withTexts =
  (run: (text: string, ...args: string[]) => Value): Primitive<Text> =>
  (self, { args }) => {
    const texts = args.map(knownText).filter((each) => each !== null);
    return texts.length === args.length ? run(self.text, ...texts) : string(HOLE);
  };

const known =
  (run: (text: string, call: Invocation) => Value): Primitive<Text> =>
  (self, call) =>
    self.text.includes(HOLE) ? UNKNOWN : run(self.text, call);

function substitute(self: Text, { args, block, frame }: Invocation, { calls }: Evaluator, flags: string): Value {
  const [pattern, replacement] = args;
  const expression = compile(pattern, flags, self.text);
  if (!expression || (replacement && !isText(replacement))) return string(HOLE);
  let size = 0;
  const text = self.text.replace(expression, (match: string, ...groups: unknown[]) => {
    if (size > MAX_LOAD_VALUE_SIZE) return "";
    const group = (_: string, digit: string): string =>
      String((digit === "0" ? match : groups[Number(digit) - 1]) ?? "");
    const part = replacement
      ? replacement.text.replace(/\\(\d)/g, group)
      : textOf(calls.yieldTo(block, [string(match)], frame)).text;
    size += part.length;
    return part;
  });
  return string(text);
}

function characterSet(text: string): string[] {
  const between = (_: string, from: string, to: string): string => {
    const length = Math.max(0, to.charCodeAt(0) - from.charCodeAt(0) + 1);
    return Array.from({ length }, (_each, index) => String.fromCharCode(from.charCodeAt(0) + index)).join("");
  };
  return [...text.replace(/(.)-(.)/g, between)];
}

function translate(text: string, from = "", to = ""): Value {
  if (from.length > 1 && from.startsWith("^")) return string(HOLE);
  const [source, target] = [characterSet(from), characterSet(to)];
  const each = (character: string): string =>
    source.includes(character) ? (target[source.indexOf(character)] ?? target.at(-1) ?? "") : character;
  return string([...text].map(each).join(""));
}

const DIRECTIVE = /%(?:\{(\w+)\}|<(\w+)>[sd]|([%sd])|[^a-zA-Z]{0,8}[a-zA-Z])/g;

export function format(template: Text, args: readonly Value[]): Text {
  const rest = [...args];
  const fill = (_: string, braced?: string, angled?: string, plain?: string): string => {
    if (plain === "%") return "%";
    const name = braced ?? angled;
    const value = name ? option(args[0], name) : rest.shift();
    return name || plain ? textOf(value ?? UNKNOWN).text : HOLE;
  };
  return string(template.text.replace(DIRECTIVE, fill));
}

const affix =
  (side: "start" | "end"): Primitive<Text> =>
  ({ text }, { args }) => {
    const parts = text.split(HOLE);
    const edge = (side === "start" ? parts[0] : parts.at(-1)) ?? "";
    const answers = args.map(knownText).map((each) => {
      if (each === null || (parts.length > 1 && each.length > edge.length)) return null;
      return side === "start" ? edge.startsWith(each) : edge.endsWith(each);
    });
    return bool(answers.includes(true) ? true : answers.includes(null) ? null : false);
  };

function assign(self: Text, result: Value | undefined, { control }: Evaluator): Text {
  if (self.kind === "symbol") return self;
  const next = isText(result) ? result : string(HOLE);
  // Under doubt a name is lost, while code is still worth reading.
  const isKept = control.region === 0 || /\s/.test(next.text) || next.text === self.text;
  self.text = isKept ? next.text : HOLE;
  self.pieces = isKept ? next.pieces : [];
  return self;
}

const inPlace =
  (name: string): Primitive<Text> =>
  (self, call, evaluator) =>
    assign(self, STRINGS.get(name)?.(self, call, evaluator), evaluator);

type Match = RegExpExecArray | null | undefined;

const capturesOf = (groups: readonly (string | undefined)[]): Value =>
  list(groups.map((each) => (each === undefined ? NIL : string(each))));
const matchData = (match: Match): Value => (match === undefined ? UNKNOWN : match ? capturesOf([...match]) : NIL);
const position = (match: Match): Value => (match === undefined ? UNKNOWN : match ? integer(match.index) : NIL);
const matches = (match: Match): Value => (match === undefined ? UNKNOWN : bool(match !== null));

const CHANGERS =
  "upcase downcase capitalize strip lstrip rstrip chop chomp sub gsub tr delete delete_prefix delete_suffix";

export const STRINGS = primitives<Text>({
  "to_s to_str name id2name +@ -@ b force_encoding encode strip_heredoc": (self) => string(self.text, self.pieces),
  "to_sym intern": (self) => symbol(self.text, self.pieces),
  to_proc: (self) => self,
  to_i: known((text) => integer(Number.parseInt(text, 10) || 0)),
  "+": (self, { args }) => concatenate([self, ...args.map(textOf)]),
  "*": (self, { args: [count] }) =>
    count?.kind === "integer" && count.value >= 0 && count.value * self.text.length < MAX_LOAD_VALUE_SIZE
      ? string(self.text.repeat(count.value))
      : string(HOLE),
  "%": (self, { args: [given = UNKNOWN] }) => format(self, given.kind === "list" ? given.items : [given]),
  upcase: changing((text) => text.toUpperCase()),
  downcase: changing((text) => text.toLowerCase()),
  capitalize: changing((text) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase()),
  strip: changing((text) => text.trim()),
  lstrip: changing((text) => text.trimStart()),
  rstrip: changing((text) => text.trimEnd()),
  squish: changing((text) => text.trim().replace(/\s+/g, " ")),
  chop: changing((text) => (text.endsWith(HOLE) ? text : text.slice(0, -1))),
  "chomp delete_suffix": withTexts((text, suffix = "\n") =>
    string(suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text),
  ),
  delete_prefix: withTexts((text, prefix = "") => string(text.startsWith(prefix) ? text.slice(prefix.length) : text)),
  "tr delete": withTexts(translate),
  sub: (self, call, evaluator) => substitute(self, call, evaluator, ""),
  gsub: (self, call, evaluator) => substitute(self, call, evaluator, "g"),
  split: (self, { args: [separator = string(" "), limit] }) => {
    const isBlank = knownText(separator) === " ";
    const expression = isBlank ? /\s+/ : compile(separator, "", self.text);
    if (!expression || self.text.includes(HOLE) || limit) return list([], "open");
    const parts = (isBlank ? self.text.trim() : self.text).split(expression);
    while (parts.at(-1) === "") parts.pop();
    return list(parts.map((part) => string(part ?? "")));
  },
  scan: (self, { args: [pattern], block }) => {
    const expression = compile(pattern, "g", self.text);
    if (!expression || self.text.includes(HOLE) || block) return UNKNOWN;
    const found = [...self.text.matchAll(expression)];
    return list(found.map(([whole, ...groups]) => (groups.length > 0 ? capturesOf(groups) : string(whole))));
  },
  chars: known((text) => list([...text].map((each) => string(each)))),
  "size length": known((text) => integer([...text].length)),
  "empty?": ({ text }) => (text.replaceAll(HOLE, "") ? bool(false) : bool(text ? null : true)),
  "start_with?": affix("start"),
  "end_with?": affix("end"),
  "include?": ({ text }, { args }) => {
    const part = knownText(args[0]);
    return bool(part === null ? null : text.includes(part) || (text.includes(HOLE) ? null : false));
  },
  "[] slice": known((text, { args, receiver }) => {
    const [first, second] = args;
    if (first?.kind === "integer" && !second) return text.at(first.value) ? string(text.at(first.value) ?? "") : NIL;
    const bounds = boundsOf(text.length, args);
    if (bounds) return bounds[0] > text.length ? NIL : string(text.slice(...bounds));
    const data = matchData(search(first, receiver));
    if (data.kind !== "list") return data;
    return second ? (second.kind === "integer" ? (data.items[second.value] ?? NIL) : UNKNOWN) : (data.items[0] ?? NIL);
  }),
  "match?": (self, { args }) => (args[0]?.kind === "regexp" ? matches(search(args[0], self)) : UNKNOWN),
  "=~": (self, { args }) => position(search(args[0], self)),
  "!~": (self, { args }) => (search(args[0], self) === undefined ? UNKNOWN : bool(search(args[0], self) === null)),
  "<< concat": inPlace("+"),
  "replace insert prepend clear []= slice! squeeze! succ! next!": (self, _call, evaluator) =>
    assign(self, undefined, evaluator),
  ...Object.fromEntries(CHANGERS.split(" ").map((name) => [`${name}!`, inPlace(name)])),
});

export const REGEXPS = primitives<Pattern>({
  "match? ===": (self, { args: [subject = UNKNOWN] }) =>
    isText(subject) || subject.kind === "unknown" || subject.kind === "choice"
      ? matches(search(self, subject))
      : bool(false),
  "=~": (self, { args }) => position(search(self, args[0])),
  match: (self, { args }) => matchData(search(self, args[0])),
  source: (self) => string(self.source),
});
