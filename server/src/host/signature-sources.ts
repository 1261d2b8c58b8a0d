// Reads and compiles the stdlib-sigs folder, for the build and the tests.

import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type Compiled, compileBundle } from "../load/compile-bundle.ts";
import type { Lowerer } from "../ril/lower.ts";

function readSignatureSources(folder: string): Map<string, string> {
  const names = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => name.split(path.sep).join("/"));
  const wanted = names.filter((name) => !name.startsWith("tools/") && /(?:\.rb|\/pack\.json)$/.test(name)).sort();
  return new Map(wanted.map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]));
}

/** The folders of server/src whose code decides what the bundle holds. */
const COMPILER = ["syntax", "ril", "types", "annotations", "environment", "load"];
const KEPT_BUNDLES = 30;

function digestOfInputs(root: string, sources: ReadonlyMap<string, string>): string {
  const hash = createHash("sha256").update(JSON.stringify([...sources]));
  hash.update(fs.readFileSync(path.join(root, "server/src/limits.ts")));
  for (const layer of COMPILER) {
    const folder = path.join(root, "server/src", layer);
    const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
    for (const name of names.sort()) hash.update(fs.readFileSync(path.join(folder, name)));
  }
  return hash.digest("hex").slice(0, 32);
}

function dropOldest(cache: string): void {
  const files = fs.readdirSync(cache).map((name) => path.join(cache, name));
  const ages = new Map(files.map((file) => [file, fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0]));
  files.sort((a, b) => (ages.get(b) ?? 0) - (ages.get(a) ?? 0));
  for (const file of files.slice(KEPT_BUNDLES)) fs.rmSync(file, { force: true });
}

/** A bundle without problems is kept in node_modules/.cache until the signatures or their compiler change. */
export function compileBundleFrom(lowerer: Lowerer, folder: string): Compiled {
  const root = path.dirname(folder);
  const sources = readSignatureSources(folder);
  const cache = path.join(root, "node_modules/.cache/rubythroat");
  const file = path.join(cache, digestOfInputs(root, sources));
  if (fs.existsSync(file)) return { bytes: fs.readFileSync(file), problems: [] };
  const compiled = compileBundle(lowerer, sources);
  if (compiled.problems.length > 0) return compiled;
  fs.mkdirSync(cache, { recursive: true });
  fs.writeFileSync(`${file}.${process.pid}`, compiled.bytes);
  fs.renameSync(`${file}.${process.pid}`, file);
  dropOldest(cache);
  return compiled;
}
