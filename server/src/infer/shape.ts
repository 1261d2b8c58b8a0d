// What a method's RIL says about its signature without any types: its block, and whether it hands a value through.

import { isSetter } from "../check/body-traits.ts";
import type { Body, Call, Operand } from "../ril/instructions.ts";
import { operandsOf, walk } from "../ril/walk.ts";

export interface Shape {
  /** `forwarded`: the block is passed on or kept, so the body does not show what it gets. */
  readonly block: "none" | "required" | "optional" | "forwarded";
  /** What every path returns as it is: a parameter, by its local; the block's result; or `self`. */
  readonly passes: number | "block" | "self" | null;
  /** Whether it gives an Enumerator when it gets no block. */
  readonly enumerates: boolean;
}

const shapes = new WeakMap<Body, Shape>();

export function shapeOf(body: Body): Shape {
  let shape = shapes.get(body);
  if (!shape) {
    shape = measure(body);
    shapes.set(body, shape);
  }
  return shape;
}

function measure(body: Body): Shape {
  const blockLocal = body.parameters.find(({ kind }) => kind === "block")?.local;
  const isBlock = (operand: Operand | null): boolean => operand?.kind === "local" && operand.value === blockLocal;
  const isYield = (call: Call): boolean => call.form === "yield" || (call.name === "call" && isBlock(call.receiver));
  const yielded = new Set<number>();
  const touched = new Set<number>();
  const results: Operand[] = [];
  let [yields, tested, forwarded, isConditional, enumerates] = [false, false, false, true, false];
  walk(body, (instruction, blocks) => {
    if (instruction.kind === "jump") {
      const returns = instruction.how === "return" || (instruction.how === "finish" && blocks.length === 0);
      if (returns) results.push(instruction.value);
    } else if (instruction.kind === "assign") touched.add(instruction.local);
    else if (instruction.kind === "write" && instruction.value.kind === "local") touched.add(instruction.value.value);
    else if (instruction.kind === "call" && isYield(instruction)) {
      yields = true;
      yielded.add(instruction.target);
      isConditional &&= !body.code.includes(instruction) && blocks.length === 0 && body.code[0]?.kind !== "try";
      return;
    } else if (instruction.kind === "call") {
      tested ||= instruction.name === "block_given?";
      enumerates ||=
        instruction.receiver === null && (instruction.name === "enum_for" || instruction.name === "to_enum");
      if (instruction.receiver?.kind === "local") touched.add(instruction.receiver.value);
    } else if (instruction.kind === "primitive") tested ||= instruction.text === "yield";
    if (!operandsOf(instruction).some(isBlock)) return;
    if (instruction.kind === "if" || (instruction.kind === "call" && isBlock(instruction.receiver))) tested = true;
    else forwarded = true;
  });
  const [first] = results;
  const parameter = body.parameters.find(({ kind, local }) => kind === "required" && local === first?.value);
  const passes = (): Shape["passes"] => {
    if (body.name === "initialize" || isSetter(body.name)) return null;
    if (first && results.every(({ kind, value }) => kind === "temp" && yielded.has(value))) return "block";
    if (first && results.every(({ kind }) => kind === "self")) return "self";
    if (!parameter || touched.has(parameter.local)) return null;
    return results.every(({ kind, value }) => kind === "local" && value === parameter.local) ? parameter.local : null;
  };
  const taken = blockLocal !== undefined || tested ? "forwarded" : "none";
  const needed = tested || isConditional ? "optional" : "required";
  return { block: forwarded || !yields ? taken : needed, passes: passes(), enumerates: enumerates && tested };
}
