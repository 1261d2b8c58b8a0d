// Finds the methods that a call can reach, for each arm of its receiver.

import { isPattern } from "../../environment/definitions.ts";
import { MAX_FORWARDS } from "../../limits.ts";
import { ROUTE_HELPERS } from "../../load/rails/foreign-routes.ts";
import { isView } from "../../load/rails/view-names.ts";
import { attachedClassOf, classOf, instanceOf } from "../../types/classes.ts";
import { armsOf, dyn, NIL, OBJECT, signature } from "../../types/construct.ts";
import { instantiate } from "../../types/operators.ts";
import type { Signature, Type } from "../../types/type.ts";
import { classVariablesOf } from "../class-view.ts";
import type { Check } from "../context.ts";
import { hasUnknownParent } from "../queries/classes.ts";
import { lexicalConstant } from "../queries/constants.ts";
import {
  alternativesOf,
  type Callee,
  calleeOf,
  isGivenToUnknownClass,
  isOfTests,
  missOf,
  opennessBelow,
  ownCalleeOf,
  superCalleeOf,
  superKey,
} from "../queries/methods.ts";
import { ownExtensionFor, strayCatcherFor, strayMixinFor } from "../queries/mixins.ts";
import { hasUnknownGems, isCalledInSeveralFiles, isNotFound } from "../queries/names.ts";
import { isRakeFile, isScript, isSeeds } from "../scripts.ts";
import { isTestCode } from "../test-code.ts";
import { authorityOf } from "../values.ts";
import type { Query } from "../world.ts";
import { additionTo, isExtendedByGems } from "./additions.ts";
import { needsKeywords, shapeOf } from "./arguments.ts";
import { isNearRoute } from "./guesses.ts";
import { resultOfImplied } from "./invoke.ts";
import type { Request } from "./request.ts";

export interface Hit {
  readonly callee: Callee;
  /** The object that the method runs on. */
  readonly receiver: Type;
  /** `constructor`: the callee is `initialize`, reached through `new`. `type`: there is no method, only its type. */
  readonly kind: "method" | "constructor" | "type";
}

export type Reach =
  /** The first hit is the class's own method; the others are those of subclasses. */
  | { readonly kind: "found"; readonly arm: Type; readonly hits: readonly Hit[]; readonly complete: boolean }
  /** With `openness` the class may have the method all the same. With `doubt` that is unlikely, and worth a warning. */
  | {
      readonly kind: "missing";
      readonly arm: Type;
      readonly openness: string | null;
      readonly doubt?: string | undefined;
    }
  /** `type` is the `%dyn` that says why. */
  | { readonly kind: "unknown"; readonly arm: Type; readonly type: Type };

const unknownReach = (arm: Type, reason: string): Reach => ({ kind: "unknown", arm, type: dyn(reason) });

function found(arm: Type, callees: readonly Callee[], complete = true): Reach {
  const hits: Hit[] = new Array(callees.length);
  for (let at = 0; at < hits.length; at++) hits[at] = { callee: callees[at] as Callee, receiver: arm, kind: "method" };
  return { kind: "found", arm, hits, complete };
}

/** Classes that an inferred type has only for want of a better one. */
const VAGUE = new Set(["Object", "BasicObject", "Class", "Module", "Struct", "Data"]);
const CONSTANT = /^\p{Lu}/u;
const PROC_CALLS = new Set(["call", "()", "[]", "yield", "==="]);

export function reachOf(check: Check, request: Request, arm: Type): Reach {
  const { name } = request;
  switch (arm.kind) {
    case "dyn":
      return { kind: "unknown", arm, type: arm };
    case "intersection": {
      const reaches = arm.parts.map((part) => reachOf(check, request, part));
      // A part's own method goes before one that another part only forwards to.
      const isOwn = (each: Reach): boolean => each.kind === "found" && each.hits[0]?.receiver === each.arm;
      const reach =
        reaches.find(isOwn) ??
        reaches.find((each) => each.kind === "found") ??
        reaches.find((each) => each.kind === "unknown");
      return { ...(reach ?? (reaches[0] as Reach)), arm };
    }
    case "structural": {
      const overloads = arm.methods.filter((method) => method.name === name).map((method) => method.signature);
      if (overloads.length === 0) return reachOnObject(check, request, arm);
      return reachOfType(arm, { owner: OBJECT.name, name, overloads });
    }
    case "proc":
      if (PROC_CALLS.has(name)) return reachOfType(arm, { owner: "Proc", name, overloads: [arm.signature] });
      break;
  }
  const type = classOf(arm);
  if (!type) return reachOnObject(check, request, arm);
  return request.form === "super"
    ? reachSuper(check, request, arm, type.name)
    : reachInClass(check, request, arm, type.name);
}

