// Where paths meet at a node. Those that agree on all that has a bearing become one. Past a limit the rest are joined
// as the type checker joins them, which loses facts but no path; that is also how every loop comes to an end.

import { MAX_LOOP_PATHS, MAX_PATHS_AT_NODE } from "../../limits.ts";
import { joinStates } from "../state.ts";
import { joinValues } from "../values.ts";
import { either, Kind, type Knowledge, ofKinds, UNKNOWN, widened } from "./knowledge.ts";
import type { Path, PathCheck } from "./path.ts";
import type { Point, Relevance } from "./relevance.ts";
import { eitherOf } from "./ways.ts";

interface Entry {
  path: Path;
  /** How often it has grown. */
  rounds: number;
  isPending: boolean;
}

const ALONE = "alone";

export class Meeting {
  private count = 0;
  private readonly first = new Map<string, Entry>();
  private readonly again = new Map<string, Entry>();

  constructor(
    private readonly node: Point,
    private readonly relevance: Relevance,
    private readonly check: PathCheck,
  ) {}

  /** The paths that have come or grown since this was last asked. */
  take(): Path[] {
    const pending = [...this.first.values(), ...this.again.values()].filter((entry) => entry.isPending);
    for (const entry of pending) entry.isPending = false;
    return pending.map((entry) => entry.path);
  }

  /** From earlier code. It stays apart from what a loop brings back, so the first round is run on its own. */
  arrive(given: Path): void {
    if (this.count++ === 0) {
      // Most nodes see one path only, which needs no key.
      this.first.set(ALONE, { path: given, rounds: 0, isPending: true });
      return;
    }
    const alone = this.first.get(ALONE);
    this.first.delete(ALONE);
    if (alone) this.file(alone.path).isPending = alone.isPending;
    this.file(given);
  }

  private file(given: Path): Entry {
    const path = this.reduced(given);
    const types = this.typesOf(path);
    const keys = [`${types}|${path.store.fingerprint()}`, types, ""];
    const level = Math.min(Math.floor(this.first.size / MAX_PATHS_AT_NODE), keys.length - 1);
    const key = keys.slice(0, level).find((each) => this.first.has(each)) ?? (keys[level] as string);
    this.add(this.first, key, path, false);
    return this.first.get(key) as Entry;
  }

  /** From the end of a round. Rounds that differ only in their counters become one. */
  comeBack(given: Path): void {
    const path = this.reduced(given);
    if (this.covers(path)) return;
    const shape = path.store.fingerprint(({ kinds, equals }) => `${kinds}${equals?.key ?? ""}`);
    const key = `${this.typesOf(path)}|${shape}`;
    this.add(this.again, this.again.has(key) || this.again.size < MAX_LOOP_PATHS ? key : "", path, true);
  }

  /** From a block, to the end of its call. Most leave things as they were, or as if they had not run. */
  comeOut(given: Path): void {
    if (!this.covers(this.reduced(given))) this.arrive(given);
  }

  /** Whether a path that is already here allows all that this one does, so that running it would show nothing new. */
  private covers(path: Path): boolean {
    return [...this.first.values(), ...this.again.values()].some((entry) => {
      const known = this.reduced(entry.path);
      return (
        joinStates(known.types, path.types, 0, this.check.setting.body.locals) === known.types &&
        this.typesOf(known) === this.typesOf({ ...known, temps: joinedTemps(known, path) }) &&
        path.shared.every((local) => known.shared.includes(local)) &&
        known.store.joined(path.store, either).fingerprint() === known.store.fingerprint()
      );
    });
  }

  private add(entries: Map<string, Entry>, key: string, path: Path, isBack: boolean): void {
    const entry = entries.get(key);
    if (!entry) {
      entries.set(key, { path, rounds: 0, isPending: true });
      return;
    }
    const known = entry.path;
    const types = joinStates(known.types, path.types, isBack ? entry.rounds + 1 : 0, this.check.setting.body.locals);
    const temps = joinedTemps(known, path);
    const shared = [...new Set([...known.shared, ...path.shared])];
    const before = known.store.fingerprint();
    const store =
      before === path.store.fingerprint() ? known.store : known.store.joined(path.store, isBack ? widened : either);
    const hasGrown =
      types !== known.types ||
      shared.length > known.shared.length ||
      temps.some((value, at) => value?.type !== known.temps[at]?.type && known.temps[at] !== undefined) ||
      (store !== known.store && store.fingerprint() !== before);
    entry.path = { types, temps, store, shared, history: eitherOf(known.history, path.history) };
    if (hasGrown && !entry.isPending) entry.rounds++;
    entry.isPending ||= hasGrown;
  }

  private reduced(path: Path): Path {
    const { node, relevance } = this;
    const unset = (slot: string): Knowledge =>
      slot.startsWith("#") && !path.types.locals[Number(slot.slice(1))] ? ofKinds(Kind.nil) : UNKNOWN;
    return {
      ...path,
      store: path.store.reduced(relevance.slotsAt(node), (topic) => relevance.has(node, topic), unset),
    };
  }

  private typesOf({ types: { locals, facts }, temps }: Path): string {
    const { node, relevance } = this;
    const held = relevance.slotsAt(node).map((slot) => {
      const index = Number(slot.slice(1));
      return (slot.startsWith("#") ? locals[index] : (facts.get(slot) ?? temps[this.check.carried.indexOf(index)]))
        ?.type.key;
    });
    const bearsOn = (path: string): boolean => !/^[#%]\d+$/.test(path) && relevance.has(node, topicOfFact(path));
    const shown = [...facts].filter(([path]) => bearsOn(path)).map(([path, { type }]) => `${path}:${type.key}`);
    return `${held.join(";")};${shown.sort().join(";")}`;
  }
}

function joinedTemps(known: Path, incoming: Path): Path["temps"] {
  return known.temps.map((own, at) => {
    const other = incoming.temps[at];
    return own && other ? joinValues(own, other) : (own ?? other);
  });
}

/** The checker's facts go by paths such as `@a`, `#3.name` and `#3.[symbol id]`. */
function topicOfFact(path: string): string {
  const key = /\.\[\w+ (.*)\]$/.exec(path)?.[1];
  return key !== undefined ? `.[${key}]` : path.slice(Math.max(0, path.lastIndexOf(".")));
}
