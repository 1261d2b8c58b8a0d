// Reads the compiled stdlib-sigs.

import fs from "node:fs";
import type { Bundle } from "../load/bundle.ts";

/** Beside the built command, or from source, in the last build. */
export function loadBundle(): Bundle {
  const file = ["bundle.json", "../../dist/bundle.json"]
    .map((name) => new URL(name, import.meta.url))
    .find((each) => fs.existsSync(each));
  if (!file) throw new Error("bundle.json is missing: run `npm run build`");
  return JSON.parse(fs.readFileSync(file, "utf8")) as Bundle;
}
