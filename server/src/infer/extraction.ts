// Solution extraction for one parameter: weighs what callers pass, what the body does with it, and its name.

import { ANY_BLOCK } from "../annotations/declarations.ts";
import { MAX_STRUCTURAL_METHODS, MAX_UNKNOWN_CALLERS_PER_KNOWN } from "../limits.ts";
import { type Classes, classOf, instanceOf } from "../types/classes.ts";
import * as make from "../types/construct.ts";
import { armsOf, BOT, DYN, NIL, union } from "../types/construct.ts";
import { isNil, keepArms, someArm, withoutNil } from "../types/filter.ts";
import { isSubtype } from "../types/subtype.ts";
import { mapParts } from "../types/transform.ts";
import type { Type } from "../types/type.ts";
import { joinAll, limitDepth, widenDeeply } from "../types/widen.ts";
import { filled, guessed, hasHoles, isGuessed, knownArms, settled, trusting, weighed } from "./certainty.ts";
import type { ClassSearch } from "./class-search.ts";
import type { Uses } from "./evidence.ts";
import type { Clue, Guesser, Words } from "./guesses.ts";
import { widthOf } from "./readable.ts";

export interface Constraints extends Clue {
  /** One type for each call that passes it. */
  readonly given: readonly Type[];
  /** Likewise for the calls that only may reach the method. */
  readonly perhapsGiven: readonly Type[];
  /** What a recorded run saw. */
  readonly observed: Type;
  readonly uses: Uses;
  /** The methods that the body calls on it on every path. */
  readonly required: readonly string[];
  readonly words: Words;
  /** The types of the parameters and variables that it flows into. */
  successors(): readonly Type[];
}

/** What the conversion protocols stand for in practice. */
const CONVERSIONS = new Map<string, Type>([
  ["to_str", make.STRING],
  ["to_int", make.INTEGER],
]);

/** Other callers may pass other literals, and other keys. A pair keeps its shape, since code takes it apart. */
function asArgument(type: Type): Type {
  if (type.kind === "union") return joinAll(type.arms.map(asArgument));
  if (type.kind === "record" && !type.written) {
    const fields = type.fields.map((it) => ({ ...it, type: widenDeeply(it.type), optional: true }));
    return make.record(fields, DYN);
  }
  const isRow = type.kind === "tuple" && new Set(type.elements.map((it) => knownArms(widenDeeply(it)))).size > 1;
  return isRow ? mapParts(type, widenDeeply) : widenDeeply(type);
}

export class Extraction {
  constructor(
    private readonly classes: Classes,
    private readonly search: ClassSearch,
    private readonly guesser: Guesser,
  ) {}

  solve(constraints: Constraints): Type {
    const { given, observed, uses, usage, words } = constraints;
    const methods = usage.dispatches ? [] : this.search.telling(usage.methods.keys());
    const passed = this.fromCallers([uses.fallback, observed, ...given], constraints, methods);
    const unknown = given.filter((it) => knownArms(it) === BOT && it !== NIL).length;
    const known = given.length - unknown + (knownArms(uses.fallback) === BOT ? 0 : 1);
    const isSure = passed && !isGuessed(passed) && (unknown <= known || methods.length > 0 || observed !== BOT);
    const isLikely = passed && words && unknown <= MAX_UNKNOWN_CALLERS_PER_KNOWN * known;
    let type = isSure ? passed : this.fromBody(constraints, methods, isLikely ? guessed(passed) : null, passed);
    if (!type) return DYN;
    if (hasHoles(type)) type = [...uses.contents.map(trusting), ...constraints.successors()].reduce(filled, type);
    type = limitDepth(this.guesser.withContents(type, constraints, words));
    const isOptional = [uses.fallback, observed, ...given].some((each) => someArm(each, isNil));
    // Old libraries give nil such methods as `id`, only to raise.
    const suitsNil = (name: string): boolean => /^(?:to_|\W)/.test(name) && this.search.has("NilClass", name);
    const failsOnNil = !this.search.telling(constraints.required).every(suitsNil);
    const isAsked = usage.methods.has("nil?") || (usage.isTested && !this.fits(make.FALSE, knownArms(type)));
    return union([withoutNil(type), !failsOnNil && (isOptional || isAsked) ? NIL : BOT]);
  }

  /** For a parameter that nothing else is known of, where these methods are all that the body asks of it. */
  asStructure({ usage }: Clue, uses: Uses): Type {
    const methods = this.search.telling(usage.methods.keys());
    const escapes = usage.dispatches || uses.bounds.length + uses.passedTo.length + uses.storedIn.length > 0;
    if (escapes || methods.length === 0 || methods.length > MAX_STRUCTURAL_METHODS) return DYN;
    if (methods.some((name) => !/^\w+[?!]?$/.test(name))) return DYN;
    const signatureOf = (name: string) => {
      const { args = [], block = null } = usage.methods.get(name) ?? {};
      const kinds = args.every(({ kind }) => kind === "positional")
        ? args.map(() => "required" as const)
        : ["rest" as const];
      const parameters = kinds.map((kind) => ({ kind, name: "", type: DYN }));
      return make.signature(parameters, DYN, block && ANY_BLOCK);
    };
    return make.structural(methods.map((name) => ({ name, signature: signatureOf(name) })));
  }