/** A method that exists only as a type: that of a proc, a block or a structural type. */
export function reachOfType(arm: Type, given: Pick<Callee, "owner" | "name" | "overloads"> & Partial<Callee>): Reach {
  const callee: Callee = {
    home: { owner: given.owner, name: given.name },
    visibility: "public",
    authority: "written",
    excludesNil: false,
    trusted: true,
    sources: [],
    bundled: true,
    shadowed: false,
    ...given,
  };
  return { kind: "found", arm, hits: [{ callee, receiver: arm, kind: "type" }], complete: true };
}

/** For `%any`, a type variable, or a method that a structural type does not list. */
function reachOnObject(check: Check, request: Request, arm: Type): Reach {
  const callee = check.world.ask(calleeOf, OBJECT.name, request.name);
  if (callee?.visibility === "public") return found(arm, [{ ...callee, shadowed: true }]);
  const isDeclared = arm.kind !== "variable" && authorityOf(request.receiver) === "written";
  return isDeclared ? { kind: "missing", arm, openness: null } : unknownReach(arm, "its class is not known");
}

function reachSuper(check: Check, request: Request, arm: Type, self: string): Reach {
  const { method } = check.setting.unit;
  if (!method || isPattern(method.name)) return unknownReach(arm, "the method around `super` is not known");
  const callee = check.world.ask(superCalleeOf, self, superKey(method));
  const isMixedIn = check.classes.isModule(self);
  const other = callee?.owner === "Object" && !callee.bundled ? besideScript(check, callee, self) : null;
  if (other) return found(arm, [other]);
  if (callee && !(isMixedIn && callee.shadowed) && !isConstructor(callee)) return found(arm, [callee]);
  // Code at the top level, or in a class without a name, is often evaluated into other classes.
  if (callee || isMixedIn || VAGUE.has(self) || self.includes("("))
    return unknownReach(arm, "what `super` reaches depends on the class");
  const { openness, fallbacks, handler } = check.world.ask(missOf, self);
  const mayAnswer = openness ?? (fallbacks.length > 0 || handler ? "it has `method_missing`" : null);
  if (mayAnswer) return unknownReach(arm, mayAnswer);
  return check.world.ask(isExtendedByGems, self)
    ? unknownReach(arm, `a gem that is not installed may give its ancestors \`${request.name}\``)
    : { kind: "missing", arm, openness: null };
}

const needsArguments = (overload: Signature): boolean => shapeOf(overload).least > 0 || needsKeywords(overload);

const isConstructor = (callee: Callee): boolean => callee.name === "new" && callee.bundled;

