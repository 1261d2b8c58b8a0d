// One run of the evaluator: what it defined, and everything that it asked, so that it can be told when to run again.

import type { Definition, Place, Visibility } from "../environment/definitions.ts";
import type { Topic } from "./changes.ts";
import type { Kept } from "./evaluator/stored.ts";
import type { Piece } from "./evaluator/values.ts";

/** With `pieces`, it lies at `offset` in that string; else at `place`. */
export interface Problem {
  readonly rule: "invalid-annotation" | "unchecked";
  readonly message: string;
  readonly place: Place | null;
  readonly pieces: readonly Piece[];
  readonly offset: number;
}

/** The words of one `declare_methods` in stdlib-sigs. */
export interface DeclaredMethods {
  readonly owner: string;
  readonly visibility: Visibility;
  readonly words: readonly string[];
}

let units = 0;

/** A change matters to a unit that asked for its topic and looked in its owner. Failed lookups leave the same trace. */
export class Unit {
  readonly serial = ++units;
  readonly definitions: Definition[] = [];
  /** These go into the bundle as they are: there are too many to define one by one while it is compiled. */
  readonly declared: DeclaredMethods[] = [];
  readonly autoloads: {
    readonly owner: string;
    readonly name: string;
    readonly place: Place | null;
    readonly maker: string;
  }[] = [];
  readonly problems: Problem[] = [];
  readonly topics: Topic[] = [];
  readonly owners = new Set<string>();
  /** The chains of ancestors that it looked along, or with a time, that were mixed into those then. */
  readonly chains = new Map<readonly string[], number>();
  /** The classes that it asked about before it opened them itself. */
  readonly foreseen = new Set<string>();
  /** The method bodies and blocks that it ran, by `bodyId` and `blockId`. */
  readonly ran = new Set<string>();
  /** The project's methods that defined something when it called them, and those that it hooked. */
  readonly macros = new Set<string>();
  /** Blocks that would define something, by `blockId`, which were handed to a method that did not call them. */
  readonly unrunBlocks = new Map<string, Kept>();
  /** When it ran. Changes up to then are in its answers. */
  clock = 0;

  constructor(
    readonly source: string,
    readonly path: string,
  ) {}

  /** About the file as a whole. */
  note(message: string): void {
    this.problems.push({ rule: "unchecked", message, place: null, pieces: [], offset: 0 });
  }
}

export const blockId = (bodyId: string, index: number): string => `${bodyId}\0${index}`;
