// Solution extraction for one parameter: weighs what callers pass, what the body does with it, and its name.

import { MAX_FITTING_CLASSES, MAX_STRUCTURAL_METHODS } from "../limits.ts";
import { type Classes, classOf } from "../types/classes.ts";
import {
  armsOf,
  BOT,
  DYN,
  hashOf,
  INTEGER,
  NIL,
  nominal,
  STRING,
  signature,
  structural,
  union,
} from "../types/construct.ts";
import { hasDyn, isDyn, isNil, keepArms, someArm, withoutNil } from "../types/filter.ts";
import { isSubtype } from "../types/subtype.ts";
import type { Type } from "../types/type.ts";
import { joinAll, widenLiterals } from "../types/widen.ts";
import type { ClassSearch } from "./class-search.ts";
import type { Uses } from "./evidence.ts";
import { type Readable, widthOf } from "./readable.ts";

export interface Constraints {
  readonly name: string;
  readonly nesting: readonly string[];
  /** One type for each call that passes it. */
  readonly given: readonly Type[];
  /** What a recorded run saw. */
  readonly observed: Type;
  readonly uses: Uses;
  /** The types of the parameters and variables that it flows into. Costly, so asked for only when needed. */
  successors(): readonly Type[];
  /** The types that callers give other parameters of the same name. Costly too. */
  namesakes(): readonly Type[];
}

/** What the conversion protocols stand for in practice. */
const CONVERSIONS = new Map<string, Type>([
  ["to_str", STRING],
  ["to_int", INTEGER],
]);

/** The class that a method suggests where several everyday classes have it. */
const IDIOMS = new Map([
  ...["each", "map", "each_with_index", "first", "last", "select", "flat_map"].map((name) => [name, "Array"] as const),
  ...["to_sym", "downcase", "upcase", "start_with?", "end_with?", "=~"].map((name) => [name, "String"] as const),
  ["call", "Proc"],
]);

const knownPart = (type: Type): Type => keepArms(type, (arm) => !isDyn(arm) && !isNil(arm) && arm.kind !== "any");

export class Extraction {
  constructor(
    private readonly classes: Classes,
    private readonly readable: Readable,
    private readonly search: ClassSearch,
  ) {}

  solve(constraints: Constraints): Type {
    const { given, observed, uses } = constraints;
    const methods = this.search.telling(uses.methods.keys());
    const type = this.fromCallers(constraints, methods) ?? this.fromBody(constraints, methods);
    if (!type) return DYN;
    const isOptional = [uses.fallback, observed, ...given].some((each) => someArm(each, isNil));
    return isOptional || uses.methods.has("nil?") ? union([type, NIL]) : type;
  }

  /** The dissertation's reversed extraction. */
  private fromCallers(constraints: Constraints, methods: readonly string[]): Type | null {
    const { name, nesting, given, observed, uses } = constraints;
    const passed = joinAll([uses.fallback, observed, ...given].map(knownPart));
    if (passed === BOT) return null;
    const type = this.usable(joinAll([passed, ...uses.tested]));
    const named = this.search.namedBy(name, nesting).find((each) => this.fits(passed, each));
    if (!type || (!uses.dispatches && !this.search.answers(type, methods))) return named ?? null;
    if (named && named.kind === "nominal" && named.args.length === 0 && uses.tested.length === 0) return named;
    const unknown = given.filter(hasDyn).length;
    const isConfirmed = observed !== BOT || named || (methods.length > 0 && !uses.dispatches);
    return isConfirmed || unknown <= given.length - unknown + (uses.fallback === BOT ? 0 : 1) ? type : null;
  }

  private fromBody(constraints: Constraints, methods: readonly string[]): Type | null {
    const { name, nesting, given, uses } = constraints;
    const passed = joinAll([uses.fallback, ...given].map(knownPart));
    const suits = (type: Type | null): type is Type =>
      type !== null && this.fits(passed, type) && (uses.dispatches || this.search.answers(type, methods));
    const named = this.search.namedBy(name, nesting).filter(suits);
    const steps: (() => Type | null | undefined)[] = [
      () => (methods.length > 0 && !uses.dispatches ? named[0] : null),
      () => this.fromBounds(uses.bounds, methods),
      () => this.agreed(constraints.successors()),
      () => this.agreed(uses.likes),
      () => (uses.dispatches ? null : this.fromMethods(uses, methods)),
      () => this.commonest(constraints.namesakes()),
      () => (uses.dispatches ? null : named[0]),
      () => (uses.tested.length > 1 ? this.usable(joinAll(uses.tested)) : null),
    ];
    for (const step of steps) {
      const type = step() ?? null;
      if (suits(type) && uses.tested.every((tested) => this.overlaps(tested, type))) return type;
    }
    return passed === BOT ? this.asStructure(uses, methods) : null;
  }

