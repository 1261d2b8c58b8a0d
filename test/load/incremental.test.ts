// Which edits make the loader run a file again.

import { describe, expect, test } from "vitest";
import { load, methodsOf, put } from "./support.ts";

const FILES = {
  "base.rb": `class Base
  def self.flag(name) = define_method("#{name}?") { true }
  def size = 1
end`,
  "lamp.rb": "class Lamp < Base\n  flag :lit\nend",
  "desk.rb": "class Desk < Base\n  def top = 1\nend",
  "tools.rb": "module Tools\n  def hammer = 1\nend",
};

function after(path: string, change: (text: string) => string) {
  const loader = load(FILES);
  const [loads, revision] = [loader.loads, loader.environment.revision];
  put(loader, path, change(FILES[path] ?? ""));
  loader.settle();
  return { loader, loads: loader.loads - loads, isRevised: loader.environment.revision !== revision };
}

describe("an edit that defines nothing new", () => {
  test.each([
    ["inside a method", (text) => text.replace("size = 1", "size = Other.call(2)")],
    ["of a comment", (text) => `# A base.\n${text}`],
  ])("%s loads nothing and leaves the environment alone", (_, change) => {
    expect(after("base.rb", change)).toMatchObject({ loads: 0, isRevised: false });
  });

  test("of a class body loads its file, and leaves the environment alone", () => {
    const { loads, isRevised } = after("lamp.rb", (text) => text.replace("flag :lit", "flag(:lit)\n  1 + 1"));
    expect([loads, isRevised]).toEqual([1, false]);
  });

  test("inside a method that load-time code called but did not follow loads nothing", () => {
    const model = "class Fault < StandardError\n  def text = 1\nend";
    const loader = load({ "fault.rb": model, "main.rb": "Fault.new.text" });
    const { loads } = loader;
    put(loader, "fault.rb", model.replace("1", "2"));
    loader.settle();
    expect(loader.loads).toBe(loads);
  });
});

test("a new method loads its own file only", () => {
  expect(after("base.rb", (text) => text.replace("def size", "def depth = 2\n  def size")).loads).toBe(1);
});

test("a changed macro loads the files that call it", () => {
  const { loader, loads } = after("base.rb", (text) => text.replace("#{name}?", "#{name}!"));
  expect([loads, methodsOf(loader, "Lamp")]).toEqual([1, ["lit!"]]);
});

test("a mixin loads only the files that asked for one of its names", () => {
  expect(after("patch.rb", () => "Base.extend(Tools)").loads).toBe(1);
  const { loader } = after(
    "patch.rb",
    () => "module Quiet; def flag(name) = nil; end; Base.singleton_class.prepend(Quiet)",
  );
  expect(methodsOf(loader, "Lamp")).toEqual([]);
});

test("a removed file takes with it what its macro made", () => {
  const loader = load(FILES);
  loader.removeFile("base.rb");
  loader.settle();
  expect(methodsOf(loader, "Lamp")).toEqual([]);
  expect(loader.environment.opennessOf("Lamp")?.reason).toBe("its superclass `Base` was not found");
});
