import { expect, test } from "vitest";
import { layerFaultsOf } from "../../server/scripts/layers.mjs";

test.each([
  ["check/call.ts", 'import { a } from "../types/type.ts";'],
  ["syntax/tree.ts", 'import { MAX } from "../limits.ts";\nimport { Parser } from "web-tree-sitter";'],
  ["features/diagnostics/rule.ts", 'import type { A } from "../../check/findings.ts";'],
  ["host/disk.ts", 'import fs from "node:fs";'],
  ["ril/hash.ts", 'import { createHash } from "node:crypto";'],
])("%s may say %s", (file, text) => {
  expect(layerFaultsOf(file, text)).toEqual([]);
});

test.each([
  ["types/type.ts", 'import {\n  a,\n  b,\n} from "../check/call.ts";', "check/ is a later layer"],
  ["load/a.ts", 'export { a } from "../host/disk.ts";', "host/ is a later layer"],
  ["limits.ts", 'import "./syntax/tree.ts";', "syntax/ is a later layer"],
  ["ril/lower.ts", 'const prism = await import("@ruby/prism");', "only syntax/"],
  ["features/hover.ts", 'import type { Hover } from "vscode-languageserver";', "only lsp/"],
  ["workspace/files.ts", 'import fs from "node:fs/promises";', "nothing before host/"],
  ["utils/misc.ts", "", "not a layer"],
])("%s may not say %s", (file, text, fault) => {
  expect(layerFaultsOf(file, text)).toEqual([expect.stringContaining(fault)]);
});
