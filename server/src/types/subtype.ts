// Gradual subtyping, which also solves for the type variables of the signature being applied.

import { MAX_SUBTYPE_DEPTH } from "../limits.ts";
import { argumentsAs, type Classes, classOf } from "./classes.ts";
import { armsOf, DYN, NIL } from "./construct.ts";
import { isNil, someArm } from "./filter.ts";
import { isClosed, mentions } from "./transform.ts";
import type { NominalType, ParameterType, RecordType, Signature, TupleType, Type } from "./type.ts";

export interface Rules {
  /**
   * `every`: each value of the actual type must fit. `some`: it is enough that one may, as for an inferred union,
   * or a superclass that may hold the class wanted.
   */
  readonly values: "every" | "some";
  /** Whether a class type admits nil, as in RDL. */
  readonly nilFitsClasses: boolean;
  /** Whether a nil that the user did not write counts beside other arms. */
  readonly strictNil: boolean;
}

export const EXACT: Rules = { values: "every", nilFitsClasses: false, strictNil: true };

/** Decides what is not settled in the expected type: its variables, `self` and operators. */
export interface Unknowns {
  fits(actual: Type, expected: Type): boolean;
}

export const isSubtype = (classes: Classes, actual: Type, expected: Type, rules = EXACT): boolean =>
  new Subtyping(classes, rules).holds(actual, expected);

/** Core methods that want one of these classes take whatever converts itself to it. */
const CONVERSIONS = new Map([
  ["Array", "to_ary"],
  ["Hash", "to_hash"],
]);

export class Subtyping {
  /** Set once an answer has rested on something unknown. */
  guessed = false;
  private depth = 0;

  constructor(
    private readonly classes: Classes,
    private readonly rules: Rules,
    private readonly unknowns: Unknowns | null = null,
  ) {}

  holds(actual: Type, expected: Type): boolean {
    if (expected.kind === "any" || expected.kind === "dyn" || actual.kind === "bot") return true;
    if (actual === expected && (!this.unknowns || isClosed(expected))) return true;
    if (this.depth >= MAX_SUBTYPE_DEPTH) return true;
    this.depth++;
    const answer = this.compare(actual, expected);
    this.depth--;
    return answer;
  }

  /** Whether a method or proc of the `actual` signature can stand where `expected` is called for. */
  signatureHolds(actual: Signature, expected: Signature): boolean {
    const given = expected.parameters.filter(isPositional);
    const taken = actual.parameters.filter(isPositional);
    const rest = taken.find((parameter) => parameter.kind === "rest");
    const count = (list: readonly ParameterType[], kind: string): number =>
      list.filter((it) => it.kind === kind).length;
    const takesKeywordsAsHash = expected.parameters.length > given.length && actual.parameters.length === taken.length;
    const least = count(given, "required") + (takesKeywordsAsHash ? 1 : 0);
    if (count(given, "rest") === 0 && least < count(taken, "required")) return false;
    if (!rest && given.length - count(given, "rest") > taken.length) return false;
    const backwards = this.unknowns ? new Subtyping(this.classes, this.rules) : this;
    const accepts = (wanted: ParameterType, other: ParameterType | undefined): boolean =>
      !other || (!!this.unknowns && !isClosed(wanted.type)) || backwards.holds(wanted.type, other.type);
    const keyword = (name: string): ParameterType | undefined =>
      actual.parameters.find((parameter) => !isPositional(parameter) && parameter.name === name);
    return (
      given.every((parameter, index) => accepts(parameter, taken[index] ?? rest)) &&
      expected.parameters.every(
        (parameter) => isPositional(parameter) || accepts(parameter, keyword(parameter.name)),
      ) &&
      this.holds(actual.result, expected.result)
    );
  }

