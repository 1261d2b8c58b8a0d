// What a user waits for in an editor, measured through LSP. Times are in milliseconds.

import { setTimeout as sleep } from "node:timers/promises";
import { LspClient, PULLING } from "../support/lsp-client.ts";
import type { Survey } from "./corpus.ts";

const SAMPLES = 60;
/** Between requests while the server is busy, so that it still gets its work done. */
const THINKING_MS = 25;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const spread = <T>(items: readonly T[]): T[] => items.filter((_, at) => at % Math.ceil(items.length / SAMPLES) === 0);

/** The method without parameters whose name the project calls most. */
function mostCalled(subject: Survey, surveys: readonly Survey[]) {
  const counts = new Map<string, number>();
  for (const { name } of surveys.flatMap(({ calls }) => calls)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const candidates = subject.methods.filter((method) => !method.hasParameters && method.bodyStart !== null);
  return candidates.sort((a, b) => (counts.get(b.name) ?? 0) - (counts.get(a.name) ?? 0))[0];
}

export async function measureLatencies(root: string, subject: Survey, surveys: readonly Survey[]) {
  const { file } = subject;
  const start = performance.now();
  const client = new LspClient(root);
  const ask = async (samples: { hover: number[]; completion: number[] }, offset: number) => {
    for (const kind of ["hover", "completion"] as const) {
      samples[kind].push(await timed(() => client.request(`textDocument/${kind}`, client.at(file, offset))));
    }
  };
  try {
    await client.initialize(PULLING);
    await client.open(file);
    await client.pull(file);
    const firstDiagnostics = performance.now() - start;

    const offsets = spread(subject.calls).map((call) => call.start);
    const [busy, idle] = [
      { hover: [], completion: [] },
      { hover: [], completion: [] },
    ];
    for (const offset of offsets) {
      if ((await client.request("rubythroat/status")).idle) break;
      await ask(busy, offset);
      await sleep(THINKING_MS);
    }
    await client.settled();
    const allChecked = performance.now() - start;
    for (const offset of offsets) await ask(idle, offset);

    /** Times an insertion up to the moment that `until` comes true, and takes it out again. */
    const insert = async (offset: number, text: string, until: () => Promise<unknown>) => {
      const time = await timed(() => client.edit(file, offset, offset, text).then(until));
      await client.settled();
      await client.edit(file, offset, offset + text.length, "");
      await client.pull(file);
      await client.settled();
      return time;
    };
    const edits: number[] = [];
    for (const { bodyStart, line } of spread(subject.methods.filter((method) => method.bodyStart !== null))) {
      edits.push(await insert(bodyStart, `${line}.upcase if rand > 0.5\n`, () => client.pull(file)));
    }
    const method = mostCalled(subject, surveys);
    const everywhere = () => client.pull(file).then(() => client.settled());
    const signature = method && {
      name: method.name,
      time: await insert(method.start + method.name.length, "(added)", everywhere),
    };
    return { firstDiagnostics, allChecked, busy, idle, edits, signature };
  } finally {
    await client.stop();
  }
}
