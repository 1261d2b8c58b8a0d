// Reports as GitHub Actions workflow commands, which show on the lines of a pull request.

import path from "node:path";
import { shownPath } from "../../host/user-error.ts";
import { isFault, type Outcome, type Report } from "../report.ts";
import { summaryLine } from "./text.ts";

const escapeText = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** GitHub reads paths from the top of the checkout, wherever the step runs. */
function checkoutPathOf(file: string): string {
  const checkout = process.env.GITHUB_WORKSPACE;
  return checkout ? path.relative(checkout, file).replaceAll(path.sep, "/") : shownPath(file);
}

function commandOf(report: Report): string {
  const { line, endLine, column, endColumn } = report;
  const properties = {
    title: `rubythroat[${report.rule}]`,
    file: checkoutPathOf(report.file),
    line,
    endLine,
    // GitHub takes columns only for an annotation on one line.
    ...(line === endLine ? { col: column, endColumn } : {}),
  };
  const list = Object.entries(properties).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
  const notes = report.related.map((note) => `${note.message} (${checkoutPathOf(note.file)}:${note.line})`);
  return `::${report.severity} ${list.join(",")}::${escapeText([report.message, ...notes].join("\n"))}`;
}

export function format(outcome: Outcome): string[] {
  return [...outcome.reports.filter(isFault).map(commandOf), summaryLine(outcome)];
}
