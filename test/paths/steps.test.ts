// The steps of a report, from the origin of its type to the failure.

import { expect, test, vi } from "vitest";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics.ts";
import { lineAt, workspaceOf } from "../support/workspace.ts";
import { SHOP } from "./shop.ts";

/** Those of the only report in the file, each as `kind depth path:line message`. */
function stepsIn(files, path = "a.rb", options = {}) {
  const workspace = workspaceOf(typeof files === "string" ? { "a.rb": files } : files, options);
  const reports = diagnosticsOf(workspace, path, { rules: {} }).filter(({ severity }) => severity !== "hint");
  expect(reports).toHaveLength(1);
  return reports[0].related.map(
    ({ kind, depth, path, start, message }) =>
      `${kind} ${depth} ${path}:${lineAt(workspace.textOf(path), start)} ${message}`,
  );
}

test("a literal is followed through a callee in another file, and the declaration comes last", () => {
  expect(stepsIn(SHOP, "lib/checkout.rb")).toMatchInlineSnapshot(`
    [
      "origin 1 lib/catalog.rb:10 \`price_of\` returns \`String\`",
      "step 0 lib/checkout.rb:7 \`Catalog#price_of\` gives \`Integer or String\`",
      "step 0 lib/checkout.rb:7 \`price\` is assigned \`Integer or String\`",
      "note 0 lib/till.rb:2 \`charge\` is declared \`(Integer) -> Integer\`",
    ]
  `);
});

test("an annotation is the origin of a parameter's type", () => {
  expect(
    stepsIn(
      `class A\n  type "(String or nil) -> String"\n  def f(name)\n    copy = name\n    copy.upcase\n  end\nend\n`,
    ),
  ).toMatchInlineSnapshot(`
    [
      "origin 1 a.rb:2 the signature declares \`name\` as \`String or nil\`",
      "step 0 a.rb:3 the parameter \`name\` is \`String or nil\`",
      "step 0 a.rb:4 \`copy\` is assigned \`String or nil\`",
    ]
  `);
});

test("a reader is followed to the write of its variable", () => {
  const source = `class A\n  attr_reader :size\n  def initialize\n    @size = LARGE\n  end\n  LARGE = "large"\nend\nA.new.size.bit_length\n`;
  expect(stepsIn(source)).toMatchInlineSnapshot(`
    [
      "origin 3 a.rb:6 \`LARGE\` is assigned \`String\`",
      "step 2 a.rb:4 \`LARGE\` is \`String\`",
      "step 2 a.rb:4 \`@size\` is assigned \`String\`",
      "step 1 a.rb:2 \`size\` comes from \`attr_reader :size\`",
      "step 0 a.rb:8 \`A#size\` gives \`String\`",
    ]
  `);
});

test("a column is an origin", () => {
  const files = {
    Gemfile: 'gem "rails"\n',
    "db/schema.rb": `ActiveRecord::Schema.define(version: 1) do\n  create_table "jobs" do |t|\n    t.text "handler"\n  end\nend\n`,
    "app/models/job.rb": "class Job < ActiveRecord::Base\n  def kind = handler.bit_length\nend\n",
  };
  expect(stepsIn(files, "app/models/job.rb")).toMatchInlineSnapshot(`
    [
      "origin 1 db/schema.rb:3 \`handler\` is a text column of \`jobs\`",
      "step 0 app/models/job.rb:2 \`Job#handler\` gives \`String or nil\`",
    ]
  `);
});

test("a block's parameter is followed to the yield, or to the collection", () => {
  expect(stepsIn(`def each_name\n  yield "Ann"\nend\neach_name { |name| name.bit_length }\n`)).toMatchInlineSnapshot(`
    [
      "origin 1 a.rb:2 \`each_name\` yields \`String\`",
      "step 0 a.rb:4 \`Object#each_name\` passes \`String\` to the block",
    ]
  `);
  expect(stepsIn(`names = ["Ann"]\nnames.each { |name| name.bit_length }\n`)).toMatchInlineSnapshot(`
    [
      "origin 0 a.rb:1 this literal is \`["Ann"]\`",
      "step 0 a.rb:1 \`names\` is assigned \`["Ann"]\`",
      "step 0 a.rb:2 \`Array#each\` passes \`String\` to the block",
    ]
  `);
});

test("a branch that skips an assignment is the origin of a nil, and gives the condition", () => {
  const source = `def f(a, b, noisy)\n  puts 1 if noisy\n  name = "x" if a || b\n  name.upcase\nend\n`;
  expect(stepsIn(source, "a.rb", { strict: true })).toMatchInlineSnapshot(`
    [
      "origin 0 a.rb:3 \`name\` is nil unless this assignment runs",
      "condition 0 a.rb:3 it fails when \`a\` is falsy and \`b\` is falsy",
      "condition 0 a.rb:3 here \`b\` is falsy",
    ]
  `);
});

test("the steps are those of the path that fails", () => {
  const source = `class A\n  type "(Integer) -> nil"\n  def f(n)\n    x = "low"\n    x = 1 if n > 0\n    x = "high" if n > 9\n    x.bit_length if n > 0\n    nil\n  end\nend\n`;
  expect(stepsIn(source)).toMatchInlineSnapshot(`
    [
      "origin 0 a.rb:6 this literal is \`String\`",
      "step 0 a.rb:6 \`x\` is assigned \`String\`",
      "condition 0 a.rb:6 it fails when \`n > 9\` is true",
    ]
  `);
});

test("recursion ends", () => {
  expect(stepsIn(`def a(n)\n  return "x" if n\n  a(n)\nend\na(1).bit_length\n`)).toMatchInlineSnapshot(`
    [
      "origin 1 a.rb:2 \`a\` returns \`String\`",
      "step 0 a.rb:5 \`Object#a\` gives \`String\`",
    ]
  `);
});

test("no callee is looked into for a report that is not shown", () => {
  const workspace = workspaceOf(SHOP);
  const inspections = vi.spyOn(workspace, "checkUnit");
  diagnosticsOf(workspace, "lib/checkout.rb", { rules: { "argument-type": "off" } });
  expect(inspections).not.toHaveBeenCalled();
  diagnosticsOf(workspace, "lib/checkout.rb", { rules: {} });
  expect(inspections).toHaveBeenCalledOnce();
});

test("the steps follow an edit of the callee", () => {
  const workspace = workspaceOf(SHOP);
  const origin = () => diagnosticsOf(workspace, "lib/checkout.rb", { rules: {} })[0].related[0];
  origin();
  const text = SHOP["lib/catalog.rb"].replace(/"<img.*"/, "50").replace("100", '"free"');
  workspace.setText("lib/catalog.rb", text);
  expect(text.slice(origin().start, origin().end)).toBe('"free"');
});
