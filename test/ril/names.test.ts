import { expect, test, vi } from "vitest";
import { byName } from "../../server/src/ril/names.ts";

test("what a name gives is remembered, until too many are", () => {
  const create = vi.fn((name) => name.toUpperCase());
  const upper = byName(create, 2);
  expect(["a", "b", "a", "c", "c", "a"].map((name) => upper(name))).toEqual(["A", "B", "A", "C", "C", "A"]);
  expect(create.mock.calls.flat()).toEqual(["a", "b", "c", "a"]);
});
