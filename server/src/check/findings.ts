// What a check finds, as data. The words, suggestions and fixes are made in features/, only for what is shown.

import type { Authority, Nesting, Visibility } from "../environment/definitions.ts";
import type { MethodName } from "../environment/environment.ts";
import type { Site } from "../ril/instructions.ts";
import type { Signature, Type } from "../types/type.ts";
import type { Requirement } from "./required-methods.ts";

export type Severity = "error" | "warning" | "hint";

interface Vouched {
  /** That of the annotation which gave the type; null where it was inferred. */
  readonly authority: Authority | null;
}

/** Where a type came from. Sites are in the body that was checked. Look a method up again to get its place. */
export type Origin =
  /** `pattern` is what an interpolated name is known to look like, with `*` for the rest. */
  | { readonly kind: "literal" | "cast" | "rescue"; readonly site: Site; readonly pattern?: string }
  /** `annotated` names the method whose signature gave the type. */
  | ({
      readonly kind: "parameter";
      readonly site: Site;
      readonly name: string;
      readonly annotated: MethodName | null;
    } & Vouched)
  | ({
      readonly kind: "blockParameter";
      readonly site: Site;
      readonly name: string;
      readonly method: MethodName | null;
    } & Vouched)
  | ({ readonly kind: "call"; readonly site: Site; readonly method: MethodName; readonly receiver: Value } & Vouched)
  /** An instance, class or global variable as seen from `owner`, or a constant of `owner`. */
  | ({ readonly kind: "variable"; readonly site: Site; readonly owner: string; readonly name: string } & Vouched)
  | { readonly kind: "assignment"; readonly site: Site; readonly name: string; readonly value: Value }
  | { readonly kind: "narrowing"; readonly site: Site; readonly value: Value }
  /** Two branches met. */
  | { readonly kind: "join"; readonly left: Value; readonly right: Value };

export interface Value {
  readonly type: Type;
  readonly origin: Origin | null;
}

export type ArityFault =
  /** `most` is null for no limit. */
  | { readonly kind: "count"; readonly given: number; readonly least: number; readonly most: number | null }
  | { readonly kind: "missingKeyword"; readonly names: readonly string[] }
  | { readonly kind: "unknownKeyword"; readonly name: string; readonly known: readonly string[] };

export type Problem =
  | { readonly rule: "syntax" | "invalid-annotation" | "unchecked"; readonly message: string }
  | {
      readonly rule: "undefined-method";
      readonly name: string;
      /** The last three are symbols or keys: `before_action :name`, `where(name: 1)`, `includes(:name)`. */
      readonly form: "send" | "bare" | "super" | "reference" | "attribute" | "association";
      readonly receiver: Value;
      /** The arms of the receiver that lack the method; `%dyn` where no class at all has the name. */
      readonly lacking: Type;
      /** Completes "open because ...", where the class is. */
      readonly openness: string | null;
      /** The locals of the body, which a bare word may be a misspelling of. */
      readonly locals: readonly string[];
    }
  /** `scope` is the `A` of `A::B`. */
  | {
      readonly rule: "undefined-constant";
      readonly name: string;
      readonly scope: string | null;
      readonly nesting: Nesting;
    }
  /** `meant` are the variables of nearly that name which are assigned. */
  | { readonly rule: "unset-variable"; readonly name: string; readonly meant: readonly string[] }
  /** `name` is as the call spells it. `folders` are those searched, or none for all; `neighbours` are the names in them. */
  | {
      readonly rule: "missing-template";
      readonly name: string;
      readonly isPartial: boolean;
      readonly folders: readonly string[];
      readonly neighbours: readonly string[];
    }
  | { readonly rule: "arity"; readonly method: MethodName; readonly fault: ArityFault }
  | {
      readonly rule: "argument-type";
      /** For a `yield`, the method that yields. */
      readonly method: MethodName;
      /** A position from 0, or a keyword. */
      readonly argument: number | string;
      /** For several overloads, the union of what they take there. */
      readonly expected: Type;
      readonly actual: Value;
      /** Where nothing is annotated: the method that the callee always calls on this argument. */
      readonly required: Requirement | null;
    }
  | { readonly rule: "return-type"; readonly method: MethodName; readonly expected: Type; readonly actual: Value }
  /** `owner` declares the variable; null for a local. */
  | {
      readonly rule: "assignment-type";
      readonly name: string;
      readonly owner: string | null;
      readonly expected: Type;
      readonly actual: Value;
    }
  /** With `yields`, the method yields while its own signature has no block. */
  | { readonly rule: "missing-block" | "unexpected-block"; readonly method: MethodName; readonly yields: boolean }
  /** The block's result, or the value passed with `&`, is not what the method wants. */
  | { readonly rule: "block-type"; readonly method: MethodName; readonly expected: Type; readonly actual: Value }
  /** `name` is the method called on what may be nil. */
  | { readonly rule: "possible-nil"; readonly name: string; readonly receiver: Value }
  | { readonly rule: "visibility"; readonly method: MethodName; readonly visibility: Visibility }
  | {
      readonly rule: "override";
      readonly method: MethodName;
      readonly signature: Signature;
      readonly overridden: MethodName;
      readonly expected: Signature;
    };

/** A choice on the way to a failure. `site` is the test, the pattern, the parameter, the clause or the call's name. */
export interface Decision {
  readonly kind: "truthy" | "nil" | "match" | "given" | "rescue" | "block";
  readonly site: Site;
  readonly outcome: boolean;
}

export type Finding = Problem & {
  readonly site: Site;
  readonly severity: Severity;
  /** What holds on a path where it fails, if Mix has found one. */
  readonly condition?: readonly Decision[];
};
