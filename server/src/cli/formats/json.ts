// Reports for programs.

import { shownPath } from "../../host/user-error.ts";
import { countOf, isFault, isOmission, type Outcome, type Report } from "../report.ts";

function entryOf({ file, line, column, endLine, endColumn, severity, rule, message, related }: Report) {
  return {
    ...{ path: shownPath(file), line, column, endLine, endColumn, severity, rule, message },
    related: related.map(({ file, ...rest }) => ({ path: shownPath(file), ...rest })),
  };
}

export function format({ reports, totals, accepted }: Outcome): string[] {
  const document = {
    diagnostics: reports.filter(isFault).map(entryOf),
    hints: reports.filter(isOmission).map(entryOf),
    summary: { ...totals, errors: countOf(reports, "error"), warnings: countOf(reports, "warning"), accepted },
  };
  return [JSON.stringify(document, null, 2)];
}
