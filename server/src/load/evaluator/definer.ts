// Turns what the evaluator sees into definitions, each with the place and the macro that the user would look for.

import { parseSignature } from "../../annotations/rdl/parse.ts";
import {
  type Annotation,
  type BodyName,
  type Definition,
  type Implementation,
  isPattern,
  type Nesting,
  type Place,
  qualified,
  type Unseen,
  type Visibility,
} from "../../environment/definitions.ts";
import { ownerOf } from "../../environment/table.ts";
import { DEFINITION_STEPS, MAX_VALUE_HOPS, STEPS_PER_EARLIER_STATE, STEPS_PER_NAMESAKE } from "../../limits.ts";
import type { Parameter } from "../../ril/instructions.ts";
import { plainName, type Signature, singletonOf } from "../../types/type.ts";
import { bodyId } from "../sources.ts";
import type { Problem } from "../unit.ts";
import { baseOf } from "./declarations.ts";
import type { Evaluator } from "./evaluator.ts";
import { freeze, type Kept } from "./stored.ts";
import { typeOfValue } from "./value-types.ts";
import { HOLE, isText, MAIN, optionsOf, type Piece, ROOTS, UNKNOWN_MODULE, type Value } from "./values.ts";

/** The user's call that is being evaluated. `maker` overrides the description made from the rest. */
export interface Cause {
  readonly place: Place | null;
  readonly name: string;
  readonly argument: Value | undefined;
  readonly maker: string | null;
  /** A hook chose the place and the maker, so the calls inside do not. */
  readonly isFixed: boolean;
}

export interface Made {
  readonly place: Place | null;
  readonly maker: string;
}

export const NO_CAUSE: Cause = { place: null, name: "", argument: undefined, maker: null, isFixed: false };
export const ANY_ARGUMENTS: Implementation = { kind: "opaque", parameters: null };

/** The state that holds all that is kept for the project as a whole. */
export const PROJECT = "Rubythroat";

export const shapesOf = (parameters: readonly Parameter[]) => parameters.map(({ kind, name }) => ({ kind, name }));

export class Definer {
  cause: Cause = NO_CAUSE;
  /** Above zero while the source of a hooked method runs: the hook has said what it defines. */
  described = 0;
  /** Above zero in a block whose `self` is a guess. What it defines is known by name only. */
  guessing = 0;
  /** Inside `refine`, where replacing a library's method is the point. */
  isRefining = false;
  /** Annotations that wait for the next `def` of a class. */
  readonly pending = new Map<string, ((owner: string, name: string) => void)[]>();
  /** The classes of this file whose superclass was not found, with its name. */
  readonly missingSuperclasses = new Map<string, string>();
  private readonly opened = new Set<string>();
  /** By owner, the methods and constants that this file defined, and its reasons for opening the class. */
  private readonly own = new Map<string, Set<string>>();
  private readonly repeats = new Map<string, number>();
  private anonymous = 0;

  constructor(private readonly evaluator: Evaluator) {}

  get made(): Made {
    const { place, name, argument, maker } = this.cause;
    if (maker !== null || !name) return { place, maker: maker ?? "" };
    const shown = !isText(argument) || argument.text.length > 40 || /\s/.test(argument.text) ? "" : argument.text;
    const text = argument?.kind === "symbol" ? ` :${shown}` : ` "${shown}"`;
    return { place, maker: `\`${name}${shown ? text.replaceAll(HOLE, "*") : ""}\`` };
  }

  hasOpened(name: string): boolean {
    return this.opened.has(plainName(name));
  }

  /** Whether this file itself defined the method or constant. */
  hasDefined(owner: string, name: string): boolean {
    return this.own.get(owner)?.has(name) ?? false;
  }

  module(name: string, flavor: "class" | "module" | "namespace", superclass: string | null, made: Made): void {
    if (flavor !== "namespace") this.opened.add(name);
    this.add({ kind: "module", name, flavor, superclass, ...made });
  }

