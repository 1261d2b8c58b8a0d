// Rebuilds a type from its parts.

import * as make from "./construct.ts";
import type { Signature, Type } from "./type.ts";

/** Applies `change` to each direct part. */
export function mapParts(type: Type, change: (part: Type) => Type): Type {
  const each = (parts: readonly Type[]): Type[] => parts.map((part) => change(part));
  switch (type.kind) {
    case "dyn":
    case "any":
    case "bot":
    case "self":
    case "nil":
    case "literal":
    case "variable":
      return type;
    case "nominal":
      return type.args.length === 0 ? type : make.nominal(type.name, each(type.args), type.written);
    case "named":
      return make.named(type.name, each(type.args));
    case "union":
      return make.union(each(type.arms), type.written);
    case "intersection":
      return make.intersection(each(type.parts));
    case "tuple":
      return make.tuple(each(type.elements), type.written);
    case "record": {
      const fields = type.fields.map((field) => ({ ...field, type: change(field.type) }));
      return make.record(fields, type.rest && change(type.rest), type.written);
    }
    case "structural":
      return make.structural(type.methods.map((it) => ({ ...it, signature: mapSignature(it.signature, change) })));
    case "proc":
      return make.proc(mapSignature(type.signature, change));
    case "operator":
      return make.operator(type.operator, ...each(type.operands));
  }
}

export function mapSignature(signature: Signature, change: (part: Type) => Type): Signature {
  const { parameters, result, block, self } = signature;
  return make.signature(
    parameters.map((parameter) => ({ ...parameter, type: change(parameter.type) })),
    change(result),
    block && { ...block, signature: mapSignature(block.signature, change) },
    self && change(self),
  );
}

/** Whether the type or any part of it, at any depth, passes the test. */
export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  let found = test(type);
  if (!found) {
    mapParts(type, (part) => {
      found ||= mentions(part, test);
      return part;
    });
  }
  return found;
}

const closed = new WeakMap<Type, boolean>();

/** Whether substitution and evaluation leave the type as it is. */
export function isClosed(type: Type): boolean {
  let known = closed.get(type);
  if (known === undefined) {
    known = !mentions(type, ({ kind }) => kind === "variable" || kind === "self" || kind === "operator");
    closed.set(type, known);
  }
  return known;
}

/** Replaces the variables that `typeOf` knows, all at once. */
export function substitute(type: Type, typeOf: (name: string) => Type | undefined): Type {
  if (isClosed(type)) return type;
  return type.kind === "variable" ? (typeOf(type.name) ?? type) : mapParts(type, (part) => substitute(part, typeOf));
}
