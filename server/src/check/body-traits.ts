// What can be read off a body without types. Computed once for each version of its code.

import type { Body, Call, Instruction, Operand } from "../ril/instructions.ts";
import { operandsOf, walk } from "../ril/walk.ts";

export interface BodyTraits {
  /** The calls that the user wrote. */
  readonly calls: number;
  /** Variables written or changed in place. `!@a` is `@a` set on another object, `@*` is a computed name,
   * `+M` an object extended with a module `M`, and `&M` a computed class that includes it. `+` and `&` are any of those. */
  readonly writes: readonly string[];
  readonly symbols: readonly string[];
  /** Names that the code asks about before it uses them. */
  readonly probes: readonly string[];
}

const PROBES = new Set([
  "respond_to?",
  "method_defined?",
  "private_method_defined?",
  "public_method_defined?",
  "const_defined?",
  "try",
]);

const CHANGERS = new Set(
  `<< push append unshift prepend insert concat add add? store update replace fill clear shift pop delete delete_at
   delete_if keep_if merge enq`.split(/\s+/),
);

/** Whether a method of a collection or string changes it. */
export const changesReceiver = (name: string): boolean => CHANGERS.has(name) || name.endsWith("!") || isSetter(name);
export const isSetter = (name: string): boolean => name.endsWith("=") && !/^[=!<>]=*$/.test(name);
export const isVariableName = (name: string): boolean => name.startsWith("@") || name.startsWith("$");
export const isCounted = ({ form }: Call): boolean => form === "send" || form === "bare" || form === "super";
export const isOnSelf = ({ receiver }: Call): boolean => receiver === null || receiver.kind === "self";

export function literalNameOf(operand: Operand | undefined): string | null {
  return operand?.kind === "symbol" || operand?.kind === "string" ? operand.value : null;
}

const CLASS_HOOKS = new Set(["included", "extended", "prepended", "inherited", "append_features"]);

/** Among the probes of a body that draws routes as it runs, as some tests do. */
export const OWN_ROUTES = "*_path";

/** Among the probes of a body that asks whether a template exists, or rescues the error of one that does not. */
export const ANY_TEMPLATE = "*template";
/** Among the probes of a body that calls `using`. */
export const REFINEMENTS = "*using";
/** Among the writes of a body that changes where templates are looked for. */
export const VIEW_PATHS = "%view_paths";
const ASKS_FOR_TEMPLATE = new Set(["template_exists?", "any_templates?", "lookup_context"]);
const SETS_VIEW_PATHS = new Set(["prepend_view_path", "append_view_path", "view_paths", "view_paths=", "prefixes"]);

const MIXES = new Set(["include", "prepend"]);
export const STRAY_MIXIN = "&";

export const EXTENSION = "+";

/** Written by a method that extends its own object with a computed module. */
export const SELF_EXTENSION = "%extend";

const NONE: readonly string[] = [];
const listOf = (names: Set<string>): readonly string[] => (names.size === 0 ? NONE : [...names]);
const cache = new WeakMap<readonly Instruction[], BodyTraits>();

export function traitsOf(body: Body): BodyTraits {
  let traits = cache.get(body.code);
  if (!traits) {
    traits = computeTraits(body);
    cache.set(body.code, traits);
  }
  return traits;
}

