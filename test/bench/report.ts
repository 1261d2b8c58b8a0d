// What the benchmark's commands share: a scratch folder with a cache of its own, and a Markdown table.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const row = (name: string, figure: string): void => console.log(`| ${name} | ${figure} |`);

/** npm runs a script in the package's folder, and says where the user was. */
export const givenPath = (given: string): string => path.resolve(process.env.INIT_CWD ?? ".", given);

export async function inScratch(work: (scratch: string) => unknown): Promise<void> {
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "rubythroat-bench-")));
  process.env.XDG_CACHE_HOME = path.join(scratch, "cache");
  console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}.\n`);
  console.log("| Measure | Figure |\n|---|---|");
  try {
    await work(scratch);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
