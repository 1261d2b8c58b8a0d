// `npm run bench:runtime -- [FOLDER RUBY_ARGUMENT...]`: what each mode of the gem costs on a real test suite.
//
// It records a run of `ruby RUBY_ARGUMENT...` in a copy of the gem in FOLDER, annotates that copy with `infer --write`,
// and runs it again in each mode. The default is the `rss` gem, which Ruby ships with its tests.

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { builtCommand, repositoryRoot, runCommand } from "../support/built.ts";
import { quantile } from "./corpus.ts";
import { givenPath, inScratch, row } from "./report.ts";

const ROUNDS = 3;
/** The last totals of Minitest or test-unit. */
const TOTALS = /^\d+ (?:runs|tests), \d+ assertions, \d+ failures, \d+ errors/m;

function bundledSuite(): string[] {
  const home = execFileSync("ruby", ["-e", 'print Gem::Specification.find_by_name("rss").gem_dir'], {
    encoding: "utf8",
  });
  return [home, "-Ilib", "test/run-test.rb"];
}

/** In seconds of CPU, which a busy machine disturbs less than the clock. */
function timed(command: readonly string[], cwd: string, env: Record<string, string>) {
  const { stdout, stderr } = spawnSync("/usr/bin/time", ["-f", "%U %S", ...command], {
    cwd,
    env: { ...process.env, RUBYLIB: path.join(repositoryRoot, "runtime/lib"), ...env },
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
  const [user, system] = (stderr.trim().split("\n").at(-1) ?? "").split(" ").map(Number);
  return { seconds: user + system, totals: TOTALS.exec(stdout)?.[0] ?? "no totals were printed" };
}

const [folder, ...args] = process.argv.length > 2 ? process.argv.slice(2) : bundledSuite();

await inScratch((scratch) => {
  const [plain, annotated] = ["plain", "annotated"].map((name) => {
    const root = path.join(scratch, name);
    fs.cpSync(givenPath(folder), root, { recursive: true });
    fs.writeFileSync(path.join(root, "rubythroat.json"), "{}\n");
    return root;
  });
  const ruby = ["ruby", ...args];
  runCommand(["record", "--", ...ruby], annotated);
  const { stdout, stderr } = runCommand(["infer", "--write", "--style", "type", "lib"], annotated);
  row("`infer --write --style type`", /^Wrote.*/m.exec(stderr)?.[0] ?? `${stdout}${stderr}`.trim());

  const modes = {
    "Without annotations": () => timed(ruby, plain, {}),
    off: () => timed(ruby, annotated, { RUBYTHROAT: "off" }),
    check: () => timed(ruby, annotated, { RUBYTHROAT: "check" }),
    record: () => {
      fs.rmSync(path.join(plain, ".rubythroat"), { recursive: true, force: true });
      return timed([process.execPath, builtCommand, "record", "--", ...ruby], plain, {});
    },
  };
  // The modes take turns, so that a slow spell of the machine falls on all alike.
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(modes).map((run) => run()));
  const medianOf = (mode: number) =>
    quantile(
      rounds.map((round) => round[mode].seconds),
      0.5,
    );
  for (const [mode, name] of Object.keys(modes).entries()) {
    const ratio = (medianOf(mode) / medianOf(0)).toFixed(2);
    row(name, `${medianOf(mode).toFixed(2)} s of CPU, ${ratio} times; ${rounds[0][mode].totals}`);
  }
});
