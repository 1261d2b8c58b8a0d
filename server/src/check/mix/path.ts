// One path, and the type checker as it runs along one: the typed blocks inside the symbolic one.

import { MAX_MIX_STEPS, MIX_STEPS_BETWEEN_LOOKS } from "../../limits.ts";
import type { Operand, Site } from "../../ril/instructions.ts";
import { NIL } from "../../types/construct.ts";
import { isNil, keepArms, someArm } from "../../types/filter.ts";
import { Check, TooMuchWork } from "../context.ts";
import type { Problem, Severity, Value } from "../findings.ts";
import type { State } from "../state.ts";
import { retyped } from "../values.ts";
import { admits, Kind, type Knowledge, kindsAllowedBy, ofKinds, ofType, UNKNOWN, withKinds } from "./knowledge.ts";
import { slotOf } from "./relevance.ts";
import { Store, type Term } from "./store.ts";
import { isLiteral } from "./vocabulary.ts";
import type { History } from "./ways.ts";

/** A path at rest. Nothing changes it; `PathCheck.resume` works on a copy. */
export interface Path {
  readonly types: State;
  /** The types of `PathCheck.carried`, in that order. */
  readonly temps: readonly (Value | undefined)[];
  readonly store: Store;
  /** The locals that a block, kept for later, may assign during any call. */
  readonly shared: readonly number[];
  readonly history: History;
}

/** Told of what happens on each feasible path, with the ways that lead there. */
export interface Observer {
  /** The operands whose values it wants. Code that leads to none of them is not run. */
  readonly watched: ReadonlySet<Operand>;
  sees(operand: Operand, value: Value, history: History): void;
  finds(site: Site, problem: Problem, history: History): void;
  /** Once it has seen enough, the run ends after a few more steps. */
  isSatisfied(): boolean;
}

export class PathCheck extends Check {
  store = new Store();
  shared: readonly number[] = [];
  history: History = null;
  /** The temporaries that outlive their node. Any other is made anew before each use, so no path need keep it. */
  carried: readonly number[] = [];
  private spent = 0;
  private wasSatisfied = false;

  constructor(
    setting: Check["setting"],
    self: Value["type"],
    readonly observer: Observer,
  ) {
    super(setting, self);
  }

  resume({ types, temps, store, shared, history }: Path): void {
    this.flow.restore(types);
    for (const [at, temp] of this.carried.entries()) this.temps[temp] = temps[at];
    this.store = store.copy();
    this.shared = shared;
    this.history = history;
  }

  pause(): Path {
    const { shared, history } = this;
    return {
      types: this.flow.snapshot(),
      temps: this.carried.map((temp) => this.temps[temp]),
      store: this.store.copy(),
      shared,
      history,
    };
  }

  /** The budget counts steps, so that the result is the same on every machine. */
  spend(): void {
    if (++this.spent > MAX_MIX_STEPS) throw new TooMuchWork();
    if (this.spent % MIX_STEPS_BETWEEN_LOOKS !== 0) return;
    if (this.wasSatisfied) throw new TooMuchWork();
    this.wasSatisfied = this.observer.isSatisfied();
  }

  termOf(operand: Operand): Term {
    const { store } = this;
    const slot = slotOf(operand);
    if (slot === null) return store.fresh(isLiteral(operand) ? ofType(super.peek(operand).type) : UNKNOWN);
    const isUnassigned = operand.kind === "local" && !this.flow.local(operand.value);
    return store.at(slot) ?? store.put(slot, store.fresh(isUnassigned ? ofKinds(Kind.nil) : UNKNOWN));
  }

  knowledgeOf(operand: Operand): Knowledge {
    return this.store.knowledgeOf(this.termOf(operand));
  }

  /** Before a test of truth: a `String or nil` that is falsy is nil. */
  trustType(operand: Operand): void {
    const kinds = kindsAllowedBy(this.peek(operand).type, this.classes);
    if (kinds !== Kind.any) this.store.learn(this.termOf(operand), (known) => withKinds(known, kinds));
  }

  override begin(instruction: object): void {
    this.spend();
    super.begin(instruction);
  }

  override report(site: Site, _: Severity, problem: Problem): void {
    this.observer.finds(site, problem, this.history);
  }

  override read(operand: Operand): Value {
    const value = super.read(operand);
    if (this.observer.watched.has(operand)) this.observer.sees(operand, value, this.history);
    return value;
  }

  /** Without the arms that the path has ruled out. */
  override peek(operand: Operand): Value {
    const value = super.peek(operand);
    const slot = slotOf(operand);
    const term = slot === null ? undefined : this.store.at(slot);
    const known = term === undefined ? UNKNOWN : this.store.knowledgeOf(term);
    if (known === UNKNOWN) return value;
    if (known.kinds === Kind.nil) return retyped(value, someArm(value.type, isNil) ? keepArms(value.type, isNil) : NIL);
    const type = keepArms(value.type, (arm) => admits(known, arm, this.classes));
    return type.kind === "bot" ? value : retyped(value, type);
  }
}