function reachInClass(check: Check, request: Request, arm: Type, name: string): Reach {
  const { world } = check;
  const first = world.ask(calleeOf, name, request.name);
  const nearest = first && name === "MainObject" ? pastTools(check, first) : first;
  const callee =
    nearest && request.onSelf && request.form === "send" ? pastLocals(check, request, name, nearest) : nearest;
  const made = callee && isConstructor(callee) ? reachConstructor(check, request, arm, callee) : null;
  if (made) return made;
  if (!callee) return reachOtherwise(check, request, arm, name);
  if (request.form === "bare" && isView(name) && name.includes("/_") && callee.overloads.every(needsArguments)) {
    return unknownReach(arm, "it is a local from a `render` call that is out of sight");
  }
  if (callee.owner === ROUTE_HELPERS && callee.home.name[0] === "*" && isSuspectRoute(check, request.name)) {
    return { kind: "missing", arm, openness: null, doubt: "some of its routes come from code that is out of sight" };
  }
  if ((callee.owner === "Object" || name === "MainObject") && !callee.bundled) {
    const miss = request.onSelf ? null : world.ask(missOf, name);
    if (miss?.openness) return unknownReach(arm, `the class is open: ${miss.openness}`);
    if (miss?.fallbacks.length) return unknownReach(arm, "it forwards the calls that it lacks");
    if (miss && name !== "Object" && VAGUE.has(name)) return unknownReach(arm, "its class is not known");
    const other = besideScript(check, callee, name);
    if (other) return found(arm, [other]);
  }
  const hidden = request.onSelf ? besideGroupMixin(check, name, callee) : null;
  if (hidden) return found(arm, [callee, hidden]);
  // A gem's class often has a `hash` or a `display` of its own.
  if (callee.shadowed && callee.owner === "Kernel" && request.form === "bare" && world.ask(hasUnknownParent, name)) {
    return found(arm, [callee], false);
  }
  if (callee.visibility === "private" && !request.seesPrivate) {
    // Ruby treats such a call as that of a missing method, and every object has private ones like `open`.
    const reach = reachOtherwise(check, request, arm, name);
    const isCommon = callee.bundled || callee.owner === "Object";
    if (reach.kind === "found" || (isCommon && (reach.kind === "unknown" || reach.openness || reach.doubt)))
      return reach;
  }
  // A forwarder stands in front of Kernel's functions, so that a scope can be called `open`.
  if (callee.owner === "Kernel" && callee.visibility === "private" && world.ask(missOf, name).fallbacks.length > 0) {
    const reach = reachMissing(check, { ...request, seesPrivate: false }, arm, name);
    if (reach.kind === "found" && reach.hits.every((hit) => !hit.callee.bundled)) return reach;
  }
  // Some class or module, such as `Module.new { ... }` gives, may have its own `open` or `clone`.
  if ((name === "Class" || name === "Module") && !request.onSelf && callee.owner === "Kernel") {
    return found(arm, [{ ...callee, shadowed: true }]);
  }
  // A signature speaks for the overrides too, but one of every object not for the namesakes in a module's classes.
  const speaksForAll = callee.authority !== null && !(callee.shadowed && isMixedInAtTop(check, name, callee));
  if (isExact(request, arm) || speaksForAll || VAGUE.has(name)) return found(arm, [callee]);
  const others = world.ask(alternativesOf, name, request.name);
  return found(arm, others.callees.length === 0 ? [callee] : [callee, ...others.callees], others.complete);
}

/** Whether a module has the method only since some file has an `include` at its top level. */
const isMixedInAtTop = ({ classes }: Check, self: string, { owner }: Callee): boolean =>
  classes.isModule(self) && classes.isModule(owner) && owner !== "Kernel";

const isSuspectRoute = ({ world }: Check, name: string): boolean =>
  world.ask(isNearRoute, name) && !world.askOfCode(isCalledInSeveralFiles, name);

/** The top level has the functions of Rake and mkmf only where those are loaded, so a project may reuse their names. */
function pastTools({ world, setting }: Check, nearest: Callee): Callee {
  const own = nearest.bundled && nearest.owner !== "Kernel" ? world.ask(ownCalleeOf, "Object", nearest.name) : null;
  if (!own || own.bundled) return nearest;
  const isHere = own.sources.some((each) => each.kind === "unit" && each.unit.code.file === setting.unit.code.file);
  return isHere ? own : { ...nearest, shadowed: true };
}

/**
 * A template's locals, and the `let`s of all the groups in a spec, are methods of one made-up class. A call with
 * arguments is not for them, but for the helper of that name.
 */
function pastLocals({ world }: Check, { args }: Request, self: string, nearest: Callee): Callee {
  if (args.positional.length === 0 && !args.hash) return nearest;
  const isLocal = ({ owner, overloads }: Callee): boolean =>
    owner.includes("(") && (owner.includes("View(") || overloads.every(({ parameters }) => parameters.length === 0));
  let callee: Callee | null = nearest;
  while (callee && isLocal(callee)) callee = world.ask(superCalleeOf, self, superKey(callee));
  // Where no helper is in sight, it may be a fixture or a gem's.
  return callee ?? { ...nearest, shadowed: true };
}

