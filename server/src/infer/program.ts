// The program as inference sees it, for one revision: the checker's questions, each answered once.

import { assertionsOf } from "../annotations/assertions.ts";
import { checkBody } from "../check/check-body.ts";
import { classesIn } from "../check/class-view.ts";
import type { Assumptions, SiteFact, Summary, Unit } from "../check/derivation.ts";
import { calleeOf } from "../check/queries/methods.ts";
import { rolesOf } from "../check/units.ts";
import type { Program as CheckedProgram, Query, World } from "../check/world.ts";
import type { BodyName, ParameterShape } from "../environment/definitions.ts";
import type { Environment, MethodName } from "../environment/environment.ts";
import { TypeResolver } from "../environment/resolve-types.ts";
import { MAX_NAMESAKES } from "../limits.ts";
import type { Observation } from "../load/recording.ts";
import type { Body, LoweredFile, Site } from "../ril/instructions.ts";
import type { Classes } from "../types/classes.ts";
import { DYN } from "../types/construct.ts";
import { attachedTo, isSingleton, type Signature, type Type } from "../types/type.ts";
import { Paused } from "./rounds.ts";

export interface Sources {
  readonly program: CheckedProgram;
  /** The project's own Ruby and templates, sorted by path. */
  readonly files: readonly (readonly [path: string, file: LoweredFile])[];
  observationOf(method: MethodName): Observation | null;
  /** What the check itself knows of a unit. */
  summaryOf(unit: Unit): Summary | null;
}

/** How a check learns what other bodies give. */
export type Summaries = Pick<World, "resultOf" | "yieldsOf" | "writtenBy">;

export const keyOfMethod = ({ owner, name }: MethodName): string => `${owner} ${name}`;

export const keyOfCode = ({ file, body }: BodyName): string => `${file}\0${body}`;

/** A `def` of the project, in its role as one method. */
export interface Subject {
  readonly method: MethodName;
  readonly unit: Unit;
  readonly body: Body;
  /** That of its code, which all its roles share. */
  readonly key: string;
}

export class Program {
  readonly environment: Environment;
  readonly classes: Classes;
  /** It knows no summaries. */
  readonly world: World;
  /** That of the environment, when this was made. */
  readonly revision: number;
  private readonly answers = new Map<Query<unknown>, Map<string, Map<string, unknown>>>();
  private readonly units = new Map<Body, readonly Unit[]>();
  private readonly subjects = new Map<string, Map<string, readonly Subject[]>>();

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

  /** Equal while the body's code and its comments' assertions are. */
  versionOf(code: BodyName): string | undefined {
    const found = this.sources.program.bodyAt(code);
    return found ? `${found.body.hash} ${assertionsOf(found.file, found.body).fingerprint}` : undefined;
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
  examine(unit: Unit, summaries: Summaries, assumptions: Assumptions, facts: Map<Site, SiteFact>): Summary | null {
    const found = this.sources.program.bodyAt(unit.code);
    if (!found) return null;
    try {
      const subject = { unit, body: found.body, assertions: assertionsOf(found.file, found.body) };
      return checkBody({ ...this.world, ...summaries }, subject, { assumptions, siteFacts: facts }).summary;
    } catch (error) {
      if (error instanceof Paused) throw error;
      return null;
    }
  }

  /** The unannotated `def`s of the project that implement a method. */
  subjectsOf({ owner, name }: MethodName): readonly Subject[] {
    const known = branch(this.subjects, owner);
    let subjects = known.get(name);
    if (!subjects) {
      const method = this.environment.findMethod(owner, name);
      subjects = (method?.signatures.length === 0 ? method.implementations : []).flatMap((implementation) => {
        if (!method || implementation.kind !== "code" || implementation.block !== null) return [];
        const { code } = implementation;
        const body = this.bodyAt(code);
        const unit = body && this.unitsOf(code).find((each) => each.method?.owner === method.home.owner);
        return body && unit ? [{ method: method.home, unit, body, key: keyOfCode(code) }] : [];
      });
      known.set(name, subjects);
    }
    return subjects;
  }

  /** Null unless the body is that of a `def` with no annotation. */
  subjectAt(code: BodyName): Subject | null {
    const method = this.unitsOf(code)[0]?.method;
    const key = keyOfCode(code);
    return (method && this.subjectsOf(method).find((subject) => subject.key === key)) ?? null;
  }

  /** The variable that an untyped attribute or a struct's member reads or writes. */
  variableBehind({ owner, name }: MethodName): string | null {
    return this.ask(variableBehind, owner, name);
  }

  /** Where a macro's method may hand its arguments: `delegate` to a namesake, a mailer's class to its instance. */
  forwardedBy({ owner, name }: MethodName): readonly MethodName[] {
    return this.ask(forwardedBy, owner, name);
  }

  /** The parameters of a struct's own constructor. */
  membersOf({ owner }: MethodName): readonly ParameterShape[] {
    return this.ask(membersOf, owner);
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
    // Most questions have no second part, and so share one shelf.
    const answers = branch(branch(this.answers, query), second);
    let answer = answers.get(first);
    if (answer === undefined) {
      answer = query(this.sources.program, first, second);
      answers.set(first, answer);
    }
    return answer as Answer;
  }
}

const forwardedBy: Query<readonly MethodName[]> = ({ environment }, owner, name) => {
  const implementations = environment.library.hasModule(owner)
    ? null
    : environment.ownMethod(owner, name)?.implementations;
  if (!implementations || implementations.some((it) => it.kind !== "opaque" && it.kind !== "forward")) return [];
  const [first] = implementations;
  const target = first?.kind === "forward" ? first.method : name;
  const owners = environment.ownersOf(target).filter((it) => it !== owner);
  const chosen =
    isSingleton(owner) && owners.includes(attachedTo(owner))
      ? [attachedTo(owner)]
      : first?.kind === "forward"
        ? owners
        : [];
  return chosen.slice(0, MAX_NAMESAKES).map((it) => ({ owner: it, name: target }));
};

const membersOf: Query<readonly ParameterShape[]> = ({ environment }, owner) => {
  const [made] = environment.ownMethod(owner, "initialize")?.implementations ?? [];
  const isStruct = environment.ancestorsOf(owner).some((it) => it === "Struct" || it === "Data");
  return (isStruct && made?.kind === "opaque" && made.parameters) || [];
};

const variableBehind: Query<string | null> = (program, owner, name) => {
  const method = program.environment.findMethod(owner, name);
  const [only] = method?.signatures.length === 0 ? method.implementations : [];
  if (!method || !only) return null;
  const isMember = only.kind === "opaque" && membersOf(program, method.owner, "").some((it) => it.name === name);
  const variable = "variable" in only ? only.variable : isMember ? `@${name}` : null;
  return variable && !program.environment.findVariable(owner, variable) ? variable : null;
};

function branch<Key, Value>(tree: Map<Key, Map<string, Value>>, key: Key): Map<string, Value> {
  let inner = tree.get(key);
  if (!inner) {
    inner = new Map();
    tree.set(key, inner);
  }
  return inner;
}
