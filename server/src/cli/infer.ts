// `rubythroat infer`: prints types for unannotated code, or writes them into it.

import { Annotator } from "../features/annotate/annotator.ts";
import type { Style } from "../features/annotate/style.ts";
import { type Annotated, annotateVerified } from "../features/annotate/verified.ts";
import { counted } from "../features/diagnostics/counted.ts";
import type { Project } from "../host/project.ts";
import { checkWritable, revisionOf, rewrite } from "../host/rewrite.ts";
import { shownPath, UserError } from "../host/user-error.ts";
import { INFERENCE_HEAP_BYTES_PER_SOURCE_BYTE } from "../limits.ts";
import { ownFilesOf } from "../workspace/inference-cache.ts";
import { INFERRED_FORMATS, type InferredFormat } from "./inferred-formats.ts";
import { open } from "./open.ts";
import { layoutFor, type ReadingOptions } from "./targets.ts";
import { Progress, printLines } from "./terminal.ts";

export interface InferOptions extends ReadingOptions {
  readonly format: InferredFormat;
  readonly style?: Style;
  readonly write?: boolean;
  readonly diff?: boolean;
  readonly guesses?: boolean;
}

const LIMIT_NOTES = {
  batches: "These annotations let still more be inferred. Run the command again to add it.",
  rounds: "Some annotations kept changing the reports, so their whole batch was left out. Try one folder at a time.",
} as const;

export async function run(paths: readonly string[], options: InferOptions): Promise<void> {
  const project = await open(await layoutFor(paths, options), options, {
    heapPerByte: INFERENCE_HEAP_BYTES_PER_SOURCE_BYTE,
  });
  const reported = project.reportedPaths();
  for (const path of reported) {
    const isBroken = project.workspace.fileOf(path)?.problems.some(({ rule }) => rule === "syntax");
    const trouble =
      project.skipped.get(path)?.message ?? (isBroken && "This file has a syntax error, so it is not annotated.");
    if (trouble) console.error(`${shownPath(project.absolutePathOf(path))}: ${trouble}`);
  }
  if (options.write || options.diff) await edit(project, reported, options);
  else printLines(INFERRED_FORMATS[options.format](project, reported, options.style ?? "type"));
}

async function edit(project: Project, reported: readonly string[], options: InferOptions): Promise<void> {
  const { workspace } = project;
  const choice = { configured: project.configuration.annotationStyle, forced: options.style, proves: !options.guesses };
  const annotator = new Annotator(workspace, choice);
  const hadLibrary = annotator.styles.loadsLibrary();
  const editable = reported.filter((path) => annotator.canEdit(path));
  // The annotations are checked as a whole, so a file that cannot take its share must be known beforehand.
  const paths = editable.filter(
    (path) => !options.write || succeeds(() => checkWritable(project.absolutePathOf(path))),
  );
  const before = new Map(paths.map((path) => [path, workspace.textOf(path) ?? ""]));
  const watched = ownFilesOf(workspace).map(([path]) => path);
  const progress = new Progress();
  const annotated = annotateVerified(workspace, paths, watched, choice, (batch, done, total) =>
    progress.show(`Annotations, batch ${batch}: verified`, done, total),
  );
  progress.clear();
  const patchOf = options.diff ? (await import("./patch.ts")).patchOf : null;
  const failed = [...annotated.texts].sort().filter(([path, text]) => {
    return !succeeds(() => {
      const revision = revisionOf(project.absolutePathOf(path), before.get(path) ?? "", text);
      if (patchOf) process.stdout.write(patchOf(revision));
      if (options.write) rewrite(revision);
    });
  });
  printOutcome(options.write && failed.length === 0 ? "Wrote" : "Inferred", annotated);
  if (!hadLibrary && new Annotator(workspace, choice).styles.loadsLibrary()) {
    console.error("`type` calls need the rubythroat gem at run time. Add it to the Gemfile.");
  }
  const failures = editable.length - paths.length + failed.length;
  if (failures > 0) throw new UserError(`${counted(failures, "file")} could not be written.`);
}

/** Trouble with one file is told, and costs only that file. */
function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.error(`rubythroat: ${error.message}`);
    return false;
  }
}

function printOutcome(verb: string, { written, texts, weakened, limit }: Annotated): void {
  console.error(`${verb} ${counted(written, "annotation")} for ${counted(texts.size, "file")}.`);
  if (weakened > 0)
    console.error(`Weakened or left out ${counted(weakened, "annotation")} that would have caused or hidden a report.`);
  if (limit) console.error(LIMIT_NOTES[limit]);
}
