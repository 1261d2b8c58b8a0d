// What a body says about its own values, in terms that belong to no notation.

import type { Operand, Site } from "../ril/instructions.ts";
import type { Type } from "../types/type.ts";

/** A type that is still to be looked up from the body's nesting. The other fields are those of an `Annotation`. */
export interface Stated {
  readonly type: Type;
  readonly authority: "written" | "library";
  readonly excludesNil: boolean;
}

/** Stands in for a call: no method is looked up, and the call's value is as each kind says. */
export type CallAssertion =
  /** The stated type, whatever the value is. */
  | ({ readonly kind: "cast" } & Stated)
  /** The stated type, which `value` must fit. A variable in which it `isStored` holds only the arms that fit. */
  | ({ readonly kind: "ascribe"; readonly value: Operand; readonly isStored: boolean } & Stated)
  /** The class of `value`, with the elements of the stated tuple as its arguments. A local keeps that type. */
  | ({ readonly kind: "instantiate"; readonly value: Operand } & Stated)
  /** `nonNil`: the value without nil. `note`: the value, whose type is shown. `absurd`: never, if all cases are done. */
  | { readonly kind: "nonNil" | "note" | "absurd"; readonly value: Operand };

/** Changes the type of one operand where it is read. */
export type OperandAssertion =
  /** The stated type, unless what is known already fits it. */
  | ({ readonly kind: "assume" } & Stated)
  /** The stated type, which for `ascribe` the value must fit. As for a call, a variable holds the arms that fit. */
  | ({ readonly kind: "cast" | "ascribe"; readonly isStored: boolean } & Stated)
  | { readonly kind: "nonNil" };

export interface Assertions {
  /** By `Call.site`. */
  readonly calls: ReadonlyMap<Site, CallAssertion>;
  /** By `Operand.site`. */
  readonly operands: ReadonlyMap<Site, OperandAssertion>;
  /** The declared type of the local that is assigned, by `Assign.site`. The value must fit it. */
  readonly assignments: ReadonlyMap<Site, Stated>;
  /** The type of `self` in a block, by `Block.index`, or in the whole body, at `WHOLE_BODY`. */
  readonly selves: ReadonlyMap<number, Stated>;
  /** Assertions that cannot be read, to be reported as `invalid-annotation`. */
  readonly problems: readonly { readonly site: Site; readonly message: string }[];
  /** Covers all of the above, which `Body.hash` does not, since comments have no RIL. Empty where there are none. */
  readonly fingerprint: string;
}

export const WHOLE_BODY = -1;

/** What the readers fill. */
export class AssertionDraft {
  readonly calls = new Map<Site, CallAssertion>();
  readonly operands = new Map<Site, OperandAssertion>();
  readonly assignments = new Map<Site, Stated>();
  readonly selves = new Map<number, Stated>();
  readonly problems: { readonly site: Site; readonly message: string }[] = [];
}

/** A type as RBS and Sorbet mean it. */
export const strictly = (type: Type): Stated => ({ type, authority: "written", excludesNil: true });
