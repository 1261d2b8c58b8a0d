import fc from "fast-check";
import { expect, test } from "vitest";
import { loadParserAssets } from "../../server/src/host/parser-assets.ts";
import { lowererOver } from "../../server/src/ril/lower.ts";
import { bodiesOf } from "../../server/src/ril/walk.ts";
import { loadGrammar } from "../../server/src/syntax/grammar.ts";
import { lowerer } from "../support/lowerer.ts";
import { referee } from "../support/referee.ts";

const SHOP = `# A shop.
module Shop
  class Cart < Base
    def total(tax = 0) # gross
      sum = items.sum { |item| item.price } # net
      sum + tax
    end

    private def self.label
      <<~TEXT
        Cart #{name} é
      TEXT
    end

    def short(a) = a + 1
    note(<<~A); def beside
      text
    A
      def inner; 1; end
    end
    LIMIT = 3 # last
  end
end
`;
const WITH_GAP = SHOP.replace("a + 1", "format '%d', a");
const REGULAR = WITH_GAP.replace(/ +note\(.*\n {4}end\n/s, "").replace(
  "Base\n",
  "Base\n    def first\n      1\n    end\n",
);
const SNIPPETS = [
  "",
  " ",
  "\n",
  "x",
  "1",
  " + 2",
  ".to_s",
  "\nlog(sum)\n",
  " # c",
  "end",
  "\nend\ndef more\n",
  "(",
  '"',
  " -1",
  "<<A",
  "\nA\n",
  "😀",
  "\nX = 1\n",
];

test("an edit in a method parses only that method, and the others keep their code", async () => {
  const grammar = await loadGrammar(loadParserAssets());
  const parsed = [];
  const spy = (text) => parsed.push(text) && grammar(text);
  const open = lowererOver(spy, referee).open(SHOP, "ruby");
  const before = bodiesOf(open.file.root);
  const after = bodiesOf(open.update(SHOP.replace("sum + tax", "sum * (1 + tax)")).root);
  expect(parsed.slice(1)).toEqual([expect.stringMatching(/^def total.*\* \(1 \+ tax\)\s+end$/s)]);
  const changed = after.filter((body, index) => body.code !== before[index].code || body.hash !== before[index].hash);
  expect(changed.map((body) => body.key)).toEqual(["Shop/Cart/#total"]);
});

test("an edit between methods keeps the code of every method", () => {
  const open = lowerer.open(SHOP, "ruby");
  const methods = (file) => bodiesOf(file.root).filter((body) => body.kind === "method");
  const before = methods(open.file);
  const after = methods(open.update(SHOP.replace("Base\n", "Base\n    include Priced\n")));
  expect(after.map((body, index) => body.code === before[index].code)).toEqual(before.map(() => true));
});

test("typing in a broken method lowers only that method", () => {
  const open = lowerer.open(REGULAR.replace("sum + tax", "log(sum"), "ruby");
  const [, , , first] = bodiesOf(open.file.root);
  const later = (typed) => REGULAR.replace("sum + tax", typed);
  expect(open.update(later("log(sum,")).problems).toMatchObject([{ rule: "syntax" }]);
  expect(open.update(later("log(sum, 1)")).problems).toEqual([]);
  expect(bodiesOf(open.file.root)[3]).toBe(first);
});

test.each([
  ["plain", SHOP],
  ["gapped", WITH_GAP],
  ["regular", REGULAR],
])("after any edits a %s file equals a fresh lowering", (_, original) => {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 0, 1, 2, 9), fc.constantFrom(...SNIPPETS), fc.boolean());
  const property = fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
    const open = lowerer.open(original, "ruby");
    for (const [position, removed, inserted, isUndone] of edits) {
      const { text } = open.file;
      const at = position % text.length;
      const next = text.slice(0, at) + inserted + text.slice(at + removed);
      for (const each of isUndone ? [next, text] : [next])
        expect(open.update(each), each).toEqual(lowerer.lower(each, "ruby"));
    }
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
