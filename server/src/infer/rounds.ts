// Questions that depend on each other, answered on demand and in rounds.
//
// An answer is kept with all that it read. In the next round it stands if each read gives the same, so a round costs
// only what changed. A question that meets itself gets its answer of the round before.

import { KEPT_INFERENCE_CHECKS, MAX_INFERENCE_NESTING } from "../limits.ts";

export interface Question<Context, Answer> {
  readonly key: string;
  /** An `input` is answered anew in each round. A `check` is costly, and so never done twice in one. */
  readonly kind: "input" | "join" | "check";
  /** What, besides its reads, must be the same for another run's answer to hold. Without it none is kept. */
  versionIn?(context: Context): string | undefined;
  answer(context: Context): Answer;
  /** Whether a read that now gives `current` leaves the answer as good as it was. By default only the same value does. */
  bears?(answer: Answer, seen: unknown, current: unknown): boolean;
}

interface Read<Context> {
  readonly question: Question<Context, unknown>;
  readonly pick: (answer: never) => unknown;
  readonly seen: unknown;
}

interface Entry<Context> {
  readonly version: string | undefined;
  readonly reads: readonly Read<Context>[];
  readonly answer: unknown;
}

interface Cell<Context> {
  readonly question: Question<Context, unknown>;
  entry: Entry<Context> | null;
  round: number;
  isRunning: boolean;
}

/** Finished checks, which outlive the run that made them. */
export type Memory<Context> = Map<string, Entry<Context>[]>;

/** Unwinds a run whose time is up. What it had finished is kept, so asking again goes on from there. */
export class Paused {}

const whole = <T>(answer: T): T => answer;

export class Rounds<Context> {
  round = 0;
  /** How many checks have run. */
  checks = 0;
  /** How many have given a new answer, by running or from memory. */
  changes = 0;
  private readonly cells = new Map<string, Cell<Context>>();
  private reads: Read<Context>[] | null = null;
  private depth = 0;
  /** Counts the times that a question could not be answered yet. */
  private deferrals = 0;
  private hasProgressed = false;

  constructor(
    private readonly context: Context,
    private readonly isLate: () => boolean,
    private readonly memory: Memory<Context> | null,
  ) {}

  /** Undefined while the question has never been answered. */
  ask<Answer>(question: Question<Context, Answer>): Answer | undefined {
    return this.askPart(question, whole);
  }

  /** The asker depends only on what `pick` gives, which is compared by identity. */
  askPart<Answer, Part>(question: Question<Context, Answer>, pick: (answer: Answer | undefined) => Part): Part {
    const cell = this.settled(question);
    const seen = pick(cell.entry?.answer as Answer | undefined);
    this.reads?.push({ question: cell.question, pick, seen });
    return seen;
  }

  /** The latest answer, computing nothing. */
  peek<Answer>({ key }: Question<Context, Answer>): Answer | undefined {
    return this.cells.get(key)?.entry?.answer as Answer | undefined;
  }

  private settled(question: Question<Context, unknown>): Cell<Context> {
    let cell = this.cells.get(question.key);
    if (!cell) {
      cell = { question, entry: null, round: -1, isRunning: false };
      this.cells.set(question.key, cell);
    }
    if (cell.round === this.round) return cell;
    const isCheck = question.kind === "check";
    if (cell.isRunning || (isCheck && this.depth >= MAX_INFERENCE_NESTING)) {
      this.deferrals++;
      return cell;
    }
    if (isCheck && this.hasProgressed && this.isLate()) {
      this.hasProgressed = false;
      throw new Paused();
    }
    const { reads, deferrals, depth } = this;
    cell.isRunning = true;
    if (isCheck) this.depth++;
    try {
      const entry = this.entryFor(cell, cell.question);
      if (isCheck && entry !== cell.entry) this.changes++;
      cell.entry = entry;
    } finally {
      cell.isRunning = false;
      this.reads = reads;
      this.depth = depth;
    }
    // A join that went without one of its parts is asked again, once that part is there.
    if (question.kind !== "join" || deferrals === this.deferrals) cell.round = this.round;
    if (isCheck) {
      this.deferrals = deferrals;
      this.hasProgressed = true;
    }
    return cell;
  }

  private entryFor({ entry: last }: Cell<Context>, question: Question<Context, unknown>): Entry<Context> {
    const { key, kind } = question;
    this.reads = null;
    if (kind === "input") return { version: undefined, reads: [], answer: question.answer(this.context) };
    if (last && this.holds(last, question.bears)) return last;
    const version = question.versionIn?.(this.context);
    const kept = (version && this.memory?.get(key)) || [];
    const known = kept.find((each) => each !== last && each.version === version && this.holds(each));
    if (known) return known;
    const reads: Read<Context>[] = [];
    this.reads = reads;
    const entry = { version, reads, answer: question.answer(this.context) };
    if (version) {
      this.checks++;
      this.memory?.set(key, [entry, ...kept].slice(0, KEPT_INFERENCE_CHECKS));
    }
    return entry;
  }

  private holds({ reads, answer }: Entry<Context>, bears?: Question<Context, unknown>["bears"]): boolean {
    return reads.every(({ question, pick, seen }) => {
      const current = pick(this.settled(question).entry?.answer as never);
      return current === seen || bears?.(answer, seen, current);
    });
  }
}
