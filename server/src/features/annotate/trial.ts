// Proposals written into the files of a workspace on trial, and how the check's reports differ for them.

import type { MethodName } from "../../environment/environment.ts";
import { keyOfCode, keyOfMethod } from "../../infer/program.ts";
import { type Proposal, saysSomething } from "../../infer/proposals.ts";
import type { LocatedFinding, Workspace } from "../../workspace/workspace.ts";
import { applyInsertions, type Insertion, type Target, Writer } from "./edits.ts";

/** What is proposed for one file. */
export interface Plan {
  readonly target: Target;
  readonly proposals: readonly Proposal[];
}

export interface Candidate {
  readonly target: Target;
  readonly inferred: Proposal;
  /** What is written for it now. Null once it is left out. */
  readonly proposal: Proposal | null;
}

/** A report that the annotations cause, or one that they hide. */
export interface Change {
  readonly path: string;
  readonly finding: LocatedFinding;
  /** The same whatever is inserted around it. */
  readonly key: string;
  readonly isHidden: boolean;
}

type Reports = ReadonlyMap<Change["key"], LocatedFinding>;

type Revisable = { -readonly [Key in keyof Candidate]: Candidate[Key] };

interface Draft {
  readonly target: Target;
  readonly writer: Writer;
  readonly candidates: readonly Revisable[];
  insertions: readonly Insertion[];
}

export class Trial {
  private readonly drafts = new Map<string, Draft>();
  private readonly dirty = new Set<Draft>();
  /** A method by its code, which all its aliases and copies share; a variable by its class and name. */
  private readonly byKey = new Map<string, Candidate>();
  private readonly before = new Map<string, Reports>();

  /** `watched` are the files whose reports count. Nothing is written before the first question. */
  constructor(
    readonly workspace: Workspace,
    plans: readonly Plan[],
    private readonly watched: readonly string[],
    private readonly onChecked?: (done: number, total: number) => void,
  ) {
    for (const path of watched) this.before.set(path, this.reportsIn(path));
    for (const { target, proposals } of plans) {
      const writer = new Writer(target);
      const candidates = writer.place(proposals).placed.map((inferred) => ({ target, inferred, proposal: inferred }));
      const draft = { target, writer, candidates, insertions: [] };
      this.drafts.set(target.path, draft);
      if (candidates.length > 0) this.dirty.add(draft);
      for (const it of candidates) this.byKey.set(keyOfProposal(it.inferred), it);
    }
  }

  candidates(): Candidate[] {
    return [...this.drafts.values()].flatMap(({ candidates }) => candidates);
  }

  candidatesIn(path: string): readonly Candidate[] {
    return this.drafts.get(path)?.candidates ?? [];
  }

  /** Those that speak for a method, an alias, an attribute or a variable. */
  writtenFor({ owner, name }: MethodName): Candidate[] {
    // Asking the workspace would load each revision as it is made.
    const { environment } = this.workspace.loader;
    const ofVariable = (variable: string): string =>
      keyOfMethod(environment.findVariable(owner, variable) ?? { owner, name: variable });
    const keys = name.startsWith("@")
      ? [ofVariable(name)]
      : (environment.findMethod(owner, name)?.implementations ?? []).flatMap((it) =>
          it.kind === "code" ? [keyOfCode(it.code)] : "variable" in it ? [ofVariable(it.variable)] : [],
        );
    return keys.flatMap((key) => this.byKey.get(key) ?? []);
  }

  /** Null leaves it out, as does a proposal that says nothing. */
  revise(candidate: Candidate, proposal: Proposal | null): void {
    const draft = this.drafts.get(candidate.target.path);
    const next = proposal && saysSomething(proposal) ? proposal : null;
    if (!draft || next === candidate.proposal) return;
    (candidate as Revisable).proposal = next;
    this.dirty.add(draft);
  }

  /** An annotation that the checker does not take up would be proposed again by every run. */
  leaveOutUnread(): void {
    this.write();
    const { environment } = this.workspace;
    for (const candidate of this.candidates()) {
      const { kind, owner, name } = candidate.inferred;
      const isRead =
        kind === "method"
          ? environment.findMethod(owner, name)?.signatures.length
          : environment.findVariable(owner, name);
      if (!isRead) this.revise(candidate, null);
    }
  }

  changes(paths = this.watched): Change[] {
    this.write();
    return paths.flatMap((path, index) => {
      const [before = new Map(), now] = [this.before.get(path), this.reportsIn(path)];
      if (paths === this.watched) this.onChecked?.(index + 1, paths.length);
      const onlyIn = (one: Reports, other: Reports): Change[] =>
        [...one].flatMap(([key, finding]) => (other.has(key) ? [] : { path, finding, key, isHidden: one === before }));
      return [...onlyIn(before, now), ...onlyIn(now, before)];
    });
  }

  insertionsInto(path: string): readonly Insertion[] {
    return this.drafts.get(path)?.insertions ?? [];
  }

  /** Gives every file the text that it had. */
  withdraw(): void {
    for (const candidate of this.candidates()) this.revise(candidate, null);
    this.write();
  }

  private write(): void {
    for (const draft of this.dirty) {
      draft.insertions = draft.writer.place(draft.candidates.flatMap(({ proposal }) => proposal ?? [])).insertions;
    }
    for (const { target, insertions } of this.dirty) {
      if (insertions.length === 0) this.workspace.setFile(target.path, target.file);
      else this.workspace.setText(target.path, applyInsertions(target.file.text, insertions));
    }
    this.dirty.clear();
  }

  private reportsIn(path: string): Reports {
    const reports = this.workspace.findingsOf(path).filter(({ severity }) => severity !== "hint");
    const keyOf = ({ start, rule, severity }: LocatedFinding): string =>
      `${offsetBefore(start, this.insertionsInto(path))} ${rule} ${severity}`;
    return new Map(reports.map((it) => [keyOf(it), it]));
  }
}

export const keyOfProposal = (it: Proposal): string => (it.kind === "method" ? keyOfCode(it.code) : keyOfMethod(it));

/** Where an offset was before the insertions; -1 inside one. */
function offsetBefore(offset: number, insertions: readonly Insertion[]): number {
  let before = offset;
  for (const { offset: at, text } of insertions) {
    if (before < at) break;
    if (before < at + text.length) return -1;
    before -= text.length;
  }
  return before;
}
