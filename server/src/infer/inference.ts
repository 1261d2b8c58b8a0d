// Signatures and variable types for unannotated code. One instance answers for one state of the program.

import { isSetter } from "../check/body-traits.ts";
import { typeOfParameter } from "../check/calls/blocks.ts";
import type { BodyName } from "../environment/definitions.ts";
import type { MethodName } from "../environment/environment.ts";
import { INFERENCE_ROUNDS } from "../limits.ts";
import type { Body, Site } from "../ril/instructions.ts";
import { ANY, armsOf, BOOL, BOT, DYN, NIL, SELF, signature, union, variable } from "../types/construct.ts";
import { hasDyn, isDyn, keepArms, withoutNil } from "../types/filter.ts";
import { isPositional } from "../types/subtype.ts";
import { isClosed } from "../types/transform.ts";
import type { ParameterType, Signature, Type } from "../types/type.ts";
import { joinAll } from "../types/widen.ts";
import { Catalog, callKey, symbolKey } from "./catalog.ts";
import { ClassSearch } from "./class-search.ts";
import { Extraction } from "./extraction.ts";
import type { Program } from "./program.ts";
import { Readable } from "./readable.ts";
import { shapeOf } from "./shape.ts";
import { Solver, type Subject } from "./solver.ts";

export interface InferredMethod extends MethodName {
  readonly code: BodyName;
  readonly signature: Signature;
}

/** A framework calls the methods of these classes, and drops what they give. */
const ENTRY_POINTS = ["ActionController::Base", "ActionController::API", "ActiveRecord::Migration", "Minitest::Test"];
const PASSED = variable("t");
const ANY_BLOCK = { signature: signature([{ kind: "rest", name: "", type: DYN }], DYN), optional: true };
const knownPart = (type: Type): Type => keepArms(type, (arm) => !isDyn(arm));

export class Inference {
  readonly readable: Readable;
  readonly catalog: Catalog;
  readonly solver: Solver;
  private readonly ignored = new Map<string, boolean>();

  /** `earlier` is the inference of the program before an edit. */
  constructor(
    readonly program: Program,
    earlier?: Inference,
  ) {
    const { environment, classes } = program;
    this.readable = new Readable(environment);
    this.catalog = new Catalog(program.sources.files);
    this.solver = new Solver(
      program,
      this.catalog,
      new Extraction(classes, this.readable, new ClassSearch(environment)),
    );
    const { environment: before, revision } = earlier?.program ?? {};
    if (earlier && before === environment && revision === program.revision) this.solver.inherit(earlier.solver);
  }

  /** Null unless the body is that of a `def` with no annotation. */
  methodAt(code: BodyName): InferredMethod | null {
    const subject = this.subjectAt(code);
    return subject && { ...subject.method, code, signature: this.signatureOf(subject) };
  }

  /** Says whether `methodAt` has an answer, without inferring it. */
  subjectAt(code: BodyName): Subject | null {
    const method = this.program.unitsOf(code).find(({ block }) => block === null)?.method;
    const subjects = method ? this.solver.subjectsOf(method) : [];
    return subjects.find(({ unit }) => unit.code.file === code.file && unit.code.body === code.body) ?? null;
  }

  /** What a parameter of an unannotated `def` holds. */
  parameterAt(code: BodyName, local: number): Type {
    const subject = this.subjectAt(code);
    const parameter = subject?.body.parameters.find((it) => it.local === local);
    const type = subject && this.solver.parametersOf(subject.unit, INFERENCE_ROUNDS).get(local);
    return parameter && type && type !== DYN ? typeOfParameter(parameter, type) : DYN;
  }

  /** The value at a site of any body, when all the guesses hold. */
  valueAt(code: BodyName, site: Site): Type {
    const [unit] = this.program.unitsOf(code);
    const type = this.readable.of((unit && this.solver.factsOf(unit)?.get(site)?.value.type) ?? DYN);
    return type === BOT ? DYN : type;
  }

  variableOf(owner: string, name: string): Type {
    const type = this.readable.of(this.solver.variableOf(owner, name, INFERENCE_ROUNDS) ?? DYN);
    return withoutNil(type) === BOT ? DYN : type;
  }

  private signatureOf(subject: Subject): Signature {
    const { body, unit, method } = subject;
    const inherited = this.inheritedBy(subject);
    const types = this.solver.parametersOf(unit, INFERENCE_ROUNDS);
    const { passes } = shapeOf(body);
    const parameters = body.parameters.flatMap(({ kind, name, local }, at): ParameterType[] => {
      if (kind === "block" || kind === "noKeywords") return [];
      const promised = inherited?.parameters[at];
      const isPromised = promised?.kind === kind && isPositional(promised) && isClosed(promised.type);
      const type = isPromised ? (promised.type === ANY ? DYN : promised.type) : (types.get(local) ?? DYN);
      const isKeyword = kind === "keyword" || kind === "optionalKeyword";
      return [{ kind, name: isKeyword ? name : "", type: passes === local ? PASSED : type }];
    });
    const block = this.blockOf(subject);
    if (method.name === "initialize" || passes === "self") return signature(parameters, SELF, block);
    return signature(parameters, passes === null ? this.resultOf(subject, inherited) : PASSED, block);
  }

