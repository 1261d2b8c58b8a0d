// One step on one path: the type checker gives its type and its findings, and the store learns what else it shows.

import type { Build, Call, Step, Unpack } from "../../ril/instructions.ts";
import { orNil } from "../../types/construct.ts";
import { isVariableName } from "../body-traits.ts";
import { runStep } from "../steps.ts";
import { NIL_VALUE, orUnknown, retyped } from "../values.ts";
import { dropNil, leastElements } from "./collections.ts";
import { ANYTHING, type Influence, isFixed } from "./influence.ts";
import * as facts from "./knowledge.ts";
import { forgetMatch } from "./last-match.ts";
import type { PathCheck } from "./path.ts";
import { sizeReading, variableReading } from "./readings.ts";
import { localSlot, tempSlot } from "./relevance.ts";
import type { Reading, Term } from "./store.ts";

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
      store.forget(
        ({ name, changesWith }) => changesWith === "fields" || changesWith === "either" || name === step.name,
      );
      if (step.name === "$~") forgetMatch(store);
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

/** Forgets what a call may have changed, in the store and among the checker's own facts. */
export function suffer(check: PathCheck, { changes, writes }: Influence): void {
  const { store, flow } = check;
  if (changes === "repeatable" || changes === "nothing") return;
  const isWritten = (name: string): boolean =>
    writes.includes(name) || (changes === "anything" && !isFixed(check, name));
  const isStale = ({ name, changesWith }: Reading): boolean => {
    if (changesWith === "variable" || changesWith === "nothing")
      return writes.includes(name) || (changesWith === "variable" && changes === "anything");
    return changesWith === "fields" ? changes === "anything" || writes.length > 0 : changesWith !== "match";
  };
  store.forgetTexts();
  store.forget(isStale);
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
