// Files that a team keeps out of its present checker. Nobody has held their code to their signatures, and a build
// that is green with them must stay green, so what is found there is a warning at most.

import { ignoredBySteep, STEEPFILE, unnamedBySteep } from "../../annotations/rbs/steepfile.ts";
import { sigilIn } from "../../annotations/sorbet/sigil.ts";
import type { Severity } from "../../check/findings.ts";
import { isTestCode } from "../../check/test-code.ts";
import type { LocatedFinding, Workspace } from "../../workspace/workspace.ts";

/** These say only that a body and its own declarations disagree. */
const OWN_DECLARATIONS = new Set(["return-type", "assignment-type", "override"]);

const readSteepfile = (text: string) => ({ text, ignores: ignoredBySteep(text), omits: unnamedBySteep(text) });
let last = readSteepfile("");

function steepfileOf(workspace: Workspace): typeof last {
  const text = workspace.textOf(STEEPFILE) ?? "";
  if (text !== last.text) last = readSteepfile(text);
  return last;
}

export function isOptedOut(workspace: Workspace, path: string): boolean {
  const file = workspace.fileOf(path);
  if (file && /^(?:false|ignore)$/.test(sigilIn(file) ?? "")) return true;
  return steepfileOf(workspace).ignores(path);
}

/** Tests pass stand-ins, and where Steep leaves them out, nobody wrote the project's signatures to admit those. */
export function isStandInOfTest(workspace: Workspace, path: string, finding: LocatedFinding): boolean {
  if (finding.rule !== "argument-type" && finding.rule !== "block-type") return false;
  if (!isTestCode(path) || !steepfileOf(workspace).omits(path)) return false;
  const { owner, name } = finding.method;
  return workspace.environment.findMethod(owner, name)?.signatures.some(({ place }) => place) ?? false;
}

export function severityWhenOptedOut({ rule, severity }: LocatedFinding): Severity {
  if (OWN_DECLARATIONS.has(rule)) return "hint";
  return severity === "error" && rule !== "syntax" ? "warning" : severity;
}
