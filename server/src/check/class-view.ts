// Answers what the type relations ask of classes, through the world, so that each answer is recorded.

import { argumentsAs, type Classes, classOf } from "../types/classes.ts";
import { DYN } from "../types/construct.ts";
import { instantiate } from "../types/operators.ts";
import { mapSignature } from "../types/transform.ts";
import type { Signature, Type } from "../types/type.ts";
import { argumentsFor, factsOfClass, inherits } from "./queries/classes.ts";
import { alternativesOf, calleeOf, missOf } from "./queries/methods.ts";
import type { World } from "./world.ts";

export function classesIn(world: World): Classes {
  const classes: Classes = {
    inherits: (name, ancestor) => name === ancestor || world.ask(inherits, name, ancestor),
    isModule: (name) => world.ask(factsOfClass, name).isModule,
    isOpen: (name) => world.ask(factsOfClass, name).isOpen,
    parametersOf: (name) => world.ask(factsOfClass, name).parameters,
    argumentsFor: (name, ancestor) => world.ask(argumentsFor, name, ancestor),
    signaturesOf(receiver, method): readonly Signature[] | null {
      if (receiver.kind === "structural") {
        const listed = receiver.methods.filter((each) => each.name === method);
        if (listed.length > 0) return listed.map((each) => each.signature);
      }
      const name = classOf(receiver)?.name ?? "Object";
      const callee = world.ask(calleeOf, name, method);
      if (callee) {
        const bound = classVariablesOf(classes, receiver, callee.home.owner);
        return callee.overloads.map((each) => mapSignature(each, (type) => seenFrom(classes, receiver, bound, type)));
      }
      const { fallbacks, handler, openness } = world.ask(missOf, name);
      const mayAnswer = fallbacks.length > 0 || handler || openness || classes.isModule(name);
      return mayAnswer || world.ask(alternativesOf, name, method).callees.length > 0 ? [] : null;
    },
  };
  return classes;
}

const NO_VARIABLES: ReadonlyMap<string, Type> = new Map();

/** What the type parameters of `owner` are for this receiver. */
export function classVariablesOf(classes: Classes, receiver: Type, owner: string): ReadonlyMap<string, Type> {
  const parameters = classes.parametersOf(owner);
  if (parameters.length === 0) return NO_VARIABLES;
  const type = classOf(receiver);
  const given = type ? argumentsAs(classes, type, owner) : [];
  return new Map(parameters.map(({ name }, index) => [name, given[index] ?? DYN]));
}

/** A type from a declaration, for one receiver. Variables that are not bound become unknown. */
export function seenFrom(classes: Classes, self: Type, bound: ReadonlyMap<string, Type>, type: Type): Type {
  return instantiate(type, { classes, self, typeOf: (name) => bound.get(name) ?? DYN, resultOf: () => DYN });
}
