// How messages name types, methods and declarations.

import type { Environment, MethodName } from "../../environment/environment.ts";
import { MAX_SHOWN_OVERLOADS } from "../../limits.ts";
import { printSignature, printType } from "../../types/print.ts";
import { attachedTo, isSingleton, plainName, singletonOf, type Type } from "../../types/type.ts";
import type { Note } from "./rule.ts";

export const quotedType = (type: Type): string => `\`${printType(type)}\``;

export const capitalized = (phrase: string): string => phrase.charAt(0).toUpperCase() + phrase.slice(1);

const isAnonymous = (name: string): boolean => plainName(name).startsWith("(");

/** A name that the user's program does not have, and that would mean nothing to them. */
const isMadeUp = (name: string): boolean => isAnonymous(name) || plainName(name).startsWith("Rubythroat::");

/** What has or lacks a method, in a programmer's words: `String` for a literal, and the class `Talk` for `${Talk}`. */
export function receiverPhrase(type: Type, environment: Environment): string {
  if (type.kind === "literal") return `\`${type.name}\``;
  if (type.kind === "tuple" || type.kind === "record") return type.kind === "tuple" ? "`Array`" : "`Hash`";
  if (type.kind !== "nominal") return quotedType(type);
  const template = /^View\((.*)\)$/.exec(type.name)?.[1];
  if (template) return `the view \`${template}\``;
  if (isMadeUp(type.name)) return isSingleton(type.name) && isAnonymous(type.name) ? "this class" : "this object";
  if (!isSingleton(type.name) || isSingleton(attachedTo(type.name))) return quotedType(type);
  const name = attachedTo(type.name);
  return `the ${environment.moduleOf(name)?.flavor === "class" ? "class" : "module"} \`${name}\``;
}

/** `Talk#title` or `Talk.find`. */
export function methodLabel({ owner, name }: MethodName): string {
  return isSingleton(owner) ? `${plainName(owner)}.${name}` : `${owner}#${name}`;
}

export const quotedMethod = (method: MethodName): string =>
  `\`${isMadeUp(method.owner) ? method.name : methodLabel(method)}\``;

/** The method as a call that is `written` so names it: `Talk.new` and not `Talk#initialize`. */
export function quotedCall(method: MethodName, written: string): string {
  const isNew = written === "new" && method.name === "initialize";
  return quotedMethod(isNew ? { owner: singletonOf(method.owner), name: written } : method);
}

/** Each signature of the method, or else where it is defined. */
export function declarationNotes(method: MethodName, environment: Environment): Note[] {
  const found = environment.findMethod(method.owner, method.name);
  if (!found) return [];
  if (found.signatures.length === 0) return definitionNotes(method, environment);
  const notes = found.signatures.slice(0, MAX_SHOWN_OVERLOADS).map(({ signature, place }, index) => ({
    message: `\`${method.name}\` is ${index > 0 ? "also " : ""}declared \`${printSignature(signature)}\``,
    place,
  }));
  if (notes.length === found.signatures.length) return notes;
  return [...notes, { message: `\`rubythroat query '${methodLabel(method)}'\` lists all its signatures`, place: null }];
}

export function definitionNotes(method: MethodName, environment: Environment): Note[] {
  const definition = environment.findMethod(method.owner, method.name)?.definitions.find(({ place }) => place);
  if (!definition) return [];
  const how = definition.maker ? madeBy(definition.maker) : "is defined here";
  return [{ message: `\`${method.name}\` ${how}`, place: definition.place }];
}

/** A maker is a quoted macro call, or a noun such as "a text column of `jobs`". */
export const madeBy = (maker: string): string => (maker.startsWith("`") ? `comes from ${maker}` : `is ${maker}`);
