import { createRequire } from "node:module";
import Ajv from "ajv";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json";
import { repositoryRoot, runCommand } from "../support/built.ts";
import { project } from "../support/checking.ts";

const TYPO = '"a".upcsae\n';
const WITH_NOTE = 'name = "Emma"\nname.upcsae\n';

describe("text", () => {
  test("shows the line, a caret, a suggestion and where the type came from", () => {
    const { status, stdout } = project({ "a.rb": WITH_NOTE }).run("check");
    expect(stdout.split("\n").slice(0, 4)).toEqual([
      "error[undefined-method]: `String` has no method `upcsae`; did you mean `upcase`?",
      "  a.rb:2:6",
      "  2 | name.upcsae",
      "    |      ^^^^^^",
    ]);
    expect(stdout).toMatch(/note: .*`String`.* \(a.rb:1\)/);
    expect(stdout).toContain("1 error and 0 warnings in 1 file");
    expect(status).toBe(1);
  });

  test("keeps the caret under its word after tabs and wide characters, and defuses control characters", () => {
    const { stdout } = project({ "a.rb": '\t"日本\u001b[2J".upcsae\n' }).run("check");
    expect(stdout).toContain(`  1 |   "日本\ufffd[2J".upcsae\n    | ${" ".repeat(13)}^^^^^^\n`);
  });

  test("shows only the part of a long line that matters", () => {
    const { stdout } = project({ "a.rb": `"${"a".repeat(5000)}".upcsae # ${"b".repeat(5000)}\n` }).run("check");
    const [, , source, carets] = stdout.split("\n");
    expect(source.length).toBeLessThan(200);
    expect(carets.indexOf("^")).toBe(source.indexOf("upcsae"));
  });

  test("has colour only when it is asked for, or on a terminal", () => {
    const { root, env } = project({ "a.rb": TYPO });
    expect(runCommand(["check"], root, { ...env, NO_COLOR: "", FORCE_COLOR: "" }).stdout).not.toContain("\u001b");
    expect(runCommand(["check"], root, { ...env, NO_COLOR: "", FORCE_COLOR: "1" }).stdout).toContain("\u001b[31m");
  });
});

test("JSON has paths from the working directory, and the whole project gives definitions", () => {
  const { root, env } = project({
    "lib/cart.rb": `class Cart\n  def add(item) = item\nend\n${TYPO}`,
    "app/a.rb": "Cart.new.add\n",
  });
  const { diagnostics, summary } = JSON.parse(runCommand(["check", "--format", "json"], `${root}/app`, env).stdout);
  expect(diagnostics).toMatchObject([
    {
      path: "a.rb",
      line: 1,
      endLine: 1,
      severity: "error",
      rule: "arity",
      related: [{ path: "../lib/cart.rb", line: 2 }],
    },
  ]);
  expect(summary).toMatchObject({ files: 1, lines: 1, calls: 2, typedCalls: 2, errors: 1, warnings: 0, failures: 0 });
});

test("the GitHub format escapes what would end a command", () => {
  const { stdout } = project({ "a,b%.rb": WITH_NOTE }).run("check", "--format", "github");
  expect(stdout).toMatch(
    /^::error title=rubythroat\[undefined-method\],file=a%2Cb%25.rb,line=2,endLine=2,col=6,endColumn=12::.*%0A.*\n1 error/,
  );
});

test("SARIF is valid against its schema", () => {
  const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const log = JSON.parse(project({ "my app/é.rb": WITH_NOTE, "b.rb": "\0" }).run("check", "--format", "sarif").stdout);
  const ajv = new Ajv({ schemaId: "auto", validateSchema: false, format: "full" });
  const validate = ajv.compile(schema);
  expect(validate(log), JSON.stringify(validate.errors)).toBe(true);
  expect(validate({ ...log, runs: [{}] })).toBe(false);
  const [{ results, tool }] = log.runs;
  expect(results[1].locations[0].physicalLocation.artifactLocation.uri).toBe("my%20app/%C3%A9.rb");
  const way = results[1].codeFlows[0].threadFlows[0].locations;
  expect([way[0], way.at(-1)].map(({ location }) => location.physicalLocation.region.startLine)).toEqual([1, 2]);
  expect(tool.driver.rules[results[1].ruleIndex].id).toBe("undefined-method");
});

describe("configuration", () => {
  test("sets each rule's severity, and warnings pass", () => {
    const { run, reports } = project({
      "rubythroat.json": JSON.stringify({ rules: { "undefined-method": "warning", arity: "off" }, exclude: ["old"] }),
      "a.rb": `${TYPO}"a".size(1)\n`,
      "old/b.rb": TYPO,
    });
    expect(reports()).toEqual(["a.rb:1:5 warning[undefined-method]"]);
    expect(run("check").status).toBe(0);
  });

  test("strict comes from the file or from the command line", () => {
    const files = { "a.rb": '"a".split.first.size\n' };
    expect(project(files).reports()).toEqual([]);
    expect(project(files).reports("--strict")).toEqual([expect.stringContaining("possible-nil")]);
    expect(project({ ...files, "rubythroat.json": '{ "strict": true }' }).reports()).toHaveLength(1);
  });
});

