import fs from "node:fs";
import { expect, test } from "vitest";
import { project } from "../support/checking.ts";
import { writeFiles } from "../support/scratch.ts";

function accepted() {
  const made = project({ "a.rb": "1.one\n2.two\n", "b.rb": "3.three\n" });
  expect(made.run("baseline").stdout).toBe("Accepted 3 reports in rubythroat-baseline.json.\n");
  const entries = () =>
    JSON.parse(fs.readFileSync(`${made.root}/rubythroat-baseline.json`, "utf8")).reports.map(({ code }) => code);
  return { ...made, entries };
}

test("accepted reports stay quiet when their lines move or are indented", () => {
  const { root, run, reports } = accepted();
  writeFiles(root, { "a.rb": "\nif rand > 0.5\n  2.two\nend\n1.one\n" });
  expect(run("check")).toMatchObject({ status: 0, stdout: expect.stringContaining("3 more in the baseline") });
  expect(reports("--no-baseline")).toHaveLength(3);
});

test("a new report is shown, even a copy of an accepted one", () => {
  const { root, reports } = accepted();
  writeFiles(root, { "a.rb": "1.one\n2.two\n2.two\n" });
  expect(reports()).toEqual(["a.rb:3:3 error[undefined-method]"]);
});

test("it shrinks as faults are fixed and files are deleted, so they cannot come back", () => {
  const { root, run, entries } = accepted();
  writeFiles(root, { "a.rb": "2.two\n" });
  fs.rmSync(`${root}/b.rb`);
  expect(run("check").stderr).toBe("Took 2 fixed reports out of rubythroat-baseline.json.\n");
  expect(entries()).toEqual(["2.two"]);
  writeFiles(root, { "a.rb": "1.one\n" });
  expect(run("check").status).toBe(1);
});

test("it keeps what a run cannot vouch for: other files, and anything while there are new faults", () => {
  const { root, run, entries } = accepted();
  run("check", "a.rb");
  run("baseline", "b.rb");
  writeFiles(root, { "a.rb": "def (" });
  run("check");
  expect(entries()).toHaveLength(3);
});

test.each([
  ['{ "version": 2 }', "has format version 2"],
  ["[]", "is not a baseline"],
  ["<<<<<<< ours", "is not valid JSON"],
])("a baseline of %s is refused", (text, message) => {
  const { run } = project({ "rubythroat-baseline.json": text });
  expect(run("check")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
