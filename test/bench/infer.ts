// `npm run bench:infer`: the figures of inference alone.
//
// With no arguments it scores the installed rbs and tzinfo gems, beside TypeProf.
// `--library FOLDER` scores another library; `--typeprof` adds TypeProf, and `--list` prints each position.
// `--app FOLDER` gives the share of known types in a Rails app's models and controllers, and the time against `check`.

import path from "node:path";
import { parseArgs } from "node:util";
import { parseSignature, parseType } from "../../server/src/annotations/rdl/parse.ts";
import { builtCommand } from "../support/built.ts";
import { copyProject, quantile } from "./corpus.ts";
import { reportInference, reportLibrary } from "./inference.ts";
import { isFullyKnown } from "./inference-score.ts";
import { givenPath, inScratch, row } from "./report.ts";
import { runCheck, runNode } from "./runs.ts";

function reportApp(root: string, rounds: number): void {
  const runs = Array.from({ length: rounds }, () => ({
    check: runCheck(root, "--no-cache").seconds,
    infer: runNode([builtCommand, "infer", "--format", "json", "--no-cache"], root),
  }));
  const { methods, variables } = JSON.parse(runs[0].infer.stdout);
  const isCounted = ({ path: file }) => /^app\/(models|controllers)\//.test(file);
  const signatures = methods.filter(isCounted).map(({ type }) => parseSignature(type).value);
  const kinds = {
    parameters: signatures.flatMap(({ parameters }) => parameters.map(({ type }) => type)),
    results: signatures.map(({ result }) => result),
    variables: variables.filter(isCounted).map(({ type }) => parseType(type).value),
  };
  const all = Object.values(kinds).flat();
  for (const [name, types] of Object.entries({ ...kinds, "all three": all, "all but `%any`": all.filter(isTelling) })) {
    const known = types.filter(isFullyKnown).length;
    row(`No \`%dyn\`, ${name}`, `${((100 * known) / types.length).toFixed(1)}% of ${types.length}`);
  }
  const [check, infer] = [runs.map((it) => it.check), runs.map((it) => it.infer.seconds)].map((it) =>
    quantile(it, 0.5),
  );
  row("Cold `infer`", `${infer.toFixed(2)} s, ${(infer / check).toFixed(2)} times \`check\` (${check.toFixed(2)} s)`);
}

const isTelling = ({ kind }) => kind !== "any";

const { values } = parseArgs({
  options: {
    library: { type: "string" },
    app: { type: "string" },
    list: { type: "boolean" },
    typeprof: { type: "boolean" },
    rounds: { type: "string", default: "3" },
  },
});
await inScratch((scratch) => {
  if (values.library) {
    const lines = reportLibrary(row, givenPath(values.library), scratch, { typeProf: values.typeprof });
    if (values.list) console.log(lines.join("\n"));
  } else if (values.app) {
    copyProject(givenPath(values.app), path.join(scratch, "app"));
    reportApp(path.join(scratch, "app"), Number(values.rounds));
  } else reportInference(row, scratch);
});
