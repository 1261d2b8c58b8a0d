import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkProject } from "../../server/src/cli/checking.ts";
import { DEFAULT_CONFIGURATION } from "../../server/src/host/configuration.ts";
import { DiskCache } from "../../server/src/host/disk-cache.ts";
import { Layout } from "../../server/src/host/layout.ts";
import { createProject } from "../../server/src/host/project.ts";
import { readSources } from "../../server/src/host/sources.ts";
import { MAX_CACHED_PROJECTS } from "../../server/src/limits.ts";
import { runCommand } from "../support/built.ts";
import { project } from "../support/checking.ts";
import { scratchFolder, writeFiles } from "../support/scratch.ts";

const FILES = {
  "a.rb": "class A\n  def one = 1\nend\n",
  "b.rb": "A.new.one\nA.new.two\n",
  "c.erb": "<%= A.new.six %>",
};

const blobsIn = (home: string): string[] =>
  fs
    .readdirSync(home, { recursive: true })
    .map((name) => path.join(home, name))
    .filter((file) => fs.statSync(file).isFile());

test("--no-cache writes nothing", () => {
  const { json, cacheHome } = project(FILES);
  json("--no-cache");
  expect(fs.readdirSync(cacheHome)).toEqual([]);
});

test("an unchanged project is answered from the cache, which a new check would have replaced", () => {
  const { json, cacheHome } = project(FILES);
  const first = json();
  const identities = () => blobsIn(cacheHome).map((file) => fs.statSync(file).ino);
  const before = identities();
  expect(before).toHaveLength(2);
  expect(json()).toEqual(first);
  expect(identities()).toEqual(before);
});

test.each([
  ["an edit of the same size", { "a.rb": FILES["a.rb"].replace("one", "two") }],
  ["a new file", { "d.rb": "class A\n  def two = 2\nend\n" }],
  ["the configuration", { "rubythroat.json": '{ "rules": { "undefined-method": "warning" } }' }],
  [".gitignore", { ".gitignore": "b.rb" }],
])("%s is noticed", (_name, change) => {
  const { root, json } = project(FILES);
  const before = json();
  writeFiles(root, change);
  const after = json();
  expect(after).not.toEqual(before);
  expect(after).toEqual(json("--no-cache"));
});

test("other paths and an edited gem are noticed", () => {
  const gem = "vendor/bundle/ruby/3.3.0/gems/nail-1.0.0/lib/nail.rb";
  const { root, reports } = project({
    ...{ Gemfile: 'gem "nail"', "Gemfile.lock": "GEM\n  specs:\n    nail (1.0.0)\n" },
    ...{ [gem]: "class Nail\n  def hit(force) = 1.nope\nend\n", "a.rb": "Nail.new.hit\n", "b.rb": "" },
  });
  expect(reports("b.rb")).toEqual([]);
  expect(reports()).toEqual([expect.stringMatching(/^a.rb:1.*arity/)]);
  writeFiles(root, { [gem]: "class Nail\n  def hit = 1\nend\n" });
  expect(reports()).toEqual([]);
});

test.each([
  ["cut short", (bytes: Buffer) => bytes.subarray(0, bytes.length - 9)],
  ["emptied", () => Buffer.alloc(0)],
  ["altered", (bytes: Buffer) => Buffer.from(bytes.toString("latin1").replaceAll("two", "ten"), "latin1")],
])("a cache that is %s changes nothing", (_name, damage) => {
  const { json, cacheHome } = project(FILES);
  const expected = json();
  for (const blob of blobsIn(cacheHome)) fs.writeFileSync(blob, damage(fs.readFileSync(blob)));
  expect(json()).toEqual(expected);
});

test("a cache that cannot be written, or that another project uses, changes nothing", () => {
  const [ours, theirs] = [project(FILES), project({ ...FILES, "a.rb": "" })];
  const expected = ours.run("check", "--no-cache");
  expect(runCommand(["check"], ours.root, { ...ours.env, XDG_CACHE_HOME: `${ours.root}/a.rb` })).toEqual(expected);
  theirs.run("check");
  expect(runCommand(["check"], ours.root, theirs.env)).toEqual(expected);
});

test("a blob of another build is not read, and old folders are dropped", () => {
  const home = scratchFolder({ "mine/keep": "" });
  const folder = (index: number) => path.join(home, String(index).padStart(24, "0"));
  new DiskCache(folder(0), "old").write("blob", Buffer.from("content"));
  expect(new DiskCache(folder(0), "old").read("blob")?.toString()).toBe("content");
  expect(new DiskCache(folder(0), "new").read("blob")).toBeNull();
  for (let index = 1; index < 40; index++) new DiskCache(folder(index), "new").write("blob", Buffer.from(""));
  expect(fs.readdirSync(home)).toHaveLength(MAX_CACHED_PROJECTS + 1);
  expect(fs.readdirSync(home)).toContain("mine");
});

test("the output is the same for any order of the files", async () => {
  const { root } = project({
    "a.rb": "class A < B\n  include M\n  NAMES.each { |name| attr_reader name }\n  def one = 1\nend\n",
    "b.rb": "class B\n  NAMES = %i[x y]\nend\nclass A\n  def one = 'again'\nend\n",
    "c.rb": "A.new.x\nA.new.z\nA.new.one.nope\nA.made(1)\n",
    "m.rb": "module M\n  def self.included(base) = base.define_singleton_method(:made) { 1 }\nend\n",
  });
  const sources = readSources(new Layout(root, DEFAULT_CONFIGURATION));
  const outcomeFor = async (order) => {
    const project = await createProject(root);
    await project.load({ cache: false, sources: order });
    return checkProject(project);
  };
  const expected = await outcomeFor(sources);
  expect(expected.reports.map(({ line }) => line)).toEqual([2, 3, 4]);
  for (const order of fc.sample(fc.shuffledSubarray(sources, { minLength: 4 }), { seed: 1, numRuns: 6 })) {
    expect(await outcomeFor(order)).toEqual(expected);
  }
});

test("a Node that cannot use the build's code cache keeps one of its own", () => {
  const { root, env, cacheHome } = project(FILES);
  const expected = runCommand(["check"], root, env);
  const other = () => runCommand(["check"], root, { ...env, NODE_OPTIONS: "--max-old-space-size=900" });
  const code = () => blobsIn(cacheHome).flatMap((file) => (file.endsWith("code") ? fs.statSync(file).ino : []));
  expect(code()).toEqual([]);
  expect(other()).toEqual(expected);
  const stored = code();
  expect(stored).toHaveLength(1);
  expect(other()).toEqual(expected);
  expect(code()).toEqual(stored);
});

test("the output is the same for any number of workers", () => {
  const methods = Array.from(
    { length: 60 },
    (_, index) => `  def m${index}(a) = [a, "é😀"].map { |b| b.to_s * ${index} }\n`,
  );
  const files = Array.from({ length: 150 }, (_, index) => [
    `lib/c${index}.rb`,
    `class C${index}${index ? ` < C${index >> 1}` : ""}\n${methods.join("")}  def wrong = m1(1).nope\nend\n`,
  ]);
  const { json } = project(Object.fromEntries(files));
  const alone = json("--no-cache", "--workers", "0");
  expect(alone.diagnostics).toHaveLength(150);
  expect(json("--workers", "3")).toEqual(alone);
  expect(json("--strict", "--workers", "0").diagnostics).toEqual(alone.diagnostics);
});