/** What one group of a spec includes hides a helper only there, though all groups share one made-up class. */
function besideGroupMixin({ world, classes, setting }: Check, self: string, callee: Callee): Callee | null {
  if (!self.includes("(") || callee.bundled || !classes.isModule(callee.owner)) return null;
  const hidden = isTestCode(setting.unit.code.file) ? world.ask(superCalleeOf, self, superKey(callee)) : null;
  return hidden && !hidden.bundled ? hidden : null;
}

/**
 * A top-level `def` in another file replaces neither Ruby's own method nor that of a gem's superclass, and the program
 * does not load its tests, scripts or Rake tasks.
 */
function besideScript({ world, setting }: Check, callee: Callee, receiver: string): Callee | null {
  const { file } = setting.unit.code;
  const files = callee.sources.map((source) => (source.kind === "unit" ? source.unit.code.file : file));
  if (files.length === 0 || files.includes(file) || callee.authority === "written") return null;
  const hidden = world.ask(ownCalleeOf, "Kernel", callee.name);
  if (hidden) return { ...hidden, shadowed: true };
  const isApart = [isTestCode, isScript, isRakeFile, isSeeds].some(
    (isOfKind) => files.every(isOfKind) && !isOfKind(file),
  );
  return isApart || world.ask(hasUnknownParent, receiver)
    ? { ...callee, sources: [{ kind: "unknown" }], shadowed: true }
    : null;
}

const isOfTestsAlone: Query<boolean> = ({ environment }, name) => isOfTests(environment, name);

/** For a method that the class itself does not offer. */
function reachOtherwise(check: Check, request: Request, arm: Type, name: string): Reach {
  const isDeclared = !request.onSelf && check.isAnnotated && authorityOf(request.receiver) === "written";
  // The one method that Enumerable leaves to its classes.
  if (name === "Enumerable" && request.name === "each") return reachOf(check, { ...request, name: "each_entry" }, arm);
  if (!isDeclared && !request.onSelf && (VAGUE.has(name) || check.classes.isModule(name))) {
    return unknownReach(arm, "its class is not known");
  }
  const isAlone = isExact(request, arm) || isDeclared || VAGUE.has(name);
  const others = isAlone ? null : check.world.ask(alternativesOf, name, request.name);
  // In an open class or a module, what is out of sight is more likely meant than what a test's class has.
  const isVague = (): boolean =>
    (check.classes.isOpen(name) || check.classes.isModule(name)) && !isTestCode(check.setting.unit.code.file);
  const isUnlikely = ({ owner }: Callee): boolean => isVague() && check.world.ask(isOfTestsAlone, owner);
  if (!others || others.callees.every(isUnlikely)) return reachMissing(check, request, arm, name);
  // Nor is a subclass's private method meant, where the class itself may have a public one.
  if (!request.seesPrivate && others.callees.every(({ visibility }) => visibility === "private")) {
    const reach = reachMissing(check, request, arm, name);
    if (reach.kind !== "missing" || reach.openness) return reach;
  }
  return found(arm, others.callees, others.complete);
}

/** Whether the receiver cannot be of a subclass. */
const isExact = (request: Request, arm: Type): boolean => arm.kind !== "nominal" || isNamedClass(request, arm);

/** `Foo.bar`, as against `self.class.bar`. */
export function isNamedClass({ receiver: { origin, type } }: Request, arm: Type): boolean {
  return origin?.kind === "variable" && type === arm && attachedClassOf(arm) !== null && CONSTANT.test(origin.name);
}

