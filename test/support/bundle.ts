// stdlib-sigs, compiled once for all test files and kept until they or their compiler change.

import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { readSignatureSources } from "../../server/src/host/signature-sources.ts";
import { type Compiled, compileBundle } from "../../server/src/load/compile-bundle.ts";
import { lowerer } from "./lowerer.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));

function compiled(): Compiled {
  const sources = readSignatureSources(path.join(root, "stdlib-sigs"));
  const hash = createHash("sha256").update(JSON.stringify([...sources]));
  for (const layer of ["syntax", "ril", "types", "annotations", "environment", "load"]) {
    const folder = path.join(root, "server/src", layer);
    const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
    for (const name of names.sort()) hash.update(fs.readFileSync(path.join(folder, name)));
  }
  const digest = hash.digest("hex");
  const file = path.join(
    os.tmpdir(),
    `rubythroat-test-bundle-${createHash("sha256").update(root).digest("hex").slice(0, 16)}.json`,
  );
  const kept = fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : null;
  if (kept?.digest === digest) return kept;
  const result = compileBundle(lowerer, sources);
  fs.writeFileSync(`${file}.${process.pid}`, JSON.stringify({ ...result, digest }));
  fs.renameSync(`${file}.${process.pid}`, file);
  return result;
}

export const { bundle, problems: bundleProblems } = compiled();
