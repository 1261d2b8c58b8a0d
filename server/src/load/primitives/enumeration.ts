// Enumerable, over a list. Hashes and ranges come here as lists of their elements.

import { type Invocation, type Primitive, primitives } from "../evaluator/arguments.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  type Answer,
  bool,
  type Certainty,
  dictionary,
  equal,
  integer,
  join,
  keyOf,
  knownText,
  type List,
  list,
  listOf,
  NIL,
  setEntry,
  splatOf,
  truthOf,
  UNKNOWN,
  type Value,
  weaker,
} from "../evaluator/values.ts";

/** Visits each element as surely as it is there, and an unknown one for those that are not known. */
export function eachOf({ control }: Evaluator, self: List, visit: (item: Value, index: Value) => unknown): void {
  const { certainty } = self;
  for (const [index, item] of [...self.items].entries()) {
    if (control.exit) return;
    if (certainty === "exact") visit(item, integer(index));
    else control.maybe(() => visit(item, UNKNOWN));
  }
  if (certainty === "open" && !control.exit) control.repeatedly(() => visit(UNKNOWN, UNKNOWN));
}

/** Each element with what the block gives for it. Without a block, the element itself. */
function results(evaluator: Evaluator, self: List, { block, frame }: Invocation): (readonly [Value, Value])[] {
  const pairs: (readonly [Value, Value])[] = [];
  eachOf(evaluator, self, (item) => pairs.push([item, block ? evaluator.calls.yieldTo(block, [item], frame) : item]));
  return pairs;
}

export function kept(evaluator: Evaluator, self: List, answers: readonly (readonly [Value, Answer])[]): List {
  const isSure = answers.every(([, answer]) => answer !== null);
  const items = answers.flatMap(([item, answer]) =>
    answer === false || (item === UNKNOWN && self.certainty === "open") ? [] : [item],
  );
  return list(items, weaker(self.certainty, isSure ? "exact" : "some"), evaluator.control.region);
}

export function filtered(evaluator: Evaluator, self: List, call: Invocation, wanted: boolean): List {
  const answers = results(evaluator, self, call).map(([item, result]) => {
    const truth = truthOf(result);
    return [item, truth === null ? null : truth === wanted] as const;
  });
  return kept(evaluator, self, answers);
}

/** The unknown element's result stays, since it may be a pattern. */
export function mapped(evaluator: Evaluator, self: List, call: Invocation): List {
  const items = results(evaluator, self, call).map(([, result]) => result);
  return list(items, self.certainty === "exact" ? "exact" : "some", evaluator.control.region);
}

function anyOf(answers: readonly Answer[], certainty: Certainty): Answer {
  if (certainty === "exact" && answers.includes(true)) return true;
  return certainty !== "open" && answers.every((answer) => answer === false) ? false : null;
}

export const includes = (self: List, value: Value): Answer =>
  anyOf(
    self.items.map((item) => equal(item, value)),
    self.certainty,
  );

export function concatenated(lists: readonly List[], certainty: Certainty, region: number): List {
  return list(
    lists.flatMap((each) => each.items),
    lists.map((each) => each.certainty).reduce(weaker, certainty),
    region,
  );
}

export function dictionaryOf(pairs: List, region: number): Value {
  const made = pairs.items.map((pair): [Value, Value] =>
    pair.kind === "list" ? [pair.items[0] ?? UNKNOWN, pair.items[1] ?? UNKNOWN] : [UNKNOWN, UNKNOWN],
  );
  return dictionary(made, pairs.certainty, region);
}

export function unique(self: List): List {
  const items = [...new Map(self.items.map((item) => [keyOf(item) ?? item, item])).values()];
  return list(items, self.certainty, self.region);
}

/** The same elements, with neither their order nor their presence known. */
export const doubtful = (self: List): List => list([...self.items], weaker(self.certainty, "some"));