  /** The signature of the method that this one overrides, where it has just one that takes the same arguments. */
  private inheritedBy({ method: { owner, name }, body }: Subject): Signature | null {
    const overridden = name === "initialize" ? null : this.program.environment.findSuperMethod(owner, owner, name);
    if (!overridden || overridden.visibility === "private") return null;
    const [only, other] = this.program.signaturesOf(overridden);
    const count = body.parameters.filter(({ kind }) => kind !== "block").length;
    return only && !other && only.parameters.length === count ? only : null;
  }

  private resultOf(subject: Subject, inherited: Signature | null): Type {
    const { method, body } = subject;
    const { environment } = this.program;
    // Callers of a method may get what any of its overrides gives.
    const overrides = environment.descendantsOf(method.owner).filter((it) => environment.ownMethod(it, method.name));
    const computed = joinAll(
      [...new Set([method.owner, ...overrides])].map(
        (owner) => this.solver.resultOf({ owner, name: method.name }, INFERENCE_ROUNDS) ?? DYN,
      ),
    );
    const observed = this.program.resolve(this.program.sources.observationOf(method)?.result ?? BOT);
    const seen =
      withoutNil(observed) === BOT ? joinAll([computed, observed]) : joinAll([knownPart(computed), observed]);
    const type = this.readable.of(seen);
    const promised = inherited && isClosed(inherited.result) && inherited.result !== ANY ? inherited.result : null;
    if (!promised && this.isIgnored(subject, body)) return ANY;
    if (type !== DYN && type !== BOT) return method.name.endsWith("?") ? withoutNilBeside(type) : type;
    if (promised) return this.readable.of(promised);
    const isPredicate = method.name.endsWith("?") && hasDyn(seen);
    return isPredicate && armsOf(withoutNil(knownPart(seen))).every((arm) => armsOf(BOOL).includes(arm)) ? BOOL : DYN;
  }

  private blockOf({ method, unit, body }: Subject): Signature["block"] {
    const { block, passes } = shapeOf(body);
    if (block === "none") return null;
    const yields = this.solver.evidenceOf(unit, INFERENCE_ROUNDS)?.yields ?? [];
    const count = yields[0]?.positional.length;
    const isRegular = yields.every((it) => !it.isOpen && it.keywords.size === 0 && it.positional.length === count);
    if (block === "forwarded" || !isRegular || count === undefined) return ANY_BLOCK;
    const usable = (types: readonly Type[]): Type => {
      const type = this.readable.of(joinAll(types));
      return withoutNil(type) === BOT ? DYN : type;
    };
    const parameters = Array.from({ length: count }, (_, at): ParameterType => {
      return { kind: "required", name: "", type: usable(yields.map((each) => each.positional[at] ?? DYN)) };
    });
    const given = (): Type =>
      usable(this.solver.callsTo(method, INFERENCE_ROUNDS - 1).flatMap((call) => call.blockResult ?? []));
    const result = passes === "block" ? PASSED : yields.some((each) => each.isUsed) ? given() : ANY;
    return { signature: signature(parameters, result), optional: block === "optional" };
  }

  /** Whether the method is run for its effect: no call in the project reads its value. */
  private isIgnored({ method: { owner, name } }: Subject, body: Body): boolean {
    if (name.endsWith("?") || isSetter(name) || !/^\w/.test(name)) return false;
    if (this.catalog.of(callKey(name)).length > 0 && this.isNameIgnored(body.name)) return true;
    const { classes, environment } = this.program;
    const isOwnCall = ({ code, fate }: { code: BodyName; fate: string }): boolean =>
      fate !== "ignored" && this.program.unitsOf(code).some(({ self }) => self && classes.inherits(self, owner));
    const isEntry = ENTRY_POINTS.some((base) => classes.inherits(owner, base)) && body.parameters.length === 0;
    const isAction = isEntry && environment.ownMethod(owner, name)?.visibility === "public";
    const isCallback = environment.traitsOf(owner, "reference").some((reference) => reference.name === name);
    const calls = this.catalog.of(callKey(name));
    const isHelper = isCallback && calls.length > 0;
    return isAction && !isHelper ? !calls.some(isOwnCall) : isCallback && calls.length === 0;
  }

  private isNameIgnored(name: string): boolean {
    let ignored = this.ignored.get(name);
    if (ignored === undefined) {
      this.ignored.set(name, true);
      const calls = this.catalog.of(callKey(name));
      ignored =
        calls.length > 0 &&
        this.catalog.of(symbolKey(name)).length === 0 &&
        calls.some(({ body }) => body.name !== name) &&
        calls.every(({ fate, body }) => {
          return (
            fate === "ignored" || (fate === "returned" && (body.name === "initialize" || this.isNameIgnored(body.name)))
          );
        });
      this.ignored.set(name, ignored);
    }
    return ignored;
  }
}

/** A predicate that gives true, false or nil is written as giving `%bool`. */
const withoutNilBeside = (type: Type): Type => (type === union([BOOL, NIL]) ? BOOL : type);
