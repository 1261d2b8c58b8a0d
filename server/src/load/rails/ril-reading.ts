// Reads names and literal arguments straight from RIL, for conventions that need no evaluation.

import type { Argument, Body, Call, Instruction, Operand } from "../../ril/instructions.ts";
import { bodiesOf, operandsOf, walk } from "../../ril/walk.ts";

/** One body, with the instruction behind each of its temporaries. */
export class BodyReader {
  readonly instructions: Instruction[] = [];
  private readonly producers = new Map<number, Instruction>();

  constructor(body: Body) {
    walk(body, (instruction) => {
      this.instructions.push(instruction);
      if ("target" in instruction) this.producers.set(instruction.target, instruction);
    });
  }

  producerOf(operand: Operand): Instruction | undefined {
    return operand.kind === "temp" ? this.producers.get(operand.value) : undefined;
  }

  callsOf(isWanted: (name: string) => boolean): Call[] {
    return this.instructions.filter((each): each is Call => each.kind === "call" && isWanted(each.name));
  }

  /** Every literal string, and every literal piece of an interpolated one. */
  literals(): (Operand & { readonly kind: "string" })[] {
    const operands = this.instructions.flatMap((each) => operandsOf(each));
    return operands.filter((operand): operand is Operand & { kind: "string" } => operand.kind === "string");
  }

  /** The entries of a hash literal, or null for any other value. */
  entriesOf(operand: Operand): readonly Argument[] | null {
    const producer = this.producerOf(operand);
    return producer?.kind === "build" && producer.shape === "hash" ? producer.parts : null;
  }

  /** The literal pieces of a string, interpolated or not. */
  piecesOf(operand: Operand): string[] {
    const producer = this.producerOf(operand);
    const parts = producer?.kind === "build" ? producer.parts.map((part) => part.value) : [operand];
    return parts.flatMap((part) => (part.kind === "string" ? [part.value] : []));
  }

  /** `A::B` for the operand that reads it. */
  constantPathOf(operand: Operand): string | null {
    const read = this.producerOf(operand);
    if (read?.kind !== "read" || /^[@$]/.test(read.name)) return null;
    const scope = read.scope === null || read.scope === "root" ? null : this.constantPathOf(read.scope);
    return scope ? `${scope}::${read.name}` : read.name;
  }
}

export const wordOf = (operand: Operand | null | undefined): string | null =>
  operand?.kind === "symbol" || operand?.kind === "string" ? operand.value : null;

export const optionOf = (entries: readonly Argument[], key: string): Operand | undefined =>
  entries.find((entry) => entry.kind === "pair" && wordOf(entry.key) === key)?.value;

export interface NamedBody {
  readonly name: string;
  readonly body: Body;
}

/** The class or module that a file's path promises: the one whose last name, without underscores, is the file's. */
export function namesakeOf(path: string, root: Body): NamedBody | null {
  const wanted = path.slice(path.lastIndexOf("/") + 1, -".rb".length).replaceAll("_", "");
  return modulesIn(root, "").find(({ body }) => body.name.split("::").at(-1)?.toLowerCase() === wanted) ?? null;
}

function modulesIn(outer: Body, prefix: string): NamedBody[] {
  const reader = new BodyReader(outer);
  return reader.instructions.flatMap((define) => {
    if (define.kind !== "define" || (define.what !== "class" && define.what !== "module")) return [];
    const body = outer.children[define.child];
    if (!body) return [];
    const scope = define.scope === null || define.scope === "root" ? null : reader.constantPathOf(define.scope);
    const name = `${define.scope === "root" ? "" : prefix}${scope ? `${scope}::` : ""}${define.name}`;
    return [...modulesIn(body, `${name}::`), { name, body }];
  });
}

/** Reads each body of a file. One that gives null is skipped from then on, until an edit changes its code. */
export function bodyScanner<Found>() {
  const barren = new WeakSet<Body["code"]>();
  return (root: Body, read: (reader: BodyReader, body: Body) => readonly Found[] | null): Found[] =>
    bodiesOf(root).flatMap((body) => {
      const found = barren.has(body.code) ? null : read(new BodyReader(body), body);
      if (!found && body.code.length > 0) barren.add(body.code);
      return found ?? [];
    });
}
