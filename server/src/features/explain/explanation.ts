// "Explain this error": a report's path as source code, in two sides. It is plain JSON, which the front ends draw.

import type { Severity } from "../../check/findings.ts";
import { classOf } from "../../types/classes.ts";
import { plainName } from "../../types/type.ts";
import { widenLiterals } from "../../types/widen.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Diagnostic, RuleName } from "../diagnostics/diagnostic.ts";
import { culpritOf } from "../diagnostics/origins.ts";
import { quotedType } from "../diagnostics/phrases.ts";
import { lineNumberAt } from "../text.ts";
import { type Excerpt, type Mark, project } from "./projection.ts";

export interface Side {
  readonly title: string;
  readonly excerpt: Excerpt;
}

export interface Explanation {
  readonly path: string;
  /** Counts from 1. */
  readonly line: number;
  readonly severity: Severity;
  readonly rule: RuleName;
  readonly message: string;
  /** Why the value has its type, and why another is wanted. A report that is about no type has only one. */
  readonly sides: readonly Side[];
}

export const isExplainable = ({ finding, related }: Diagnostic): boolean => finding !== null && related.length > 0;

export function explain(workspace: Workspace, diagnostic: Diagnostic): Explanation {
  const { path, start, end, severity, rule, related, finding } = diagnostic;
  const [message = "", ...remarks] = diagnostic.message.split("\n");
  const failure = (message: string): Mark => ({ path, start, end, message, kind: "failure", depth: 0 });
  const side = (title: string, marks: readonly Mark[], last: Mark): Side => ({
    title,
    excerpt: project(workspace, marks, last),
  });
  const head = { path, line: lineNumberAt(workspace.textOf(path) ?? "", start), severity, rule, message };
  const notes = related.filter(({ kind }) => kind === "note").map((note): Mark => ({ ...note, depth: 1 }));
  const culprit = finding && culpritOf(workspace, finding);
  if (!culprit) return { ...head, sides: [side("Where it fails", notes, failure([message, ...remarks].join("; ")))] };

  const actual = quotedType(
    culprit.type.kind === "literal" && culprit.type.name === "Symbol" ? culprit.type : widenLiterals(culprit.type),
  );
  const verb = culprit.type === culprit.value.type ? "is" : "may be";
  const steps = related.filter(({ kind }) => kind !== "note");
  const cause = side(`Why it ${verb} ${actual}`, steps, failure(`so here it ${verb} ${actual}`));
  const called = "required" in finding ? (finding.required?.name ?? null) : "receiver" in finding ? finding.name : null;
  const wanted = "actual" in finding && called === null ? quotedType(finding.expected) : `a value with \`${called}\``;
  const lacking = finding.rule === "undefined-method" ? classOf(finding.lacking) : null;
  const name = lacking ? plainName(lacking.name) : undefined;
  const definition =
    name === undefined
      ? undefined
      : workspace.environment.definitionsOf(name).find(({ kind, place }) => kind === "module" && place);
  const at = definition?.place && workspace.locate(definition.place);
  if (at)
    notes.push({
      ...at,
      path: at.file,
      message: `\`${name}\` is defined here, without \`${called}\``,
      kind: "note",
      depth: 1,
    });
  const demand = "receiver" in finding ? `\`${called}\` is called here` : `${wanted} is wanted here`;
  return { ...head, sides: [cause, side(`Why ${wanted} is wanted`, notes, failure([demand, ...remarks].join("; ")))] };
}

/** The files that it shows. */
export function filesOf({ sides }: Explanation): string[] {
  const within = ({ path, rows }: Excerpt): string[] => [
    path,
    ...rows.flatMap((row) => (row.kind === "line" ? row.inlined.flatMap(within) : [])),
  ];
  return [...new Set(sides.flatMap(({ excerpt }) => within(excerpt)))];
}