  anonymousName(flavor: "class" | "module"): string {
    const { source } = this.evaluator.unit;
    return `(anonymous ${flavor} ${++this.anonymous} of ${source.replaceAll("::", ".")})`;
  }

  /** Declares each part of `A::B` that nothing defines. */
  namespace(path: string, place: Place | null): void {
    const names = path.split("::");
    for (let count = 1; count <= names.length; count++) {
      const name = names.slice(0, count).join("::");
      const flavor = this.evaluator.view.moduleOf(name)?.flavor ?? "namespace";
      if (flavor === "namespace") this.module(name, flavor, null, { place, maker: "" });
    }
  }

  mixin(owner: string, name: string, how: "include" | "prepend"): void {
    if (owner === UNKNOWN_MODULE) this.module(owner, "module", null, { place: null, maker: "" });
    const isNew = owner !== name && this.countRepeat(`${owner} ${how} ${name}`) === 0;
    if (isNew) this.add({ kind: "mixin", owner, name, how, ...this.made });
    else this.evaluator.control.charge(DEFINITION_STEPS);
  }

  method(owner: string, name: string, implementation: Implementation, visibility: Visibility, made = this.made): void {
    const { isLatent, view } = this.evaluator;
    const isGuess = this.guessing > 0 || owner === UNKNOWN_MODULE;
    if (isLatent || isGuess) {
      // What may never run must not hide or restrict a method that surely exists.
      if (implementation.kind === "undefined") return;
      const existing = owner === UNKNOWN_MODULE ? null : view.findMethod(owner, name);
      const isHidden = existing?.name === name && existing.implementations.length > 0;
      // Every object has private functions like `format`, whose names are free for its public methods.
      const isFree =
        existing?.owner === "Kernel" && existing.visibility === "private" && owner !== MAIN && !ROOTS.has(owner);
      if (isLatent && isHidden && !isFree && !this.hasOpened(owner)) return;
      if (!isLatent && !isFree && !this.isRefining && existing?.name === name && view.isBundled(existing.owner)) return;
    }
    const { place, maker } = made;
    this.add({
      kind: "method",
      owner,
      name,
      visibility: isGuess ? "public" : visibility,
      implementation: isGuess ? ANY_ARGUMENTS : implementation,
      place,
      maker,
    });
  }

  visibility(owner: string, name: string, visibility: Visibility): void {
    if (visibility !== "public" && (this.evaluator.isLatent || this.guessing > 0)) return;
    this.add({ kind: "visibility", owner, name, visibility, ...this.made });
  }

  signature(owner: string, name: string, signature: Signature, annotation: Annotation, trusted: boolean): void {
    this.add({ kind: "signature", owner, name, signature, trusted, ...annotation });
  }

  /** A type that Ruby itself gives a method which it makes. */
  librarySignature(owner: string, name: string, text: string): void {
    const parsed = parseSignature(text);
    const annotation = { nesting: [], authority: "library", excludesNil: false, ...this.made } as const;
    if (parsed.ok) this.signature(owner, name, parsed.value, annotation, true);
  }

  /** The names and patterns that a value may stand for. Where it could be any, `owner` is opened. */
  namesFor(owner: string, value: Value): string[] {
    const names: string[] = [];
    for (const each of optionsOf(value)) {
      if (each.kind === "nil") continue;
      const name = isText(each) ? patternOf(each.text) : null;
      if (name !== null) names.push(name);
      else this.open(owner, `${this.made.maker || "a macro"} defines methods whose names are computed`);
    }
    return names;
  }

  open(owner: string, reason: string, unseen?: Unseen): void {
    if (this.described > 0 || baseOf(owner) === UNKNOWN_MODULE) return;
    if (!baseOf(owner).startsWith("(") && !this.evaluator.mayOpen(owner)) return;
    if (this.claim(owner, `${reason} ${unseen?.subjects ?? ""}`))
      this.add({ kind: "open", owner, reason, ...(unseen && { unseen }), ...this.made });
  }

  openBothSides(name: string, reason: string, unseen?: Unseen): void {
    this.open(name, reason, unseen);
    this.open(singletonOf(name), reason, unseen);
  }

