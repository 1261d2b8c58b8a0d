// The package installs outside the checkout with no compiler, and then works.

import { execFileSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { repositoryRoot } from "../support/built.ts";
import { scratchFolder } from "../support/scratch.ts";

const NO_COMPILER = { ...process.env, CC: "false", CXX: "false", MAKE: "false" };
const run = (command: string, args: string[], cwd: string) =>
  execFileSync(command, args, { cwd, env: NO_COMPILER, encoding: "utf8", stdio: "pipe" });

test("the tarball installs and runs", () => {
  const folder = scratchFolder({ "package.json": "{}" });
  run("npm", ["pack", "--pack-destination", folder], repositoryRoot);
  run("npm", ["install", "--no-audit", `./rubythroat-${manifest.version}.tgz`], folder);
  expect(run(path.join(folder, "node_modules/.bin/rubythroat"), ["--version"], folder).trim()).toBe(manifest.version);
});
