// The gem on Debian's Ruby: its own tests, its package, and recording through the built command.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { printSignature } from "../../server/src/types/print.ts";
import { repositoryRoot, runCommand } from "../support/built.ts";
import { scratchFolder, writeFiles } from "../support/scratch.ts";
import { generators, PARSED, RESOLVED } from "../support/type-generator.ts";

const gem = path.join(repositoryRoot, "runtime");
const run = (command: string, args: string[], cwd: string, env: Record<string, string> = {}) =>
  spawnSync(command, args, { cwd, env: { ...process.env, ...env }, encoding: "utf8" });

test.each([
  ["off_test.rb", ""],
  ["check_test.rb", "check"],
  ["agreement_test.rb", "check"],
])("%s passes with no warning", (file, mode) => {
  const { stdout, stderr, status } = run("ruby", [`test/${file}`], gem, { RUBYTHROAT: mode });
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  expect(stdout).toMatch(/^(ok .*\n)+$/);
});

test("the gem builds, installs and loads", () => {
  const home = scratchFolder();
  run("gem", ["build", "rubythroat.gemspec", "-o", `${home}/built.gem`], gem);
  run("gem", ["install", "--local", "--no-document", "--install-dir", home, "built.gem"], home);
  const script = 'require "rubythroat"; RDL.type_cast(1, "String")';
  expect(run("ruby", ["-e", script], home, { GEM_HOME: home }).status).toBe(0);
  expect(run("ruby", ["-e", script], home, { GEM_HOME: home, RUBYTHROAT: "check" }).stderr).toContain(
    "Rubythroat::TypeError",
  );
});

test("it steps aside for RDL, and rejects an unknown mode", () => {
  const script = 'module RDL; module Annotate; def type = :real; end; end; require "rubythroat"';
  expect(run("ruby", ["-Ilib", "-e", `${script}; p RDL::Annotate.instance_methods`], gem).stdout).toBe("[:type]\n");
  expect(run("ruby", ["-Ilib", "-rrubythroat", "-e", ""], gem, { RUBYTHROAT: "on" }).stderr).toContain(
    "must be off, check or record",
  );
});

test("the manual's example fails as the manual shows", () => {
  const manual = fs.readFileSync(path.join(repositoryRoot, "docs/runtime.md"), "utf8");
  const [, example] = /^```ruby\n(.*?)^```/ms.exec(manual);
  const [, failure] = /ends in:\n\n```\n(.*?)^```/ms.exec(manual);
  const root = scratchFolder({ "cart.rb": example });
  expect(run("ruby", [`-I${gem}/lib`, "cart.rb"], root, { RUBYTHROAT: "check" }).stderr).toContain(failure);
});

test("the gem reads every signature that the checker prints", () => {
  const signatures = [PARSED, RESOLVED].flatMap((words) =>
    fc.sample(generators(words).signature, { seed: 8, numRuns: 500 }).map(printSignature),
  );
  const script = `JSON.parse($stdin.read).each do |text|
    Rubythroat::Parser.new(text, Object, nil).whole_signature
  rescue Rubythroat::AnnotationError => error
    puts error.message
  end`;
  const { stdout, stderr } = spawnSync("ruby", ["-Ku", "-Ilib", "-rjson", "-rrubythroat", "-e", script], {
    cwd: gem,
    env: { ...process.env, RUBYTHROAT: "check" },
    input: JSON.stringify(signatures),
    encoding: "utf8",
  });
  expect(stdout + stderr).toBe("");
});

test("on Rails, a method that a database row names is unknown before recording and typed after it", () => {
  const root = scratchFolder();
  fs.cpSync(path.join(repositoryRoot, "test/system/rails-app"), root, { recursive: true });
  writeFiles(root, {
    "app/models/shelf.rb": `class Shelf
  Tag.pluck(:word).each { |word| define_method(word) { Tag.find_by(word: word).id * 1.5 } }
end
`,
    "script/shelve.rb": 'require_relative "../config/environment"\nload "db/seeds.rb"\nShelf.new.sea\n',
    "config/initializers/lazy.rb": "Rails.application.config.eager_load = false\n",
    "use.rb": "Shelf.new.sea.floor\nShelf.new.sea.upcase\n",
  });
  const check = () => JSON.parse(runCommand(["check", "--no-cache", "--format", "json", "use.rb"], root).stdout);
  expect(check().summary).toMatchObject({ calls: 6, typedCalls: 2, errors: 0 });
  expect(runCommand(["record", "--", "ruby", "script/shelve.rb"], root, { RAILS_ENV: "test" }).status).toBe(0);
  expect(check().diagnostics).toMatchObject([{ line: 2, message: expect.stringContaining("`Float` has no method") }]);
});

const SHOP = `class Shop
  def greet(name, *tags, loud: false)
    raise ArgumentError if name == "boom"
    "hi #{name}"
  end

  def self.stock(items) = items

  def idle = 1

  ENV.fetch("SIZES", "small").split.each { |size| define_method("#{size}_price") { |count| count * 1.5 } }
end
`;
const SHOP_TEST = `require "minitest/autorun"
require_relative "../lib/shop"
class ShopTest < Minitest::Test
  def test_guest
    Shop.new.greet(nil, :vip)
  end

  def test_member
    Shop.new.greet("secret-value", loud: true)
    assert_raises(ArgumentError) { Shop.new.greet("boom") }
    Shop.stock([{ "a" => 1 }, Shop])
    Shop.new.small_price(2)
  end
end
`;

