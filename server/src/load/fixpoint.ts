// Loads files until every one has seen what all the others define. Since a file's definitions follow from its text and
// from the answers that it got, the result depends neither on the order of files nor on the edits that led to them.

import type { Definition, Library } from "../environment/definitions.ts";
import { Environment } from "../environment/environment.ts";
import { MAX_LOAD_ROUNDS } from "../limits.ts";
import { Changes } from "./changes.ts";
import { Evaluator, type Project, type Setting } from "./evaluator/evaluator.ts";
import { firstToSettle, loadingOrder } from "./order.ts";
import type { Sources } from "./sources.ts";
import { Unit } from "./unit.ts";
import { View } from "./view.ts";

/** Fills a unit from something that is not Ruby. */
export type Reader = (unit: Unit, view: View) => void;

export class Fixpoint {
  /** By path. */
  readonly units = new Map<string, Unit>();
  readonly readers = new Map<string, Reader>();
  readonly changes: Changes;
  /** How many times a file was loaded. */
  loads = 0;
  /** What load-time code sees. The checker's environment also has what latent code and other notations add. */
  private readonly environment: Environment;
  private readonly stale = new Set<string>();

  constructor(
    private readonly sources: Sources,
    library: Library,
    private readonly projectFor: (unit: Unit, view: View) => Project,
  ) {
    this.environment = new Environment(library);
    this.changes = new Changes(this.environment);
  }

  invalidate(path: string): void {
    this.stale.add(path);
  }

  /** Gives the paths that were loaded or are gone, each with the unit that it had before. */
  settle(): Map<string, Unit | undefined> {
    const replaced = new Map<string, Unit | undefined>();
    this.findStale();
    for (let round = 1; this.stale.size > 0; round++) {
      for (const path of loadingOrder(firstToSettle(this.stale), this.sources)) {
        this.stale.delete(path);
        if (!replaced.has(path)) replaced.set(path, this.units.get(path));
        this.load(path);
      }
      this.findStale();
      if (round >= MAX_LOAD_ROUNDS) this.giveUp();
    }
    return replaced;
  }

  viewFor(unit: Unit): View {
    return new View(this.environment, this.sources, this.changes, unit);
  }

  /** Runs the evaluator where no other unit will see what it defines. */
  evaluateApart(unit: Unit, run: (evaluator: Evaluator) => void): void {
    this.sources.release(unit.source);
    this.evaluate(unit, "latent", run);
    this.environment.withdraw(unit.source);
    unit.clock = this.changes.now();
  }

  private findStale(): void {
    if (this.changes.isEmpty) return;
    for (const unit of this.units.values()) {
      if (!this.stale.has(unit.path) && this.changes.affects(unit)) this.stale.add(unit.path);
    }
  }

  private giveUp(): void {
    const message = "What this file defines keeps changing with what other files define, so some of it may be missed";
    for (const path of this.stale) this.units.get(path)?.note(message);
    this.stale.clear();
  }

  private load(path: string): void {
    const before: readonly Definition[] = this.units.get(path)?.definitions ?? [];
    this.environment.withdraw(path);
    this.sources.release(path);
    const unit = new Unit(path, path);
    const root = this.sources.fileAt(path)?.root;
    const read = this.readers.get(path);
    if (read) read(unit, this.viewFor(unit));
    else if (root?.kind === "file")
      this.evaluate(unit, "load", (evaluator) => evaluator.loadFile({ file: path, body: root.key }));
    if (read || root) this.units.set(path, unit);
    else this.units.delete(path);
    this.changes.compare(unit, before);
    unit.clock = this.changes.now();
    this.loads++;
  }

  /** A failure costs the rest of that unit alone. */
  private evaluate(unit: Unit, timing: Setting["timing"], run: (evaluator: Evaluator) => void): void {
    try {
      const view = this.viewFor(unit);
      run(new Evaluator({ unit, timing, view, sources: this.sources, project: this.projectFor(unit, view) }));
    } catch (error) {
      const cause = error instanceof Error ? error.message : "it nests too deeply";
      unit.note(`Loading this file stopped early, so some of its definitions may be missed: ${cause}`);
    }
  }
}
