// Constants, and the variables of classes and objects.
//
// A file sees its own latest value, else what other files left. To keep that free of the order of files, a file that
// opens a class sees the class's variables only from files that sort before it, and any other file that reads one and
// then changes it only announces that it is no longer known.

import { type Nesting, qualified } from "../../environment/definitions.ts";
import type { Constant } from "../../environment/environment.ts";
import { MAX_COMPUTED_HOPS, MAX_VALUE_HOPS } from "../../limits.ts";
import { plainName } from "../../types/type.ts";
import type { Evaluator } from "./evaluator.ts";
import { disturbed, freeze, type Kept, thaw } from "./stored.ts";
import { type Certainty, type Home, join, moduleValue, NIL, optionsOf, UNKNOWN, type Value } from "./values.ts";

interface Cell {
  readonly owner: string;
  readonly name: string;
  hops: number;
  written: boolean;
  readFromOutside: boolean;
  readonly home: Home;
  /** What other files left, once asked for; null where they left nothing. */
  foreign?: Value | null;
}

const isConstantCell = (name: string): boolean => name.startsWith("=");

export class Variables {
  /** The most files that a value read by the current statement came through. */
  hops = 0;
  private followed = 0;
  private readonly cells = new Map<string, Cell>();
  private readonly values = new Map<string, Value>();
  /** For each name, the classes on which this file has set it. */
  private readonly writtenOn = new Map<string, Set<string>>();
  private readonly distrusted = new Set<string>();
  private readonly globals = new Map<string, Value>();

  constructor(private readonly evaluator: Evaluator) {}

  /** Whether the current statement has run no method. */
  get isPlain(): boolean {
    return this.evaluator.following.followed === this.followed;
  }

  /** By the time a method runs, a variable may hold anything; but a macro's own are as loading left them. */
  private get isVolatile(): boolean {
    return this.evaluator.isLatent && !this.evaluator.following.isInMethod;
  }

  endStatement(): void {
    this.hops = 0;
    this.followed = this.evaluator.following.followed;
  }

  /** `@a`, `@@a` or `$a`. */
  read(self: Value, nesting: Nesting, name: string): Value {
    if (name.startsWith("$")) return this.globals.get(name) ?? UNKNOWN;
    if (name.startsWith("@@")) return this.readCell(this.holderOf(nesting[0] ?? "Object", name), name) ?? UNKNOWN;
    if (self.kind === "instance") return self.variables.get(name) ?? (self.complete ? NIL : UNKNOWN);
    if (self.kind !== "module") return UNKNOWN;
    return this.readCell(self.name, name) ?? (this.isVolatile || this.distrusted.has(self.name) ? UNKNOWN : NIL);
  }

  /** A method of this object was not followed, so it may have set variables. */
  distrust(self: Value): void {
    if (self.kind === "instance") self.complete = false;
    else if (self.kind === "module") this.distrusted.add(self.name);
  }

  write(self: Value, nesting: Nesting, name: string, value: Value): void {
    const { control } = this.evaluator;
    if (name.startsWith("$")) control.set(this.globals, name, value, () => UNKNOWN);
    else if (name.startsWith("@@")) this.writeCell(this.holderOf(nesting[0] ?? "Object", name), name, value);
    else if (self.kind === "module") this.writeCell(self.name, name, value);
    else if (self.kind !== "instance") return;
    else if (control.isOnlyOnThisPath(self.born ?? 0)) self.variables.set(name, value);
    else control.set(self.variables, name, value, () => (self.complete ? NIL : UNKNOWN));
  }

  readCell(owner: string, name: string): Value | null {
    const cell = this.cellAt(owner, name);
    const value = this.values.get(`${owner}\0${name}`) ?? this.foreignValue(cell);
    this.hops = Math.max(this.hops, cell.hops);
    return value;
  }

  /** The value of the nearest ancestor that has one. */
  inherited(start: string, name: string): Value | null {
    for (const owner of this.holdersOf(start, name)) {
      const value = this.readCell(owner, name);
      if (value) return value;
    }
    return null;
  }

  writeCell(owner: string, name: string, value: Value): void {
    const cell = this.cellAt(owner, name);
    cell.written = true;
    this.writtenOn.set(name, (this.writtenOn.get(name) ?? new Set()).add(owner));
    // What methods make of each other's results is not worth following from file to file.
    cell.hops = this.isPlain || this.hops < MAX_COMPUTED_HOPS ? this.hops : MAX_VALUE_HOPS;
    const unset = (): Value => (isConstantCell(name) ? value : (this.foreignValue(cell) ?? NIL));
    this.evaluator.control.set(this.values, `${owner}\0${name}`, value, unset);
  }

