// The baseline: reports that a project has accepted for now.
//
// An entry names a report by its file, its rule and the text of its line, so it holds wherever that line moves.

import fs from "node:fs";
import { readJson } from "../host/json-file.ts";
import type { Layout } from "../host/layout.ts";
import { causeOf, shownPath, UserError } from "../host/user-error.ts";
import { isFault, type Outcome, type Report } from "./report.ts";

export const BASELINE_FILE = "rubythroat-baseline.json";
const FORMAT_VERSION = 1;

/** A line with two reports of one rule has two entries. */
export interface Entry {
  readonly path: string;
  readonly rule: string;
  readonly code: string;
}

const keyOf = ({ path, rule, code }: Entry): string => JSON.stringify({ path, rule, code });

/** Gives a test that holds for each of `entries` once. */
function claimsOn(entries: readonly Entry[]): (entry: Entry) => boolean {
  const left = new Map<string, number>();
  for (const key of entries.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1);
  return (entry) => {
    const count = left.get(keyOf(entry)) ?? 0;
    left.set(keyOf(entry), count - 1);
    return count > 0;
  };
}

export class Baseline {
  /** Null where the project has none. */
  static async read(layout: Layout): Promise<Baseline | null> {
    const file = layout.absolutePathOf(BASELINE_FILE);
    if (!fs.existsSync(file)) return null;
    const { validateBaseline } = await import("./baseline-schema.ts");
    const { strict, reports } = validateBaseline(readJson(file), file, FORMAT_VERSION);
    return new Baseline(layout, strict, reports);
  }

  constructor(
    private readonly layout: Layout,
    private readonly strict = layout.configuration.strict,
    private readonly entries: readonly Entry[] = [],
  ) {}

  /** The outcome without the reports that are accepted. */
  filter(outcome: Outcome): Outcome {
    const claim = claimsOn(this.entries);
    const reports = outcome.reports.filter((report) => !isFault(report) || !claim(this.entryOf(report)));
    return { ...outcome, reports, accepted: outcome.reports.length - reports.length };
  }

  /** Accepts exactly the reports of `outcome`, and leaves the entries of files that it did not cover. */
  accept(outcome: Outcome): void {
    const others = this.entries.filter(({ path }) => !this.layout.isReported(path));
    this.write([...others, ...this.entriesOf(outcome)], this.layout.configuration.strict);
  }

  /** Drops the entries that `outcome` shows to be fixed, and gives their number. */
  shrinkTo(outcome: Outcome): number {
    if (this.strict !== this.layout.configuration.strict) return 0;
    const claim = claimsOn(this.entriesOf(outcome));
    const kept = this.entries.filter((entry) => !this.layout.isReported(entry.path) || claim(entry));
    if (kept.length === this.entries.length) return 0;
    try {
      this.write(kept, this.strict);
      return this.entries.length - kept.length;
    } catch {
      // A read-only checkout still gets its verdict.
      return 0;
    }
  }

  private entriesOf({ reports }: Outcome): Entry[] {
    return reports.filter(isFault).map((report) => this.entryOf(report));
  }

  private entryOf({ file, rule, sourceLine }: Report): Entry {
    return { path: this.layout.relativePathOf(file), rule, code: (sourceLine ?? "").trim().replace(/\s+/g, " ") };
  }

  /** One entry a line, sorted, so that changes from several branches merge. */
  private write(entries: readonly Entry[], strict: boolean): void {
    const lines = entries.map((entry) => `\n    ${keyOf(entry)}`).sort();
    const text = `{\n  "version": ${FORMAT_VERSION},\n  "strict": ${strict},\n  "reports": [${lines.join(",")}\n  ]\n}\n`;
    const file = this.layout.absolutePathOf(BASELINE_FILE);
    const draft = `${file}.${process.pid}`;
    try {
      fs.writeFileSync(draft, text);
      fs.renameSync(draft, file);
    } catch (error) {
      fs.rmSync(draft, { force: true });
      throw new UserError(`${shownPath(file)} cannot be written: ${causeOf(error)}.`);
    }
  }
}
