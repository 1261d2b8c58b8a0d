// Loads the project for a command, showing progress on a terminal.

import { once } from "node:events";
import { leaveParserUnoptimized } from "../host/engine.ts";
import type { Gems } from "../host/gems.ts";
import { restartIfHeapIsBelow } from "../host/heap.ts";
import type { Layout } from "../host/layout.ts";
import { Project } from "../host/project.ts";
import { readSources, type Source } from "../host/sources.ts";
import { HEAP_BYTES_PER_SOURCE_BYTE, MIN_BYTES_TO_OPTIMIZE_PARSER } from "../limits.ts";
import type { ReadingOptions } from "./targets.ts";
import { Progress } from "./terminal.ts";

/** What the caller has already looked up, and what it will need if that is more than a check. */
interface Known {
  readonly heapPerByte?: number;
  readonly gems?: Gems;
  readonly sources?: readonly Source[];
}

export async function open(
  layout: Layout,
  { cache, workers }: ReadingOptions,
  { gems, sources = readSources(layout), heapPerByte = HEAP_BYTES_PER_SOURCE_BYTE }: Known = {},
): Promise<Project> {
  const size = sources.reduce((sum, source) => sum + (source.kind === "bytes" ? source.bytes.length : 0), 0);
  if (size < MIN_BYTES_TO_OPTIMIZE_PARSER) leaveParserUnoptimized();
  const successor = restartIfHeapIsBelow(size * heapPerByte, "inherit");
  if (successor) await once(successor, "exit");
  const progress = new Progress();
  const project = await Project.create(layout, gems);
  await project.load({ cache, workers, sources, onProgress: (done, total) => progress.show("Read", done, total) });
  progress.clear();
  return project;
}
