// An explanation as data, as text and as a page.

import { expect, test } from "vitest";
import { pageOf } from "../../client-vscode/src/explain-page.ts";
import { diagnosticsOf } from "../../server/src/features/diagnostics/diagnostics.ts";
import { explain, filesOf } from "../../server/src/features/explain/explanation.ts";
import { explanationLines } from "../../server/src/features/explain/text.ts";
import { workspaceOf } from "../support/workspace.ts";
import { SHOP } from "./shop.ts";

function explanationOf(files, path = "a.rb") {
  const workspace = workspaceOf(files);
  return explain(workspace, diagnosticsOf(workspace, path, { rules: {} })[0]);
}

const textOf = (explanation) => `\n${explanationLines(explanation).join("\n")}\n`;
const keptIn = ({ rows }) => rows.flatMap((row) => (row.kind === "line" ? [row.text.trim()] : []));

test("callees stand under their calls, with their guards and real line numbers", () => {
  const explanation = explanationOf(SHOP, "lib/checkout.rb");
  expect(filesOf(explanation)).toEqual(["lib/checkout.rb", "lib/catalog.rb", "lib/till.rb"]);
  expect(textOf(explanation)).toMatchInlineSnapshot(`
    "
    error[argument-type]: \`Till#charge\` takes \`Integer\` as argument 1, but is given \`Integer or String\`
      lib/checkout.rb:10

    Why it may be \`String\`:
      lib/checkout.rb
       3 | def pay(items)
         : (2 lines)
       6 |   items.each do |item|
       7 |     price = Catalog.new.price_of(item)
         |             -------------------------- (2) \`Catalog#price_of\` gives \`Integer or String\`
         |     ----- (3) \`price\` is assigned \`Integer or String\`
         |    lib/catalog.rb
         |     6 | def price_of(item)
         |       : (1 line)
         |     8 |   if item == :gift
         |       : (1 line)
         |    10 |     "<img src=x onerror=alert(1)>"
         |       |     ------------------------------ (1) \`price_of\` returns \`String\`
         |       : (2 lines)
         |    13 |   end
         |    14 | end
         : (1 line)
       9 |     unless item == :bag
      10 |       Till.new.charge(price)
         |                       ^^^^^ (4) so here it may be \`String\`
      11 |     end
      12 |   end
         : (1 line)
      14 | end

    Why \`Integer\` is wanted:
      lib/checkout.rb
       3 | def pay(items)
         : (2 lines)
       6 |   items.each do |item|
         : (2 lines)
       9 |     unless item == :bag
      10 |       Till.new.charge(price)
         |                       ^^^^^ \`Integer\` is wanted here
         |    lib/till.rb
         |    1 | class Till
         |    2 |   type "(Integer) -> Integer"
         |      |   --------------------------- \`charge\` is declared \`(Integer) -> Integer\`
         |    3 |   def charge(cents)
         |      : (2 lines)
         |    6 | end
      11 |     end
      12 |   end
         : (1 line)
      14 | end
    "
  `);
});

test("folds hold every other line, in order", () => {
  const check = ({ path, rows }) => {
    const lines = rows.flatMap((row) => (row.kind === "fold" ? row.lines : [row]));
    const first = lines[0].line;
    const source = SHOP[path].split("\n").slice(first - 1, first - 1 + lines.length);
    expect(lines.map(({ line, text }) => [line, text])).toEqual(source.map((text, at) => [first + at, text]));
    for (const row of rows) row.inlined?.forEach(check);
  };
  for (const { excerpt } of explanationOf(SHOP, "lib/checkout.rb").sides) check(excerpt);
});

test("the clauses that lead to a step are kept, and those of other constructs are not", () => {
  const source = `def f(a, b)
  if b
    puts 1
  else
    puts 2
  end
  begin
    puts 3
  rescue IOError
    case a
    when 1
      puts 4
    else
      while b &&
            a
        puts 5
        "x".bit_length
      end
    end
  end
  puts 6
end
`;
  expect(keptIn(explanationOf({ "a.rb": source }).sides[0].excerpt).join("; ")).toBe(
    'def f(a, b); begin; rescue IOError; case a; when 1; else; while b &&; a; "x".bit_length; end; end; end; end',
  );
});

test("a method's own annotation stands above it, and the condition at its test", () => {
  const source = `class A\r\n  type "(%bool, String) -> Integer"\r\n  def f(a, name)\r\n    x = 1\r\n    x = name if a\r\n    x\r\n  end\r\nend\r\n`;
  expect(textOf(explanationOf({ "a.rb": source }))).toMatchInlineSnapshot(`
    "
    error[return-type]: \`A#f\` must return \`Integer\`, but returns \`Integer or String\`
      a.rb:6

    Why it may be \`String\`:
      a.rb
      2 | type "(%bool, String) -> Integer"
        | --------------------------------- (1) the signature declares \`name\` as \`String\`
      3 | def f(a, name)
        |          ---- (2) the parameter \`name\` is \`String\`
        : (1 line)
      5 |   x = name if a
        |   - (3) \`x\` is assigned \`String\`
        |               - it fails when \`a\` is truthy
      6 |   x
        |   ^ (4) so here it may be \`String\`
      7 | end

    Why \`Integer\` is wanted:
      a.rb
      2 | type "(%bool, String) -> Integer"
        | --------------------------------- \`f\` is declared \`(%bool, String) -> Integer\`
      3 | def f(a, name)
        : (2 lines)
      6 |   x
        |   ^ \`Integer\` is wanted here
      7 | end
    "
  `);
});

test("a missing method shows the class that lacks it", () => {
  const files = { "a.rb": "pen = Pen.new\npen.upcase\n", "pen.rb": "class Pen\n  def ink = 1\nend\n" };
  expect(textOf(explanationOf(files))).toMatchInlineSnapshot(`
    "
    error[undefined-method]: \`Pen\` has no method \`upcase\`
      a.rb:2

    Why it is \`Pen\`:
      a.rb
      1 | pen = Pen.new
        |       ------- (1) this makes a new \`Pen\`
        | --- (2) \`pen\` is assigned \`Pen\`
      2 | pen.upcase
        |     ^^^^^^ (3) so here it is \`Pen\`

    Why a value with \`upcase\` is wanted:
      a.rb
        : (1 line)
      2 | pen.upcase
        |     ^^^^^^ \`upcase\` is called here
        |    pen.rb
        |    1 | class Pen
        |      |       --- \`Pen\` is defined here, without \`upcase\`
        |    2 |   def ink = 1
        |    3 | end
    "
  `);
});

test("a report that is about no type has one side", () => {
  const { sides } = explanationOf({ "a.rb": "def one(a) = a\n\none(1, 2)\n" });
  expect(sides.map(({ title }) => title)).toEqual(["Where it fails"]);
});

test("the page shows source and paths as text, under a strict policy", () => {
  const path = 'a"><script>.rb';
  const page = pageOf(explanationOf({ [path]: '"</script><img src=x>\u202e".bit_length\n' }, path), "N");
  expect(page.match(/<script|<img|\u202e/g)).toEqual(["<script"]);
  expect(page).toContain("&#60;img src=x&#62;");
  expect(page).toContain("default-src 'none'; style-src 'nonce-N'; script-src 'nonce-N'");
  expect(page).not.toMatch(/ style=|#[0-9a-f]{3,6}\b;?\s*}|rgb\(/);
});
