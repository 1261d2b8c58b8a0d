// The part of the build that runs the project's own loader: stdlib-sigs in, bundle.bin out.

import { loadParserAssets } from "../src/host/parser-assets.ts";
import { compileBundleFrom } from "../src/host/signature-sources.ts";
import { createLowerer } from "../src/ril/lower.ts";

export async function compileSignatures(folder: string): Promise<Uint8Array> {
  const { bytes, problems } = compileBundleFrom(await createLowerer(loadParserAssets()), folder);
  for (const problem of problems) console.error(`stdlib-sigs/${problem}`);
  return bytes;
}
