// Runs the projects under test/fixtures/features. A comment asks about a word in the last line of code above it:
//   # hover `total`: Cart#total -> Integer ⏎ The sum.
// `total`2 is the second such word. Places are given as their source lines, joined by ` ¦ `; `none` is no answer.

import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { describe, expect, test } from "vitest";
import {
  declarationsAt,
  definitionsAt,
  implementationsAt,
  typeDefinitionsAt,
} from "../../server/src/features/definition.ts";
import {
  calleesOf,
  callersOf,
  callItemsAt,
  subtypesOf,
  supertypesOf,
  typeItemsAt,
} from "../../server/src/features/hierarchy.ts";
import { hoverAt } from "../../server/src/features/hover.ts";
import { highlightsAt, referencesAt } from "../../server/src/features/references.ts";
import { finish } from "../../server/src/features/task.ts";
import { findWord } from "../../server/src/features/text.ts";
import { analysisOf, linkTo, sourceLine } from "./support.ts";

const ROOT = join(import.meta.dirname, "../fixtures/features");
const QUESTION = /^\s*(<%)?# ([a-z ]+) `(.+?)`(\d?): (.*)$/;

function answerer(analysis) {
  const { workspace } = analysis;
  const lines = (locations) => locations.map((each) => sourceLine(analysis, each));
  const calls = (ask) => (path, offset) =>
    callItemsAt(workspace, path, offset).flatMap(({ key }) =>
      finish(ask(workspace, key)).map(({ item }) => item.detail),
    );
  const types = (ask) => (path, offset) =>
    typeItemsAt(workspace, path, offset).flatMap(({ key }) => ask(workspace, key).map(({ name }) => name));
  return {
    hover: (path, offset) => [finish(hoverAt(analysis, path, offset, linkTo))?.plainText.replace(/\n+/g, " ⏎ ")],
    definition: (path, offset) => lines(finish(definitionsAt(workspace, path, offset))),
    declaration: (path, offset) => lines(finish(declarationsAt(workspace, path, offset))),
    "type definition": (path, offset) => lines(typeDefinitionsAt(workspace, path, offset)),
    implementations: (path, offset) => lines(implementationsAt(workspace, path, offset)),
    references: (path, offset) => lines(finish(referencesAt(workspace, path, offset))),
    highlights: (path, offset) => finish(highlightsAt(workspace, path, offset)).map(({ role }) => role),
    callers: calls(callersOf),
    callees: calls(calleesOf),
    supertypes: types(supertypesOf),
    subtypes: types(subtypesOf),
  };
}

for (const project of readdirSync(ROOT)) {
  describe(project, () => {
    const questions = [];
    const files = {};
    for (const entry of readdirSync(join(ROOT, project), { recursive: true, withFileTypes: true })) {
      if (!entry.isFile()) continue;
      const file = join(entry.parentPath, entry.name);
      const path = relative(join(ROOT, project), file).replaceAll(sep, "/");
      // The questions are taken out, or they would be doc comments.
      let [text, start] = ["", 0];
      for (const line of readFileSync(file, "utf8").split("\n")) {
        const [, inTag, feature, word, count, rest] = QUESTION.exec(line) ?? [];
        if (feature) {
          const offset = [...findWord(text, word, { start, end: text.length })][(count || 1) - 1].start;
          const expected = inTag ? rest.slice(0, -" %>".length) : rest;
          questions.push({ feature, word, path, offset, expected, line: text.slice(start).trim() });
        } else [text, start] = [`${text}${line}\n`, text.length];
      }
      files[path] = text;
    }
    const answers = answerer(analysisOf(files));
    test.each(questions)("$feature of $word in $line", ({ feature, path, offset, expected }) => {
      expect(answers[feature](path, offset).join(" ¦ ") || "none").toBe(expected);
    });
  });
}
