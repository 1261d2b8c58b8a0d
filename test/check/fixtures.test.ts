// Runs every Ruby file, and every project folder, under test/fixtures/AREA/. Comments say what must hold:
//   `# error`, `# warning`, optionally `: rule`   this line gets such a report, and no other line gets any
//   `# type: T`                                   what this line assigns to a local has that type
//   `# strict` on the first line                  the file is checked with `strict`

import { readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { describe, expect, test } from "vitest";
import { spanOf } from "../../server/src/ril/instructions.ts";
import { walk } from "../../server/src/ril/walk.ts";
import { printType } from "../../server/src/types/print.ts";
import { lineAt, reportsOf, workspaceOf } from "../support/workspace.ts";

const ROOT = join(import.meta.dirname, "../fixtures");

function filesOf(entry) {
  const path = join(entry.parentPath, entry.name);
  if (!entry.isDirectory()) return { [entry.name]: readFileSync(path, "utf8") };
  const files = readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((each) => each.isFile())
    .map((each) => join(each.parentPath, each.name));
  return Object.fromEntries(
    files.map((file) => [relative(path, file).replaceAll(sep, "/"), readFileSync(file, "utf8")]),
  );
}

function marks(files, pattern) {
  return Object.entries(files).flatMap(([path, text]) =>
    [...text.matchAll(pattern)].map((match) => ({ path, line: lineAt(text, match.index), match })),
  );
}

function typeAssignedOn(workspace, path, line) {
  let type = "nothing is assigned here";
  for (const { body, facts } of workspace.factsOf(path)) {
    walk(body, ({ kind, site }) => {
      const fact = kind === "assign" && facts.get(site);
      const isHere = fact?.target && lineAt(workspace.textOf(path), spanOf(body, site).start) === line;
      if (isHere) type = printType(fact.value.type);
    });
  }
  return type;
}

for (const area of readdirSync(ROOT)) {
  describe(area, () => {
    for (const entry of readdirSync(join(ROOT, area), { withFileTypes: true })) {
      test(entry.name, () => {
        const files = filesOf(entry);
        const workspace = workspaceOf(files, {
          strict: Object.values(files).some((text) => text.startsWith("# strict\n")),
        });
        const expected = marks(files, /(?:# |<%# )(error|warning)(?:: ([a-z-]+))?(?= *(?:%>|$))/gm);
        const withoutRule = new Set(
          expected.filter(({ match }) => !match[2]).map(({ path, line }) => `${path}:${line}`),
        );
        const actual = reportsOf(workspace).map((report) =>
          withoutRule.has(report.split(" ")[0]) ? report.replace(/ \S+$/, "") : report,
        );
        const wanted = expected.map(({ path, line, match }) => `${path}:${line} ${match[1]} ${match[2] ?? ""}`.trim());
        expect(actual.sort()).toEqual(wanted.sort());
        expect(workspace.paths().filter((path) => workspace.statisticsOf(path).failures > 0)).toEqual([]);
        const typed = marks(files, / # type: (.+)$/gm);
        expect(typed.map(({ path, line }) => `${path}:${line} ${typeAssignedOn(workspace, path, line)}`)).toEqual(
          typed.map(({ path, line, match }) => `${path}:${line} ${match[1]}`),
        );
      });
    }
  });
}
