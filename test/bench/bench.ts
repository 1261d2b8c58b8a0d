// `npm run bench -- [FOLDER [FILE]]`: prints the speed, memory and recall figures as a Markdown table.
//
// FOLDER defaults to the installed Ruby's standard library. FILE, the one that is edited, defaults to the file
// with the most methods.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { repositoryRoot } from "../support/built.ts";
import { bareParser, copyProject, quantile, rubyFilesIn, type Survey, survey } from "./corpus.ts";
import { reportEditor } from "./editor-figures.ts";
import { reportInference } from "./inference.ts";
import { givenPath, inScratch, row } from "./report.ts";
import { plantFaults, runCheck, runNode, timeTypeProf } from "./runs.ts";

const ROUNDS = 3;
const FLOOR = fileURLToPath(new URL("floor.js", import.meta.url));

const share = (part: number, whole: number) =>
  `${((100 * part) / (whole || 1)).toFixed(1)}% of ${whole.toLocaleString("en")}`;

function standardLibrary(): string {
  try {
    return execFileSync("ruby", ["-e", 'print RbConfig::CONFIG["rubylibdir"]'], { encoding: "utf8" });
  } catch {
    console.error("Give a folder of Ruby code, or install Ruby to measure its standard library.");
    process.exit(2);
  }
}

/** The rounds take turns, so that a slow spell of the machine falls on all figures alike. */
function reportChecks(root: string, subject: Survey) {
  const { summary, diagnostics } = runCheck(root);
  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const runs = { floor: runNode([FLOOR, root], root), cold: runCheck(root, "--no-cache"), warm: runCheck(root) };
    fs.writeFileSync(path.join(root, subject.file), `${subject.text}\n# ${round}\n`);
    const changed = runCheck(root);
    fs.writeFileSync(path.join(root, subject.file), subject.text);
    runCheck(root);
    return { ...runs, changed };
  });
  const median = (of: (round: (typeof rounds)[number]) => number) => quantile(rounds.map(of), 0.5);
  const floor = median((round) => round.floor.seconds);
  const time = (seconds: number) => `${seconds.toFixed(2)} s, ${(seconds / floor).toFixed(2)} times the floor`;
  row("Size", `${summary.lines.toLocaleString("en")} lines in ${summary.files.toLocaleString("en")} files`);
  row("Bare parse (the floor)", `${floor.toFixed(2)} s`);
  row("Cold check", time(median((round) => round.cold.seconds)));
  row("Warm check, one file changed", time(median((round) => round.changed.seconds)));
  row("Warm check, nothing changed", time(median((round) => round.warm.seconds)));
  row("Peak memory, cold", `${median((round) => round.cold.megabytes).toFixed(0)} MB`);
  row("Reports", `${summary.errors} errors, ${summary.warnings} warnings, ${summary.failures} failures`);
  row("Calls typed", share(summary.typedCalls, summary.calls));
  return diagnostics;
}

function reportRecall(root: string, surveys: readonly Survey[], known) {
  const typos = plantFaults(root, surveys, known, (name) => name.replace(/^(.)(.)(.)/, "$1$3$2"));
  row("Planted typos caught", share(typos.caught, typos.planted));
  // `denominator` exists, on numbers, so only the receiver's type can show that it is wrong.
  const strangers = plantFaults(root, surveys, known, () => "denominator");
  row("Planted methods of another class caught", share(strangers.caught, strangers.planted));
}

const [folder = standardLibrary(), file] = process.argv.slice(2);
await inScratch(async (scratch) => {
  const root = path.join(scratch, "project");
  copyProject(givenPath(folder), root);
  const [parser, files] = [await bareParser(), rubyFilesIn(root)];
  const surveys = files.map((each) => survey(parser, root, each));
  const subject = file
    ? survey(parser, root, file)
    : surveys.toSorted((a, b) => b.methods.length - a.methods.length)[0];

  const known = reportChecks(root, subject);
  await reportEditor(root, subject, surveys);
  reportRecall(root, surveys, known);
  const small = path.join(repositoryRoot, "examples/mistakes");
  const smallTimes = Array.from({ length: ROUNDS }, () => runCheck(small, "--no-cache").seconds);
  row("One small file, cold", `${quantile(smallTimes, 0.5).toFixed(2)} s`);
  row("TypeProf on that file", timeTypeProf(small, rubyFilesIn(small)));
  row("TypeProf on the whole folder", timeTypeProf(root, files));
  reportInference(row, scratch);
});
