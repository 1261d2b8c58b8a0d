// Annotates files in a workspace so that the check finds nothing that it did not find before.
//
// Inference guesses, and an annotation is held to be true. So each batch is written in memory and checked; whatever
// causes a new report is weakened, and the batch is written again.

import type { Catalog } from "../../infer/catalog.ts";
import { keyOfMethod } from "../../infer/program.ts";
import type { Proposal } from "../../infer/proposals.ts";
import { saysSomething } from "../../infer/proposals.ts";
import { MAX_ANNOTATION_BATCHES, MAX_WEAKENING_ROUNDS } from "../../limits.ts";
import type { LoweredFile } from "../../ril/instructions.ts";
import { bodiesOf } from "../../ril/walk.ts";
import type { LocatedFinding, Workspace } from "../../workspace/workspace.ts";
import { Annotator, type StyleChoice } from "./annotator.ts";
import { type Suspect, suspectsOf, weakened, weakeningFor } from "./blame.ts";
import { applyInsertions, type Insertion, insertionsFor, type Target } from "./edits.ts";

export interface Annotated {
  /** The new text of each file that changed. */
  readonly texts: ReadonlyMap<string, string>;
  readonly written: number;
  /** How many annotations say less than was inferred, or were left out, to keep the check as it was. */
  readonly weakened: number;
  /** How many new reports there are all the same. */
  readonly reports: number;
}

/** Leaves the new texts in the workspace. `watched` are the files that must get no new report. */
export function annotateVerified(
  workspace: Workspace,
  paths: readonly string[],
  watched: readonly string[],
  choice: StyleChoice,
): Annotated {
  const texts = new Map<string, string>();
  const blamed = new Set<string>();
  let [written, reports] = [0, 0];
  // New annotations let more be inferred. Going on until none does is what makes a second run change nothing.
  for (let count = 0; count < MAX_ANNOTATION_BATCHES; count++) {
    const annotator = new Annotator(workspace, choice);
    annotator.inference.considerAll();
    const batch = new Batch(workspace, annotator, paths, watched);
    batch.settle();
    reports += batch.unanswered;
    for (const key of batch.blamed) blamed.add(key);
    const changed = batch.drafts.filter(({ placed }) => placed.length > 0);
    if (changed.length === 0) break;
    for (const { target, placed } of changed) {
      texts.set(target.path, workspace.textOf(target.path) ?? "");
      written += placed.length;
    }
  }
  return { texts, written, weakened: blamed.size, reports };
}

/** For an editor: what one batch would insert into one file. The workspace is left with the text that it had. */
export function verifiedInsertions(workspace: Workspace, annotator: Annotator, path: string): readonly Insertion[] {
  const batch = new Batch(workspace, annotator, [path], [path]);
  const [draft] = batch.drafts;
  if (!draft) return [];
  try {
    batch.settle();
  } finally {
    workspace.setText(path, draft.target.file.text);
  }
  return draft.insertions;
}

interface Draft {
  readonly target: Target;
  proposals: Proposal[];
  placed: readonly Proposal[];
  insertions: readonly Insertion[];
}

class Batch {
  readonly drafts: Draft[];
  readonly blamed = new Set<string>();
  /** How many new reports no weakening could take away. */
  unanswered = 0;
  /** The suspects that have been weakened once. The second time they are forgotten, so that the rounds end. */
  private readonly tried = new Set<string>();
  private readonly catalog: Catalog;
  private readonly byName = new Map<string, Draft[]>();
  private readonly before = new Map<string, ReadonlySet<string>>();
  private readonly dirty: Set<Draft>;

  constructor(
    private readonly workspace: Workspace,
    annotator: Annotator,
    paths: readonly string[],
    private readonly watched: readonly string[],
  ) {
    this.drafts = paths.flatMap((path): Draft[] => {
      const [target, proposals] = [annotator.targetOf(path), annotator.proposalsIn(path)];
      return target && proposals.length > 0 ? [{ target, proposals, placed: [], insertions: [] }] : [];
    });
    this.dirty = new Set(this.drafts);
    this.catalog = annotator.inference.catalog;
    for (const draft of this.drafts) {
      for (const key of new Set(draft.proposals.map(({ name }) => name)))
        this.byName.set(key, [...(this.byName.get(key) ?? []), draft]);
    }
    for (const path of this.drafts.length > 0 ? watched : []) {
      this.before.set(path, new Set(this.reportsIn(path).map((it) => keyOfReport(it, it.start))));
    }
  }

