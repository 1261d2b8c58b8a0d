// Core methods whose result no signature can give: reflection, and indexing by a literal.

import { NO_SITE } from "../../ril/instructions.ts";
import { attachedClassOf, classOf } from "../../types/classes.ts";
import { armsOf, BOOL, dyn, NIL, orNil, union } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import { classObjectOf } from "../../types/operators.ts";
import type { RecordType, TupleType, Type } from "../../types/type.ts";
import { joinAll, widenLiterals } from "../../types/widen.ts";
import { isVariableName } from "../body-traits.ts";
import { valueOfConstant } from "../constants.ts";
import type { Check } from "../context.ts";
import { ATTRIBUTES, isMigration } from "../migrations.ts";
import { lexicalConstant } from "../queries/constants.ts";
import { orUnknown } from "../values.ts";
import { variableOf } from "../variables.ts";
import type { Hit } from "./dispatch.ts";
import { constantsGiven, variablesGiven } from "./reflection.ts";
import type { Request } from "./request.ts";

/** A result more exact than the signature's, or null. */
export function refineResult(check: Check, request: Request, { callee, receiver }: Hit): Type | null {
  if (!callee.bundled) {
    const isColumn = callee.owner.endsWith(ATTRIBUTES) && isMigration(check.setting.unit.code.file);
    return isColumn ? dyn("a migration was written for an earlier schema") : null;
  }
  switch (request.name) {
    case "class": {
      const name = classOf(receiver)?.name;
      const isExact = name && name !== "Object" && name !== "MainObject" && !check.classes.isModule(name);
      return isExact ? classObjectOf(receiver) : dyn("the class is not known");
    }
    case "extend":
      return dyn("the object is extended");
    case "instance_variable_get": {
      const holder = classOf(receiver)?.name;
      const names = holder ? variablesGiven(check, request, holder) : null;
      if (!names?.every(isVariableName)) return null;
      const type = joinAll(names.map((name) => variableOf(check, receiver, name, NO_SITE).type));
      return union(armsOf(type).map((arm) => (arm.kind === "nil" ? NIL : arm)));
    }
    case "const_get": {
      const scope = attachedClassOf(receiver);
      const names = scope && constantsGiven(check, request, scope);
      if (!scope || !names) return null;
      const typeOf = (name: string): Type => {
        const answer = check.world.ask(lexicalConstant, scope, name);
        return answer ? valueOfConstant(check, answer, name, NO_SITE).type : dyn(`\`${name}\` was not found`);
      };
      return joinAll(names.map(typeOf));
    }
    default:
      if (receiver.kind === "tuple") return partOfTuple(request, receiver);
      return receiver.kind === "record" ? partOfRecord(request, receiver) : partOfOptions(request, receiver);
  }
}

/** Nil in a literal collection marks a place that is filled in later. */
const orFilledIn = (type: Type): Type => (type === NIL ? orUnknown(type, "other values may be put in") : type);

function partOfTuple({ name, args, block }: Request, { elements }: TupleType): Type | null {
  const [key, ...others] = args.positional.map((given) => given.value.type);
  if (others.length > 0 || args.spread.length > 0 || block) return null;
  const isIndexed =
    (name === "[]" || name === "at" || name === "fetch") && key?.kind === "literal" && key.name === "Integer";
  const index = isIndexed ? Number(key.value) : key ? null : name === "first" ? 0 : name === "last" ? -1 : null;
  return index === null ? null : orFilledIn(elements.at(index) ?? NIL);
}

/** In a Hash of mixed values the key decides the class, and which keys it has is no longer known. */
function partOfOptions({ name }: Request, hash: Type): Type | null {
  const values = name === "[]" && hash.kind === "nominal" && hash.name === "Hash" && !hash.written && hash.args[1];
  const isMixed =
    values && values.kind === "union" && !values.written && armsOf(widenLiterals(withoutNil(values))).length > 1;
  return isMixed && withoutNil(values) !== BOOL ? orNil(orUnknown(values, "its values differ from key to key")) : null;
}

function partOfRecord({ name, args, block }: Request, { fields, rest, written }: RecordType): Type | null {
  const [key, ...others] = args.positional.map((given) => given.value.type);
  if ((name !== "[]" && name !== "fetch" && name !== "delete") || others.length > 0 || block) return null;
  if (key?.kind !== "literal") return null;
  const field = fields.find((each) => each.name === key);
  if (!field) return rest ? orNil(rest) : dyn("the Hash did not start with this key");
  const type = written ? field.type : orFilledIn(field.type);
  return field.optional && name !== "fetch" ? orNil(type) : type;
}
