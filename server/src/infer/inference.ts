// Signatures and variable types for unannotated code. One instance answers for one state of the program.

import { ANY_BLOCK } from "../annotations/declarations.ts";
import { isSetter } from "../check/body-traits.ts";
import { typeOfParameter } from "../check/calls/blocks.ts";
import type { BodyName } from "../environment/definitions.ts";
import type { MethodName } from "../environment/environment.ts";
import { MAX_NEIGHBOURS } from "../limits.ts";
import type { Site } from "../ril/instructions.ts";
import { bodiesOf } from "../ril/walk.ts";
import { ANY, armsOf, BOOL, BOT, DYN, NIL, nominal, SELF, signature, union, variable } from "../types/construct.ts";
import { hasDyn, isNil, keepArms, withoutNil } from "../types/filter.ts";
import { isPositional, isSubtype } from "../types/subtype.ts";
import { isClosed } from "../types/transform.ts";
import { attachedTo, isSingleton, type ParameterType, type Signature, type Type } from "../types/type.ts";
import { joinAll } from "../types/widen.ts";
import { gathers } from "./binding.ts";
import { Catalog } from "./catalog.ts";
import { filled, hasHoles, knownArms, settled } from "./certainty.ts";
import { Clues } from "./clues.ts";
import { isEnumerator, NO_RESULT } from "./examination.ts";
import type { Program, Subject } from "./program.ts";
import { Readable, widthOf } from "./readable.ts";
import { neighbourhoodOf } from "./scope.ts";
import { shapeOf } from "./shape.ts";
import { type Pace, Solver } from "./solver.ts";
import { UNUSED_VALUE } from "./usage.ts";

export interface InferredMethod extends MethodName {
  readonly code: BodyName;
  readonly signature: Signature;
  /** Whether it gives an Enumerator without a block. The signature is then that of a call with one. */
  readonly enumerates: boolean;
}

const PASSED = variable("t");

/** Ruby calls these, for classes that may not be written yet, and drops what they give. */
const RUBY_HOOKS = new Set([
  "included",
  "extended",
  "prepended",
  "inherited",
  "method_added",
  "singleton_method_added",
]);

export class Inference {
  readonly readable: Readable;
  readonly catalog: Catalog;
  /** When to throw `Paused`, on the clock of `performance.now`. */
  deadline = Number.POSITIVE_INFINITY;
  private readonly clues: Clues;
  private readonly memory: NonNullable<Pace["memory"]>;
  private readonly solvers = new Map<string, Solver>();
  private whole: Solver | null = null;

  /** `earlier` is the inference of the program before an edit. Its checks are used where they still hold. */
  constructor(
    readonly program: Program,
    earlier?: Inference,
  ) {
    this.readable = new Readable(program.environment);
    this.catalog = new Catalog(program.sources.files);
    this.clues = new Clues(program, this.catalog);
    const isAlike =
      earlier?.program.environment === program.environment && earlier.program.revision === program.revision;
    this.memory = isAlike ? earlier.memory : new Map();
  }

  /** How many bodies have been checked. */
  get checks(): number {
    return [...new Set([this.whole, ...this.solvers.values()])].reduce((sum, it) => sum + (it?.rounds.checks ?? 0), 0);
  }

  /** From now on every answer rests on the whole program, as for a command. An editor looks only around each file. */
  considerAll(): Solver {
    this.whole ??= this.solverOf(this.allBodies(), null);
    return this.whole.solve();
  }

  /** Null unless the body is that of a `def` with no annotation. */
  methodAt(code: BodyName): InferredMethod | null {
    const subject = this.program.subjectAt(code);
    if (!subject) return null;
    const made = this.signatureOf(this.solverFor(code.file), subject);
    return { ...subject.method, code, signature: made, enumerates: shapeOf(subject.body).enumerates };
  }

  /** What a parameter of an unannotated `def` holds. */
  parameterAt(code: BodyName, local: number): Type {
    const parameters = this.program.subjectAt(code)?.body.parameters ?? [];
    const at = parameters.findIndex((it) => it.local === local);
    const parameter = parameters[at];
    const type = parameter ? this.shown(this.solverFor(code.file).parametersOf(code)[at] ?? DYN) : DYN;
    return parameter && type !== DYN ? typeOfParameter(parameter, type) : DYN;
  }

