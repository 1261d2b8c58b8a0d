// The program as inference sees it, for one revision: the checker's questions, each answered once.

import { assertionsOf } from "../annotations/assertions.ts";
import { checkBody } from "../check/check-body.ts";
import { classesIn } from "../check/class-view.ts";
import type { Assumptions, SiteFact, Summary, Unit } from "../check/derivation.ts";
import { calleeOf } from "../check/queries/methods.ts";
import { rolesOf } from "../check/units.ts";
import type { Program as CheckedProgram, Query, World } from "../check/world.ts";
import type { BodyName } from "../environment/definitions.ts";
import type { Environment, MethodName } from "../environment/environment.ts";
import { TypeResolver } from "../environment/resolve-types.ts";
import type { Observation } from "../load/recording.ts";
import type { Body, LoweredFile, Site } from "../ril/instructions.ts";
import type { Classes } from "../types/classes.ts";
import { DYN } from "../types/construct.ts";
import type { Signature, Type } from "../types/type.ts";

export interface Examination {
  readonly facts: ReadonlyMap<Site, SiteFact>;
  readonly summary: Summary;
}

export interface Sources {
  readonly program: CheckedProgram;
  /** The project's own Ruby and templates, sorted by path. */
  readonly files: readonly (readonly [path: string, file: LoweredFile])[];
  observationOf(method: MethodName): Observation | null;
}

/** How a check learns what other bodies give. */
export type Summaries = Pick<World, "resultOf" | "yieldsOf" | "writtenBy">;

export const keyOfMethod = ({ owner, name }: MethodName): string => `${owner} ${name}`;

/** Unwinds an inference whose time is up. What it had finished is kept, so asking again goes on from there. */
export class Paused {}

export class Program {
  readonly environment: Environment;
  readonly classes: Classes;
  /** It knows no summaries. */
  readonly world: World;
  /** That of the environment, when this was made. */
  readonly revision: number;
  private readonly answers = new Map<Query<unknown>, Map<string, Map<string, unknown>>>();
  private readonly units = new Map<Body, readonly Unit[]>();

  constructor(readonly sources: Sources) {
    this.environment = sources.program.environment;
    this.revision = this.environment.revision;
    const ask = this.ask.bind(this);
    this.world = {
      strict: false,
      ask,
      askOfCode: ask,
      resolve: (type, scope) => new TypeResolver(this.environment).type(type, scope),
      resultOf: () => DYN,
      yieldsOf: () => DYN,
      writtenBy: () => [],
    };
    this.classes = classesIn(this.world);
  }

  bodyAt(code: BodyName): Body | null {
    return this.sources.program.bodyAt(code)?.body ?? null;
  }

  /** The roles of the body as a whole. */
  unitsOf(code: BodyName): readonly Unit[] {
    const body = this.bodyAt(code);
    if (!body) return [];
    let units = this.units.get(body);
    if (!units) {
      units = rolesOf(this.environment, code).whole;
      this.units.set(body, units);
    }
    return units;
  }

  /** Null if the check fails, which costs only this body's evidence; `check` is what reports such a failure. */
  examine(unit: Unit, summaries: Summaries, assumptions: Assumptions): Examination | null {
    const found = this.sources.program.bodyAt(unit.code);
    if (!found) return null;
    const facts = new Map<Site, SiteFact>();
    try {
      const subject = { unit, body: found.body, assertions: assertionsOf(found.file, found.body) };
      const { summary } = checkBody({ ...this.world, ...summaries }, subject, { assumptions, siteFacts: facts });
      return { facts, summary };
    } catch (error) {
      if (error instanceof Paused) throw error;
      return null;
    }
  }

  /** None for a method without an annotation. */
  signaturesOf({ owner, name }: MethodName): readonly Signature[] {
    const callee = this.ask(calleeOf, owner, name);
    return callee?.authority ? callee.overloads : [];
  }

  /** Looks up the names in an observed type. */
  resolve(type: Type): Type {
    return this.world.resolve(type, { nesting: [], authority: "library" });
  }

  private ask<Answer>(query: Query<Answer>, first: string, second = ""): Answer {
    const answers = branch(branch(this.answers, query), first);
    if (!answers.has(second)) answers.set(second, query(this.sources.program, first, second));
    return answers.get(second) as Answer;
  }
}

function branch<Key, Value>(tree: Map<Key, Map<string, Value>>, key: Key): Map<string, Value> {
  let inner = tree.get(key);
  if (!inner) {
    inner = new Map();
    tree.set(key, inner);
  }
  return inner;
}
