// Reads the compiled stdlib-sigs.

import fs from "node:fs";
import { Bundle } from "../load/bundle.ts";

/** Beside the built command, or from source, in the last build. */
export function loadBundle(): Bundle {
  const file = ["bundle.bin", "../../dist/bundle.bin"]
    .map((name) => new URL(name, import.meta.url))
    .find((each) => fs.existsSync(each));
  if (!file) throw new Error("bundle.bin is missing: run `npm run build`");
  return new Bundle(fs.readFileSync(file));
}
