// Questions about methods.

import type {
  Authority,
  Definition,
  FallbackDefinition,
  Implementation,
  ParameterShape,
  Place,
  Visibility,
} from "../../environment/definitions.ts";
import { parametersTakenBy } from "../../environment/definitions.ts";
import type { Environment, Method, MethodName } from "../../environment/environment.ts";
import { TypeResolver } from "../../environment/resolve-types.ts";
import { isGemFile } from "../../environment/store.ts";
import { ROSTER } from "../../environment/topics.ts";
import { MAX_IMPLEMENTATIONS, MAX_OVERRIDES } from "../../limits.ts";
import { UNKNOWN_MODULE } from "../../load/evaluator/values.ts";
import { DYN, signature } from "../../types/construct.ts";
import { type ParameterType, plainName, type Signature, type Type } from "../../types/type.ts";
import { type Manner, mannerOf } from "../body-traits.ts";
import type { Unit } from "../derivation.ts";
import { isTestCode } from "../test-code.ts";
import { makeUnit, rolesOf, unitOfMethod } from "../units.ts";
import type { Program, Query } from "../world.ts";

/** Where the result of an unannotated method comes from. */
export type Source =
  | { readonly kind: "unit"; readonly unit: Unit }
  | { readonly kind: "expression"; readonly unit: Unit; readonly element: boolean }
  | Extract<Implementation, { kind: "reader" | "writer" | "forward" }>
  | { readonly kind: "unknown" };

export interface Callee extends MethodName {
  readonly home: MethodName;
  readonly visibility: Visibility;
  /** Null where there is no signature; `overloads` then give only the shape of the parameters. */
  readonly authority: Authority | null;
  readonly excludesNil: boolean;
  readonly trusted: boolean;
  readonly overloads: readonly Signature[];
  readonly sources: readonly Source[];
  /** Whether the library alone defines it. */
  readonly bundled: boolean;
  /** Whether something unknown stands before it in the lookup, and may answer in its place. */
  readonly shadowed: boolean;
}

export const calleeOf: Query<Callee | null> = ({ environment }, receiver, name) => {
  const method = environment.findMethod(receiver, name);
  return method && describe(environment, method, environment.lookupChainOf(receiver));
};

export const ownCalleeOf: Query<Callee | null> = ({ environment }, owner, name) => {
  const method = environment.ownMethod(owner, name);
  return method && describe(environment, method, [owner]);
};

/** As `ownCalleeOf`, but null for a method with no signature. */
export const signedCalleeOf: Query<Callee | null> = ({ environment }, owner, name) => {
  const method = environment.ownMethod(owner, name);
  return method?.signatures.length ? describe(environment, method, [owner]) : null;
};

export const superKey = ({ owner, name }: MethodName): string => `${owner}\0${name}`;

export const superCalleeOf: Query<Callee | null> = ({ environment }, receiver, key) => {
  const [owner = "", name = ""] = key.split("\0");
  const method = environment.findSuperMethod(receiver, owner, name);
  return method && describe(environment, method, environment.lookupChainOf(receiver));
};

/** The other methods that a call may reach, since the receiver may be of a subclass or an including class. */
export interface Alternatives {
  readonly callees: readonly Callee[];
  /** False where there are too many to list. */
  readonly complete: boolean;
}

/** Lists the classes whose values are not taken for those of the libraries' subclasses. */
const EXACT = "Rubythroat::Exact";

const NO_ALTERNATIVES: Alternatives = { callees: [], complete: true };

export const alternativesOf: Query<Alternatives> = ({ environment }, receiver, name) => {
  const found = environment.findMethod(receiver, name);
  const heirs = environment.heirsThatMayOverride(receiver, name);
  if (found && heirs.length === 0) return NO_ALTERNATIVES;
  const isBundled = environment.moduleOf(plainName(receiver))?.bundled;
  const mayBeBelow = !found && isBundled && !environment.ownConstant(EXACT, receiver);
  const inLibrary = mayBeBelow ? environment.library.ownersOf(name) : [];
  const below = inLibrary.filter((owner) => environment.ancestorsOf(owner).includes(receiver));
  const methods = new Map<string, Callee>();
  for (const heir of [...heirs, ...below]) {
    const method = environment.findMethod(heir, name);
    if (!method || method.owner === found?.owner || methods.has(method.owner)) continue;
    if (methods.size === MAX_OVERRIDES) return { callees: [...methods.values()], complete: false };
    methods.set(method.owner, describe(environment, method, [method.owner]));
  }
  return methods.size === 0 ? NO_ALTERNATIVES : { callees: [...methods.values()], complete: true };
};

