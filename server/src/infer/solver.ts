// Constraint resolution across the bodies of one scope.
//
// A round checks each body under the parameter types that the round before suggests, and with this round's results
// and variables, so types flow one call further down each time. The first rounds go by flow and by the methods that
// are called; then names are heard too. Nothing here reaches a report.

import type { Unit } from "../check/derivation.ts";
import { writersOf } from "../check/queries/variables.ts";
import { demandsOf } from "../check/required-methods.ts";
import { takerOf } from "../check/takers.ts";
import type { BodyName } from "../environment/definitions.ts";
import type { MethodName } from "../environment/environment.ts";
import { FIRST_GUESSING_ROUND, INFERENCE_ROUNDS, MAX_NAMESAKES, MIN_WORD_AGREEMENT } from "../limits.ts";
import type { Parameter } from "../ril/instructions.ts";
import { classOf } from "../types/classes.ts";
import { armsOf, BOT, DYN, NIL, nominal, SELF, STRING, tuple, union } from "../types/construct.ts";
import { isNil, keepArms, withoutNil } from "../types/filter.ts";
import { isClosed } from "../types/transform.ts";
import { isSingleton, type Type } from "../types/type.ts";
import { joinAll, limitDepth, widenDeeply, widenLiterals } from "../types/widen.ts";
import { gathers } from "./binding.ts";
import { filled, guessed, hasHoles, isCertain, isGuessed, knownArms, settled, trusting, weighed } from "./certainty.ts";
import type { Clues } from "./clues.ts";
import { BLOCK_RESULT, type Evidence, evidenceOf, onlySummary, type Passing, type Store, Uses } from "./evidence.ts";
import { Examination, isEnumerator, resultIn, valueIn, writtenIn } from "./examination.ts";
import type { Words } from "./guesses.ts";
import { keyOfCode, type Program, type Subject } from "./program.ts";
import * as questions from "./questions.ts";
import { widthOf } from "./readable.ts";
import { type Memory, Rounds } from "./rounds.ts";
import { shapeOf } from "./shape.ts";
import type { Sites } from "./sites.ts";
import { UNUSED_VALUE } from "./usage.ts";
import { Vocabulary } from "./vocabulary.ts";

export interface Pace {
  /** Whether to throw `Paused`. */
  isLate(): boolean;
  readonly memory: Memory<questions.Answers> | null;
}

interface Extracted {
  readonly passings: readonly Passing[];
  readonly evidence: Evidence | null | undefined;
  readonly types: Type;
}

const NO_USES = new Uses();

export class Solver implements questions.Answers {
  readonly rounds: Rounds<questions.Answers>;
  private readonly scope: ReadonlySet<string>;
  private readonly vocabulary: Vocabulary;
  /** The other bodies of the scope are checked only if something asks about them. */
  private readonly checks: readonly ReturnType<typeof questions.checkOf>[];
  /** By `Subject.key`: the parameter types that nothing was left to guess in, and what they were made from. */
  private readonly extracted = new Map<string, Extracted>();
  private next = 0;
  private isSolved = false;
  /** These two are of the round before. */
  private passings = new Map<string, Passing[]>();
  private stores = new Map<string, Store[]>();

  constructor(
    private readonly program: Program,
    private readonly clues: Clues,
    bodies: readonly BodyName[],
    { isLate, memory }: Pace,
  ) {
    this.rounds = new Rounds<questions.Answers>(this, isLate, memory);
    this.scope = new Set(bodies.map(keyOfCode));
    const telling = bodies.filter((code) => clues.effects.mayTell(code));
    this.checks = telling.flatMap((code) => program.unitsOf(code).slice(0, 2)).map(questions.checkOf);
    this.vocabulary = new Vocabulary(clues.search);
  }

  /** May throw `Paused`, and then goes on when called again. */
  solve(): this {
    const { rounds, checks } = this;
    while (!this.isSolved) {
      for (let check = checks[this.next]; check; check = checks[++this.next]) rounds.ask(check);
      this.isSolved = rounds.round + 1 === INFERENCE_ROUNDS || (rounds.changes === 0 && this.words !== null);
      if (!this.isSolved) this.startRound();
    }
    return this;
  }

