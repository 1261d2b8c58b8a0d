// The type language as data. Types are made only by construct.ts, which interns them: equality is identity.
//
// `written` marks what stands in a user's annotation. It never changes subtyping, only how much is reported.

import { derivedName } from "../ril/names.ts";

interface Interned {
  /** Equal for equal types in any run, so it may be stored and sorted by. */
  readonly key: string;
}

/** `%dyn`: unknown, and therefore silent. */
export interface DynType extends Interned {
  readonly kind: "dyn";
  readonly reason: string;
}

/** `%any`, `%bot` and `self`. */
export interface PlainType extends Interned {
  readonly kind: "any" | "bot" | "self";
}

export interface NilType extends Interned {
  readonly kind: "nil";
  readonly written: boolean;
}

/** An instance of a class, by its full name. The class object itself is an instance of `singletonOf(name)`. */
export interface NominalType extends Interned {
  readonly kind: "nominal";
  readonly name: string;
  readonly args: readonly Type[];
  readonly written: boolean;
}

export type LiteralClass = "TrueClass" | "FalseClass" | "Integer" | "Float" | "Symbol" | "String";

export interface LiteralType extends Interned {
  readonly kind: "literal";
  readonly name: LiteralClass;
  readonly value: string;
}

export interface UnionType extends Interned {
  readonly kind: "union";
  readonly arms: readonly Type[];
  readonly written: boolean;
}

export interface IntersectionType extends Interned {
  readonly kind: "intersection";
  readonly parts: readonly Type[];
}

export interface TupleType extends Interned {
  readonly kind: "tuple";
  readonly elements: readonly Type[];
  readonly written: boolean;
}

export interface Field {
  readonly name: LiteralType;
  readonly type: Type;
  readonly optional: boolean;
}

/** A finite hash. `rest` is the type of the values under any other key. */
export interface RecordType extends Interned {
  readonly kind: "record";
  readonly fields: readonly Field[];
  readonly rest: Type | null;
  readonly written: boolean;
}

export interface StructuralType extends Interned {
  readonly kind: "structural";
  readonly methods: readonly { readonly name: string; readonly signature: Signature }[];
}

export interface ProcType extends Interned {
  readonly kind: "proc";
  readonly signature: Signature;
}

export interface VariableType extends Interned {
  readonly kind: "variable";
  readonly name: string;
}

/** A name as an annotation spells it, before it is looked up: a class (`Foo`, `::Foo`) or an alias (`%place`). */
export interface NamedType extends Interned {
  readonly kind: "named";
  readonly name: string;
  readonly args: readonly Type[];
}

/**
 * - `nonNil`: `!T`. `truthy`: also without false.
 * - `instance`: an instance of the class object T. `class`: the class object of T, as in `${Foo}`.
 * - `element`: the elements of an array, else T itself. `flat`: the same at any depth.
 * - `result`: what calling on the first operand the method that the second names gives.
 */
export type Operator =
  "nonNil" | "truthy" | "instance" | "class" | "element" | "flat" | "result" | "names" | "arguments";

/** A function of types, which evaluate.ts applies once its operands are known. */
export interface OperatorType extends Interned {
  readonly kind: "operator";
  readonly operator: Operator;
  readonly operands: readonly Type[];
}

export type Type =
  | DynType
  | PlainType
  | NilType
  | NominalType
  | LiteralType
  | UnionType
  | IntersectionType
  | TupleType
  | RecordType
  | StructuralType
  | ProcType
  | VariableType
  | NamedType
  | OperatorType;

export interface ParameterType {
  readonly kind: "required" | "optional" | "rest" | "keyword" | "optionalKeyword" | "keywordRest";
  /** A keyword's name. Elsewhere documentation, or empty. */
  readonly name: string;
  /** For `rest` and `keywordRest`, the type of each value. */
  readonly type: Type;
}

/** One overload of a method, or the type of a block or proc. */
export interface Signature extends Interned {
  readonly parameters: readonly ParameterType[];
  readonly block: { readonly signature: Signature; readonly optional: boolean } | null;
  readonly result: Type;
  /** For a block, its `self`. For a method, what the receiver must be for this overload to apply. */
  readonly self: Type | null;
}

/** The name of the class that holds the singleton methods of `name`. */
export const singletonOf = derivedName((name) => `^${name}`);
export const isSingleton = (name: string): boolean => name.startsWith("^");
/** Undoes `singletonOf`. */
export const attachedTo = derivedName((singleton) => singleton.slice(1));
/** The class or module itself, for it or any singleton class of it. */
export const plainName = (name: string): string => (isSingleton(name) ? plainName(attachedTo(name)) : name);
