import { execFileSync } from "node:child_process";
import fs from "node:fs";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { MAX_FILE_BYTES } from "../../server/src/limits.ts";
import { project } from "../support/checking.ts";

const fault = (word: string) => `"${word}".upcsae\n`;
const GOOD_REPORT = "good.rb:1:6 error[undefined-method]";

test("every way to store a file gives the same report, at the same column", () => {
  const text = `# a\n${fault("é日")}`;
  const files = {
    "astral.rb": `# a\n${fault("😀")}`,
    "bom.rb": `\uFEFF${text}`,
    "crlf.rb": text.replaceAll("\n", "\r\n"),
    "latin1.rb": iconv.encode(`# encoding: iso-8859-1\n${fault("éè")}`, "latin1"),
    "sjis.rb": iconv.encode(`# coding: Shift_JIS\n${fault("表示")}`, "shift_jis"),
    "utf16.rb": Buffer.from(`\uFEFF${text}`, "utf16le"),
  };
  expect(project(files).reports()).toEqual(Object.keys(files).map((name) => `${name}:2:6 error[undefined-method]`));
});

test.each([
  ["binary", Buffer.from([0x89, 0x50, 0, 0, 1, 2, 0xff]), /binary/],
  ["CR-only", "# a\r1.nope\r", /carriage return/],
  ["huge", "#".repeat(MAX_FILE_BYTES + 1), /larger than 4 MB/],
  ["strangely encoded", Buffer.from("# encoding: klingon\n'\xe9'", "latin1"), /klingon/],
  ["20,000-deep", `${"[".repeat(20_000)}${"]".repeat(20_000)}`, /deep|nest/],
  ["20,000-link", `1${".succ".repeat(20_000)}`, /No faults|1 error/],
])("a %s file gets a note, and costs only itself", (_name, content, note) => {
  const { run, json, reports } = project({ "bad.rb": content, "good.rb": fault("ab") });
  expect(run("check").stdout).toMatch(note);
  expect(reports().filter((report) => report.includes("error"))).toEqual([GOOD_REPORT]);
  expect(json().summary.failures).toBe(0);
});

test("ERB that a generator keeps in a .rb file gets no reports", () => {
  const text = "class <%= name %>\nend\n";
  expect(project({ "lib/templates/model.rb": text, "a.rb": text }).reports()).toEqual(["a.rb:1:1 error[syntax]"]);
});

test("links that lead nowhere get a note, and a pipe is not waited for", () => {
  const { root, reports } = project({ "good.rb": fault("ab") });
  fs.symlinkSync(".", `${root}/loop`);
  fs.symlinkSync("missing.rb", `${root}/dangling.rb`);
  execFileSync("mkfifo", [`${root}/pipe.rb`]);
  expect(reports()).toEqual(["dangling.rb:1:1 warning[unchecked]", GOOD_REPORT, "loop:1:1 warning[unchecked]"]);
});

test.each([
  ["cyclic classes", "class A < B; end\nclass B < A; end\nA.new.to_s"],
  ["cyclic modules", "module A; include B; end\nmodule B; include A; end"],
  ["cyclic constants", "A = B\nB = A\nA.to_s"],
  ["endless load-time recursion", "class A\n  def self.go = go\n  go\n  loop { attr_reader :a }\nend"],
])("%s cost nothing else", (_name, text) => {
  const { json, reports } = project({ "bad.rb": text, "good.rb": fault("ab") });
  expect(reports()).toContain(GOOD_REPORT);
  expect(json().summary.failures).toBe(0);
});
