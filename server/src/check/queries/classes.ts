// Questions about classes and their type parameters.

import type { Unseen } from "../../environment/definitions.ts";
import type { Environment } from "../../environment/environment.ts";
import { TypeResolver } from "../../environment/resolve-types.ts";
import type { TypeParameter } from "../../types/classes.ts";
import { DYN, variable } from "../../types/construct.ts";
import { substitute } from "../../types/transform.ts";
import type { Type } from "../../types/type.ts";
import type { Query } from "../world.ts";

export const inherits: Query<boolean> = ({ environment }, name, ancestor) =>
  environment.lookupChainOf(name).includes(ancestor);

export const hasUnknownParent: Query<boolean> = ({ environment }, name) =>
  unseenIn(environment, name).some(({ kind }) => kind === "superclass");

/** What the class and its ancestors use, whose source is out of sight. */
export const unseenIn = (environment: Environment, name: string): Unseen[] =>
  environment
    .ancestorsOf(name)
    .flatMap((owner) => environment.traitsOf(owner, "open").flatMap(({ unseen }) => unseen ?? []));

export interface ClassFacts {
  readonly isModule: boolean;
  readonly isOpen: boolean;
  readonly bundled: boolean;
  readonly parameters: readonly TypeParameter[];
}

export const factsOfClass: Query<ClassFacts> = ({ environment }, name) => {
  const info = environment.moduleOf(name);
  return {
    isModule: info !== null && info.flavor !== "class",
    isOpen: environment.opennessOf(name) !== null,
    bundled: info?.bundled ?? false,
    parameters: parametersOf(environment, name),
  };
};

export const argumentsFor: Query<readonly Type[]> = ({ environment }, name, ancestor) =>
  inherited(environment, environment.ancestorsOf(name), name, ancestor);

function parametersOf(environment: Environment, name: string): readonly TypeParameter[] {
  return environment.traitsOf(name, "typeParameters").at(-1)?.parameters ?? [];
}

function inherited(environment: Environment, chain: readonly string[], name: string, ancestor: string): Type[] {
  const wanted = parametersOf(environment, ancestor);
  if (wanted.length === 0) return [];
  for (const between of chain.slice(0, Math.max(0, chain.indexOf(ancestor)))) {
    const given = environment.traitsOf(between, "typeArguments").findLast((each) => each.name === ancestor);
    if (!given) continue;
    const resolver = new TypeResolver(environment);
    const outer = parametersOf(environment, between);
    const values = inherited(environment, chain, name, between);
    const typeOf = (each: string): Type => values[outer.findIndex((parameter) => parameter.name === each)] ?? DYN;
    return wanted.map((_, index) => substitute(resolver.type(given.args[index] ?? DYN, given), typeOf));
  }
  const own = parametersOf(environment, name);
  return wanted.map((each) => (own.some((parameter) => parameter.name === each.name) ? variable(each.name) : DYN));
}
