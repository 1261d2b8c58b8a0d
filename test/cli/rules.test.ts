// docs/rules.md is generated here from the rule files. `npm run docs` rewrites it.

import { expect, test } from "vitest";
import { RULE_NAMES } from "../../server/src/features/diagnostics/diagnostic.ts";
import { RULE_DOCS } from "../../server/src/features/diagnostics/rules.ts";
import { nearestNames } from "../../server/src/features/diagnostics/suggestions.ts";
import { project } from "../support/checking.ts";

const INTRODUCTION = `<!-- Generated from server/src/features/diagnostics/rules by \`npm run docs\`. -->

# Rules

| Severity | Meaning |
|---|---|
| error | The code contradicts a written type, or cannot succeed on a class that is fully known. \`check\` exits with 1. |
| warning | The code is very likely wrong, on evidence short of proof. |
| hint | Something was not checked, and why. |

[Configuration](configuration.md) shows how to change a rule's severity and how to ignore one report.
\`rubythroat explain RULE\` prints a section of this page.
`;

test("the manual's page on rules is up to date", async () => {
  const sections = RULE_NAMES.map((name) => {
    const { summary, details, example } = RULE_DOCS[name];
    return `## ${name}\n\n${summary} ${details}\n${example ? `\n\`\`\`ruby\n${example}\n\`\`\`\n` : ""}`;
  });
  await expect([INTRODUCTION, ...sections].join("\n")).toMatchFileSnapshot("../../docs/rules.md");
});

test.each(RULE_NAMES.filter((name) => RULE_DOCS[name].example))(
  "the example of %s gets just its marked reports",
  (name) => {
    const example = RULE_DOCS[name].example ?? "";
    const marked = example.split("\n").flatMap((line, index) => {
      const severity = /# (error|warning)$/.exec(line)?.[1];
      return severity ? [`${index + 1} ${severity} ${name}`] : [];
    });
    const { diagnostics } = project({ "a.rb": example }).json("--no-cache");
    expect([...new Set(diagnostics.map(({ line, severity, rule }) => `${line} ${severity} ${rule}`))]).toEqual(marked);
  },
);

test.each([
  ["upcsae", ["upcase", "upcase!", "unpack"], ["upcase"]],
  ["mpa", ["map", "max", "tap"], ["map"]],
  ["empty", ["empty?", "entry"], ["empty?"]],
  ["Json", ["JSON", "Jon"], ["JSON"]],
  ["x", ["y", "p"], []],
  ["text", ["test", "next"], []],
  ["upcase", ["phase"], []],
  ["siz", ["size", "sin"], ["size"]],
  ["frobnicate", ["format", "freeze"], []],
])("for %s among %j, the suggestions are %j", (wrong, known, expected) => {
  expect(nearestNames(wrong, known)).toEqual(expected);
});
