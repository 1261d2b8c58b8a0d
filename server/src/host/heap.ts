// Node limits its heap to a few gigabytes whatever the machine has, which is too little for the largest projects.

import { type ChildProcess, spawn } from "node:child_process";
import os from "node:os";
import { getHeapStatistics } from "node:v8";

const MEGABYTE = 1024 * 1024;
const LIMIT_OPTION = /--max[-_]old[-_]space[-_]size/;

/**
 * Where this process's heap is too small and a larger one can be had, runs the command again with that. This process
 * must then leave the work to it, and ends when it does.
 */
export function restartIfHeapIsBelow(needed: number, input: "inherit" | "pipe"): ChildProcess | null {
  const allowed = getHeapStatistics().heap_size_limit;
  if (needed <= allowed) return null;
  const available = Math.min(os.totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const isChosen = LIMIT_OPTION.test([process.env.NODE_OPTIONS, ...process.execArgv].join());
  if (isChosen || available <= allowed) {
    const [want, have] = [needed, allowed].map((bytes) => Math.round(bytes / MEGABYTE));
    console.error(`rubythroat: this project may need ${want} MB of memory, and Node is limited to ${have} MB.`);
    return null;
  }
  const limit = `--max-old-space-size=${Math.round(available / MEGABYTE)}`;
  const child = spawn(process.execPath, [limit, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: [input, "inherit", "inherit"],
  });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, () => child.kill(signal));
  child.on("exit", (status) => process.exit(status ?? 2));
  return child;
}
