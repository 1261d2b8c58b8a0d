// One step on one path: the type checker gives its type and its findings, and the store learns what else it shows.

import type { Build, Call, Operand, Step, Unpack } from "../../ril/instructions.ts";
import { NO_SITE } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, BOT, orNil } from "../../types/construct.ts";
import { isNil, someArm, withoutNil } from "../../types/filter.ts";
import type { Type } from "../../types/type.ts";
import { isOnSelf, isVariableName } from "../body-traits.ts";
import type { Decision } from "../findings.ts";
import { runStep } from "../steps.ts";
import { NIL_VALUE, orUnknown, retyped } from "../values.ts";
import { ANYTHING, type Influence, influenceOf, isCoreCall, isFixed } from "./influence.ts";
import * as facts from "./knowledge.ts";
import { Kind, type Knowledge, UNKNOWN } from "./knowledge.ts";
import type { Path, PathCheck } from "./path.ts";
import { asInteger, type Test, testOf } from "./predicates.ts";
import { readingOf, sizeOf, sizeReading, variableReading } from "./readings.ts";
import { localSlot, tempSlot } from "./relevance.ts";
import type { Term } from "./store.ts";
import { MAKES_ANEW, PICKS, SIZES } from "./vocabulary.ts";
import { decided } from "./ways.ts";

/** For any step but a call. */
export function takeStep(check: PathCheck, step: Exclude<Step, Call>): void {
  const { store } = check;
  const source =
    step.kind === "assign" || step.kind === "copy" || step.kind === "write" ? check.termOf(step.value) : -1;
  check.begin(step);
  runStep(check, step);
  switch (step.kind) {
    case "assign":
      store.put(localSlot(step.local), source);
      return;
    case "copy":
      store.put(tempSlot(step.target), source);
      return;
    case "read":
      store.put(tempSlot(step.target), store.read(variableReading(check, step)));
      return;
    case "write":
      // A reader or a predicate may give that variable, and `A::B` may be `B`.
      store.forget(({ name, changesWith }) => changesWith === "contents" || name === step.name);
      store.write(variableReading(check, step), source);
      return;
    case "build":
      store.put(tempSlot(step.target), built(check, step));
      return;
    case "unpack":
      unpacked(check, step);
      return;
    case "define":
    case "primitive":
      store.put(tempSlot(step.target), store.fresh());
      if (step.kind === "define" && step.what !== "method") suffer(check, ANYTHING);
  }
}

const CLASS_OF_SHAPE: Record<Build["shape"], string> = {
  array: "Array",
  hash: "Hash",
  string: "String",
  symbol: "Symbol",
  regexp: "Regexp",
  command: "String",
  range: "Range",
  exclusiveRange: "Range",
};

function built({ store }: PathCheck, { shape, parts }: Build): Term {
  const term = store.fresh(facts.ofClass(CLASS_OF_SHAPE[shape]));
  if (shape === "array") {
    const count = parts.filter(({ kind }) => kind === "positional").length;
    store.write(sizeReading(term), store.fresh(facts.ofIntegers(count, count === parts.length ? count : Infinity)));
  }
  return term;
}

function unpacked(check: PathCheck, { targets, value, rest }: Unpack): void {
  const least = leastElements(check, value);
  for (const [index, target] of targets.entries()) {
    check.store.put(tempSlot(target), check.store.fresh());
    if (index < least && (rest < 0 || index < rest)) dropNil(check, target);
  }
}

/** How many elements the value has for sure, if it is an array whose type says that none is nil. */
function leastElements(check: PathCheck, list: Operand): number {
  const holdsNoNil = (arm: Type): boolean => {
    const type = classOf(arm);
    return type?.name === "Array" && type.args.every((element) => !someArm(element, isNil));
  };
  if (!armsOf(withoutNil(check.peek(list).type)).every(holdsNoNil)) return 0;
  return check.store.knowledgeOf(sizeOf(check, list)).low;
}

export function dropNil(check: PathCheck, temp: number): void {
  const value = check.temps[temp];
  if (value && withoutNil(value.type) !== BOT) check.temps[temp] = retyped(value, withoutNil(value.type));
}

