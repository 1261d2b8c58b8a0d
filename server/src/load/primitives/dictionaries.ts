// The methods of Hash.

import { flatArguments, type Invocation, type Primitive, primitives } from "../evaluator/arguments.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  type Answer,
  bool,
  type Dictionary,
  dictionary,
  isNil,
  isText,
  join,
  keyOf,
  type List,
  list,
  listOf,
  NIL,
  optionsOf,
  setEntry,
  string,
  symbol,
  UNKNOWN,
  type Value,
  weaker,
} from "../evaluator/values.ts";
import { dictionaryOf, eachOf, filtered, mapped } from "./enumeration.ts";

function hasKey(self: Dictionary, key: Value): Answer {
  const id = keyOf(key);
  if (id === null) return null;
  if (self.entries.has(id)) return self.certainty === "exact" ? true : null;
  return self.certainty === "open" ? null : false;
}

/** An entry that was set under doubt holds nil among its options already. */
function valueAt(self: Dictionary, given: Value, absent: () => Value = () => NIL): Value {
  const each = (key: Value): Value => {
    const id = keyOf(key);
    const found = id === null ? undefined : self.entries.get(id)?.[1];
    return found ?? (id === null || self.certainty === "open" ? UNKNOWN : absent());
  };
  return join(optionsOf(given).map(each));
}

function store(self: Dictionary, key: Value, value: Value, { control }: Evaluator): void {
  const isSure = control.region === 0 || control.region === self.region;
  const stored = isSure ? value : join([value, valueAt(self, key)]);
  control.touch(self);
  setEntry(self, key, stored);
}

function remove(self: Dictionary, key: Value, { control }: Evaluator): void {
  const id = keyOf(key);
  control.touch(self);
  if (id === null) self.certainty = weaker(self.certainty, "some");
  else if (control.region === 0 || control.region === self.region) self.entries.delete(id);
}

function mergeInto(self: Dictionary, others: readonly Value[], evaluator: Evaluator): Dictionary {
  for (const other of others) {
    if (other.kind === "dictionary")
      for (const [key, value] of other.entries.values()) store(self, key, value, evaluator);
    self.certainty = weaker(self.certainty, other.kind === "dictionary" ? other.certainty : "open");
  }
  return self;
}

const copy = (self: Dictionary, { control }: Evaluator): Dictionary =>
  dictionary(self.entries.values(), self.certainty, control.region);

const pairsOf = (self: Dictionary): List => listOf(self) ?? list([]);

const column = (self: Dictionary, index: 0 | 1): List =>
  list(
    [...self.entries.values()].map((entry) => entry[index]),
    self.certainty,
  );

const transformed = (self: Dictionary, change: (key: Value, value: Value) => readonly [Value, Value]): Dictionary =>
  dictionary(
    [...self.entries.values()].map(([key, value]) => change(key, value)),
    self.certainty,
  );

const visiting =
  (index: 0 | 1): Primitive<Dictionary> =>
  (self, { block, frame }, evaluator) => {
    if (block) eachOf(evaluator, column(self, index), (each) => evaluator.calls.yieldTo(block, [each], frame));
    return block ? self : column(self, index);
  };

const filter = (self: Dictionary, call: Invocation, evaluator: Evaluator, wanted: boolean): Value =>
  dictionaryOf(filtered(evaluator, pairsOf(self), call, wanted), evaluator.control.region);

const inPlace =
  (name: string): Primitive<Dictionary> =>
  (self, call, evaluator) => {
    const result = DICTIONARIES.get(name)?.(self, call, evaluator);
    evaluator.control.touch(self);
    if (result?.kind === "dictionary") self.entries = new Map(result.entries);
    self.certainty = weaker(self.certainty, result?.kind === "dictionary" ? result.certainty : "open");
    return self;
  };

