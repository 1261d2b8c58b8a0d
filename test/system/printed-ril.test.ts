// Ruby's whole standard library, printed through RIL, still compiles and still works.

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { printRuby } from "../../server/src/ril/print.ts";
import { decodeSource, encodeSource } from "../../server/src/syntax/encoding.ts";
import { lowerer } from "../support/lowerer.ts";

const ruby = (...args) => execFileSync("ruby", ["-W0", "--disable-gems", ...args], { encoding: "utf8" });
const library = ruby("-rrbconfig", "-e", "print RbConfig::CONFIG['rubylibdir']");
const paths = readdirSync(library, { recursive: true }).filter((path) => path.endsWith(".rb"));
const printed = mkdtempSync(join(tmpdir(), "printed-ril-"));
const problems = [];

beforeAll(() => {
  for (const path of paths) {
    const { text, encoding } = decodeSource(readFileSync(join(library, path)));
    const file = lowerer.lower(text, "ruby");
    problems.push(...file.problems.map(({ message }) => `${path}: ${message}`));
    mkdirSync(dirname(join(printed, path)), { recursive: true });
    writeFileSync(join(printed, path), encodeSource(printRuby(file), encoding));
  }
});
afterAll(() => rmSync(printed, { recursive: true }));

test("every file is lowered whole, and compiles", () => {
  const compileAll = `p Dir["#{ARGV[0]}/**/*.rb"].count { |path| RubyVM::InstructionSequence.compile_file(path) }`;
  expect(problems).toEqual([]);
  expect(paths.length).toBeGreaterThan(500);
  expect(Number(ruby("-e", compileAll, printed))).toBe(paths.length);
});

test("a script behaves the same on the printed libraries", () => {
  const script = fileURLToPath(new URL("printed-ril-script.rb", import.meta.url));
  expect(ruby("-I", printed, script, printed)).toBe(ruby(script, library));
});

// The WebAssembly Ruby has too little stack to compile this.
test("a case with hundreds of arms takes the right one", () => {
  const arms = Array.from({ length: 400 }, (_, index) => `when ${index} then ${index * 2}`).join("\n");
  const text = `def pick(n)\ncase n\n${arms}\nelse :none\nend\nend\np [0, 149, 150, 399, 400].map { pick(_1) }`;
  expect(ruby("-e", printRuby(lowerer.lower(text, "ruby")))).toBe("[0, 298, 300, 798, :none]\n");
});
