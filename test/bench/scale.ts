// `npm run bench:scale -- FOLDER [TIMES [COPY]]`: how time and memory grow when a project is many times its size.
//
// Each copy's files and top-level classes get a prefix: `app/models/c2_book.rb` defines `C2Book`.
// The large project is kept in COPY, if that is given, for `npm run bench` to time edits in.

import fs from "node:fs";
import path from "node:path";
import { camelize } from "inflected";
import { copyProject } from "./corpus.ts";
import { givenPath, inScratch, row } from "./report.ts";
import { runCheck } from "./runs.ts";

/** The folder that holds a top-level name, and the rest of the path, which starts with that name. */
const NAMED_PATH = /^((?:app|test|spec)\/[^/]+\/(?:concerns\/)?|lib\/)(\w+)(.*\.(?:rb|erb|rake))$/;

function multiply(root: string, times: number): void {
  const files = fs
    .readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((file) => NAMED_PATH.exec(file.replaceAll(path.sep, "/")))
    .filter((parts) => parts !== null)
    .map(([file, folder, name, rest]) => ({ folder, name, rest, text: fs.readFileSync(`${root}/${file}`, "latin1") }));
  const isDefined = (constant: string, text: string) => new RegExp(`^(class|module) ${constant}\\b`, "m").test(text);
  const constants = new Set(files.flatMap(({ name, text }) => (isDefined(camelize(name), text) ? camelize(name) : [])));
  for (let copy = 2; copy <= times; copy++) {
    for (const { folder, name, rest, text } of files) {
      const file = `${root}/${folder}c${copy}_${name}${rest}`;
      const renamed = text.replace(/(?<!\w::)\b[A-Z]\w*/g, (word) => (constants.has(word) ? `C${copy}${word}` : word));
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, renamed, "latin1");
    }
  }
}

function measure(name: string, root: string) {
  const run = runCheck(root, "--no-cache");
  const { lines, failures } = run.summary;
  const cost = `${run.seconds.toFixed(1)} s (${run.cpuSeconds.toFixed(1)} s of CPU), ${run.megabytes.toFixed(0)} MB`;
  row(name, `${lines.toLocaleString("en")} lines: ${cost}, ${failures} failures`);
  return { ...run, lines };
}

const [folder = ".", times = "10", kept] = process.argv.slice(2);
if (kept && fs.existsSync(givenPath(kept)) && fs.readdirSync(givenPath(kept)).length > 0) {
  console.error(`${kept} is not empty, and what it holds would be multiplied too. Name a new folder.`);
  process.exit(2);
}
await inScratch((scratch) => {
  const root = kept ? givenPath(kept) : path.join(scratch, "project");
  copyProject(givenPath(folder), root);
  const small = measure("As it is", root);
  multiply(root, Number(times));
  const large = measure(`With ${Number(times) - 1} more copies`, root);
  const growth = (figure: string) => `${(large[figure] / small[figure]).toFixed(1)} times`;
  row("Growth", `lines ${growth("lines")}, time ${growth("seconds")}, memory ${growth("megabytes")}`);
});
