// What loading a file adds to the environment. A definition is immutable and holds no offset into Ruby code, so it
// stays equal while code moves. Classes go by their full names (`A::B`); singleton methods belong to `singletonOf(name)`.

import type { Parameter, Site, Span } from "../ril/instructions.ts";
import type { TypeParameter } from "../types/classes.ts";
import type { Signature, Type } from "../types/type.ts";

export type { TypeParameter };

/** A body, by its file and `Body.key`. */
export interface BodyName {
  readonly file: string;
  readonly body: string;
}

/** A site in RIL, or a span of text that has no RIL: a comment, or a part of a signature file. */
export type Place = (BodyName & { readonly site: Site }) | ({ readonly file: string } & Span);

export type Visibility = "public" | "protected" | "private";

/** `Module.nesting`, innermost first. */
export type Nesting = readonly string[];

interface Made {
  /** Where to navigate to: the name in a `def`, or the user's macro call. Null for what is bundled. */
  readonly place: Place | null;
  /** The macro that made it, as hover shows it: "`has_many :books`", "a text column of `jobs`". Else empty. */
  readonly maker: string;
}

/** A `namespace` is a constant that code uses as a scope, while nothing known defines it. */
export interface ModuleDefinition extends Made {
  readonly kind: "module";
  readonly name: string;
  readonly flavor: "class" | "module" | "namespace";
  /** Null where this definition names none, or an unknown one; the latter comes with an `OpenDefinition`. */
  readonly superclass: string | null;
}

/** `extend` is an `include` in the singleton class. */
export interface MixinDefinition extends Made {
  readonly kind: "mixin";
  readonly owner: string;
  readonly name: string;
  readonly how: "include" | "prepend";
}

export type ParameterShape = Pick<Parameter, "kind" | "name">;

export type Implementation =
  /** A `def`, or with `block` the block of that index, which `captured` gives the types of outer locals for. */
  | {
      readonly kind: "code";
      readonly code: BodyName;
      readonly block: number | null;
      readonly captured: readonly (readonly [local: number, type: Type])[];
      readonly parameters: readonly ParameterShape[];
      readonly nesting: Nesting;
    }
  | { readonly kind: "reader" | "writer"; readonly variable: string }
  | { readonly kind: "alias"; readonly original: string }
  /** Calls `method` on `target`: an instance variable, a constant, or a method of self. */
  | { readonly kind: "forward"; readonly target: string; readonly method: string }
  /** Takes nothing, and gives the operand at that site, or with `element` one of its elements: a partial's local. */
  | { readonly kind: "expression"; readonly place: BodyName & { readonly site: Site }; readonly element: boolean }
  /** Known to exist, with no source. Null parameters take anything. */
  | { readonly kind: "opaque"; readonly parameters: readonly ParameterShape[] | null }
  | { readonly kind: "undefined" };

/** A name with a `*` beside a letter, such as `is_*?`, is a pattern. It answers only when no plain name does. */
export interface MethodDefinition extends Made {
  readonly kind: "method";
  readonly owner: string;
  readonly name: string;
  readonly visibility: Visibility;
  readonly implementation: Implementation;
}

/** `private :name`, which may also restrict an inherited method. */
export interface VisibilityDefinition extends Made {
  readonly kind: "visibility";
  readonly owner: string;
  readonly name: string;
  readonly visibility: Visibility;
}

/**
 * - `written`: the user's annotation. `documented`: a comment that may be stale, and so gives warnings at most.
 * - `library`: bundled, or made by a bundled hook. Its nils and unions are not the user's.
 */
export type Authority = "written" | "documented" | "library";

/** What the notations share. Types in an annotation are `named`, and looked up from `nesting` on first use. */
export interface Annotation extends Made {
  readonly nesting: Nesting;
  readonly authority: Authority;
  /** True for RBS and Sorbet, where a class type does not admit nil. */
  readonly excludesNil: boolean;
}

/** One overload. It declares the method, if nothing else does. The name may be a pattern. */
export interface SignatureDefinition extends Annotation {
  readonly kind: "signature";
  readonly owner: string;
  readonly name: string;
  readonly signature: Signature;
  /** The body is not held to it, as with `typecheck: false`. */
  readonly trusted: boolean;
}

/** The type of `@a` or `@@a`, of `$a` (whose owner is `Object`), or of a constant, which it declares too. */
export interface VariableDefinition extends Annotation {
  readonly kind: "variable";
  readonly owner: string;
  readonly name: string;
  readonly type: Type;
}

/** A `%name` is global, with owner `Object`. Any other name (RBS aliases and interfaces) is scoped like a constant. */
export interface AliasDefinition extends Annotation {
  readonly kind: "typeAlias";
  readonly owner: string;
  readonly name: string;
  readonly parameters: readonly string[];
  readonly type: Type;
}

export interface TypeParametersDefinition extends Made {
  readonly kind: "typeParameters";
  readonly owner: string;
  readonly parameters: readonly TypeParameter[];
}

