// Gathers what is wrong in one file, and puts each finding at its place in the text.

import { traitsOf } from "../check/body-traits.ts";
import type { PlacedFinding } from "../check/declarations.ts";
import type { Unit } from "../check/derivation.ts";
import type { Finding } from "../check/findings.ts";
import type { BodyName } from "../environment/definitions.ts";
import { NO_SITE, type Site, type Span, spanOf } from "../ril/instructions.ts";
import type { BodyReport } from "./body-reports.ts";
import type { Files, Location } from "./files.ts";

/** `code` is the body that the sites of its origins belong to, and `unit` the role in which it was checked. */
export type LocatedFinding = Finding & Span & { readonly code: BodyName | null; readonly unit: Unit | null };

export interface Statistics {
  readonly methods: number;
  readonly calls: number;
  readonly typedCalls: number;
  readonly failures: number;
}

export interface FileReport {
  readonly findings: readonly LocatedFinding[];
  readonly statistics: Statistics;
}

export interface Gathered {
  /** From parsing and loading. */
  readonly problems: readonly (Span & {
    readonly rule: "syntax" | "unchecked" | "invalid-annotation";
    readonly message: string;
  })[];
  readonly bodies: readonly (readonly [BodyName, BodyReport])[];
  readonly declarations: readonly PlacedFinding[];
}

export function reportOnFile(files: Files, path: string, { problems, bodies, declarations }: Gathered): FileReport {
  const statistics = { methods: 0, calls: 0, typedCalls: 0, failures: 0 };
  const findings = problems.map((problem): LocatedFinding => {
    const severity = problem.rule === "unchecked" ? "hint" : "error";
    return { ...problem, site: NO_SITE, severity, code: null, unit: null };
  });
  const seen = new Set<string>();
  const add = (finding: Finding, at: Location | null, unit: Unit | null): void => {
    if (at?.file !== path || seen.has(`${at.start} ${finding.rule}`)) return;
    seen.add(`${at.start} ${finding.rule}`);
    findings.push({ ...finding, start: at.start, end: at.end, code: unit?.code ?? null, unit });
  };
  for (const [code, report] of bodies) {
    if (report.failed) statistics.failures++;
    const body = files.writtenBodyAt(code)?.body;
    // What a broken method seems to say is the parser's guess.
    const isBroken = body?.kind === "method" && problems.some((each) => isSyntaxErrorIn(spanOf(body, 0), each));
    for (const finding of isBroken ? [] : report.findings) {
      add(finding, locateInBody(files, code, finding.site), finding.unit);
    }
    if (!body) continue;
    if (body.kind === "method") statistics.methods++;
    statistics.calls += traitsOf(body).calls;
    statistics.typedCalls += report.typedCalls;
  }
  const ordered = declarations.toSorted((a, b) => nameOf(a).localeCompare(nameOf(b), "en"));
  for (const { place, finding } of ordered) add(finding, files.locate(place), null);
  return { findings: findings.sort((a, b) => a.start - b.start || (a.rule < b.rule ? -1 : 1)), statistics };
}

const isSyntaxErrorIn = (body: Span, { rule, start }: Gathered["problems"][number]): boolean =>
  rule === "syntax" && start >= body.start && start < body.end;

const nameOf = ({ finding }: PlacedFinding): string =>
  finding.rule === "undefined-method"
    ? `${finding.name} ${finding.lacking.key}`
    : "name" in finding
      ? finding.name
      : "";

/** A finding about a whole body stands at its first line. */
function locateInBody(files: Files, code: BodyName, site: Site): Location | null {
  const at = files.locate({ ...code, site });
  if (!at || site > 0) return at;
  const lineEnd = files.textOf(at.file)?.slice(at.start, at.end).search(/\r?\n/) ?? -1;
  return lineEnd < 0 ? at : { ...at, end: at.start + lineEnd };
}