  /** The dissertation's reversed extraction. */
  private fromCallers(given: readonly Type[], constraints: Constraints, methods: readonly string[]): Type | null {
    const { tested } = constraints.uses;
    // A guess that lacks the methods is wrong; what is sure may lack those that a guard keeps it from.
    const suits = (it: Type): boolean => !isGuessed(it) || this.search.answers(it, methods);
    const required = this.search.telling(constraints.required);
    const all = withoutNil(weighed(given.filter(suits).map(asArgument)));
    // A class that would make the body fail comes from a path that is never taken.
    const passed = keepArms(all, (arm) => arm.kind === "dyn" || this.search.answers(arm, required));
    if (knownArms(passed) === BOT || !this.search.answers(passed, methods)) return null;
    const subclass = this.search.subclassNeeded(passed, methods);
    if (subclass) return isGuessed(passed) ? guessed(make.nominal(subclass)) : make.nominal(subclass);
    const named = tested.length === 0 ? this.guesser.classNamed(constraints) : null;
    if (named && this.fits(settled(passed), named)) return isGuessed(passed) ? guessed(named) : named;
    const missed = tested.filter((it) => !this.overlaps(it, passed));
    return joinAll([passed, ...missed.map((it) => this.instance(it))]);
  }

  /** `likely` is what the few known callers pass, and `passed` must fit whatever is chosen. */
  private fromBody(constraints: Constraints, methods: readonly string[], likely: Type | null, passed: Type | null) {
    const { uses, words, perhapsGiven } = constraints;
    const sure = passed && !isGuessed(passed) ? settled(passed) : BOT;
    const later = (step: () => Type | null) => () => {
      const type = words && step();
      return type && guessed(type);
    };
    const steps: (() => Type | null)[] = [
      () => this.ifSure(this.guesser.confirmed(constraints)),
      () => this.fromBounds(uses.bounds, methods),
      () => this.ifSure(this.agreed(constraints.successors())),
      () => this.ifSure(this.agreed(uses.likes)),
      () => (likely && sure !== BOT ? likely : null),
      later(() => this.agreed(perhapsGiven.filter((it) => this.search.answers(it, methods)))),
      later(() => (uses.tested.length > 1 ? joinAll(uses.tested.map((it) => this.instance(it))) : null)),
      () => likely,
      () => this.guesser.best(constraints, words),
      later(() => this.agreed([...constraints.successors(), ...uses.likes])),
    ];
    for (const step of steps) {
      const type = step();
      if (!type || !this.fits(sure, settled(type)) || !this.search.answers(type, methods)) continue;
      if (uses.tested.every((tested) => this.overlaps(tested, type))) return type;
    }
    return null;
  }

  /** Each annotated callee allows some types; the answer is what all of them allow. */
  private fromBounds(bounds: readonly Type[], methods: readonly string[]): Type | null {
    const asClass = (arm: Type): Type =>
      (arm.kind === "structural" && arm.methods.length === 1 && CONVERSIONS.get(arm.methods[0]?.name ?? "")) || arm;
    const choices = bounds
      .map((bound) => union(armsOf(withoutNil(bound)).map(asClass)))
      .filter((bound) => armsOf(bound).every((arm) => classOf(arm) !== null && classOf(arm)?.name !== "Object"));
    const allowed = keepArms(
      joinAll(choices),
      (arm) => choices.every((choice) => this.fits(arm, choice)) && this.search.answers(arm, methods),
    );
    return widthOf(allowed) === 1 ? forgetVariables(widenDeeply(allowed)) : null;
  }

  private agreed(types: readonly Type[]): Type | null {
    const type = withoutNil(weighed(types.map(asArgument)));
    const width = widthOf(knownArms(type));
    return width === 1 || (width > 1 && types.length === 1) ? type : null;
  }

  private ifSure(type: Type | null): Type | null {
    return type && !isGuessed(type) ? type : null;
  }

  private instance(type: Type): Type {
    return type.kind === "nominal" ? instanceOf(this.classes, type.name) : type;
  }

  private fits(actual: Type, expected: Type): boolean {
    return isSubtype(this.classes, actual, expected);
  }

  private overlaps(tested: Type, type: Type): boolean {
    const name = classOf(tested)?.name ?? "";
    const others = armsOf(knownArms(type)).flatMap((arm) => classOf(arm)?.name ?? []);
    return others.some((other) => this.classes.inherits(name, other) || this.classes.inherits(other, name));
  }
}

const forgetVariables = (type: Type): Type =>
  type.kind === "variable" || type.kind === "self" || type.kind === "operator" ? DYN : mapParts(type, forgetVariables);