/** Forgets what a call may have changed, in the store and among the checker's own facts. */
export function suffer(check: PathCheck, { changes, writes }: Influence): void {
  const { store, flow } = check;
  if (changes === "repeatable") return;
  store.forget(({ changesWith }) => changesWith === "match");
  if (changes === "nothing") return;
  const isWritten = (name: string): boolean =>
    writes.includes(name) || (changes === "anything" && !isFixed(check, name));
  store.forgetContents();
  store.forget(
    ({ name, changesWith }) => writes.includes(name) || (changesWith === "variable" && changes === "anything"),
  );
  flow.dropFacts((path) => path.includes(".") || (isVariableName(path) && isWritten(path)));
  if (changes === "anything") for (const local of check.shared) losing(check, local);
}

/** For a local that code out of sight may have assigned. No report that rests on it is dropped afterwards. */
function losing(check: PathCheck, local: number): void {
  const value = check.flow.local(local) ?? NIL_VALUE;
  check.flow.setLocal(
    local,
    retyped(value, orNil(orUnknown(value.type, "code that runs at another time may assign it"))),
  );
  check.flow.dropPath(localSlot(local));
  check.store.put(localSlot(local), check.store.fresh());
}

export const receiverOf = (check: PathCheck, call: Call): Type =>
  call.receiver && !isOnSelf(call) ? check.peek(call.receiver).type : check.self.type;

/** Whether the call takes an element of an array that is known to have it. */
export function picksElement(check: PathCheck, { name, receiver, args }: Call): boolean {
  const [key, more] = args;
  if (!receiver || more || (key ? name !== "[]" || key.kind !== "positional" : !PICKS.has(name))) return false;
  if (!key) return leastElements(check, receiver) > 0;
  const { kinds, low, high, classes } = check.knowledgeOf(key.value);
  const isIndex = kinds === Kind.number && classes.includes("Integer");
  return isIndex && leastElements(check, receiver) >= Math.max(high + 1, -low);
}

/** A call without a block. Gives the paths that it forks into, or null where the current path just goes on. */
export function takeCall(check: PathCheck, call: Call, isWanted: boolean): Path[] | null {
  const { store } = check;
  const receiver = receiverOf(check, call);
  const influence = influenceOf(check, call, receiver);
  const hasElement = isWanted && picksElement(check, call);
  check.begin(call);
  runStep(check, call);
  if (hasElement) dropNil(check, call.target);
  const test = isWanted && influence.changes === "repeatable" ? testOf(check, call) : null;
  const result = isWanted && !test ? resultOf(check, call, receiver, influence) : store.fresh();
  suffer(check, influence);
  // A pattern may set the last match, even in a test that changes nothing else.
  if (call.name === "===" || call.name === "[]") store.forget(({ changesWith }) => changesWith === "match");
  store.put(tempSlot(call.target), result);
  if (!test) return null;
  const isMatch = call.site === NO_SITE && call.name === "===";
  const site = isMatch ? (call.receiver?.site ?? NO_SITE) : call.site;
  const answered: Test = (each, outcome) => test(each, outcome) && each.learn(result, () => facts.ofBoolean(outcome));
  return forked(check.pause(), answered, { kind: isMatch ? "match" : "truthy", site });
}

/** The path as it goes on after each outcome that is possible. Only a real choice counts as a decision. */
export function forked(path: Path, test: Test, choice: Omit<Decision, "outcome">): (Path & { outcome: boolean })[] {
  const sides = [true, false].flatMap((outcome) => {
    const store = path.store.copy();
    return test(store, outcome) ? [{ ...path, store, outcome }] : [];
  });
  if (sides.length < 2) return sides;
  return sides.map((side) => ({ ...side, ways: decided(side.ways, { ...choice, outcome: side.outcome }) }));
}

function resultOf(check: PathCheck, call: Call, receiver: Type, { changes }: Influence): Term {
  const { store } = check;
  const { name, args } = call;
  const isCore = call.receiver !== null && isCoreCall(check, receiver, name);
  if (isCore && call.receiver && SIZES.has(name) && args.length === 0 && changes === "repeatable")
    return sizeOf(check, call.receiver);
  const computed = isCore ? arithmetic(check, call) : null;
  const known = computed ?? (isCore ? vouchedFor(check, call, receiver) : UNKNOWN);
  const isPlain = args.every(({ kind }) => kind === "positional");
  if (changes !== "repeatable" || !isPlain || (MAKES_ANEW.has(name) && !computed)) return store.fresh(known);
  return computed && facts.integerOf(computed) !== null
    ? store.fresh(known)
    : store.read(readingOf(check, call), known);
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
