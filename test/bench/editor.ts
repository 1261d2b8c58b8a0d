// `npm run bench:editor -- WHAT FOLDER [FILE]`: the figures of the language server alone. It fails on a wrong answer.
//
//   latency FOLDER FILE                     the waits that `npm run bench` gives too
//   memory FOLDER FILE [--count EDITS]      the heap over a long time of typing
//   replay REPOSITORY [COMMIT] [--count N]  the commits up to COMMIT as changes on disk, against cold runs
//   requests FOLDER [--count FILES]         every request at many places, also in truncated files

import path from "node:path";
import { parseArgs } from "node:util";
import { bareParser, copyProject, rubyFilesIn, survey } from "./corpus.ts";
import { reportEditor, reportMemory, reportReplay, reportRequests } from "./editor-figures.ts";
import { givenPath, inScratch } from "./report.ts";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { count: { type: "string" } } });
const [what, folder, file] = positionals;
const count = (usual: number) => Number(values.count ?? usual);
const needs = { latency: file, memory: file, replay: folder, requests: folder };
if (!needs[what]) {
  console.error("Usage: latency FOLDER FILE, memory FOLDER FILE, replay REPOSITORY [COMMIT], or requests FOLDER.");
  process.exit(2);
}

await inScratch(async (scratch) => {
  const root = path.join(scratch, "project");
  if (what === "replay") return reportReplay(givenPath(folder), root, count(50), file ?? "HEAD");
  copyProject(givenPath(folder), root);
  if (what === "requests") return reportRequests(root, count(100));
  const parser = await bareParser();
  const subject = survey(parser, root, file);
  if (what === "memory") return reportMemory(root, subject, count(10_000));
  return reportEditor(
    root,
    subject,
    rubyFilesIn(root).map((each) => survey(parser, root, each)),
  );
});
