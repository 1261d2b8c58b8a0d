// What can be told about code without running it: whether it may define anything, and which names it uses.

import type { Block, Body, Call, Instruction } from "../ril/instructions.ts";
import { operandsOf, walk } from "../ril/walk.ts";

export interface Outline {
  /** It holds a `def`, or calls one of Ruby's ways to define, or annotates. */
  readonly defines: boolean;
  /** It reads a constant and calls nothing, as a method does that only says which class to use. */
  readonly namesAClass: boolean;
  /** The methods that it calls, with repeats. */
  readonly calls: readonly string[];
  /** The calls that read like macros: with arguments, without a receiver, for their effect. */
  readonly commands: readonly string[];
  readonly constants: readonly string[];
  /** Those outside any block, which surely are read when the code runs. */
  readonly earlyConstants: readonly string[];
  /** The features that it requires by a literal; relative ones start with a dot. */
  readonly requires: readonly string[];
}

/** Ruby's ways to add to a class, which mean the same on any receiver. */
export const DEFINERS: ReadonlySet<string> = new Set(
  `define_method define_singleton_method attr_reader attr_writer attr_accessor alias_method include extend prepend
  class_eval module_eval class_exec module_exec const_set def_delegator def_delegators autoload module_function`.split(
    /\s+/,
  ),
);

const ANNOTATIONS: ReadonlySet<string> = new Set(
  `type var_type typesig field_type type_params type_alias attr_reader_type attr_writer_type attr_accessor_type
  rdl_type rdl_var_type rdl_alias`.split(/\s+/),
);

export const SENDERS: ReadonlySet<string> = new Set(["send", "__send__", "public_send"]);

function nameCalledBy(call: Call): string {
  const first = call.args[0]?.value;
  return first && (first.kind === "symbol" || first.kind === "string") && SENDERS.has(call.name)
    ? first.value
    : call.name;
}

/** A bare `include` whose value goes on to another call is not Ruby's, as in `expect(list).to include(item)`. */
export function isMatcher(code: readonly Instruction[], position: number): boolean {
  const call = code[position];
  return call?.kind === "call" && isBareInclude(call) && code.slice(position + 1).some((each) => takes(each, call));
}

const isBareInclude = ({ name, receiver }: Call): boolean => name === "include" && receiver === null;

const takes = (user: Instruction, { target }: Call): boolean =>
  user.kind === "call" && user.args.some(({ value }) => value.kind === "temp" && value.value === target);

function callDefines(call: Call, name: string): boolean {
  if (call.args.length === 0 && !call.block) return false;
  if (name === "eval" || name === "instance_eval") return call.args.some((each) => each.kind === "positional");
  if (name === "prepend") return call.args[0]?.value.kind !== "string";
  // `var_type :local, 'T'` speaks of the body alone.
  if (name === "var_type")
    return call.args.every(({ value }) => value.kind !== "symbol" || !/^[a-z_]/.test(value.value));
  return DEFINERS.has(name) || ANNOTATIONS.has(name);
}

function instructionDefines(instruction: Instruction): boolean {
  if (instruction.kind === "define") return true;
  if (instruction.kind === "write") return isConstantName(instruction.name);
  return instruction.kind === "primitive" && instruction.operation === "alias";
}

export const isConstantName = (name: string): boolean => name[0] !== "@" && name[0] !== "$";

const outlines = new WeakMap<object, Outline>();

export function outlineOf(start: Body | Block): Outline {
  let outline = outlines.get(start.code);
  if (outline) return outline;
  let defines = false;
  let includes: Call[] = [];
  const calls: string[] = [];
  const commands: string[] = [];
  const constants: string[] = [];
  const earlyConstants: string[] = [];
  const requires: string[] = [];
  walk(start, (instruction, blocks) => {
    if (instruction.kind === "call") {
      if (instruction.form === "implicit") return;
      const name = nameCalledBy(instruction);
      const first = instruction.args[0]?.value;
      calls.push(name);
      if (first && !instruction.receiver) commands.push(name);
      if (name === "require" && first?.kind === "string") requires.push(first.value);
      if (name === "require_relative" && first?.kind === "string") requires.push(`./${first.value}`);
      if (includes.length > 0) includes = includes.filter((each) => !takes(instruction, each));
      if (isBareInclude(instruction) && first) includes.push(instruction);
      else defines ||= callDefines(instruction, name);
    } else if (instruction.kind === "read") {
      if (!isConstantName(instruction.name)) return;
      constants.push(instruction.name);
      if (blocks.length === 0) earlyConstants.push(instruction.name);
    } else {
      defines ||= instructionDefines(instruction);
    }
  });
  defines ||= includes.length > 0;
  const namesAClass = constants.length > 0 && calls.length === 0;
  outline = { defines, namesAClass, calls, commands, constants, earlyConstants, requires };
  outlines.set(start.code, outline);
  return outline;
}

/** Whether the evaluator would decide alike about running either. */
export function haveSameOutline(first: Body, second: Body): boolean {
  const [a, b] = [outlineOf(first), outlineOf(second)];
  return a.defines === b.defines && a.namesAClass === b.namesAClass;
}

const blockTables = new WeakMap<object, Map<number, Block>>();

export function blockOf(body: Body, index: number): Block | undefined {
  let table = blockTables.get(body.code);
  if (!table) {
    const blocks = new Map<number, Block>();
    walk(body, (each) => {
      if (each.kind === "call" && each.block) blocks.set(each.block.index, each.block);
    });
    table = blocks;
    blockTables.set(body.code, table);
  }
  return table.get(index);
}

const captures = new WeakMap<Block, readonly number[]>();

/** The outer locals that a block reads, in order. */
export function capturedBy(block: Block): readonly number[] {
  let captured = captures.get(block);
  if (!captured) {
    const read = new Set<number>();
    const own = new Set(block.locals);
    walk(block, (instruction) => {
      for (const operand of operandsOf(instruction)) if (operand.kind === "local") read.add(operand.value);
      if (instruction.kind === "call") for (const local of instruction.block?.locals ?? []) own.add(local);
    });
    captured = [...read].filter((local) => !own.has(local)).sort((a, b) => a - b);
    captures.set(block, captured);
  }
  return captured;
}
