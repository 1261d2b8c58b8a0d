// The benchmark's rows about the language server.

import fs from "node:fs";
import path from "node:path";
import { EveryRequest, FULL } from "../support/every-request.ts";
import { typeForLong } from "../support/long-session.ts";
import { LspClient } from "../support/lsp-client.ts";
import { quantile, type Survey } from "./corpus.ts";
import { measureLatencies, withServer } from "./latencies.ts";
import { replay } from "./replay.ts";
import { row } from "./report.ts";

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
const milliseconds = (time: number) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
const spreadOf = (times: number[]) =>
  times.length > 0
    ? `median ${milliseconds(quantile(times, 0.5))}, p95 ${milliseconds(quantile(times, 0.95))} (${times.length} samples)`
    : "no samples";

export async function reportEditor(root: string, subject: Survey, surveys: readonly Survey[]): Promise<void> {
  fs.rmSync(path.join(process.env.XDG_CACHE_HOME, "rubythroat"), { recursive: true, force: true });
  await withServer(root, subject.file, async (_, first) =>
    row("Server start to first diagnostics, no cache", milliseconds(first)),
  );
  await withServer(root, subject.file, async (client, first) => {
    row("Server start to first diagnostics, warm cache", milliseconds(first));
    const { restChecked, busy, idle, edits, afterDot, signatures } = await measureLatencies(client, subject, surveys);
    row("Server start to all checked, answering meanwhile", milliseconds(first + restChecked));
    row("Hover", spreadOf(idle.hover));
    row("Hover during the first check", spreadOf(busy.hover));
    row("Completion", spreadOf(idle.completion));
    row("Completion during the first check", spreadOf(busy.completion));
    row("Edit that leaves a bare `.`, to its completion", spreadOf(afterDot));
    row(`Edit to diagnostics, in \`${subject.file}\``, spreadOf(edits));
    row(
      `New parameter on ${signatures.names.map((name) => `\`${name}\``).join(", ")}: that file`,
      signatures.here.map(milliseconds).join(", "),
    );
    row("The same: every file", signatures.everywhere.map(milliseconds).join(", "));
  });
}

export async function reportMemory(root: string, { file, text, methods }: Survey, edits: number): Promise<void> {
  const inner = methods.filter(({ bodyStart }) => bodyStart !== null);
  const statements = inner.map(({ bodyStart }) => bodyStart);
  const definitions = inner.map(({ start }) => text.lastIndexOf("\n", start) + 1);
  const { megabytes, failures } = await typeForLong(root, { file, statements, definitions, edits, weighings: 10 });
  row(
    `Heap after each tenth of ${edits.toLocaleString("en")} edits`,
    `${megabytes.map((each) => each.toFixed(1)).join(", ")} MB`,
  );
  fail(failures);
}

export async function reportReplay(repository: string, root: string, count: number, last: string): Promise<void> {
  const steps = await replay(repository, root, count, last);
  const [rechecked, bodies] = [steps.map((step) => step.rechecked), steps.map((step) => step.bodies)];
  const equal = steps.filter(({ differences }) => differences.length === 0);
  row("Commits after which the server says what a cold run says", `${equal.length} of ${steps.length}`);
  row("Reports compared", `${sum(steps.map(({ reports }) => reports))}`);
  row("Bodies", `${Math.min(...bodies)} to ${Math.max(...bodies)}`);
  const range = `${Math.min(...rechecked)} to ${Math.max(...rechecked)}, median ${quantile(rechecked, 0.5)}`;
  row("Checks for one commit", `${range}; ${((100 * sum(rechecked)) / sum(bodies)).toFixed(1)}% of the bodies`);
  fail(steps.flatMap(({ commit, differences }) => differences.map((each) => `${commit.slice(0, 7)} ${each}`)));
}

/** Visits `count` files, evenly spread over the project. */
export async function reportRequests(root: string, count: number): Promise<void> {
  const all = fs
    .readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(rb|erb|rbs)$/.test(file));
  const files = all
    .sort()
    .filter((file, at) => at % Math.ceil(all.length / count) === 0 && fs.statSync(path.join(root, file)).isFile());
  const client = new LspClient(root);
  const visitor = new EveryRequest(client);
  try {
    await client.initialize(FULL, { initializationOptions: { diagnosticScope: "openFiles" } });
    for (const file of files) await visitor.visit(file, { points: 4, cuts: 2 });
  } finally {
    await client.stop();
  }
  row(
    `Requests over ${files.length} files and their truncations`,
    `${visitor.requests}, ${visitor.answered} with a non-empty answer`,
  );
  row("Faults", `${visitor.faults.length + client.failures.length}`);
  const slowest = [...visitor.slowest].sort(([, a], [, b]) => b.time - a.time).slice(0, 5);
  for (const [method, { time, where }] of slowest) row(`Slowest \`${method}\``, `${milliseconds(time)}, in ${where}`);
  fail([...visitor.faults, ...client.failures]);
}

function fail(faults: readonly string[]): void {
  for (const fault of new Set(faults)) console.error(fault);
  if (faults.length > 0) process.exitCode = 1;
}
