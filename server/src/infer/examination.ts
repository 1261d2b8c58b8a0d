// One check of a body under all that inference believes so far. Nothing that it finds is reported.

import { typeOfParameter } from "../check/calls/blocks.ts";
import type { Summary, Unit, Written } from "../check/derivation.ts";
import type { Body, Call, Operand, Site } from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import { ANY, BOOL, BOT, DYN, dyn, nominal, STRING, union } from "../types/construct.ts";
import { hasDyn, isDyn, keepArms } from "../types/filter.ts";
import type { Type } from "../types/type.ts";
import { joinAll, widenLiterals } from "../types/widen.ts";
import { bind } from "./binding.ts";
import { guessed, knownArms } from "./certainty.ts";
import type { ClassSearch } from "./class-search.ts";
import type { Evidence } from "./evidence.ts";
import type { Program } from "./program.ts";
import * as questions from "./questions.ts";
import type { Rounds } from "./rounds.ts";
import { shapeOf } from "./shape.ts";
import { Sites } from "./sites.ts";

const PENDING = dyn("it depends on itself");

/** Stands for `%any`, which would swallow what the other paths give. It sorts after the true unknowns, so yields to them. */
export const NO_RESULT = dyn("~ the method is run for its effect");

export const resultIn = (evidence: Evidence | null | undefined): Type => evidence?.summary.result ?? PENDING;
const yieldsIn = (evidence: Evidence | null | undefined): Type => evidence?.summary.yields ?? PENDING;

export const valueIn =
  (site: Site) =>
  (evidence: Evidence | null | undefined): Type =>
    evidence?.values?.get(site) ?? PENDING;

export const writtenIn =
  (name: string, selves: readonly string[] | null) =>
  (evidence: Evidence | null | undefined): Type => {
    const counts = (it: Written): boolean => it.name === name && (!selves || !it.self || selves.includes(it.self));
    return evidence ? joinAll(evidence.summary.writes.filter(counts).map(({ type }) => type)) : PENDING;
  };

export const isEnumerator = (arm: Type): boolean => arm.kind === "nominal" && arm.name === "Enumerator";

const ENUMERATOR = nominal("Enumerator", [DYN]);

const makers = new WeakMap<Body, ReadonlyMap<number, Call>>();

/** By the temporary that each gives. */
function callsIn(body: Body): ReadonlyMap<number, Call> {
  const known = makers.get(body);
  if (known) return known;
  const calls = new Map<number, Call>();
  walk(body, (it) => it.kind === "call" && it.form !== "implicit" && calls.set(it.target, it));
  makers.set(body, calls);
  return calls;
}

export class Examination {
  readonly sites = new Sites();
  private readonly asked = new Map<string | number, unknown>();

  constructor(
    private readonly program: Program,
    private readonly search: ClassSearch,
    private readonly rounds: Rounds<questions.Answers>,
    readonly unit: Unit,
    readonly body: Body,
  ) {}

  run(): Summary | null {
    const { rounds, unit, body } = this;
    const takesAny = body.parameters.length > 0 || (body.kind === "method" && shapeOf(body).block !== "none");
    const own =
      unit.method && unit.block === null && takesAny ? rounds.ask(questions.parametersOf(unit.code)) : undefined;
    const types = own?.kind === "tuple" ? own.elements : [];
    const parameters = body.parameters.flatMap((parameter, at) => {
      const type = types[at] ?? DYN;
      return type === DYN ? [] : [[parameter.local, typeOfParameter(parameter, type)] as const];
    });
    const blockResult = types[body.parameters.length] ?? DYN;
    return this.program.examine(
      unit,
      {
        resultOf: (other) => this.once(other.key, () => rounds.askPart(questions.checkOf(other), resultIn)),
        yieldsOf: (other) => this.once(`{${other.key}`, () => rounds.askPart(questions.checkOf(other), yieldsIn)),
        writtenBy: (other, name) => [
          { name, self: other.self, type: rounds.askPart(questions.checkOf(other), writtenIn(name, null)) },
        ],
      },
      {
        parameters: new Map(parameters),
        ...(blockResult !== DYN && { blockResult }),
        resultOf: (method) => this.once(`${method.owner} ${method.name}`, () => rounds.ask(questions.resultOf(method))),
        variableOf: (owner, name) => this.once(`${name} ${owner}`, () => rounds.ask(questions.variableOf(owner, name))),
        typeOf: (operand, found) => this.improved(operand, found),
      },
      this.sites.facts,
    );
  }

  /** A request's parameter is text, unless its name is that of a form's model or of a list. */
  private isText(key: string): boolean {
    return !this.search.singularOf(key) && this.search.classesCalled(key, []).length === 0;
  }

  private once<T>(key: string | number, ask: () => T): T {
    if (!this.asked.has(key)) this.asked.set(key, ask());
    return this.asked.get(key) as T;
  }

  private improved(operand: Operand, found: Type): Type {
    const call = operand.kind === "temp" ? callsIn(this.body).get(operand.value) : undefined;
    if (call) return found === ANY ? NO_RESULT : this.resultOf(call, found);
    if (operand.kind !== "local" || !hasDyn(found) || knownArms(found) !== BOT) return found;
    const local = operand.value;
    const guess = this.once(local, () => this.rounds.ask(questions.guessOfLocal(this.unit, local)));
    return guess ? replacingUnknown(found, guess) : found;
  }

  /** The dissertation's implication types: a result that depends on what this one call passes. */
  private resultOf(call: Call, found: Type): Type {
    const { rounds, sites } = this;
    const [method, other] = sites.targetOf(call)?.methods ?? [];
    const isOurs = method && !other && this.program.subjectsOf(method).length > 0;
    const passes =
      isOurs && this.once(`=${method.owner} ${method.name}`, () => rounds.ask(questions.dependenceOf(method)));
    if (passes === "enumerates" && !call.block && !call.args.some(({ kind }) => kind === "block")) return ENUMERATOR;
    if (!hasDyn(found) || knownArms(found) !== BOT || call.form === "yield") return found;
    if (passes === "block") return call.block ? widenLiterals(sites.resultOf(call.block)) : found;
    const parameters = (method && this.program.subjectsOf(method)[0]?.body.parameters) ?? [];
    const passed =
      typeof passes === "number" && bind(parameters, sites.argumentsOf(call)).find(([it]) => it.local === passes);
    if (passed) return passed[1];
    const { name } = call;
    const key = name === "[]" && method?.owner === "ActionController::Parameters" ? call.args[0]?.value : null;
    if (key?.kind === "symbol") return this.isText(key.value) ? replacingUnknown(found, guessed(STRING)) : found;
    const byName = method ? null : this.once(`.${name}`, () => rounds.ask(questions.resultByName(name)));
    if (byName) return replacingUnknown(found, byName);
    if (name.endsWith("?")) return replacingUnknown(found, guessed(BOOL));
    const word =
      call.args.length > 0 || call.block ? null : this.once(`:${name}`, () => rounds.ask(questions.guessOfWord(name)));
    return word ? replacingUnknown(found, word) : found;
  }
}

const replacingUnknown = (found: Type, type: Type): Type => union([keepArms(found, (arm) => !isDyn(arm)), type]);