  get words(): Words {
    return this.rounds.round < FIRST_GUESSING_ROUND ? null : (phrase) => this.vocabulary.of(phrase);
  }

  evidenceOf(unit: Unit): Evidence | null {
    return this.rounds.ask(questions.checkOf(unit)) ?? null;
  }

  allEvidence(): Evidence[] {
    return this.checks.map((check) => this.rounds.peek(check)).filter((it) => it !== null && it !== undefined);
  }

  /** As `Answers.extract` gives them. */
  parametersOf(code: BodyName): readonly Type[] {
    const types = this.rounds.ask(questions.parametersOf(code));
    return types?.kind === "tuple" ? types.elements : [];
  }

  /** As seen from instances of `owner`. */
  variableOf(owner: string, name: string): Type {
    const { rounds } = this;
    return rounds.ask(questions.variableOf(owner, name)) ?? rounds.ask(questions.guessOfVariable(owner, name)) ?? DYN;
  }

  /** What the method's own code gives. */
  resultOf(method: MethodName): Type | undefined {
    const subjects = this.program.subjectsOf(method);
    const variable = subjects.length === 0 && !method.name.endsWith("=") && this.program.variableBehind(method);
    if (variable) return this.variableOf(method.owner, variable);
    const results = subjects.map(({ unit }) => this.rounds.askPart(questions.checkOf(unit), resultIn));
    return subjects.length === 0 ? undefined : limitDepth(trusting(joinAll(results)));
  }

  /** What is known at each site of a body. */
  sitesOf(unit: Unit): Sites | null {
    const body = this.program.bodyAt(unit.code);
    const examination = body && new Examination(this.program, this.clues.search, this.rounds, unit, body);
    return examination?.run() ? examination.sites : null;
  }

  check(unit: Unit): Evidence | null {
    const { program } = this;
    const body = program.bodyAt(unit.code);
    if (!body || !this.scope.has(keyOfCode(unit.code))) {
      const summary = program.sources.summaryOf(unit);
      return summary && onlySummary(summary, true);
    }
    const [whole] = program.unitsOf(unit.code);
    if (unit.expression !== null && body.kind === "template" && whole) {
      // What one view passes to another is there in the check of the whole view.
      const result = this.rounds.askPart(questions.checkOf(whole), valueIn(unit.expression));
      return onlySummary({ result: limitDepth(widenLiterals(result)), yields: DYN, writes: [] }, false);
    }
    const examination = new Examination(program, this.clues.search, this.rounds, unit, body);
    const summary = examination.run();
    if (!summary || unit.expression !== null) return summary && onlySummary(summary, isCertain(summary.result));
    const subject = program.subjectAt(unit.code);
    const isRead = unit.method !== null && !(subject && this.clues.effects.isIgnored(subject));
    return evidenceOf(program, examination, summary, isRead ? summary.result : NIL);
  }

  versionOf({ code }: Unit): string | undefined {
    return this.scope.has(keyOfCode(code)) ? this.program.versionOf(code) : undefined;
  }

  extract(code: BodyName): Type {
    const subject = this.program.subjectAt(code);
    if (!subject) return DYN;
    const passings = this.passings.get(subject.key) ?? [];
    const evidence = this.rounds.peek(questions.checkOf(subject.unit));
    const known = this.extracted.get(subject.key);
    const isSame = known?.evidence === evidence && known?.passings.length === passings.length;
    if (known && isSame && known.passings.every((it, at) => it === passings[at])) return known.types;
    const types = subject.body.parameters.map((parameter, at) => {
      const own = passings.filter(({ position }) => position === at);
      return this.extractOne(subject, parameter, own, evidence?.uses.get(parameter.local) ?? NO_USES);
    });
    const results = passings.flatMap((it) =>
      it.position === BLOCK_RESULT && it.isCertain ? [widenDeeply(it.type)] : [],
    );
    const result = weighed(results);
    const all = tuple([...types, knownArms(result) === BOT ? DYN : limitDepth(result)]);
    if (types.every(isCertain)) this.extracted.set(subject.key, { passings, evidence, types: all });
    return all;
  }