  private compare(actual: Type, expected: Type): boolean {
    if (expected.kind === "operator" && expected.operator === "nonNil") return this.holdsWithoutNil(actual, expected);
    if (this.unknowns && (expected.kind === "variable" || expected.kind === "self" || expected.kind === "operator")) {
      return this.unknowns.fits(actual, expected);
    }
    if (actual.kind === "dyn") return this.guess(actual, expected);
    if (expected.kind === "intersection") return expected.parts.every((part) => this.holds(actual, part));
    if (actual.kind === "union") {
      const skipsNil = !this.rules.strictNil && (expected.kind !== "union" || !expected.arms.some(isNil));
      const arms = skipsNil ? actual.arms.filter((arm) => arm !== NIL) : actual.arms;
      // Every arm is tried, so that each adds to the variables.
      const fitting = arms.filter((arm) => this.holds(arm, expected));
      if (this.rules.values === "every" || actual.written) return fitting.length === arms.length;
      return fitting.some((arm) => arm !== NIL) || fitting.length === arms.length;
    }
    if (expected.kind === "union") {
      const { arms } = expected;
      const bare = (arm: Type): boolean => arm.kind === "variable";
      const isNilArm = actual.kind === "nil" && arms.some(isNil);
      if (isNilArm || arms.some((arm) => !bare(arm) && this.holds(actual, arm))) return true;
      if (arms.some((arm) => bare(arm) && this.holds(actual, arm))) return true;
      if (actual.kind !== "intersection") return false;
    }
    if (actual.kind === "intersection") return actual.parts.some((part) => this.holds(part, expected));
    if (actual.kind === "nil" && (expected.kind === "nil" || this.rules.nilFitsClasses)) return expected.kind !== "bot";
    if (actual.kind === "operator")
      return actual.operator !== "nonNil" || this.holds(actual.operands[0] ?? DYN, expected);
    // The bounds of a variable are not kept, so it may be anything but another variable.
    if (actual.kind === "variable") return expected.kind !== "variable";
    if (actual.kind === "any") return this.rules.values === "some" || isTopClass(expected);
    return this.compareArms(actual, expected);
  }

  private compareArms(actual: Type, expected: Type): boolean {
    const lenient = this.rules.values === "some";
    switch (expected.kind) {
      case "nominal":
        return this.isInstance(actual, expected);
      case "literal":
      case "nil":
        return (
          lenient && actual.kind === "nominal" && this.classes.inherits(classOf(expected)?.name ?? "", actual.name)
        );
      case "tuple":
        return this.isTuple(actual, expected);
      case "record":
        return this.isRecord(actual, expected);
      case "structural":
        return expected.methods.every(({ name, signature }) => {
          const offered = this.classes.signaturesOf(actual, name);
          if (offered?.length === 0) this.guess(DYN, signature.result);
          return !!offered && (offered.length === 0 || offered.some((each) => this.signatureHolds(each, signature)));
        });
      case "proc":
        if (actual.kind === "proc") return this.signatureHolds(actual.signature, expected.signature);
        return (
          actual.kind === "nominal" && this.classes.signaturesOf(actual, "call") !== null && this.guess(DYN, expected)
        );
      default:
        return expected.kind === "operator" || expected.kind === "named";
    }
  }

  private holdsWithoutNil(actual: Type, expected: Extract<Type, { kind: "operator" }>): boolean {
    const counts = (arm: Type): boolean => arm.kind === "nil" && (arm.written || this.rules.strictNil);
    return actual.kind !== "nil" && !someArm(actual, counts) && this.holds(actual, expected.operands[0] ?? DYN);
  }

  /** `%dyn` fits anything, and so does each variable in it. */
  private guess(unknown: Type, expected: Type): true {
    if (!armsOf(expected).some((arm) => arm.kind === "variable")) this.guessed = true;
    const { unknowns } = this;
    if (unknowns && !isClosed(expected)) {
      mentions(expected, (part) => {
        if (part.kind === "variable") unknowns.fits(unknown, part);
        return false;
      });
    }
    return true;
  }