/** What becomes of a call that a class has no method for. */
export interface Miss {
  readonly fallbacks: readonly { readonly owner: string; readonly type: Type }[];
  /** A `method_missing` with a signature. */
  readonly handler: Callee | null;
  /** Completes "open because ...". */
  readonly openness: string | null;
}

export const missOf: Query<Miss> = (program, receiver) => {
  const { environment } = program;
  const resolver = new TypeResolver(environment);
  const fallbacks = fallbacksOf(environment, receiver).map((fallback) => ({
    owner: fallback.owner,
    type: resolver.type(fallback.type, fallback),
  }));
  const handler = calleeOf(program, receiver, "method_missing");
  const isTyped =
    handler?.authority === "written" || (handler?.authority === "library" && handler.owner !== "BasicObject");
  return { fallbacks, handler: isTyped ? handler : null, openness: environment.opennessOf(receiver)?.reason ?? null };
};

export function fallbacksOf(environment: Environment, receiver: string): FallbackDefinition[] {
  const all = environment.lookupChainOf(receiver).flatMap((owner) => environment.traitsOf(owner, "fallback"));
  if (all.length === 0) return all;
  const own = environment.moduleOf(receiver)?.flavor === "module" ? environment.ancestorsOf(receiver) : [];
  return all.filter(({ isSelfType, owner }) => !isSelfType || own.includes(owner));
}

/** Whether only tests define the class. */
export function isOfTests(environment: Environment, name: string): boolean {
  return environment.traitsOf(plainName(name), "module").every(isInTests);
}

const isInTests = ({ place }: { readonly place: Place | null }): boolean => !!place && isTestCode(place.file);

/** Why a subclass or includer may answer to anything. The program never meets the subclasses that its tests make. */
export const opennessBelow: Query<string | null> = ({ environment }, receiver) => {
  const counts = (heir: string): boolean =>
    !isOfTests(environment, heir) ||
    isOfTests(environment, receiver) ||
    environment.moduleOf(receiver)?.flavor === "module";
  for (const heir of environment.descendantsOf(receiver)) {
    const forwards = (): string | null =>
      fallbacksOf(environment, heir).length > 0 ? `\`${heir}\` forwards the calls that it lacks` : null;
    const reason = environment.opennessOf(heir)?.reason ?? forwards();
    if (reason && counts(heir)) return reason;
  }
  return null;
};

/** The signature that a call of this name has on any receiver. */
export const conventionOf: Query<Signature | null> = (program, name) => {
  const isOwn = program.environment.ownersOf(name).length > 0;
  const callee =
    ownCalleeOf(program, "Rubythroat::Protocols", name) ??
    (isOwn ? null : ownCalleeOf(program, "Rubythroat::Conventions", name));
  return callee?.overloads[0] ?? null;
};

/**
 * As with `def object.name`, or `Class.new(parent) { def name }`. Such owners have names in parentheses. Another
 * file counts only for a name that no known class has.
 */
export const isGivenToUnknownClass: Query<boolean> = ({ environment }, file, name) => {
  const owners = environment.ownersOf(name);
  const isHere = (each: Definition): boolean =>
    (each.kind === "method" || each.kind === "signature") && each.name === name && each.owner.includes("(");
  const isUnknown = (owner: string): boolean => plainName(owner) === UNKNOWN_MODULE;
  return (
    (owners.some((owner) => owner.includes("(")) && environment.definitionsIn(file).some(isHere)) ||
    (owners.length > 0 && owners.every(isUnknown) && environment.library.ownersOf(name).length === 0)
  );
};

export const mannerAt: Query<Manner | null> = (program: Program, file, body) => {
  const found = program.bodyAt({ file, body });
  return found && mannerOf(found.body);
};

const ITERATING = ["Array", "Hash", "Integer", "String", "IO", "^IO", "^Dir", "Thread::Mutex", "Enumerator"];
const OF_ANY_OBJECT = new Set(["tap", "then", "yield_self", "loop", "catch"]);