export const DICTIONARIES = primitives<Dictionary>({
  "[]": (self, { args: [key = UNKNOWN] }) => valueAt(self, key),
  fetch: (self, { args: [key = UNKNOWN, fallback], block, frame }, { calls }) =>
    valueAt(self, key, () => fallback ?? calls.yieldTo(block, [key], frame)),
  dig: (self, { args }) =>
    args.reduce<Value>(
      (at, key) => (at.kind === "dictionary" ? valueAt(at, key) : at.kind === "nil" ? at : UNKNOWN),
      self,
    ),
  "values_at fetch_values": (self, { args }) => list(args.map((key) => valueAt(self, key))),
  "key? has_key? include? member?": (self, { args: [key = UNKNOWN] }) => bool(hasKey(self, key)),
  keys: (self) => column(self, 0),
  values: (self) => column(self, 1),
  each_key: visiting(0),
  each_value: visiting(1),
  "to_hash with_indifferent_access assert_valid_keys": (self) => self,
  to_h: (self, call, evaluator) =>
    call.block ? dictionaryOf(mapped(evaluator, pairsOf(self), call), self.region) : self,
  merge: (self, { args, block }, evaluator) => mergeInto(copy(self, evaluator), block ? [UNKNOWN] : args, evaluator),
  "reverse_merge with_defaults": (self, { args }, evaluator) =>
    mergeInto(dictionary([], "exact", evaluator.control.region), [...args, self], evaluator),
  "select filter": (self, call, evaluator) => filter(self, call, evaluator, true),
  reject: (self, call, evaluator) => filter(self, call, evaluator, false),
  slice: (self, call) => {
    const keys = flatArguments(call).filter((key) => hasKey(self, key) !== false);
    return dictionary(
      keys.map((key) => [key, valueAt(self, key)]),
      self.certainty === "exact" ? "exact" : "some",
    );
  },
  except: (self, call, evaluator) => {
    const rest = copy(self, evaluator);
    for (const key of flatArguments(call)) remove(rest, key, evaluator);
    return rest;
  },
  compact: (self) =>
    dictionary(
      [...self.entries.values()].filter(([, value]) => !isNil(value)),
      self.certainty,
    ),
  invert: (self) => transformed(self, (key, value) => [value, key]),
  transform_values: (self, { block, frame }, { calls }) =>
    transformed(self, (key, value) => [key, calls.yieldTo(block, [value], frame)]),
  transform_keys: (self, { block, frame }, { calls }) =>
    transformed(self, (key, value) => [calls.yieldTo(block, [key], frame), value]),
  symbolize_keys: (self) => transformed(self, (key, value) => [isText(key) ? symbol(key.text) : key, value]),
  stringify_keys: (self) => transformed(self, (key, value) => [isText(key) ? string(key.text) : key, value]),
  "[]= store": (self, { args: [key = UNKNOWN, value = UNKNOWN] }, evaluator) => {
    store(self, key, value, evaluator);
    return value;
  },
  "merge! update": (self, { args }, evaluator) => mergeInto(self, args, evaluator),
  delete: (self, { args: [key = UNKNOWN], block, frame }, evaluator) => {
    const value = valueAt(self, key, () => (block ? evaluator.calls.yieldTo(block, [key], frame) : NIL));
    remove(self, key, evaluator);
    return value;
  },
  "reverse_merge!": inPlace("reverse_merge"),
  "select! filter! keep_if": inPlace("select"),
  "reject! delete_if": inPlace("reject"),
  "except!": inPlace("except"),
  "compact!": inPlace("compact"),
  "symbolize_keys!": inPlace("symbolize_keys"),
  "stringify_keys!": inPlace("stringify_keys"),
  "transform_values!": inPlace("transform_values"),
  "transform_keys!": inPlace("transform_keys"),
  "replace clear shift default= default_proc= slice! extract!": (self, _call, { control }) => {
    control.touch(self);
    self.certainty = "open";
    return UNKNOWN;
  },
});
