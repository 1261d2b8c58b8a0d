// One call from end to end: find the methods, choose overloads, judge, run the block, and join the results.

import { ANY_CALL } from "../../annotations/declarations.ts";
import type { MethodName } from "../../environment/environment.ts";
import { MAX_FORWARDS } from "../../limits.ts";
import { NO_SITE } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, BOT, dyn, NIL } from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import { join, joinAll, limitDepth } from "../../types/widen.ts";
import { isVariableName } from "../body-traits.ts";
import { classVariablesOf } from "../class-view.ts";
import type { Check } from "../context.ts";
import type { Origin } from "../findings.ts";
import { conventionOf } from "../queries/methods.ts";
import { mannerOfUnit } from "../summaries.ts";
import { joinValues, NO_VALUE, typeApartFromOrigin, valueOfType } from "../values.ts";
import { variableOf } from "../variables.ts";
import { pairUp } from "./arguments.ts";
import { applyBlock, type Takers } from "./block-plans.ts";
import { refineResult } from "./builtins.ts";
import { type Hit, type Reach, reachOf } from "./dispatch.ts";
import { isBorneOut, takingAnything } from "./documented.ts";
import { selectOverloads } from "./overloads.ts";
import { judgeReferrals } from "./referrals.ts";
import { takeOver } from "./reflection.ts";
import { impliedRequest, type Outcome, outcomeOf, presenceOf, type Request } from "./request.ts";
import { judgeRequirements } from "./requirements.ts";
import { isInferred, receiverAfter, resultOfHit } from "./results.ts";
import { sieveOf, siftedResult } from "./sieves.ts";
import { type ArmResult, type Attempt, isHidden, judge, judgeBlock, takesNilOnTrust, works } from "./verdicts.ts";

const NONE: readonly never[] = [];

export function invoke(check: Check, request: Request): Outcome {
  const { type } = request.receiver;
  if (type.kind === "dyn" && !request.block && !request.passed) {
    judge(check, request, [{ reach: reachOf(check, request, type), attempts: NONE }]);
    return outcomeOf(valueOfType(conventionalResult(check, request) ?? type));
  }
  const isSingle = type.kind !== "union" && type !== BOT;
  const reaches = isSingle ? [reachOf(check, request, type)] : reachesOf(check, request);
  return takeOver(check, request, reaches) ?? invokeReaches(check, request, reaches);
}

export const reachesOf = (check: Check, request: Request): Reach[] =>
  armsOf(request.receiver.type).map((arm) => reachOf(check, request, arm));

/** What the method, or with `@` the instance variable, of that name gives on the receiver. */
export function resultOfImplied(check: Check, receiver: Type, name: string, depth: number): Type {
  if (depth >= MAX_FORWARDS) return dyn("the call is forwarded too often");
  const type = isVariableName(name)
    ? joinAll(armsOf(receiver).map((arm) => (classOf(arm) ? variableOf(check, arm, name, NO_SITE).type : arm)))
    : typeApartFromOrigin(invoke(check, impliedRequest(valueOfType(receiver), name, depth)).value);
  return type === BOT ? dyn(`\`${name}\` was not found`) : type;
}

export function invokeReaches(check: Check, request: Request, reaches: readonly Reach[]): Outcome {
  const results: ArmResult[] = new Array(reaches.length);
  for (let at = 0; at < reaches.length; at++) results[at] = tryArm(check, request, reaches[at] as Reach);
  const isWrong = judge(check, request, results);
  const counted = results.length > 1 ? results.filter(addsToResult) : results;
  const attempts = counted.length === 1 ? (counted[0] as ArmResult).attempts : counted.flatMap(attemptsOf);
  const doubt = doubtOf(counted);
  const working = attempts.every(works) ? attempts : attempts.filter(works);
  if (!isWrong && !doubt) judgeBlock(check, request, attempts);
  if (!isWrong && !doubt) judgeRequirements(check, request, attempts);
  const sole = !doubt && attempts.length === 1 ? working[0]?.selection.matches[0] : undefined;
  if (sole) judgeReferrals(check, request, sole);
  const takers = request.block || request.passed ? takersOf(check, request, working, doubt) : null;
  const breaks = takers ? applyBlock(check, request, takers) : NO_VALUE;

  const first = attempts[0];
  const typed = counted.length > 0 && counted.every(isFound);
  let type = working.length === 0 ? failedResult(request, first?.hit) : null;
  let changed = BOT;
  for (const { hit, selection } of working) {
    const result = refineResult(check, request, hit) ?? resultOfHit(check, request, hit, selection);
    if (result) type = join(type ?? BOT, takers?.sieve ? siftedResult(request.name, takers.sieve, result) : result);
    for (const match of selection.matches)
      if (match.added.size > 0) changed = join(changed, receiverAfter(check, match));
  }
  if (doubt && !(typed && first?.hit.kind === "constructor")) {
    type = join(working.length === 0 ? BOT : (type ?? BOT), conventionalResult(check, request) ?? doubt);
  }
  const methods = attempts.map(methodOf);
  const method = methods[0];
  const authority =
    !first || first.hit.kind === "constructor" || isInferred(first.hit) ? null : first.hit.callee.authority;
  const origin: Origin | null = method
    ? { kind: "call", site: request.site, method, receiver: request.receiver, authority }
    : null;
  const value = { type: limitDepth(type ?? BOT), origin };
  return {
    value: breaks === NO_VALUE ? value : joinValues(value, breaks),
    typed,
    methods,
    returns: type !== null || breaks !== NO_VALUE,
    changed: changed === BOT ? null : changed,
    writes: request.onSelf && check.flow.hasFacts ? writesOf(check, attempts) : NONE,
  };
}

