// `npm run soak -- [--whole | --cut] [--files N] FOLDER...`: runs every command and every LSP request over real code,
// and over a copy in which each file is cut short. It fails on a crash, a hang or a failure of the checker.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { builtCommand } from "../support/built.ts";
import { LspClient, PULLING } from "../support/lsp-client.ts";
import { copyProject } from "./corpus.ts";
import { givenPath, inScratch, row } from "./report.ts";

const HANG_MS = 15 * 60_000;
const POSITIONS_PER_FILE = 12;
const SOURCE = /\.(rb|rake|erb|rbs|rbi|sql|lock)$/;
const AT_A_POSITION = `hover completion signatureHelp definition typeDefinition implementation references
  documentHighlight prepareRename rename prepareCallHierarchy prepareTypeHierarchy selectionRange codeAction`.split(
  /\s+/,
);
const FOR_A_FILE = "diagnostic documentSymbol foldingRange codeLens inlayHint semanticTokens/full".split(" ");
/** A request may be turned down with a reason, as a rename of a keyword is. */
const REFUSALS = [-32803, -32601];

const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number): T[] =>
  fc.sample(fc.noBias(arbitrary), { seed: 1, numRuns });

const sourcesIn = (root: string): string[] =>
  fs
    .readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((file) => SOURCE.test(file) && fs.statSync(path.join(root, file)).isFile())
    .sort();

function cutEachFile(root: string): void {
  const files = sourcesIn(root).map((file) => path.join(root, file));
  for (const [index, seed] of sample(fc.nat(), files.length).entries()) {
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

async function faultsOfRequests(root: string, files: readonly string[]): Promise<string[]> {
  const faults: string[] = [];
  const client = new LspClient(root);
  const watchdog = setTimeout(() => client.process.kill("SIGKILL"), HANG_MS);
  const ask = async (name: string, file: string, from: number, to: number): Promise<void> => {
    const { textDocument, position } = client.at(file, from);
    const range = { start: position, end: client.at(file, to).position };
    const context = { includeDeclaration: true, diagnostics: [], triggerKind: 1 };
    const params = { textDocument, position, positions: [position], range, context, newName: "renamed" };
    await client.request(`textDocument/${name}`, params).catch(({ code, message }) => {
      if (!REFUSALS.includes(code)) faults.push(`${name} at ${file}:${position.line + 1}: ${message}`);
    });
  };
  try {
    await client.initialize(PULLING);
    for (const file of files) {
      await client.open(file);
      const { length } = client.document(file).getText();
      for (const name of FOR_A_FILE) await ask(name, file, 0, length);
      for (const offset of sample(fc.nat(length), POSITIONS_PER_FILE)) {
        for (const name of AT_A_POSITION) await ask(name, file, offset, offset);
      }
      await client.close(file);
    }
    await client.stop();
  } catch (error) {
    faults.push(`the server died or hung: ${error}`);
  }
  clearTimeout(watchdog);
  return [...faults, ...client.failures];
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
    const all = sourcesIn(root).filter((file) => !/\.(sql|lock)$/.test(file));
    const files = all.filter((_, index) => index % Math.ceil(all.length / Number(values.files)) === 0);
    const faults = [...faultsOfCommands(root, all), ...(await faultsOfRequests(root, files))];
    row(`${path.basename(folder)}, ${state}`, `${faults.length} faults in ${all.length} files`);
    for (const fault of new Set(faults)) console.error(fault);
    if (faults.length > 0) process.exitCode = 1;
    fs.rmSync(root, { recursive: true });
  }
});
