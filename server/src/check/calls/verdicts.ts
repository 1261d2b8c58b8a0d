// Decides whether what went wrong with a call is reported, and how gravely.

import { isGenerated } from "../../load/sources.ts";
import { NO_SITE } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, GUESS, NIL, union } from "../../types/construct.ts";
import { substitute } from "../../types/transform.ts";
import { singletonOf, type Type } from "../../types/type.ts";
import { isSetter, OWN_ROUTES } from "../body-traits.ts";
import { classVariablesOf } from "../class-view.ts";
import type { Check } from "../context.ts";
import type { Severity, Value } from "../findings.ts";
import { isCheckedArmByArm } from "../fits.ts";
import type { Callee } from "../queries/methods.ts";
import { calleeOf, missOf } from "../queries/methods.ts";
import {
  hasUnknownGems,
  isCalledInSeveralFiles,
  isNotFound,
  isProbedIn,
  isSlip,
  isSpelledOut,
  standingOfMethod,
} from "../queries/names.ts";
import { mannerOfUnit } from "../summaries.ts";
import { isTestCode } from "../test-code.ts";
import { authorityOf } from "../values.ts";
import { variableOf } from "../variables.ts";
import { hasUnreadRenderers, isRouteHelper } from "./additions.ts";
import type { Hit, Reach } from "./dispatch.ts";
import { blamesComment } from "./documented.ts";
import { suitsNoOtherClass } from "./guesses.ts";
import type { Selection } from "./overloads.ts";
import { type Request, siteOfName } from "./request.ts";
import { isCredibleSlip, mayNameAttribute, suspectAmong } from "./suspicions.ts";

export interface Attempt {
  readonly hit: Hit;
  readonly selection: Selection;
  readonly isHidden: boolean;
}

/** One arm of the receiver, with how each method that it reaches took the call. */
export interface ArmResult {
  readonly reach: Reach;
  readonly attempts: readonly Attempt[];
}

export const works = ({ isHidden, selection }: Attempt): boolean => !isHidden && !selection.failure;
export const severityOf = (callee: Callee): Severity => (callee.authority === "documented" ? "warning" : "error");

export function isHidden(check: Check, request: Request, { callee }: Hit): boolean {
  if (callee.visibility === "public" || request.seesPrivate) return false;
  if (callee.visibility === "private") return true;
  const self = classOf(check.self.type)?.name;
  const { classes } = check;
  if (!self || classes.inherits(self, callee.owner) || classes.isModule(self)) return false;
  return self === "Object" || !classes.inherits(callee.owner, self);
}

function fails({ reach, attempts }: ArmResult): boolean {
  if (reach.kind !== "found") return reach.kind === "missing" && reach.openness === null;
  return reach.complete && attempts.every((each) => !each.hit.callee.shadowed && !works(each));
}

/** Reports the call if it is wrong, and tells whether it was. */
export function judge(check: Check, request: Request, results: readonly ArmResult[]): boolean {
  return request.form !== "implicit" && !results.every(succeeds) && judgeFailure(check, request, results);
}

const succeeds = ({ attempts }: ArmResult): boolean => attempts.some(works);

function judgeFailure(check: Check, request: Request, results: readonly ArmResult[]): boolean {
  const { receiver, name } = request;
  const nil = results.length > 1 ? results.find(({ reach }) => reach.arm.kind === "nil") : undefined;
  const rest = results.filter((result) => result !== nil);
  const failing = rest.filter(fails);
  const [first] = failing;
  if (first && (failing.length === rest.length || isCheckedArmByArm(check, receiver.type))) {
    if (mayHaveBeenReplaced(check, request)) return false;
    const attempt = failing.find((each) => each.attempts.length > 0)?.attempts[0];
    const doubt = failing.map(({ reach }) => reach.kind === "missing" && reach.doubt).find(Boolean) || null;
    if (attempt) reportAttempt(check, request, attempt);
    else reportMissing(check, request, union(failing.map((each) => each.reach.arm)), doubt);
    return true;
  }
  if (first?.reach.kind === "missing" && contradictsGuess(check, name, rest, failing)) {
    reportMissing(check, request, union(failing.map((each) => each.reach.arm)), GUESS.reason);
    return true;
  }
  if (rest.every(({ reach }) => reach.kind !== "found")) judgeUnknownName(check, request, rest);
  if (
    nil &&
    fails(nil) &&
    (check.world.strict || (nil.reach.arm !== NIL && !isPlainTest(check) && !isFromController(check, receiver)))
  ) {
    check.report(siteOfName(request), "error", { rule: "possible-nil", name, receiver });
  }
  return false;
}

