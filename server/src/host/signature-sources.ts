// Reads and compiles the stdlib-sigs folder, for the build and the tests.

import fs from "node:fs";
import path from "node:path";
import { type Compiled, compileBundle } from "../load/compile-bundle.ts";
import type { Lowerer } from "../ril/lower.ts";

export function readSignatureSources(folder: string): Map<string, string> {
  const names = fs
    .readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => name.split(path.sep).join("/"));
  const wanted = names.filter((name) => !name.startsWith("tools/") && /(?:\.rb|\/pack\.json)$/.test(name)).sort();
  return new Map(wanted.map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]));
}

export const compileBundleFrom = (lowerer: Lowerer, folder: string): Compiled =>
  compileBundle(lowerer, readSignatureSources(folder));
