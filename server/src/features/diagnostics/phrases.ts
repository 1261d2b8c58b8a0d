// How messages name types, methods and declarations.

import type { Environment, MethodName } from "../../environment/environment.ts";
import { printSignature, printType } from "../../types/print.ts";
import { attachedTo, isSingleton, type Type } from "../../types/type.ts";
import type { Note } from "./rule.ts";

export const quotedType = (type: Type): string => `\`${printType(type)}\``;

/** `Talk#title` or `Talk.find`. */
export function methodLabel({ owner, name }: MethodName): string {
  return isSingleton(owner) ? `${attachedTo(owner).replace(/^\^+/, "")}.${name}` : `${owner}#${name}`;
}

export const quotedMethod = (method: MethodName): string => `\`${methodLabel(method)}\``;

/** Each signature of the method, or else where it is defined. */
export function declarationNotes(method: MethodName, environment: Environment): Note[] {
  const found = environment.findMethod(method.owner, method.name);
  if (!found) return [];
  if (found.signatures.length > 0) {
    return found.signatures.map(({ signature, place }) => ({
      message: `\`${method.name}\` is declared \`${printSignature(signature)}\``,
      place,
    }));
  }
  return definitionNotes(method, environment);
}

export function definitionNotes(method: MethodName, environment: Environment): Note[] {
  const definition = environment.findMethod(method.owner, method.name)?.definitions.find(({ place }) => place);
  if (!definition) return [];
  const how = definition.maker ? madeBy(definition.maker) : "is defined here";
  return [{ message: `\`${method.name}\` ${how}`, place: definition.place }];
}

/** A maker is a quoted macro call, or a noun such as "a text column of `jobs`". */
export const madeBy = (maker: string): string => (maker.startsWith("`") ? `comes from ${maker}` : `is ${maker}`);
