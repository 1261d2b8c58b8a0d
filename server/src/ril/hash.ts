// The hash of a body: 64 bits over its parameters, locals and code.

import type { Argument, Computation, Condition, Instruction, Operand, Parameter } from "./instructions.ts";

// Two independent 32-bit lanes. Hashing runs to its end without yielding, so the state can live here.
const lanes = new Int32Array(2);

export function hashBody(
  parameters: readonly Parameter[],
  locals: readonly string[],
  code: readonly Instruction[],
): string {
  lanes[0] = 0x1f3d5b79;
  lanes[1] = 0x6a09e667;
  addParameters(parameters);
  addNumber(locals.length);
  for (const name of locals) addText(name);
  addCode(code);
  return `${((lanes[0] as number) >>> 0).toString(36)}-${((lanes[1] as number) >>> 0).toString(36)}`;
}

function addNumber(value: number): void {
  const first = Math.imul((lanes[0] as number) ^ value, 0x9e3779b1);
  const second = Math.imul((lanes[1] as number) + value, 0x85ebca77);
  lanes[0] = first ^ (first >>> 15);
  lanes[1] = second ^ (second >>> 13);
}

function addText(text: string): void {
  // Most of what is hashed is text, so the loop keeps the lanes to itself and takes two characters a turn.
  addNumber(text.length);
  let first = lanes[0] as number;
  let second = lanes[1] as number;
  for (let index = 0; index < text.length; index += 2) {
    const pair = text.charCodeAt(index) | (index + 1 < text.length ? text.charCodeAt(index + 1) << 16 : 0);
    first = Math.imul(first ^ pair, 0x9e3779b1);
    first ^= first >>> 15;
    second = Math.imul(second + pair, 0x85ebca77);
    second ^= second >>> 13;
  }
  lanes[0] = first;
  lanes[1] = second;
}

/** The members of each union of tags differ in their length or their first three letters. */
function addTag(tag: string): void {
  addNumber((tag.length << 24) | (tag.charCodeAt(0) << 16) | (tag.charCodeAt(1) << 8) | tag.charCodeAt(2));
}

function addOperand(operand: Operand | "root" | null): void {
  if (operand === null || operand === "root") {
    addNumber(operand === null ? 0 : 1);
    return;
  }
  addTag(operand.kind);
  addNumber(operand.site);
  if (typeof operand.value === "string") addText(operand.value);
  else addNumber(operand.value);
}

function addArguments(list: readonly Argument[]): void {
  addNumber(list.length);
  for (const { kind, key, value } of list) {
    addTag(kind);
    addOperand(key);
    addOperand(value);
  }
}

function addNumbers(list: readonly number[]): void {
  addNumber(list.length);
  for (const value of list) addNumber(value);
}

function addComputation(computation: Computation): void {
  addCode(computation.code);
  addOperand(computation.value);
}

function addParameters(parameters: readonly Parameter[]): void {
  addNumber(parameters.length);
  for (const parameter of parameters) {
    addTag(parameter.kind);
    addText(parameter.name);
    addNumber(parameter.local);
    addNumber(parameter.site);
    if (parameter.fallback !== null) addComputation(parameter.fallback);
  }
}

function addCondition(condition: Condition): void {
  addTag(condition.kind);
  if ("code" in condition) addComputation(condition);
  else if (condition.kind === "not") addCondition(condition.operand);
  else {
    addCondition(condition.left);
    addCondition(condition.right);
  }
}

function addCode(code: readonly Instruction[]): void {
  addNumber(code.length);
  for (const instruction of code) {
    addTag(instruction.kind);
    addNumber(instruction.site);
    addFields(instruction);
  }
}

function addFields(step: Instruction): void {
  switch (step.kind) {
    case "call":
      addNumber(step.target);
      addTag(step.form);
      addOperand(step.receiver);
      addText(step.name);
      addArguments(step.args);
      addNumber(step.nameSite);
      addNumber(step.block === null ? 0 : step.block.spreads ? 1 : 2);
      if (step.block !== null) {
        addParameters(step.block.parameters);
        addNumbers(step.block.locals);
        addCode(step.block.code);
      }
      break;
    case "read":
    case "write":
      if (step.kind === "read") addNumber(step.target);
      else addOperand(step.value);
      addOperand(step.scope);
      addText(step.name);
      break;
    case "assign":
    case "copy":
      addNumber(step.kind === "assign" ? step.local : step.target);
      addOperand(step.value);
      break;
    case "jump":
      addTag(step.how);
      addOperand(step.value);
      break;
    case "if":
      addCondition(step.condition);
      addCode(step.consequent);
      addCode(step.alternative);
      break;
    case "build":
      addNumber(step.target);
      addTag(step.shape);
      addArguments(step.parts);
      addText(step.flags);
      break;
    case "define":
      addNumber(step.target);
      addTag(step.what);
      addOperand(step.scope);
      addText(step.name);
      addOperand(step.superclass);
      addNumber(step.child);
      break;
    case "unpack":
      addNumbers(step.targets);
      addNumber(step.rest);
      addOperand(step.value);
      break;
    case "primitive":
      addNumber(step.target);
      addTag(step.operation);
      addText(step.text);
      addNumber(step.operands.length);
      for (const operand of step.operands) addOperand(operand);
      break;
    case "loop":
      addCondition(step.condition);
      addNumber(step.testsFirst ? 1 : 0);
      addCode(step.code);
      break;
    case "try":
      addCode(step.code);
      addNumber(step.rescues.length);
      for (const rescue of step.rescues) {
        addNumbers(rescue.classes.map((listed) => (listed.splat ? 1 : 0)));
        for (const listed of rescue.classes) addComputation(listed);
        addNumber(rescue.target);
        addCode(rescue.code);
      }
      addCode(step.otherwise);
      addCode(step.ensure);
      break;
    default:
      step satisfies never;
  }
}
