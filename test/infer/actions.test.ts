// The code actions and lenses of an editor. `^` marks the cursor.

import { expect, test } from "vitest";
import { annotationActionsAt } from "../../server/src/features/annotate/actions.ts";
import { guessedParameterOf, requiredMethodsOf } from "../../server/src/features/annotate/hover-facts.ts";
import { lensesIn, resolveLens } from "../../server/src/features/annotate/lenses.ts";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics.ts";
import { finish } from "../../server/src/features/task.ts";
import { printType } from "../../server/src/types/print.ts";
import { inferenceOf } from "../../server/src/workspace/inference-cache.ts";
import { reportsOf, workspaceOf } from "../support/workspace.ts";

const ADD = "Add type annotation";
const CHANGE = "Change the annotation to match";

function analysisOf(files: Record<string, string>, annotationStyle = null) {
  const workspace = workspaceOf(files);
  const configuration = { annotationStyle, rules: {} };
  return { workspace, configuration, diagnosticsOf: (path) => diagnosticsOf(workspace, path, configuration) };
}

function actionsAt(marked: string, others = {}, style = null) {
  const analysis = analysisOf({ "a.rb": marked.replace("^", ""), ...others }, style);
  const start = marked.indexOf("^");
  return { workspace: analysis.workspace, actions: annotationActionsAt(analysis, "a.rb", { start, end: start }) };
}

/** The text of the file that the action changes. No report may be left. */
function after(title: string, marked: string, others = {}, style = null) {
  const { workspace, actions } = actionsAt(marked, others, style);
  const edits = finish(actions.find((it) => it.title === title).edits());
  expect(workspace.textOf("a.rb")).toBe(marked.replace("^", ""));
  const [{ path }] = edits;
  const apply = (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);
  workspace.setText(path, edits.reduceRight(apply, workspace.textOf(path)));
  expect(reportsOf(workspace)).toEqual([]);
  return workspace.textOf(path);
}

test("a def gets its signature, and what is unknown is left to fill in", () => {
  expect(after(ADD, "def ^twice(n) = n * 2\np twice(3)\n")).toMatch(/^#: \(Integer\) -> Integer\ndef twice/);
  expect(after(ADD, "^def pass(a) = a.frob(a) + a\ndef frob(a) = a.frob\n")).toMatch(/^#: \(untyped\) -> untyped\n/);
  expect(after(ADD, "class A\n  private def self.^a = 1\nend\n", {}, "type")).toBe(
    `require "rubythroat"\n\nclass A\n  extend RDL::Annotate\n\n  type '() -> Integer'\n  private def self.a = 1\nend\n`,
  );
});

test.each([
  "class A\n  attr_accessor :other, :^size\n  def initialize = @size = 1\nend\n",
  "class A\n  def grow\n    @si^ze = 1\n  end\nend\n",
  "class A\n  def initialize = @size = 1\n  def size = @si^ze\nend\n",
])("an attribute or an instance variable gets its type: %j", (marked) => {
  expect(after(ADD, marked)).toMatch(/^class A\n {2}# @rbs @size: Integer\n\n/);
});

test("nothing is offered where there is nothing to annotate", () => {
  expect(actionsAt("#: () -> Integer\ndef ^a = 1\n").actions).toEqual([]);
  expect(actionsAt("def ^a(\n").actions).toEqual([]);
  expect(actionsAt("def a\n  ^1\nend\n").actions.map(({ title }) => title)).toEqual(["Annotate this file"]);
});

test("a whole file is annotated without causing a report", () => {
  const text = after(
    "Annotate this file",
    '^class A\n  def find = rand > 0.5 ? "a" : nil\n  def size = find.size\nend\n',
    {},
    "type",
  );
  expect(text).toContain("type '() -> String'\n  def find");
  expect(text).toContain("type '() -> Integer'\n  def size");
});

test.each([
  ["type '(Integer) { () -> nil } -> Integer'", "type '(Integer) { () -> nil } -> Array<String> or nil'"],
  ["#: (Integer) { () -> nil } -> Integer -- the size", "#: (Integer) { () -> nil } -> Array[String]? -- the size"],
  ["# @rbs return: Integer", "# @rbs return: Array[String]?"],
  ["# @return [Integer] the size", "# @return [Array<String>, nil] the size"],
  ["sig { params(n: Integer).returns(Integer) }", "sig { params(n: Integer).returns(T.nilable(T::Array[String])) }"],
])("a wrong result is changed in %s", (wrong, right) => {
  const source = (annotation, mark) =>
    `class A\n  extend T::Sig\n  ${annotation}\n  def a(n)\n    return if rand > 0.5\n    ${mark}["a"]\n  end\nend\n`;
  expect(after(CHANGE, source(wrong, "^"))).toBe(source(right, ""));
});

test("a wrong result is changed in a signature file, in one overload", () => {
  const signatures = (result) =>
    `class A\n  def a: (String) -> ${result}\n       | (Integer) -> Float\n  def b: () -> nil\nend\n`;
  expect(after(CHANGE, "class A\n  def a(n) = ^:a\n  def b = nil\nend\n", { "sig/a.rbs": signatures("Integer") })).toBe(
    signatures("(Integer | Symbol)"),
  );
});

test("lenses are listed without inference, and resolved one by one", () => {
  const analysis = analysisOf({ "a.rb": "def a = 1\n#: () -> nil\ndef b = nil\ndef c(n) = n.a + n\n" });
  const lenses = lensesIn(analysis, "a.rb");
  expect(lenses.map(({ start }) => start)).toEqual([4, 39]);
  expect(inferenceOf(analysis.workspace).checks).toBe(0);
  expect(finish(resolveLens(analysis, "a.rb", lenses[0].body))).toEqual({
    title: "() -> Integer",
    edits: [{ path: "a.rb", start: 0, end: 0, text: "#: () -> Integer\n" }],
  });
  expect(finish(resolveLens(analysis, "a.rb", "#gone"))).toBeNull();
});

test("in a large project a question checks only the code around its file", () => {
  const far = Array.from({ length: 700 }, (_, n) => `def far${n} = ${n}\n`).join("");
  const { workspace } = analysisOf({
    "a.rb": "def near(a) = shout(a)\ndef shout(b) = b.to_s\n",
    "b.rb": "def middle(x) = near(x)\n",
    "c.rb": "p middle(1.5)\n",
    "far.rb": far,
  });
  const code = { file: "a.rb", body: workspace.fileOf("a.rb").root.children[0].key };
  expect(printType(finish(guessedParameterOf(workspace, code, 0)))).toBe("Float");
  expect(inferenceOf(workspace).checks).toBeLessThan(20);
  expect(requiredMethodsOf(workspace, code, 0).map(({ name }) => name)).toEqual(["to_s"]);
});
