// What the fixtures cannot show of Mix: its cost and its limits.

import { expect, test, vi } from "vitest";
import { execute } from "../../server/src/check/mix/executor.ts";
import { sureGroups } from "../../server/src/check/mix/last-match.ts";
import { reportsOf, workspaceOf } from "../support/workspace.ts";

vi.mock(import("../../server/src/check/mix/executor.ts"), { spy: true });

const reportsOn = (...lines) =>
  reportsOf(workspaceOf({ "a.rb": ["def f(a, n)", ...lines, "end"].join("\n") }, { strict: true }));
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index));
const SAFE = ["name = 'x' if a", "name.upcase if a"];

test("a clean body, or one with only a typo, is not run again", () => {
  vi.mocked(execute).mockClear();
  expect(reportsOn("name = a ? 1 : 'x'", "name.to_s", "name.upcsae")).toHaveLength(1);
  expect(execute).not.toHaveBeenCalled();
  expect(reportsOn(...SAFE)).toEqual([]);
  expect(execute).toHaveBeenCalledOnce();
});

test("tests that have no bearing do not multiply the paths", () => {
  expect(reportsOn(SAFE[0], ...times(100, (index) => `puts 1 if n.call(${index})`), SAFE[1])).toEqual([]);
});

test("paths that are too many to keep apart are joined, and a real failure stays", () => {
  const flags = times(14, (index) => `f${index} = n.call(${index}) ? 1 : nil`);
  const all = times(14, (index) => `f${index}`).join(" && ");
  expect(reportsOn(...flags, "name = 'x'", `name = nil if ${all}`, "name.upcase")).toEqual([
    "a.rb:18 error possible-nil",
  ]);
});

test("a report stays when the budget runs out", () => {
  expect(reportsOn(SAFE[0], ...times(11_000, () => "puts 1"), SAFE[1])).toEqual(["a.rb:11003 error possible-nil"]);
  expect(execute).toHaveLastReturnedWith(false);
});

test.each([
  ["(a)(b)?(c)+(d)*(e){0,2}", [1, 3]],
  ["(a|(b))(c)", [1, 3]],
  ["(a)|(b)", []],
  ["(?:(a)b)?(?=(c))(?!(d))", [2]],
  ["[(|]\\((a)", [1]],
  ["(?<name>a)(b)", []],
])("the groups of /%s/ that take part in every match", (source, groups) => {
  expect(sureGroups(source, false)).toEqual(groups);
});