function reachMissing(check: Check, request: Request, arm: Type, name: string): Reach {
  const { world, classes } = check;
  const { fallbacks, handler, openness } = world.ask(missOf, name);
  if (handler) return found(arm, [{ ...handler, visibility: "public", overloads: handler.overloads.map(withoutName) }]);
  let reason = openness;
  let doubt: string | undefined;
  for (const fallback of request.depth < MAX_FORWARDS ? fallbacks : []) {
    const bound = classVariablesOf(classes, arm, fallback.owner);
    const target = instantiate(fallback.type, {
      classes,
      self: arm,
      typeOf: (variable) => bound.get(variable) ?? dyn("the target of its calls is not known"),
      resultOf: (receiver, method) => resultOfImplied(check, receiver, method, request.depth),
    });
    const forwarded = { ...request, receiver: { type: target, origin: null }, onSelf: false, depth: request.depth + 1 };
    const reaches = armsOf(target).flatMap((each) => (each === NIL ? [] : [reachOf(check, forwarded, each)]));
    const hits = reaches.flatMap((reach) => (reach.kind === "found" ? reach.hits : []));
    if (hits.length > 0) return { kind: "found", arm, hits, complete: reaches.every(({ kind }) => kind !== "unknown") };
    for (const reach of reaches) if (reach.kind === "missing") doubt ??= reach.doubt;
    if (reaches.length === 0 || reaches.some((reach) => reach.kind !== "missing" || reach.openness)) {
      reason ??= "it forwards the calls that it lacks";
    }
  }
  if (arm.kind === "nominal" && !isNamedClass(request, arm)) reason ??= world.ask(opennessBelow, name);
  if (request.onSelf && classes.isModule(name)) reason ??= "a class that includes it may have the method";
  if ((request.onSelf && VAGUE.has(name)) || name === "MainObject") reason ??= "the code may run on another object";
  if (!reason && world.ask(isGivenToUnknownClass, check.setting.unit.code.file, request.name)) {
    reason = "some code gives such a method to a class or an object that is not known";
  }
  if (!reason && CONSTANT.test(request.name) && world.ask(hasUnknownGems, "")) {
    const namesake = world.ask(lexicalConstant, "", request.name);
    if (!namesake || namesake.types.some(isNotFound)) reason = "a gem may have a function named after its module";
  }
  if (attachedClassOf(arm) === null) {
    reason ??= strayMixinFor(world, request.name) ?? ownExtensionFor(world, name, request.name);
    if (request.onSelf) reason ??= strayCatcherFor(world, name);
  }
  if (reason) return { kind: "missing", arm, openness: reason };
  const addition = additionTo(check, request, name);
  if (addition.chance === "likely") return { kind: "missing", arm, openness: addition.reason };
  return { kind: "missing", arm, openness: null, doubt: addition.chance === "possible" ? addition.reason : doubt };
}

/** `method_missing` gets the name first; the caller does not pass it. */
function withoutName(overload: Signature): Signature {
  const { parameters, result, block, self } = overload;
  return shapeOf(overload).least > 0 ? signature(parameters.slice(1), result, block, self) : overload;
}

/** A class that is written `< Struct` has no members, and its `new` makes classes as that of Struct does. */
const makesStructs: Query<boolean> = ({ environment }, name) =>
  name === "Struct" ||
  (environment.superclassOf(name) === "Struct" &&
    environment.traitsOf(name, "module").every(({ maker, place }) => place && !maker));

/** `Data.new` turns positional arguments into the keywords that the class's own `initialize` takes. */
const becomeKeywords = ({ classes }: Check, { args }: Request, name: string, initialize: Callee): boolean =>
  args.positional.length > 0 && initialize.sources[0]?.kind === "unit" && classes.inherits(name, "Data");

function reachConstructor(check: Check, request: Request, arm: Type, builtin: Callee): Reach | null {
  const { world, classes } = check;
  const name = attachedClassOf(arm);
  const own = name ? world.ask(calleeOf, name, "initialize") : null;
  if (!name || !own) return builtin.owner === "Class" ? unknownReach(arm, "the class is not known") : null;
  if (world.ask(makesStructs, name)) return unknownReach(arm, "it makes a class");
  if (builtin.owner !== "Class" && builtin.authority !== null && own.bundled) return null;
  const others = isNamedClass(request, arm) ? null : world.ask(alternativesOf, name, "initialize");
  // A library's own `new` may take other arguments than its `initialize`.
  const takesAnything = (own.bundled && builtin.owner !== "Class") || becomeKeywords(check, request, name, own);
  const receiver = instanceOf(classes, name);
  const hits = [takesAnything ? { ...own, shadowed: true } : own, ...(others?.callees ?? [])].map(
    (callee): Hit => ({ callee: { ...callee, visibility: builtin.visibility }, receiver, kind: "constructor" }),
  );
  return { kind: "found", arm, hits, complete: others?.complete ?? true };
}