const quantifier =
  (sought: boolean, whenFound: boolean): Primitive<List> =>
  (self, call, evaluator) => {
    if (call.args.length > 0) return UNKNOWN;
    const answers = results(evaluator, self, call).map(([, result]) => truthOf(result));
    const found = anyOf(
      answers.map((answer) => (answer === null ? null : answer === sought)),
      self.certainty,
    );
    return bool(found === null ? null : found === whenFound);
  };

/** Without a block these give an enumerator, which the list stands for. */
const withBlock =
  (run: Primitive<List>): Primitive<List> =>
  (self, call, evaluator) =>
    call.block ? run(self, call, evaluator) : self;

/** Gives the block each of `items`, or without a block, the items. */
function offer(evaluator: Evaluator, items: List, call: Invocation): Value {
  if (call.block) results(evaluator, items, call);
  return call.block ? call.receiver : items;
}

const withIndex: Primitive<List> = (self, { block, frame, args }, evaluator) => {
  const offset = args[0]?.kind === "integer" ? args[0].value : 0;
  const shifted = (index: Value): Value => (index.kind === "integer" ? integer(index.value + offset) : index);
  const pairs: Value[] = [];
  eachOf(evaluator, self, (item, index) =>
    pairs.push(block ? evaluator.calls.yieldTo(block, [item, shifted(index)], frame) : list([item, shifted(index)])),
  );
  return list(pairs, self.certainty === "exact" ? "exact" : "some");
};

