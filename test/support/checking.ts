// Runs the built `check` on a project, with a disk cache of the test's own.

import { runCommand } from "./built.ts";
import { type Files, scratchFolder } from "./scratch.ts";

export function project(files: Files) {
  const root = scratchFolder({ "rubythroat.json": "{}", ...files });
  const cacheHome = scratchFolder();
  const env = { XDG_CACHE_HOME: cacheHome, NO_COLOR: "1", GITHUB_WORKSPACE: "" };
  const run = (...args: string[]) => runCommand(args, root, env);
  const json = (...args: string[]) => JSON.parse(run("check", "--format", "json", ...args).stdout);
  /** Each report as `path:line:column severity[rule]`. */
  const reports = (...args: string[]): string[] =>
    json(...args).diagnostics.map((each) => `${each.path}:${each.line}:${each.column} ${each.severity}[${each.rule}]`);
  return { root, cacheHome, env, run, json, reports };
}