function computeTraits(body: Body): BodyTraits {
  let calls = 0;
  const [writes, symbols, probes] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const [variableIn, constantIn]: [string[], string[]] = [[], []];
  const extendsObjects = !CLASS_HOOKS.has(body.name);
  const noteSymbols = (parts: Call["args"]): void => {
    for (const { key, value, kind } of parts) {
      if (key?.kind === "symbol") symbols.add(key.value);
      if (value.kind === "symbol" && kind !== "block") symbols.add(value.value);
    }
  };
  walk(body, (instruction) => {
    if (instruction.kind === "read") {
      (isVariableName(instruction.name) ? variableIn : constantIn)[instruction.target] = instruction.name;
      if (instruction.name === "MissingTemplate") probes.add(ANY_TEMPLATE);
    }
    if (instruction.kind === "write" && isVariableName(instruction.name)) writes.add(instruction.name);
    if (instruction.kind === "build") noteSymbols(instruction.parts);
    if (instruction.kind === "primitive" && instruction.operation === "defined") {
      for (const name of instruction.text.match(/[\p{L}_][\p{L}\p{N}_]*[?!]?/gu) ?? []) probes.add(name);
    }
    if (instruction.kind !== "call") return;
    const { name, receiver, args } = instruction;
    if (isCounted(instruction)) calls++;
    noteSymbols(args);
    const changed = receiver?.kind === "temp" && variableIn[receiver.value];
    if (changed && changesReceiver(name)) writes.add(changed);
    const named = literalNameOf(args[0]?.value);
    if (named && PROBES.has(name)) probes.add(named).add(named.replace(/(?<=\w)=$/, ""));
    if (name === "using" && receiver === null) probes.add(REFINEMENTS);
    if (name === "draw" && instruction.block) probes.add(OWN_ROUTES);
    if (ASKS_FOR_TEMPLATE.has(name)) probes.add(ANY_TEMPLATE);
    if (SETS_VIEW_PATHS.has(name) || (named === "app/views" && name.startsWith("["))) writes.add(VIEW_PATHS);
    // Code that makes a method public as it runs expects the call to work.
    if (name === "send" && named === "public") for (const { value } of args) probes.add(literalNameOf(value) ?? named);
    if (extendsObjects && (name === "extend" || (name === "send" && named === "extend"))) {
      for (const { value } of body.kind === "method" || !isOnSelf(instruction) ? args : []) {
        const module = value.kind === "temp" && constantIn[value.value];
        if (module) writes.add(EXTENSION).add(EXTENSION + module);
        else if (isOnSelf(instruction) && (value.kind === "temp" || value.kind === "local")) writes.add(SELF_EXTENSION);
      }
    }
    const isMixing = MIXES.has(name) || (name === "send" && MIXES.has(named ?? ""));
    // Outside a method, loading knows what a local holds.
    const isComputed =
      receiver?.kind === "local" ? body.kind === "method" : receiver?.kind === "temp" && !constantIn[receiver.value];
    if (isMixing && extendsObjects && isComputed) {
      for (const { value } of args) {
        const module = value.kind === "temp" && constantIn[value.value];
        if (module) writes.add(STRAY_MIXIN).add(STRAY_MIXIN + module);
      }
    }
    if (name !== "instance_variable_set") return;
    if (isOnSelf(instruction)) writes.add(named ?? "@*");
    else if (named) writes.add(`!${named}`);
  });
  return { calls, writes: listOf(writes), symbols: listOf(symbols), probes: listOf(probes) };
}

/** What a caller may rely on about a method's code, beside its summary. */
export interface Manner {
  /** `captures`: it may keep the block, or run it on another `self`. */
  readonly block: "ignores" | "yields" | "needs" | "captures";
  /** The methods that it passes its block on to. */
  readonly passesBlockTo: readonly string[];
  /** Whether it might never return. */
  readonly mayRaise: boolean;
  readonly writes: readonly string[];
}

const NEVER_RETURNS = new Set(["raise", "fail", "exit", "exit!", "abort", "throw"]);

export function mannerOf(body: Body): Manner {
  const local = body.parameters.find((parameter) => parameter.kind === "block")?.local;
  const isBlock = (operand: Operand | null): boolean => operand?.kind === "local" && operand.value === local;
  const passesBlockTo = new Set<string>();
  let [yields, captures] = [local !== undefined, false];
  walk(body, (instruction) => {
    if (instruction.kind === "primitive") {
      yields ||= instruction.text.includes("yield");
      captures ||= instruction.operation === "unchecked";
    }
    if (instruction.kind !== "call") {
      captures ||= local !== undefined && instruction.kind !== "if" && operandsOf(instruction).some(isBlock);
      return;
    }
    const { form, name, args, block, receiver } = instruction;
    yields ||= form === "yield" || name === "block_given?";
    captures ||= form === "super" && !block;
    captures ||= receiver === null && (name === "binding" || name === "eval");
    for (const argument of args) {
      if (isBlock(argument.value) && argument.kind === "block") passesBlockTo.add(name);
      else captures ||= isBlock(argument.value);
    }
  });
  const firstBranch = body.code.findIndex((each) => ["if", "loop", "try", "jump"].includes(each.kind));
  const straight = firstBranch < 0 ? body.code : body.code.slice(0, firstBranch);
  const needs = straight.some((each) => each.kind === "call" && each.form === "yield");
  return {
    block: captures ? "captures" : needs ? "needs" : yields ? "yields" : "ignores",
    passesBlockTo: listOf(passesBlockTo),
    mayRaise: body.code.some((each) => each.kind === "call" && NEVER_RETURNS.has(each.name)),
    writes: traitsOf(body).writes,
  };
}
