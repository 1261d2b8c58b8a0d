// The outcome of a check, with lines and columns in place of offsets: what is cached, and what the formats print.

import type { Severity } from "../check/findings.ts";
import type { Related, RuleName } from "../features/diagnostics/diagnostic.ts";

/** `file` is absolute. Lines and columns count from 1, columns in UTF-16 units. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Report extends Location {
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly rule: RuleName;
  readonly message: string;
  readonly related: readonly (Location & Pick<Related, "message" | "kind" | "depth">)[];
  /** The text of the report's first line; null for a file that was not read. */
  readonly sourceLine: string | null;
}

export interface Totals {
  readonly files: number;
  readonly lines: number;
  readonly methods: number;
  readonly calls: number;
  readonly typedCalls: number;
  readonly failures: number;
}

export interface Outcome {
  /** By file, then by position. */
  readonly reports: readonly Report[];
  readonly totals: Totals;
  /** How many reports the baseline took out. */
  readonly accepted: number;
}

export const countOf = (reports: readonly Report[], severity: Severity): number =>
  reports.filter((report) => report.severity === severity).length;

export const isFault = (report: Report): boolean => report.severity !== "hint";

/** Hints are for the editor, except that a run must own up to what it left out. */
export const isOmission = (report: Report): boolean => report.severity === "hint" && report.rule === "unchecked";

export const percentOf = (part: number, whole: number): string =>
  `${whole ? ((100 * part) / whole).toFixed(1) : "0.0"}%`;
