// The state of one body while it is lowered: its code so far, its locals and their scopes, and its span table.

import type { SyntaxNode } from "../../syntax/tree.ts";
import { hashBody } from "../hash.ts";
import type {
  Argument,
  Block,
  Body,
  Build,
  CallForm,
  Computation,
  Condition,
  FileProblem,
  Instruction,
  LiteralKind,
  Operand,
  Parameter,
  Primitive,
  Site,
  Span,
} from "../instructions.ts";
import { NO_SITE, UNUSED } from "../instructions.ts";
import { sharedName } from "../names.ts";

/** What the bodies of one file share. */
export interface FileState {
  readonly source: string;
  readonly problems: FileProblem[];
  /** Set when the tree has a shape that tree-sitter is known to get wrong. */
  isInDoubt: boolean;
}

/** Where the value of an expression goes: nowhere, out of the body or block, or into a made-up local. */
export type Destination = "discard" | "finish" | number;

export interface Scope {
  readonly parent: Scope | null;
  readonly names: Map<string, number>;
  readonly locals: number[];
  /** The locals of `it` or `_1`, `_2`... so far. Null where the source lists parameters. */
  readonly implicit: number[] | null;
}

/** A local that was read as an operand which is not yet used, and the instruction after which it was read. */
export interface HeldRead {
  readonly operand: { kind: "local" | "temp"; value: number; readonly site: Site };
  readonly code: Instruction[];
  readonly after: Instruction | undefined;
}

export const NIL: Operand = { kind: "nil", value: 0, site: NO_SITE };
export const TRUE: Operand = { kind: "true", value: 0, site: NO_SITE };
export const FALSE: Operand = { kind: "false", value: 0, site: NO_SITE };
export const NO_ARGUMENTS: readonly Argument[] = [];

/** An array that has grown by `push` has room for 16 more, and RIL is mostly short arrays that stay. */
export const trimmed = <Element>(list: readonly Element[]): Element[] => list.slice();

export function positional(value: Operand): Argument {
  return { kind: "positional", key: null, value };
}

export function literal(kind: LiteralKind, value: string, site: Site = NO_SITE): Operand {
  return { kind, value: sharedName(value), site };
}

export function localOperand(local: number, site: Site = NO_SITE): Operand {
  return { kind: "local", value: local, site };
}

export function tempOperand(temp: number, site: Site = NO_SITE): Operand {
  return { kind: "temp", value: temp, site };
}

export class Builder {
  readonly file: FileState;
  readonly kind: Body["kind"];
  readonly key: string;
  readonly children: Body[] = [];
  /** How many children have asked for each key. */
  readonly childKeys = new Map<string, number>();
  parameters: readonly Parameter[] = [];
  code: Instruction[] = [];
  scope: Scope = { parent: null, names: new Map(), locals: [], implicit: null };
  /** Where the value of a `break` goes in the nearest loop. Null if a block is nearer. */
  loopResult: "discard" | number | null = null;
  /** The expression that is being lowered for its effects alone. */
  discarded: SyntaxNode | null = null;
  blockCount = 0;
  readonly held: HeldRead[] = [];
  private readonly locals: string[] = [];
  private readonly spans: number[];
  /** Locals that a block assigns from outside their scope, so that any call may change them. */
  private readonly changedByBlocks: number[] = [];
  private tempCount = 0;

  constructor(file: FileState, kind: Body["kind"], key: string, whole: Span) {
    this.kind = kind;
    this.file = file;
    this.key = key;
    this.spans = [whole.start, whole.end];
  }

  finish(name: string): Body {
    const { kind, key, parameters, locals, tempCount, code, children, spans } = this;
    return {
      kind,
      name,
      key,
      hash: hashBody(parameters, locals, code),
      parameters: trimmed(parameters),
      locals: trimmed(locals),
      tempCount,
      code: trimmed(code),
      children: trimmed(children),
      spans: trimmed(spans),
    };
  }

  text(span: Span): string {
    return sharedName(this.file.source.slice(span.start, span.end));
  }

  site(span: Span): Site {
    return (this.spans.push(span.start, span.end) >> 1) - 1;
  }

  temp(): number {
    return this.tempCount++;
  }

  findLocal(name: string): number | undefined {
    for (let scope: Scope | null = this.scope; scope !== null; scope = scope.parent) {
      const local = scope.names.get(name);
      if (local !== undefined) return local;
    }
    return undefined;
  }

  /** A new local of the current scope, which hides any other of that name. */
  declare(name: string): number {
    const local = this.unlistedLocal(name);
    this.scope.names.set(name, local);
    return local;
  }

