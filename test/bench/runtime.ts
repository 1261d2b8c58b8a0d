// `npm run bench:runtime -- [FOLDER RUBY_ARGUMENT...]`: what each mode of the gem costs on a real test suite.
//
// It annotates two copies of the gem in FOLDER with `infer --write`, one of them after a recorded run, and runs
// `ruby RUBY_ARGUMENT...` in each mode. The default is the `minitest` gem, which Ruby ships with its tests.

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { builtCommand, repositoryRoot, runCommand } from "../support/built.ts";
import { quantile } from "./corpus.ts";
import { givenPath, inScratch, row } from "./report.ts";

/** A short suite gets more rounds, since its time varies more. */
const [MAX_ROUNDS, SECONDS_PER_MODE] = [15, 10];
/** The last totals of Minitest or test-unit. */
const TOTALS = /^\d+ (?:runs|tests), \d+ assertions, \d+ failures, \d+ errors/m;

function bundledSuite(): string[] {
  const home = execFileSync("ruby", ["-e", 'print Gem::Specification.find_by_name("minitest").gem_dir'], {
    encoding: "utf8",
  });
  return [home, "-Ilib", "-Itest", "-e", 'Dir["test/**/test_*.rb"].each { require "./#{_1}" }'];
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

/** Says how many annotations were written, and how many classes their signatures name. */
function annotate(root: string): string {
  const { stdout, stderr } = runCommand(["infer", "--write", "--style", "type", "lib"], root);
  const files = fs.readdirSync(path.join(root, "lib"), { recursive: true, encoding: "utf8" });
  const texts = files
    .filter((it) => it.endsWith(".rb"))
    .map((it) => fs.readFileSync(path.join(root, "lib", it), "utf8"));
  const signatures = texts.flatMap((text) => text.match(/^\s*(?:rdl_)?type '.*/gm) ?? []);
  const classes = signatures.flatMap((line) => line.match(/[A-Z][\w:]+|%bool/g) ?? []).length;
  return `${/^Wrote.*/m.exec(stderr)?.[0] ?? `${stdout}${stderr}`.trim()} Signatures name ${classes} classes.`;
}

const [folder, ...args] = process.argv.length > 2 ? process.argv.slice(2) : bundledSuite();

await inScratch((scratch) => {
  const [plain, annotated, recorded] = ["plain", "annotated", "recorded"].map((name) => {
    const root = path.join(scratch, name);
    fs.cpSync(givenPath(folder), root, { recursive: true });
    fs.writeFileSync(path.join(root, "rubythroat.json"), "{}\n");
    return root;
  });
  const ruby = ["ruby", ...args];
  runCommand(["record", "--", ...ruby], recorded);
  row("`infer --write --style type`", annotate(annotated));
  row("The same after a recording", annotate(recorded));

  const modes = {
    "Without annotations": () => timed(ruby, plain, {}),
    off: () => timed(ruby, annotated, { RUBYTHROAT: "off" }),
    check: () => timed(ruby, annotated, { RUBYTHROAT: "check" }),
    "check, with the recording's types": () => timed(ruby, recorded, { RUBYTHROAT: "check" }),
    record: () => {
      fs.rmSync(path.join(plain, ".rubythroat"), { recursive: true, force: true });
      return timed([process.execPath, builtCommand, "record", "--", ...ruby], plain, {});
    },
  };
  // The modes take turns, so that a slow spell of the machine falls on all alike.
  const round = () => Object.values(modes).map((run) => run());
  const rounds = [round()];
  while (rounds.length < Math.min(MAX_ROUNDS, SECONDS_PER_MODE / rounds[0][0].seconds)) rounds.push(round());
  const medianOf = (mode: number) =>
    quantile(
      rounds.map((runs) => runs[mode].seconds),
      0.5,
    );
  for (const [mode, name] of Object.keys(modes).entries()) {
    const ratio = (medianOf(mode) / medianOf(0)).toFixed(2);
    row(name, `${medianOf(mode).toFixed(2)} s of CPU, ${ratio} times; ${rounds[0][mode].totals}`);
  }
});