  /** The value at a site of any body, when all the guesses hold. */
  valueAt(code: BodyName, site: Site): Type {
    const [unit] = this.program.unitsOf(code);
    return this.shown((unit && this.solverFor(code.file).sitesOf(unit)?.facts.get(site)?.value.type) ?? DYN);
  }

  /** `path` is a file that uses the variable. */
  variableOf(owner: string, name: string, path = this.homeOf(owner)): Type {
    return this.shown(this.solverFor(path).variableOf(owner, name));
  }

  /** `%dyn` where no class is known. */
  shown(type: Type): Type {
    const readable = this.readable.of(settled(type));
    return withoutNil(readable) === BOT ? DYN : readable;
  }

  private homeOf(owner: string): string {
    const places = this.program.environment.traitsOf(isSingleton(owner) ? attachedTo(owner) : owner, "module");
    return places.find(({ place }) => place)?.place?.file ?? "";
  }

  private allBodies(): BodyName[] {
    return this.program.sources.files.flatMap(([file, { root }]) =>
      bodiesOf(root).map(({ key }) => ({ file, body: key })),
    );
  }

  private solverOf(bodies: readonly BodyName[], memory: Pace["memory"]): Solver {
    return new Solver(this.program, this.clues, bodies, { isLate: () => this.deadline < performance.now(), memory });
  }

  private solverFor(path: string): Solver {
    if (!this.whole && this.catalog.size <= 2 * MAX_NEIGHBOURS)
      this.whole = this.solverOf(this.allBodies(), this.memory);
    const solver =
      this.whole ??
      this.solvers.get(path) ??
      this.solverOf(neighbourhoodOf(this.program, this.catalog, path), this.memory);
    this.solvers.set(path, solver);
    return solver.solve();
  }

  private signatureOf(solver: Solver, subject: Subject): Signature {
    const { body, unit, method } = subject;
    const inherited = this.inheritedBy(subject);
    const types = solver.parametersOf(unit.code);
    const { passes } = shapeOf(body);
    const observation = this.program.sources.observationOf(method);
    const parameters = body.parameters.flatMap((parameter, at): ParameterType[] => {
      const { kind, name, local } = parameter;
      if (kind === "block" || kind === "noKeywords") return [];
      const promised = inherited?.parameters[at];
      const isPromised = promised?.kind === kind && isPositional(promised) && isClosed(promised.type);
      const uses = types[at] === DYN && !gathers(parameter) && solver.evidenceOf(unit)?.uses.get(local);
      const own = uses
        ? this.clues.extraction.asStructure(this.clues.ofParameter(subject, parameter, uses), uses)
        : this.shown(types[at] ?? DYN);
      const unpromised = RUBY_HOOKS.has(method.name) ? DYN : own;
      const type = isPromised ? (promised.type === ANY ? DYN : promised.type) : unpromised;
      const isKeyword = kind === "keyword" || kind === "optionalKeyword";
      const held = passes === local ? PASSED : this.admitting(type, observation?.parameters[at]?.type);
      return [{ kind, name: isKeyword ? name : "", type: held }];
    });
    const block = this.blockOf(solver, subject, types[body.parameters.length] ?? DYN);
    if (method.name === "initialize" || passes === "self") return signature(parameters, SELF, block);
    if (passes !== null) return signature(parameters, PASSED, block);
    return signature(parameters, this.admitting(this.resultOf(solver, subject, inherited), observation?.result), block);
  }

  /** Whatever else speaks for a type, it must admit what a recorded run saw. */
  private admitting(type: Type, seen: Type | undefined): Type {
    const observed = withoutNil(this.program.resolve(seen ?? BOT));
    // A class that only the run knew may be any.
    if (hasDyn(observed) && type !== ANY) return DYN;
    const admits = (each: Type): boolean => !isClosed(each) || isSubtype(this.program.classes, observed, each);
    return [type, this.shown(observed)].find(admits) ?? DYN;
  }

  /** The signature of the method that this one overrides, where it has just one that takes the same arguments. */
  private inheritedBy({ method: { owner, name }, body }: Subject): Signature | null {
    const overridden = name === "initialize" ? null : this.program.environment.findSuperMethod(owner, owner, name);
    if (!overridden) return null;
    const [only, other] = this.program.signaturesOf(overridden);
    const count = body.parameters.filter(({ kind }) => kind !== "block").length;
    // Kernel's private methods share their names by chance; a module's hooks do not.
    const isChance = overridden.visibility === "private" && overridden.owner === "Kernel";
    return only && !other && !isChance && only.parameters.length === count ? only : null;
  }

