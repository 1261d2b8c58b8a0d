// Each Ruby example of docs/annotations.md gives the reports that its comments name, and no others.

import fs from "node:fs";
import { expect, test } from "vitest";
import { lineAt, reportsOf, workspaceOf } from "../support/workspace.ts";

const manual = fs.readFileSync(new URL("../../docs/annotations.md", import.meta.url), "utf8");
const examples = [...manual.matchAll(/^```ruby\n(.*?)^```/gms)].map(([, example]) => example);

test.each(examples)("example %#", (example) => {
  const marks = [...example.matchAll(/# (error|warning): ([a-z-]+)$/gm)];
  expect(marks).not.toEqual([]);
  expect(reportsOf(workspaceOf({ "a.rb": example }))).toEqual(
    marks.map(({ 1: severity, 2: rule, index }) => `a.rb:${lineAt(example, index)} ${severity} ${rule}`),
  );
});
