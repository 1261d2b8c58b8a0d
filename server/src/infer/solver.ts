// Constraint resolution across methods, on demand.
//
// Work goes in rounds. A round checks a body with the parameter types that the round before suggests, and with this
// round's results and variables, so types flow one call further down each time. A body whose inputs are as before
// is not checked again. Nothing here reaches a report.

import type { Unit, Written } from "../check/derivation.ts";
import { takerOf } from "../check/takers.ts";
import type { BodyName } from "../environment/definitions.ts";
import type { Method, MethodName } from "../environment/environment.ts";
import { isGemFile } from "../environment/store.ts";
import { INFERENCE_ROUNDS, MAX_CALLER_BODIES, MAX_INFERENCE_NESTING, MAX_NAMESAKES } from "../limits.ts";
import type { Body, Parameter } from "../ril/instructions.ts";
import { arrayOf, BOT, DYN, dyn, hashOf, SELF, SYMBOL } from "../types/construct.ts";
import { isDyn, keepArms } from "../types/filter.ts";
import type { Type } from "../types/type.ts";
import { joinAll, limitDepth, widenDeeply } from "../types/widen.ts";
import { bind } from "./binding.ts";
import { ANY_NEW, type Catalog, callKey, type Mention, newKey, parameterKey, writeKey } from "./catalog.ts";
import { type CallEvidence, type Evidence, evidenceOf, Uses } from "./evidence.ts";
import type { Extraction } from "./extraction.ts";
import { type Examination, keyOfMethod, Paused, type Program, type Summaries } from "./program.ts";
import { shapeOf } from "./shape.ts";

/** A `def` of the project, in its role as one method. */
export interface Subject {
  readonly method: MethodName;
  readonly unit: Unit;
  readonly body: Body;
}

/** By the parameter's local. For `*rest` and `**rest`, the type of each value. */
export type ParameterTypes = ReadonlyMap<number, Type>;

type Question = (solver: Solver, round: number) => Type | undefined;

interface Run {
  readonly hash: string | undefined;
  readonly parameters: ParameterTypes;
  /** Each assumption that the check asked for: how to ask again, and the answer. */
  readonly reads: readonly (readonly [ask: Question, answer: Type | undefined])[];
  readonly evidence: Evidence | null;
}

const NO_PARAMETERS: ParameterTypes = new Map();
const PENDING = dyn("it depends on itself");

// These are made out here so that a kept check holds on to no solver.
const askResult =
  (unit: Unit): Question =>
  (solver, round) =>
    solver.evidenceOf(unit, round)?.summary.result;
const askYields =
  (unit: Unit): Question =>
  (solver, round) =>
    solver.evidenceOf(unit, round)?.summary.yields;
const askResultForCallers =
  (method: MethodName): Question =>
  (solver, round) =>
    solver.resultForCallers(method, round);
const askVariable =
  (owner: string, name: string): Question =>
  (solver, round) =>
    solver.variableOf(owner, name, round);
const askWritten =
  (unit: Unit, name: string): Question =>
  (solver, round) =>
    joinAll(writesOf(solver, unit, name, round)?.map(({ type }) => type) ?? [PENDING]);

const writesOf = (solver: Solver, unit: Unit, name: string, round: number): Written[] | undefined =>
  solver.evidenceOf(unit, round)?.summary.writes.filter((each) => each.name === name);

/** A table of answers by key and round. */
class Rounds<T> {
  readonly answers = new Map<string, T[]>();

  at(key: string, round: number, compute: () => T): T {
    const known = this.answers.get(key);
    if (known && round in known) return known[round] as T;
    const answer = compute();
    const all = this.answers.get(key) ?? [];
    all[round] = answer;
    this.answers.set(key, all);
    return answer;
  }

  /** The answer of this round or else of the latest before it, computing nothing. */
  latest(key: string, round: number): T | undefined {
    return this.answers.get(key)?.findLast((answer, at) => at <= round && answer !== undefined);
  }
}

export class Solver {
  /** How many bodies have been checked. */
  checks = 0;
  /** When to throw `Paused`, on the clock of `performance.now`. */
  deadline = Number.POSITIVE_INFINITY;
  private inherited = new Map<string, Run[]>();
  private isProgressing = false;
  private readonly runs = new Rounds<Run>();
  private readonly parameters = new Rounds<ParameterTypes>();
  private readonly calls = new Rounds<readonly CallEvidence[]>();
  private readonly results = new Rounds<Type | undefined>();
  private readonly variables = new Rounds<Type | undefined>();
  private readonly subjects = new Map<string, readonly Subject[]>();
  private readonly running = new Set<string>();

