// Types into a file for a long time, and weighs the server's heap on the way.

import { once } from "node:events";
import { LspClient, PULLING } from "./lsp-client.ts";

/** On a signal, the server collects its garbage and prints the bytes that are left, WebAssembly's among them. */
const WEIGH = `data:text/javascript,process.on("SIGUSR2", () => {
  gc(); gc(); const { heapUsed, external } = process.memoryUsage(); console.error("heap " + (heapUsed + external)); })`;

/** Every text is new, so nothing is a cache hit. Each is typed a few characters at a time, through broken states. */
const inBody = (n: number) => `    value_${n} = "text ${n}".upcase + :symbol_${n}.to_s\n`;
const inClass = (n: number) => `  def added_method_${n}(argument_${n}) = @variable_${n} = [${n}, CONSTANT_${n}]\n`;
const TYPED_AT_ONCE = 8;
const BODIES_PER_METHOD = 10;

export interface Typing {
  readonly file: string;
  /** The starts of lines where a statement of a method, and a method, may be inserted. */
  readonly statements: readonly number[];
  readonly definitions: readonly number[];
  readonly edits: number;
  readonly weighings: number;
}

/** Gives megabytes after each equal share of the edits, and the internal errors that the server logged. */
export async function typeForLong(root: string, { file, statements, definitions, edits, weighings }: Typing) {
  const client = new LspClient(root, ["--expose-gc", "--import", WEIGH], "pipe");
  const weigh = async (): Promise<number> => {
    await client.pull(file);
    await client.settled();
    client.process.kill("SIGUSR2");
    for (;;) {
      const bytes = /heap (\d+)/.exec((await once(client.process.stderr, "data"))[0]);
      if (bytes) return Number(bytes[1]) / 2 ** 20;
    }
  };
  try {
    await client.initialize(PULLING);
    await client.open(file);
    await client.settled();
    const megabytes: number[] = [];
    for (let [n, done] = [0, 0]; megabytes.length < weighings; n++) {
      const [places, text] = n % BODIES_PER_METHOD === 0 ? [definitions, inClass(n)] : [statements, inBody(n)];
      const start = places[n % places.length];
      await client.edit(file, start, start, "\n");
      for (let typed = 0; typed < text.length; typed += TYPED_AT_ONCE, done++) {
        await client.edit(file, start + typed, start + typed, text.slice(typed, typed + TYPED_AT_ONCE));
        await client.pull(file);
      }
      await client.request("textDocument/hover", client.at(file, start + 8));
      await client.request("textDocument/completion", client.at(file, start + 8));
      await client.edit(file, start, start + text.length + 1, "");
      done += 2;
      if (done >= ((megabytes.length + 1) * edits) / weighings) megabytes.push(await weigh());
    }
    return { megabytes, failures: client.failures };
  } finally {
    await client.stop();
  }
}
