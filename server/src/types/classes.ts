// What the relations between types need to know of classes.

import { DYN, nominal } from "./construct.ts";
import { substitute } from "./transform.ts";
import { attachedTo, isSingleton, type NominalType, type Signature, type Type } from "./type.ts";
import { asCollection } from "./widen.ts";

export interface TypeParameter {
  readonly name: string;
  readonly variance: "covariant" | "contravariant" | "invariant";
}

export interface Classes {
  inherits(name: string, ancestor: string): boolean;
  isModule(name: string): boolean;
  /** Whether it may have ancestors that are not known. */
  isOpen(name: string): boolean;
  parametersOf(name: string): readonly TypeParameter[];
  /** What `name` gives its generic ancestor, in terms of its own parameters. */
  argumentsFor(name: string, ancestor: string): readonly Type[];
  /** The overloads of a method, instantiated for the receiver; none if it may exist untyped, and null if it cannot. */
  signaturesOf(receiver: Type, method: string): readonly Signature[] | null;
}

const NIL_CLASS = nominal("NilClass");
const PROC = nominal("Proc");

/** The class that the values of one arm have, where they share one. */
export function classOf(arm: Type): NominalType | null {
  switch (arm.kind) {
    case "nominal":
      return arm;
    case "literal":
      return nominal(arm.name);
    case "nil":
      return NIL_CLASS;
    case "tuple":
    case "record":
      return asCollection(arm) as NominalType;
    case "proc":
      return PROC;
    default:
      return null;
  }
}

/** The class that a type is the class object of. */
export const attachedClassOf = (type: Type): string | null =>
  type.kind === "nominal" && isSingleton(type.name) ? attachedTo(type.name) : null;

/** The arguments that `type` has when seen as its ancestor. */
export function argumentsAs(classes: Classes, type: NominalType, ancestor: string): readonly Type[] {
  if (type.name === ancestor && type.args.length > 0) return type.args;
  const given = classes.argumentsFor(type.name, ancestor);
  if (given.length === 0) return given;
  const own = classes.parametersOf(type.name);
  const typeOf = (name: string): Type => type.args[own.findIndex((each) => each.name === name)] ?? DYN;
  return given.map((argument) => substitute(argument, typeOf));
}

/** An instance about whose type arguments nothing is known. */
export function instanceOf(classes: Classes, name: string): NominalType {
  return nominal(
    name,
    classes.parametersOf(name).map(() => DYN),
  );
}
