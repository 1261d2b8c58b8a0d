// One inference for each revision of a workspace, made when first asked for. It reuses the last one's checks.

import { isGemFile } from "../environment/store.ts";
import { Inference } from "../infer/inference.ts";
import { Program, type Sources } from "../infer/program.ts";
import type { Workspace } from "./workspace.ts";

const latest = new WeakMap<Workspace, { readonly revision: number; readonly inference: Inference }>();

export function ownFilesOf(workspace: Workspace): Sources["files"] {
  const paths = workspace.paths().filter((path) => !isGemFile(path));
  return paths.sort().flatMap((path) => {
    const file = workspace.fileOf(path);
    return file ? [[path, file] as const] : [];
  });
}

export function inferenceOf(workspace: Workspace): Inference {
  const known = latest.get(workspace);
  if (known?.revision === workspace.revision) return known.inference;
  workspace.settle();
  const program = new Program({
    program: workspace.program,
    files: ownFilesOf(workspace),
    summaryOf: (unit) => workspace.derivations.of(unit)?.derivation.summary ?? null,
    observationOf: ({ owner, name }) => workspace.recorded.recording?.observationOf(owner, name) ?? null,
  });
  const inference = new Inference(program, known?.inference);
  latest.set(workspace, { revision: workspace.revision, inference });
  return inference;
}
