import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { type Configuration, DEFAULT_CONFIGURATION } from "../../server/src/host/configuration.ts";
import { Layout } from "../../server/src/host/layout.ts";
import { findRoot } from "../../server/src/host/root.ts";
import { type Files, scratchFolder } from "../support/scratch.ts";

const empty = (...names: string[]): Files => Object.fromEntries(names.map((name) => [name, ""]));

function layoutOf(files: Files, named = ["."], settings: Partial<Configuration> = {}) {
  const root = scratchFolder(files);
  const layout = new Layout(
    root,
    { ...DEFAULT_CONFIGURATION, ...settings },
    named.map((name) => path.join(root, name)),
  );
  const sources = layout.list().files;
  // A watcher asks about one file at a time, and must get the answers of the walk.
  expect(
    Object.keys(files)
      .filter((file) => layout.isSource(file))
      .sort(),
  ).toEqual(sources);
  return { root, layout, sources, reported: sources.filter((file) => layout.isReported(file)) };
}

test("the root is the nearest folder with a mark, else the path's own", () => {
  const top = scratchFolder(empty("a/.git/HEAD", "a/b/Gemfile", "a/b/c/d.rb", "a/e/f.rb", "g/h.rb"));
  expect(findRoot(`${top}/a/b/c/d.rb`)).toBe(`${top}/a/b`);
  expect(findRoot(`${top}/a/e`)).toBe(`${top}/a`);
  expect(findRoot(`${top}/g/h.rb`)).toBe(`${top}/g`);
});

test("finds every kind of source, and reports on all but data", () => {
  const code = ["Rakefile", "a.gemspec", "a.rb", "a.rbi", "config.ru", "sig/a.rbs", "t.rake", "v.html.erb"];
  const scripts = {
    "bin/r": "#!/usr/bin/env ruby\r\n",
    "bin/s": "#!/bin/sh\n# ruby\n",
    "bin/t": "#!/usr/bin/ruby3.1 -w\n",
  };
  const { sources, reported } = layoutOf({
    ...empty(...code, "Gemfile", "db/structure.sql", "a.md", "doc/a.rbs"),
    ...scripts,
  });
  expect(reported).toEqual([...code, "bin/r", "bin/t"].sort());
  expect(sources).toEqual([...reported, "Gemfile", "db/structure.sql"].sort());
});

test("honours nested .gitignore files, with the nearest one deciding", () => {
  const { sources } = layoutOf({
    ...empty("a.rb", "gen_a.rb", "build/a.rb", "lib/build/a.rb", "lib/gen_b.rb", "lib/x.rb", "x.rb", ".hidden/a.rb"),
    ...empty("Gemfile.lock", ".gem_rbs_collection/a/a.rbs"),
    ".gitignore": "\uFEFFgen_*\r\n/build/\r\nGemfile.lock\r\n.gem_rbs_collection\r\n",
    "lib/.gitignore": "!gen_b.rb\nx.rb\n",
  });
  expect(sources).toEqual([
    ".gem_rbs_collection/a/a.rbs",
    "Gemfile.lock",
    "a.rb",
    "lib/build/a.rb",
    "lib/gen_b.rb",
    "x.rb",
  ]);
});

test("other people's code gives definitions and gets no reports", () => {
  const quiet = ["engine/vendor/a.rb", "js/node_modules/a.rb", "sorbet/rbi/a.rbi", "tmp/a.rb", "vendor/a.rb"];
  const own = ["app/models/vendor/a.rb", "engine/a.gemspec", "lib/vendor/a.rb", "sorbet/rbi/shims/a.rbi"];
  const { sources, reported } = layoutOf(empty(...quiet, ...own, "vendor/bundle/a.rb"));
  expect(sources).toEqual([...own, ...quiet].sort());
  expect(reported).toEqual(own);
});

test("view builders are Ruby, and a generator's templates are not", () => {
  const code = ["app/views/a/show.json.jbuilder", "lib/generators/a/a_generator.rb", "lib/templates/clone.rb"];
  expect(layoutOf(empty(...code, "a.builder", "lib/generators/a/templates/model.rb")).sources).toEqual(code);
});

test("a glob matches a name however its accents are stored", () => {
  const files = empty("e\u0301te\u0301/a.rb", "b.rb");
  expect(layoutOf(files, ["."], { exclude: ["\u00e9t\u00e9"] }).reported).toEqual(["b.rb"]);
});

test("only named paths get reports, even those that git ignores", () => {
  const files = { ...empty("a.rb", "lib/b.rb", "lib2/c.rb", "out/d/e.rb", "vendor/f.rb"), ".gitignore": "out" };
  const { sources, reported } = layoutOf(files, ["lib", "out", "vendor/f.rb"]);
  expect(sources).toHaveLength(5);
  expect(reported).toEqual(["lib/b.rb", "out/d/e.rb", "vendor/f.rb"]);
});

test("include and exclude take folders and globs, and limit only the reports", () => {
  const files = empty("app/a.rb", "app/old/b.rb", "app/c_spec.rb", "lib/d.rb");
  const { sources, reported } = layoutOf(files, ["."], { include: ["./app/"], exclude: ["app/old", "**/*_spec.rb"] });
  expect(sources).toHaveLength(4);
  expect(reported).toEqual(["app/a.rb"]);
});

test("links lead out of the project once, and never in circles", () => {
  const outside = scratchFolder(empty("shared.rb"));
  const { root, layout } = layoutOf(empty("lib/a.rb"));
  const links = {
    "lib/up": "..",
    twin: "lib",
    "twin.rb": "lib/a.rb",
    "self.rb": "self.rb",
    out: outside,
    out2: outside,
  };
  for (const [link, target] of Object.entries(links)) fs.symlinkSync(target, path.join(root, link));
  fs.symlinkSync(outside, path.join(outside, "again"));
  const { files, obstacles } = layout.list();
  expect(files).toEqual(["lib/a.rb", "out/shared.rb"]);
  expect([...obstacles.keys()]).toEqual(["lib/up", "out/again", "self.rb"]);
  for (const message of obstacles.values()) expect(message).toContain("loop");
  expect(layout.listUnder("twin.rb").files).toEqual([]);
});

test("the fixtures of tests give definitions, and get reports only when they are named", () => {
  const files = empty("lib/fixtures/a.rb", "spec/b.rb", "spec/support/fixtures/c.rb");
  const { sources, reported } = layoutOf(files);
  expect(sources).toEqual(Object.keys(files));
  expect(reported).toEqual(["lib/fixtures/a.rb", "spec/b.rb"]);
  expect(layoutOf(files, ["spec"]).reported).toEqual(["spec/b.rb"]);
  expect(layoutOf(files, ["spec/support/fixtures"]).reported).toEqual(["spec/support/fixtures/c.rb"]);
});
