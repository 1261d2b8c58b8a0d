// When a lookup cannot miss: the array is long enough, or the hash has been seen to have the key.

import type { Call, Operand } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, BOT } from "../../types/construct.ts";
import { isNil, someArm, withoutNil } from "../../types/filter.ts";
import { retyped } from "../values.ts";
import { isInteger, Kind, ofIntegers } from "./knowledge.ts";
import type { PathCheck } from "./path.ts";
import { lessReading, readingOf, sizeOf } from "./readings.ts";
import type { Reading, Store, Term } from "./store.ts";
import { ADDS, PICKS } from "./vocabulary.ts";

/** Whether it is an Array, or a Hash, whose type says that no element is nil. */
export function holdsNoNil(check: PathCheck, operand: Operand, name: "Array" | "Hash"): boolean {
  const arms = armsOf(withoutNil(check.peek(operand).type)).map(classOf);
  return (
    arms.length > 0 &&
    arms.every((type) => type?.name === name && !type.args.slice(-1).some((each) => someArm(each, isNil)))
  );
}

/** How many elements that are not nil the value has for sure. */
export function leastElements(check: PathCheck, list: Operand): number {
  return holdsNoNil(check, list, "Array") ? check.store.knowledgeOf(sizeOf(check, list)).low : 0;
}

/** Whether the call takes an element of an array that is known to have it. */
export function picksElement(check: PathCheck, { name, receiver, args }: Call): boolean {
  const [key, more] = args;
  if (!receiver || more || (key ? name !== "[]" || key.kind !== "positional" : !PICKS.has(name))) return false;
  if (!key) return leastElements(check, receiver) > 0;
  const index = check.knowledgeOf(key.value);
  if (index.kinds !== Kind.number || !isInteger(index) || !holdsNoNil(check, receiver, "Array")) return false;
  const { store } = check;
  const least = leastElements(check, receiver);
  const isBelowSize = store.knowledgeOf(store.read(lessReading(check.termOf(key.value), sizeOf(check, receiver))));
  return least >= -index.low && (least > index.high || !(isBelowSize.kinds & Kind.falsy));
}

export function dropNil(check: PathCheck, temp: number): void {
  const value = check.temps[temp];
  if (value && withoutNil(value.type) !== BOT) check.temps[temp] = retyped(value, withoutNil(value.type));
}

/** What `hash[key]` reads, for a call that tests or sets that key. */
export const entryReading = (check: PathCheck, call: Call): Reading =>
  readingOf(check, { ...call, name: "[]", args: call.args.slice(0, 1) });

export const noteHit = (store: Store, term: Term): boolean => store.learn(term, (known) => ({ ...known, isHit: true }));

const isAll = (check: PathCheck, operand: Operand, name: string): boolean =>
  armsOf(withoutNil(check.peek(operand).type)).every((arm) => classOf(arm)?.name === name);

/** For `hash[key] = value` and `list << value`. Gives what to do once the call has been made. */
export function storing(check: PathCheck, call: Call): (() => void) | null {
  const { name, receiver, args } = call;
  if (ADDS.has(name) && receiver && args[0]?.kind === "positional" && isAll(check, receiver, "Array")) {
    const least = check.store.knowledgeOf(sizeOf(check, receiver)).low + 1;
    return () => check.store.learn(sizeOf(check, receiver), () => ofIntegers(least, Infinity));
  }
  const value = args.length === 2 && args.every(({ kind }) => kind === "positional") ? args[1]?.value : undefined;
  if (name !== "[]=" || !receiver || !value) return null;
  if (!isAll(check, receiver, "Hash")) return null;
  const [reading, term] = [entryReading(check, call), check.termOf(value)];
  const isHit = !someArm(check.peek(value).type, isNil);
  return () => {
    check.store.write(reading, term);
    if (isHit) noteHit(check.store, term);
  };
}
