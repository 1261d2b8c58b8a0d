// Rebuilds a type from its parts.

import * as make from "./construct.ts";
import type { Signature, Type } from "./type.ts";

type Change = (part: Type) => Type;

/** Null where nothing changes, which spares spelling a key and looking it up. */
function changed(parts: readonly Type[], change: Change): Type[] | null {
  let copy: Type[] | null = null;
  for (let index = 0; index < parts.length; index++) {
    const part = change(parts[index] as Type);
    if (part === parts[index]) continue;
    copy ??= parts.slice();
    copy[index] = part;
  }
  return copy;
}

function retyped<Slot extends { readonly type: Type }>(slots: readonly Slot[], change: Change): readonly Slot[] {
  let copy: Slot[] | null = null;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index] as Slot;
    const type = change(slot.type);
    if (type === slot.type) continue;
    copy ??= slots.slice();
    copy[index] = { ...slot, type };
  }
  return copy ?? slots;
}

/** Applies `change` to each direct part. */
export function mapParts(type: Type, change: Change): Type {
  switch (type.kind) {
    case "dyn":
    case "any":
    case "bot":
    case "self":
    case "nil":
    case "literal":
    case "variable":
      return type;
    case "nominal": {
      const args = changed(type.args, change);
      return args ? make.nominal(type.name, args, type.written) : type;
    }
    case "named": {
      const args = changed(type.args, change);
      return args ? make.named(type.name, args) : type;
    }
    case "union": {
      const arms = changed(type.arms, change);
      return arms ? make.union(arms, type.written) : type;
    }
    case "intersection":
      return make.intersection(type.parts.map((part) => change(part)));
    case "tuple": {
      const elements = changed(type.elements, change);
      return elements ? make.tuple(elements, type.written) : type;
    }
    case "record": {
      const fields = retyped(type.fields, change);
      const rest = type.rest && change(type.rest);
      return fields === type.fields && rest === type.rest ? type : make.record(fields, rest, type.written);
    }
    case "structural":
      return make.structural(type.methods.map((it) => ({ ...it, signature: mapSignature(it.signature, change) })));
    case "proc": {
      const signature = mapSignature(type.signature, change);
      return signature === type.signature ? type : make.proc(signature);
    }
    case "operator": {
      const operands = changed(type.operands, change);
      return operands ? make.operator(type.operator, ...operands) : type;
    }
  }
}

export function mapSignature(signature: Signature, change: Change): Signature {
  const parameters = retyped(signature.parameters, change);
  const result = change(signature.result);
  const inner = signature.block && mapSignature(signature.block.signature, change);
  const block =
    inner && inner !== signature.block.signature ? { ...signature.block, signature: inner } : signature.block;
  const self = signature.self && change(signature.self);
  const isSame = parameters === signature.parameters && result === signature.result && block === signature.block;
  return isSame && self === signature.self ? signature : make.signature(parameters, result, block, self);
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

const hasClosedParts = make.byType(
  (type) => !mentions(type, ({ kind }) => kind === "variable" || kind === "self" || kind === "operator"),
);

/** Whether substitution and evaluation leave the type as it is. */
export const isClosed = (type: Type): boolean => make.isAtom(type) || hasClosedParts(type);

/** Replaces the variables that `typeOf` knows, all at once. */
export function substitute(type: Type, typeOf: (name: string) => Type | undefined): Type {
  if (isClosed(type)) return type;
  return type.kind === "variable" ? (typeOf(type.name) ?? type) : mapParts(type, (part) => substitute(part, typeOf));
}
