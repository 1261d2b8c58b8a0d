// Holds every definition under its owner and its source, so that a source can be withdrawn whole.

import { attachedTo, isSingleton, singletonOf } from "../types/type.ts";
import { type BodyName, type Definition, type Library, splitName } from "./definitions.ts";
import { Holders } from "./holders.ts";
import { BUNDLED, type DefinitionOf, type Entry, type Kind, ofKind, ownerOf, Shelf, Table } from "./table.ts";

const NO_TABLE = new Table();
const bodyKey = (name: BodyName): string => `${name.file}\0${name.body}`;

/** The key in `methodHolders` of the classes that have patterns. No method has this name. */
export const PATTERNS = "";

/** The project's definitions by where they are and what they are called. Loading never asks for these. */
class Indexes {
  readonly byBody = new Shelf();
  readonly byFile = new Map<string, Set<Entry>>();
  readonly methodOwners = new Holders();

  note(entry: Entry, step: 1 | -1): void {
    const { definition } = entry;
    const body = bodyOf(definition);
    if (body) this.byBody[step > 0 ? "add" : "remove"](bodyKey(body), entry);
    const file = definition.place?.file;
    if (file !== undefined && !this.byFile.has(file)) this.byFile.set(file, new Set());
    if (file !== undefined) this.byFile.get(file)?.[step > 0 ? "add" : "delete"](entry);
    if (definition.kind === "method" || definition.kind === "signature") {
      this.methodOwners.count(definition.name, definition.owner, step);
    }
  }
}

export class Store {
  /** These cover the tables that have been asked for, which those of every chain of ancestors have. */
  methodHolders = new Holders();
  constantHolders = new Holders();
  stateHolders = new Holders();
  /** The project's classes and modules: under each outer one, the last parts of their names. */
  private readonly inner = new Holders();
  private readonly tables = new Map<string, Table>();
  private readonly bySource = new Map<string, Entry[]>();
  private builtIndexes: Indexes | null = null;
  private readonly replacedClasses = new Set<string>();

  constructor(public library: Library) {}

  /** Not to be changed: all owners without definitions share one table. */
  tableOf(owner: string): Table {
    return this.tables.get(owner) ?? (this.library.knowsOwner(owner) ? this.ownTable(owner) : NO_TABLE);
  }

  /** The project's definitions stay, under another library. */
  replaceLibrary(library: Library): void {
    const sources = [...this.bySource.keys()].map((source) => [source, this.withdraw(source)] as const);
    this.library = library;
    this.tables.clear();
    this.methodHolders = new Holders();
    this.constantHolders = new Holders();
    this.stateHolders = new Holders();
    this.replacedClasses.clear();
    for (const [source, definitions] of sources) for (const definition of definitions) this.add(source, definition);
  }

  traits<K extends Kind>(owner: string, kind: K): DefinitionOf<K>[] {
    return ofKind(this.tableOf(owner).traits.get(kind), kind);
  }

  add(source: string, definition: Definition): void {
    const entries = this.bySource.get(source);
    const entry = { source, order: entries?.length ?? 0, definition };
    if (entries) entries.push(entry);
    else this.bySource.set(source, [entry]);
    this.note(entry, 1);
  }

  withdraw(source: string): readonly Definition[] {
    const entries = this.bySource.get(source) ?? [];
    this.bySource.delete(source);
    for (const entry of entries) this.note(entry, -1);
    return entries.map((entry) => entry.definition);
  }

  from(source: string): Definition[] {
    return (this.bySource.get(source) ?? []).map((entry) => entry.definition);
  }

  placedIn(file: string): Definition[] {
    return [...(this.indexes.byFile.get(file) ?? [])].map((entry) => entry.definition);
  }

  forBody(name: BodyName): readonly Entry[] {
    return this.indexes.byBody.get(bodyKey(name));
  }

  sources(): Iterable<string> {
    return this.bySource.keys();
  }

  /** The owners that have been asked for or defined; the library may hold more. */
  owners(): Iterable<string> {
    return this.tables.keys();
  }

