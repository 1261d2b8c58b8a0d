#!/usr/bin/env node
// The entry point of the built command and of its workers. It runs program.cjs from V8's code cache, since compiling
// it would take longer than checking a small project.
//
// The build leaves a code cache beside the script. A Node that cannot use that one keeps its own in the disk cache.

import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import v8 from "node:v8";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { DiskCache } from "../host/disk-cache.ts";
import { tuneEngine } from "../host/engine.ts";

/** The build names both files for their content, because V8 does not check that a cache is its script's. */
declare const PROGRAM_NAME: string;

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

if (isMainThread) tuneEngine();

const [filename, shipped] = [beside(`${PROGRAM_NAME}.cjs`), beside(`${PROGRAM_NAME}.code`)];
const disk = process.argv.includes("--no-cache")
  ? null
  : DiskCache.open(`${PROGRAM_NAME} ${v8.cachedDataVersionTag()}`);
const cachedData = disk?.read("code") ?? (fs.existsSync(shipped) ? fs.readFileSync(shipped) : undefined);
const script = new Script(fs.readFileSync(filename, "latin1"), { filename, cachedData });

// Only the functions that have run are cached, and these commands run the most.
if (isMainThread && script.cachedDataRejected !== false && ["check", "lsp"].includes(process.argv[2] ?? "")) {
  process.on("exit", () => {
    tuneEngine();
    disk?.write("code", script.createCachedData());
  });
}
script.runInThisContext()(createRequire(import.meta.url), import.meta.url);
