// Holds every definition under its owner and its source, so that a source can be withdrawn whole.

import { attachedTo, isSingleton, singletonOf } from "../types/type.ts";
import type { BodyName, Definition, Library } from "./definitions.ts";
import { BUNDLED, type DefinitionOf, type Entry, type Kind, ofKind, ownerOf, Shelf, Table } from "./table.ts";

const NO_TABLE = new Table();
const bodyKey = (name: BodyName): string => `${name.file}\0${name.body}`;

export class Store {
  private readonly tables = new Map<string, Table>();
  private readonly bySource = new Map<string, Entry[]>();
  private readonly byBody = new Shelf();
  private readonly byFile = new Map<string, Set<Entry>>();
  /** How many project definitions each owner has for each method name. */
  private readonly methodOwners = new Map<string, Map<string, number>>();
  private readonly replacedClasses = new Set<string>();

  constructor(public library: Library) {}

  /** Not to be changed: all owners without definitions share one table. */
  tableOf(owner: string): Table {
    return this.tables.get(owner) ?? (this.library.definitionsOf(owner).length > 0 ? this.ownTable(owner) : NO_TABLE);
  }

  /** The project's definitions stay, under another library. */
  replaceLibrary(library: Library): void {
    const sources = [...this.bySource.keys()].map((source) => [source, this.withdraw(source)] as const);
    this.library = library;
    this.tables.clear();
    this.replacedClasses.clear();
    for (const [source, definitions] of sources) for (const definition of definitions) this.add(source, definition);
  }

  private ownTable(owner: string): Table {
    let table = this.tables.get(owner);
    if (!table) {
      table = new Table();
      this.tables.set(owner, table);
      if (!this.replacedClasses.has(isSingleton(owner) ? attachedTo(owner) : owner)) this.addBundled(owner, table);
    }
    return table;
  }

  traits<K extends Kind>(owner: string, kind: K): DefinitionOf<K>[] {
    return ofKind(this.tableOf(owner).traits.get(kind), kind);
  }

  add(source: string, definition: Definition): void {
    const entries = this.bySource.get(source);
    const entry = { source, order: entries?.length ?? 0, definition };
    if (entries) entries.push(entry);
    else this.bySource.set(source, [entry]);
    const [shelf, key] = this.ownTable(ownerOf(definition)).slotOf(definition);
    shelf.add(key, entry);
    const body = bodyOf(definition);
    if (body) this.byBody.add(bodyKey(body), entry);
    const file = definition.place?.file;
    if (file !== undefined) this.byFile.set(file, (this.byFile.get(file) ?? new Set()).add(entry));
    this.note(definition, 1);
  }

  withdraw(source: string): readonly Definition[] {
    const entries = this.bySource.get(source) ?? [];
    this.bySource.delete(source);
    for (const entry of entries) {
      const { definition } = entry;
      const [shelf, key] = this.tableOf(ownerOf(definition)).slotOf(definition);
      shelf.remove(key, entry);
      const body = bodyOf(definition);
      if (body) this.byBody.remove(bodyKey(body), entry);
      if (definition.place) this.byFile.get(definition.place.file)?.delete(entry);
      this.note(definition, -1);
    }
    return entries.map((entry) => entry.definition);
  }

  from(source: string): Definition[] {
    return (this.bySource.get(source) ?? []).map((entry) => entry.definition);
  }

  placedIn(file: string): Definition[] {
    return [...(this.byFile.get(file) ?? [])].map((entry) => entry.definition);
  }

  forBody(name: BodyName): readonly Entry[] {
    return this.byBody.get(bodyKey(name));
  }

  sources(): Iterable<string> {
    return this.bySource.keys();
  }

  /** The owners that have been asked for or defined; the library may hold more. */
  owners(): Iterable<string> {
    return this.tables.keys();
  }

  projectOwnersOf(method: string): Iterable<string> {
    return this.methodOwners.get(method)?.keys() ?? [];
  }

  projectMethodNames(): Iterable<string> {
    return this.methodOwners.keys();
  }

  private note(definition: Definition, step: 1 | -1): void {
    if (definition.kind === "module") this.chooseBetweenNamesakes(definition.name);
    if (definition.kind !== "method" && definition.kind !== "signature") return;
    const owners = this.methodOwners.get(definition.name) ?? new Map<string, number>();
    const count = (owners.get(definition.owner) ?? 0) + step;
    if (count > 0) owners.set(definition.owner, count);
    else owners.delete(definition.owner);
    if (owners.size > 0) this.methodOwners.set(definition.name, owners);
    else this.methodOwners.delete(definition.name);
  }

  /** A project's `class Monitor < ApplicationRecord` cannot be reopening the library's, which it never requires. */
  private chooseBetweenNamesakes(name: string): void {
    if (!this.library.hasModule(name)) return;
    const bundled = this.library.definitionsOf(name).find((definition) => definition.kind === "module");
    if (!bundled || bundled.flavor === "namespace") return;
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
      const kept = this.tables.get(owner)?.entries() ?? [];
      this.tables.delete(owner);
      const table = this.ownTable(owner);
      for (const entry of kept) {
        const [shelf, key] = table.slotOf(entry.definition);
        if (entry.source !== BUNDLED) shelf.add(key, entry);
      }
    }
  }

  private addBundled(owner: string, table: Table): void {
    for (const [order, definition] of this.library.definitionsOf(owner).entries()) {
      const [shelf, key] = table.slotOf(definition);
      shelf.add(key, { source: BUNDLED, order, definition });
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