// Every call passes through here, so these are functions of their own: a closure would be made anew each time.

/** A nil that lacks the method is reported apart, or not at all. */
const addsToResult = ({ reach, attempts }: ArmResult): boolean => reach.arm.kind !== "nil" || attempts.some(works);
const attemptsOf = ({ attempts }: ArmResult): readonly Attempt[] => attempts;
const isFound = ({ reach }: ArmResult): boolean => reach.kind === "found";
const failsInShadow = (each: Attempt): boolean => each.hit.callee.shadowed && !works(each);
const methodOf = ({ hit: { callee } }: Attempt): MethodName => ({ owner: callee.owner, name: callee.name });

function tryArm(check: Check, request: Request, reach: Reach): ArmResult {
  if (reach.kind !== "found") return { reach, attempts: NONE };
  const attempts: Attempt[] = new Array(reach.hits.length);
  for (let at = 0; at < attempts.length; at++) attempts[at] = attempt(check, request, reach.hits[at] as Hit);
  return { reach, attempts };
}

function takersOf(check: Check, request: Request, working: readonly Attempt[], doubt: Type | null): Takers {
  const applied = working.flatMap(({ hit: { callee }, selection }) =>
    selection.matches.map((match) => ({ callee, match })),
  );
  const isCore = !doubt && applied.every(({ callee }) => callee.bundled) && request.args.positional.length === 0;
  return { applied, doubt, sieve: request.block && isCore ? sieveOf(check, request.name, request.block) : null };
}

/** A call on nil has no value at all, so that the first round of a loop leaves no trace in the later ones. */
function failedResult({ receiver, name }: Request, hit: Hit | undefined): Type {
  if (hit?.kind === "constructor") return hit.receiver;
  return receiver.type === BOT || receiver.type === NIL ? BOT : dyn(`\`${name}\` fails here`);
}

function conventionalResult(check: Check, { name, args, wantsResult, block, passed }: Request): Type | null {
  const signature = wantsResult && !block && !passed ? check.world.ask(conventionOf, name) : null;
  return signature && Array.isArray(pairUp(signature, args)) ? signature.result : null;
}

/** The `%dyn` that stands for what else the call may reach; null where all of that is known. */
function doubtOf(results: readonly ArmResult[]): Type | null {
  for (const { reach, attempts } of results) {
    if (reach.kind === "unknown") return reach.type;
    if (reach.kind === "missing" && reach.openness) return dyn(`the class is open: ${reach.openness}`);
    if (reach.kind === "found" && !reach.complete) return dyn("too many classes have their own method of this name");
    if (attempts.some(failsInShadow)) return dyn("a method that is not known may answer");
  }
  return null;
}

function attempt(check: Check, request: Request, hit: Hit): Attempt {
  const { overloads, excludesNil } = hit.callee;
  const applying = { overloads, receiver: hit.receiver, fixed: fixedVariables(check, hit), excludesNil };
  let selection = selectOverloads(check, applying, request.args, presenceOf(request));
  if (selection.failure?.kind === "argument" && excludesNil && takesNilOnTrust(check)) {
    selection = selectOverloads(check, { ...applying, excludesNil: false }, request.args, presenceOf(request));
  }
  const misfit = hit.callee.authority === "documented" && selection.failure?.kind === "argument" && selection.failure;
  if (misfit && !isBorneOut(check, request, hit.callee, misfit.pairing)) {
    const loose = { ...applying, overloads: overloads.map(takingAnything) };
    selection = selectOverloads(check, loose, request.args, presenceOf(request));
  }
  // No code bears out the parameters that a `@!method` tag lists.
  if (selection.failure?.kind === "arity" && hit.callee.authority === "documented" && hit.callee.sources.length === 0) {
    selection = selectOverloads(check, { ...applying, overloads: [ANY_CALL] }, request.args, presenceOf(request));
  }
  return { hit, selection, isHidden: isHidden(check, request, hit) };
}

const NO_VARIABLES: ReadonlyMap<string, Type> = new Map();

function fixedVariables(check: Check, { callee, receiver, kind }: Hit): ReadonlyMap<string, Type> | null {
  if (kind === "type") return null;
  if (kind === "constructor" || callee.authority === null) return NO_VARIABLES;
  const fixed = classVariablesOf(check.classes, receiver, callee.home.owner);
  if (receiver.kind !== "tuple" || receiver.elements.length === 0 || fixed.size !== 1) return fixed;
  // A list of names keeps them, so that `%i[a b].each { send(it) }` knows what it sends.
  const isNames = receiver.elements.every(
    (each) => each.kind === "literal" && (each.name === "Symbol" || each.name === "String"),
  );
  return isNames ? new Map([...fixed.keys()].map((name) => [name, joinAll(receiver.elements)])) : fixed;
}

function writesOf(check: Check, attempts: readonly Attempt[]): readonly string[] {
  let writes: readonly string[] = NONE;
  for (const { hit } of attempts) {
    for (const source of hit.callee.sources) {
      const more =
        source.kind === "unit"
          ? mannerOfUnit(check, source.unit)?.writes
          : source.kind === "writer" && [source.variable];
      if (more && more.length > 0) writes = [...writes, ...more];
    }
  }
  return writes;
}
