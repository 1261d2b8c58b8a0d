// Control flow under uncertainty: jumps that may be taken, branches that both run, and the step budget.

import {
  DOUBTFUL_STEP_TOLL,
  MACRO_LOAD_STEPS,
  MAX_FILE_LOAD_STEPS,
  MAX_LOAD_DEPTH,
  SPECULATIVE_LOAD_STEPS,
} from "../../limits.ts";
import { type Dictionary, join, type Landing, type List, moment, NIL, UNKNOWN, type Value, weaker } from "./values.ts";

/** Thrown to the nearest call in a class body, which gives up on that call alone. */
export class Exhausted {
  constructor(readonly cause: "steps" | "depth") {}
}

type Key = number | string;
type Variables = Map<Key, Value>;
type Written = Map<Variables, Map<Key, Value>>;

/** Where no variable had a value yet, what the paths that did not set it have there. */
export type Fallback = () => Value;

interface Overwritten {
  readonly variables: Variables;
  readonly key: Key;
  readonly old: Value | undefined;
  readonly fallback: Fallback;
}

const nothing: Fallback = () => NIL;
const NOTHING_WRITTEN: Written = new Map();

export class Control {
  /** The jump under way, which every instruction passes up. `raise` has no landing. */
  exit: { readonly landing: Landing | null } | null = null;
  /** Names the stretch of code that may or may not run. Zero where it surely does. */
  region = 0;
  /** How many branches and rescues are around, in which a `raise` ends only that path. */
  guards = 0;
  depth = 0;
  private regions = 0;
  private landings = 0;
  /** The `moment` at which the path being run of the innermost branch began. */
  private pathStart = 0;
  private branches = 0;
  /** Null outside a call that is made for its value, and once such a call has defined something. */
  private branchesAtAside: number | null = null;
  private readonly trail: Overwritten[] = [];
  private allowance = Number.POSITIVE_INFINITY;
  private total = 0;
  private burden = 0;
  /** The step at which the user's current call began, or last defined something on a class that has a name. */
  private lastFruit = 0;

  step(steps = 1): void {
    this.total += steps;
    const doubts = this.branchesAtAside === null ? 0 : this.branches - this.branchesAtAside;
    this.allowance -= steps * (1 + doubts * DOUBTFUL_STEP_TOLL);
    if (this.allowance < 0) throw new Exhausted("steps");
  }

  /** Counts a turn of a loop in a class body, where there is no call to give up on. */
  count(steps: number): void {
    this.total += steps;
  }

  /** Charges the file, and not the call under way, for work that is done outside the evaluator. */
  charge(steps: number): void {
    this.burden += steps;
  }

  /** A call that defines is a macro, and worth following further. One that only makes nameless classes is not, for long. */
  reward(): void {
    if (this.mayGoOn && this.allowance < MACRO_LOAD_STEPS) this.allowance = MACRO_LOAD_STEPS;
    this.branchesAtAside = null;
  }

  /** Budgets nest, and each is new, so only this bounds a call as a whole. */
  private get mayGoOn(): boolean {
    return !this.isSpent && this.total - this.lastFruit < MACRO_LOAD_STEPS;
  }

  noteFruit(): void {
    this.lastFruit = this.total;
  }

  get isSpent(): boolean {
    return this.total + this.burden >= MAX_FILE_LOAD_STEPS;
  }

  /** Runs a call with a budget of its own. */
  budgeted(run: () => Value): Value | Exhausted {
    const { allowance, region, guards, depth, branches, pathStart } = this;
    this.allowance = this.mayGoOn ? SPECULATIVE_LOAD_STEPS : 0;
    try {
      return run();
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      Object.assign(this, { region, guards, depth, branches, pathStart, exit: null });
      return error;
    } finally {
      const wasRewarded = this.allowance > SPECULATIVE_LOAD_STEPS;
      this.allowance = this.isSpent && depth > 0 ? 0 : allowance;
      if (wasRewarded) this.reward();
    }
  }

  /** As `budgeted`, for a call that is made for its value. */
  aside(run: () => Value): Value | Exhausted {
    const { branchesAtAside } = this;
    this.branchesAtAside = this.branches;
    try {
      return this.budgeted(run);
    } finally {
      this.branchesAtAside = branchesAtAside;
    }
  }

  landing(): Landing {
    return { depth: ++this.landings, values: [] };
  }

  jump(landing: Landing, value: Value): void {
    landing.values.push(value);
    this.exit = { landing };
  }

