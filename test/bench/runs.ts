// Whole runs of a program: their time, memory and output.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { builtCommand } from "../support/built.ts";
import type { Survey } from "./corpus.ts";

const REPORT_USAGE = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())));`;
const TYPEPROF_SECONDS = 60;

export function runNode(args: readonly string[], cwd: string) {
  const start = performance.now();
  const options = { cwd, encoding: "utf8", maxBuffer: 1 << 30 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", REPORT_USAGE, ...args], options);
  if (status !== 0 && !stdout) throw new Error(`${args.join(" ")} failed: ${stderr}`);
  // There are two lines where the command ran itself again with a larger heap.
  const usages = stderr.match(/^\{"userCPUTime.*/gm).map((line) => JSON.parse(line));
  const sum = (figure: string): number => usages.reduce((total, usage) => total + usage[figure], 0);
  const cpuSeconds = (sum("userCPUTime") + sum("systemCPUTime")) / 1e6;
  return { seconds: (performance.now() - start) / 1000, cpuSeconds, megabytes: sum("maxRSS") / 1024, stdout };
}

export function runCheck(root: string, ...options: string[]) {
  const run = runNode([builtCommand, "check", "--format", "json", "--no-baseline", ...options], root);
  return { ...run, ...JSON.parse(run.stdout) };
}

export function timeTypeProf(root: string, files: readonly string[]): string {
  for (const command of ["typeprof", "typeprof3.1"]) {
    const start = performance.now();
    const options = { cwd: root, stdio: "ignore", timeout: 1000 * TYPEPROF_SECONDS, killSignal: "SIGKILL" } as const;
    const { status, error } = spawnSync(command, ["--quiet", ...files], options);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    if (error?.code === "ETIMEDOUT") return `not done after ${TYPEPROF_SECONDS} s`;
    if (!error) return status === 0 ? `${seconds} s` : `failed after ${seconds} s`;
  }
  return "not installed";
}

/** Renames the middle call of each file, checks the project, and restores it. */
export function plantFaults(root: string, surveys: readonly Survey[], known, rename: (name: string) => string) {
  const placesOf = (diagnostics) => new Set(diagnostics.map((each) => `${each.path}:${each.line}`));
  const before = placesOf(known);
  const planted = surveys.flatMap((survey) => {
    const place = (line: number) => `${survey.file.replaceAll(path.sep, "/")}:${line}`;
    const calls = survey.calls.filter(
      ({ name, line }) => /^[a-z_]{5,}[?!]?$/.test(name) && rename(name) !== name && !before.has(place(line)),
    );
    const call = calls[calls.length >> 1];
    // A file that is not UTF-8 would not be written back as it was.
    return call && !survey.text.includes("\ufffd") ? [{ ...survey, call, place: place(call.line) }] : [];
  });
  for (const { file, text, call } of planted) {
    const changed = text.slice(0, call.start) + rename(call.name) + text.slice(call.start + call.name.length);
    fs.writeFileSync(path.join(root, file), changed);
  }
  const after = placesOf(runCheck(root, "--no-cache").diagnostics);
  for (const { file, text } of planted) fs.writeFileSync(path.join(root, file), text);
  return { caught: planted.filter(({ place }) => after.has(place)).length, planted: planted.length };
}
