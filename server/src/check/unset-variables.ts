// An instance variable that nothing assigns reads as nil, silently. Code out of sight may assign any, so one is
// reported only beside an assigned one of nearly the same name.

import { isView } from "../load/rails/view-names.ts";
import type { Site } from "../ril/instructions.ts";
import type { Check } from "./context.ts";
import { hasUnknownParent } from "./queries/classes.ts";
import { isProbedIn, isSlip } from "./queries/names.ts";
import { declarationOf, GUESSED_CONTROLLER, isSetByReflection, type Writers, writersOf } from "./queries/variables.ts";
import { ANY_VARIABLE, type Query } from "./world.ts";

const neighboursOf: Query<readonly string[]> = (program, _any, name) =>
  [...program.writtenNames()].filter((other) => isSlip(name, other) || isOtherNumber(name, other)).sort();

const isOtherNumber = (a: string, b: string): boolean => a === `${b}s` || b === `${a}s`;

const isAssigned = ({ writers, unseen }: Writers): boolean => writers.length > 0 && unseen !== GUESSED_CONTROLLER;

export function judgeUnset(check: Check, owner: string, name: string, site: Site): void {
  const { world } = check;
  if (check.quiet > 0 || !/^@\w/.test(name)) return;
  const own = world.askOfCode(writersOf, name, owner);
  if (isAssigned(own) || (own.unseen && own.unseen !== GUESSED_CONTROLLER)) return;
  if (check.setting.layout.firstReadOf(name) !== site) return;
  // Several controllers may share a partial, each with variables of its own.
  const isPage = isView(owner) && !/\/_[^/]*$/.test(owner) && !owner.startsWith("View(layouts/");
  if (own.writers.length > 0 && !isPage) return;
  const meant = world.askOfCode(neighboursOf, ANY_VARIABLE, name).filter((other) => {
    const theirs = world.askOfCode(writersOf, other, owner);
    const isComputed = ({ unit }: Writers["writers"][number]): boolean =>
      unit.self !== null && world.askOfCode(isSetByReflection, "@*", unit.self);
    const mayInheritBoth = ({ unit }: Writers["writers"][number]): boolean =>
      unit.self !== null && world.ask(hasUnknownParent, unit.self);
    if (isOtherNumber(name, other) && (!isPage || theirs.writers.some(mayInheritBoth))) return false;
    return isAssigned(theirs) && !theirs.writers.some(isComputed);
  });
  if (meant.length === 0 || world.ask(declarationOf, owner, name)) return;
  if (world.askOfCode(isSetByReflection, `!${name}`)) return;
  if (world.askOfCode(isProbedIn, check.setting.unit.code.file, name.slice(1))) return;
  check.report(site, "warning", { rule: "unset-variable", name, meant });
}
