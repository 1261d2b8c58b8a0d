// Starts a server on a scratch project for one test, which fails if the server logs an internal error.

import { expect, onTestFinished } from "vitest";
import { LspClient, PUSHING } from "../support/lsp-client.ts";
import { type Files, scratchFolder } from "../support/scratch.ts";

export const CART = "class Cart\n  def total = 42\nend\n";

export function clientOn(root: string): LspClient {
  process.env.XDG_CACHE_HOME = scratchFolder();
  const client = new LspClient(root);
  onTestFinished(async () => {
    await client.stop();
    expect(client.failures).toEqual([]);
  });
  return client;
}

export async function serve(files: Files, capabilities: object = PUSHING, params = {}): Promise<LspClient> {
  const client = clientOn(scratchFolder({ "rubythroat.json": "{}", ...files }));
  await client.initialize(capabilities, params);
  return client;
}

/** Errors and warnings, each as `line rule`. */
export const brief = (items = []) =>
  items.filter(({ severity }) => severity <= 2).map(({ range, code }) => `${range.start.line + 1} ${code}`);

/** What has been pushed for a file once all work is done. */
export async function pushed(client: LspClient, file: string) {
  await client.settled();
  return brief(client.pushed.get(client.uri(file)));
}

export const eventually = (read: () => unknown) => expect.poll(read, { timeout: 60_000 });