  /** A method that hands back its argument would give each caller what all the others pass. */
  resultForCallers(method: MethodName): Type | undefined {
    const passes = this.program.subjectsOf(method).map(({ body }) => shapeOf(body).passes);
    if (passes.some((what) => what !== null)) return passes.every((what) => what === "self") ? SELF : DYN;
    const result = this.resultOf(method);
    if (!result || result === BOT || result === NIL) return undefined;
    // Nearly every call of such a method has a block; `Examination` sees to those that have none.
    const enumerates = this.program.subjectsOf(method).some(({ body }) => shapeOf(body).enumerates);
    const withBlock = enumerates ? keepArms(result, (arm) => !isEnumerator(arm)) : result;
    return withBlock === BOT ? DYN : withBlock;
  }

  dependenceOf(method: MethodName): questions.Dependence {
    const [only, other] = this.program.subjectsOf(method);
    if (!only || other) return null;
    const { passes, enumerates } = shapeOf(only.body);
    return enumerates ? "enumerates" : passes === "self" ? null : passes;
  }

  /** For a call on an unknown value: what the methods of that name agree on. */
  resultByName(name: string): Type | null {
    const { environment } = this.program;
    if (name === "new" || name === "call") return null;
    const own = environment.ownersOf(name).filter((owner) => !isSingleton(owner));
    const bundled = environment.library.ownersOf(name).filter((owner) => !isSingleton(owner));
    const everyday = bundled.length > 0 ? this.clues.search.everydayClassesWith([name]) : [];
    const owners = everyday.length > 0 || own.length > 0 ? [...everyday, ...own] : bundled;
    if (owners.length > MAX_NAMESAKES + everyday.length) return null;
    const results = owners.map((owner) => {
      const declared = joinAll(this.program.signaturesOf({ owner, name }).map(({ result }) => result));
      const type = declared === BOT ? this.rounds.ask(questions.resultOf({ owner, name })) : withoutVariables(declared);
      return type && type !== SELF ? type : DYN;
    });
    const known = results.map((it) => knownArms(settled(widenDeeply(it)))).filter((it) => it !== BOT);
    if (results.slice(0, everyday.length).some((it) => knownArms(it) === BOT) || 2 * known.length < owners.length)
      return null;
    const winner = known.find(
      (it) => known.filter((other) => other === it).length >= MIN_WORD_AGREEMENT * known.length,
    );
    const isSure = bundled.length === 0 && known.length === owners.length && known.every((it) => it === winner);
    return winner ? (isSure && !results.some(isGuessed) ? winner : guessed(winner)) : null;
  }

  joinWrites(owner: string, name: string): Type | undefined {
    const { rounds, program } = this;
    const { writers } = program.world.askOfCode(writersOf, name, owner);
    const written = writers.map(({ unit, selves }) => rounds.askPart(questions.checkOf(unit), writtenIn(name, selves)));
    const type = limitDepth(weighed([...written, rounds.ask(questions.storedIn(owner, name)) ?? BOT]));
    if (type === BOT) return undefined;
    const named = widthOf(knownArms(type)) > 1 && this.clues.guesser.classNamed(this.clues.ofVariable(owner, name));
    if (named && isNearlyAlways(named, written)) return union([named, keepArms(type, isNil)]);
    if (knownArms(type) !== BOT && !hasHoles(type)) return type;
    const guess = rounds.ask(questions.guessOfVariable(owner, name));
    if (knownArms(type) !== BOT) return guess ? filled(type, guess) : type;
    return union([keepArms(type, isNil), guess ?? DYN]);
  }

  storedIn(owner: string, name: string): Type {
    const stored = this.storesIn(owner, name).flatMap((it) => ("type" in it ? [widenDeeply(it.type)] : []));
    return weighed(this.clues.isFormField(owner, name.slice(1)) ? [...stored, STRING] : stored);
  }

  guessVariable(owner: string, name: string): Type | null {
    const guess = this.clues.guesser.best(this.clues.ofVariable(owner, name), this.words);
    const lent = this.storesIn(owner, name).flatMap((it) => {
      const types = "lentTo" in it && this.rounds.peek(questions.parametersOf(it.lentTo));
      return (types && types.kind === "tuple" && types.elements[it.position]) || [];
    });
    const filling = withoutNil(weighed(lent));
    return knownArms(filling) === BOT ? guess : filled(filling, guess ?? DYN);
  }

