// Checks each reported file of a loaded project, and gives the reports their lines and columns.

import type { Diagnostic } from "../features/diagnostics/diagnostic.ts";
import { LineIndex } from "../features/line-index.ts";
import type { Project } from "../host/project.ts";
import type { Location, Outcome, Report } from "./report.ts";
import { Progress } from "./terminal.ts";

export class Locator {
  private readonly indexes = new Map<string, LineIndex>();

  constructor(private readonly project: Project) {}

  linesOf(path: string): LineIndex {
    const index = this.indexes.get(path) ?? new LineIndex(this.project.workspace.textOf(path) ?? "");
    this.indexes.set(path, index);
    return index;
  }

  locate(path: string, offset: number): Location {
    const { line, character } = this.linesOf(path).positionAt(offset);
    return { file: this.project.absolutePathOf(path), line: line + 1, column: character + 1 };
  }

  reportOf({ path, start, end, severity, rule, message, related }: Diagnostic): Report {
    const [from, to] = [this.locate(path, start), this.locate(path, end)];
    return {
      ...{ ...from, endLine: to.line, endColumn: to.column, severity, rule, message },
      related: related.map(({ path, start, message, kind, depth }) => ({
        ...this.locate(path, start),
        message,
        kind,
        depth,
      })),
      sourceLine: this.project.skipped.has(path) ? null : this.linesOf(path).lineText(from.line - 1),
    };
  }
}

export function checkProject(project: Project): Outcome {
  const [progress, locator, paths] = [new Progress(), new Locator(project), project.reportedPaths()];
  const totals = { files: 0, lines: 0, methods: 0, calls: 0, typedCalls: 0, failures: 0 };
  const reports: Report[] = [];
  for (const [done, path] of paths.entries()) {
    progress.show("Checked", done, paths.length);
    for (const diagnostic of project.diagnosticsOf(path)) reports.push(locator.reportOf(diagnostic));
    const skipped = project.skipped.get(path);
    if (skipped?.kind === "failed") totals.failures++;
    if (skipped) continue;
    const statistics = project.workspace.statisticsOf(path);
    for (const figure of ["methods", "calls", "typedCalls", "failures"] as const) totals[figure] += statistics[figure];
    totals.files++;
    totals.lines += locator.linesOf(path).lineCount;
  }
  progress.clear();
  return { reports, totals, accepted: 0 };
}
