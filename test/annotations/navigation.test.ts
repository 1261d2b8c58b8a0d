import { expect, test } from "vitest";
import { definitionsAt } from "../../server/src/features/definition.ts";
import { cursorIn, sourceLine } from "../features/support.ts";

const FILES = {
  "lib/pot.rb": "class Pot\n  def size = 1\n  def glaze = :matt\nend\n",
  "sig/pot.rbs": "class Pot\n  def size: () -> Integer\n  def copy: () -> Pot\nend\n",
  "rbi/pot.rbi":
    "# Written by hand.\n\nclass Pot\n  def fire(degrees); end\n  sig { returns(Symbol) }\n  def glaze; end\nend\n",
  "use.rb": "Pot.new.fire(1)\n",
};

test.each([
  ["lib/pot.rb", "size", "def size: () -> Integer"],
  ["sig/pot.rbs", "size", "def size = 1"],
  ["sig/pot.rbs", "Pot\nend", "class Pot"],
  ["lib/pot.rb", "glaze", "def glaze; end"],
  ["use.rb", "fire", "def fire(degrees); end"],
])("from %s at %j", (from, word, line) => {
  const { analysis, workspace, path, offset } = cursorIn({ ...FILES, [from]: FILES[from].replace(word, `‸${word}`) });
  const task = definitionsAt(workspace, path, offset);
  let step = task.next();
  while (!step.done) step = task.next();
  expect(step.value.map((location) => sourceLine(analysis, location))).toEqual([line]);
});
