// `--max-heap-size` stands for a small default heap, since it is not the option by which users choose one.

import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { LspClient, PULLING } from "../support/lsp-client.ts";
import { scratchFolder } from "../support/scratch.ts";
import { brief } from "./support.ts";

const LARGE = { "rubythroat.json": "{}", "a.rb": "1.upcase\n", "data.rb": `__END__\n${"x\n".repeat(1_000_000)}` };

async function session(files, nodeOption) {
  process.env.XDG_CACHE_HOME = scratchFolder();
  const client = new LspClient(scratchFolder(files), [nodeOption], "pipe");
  const errors = text(client.process.stderr);
  await client.initialize(PULLING);
  await client.open("a.rb");
  const reports = brief(await client.pull("a.rb"));
  return { reports, status: await client.stop(), errors: await errors };
}

const served = (errors) => ({ reports: ["1 undefined-method"], status: 0, errors });

test("a workspace that is too large for the heap is served by a second process", async () => {
  expect(await session(LARGE, "--max-heap-size=200")).toEqual(served(expect.stringContaining("a larger heap")));
});

test("a small workspace is served by the first", async () => {
  expect(await session({ "a.rb": "1.upcase\n" }, "--max-heap-size=200")).toEqual(served(""));
});

test("a heap that the user chose is kept, with a warning", async () => {
  expect(await session(LARGE, "--max-old-space-size=200")).toEqual(served(expect.stringContaining("may need 305 MB")));
});
