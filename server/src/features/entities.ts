// The things that a name can refer to, and when two of them count as one.

import type { Value } from "../check/findings.ts";
import type { Place } from "../environment/definitions.ts";
import type { Constant, Environment, Method, MethodName } from "../environment/environment.ts";
import { isGemFile } from "../environment/store.ts";
import type { Body } from "../ril/instructions.ts";
import type { Type } from "../types/type.ts";
import type { Location } from "./analysis.ts";
import type { Mention } from "./mentions.ts";

export type Entity =
  | {
      readonly kind: "local";
      readonly name: string;
      readonly path: string;
      readonly body: Body;
      readonly local: number;
    }
  /** `owner` is the class of `self`, or null where that is not known. */
  | { readonly kind: "variable"; readonly name: string; readonly owner: string | null }
  | { readonly kind: "constant"; readonly name: string; readonly owner: string; readonly module: string | null }
  | { readonly kind: "typeAlias"; readonly name: string; readonly owner: string }
  /** There are several methods for a call on a union, and none for one on an unknown receiver. */
  | {
      readonly kind: "method";
      readonly name: string;
      readonly methods: readonly MethodName[];
      readonly receiver: Type | null;
    };

export type EntityOf<K extends Entity["kind"]> = Extract<Entity, { kind: K }>;

/** A name in the source, and what it means there. */
export interface Occurrence extends Location {
  /** Null for a name that means nothing known, such as most symbols. */
  readonly entity: Entity | null;
  readonly role: "definition" | "write" | "use" | "annotation";
  readonly value: Value | null;
  /** Null in a signature file. */
  readonly body: Body | null;
  /** Null in the text of a type. */
  readonly mention: Mention | null;
}

export const methodEntity = (name: string, methods: readonly MethodName[]): EntityOf<"method"> => ({
  kind: "method",
  name,
  methods: methods.map(({ owner, name }) => ({ owner, name })),
  receiver: null,
});

export const constantEntity = ({ owner, name, module }: Pick<Constant, "owner" | "name" | "module">): Entity => ({
  kind: "constant",
  owner,
  name,
  module,
});

export const isInProject = ({ place }: { readonly place: Place | null }): boolean => !!place && !isGemFile(place.file);

export function lookUp(environment: Environment, methods: readonly MethodName[]): Method[] {
  return methods.flatMap(
    ({ owner, name }) => environment.ownMethod(owner, name) ?? environment.findMethod(owner, name) ?? [],
  );
}

/** The classes and modules that one object can be an instance of together with `owner`. */
export function relativesOf(environment: Environment, owner: string): Set<string> {
  return new Set([owner, ...environment.descendantsOf(owner)].flatMap((each) => environment.lookupChainOf(each)));
}

/** The method, those that it overrides, and those that override it. */
export function overridesOf(environment: Environment, { owner, name }: MethodName): MethodName[] {
  const relatives = relativesOf(environment, owner);
  const owners = [...environment.ownersOf(name), ...environment.library.ownersOf(name)];
  // A constructor is only ever called for its own class.
  const related = name === "initialize" ? [] : owners.filter((each) => relatives.has(each));
  return [...new Set([owner, ...related])].map((each) => ({ owner: each, name }));
}
