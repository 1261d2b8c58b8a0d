// Mix: where the ordinary check fails on a union or a nil, the executor runs the body again. A report is dropped only
// if every feasible path was run and is safe. One that stays gets the condition under which it fails.

import type { Body, Instruction, Operand } from "../../ril/instructions.ts";
import { operandsOf, walk } from "../../ril/walk.ts";
import { armsOf } from "../../types/construct.ts";
import { hasDyn, isNil, someArm } from "../../types/filter.ts";
import type { Check } from "../context.ts";
import type { Finding, Problem, Value } from "../findings.ts";
import { execute } from "./executor.ts";
import { hasProspects } from "./prospects.ts";
import { conditionOf, eitherOf, type History, type Way, waysOf } from "./ways.ts";

/** A finding that a narrower type could remove, and what the paths show of it. */
interface Suspect {
  readonly finding: Finding;
  readonly value: Value;
  readonly operand: Operand;
  /** Each time that a path has come to it. */
  readonly visits: { readonly value: Value; readonly history: History; fails: boolean }[];
}

const subjectOf = (problem: Problem): Value | null =>
  "actual" in problem ? problem.actual : "receiver" in problem ? problem.receiver : null;

function isAboutAnArm(finding: Finding): boolean {
  const type = subjectOf(finding)?.type;
  if (!type || (type.kind !== "union" && type.kind !== "nil")) return false;
  return (
    finding.rule !== "undefined-method" ||
    (armsOf(finding.lacking).length < armsOf(type).length && !hasDyn(finding.lacking))
  );
}

function operandIn(instruction: Instruction, { rule, site }: Finding): Operand | undefined {
  if (rule === "undefined-method" || rule === "possible-nil")
    return instruction.kind === "call" && instruction.nameSite === site
      ? (instruction.receiver ?? undefined)
      : undefined;
  if (instruction.kind === "write")
    return rule === "assignment-type" && instruction.site === site ? instruction.value : undefined;
  const isJudgedHere =
    rule === "argument-type"
      ? instruction.kind === "call"
      : rule === "assignment-type"
        ? instruction.kind === "assign"
        : instruction.kind === "jump";
  return isJudgedHere ? operandsOf(instruction).find((operand) => operand.site === site) : undefined;
}

function suspectsIn(body: Body, findings: readonly Finding[]): Suspect[] {
  const operands = new Map(findings.map((finding): [Finding, Operand[]] => [finding, []]));
  walk(body, (instruction) => {
    for (const [finding, found] of operands) {
      const operand = operandIn(instruction, finding);
      if (operand) found.push(operand);
    }
  });
  return [...operands].flatMap(([finding, [operand, another]]) =>
    operand && !another ? [{ finding, operand, value: subjectOf(finding) as Value, visits: [] }] : [],
  );
}

/** The checker is silent on what it does not know, and on some nils. On a path, neither counts as safe. */
function isInDoubt({ finding, value }: Suspect, { type }: Value): boolean {
  if (hasDyn(type) && !hasDyn(value.type)) return true;
  return (
    someArm(type, isNil) &&
    (finding.rule === "possible-nil" || type.kind === "nil") &&
    finding.rule !== "undefined-method"
  );
}

/** `start` runs the body under a check, as it was run under `check`. */
export function sift(check: Check, start: (check: Check) => void): Finding[] {
  const { findings, setting } = check;
  const candidates = findings.filter(isAboutAnArm);
  const suspects =
    candidates.length > 0 ? suspectsIn(setting.body, candidates).filter(({ value }) => hasProspects(check, value)) : [];
  if (suspects.length === 0) return findings;
  const isComplete = execute(setting, check.self.type, start, {
    watched: new Set(suspects.map(({ operand }) => operand)),
    sees(operand, value, history) {
      for (const suspect of suspects)
        if (suspect.operand === operand) suspect.visits.push({ value, history, fails: isInDoubt(suspect, value) });
    },
    isSatisfied: () => suspects.every(({ visits }) => visits.some(({ fails }) => fails)),
    finds(site) {
      for (const { finding, visits } of suspects) {
        // A block's results are judged together, after all its paths.
        const judged = finding.rule === "block-type" ? visits : visits.slice(-1);
        if (finding.site === site) for (const visit of judged) visit.fails = true;
      }
    },
  });
  return findings.flatMap((finding) => {
    const suspect = suspects.find((each) => each.finding === finding);
    if (!suspect) return [finding];
    return isComplete && suspect.visits.every(({ fails }) => !fails) ? [] : [withCondition(suspect)];
  });
}

function withCondition({ finding, value, visits }: Suspect): Finding {
  const failing = visits.filter(({ fails }) => fails);
  // A value that the executor has lost sight of shows nothing.
  const witness = failing.find((visit) => !hasDyn(visit.value.type) || hasDyn(value.type))?.value;
  // Where every path brings the whole union, no branch is to blame.
  if (!witness || visits.every((visit) => visit.fails && visit.value.type === value.type)) return finding;
  const waysTo = (some: Suspect["visits"]): readonly Way[] =>
    some.length > 0 ? waysOf(some.map(({ history }) => history).reduce(eitherOf)) : [];
  const condition = conditionOf(
    waysTo(failing.filter((visit) => visit.value.type === witness.type)),
    waysTo(visits.filter(({ fails }) => !fails)),
  );
  const traced: Value = { type: value.type, origin: { kind: "join", left: witness, right: value } };
  if ("actual" in finding) return { ...finding, actual: traced, condition };
  return "receiver" in finding ? { ...finding, receiver: traced, condition } : finding;
}
