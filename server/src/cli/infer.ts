// `rubythroat infer`: prints types for unannotated code, or writes them into it.

import { Annotator } from "../features/annotate/annotator.ts";
import type { Style } from "../features/annotate/style.ts";
import { annotateVerified } from "../features/annotate/verified.ts";
import { counted } from "../features/diagnostics/counted.ts";
import type { Project } from "../host/project.ts";
import { rewrite } from "../host/rewrite.ts";
import { shownPath, UserError } from "../host/user-error.ts";
import { INFERRED_FORMATS, type InferredFormat } from "./inferred-formats.ts";
import { open } from "./open.ts";
import { layoutFor, type ReadingOptions } from "./targets.ts";
import { printLines } from "./terminal.ts";

export interface InferOptions extends ReadingOptions {
  readonly format: InferredFormat;
  readonly style?: Style;
  readonly write?: boolean;
  readonly diff?: boolean;
  readonly guesses?: boolean;
}

const LIMIT_NOTES = {
  batches: "These annotations let still more be inferred. Run the command again to add it.",
  rounds: "Some annotations kept causing reports, so their whole batch was left out. Try one folder at a time.",
} as const;

export async function run(paths: readonly string[], options: InferOptions): Promise<void> {
  const project = await open(await layoutFor(paths, options), options);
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

async function edit(project: Project, paths: readonly string[], options: InferOptions): Promise<void> {
  const { workspace } = project;
  const choice = { configured: project.configuration.annotationStyle, forced: options.style, proves: !options.guesses };
  const hadLibrary = new Annotator(workspace, choice).styles.loadsLibrary();
  const before = new Map(paths.map((path) => [path, workspace.fileOf(path)?.text ?? ""]));
  const watched = workspace.paths().filter((path) => !path.startsWith("gem:") && workspace.fileOf(path));
  const { texts, written, weakened, limit } = annotateVerified(workspace, paths, watched, choice);
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import("diff");
  let failures = 0;
  for (const [path, text] of [...texts].sort()) {
    const [file, old = ""] = [project.absolutePathOf(path), before.get(path)];
    const names = [`a/${shownPath(file)}`, `b/${shownPath(file)}`] as const;
    if (options.diff) {
      process.stdout.write(
        createTwoFilesPatch(...names, old, text, undefined, undefined, {
          context: 3,
          headerOptions: FILE_HEADERS_ONLY,
        }),
      );
    }
    try {
      if (options.write) rewrite(file, old, text);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      console.error(`rubythroat: ${error.message}`);
      failures++;
    }
  }
  const amount = `${counted(written, "annotation")} for ${counted(texts.size, "file")}`;
  console.error(options.write && failures === 0 ? `Wrote ${amount}.` : `Inferred ${amount}.`);
  if (weakened > 0)
    console.error(`Weakened or left out ${counted(weakened, "annotation")} that would have caused reports.`);
  if (limit) console.error(LIMIT_NOTES[limit]);
  if (!hadLibrary && new Annotator(workspace, choice).styles.loadsLibrary()) {
    console.error("`type` calls need the rubythroat gem at run time. Add it to the Gemfile.");
  }
  if (failures > 0) throw new UserError(`${counted(failures, "file")} could not be written.`);
}
