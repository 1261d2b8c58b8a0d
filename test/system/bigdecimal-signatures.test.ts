// BigDecimal is a native extension that the WebAssembly Ruby lacks, so the installed Ruby checks its signatures.

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { bundledDefinitions } from "../signatures/definitions.ts";
import { probeProgram, type Verdict } from "../signatures/program.ts";
import { scratchFolder } from "../support/scratch.ts";

const EXPECTED = [
  // Simpler than Ruby, as docs/signatures.md lists.
  "BigDecimal#round result",
  // Later versions of the library make its precision optional.
  "Rational#to_d shape",
];

test("real calls agree with BigDecimal's signatures", async () => {
  const isProbed = (method: string) => /^BigDecimal#|#(BigDecimal|to_d)$/.test(method);
  const program = probeProgram(bundledDefinitions(), isProbed, scratchFolder());
  const input = `${program}.then { STDOUT.write(_1) }`;
  const { faults, confirmed }: Verdict = JSON.parse(execFileSync("ruby", { input, encoding: "utf8" }));

  expect(faults.filter(({ method, kind }) => !EXPECTED.includes(`${method} ${kind}`))).toEqual([]);
  expect(confirmed).toBeGreaterThan(50);
});
