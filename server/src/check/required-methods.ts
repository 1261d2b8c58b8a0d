// What a method does with each parameter on every path, read from its RIL alone.
//
// It errs towards saying nothing: whatever follows a possible exit, lies in a block or may be rescued is left out.

import type { BodyName } from "../environment/definitions.ts";
import type { Body, Call, Condition, Instruction, Operand, Site } from "../ril/instructions.ts";
import { testsOf, walk } from "../ril/walk.ts";
import { isOnSelf } from "./body-traits.ts";

/** It holds no site, since every edit above that would have the method's callers checked again. */
export type Demand =
  /** The method `name` is called on the parameter. */
  | { readonly kind: "call"; readonly local: number; readonly name: string }
  /** The parameter is passed on to the method `name` of self, at a position or under a keyword. */
  | {
      readonly kind: "forward";
      readonly local: number;
      readonly name: string;
      readonly argument: number | string;
      /** How many positional arguments that call has. */
      readonly count: number;
    };

/** A method that the body always calls on one of its parameters. */
export interface Requirement {
  readonly name: string;
  readonly code: BodyName;
  readonly local: number;
}

const EXITS = new Set(["raise", "fail", "throw", "exit", "exit!", "abort"]);
/** After these, an object may have methods that its class lacks. */
const EXTENDERS = new Set(["extend", "singleton_class", "define_singleton_method", "instance_eval", "instance_exec"]);

const known = new WeakMap<Body, readonly Demand[]>();

export function demandsOf(body: Body): readonly Demand[] {
  let demands = known.get(body);
  if (!demands) {
    const parameters = steadyParameters(body);
    demands = parameters.size === 0 ? [] : new Scan(parameters).of(body.code).demands;
    known.set(body, demands);
  }
  return demands;
}

/** The first such call. */
export function siteOfRequirement(body: Body, { name, local }: Requirement): Site {
  const sites: Site[] = [];
  walk(body, (each) => {
    if (each.kind === "call" && each.name === name && each.receiver?.kind === "local" && each.receiver.value === local)
      sites.push(each.nameSite);
  });
  return sites[0] ?? 0;
}

/** The parameters that hold one argument, and hold it unchanged throughout. */
function steadyParameters(body: Body): Set<number> {
  const single = body.parameters.filter(({ kind }) => !["rest", "keywordRest", "noKeywords", "block"].includes(kind));
  const steady = new Set(single.map((parameter) => parameter.local));
  const drop = (operand: Operand | "root" | null): void => {
    if (operand !== "root" && operand?.kind === "local") steady.delete(operand.value);
  };
  if (steady.size === 0) return steady;
  walk(body, (instruction) => {
    if (instruction.kind === "assign") steady.delete(instruction.local);
    else if (instruction.kind === "define") drop(instruction.scope);
    else if (instruction.kind === "call" && EXTENDERS.has(instruction.name)) drop(instruction.receiver);
  });
  return steady;
}

interface Stretch {
  readonly demands: readonly Demand[];
  /** Whether what comes after is sure to run. */
  readonly completes: boolean;
}

const isSame = (a: Demand, b: Demand): boolean =>
  a.local === b.local &&
  a.name === b.name &&
  (a.kind === "forward" && b.kind === "forward" ? a.argument === b.argument && a.count === b.count : a.kind === b.kind);

function mayExit(instruction: Instruction): boolean {
  let exits = false;
  walk({ parameters: [], code: [instruction] }, (inner, blocks) => {
    if (inner.kind === "jump") exits ||= inner.how === "return" || (inner.how === "finish" && blocks.length === 0);
    else if (inner.kind === "call") exits ||= isOnSelf(inner) && EXITS.has(inner.name);
    else if (inner.kind === "primitive") exits ||= inner.operation === "unchecked";
  });
  return exits;
}

class Scan {
  constructor(private readonly parameters: ReadonlySet<number>) {}

  of(code: readonly Instruction[]): Stretch {
    const demands: Demand[] = [];
    for (const instruction of code) {
      for (const demand of this.within(instruction)) {
        if (!demands.some((other) => isSame(other, demand))) demands.push(demand);
      }
      if (mayExit(instruction)) return { demands, completes: false };
    }
    return { demands, completes: true };
  }

  private within(instruction: Instruction): readonly Demand[] {
    switch (instruction.kind) {
      case "call":
        return this.ofCall(instruction);
      case "if": {
        const test = this.ofFirstTest(instruction.condition);
        if (!test.completes) return test.demands;
        const otherwise = this.of(instruction.alternative).demands;
        const then = otherwise.length === 0 ? [] : this.of(instruction.consequent).demands;
        return [...test.demands, ...then.filter((demand) => otherwise.some((other) => isSame(other, demand)))];
      }
      case "loop":
        return (instruction.testsFirst ? this.ofFirstTest(instruction.condition) : this.of(instruction.code)).demands;
      case "try":
        return instruction.rescues.length === 0 ? this.of(instruction.code).demands : [];
      default:
        return [];
    }
  }

  private ofFirstTest(condition: Condition): Stretch {
    return this.of(testsOf(condition)[0]?.code ?? []);
  }

  private ofCall(call: Call): Demand[] {
    const { receiver, name } = call;
    if (call.form !== "send") return [];
    if (receiver && this.isParameter(receiver)) return [{ kind: "call", local: receiver.value, name }];
    if (!isOnSelf(call) || call.args.some(({ kind }) => kind === "splat" || kind === "doubleSplat")) return [];
    const count = call.args.filter(({ kind }) => kind === "positional").length;
    return call.args.flatMap(({ kind, key, value }, position): Demand[] => {
      const argument = kind === "positional" ? position : key?.kind === "symbol" ? key.value : null;
      if (argument === null || !this.isParameter(value)) return [];
      return [{ kind: "forward", local: value.value, name, argument, count }];
    });
  }

  private isParameter(operand: Operand): operand is Operand & { readonly value: number } {
    return operand.kind === "local" && this.parameters.has(operand.value);
  }
}
