// The definitions of one class, by name. Their order depends on the names of their sources, never on arrival.

import { type Definition, isPattern } from "./definitions.ts";

export type Kind = Definition["kind"];
export type DefinitionOf<K extends Kind> = Extract<Definition, { kind: K }>;

/** The source of what the library gives. It sorts first. */
export const BUNDLED = "";

export interface Entry {
  readonly source: string;
  /** Counts the definitions of a source from 0. */
  readonly order: number;
  readonly definition: Definition;
}

/** Entries under keys, each list in the order of its sources. */
export class Shelf {
  /** Most shelves stay empty. */
  private lists: Map<string, readonly Entry[]> | null = null;

  /** A changed list is a new array, so that its identity can stand for its content. */
  get(key: string): readonly Entry[] {
    return this.lists?.get(key) ?? NO_ENTRIES;
  }

  keys(): Iterable<string> {
    return this.lists?.keys() ?? [];
  }

  get size(): number {
    return this.lists?.size ?? 0;
  }

  add(key: string, entry: Entry): void {
    const list = this.get(key);
    let at = list.length;
    while (at > 0 && (list[at - 1]?.source ?? BUNDLED) > entry.source) at--;
    this.lists ??= new Map();
    this.lists.set(key, list.length === 0 ? [entry] : list.toSpliced(at, 0, entry));
  }

  remove(key: string, entry: Entry): void {
    const rest = this.get(key).filter((other) => other !== entry);
    if (rest.length > 0) this.lists?.set(key, rest);
    else this.lists?.delete(key);
  }
}

const NO_ENTRIES: readonly Entry[] = [];

export class Table {
  /** Methods, signatures and visibilities. */
  readonly methods = new Shelf();
  readonly patterns = new Shelf();
  /** Constants, variables and type aliases. */
  readonly values = new Shelf();
  readonly states = new Shelf();
  /** What describes the class as a whole, under its kind. */
  readonly traits = new Shelf();

  shelfOf(definition: Definition): Shelf {
    switch (definition.kind) {
      case "method":
      case "signature":
      case "visibility":
        return isPattern(definition.name) ? this.patterns : this.methods;
      case "constant":
      case "variable":
      case "typeAlias":
        return this.values;
      case "state":
        return this.states;
      default:
        return this.traits;
    }
  }

  entries(): Entry[] {
    const shelves = [this.traits, this.methods, this.patterns, this.values, this.states];
    return shelves.flatMap((shelf) => [...shelf.keys()].flatMap((key) => shelf.get(key)));
  }
}

export function ofKind<K extends Kind>(entries: readonly Entry[], kind: K): DefinitionOf<K>[] {
  const found: DefinitionOf<K>[] = [];
  for (let at = 0; at < entries.length; at++) {
    const { definition } = entries[at] as Entry;
    if (definition.kind === kind) found.push(definition as DefinitionOf<K>);
  }
  return found;
}

export const ownerOf = (definition: Definition): string =>
  definition.kind === "module" ? definition.name : definition.owner;