  private resultOf(solver: Solver, subject: Subject, inherited: Signature | null): Type {
    const { method, unit, body } = subject;
    const promised = inherited && isClosed(inherited.result) && inherited.result !== ANY ? inherited.result : null;
    if (!promised && (RUBY_HOOKS.has(method.name) || this.clues.effects.isIgnored(subject))) return ANY;
    if (isSetter(method.name) && !promised && !this.givesLastArgument(solver, subject)) return ANY;
    // Callers of a method may get what any of its overrides gives.
    const overrides = this.clues
      .relativesOf(method)
      .filter(({ owner }) => this.program.classes.inherits(owner, method.owner));
    const computed = [method, ...overrides].map((it) => solver.resultOf(it) ?? this.declaredResultOf(it));
    const observed = this.program.resolve(this.program.sources.observationOf(method)?.result ?? BOT);
    const all = settled(joinAll([...computed, observed]));
    const seen = shapeOf(body).enumerates ? keepArms(all, (arm) => !isEnumerator(arm)) : all;
    if (method.name.endsWith("?") && armsOf(knownArms(seen)).every((arm) => armsOf(BOOL).includes(arm))) {
      return hasDyn(seen) ? BOOL : union([BOOL, keepArms(seen, isNil)]);
    }
    if (withoutNil(seen) === NO_RESULT) return promised ?? ANY;
    const isOpen = knownArms(seen) === BOT && hasDyn(seen);
    const clue = { name: method.name, usage: UNUSED_VALUE, nesting: unit.nesting ?? [] };
    const guess = (isOpen || hasHoles(seen)) && !promised && this.clues.guesser.best(clue, solver.words);
    const best = !guess ? seen : isOpen ? union([keepArms(seen, isNil), guess]) : filled(seen, guess);
    const type = this.readable.of(settled(best));
    if (type !== DYN && type !== BOT && !(type === NIL && promised)) return type;
    return promised ? this.readable.of(promised) : DYN;
  }

  /** An assignment gives its value whatever the setter does, so any other result is of no account. */
  private givesLastArgument(solver: Solver, { method, unit, body }: Subject): boolean {
    const given = this.shown(solver.parametersOf(unit.code)[body.parameters.length - 1] ?? DYN);
    return given !== DYN && given === this.shown(solver.resultOf(method) ?? DYN);
  }

  private declaredResultOf(method: MethodName): Type {
    const results = this.program.signaturesOf(method).map(({ result }) => result);
    return results.length > 0 && results.every((it) => isClosed(it) && it !== ANY) ? joinAll(results) : DYN;
  }

  private blockOf(solver: Solver, { unit, body }: Subject, given: Type): Signature["block"] {
    const { block, passes, enumerates } = shapeOf(body);
    if (block === "none") return null;
    const optional = block !== "required" && !enumerates;
    const yields = solver.evidenceOf(unit)?.yields ?? [];
    const count = yields[0]?.positional.length;
    const isRegular = yields.every((it) => !it.isOpen && it.keywords.size === 0 && it.positional.length === count);
    if (block === "forwarded" || !isRegular || count === undefined) return { ...ANY_BLOCK, optional };
    const parameters = Array.from({ length: count }, (_, at): ParameterType => {
      return { kind: "required", name: "", type: this.shown(joinAll(yields.map((it) => it.positional[at] ?? DYN))) };
    });
    // Blocks that give different things, or nothing, show that any will do.
    const wanted = hasDyn(given) || widthOf(given) > 1 || armsOf(given).some(isNil) ? DYN : this.shown(given);
    const result = passes === "block" ? PASSED : yields.some((it) => it.isUsed) ? wanted : ANY;
    return { signature: signature(parameters, result), optional };
  }
}

/** The signature, and for a method that `enumerates` that of a call without a block. */
export function overloadsOf({ signature: first, enumerates }: InferredMethod): Signature[] {
  if (!enumerates) return [first];
  const [only, other] = first.block?.signature.parameters ?? [];
  const element = only?.kind === "required" && !other ? only.type : DYN;
  return [first, signature(first.parameters, nominal("Enumerator", [element]))];
}
