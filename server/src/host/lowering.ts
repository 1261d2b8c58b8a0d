// Turns the bytes of many files into what the workspace takes: from the disk cache, or by parsing and lowering.

import { setImmediate } from "node:timers/promises";
import { LOADING_SLICE_MS } from "../limits.ts";
import type { LoweredFile } from "../ril/instructions.ts";
import type { Lowerer } from "../ril/lower.ts";
import { decodeSource } from "../syntax/encoding.ts";
import { inflate } from "../syntax/flat-tree.ts";
import type { Grammar } from "../syntax/grammar.ts";
import { type DiskCache, digestOf } from "./disk-cache.ts";
import { kindOf } from "./file-kinds.ts";
import { LoweredCache } from "./lowered-cache.ts";
import { pack, unpack } from "./packing.ts";
import { ParsingPool } from "./parsing-pool.ts";
import type { ParsingJob } from "./parsing-queue.ts";
import type { Source } from "./sources.ts";
import { causeOf } from "./user-error.ts";

export type Content =
  | { readonly kind: "lowered"; readonly file: LoweredFile }
  | { readonly kind: "text"; readonly text: string }
  /** `failed` is our fault, and `unreadable` the file's. */
  | { readonly kind: "unreadable" | "failed"; readonly message: string };

export interface LoweringOptions {
  readonly cache: DiskCache | null;
  /** By default, as many as the project's size and the machine's cores make worthwhile. */
  readonly workers?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

interface Pending extends ParsingJob {
  readonly path: string;
  readonly text: string;
  readonly key: string;
}

export const decode = (source: Source): Content => (source.kind === "bytes" ? decodeSource(source.bytes) : source);

/** Gives a function to await in long loops, which lets the event loop run when it has waited long enough. */
export function createPause(): () => Promise<void> {
  let resumed = performance.now();
  return async () => {
    if (performance.now() - resumed < LOADING_SLICE_MS) return;
    await setImmediate();
    resumed = performance.now();
  };
}

function lowerJob({ text, language }: Pending, lowerer: Lowerer, parse: Grammar | undefined): Content {
  try {
    return { kind: "lowered", file: lowerer.lower(text, language, parse) };
  } catch (error) {
    return { kind: "failed", message: `Rubythroat failed on this file (${causeOf(error)}), so it is not checked.` };
  }
}

/** The result is the same for any state of the cache and any number of workers. */
export async function lowerSources(
  sources: readonly Source[],
  lowerer: Lowerer,
  options: LoweringOptions,
): Promise<Map<string, Content>> {
  const cache = options.cache && new LoweredCache(options.cache);
  const contents = new Map<string, Content>();
  const pause = createPause();
  const finish = (path: string, content: Content): void => {
    contents.set(path, content);
    options.onProgress?.(contents.size, sources.length);
  };

  const pending: Pending[] = [];
  for (const source of sources) {
    const [content, language] = [decode(source), kindOf(source.path)];
    if (source.kind === "bytes" && content.kind === "text" && (language === "ruby" || language === "erb")) {
      const key = cache ? digestOf(language, source.bytes) : "";
      const packed = cache?.get(key);
      if (packed) finish(source.path, { kind: "lowered", file: unpack(packed, content.text) });
      else pending.push({ path: source.path, bytes: source.bytes, text: content.text, language, key });
    } else finish(source.path, content);
    await pause();
  }

  // Largest first, so that the threads end together.
  pending.sort((a, b) => b.bytes.length - a.bytes.length);
  const pool = new ParsingPool(pending, options.workers);
  const lower = async (index: number, parse?: Grammar): Promise<void> => {
    const job = pending[index];
    if (!job || contents.has(job.path)) return;
    const content = lowerJob(job, lowerer, parse);
    if (content.kind === "lowered") cache?.set(job.key, pack(content.file));
    finish(job.path, content);
    await pause();
  };
  const lowerParsed = async (): Promise<void> => {
    for (const { index, tree } of pool.results()) await lower(index, () => tree && inflate(tree));
  };
  try {
    for (let index = pool.take(); index !== null; index = pool.take()) {
      await lower(index);
      await lowerParsed();
    }
    // Parsing here what a worker still holds takes no longer than waiting for it, and covers a worker that died.
    for (const index of pending.keys()) {
      await lowerParsed();
      await lower(index);
    }
  } finally {
    pool.close();
  }
  cache?.save();
  return contents;
}
