import fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pack, unpack } from "../../server/src/host/packing.ts";
import { loadParserAssets } from "../../server/src/host/parser-assets.ts";
import { createLowerer } from "../../server/src/ril/lower.ts";
import { repositoryRoot } from "../support/built.ts";

test("lowered files come back as they were", async () => {
  const lowerer = await createLowerer(loadParserAssets());
  const folder = `${repositoryRoot}/stdlib-sigs`;
  const names = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".rb"));
  const texts = names.slice(0, 20).map((name) => fs.readFileSync(`${folder}/${name}`, "utf8"));
  for (const text of [...texts, "", "def broken(", '"\\xff\udcff😀\n" * 10**40']) {
    const file = lowerer.lower(text, "ruby");
    expect(unpack(pack(file), text)).toEqual(file);
  }
});

test("so does any plain data", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: "small" },
      fc.oneof(
        fc.integer(),
        fc.integer({ min: -3, max: 200 }),
        fc.string({ unit: "binary" }),
        fc.constantFrom(null, true, false, 0.5),
      ),
      fc.array(tie("value")),
      fc.dictionary(fc.constantFrom("kind", "site", 'a"b', "c d"), tie("value")),
    ),
  }));
  const survives = (root) => expect(unpack(pack({ text: "t", root }), "t")).toEqual({ text: "t", root });
  fc.assert(
    fc.property(value, (root) => void survives(root)),
    { seed: 1, numRuns: 500 },
  );
});
