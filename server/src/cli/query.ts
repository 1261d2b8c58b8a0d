// `rubythroat query`: prints the methods that have a name or a signature.

import { methodLabel } from "../features/diagnostics/phrases.ts";
import { type Match, query } from "../features/query.ts";
import { UserError } from "../host/user-error.ts";
import { printSignature, printType } from "../types/print.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { open } from "./open.ts";
import { layoutFor, type ReadingOptions } from "./targets.ts";
import { printable, printLines } from "./terminal.ts";

function typeOf({ method, signature }: Match, workspace: Workspace): string {
  if (signature) return printSignature(signature);
  const result = workspace.summaryOf(method)?.result;
  return result && result.kind !== "dyn" ? `no signature; returns ${printType(result)}` : "no signature";
}

export async function run(text: string, options: ReadingOptions): Promise<void> {
  const { workspace } = await open(await layoutFor([], options), options);
  const answer = query(workspace.environment, text.trim());
  if ("fault" in answer) throw new UserError(answer.fault);
  printLines(answer.matches.map((match) => printable(`${methodLabel(match.method)}: ${typeOf(match, workspace)}`)));
  if (answer.matches.length > 0) return;
  console.error("No method matches.");
  process.exitCode = 1;
}