function contradictsGuess(
  check: Check,
  name: string,
  all: readonly ArmResult[],
  failing: readonly ArmResult[],
): boolean {
  const isGuessed = failing.length === all.length - 1 && all.some(({ reach }) => reach.arm === GUESS);
  return (
    isGuessed && failing.every(({ attempts }) => attempts.length === 0) && check.world.ask(suitsNoOtherClass, name)
  );
}

/** A test that calls a method on a result asserts that it is there. */
const isPlainTest = (check: Check): boolean => !check.isAnnotated && isTestCode(check.setting.unit.code.file);

/** A test that passes a result on asserts that it is there. */
export const takesNilOnTrust = (check: Check): boolean => !check.world.strict && isPlainTest(check);

/** A template takes what its controller gives it, whose callbacks may have ruled nil out. */
const isFromController = ({ setting, self }: Check, { origin }: Value): boolean =>
  setting.body.kind === "template" && origin?.kind === "call" && origin.receiver.type === self.type;

/** Whether a call since the variable was assigned may have put in it something that does have the method. */
function mayHaveBeenReplaced(check: Check, { receiver: { origin, type }, name }: Request): boolean {
  if (origin?.kind !== "assignment" || !origin.name.startsWith("@") || check.lastCallOnSelf < origin.site) return false;
  const held = variableOf(check, check.self.type, origin.name, NO_SITE).type;
  const isOther = (arm: Type): boolean => arm.kind === "nominal" && !armsOf(type).includes(arm);
  return armsOf(held).some((arm) => isOther(arm) && check.classes.signaturesOf(arm, name) !== null);
}

const isProbed = (check: Check, name: string): boolean =>
  check.world.askOfCode(isProbedIn, check.setting.unit.code.file, name);

/** A test can make a method by naming it, as in `expects(:name)`. */
const isStubbed = ({ world, setting }: Check, name: string): boolean =>
  isTestCode(setting.unit.code.file) &&
  world.ask(standingOfMethod, name) !== "known" &&
  world.askOfCode(isSpelledOut, name);

function reportMissing(check: Check, request: Request, lacking: Type, openness: string | null): void {
  const { name, receiver, form } = request;
  if (isProbed(check, name) || (isRouteHelper(name) && isProbed(check, OWN_ROUTES))) return;
  // An evaluated string sees the locals around the call.
  if (form === "bare" && check.setting.body.kind !== "method" && isGenerated(check.setting.unit.code)) return;
  if (isStubbed(check, name) || blamesComment(check, request)) return;
  if (check.setting.layout.requiresAtRunTime && check.world.ask(standingOfMethod, name) === "unheard") return;
  check.report(siteOfName(request), openness === null && lacking.kind !== "dyn" ? "error" : "warning", {
    rule: "undefined-method",
    name,
    form: form === "bare" || form === "super" ? form : "send",
    receiver,
    lacking,
    openness,
    locals: form === "bare" ? check.setting.body.locals.filter((local) => !local.startsWith("%")) : [],
  });
}

