import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { repositoryRoot } from "../support/built.ts";
import { EveryRequest, FULL } from "../support/every-request.ts";
import { typeForLong } from "../support/long-session.ts";
import { scratchFolder } from "../support/scratch.ts";
import { clientOn } from "./support.ts";

test.each(["test/system/rails-app", "test/fixtures/notations", "test/ril/programs"])(
  "every request is answered well all over %s, and in truncated copies",
  async (source) => {
    const root = scratchFolder({ "rubythroat.json": "{}" });
    fs.cpSync(path.join(repositoryRoot, source), root, { recursive: true });
    const client = clientOn(root);
    await client.initialize(FULL);
    const visitor = new EveryRequest(client);
    const files = fs
      .readdirSync(root, { recursive: true, encoding: "utf8" })
      .filter((file) => /\.(rb|erb|rbs)$/.test(file));
    for (const file of files.sort()) await visitor.visit(file, { points: 3, cuts: 2 });
    expect(visitor.faults).toEqual([]);
    expect(visitor.answered).toBeGreaterThan(visitor.requests / 10);
  },
);

test("memory stays flat over 10,000 edits", { timeout: 600_000 }, async () => {
  const text = "class Cart\n  def total\n    tax + 1\n  end\n\n  def tax\n    2\n  end\nend\n";
  const root = scratchFolder({ "rubythroat.json": "{}", "cart.rb": text, "shop.rb": "Cart.new.total\n" });
  process.env.XDG_CACHE_HOME = scratchFolder();
  const { megabytes, failures } = await typeForLong(root, {
    file: "cart.rb",
    statements: [text.indexOf("    tax"), text.indexOf("    2")],
    definitions: [text.indexOf("  def tax")],
    edits: 10_000,
    weighings: 5,
  });
  expect(failures).toEqual([]);
  // The first fifth includes what is compiled and decoded on first use.
  expect(megabytes.at(-1) - megabytes[1]).toBeLessThan(2);
});
