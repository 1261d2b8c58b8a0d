// Files that a team keeps out of its present checker. Nobody has held their code to their signatures, and a build
// that is green with them must stay green, so what is found there is a warning at most.

import { ignoredBySteep, STEEPFILE } from "../../annotations/rbs/steepfile.ts";
import { sigilIn } from "../../annotations/sorbet/sigil.ts";
import type { Severity } from "../../check/findings.ts";
import type { LocatedFinding, Workspace } from "../../workspace/workspace.ts";

/** These say only that a body and its own declarations disagree. */
const OWN_DECLARATIONS = new Set(["return-type", "assignment-type", "override"]);

let last = { steepfile: "", ignores: ignoredBySteep("") };

export function isOptedOut(workspace: Workspace, path: string): boolean {
  const file = workspace.fileOf(path);
  if (file && /^(?:false|ignore)$/.test(sigilIn(file) ?? "")) return true;
  const steepfile = workspace.textOf(STEEPFILE) ?? "";
  if (steepfile !== last.steepfile) last = { steepfile, ignores: ignoredBySteep(steepfile) };
  return last.ignores(path);
}

export function severityWhenOptedOut({ rule, severity }: LocatedFinding): Severity {
  if (OWN_DECLARATIONS.has(rule)) return "hint";
  return severity === "error" && rule !== "syntax" ? "warning" : severity;
}
