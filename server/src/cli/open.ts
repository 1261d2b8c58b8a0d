// Loads the project for a command, showing progress on a terminal.

import type { Gems } from "../host/gems.ts";
import type { Layout } from "../host/layout.ts";
import { Project } from "../host/project.ts";
import type { Source } from "../host/sources.ts";
import type { ReadingOptions } from "./targets.ts";
import { Progress } from "./terminal.ts";

/** What the caller has already looked up. */
interface Known {
  readonly gems?: Gems;
  readonly sources?: readonly Source[];
}

export async function open(
  layout: Layout,
  { cache, workers }: ReadingOptions,
  { gems, sources }: Known = {},
): Promise<Project> {
  const progress = new Progress();
  const project = await Project.create(layout, gems);
  await project.load({ cache, workers, sources, onProgress: (done, total) => progress.show("Read", done, total) });
  progress.clear();
  return project;
}
