// Calls the real methods, on Ruby 4.0, as their signatures describe.

import { expect, test } from "vitest";
import { runOnWasmRuby } from "../../stdlib-sigs/tools/wasm-ruby.ts";
import { scratchFolder } from "../support/scratch.ts";
import { bundledDefinitions } from "./definitions.ts";
import { probeProgram, type Verdict } from "./program.ts";

/** WASI has no processes, threads, sockets, terminals or BigDecimal. */
const UNAVAILABLE = [
  /^\^?(Process|Signal|Open3|Timeout|Thread|Net::HTTP|BigDecimal)#/,
  /#(exit!|exec|fork|spawn|system|`|sleep|trap|popen|winsize|BigDecimal|to_d)$/,
  /^\^IO#select$/,
  // It crashes Ruby when the buffer is not a String.
  /^StringIO#pread$/,
];

const EXPECTED = {
  "is simpler than Ruby, as docs/signatures.md lists": [
    "Comparable#clamp result",
    "Float#ceil result",
    "Float#clamp result",
    "Float#floor result",
    "Float#round result",
    "Float#truncate result",
    "Integer#** result",
    "Integer#pow result",
    "Kernel#rand result",
    "^Kernel#rand result",
    "Random::Formatter#rand result",
    "Random::Formatter#random_number result",
  ],
  "has a parameter that only older Rubies take": [
    "ERB#initialize shape",
    "Regexp#initialize shape",
    "^Regexp#compile shape",
    "StringScanner#initialize shape",
  ],
  "takes a last hash for its keywords": ["^Enumerator#produce shape"],
  "does not look at its argument while there is no match": ["^Regexp#last_match narrow"],
  "passes on the complaint of another method": [
    "Enumerable#inject shape",
    "Enumerable#reduce shape",
    "Method#curry shape",
  ],
};

test("real calls agree with the signatures", { timeout: 600_000 }, async () => {
  const isProbed = (method: string) => !UNAVAILABLE.some((pattern) => pattern.test(method));
  const program = probeProgram(bundledDefinitions(), isProbed, "/box");
  const { faults, confirmed }: Verdict = JSON.parse(await runOnWasmRuby("4.0", program, { "/box": scratchFolder() }));

  const expected = Object.values(EXPECTED).flat();
  const found = faults.map((fault) => `${fault.method} ${fault.kind}`);
  expect(faults.filter((fault) => !expected.includes(`${fault.method} ${fault.kind}`))).toEqual([]);
  expect(expected.filter((fault) => !found.includes(fault))).toEqual([]);
  expect(confirmed).toBeGreaterThan(2_500);
});
