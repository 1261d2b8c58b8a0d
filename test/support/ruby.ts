// Real Ruby for tests: the WebAssembly build, with its standard library.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { DefaultRubyVM } from "@ruby/wasm-wasi/dist/node";

export type RubyVersion = "3.4" | "4.0";

export interface Ruby {
  /** Evaluates at the top level, and gives the `to_s` of the result. Throws what Ruby raises. */
  evaluate(source: string): string;
  /** Runs a program and gives what it printed, then the class of the exception that ended it, if any. */
  run(program: string): string;
}

const HARNESS = `
require "stringio"
def __run(hex)
  $stdout = output = StringIO.new
  begin
    RubyVM::InstructionSequence.compile([hex].pack("H*").force_encoding("UTF-8"), "program.rb").eval
  rescue SyntaxError => error
    output.puts "raised SyntaxError: #{error.message}"
  rescue Exception => error
    output.puts "raised #{error.class}"
  end
  output.string.dup.force_encoding("UTF-8").scrub
ensure
  $stdout = STDOUT
end
$VERBOSE = nil`;

// Node 20 can crash when a fast call into WASI meets a garbage collection.
setFlagsFromString("--no-turbo-fast-api-calls");

const modules = new Map<RubyVersion, Promise<WebAssembly.Module>>();

/** Starts a fresh Ruby. Programs that run on one Ruby share its constants and globals. */
export async function startRuby(version: RubyVersion = "4.0"): Promise<Ruby> {
  const path = createRequire(import.meta.url).resolve(`@ruby/${version}-wasm-wasi/dist/ruby+stdlib.wasm`);
  if (!modules.has(version)) modules.set(version, WebAssembly.compile(readFileSync(path)));
  const { vm } = await DefaultRubyVM(await modules.get(version));
  vm.eval(HARNESS);
  return {
    evaluate: (source) => vm.eval(source).toString(),
    run: (program) => vm.eval(`__run("${Buffer.from(program).toString("hex")}")`).toString(),
  };
}
