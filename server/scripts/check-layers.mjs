// Fails if a file in server/src breaks the layer rules.

import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { layerFaultsOf } from "./layers.mjs";

const sources = fileURLToPath(new URL("../src", import.meta.url));
const files = fs.readdirSync(sources, { recursive: true }).filter((file) => file.endsWith(".ts"));
const faults = files.flatMap((file) =>
  layerFaultsOf(file.replaceAll(path.sep, "/"), fs.readFileSync(path.join(sources, file), "utf8")),
);
for (const fault of faults) console.error(fault);
console.log(`Checked the imports of ${files.length} files: ${faults.length} against the layer rules.`);
process.exitCode = faults.length > 0 ? 1 : 0;
