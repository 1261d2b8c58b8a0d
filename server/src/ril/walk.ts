// Visits RIL in source order, without regard to control flow.

import type { Argument, Block, Body, Condition, Instruction, Operand, Parameter } from "./instructions.ts";

/** `blocks` are those around the instruction, outermost first. The array is reused: copy it to keep it. */
export type Visitor = (instruction: Instruction, blocks: readonly Block[]) => void;

/** Every instruction of a body or block, those of defaults and inner blocks too, but not those of child bodies. */
export function walk(start: Pick<Body, "parameters" | "code">, visit: Visitor): void {
  const blocks: Block[] = [];
  const walkParameters = (parameters: readonly Parameter[]): void => {
    for (const { fallback } of parameters) if (fallback) walkCode(fallback.code);
  };
  const walkCondition = (condition: Condition): void => {
    if (condition.kind === "truthy" || condition.kind === "nil") walkCode(condition.code);
    else for (const test of testsOf(condition)) walkCode(test.code);
  };
  const walkCode = (code: readonly Instruction[]): void => {
    for (const instruction of code) {
      visit(instruction, blocks);
      switch (instruction.kind) {
        case "call":
          if (!instruction.block) break;
          blocks.push(instruction.block);
          walkParameters(instruction.block.parameters);
          walkCode(instruction.block.code);
          blocks.pop();
          break;
        case "if":
          walkCondition(instruction.condition);
          walkCode(instruction.consequent);
          walkCode(instruction.alternative);
          break;
        case "loop":
          walkCondition(instruction.condition);
          walkCode(instruction.code);
          break;
        case "try":
          walkCode(instruction.code);
          for (const rescue of instruction.rescues) {
            for (const each of rescue.classes) walkCode(each.code);
            walkCode(rescue.code);
          }
          walkCode(instruction.otherwise);
          walkCode(instruction.ensure);
          break;
      }
    }
  };
  walkParameters(start.parameters);
  walkCode(start.code);
}

export type Test = Extract<Condition, { kind: "truthy" | "nil" }>;

/** The leaves of a condition, left to right. */
export function testsOf(condition: Condition): readonly Test[] {
  switch (condition.kind) {
    case "truthy":
    case "nil":
      return [condition];
    case "not":
      return testsOf(condition.operand);
    case "and":
    case "or":
      return [...testsOf(condition.left), ...testsOf(condition.right)];
  }
}

const present = (...operands: readonly (Operand | "root" | null)[]): Operand[] =>
  operands.filter((operand) => operand !== null && operand !== "root");

function withArguments(operands: Operand[], list: readonly Argument[]): Operand[] {
  for (const { key, value } of list) {
    if (key) operands.push(key);
    operands.push(value);
  }
  return operands;
}

/** The operands that an instruction itself reads, not those of the code inside it. */
export function operandsOf(instruction: Instruction): readonly Operand[] {
  switch (instruction.kind) {
    case "assign":
    case "copy":
    case "unpack":
    case "jump":
      return [instruction.value];
    case "read":
      return present(instruction.scope);
    case "write":
      return present(instruction.scope, instruction.value);
    case "call":
      return withArguments(instruction.receiver ? [instruction.receiver] : [], instruction.args);
    case "build":
      return withArguments([], instruction.parts);
    case "define":
      return present(instruction.scope, instruction.superclass);
    case "primitive":
      return instruction.operands;
    case "if":
    case "loop":
      return testsOf(instruction.condition).map((test) => test.value);
    case "try":
      return instruction.rescues.flatMap((rescue) => rescue.classes.map((each) => each.value));
  }
}

/** A body and all those inside it, in source order. */
export function bodiesOf(root: Body): Body[] {
  const bodies: Body[] = [];
  const pending = [root];
  for (let body = pending.pop(); body; body = pending.pop()) {
    bodies.push(body);
    for (let index = body.children.length - 1; index >= 0; index--) pending.push(body.children[index] as Body);
  }
  return bodies;
}
