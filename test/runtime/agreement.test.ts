// The checker's side of the table that the gem's tests read too.

import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repositoryRoot } from "../support/built.ts";
import { reportsOf, workspaceOf } from "../support/workspace.ts";

const rows = fs
  .readFileSync(path.join(repositoryRoot, "runtime/test/agreement.tsv"), "utf8")
  .split("\n")
  .filter((row) => row && !row.startsWith("#"))
  .map((row) => row.split("\t"));

// The annotated caller makes the checker hold every arm of a union to the parameter, as the gem holds every value.
test.each(rows)("%s takes %s: %s", (type, value, verdict) => {
  const source = `class A\n  type %q|(${type}) -> %any|\n  def take(a) = 1\n  type '() -> %any'\n  def give = take((${value}))\nend\n`;
  expect(reportsOf(workspaceOf({ "a.rb": source }))).toEqual(verdict === "yes" ? [] : ["a.rb:5 error argument-type"]);
});
