// The examples in the manual's pages on the command line, run as they stand.

import fs from "node:fs";
import { expect, test } from "vitest";
import { project } from "../support/checking.ts";

const page = (name: string): string => fs.readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

const examples = (name: string, language: string): string[] =>
  [...page(name).matchAll(/^```(\w*)\n(.*?)^```/gms)].flatMap(([, tag, code]) => (tag === language ? code : []));

test("the text and JSON formats are as shown", () => {
  const { run, json } = project({ "greet.rb": examples("cli", "ruby")[0] });
  expect(run("check", "greet.rb").stdout).toContain(examples("cli", "")[0].replace(/^\$.*\n/, ""));
  const fieldsOf = (document) =>
    [document, document.summary, document.diagnostics[0], document.diagnostics[0].related[0]].map(Object.keys);
  expect(fieldsOf(json())).toEqual(fieldsOf(JSON.parse(examples("cli", "json")[0])));
});

test("every command, and every option of check, is listed", () => {
  const { run } = project({});
  const commands = run("--help").stdout.match(/(?<=^ {2})(?!help)[a-z]+/gm);
  const options = run("check", "--help").stdout.match(/(?<=^ {2})--[a-z-]+/gm);
  expect([...commands, ...options].filter((name) => !page("cli").includes(`\`${name}`))).toEqual([]);
});

test("the configuration and the ignore comments work", () => {
  const { reports } = project({
    "rubythroat.json": examples("configuration", "json")[0],
    "a.rb": `legacy = 1\nclient = Class.new { def fetch(key) = key }.new\n${examples("configuration", "ruby")[0]}`,
    "b.rb": '"a".split.first.size\n',
    "b_spec.rb": "1.nope\n",
  });
  expect(reports()).toEqual(["b.rb:1:17 warning[possible-nil]"]);
});

test("the baseline is written as shown", () => {
  const { root, run } = project({ "app/models/book.rb": 'title = "Emma"\ntitle.upcsae\n' });
  run("baseline");
  expect(fs.readFileSync(`${root}/rubythroat-baseline.json`, "utf8")).toBe(examples("ci", "json")[0]);
});
