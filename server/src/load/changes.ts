// What changed during one settling, and which units that makes stale.

import type { Chain } from "../environment/chains.ts";
import {
  type Definition,
  isPattern,
  type MixinDefinition,
  type ModuleDefinition,
  splitName,
} from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import { singletonOf } from "../types/type.ts";
import { type Change, ChangeLog } from "./change-log.ts";
import { isDisturbance, type Kept } from "./evaluator/stored.ts";
import type { Unit } from "./unit.ts";

/** With `only`, no other unit can have seen a difference. */
interface Noted extends Change {
  readonly only: string | null;
}

/**
 * What a unit can ask about; those up to `ancestor` go with a name.
 * - `assignment`: only whether a constant is assigned, as opposed to being a class of its own.
 * - `mention`: whether the project calls a method, or knows it for a macro.
 * - `definers`: which classes have a method. `ancestor`: whether a class has this one among its ancestors.
 */
export type Subject =
  | "method"
  | "constant"
  | "assignment"
  | "state"
  | "body"
  | "outline"
  | "mention"
  | "definers"
  | "ancestor"
  | "ancestorList"
  | "methodList"
  | "constantList"
  | "openness"
  | "project";

/** A question that some unit has asked. A change to anything else is not even noted. */
export interface Topic {
  /** In this settling. */
  changes: ChangeLog<Noted> | null;
  /** The `serial` of the last unit that asked. Units run one at a time, so none lists a topic twice. */
  asker: number;
}

/** A module was mixed in or out. Only those who asked for one of its names are affected; the rest now look in it. */
interface Graft {
  readonly owner: string;
  readonly chain: Chain;
  readonly clock: number;
}

type Visit = (owner: string, subject: Subject, name: string) => void;

export class Changes {
  private clock = 0;
  private readonly topics: Record<Subject, Map<string, Topic>> = {
    method: new Map(),
    constant: new Map(),
    assignment: new Map(),
    state: new Map(),
    body: new Map(),
    outline: new Map(),
    mention: new Map(),
    definers: new Map(),
    ancestor: new Map(),
    ancestorList: new Map(),
    methodList: new Map(),
    constantList: new Map(),
    openness: new Map(),
    project: new Map(),
  };
  private changed: Topic[] = [];
  private shapes = new ChangeLog<Noted>();
  private grafts = new ChangeLog<Graft>();
  /** For each way to open a class, the sources that do, and whether each asked about it first. */
  private readonly openers = new Map<string, Map<string, boolean>>();

  constructor(private readonly environment: Environment) {}

  get isEmpty(): boolean {
    return this.changed.length === 0 && !this.shapes.last && !this.grafts.last;
  }

  /** The time for a unit that has just run. */
  now(): number {
    return this.clock;
  }

  clear(): void {
    for (const topic of this.changed) topic.changes = null;
    this.changed = [];
    this.grafts = new ChangeLog();
    this.shapes = new ChangeLog();
  }

  ask(unit: Unit, subject: Subject, name = ""): void {
    const table = this.topics[subject];
    let topic = table.get(name);
    if (!topic) {
      topic = { changes: null, asker: 0 };
      table.set(name, topic);
    }
    if (topic.asker !== unit.serial) unit.topics.push(topic);
    topic.asker = unit.serial;
  }

  wasAsked(unit: Unit, subject: Subject, name: string): boolean {
    return this.topics[subject].get(name)?.asker === unit.serial;
  }

  announce(subject: Subject, name = ""): void {
    this.clock++;
    this.note(null, subject, name, null);
  }

  /** Announces how a unit's definitions differ from those of its last run, as far as loading can see. */
  compare(unit: Unit, before: readonly Definition[]): void {
    const after = unit.definitions;
    this.clock++;
    this.compareModules(unit, before);
    this.compareMixins(before, after);
    const note: Visit = (owner, subject, name) => {
      if (subject === "state" && isDisturbance(name)) this.noteDisturbance(owner, name, unit.source);
      else this.noteSlot(owner, subject, name);
    };
    if (before.length === 0) {
      for (const definition of after) visitSlots(definition, note);
      return;
    }
    const isWatched = (subject: Subject, name: string): boolean => this.topics[subject].has(name) || isPattern(name);
    const [old, current] = [contentsOf(before, isWatched), contentsOf(after, isWatched)];
    for (const [id, { slot, content }] of current) if (old.get(id)?.content !== content) note(...slot);
    for (const [id, { slot }] of old) if (!current.has(id)) note(...slot);
  }