  /** A local that no name in the source finds. */
  unlistedLocal(name = `%${this.locals.length}`): number {
    this.scope.locals.push(this.locals.length);
    return this.locals.push(name) - 1;
  }

  /** A made-up local that outlives every block. */
  bodyLocal(): number {
    return this.locals.push(`%${this.locals.length}`) - 1;
  }

  emit(instruction: Instruction): void {
    this.code.push(instruction);
  }

  /** The code that `lower` emits, kept apart from the code so far. */
  nested(lower: () => void): Instruction[] {
    return this.compute(() => {
      lower();
      return NIL;
    }).code;
  }

  compute(lower: () => Operand): Computation & { readonly code: Instruction[] } {
    const outer = this.code;
    const mark = this.held.length;
    const code: Instruction[] = [];
    this.code = code;
    const value = lower();
    this.code = outer;
    this.release(mark);
    return { code: trimmed(code), value };
  }

  test(kind: "truthy" | "nil", lower: () => Operand): Condition & Computation {
    const { code, value } = this.compute(lower);
    return { kind, code, value };
  }

  branch(condition: Condition, site: Site, whenTrue: () => void, whenFalse: () => void): void {
    this.emit({ kind: "if", condition, consequent: this.nested(whenTrue), alternative: this.nested(whenFalse), site });
  }

  /** Watches a local that was just read: if it changes before it is released, the operand turns into a snapshot. */
  hold(operand: Operand): void {
    if (operand.kind === "local") this.held.push({ operand, code: this.code, after: this.code.at(-1) });
  }

  release(mark: number): void {
    while (this.held.length > mark) this.held.pop();
  }

  /** To be told after code that may run a block. */
  protectFromBlocks(): void {
    for (const local of this.changedByBlocks) this.snapshot(local);
  }

  assign(local: number, value: Operand, site: Site): void {
    this.snapshot(local);
    const isOuter = this.scope.parent !== null && !this.scope.locals.includes(local);
    if (isOuter && !this.changedByBlocks.includes(local)) this.changedByBlocks.push(local);
    this.emit({ kind: "assign", local, value, site });
  }

  deliver(value: Operand, destination: Destination): void {
    const last = this.code.at(-1);
    if (last?.kind === "jump") return;
    if (destination === "finish") this.emit({ kind: "jump", how: "finish", value, site: value.site });
    else if (destination !== "discard") this.emit({ kind: "assign", local: destination, value, site: NO_SITE });
    else if (value.kind === "temp" && last !== undefined && "target" in last && last.target === value.value) {
      (last as { target: number }).target = UNUSED;
    }
  }

  /** An operand that can be used twice. Each use of a string literal would be another string. */
  shareable(value: Operand): Operand {
    if (value.kind !== "string") return value;
    const target = this.temp();
    this.emit({ kind: "copy", target, value, site: value.site });
    return tempOperand(target, value.site);
  }

  read(scope: Operand | "root" | null, name: string, site: Site): Operand {
    const target = this.temp();
    this.emit({ kind: "read", target, scope, name, site });
    return tempOperand(target, site);
  }

  call(
    form: CallForm,
    receiver: Operand | null,
    name: string,
    args: readonly Argument[],
    block: Block | null,
    site: Site,
    nameSite: Site,
  ): Operand {
    const target = this.temp();
    this.emit({ kind: "call", target, form, receiver, name, args, block, site, nameSite });
    return tempOperand(target, site);
  }

  implicitCall(receiver: Operand | null, name: string, ...args: Operand[]): Operand {
    return this.call("implicit", receiver, name, args.map(positional), null, NO_SITE, NO_SITE);
  }

  build(shape: Build["shape"], parts: readonly Argument[], site: Site, flags = ""): Operand {
    const target = this.temp();
    this.emit({ kind: "build", target, shape, parts, flags, site });
    return tempOperand(target, site);
  }

  primitive(operation: Primitive["operation"], operands: readonly Operand[], site: Site, text = ""): Operand {
    const target = this.temp();
    this.emit({ kind: "primitive", target, operation, operands, text, site });
    return tempOperand(target, site);
  }

  unpack(value: Operand, count: number, rest: number, site: Site): number[] {
    const targets = Array.from({ length: count }, () => this.temp());
    this.emit({ kind: "unpack", targets, rest, value, site });
    return targets;
  }

  private snapshot(local: number): void {
    for (const { operand, code, after } of this.held) {
      if (operand.kind !== "local" || operand.value !== local) continue;
      const target = this.temp();
      const copy: Instruction = { kind: "copy", target, value: localOperand(local, operand.site), site: operand.site };
      code.splice(after === undefined ? 0 : code.lastIndexOf(after) + 1, 0, copy);
      operand.kind = "temp";
      operand.value = target;
    }
  }
}