export const ENUMERATION = primitives<List>({
  "each each_entry each_pair": (self, call, evaluator) => offer(evaluator, self, call),
  reverse_each: (self, call, evaluator) => offer(evaluator, list(self.items.toReversed(), self.certainty), call),
  each_with_index: (self, call, evaluator) => {
    const pairs = withIndex(self, call, evaluator);
    return call.block ? call.receiver : pairs;
  },
  with_index: withIndex,
  "each_with_object with_object": (self, { args: [memo = UNKNOWN], block, frame }, evaluator) => {
    eachOf(evaluator, self, (item) => evaluator.calls.yieldTo(block, [item, memo], frame));
    return block ? memo : UNKNOWN;
  },
  each_slice: (self, call, evaluator) => {
    const [size] = call.args;
    if (size?.kind !== "integer" || size.value < 1 || self.certainty !== "exact") return undefined;
    const starts = self.items.flatMap((_, index) => (index % size.value === 0 ? [index] : []));
    return offer(evaluator, list(starts.map((start) => list(self.items.slice(start, start + size.value)))), call);
  },
  "map collect": withBlock((self, call, evaluator) => mapped(evaluator, self, call)),
  "flat_map collect_concat": withBlock((self, call, evaluator) => {
    const { items, certainty } = mapped(evaluator, self, call);
    const lists = items.map((item) =>
      item.kind === "nil" || item.kind === "dictionary" ? list([item]) : splatOf(item),
    );
    return concatenated(lists, certainty, evaluator.control.region);
  }),
  filter_map: withBlock((self, call, evaluator) =>
    filtered(evaluator, mapped(evaluator, self, call), { ...call, block: null }, true),
  ),
  "select filter find_all": withBlock((self, call, evaluator) => filtered(evaluator, self, call, true)),
  reject: withBlock((self, call, evaluator) => filtered(evaluator, self, call, false)),
  partition: (self, call, evaluator) =>
    list([filtered(evaluator, self, call, true), filtered(evaluator, self, call, false)]),
  "grep grep_v": (self, call, evaluator) => {
    const { args, frame, name } = call;
    const answers = self.items.map((item) => {
      const truth = truthOf(evaluator.calls.send(frame, args[0] ?? UNKNOWN, "===", [item]));
      return [item, truth === null ? null : truth === (name === "grep")] as const;
    });
    const found = kept(evaluator, self, answers);
    return call.block ? mapped(evaluator, found, call) : found;
  },
  "find detect": (self, call, evaluator) => {
    const candidates: Value[] = [];
    for (const [item, result] of results(evaluator, self, call)) {
      if (truthOf(result) !== false) candidates.push(item);
      if (truthOf(result) && self.certainty === "exact") return join(candidates);
    }
    return join([...candidates, NIL]);
  },
  "any?": quantifier(true, true),
  "none?": quantifier(true, false),
  "all?": quantifier(false, false),
  "include? member?": (self, { args: [value = UNKNOWN] }) => bool(includes(self, value)),
  "inject reduce": (self, { args, block, frame }, evaluator) => {
    const operation = block ?? args.at(-1) ?? null;
    let memo = args.length > (block ? 0 : 1) ? args[0] : undefined;
    eachOf(evaluator, self, (item) => {
      const next = memo ? evaluator.calls.yieldTo(operation, [memo, item], frame) : item;
      memo = self.certainty === "exact" || next === memo ? next : UNKNOWN;
    });
    return memo ?? NIL;
  },
  "to_a entries lazy to_enum": (self) => self,
  to_set: unique,
  to_h: (self, call, evaluator) =>
    dictionaryOf(call.block ? mapped(evaluator, self, call) : self, evaluator.control.region),
  index_by: (self, call, evaluator) =>
    dictionary(
      results(evaluator, self, call).map(([item, result]) => [result, item]),
      self.certainty,
    ),
  group_by: (self, call, evaluator) => {
    const groups = dictionary([], self.certainty, evaluator.control.region);
    for (const [item, key] of results(evaluator, self, call)) {
      const group = groups.entries.get(keyOf(key) ?? "")?.[1];
      if (group?.kind === "list") group.items.push(item);
      else setEntry(groups, key, list([item], self.certainty));
    }
    return groups;
  },
  index_with: (self, call, evaluator) =>
    dictionary(
      results(evaluator, self, call).map(([item, result]) => [item, call.args[0] ?? result]),
      self.certainty,
    ),
  uniq: (self, { block }) => (block ? doubtful(self) : unique(self)),
  "sort sort_by": (self, call, evaluator) => {
    const keyed = call.name === "sort" && call.block ? [] : results(evaluator, self, call);
    const keys = keyed.map(([, key]) => (key.kind === "integer" ? key.value : knownText(key)));
    if (keys.length !== self.items.length || keys.includes(null)) return doubtful(self);
    const order = [...keys.keys()].sort((a, b) => ((keys[a] ?? 0) < (keys[b] ?? 0) ? -1 : keys[a] === keys[b] ? 0 : 1));
    return list(
      order.map((index) => self.items[index] ?? UNKNOWN),
      self.certainty,
    );
  },
  zip: (self, call, evaluator) => {
    const others = call.args.map(listOf);
    const at = (other: List | null, index: number): Value =>
      other?.certainty === "exact" && self.certainty === "exact" ? (other.items[index] ?? NIL) : UNKNOWN;
    const rows = self.items.map((item, index) => list([item, ...others.map((other) => at(other, index))]));
    return offer(evaluator, list(rows, self.certainty), call);
  },
  "count size length": (self, call, evaluator) => {
    const counted = call.block ? filtered(evaluator, self, call, true) : self;
    return counted.certainty === "exact" && call.args.length === 0 ? integer(counted.items.length) : UNKNOWN;
  },
  "empty?": (self) => (self.certainty === "exact" ? bool(self.items.length === 0) : UNKNOWN),
  "first take": (self, { args: [count] }) => {
    if (self.certainty !== "exact") return count ? doubtful(self) : UNKNOWN;
    return count
      ? count.kind === "integer"
        ? list(self.items.slice(0, count.value))
        : UNKNOWN
      : (self.items[0] ?? NIL);
  },
  drop: (self, { args: [count] }) =>
    count?.kind === "integer" && self.certainty === "exact" ? list(self.items.slice(count.value)) : doubtful(self),
});
