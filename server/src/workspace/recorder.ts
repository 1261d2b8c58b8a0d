// The world as one check sees it. It notes each thing that the check reads, in order, with the value that it had.

import type { Summary, Unit, Written } from "../check/derivation.ts";
import type { Program, Query, World } from "../check/world.ts";
import { type AnnotationScope, TypeResolver } from "../environment/resolve-types.ts";
import type { Type } from "../types/type.ts";
import type { Answer, Answers } from "./answers.ts";

/** A part is the result, the yields, or the name of what is written, so that a change in one spares readers of another. */
export type Read = Answer | { readonly unit: Unit; readonly part: string } | { readonly compute: () => unknown };

const RESULT = "result";
const YIELDS = "yields";

export type Part = Type | readonly Written[];
export type PartReader = (unit: Unit, part: string) => Part;

export function partOf(summary: Summary, part: string): Part {
  if (part === RESULT) return summary.result;
  return part === YIELDS ? summary.yields : summary.writes.filter((written) => written.name === part);
}

export interface Surroundings {
  readonly program: Program;
  readonly answers: Answers;
  readonly strict: boolean;
  readonly readPart: PartReader;
}

let recorders = 0;

export class Recorder implements World {
  readonly reads: Read[] = [];
  readonly values: unknown[] = [];
  readonly strict: boolean;
  private readonly id = recorders++;

  constructor(private readonly around: Surroundings) {
    this.strict = around.strict;
  }

  ask<Value>(query: Query<Value>, first: string, second = ""): Value {
    return this.read(this.around.answers.about(query, first, second)) as Value;
  }

  askOfCode<Value>(query: Query<Value>, first: string, second = ""): Value {
    return this.read(this.around.answers.aboutCode(query, first, second)) as Value;
  }

  resolve(type: Type, scope: AnnotationScope): Type {
    const { program } = this.around;
    const compute = (): Type => new TypeResolver(program.environment).type(type, scope);
    return this.note({ compute }, compute());
  }

  resultOf(unit: Unit): Type {
    return this.readPart(unit, RESULT) as Type;
  }

  yieldsOf(unit: Unit): Type {
    return this.readPart(unit, YIELDS) as Type;
  }

  writtenBy(unit: Unit, name: string): readonly Written[] {
    return this.readPart(unit, name) as readonly Written[];
  }

  private readPart(unit: Unit, part: string): Part {
    return this.note({ unit, part }, this.around.readPart(unit, part));
  }

  private read(answer: Answer): unknown {
    const value = this.around.answers.current(answer);
    if (answer.readBy === this.id) return value;
    answer.readBy = this.id;
    return this.note(answer, value);
  }

  private note<Value>(read: Read, value: Value): Value {
    this.reads.push(read);
    this.values.push(value);
    return value;
  }
}
