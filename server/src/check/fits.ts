// Whether a value may go where a type is wanted, by the rules for what the user wrote and what was inferred.

import { armsOf, BOT, NIL } from "../types/construct.ts";
import { hasDyn, keepArms, withoutNil } from "../types/filter.ts";
import { isSubtype, type Rules } from "../types/subtype.ts";
import type { Type } from "../types/type.ts";
import type { Check } from "./context.ts";
import type { Value } from "./findings.ts";
import { authorityOf } from "./values.ts";

export function rulesFor(check: Check, values: Rules["values"], excludesNil: boolean): Rules {
  return { values, nilFitsClasses: !excludesNil, strictNil: check.world.strict };
}

/** What the user wrote is taken at its word. What was inferred may be wider than the truth. */
export function valuesRuleFor(value: Value): Rules["values"] {
  return authorityOf(value) === "written" ? "every" : "some";
}

/** Whether one failing arm of the union is enough for a report. */
export function isCheckedArmByArm(check: Check, type: Type): boolean {
  return !hasDyn(type) && (check.isAnnotated || (type.kind === "union" && type.written));
}

/** The arms that count: a nil that nobody wrote does so only under `strict`, or alone. */
export function armsToCheck(check: Check, { type, origin }: Value): readonly Type[] {
  if (type === NIL) return origin?.kind === "narrowing" ? [] : [type];
  return check.world.strict ? armsOf(type) : armsOf(type).filter((arm) => arm !== NIL);
}

export function fits(check: Check, value: Value, expected: Type, excludesNil: boolean): boolean {
  const { classes } = check;
  if (isSubtype(classes, value.type, expected, rulesFor(check, "every", excludesNil))) return true;
  const rules = rulesFor(check, valuesRuleFor(value), excludesNil);
  const arms = armsToCheck(check, value);
  const fitting = arms.filter((arm) => isSubtype(classes, arm, expected, rules));
  return fitting.length === arms.length || (fitting.length > 0 && !isCheckedArmByArm(check, value.type));
}

/** What a variable of a declared type holds just after `assigned` was put in it. */
export function narrowedToAssigned(check: Check, declared: Type, assigned: Type): Type {
  if (declared.kind === "dyn" || declared.kind === "any") return declared;
  if (hasDyn(assigned)) return withoutNil(declared) === BOT ? declared : withoutNil(declared);
  const rules = rulesFor(check, "some", true);
  const arms = armsOf(assigned).filter((arm) => arm !== NIL || assigned === NIL);
  const kept = keepArms(declared, (wanted) => arms.some((arm) => isSubtype(check.classes, arm, wanted, rules)));
  return kept === BOT ? declared : kept;
}
