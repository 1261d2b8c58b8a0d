// The derivation cache. A derivation is kept with every answer and summary that it read, and is used again as long
// as reading them once more, in order, gives the same.
//
// Recursion must settle the same way whichever body is asked for first. So summaries come in levels: where a body
// and its callee depend on each other, the callee answers from the level below, and below the lowest all is unknown.
// Tarjan's algorithm finds those cycles while the checks run.

import { assertionsOf } from "../annotations/assertions.ts";
import {
  checkBody,
  type Inspection,
  notChecked,
  pendingSummary,
  type Subject,
  unknownSummary,
} from "../check/check-body.ts";
import type { Derivation, Summary, Unit } from "../check/derivation.ts";
import type { Program, World } from "../check/world.ts";
import type { BodyName } from "../environment/definitions.ts";
import { KEPT_DERIVATIONS, MAX_CHECKS_AT_ONCE, MAX_NESTED_CHECKS, MAX_RENEWALS, SUMMARY_LEVELS } from "../limits.ts";
import { type Answers, isSame, type Reader } from "./answers.ts";
import { versionOf } from "./code-index.ts";
import type { Code } from "./files.ts";
import { type Part, type PartReader, partOf, type Read, Recorder } from "./recorder.ts";

export interface Stored {
  readonly derivation: Derivation;
  /** Whether the checker itself failed on the body. */
  readonly failed: boolean;
}

interface Entry extends Stored {
  readonly version: string;
  readonly reads: readonly Read[];
  readonly values: unknown[];
  /** Whether each answer that it read has its node among the readers. */
  isListed: boolean;
}

interface Node {
  readonly unit: Unit;
  readonly slots: Slot[];
  /** The most recently used first. */
  entries: Entry[];
  readonly dependents: Set<Node>;
  /** What it last gave from below the lowest level. */
  pending: Summary | null;
}

/** A unit at one level. */
interface Slot {
  readonly node: Node;
  readonly level: number;
  entry: Entry | null;
  /** The revision in which it was settled. */
  settled: number;
  /** Its place in the order of discovery while its cycle is open, else -1. */
  index: number;
  lowest: number;
}

/** Thrown to unwind the stack. The checks that it cuts short are started again, innermost first. */
const SUSPEND = new Error("the check is set aside");
const NO_CODE = unknownSummary(null, "the method has no signature");

const subjectOf = (unit: Unit, { file, body }: Code): Subject => ({ unit, body, assertions: assertionsOf(file, body) });

export class Derivations {
  /** How many times a body has been checked. */
  checked = 0;
  /** Called with each unit as it is checked. */
  onCheck: ((unit: Unit) => void) | null = null;
  private readonly nodes = new Map<string, Node>();
  private readonly byFile = new Map<string, Set<Node>>();
  private readonly running: Slot[] = [];
  private readonly open: Slot[] = [];
  private depth = 0;
  /** The value of `checked` at which to stop. */
  private pauseAt = Number.POSITIVE_INFINITY;

  constructor(
    private readonly program: Program,
    private readonly answers: Answers,
    private readonly strict: boolean,
  ) {}

  /** Null where the unit's code is not the project's. */
  of(unit: Unit): Stored | null {
    const slot = this.slotOf(this.nodeOf(unit), SUMMARY_LEVELS - 1);
    if (slot.settled === this.answers.revision) return slot.entry;
    this.abandon();
    this.enter(slot);
    this.runUntil(Number.POSITIVE_INFINITY);
    return slot.entry;
  }

  /** Does a few of the checks that `of` would, and says whether that was all. The next call for the unit goes on. */
  advance(unit: Unit): boolean {
    const slot = this.slotOf(this.nodeOf(unit), SUMMARY_LEVELS - 1);
    if (slot.settled === this.answers.revision) return true;
    if (this.running[0] !== slot) {
      this.abandon();
      this.enter(slot);
    }
    this.runUntil(this.checked + MAX_CHECKS_AT_ONCE);
    return this.running.length === 0;
  }

  /** Drops what `advance` left under way. The checks that it finished are replayed when they are next needed. */
  abandon(): void {
    if (this.open.length === 0) return;
    for (const slot of this.open.splice(0)) slot.index = -1;
    this.running.length = 0;
  }

  /** For questions whose answers are not kept in a derivation. */
  world(): World {
    return this.recorder((unit, part) => partOf(this.of(unit)?.derivation.summary ?? NO_CODE, part));
  }