  constructor(
    private readonly program: Program,
    private readonly catalog: Catalog,
    private readonly extraction: Extraction,
  ) {}

  /** Takes over the checks made before an edit that changed no definition. Each is used only if it still holds. */
  inherit(earlier: Solver): void {
    this.inherited = earlier.inherited;
    for (const [key, runs] of earlier.runs.answers) this.inherited.set(key, runs);
  }

  /** The unannotated `def`s of the project that implement a method. */
  subjectsOf(name: MethodName): readonly Subject[] {
    const key = keyOfMethod(name);
    let subjects = this.subjects.get(key);
    if (!subjects) {
      const method = this.program.environment.findMethod(name.owner, name.name);
      subjects = method && method.signatures.length === 0 ? this.implementing(method) : [];
      this.subjects.set(key, subjects);
    }
    return subjects;
  }

  /** Where the body is being checked already, or lies too deep, an earlier round stands in. */
  evidenceOf(unit: Unit, round: number): Evidence | null {
    const key = unit.key;
    if (this.isBlocked(key, round)) return this.runs.latest(key, round)?.evidence ?? null;
    return this.runs.at(key, round, () => {
      if (this.isProgressing && this.deadline < performance.now()) {
        this.isProgressing = false;
        throw new Paused();
      }
      const parameters = this.parametersOf(unit, round);
      this.running.add(`${round} ${key}`);
      try {
        const hash = this.program.bodyAt(unit.code)?.hash;
        const holds = (run: Run | undefined): boolean =>
          run !== undefined &&
          run.hash === hash &&
          [...parameters.keys(), ...run.parameters.keys()].every(
            (local) => (run.parameters.get(local) ?? DYN) === (parameters.get(local) ?? DYN),
          ) &&
          run.reads.every(([ask, answer]) => ask(this, round) === answer);
        const known = [this.inherited.get(key)?.[round], this.runs.latest(key, round - 1)].find(holds);
        const run = known ?? this.check(unit, parameters, round);
        this.isProgressing = true;
        return run;
      } finally {
        this.running.delete(`${round} ${key}`);
      }
    }).evidence;
  }

  parametersOf(unit: Unit, round: number): ParameterTypes {
    const { method } = unit;
    if (round === 0 || !method || unit.block !== null) return NO_PARAMETERS;
    const subject = this.subjectsOf(method).find((each) => each.unit.code.body === unit.code.body);
    if (!subject || subject.body.parameters.length === 0) return NO_PARAMETERS;
    return this.parameters.at(subject.unit.key, round, () => this.extract(subject, round - 1));
  }

  /** What the method's own code gives. */
  resultOf(method: MethodName, round: number): Type | undefined {
    const subjects = this.subjectsOf(method);
    if (subjects.length === 0) return this.attributeOf(method, round);
    const give = ({ unit }: Subject): Type => this.evidenceOf(unit, round)?.summary.result ?? PENDING;
    if (subjects.some(({ unit }) => this.isBlocked(unit.key, round))) {
      // A recursive call gives what the other paths do, so the unknown must not feed itself.
      const known = keepArms(joinAll(subjects.map(give)), (arm) => !isDyn(arm));
      return known === BOT ? PENDING : known;
    }
    return this.results.at(keyOfMethod(method), round, () => limitDepth(joinAll(subjects.map(give))));
  }

  /** As seen from instances of `owner`. */
  variableOf(owner: string, name: string, round: number): Type | undefined {
    return this.variables.at(`${owner} ${name}`, round, () => {
      const written = this.writersOf(owner, name).flatMap((unit) => {
        const writes = this.evidenceOf(unit, round)?.summary.writes ?? [];
        return writes.flatMap((each) => (each.name === name ? [each.type] : []));
      });
      const setter = this.program.environment.findMethod(owner, `${name.slice(1)}=`);
      const isSet = round > 0 && setter?.implementations.some(({ kind }) => kind === "writer");
      const set = isSet && setter ? this.callsTo(setter, round - 1).flatMap((call) => call.positional) : [];
      const all = [...written, ...set.map(widenDeeply)];
      const known = keepArms(joinAll(all), (arm) => !isDyn(arm) && arm.kind !== "nil");
      if (known === BOT) return all.length === 0 ? undefined : joinAll([...all, DYN]);
      // A variable nearly always holds one kind of thing, so what is known speaks for what is not.
      return limitDepth(keepArms(joinAll(all), (arm) => !isDyn(arm)));
    });
  }

