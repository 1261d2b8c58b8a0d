// Works out how a call will run its block, runs it, and holds its results to the signature.

import { NO_SITE } from "../../ril/instructions.ts";
import { BOT, DYN, dyn, proc } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import { isPositional } from "../../types/subtype.ts";
import { isClosed, mapSignature } from "../../types/transform.ts";
import type { ParameterType, Signature, Type } from "../../types/type.ts";
import { join } from "../../types/widen.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";
import { armsToCheck, fits, isCheckedArmByArm, valuesRuleFor } from "../fits.ts";
import { type Callee, isIterator } from "../queries/methods.ts";
import { isOwn, mannerOfUnit } from "../summaries.ts";
import { authorityOf, NO_VALUE, unknown, valueOfType } from "../values.ts";
import { type Given, NO_ARGUMENTS } from "./arguments.ts";
import { type BlockPlan, runBlock } from "./blocks.ts";
import { invoke } from "./invoke.ts";
import type { Match } from "./overloads.ts";
import { impliedRequest, type Request } from "./request.ts";
import { instantiateFor } from "./results.ts";
import type { Sieve } from "./sieves.ts";
import { severityOf } from "./verdicts.ts";

export interface Applied {
  readonly callee: Callee;
  readonly match: Match;
}

/** The methods that get a block. `doubt` is set where the call may reach others too. */
export interface Takers {
  readonly applied: readonly Applied[];
  readonly doubt: Type | null;
  readonly sieve: Sieve | null;
}

const UNKNOWN_YIELD = dyn("what the method passes to its block is not known");
const METHOD_BLOCKS = new Set(["lambda", "define_method", "define_singleton_method"]);

/** Gives what `break` makes the call give. */
export function applyBlock(check: Check, request: Request, takers: Takers): Value {
  const { block, passed } = request;
  if (!block && !passed) return NO_VALUE;
  const planned = planOf(check, request, takers);
  // A block of a template writes to the view's buffer, so it runs on the view.
  const isOfView = planned.self === "doubtful" && check.setting.body.kind === "template" && !planned.catchesReturn;
  const plan = isOfView ? { ...planned, self: "same" as const } : planned;
  const run = block
    ? runBlock(check, block, plan, takers.sieve)
    : { results: [resultOfPassed(check, request, plan)], breaks: NO_VALUE };
  for (const each of takers.applied) {
    const { callee, match } = each;
    const wanted = match.signature.block?.signature;
    if (!wanted) continue;
    const misfits = run.results.map((result) => misfitOf(check, each, wanted, result));
    const misfit = misfitOfPassed(check, request, each, wanted) ?? misfits.find(Boolean);
    if (!misfit || takers.doubt || takers.applied.length > 1 || callee.shadowed || request.form === "implicit")
      continue;
    const method = { owner: callee.owner, name: callee.name };
    check.report(misfit.site, severityOf(callee), {
      rule: "block-type",
      method,
      expected: misfit.expected,
      actual: misfit.value,
    });
  }
  return run.breaks;
}

type Misfit = Given & { readonly expected: Type };

/** Also solves the variables in the block's result. */
function misfitOf(check: Check, { match }: Applied, { result }: Signature, given: Given): Misfit | null {
  const { value } = given;
  if (match.holds(value.type, result, "every")) return null;
  const arms = armsToCheck(check, value);
  const fitting = arms.filter((arm) => match.holds(arm, result, valuesRuleFor(value)));
  if (fitting.length === arms.length || (fitting.length > 0 && !isCheckedArmByArm(check, value.type))) return null;
  return { ...given, expected: instantiateFor(check, match, result, 0) };
}

/** For a proc whose own signature the user wrote. */
function misfitOfPassed(
  check: Check,
  { passed }: Request,
  { callee, match }: Applied,
  wanted: Signature,
): Misfit | null {
  const type = passed && withoutNil(passed.value.type);
  if (!passed || callee.authority !== "written" || type?.kind !== "proc") return null;
  if (type.signature.parameters.length !== wanted.parameters.length) return null;
  const expected = proc(mapSignature(wanted, (each) => (isClosed(each) ? each : DYN)));
  return fits(check, { ...passed.value, type }, expected, match.applying.excludesNil) ? null : { ...passed, expected };
}