/** The arguments that `owner` gives its generic ancestor `name`. Without it, parameters of one name are the same. */
export interface TypeArgumentsDefinition extends Annotation {
  readonly kind: "typeArguments";
  readonly owner: string;
  readonly name: string;
  readonly args: readonly Type[];
}

/** Calls that `owner` lacks go to a value of this type. */
export interface FallbackDefinition extends Annotation {
  readonly kind: "fallback";
  /** It says what the includers of a module are, and so adds nothing to a class that is one of them. */
  readonly isSelfType?: true;
  readonly owner: string;
  readonly type: Type;
}

/** `owner` may have methods and constants that are not known. `reason` completes "open because ...". */
export interface OpenDefinition extends Made {
  readonly kind: "open";
  readonly owner: string;
  readonly reason: string;
  /** Absent where the class is open for another reason, such as a computed name. */
  readonly unseen?: Unseen;
}

/** What a class uses, while its source is out of sight. The name is empty where it is computed. */
export interface Unseen {
  readonly kind: "superclass" | "mixin" | "macro";
  readonly name: string;
  /** The symbols that a macro is given, out of which it may make names. */
  readonly subjects?: readonly string[];
}

/** A value of the load-time evaluator. Only load/ looks inside; equal fingerprints mean equal values. */
export interface Stored {
  readonly fingerprint: string;
}

/** A constant that is not a class of its own. With `module`, it is another name for that one. */
export interface ConstantDefinition extends Made {
  readonly kind: "constant";
  readonly owner: string;
  readonly name: string;
  readonly module: string | null;
  /** The body whose `write` gives the type. Where there is none, as with `const_set`, `type` does. */
  readonly assignedIn: BodyName | null;
  readonly type: Type | null;
  readonly value: Stored | null;
}

/** What the evaluator keeps on a class: its hooks, and its load-time variables. */
export interface StateDefinition extends Made {
  readonly kind: "state";
  readonly owner: string;
  readonly name: string;
  readonly value: Stored;
}

/** A class body or top level ran with an instance of `owner` as `self`. Bodies that never ran have an unknown one. */
export interface ScopeDefinition extends Made {
  readonly kind: "scope";
  readonly owner: string;
  readonly code: BodyName;
  readonly nesting: Nesting;
}

/** A symbol at `place` names a method of `owner`, as in `before_action :name`. */
export interface ReferenceDefinition extends Made {
  readonly kind: "reference";
  readonly owner: string;
  readonly name: string;
}

/** The instance variables of `owner` are those that these methods of `from` write, else those of `from` as a whole. */
export interface BorrowDefinition extends Made {
  readonly kind: "borrow";
  readonly owner: string;
  readonly from: string;
  readonly methods: readonly string[];
  /** Other classes may write them too. */
  readonly isGuess: boolean;
}

export type Definition =
  | BorrowDefinition
  | ModuleDefinition
  | MixinDefinition
  | MethodDefinition
  | VisibilityDefinition
  | SignatureDefinition
  | VariableDefinition
  | AliasDefinition
  | TypeParametersDefinition
  | TypeArgumentsDefinition
  | FallbackDefinition
  | OpenDefinition
  | ConstantDefinition
  | StateDefinition
  | ScopeDefinition
  | ReferenceDefinition;

/** The bundled definitions, decoded a class at a time. */
export interface Library {
  /** Every definition that `name` owns, and its `module` definition. Singleton classes are asked for apart. */
  definitionsOf(name: string): readonly Definition[];
  /** Whether `name` is a bundled class or module. */
  hasModule(name: string): boolean;
  /** Whether `definitionsOf` or `modulesIn` has anything for this name. */
  knowsOwner(name: string): boolean;
  moduleNames(): Iterable<string>;
  /** The last parts of the names of the classes and modules directly inside `owner`. */
  modulesIn(owner: string): readonly string[];
  /** The names of methods that are patterns. */
  patterns(): readonly string[];
  /** The classes that define a method of this name, singleton classes among them. */
  ownersOf(method: string): readonly string[];
  /** Patterns included. */
  methodNames(): Iterable<string>;
}

/** The `self` that a hook gave a block is kept as a variable of this made-up class, under the block's name. */
export const BOUND_BLOCKS = "(blocks)";
export const blockVariable = ({ file, body }: BodyName, block: number): string => `@${block} ${body} ${file}`;

export const isPattern = (name: string): boolean => name.length > 2 && name.includes("*") && /\w/.test(name);
export const qualified = (owner: string, name: string): string => (owner === "Object" ? name : `${owner}::${name}`);

/** The reverse of `qualified`. */
export function splitName(path: string): readonly [owner: string, name: string] {
  const at = path.lastIndexOf("::");
  return at < 0 ? ["Object", path] : [path.slice(0, at), path.slice(at + 2)];
}

/** Null where it takes anything. */
export function parametersTakenBy(implementation: Implementation): readonly ParameterShape[] | null {
  switch (implementation.kind) {
    case "code":
    case "opaque":
      return implementation.parameters;
    case "reader":
    case "expression":
      return [];
    case "writer":
      return [{ kind: "required", name: "value" }];
    default:
      return null;
  }
}
