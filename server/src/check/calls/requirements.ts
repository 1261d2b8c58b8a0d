// Warns of an argument that surely lacks a method which the unannotated callee always calls on it.

import type { BodyName } from "../../environment/definitions.ts";
import { MAX_REQUIREMENT_DEPTH } from "../../limits.ts";
import { NO_SITE } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, NIL } from "../../types/construct.ts";
import { someArm, withoutNil } from "../../types/filter.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";
import { alternativesOf, type Callee, calleeOf } from "../queries/methods.ts";
import { standingOfMethod } from "../queries/names.ts";
import { type Demand, demandsOf, type Requirement } from "../required-methods.ts";
import { type Taker, takerOf } from "../takers.ts";
import { isTestCode } from "../test-code.ts";
import type { Query, World } from "../world.ts";
import { type Given, NO_ARGUMENTS } from "./arguments.ts";
import { type Hit, reachOf } from "./dispatch.ts";
import { impliedRequest, type Request, siteOfName } from "./request.ts";
import type { Attempt } from "./verdicts.ts";

interface Demanding {
  readonly code: BodyName;
  readonly parameters: readonly Taker[];
  readonly demands: readonly Demand[];
}

/** Null where the body demands nothing, so that most edits leave the answer as it was. */
const demandsAt: Query<Demanding | null> = (program, file, key) => {
  const code = { file, body: key };
  const body = program.bodyAt(code)?.body;
  const demands = body ? demandsOf(body) : [];
  if (!body || demands.length === 0) return null;
  return { code, parameters: body.parameters.map(({ kind, name, local }) => ({ kind, name, local })), demands };
};

function demandingOf(world: World, { authority, shadowed, bundled, sources }: Callee): Demanding | null {
  const source = sources[0];
  if (authority !== null || shadowed || bundled || sources.length > 1) return null;
  if (source?.kind !== "unit" || source.unit.block !== null) return null;
  return world.askOfCode(demandsAt, source.unit.code.file, source.unit.code.body);
}

/** What a call on an instance of `self` asks of one of its `count` positional arguments, or of a keyword. */
function requirementsOf(
  world: World,
  call: { readonly callee: Callee; readonly self: string; readonly argument: number | string; readonly count: number },
  room = MAX_REQUIREMENT_DEPTH,
): Requirement[] {
  return requirementsOfParameter(world, call, (all) => takerOf(all, call.argument, call.count)?.local, room);
}

/** `choose` gives the local of the parameter in question. */
export function requirementsOfParameter(
  world: World,
  { callee, self }: { readonly callee: Callee; readonly self: string },
  choose: (parameters: readonly Taker[]) => number | undefined,
  room = MAX_REQUIREMENT_DEPTH,
): Requirement[] {
  const demanding = demandingOf(world, callee);
  if (!demanding) return [];
  const { code, parameters, demands } = demanding;
  const local = choose(parameters);
  return demands.flatMap((demand) => {
    if (demand.local !== local) return [];
    if (demand.kind === "call") return [{ name: demand.name, code, local }];
    const next = room > 0 && world.ask(calleeOf, self, demand.name);
    if (!next || world.ask(alternativesOf, self, demand.name).callees.length > 0) return [];
    return requirementsOf(world, { callee: next, self, argument: demand.argument, count: demand.count }, room - 1);
  });
}

export function judgeRequirements(check: Check, request: Request, attempts: readonly Attempt[]): void {
  const hit = attempts.length === 1 ? attempts[0]?.hit : undefined;
  if (!hit || hit.callee.authority !== null || request.form === "implicit" || check.quiet > 0) return;
  if (request.args !== NO_ARGUMENTS && demandingOf(check.world, hit.callee)) judgeArguments(check, request, hit);
}

const isKnown = ({ value }: Given): boolean => !someArm(value.type, (arm) => classOf(arm) === null);

function judgeArguments(check: Check, request: Request, hit: Hit): void {
  const { callee } = hit;
  const { positional, keywords, spread, hash } = request.args;
  const self = classOf(hit.receiver)?.name;
  if (!self || spread.length > 0) return;
  // A test stubs what the method would call, though not on a literal.
  const isTest = isTestCode(check.setting.unit.code.file);
  const takesKeywords = callee.overloads.some(({ parameters }) => parameters.some(({ kind }) => /eyword/.test(kind)));
  const count = positional.length + (hash && !takesKeywords ? 1 : 0);
  const given = [...positional.map(({ value, site }, name) => ({ name, value, site })), ...keywords];
  for (const { name: argument, value, site } of given.filter(isKnown)) {
    if (isTest && value.type.kind !== "literal") continue;
    const requirements = requirementsOf(check.world, { callee, self, argument, count });
    const unmet = requirements.find(({ name }) => lacks(check, value, name));
    if (!unmet) continue;
    check.report(site === NO_SITE ? siteOfName(request) : site, "warning", {
      rule: "argument-type",
      method: { owner: callee.owner, name: callee.name },
      argument,
      expected: value.type,
      actual: value,
      required: unmet,
    });
  }
}

export function lacks(check: Check, value: Value, name: string): boolean {
  const isLiteralNil = value.type === NIL && value.origin?.kind === "literal";
  const arms = armsOf(isLiteralNil ? NIL : withoutNil(value.type));
  const isMissing = arms.every((arm) => {
    const reach = reachOf(check, impliedRequest(value, name, 0), arm);
    return reach.kind === "missing" && reach.openness === null;
  });
  // A name that nothing defines is the callee's mistake, and is reported there.
  return arms.length > 0 && isMissing && check.world.ask(standingOfMethod, name) === "known";
}
