// What is known at one point of a body, and how two such points meet.

import { MAX_LOOP_SWEEPS } from "../limits.ts";
import { limitDepth } from "../types/widen.ts";
import type { Value } from "./findings.ts";
import { joinValues, NIL_VALUE, retyped, unknown } from "./values.ts";

export interface State {
  /** None for a local that has not been assigned. */
  readonly locals: readonly (Value | undefined)[];
  /** What tests and writes have shown of other things, by their path: `@a`, `#3.name`, or a temporary as `%7`. */
  readonly facts: ReadonlyMap<string, Value>;
  /** Code that cannot run is still checked, but what it does counts for nothing afterwards. */
  readonly dead: boolean;
}

const NO_FACTS: ReadonlyMap<string, Value> = new Map();
const START: State = { locals: [], facts: NO_FACTS, dead: false };
const UNSETTLED = unknown("it changes on every round of a loop");

/** Gives `known` itself where `incoming` adds nothing. `names` are those of the locals. */
export function joinStates(known: State, incoming: State, rounds: number, names: readonly string[]): State {
  if (known === incoming || (incoming.dead && !known.dead)) return known;
  if (known.dead && !incoming.dead) return incoming;
  const meet = (left: Value, right: Value): Value => {
    if (left === UNSETTLED && rounds > 0) return left;
    const joined = joinValues(left, right);
    if (joined === left || rounds === 0) return joined;
    const limited = limitDepth(joined.type);
    return limited === left.type ? left : rounds >= MAX_LOOP_SWEEPS ? UNSETTLED : retyped(joined, limited);
  };
  let locals: (Value | undefined)[] | null = null;
  const count = known.locals === incoming.locals ? 0 : Math.max(known.locals.length, incoming.locals.length);
  for (let local = 0; local < count; local++) {
    const left = known.locals[local];
    const right = incoming.locals[local];
    if (left === right) continue;
    // A made-up local is assigned on every way to its use, so being unassigned on one way says nothing.
    const isMadeUp = names[local]?.startsWith("%");
    if (isMadeUp && !(left && right) && (left || rounds > 0)) continue;
    const joined = isMadeUp && !left ? right : meet(left ?? NIL_VALUE, right ?? NIL_VALUE);
    if (joined === left) continue;
    locals ??= [...known.locals];
    locals[local] = joined;
  }
  let facts: Map<string, Value> | null = null;
  for (const [path, left] of known.facts === incoming.facts ? NO_FACTS : known.facts) {
    const right = incoming.facts.get(path);
    const joined = right && meet(left, right);
    if (joined === left) continue;
    facts ??= new Map(known.facts);
    if (joined) facts.set(path, joined);
    else facts.delete(path);
  }
  return locals || facts ? { locals: locals ?? known.locals, facts: facts ?? known.facts, dead: known.dead } : known;
}

/** The state as one run of steps changes it. It copies a part only when that is first changed. */
export class Flow {
  private state = START;
  private locals: (Value | undefined)[] | null = null;
  private facts: Map<string, Value> | null = null;

  get dead(): boolean {
    return this.state.dead;
  }

  restore(state: State): void {
    this.state = state;
    this.locals = null;
    this.facts = null;
  }

  snapshot(): State {
    const { state, locals, facts } = this;
    if (locals || facts)
      this.restore({ locals: locals ?? state.locals, facts: facts ?? state.facts, dead: state.dead });
    return this.state;
  }

  die(): void {
    if (!this.dead) this.state = { ...this.state, dead: true };
  }

  local(local: number): Value | undefined {
    return (this.locals ?? this.state.locals)[local];
  }

  setLocal(local: number, value: Value | undefined): void {
    if (this.local(local) === value) return;
    this.locals ??= [...this.state.locals];
    this.locals[local] = value;
  }

  fact(path: string): Value | undefined {
    return (this.facts ?? this.state.facts).get(path);
  }

  get hasFacts(): boolean {
    return (this.facts ?? this.state.facts).size > 0;
  }

  setFact(path: string, value: Value): void {
    this.facts ??= new Map(this.state.facts);
    this.facts.set(path, value);
  }

  dropFacts(test: (path: string, value: Value) => boolean): void {
    if (!this.hasFacts) return;
    for (const [path, value] of this.facts ?? this.state.facts) {
      if (!test(path, value)) continue;
      this.facts ??= new Map(this.state.facts);
      this.facts.delete(path);
    }
  }

  /** Null forgets the fact. */
  changeFacts(change: (path: string, value: Value) => Value | null): void {
    (this.facts ?? this.state.facts).forEach((value, path) => {
      const changed = change(path, value);
      if (changed === value) return;
      this.facts ??= new Map(this.state.facts);
      if (changed) this.facts.set(path, changed);
      else this.facts.delete(path);
    });
  }

  /** Forgets what was known of the path, and of everything read through it. */
  dropPath(root: string): void {
    if (this.hasFacts) this.dropFacts((path) => path.startsWith(root) && (path[root.length] ?? ".") === ".");
  }
}