  /** Each annotated callee allows some types; the answer is what all of them allow. */
  private fromBounds(bounds: readonly Type[], methods: readonly string[]): Type | null {
    const asClass = (arm: Type): Type =>
      (arm.kind === "structural" && arm.methods.length === 1 && CONVERSIONS.get(arm.methods[0]?.name ?? "")) || arm;
    const choices = bounds
      .map((bound) => union(armsOf(withoutNil(bound)).map(asClass)))
      .filter((bound) => armsOf(bound).every((arm) => classOf(arm) !== null && classOf(arm)?.name !== "Object"));
    const allowed = armsOf(joinAll(choices)).filter(
      (arm) => choices.every((choice) => this.fits(arm, choice)) && this.search.answers(arm, methods),
    );
    const type = this.usable(union(allowed));
    return type && widthOf(type) === 1 ? type : null;
  }

  /** The dissertation's struct-to-nominal rule. */
  private fromMethods(uses: Uses, methods: readonly string[]): Type | null {
    if (methods.length === 0) return null;
    const everyday = this.search.everydayClassesWith(methods);
    const key = uses.methods.get("[]")?.positional[0];
    const keyClass = key && classOf(key)?.name;
    if (key && keyClass === "Symbol" && everyday.includes("Hash")) return hashOf(widenLiterals(key), DYN);
    const idiom = methods.map((method) => IDIOMS.get(method)).find((name) => name && everyday.includes(name));
    const fitting = idiom ? [idiom] : everyday.length > 0 ? everyday : this.search.projectClassesWith(methods);
    const most = everyday.length > 0 ? 1 : MAX_FITTING_CLASSES;
    return fitting.length <= most ? this.usable(union(fitting.map((name) => nominal(name)))) : null;
  }

  /** Only where those methods are all that the body asks of it. */
  private asStructure(uses: Uses, methods: readonly string[]): Type | null {
    const escapes = uses.dispatches || uses.bounds.length + uses.passedTo.length + uses.storedIn.length > 0;
    if (escapes || methods.length === 0 || methods.length > MAX_STRUCTURAL_METHODS) return null;
    if (methods.some((name) => !/^\w+[?!]?$/.test(name))) return null;
    return structural(
      methods.map((name) => {
        const call = uses.methods.get(name);
        const isFixed = call && !call.isOpen && call.keywords.size === 0;
        const kinds = isFixed ? call.positional.map(() => "required" as const) : ["rest" as const];
        return {
          name,
          signature: signature(
            kinds.map((kind) => ({ kind, name: "", type: DYN })),
            DYN,
          ),
        };
      }),
    );
  }

  private agreed(types: readonly Type[]): Type | null {
    const known = types.map(knownPart).filter((type) => type !== BOT && type.kind !== "structural");
    const type = this.usable(joinAll(known));
    return type && (known.length === 1 || widthOf(type) === 1) ? type : null;
  }

  /** The type that at least two, and at least three quarters, of the known ones are. */
  private commonest(types: readonly Type[]): Type | null {
    const known = types.flatMap((type) => this.usable(knownPart(type)) ?? []);
    const votes = (type: Type): number => known.filter((other) => other === type).length;
    return known.find((type) => votes(type) >= 2 && 4 * votes(type) >= 3 * known.length) ?? null;
  }

  private usable(type: Type): Type | null {
    const readable = this.readable.of(type);
    return readable === DYN || readable === BOT ? null : readable;
  }

  private fits(actual: Type, expected: Type): boolean {
    return isSubtype(this.classes, actual, expected);
  }

  private overlaps(tested: Type, type: Type): boolean {
    return armsOf(type).some((arm) => this.fits(tested, arm) || this.fits(arm, tested));
  }
}