  /** Load-time code that surely raised would never have shipped, so outside a guard the evaluator has it wrong. */
  raise(): void {
    if (this.guards > 0) this.exit = { landing: null };
  }

  /** Runs a method, block or class body, and gives what reached its landing. */
  enter(landing: Landing, run: () => void): Value {
    if (++this.depth > MAX_LOAD_DEPTH) throw new Exhausted("depth");
    const { region } = this;
    run();
    this.depth--;
    this.arrive(landing, region);
    return landing.values.length > 0 ? join(landing.values) : UNKNOWN;
  }

  arrive(landing: Landing, region: number): void {
    if (this.exit && (this.exit.landing === landing || landing.values.length > 0)) this.exit = null;
    this.region = region;
  }

  /** What was made on this path does not exist on the others, so its variables need no merging. */
  isOnlyOnThisPath(born: number): boolean {
    return born > this.pathStart;
  }

  set<K extends Key>(variables: Map<K, Value>, key: K, value: Value, fallback = nothing): void {
    if (this.branches > 0) this.trail.push({ variables, key, old: variables.get(key), fallback });
    variables.set(key, value);
  }

  /** To be called before a container changes. */
  touch(container: List | Dictionary): void {
    if (container.home) container.home.changed = true;
    if (this.region !== 0 && this.region !== container.region) {
      container.certainty = weaker(container.certainty, "some");
    }
  }

  /** Runs code that may not run. */
  maybe(run: () => void): void {
    this.branch([run, () => {}]);
  }

  /** Runs code that may run any number of times. What it changes is unknown afterwards. */
  repeatedly(run: () => void): void {
    this.branch([run, () => {}], (values) => (join(values).kind === "choice" ? UNKNOWN : join(values)));
  }

  /** Runs each path from the same state, then merges the variables of those that go on. */
  branch(paths: readonly (() => void)[], merge: (values: readonly Value[]) => Value = join): void {
    const { region, pathStart } = this;
    const outcomes: Written[] = [];
    let fallbacks: Map<Key, Fallback> | null = null;
    const exits: NonNullable<Control["exit"]>[] = [];
    let mayHaveLeft = false;
    this.branches++;
    this.guards++;
    for (const path of paths) {
      const mark = this.trail.length;
      const own = ++this.regions;
      this.region = own;
      this.pathStart = moment();
      path();
      let written = NOTHING_WRITTEN;
      if (this.trail.length > mark) {
        fallbacks ??= new Map();
        written = this.undo(mark, fallbacks);
      }
      const exit = this.takeExit();
      if (exit) exits.push(exit);
      if (!exit || exit.landing) outcomes.push(written);
      mayHaveLeft ||= !!exit?.landing || this.region !== own;
    }
    this.pathStart = pathStart;
    this.branches--;
    this.guards--;
    if (fallbacks) this.mergeOutcomes(outcomes, fallbacks, merge);
    this.region = mayHaveLeft ? ++this.regions : region;
    if (exits.length < paths.length) return;
    const nearest = exits.reduce((a, b) => ((a.landing?.depth ?? 0) >= (b.landing?.depth ?? 0) ? a : b));
    if (nearest.landing) this.exit = nearest;
    else this.raise();
  }

  takeExit(): Control["exit"] {
    const { exit } = this;
    this.exit = null;
    return exit;
  }

  private undo(mark: number, fallbacks: Map<Key, Fallback>): Written {
    const written: Written = new Map();
    while (this.trail.length > mark) {
      const { variables, key, old, fallback } = this.trail.pop() as Overwritten;
      const values = written.get(variables) ?? new Map<Key, Value>();
      written.set(variables, values);
      if (!values.has(key)) values.set(key, variables.get(key) ?? UNKNOWN);
      if (fallback !== nothing) fallbacks.set(key, fallback);
      if (old) variables.set(key, old);
      else variables.delete(key);
    }
    return written;
  }

  private mergeOutcomes(
    outcomes: readonly Written[],
    fallbacks: ReadonlyMap<Key, Fallback>,
    merge: (values: readonly Value[]) => Value,
  ): void {
    for (const [index, outcome] of outcomes.entries()) {
      for (const [variables, values] of outcome) {
        for (const key of values.keys()) {
          if (outcomes.slice(0, index).some((earlier) => earlier.get(variables)?.has(key))) continue;
          const fallback = fallbacks.get(key) ?? nothing;
          const all = outcomes.map((each) => each.get(variables)?.get(key) ?? variables.get(key) ?? fallback());
          this.set(variables, key, merge(all), fallback);
        }
      }
    }
  }
}