describe("ignore comments", () => {
  test.each([
    ["its own line", "1.nope # rubythroat:ignore undefined-method\n2.nope", ["2:3 error[undefined-method]"]],
    ["the next line", "# rubythroat:ignore undefined-method -- why\n# more\n1.nope", []],
    ["every rule", "1.nope # rubythroat:ignore", []],
    [
      "no other rule",
      "1.nope # rubythroat:ignore arity",
      ["1:3 error[undefined-method]", "1:8 warning[unused-ignore]"],
    ],
    ["each rule of a list", "1.nope # rubythroat:ignore undefined-method, arity", ["1:46 warning[unused-ignore]"]],
    ["nothing from a string", '"# rubythroat:ignore".nope', ["1:23 error[undefined-method]"]],
    [
      "what Steep's would",
      "1.nope # steep:ignore NoMethod\n# steep:ignore:start\n2.nope\n# steep:ignore:end\n3.nope",
      ["5:3 error[undefined-method]"],
    ],
  ])("silence %s", (_name, text, expected) => {
    expect(project({ "a.rb": text }).reports()).toEqual(expected.map((report) => `a.rb:${report}`));
  });

  test("work in templates", () => {
    const text = "<%# rubythroat:ignore undefined-method %>\n<%= 1.nope %>\n<%= 2.nope %>\n";
    expect(project({ "a.html.erb": text }).reports()).toEqual(["a.html.erb:3:7 error[undefined-method]"]);
  });

  test("with a misspelt rule get a suggestion", () => {
    expect(project({ "a.rb": "1 # rubythroat:ignore artiy" }).run("check").stdout).toContain("did you mean `arity`?");
  });
});

test.each([
  [["check", "missing.rb"], "rubythroat: missing.rb cannot be read: it does not exist.\n"],
  [["check", "notes.txt"], "rubythroat: notes.txt is not a Ruby, ERB or RBS file, and has no Ruby shebang.\n"],
  [["check", "bad"], "rubythroat: in bad/rubythroat.json, `strict` must be true or false.\n"],
  [["check", "--format", "xml"], expect.stringContaining("text, json, github, sarif")],
  [["check", "--workers", "many"], expect.stringContaining("whole number")],
  [["chek"], expect.stringContaining("Did you mean check?")],
  [["explain", "artiy"], "rubythroat: there is no rule `artiy`; did you mean `arity`?\n"],
  [["ril", "missing.rb"], expect.stringContaining("it does not exist")],
])("%j cannot do its job, and says why", (args, stderr) => {
  const { run } = project({ "notes.txt": "", "bad/rubythroat.json": '{ "strict": 1 }' });
  expect(run(...args)).toEqual({ status: 2, stdout: "", stderr });
});

test("--version, --help, explain and ril answer", () => {
  const { run } = project({ "a.rb": "puts 1 + 2\n" });
  expect(run("--version")).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(run("check", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--no-cache") });
  expect(run("explain", "arity").stdout).toContain("ArgumentError");
  expect(run("ril", "a.rb").stdout).toContain("puts");
  expect(run("ril", "--cfg", "a.rb").stdout).toContain("digraph");
});

test("the shop example is clean, and each mistake of the other is found", () => {
  const check = (name: string) =>
    runCommand(["check", "--no-cache", "--format", "json", `examples/${name}`], repositoryRoot);
  expect(JSON.parse(check("shop").stdout).diagnostics).toEqual([]);
  expect(JSON.parse(check("mistakes").stdout).diagnostics.map(({ line }) => line)).toEqual([20, 21, 22, 23]);
});

describe("a `render` call", () => {
  const application = {
    Gemfile: 'gem "rails"\n',
    "app/controllers/application_controller.rb": "class ApplicationController < ActionController::Base\nend\n",
    "app/views/shared/_menu.html.haml": "%nav= links\n",
    "app/views/shared/_logo.svg": "<svg/>\n",
    "app/views/shared/page.html.erb":
      '<%= render "shared/menu" %><%= render "shared/logo" %><%= render "shared/mneu" %>\n',
  };

  test("in a template that is not read may pass any local to a partial", () => {
    const files = {
      ...application,
      "config/routes.rb": "Rails.application.routes.draw do\nend\n",
      "app/views/shared/page.html.erb": "",
      "app/views/shared/_button.html.erb": "<%= link_url %><%= caption_text %>\n",
    };
    const rulesIn = (files) =>
      project(files)
        .json()
        .diagnostics.map(({ rule }) => rule);
    const { "app/views/shared/_menu.html.haml": _, ...allRead } = files;
    expect([rulesIn(files), rulesIn(allRead)]).toEqual([[], ["undefined-method", "undefined-method"]]);
  });

  test("finds templates of any language, which are not checked themselves", () => {
    const { diagnostics, summary } = project(application).json();
    expect(diagnostics.map(({ rule, message }) => `${rule}: ${message}`)).toEqual([
      "missing-template: There is no partial `_mneu` in `app/views/shared`; did you mean `shared/menu`?",
    ]);
    expect(summary.files).toBe(2);
  });

  test("may find any template where the view paths are changed", () => {
    const themes = 'ApplicationController.prepend_view_path "themes"\n';
    expect(project({ ...application, "config/initializers/themes.rb": themes }).json().diagnostics).toEqual([]);
  });
});