/** On an open class or an unknown value, only a name that nothing defines is suspect. */
function judgeUnknownName(check: Check, request: Request, results: readonly ArmResult[]): void {
  const { world } = check;
  const { name, form } = request;
  if (form === "super" || check.quiet > 0 || results.some(({ reach }) => isNotFound(reach.arm))) return;
  const suspect =
    results.some(({ reach }) => reach.kind === "missing") &&
    suspectAmong(
      check,
      request,
      results.map(({ reach }) => reach),
    );
  if (suspect && suspect.kind === "missing") {
    reportMissing(check, request, suspect.arm, suspect.openness ?? "the value may be of another class");
    return;
  }
  const standing = world.ask(standingOfMethod, name);
  if (standing === "known") return;
  const isLocalSlip = form === "bare" && check.setting.body.locals.some((local) => isSlip(name, local));
  const reach = (results.find((result) => result.reach.kind === "missing") ?? results[0])?.reach;
  const owner = reach && classOf(reach.arm)?.name;
  const answersAnything = !!owner && world.ask(calleeOf, owner, "method_missing")?.owner !== "BasicObject";
  const isEstablished = (): boolean =>
    !!owner && check.classes.isOpen(owner) && world.askOfCode(isCalledInSeveralFiles, name);
  const mayBeMadeUp =
    (form === "bare" && !!owner && world.ask(hasUnreadRenderers, owner)) ||
    (!!reach && mayNameAttribute(check, request, reach));
  const needsSlip =
    world.ask(hasUnknownGems, "") || isSetter(name) || answersAnything || mayBeMadeUp || isEstablished();
  if (!reach || (needsSlip && !isLocalSlip && !isCredibleSlip(check, request, reach))) return;
  // Macros make `name=` and `name!` out of `:name`.
  if ([name, name.replace(/(?<=\w)[=!]$/, "")].some((each) => world.askOfCode(isSpelledOut, each))) return;
  if (reach.kind === "missing")
    reportMissing(check, request, reach.arm, reach.openness ?? "the value may be of another class");
  else if (reach.kind === "unknown") reportMissing(check, request, reach.type, null);
}

function reportAttempt(check: Check, request: Request, { hit, selection: { failure }, isHidden }: Attempt): void {
  const { callee, receiver } = hit;
  const method = { owner: callee.owner, name: callee.name };
  const site = siteOfName(request);
  // A comment may be wrong about the receiver's class, or about the method.
  const sure = authorityOf(request.receiver) === "documented" ? "warning" : "error";
  const gravest = callee.authority === "documented" ? "warning" : sure;
  if (isHidden) {
    const problem = {
      rule: "visibility",
      method: {
        owner: hit.kind === "constructor" ? singletonOf(classOf(receiver)?.name ?? method.owner) : method.owner,
        name: request.name,
      },
      visibility: callee.visibility,
    } as const;
    if (!isProbed(check, request.name) && !blamesComment(check, request)) check.report(site, sure, problem);
  } else if (failure?.kind === "arity") {
    const severity = callee.overloads.length > 1 || callee.trusted ? gravest : sure;
    check.report(site, severity, { rule: "arity", method, fault: failure.fault });
  } else if (failure?.kind === "missingBlock") {
    if (callee.authority !== "documented") check.report(site, sure, { rule: "missing-block", method, yields: false });
  } else if (failure) {
    const { argument, value, site: at } = failure.pairing;
    const bound = classVariablesOf(check.classes, receiver, callee.home.owner);
    const expected = substitute(failure.pairing.expected, (name) => bound.get(name));
    const problem = { rule: "argument-type", method, argument, expected, actual: value, required: null } as const;
    check.report(at === NO_SITE ? site : at, gravest, problem);
  }
}

/** A block that goes unused, or one that is missing, where only the method's code or signature shows it. */
export function judgeBlock(check: Check, request: Request, attempts: readonly Attempt[]): void {
  const attempt = attempts[0];
  if (!attempt || attempts.length > 1 || request.form === "implicit") return;
  const { callee } = attempt.hit;
  if (callee.shadowed || callee.bundled) return;
  // The `new` of an ancestor that is out of sight may keep the block for itself.
  const maker = attempt.hit.kind === "constructor" && request.block ? classOf(request.receiver.type) : null;
  if (maker && check.world.ask(missOf, maker.name).openness) return;
  const method = { owner: callee.owner, name: callee.name };
  const source = callee.sources[0];
  const manner = callee.sources.length === 1 && source?.kind === "unit" ? mannerOfUnit(check, source.unit) : null;
  const site = siteOfName(request);
  if (!request.block) {
    const isAbsent = !request.passed && request.form !== "super" && manner?.block === "needs";
    if (isAbsent) check.report(site, "error", { rule: "missing-block", method, yields: false });
    return;
  }
  const isUnused = manner?.block === "ignores" || source?.kind === "reader";
  const takesNone = callee.authority !== null && callee.overloads.every((each) => !each.block);
  // Sorbet lets a method yield without a block in its signature, so the code has the last word there.
  if (takesNone && callee.authority === "written" && (isUnused || !callee.excludesNil)) {
    check.report(site, "error", { rule: "unexpected-block", method, yields: false });
  } else if (callee.authority === "library" ? takesNone : isUnused && callee.authority !== "written") {
    check.report(site, "warning", { rule: "unexpected-block", method, yields: false });
  }
}
