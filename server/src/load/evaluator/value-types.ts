// The type of a load-time value, for the locals that a generated method captures and for `const_set`.

import { MAX_TYPE_DEPTH } from "../../limits.ts";
import * as types from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import { classOf, elementsOf, HOLE, type Value } from "./values.ts";

const NOT_KNOWN = types.dyn("its value is computed while the program loads");

export function typeOfValue(value: Value, depth = 0): Type {
  if (depth > MAX_TYPE_DEPTH) return NOT_KNOWN;
  switch (value.kind) {
    case "symbol":
      return value.text.includes(HOLE) ? types.SYMBOL : types.symbol(value.text);
    case "true":
    case "false":
      return types.BOOL;
    case "module":
      return types.classObject(value.name);
    case "list": {
      // It may be filled later, so only the kind of its elements is kept, and none for an empty one.
      const elements = elementsOf(value).map((each) =>
        each.kind === "symbol" ? types.SYMBOL : typeOfValue(each, depth + 1),
      );
      return types.arrayOf(elements.length > 0 ? types.union(elements) : NOT_KNOWN);
    }
    case "dictionary":
      return types.hashOf(NOT_KNOWN, NOT_KNOWN);
    case "range":
      return types.nominal("Range", [NOT_KNOWN]);
    case "choice":
      return types.union(value.options.map((each) => typeOfValue(each, depth + 1)));
    // A nil is an option that was left out; the method's body is written for the calls that give it, too.
    case "nil":
    case "unknown":
    case "place":
    case "instance":
      return NOT_KNOWN;
    default:
      return types.nominal(classOf(value) ?? "Object");
  }
}
