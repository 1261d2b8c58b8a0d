// A Sorbet enum has only its values, and a sealed class only its subclasses. Once tests have ruled out each of
// these members, the value cannot be of that class.

import type { Environment } from "../environment/environment.ts";
import type { Operand } from "../ril/instructions.ts";
import { attachedClassOf } from "../types/classes.ts";
import { armsOf, literal, union } from "../types/construct.ts";
import { singletonOf, type Type } from "../types/type.ts";
import type { Check } from "./context.ts";
import { valueOfType } from "./values.ts";
import type { Query } from "./world.ts";

const ENUM = "T::Enum";
/** What the Sorbet pack's `sealed!` extends a class with. */
const SEALED = "T::Private::Sealed";

/** The names of an enum's constants or of a sealed class's subclasses. None for any other class. */
const membersOf: Query<readonly string[]> = ({ environment }, name) => {
  if (environment.superclassOf(name) !== ENUM) return leavesOf(environment, name).filter((leaf) => leaf !== name);
  return environment
    .definitionsOf(name)
    .flatMap((each) => (each.kind === "variable" && /^\p{Lu}/u.test(each.name) ? [each.name] : []))
    .sort();
};

function leavesOf(environment: Environment, name: string): string[] {
  if (!environment.traitsOf(singletonOf(name), "mixin").some((mixin) => mixin.name === SEALED)) return [name];
  const heirs = environment.descendantsOf(name).filter((heir) => !environment.ancestorsOf(name).includes(heir));
  const isDirect = (heir: string): boolean =>
    !heirs.some((other) => other !== heir && environment.ancestorsOf(heir).includes(other));
  return heirs.filter(isDirect).flatMap((heir) => leavesOf(environment, heir));
}

/** Notes that `subject` does not match `pattern`, and gives the arms of its type that have no member left. */
export function exhaustedBy(check: Check, subject: Operand, pattern: Operand): Type[] {
  const { flow, classes, world } = check;
  const { type, origin } = check.peek(pattern);
  if (origin?.kind !== "variable" || type.kind !== "nominal" || !check.isAnnotated) return [];
  const base = check.setting.layout.pathOf(subject) ?? `%${subject.value}`;
  const tested = attachedClassOf(type);
  return armsOf(check.peek(subject).type).filter((arm) => {
    const members = arm.kind === "nominal" ? world.ask(membersOf, arm.name) : [];
    if (members.length === 0) return false;
    // What is left is kept as a fact about the subject, so that it lapses when the subject changes.
    const path = `${base}.(members of ${arm.key})`;
    const known = flow.fact(path)?.type;
    const before = known ? members.filter((each) => armsOf(known).includes(literal("String", each))) : members;
    const left = before.filter((each) =>
      tested ? !classes.inherits(each, tested) : type !== arm || each !== origin.name,
    );
    flow.setFact(path, valueOfType(union(left.map((each) => literal("String", each)))));
    return left.length === 0;
  });
}
