// Under `strict`, most reports are on a variable or a result that may be nil and that the body never looks into.
// No path can clear those, and it is cheap to see, so the executor is not started for them.

import type { Body, Operand } from "../../ril/instructions.ts";
import { operandsOf, walk } from "../../ril/walk.ts";
import { NIL } from "../../types/construct.ts";
import { someArm } from "../../types/filter.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";
import { ADDS, isMatchVariable, KEY_TESTS, MATCH_TESTS, MATCHERS, PICKS, SIZES } from "./vocabulary.ts";

const TESTS_VALUE = /^(nil\?|!|==|!=|===|=~|is_a\?|kind_of\?|present\?|blank\?)$/;
const TESTS_SIZE = /^(empty|any|none|one|present|blank)\?$/;

const examined = new WeakMap<Body, ReadonlySet<string>>();

/** The variables and methods whose values the body tests or sets, and under `[]`, `first` and `$~` whole families. */
function examinedIn(body: Body): ReadonlySet<string> {
  const names = new Set<string>();
  const sources = new Map<string, readonly string[]>();
  const namesOf = ({ kind, value }: Operand): readonly string[] => sources.get(`${kind}${value}`) ?? [];
  const examine = (operand: Operand): void => {
    for (const name of namesOf(operand)) names.add(name);
  };
  const tested: Operand[] = [];
  for (const { local, name } of body.parameters) sources.set(`local${local}`, [name]);
  walk(body, (step) => {
    if (step.kind === "if" || step.kind === "loop") tested.push(...operandsOf(step));
    if (step.kind === "write") names.add(step.name);
    if (step.kind === "read" || step.kind === "call") sources.set(`temp${step.target}`, [step.name]);
    if (step.kind === "copy") sources.set(`temp${step.target}`, namesOf(step.value));
    if (step.kind === "unpack") for (const temp of step.targets) sources.set(`temp${temp}`, namesOf(step.value));
    if (step.kind === "assign") {
      const key = `local${step.local}`;
      sources.set(key, [...new Set([...(sources.get(key) ?? []), ...namesOf(step.value)])]);
    }
    if (step.kind !== "call") return;
    if (TESTS_VALUE.test(step.name)) tested.push(...operandsOf(step));
    if (SIZES.has(step.name) || ADDS.has(step.name) || TESTS_SIZE.test(step.name)) names.add("first").add("[]");
    if (KEY_TESTS.has(step.name) || step.name === "[]=") names.add("[]");
    if (MATCH_TESTS.has(step.name) || (step.block && MATCHERS.has(step.name))) names.add("$~");
  });
  tested.forEach(examine);
  return names;
}

export function hasProspects({ setting: { body } }: Check, value: Value): boolean {
  let { origin } = value;
  while (origin?.kind === "assignment" || origin?.kind === "narrowing") origin = origin.value.origin;
  if ((origin?.kind !== "call" && origin?.kind !== "variable") || !someArm(value.type, (arm) => arm === NIL))
    return true;
  const names = examined.get(body) ?? examinedIn(body);
  examined.set(body, names);
  const name = origin.kind === "call" ? origin.method.name : origin.name;
  return (
    names.has(name) ||
    names.has(PICKS.has(name) ? "first" : isMatchVariable(name) || name === "last_match" ? "$~" : name)
  );
}
