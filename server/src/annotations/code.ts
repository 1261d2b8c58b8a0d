// Reads a body's RIL back as expressions, for the notations that are written as Ruby calls.

import {
  type Block,
  type Body,
  type Call,
  type Instruction,
  type Operand,
  type Site,
  type Span,
  spanOf,
} from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";

export interface Placed {
  readonly instruction: Instruction;
  /** The blocks around it, outermost first. */
  readonly blocks: readonly Block[];
}

/** A span that is also a site, by which it can be found again after the code has moved. */
export interface SiteSpan extends Span {
  readonly body: string;
  readonly site: Site;
}

const NO_BLOCKS: readonly Block[] = [];

export class Code {
  /** Every instruction, in source order. */
  readonly all: Placed[] = [];
  private readonly makers = new Map<number, Instruction>();

  constructor(readonly body: Body) {
    walk(body, (instruction, blocks) => {
      this.all.push({ instruction, blocks: blocks.length === 0 ? NO_BLOCKS : [...blocks] });
      if ("target" in instruction) this.makers.set(instruction.target, instruction);
    });
  }

  spanOf(site: Site): SiteSpan {
    const { start, end } = spanOf(this.body, site);
    return { start, end, body: this.body.key, site };
  }

  /** The instruction that gives a temporary its value. */
  makerOf(operand: Operand | null | undefined): Instruction | null {
    return (operand?.kind === "temp" && this.makers.get(operand.value)) || null;
  }

  callOf(operand: Operand | null | undefined): Call | null {
    const maker = this.makerOf(operand);
    return maker?.kind === "call" ? maker : null;
  }

  /** `A::B` or `::A`, where the operand is a constant. */
  pathOf(operand: Operand | null | undefined): string | null {
    let path = "";
    for (let read = this.makerOf(operand); read?.kind === "read" && /^\p{Lu}/u.test(read.name); ) {
      path = path ? `${read.name}::${path}` : read.name;
      if (read.scope === null) return path;
      if (read.scope === "root") return `::${path}`;
      read = this.makerOf(read.scope);
    }
    return null;
  }

  /** Whether the call's receiver is the top-level constant `name`. */
  isCallOn(call: Call, name: string): boolean {
    const path = this.pathOf(call.receiver);
    return path === name || path === `::${name}`;
  }
}

export function positionalsOf(call: Call): Operand[] {
  return call.args.flatMap(({ kind, value }) => (kind === "positional" ? [value] : []));
}

/** The arguments whose keys are literal symbols or strings. */
export function keywordsOf(call: Call): Map<string, Operand> {
  return new Map(call.args.flatMap(({ key, value }) => (isText(key) ? [[key.value, value] as const] : [])));
}

export function isText(operand: Operand | null | undefined): operand is Operand & { readonly value: string } {
  return operand?.kind === "symbol" || operand?.kind === "string";
}

/** The last value of a block that does not branch. */
export function valueOfBlock(block: Block | null): Operand | null {
  const last = block?.code.at(-1);
  return last?.kind === "jump" ? last.value : null;
}
