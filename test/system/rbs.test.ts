// Real signature files are the judge of what we read, and the real RBS parser of what we print.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readRbsFile } from "../../server/src/annotations/rbs/file.ts";
import { printRbsSignature } from "../../server/src/types/print-rbs.ts";
import { generators, PARSED, RESOLVED } from "../support/type-generator.ts";

const JUDGE = `
  JSON.parse($stdin.read).each do |text|
    next if text.include?("[self:") && Gem::Version.new(RBS::VERSION) < Gem::Version.new("2.7")
    RBS::Parser.parse_signature("class A\\n  def m: #{text}\\nend\\n")
  rescue RBS::ParsingError => error
    puts "#{text}: #{error.message}"
  end`;

test("every signature file that comes with Ruby is read without a fault", () => {
  const home = execFileSync("ruby", ["-e", 'print Gem::Specification.find_by_name("rbs").gem_dir'], {
    encoding: "utf8",
  });
  const files = fs.readdirSync(home, { recursive: true }).filter((file) => /^(core|stdlib|sig)\/.*\.rbs$/.test(file));
  expect(files.length).toBeGreaterThan(100);
  expect(
    files.filter((file) => readRbsFile(fs.readFileSync(path.join(home, file), "utf8")).problems.length > 0),
  ).toEqual([]);
});

test("RBS accepts every printed signature", () => {
  const signatures = [PARSED, RESOLVED].flatMap((words) =>
    fc.sample(generators(words).signature, { seed: 6, numRuns: 1000 }),
  );
  const input = JSON.stringify(signatures.map((signature) => printRbsSignature(signature)));
  expect(execFileSync("ruby", ["-Ku", "-rjson", "-rrbs", "-e", JUDGE], { input, encoding: "utf8" })).toBe("");
});
