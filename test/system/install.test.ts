// The package installs outside the checkout with no compiler, and then checks a project.

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { repositoryRoot } from "../support/built.ts";
import { scratchFolder } from "../support/scratch.ts";

const NO_COMPILER = { ...process.env, CC: "false", CXX: "false", MAKE: "false" };
const npm = (args: string[], cwd: string) => execFileSync("npm", args, { cwd, env: NO_COMPILER, stdio: "pipe" });

/** The syntax error needs Prism, the typo needs the signatures, and the option needs the worker. */
function expectWorkingCommand(folder: string): void {
  const root = scratchFolder({ "rubythroat.json": '{ "strict": true }', "a.rb": '"a".upcsae', "b.rb": "def (" });
  const command = path.join(folder, "node_modules/.bin/rubythroat");
  const env = { ...process.env, XDG_CACHE_HOME: scratchFolder() };
  const { status, stdout } = spawnSync(command, ["check", "--workers", "1"], { cwd: root, env, encoding: "utf8" });
  expect(stdout).toContain("did you mean `upcase`?");
  expect(stdout).toContain("error[syntax]");
  expect(status).toBe(1);
}

test("from the tarball, which carries only the build and needs no other package", () => {
  const folder = scratchFolder({ "package.json": "{}" });
  npm(["pack", "--pack-destination", folder], repositoryRoot);
  npm(["install", "--no-audit", `./rubythroat-${manifest.version}.tgz`], folder);
  expectWorkingCommand(folder);
  const modules = path.join(folder, "node_modules");
  expect(fs.readdirSync(modules).filter((name) => !name.startsWith("."))).toEqual(["rubythroat"]);
  expect(fs.readdirSync(`${modules}/rubythroat/server`)).toEqual(["dist"]);
  expect(fs.readdirSync(`${modules}/rubythroat/server/dist`)).toEqual(
    expect.arrayContaining(["worker.js", "rubythroat.schema.json", "THIRD-PARTY-NOTICES.txt"]),
  );
});

test("from a git URL, at the last commit", () => {
  const folder = scratchFolder({ "package.json": "{}" });
  npm(["install", "--no-audit", `git+${pathToFileURL(path.resolve(repositoryRoot))}`], folder);
  expectWorkingCommand(folder);
});