  affects(unit: Unit): boolean {
    this.extendChains(unit);
    const concerns = ({ only }: Noted): boolean => only === null || only === unit.source;
    for (const { changes } of unit.topics) if (changes?.someMissedBy(unit, concerns)) return true;
    return this.shapes.someMissedBy(unit, concerns);
  }

  /** Until it runs again, a unit counts as having looked in what was mixed into the classes that it looked in. */
  private extendChains(unit: Unit): void {
    for (let hasGrown = true; hasGrown; ) {
      hasGrown = false;
      this.grafts.someMissedBy(unit, ({ chain, clock }) => {
        if ((unit.chains.get(chain) ?? Number.POSITIVE_INFINITY) <= clock + 1) return false;
        unit.chains.set(chain, clock + 1);
        hasGrown = true;
        return false;
      });
    }
  }

  private noteSlot(owner: string, subject: Subject, name: string): void {
    this.note(owner, subject, name, null);
    if (subject === "method") this.note(null, "definers", name, null);
    if (subject !== "method" || !isPattern(name)) return;
    for (const asked of this.topics.method.keys()) {
      if (this.environment.fitsPattern(name, asked)) this.note(owner, subject, asked, null);
    }
  }

  /** One more or one fewer changes nothing, but for a lone other file, which does not see its own. */
  private noteDisturbance(owner: string, name: string, source: string): void {
    const others = (this.environment.statesOf(owner, name) as readonly Kept[]).filter((kept) => kept.source !== source);
    if (others.length <= 1) this.note(owner, "state", name, others[0]?.source ?? null);
  }

  private compareMixins(before: readonly Definition[], after: readonly Definition[]): void {
    const [old, current] = [mixinsOf(before), mixinsOf(after)];
    for (const owner of new Set([...old.keys(), ...current.keys()])) {
      const [was, is] = [old.get(owner) ?? [], current.get(owner) ?? []];
      let same = 0;
      while (same < was.length && was[same]?.name === is[same]?.name && was[same]?.how === is[same]?.how) same++;
      for (const { name } of [...was.slice(same), ...is.slice(same)]) this.graft(owner, name);
    }
  }

  private graft(owner: string, module: string): void {
    const { environment } = this;
    // What the same load made is announced as a new class, and nothing else can have looked in it.
    if (this.shapes.of(owner).some(({ clock, only }) => clock === this.clock && only === null)) return;
    const chain = environment.ancestorsOf(module);
    this.grafts.add({ owner, chain, clock: this.clock });
    const note: Visit = (_holder, subject, name) => this.noteSlot(owner, subject, name);
    for (const subject of ["ancestorList", "constantList"] as const) note(owner, subject, "");
    if (environment.opennessOf(module)) note(owner, "openness", "");
    for (const ancestor of chain) {
      note(owner, "ancestor", ancestor);
      for (const name of environment.constantNamesOf(ancestor)) note(owner, "constant", name);
      for (const definition of environment.definitionsOf(ancestor)) {
        visitSlots(definition, note);
        // A hook is looked for with its method.
        if (definition.kind === "state") note(owner, "method", definition.name.replace(/^(?:pre|post) /, ""));
      }
    }
  }

  private note(owner: string | null, subject: Subject | null, name: string, only: string | null): void {
    const changes = subject ? this.changesOf(this.topics[subject].get(name)) : this.shapes;
    const last = changes?.last;
    const { clock } = this;
    if (last?.clock !== clock || last.owner !== owner || last.only !== only) changes?.add({ owner, clock, only });
  }

  private changesOf(topic: Topic | undefined): ChangeLog<Noted> | null {
    if (topic && !topic.changes) {
      topic.changes = new ChangeLog();
      this.changed.push(topic);
    }
    return topic?.changes ?? null;
  }

