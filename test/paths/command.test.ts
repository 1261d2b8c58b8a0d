// `rubythroat explain FILE:LINE`.

import { expect, test } from "vitest";
import { project } from "../support/checking.ts";
import { SHOP } from "./shop.ts";

const run = (...args: string[]) =>
  project({ ...SHOP, "two.rb": '"\u001b[2J".bit_length; 1.upcase\n\n[1].shuffle.first.abs\n' }).run(...args);

test("it prints both sides across three files", () => {
  const { status, stdout } = run("explain", "lib/checkout.rb:10");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Why it may be `String`:.*lib\/catalog\.rb.* 8 \| +if item == :gift.*Why `Integer` is wanted:.*lib\/till\.rb/s,
  );
  expect(stdout).not.toContain("paying");
});

test("a column picks one report of a line, and control characters stay out of the terminal", () => {
  const messages = (place) =>
    JSON.parse(run("explain", place, "--format", "json").stdout).explanations.map((each) => each.message);
  expect(messages("two.rb:1")).toHaveLength(2);
  expect(messages("two.rb:1:23")).toEqual([expect.stringContaining("upcase")]);
  expect(run("explain", "two.rb:1").stdout).not.toContain("\u001b");
});

test("it takes --strict", () => {
  expect(run("explain", "two.rb:3", "--strict").stdout).toContain("Why it may be `nil`");
});

test.each([
  ["lib/checkout.rb:9", "The nearest is on line 10"],
  ["lib/checkout.rb:99", "has no line 99"],
  ["lib/checkout.rb", "Write FILE:LINE"],
  ["lib:1", "is a folder"],
  ["gone.rb:1", "gone.rb cannot be read"],
])("%s is refused with its cause", (place, cause) => {
  const { status, stderr } = run("explain", place);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});
