// stdlib-sigs, compiled as the build does it.

import { fileURLToPath } from "node:url";
import { compileBundleFrom } from "../../server/src/host/signature-sources.ts";
import { Bundle } from "../../server/src/load/bundle.ts";
import { lowerer } from "./lowerer.ts";

const compiled = compileBundleFrom(lowerer, fileURLToPath(new URL("../../stdlib-sigs", import.meta.url)));

export const bundle = new Bundle(compiled.bytes);
export const bundleProblems = compiled.problems;