  private isInstance(actual: Type, expected: NominalType): boolean {
    const { classes } = this;
    if (isTopClass(expected)) return true;
    const type = classOf(actual);
    if (!type) return actual.kind !== "structural" || this.rules.values === "some";
    if (!classes.inherits(type.name, expected.name)) {
      if (actual.kind !== "nominal") return false;
      if (classes.isOpen(type.name)) return this.guess(DYN, expected);
      const conversion = this.rules !== EXACT && !expected.written && CONVERSIONS.get(expected.name);
      const conversions = conversion && classes.signaturesOf(actual, conversion);
      if (conversions) return this.holds(conversions[0]?.result ?? DYN, expected);
      const mayBe = classes.inherits(expected.name, type.name) || classes.isModule(type.name);
      return this.rules.values === "some" && mayBe && this.guess(DYN, expected);
    }
    if (expected.args.length === 0) return true;
    const given =
      exactArgumentsOf(actual, type.name === expected.name) ??
      argumentsAs(classes, type, expected.name).map((it) => [it]);
    const parameters = classes.parametersOf(expected.name);
    return expected.args.every((wanted, index) => {
      const variance = parameters[index]?.variance ?? "covariant";
      const fitsBackwards = (type: Type): boolean =>
        !isClosed(wanted) || new Subtyping(classes, this.rules).holds(wanted, type);
      return (given[index] ?? []).every((each) => {
        if (variance === "contravariant") return isClosed(wanted) ? fitsBackwards(each) : this.holds(each, wanted);
        // An inferred argument is a lower bound, and `%any` in a signature asks for no argument in particular.
        const isPinned = variance === "invariant" && type.written && expected.written && wanted.kind !== "any";
        return this.holds(each, wanted) && (!isPinned || fitsBackwards(each));
      });
    });
  }

  private isTuple(actual: Type, { elements }: TupleType): boolean {
    if (actual.kind === "tuple") {
      const given = actual.elements;
      return given.length === elements.length && elements.every((wanted, at) => this.holds(given[at] as Type, wanted));
    }
    if (actual.kind !== "nominal" || actual.name !== "Array" || !this.mayHaveShape(actual)) return false;
    const relaxed = new Subtyping(this.classes, { ...this.rules, values: "some" }, this.unknowns);
    return elements.every((wanted) => relaxed.holds(actual.args[0] ?? DYN, wanted));
  }

  private isRecord(actual: Type, expected: RecordType): boolean {
    if (actual.kind !== "record") {
      return (
        actual.kind === "nominal" && actual.name === "Hash" && this.mayHaveShape(actual) && this.guess(DYN, expected)
      );
    }
    const complete = expected.fields.every(({ name, optional, type }) => {
      const given = actual.fields.find((field) => field.name === name);
      if (!given) return actual.rest ? this.holds(actual.rest, type) : optional;
      return (optional || !given.optional || this.rules.values === "some") && this.holds(given.type, type);
    });
    const { rest } = expected;
    const others = actual.fields.filter(({ name }) => !expected.fields.some((field) => field.name === name));
    const extra = [...others.map((field) => field.type), ...(actual.rest ? [actual.rest] : [])];
    return complete && extra.every((type) => !!rest && this.holds(type, rest));
  }

  /** Inference forgets the length and keys of a collection, so its not knowing them is no evidence. */
  private mayHaveShape(collection: NominalType): boolean {
    return this.rules !== EXACT && (!collection.written || collection.args.some((each) => each.kind === "dyn"));
  }
}

/** A literal's own parts, each to be compared apart, since joining them would widen `:a` to `Symbol`. */
function exactArgumentsOf(actual: Type, isSameClass: boolean): (readonly Type[])[] | null {
  if (!isSameClass) return null;
  if (actual.kind === "tuple") return [actual.elements];
  if (actual.kind !== "record") return null;
  const values = actual.fields.map((field) => field.type);
  return [actual.fields.map((field) => field.name), actual.rest ? [...values, actual.rest] : values];
}

const isTopClass = (type: Type): boolean =>
  type.kind === "nominal" && (type.name === "Object" || type.name === "BasicObject");

export const isPositional = ({ kind }: { readonly kind: string }): boolean =>
  kind === "required" || kind === "optional" || kind === "rest";