  /** The calls that may reach a method: to it, to a method that it overrides, or to its name where that is unique. */
  callsTo(method: MethodName, round: number): readonly CallEvidence[] {
    return this.calls.at(keyOfMethod(method), round, () => {
      const { environment, classes } = this.program;
      const isUnique = environment.ownersOf(method.name).length + environment.library.ownersOf(method.name).length <= 1;
      const reaches = ({ owner }: MethodName): boolean =>
        owner === method.owner ||
        (method.name !== "initialize" &&
          !environment.library.hasModule(owner) &&
          classes.inherits(method.owner, owner));
      return this.callersOf(method).flatMap(({ code }) =>
        this.unitsToExamine(code).flatMap((unit) =>
          (this.evidenceOf(unit, round)?.calls.get(method.name) ?? []).filter((call) =>
            call.methods.length === 0 ? isUnique : call.methods.some(reaches),
          ),
        ),
      );
    });
  }

  private isBlocked(key: string, round: number): boolean {
    return this.running.has(`${round} ${key}`) || this.running.size >= MAX_INFERENCE_NESTING;
  }

  private implementing(method: Method): Subject[] {
    return method.implementations.flatMap((implementation) => {
      if (implementation.kind !== "code" || implementation.block !== null) return [];
      const { code } = implementation;
      const body = isGemFile(code.file) ? null : this.program.bodyAt(code);
      const unit = body && this.program.unitsOf(code).find((each) => each.method?.owner === method.home.owner);
      return body && unit ? [{ method: method.home, unit, body }] : [];
    });
  }

  private attributeOf({ owner, name }: MethodName, round: number): Type | undefined {
    const method = this.program.environment.findMethod(owner, name);
    const [only] = method?.signatures.length === 0 ? method.implementations : [];
    const isDeclared = only?.kind === "reader" && this.program.environment.findVariable(owner, only.variable);
    return only?.kind === "reader" && !isDeclared ? this.variableOf(owner, only.variable, round) : undefined;
  }

  private check(unit: Unit, parameters: ParameterTypes, round: number): Run {
    const body = this.program.bodyAt(unit.code);
    const reads = new Map<string, Run["reads"][number]>();
    const examination = this.examine(unit, parameters, round, reads);
    const evidence = body && examination && evidenceOf(this.program, unit, body, examination);
    return { hash: body?.hash, parameters, reads: [...reads.values()], evidence };
  }

  /** What is known at each site in the last round. */
  factsOf(unit: Unit): Examination["facts"] | undefined {
    this.evidenceOf(unit, INFERENCE_ROUNDS);
    return this.examine(unit, this.parametersOf(unit, INFERENCE_ROUNDS), INFERENCE_ROUNDS, new Map())?.facts;
  }

  private examine(unit: Unit, parameters: ParameterTypes, round: number, reads: Map<string, Run["reads"][number]>) {
    const body = this.program.bodyAt(unit.code);
    const read = (key: string, ask: Question): Type | undefined => {
      if (!reads.has(key)) reads.set(key, [ask, ask(this, round)]);
      return reads.get(key)?.[1];
    };
    const assumed = (body?.parameters ?? []).flatMap(({ kind, local }) => {
      const type = parameters.get(local);
      if (!type || type === DYN || type.kind === "structural") return [];
      return [[local, kind === "rest" ? arrayOf(type) : kind === "keywordRest" ? hashOf(SYMBOL, type) : type] as const];
    });
    const summaries: Summaries = {
      resultOf: (other) => read(other.key, askResult(other)) ?? PENDING,
      yieldsOf: (other) => read(`{${other.key}`, askYields(other)) ?? PENDING,
      writtenBy: (other, name) => {
        read(`${name} ${other.key}`, askWritten(other, name));
        return writesOf(this, other, name, round) ?? [{ name, self: null, type: PENDING }];
      },
    };
    this.checks++;
    return this.program.examine(unit, summaries, {
      parameters: new Map(assumed),
      resultOf: (method) => read(keyOfMethod(method), askResultForCallers(method)),
      variableOf: (owner, name) => read(`${owner} ${name}`, askVariable(owner, name)),
    });
  }

  /** A method that hands back its argument would give each caller what all the others pass. */
  resultForCallers(method: MethodName, round: number): Type | undefined {
    const passes = this.subjectsOf(method).map(({ body }) => shapeOf(body).passes);
    if (passes.some((what) => what !== null)) return passes.every((what) => what === "self") ? SELF : DYN;
    const result = this.resultOf(method, round);
    return result === BOT ? undefined : result;
  }

