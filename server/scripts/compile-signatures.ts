// The part of the build that runs the project's own loader: stdlib-sigs in, the text of bundle.json out.

import { compileBundleFrom } from "../src/host/bundle.ts";
import { loadParserAssets } from "../src/host/parser-assets.ts";
import { createLowerer } from "../src/ril/lower.ts";

export async function compileSignatures(folder: string): Promise<string> {
  return JSON.stringify(compileBundleFrom(await createLowerer(loadParserAssets()), folder));
}