  settle(): void {
    for (let round = 0; this.dirty.size > 0; round++) {
      this.write();

      const inserted = new Map(this.drafts.map(({ target, insertions }) => [target.path, insertions]));
      const touched = new Set<string>();
      this.unanswered = 0;
      for (const path of this.watched) {
        for (const finding of this.reportsIn(path)) {
          const start = offsetBefore(finding.start, inserted.get(path) ?? []);
          if (!this.before.get(path)?.has(keyOfReport(finding, start))) {
            if (round < MAX_WEAKENING_ROUNDS) this.answer(path, finding, touched);
            else this.unanswered++;
          }
        }
      }
    }
  }

  private reportsIn(path: string): LocatedFinding[] {
    return this.workspace.findingsOf(path).filter(({ severity }) => severity !== "hint");
  }

  private write(): void {
    for (const draft of this.dirty) {
      Object.assign(draft, insertionsFor(draft.target, draft.proposals.filter(saysSomething)));
    }
    for (const { target, insertions } of this.dirty) {
      this.workspace.setText(target.path, applyInsertions(target.file.text, insertions));
    }
    this.dirty.clear();
  }

  /** Weakens the likeliest cause. One that this round has weakened already may be the cause of this report too. */
  private answer(path: string, finding: LocatedFinding, touched: Set<string>): void {
    const named = (name: string): Proposal[] =>
      (this.byName.get(name) ?? []).flatMap(({ placed }) => placed.filter((it) => it.name === name));
    const all = (): Proposal[] => this.drafts.flatMap(({ placed }) => placed);
    const lines = (count: number): string => {
      const text = `${this.workspace.textOf(path)}\n`;
      return text.slice(0, text.indexOf("\n", finding.start)).split("\n").slice(-count).join("\n");
    };
    for (const group of suspectsOf(finding, { catalog: this.catalog, named, all, lines })) {
      const results = group.map((suspect) => {
        const key = this.keyOf(suspect);
        const isNew = !touched.has(key) && this.weaken(suspect, finding);
        if (isNew) touched.add(key);
        return touched.has(key);
      });
      if (results.includes(true)) return;
    }
    const draft = finding.unit ? undefined : this.drafts.find(({ target }) => target.path === path);
    if (!draft || draft.proposals.length === 0) {
      this.unanswered++;
      return;
    }
    // A report outside any body, such as a syntax error, can only come from the lines put into this file.
    for (const proposal of draft.proposals) this.blamed.add(keyOfMethod(proposal));
    draft.proposals = [];
    this.dirty.add(draft);
  }

  private weaken(suspect: Suspect, finding: LocatedFinding): boolean {
    const home = this.homeOf(suspect);
    const key = keyOfMethod(home);
    let isWeaker = false;
    for (const draft of this.byName.get(home.name) ?? []) {
      const how = this.tried.has(this.keyOf(suspect)) ? "forget" : weakeningFor(finding, suspect, draft.target.style);
      draft.proposals = draft.proposals.map((proposal) => {
        if (keyOfMethod(proposal) !== key || !saysSomething(proposal)) return proposal;
        const next = weakened(proposal, suspect, how, parameterNames(draft.target.file, proposal));
        if (next === proposal) return proposal;
        this.dirty.add(draft);
        this.blamed.add(key);
        isWeaker = true;
        return next;
      });
    }
    if (isWeaker) this.tried.add(this.keyOf(suspect));
    return isWeaker;
  }

  /** An attribute and its variable, or a method as two classes see it, are one suspect. */
  private keyOf(suspect: Suspect): string {
    const home = this.homeOf(suspect);
    return `${keyOfMethod(home)} ${home.name.startsWith("@") ? "" : JSON.stringify(suspect.part)}`;
  }

  /** The annotation that speaks for a variable, an attribute or an alias. */
  private homeOf({ owner, name, part }: Suspect): { owner: string; name: string } {
    const { environment } = this.workspace;
    const method = part === "variable" ? null : environment.findMethod(owner, name);
    const [first] = method?.implementations ?? [];
    const variable = part === "variable" ? name : first && "variable" in first ? first.variable : null;
    return (variable ? environment.findVariable(owner, variable) : method?.home) ?? { owner, name };
  }
}

const keyOfReport = ({ rule, severity }: LocatedFinding, start: number): string => `${start} ${rule} ${severity}`;

function parameterNames({ root }: LoweredFile, { code }: Proposal): string[] {
  const parameters = bodiesOf(root).find(({ key }) => key === code.body)?.parameters ?? [];
  return parameters.filter(({ kind }) => kind !== "block" && kind !== "noKeywords").map(({ name }) => name);
}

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
