// The methods of Array that are not Enumerable's. A Set is a list too.

import { MAX_LOAD_VALUE_SIZE, MAX_TYPE_DEPTH } from "../../limits.ts";
import { type Invocation, type Primitive, primitives } from "../evaluator/arguments.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  type Answer,
  concatenate,
  dictionary,
  equal,
  HOLE,
  integer,
  isNil,
  isText,
  type List,
  list,
  NIL,
  splatOf,
  string,
  type Text,
  textOf,
  UNKNOWN,
  type Value,
  weaker,
} from "../evaluator/values.ts";
import { concatenated, doubtful, ENUMERATION, includes, kept, unique } from "./enumeration.ts";

/** The part of a sequence that `[i, n]` or `[a..b]` selects, as start and end. Null where it is not known. */
export function boundsOf(length: number, [first, second]: readonly Value[]): readonly [number, number] | null {
  const from = (index: number): number => (index < 0 ? length + index : index);
  if (first?.kind === "integer" && second?.kind === "integer")
    return [from(first.value), from(first.value) + second.value];
  if (first?.kind !== "range") return null;
  const start = first.first.kind === "nil" ? 0 : first.first.kind === "integer" ? from(first.first.value) : null;
  const last = first.last.kind === "integer" ? from(first.last.value) + (first.exclusive ? 0 : 1) : null;
  const end = first.last.kind === "nil" ? length : last;
  return start === null || end === null ? null : [start, Math.max(start, end)];
}

/** The depth is bounded, since a list may hold itself. */
function flattened(self: List, depth = MAX_TYPE_DEPTH): List {
  let size = 0;
  const lists = self.items.map((item) => {
    if (size > MAX_LOAD_VALUE_SIZE) return list([], "open");
    const hasLists = item.kind === "choice" && item.options.some((each) => each.kind === "list");
    const inner =
      item.kind === "list" ? (depth > 1 ? flattened(item, depth - 1) : item) : hasLists ? splatOf(item) : list([item]);
    // A list that came back empty from a full one was too large.
    const isCut =
      item.kind === "list" && item.items.length > 0 && inner.certainty === "open" && inner.items.length === 0;
    size += isCut ? MAX_LOAD_VALUE_SIZE + 1 : inner.items.length;
    return inner;
  });
  return concatenated(lists, self.certainty, self.region);
}

function replace(self: List, result: Value | undefined, { control }: Evaluator): List {
  const isSure = control.region === 0 || control.region === self.region;
  const next = result?.kind === "list" ? result : list([], "open");
  control.touch(self);
  self.items = isSure ? [...next.items] : [...new Set([...self.items, ...next.items])];
  self.certainty = isSure ? next.certainty : weaker(self.certainty, next.certainty);
  return self;
}

/** The bang form of a method that gives a list. */
const inPlace =
  (name: string): Primitive<List> =>
  (self, call, evaluator) =>
    replace(self, (LISTS.get(name) ?? ENUMERATION.get(name))?.(self, { ...call, name }, evaluator), evaluator);

function add(self: List, more: List, side: "front" | "back", { control }: Evaluator): List {
  control.touch(self);
  if (side === "back" && more.items.length === 1) self.items.push(...more.items);
  else self.items = list(side === "back" ? self.items.concat(more.items) : more.items.concat(self.items)).items;
  self.certainty = weaker(self.certainty, more.certainty);
  return self;
}

const argumentsOf = (call: Invocation): List => list([...call.args], call.certainty);

const take =
  (index: 0 | -1): Primitive<List> =>
  (self, { args }, { control }) => {
    const item = self.certainty === "exact" && args.length === 0 ? (self.items.at(index) ?? NIL) : UNKNOWN;
    control.touch(self);
    if (args.length > 0) self.certainty = weaker(self.certainty, "some");
    if (self.certainty === "exact") self.items.splice(index, 1);
    return item;
  };

const without = (self: List, evaluator: Evaluator, isDropped: (item: Value) => Answer): List =>
  kept(
    evaluator,
    self,
    self.items.map((item) => [item, isDropped(item) === null ? null : !isDropped(item)]),
  );

function joined(self: List, separator: Text): Text {
  const flat = flattened(self);
  const parts = flat.items.map(textOf);
  // Lines of code that may be absent are still worth reading; a name with a doubtful part is not known.
  const isCode = parts.some((part) => /\s/.test(part.text));
  if (flat.certainty !== "exact" && !isCode) return string(HOLE);
  return concatenate(parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part])));
}

