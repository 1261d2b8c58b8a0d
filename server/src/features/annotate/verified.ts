// Annotates files in a workspace so that the check finds just what it found before.
//
// Inference guesses, and an annotation is held to be true. So each batch is written in memory and checked, and whatever
// causes or hides a report is weakened. New annotations let more be inferred, so batches follow each other until one
// adds nothing. That last batch is just what a second run would do, which therefore changes nothing.

import type { Proposal } from "../../infer/proposals.ts";
import { MAX_ANNOTATION_BATCHES } from "../../limits.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { Annotator, type StyleChoice } from "./annotator.ts";
import type { Insertion } from "./edits.ts";
import { quiet } from "./quieting.ts";
import { keyOfProposal, type Plan, Trial } from "./trial.ts";

export interface Annotated {
  /** The new text of each file that changed. */
  readonly texts: ReadonlyMap<string, string>;
  readonly written: number;
  /** How many annotations say less than was inferred, or were left out, to keep the check as it was. */
  readonly weakened: number;
  /** Which limit ended the work, if one did: that of batches, or that of the rounds of one batch. */
  readonly limit: "batches" | "rounds" | null;
}

/** A batch, counted from 1, checks the watched files once for each round of weakening. */
export type OnProgress = (batch: number, done: number, total: number) => void;

/** Leaves the new texts in the workspace. `watched` are the files whose reports must stay as they are. */
export function annotateVerified(
  workspace: Workspace,
  paths: readonly string[],
  watched: readonly string[],
  choice: StyleChoice,
  onProgress?: OnProgress,
): Annotated {
  let batch = 1;
  const run = new Run(workspace, watched, (done, total) => onProgress?.(batch, done, total));
  for (; batch <= MAX_ANNOTATION_BATCHES; batch++) {
    onProgress?.(batch, 0, watched.length);
    const annotator = new Annotator(workspace, choice);
    annotator.inference.considerAll();
    if (!run.addsBatch(plansFor(annotator, paths))) return run.outcome();
  }
  return { ...run.outcome(), limit: "batches" };
}

/** For an editor: what one batch would insert into one file. The workspace is left with the text that it had. */
export function verifiedInsertions(workspace: Workspace, annotator: Annotator, path: string): readonly Insertion[] {
  const trial = new Trial(workspace, plansFor(annotator, [path]), [path]);
  try {
    quiet(trial);
    return trial.insertionsInto(path);
  } finally {
    trial.withdraw();
  }
}

function plansFor(annotator: Annotator, paths: readonly string[]): Plan[] {
  return paths.flatMap((path) => {
    const target = annotator.targetOf(path);
    return target ? [{ target, proposals: annotator.proposalsIn(path) }] : [];
  });
}

class Run {
  private readonly texts = new Map<string, string>();
  private readonly weakened = new Set<string>();
  private readonly refusals = new Map<string, number>();
  private written = 0;
  private gaveUp = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly watched: readonly string[],
    private readonly onChecked: (done: number, total: number) => void,
  ) {}

  addsBatch(plans: readonly Plan[]): boolean {
    // What was left out twice will nearly always be left out again, so it is tried only when there is nothing else.
    const isHopeful = (it: Proposal): boolean => (this.refusals.get(fingerprintOf(it)) ?? 0) < 2;
    const isWhole = plans.every(({ proposals }) => proposals.every(isHopeful));
    const hopeful = plans.map((plan) => ({ ...plan, proposals: plan.proposals.filter(isHopeful) }));
    return (!isWhole && this.adds(hopeful)) || this.adds(plans);
  }

  outcome(): Annotated {
    const { texts, written, weakened, gaveUp } = this;
    return { texts, written, weakened: weakened.size, limit: gaveUp ? "rounds" : null };
  }

  private adds(all: readonly Plan[]): boolean {
    const plans = all.filter(({ proposals }) => proposals.length > 0);
    if (plans.length === 0) return false;
    const { workspace, refusals, written: before } = this;
    const trial = new Trial(workspace, plans, this.watched, this.onChecked);
    this.gaveUp = !quiet(trial);
    for (const { target, inferred, proposal } of trial.candidates()) {
      if (proposal === inferred) this.weakened.delete(keyOfProposal(inferred));
      else this.weakened.add(keyOfProposal(inferred));
      if (proposal) {
        this.texts.set(target.path, workspace.textOf(target.path) ?? "");
        this.written++;
      } else refusals.set(fingerprintOf(inferred), (refusals.get(fingerprintOf(inferred)) ?? 0) + 1);
    }
    return this.written > before;
  }
}

const fingerprintOf = (it: Proposal): string =>
  `${keyOfProposal(it)} ${(it.kind === "method" ? it.signature : it.type).key}`;
