// Instantiates the types of a signature: puts in `self` and the variables, then applies the operators.

import { MAX_SUBTYPE_DEPTH } from "../limits.ts";
import { argumentsAs, attachedClassOf, type Classes, classOf, instanceOf } from "./classes.ts";
import { ANY, armsOf, BOT, classObject, DYN, dyn, nominal } from "./construct.ts";
import { truthyPart, withoutNil } from "./filter.ts";
import { isClosed, mapParts } from "./transform.ts";
import { isSingleton, type OperatorType, type Type } from "./type.ts";
import { joinAll, widenLiterals } from "./widen.ts";

export interface Instantiation {
  readonly classes: Classes;
  readonly self: Type;
  typeOf(variable: string): Type;
  /** What calling the method, or reading the instance variable, of that name gives. */
  resultOf(receiver: Type, name: string): Type;
}

const UNKNOWN_CLASS = dyn("the class is not known");

export function instantiate(type: Type, given: Instantiation): Type {
  if (isClosed(type)) return type;
  switch (type.kind) {
    case "self":
      return given.self;
    case "variable":
      return given.typeOf(type.name);
    case "operator":
      return apply(type, given);
    case "union":
      if (type.written) break;
      return joinAll(type.arms.map((arm) => instantiate(arm, given)));
    case "nominal":
      // `[1, 2].map { 0 }` is an `Array<Integer>`: a collection may be changed later.
      return mapParts(type, (part) => (isClosed(part) ? part : widenLiterals(instantiate(part, given))));
  }
  return mapParts(type, (part) => instantiate(part, given));
}

function apply({ operator, operands }: OperatorType, given: Instantiation): Type {
  const [subject = DYN, second = DYN] = operands.map((operand) => instantiate(operand, given));
  const { classes } = given;
  const eachArm = (change: (arm: Type) => Type): Type =>
    joinAll(armsOf(subject).map((arm) => (arm.kind === "dyn" ? arm : change(arm))));
  switch (operator) {
    case "nonNil":
      return orUnknown(withoutNil(subject));
    case "truthy":
      return orUnknown(truthyPart(subject));
    case "instance":
      return eachArm((arm) => {
        const name = attachedClassOf(arm);
        return name ? instanceOf(classes, name) : UNKNOWN_CLASS;
      });
    case "class":
      return eachArm(classObjectOf);
    case "element":
      return eachArm((arm) => elementOf(classes, arm) ?? arm);
    case "flat":
      return flatten(classes, subject);
    case "names":
    case "arguments":
      return ANY;
    case "result":
      return joinAll(
        armsOf(second).map((name) => (name.kind === "literal" ? given.resultOf(subject, name.value) : DYN)),
      );
  }
}

const orUnknown = (type: Type): Type => (type === BOT ? DYN : type);

export function classObjectOf(arm: Type): Type {
  const type = classOf(arm);
  if (!type) return UNKNOWN_CLASS;
  return isSingleton(type.name) ? nominal("Class") : classObject(type.name);
}

/** What an array holds, or the one that `to_ary` gives; null for what is neither. */
export function elementOf(classes: Classes, arm: Type): Type | null {
  const type = classOf(arm);
  if (type && classes.inherits(type.name, "Array")) return argumentsAs(classes, type, "Array")[0] ?? DYN;
  const conversions = arm.kind === "nominal" ? classes.signaturesOf(arm, "to_ary") : null;
  const result = conversions?.[0]?.result;
  return conversions && ((result?.kind === "nominal" && result.name === "Array" && result.args[0]) || DYN);
}

function flatten(classes: Classes, type: Type, room = MAX_SUBTYPE_DEPTH): Type {
  return joinAll(
    armsOf(type).map((arm) => {
      const element = elementOf(classes, arm);
      if (!element) return arm;
      return room > 0 ? flatten(classes, element, room - 1) : DYN;
    }),
  );
}
