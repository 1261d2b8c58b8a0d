// The types that one check found, by operand, call and block.

import type { SiteFact, Target } from "../check/derivation.ts";
import type { Origin } from "../check/findings.ts";
import type { Block, Call, Operand, Site } from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import { DYN, FALSE, NIL, STRING, symbol, TRUE } from "../types/construct.ts";
import type { Type } from "../types/type.ts";
import { joinAll } from "../types/widen.ts";

export interface Arguments {
  readonly positional: readonly Type[];
  readonly keywords: ReadonlyMap<string, Type>;
  /** Whether a splat may add more. */
  readonly isOpen: boolean;
}

export class Sites {
  readonly facts = new Map<Site, SiteFact>();

  typeOf(operand: Operand): Type {
    switch (operand.kind) {
      case "nil":
        return NIL;
      case "true":
        return TRUE;
      case "false":
        return FALSE;
      case "symbol":
        return symbol(operand.value);
      case "string":
        return STRING;
      default:
        return this.facts.get(operand.site)?.value.type ?? DYN;
    }
  }

  /** Where the value came from, before any assignment or test. */
  originOf(operand: Operand | null): Origin | null {
    if (operand?.kind !== "local" && operand?.kind !== "temp") return null;
    let origin = this.facts.get(operand.site)?.value.origin ?? null;
    while (origin?.kind === "assignment" || origin?.kind === "narrowing") origin = origin.value.origin;
    return origin;
  }

  targetOf({ nameSite }: Call): Extract<Target, { kind: "call" }> | null {
    const target = this.facts.get(nameSite)?.target;
    return target?.kind === "call" ? target : null;
  }

  argumentsOf({ args }: Call): Arguments {
    const positional: Type[] = [];
    const keywords = new Map<string, Type>();
    let isOpen = false;
    for (const { kind, key, value } of args) {
      if (kind === "positional" && !isOpen) positional.push(this.typeOf(value));
      else if (kind === "pair" && key?.kind === "symbol") keywords.set(key.value, this.typeOf(value));
      else if (kind !== "block") isOpen = true;
    }
    return { positional, keywords, isOpen };
  }

  resultOf(block: Block): Type {
    const results: Type[] = [];
    walk(block, (instruction, inner) => {
      if (instruction.kind !== "jump" || inner.length > 0) return;
      if (instruction.how !== "finish" && instruction.how !== "next") return;
      const { kind, site } = instruction.value;
      // A value that was never read lies after a `raise`.
      if (kind !== "temp" || this.facts.has(site)) results.push(this.typeOf(instruction.value));
    });
    return joinAll(results);
  }
}
