// What goes into the check of one body, and what comes out. Neither holds a position.

import type { BodyName, Nesting } from "../environment/definitions.ts";
import type { MethodName } from "../environment/environment.ts";
import type { Operand, Site } from "../ril/instructions.ts";
import type { Type } from "../types/type.ts";
import type { Finding, Value } from "./findings.ts";

/** A body in one role. The same code is several units where a macro or a mixin gives it to several classes. */
export interface Unit {
  /** Equal for equal units. */
  readonly key: string;
  readonly code: BodyName;
  /** The index of the block that is the method, as with `define_method`. */
  readonly block: number | null;
  /** The types of outer locals for such a block. */
  readonly captured: readonly (readonly [local: number, type: Type])[];
  /** The class that `self` is an instance of; null where that is unknown. */
  readonly self: string | null;
  readonly method: MethodName | null;
  /** Null where the classes around the code are unknown. */
  readonly nesting: Nesting | null;
  /** With this, the unit's result is the value at that site. */
  readonly expression: Site | null;
}

/** A value put in an instance, class or global variable, or a constant. */
export interface Written {
  readonly name: string;
  /** The class of `self` at the write; null where that is in doubt. */
  readonly self: string | null;
  readonly type: Type;
}

/** All that other bodies learn of this one. */
export interface Summary {
  /** `%bot` where it never returns. */
  readonly result: Type;
  /** A tuple of what it yields, or `%dyn`. */
  readonly yields: Type;
  readonly writes: readonly Written[];
}

export interface Derivation {
  readonly findings: readonly Finding[];
  readonly summary: Summary;
  /** The `nameSite` of each call whose method was found on a known receiver. */
  readonly typedCalls: readonly Site[];
}

/** What a name refers to. A call on a union has several methods. */
export type Target =
  | { readonly kind: "local"; readonly local: number; readonly name: string }
  | { readonly kind: "variable"; readonly owner: string | null; readonly name: string }
  | { readonly kind: "constant"; readonly owner: string; readonly name: string; readonly module: string | null }
  | { readonly kind: "call"; readonly name: string; readonly receiver: Value; readonly methods: readonly MethodName[] };

/** What is known at one site. A call has one at its `site` and one, with the target, at its `nameSite`. */
export interface SiteFact {
  readonly value: Value;
  readonly target: Target | null;
}

export const NO_ASSUMPTIONS: Assumptions = {};

/** Types to check a body under in place of `%dyn`, for inference. They never lead to a report. */
export interface Assumptions {
  /** By the parameter's local. */
  readonly parameters?: ReadonlyMap<number, Type>;
  /** A better type for an operand than the check has found. */
  readonly typeOf?: (operand: Operand, found: Type) => Type;
  /** What `yield` gives in an unannotated method. */
  readonly blockResult?: Type;
  /** The result of an unannotated method, where the caller knows better than its summary. */
  readonly resultOf?: (method: MethodName) => Type | undefined;
  /** Likewise for an undeclared variable, as seen from instances of `owner`. */
  readonly variableOf?: (owner: string, name: string) => Type | undefined;
}
