// Questions about constants.

import type { Authority } from "../../environment/definitions.ts";
import type { Constant, Environment } from "../../environment/environment.ts";
import { TypeResolver } from "../../environment/resolve-types.ts";
import { classObject, dyn } from "../../types/construct.ts";
import { singletonOf, type Type } from "../../types/type.ts";
import type { Unit } from "../derivation.ts";
import { isMigration } from "../migrations.ts";
import { isScript } from "../scripts.ts";
import { nestingFrom, rolesOf } from "../units.ts";
import type { Query } from "../world.ts";
import { isSlip, notFound } from "./names.ts";

export interface ConstantAnswer {
  readonly owner: string;
  readonly module: string | null;
  /** The types that are known outright. */
  readonly types: readonly Type[];
  /** The bodies whose writes give the rest. */
  readonly writers: readonly Unit[];
  readonly authority: Authority | null;
  /** The scripts in which the name of this module means something else. */
  readonly rivals?: readonly string[];
  /** Whether only migrations define this class, as a stand-in for one that is gone or is a gem's. */
  readonly isStandIn?: boolean;
  /** Whether only scripts define this class, at the top level, where it could be taken for another. */
  readonly isOfScripts?: boolean;
}

const LOADED_TOGETHER = /(?:^|\/)(?:app|lib|config)\//;

/** A script apart from the program may use a name of the program's for something of its own. */
function isScriptBeside(environment: Environment, module: string, file: string): boolean {
  const isInProgram = environment
    .traitsOf(module, "module")
    .some(({ place }) => LOADED_TOGETHER.test(place?.file ?? ""));
  return isInProgram && file !== "" && !LOADED_TOGETHER.test(file);
}

export const lexicalConstant: Query<ConstantAnswer | null> = ({ environment }, key, name) => {
  const nesting = nestingFrom(key);
  const nearest = environment.resolveConstant(nesting, name);
  const depth = nearest && !isProjects(environment, nearest) ? nesting.indexOf(nearest.owner) : -1;
  // A project's own copy of a library may be older than the one described, and keep the constant further out.
  const outer = depth < 0 ? null : environment.resolveConstant(nesting.slice(depth + 1), name);
  return describe(environment, outer && isProjects(environment, outer) ? outer : nearest);
};

function isProjects(environment: Environment, { module, assignments }: Constant): boolean {
  return [...assignments, ...(module ? environment.traitsOf(module, "module") : [])].some(({ place }) => place);
}

export const scopedConstant: Query<ConstantAnswer | null> = ({ environment }, scope, name) =>
  describe(environment, environment.findConstant(scope, name));

/** For a constant that is missing from these scopes. `possible`: one of them may have it all the same. */
export const standingOfConstant: Query<"possible" | "slip" | "unheard"> = ({ environment }, scopes, name) => {
  const owners = nestingFrom(scopes);
  const chain = [...new Set(owners.flatMap((owner) => environment.ancestorsOf(owner)))];
  const makesConstants = (owner: string): boolean =>
    environment.findMethod(singletonOf(owner), "const_missing")?.definitions.some(({ place }) => place) ?? false;
  if (owners.some(makesConstants)) return "possible";
  if (
    owners.some(
      (owner) => environment.descendantsOf(owner).length > 0 && owner !== "Object" && isBelow(environment, owner, name),
    )
  ) {
    return "possible";
  }
  if (chain.some((owner) => environment.constantNamesOf(owner).some((meant) => isSlip(name, meant)))) return "slip";
  // `Cart::Items` for `Cart::Item`, or `RATE` for `RATES`. A bare `Job` beside `Jobs` may well be a gem's.
  const isInner = !owners.includes("Object") || name === name.toUpperCase();
  const otherNumber = /s$/i.test(name) ? name.slice(0, -1) : name + (name === name.toUpperCase() ? "S" : "s");
  const hasOtherNumber = (owner: string): boolean => {
    const constant =
      owner !== "Object" && !environment.opennessOf(owner) && environment.ownConstant(owner, otherNumber);
    return !!constant && environment.moduleOf(owner)?.flavor === "class" && isProjects(environment, constant);
  };
  if (isInner && owners.some(hasOtherNumber)) return "slip";
  return owners.some((owner) => environment.opennessOf(owner)) ? "possible" : "unheard";
};

/** `self.class::NAME` and `self::NAME` find the constants of subclasses. */
function isBelow(environment: Environment, owner: string, name: string): boolean {
  return environment.descendantsOf(owner).some((heir) => environment.findConstant(heir, name));
}

function describe(environment: Environment, constant: Constant | null): ConstantAnswer | null {
  if (!constant) return null;
  const { owner, module, declared, assignments } = constant;
  const known = (type: Type, authority: Authority | null = null): ConstantAnswer => ({
    owner,
    module,
    types: [type],
    writers: [],
    authority,
  });
  if (module) {
    const isKnown = (environment.moduleOf(module)?.flavor ?? "namespace") !== "namespace";
    const rivals = assignments.filter((each) => each.module !== module).map(({ place }) => place?.file ?? "");
    const isAmbiguous = rivals.some((file) => !isScriptBeside(environment, module, file));
    const isOnlyIn = (isOfKind: (path: string) => boolean): boolean =>
      environment.traitsOf(module, "module").every(({ place }) => place && isOfKind(place.file));
    const [isStandIn, isOfScripts] = [isOnlyIn(isMigration), owner === "Object" && isOnlyIn(isScript)];
    return {
      ...known(isKnown && !isAmbiguous ? classObject(module) : notFound(module)),
      rivals,
      isStandIn,
      isOfScripts,
    };
  }
  const resolver = new TypeResolver(environment);
  const isAssignedInProject = assignments.some((each) => each.place !== null);
  if (declared && (declared.authority !== "library" || !isAssignedInProject)) {
    return known(resolver.type(declared.type, declared), declared.authority);
  }
  const types = assignments
    .filter((each) => !each.assignedIn && (each.place !== null || !isAssignedInProject))
    .map(({ type }) => resolver.type(type ?? dyn("its value is not known"), { nesting: [], authority: "library" }));
  const writers = assignments.flatMap((each) => (each.assignedIn ? rolesOf(environment, each.assignedIn).whole : []));
  return {
    owner,
    module,
    types,
    writers: [...new Map(writers.map((unit) => [unit.key, unit])).values()],
    authority: null,
  };
}
