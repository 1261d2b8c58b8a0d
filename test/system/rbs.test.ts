// The real RBS parser is the judge of what we print.

import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { printRbsSignature } from "../../server/src/types/print-rbs.ts";
import { generators, PARSED, RESOLVED } from "../support/type-generator.ts";

const JUDGE = `
  JSON.parse($stdin.read).each do |text|
    next if text.include?("[self:") && Gem::Version.new(RBS::VERSION) < Gem::Version.new("2.7")
    RBS::Parser.parse_signature("class A\\n  def m: #{text}\\nend\\n")
  rescue RBS::ParsingError => error
    puts "#{text}: #{error.message}"
  end`;

test("RBS accepts every printed signature", () => {
  const signatures = [PARSED, RESOLVED].flatMap((words) =>
    fc.sample(generators(words).signature, { seed: 6, numRuns: 1000 }),
  );
  const input = JSON.stringify(signatures.map((signature) => printRbsSignature(signature)));
  expect(execFileSync("ruby", ["-Ku", "-rjson", "-rrbs", "-e", JUDGE], { input, encoding: "utf8" })).toBe("");
});
