// What a check needs to know of a body's shape: where temporaries come from, and which code is expected to fail.

import type { Block, Body, Call, Instruction, Operand, Read, Site, Step } from "../ril/instructions.ts";
import { operandsOf, walk } from "../ril/walk.ts";
import { changesReceiver } from "./body-traits.ts";
import { type Excuse, excusesOf } from "./excuses.ts";
import type { Problem } from "./findings.ts";

const layouts = new WeakMap<Body, Layout>();

/** That of a file or a class is kept: each of its blocks may be a method, as every `let` of a spec is. */
export function layoutOf(body: Body): Layout {
  if (body.kind === "method") return new Layout(body);
  const layout = layouts.get(body) ?? new Layout(body);
  layouts.set(body, layout);
  return layout;
}

export class Layout {
  /** Whether `binding` or `eval` lets other code assign the locals. */
  readonly exposesLocals: boolean;
  /** Whether it is a method that loads code, which may define any name. */
  readonly requiresAtRunTime: boolean;
  private readonly makers: (Step | undefined)[] = [];
  private readonly assignments: number[] = [];
  private readonly blocks: Block[] = [];
  /** For each constant, the temporary of the last read before its first assignment. */
  private constantWrites: Map<string, number> | null = null;
  private procUsers: ReadonlyMap<number, Instruction> | null = null;
  private firstReads: Map<string, Site> | null = null;
  private callsOnReads: Map<Site, Call> | null = null;
  private excused: ReadonlyMap<object, Excuse> | null = null;

  constructor(private readonly body: Body) {
    let exposesLocals = false;
    let requires = false;
    let lastRead = -1;
    for (const { local } of body.parameters) this.assignments[local] = 1;
    walk(body, (instruction) => {
      if (instruction.kind === "assign")
        this.assignments[instruction.local] = (this.assignments[instruction.local] ?? 0) + 1;
      if ("target" in instruction && instruction.target >= 0) this.makers[instruction.target] = instruction;
      if (instruction.kind === "read") lastRead = Math.max(lastRead, instruction.target);
      const isClass = instruction.kind === "define" && instruction.what === "class" && body.kind === "class";
      if ((instruction.kind === "write" || isClass) && body.kind !== "method" && instruction.scope === null) {
        this.constantWrites ??= new Map();
        if (!this.constantWrites.has(instruction.name)) this.constantWrites.set(instruction.name, lastRead);
      }
      if (instruction.kind !== "call") return;
      if (instruction.block) this.blocks[instruction.block.index] = instruction.block;
      if (instruction.receiver !== null) return;
      exposesLocals ||= instruction.name === "binding" || instruction.name === "eval";
      requires ||= instruction.name === "require";
    });
    this.requiresAtRunTime = requires && body.kind === "method";
    this.exposesLocals = exposesLocals;
  }

  makerOf(operand: Operand | null | undefined): Step | undefined {
    return operand?.kind === "temp" ? this.makers[operand.value] : undefined;
  }

  blockAt(index: number): Block | undefined {
    return this.blocks[index];
  }

  /** The call whose receiver is the constant or variable that is read at this site. */
  callOnReadAt(site: Site): Call | undefined {
    if (!this.callsOnReads) {
      const calls = new Map<Site, Call>();
      walk(this.body, (each) => {
        if (each.kind !== "call") return;
        const maker = this.makerOf(each.receiver);
        if (maker?.kind === "read") calls.set(maker.site, each);
      });
      this.callsOnReads = calls;
    }
    return this.callsOnReads.get(site);
  }

  /** The call whose value is used at this site. */
  callAt(site: Site): Call | undefined {
    const maker = this.makers.find((each) => each?.site === site);
    return maker?.kind === "call" ? maker : undefined;
  }

  /** Of a variable or a constant. */
  firstReadOf(name: string): Site | undefined {
    if (!this.firstReads) {
      this.firstReads = new Map();
      for (const maker of this.makers) {
        if (maker?.kind === "read" && !this.firstReads.has(maker.name)) this.firstReads.set(maker.name, maker.site);
      }
    }
    return this.firstReads.get(name);
  }

  /** Whether the constant that this reads is one that the body assigns only afterwards, as in `A = A::B`. */
  readsBeforeWriting({ name, target }: Read): boolean {
    const lastRead = this.constantWrites?.get(name);
    return lastRead !== undefined && target <= lastRead;
  }

  /** The instruction that takes the proc which is made in this temporary. */
  userOfProc(temp: number): Instruction | undefined {
    if (!this.procUsers) {
      const users = new Map<number, Instruction>();
      walk(this.body, (instruction) => {
        for (const operand of operandsOf(instruction)) {
          const maker = this.makerOf(operand);
          if (maker?.kind === "call" && maker.block) users.set(maker.target, instruction);
        }
      });
      this.procUsers = users;
    }
    return this.procUsers.get(temp);
  }

  isReassigned(local: number): boolean {
    return (this.assignments[local] ?? 0) > 1;
  }

  /** A name for what the operand reads, under which what is learnt of it holds until it may have changed. */
  pathOf(operand: Operand | null): string | null {
    if (operand === null || operand.kind === "self") return "self";
    if (operand.kind === "local") return `#${operand.value}`;
    const maker = this.makerOf(operand);
    if (maker?.kind === "read") return maker.scope === null ? maker.name : null;
    return maker?.kind === "call" ? this.pathOfCall(maker) : null;
  }

  /** For a reader, or an index with a literal key. */
  pathOfCall({ form, name, receiver, args, block }: Call): string | null {
    if (block || (form !== "send" && form !== "bare") || args.length > (name === "[]" ? 1 : 0)) return null;
    if (changesReceiver(name)) return null;
    const key = args[0]?.value;
    if (key && (key.kind === "temp" || key.kind === "self")) return null;
    const base = this.pathOf(receiver);
    return base && `${base}.${key ? `[${key.kind} ${key.value}]` : name}`;
  }

  /** Whether the code around the instruction shows that its author expects this kind of failure there. */
  excuses(instruction: object, rule: Problem["rule"]): boolean {
    this.excused ??= excusesOf(this.body, (operand) => this.makerOf(operand));
    return this.excused.get(instruction)?.(rule) ?? false;
  }
}
