// What RBS, Sorbet and YARD say about a program, in one form. No name in it has been looked up yet.

import type { Parameter, Span } from "../ril/instructions.ts";
import { DYN, signature } from "../types/construct.ts";
import type { NamedType, ParameterType, Signature, Type } from "../types/type.ts";
import type { SiteSpan } from "./code.ts";

/** Where a declaration stands. */
export interface Scope {
  /** The full name of the class that it adds to: a singleton class for singleton members, `Object` at the top. */
  readonly owner: string;
  /** The modules in which its names are looked up, innermost first. */
  readonly nesting: readonly string[];
}

export const TOP_LEVEL: Scope = { owner: "Object", nesting: [] };

export interface DeclaredParameter {
  readonly name: string;
  readonly variance: "covariant" | "contravariant" | "invariant";
  /** The type after `=`. */
  readonly fallback?: Type;
}

export type Statement =
  /** Declares the owner itself. */
  | { readonly kind: "module"; readonly flavor: "class" | "module"; readonly superclass: NamedType | null }
  | { readonly kind: "mixin"; readonly how: "include" | "prepend"; readonly target: NamedType }
  /** The type arguments for an ancestor that Ruby code gives the owner. */
  | { readonly kind: "ancestorArguments"; readonly target: NamedType }
  | { readonly kind: "typeParameters"; readonly parameters: readonly DeclaredParameter[] }
  /** Instances of the owner also have this type: an included interface, or what a module needs of its includer. */
  | { readonly kind: "selfType"; readonly type: Type }
  | {
      readonly kind: "method";
      readonly name: string;
      readonly overloads: readonly Signature[];
      /** `abstract`: its body is a placeholder. `additional`: the overloads add to those declared elsewhere. */
      readonly role: "plain" | "abstract" | "additional";
    }
  /** Says only that the method exists. It yields to any other account of it. */
  | {
      readonly kind: "untypedMethod";
      readonly name: string;
      readonly parameters: readonly Pick<Parameter, "kind" | "name">[];
    }
  | { readonly kind: "private"; readonly name: string }
  | { readonly kind: "methodAlias"; readonly name: string; readonly original: string }
  /** An instance, class or global variable, or a constant. */
  | { readonly kind: "variable"; readonly name: string; readonly type: Type }
  | { readonly kind: "moduleAlias"; readonly name: string; readonly target: string }
  | { readonly kind: "typeAlias"; readonly name: string; readonly parameters: readonly string[]; readonly type: Type };

/** `span` is what go-to-definition lands on. */
export type Declaration = Statement & Scope & { readonly span: Span | SiteSpan };

export interface AnnotationProblem extends Span {
  readonly message: string;
}

/** What a reader fills. */
export class Reading {
  readonly declarations: Declaration[] = [];
  readonly problems: AnnotationProblem[] = [];

  declare({ owner, nesting }: Scope, span: Span, statement: Statement): void {
    this.declarations.push({ ...statement, owner, nesting, span });
  }

  declareMethod(scope: Scope, span: Span, name: string, ...overloads: readonly Signature[]): void {
    this.declare(scope, span, { kind: "method", name, overloads, role: "plain" });
  }

  /** Declares the reader or the writer of an attribute, or both, and returns their names. */
  declareAttribute(scope: Scope, span: Span, name: string, access: Access, type: Type): string[] {
    if (access !== "writer") this.declareMethod(scope, span, name, signature([], type));
    if (access !== "reader") {
      this.declareMethod(scope, span, `${name}=`, signature([{ kind: "required", name, type }], type));
    }
    return access === "accessor" ? [name, `${name}=`] : [access === "reader" ? name : `${name}=`];
  }
}

export type Access = "reader" | "writer" | "accessor";

export const ACCESS_OF_MACRO: ReadonlyMap<string, Access> = new Map([
  ["attr", "reader"],
  ["attr_reader", "reader"],
  ["attr_writer", "writer"],
  ["attr_accessor", "accessor"],
]);

export const ANY_ARGUMENTS: ParameterType = { kind: "rest", name: "", type: DYN };
const ANY_KEYWORDS: ParameterType = { kind: "keywordRest", name: "", type: DYN };
export const ANY_BLOCK = { signature: signature([ANY_ARGUMENTS], DYN), optional: true } as const;

/** A function of which nothing is known. */
export const ANY_CALL = signature([ANY_ARGUMENTS, ANY_KEYWORDS], DYN, ANY_BLOCK);

/** The scope inside `class name` or `module name`, where the name is relative to the scope outside. */
export function scopeInside(outer: Scope, name: string): Scope {
  const prefix = outer.nesting[0];
  const owner = name.startsWith("::") ? name.slice(2) : prefix && prefix !== "Object" ? `${prefix}::${name}` : name;
  return { owner, nesting: [owner, ...outer.nesting] };
}

/** Splits a full name into the class that holds it and its last part. */
export function splitName(fullName: string): readonly [owner: string, name: string] {
  const at = fullName.lastIndexOf("::");
  return at < 0 ? ["Object", fullName] : [fullName.slice(0, at), fullName.slice(at + 2)];
}