  private extract(subject: Subject, round: number): ParameterTypes {
    const { method, unit, body } = subject;
    const evidence = this.evidenceOf(unit, round);
    const observation = this.program.sources.observationOf(method);
    const types = new Map<number, Type>();
    for (const [index, parameter] of body.parameters.entries()) {
      if (parameter.kind === "block" || parameter.kind === "noKeywords") continue;
      const isSingle = parameter.kind !== "rest" && parameter.kind !== "keywordRest";
      const uses = (isSingle && evidence?.uses.get(parameter.local)) || new Uses();
      const type = this.extraction.solve({
        name: isSingle ? parameter.name : "",
        nesting: unit.nesting ?? [],
        given: this.givenTo(subject, parameter, round),
        observed: this.program.resolve(observation?.parameters[index]?.type ?? BOT),
        uses,
        successors: () => this.successorsOf(subject, uses, round),
        namesakes: () => (isSingle ? this.namesakesOf(subject, parameter.name, round) : []),
      });
      types.set(parameter.local, type);
    }
    return types;
  }

  private givenTo({ method, body }: Subject, parameter: Parameter, round: number): Type[] {
    return this.callsTo(method, round).flatMap((call) =>
      bind(body.parameters, call).flatMap(([taker, type]) => (taker === parameter ? [type] : [])),
    );
  }

  private successorsOf({ unit }: Subject, uses: Uses, round: number): Type[] {
    const passed = uses.passedTo.flatMap(({ method, argument, count }) =>
      this.subjectsOf(method).flatMap(({ unit: callee, body: { parameters } }) => {
        const taker = takerOf(parameters, argument, count);
        return (taker && this.parametersOf(callee, round).get(taker.local)) || [];
      }),
    );
    const { self } = unit;
    const stored = uses.storedIn.flatMap((name) => {
      if (!self || !name.startsWith("@")) return [];
      const declared = this.program.environment.findVariable(self, name);
      return declared ? [] : (this.variableOf(self, name, round) ?? []);
    });
    return [...passed, ...stored];
  }

  private namesakesOf(subject: Subject, name: string, round: number): Type[] {
    const others = this.catalog.of(parameterKey(name)).filter(({ body }) => body !== subject.body);
    return nearest(others, subject.unit.code, MAX_NAMESAKES).flatMap(({ code, body }) => {
      const [unit] = this.program.unitsOf(code);
      const parameter = body.parameters.find((each) => each.name === name);
      if (!unit?.method || !parameter || parameter.kind === "rest" || parameter.kind === "keywordRest") return [];
      return [joinAll(this.givenTo({ method: unit.method, unit, body }, parameter, round))];
    });
  }

  private callersOf({ owner, name }: MethodName): readonly Mention[] {
    const { environment } = this.program;
    const home = this.subjectsOf({ owner, name })[0]?.unit.code;
    if (name !== "initialize") return nearest(this.catalog.of(callKey(name)), home, MAX_CALLER_BODIES);
    const family = [...new Set([owner, ...environment.descendantsOf(owner)])];
    const inFamily = ({ code }: Mention): boolean =>
      this.program.unitsOf(code).some(({ self }) => self !== null && family.includes(self.replace(/^\^/, "")));
    const mentions = [
      ...[...new Set(family.map(newKey))].flatMap((key) => this.catalog.of(key)),
      ...[...this.catalog.of(ANY_NEW), ...this.catalog.of(callKey(name))].filter(inFamily),
    ];
    return nearest([...new Map(mentions.map((it) => [it.body, it])).values()], home, MAX_CALLER_BODIES);
  }

  private writersOf(owner: string, name: string): Unit[] {
    const { classes } = this.program;
    return this.catalog
      .of(writeKey(name))
      .flatMap(({ code }) =>
        this.unitsToExamine(code).filter(
          ({ self }) => self !== null && (classes.inherits(owner, self) || classes.inherits(self, owner)),
        ),
      );
  }

  private unitsToExamine(code: BodyName): readonly Unit[] {
    return this.program.unitsOf(code).slice(0, 2);
  }
}

/** Those whose paths share the most with `home`, since near code is the likeliest to be about it. */
function nearest(mentions: readonly Mention[], home: BodyName | undefined, most: number): readonly Mention[] {
  if (mentions.length <= most) return mentions;
  const shared = ({ code: { file } }: Mention): number => {
    let length = 0;
    while (length < file.length && file[length] === home?.file[length]) length++;
    return length;
  };
  return mentions
    .map((mention) => ({ mention, length: shared(mention) }))
    .sort((a, b) => b.length - a.length)
    .slice(0, most)
    .map(({ mention }) => mention);
}
