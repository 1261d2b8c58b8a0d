// What a user waits for in an editor, measured through LSP. Times are in milliseconds.

import { setTimeout as sleep } from "node:timers/promises";
import { FULL } from "../support/every-request.ts";
import { LspClient } from "../support/lsp-client.ts";
import type { Survey } from "./corpus.ts";

const SAMPLES = 60;
const SIGNATURES = 5;
/** Between requests while the server is busy, so that it still gets its work done. */
const THINKING_MS = 25;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const spread = <T>(items: readonly T[], first = 0): T[] =>
  items.filter((_, at) => (at - first) % Math.ceil(items.length / SAMPLES) === 0);

/** The methods without parameters whose names the project calls most. */
function mostCalled(subject: Survey, surveys: readonly Survey[]) {
  const counts = new Map<string, number>();
  for (const { name } of surveys.flatMap(({ calls }) => calls)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const candidates = subject.methods.filter((method) => !method.hasParameters && method.bodyStart !== null);
  return candidates.sort((a, b) => (counts.get(b.name) ?? 0) - (counts.get(a.name) ?? 0)).slice(0, SIGNATURES);
}

/** Runs `use` once the new server has given the file's diagnostics, with the time that took. */
export async function withServer<T>(root: string, file: string, use: (client: LspClient, first: number) => Promise<T>) {
  const start = performance.now();
  const client = new LspClient(root);
  try {
    await client.initialize(FULL);
    await client.open(file);
    await client.pull(file);
    return await use(client, performance.now() - start);
  } finally {
    await client.stop();
  }
}

export async function measureLatencies(client: LspClient, subject: Survey, surveys: readonly Survey[]) {
  const { file } = subject;
  const start = performance.now();
  const ask = (kind: string, offset: number) => client.request(`textDocument/${kind}`, client.at(file, offset));
  const [busy, idle] = [0, 1].map(() => ({ hover: [] as number[], completion: [] as number[] }));
  for (const call of spread(subject.calls)) {
    if ((await client.request("rubythroat/status")).idle) break;
    for (const [kind, times] of Object.entries(busy)) {
      times.push(await timed(() => ask(kind, call.start)));
      await sleep(THINKING_MS);
    }
  }
  await client.settled();
  const restChecked = performance.now() - start;
  // Other places than before, so that nothing is remembered of them.
  for (const call of spread(subject.calls, 1)) {
    for (const [kind, times] of Object.entries(idle)) times.push(await timed(() => ask(kind, call.start)));
  }

  /** Replaces some text, times each wait from that moment, and puts the text back. */
  const change = async (from: number, to: number, text: string, ...waits: (() => Promise<unknown>)[]) => {
    const begin = performance.now();
    await client.edit(file, from, to, text);
    const times: number[] = [];
    for (const wait of waits) times.push(await wait().then(() => performance.now() - begin));
    await client.settled();
    await client.edit(file, from, from + text.length, subject.text.slice(from, to));
    await client.settled();
    return times;
  };
  const pull = () => client.pull(file);
  const [edits, afterDot, signatureHere, signatureEverywhere]: number[][] = [[], [], [], []];
  for (const { bodyStart, line } of spread(subject.methods.filter((method) => method.bodyStart !== null))) {
    edits.push(...(await change(bodyStart, bodyStart, `${line}.upcase if rand > 0.5\n`, pull)));
  }
  for (const { start: from, name } of spread(subject.calls, 2)) {
    afterDot.push(...(await change(from, from + name.length, "", () => ask("completion", from))));
  }
  const methods = mostCalled(subject, surveys);
  for (const { start: from, name } of methods) {
    const [here, everywhere] = await change(from + name.length, from + name.length, "(added)", pull, () =>
      client.settled(),
    );
    signatureHere.push(here);
    signatureEverywhere.push(everywhere);
  }
  const signatures = { names: methods.map(({ name }) => name), here: signatureHere, everywhere: signatureEverywhere };
  return { restChecked, busy, idle, edits, afterDot, signatures };
}