export const LISTS = primitives<List>({
  "[] slice at fetch": (self, call) => {
    const [index] = call.args;
    if (self.certainty !== "exact") return UNKNOWN;
    if (index?.kind === "integer" && (call.args.length === 1 || call.name === "fetch"))
      return self.items.at(index.value) ?? call.args[1] ?? NIL;
    const bounds = boundsOf(self.items.length, call.args);
    return bounds ? list(self.items.slice(...bounds)) : UNKNOWN;
  },
  "[]=": (self, { args }, { control }) => {
    const [index, value = UNKNOWN] = [args[0], args.at(-1)];
    control.touch(self);
    const at = index?.kind === "integer" && args.length === 2 ? index.value : null;
    if (self.certainty === "exact" && at !== null && at >= -self.items.length && at <= self.items.length) {
      self.items.splice(at, 1, value);
    } else {
      self.items.push(value);
      self.certainty = weaker(self.certainty, "some");
    }
    return value;
  },
  last: (self, { args }) => (self.certainty === "exact" && args.length === 0 ? (self.items.at(-1) ?? NIL) : UNKNOWN),
  index: (self, { args: [value] }) => {
    const answers = value && self.certainty === "exact" ? self.items.map((item) => equal(item, value)) : [null];
    return answers.includes(null) ? UNKNOWN : answers.includes(true) ? integer(answers.indexOf(true)) : NIL;
  },
  "+": (self, { args: [other = UNKNOWN] }, { control }) =>
    concatenated([self, splatOf(other)], "exact", control.region),
  "| union": (self, { args }, { control }) =>
    unique(concatenated([self, ...args.map(splatOf)], "exact", control.region)),
  "- difference": (self, { args: [other = UNKNOWN] }, evaluator) =>
    without(self, evaluator, (item) => includes(splatOf(other), item)),
  "& intersection": (self, { args: [other = UNKNOWN] }, evaluator) =>
    kept(
      evaluator,
      self,
      self.items.map((item) => [item, includes(splatOf(other), item)]),
    ),
  compact: (self, _call, evaluator) => without(self, evaluator, isNil),
  flatten: (self, { args: [depth] }) =>
    flattened(self, depth?.kind === "integer" ? Math.min(depth.value, MAX_TYPE_DEPTH) : undefined),
  reverse: (self) => list(self.items.toReversed(), self.certainty),
  product: (self, { args: [other], block }) => {
    if (other?.kind !== "list" || block || self.items.length * other.items.length > MAX_LOAD_VALUE_SIZE)
      return undefined;
    const pairs = self.items.flatMap((a) => other.items.map((b) => list([a, b])));
    return list(pairs, weaker(self.certainty, other.certainty));
  },
  "join *": (self, { args: [separator = string("")] }) => (isText(separator) ? joined(self, separator) : UNKNOWN),
  to_ary: (self) => self,
  "<< push append add": (self, call, evaluator) => add(self, argumentsOf(call), "back", evaluator),
  "unshift prepend": (self, call, evaluator) => add(self, argumentsOf(call), "front", evaluator),
  "concat merge": (self, { args }, evaluator) =>
    add(self, concatenated(args.map(splatOf), "exact", 0), "back", evaluator),
  insert: (self, { args }, evaluator) => add(self, list(args.slice(1), "some"), "back", evaluator),
  pop: take(-1),
  shift: take(0),
  "extract_options!": (self, _call, { control }) => {
    const last = self.items.at(-1);
    if (last?.kind === "dictionary") return self.items.pop();
    return dictionary([], self.certainty === "open" || last?.kind === "unknown" ? "open" : "exact", control.region);
  },
  delete: (self, { args: [value = UNKNOWN] }, evaluator) => {
    const found = includes(self, value);
    const rest = without(self, evaluator, (item) => equal(item, value));
    replace(self, rest, evaluator);
    return found === null ? UNKNOWN : found ? value : NIL;
  },
  clear: (self, _call, evaluator) => replace(self, list([]), evaluator),
  replace: (self, { args }, evaluator) => replace(self, args[0], evaluator),
  "delete_at slice! fill rotate! shuffle!": (self, _call, evaluator) => {
    replace(self, doubtful(self), evaluator);
    return UNKNOWN;
  },
  "map! collect!": inPlace("map"),
  "select! filter! keep_if": inPlace("select"),
  "reject! delete_if": inPlace("reject"),
  "compact!": inPlace("compact"),
  "flatten!": inPlace("flatten"),
  "uniq!": inPlace("uniq"),
  "sort!": inPlace("sort"),
  "sort_by!": inPlace("sort_by"),
  "reverse!": inPlace("reverse"),
});
