// What a recording adds to a workspace, and when it stops adding it.

import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { RECORDING_PATH } from "../../server/src/load/recording-path.ts";
import { printSignature } from "../../server/src/types/print.ts";
import { inferenceOf } from "../../server/src/workspace/inference-cache.ts";
import { reportsOf, workspaceOf } from "../support/workspace.ts";

const SHOP = "class Shop\n  load_prices\n  def greet(name) = name.reverse\nend\n";

function entry(line: number, rest: object) {
  const text = SHOP.split("\n")[line - 1].replaceAll(" ", "");
  const digest = createHash("sha256").update(text).digest("hex").slice(0, 12);
  const source = { file: "shop.rb", line, lines: 1, head: digest, digest };
  return { owner: "Shop", singleton: false, visibility: "public", parameters: [], source, ...rest };
}

const RECORDING = JSON.stringify({
  version: 1,
  signatures: [],
  methods: [
    entry(2, { name: "price", made: true, result: ["Float"] }),
    entry(3, {
      name: "greet",
      made: false,
      parameters: [{ kind: "required", name: "name", types: ["String"], nils: [] }],
      result: ["String"],
    }),
  ],
});

const shop = (recording = RECORDING) =>
  workspaceOf({
    "macro.rb": "class Shop\n  def self.load_prices = nil\nend\n",
    "shop.rb": SHOP,
    "use.rb": "Shop.new.price.floor\nShop.new.price.upcase\nShop.new.greet([1])\n",
    [RECORDING_PATH]: recording,
  });

const UNKNOWN = ["use.rb:1 error undefined-method", "use.rb:2 error undefined-method"];

test("a made method is typed, follows its code, and goes when that changes", () => {
  const workspace = shop();
  expect(reportsOf(workspace)).toEqual(["use.rb:2 error undefined-method"]);
  workspace.setText("shop.rb", `# moved\n\n${SHOP}`);
  expect(reportsOf(workspace)).toEqual(["use.rb:2 error undefined-method"]);
  workspace.setText("shop.rb", SHOP.replace("load_prices", "# none"));
  expect(reportsOf(workspace)).toEqual(UNKNOWN);
});

test("a method in the source outranks a recorded one", () => {
  const workspace = shop();
  reportsOf(workspace);
  workspace.setText("more.rb", 'class Shop\n  def price = "a"\nend\n');
  expect(reportsOf(workspace)).toEqual(["use.rb:1 error undefined-method"]);
});

test("inference uses what was observed", () => {
  const workspace = shop();
  workspace.removeFile("use.rb");
  const { signature } = inferenceOf(workspace).methodAt({ file: "shop.rb", body: "Shop/#greet" });
  expect(printSignature(signature)).toBe("(String) -> String");
});

test.each([
  ["{", "it is not valid JSON"],
  ['{"version": 2}', "it has format version 2, and this Rubythroat reads version 1"],
  ['{"version": 1, "methods": [{}], "signatures": []}', "`methods.0.owner` is missing or malformed"],
])("%s costs only itself", (text, fault) => {
  const workspace = shop(text);
  expect(reportsOf(workspace)).toEqual(UNKNOWN);
  expect(workspace.recorded.fault).toBe(fault);
});

test("a proposed type admits what was observed, whatever the overridden signature says", () => {
  const workspace = shop();
  workspace.setText(
    "use.rb",
    "class Stall\n  type '(Integer) -> Integer'\n  def greet(name) = name\nend\nclass Shop < Stall; end\n",
  );
  const { signature } = inferenceOf(workspace).methodAt({ file: "shop.rb", body: "Shop/#greet" });
  expect(printSignature(signature)).toBe("(String) -> String");
});
