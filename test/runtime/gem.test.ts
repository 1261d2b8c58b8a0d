// The gem's own tests on the newer Rubies, which run as WebAssembly.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import v8 from "node:v8";
import { WASI } from "node:wasi";
import { RubyVM } from "@ruby/wasm-wasi";
import { beforeAll, describe, expect, test } from "vitest";
import { repositoryRoot } from "../support/built.ts";

// Node 20 crashes when a garbage collection starts inside a fast WASI call.
v8.setFlagsFromString("--no-turbo-fast-api-calls");

describe.each(["3.4", "4.0"])("Ruby %s", (version) => {
  let module: WebAssembly.Module;
  beforeAll(async () => {
    const file = createRequire(import.meta.url).resolve(`@ruby/${version}-wasm-wasi/dist/ruby+stdlib.wasm`);
    module = await WebAssembly.compile(readFileSync(file));
  });

  test.each([
    ["off_test.rb", "off"],
    ["check_test.rb", "check"],
    ["agreement_test.rb", "check"],
  ])("%s", async (file, mode) => {
    const preopens = { "/gem": path.join(repositoryRoot, "runtime") };
    const wasip1 = new WASI({ version: "preview1", returnOnExit: true, preopens, env: { RUBYTHROAT: mode } });
    const { vm } = await RubyVM.instantiateModule({ module, wasip1 });
    const script = `require "stringio"; $stdout = $stderr = StringIO.new; load "/gem/test/${file}"; $stdout.string`;
    const lines = vm.eval(script).toString().trim().split("\n");
    expect(lines.filter((line) => !line.startsWith("ok "))).toEqual([]);
  });
});