/** Whether core's methods of this name run their block at once, on the caller's `self`. Others follow suit. */
export const isIterator: Query<boolean> = ({ environment }, name) => {
  if (/^each_|_each$/.test(name) || OF_ANY_OBJECT.has(name)) return true;
  const common = environment.ancestorsOf("Class");
  return ITERATING.some((owner) => {
    const method = environment.findMethod(owner, name);
    const isOwn = method && name !== "new" && !common.includes(method.owner);
    return isOwn && method.signatures.some(({ signature: { block } }) => block && !block.signature.self);
  });
};

const described = new WeakMap<Method, { readonly revision: number; readonly callee: Callee }>();

const isExpression = ({ kind }: Implementation): boolean => kind === "expression";

function describe(environment: Environment, method: Method, chain: readonly string[]): Callee {
  let known = described.get(method);
  const revision = environment.revisionFor(method.implementations.some(isExpression) ? ROSTER : null);
  if (known?.revision !== revision) {
    known = { revision, callee: calleeFrom(environment, method) };
    described.set(method, known);
  }
  return isShadowed(environment, method, chain) ? { ...known.callee, shadowed: true } : known.callee;
}

function isShadowed(environment: Environment, method: Method, chain: readonly string[]): boolean {
  const [receiver = method.owner] = chain;
  if (receiver === method.owner) return false;
  const isModule = environment.moduleOf(receiver)?.flavor === "module";
  if (isModule && !environment.ancestorsOf(receiver).includes(method.owner)) return true;
  const open = environment.opennessOf(receiver);
  return open !== null && chain.indexOf(open.owner) < chain.indexOf(method.owner);
}

function calleeFrom(environment: Environment, method: Method): Callee {
  const { owner, name, home, visibility, signatures, implementations } = method;
  const resolver = new TypeResolver(environment);
  const [first] = signatures;
  const shapes = [...new Set(implementations.map(shapeOf))];
  const isStub = owner !== "Object" && isPatchedInByTests(environment, method);
  const isTooMany = implementations.length > MAX_IMPLEMENTATIONS;
  const sources = isTooMany ? [] : implementations.map((each) => sourceOf(environment, home, each));
  return {
    owner,
    name,
    home,
    visibility,
    authority: first?.authority ?? null,
    excludesNil: first?.excludesNil ?? false,
    trusted: signatures.some((each) => each.trusted),
    overloads: first ? [...new Set(signatures.map((each) => resolver.signature(each.signature, each)))] : shapes,
    sources: isStub || isTooMany ? [...sources, UNKNOWN_SOURCE] : sources,
    bundled: method.definitions.every(({ place }) => place === null || isGemFile(place.file)),
    shadowed: isStub || replacesItsMaker(method),
  };
}

const UNKNOWN_SOURCE: Source = { kind: "unknown" };

/** A macro may leave a reader of its own name behind, and the call that ran it is for the macro. */
const replacesItsMaker = ({ name, definitions }: Method): boolean =>
  definitions.some(({ maker }) => maker === `\`${name}\`` || maker.startsWith(`\`${name} `));

/** Whether only tests define the method, in a class that exists without them. */
function isPatchedInByTests(environment: Environment, { owner, definitions }: Method): boolean {
  return definitions.every(isInTests) && !isOfTests(environment, owner);
}

const ANY_BLOCK = { signature: signature([{ kind: "rest", name: "", type: DYN }], DYN), optional: true };

const shapeOf = (implementation: Implementation): Signature =>
  signature(untypedParameters(parametersTakenBy(implementation)), DYN, ANY_BLOCK);

/** Null takes anything. */
export function untypedParameters(parameters: readonly ParameterShape[] | null): ParameterType[] {
  const typed: ParameterType[] = [];
  for (const { kind, name } of parameters ?? [{ kind: "rest", name: "" }]) {
    if (kind !== "block" && kind !== "noKeywords") typed.push({ kind, name, type: DYN });
  }
  return typed;
}

function sourceOf(environment: Environment, home: MethodName, implementation: Implementation): Source {
  switch (implementation.kind) {
    case "code": {
      const unit = unitOfMethod({
        kind: "method",
        ...home,
        implementation,
        visibility: "public",
        place: null,
        maker: "",
      });
      return unit ? { kind: "unit", unit } : { kind: "unknown" };
    }
    case "expression": {
      const { file, body, site } = implementation.place;
      const [whole] = rolesOf(environment, { file, body }).whole;
      return {
        kind: "expression",
        unit: makeUnit({ ...(whole as Unit), expression: site }),
        element: implementation.element,
      };
    }
    case "reader":
    case "writer":
    case "forward":
      return implementation;
    default:
      return { kind: "unknown" };
  }
}
