// Which gems a project has, which packs that switches on, and how much of an installed gem is read.

import { describe, expect, test } from "vitest";
import { reportsOf, workspaceOf } from "../support/workspace.ts";
import { load, methodsOf, put } from "./support.ts";

const lockFor = (...gems: string[]) =>
  `GEM\n  specs:\n${gems.map((gem) => `    ${gem}\n`).join("")}\nDEPENDENCIES\n${gems.map((gem) => `  ${gem.split(" ")[0]}\n`).join("")}`;

function installed(name: string, files: Record<string, string>) {
  const read: string[] = [];
  return { name, files: () => Object.keys(files), read: (file) => (read.push(file) ? files[file] : null), seen: read };
}

describe("a pack is on", () => {
  test.each([
    ["by the Gemfile", { Gemfile: 'gem "sidekiq"' }],
    ["by the lock file", { "Gemfile.lock": lockFor("sidekiq (7.0.0)") }],
    ["by a gemspec", { "a.gemspec": 'Gem::Specification.new do |s|\n  s.add_dependency "sidekiq"\nend' }],
    ["by a require", { "a.rb": 'require "sidekiq/api"' }],
  ])("%s", (_, files) => {
    expect(load(files).packs).toContain("sidekiq");
  });

  test("but not for a feature that the project provides, nor once its gem is gone", () => {
    expect(load({ "a.rb": 'require "sidekiq"', "lib/sidekiq.rb": "" }).packs).not.toContain("sidekiq");
    const loader = load({ Gemfile: 'gem "sidekiq"' });
    loader.removeFile("Gemfile");
    loader.settle();
    expect(loader.packs).not.toContain("sidekiq");
  });
});

test.each([
  [false, { "a.rb": 'require "json"\nrequire "b"', "b.rb": "" }],
  [false, { Gemfile: 'gem "rake"' }],
  [true, { Gemfile: 'gem "kite"' }],
  [true, { "a.rb": 'require "kite"' }],
  [false, { Gemfile: 'gem "kite"', "sorbet/rbi/gems/kite@1.0.rbi": "module Kite; end" }],
])("whether a gem is unknown is %s for %j", (expected, files) => {
  expect(load(files).hasUnknownGems).toBe(expected);
});

describe("an installed gem", () => {
  const KITE = {
    "lib/kite.rb": 'require "kite/flying"\nmodule Kite\n  autoload :Tail, "kite/tail"\n  def self.oops = 1.upcase\nend',
    "lib/kite/flying.rb": 'module Kite::Flying\n  def flies(name) = define_method("fly_#{name}") { 1 }\nend',
    "lib/kite/tail.rb": "class Kite::Tail\n  def wave = 1\nend",
  };
  const project = (code: string) => ({ "Gemfile.lock": lockFor("kite (1.0.0)"), "a.rb": code });

  test("is not read until the project names it, and then only in part", () => {
    const gem = installed("kite", KITE);
    const loader = load(project("class A; end"), [gem]);
    expect(gem.seen).toEqual([]);
    put(loader, "a.rb", "class A; extend Kite::Flying; flies :high; end");
    loader.settle();
    expect(gem.seen).toEqual(["lib/kite.rb", "lib/kite/flying.rb"]);
    expect([methodsOf(loader, "A"), loader.hasUnknownGems]).toEqual([["fly_high"], false]);
  });

  test("shows the project's mistakes, and never its own", () => {
    const workspace = workspaceOf(project("Kite::Tail.new.wave\nKite::Tail.new.wav"));
    workspace.setGems([installed("kite", KITE)]);
    expect(reportsOf(workspace)).toEqual(["a.rb:2 error undefined-method"]);
  });

  test("is open where a part of it is native", () => {
    const gem = installed("kite", { "lib/kite.rb": 'require "kite/kite_ext"\nclass Kite; end' });
    expect(load(project("Kite.new"), [gem]).environment.opennessOf("Kite")?.reason).toContain("no Ruby source");
  });

  test("is left unread where a pack describes it", () => {
    const gem = installed("sidekiq", { "lib/sidekiq.rb": "module Sidekiq; end" });
    load({ "Gemfile.lock": lockFor("sidekiq (7.0.0)"), "a.rb": "Sidekiq" }, [gem]);
    expect(gem.seen).toEqual([]);
  });
});
