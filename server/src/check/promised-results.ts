// Holds what a body gives to the result that its signature promises.

import { type Body, type Jump, NO_SITE, type Operand, spanOf } from "../ril/instructions.ts";
import { testsOf, walk } from "../ril/walk.ts";
import { attachedClassOf, classOf, instanceOf } from "../types/classes.ts";
import { armsOf, nominal, WRITTEN_NIL } from "../types/construct.ts";
import { hasDyn, someArm } from "../types/filter.ts";
import { isSubtype } from "../types/subtype.ts";
import type { Type } from "../types/type.ts";
import { isSetter, traitsOf } from "./body-traits.ts";
import type { Check, Contract } from "./context.ts";
import type { Finding, Value } from "./findings.ts";
import { fits, rulesFor } from "./fits.ts";
import { authorityOf } from "./values.ts";

export function holdToContract(check: Check, jump: Jump, actual: Value): void {
  const { contract, unit } = check.setting;
  const { method } = unit;
  if (!contract || !method || method.name === "initialize") return;
  const expected = contract.signature.result;
  if (fits(check, actual, expected, contract.excludesNil)) return;
  // An assignment gives its right side, whatever the setter returns.
  if (contract.excludesNil && isSetter(method.name)) return;
  if (contract.authority === "documented" && [actual.type, expected].some(isEnumerator)) return;
  if (isMemoOf(check, actual, expected) || mayBeUnreached(check, jump) || isNamedLoosely(check, contract, actual))
    return;
  const site = [jump.value.site, jump.site, 0].find((each) => each !== NO_SITE) as number;
  const severity = contract.authority === "written" ? "error" : "warning";
  check.report(site, severity, { rule: "return-type", method, expected, actual });
}

/** In `@a ||= make`, what `@a` holds is what this method put there, even if `@a` is declared wider than its result. */
function isMemoOf(check: Check, actual: Value, result: Type): boolean {
  const { type } = actual;
  if (actual.origin?.kind !== "narrowing" || !isMemo(check.setting.body, actual)) return false;
  const unpinned = type.kind === "nominal" ? nominal(type.name, type.args) : type;
  return isSubtype(check.classes, result, unpinned, rulesFor(check, "some", true));
}

function isMemo(body: Body, { origin }: Value): boolean {
  const held = origin?.kind === "narrowing" ? origin.value.origin : origin;
  return held?.kind === "variable" && traitsOf(body).writes.includes(held.name);
}

/** Where `make` gives the wrong thing in `@a ||= make`, that `@a` then holds it is the same mistake. */
export function withoutMemoEchoes(body: Body, findings: readonly Finding[]): readonly Finding[] {
  if (findings.length < 2) return findings;
  const rest = findings.filter((each) => each.rule !== "return-type" || !isMemo(body, each.actual));
  return rest.some(({ rule }) => rule === "return-type") ? rest : findings;
}

/** A comment gives the result of an iterator either with its block or without. */
const isEnumerator = (type: Type): boolean => type.kind === "nominal" && type.name === "Enumerator";

/** Comments name one of these for any of them. */
const TIMES = new Set(["Time", "DateTime", "TimeWithZone"]);

const lastNameOf = (type: Type): string | undefined => classOf(type)?.name.split("::").at(-1);

/** Comments name a class for its class object too, and by its last name, which a nearer class may also have. */
function isNamedLoosely(check: Check, { authority, signature }: Contract, actual: Value): boolean {
  if (authority !== "documented") return false;
  const isNamesake = (promised: Type): boolean =>
    classOf(promised)?.name !== classOf(actual.type)?.name && lastNameOf(promised) === lastNameOf(actual.type);
  if (lastNameOf(actual.type) && armsOf(signature.result).some(isNamesake)) return true;
  const isAnyTime = (type: Type): boolean => TIMES.has(lastNameOf(type) ?? "");
  if (someArm(actual.type, isAnyTime) && someArm(signature.result, isAnyTime)) return true;
  const name = attachedClassOf(actual.type);
  return !!name && fits(check, { ...actual, type: instanceOf(check.classes, name) }, signature.result, false);
}

/** The nil of `a&.b`, or of a `case` with no `else`, counts only where a written type shows that it can come about. */
function mayBeUnreached(check: Check, jump: Jump): boolean {
  const test = jump.value.kind === "nil" ? testBefore(check, check.setting.body, jump) : null;
  if (!test) return false;
  const value = check.peek(test.subject);
  if (test.kind === "nil") return value.type !== WRITTEN_NIL;
  return hasDyn(value.type) || authorityOf(value) !== "written";
}

function isWrittenOut(body: Body, { site }: Operand): boolean {
  const { start, end } = spanOf(body, site);
  return end - start === "nil".length;
}

/** For a nil that nobody wrote: the `&.` or the last `when` whose failing leads straight to it. */
function testBefore(check: Check, body: Body, jump: Jump): { kind: "nil" | "case"; subject: Operand } | null {
  let found: ReturnType<typeof testBefore> = null;
  walk(body, (each) => {
    if (each.kind !== "if" || (each.alternative[0] !== jump && each.consequent[0] !== jump)) return;
    if (isWrittenOut(body, jump.value)) return;
    const test = testsOf(each.condition).at(-1);
    const call = check.setting.layout.makerOf(test?.value);
    const [matched] = call?.kind === "call" && call.form === "implicit" ? call.args : [];
    if (test?.kind === "nil") found = { kind: "nil", subject: test.value };
    else if (matched) found = { kind: "case", subject: matched.value };
  });
  return found;
}
