// `rubythroat check --watch`: keeps the project loaded, and reports again after each change on disk.

import { setTimeout as sleep } from "node:timers/promises";
import { watch as watchFiles } from "chokidar";
import type { Layout } from "../host/layout.ts";
import { needsReopening, type Project } from "../host/project.ts";
import { causeOf, UserError } from "../host/user-error.ts";
import { BASELINE_FILE, Baseline } from "./baseline-file.ts";
import type { CheckOptions } from "./check.ts";
import { checkProject } from "./checking.ts";
import { FORMATS } from "./formats.ts";
import { open } from "./open.ts";
import { layoutFor } from "./targets.ts";
import { printLines } from "./terminal.ts";

/** Saving a file, or switching branches, is a burst of events. */
const QUIET_PERIOD_MS = 80;
const CLEAR_SCREEN = "\u001b[2J\u001b[H";

/** The paths that change under a root, in batches. */
class Changes {
  private readonly paths = new Set<string>();
  private wake = (): void => {};
  readonly watcher;

  constructor(layout: Layout) {
    this.watcher = watchFiles(layout.starts(), {
      ignoreInitial: true,
      ignored: (file, status) => {
        const path = layout.relativePathOf(file);
        if (!status || needsReopening(path) || path === BASELINE_FILE) return false;
        return status.isDirectory() ? !layout.isSearched(path) : !layout.isSource(path);
      },
    });
    this.watcher.on("error", (error) => console.error(`rubythroat: some changes may be missed: ${causeOf(error)}.`));
    this.watcher.on("all", (_event, file) => {
      this.paths.add(layout.relativePathOf(file));
      this.wake();
    });
  }

  async next(): Promise<string[]> {
    if (this.paths.size === 0)
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    for (let seen = 0; seen < this.paths.size; await sleep(QUIET_PERIOD_MS)) seen = this.paths.size;
    const batch = [...this.paths];
    this.paths.clear();
    return batch;
  }
}

/** A file that is wrong now may be put right with the next save, so the watch goes on. */
function complain(error: unknown): null {
  if (!(error instanceof UserError)) throw error;
  console.error(`rubythroat: ${error.message}`);
  return null;
}

async function report(project: Project, options: CheckOptions): Promise<void> {
  const baseline = options.baseline ? await Baseline.read(project.layout) : null;
  const outcome = checkProject(project);
  if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
  printLines((await FORMATS[options.format]()).format(baseline?.filter(outcome) ?? outcome));
  console.error("Watching for changes. Press Ctrl-C to stop.");
}

/** Follows a project until it needs reopening, and gives the layout to do that with. */
async function follow(layout: Layout, paths: readonly string[], options: CheckOptions): Promise<Layout> {
  const changes = new Changes(layout);
  try {
    await new Promise<void>((resolve) => changes.watcher.once("ready", resolve));
    const project = await open(layout, options);
    await report(project, options).catch(complain);
    for (;;) {
      const batch = await changes.next();
      const changed = batch.flatMap((path) => project.refresh(path));
      if (batch.some(needsReopening)) {
        const renewed = await layoutFor(paths, options).catch(complain);
        if (renewed) return renewed;
      } else if (changed.length > 0 || batch.includes(BASELINE_FILE)) await report(project, options).catch(complain);
    }
  } finally {
    await changes.watcher.close();
  }
}

export async function watch(paths: readonly string[], options: CheckOptions): Promise<never> {
  for (let layout = await layoutFor(paths, options); ; ) layout = await follow(layout, paths, options);
}
