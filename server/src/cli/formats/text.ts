// Reports for people: the message, the source line with a caret, and notes.

import { counted } from "../../features/diagnostics/counted.ts";
import { shownPath } from "../../host/user-error.ts";
import { MAX_SHOWN_LINE_LENGTH, MAX_SHOWN_OMISSIONS } from "../../limits.ts";
import { countOf, isFault, isOmission, type Location, type Outcome, percentOf, type Report } from "../report.ts";
import { colors, printable, widthOf } from "../terminal.ts";

const lineOf = ({ file, line }: Location): string => `${printable(shownPath(file))}:${line}`;
const paintOf = ({ severity }: Report) => (severity === "error" ? colors.red : colors.yellow);

function excerptOf(report: Report): string[] {
  const { sourceLine, line, column, endLine, endColumn } = report;
  if (sourceLine === null) return [];
  const from = column > MAX_SHOWN_LINE_LENGTH ? column - MAX_SHOWN_LINE_LENGTH / 2 : 0;
  const to = from + MAX_SHOWN_LINE_LENGTH;
  const [opening, closing] = [from > 0 ? "..." : "", to < sourceLine.length ? "..." : ""];
  const before = opening + printable(sourceLine.slice(from, column - 1));
  const marked = printable(sourceLine.slice(column - 1, endLine > line ? to : Math.min(to, endColumn - 1)));
  const carets = " ".repeat(widthOf(before)) + paintOf(report)("^".repeat(Math.max(1, widthOf(marked))));
  return [
    `  ${colors.dim(`${line} |`)} ${opening}${printable(sourceLine.slice(from, to))}${closing}`,
    `  ${colors.dim(`${" ".repeat(String(line).length)} |`)} ${carets}`,
  ];
}

/** The origin and the condition stand for the whole way, which `explain` shows. */
function placedNotes({ related, file, line, column }: Report): Report["related"] {
  const isMarked = (note: Location): boolean => note.file === file && note.line === line && note.column === column;
  return [
    ...related.filter((note) => note.kind === "origin" && !isMarked(note)),
    ...related.filter((note) => note.kind === "condition").slice(0, 1),
    ...related.filter((note) => note.kind === "note"),
  ];
}

function linesOf(report: Report): string[] {
  const [headline = "", ...notes] = report.message.split("\n").map(printable);
  const placed = placedNotes(report).map((note) => `${printable(note.message)} (${lineOf(note)})`);
  return [
    colors.bold(`${paintOf(report)(`${report.severity}[${report.rule}]`)}: ${headline}`),
    `  ${lineOf(report)}:${report.column}`,
    ...excerptOf(report),
    ...[...placed, ...notes].map((note) => `  ${colors.cyan("note")}: ${note}`),
    "",
  ];
}

function omissionLines(omissions: readonly Report[]): string[] {
  const lines = omissions
    .slice(0, MAX_SHOWN_OMISSIONS)
    .map((report) => `${colors.cyan("note[unchecked]")}: ${lineOf(report)}: ${printable(report.message)}`);
  const more = omissions.length - lines.length;
  return more > 0 ? [...lines, `... and ${more} more; --format json lists them all.`] : lines;
}

export function summaryLine({ reports, totals, accepted }: Outcome): string {
  const [errors, warnings] = [countOf(reports, "error"), countOf(reports, "warning")];
  const found = errors + warnings > 0 ? `${counted(errors, "error")} and ${counted(warnings, "warning")}` : "No faults";
  return [
    `${found} in ${counted(totals.files, "file")}`,
    ...(accepted > 0 ? [`${accepted} more in the baseline`] : []),
    ...(totals.calls > 0 ? [`${percentOf(totals.typedCalls, totals.calls)} of calls typed`] : []),
    ...(totals.failures > 0 ? [`the checker failed on ${counted(totals.failures, "part")}`] : []),
  ]
    .join("; ")
    .concat(".");
}

export function format(outcome: Outcome): string[] {
  const { reports } = outcome;
  const traced = reports.find((report) => isFault(report) && report.related.some(({ kind }) => kind === "step"));
  return [
    ...reports.filter(isFault).flatMap(linesOf),
    ...omissionLines(reports.filter(isOmission)),
    ...(traced ? [colors.dim(`To see how a type gets to a report: rubythroat explain ${lineOf(traced)}`)] : []),
    summaryLine(outcome),
  ];
}
