// Broken, hostile and half-typed input.

import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { printGraphs } from "../../server/src/ril/graphviz.ts";
import { printRuby } from "../../server/src/ril/print.ts";
import { bodiesOf } from "../../server/src/ril/walk.ts";
import { lowerer } from "../support/lowerer.ts";
import { referee, refereeLowerer } from "../support/referee.ts";
import { randomMethods } from "../support/ruby-generator.ts";

const keysOf = (file) => bodiesOf(file.root).map((body) => body.key);
const inClass = (code) => `class Shop\n  def open(book)\n    ${code}\n  end\n\n  def close\n    2\n  end\nend\n`;

describe("a syntax error", () => {
  test.each([
    "book.",
    "book&.",
    "if book",
    "foo(1,",
    "x = [1, 2",
    'puts "open',
    "book.each do |x|",
    "1 +",
    "end",
    "Book::",
    "@",
    "LIMIT = 1",
  ])("in `%s` is reported once and costs no other method", (code) => {
    const file = lowerer.lower(inClass(code), "ruby");
    expect(file.problems.map((problem) => problem.rule)).toEqual(["syntax"]);
    expect(file.problems[0].start).toBeLessThan(file.text.indexOf("def close"));
    expect(keysOf(file)).toEqual(["", "Shop", "Shop/#open", "Shop/#close"]);
  });

  test.each([
    "f(a: 1, b)",
    "f(a: 1, *b)",
    "f(&a, b)",
    "f(&a) { 1 }",
    "f(a, b c)",
    "f(a: b c)",
    "[a b]",
    "[\n[1]\n[2]\n]",
    "a + b c",
    "a. && b",
    "/(a/",
    "case a\nelse 1\nend",
    "def f(a:, b); end",
    "def f(*a, b = 1); end",
    "def f(&a, b); end",
    "def f(start, end); end",
    "def :f; end",
    "def a=(b) = b",
  ])("that tree-sitter accepts, %j, is reported", (code) => {
    expect(lowerer.lower(code, "ruby").problems.map((problem) => problem.rule)).toEqual(["syntax"]);
  });

  test("has Prism's message, at the right column after an emoji", () => {
    const text = 'p "😀", )\nclass Later; end\n';
    const file = lowerer.lower(text, "ruby");
    expect(file.problems).toMatchObject([
      { rule: "syntax", message: expect.stringContaining("')'"), start: text.indexOf(")") },
    ]);
    expect(keysOf(file)).toContain("Later");
  });

  test("is reported in each broken method", () => {
    const file = lowerer.lower("class A\n  def a\n    (\n  end\n  def b\n  def c\n    1 +\n  end\nend\n", "ruby");
    expect(file.problems).toHaveLength(3);
    expect(keysOf(file)).toEqual(["", "A", "A/#a", "A/#b", "A/#c"]);
  });

  test.each([
    ["ruby", inClass("book.title.")],
    ["ruby", inClass("puts(book.title.)")],
    ["ruby", "book.title."],
    ["erb", "<p><%= book.title. %></p><%= other %>"],
  ])("after a dot leaves the receiver lowered", (language, text) => {
    expect(printRuby(lowerer.lower(text, language))).toMatch(/= (book|__t0)\.title\(\)\n.*NotImplementedError/);
  });
});

describe("extreme input", () => {
  const DEPTH = 20_000;
  test.each([
    ["arrays", `${"[".repeat(DEPTH)}${"]".repeat(DEPTH)}`],
    ["parentheses", `${"(".repeat(DEPTH)}1${")".repeat(DEPTH)}`],
    ["conditionals", `${"if a\n".repeat(DEPTH)}${"end\n".repeat(DEPTH)}`],
    ["blocks", `${"a { ".repeat(DEPTH)}${"}".repeat(DEPTH)}`],
    ["modules", `${"module A\n".repeat(DEPTH)}${"end\n".repeat(DEPTH)}`],
    ["sums", `1${" + 1".repeat(DEPTH)}`],
    ["alternatives", `a${" || a".repeat(DEPTH)}`],
    ["calls", `a${"&.b".repeat(DEPTH)}`],
    ["interpolations", `${'"#{'.repeat(DEPTH)}${'}"'.repeat(DEPTH)}`],
    ["unclosed brackets", "[".repeat(DEPTH)],
    ["unclosed methods", "def a\n".repeat(DEPTH)],
  ])("20,000 nested %s get a note", (_, text) => {
    const file = lowerer.lower(text, "ruby");
    expect(file.problems.map((problem) => problem.message).join()).toMatch(/nest/);
    expect(structuredClone(JSON.parse(JSON.stringify(file))).text).toBe(text);
    expect(lowerer.lower("def f(x) = p x", "ruby").problems).toEqual([]);
  });

  test("a huge file gets a note", () => {
    expect(lowerer.lower("a\n".repeat(3_000_000), "ruby").problems).toMatchObject([
      { message: expect.stringContaining("longer than") },
    ]);
  });

  test("a list of 200,000 elements is lowered", () => {
    const file = lowerer.lower(`[${"1,".repeat(200_000)}]`, "ruby");
    expect(file.root.code[0].parts).toHaveLength(200_000);
  });

  test("a byte-order mark keeps the offsets", () => {
    const { root, problems } = lowerer.lower("\ufeffclass A; end", "ruby");
    expect([problems, root.children[0].spans[0]]).toEqual([[], 1]);
  });
});

function expectSound(text, language) {
  const file = lowerer.lower(text, language);
  const offsets = [
    ...bodiesOf(file.root).flatMap((body) => body.spans),
    ...file.problems.flatMap(({ start, end }) => [start, end]),
  ];
  expect(
    offsets.filter((offset) => !(offset >= 0 && offset <= text.length)),
    text,
  ).toEqual([]);
  printRuby(file);
  printGraphs(file);
}

describe("seeded fuzzing", () => {
  const folder = new URL("../ril/programs/", import.meta.url);
  const programs = readdirSync(folder).map((name) => readFileSync(new URL(name, folder), "utf8"));

  test("truncated and cut files are lowered", () => {
    for (const [text, at, length] of fc.sample(fc.tuple(fc.constantFrom(...programs), fc.nat(), fc.nat(30)), {
      seed: 2,
      numRuns: 300,
    })) {
      expectSound(text.slice(0, at % text.length), "ruby");
      expectSound(text.slice(0, at % text.length) + text.slice((at % text.length) + length), "ruby");
    }
  });

  test("jumbled templates are lowered", () => {
    const pieces =
      '<%|<%=|<%-|<%#|<%%|%>|-%>|%|\n|\r\n| if a | end | b.c do | else |<p>|😀|"|#|(|<<A|=begin| case a | when 1 |.'.split(
        "|",
      );
    for (const parts of fc.sample(fc.array(fc.constantFrom(...pieces), { maxLength: 25, size: "max" }), {
      seed: 3,
      numRuns: 2000,
    })) {
      expectSound(parts.join(""), "erb");
    }
  });

  test("valid expressions are lowered as Prism reads them", () => {
    const valid = randomMethods(4, 3000, 2).filter((text) => referee.judge(text).error === null);
    expect(valid.length).toBeGreaterThan(2000);
    for (const text of valid) expect(lowerer.lower(text, "ruby"), text).toEqual(refereeLowerer.lower(text, "ruby"));
  });
});
