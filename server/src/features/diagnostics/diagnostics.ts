// A file's findings as the user sees them: worded, without those that are ignored, at the configured severities.

import type { Severity } from "../../check/findings.ts";
import type { LocatedFinding, Workspace } from "../../workspace/workspace.ts";
import type { Diagnostic, Related, RuleName, RuleSettings } from "./diagnostic.ts";
import { Ignores } from "./ignores.ts";
import { isOptedOut, isStandInOfTest, severityWhenOptedOut } from "./opted-out.ts";
import { stepsOf } from "./origins.ts";
import { wordingOf } from "./rules.ts";
import { didYouMean } from "./suggestions.ts";

function diagnosticOf(workspace: Workspace, path: string, finding: LocatedFinding): Diagnostic {
  const { start, end, severity, rule } = finding;
  const text = workspace.textOf(path) ?? "";
  const wording = wordingOf(finding, {
    environment: workspace.environment,
    written: text.slice(start, end),
    preceding: text.slice(Math.max(0, start - " self.".length), start),
    bodyAt: (code) => workspace.bodyAt(code)?.body,
  });
  const suggestions = wording.suggestions ?? [];
  const lines = [wording.message + didYouMean(suggestions)];
  const related: Related[] = stepsOf(workspace, finding);
  for (const { message, place } of wording.notes ?? []) {
    const found = place && workspace.locate(place);
    if (found) related.push({ path: found.file, start: found.start, end: found.end, message, kind: "note", depth: 0 });
    else lines.push(message);
  }
  return { path, start, end, severity, rule, message: lines.join("\n"), related, suggestions, finding };
}

/** In order of position. */
export function diagnosticsOf(
  workspace: Workspace,
  path: string,
  { rules }: { readonly rules: RuleSettings },
): Diagnostic[] {
  const file = workspace.fileOf(path);
  const ignores = file && Ignores.of(file);
  const severityOf = (rule: RuleName, usual: Severity): Severity | "off" => rules[rule] ?? usual;
  const optedOut = isOptedOut(workspace, path);
  const diagnostics: Diagnostic[] = [];
  for (const finding of workspace.findingsOf(path)) {
    const usual = optedOut ? severityWhenOptedOut(finding) : finding.severity;
    const severity = severityOf(finding.rule, isStandInOfTest(workspace, path, finding) ? "hint" : usual);
    if (ignores?.silences(finding.rule, finding.start) || severity === "off") continue;
    diagnostics.push({ ...diagnosticOf(workspace, path, finding), severity });
  }

  // In code that was not wholly checked, a comment may only seem idle.
  const severity = severityOf("unused-ignore", "warning");
  if (ignores && severity !== "off" && file.problems.length === 0) {
    for (const { start, end, message } of ignores.idle()) {
      const rule = "unused-ignore";
      diagnostics.push({ path, start, end, severity, rule, message, related: [], suggestions: [], finding: null });
    }
  }
  return diagnostics.sort((a, b) => a.start - b.start);
}
