// Files to lower, in memory that threads share. Each thread takes the next file when it is free.

export type Language = "ruby" | "erb";

export interface LoweringJob {
  readonly bytes: Uint8Array;
  readonly language: Language;
}

export interface LoweringQueue {
  readonly bytes: Uint8Array;
  /** Job `n` runs from `starts[n]` to `starts[n + 1]`. */
  readonly starts: readonly number[];
  readonly languages: readonly Language[];
  /** Its one element counts the jobs taken. */
  readonly taken: Int32Array;
}

/** What a worker sends for each job that it finishes. */
export interface LoweringResult {
  readonly index: number;
  readonly packed: Uint8Array;
}

export function createQueue(jobs: readonly LoweringJob[]): LoweringQueue {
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

export function takeJob(queue: LoweringQueue): (LoweringJob & { readonly index: number }) | null {
  const index = Atomics.add(queue.taken, 0, 1);
  const language = queue.languages[index];
  if (!language) return null;
  return { index, language, bytes: queue.bytes.subarray(queue.starts[index], queue.starts[index + 1]) };
}
