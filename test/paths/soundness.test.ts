// Real Ruby is the judge: no report that Mix drops may be on a line that fails for any input. SEEDS=n runs more.

import { beforeAll, expect, test } from "vitest";
import { type Ruby, startRuby } from "../support/ruby.ts";
import { workspaceOf } from "../support/workspace.ts";
import { branchingClass, inputsFor } from "./branching-methods.ts";
import { droppedIn } from "./support.ts";

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 4) }, (_, index) => index + 1);
const METHODS = 60;

let ruby: Ruby;
beforeAll(async () => {
  ruby = await startRuby();
  ruby.evaluate("class Module; def type(*) = nil; end");
});

const textOf = (source: string, method: string) =>
  new RegExp(`def ${method}\\(.*?\n(.*?)\nnil\nend`, "s").exec(source)[1];

/** The lines on which some input makes one of the methods call what its receiver lacks. */
function failingLines(source: string, name: string, methods: readonly string[]): number[] {
  const driver = `
    lines = [${methods.map((method) => `*["${method}"].product(${inputsFor(textOf(source, method))})`)}].filter_map do |method, inputs|
      ${name}.new(inputs.last).send(method, *inputs[...-1].map(&:dup))
      nil
    rescue NoMethodError => error
      error.backtrace_locations.first.lineno
    rescue ArgumentError, TypeError
      nil
    end
    p lines.uniq`;
  return JSON.parse(ruby.run(source + driver));
}

test.each(SEEDS)("no dropped report is a real failure, seed %i", { timeout: 300_000 }, (seed) => {
  const name = `Branching${seed}`;
  const source = branchingClass(name, seed, METHODS);
  const workspace = workspaceOf({ "a.rb": source }, { strict: true });
  const dropped = droppedIn(workspace, "a.rb");
  const failing = failingLines(source, name, [...new Set(dropped.map(({ method }) => method))]);
  const wrong = dropped
    .filter(({ line }) => failing.includes(line))
    .map(({ line, method }) => `${source.split("\n")[line - 1]} in\n${textOf(source, method)}`);
  expect(wrong).toEqual([]);
  expect(workspace.statisticsOf("a.rb").failures).toBe(0);
  // Otherwise the test could not fail.
  expect(dropped.length).toBeGreaterThan(METHODS / 10);
  expect(failing.length).toBeGreaterThan(0);
});
