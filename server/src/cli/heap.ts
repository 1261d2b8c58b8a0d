// Node limits its heap to a few gigabytes whatever the machine has, which is too little for the largest projects.

import { spawn } from "node:child_process";
import { once } from "node:events";
import os from "node:os";
import { getHeapStatistics } from "node:v8";
import { HEAP_BYTES_PER_SOURCE_BYTE } from "../limits.ts";

const MEGABYTE = 1024 * 1024;
const LIMIT_OPTION = /--max[-_]old[-_]space[-_]size/;

/** Where this process's heap is too small, runs the command again with a larger one, and never returns. */
export async function ensureHeapFor(sourceBytes: number): Promise<void> {
  const [needed, allowed] = [sourceBytes * HEAP_BYTES_PER_SOURCE_BYTE, getHeapStatistics().heap_size_limit];
  if (needed <= allowed) return;
  const available = Math.min(os.totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const isChosen = LIMIT_OPTION.test([process.env.NODE_OPTIONS, ...process.execArgv].join());
  if (isChosen || available <= allowed) {
    const [want, have] = [needed, allowed].map((bytes) => Math.round(bytes / MEGABYTE));
    console.error(`rubythroat: this project may need ${want} MB of memory, and Node is limited to ${have} MB.`);
    return;
  }
  const limit = `--max-old-space-size=${Math.round(available / MEGABYTE)}`;
  const child = spawn(process.execPath, [limit, ...process.execArgv, ...process.argv.slice(1)], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  const [status] = await once(child, "exit");
  process.exit(status ?? 2);
}
