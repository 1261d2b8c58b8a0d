// Casts and declarations inside a body, whatever notation they were written in.

import type { Stated } from "../annotations/assertions.ts";
import type { Assign, Call, Operand, Site } from "../ril/instructions.ts";
import { classOf } from "../types/classes.ts";
import { BOT, nominal } from "../types/construct.ts";
import { hasDyn, withoutNil } from "../types/filter.ts";
import { printType } from "../types/print.ts";
import type { Type } from "../types/type.ts";
import type { Check } from "./context.ts";
import { ownType } from "./contracts.ts";
import type { Value } from "./findings.ts";
import { fits, narrowedToAssigned } from "./fits.ts";
import { NO_VALUE, narrowed } from "./values.ts";

function resolve(check: Check, stated: Stated): Type {
  const { unit, world, classes } = check.setting;
  const type = world.resolve(stated.type, { nesting: unit.nesting ?? [], authority: stated.authority });
  return ownType(classes, check.self.type, unit.method?.owner ?? unit.self, type);
}

function demand(
  check: Check,
  actual: Value,
  expected: Type,
  { excludesNil }: Pick<Stated, "excludesNil">,
  site: Site,
): void {
  if (fits(check, actual, expected, excludesNil)) return;
  check.report(site, "error", { rule: "assignment-type", name: "", owner: null, expected, actual });
}

export function statedSelf(check: Check, block: number): Type | null {
  const stated = check.setting.assertions.selves.get(block);
  return stated ? resolve(check, stated) : null;
}

/** The value of a call that is an assertion, and so no call at all; null for any other. */
export function assertedCall(check: Check, call: Call): Value | null {
  const assertion = check.setting.assertions.calls.get(call.site);
  if (!assertion) return null;
  const { site } = call;
  const cast = (type: Type): Value => ({ type, origin: { kind: "cast", site } });
  for (const { value } of call.args) check.read(value);
  check.typedCalls.add(call.nameSite);
  const value = ((): Value => {
    if (assertion.kind === "cast") return cast(resolve(check, assertion));
    const given = check.read(assertion.value);
    switch (assertion.kind) {
      case "ascribe": {
        const expected = resolve(check, assertion);
        demand(check, given, expected, assertion, assertion.value.site);
        return cast(assertion.isStored ? narrowedToAssigned(check, expected, given.type) : expected);
      }
      case "instantiate": {
        const [type, args] = [classOf(given.type), resolve(check, assertion)];
        if (!type || args.kind !== "tuple") return given;
        const count = check.classes.parametersOf(type.name).length;
        if (count !== args.elements.length) {
          const message = `\`${type.name}\` has ${count} type parameters, and ${args.elements.length} types are given.`;
          check.report(site, "error", { rule: "invalid-annotation", message });
          return given;
        }
        const result = cast(nominal(type.name, args.elements, true));
        if (assertion.value.kind === "local") check.flow.setLocal(assertion.value.value, result);
        return result;
      }
      case "nonNil":
        return narrowed(given, withoutNil(given.type), site);
      case "note":
        check.report(site, "hint", { rule: "unchecked", message: `The type here is \`${printType(given.type)}\`.` });
        return given;
      case "absurd":
        if (!check.flow.dead && !hasDyn(given.type) && check.isAnnotated) {
          demand(check, given, BOT, { excludesNil: true }, assertion.value.site);
        }
        check.flow.die();
        return NO_VALUE;
    }
  })();
  check.observe(site, value);
  return value;
}

export function assertedOperand(check: Check, operand: Operand, value: Value): Value {
  const assertion = check.setting.assertions.operands.get(operand.site);
  // The parts that `a, b = pair` takes have the site of the whole.
  if (!assertion || (operand.kind === "temp" && !check.setting.layout.makerOf(operand))) return value;
  if (assertion.kind === "nonNil") return narrowed(value, withoutNil(value.type), operand.site);
  const stated = resolve(check, assertion);
  const held = narrowedToAssigned(check, stated, value.type);
  if (assertion.kind === "assume" && !hasDyn(value.type) && held === value.type) return value;
  if (assertion.kind === "ascribe") demand(check, value, stated, assertion, operand.site);
  const type = assertion.kind !== "assume" && assertion.isStored ? held : stated;
  return { type, origin: { kind: "cast", site: operand.site } };
}

/** What a local holds after the assignment, where its type is declared; null where it is not. */
export function assertedAssignment(check: Check, { local, site, value: operand }: Assign, value: Value): Value | null {
  const stated = check.setting.assertions.assignments.get(site);
  if (!stated) return null;
  const expected = resolve(check, stated);
  check.declaredLocals.set(local, expected);
  if (!fits(check, value, expected, stated.excludesNil)) {
    const name = check.setting.body.locals[local] ?? "";
    check.report(operand.site, "error", { rule: "assignment-type", name, owner: null, expected, actual: value });
  }
  return { type: narrowedToAssigned(check, expected, value.type), origin: { kind: "cast", site } };
}
