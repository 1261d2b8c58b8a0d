// Reads other bodies' summaries. A body's own is assumed, and `checkBody` repeats until the assumption holds.

import type { Type } from "../types/type.ts";
import type { Manner } from "./body-traits.ts";
import type { Check } from "./context.ts";
import type { Unit, Written } from "./derivation.ts";
import { mannerAt } from "./queries/methods.ts";

export const OWN_RESULT = "result";

export const isOwn = (check: Check, unit: Unit): boolean => unit.key === check.setting.unit.key;

export function resultOfUnit(check: Check, unit: Unit): Type {
  if (!isOwn(check, unit)) return check.world.resultOf(unit);
  check.ownUses.add(OWN_RESULT);
  return check.setting.ownSummary.result;
}

export function writtenByUnit(check: Check, unit: Unit, name: string): readonly Written[] {
  if (!isOwn(check, unit)) return check.world.writtenBy(unit, name);
  check.ownUses.add(name);
  return check.setting.ownSummary.writes.filter((written) => written.name === name);
}

/** Null where the code is not the project's, or is a block. */
export function mannerOfUnit(check: Check, { code, block }: Unit): Manner | null {
  return block === null ? check.world.askOfCode(mannerAt, code.file, code.body) : null;
}
