// Reports as a SARIF 2.1.0 log, which code scanning services take.

import { pathToFileURL } from "node:url";
import type * as Sarif from "sarif";
import { version } from "../../../../package.json";
import { RULE_NAMES, type RuleName } from "../../features/diagnostics/diagnostic.ts";
import { RULE_DOCS } from "../../features/diagnostics/rules.ts";
import { shownPath } from "../../host/user-error.ts";
import { isFault, type Location, type Outcome, type Report } from "../report.ts";

const BASE = "%SRCROOT%";

/** In SARIF, `[a](b)` is a link and `{0}` a placeholder, even in plain text. */
const messageOf = (text: string): Sarif.Message => ({
  text: text.replace(/\[([^\]]*)\]\(/g, "\\[$1\\](").replace(/\{\d+\}/g, "{$&}"),
});

function locationOf(file: string, region: Sarif.Region): Sarif.Location {
  const uri = shownPath(file).split("/").map(encodeURIComponent).join("/");
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: BASE }, region } };
}

function ruleOf(id: RuleName): Sarif.ReportingDescriptor {
  const { summary, details } = RULE_DOCS[id];
  return {
    id,
    shortDescription: { text: summary },
    fullDescription: { text: details },
    help: { text: details, markdown: details },
  };
}

function stepOf({ file, line, column, message }: Location & { readonly message: string }): Sarif.Location {
  return { message: messageOf(message), ...locationOf(file, { startLine: line, startColumn: column }) };
}

/** The way of the wrong type, from its origin to the report. */
function flowsOf(report: Report): Pick<Sarif.Result, "codeFlows"> {
  const steps = report.related.filter(({ kind }) => kind === "origin" || kind === "step");
  const way = [...steps, { ...report, depth: 0 }];
  const locations = way.map((step) => ({ location: stepOf(step), nestingLevel: step.depth }));
  return steps.length > 0 ? { codeFlows: [{ threadFlows: [{ locations }] }] } : {};
}

function resultOf(report: Report): Sarif.Result {
  const { file, line, column, endLine, endColumn, severity, rule, message, related } = report;
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: severity === "error" ? "error" : "warning",
    message: messageOf(message),
    locations: [locationOf(file, { startLine: line, startColumn: column, endLine, endColumn })],
    relatedLocations: related.map((note, id) => ({ id, ...stepOf(note) })),
    ...flowsOf(report),
  };
}

export function format({ reports }: Outcome): string[] {
  const log: Sarif.Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "Rubythroat", version, rules: RULE_NAMES.map(ruleOf) } },
        originalUriBaseIds: { [BASE]: { uri: pathToFileURL("./").href } },
        columnKind: "utf16CodeUnits",
        results: reports.filter(isFault).map(resultOf),
      },
    ],
  };
  return [JSON.stringify(log, null, 2)];
}
