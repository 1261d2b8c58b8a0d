// `npm run soak -- [--whole | --cut] [--files N] FOLDER...`: runs every command and every LSP request over real code,
// and over a copy in which each file is cut short. It fails on a crash, a hang or a failure of the checker.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { builtCommand } from "../support/built.ts";
import { copyProject } from "./corpus.ts";
import { reportRequests } from "./editor-figures.ts";
import { givenPath, inScratch, row } from "./report.ts";

const HANG_MS = 15 * 60_000;
const SOURCE = /\.(rb|rake|erb|rbs|rbi|sql|lock)$/;

const sourcesIn = (root: string): string[] =>
  fs
    .readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((file) => SOURCE.test(file) && fs.statSync(path.join(root, file)).isFile())
    .sort();

function cutEachFile(root: string): void {
  const files = sourcesIn(root).map((file) => path.join(root, file));
  for (const [index, seed] of fc.sample(fc.noBias(fc.nat()), { seed: 1, numRuns: files.length }).entries()) {
    fs.truncateSync(files[index], seed % (fs.statSync(files[index]).size + 1));
  }
}

function faultsOfCommands(root: string, files: readonly string[]): string[] {
  const faults: string[] = [];
  const run = (...args: string[]): string => {
    const options = { cwd: root, encoding: "utf8", maxBuffer: 1 << 30, timeout: HANG_MS } as const;
    const { status, signal, stdout, stderr } = spawnSync(process.execPath, [builtCommand, ...args], options);
    if (status !== 0 && status !== 1) faults.push(`${args.join(" ")} ended with ${status ?? signal}: ${stderr}`);
    return stdout;
  };
  const { diagnostics = [], hints = [], summary } = JSON.parse(run("check", "--format", "json") || "{}");
  if (summary?.failures > 0) {
    const failed = [...diagnostics, ...hints].filter(
      ({ rule, message }) => rule === "unchecked" && /fail/.test(message),
    );
    faults.push(`${summary.failures} failures`, ...failed.map((each) => `${each.path}:${each.line}: ${each.message}`));
  }
  for (const format of ["text", "github", "sarif"]) run("check", "--format", format);
  run("baseline");
  run("coverage");
  run("query", "(String, ...) -> .");
  run("infer", "--diff");
  const traced = diagnostics.find(({ related }) => related.length > 0);
  if (traced) run("explain", `${traced.path}:${traced.line}`);
  for (const options of [[], ["--cfg"]])
    run(
      "ril",
      ...options,
      files.find((file) => file.endsWith(".rb")),
    );
  return faults;
}

const { values, positionals } = parseArgs({
  options: { whole: { type: "boolean" }, cut: { type: "boolean" }, files: { type: "string", default: "12" } },
  allowPositionals: true,
});
const states = values.whole ? ["whole"] : values.cut ? ["cut"] : ["whole", "cut"];
await inScratch(async (scratch) => {
  for (const [folder, state] of positionals.flatMap((folder) => states.map((state) => [folder, state]))) {
    const root = fs.mkdtempSync(path.join(scratch, "project-"));
    copyProject(givenPath(folder), root);
    if (state === "cut") cutEachFile(root);
    const all = sourcesIn(root);
    const faults = faultsOfCommands(root, all);
    row(`${path.basename(folder)}, ${state}`, `${faults.length} faults in ${all.length} files`);
    for (const fault of new Set(faults)) console.error(fault);
    if (faults.length > 0) process.exitCode = 1;
    await reportRequests(root, Number(values.files));
    fs.rmSync(root, { recursive: true });
  }
});
