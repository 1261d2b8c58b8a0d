// The decisions that lead along a path. Where paths have merged there are several ways, any of which leads there.

import { MAX_CONDITION_PARTS, MAX_WAYS } from "../../limits.ts";
import { NO_SITE } from "../../ril/instructions.ts";
import type { Decision } from "../findings.ts";

export type Way = readonly Decision[];

const isSameTest = (a: Decision, b: Decision): boolean => a.site === b.site && a.kind === b.kind;
const outcomeIn = (way: Way, test: Decision): boolean | undefined =>
  way.find((each) => isSameTest(each, test))?.outcome;

/** How a path came about. It is spelt out only for a report that needs its condition. */
export type History =
  null | { readonly decision: Decision; readonly before: History } | { readonly either: History; readonly or: History };

export const decided = (before: History, decision: Decision): History =>
  decision.site === NO_SITE ? before : { decision, before };

export const eitherOf = (either: History, or: History): History => (either === or ? either : { either, or });

const spelt = new WeakMap<object, readonly Way[]>();

/** The shortest first. In a loop, the last round's outcome of a test replaces the earlier ones. */
export function waysOf(history: History): readonly Way[] {
  const known = (each: History): readonly Way[] | undefined => (each ? spelt.get(each) : [[]]);
  const pending = [history];
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    const parts = "decision" in top ? [top.before] : [top.either, top.or];
    const missing = parts.filter((part) => !known(part));
    if (missing.length > 0) {
      pending.push(...missing);
      continue;
    }
    const [first = [], second = []] = parts.map(known);
    const decision = "decision" in top ? top.decision : null;
    const extended = (way: Way, last: Decision): Way => [...way.filter((each) => !isSameTest(each, last)), last];
    if (!known(top)) spelt.set(top, decision ? first.map((way) => extended(way, decision)) : merged(first, second));
    pending.pop();
  }
  return known(history) ?? [];
}

/** Two ways that differ in one outcome are one way without that test. */
function merged(known: readonly Way[], incoming: readonly Way[]): readonly Way[] {
  let ways = [...known];
  const pending = [...incoming];
  for (let way = pending.pop(); way; way = pending.pop()) {
    const added = way;
    const unshared = (from: Way, other: Way): Way => from.filter((each) => outcomeIn(other, each) !== each.outcome);
    if (ways.some((other) => unshared(other, added).length === 0)) continue;
    const opposed = (from: Way, other: Way): Decision | undefined => {
      const [only, more] = unshared(from, other);
      return only && !more && outcomeIn(other, only) !== undefined ? only : undefined;
    };
    const idle = ways.map((other) => opposed(other, added)).find(Boolean);
    if (idle) {
      pending.push(added.filter((each) => !isSameTest(each, idle)));
      continue;
    }
    pending.push(...ways.filter((other) => unshared(added, other).length > 0 && opposed(added, other)));
    ways = [...ways.filter((other) => unshared(added, other).length > 0 && !opposed(added, other)), added];
  }
  return ways.sort((a, b) => a.length - b.length).slice(0, MAX_WAYS);
}

/** The decisions of one failing way that set it apart from the safe ones. */
export function conditionOf([failing = []]: readonly Way[], safe: readonly Way[]): Way {
  const opposed = failing.filter((each) => safe.some((way) => outcomeIn(way, each) === !each.outcome));
  return (opposed.length > 0 ? opposed : failing).slice(-MAX_CONDITION_PARTS);
}
