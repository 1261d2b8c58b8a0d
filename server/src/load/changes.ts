// What changed during one settling, and which units that makes stale.

import type { Definition } from "../environment/definitions.ts";
import { singletonOf } from "../types/type.ts";
import type { Kept } from "./evaluator/stored.ts";
import { asked, type Unit } from "./unit.ts";

/** A null owner stands for any. With `only`, no other unit can have seen a difference. */
interface Change {
  readonly owner: string | null;
  readonly clock: number;
  readonly only: string | null;
}

/** Owner, then name; an empty name is the owner's place in the hierarchy. */
type Slot = readonly [owner: string, name: string];

export class Changes {
  private clock = 0;
  private readonly byName = new Map<string, Change[]>();
  private readonly shapes = new Map<string, Change[]>();
  /** The units that open each class in each way. Opening it once more changes nothing. */
  private readonly openers = new Map<string, Set<string>>();

  get isEmpty(): boolean {
    return this.byName.size === 0 && this.shapes.size === 0;
  }

  /** The time for a unit that has just run. */
  now(): number {
    return this.clock;
  }

  clear(): void {
    this.byName.clear();
    this.shapes.clear();
  }

  announce(name: string): void {
    push(this.byName, name, { owner: null, clock: ++this.clock, only: null });
  }

  /** Announces how a unit's definitions differ from those of its last run, as far as loading can see. */
  compare(source: string, before: readonly Definition[], after: readonly Definition[]): void {
    this.clock++;
    this.compareModules(source, before, after);
    if (before.length === 0) {
      for (const definition of after) for (const slot of slotsOf(definition)) this.note(slot, null);
      return;
    }
    const [old, current] = [contentsOf(before), contentsOf(after)];
    for (const [id, { slot, content }] of current) if (old.get(id)?.content !== content) this.note(slot, null);
    for (const [id, { slot }] of old) if (!current.has(id)) this.note(slot, null);
  }

  affects(unit: Unit): boolean {
    const isNews = (change: Change): boolean =>
      change.clock > unit.clock &&
      (change.only === null || change.only === unit.source) &&
      (change.owner === null || unit.owners.has(change.owner));
    return meets(unit.owners, this.shapes, isNews) || meets(unit.names, this.byName, isNews);
  }

  private note([owner, name]: Slot, only: string | null): void {
    const change = { owner, clock: this.clock, only };
    if (name) push(this.byName, name, change);
    else push(this.shapes, owner, change);
  }

  private compareModules(source: string, before: readonly Definition[], after: readonly Definition[]): void {
    const [old, current] = [openingsOf(before), openingsOf(after)];
    for (const [id, name] of [...old, ...current]) {
      if (old.has(id) && current.has(id)) continue;
      const openers = this.openers.get(id) ?? new Set();
      openers.delete(source);
      if (openers.size < 2) {
        const [only = null] = openers;
        const split = name.lastIndexOf("::");
        const owner = split < 0 ? "Object" : name.slice(0, split);
        this.note([owner, asked.constant(name.slice(split < 0 ? 0 : split + 2))], only);
        this.note([owner, asked.constantList], only);
        this.note([name, ""], only);
        this.note([singletonOf(name), ""], only);
      }
      if (current.has(id)) openers.add(source);
      if (openers.size > 0) this.openers.set(id, openers);
      else this.openers.delete(id);
    }
  }
}

function push(table: Map<string, Change[]>, key: string, change: Change): void {
  const changes = table.get(key);
  if (changes) changes.push(change);
  else table.set(key, [change]);
}

/** Goes through the smaller of the two: an edit changes little, and a cold load everything. */
function meets(keys: Set<string>, table: Map<string, Change[]>, isNews: (change: Change) => boolean): boolean {
  if (table.size < keys.size) {
    for (const [key, changes] of table) if (keys.has(key) && changes.some(isNews)) return true;
  } else {
    for (const key of keys) if (table.get(key)?.some(isNews)) return true;
  }
  return false;
}

function openingsOf(definitions: readonly Definition[]): Map<string, string> {
  const openings = new Map<string, string>();
  for (const each of definitions) {
    if (each.kind === "module") openings.set(`${each.name} ${each.flavor} ${each.superclass}`, each.name);
  }
  return openings;
}

function slotsOf(definition: Definition): readonly Slot[] {
  switch (definition.kind) {
    case "mixin":
      return [[definition.owner, ""]];
    case "method":
    case "signature":
    case "visibility":
      return [
        [definition.owner, asked.method(definition.name)],
        [definition.owner, asked.methodList],
      ];
    case "constant":
    case "variable":
      return [
        [definition.owner, asked.constant(definition.name)],
        [definition.owner, asked.assignment(definition.name)],
        [definition.owner, asked.constantList],
      ];
    case "state":
      return [[definition.owner, asked.state(definition.name)]];
    case "open":
      return [[definition.owner, asked.openness]];
    default:
      return [];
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
    case "mixin":
      return `${definition.how} ${definition.name}`;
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

function contentsOf(definitions: readonly Definition[]): Map<string, { slot: Slot; content: string }> {
  const contents = new Map<string, { slot: Slot; content: string }>();
  for (const definition of definitions) {
    const slots = slotsOf(definition);
    const content = slots.length > 0 ? `${definition.kind} ${contentOf(definition)}\n` : "";
    for (const slot of slots) {
      const id = `${slot[0]}\0${slot[1]}`;
      const known = contents.get(id);
      if (known) known.content += content;
      else contents.set(id, { slot, content });
    }
  }
  return contents;
}