  constant(owner: string, name: string, value: Value, assignedIn: BodyName | null, made: Made): void {
    const { variables } = this.evaluator;
    const path = qualified(owner, name);
    if (value.kind === "module" && value.name === path) {
      this.claim(owner, name);
      return;
    }
    const isCyclic = variables.hops >= MAX_VALUE_HOPS;
    if (variables.isPlain && (isCyclic || (value.kind === "unknown" && value.path === path))) {
      this.note(`\`${name}\` is defined in terms of itself, so its value is not known`, made.place);
    }
    const module = value.kind === "module" && !isCyclic ? value.name : null;
    const type = assignedIn ? null : typeOfValue(value);
    this.add({ kind: "constant", owner, name, module, assignedIn, type, value: null, ...made });
    variables.writeCell(owner, `=${name}`, value);
  }

  scope(owner: string, code: BodyName, nesting: Nesting): void {
    if (this.countRepeat(`${owner} ${bodyId(code)} ${nesting}`) > 0) return;
    this.evaluator.view.add({ kind: "scope", owner, code, nesting, place: { ...code, site: 0 }, maker: "" });
  }

  /** Adds to the values that every file can read under this name. */
  keep(owner: string, name: string, fingerprint: string, hops: number): void {
    const value: Kept = { fingerprint, hops, source: this.evaluator.unit.source };
    this.add({ kind: "state", owner, name, value, place: null, maker: "" });
  }

  remember(owner: string, name: string, value: Value): void {
    this.keep(owner, name, freeze(value), 0);
    this.evaluator.control.reward();
  }

  note(message: string, place = this.cause.place): void {
    this.report({ rule: "unchecked", message, place, pieces: [], offset: 0 });
  }

  invalid(message: string, pieces: readonly Piece[] = [], offset = 0): void {
    this.report({ rule: "invalid-annotation", message, place: this.cause.place, pieces, offset });
  }

  add(definition: Definition): void {
    // A symbol that is cut off, as in `attr_reader :`, names nothing.
    if ((definition.kind === "method" || definition.kind === "signature") && definition.name === "") return;
    this.evaluator.view.add(definition);
    this.evaluator.control.charge(this.costOf(definition));
    const isNamed = definition.kind === "method" || definition.kind === "constant";
    // Defining the same name again is no sign of a macro at work.
    if (isNamed ? this.claim(definition.owner, definition.name) : definition.kind === "signature") {
      if ("owner" in definition && !definition.owner.includes("(anonymous")) this.evaluator.control.noteFruit();
      this.evaluator.control.reward();
    }
  }

  /** A definition is merged with those of its name, a mixin is ordered among all others, and a state is only listed. */
  private costOf(definition: Definition): number {
    const isMixin = definition.kind === "mixin";
    const slot = isMixin || !("name" in definition) ? `(${definition.kind})` : definition.name;
    const earlier = this.countRepeat(`${ownerOf(definition)} ${slot}`);
    if (isMixin) return DEFINITION_STEPS + earlier ** 2 / DEFINITION_STEPS;
    return DEFINITION_STEPS + earlier * (definition.kind === "state" ? STEPS_PER_EARLIER_STATE : STEPS_PER_NAMESAKE);
  }

  /** How often this file has done the same before. */
  private countRepeat(key: string): number {
    const earlier = this.repeats.get(key) ?? 0;
    this.repeats.set(key, earlier + 1);
    return earlier;
  }

  /** Whether the name is new to this file. */
  claim(owner: string, name: string): boolean {
    const names = this.own.get(owner) ?? new Set();
    if (names.size === 0) this.own.set(owner, names);
    return names.size < names.add(name).size;
  }

  private report(problem: Problem): void {
    this.evaluator.unit.problems.push(problem);
  }
}

/** A name, or a pattern for one that is partly known. Null where too little of it is. */
export function patternOf(text: string): string | null {
  if (!text.includes(HOLE)) return text;
  const pattern = text.replace(new RegExp(`${HOLE}+`, "g"), "*");
  return isPattern(pattern) ? pattern : null;
}
