import { expect, test } from "vitest";
import { ignoredBySteep } from "../../server/src/annotations/rbs/steepfile.ts";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics.ts";
import { workspaceOf } from "../support/workspace.ts";

const STEEPFILE = `target :lib do
  check "lib"
  ignore(
    "lib/old", # "lib/new.rb"
    'lib/templates/*.rb',
  )
  ignore "lib/shared.rb"
end
target :shared do
  check "lib/shared.rb"
end
# ignore "lib"`;

test.each([
  ["lib/old/a.rb", true],
  ["lib/older.rb", false],
  ["lib/new.rb", false],
  ["lib/templates/deep/a.rb", true],
  ["lib/shared.rb", false],
  ["test/a.rb", false],
])("Steep ignores %s: %s", (path, expected) => expect(ignoredBySteep(STEEPFILE)(path)).toBe(expected));

const STAND_IN = "#: (String) -> void\ndef say(text) = nil\nsay(1)\n";
const WRONG = '#: () -> Integer\ndef count = "one"\n1.upcase\n';

test.each([
  ["lib/new.rb", WRONG, ["error return-type", "error undefined-method"]],
  ["lib/old/a.rb", WRONG, ["hint return-type", "warning undefined-method"]],
  ["lib/new.rb", `# typed: false\n${WRONG}`, ["hint return-type", "warning undefined-method"]],
  ["lib/new.rb", STAND_IN, ["error argument-type"]],
  ["test/a_test.rb", STAND_IN, ["hint argument-type"]],
  ["test/a_test.rb", '"a" * "b"\n', ["error argument-type"]],
  ["lib/old/a.rb", "def (", ["error syntax"]],
])("severities in %s %#", (path, text, expected) => {
  const diagnostics = diagnosticsOf(workspaceOf({ Steepfile: STEEPFILE, [path]: text }), path, { rules: {} });
  expect([...new Set(diagnostics.map(({ severity, rule }) => `${severity} ${rule}`))]).toEqual(expected);
});
