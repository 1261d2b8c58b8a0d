// The outcome of checking a project: the last run's, if nothing that it read has changed, and else a new one.
//
// The parser and the checker load only for a new one.

import { DiskCache, digestOf } from "../host/disk-cache.ts";
import { type GemRead, Gems } from "../host/gems.ts";
import type { Layout } from "../host/layout.ts";
import { readSources, type Source } from "../host/sources.ts";
import type { Outcome } from "./report.ts";
import type { ReadingOptions } from "./targets.ts";

interface StoredOutcome {
  readonly key: string;
  readonly gemReads: readonly GemRead[];
  readonly outcome: Outcome;
}

const BLOB = "outcome";

function keyOf(layout: Layout, gems: Gems, sources: readonly Source[]): string {
  const files = sources.map((source) => [
    source.path,
    layout.isReported(source.path),
    source.kind === "bytes" ? digestOf(source.bytes) : source.message,
  ]);
  return digestOf(JSON.stringify([layout.configuration, [...gems.folders], files]));
}

export async function outcomeOf(layout: Layout, options: ReadingOptions): Promise<Outcome> {
  const sources = readSources(layout);
  const gems = new Gems(layout.root, layout.configuration.gemPaths);
  const disk = options.cache ? DiskCache.open(layout.root) : null;
  const key = disk ? keyOf(layout, gems, sources) : "";
  const stored: StoredOutcome | null = JSON.parse(disk?.read(BLOB)?.toString() ?? "null");
  if (stored?.key === key && gems.stillGive(stored.gemReads)) return stored.outcome;

  const [{ open }, { checkProject }] = await Promise.all([import("./open.ts"), import("./checking.ts")]);
  const outcome = checkProject(await open(layout, options, { gems, sources }));
  // A failure may have come from this machine's state, such as a lack of memory.
  if (outcome.totals.failures === 0) {
    disk?.write(BLOB, Buffer.from(JSON.stringify({ key, gemReads: gems.reads(), outcome } satisfies StoredOutcome)));
  }
  return outcome;
}
