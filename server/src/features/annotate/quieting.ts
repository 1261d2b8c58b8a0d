// Weakens the annotations of a trial until the check reports just what it did before. It always gets there: what blame
// cannot explain is found by experiment, and at the limit of rounds the whole trial is withdrawn.

import type { MethodName } from "../../environment/environment.ts";
import { MAX_BLAME_EXPERIMENTS, MAX_WEAKENING_ROUNDS } from "../../limits.ts";
import { bodiesOf } from "../../ril/walk.ts";
import type { LocatedFinding } from "../../workspace/workspace.ts";
import { annotationsReadBy, contradictedBy, type Suspect, suspectsOf } from "./blame.ts";
import { type Candidate, type Change, keyOfProposal, type Trial } from "./trial.ts";
import { weakened, weakeningFor } from "./weakening.ts";

/** False where it had to withdraw the trial. */
export function quiet(trial: Trial): boolean {
  const quieting = new Quieting(trial);
  trial.leaveOutUnread();
  for (let round = 0; round < MAX_WEAKENING_ROUNDS; round++) {
    const changes = trial.changes();
    if (changes.length === 0) return true;
    quieting.answer(changes, round);
  }
  trial.withdraw();
  return false;
}

class Quieting {
  /** The round in which each part was last weakened. The second time it is forgotten, so that the rounds end. */
  private readonly weakenedIn = new Map<string, number>();
  private experiments = 0;

  constructor(private readonly trial: Trial) {}

  answer(changes: readonly Change[], round: number): void {
    // Late reports are those that blame keeps getting wrong, at the cost of an innocent annotation each time.
    const isLate = round >= MAX_WEAKENING_ROUNDS / 2;
    const isAnswered = ({ finding, isHidden }: Change): boolean =>
      isHidden ? this.leaveOutCallee(finding) : this.weakenLikeliest(finding, round);
    for (const change of changes.filter((it) => isLate || !isAnswered(it))) this.leaveOutCauses(change);
  }

  /** Any signature takes the place of what the check had learnt from the callee's body. */
  private leaveOutCallee(finding: LocatedFinding): boolean {
    const written = contradictedBy(finding).flatMap((it) => this.trial.writtenFor(it));
    const isNew = written.some(({ proposal }) => proposal);
    for (const candidate of written) this.trial.revise(candidate, null);
    return isNew;
  }

  /** A part that this round has weakened already may be the cause of this report too. */
  private weakenLikeliest(finding: LocatedFinding, round: number): boolean {
    const { trial } = this;
    const writtenFor = (name: MethodName) => trial.writtenFor(name).map(({ inferred }) => inferred);
    for (const group of suspectsOf(finding, trial.workspace.derivations, writtenFor)) {
      const outcomes = group.flatMap((suspect) =>
        trial.writtenFor(suspect).map((candidate) => this.weaken(candidate, suspect, finding, round)),
      );
      if (outcomes.includes(true)) return true;
    }
    return false;
  }

  private weaken(candidate: Candidate, suspect: Suspect, finding: LocatedFinding, round: number): boolean {
    const { inferred, proposal, target } = candidate;
    const key = `${keyOfProposal(inferred)} ${inferred.kind === "method" ? JSON.stringify(suspect.part) : ""}`;
    const last = this.weakenedIn.get(key);
    if (last === round || !proposal) return last === round;
    const isRepeat = last !== undefined && finding.rule !== "possible-nil";
    const how = isRepeat ? "forget" : weakeningFor(finding, suspect, target.style);
    const next = weakened(proposal, suspect, how, parameterNamesOf(candidate));
    if (next === proposal) return false;
    this.trial.revise(candidate, next);
    this.weakenedIn.set(key, round);
    return true;
  }

  /**
   * Finds how many of the annotations, the nearest first, must be left out for the change to go. The last of those is
   * a cause, and the search goes on among the ones before it. At the limit of experiments, all of those stay out.
   */
  private leaveOutCauses(change: Change): void {
    const { trial } = this;
    const isThere = (): boolean => trial.changes([change.path]).some(({ key }) => key === change.key);
    const near = this.nearTo(change);
    if (this.experiments >= MAX_BLAME_EXPERIMENTS) {
      for (const candidate of near) trial.revise(candidate, null);
      return;
    }
    const suspects = [...new Set([...near, ...trial.candidates()])].filter(({ proposal }) => proposal);
    const proposals = suspects.map(({ proposal }) => proposal);
    const leaveOut = (count: number): void => {
      for (const [at, it] of suspects.entries()) trial.revise(it, at < count ? null : (proposals[at] ?? null));
    };
    const isEnough = (count: number): boolean => {
      this.experiments++;
      leaveOut(count);
      return !isThere();
    };
    let enough = suspects.length;
    while (enough > 0 && isThere()) {
      const isSpent = this.experiments >= MAX_BLAME_EXPERIMENTS && enough < suspects.length;
      if (isSpent) {
        leaveOut(enough);
        return;
      }
      enough = leastThat(enough, isEnough) - 1;
      proposals[enough] = null;
      leaveOut(0);
    }
  }

  /** The annotations that the report's check read, and those of its file. */
  private nearTo({ path, finding }: Change): Candidate[] {
    const { trial } = this;
    const read = [...annotationsReadBy(finding.unit, trial.workspace.derivations)].flat();
    return [...read.flatMap((it) => trial.writtenFor(it)), ...trial.candidatesIn(path)];
  }
}

/** The least number up to `most` that passes, given that `most` does and 0 does not. Small numbers are tried first. */
function leastThat(most: number, passes: (count: number) => boolean): number {
  let [low, high] = [0, most];
  while (high - low > 1) {
    const next = Math.min(4 * low + 4, (low + high) >> 1);
    if (passes(next)) high = next;
    else low = next;
  }
  return high;
}

function parameterNamesOf({ target, inferred }: Candidate): string[] {
  const parameters = bodiesOf(target.file.root).find(({ key }) => key === inferred.code.body)?.parameters ?? [];
  return parameters.filter(({ kind }) => kind !== "block" && kind !== "noKeywords").map(({ name }) => name);
}
