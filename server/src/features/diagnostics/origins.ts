// The steps of a type report: from where the wrong type comes into being, to the failure, and when that happens.
// They are built when a report is shown, so a check that finds nothing, or whose reports are ignored, pays nothing.

import { classesIn } from "../../check/class-view.ts";
import type { Decision, Problem, Value } from "../../check/findings.ts";
import { MAX_QUOTED_TEST, MAX_TRACED_STEPS } from "../../limits.ts";
import type { Span } from "../../ril/instructions.ts";
import { BOT } from "../../types/construct.ts";
import { isDyn, isNil, keepArms } from "../../types/filter.ts";
import { isSubtype } from "../../types/subtype.ts";
import type { Type } from "../../types/type.ts";
import type { LocatedFinding, Workspace } from "../../workspace/workspace.ts";
import { slice } from "../text.ts";
import { Tracer } from "./tracer.ts";

export interface Step extends Span {
  readonly path: string;
  readonly message: string;
  readonly kind: "origin" | "step" | "condition";
  /** 0 in the body that fails, and one more in each callee or declaration. */
  readonly depth: number;
}

/** The value that a report is about, and the arms of its type that are at fault. Null for one about no type. */
export function culpritOf(
  workspace: Workspace,
  problem: Problem,
): { readonly value: Value; readonly type: Type } | null {
  if (problem.rule === "possible-nil") return { value: problem.receiver, type: keepArms(problem.receiver.type, isNil) };
  if (problem.rule === "undefined-method")
    return isDyn(problem.lacking) ? null : { value: problem.receiver, type: problem.lacking };
  if (!("actual" in problem)) return null;
  const { actual: value, expected } = problem;
  const classes = classesIn(workspace.world());
  const rules = { values: "every", nilFitsClasses: false, strictNil: true } as const;
  const misfits = keepArms(value.type, (arm) => !isSubtype(classes, arm, expected, rules));
  const type = [keepArms(misfits, (arm) => !isNil(arm)), misfits].find((each) => each !== BOT) ?? value.type;
  return { value, type };
}

/** In the order of flow, with the condition last. */
export function stepsOf(workspace: Workspace, finding: LocatedFinding): Step[] {
  const { unit } = finding;
  const culprit = unit && culpritOf(workspace, finding);
  if (!unit || !culprit) return [];
  const steps: Step[] = [];
  for (const { message, place, depth } of new Tracer(workspace, culprit.type).linksOf(culprit.value, {
    unit,
    depth: 0,
  })) {
    const at = place && workspace.locate(place);
    if (at) steps.unshift({ path: at.file, start: at.start, end: at.end, message, kind: "step", depth });
    if (steps.length === MAX_TRACED_STEPS) break;
  }
  const [first, ...others] = steps;
  return [...(first ? [{ ...first, kind: "origin" } as const] : []), ...others, ...conditionSteps(workspace, finding)];
}

/** The first says all of the condition. The others point at its further parts. */
function conditionSteps(workspace: Workspace, { code, condition = [] }: LocatedFinding): Step[] {
  const parts = condition.flatMap((decision) => {
    const at = code && workspace.locate({ ...code, site: decision.site });
    return at ? [{ at, words: wordsFor(decision, slice(workspace.textOf(at.file) ?? "", at)) }] : [];
  });
  return parts.map(({ at: { file, start, end }, words }, index) => ({
    ...{ path: file, start, end, kind: "condition", depth: 0 },
    message: index === 0 ? `it fails when ${parts.map((part) => part.words).join(" and ")}` : `here ${words}`,
  }));
}

function wordsFor({ kind, outcome }: Decision, source: string): string {
  const flat = source.replace(/\s+/g, " ");
  const code = `\`${flat.length > MAX_QUOTED_TEST ? `${flat.slice(0, MAX_QUOTED_TEST)}...` : flat}\``;
  const not = outcome ? "" : "not ";
  switch (kind) {
    case "truthy":
      if (/\?(\(.*\))?$|[=!<>]=| [<>] /.test(flat)) return `${code} is ${outcome}`;
      return `${code} is ${outcome ? "truthy" : "falsy"}`;
    case "nil":
      return `${code} is ${not}nil`;
    case "match":
      return `${code} ${outcome ? "matches" : "does not match"}`;
    case "given":
      return `${code} is ${not}given`;
    case "rescue":
      return `the exception is ${not}rescued`;
    case "block":
      return `the block of ${code} ${outcome ? "runs" : "never runs"}`;
  }
}
