// Worker threads that share the parsing of a large project with the main thread.

import fs from "node:fs";
import os from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import { MAX_WORKERS, MIN_BYTES_PER_THREAD } from "../limits.ts";
import { createQueue, type ParsingJob, type ParsingQueue, type ParsingResult, takeJob } from "./parsing-queue.ts";

const WORKER_SCRIPT = new URL("worker.js", import.meta.url);

function gainfulWorkers(jobs: readonly ParsingJob[]): number {
  const bytes = jobs.reduce((sum, job) => sum + job.bytes.length, 0);
  const threads = Math.min(os.availableParallelism(), Math.floor(bytes / MIN_BYTES_PER_THREAD));
  return Math.min(MAX_WORKERS, threads - 1);
}

export class ParsingPool {
  private readonly queue: ParsingQueue;
  private readonly workers: { readonly thread: Worker; readonly port: MessagePort }[] = [];

  /** The workers start at once. There are none where the code runs unbuilt. */
  constructor(jobs: readonly ParsingJob[], workerCount = gainfulWorkers(jobs)) {
    this.queue = createQueue(jobs);
    const count = fs.existsSync(WORKER_SCRIPT) ? Math.min(workerCount, jobs.length) : 0;
    for (let started = 0; started < count; started++) this.startWorker();
  }

  /** The index of a job for the main thread, or null when all are taken. */
  take(): number | null {
    return takeJob(this.queue)?.index ?? null;
  }

  /** The results that have arrived by now. */
  *results(): Generator<ParsingResult> {
    for (const { port } of this.workers) {
      for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) yield got.message;
    }
  }

  close(): void {
    for (const { thread, port } of this.workers) {
      port.close();
      void thread.terminate();
    }
  }

  /** A worker that cannot start, or dies, only leaves more for the main thread to do. */
  private startWorker(): void {
    const { port1, port2 } = new MessageChannel();
    try {
      const thread = new Worker(WORKER_SCRIPT, {
        workerData: { queue: this.queue, port: port2 },
        transferList: [port2],
      });
      thread.on("error", () => {}).unref();
      this.workers.push({ thread, port: port1 });
    } catch {
      port1.close();
    }
  }
}