  projectOwnersOf(method: string): Iterable<string> {
    return this.indexes.methodOwners.ownersOf(method);
  }

  projectMethodNames(): Iterable<string> {
    return this.indexes.methodOwners.names();
  }

  /** The last parts of the names of the classes and modules directly inside `owner`, with repeats. */
  modulesIn(owner: string): string[] {
    return [...this.library.modulesIn(owner), ...this.inner.ownersOf(owner)];
  }

  private get indexes(): Indexes {
    if (!this.builtIndexes) {
      this.builtIndexes = new Indexes();
      for (const entries of this.bySource.values()) for (const entry of entries) this.builtIndexes.note(entry, 1);
    }
    return this.builtIndexes;
  }

  private ownTable(owner: string): Table {
    let table = this.tables.get(owner);
    if (!table) {
      table = new Table();
      this.tables.set(owner, table);
      for (const name of this.library.modulesIn(owner)) this.constantHolders.count(name, owner, 1);
      if (this.replacedClasses.has(isSingleton(owner) ? attachedTo(owner) : owner)) return table;
      let order = 0;
      for (const definition of this.library.definitionsOf(owner)) {
        this.shelve(owner, table, { source: BUNDLED, order: order++, definition }, 1);
      }
    }
    return table;
  }

  private shelve(owner: string, table: Table, entry: Entry, step: 1 | -1): void {
    const shelf = table.shelfOf(entry.definition);
    const key = shelf === table.traits || !("name" in entry.definition) ? entry.definition.kind : entry.definition.name;
    if (step > 0) shelf.add(key, entry);
    else shelf.remove(key, entry);
    if (shelf === table.methods) this.methodHolders.count(key, owner, step);
    else if (shelf === table.patterns) this.methodHolders.count(PATTERNS, owner, step);
    else if (shelf === table.values) this.constantHolders.count(key, owner, step);
    else if (shelf === table.states) this.stateHolders.count(key, owner, step);
  }

  private note(entry: Entry, step: 1 | -1): void {
    const { definition } = entry;
    const owner = ownerOf(definition);
    this.shelve(owner, this.ownTable(owner), entry, step);
    this.builtIndexes?.note(entry, step);
    if (definition.kind !== "module") return;
    const [outer, name] = splitName(owner);
    this.constantHolders.count(name, outer, step);
    this.inner.count(outer, name, step);
    this.chooseBetweenNamesakes(owner);
  }

  /** A project's `class Monitor < ApplicationRecord` cannot be reopening the library's, which it never requires. */
  private chooseBetweenNamesakes(name: string): void {
    if (!this.library.hasModule(name)) return;
    const declared = this.library.definitionsOf(name).filter((definition) => definition.kind === "module");
    const bundled = declared.find((each) => each.superclass) ?? declared.find((each) => each.flavor !== "namespace");
    if (!bundled) return;
    const conflicts = this.tableOf(name)
      .traits.get("module")
      .some(({ source, definition }) => {
        if (definition.kind !== "module" || definition.flavor === "namespace") return false;
        if (source === BUNDLED || isGemFile(source) || definition.place === null) return false;
        const superclass = definition.superclass;
        return (
          definition.flavor !== bundled.flavor || (!!superclass && superclass !== (bundled.superclass ?? "Object"))
        );
      });
    if (conflicts === this.replacedClasses.has(name)) return;
    if (conflicts) this.replacedClasses.add(name);
    else this.replacedClasses.delete(name);
    for (const owner of [name, singletonOf(name)]) {
      const old = this.tables.get(owner) ?? NO_TABLE;
      const kept = old.entries();
      for (const entry of kept) this.shelve(owner, old, entry, -1);
      this.tables.delete(owner);
      const table = this.ownTable(owner);
      for (const entry of kept) if (entry.source !== BUNDLED) this.shelve(owner, table, entry, 1);
    }
  }
}

export const isGemFile = (path: string): boolean => path.startsWith("gem:");

function bodyOf(definition: Definition): BodyName | null {
  if (definition.kind === "scope") return definition.code;
  return definition.kind === "method" && definition.implementation.kind === "code"
    ? definition.implementation.code
    : null;
}
