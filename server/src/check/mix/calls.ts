// A call without a block, on one path.

import { type Call, NO_SITE } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf } from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import { isOnSelf } from "../body-traits.ts";
import type { Decision } from "../findings.ts";
import { runStep } from "../steps.ts";
import { NIL_VALUE } from "../values.ts";
import { dropNil, picksElement, storing } from "./collections.ts";
import { type Influence, isCoreCall, readsField } from "./influence.ts";
import * as facts from "./knowledge.ts";
import { type Knowledge, UNKNOWN } from "./knowledge.ts";
import { forgetMatch, matchReading, maySetMatch } from "./last-match.ts";
import type { Path, PathCheck } from "./path.ts";
import { asInteger, regexpTest, type Test, testOf } from "./predicates.ts";
import { readingOf, sizeOf } from "./readings.ts";
import { tempSlot } from "./relevance.ts";
import { suffer } from "./steps.ts";
import type { Term } from "./store.ts";
import { isLastMatch, MAKES_ANEW, SIZES } from "./vocabulary.ts";
import { decided } from "./ways.ts";

export const receiverOf = (check: PathCheck, call: Call): Type =>
  call.receiver && !isOnSelf(call) ? check.peek(call.receiver).type : check.self.type;

/** Gives the paths that the call forks into, or null where the current path just goes on. */
export function takeCall(check: PathCheck, call: Call, influence: Influence, isWanted: boolean): Path[] | null {
  const { store } = check;
  const receiver = receiverOf(check, call);
  const hasElement = isWanted && picksElement(check, call);
  const noteStored = storing(check, call);
  const setsMatch = maySetMatch(check, call);
  // The checker takes any call without arguments for a reader, and would give what it has learnt of the last one.
  const path = influence.changes === "repeatable" ? null : check.setting.layout.pathOfCall(call);
  if (path) check.flow.dropPath(path);
  check.begin(call);
  runStep(check, call);
  if (hasElement) dropNil(check, call.target);
  const answer = store.fresh();
  const predicate = (): Test | null => {
    const test = influence.changes === "repeatable" ? testOf(check, call) : null;
    return test && ((each, outcome) => test(each, outcome) && each.learn(answer, () => facts.ofBoolean(outcome)));
  };
  const test = isWanted ? (regexpTest(check, call, answer) ?? predicate()) : null;
  const result = isWanted && !test ? resultOf(check, call, receiver, influence) : answer;
  suffer(check, influence);
  if (setsMatch) forgetMatch(store);
  noteStored?.();
  store.put(tempSlot(call.target), result);
  if (!test) return null;
  const isWhen = call.site === NO_SITE && call.name === "===";
  const site = isWhen ? (call.receiver?.site ?? NO_SITE) : call.site;
  return forked(check.pause(), test, { kind: isWhen ? "match" : "truthy", site });
}

/** The path as it goes on after each outcome that is possible. Only a real choice counts as a decision. */
export function forked(path: Path, test: Test, choice: Omit<Decision, "outcome">): (Path & { outcome: boolean })[] {
  const sides = [true, false].flatMap((outcome) => {
    const store = path.store.copy();
    return test(store, outcome) ? [{ ...path, store, outcome }] : [];
  });
  if (sides.length < 2) return sides;
  return sides.map((side) => ({ ...side, history: decided(side.history, { ...choice, outcome: side.outcome }) }));
}

function resultOf(check: PathCheck, call: Call, receiver: Type, { changes }: Influence): Term {
  const { store } = check;
  const { name, args } = call;
  const isCore = call.receiver !== null && isCoreCall(check, receiver, name);
  if (isCore && call.receiver && SIZES.has(name) && args.length === 0 && changes === "repeatable")
    return sizeOf(check, call.receiver);
  if (isLastMatch(call) && receiver.key === "^Regexp") {
    const group = args[0]?.value.value ?? "~";
    return store.read(matchReading(group === "0" ? "$&" : `$${group}`));
  }
  const computed = isCore ? arithmetic(check, call) : null;
  const known = computed ?? (isCore ? vouchedFor(check, call, receiver) : UNKNOWN);
  const isPlain = args.every(({ kind }) => kind === "positional");
  if (changes !== "repeatable" || !isPlain || (MAKES_ANEW.has(name) && !computed)) return store.fresh(known);
  if (computed && facts.integerOf(computed) !== null) return store.fresh(known);
  const isData =
    isCore && armsOf(receiver).every((arm) => arm.kind === "dyn" || facts.VALUE_CLASSES.has(classOf(arm)?.name ?? ""));
  return store.read(
    readingOf(check, call, isData ? "contents" : readsField(check, receiver, name) ? "fields" : "either"),
    known,
  );
}

/** What is sure of the result of `new`, or of a method of a string, symbol or number. */
function vouchedFor(check: PathCheck, { name, target }: Call, receiver: Type): Knowledge {
  const { type } = check.temps[target] ?? NIL_VALUE;
  if (name === "new" && type.kind === "nominal" && receiver.kind === "nominal") return facts.ofClass(type.name);
  const isScalar = (arm: Type): boolean => ["String", "Symbol", "Integer", "Float"].includes(classOf(arm)?.name ?? "");
  return armsOf(receiver).every(isScalar) ? facts.ofType(type) : UNKNOWN;
}

function arithmetic(check: PathCheck, { name, receiver, args }: Call): Knowledge | null {
  const [other, more] = args;
  if (!receiver || !["+", "-", "*", "%"].includes(name) || other?.kind !== "positional" || more) return null;
  const a = asInteger(check, receiver);
  const b = a && asInteger(check, other.value);
  if (!a || !b) return null;
  if (name === "+") return facts.ofIntegers(a.low + b.low, a.high + b.high);
  if (name === "-") return facts.ofIntegers(a.low - b.high, a.high - b.low);
  if (name === "%") return b.low > 0 ? facts.ofIntegers(0, b.high - 1) : facts.ofClass("Integer");
  const products = [a.low, a.high].flatMap((x) => [b.low, b.high].map((y) => (x === 0 || y === 0 ? 0 : x * y)));
  return facts.ofIntegers(Math.min(...products), Math.max(...products));
}