  /** Checks a unit afresh, apart from the cache. */
  inspect(unit: Unit, inspection: Inspection): Derivation | null {
    const code = this.program.bodyAt(unit.code);
    return code && checkBody(this.world(), subjectOf(unit, code), inspection);
  }

  /** All that the unit's latest checks read, at any level. */
  readsOf(unit: Unit): Read[] {
    return this.nodes.get(unit.key)?.slots.flatMap(({ entry }) => entry?.reads ?? []) ?? [];
  }

  /** Those that rest on the code of these bodies. */
  readersOf(file: string, bodies: ReadonlySet<BodyName["body"]>): Reader[] {
    return [...(this.byFile.get(file) ?? [])].filter(({ unit }) => bodies.has(unit.code.body));
  }

  /** Brings a few readers up to date in place. Gives the others, and for each that was renewed, its file. */
  renew(readers: readonly Reader[]): readonly Reader[] {
    const distinct = [...new Set(readers)];
    if (distinct.length > MAX_RENEWALS) return distinct;
    return distinct.map((reader) =>
      typeof reader !== "string" && this.renews(this.nodeOf(reader.unit)) ? reader.unit.code.file : reader,
    );
  }

  /** Unsettles the readers and all that depend on them. Gives the files whose reports may change. */
  unsettle(readers: Iterable<Reader>): Set<string> {
    const stale = new Set<string>();
    const pending: Node[] = [];
    for (const reader of readers) {
      if (typeof reader === "string") stale.add(reader);
      else pending.push(this.nodeOf(reader.unit));
    }
    for (const { entries } of pending) for (const entry of entries) entry.isListed = false;
    for (let node = pending.pop(); node; node = pending.pop()) {
      for (const slot of node.slots) slot.settled = -1;
      stale.add(node.unit.code.file);
      for (const dependent of node.dependents) pending.push(dependent);
      node.dependents.clear();
    }
    return stale;
  }

  /** Forgets the units whose code is gone, and the answers that no derivation has read. */
  sweep(): void {
    const used = new Set<unknown>();
    for (const [key, node] of this.nodes) {
      if (node.slots.some((slot) => slot.settled === this.answers.revision) || this.program.bodyAt(node.unit.code)) {
        for (const entry of node.entries) for (const read of entry.reads) used.add(read);
      } else {
        this.nodes.delete(key);
        this.byFile.get(node.unit.code.file)?.delete(node);
      }
    }
    for (const { dependents } of this.nodes.values()) {
      for (const dependent of dependents) if (!this.nodes.has(dependent.unit.key)) dependents.delete(dependent);
    }
    this.answers.keepOnly(used, (reader) => typeof reader !== "string" && this.nodes.has(reader.unit.key));
  }

  /**
   * Derives the unit again under the summaries that it read last. If it reads those of the same units and gives the
   * same summary, then no cycle and no dependent has changed, however many there are.
   */
  private renews({ unit, slots, entries, pending }: Node): boolean {
    for (const entry of entries) entry.isListed = false;
    const code = this.program.bodyAt(unit.code);
    if (!code || (pending && !isSame(pending, pendingSummary(unit, code.body)))) return false;
    try {
      return slots.every((slot) => slot.settled !== this.answers.revision || this.renewsSlot(slot, code));
    } catch (error) {
      if (error !== SUSPEND) throw error;
      return false;
    } finally {
      this.running.length = 0;
    }
  }

  private renewsSlot(slot: Slot, code: Code): boolean {
    const before = slot.entry;
    if (!before) return false;
    const parts = partsReadBy(before);
    this.running.push(slot);
    const after = this.derive(slot, code, (unit, part) => {
      const known = parts.get(unit.key)?.get(part);
      if (!known) throw SUSPEND;
      return known;
    });
    slot.entry = after;
    return partsReadBy(after).size === parts.size && isSame(after.derivation.summary, before.derivation.summary);
  }

  private nodeOf(unit: Unit): Node {
    let node = this.nodes.get(unit.key);
    if (!node) {
      node = { unit, slots: [], entries: [], dependents: new Set(), pending: null };
      this.nodes.set(unit.key, node);
      this.byFile.set(unit.code.file, (this.byFile.get(unit.code.file) ?? new Set()).add(node));
    }
    return node;
  }

  private slotOf(node: Node, level: number): Slot {
    let slot = node.slots.find((each) => each.level === level);
    if (!slot) {
      slot = { node, level, entry: null, settled: -1, index: -1, lowest: -1 };
      node.slots.push(slot);
    }
    return slot;
  }

