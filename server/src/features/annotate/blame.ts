// Which of the annotations just written are likely to have caused a report.

import type { Unit } from "../../check/derivation.ts";
import type { Value } from "../../check/findings.ts";
import type { Alternatives, Callee } from "../../check/queries/methods.ts";
import { alternativesOf, calleeOf, ownCalleeOf, superCalleeOf } from "../../check/queries/methods.ts";
import { type Declaration, declarationOf } from "../../check/queries/variables.ts";
import type { MethodName } from "../../environment/environment.ts";
import type { Proposal } from "../../infer/proposals.ts";
import { MAX_BLAME_STEPS, MAX_BLAMED_AT_ONCE } from "../../limits.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, DYN } from "../../types/construct.ts";
import { isNil, someArm, withoutNil } from "../../types/filter.ts";
import type { Type } from "../../types/type.ts";
import type { Answer } from "../../workspace/answers.ts";
import type { Derivations } from "../../workspace/derivations.ts";
import type { LocatedFinding } from "../../workspace/workspace.ts";

/** A part of the annotation of a method, or for `variable` that of the variable of this name. */
export interface Suspect extends MethodName {
  readonly part:
    | "result"
    | "block"
    | "variable"
    | "whole"
    | { readonly parameter: number | string; readonly by: "call" | "name" };
}

/** In groups, the likeliest first. `writtenFor` gives what has just been written for a method or a variable. */
export function* suspectsOf(
  finding: LocatedFinding,
  derivations: Derivations,
  writtenFor: (name: MethodName) => readonly Proposal[],
): Generator<Suspect[]> {
  const subject = subjectOf(finding);
  const own = finding.unit?.method;
  const around: Suspect[] = own ? [{ ...own, part: "whole" }] : [];
  yield* [contradictedBy(finding), ...(subject ? sourcesOf(subject) : [])];
  // An annotated body is held to every arm of a union, but to a written nil any body is.
  if (finding.rule !== "possible-nil") yield around;
  if (subject) {
    const isAlike = likenessTo(finding, subject);
    for (const names of annotationsReadBy(finding.unit, derivations)) {
      const alike = [...new Set(names.flatMap(writtenFor))].flatMap((it) => partsWith(it, isAlike));
      if (alike.length <= MAX_BLAMED_AT_ONCE) yield alike;
    }
  }
  yield around;
}

/** Those that a unit's check read, then those behind the summaries that it read, and so on for a few steps. */
export function* annotationsReadBy(unit: Unit | null, derivations: Derivations): Generator<MethodName[]> {
  const seen = new Set([unit?.key]);
  let ring = unit ? [unit] : [];
  for (let steps = 0; ring.length > 0 && steps <= MAX_BLAME_STEPS; steps++) {
    const reads = ring.flatMap((it) => derivations.readsOf(it));
    yield reads.flatMap((read) => ("query" in read ? annotationsIn(read) : []));
    ring = reads.flatMap((read) =>
      "unit" in read && !seen.has(read.unit.key) && seen.add(read.unit.key) ? [read.unit] : [],
    );
  }
}

function annotationsIn({ query, second, value }: Answer): readonly MethodName[] {
  if (!value) return [];
  if (query === declarationOf) return [{ owner: (value as Declaration).owner, name: second }];
  const isCallee = query === calleeOf || query === ownCalleeOf || query === superCalleeOf;
  const callees = query === alternativesOf ? (value as Alternatives).callees : isCallee ? [value as Callee] : [];
  return callees.filter(({ authority }) => authority === "written");
}

function partsWith(proposal: Proposal, isAlike: (type: Type) => boolean): Suspect[] {
  const { owner, name } = proposal;
  if (proposal.kind === "variable") return isAlike(proposal.type) ? [{ owner, name, part: "variable" }] : [];
  const { result, block } = proposal.signature;
  if (isAlike(result)) return [{ owner, name, part: "result" }];
  return block?.signature.parameters.some(({ type }) => isAlike(type)) ? [{ owner, name, part: "block" }] : [];
}

/** Whether a type could be what gave the subject its own. */
function likenessTo({ rule }: LocatedFinding, subject: Value): (type: Type) => boolean {
  const classesOf = (type: Type) => armsOf(withoutNil(type)).map((arm) => classOf(arm)?.name);
  const classes = new Set(classesOf(subject.type));
  const isAlike = (type: Type): boolean =>
    (type !== DYN &&
      classesOf(type).every((name) => classes.has(name)) &&
      (rule !== "possible-nil" || someArm(type, isNil))) ||
    armsOf(type).some((arm) =>
      (arm.kind === "nominal" ? arm.args : arm.kind === "tuple" ? arm.elements : []).some(isAlike),
    );
  return isAlike;
}

const subjectOf = (finding: LocatedFinding): Value | null =>
  "actual" in finding ? finding.actual : "receiver" in finding ? finding.receiver : null;

export function contradictedBy(finding: LocatedFinding): Suspect[] {
  switch (finding.rule) {
    case "argument-type": {
      const isYield =
        finding.unit?.method?.name === finding.method.name && finding.unit.method.owner === finding.method.owner;
      const parameter: Suspect = { ...finding.method, part: { parameter: finding.argument, by: "call" } };
      return isYield ? [parameter, { ...finding.method, part: "block" }] : [parameter];
    }
    case "return-type":
      return [{ ...finding.method, part: "result" }];
    case "assignment-type":
      return finding.owner ? [{ owner: finding.owner, name: finding.name, part: "variable" }] : [];
    case "missing-block":
    case "unexpected-block":
    case "block-type":
      return [{ ...finding.method, part: "block" }];
    case "arity":
    case "override":
      return [{ ...finding.method, part: "whole" }];
    default:
      return [];
  }
}

/** Where the value came from, a group for each step back. */
function sourcesOf(value: Value): Suspect[][] {
  const groups: Suspect[][] = [];
  const seen = new Set<Value>();
  for (let values = [value]; values.length > 0; ) {
    const group: Suspect[] = [];
    values = values.flatMap((each): Value[] => {
      const { origin } = each;
      if (!origin || seen.has(each)) return [];
      seen.add(each);
      if (origin.kind === "join") return [origin.left, origin.right];
      if (origin.kind === "assignment" || origin.kind === "narrowing") return [origin.value];
      if (origin.kind === "call") group.push({ ...origin.method, part: "result" });
      else if (origin.kind === "variable") group.push({ owner: origin.owner, name: origin.name, part: "variable" });
      else if (origin.kind === "blockParameter" && origin.method) group.push({ ...origin.method, part: "block" });
      else if (origin.kind === "parameter" && origin.annotated) {
        group.push({ ...origin.annotated, part: { parameter: origin.name, by: "name" } });
      }
      return origin.kind === "call" ? [origin.receiver] : [];
    });
    groups.push(group);
  }
  return groups;
}