  /** Opening a class once more changes nothing, but for a lone earlier opener that had asked whether it exists. */
  private compareModules({ source, definitions, foreseen }: Unit, before: readonly Definition[]): void {
    const [old, current] = [this.openingsOf(before), this.openingsOf(definitions)];
    const announce = (name: string, others: ReadonlyMap<string, boolean>): void => {
      const [[only, hasAsked] = [null, true]] = others;
      if (others.size > 1 || !hasAsked) return;
      const [owner, constant] = splitName(name);
      this.note(owner, "constant", constant, only);
      this.note(owner, "constantList", "", only);
      this.note(name, null, "", only);
      this.note(singletonOf(name), null, "", only);
    };
    for (const [id, name] of current) {
      const openers = this.openers.get(id) ?? new Map<string, boolean>();
      if (!old.has(id)) announce(name, openers);
      this.openers.set(id, openers.set(source, foreseen.has(name)));
    }
    for (const [id, name] of old) {
      const openers = this.openers.get(id);
      if (!openers || current.has(id)) continue;
      openers.delete(source);
      announce(name, openers);
      if (openers.size === 0) this.openers.delete(id);
    }
  }

  /** The ways in which the definitions open classes, without those in which the bundle does. */
  private openingsOf(definitions: readonly Definition[]): Map<string, string> {
    const { library } = this.environment;
    const openings = new Map<string, string>();
    for (const each of definitions) {
      if (each.kind !== "module") continue;
      const { name, flavor, superclass } = each;
      const bundled = library.hasModule(name) ? library.definitionsOf(name).filter(isModule) : [];
      if (!bundled.some((other) => other.flavor === flavor)) openings.set(`${flavor} ${name}`, name);
      if (superclass && !bundled.some((other) => other.superclass === superclass)) {
        openings.set(`${name} < ${superclass}`, name);
      }
    }
    return openings;
  }
}

const isModule = (definition: Definition): definition is ModuleDefinition => definition.kind === "module";

/** Visits the questions whose answers a definition takes part in. */
function visitSlots(definition: Definition, visit: Visit): void {
  switch (definition.kind) {
    case "method":
    case "signature":
    case "visibility":
      visit(definition.owner, "method", definition.name);
      visit(definition.owner, "methodList", "");
      break;
    case "constant":
    case "variable":
      visit(definition.owner, "constant", definition.name);
      visit(definition.owner, "assignment", definition.name);
      visit(definition.owner, "constantList", "");
      break;
    case "state":
      visit(definition.owner, "state", definition.name);
      break;
    case "open":
      visit(definition.owner, "openness", "");
      break;
  }
}

/** What loading can see of a definition. Its place is no part of that, so moving code disturbs no other file. */
function contentOf(definition: Definition): string {
  switch (definition.kind) {
    case "method": {
      const made = definition.implementation;
      const detail = made.kind === "code" ? [made.code, made.block, made.nesting] : made;
      return `${definition.name} ${definition.visibility} ${JSON.stringify(detail)}`;
    }

    case "signature":
      return `${definition.name} ${definition.signature.key}`;
    case "visibility":
      return `${definition.name} ${definition.visibility}`;
    case "constant":
      return `${definition.name} ${definition.module}`;
    case "variable":
      return definition.name;
    case "state":
      return `${(definition.value as Kept).hops} ${definition.value.fingerprint}`;
    default:
      return "";
  }
}

type Contents = Map<string, { readonly slot: Parameters<Visit>; content: string }>;

function contentsOf(
  definitions: readonly Definition[],
  isWatched: (subject: Subject, name: string) => boolean,
): Contents {
  const contents: Contents = new Map();
  for (const definition of definitions) {
    let content: string | undefined;
    visitSlots(definition, (owner, subject, name) => {
      if (!isWatched(subject, name)) return;
      content ??= `${definition.kind} ${contentOf(definition)}\n`;
      const id = `${owner}\0${subject}\0${name}`;
      const known = contents.get(id);
      if (known) known.content += content;
      else contents.set(id, { slot: [owner, subject, name], content });
    });
  }
  return contents;
}

function mixinsOf(definitions: readonly Definition[]): Map<string, MixinDefinition[]> {
  const mixins = new Map<string, MixinDefinition[]>();
  for (const each of definitions)
    if (each.kind === "mixin") mixins.set(each.owner, [...(mixins.get(each.owner) ?? []), each]);
  return mixins;
}
