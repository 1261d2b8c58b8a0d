// Names what a step reads, so that reading it again gives the same term.

import type { Call, Operand, Read, Write } from "../../ril/instructions.ts";
import { isFixed } from "./influence.ts";
import { integerOf, ofIntegers } from "./knowledge.ts";
import { matchReading } from "./last-match.ts";
import type { PathCheck } from "./path.ts";
import type { Reading, Term } from "./store.ts";
import { isLiteral, isMatchVariable, KEY_TESTS, ORDER_TOPIC, SIZE_TOPIC, topicOf } from "./vocabulary.ts";

function nameOf(check: PathCheck, operand: Operand | null): Term | string {
  if (operand === null || operand.kind === "self") return "self";
  return isLiteral(operand) ? `${operand.kind} ${operand.value}` : check.termOf(operand);
}

export function readingOf(check: PathCheck, call: Call, changesWith: Reading["changesWith"] = "contents"): Reading {
  const { receiver, args } = call;
  const name = KEY_TESTS.has(call.name) && call.name.endsWith("key?") ? "key?" : call.name;
  const isNumeric = (operand: Operand | null): boolean =>
    operand !== null && (check.peek(operand).type.key === "Integer" || integerOf(check.knowledgeOf(operand)) !== null);
  const operands = [receiver, ...args.map(({ value }) => value)];
  const isConstant = name === "block_given?" || operands.every(isNumeric);
  return {
    name,
    operands: operands.map((operand) => nameOf(check, operand)),
    changesWith: isConstant ? "nothing" : changesWith,
    topic: topicOf(call),
  };
}

export function variableReading(check: PathCheck, { name, scope }: Read | Write): Reading {
  if (isMatchVariable(name)) return matchReading(name);
  // Core sets `$!`, `$?` and `$_` unasked, so no two reads of them are taken to agree.
  if (/^\$[\W_]$/.test(name)) return { name, operands: [check.store.fresh()], changesWith: "nothing", topic: name };
  const changesWith = isFixed(check, name) ? "nothing" : "variable";
  const operands = scope === null ? [] : [scope === "root" ? scope : nameOf(check, scope)];
  return { name, operands, changesWith, topic: name };
}

/** The term for how many elements or characters the value has. */
export function sizeOf(check: PathCheck, operand: Operand): Term {
  return check.store.read(sizeReading(nameOf(check, operand)), ofIntegers(0, Infinity));
}

export const sizeReading = (holder: Term | string): Reading => ({
  name: "size",
  operands: [holder],
  changesWith: "contents",
  topic: SIZE_TOPIC,
});

/** Whether one integer is less than another. */
export const lessReading = (less: Term, more: Term): Reading => ({
  name: "<",
  operands: [less, more],
  changesWith: "nothing",
  topic: ORDER_TOPIC,
});