  guessLocal(unit: Unit, local: number): Type | null {
    const clue = this.clues.ofLocal(unit, local);
    return clue && this.clues.guesser.best(clue, this.words);
  }

  guessWord(name: string): Type | null {
    return this.clues.guesser.best({ name, usage: UNUSED_VALUE, nesting: [] }, this.words);
  }

  private storesIn(owner: string, name: string): Store[] {
    const { classes } = this.program;
    return (this.stores.get(name) ?? []).filter(
      (it) => classes.inherits(owner, it.owner) || classes.inherits(it.owner, owner),
    );
  }

  private startRound(): void {
    const all = this.allEvidence();
    this.passings = grouped(
      all.flatMap(({ passings }) => passings),
      ({ to }) => to,
    );
    this.stores = grouped(
      all.flatMap(({ stores }) => stores),
      ({ name }) => name,
    );
    this.rounds.round++;
    this.rounds.changes = 0;
    this.next = 0;
    if (this.words) this.vocabulary.learn(all.flatMap(({ votes }) => votes));
  }

  private extractOne(subject: Subject, parameter: Parameter, passings: readonly Passing[], uses: Uses): Type {
    const { kind } = parameter;
    if (kind === "block" || kind === "noKeywords") return DYN;
    const isSingle = !gathers(parameter);
    const observation = this.program.sources.observationOf(subject.method);
    const observed = observation?.parameters[subject.body.parameters.indexOf(parameter)]?.type;
    return this.clues.extraction.solve({
      ...this.clues.ofParameter(subject, parameter, uses),
      given: passings.flatMap(({ type, isCertain }) => (isCertain ? [type] : [])),
      perhapsGiven: passings.flatMap(({ type, isCertain }) => (isCertain ? [] : [type])),
      observed: observed ? this.program.resolve(observed) : BOT,
      uses: isSingle ? uses : NO_USES,
      required: demandsOf(subject.body).flatMap((it) =>
        it.kind === "call" && it.local === parameter.local ? [it.name] : [],
      ),
      words: this.words,
      successors: () => (isSingle ? this.successorsOf(subject, parameter, uses) : []),
    });
  }

  /** The parameters and variables that it flows into, and its place in the method that this one overrides. */
  private successorsOf({ unit: { self }, method, body }: Subject, parameter: Parameter, uses: Uses): Type[] {
    const { program, rounds } = this;
    const typesIn = (callee: MethodName, choose: (all: readonly Parameter[]) => Parameter | undefined): Type[] =>
      program.subjectsOf(callee).flatMap(({ unit, body: { parameters } }) => {
        const [taker, types] = [choose(parameters), rounds.peek(questions.parametersOf(unit.code))];
        return (taker && types?.kind === "tuple" && types.elements[parameters.indexOf(taker)]) || [];
      });
    const passed = uses.passedTo.flatMap((it) => typesIn(it.method, (all) => takerOf(all, it.argument, it.count)));
    const relatives = this.clues
      .relativesOf(method)
      .flatMap((other) =>
        typesIn(other, (all) =>
          all.length === body.parameters.length ? all[body.parameters.indexOf(parameter)] : undefined,
        ),
      );
    const stored = uses.storedIn.flatMap((name) => (self && rounds.peek(questions.variableOf(self, name))) || []);
    return [...passed, ...stored, ...relatives].map(withoutNil);
  }
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** Where a variable is named for the class that it nearly always holds, the odd other one is inference's mistake. */
function isNearlyAlways(type: Type, written: readonly Type[]): boolean {
  const known = written.map(knownArms).filter((it) => it !== BOT);
  return known.filter((it) => it === type).length >= MIN_WORD_AGREEMENT * Math.max(known.length, 4);
}

/** What a signature's result is for any receiver and arguments. */
function withoutVariables(type: Type): Type {
  if (isClosed(type)) return type;
  const names = new Set(armsOf(withoutNil(type)).map((arm) => classOf(arm)?.name));
  const [arm] = armsOf(withoutNil(type));
  return names.size === 1 && arm?.kind === "nominal" ? nominal(arm.name, arm.args.map(withoutVariables)) : DYN;
}
