// Runs one program on a WebAssembly build of Ruby.

import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import v8 from "node:v8";
import { WASI } from "node:wasi";
import { RubyVM } from "@ruby/wasm-wasi";

/** Gives the `to_s` of the program's value. The program sees only `folders`, keyed by the path that it knows them by. */
export async function runOnWasmRuby(
  version: string,
  program: string,
  folders: Record<string, string>,
): Promise<string> {
  // Node 20 crashes when it collects garbage inside an optimised call to WASI.
  v8.setFlagsFromString("--no-turbo-fast-api-calls");
  const file = createRequire(path.resolve("package.json")).resolve(`@ruby/${version}-wasm-wasi/dist/ruby+stdlib.wasm`);
  const module = await WebAssembly.compile(fs.readFileSync(file));
  const wasip1 = new WASI({ version: "preview1", returnOnExit: true, env: { HOME: "/" }, preopens: folders });
  const { vm } = await RubyVM.instantiateModule({ module, wasip1 });
  return vm.eval(program).toString();
}