describe("rubythroat record", () => {
  const shop = () => scratchFolder({ Gemfile: "", "lib/shop.rb": SHOP, "test/shop_test.rb": SHOP_TEST });
  const record = (root: string, ...ruby: string[]) => runCommand(["record", "--", "ruby", ...ruby], root);
  const textIn = (root: string) => fs.readFileSync(path.join(root, ".rubythroat/recording.json"), "utf8");
  const methodIn = (root: string, name: string) =>
    JSON.parse(textIn(root)).methods.find((method: { name: string }) => method.name === name);

  test("records classes and made methods, and no values", () => {
    const root = shop();
    expect(record(root, "test/shop_test.rb").status).toBe(0);
    expect(methodIn(root, "greet")).toMatchObject({
      made: false,
      parameters: [{ types: ["String", "nil"] }, { types: ["Symbol"] }, { types: ["%bool"] }],
      result: ["String"],
    });
    expect(methodIn(root, "stock")).toMatchObject({
      singleton: true,
      result: ["Array<${Shop} or Hash<String, Integer>>"],
    });
    expect(methodIn(root, "small_price")).toMatchObject({
      made: true,
      parameters: [{ types: ["Integer"] }],
      result: ["Float"],
    });
    expect(methodIn(root, "idle")).toBeUndefined();
    expect(textIn(root)).not.toContain("secret");
  });

  test("says which call passed nil, until the method changes", () => {
    const root = shop();
    record(root, "test/shop_test.rb");
    const answer = "`name` of Shop#greet was nil, in ShopTest#test_guest\n";
    expect(runCommand(["nil", "Shop#greet"], root).stdout).toBe(`test/shop_test.rb:5: ${answer}`);
    writeFiles(root, { "lib/shop.rb": `# moved\n${SHOP}`, "test/shop_test.rb": `\n\n${SHOP_TEST}` });
    expect(runCommand(["nil", "lib/shop.rb:4"], root).stdout).toBe(`test/shop_test.rb:7: ${answer}`);
    writeFiles(root, { "lib/shop.rb": SHOP.replace("hi", "ho") });
    expect(runCommand(["nil", "Shop#greet"], root)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("changed since"),
    });
  });

  test("forked workers merge, and a crash leaves the recording whole", () => {
    const root = shop();
    record(root, "-r./lib/shop", "-e", "[1, :a, 2.0].each { |v| fork { Shop.stock(v); exit!(0) } }; Process.waitall");
    expect(methodIn(root, "stock").result).toEqual(["Float", "Integer", "Symbol"]);
    const before = textIn(root);
    expect(record(root, "-r./lib/shop", "-e", "Shop.stock(nil); Process.kill(:KILL, Process.pid)").status).toBe(137);
    expect(textIn(root)).toBe(before);
  });

  test("a busy method is watched again when new code runs", () => {
    const root = shop();
    record(root, "-r./lib/shop", "-e", "500.times { Shop.stock(1) }; Shop.new.idle; Shop.stock(:a)");
    expect(methodIn(root, "stock").result).toEqual(["Integer", "Symbol"]);
  });

  test("notes what a gem puts in an anonymous module", () => {
    const root = scratchFolder({
      Gemfile: "",
      "vendor/flags.rb": "module Flags\n  def flag(name) = include(Module.new { define_method(name) { true } })\nend\n",
      "a.rb": 'require "./vendor/flags"\nclass A\n  extend Flags\n  flag :hot?\nend\n',
    });
    record(root, "a.rb");
    expect(methodIn(root, "hot?")).toMatchObject({ owner: "A", made: true, source: { file: "a.rb", line: 2 } });
  });

  test("types a method that is made from a string, though its class hides definitions", () => {
    const source =
      'class A\n  def self.method_added(_) = nil\n  class_eval "def #{ARGV[0]}(a) = a.to_f"\nend\nA.new.half(1)\n';
    const root = scratchFolder({ Gemfile: "", "a.rb": source });
    record(root, "a.rb", "half");
    expect(methodIn(root, "half")).toMatchObject({ made: true, result: ["Float"], source: { file: "a.rb", line: 1 } });
  });

  test("notes the signatures that code makes", () => {
    const root = scratchFolder({
      Gemfile: "",
      "a.rb": 'require "rubythroat"\nclass A\n  extend RDL::Annotate\n  type ARGV[0], "() -> String"\nend\n',
    });
    record(root, "a.rb", "title");
    expect(JSON.parse(textIn(root)).signatures).toMatchObject([{ owner: "A", name: "title", type: "() -> String" }]);
  });

  test("keeps a recording of another version, and names a missing command", () => {
    const root = shop();
    writeFiles(root, { ".rubythroat/recording.json": '{"version": 9}' });
    expect(record(root, "test/shop_test.rb")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("version 9"),
    });
    expect(textIn(root)).toBe('{"version": 9}');
    expect(runCommand(["record", "--", "no-such-program"], root).stderr).toContain("cannot be run: it does not exist");
  });
});
