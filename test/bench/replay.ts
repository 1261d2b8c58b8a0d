// Replays a repository's commits as changes on disk, and holds the server to a cold run after each.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { LspClient, PULLING } from "../support/lsp-client.ts";
import { runCheck } from "./runs.ts";

const CHANGE_TYPES = { A: 1, M: 2, T: 2, D: 3 };
const SEVERITIES = [null, "error", "warning"];

export interface Step {
  readonly commit: string;
  readonly bodies: number;
  readonly rechecked: number;
  readonly reports: number;
  /** The reports that only the server, or only the cold run, gives. */
  readonly differences: readonly string[];
}

/** `root` must not exist. Each of the `count` commits up to `last` changes some Ruby; those between come with the next. */
export async function replay(repository: string, root: string, count: number, last: string): Promise<Step[]> {
  const git = (...args: string[]) => execFileSync("git", ["-C", root, ...args], { encoding: "utf8" });
  execFileSync("git", ["clone", "--quiet", "--no-checkout", repository, root]);
  const listed = git(
    "rev-list",
    "--first-parent",
    "--reverse",
    `--max-count=${count + 1}`,
    last,
    "--",
    "*.rb",
    "*.erb",
  );
  const [first, ...commits] = listed.trim().split("\n");
  git("checkout", "--quiet", first);
  // Good code gives no reports to compare, unless a possible nil is one.
  fs.writeFileSync(path.join(root, "rubythroat.json"), '{ "strict": true }');
  const client = new LspClient(root);
  try {
    await client.initialize(PULLING);
    const steps: Step[] = [];
    for (const commit of commits) {
      const before = await client.settled();
      const changed = git("diff", "--name-status", "--no-renames", "-z", "HEAD", commit).matchAll(/(.)\0([^\0]+)\0/g);
      git("checkout", "--quiet", commit);
      const changes = [...changed].map(([, kind, file]) => ({ uri: client.uri(file), type: CHANGE_TYPES[kind] }));
      await client.notify("workspace/didChangeWatchedFiles", { changes });
      const [warm, cold] = [reportsOfServer(await client.pullAll(), root), reportsOfColdRun(root)];
      const { methods, checked } = await client.settled();
      const differences = [...warm.filter((it) => !cold.includes(it)), ...cold.filter((it) => !warm.includes(it))];
      steps.push({ commit, bodies: methods, rechecked: checked - before.checked, reports: cold.length, differences });
    }
    return steps;
  } finally {
    await client.stop();
  }
}

function reportsOfServer(files, root: string): string[] {
  return files.flatMap(({ uri, items }) =>
    items
      .filter(({ severity }) => SEVERITIES[severity])
      .map(({ range: { start }, severity, code, message }) => {
        const file = path.relative(root, fileURLToPath(uri));
        return `${file}:${start.line + 1}:${start.character + 1} ${SEVERITIES[severity]} ${code} ${message}`;
      }),
  );
}

function reportsOfColdRun(root: string): string[] {
  return runCheck(root, "--no-cache").diagnostics.map(
    ({ path: file, line, column, severity, rule, message }) =>
      `${file}:${line}:${column} ${severity} ${rule} ${message}`,
  );
}