function resultOfPassed(check: Check, request: Request, plan: BlockPlan): Given {
  const { parameters, method, authority } = plan;
  const { value, site } = request.passed as Given;
  const type = withoutNil(value.type);
  if (type.kind === "proc") return { value: valueOfType(type.signature.result), site };
  if (type.kind !== "literal" || type.name !== "Symbol")
    return { value: unknown("the block's result is not known"), site };
  const given = "kind" in parameters ? [{ kind: "rest", type: parameters }] : parameters.filter(isPositional);
  const [first, ...positional] = given.map((each) => ({ value: valueOfType(each.type), site: NO_SITE }));
  const origin =
    authority === "documented" ? ({ kind: "blockParameter", site, name: "it", method, authority } as const) : null;
  const receiver = { type: first?.value.type ?? UNKNOWN_YIELD, origin };
  const args = given.every((each) => each.kind === "required")
    ? { ...NO_ARGUMENTS, positional }
    : { ...NO_ARGUMENTS, spread: [{ value: valueOfType(DYN), site }] };
  const implied = impliedRequest(receiver, type.value, request.depth);
  const outcome = invoke(check, { ...implied, form: "send", site, nameSite: site, seesPrivate: false, args });
  check.observe(site, outcome.value, { kind: "call", name: type.value, receiver, methods: outcome.methods });
  return { value: outcome.value, site };
}

function planOf(check: Check, request: Request, { applied, doubt }: Takers): BlockPlan {
  const plans = applied.map((each) => planFor(check, request, each));
  if (doubt || plans.length === 0) {
    const iterates = check.world.ask(isIterator, request.name);
    plans.push({
      parameters: doubt ?? UNKNOWN_YIELD,
      self: iterates ? "same" : "doubtful",
      deferred: !iterates,
      catchesReturn: METHOD_BLOCKS.has(request.name),
      method: null,
      authority: null,
    });
  }
  const [first] = plans as [BlockPlan];
  return {
    ...first,
    parameters: plans.map((plan) => plan.parameters).reduce(joinParameters),
    self: plans.every((plan) => plan.self === first.self) ? first.self : "doubtful",
    deferred: plans.some((plan) => plan.deferred),
  };
}

function joinParameters(a: BlockPlan["parameters"], b: BlockPlan["parameters"]): BlockPlan["parameters"] {
  if ("kind" in a) return "kind" in b ? a : joinParameters(b, a);
  if (!("kind" in b) && a.length !== b.length) return UNKNOWN_YIELD;
  return a.map((each, index) => ({
    ...each,
    type: join(each.type, "kind" in b ? b : (b[index] as ParameterType).type),
  }));
}

function planFor(check: Check, request: Request, { callee, match }: Applied): BlockPlan {
  const { world } = check;
  const declared = callee.authority === null ? undefined : match.signature.block?.signature;
  const put = (type: Type): Type => instantiateFor(check, match, type, request.depth);
  const units = callee.sources.flatMap((source) => (source.kind === "unit" ? [source.unit] : []));
  const onlyYields =
    units.length > 0 &&
    units.every((unit) => {
      const manner = mannerOfUnit(check, unit);
      return manner && manner.block !== "captures" && manner.passesBlockTo.every((name) => world.ask(isIterator, name));
    });
  const runsAtOnce = onlyYields || world.ask(isIterator, request.name);
  // What overrides a framework's method runs the block as that does. A method of every object has namesakes.
  const mayBeNamesake = callee.shadowed && check.classes.inherits("Class", callee.owner);
  const keepsSelf = runsAtOnce || (callee.authority === "library" && !!declared && !mayBeNamesake);
  const [unit] = units;
  const yields =
    !declared && onlyYields && unit && units.length === 1 && !isOwn(check, unit) ? world.yieldsOf(unit) : null;
  const asParameter = (type: Type): ParameterType => ({ kind: "required", name: "", type });
  const inferred = yields?.kind === "tuple" ? yields.elements.map(asParameter) : UNKNOWN_YIELD;
  const self = declared?.self ? put(declared.self) : BOT;
  return {
    parameters: declared?.parameters.map((each) => ({ ...each, type: put(each.type) })) ?? inferred,
    self: self !== BOT ? self : keepsSelf ? "same" : "doubtful",
    deferred: !runsAtOnce,
    catchesReturn: METHOD_BLOCKS.has(request.name),
    method: { owner: callee.owner, name: callee.name },
    authority: authorityOf(request.receiver) === "documented" ? "documented" : declared ? callee.authority : null,
  };
}
