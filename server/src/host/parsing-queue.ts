// Files to parse, in memory that threads share. Each thread takes the next file when it is free.

import type { FlatTree } from "../syntax/flat-tree.ts";
import type { SourceLanguage } from "../syntax/source.ts";

export interface ParsingJob {
  readonly bytes: Uint8Array;
  readonly language: SourceLanguage;
}

export interface ParsingQueue {
  readonly bytes: Uint8Array;
  /** Job `n` runs from `starts[n]` to `starts[n + 1]`. */
  readonly starts: readonly number[];
  readonly languages: readonly SourceLanguage[];
  /** Its one element counts the jobs taken. */
  readonly taken: Int32Array;
}

/** What a worker sends for each job that it finishes. */
export interface ParsingResult {
  readonly index: number;
  /** Null where the grammar rejects the file. */
  readonly tree: FlatTree | null;
}

export function createQueue(jobs: readonly ParsingJob[]): ParsingQueue {
  const starts = [0];
  let end = 0;
  for (const job of jobs) {
    end += job.bytes.length;
    starts.push(end);
  }
  const bytes = new Uint8Array(new SharedArrayBuffer(end));
  for (const [index, job] of jobs.entries()) bytes.set(job.bytes, starts[index]);
  const taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  return { bytes, starts, languages: jobs.map((job) => job.language), taken };
}

export function takeJob(queue: ParsingQueue): (ParsingJob & { readonly index: number }) | null {
  const index = Atomics.add(queue.taken, 0, 1);
  const language = queue.languages[index];
  if (!language) return null;
  return { index, language, bytes: queue.bytes.subarray(queue.starts[index], queue.starts[index + 1]) };
}