  private enter(slot: Slot): void {
    slot.index = this.open.length;
    slot.lowest = slot.index;
    this.open.push(slot);
    this.running.push(slot);
  }

  private runUntil(pauseAt: number): void {
    this.pauseAt = pauseAt;
    for (let next = this.running.at(-1); next && this.checked < pauseAt; next = this.running.at(-1)) {
      try {
        this.run(next);
      } catch (error) {
        if (error !== SUSPEND) throw error;
        this.depth = 0;
      }
    }
  }

  private run(slot: Slot): void {
    const code = this.program.bodyAt(slot.node.unit.code);
    this.depth++;
    slot.entry = code && this.derive(slot, code, (unit, part) => partOf(this.summaryFor(slot, unit, slot.level), part));
    this.depth--;
    this.running.pop();
    if (slot.lowest < slot.index) return;
    for (const member of this.open.splice(slot.index)) {
      member.index = -1;
      member.settled = this.answers.revision;
    }
  }

  private summaryFor(asker: Slot, unit: Unit, level: number): Summary {
    const node = this.nodeOf(unit);
    node.dependents.add(asker.node);
    if (level < 0) {
      node.pending = pendingSummary(unit, this.program.bodyAt(unit.code)?.body ?? null);
      return node.pending;
    }
    const slot = this.slotOf(node, level);
    if (slot.settled !== this.answers.revision && slot.index < 0) {
      this.enter(slot);
      if (this.depth >= MAX_NESTED_CHECKS || this.checked >= this.pauseAt) throw SUSPEND;
      this.run(slot);
    }
    if (slot.index < 0) return slot.entry?.derivation.summary ?? NO_CODE;
    asker.lowest = Math.min(asker.lowest, slot.lowest);
    return this.summaryFor(asker, unit, level - 1);
  }

  private derive(slot: Slot, code: Code, readPart: PartReader): Entry {
    const { node } = slot;
    const version = versionOf(code);
    const entry =
      node.entries.find((each) => each.version === version && this.holds(each, readPart)) ??
      this.check(slot, code, readPart);
    if (this.answers.knowsReaders && !entry.isListed) {
      for (const read of entry.reads) if ("query" in read) this.answers.noteReader(read, node);
      entry.isListed = true;
    }
    if (node.entries[0] !== entry) {
      node.entries = [entry, ...node.entries.filter((each) => each !== entry)].slice(
        0,
        SUMMARY_LEVELS + KEPT_DERIVATIONS,
      );
    }
    return entry;
  }

  private holds({ reads, values }: Entry, readPart: PartReader): boolean {
    return reads.every((read, at) => {
      const value = this.readAgain(read, readPart);
      if (!isSame(value, values[at])) return false;
      values[at] = value;
      return true;
    });
  }

  private readAgain(read: Read, readPart: PartReader): unknown {
    if ("query" in read) return this.answers.current(read);
    return "unit" in read ? readPart(read.unit, read.part) : read.compute();
  }

  private check(slot: Slot, code: Code, readPart: PartReader): Entry {
    const { unit } = slot.node;
    const world = this.recorder(readPart);
    let stored: Stored;
    try {
      stored = { derivation: checkBody(world, subjectOf(unit, code)), failed: false };
    } catch (error) {
      // A stack that overflowed under other checks may be enough for this one alone.
      if (error === SUSPEND || this.running.at(-1) !== slot || (error instanceof RangeError && this.depth > 1))
        throw SUSPEND;
      const cause = error instanceof Error ? error.message : String(error);
      stored = { derivation: notChecked(code.body, `the checker failed (${cause})`), failed: true };
    }
    this.checked++;
    this.onCheck?.(unit);
    return { ...stored, version: versionOf(code), reads: world.reads, values: world.values, isListed: false };
  }

  private recorder(readPart: PartReader): Recorder {
    return new Recorder({ program: this.program, answers: this.answers, strict: this.strict, readPart });
  }
}

/** By the key of the unit, then by the part. */
function partsReadBy({ reads, values }: Entry): Map<string, Map<string, Part>> {
  const parts = new Map<string, Map<string, Part>>();
  for (const [at, read] of reads.entries()) {
    if ("unit" in read) parts.set(read.unit.key, (parts.get(read.unit.key) ?? new Map()).set(read.part, values[at]));
  }
  return parts;
}
