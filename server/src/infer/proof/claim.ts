// A guessed type under test. It widens until it admits every value that reaches it, if need be to `%dyn`.

import { MAX_CLAIM_WIDENINGS } from "../../limits.ts";
import { argumentsAs, type Classes, classOf } from "../../types/classes.ts";
import { ANY, armsOf, BOT, DYN, NIL, nominal, SELF, union } from "../../types/construct.ts";
import { isDyn, isNil, keepArms, someArm, withoutNil } from "../../types/filter.ts";
import { isSubtype } from "../../types/subtype.ts";
import { mapParts, mentions } from "../../types/transform.ts";
import type { Type } from "../../types/type.ts";
import { asCollection, EMPTY, joinAll, widenDeeply } from "../../types/widen.ts";
import type { Readable } from "../readable.ts";

/** These let any value through at run time. */
const isOpen = (type: Type): boolean => isDyn(type) || type === ANY || type.kind === "variable";

/** Unlike subtyping, it gives the unknown no benefit of the doubt. Nil fits, as it does at run time. */
export function surelyFits(classes: Classes, actual: Type, claimed: Type): boolean {
  const fits = (arm: Type, wanted: Type): boolean => {
    if (isOpen(wanted) || arm === wanted) return true;
    if (wanted.kind === "tuple") {
      if (arm.kind !== "tuple" || arm.elements.length !== wanted.elements.length) return false;
      return arm.elements.every((it, at) => surelyFits(classes, it, wanted.elements[at] ?? DYN));
    }
    const type = classOf(asCollection(arm));
    if (!type) return false;
    if (wanted.kind !== "nominal") return wanted !== SELF && isSubtype(classes, arm, wanted);
    if (!classes.inherits(type.name, wanted.name)) return false;
    const contents = argumentsAs(classes, type, wanted.name);
    return wanted.args.every((it, at) => surelyFits(classes, contents[at] ?? DYN, it));
  };
  const needsPlace = (arm: Type): boolean => !isNil(arm) && arm !== BOT && arm !== EMPTY;
  return armsOf(actual).every((arm) => !needsPlace(arm) || armsOf(claimed).some((wanted) => fits(arm, wanted)));
}

export class Claim {
  private widenings = 0;
  private admitsNil = false;

  /** `self` is the class that the type `self` stands for. */
  constructor(
    public type: Type,
    private readonly self: string,
  ) {}

  /** What a check may take the value for. */
  get assumed(): Type {
    if (isOpen(this.type) || mentions(this.type, ({ kind }) => kind === "structural")) return DYN;
    return this.admitsNil ? union([this.type, NIL]) : this.type;
  }

  /** Says whether it had to change. */
  admit(values: readonly Type[], classes: Classes, readable: Readable): boolean {
    const before = this.assumed;
    const { type } = this;
    this.admitsNil ||= values.some((value) => someArm(value, isNil));
    const fits = (arm: Type): boolean =>
      surelyFits(classes, arm, type) || surelyFits(classes, this.withoutSelf(arm), type);
    if (!values.every((value) => armsOf(value).every(fits))) {
      // A refuted guess has no say. Later, what was admitted stays, so that the rounds end.
      const kept = this.widenings++ === 0 ? keepArms(type, isNil) : type;
      const all = joinAll([kept, ...values.map((value) => widenDeeply(withoutNil(value)))].map(this.withoutSelf));
      const wider = readable.of(all);
      this.type = wider === type || this.widenings > MAX_CLAIM_WIDENINGS ? DYN : wider;
    }
    return this.type !== type || this.assumed !== before;
  }

  private readonly withoutSelf = (type: Type): Type =>
    type === SELF ? nominal(this.self) : mapParts(type, this.withoutSelf);
}