  /** `scope::name`, or a bare name where `scope` is null. */
  constant(scope: Value | null, nesting: Nesting, name: string): Value {
    const { view } = this.evaluator;
    if (!scope) return this.valueOf(view.resolveConstant(nesting, name), name);
    if (scope.kind === "choice") return join(scope.options.map((each) => this.constant(each, nesting, name)));
    const owner = scope.kind === "module" ? scope.name : scope.kind === "unknown" ? scope.path : "";
    return owner ? this.valueOf(view.findConstant(owner, name), qualified(owner, name)) : UNKNOWN;
  }

  /** `A::B` or `::A`, as `const_get` reads it. */
  constantAt(path: string, nesting: Nesting): Value {
    let scope: Value | null = path.startsWith("::") ? moduleValue("Object") : null;
    for (const name of path.replace(/^::/, "").split("::")) scope = this.constant(scope, nesting, name);
    return scope ?? UNKNOWN;
  }

  /** Leaves this file's values for the others. */
  export(): void {
    const { definer } = this.evaluator;
    for (const [id, cell] of this.cells) {
      const value = this.values.get(id);
      const isChanged = cell.home.changed || (cell.written && cell.readFromOutside);
      if (value && cell.written && !cell.readFromOutside) {
        const isCyclic = cell.hops >= MAX_VALUE_HOPS;
        definer.keep(cell.owner, cell.name, freeze(isCyclic ? UNKNOWN : value), cell.hops);
      } else if (isChanged) {
        definer.keep(cell.owner, disturbed(cell.name), freeze(NIL), 0);
      }
    }
  }

  thaw(kept: Kept, home: Home | null = null, certainty: Certainty = "exact"): Value {
    return thaw(kept, { codeAt: (name) => this.evaluator.view.codeAt(name), home, certainty });
  }

  private valueOf(constant: Constant | null, path: string): Value {
    if (!constant) return { kind: "unknown", path };
    const own = qualified(constant.owner, constant.name);
    if (constant.module === own) {
      const isNamespace = this.evaluator.view.moduleOf(own)?.flavor === "namespace";
      return isNamespace ? { kind: "unknown", path: own } : moduleValue(own);
    }
    return (
      this.readCell(constant.owner, `=${constant.name}`) ?? (constant.module ? moduleValue(constant.module) : UNKNOWN)
    );
  }

  private holderOf(start: string, name: string): string {
    const base = plainName(start);
    return this.holdersOf(base, name).at(-1) ?? base;
  }

  /** The ancestors on which this file or another has set the variable, nearest first. */
  private holdersOf(start: string, name: string): readonly string[] {
    const { view } = this.evaluator;
    const ancestors = view.ancestorsFor(start, name);
    const [others, own] = [view.holdersOf(ancestors, name), this.writtenOn.get(name)];
    return own ? ancestors.filter((owner) => own.has(owner) || others.includes(owner)) : others;
  }

  private cellAt(owner: string, name: string): Cell {
    const id = `${owner}\0${name}`;
    let cell = this.cells.get(id);
    if (!cell) {
      cell = { owner, name, hops: 0, written: false, readFromOutside: false, home: { changed: false } };
      this.cells.set(id, cell);
    }
    return cell;
  }

  private foreignValue(cell: Cell): Value | null {
    if (cell.foreign !== undefined) return cell.foreign;
    const { view, unit, definer, isLatent } = this.evaluator;
    const isConstant = isConstantCell(cell.name);

    if (this.isVolatile && cell.name.startsWith("@")) return null;
    let states = view.statesOf(cell.owner, cell.name);
    if (!isConstant) {
      cell.readFromOutside = !isLatent && !definer.hasOpened(cell.owner);
      if (!isLatent && !cell.readFromOutside) states = states.filter((kept) => kept.source < unit.source);
      states = states.slice(-1);
    }
    const isDisturbed = view.statesOf(cell.owner, disturbed(cell.name)).length > 0;
    const values = states.map((kept) => this.thaw(kept, cell.home, isDisturbed ? "open" : "exact"));
    for (const kept of states) cell.hops = Math.min(MAX_VALUE_HOPS, Math.max(cell.hops, kept.hops + 1));
    const value = values.length > 0 ? join(values) : null;
    // What stays a container is changed again by whoever changed it, so the two files agree.
    const isContainer = ({ kind }: Value): boolean => kind === "list" || kind === "dictionary";
    const staysUseful = isConstant || (value ? optionsOf(value).some(isContainer) : !cell.readFromOutside);
    cell.foreign = isDisturbed && !staysUseful ? UNKNOWN : value;
    return cell.foreign;
  }
}
