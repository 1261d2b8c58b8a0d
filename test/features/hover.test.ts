import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { hoverAt } from "../../server/src/features/hover.ts";
import { finish } from "../../server/src/features/task.ts";
import { RECORDING_PATH } from "../../server/src/load/recording-path.ts";
import { cursorIn, linkTo } from "./support.ts";

function hover(files, style = null) {
  const { analysis, path, offset } = cursorIn(files, style);
  return finish(hoverAt(analysis, path, offset, linkTo));
}

test("follows the configured notation", () => {
  expect(hover("‸a = 'x'.chars.first", "type").markdown).toBe("```ruby\na: String or nil\n```");
  expect(hover("‸a = 'x'.chars.first", "rbs").markdown).toBe("```ruby\na: String?\n```");
});

test("shows the known arms beside the unknown one, and says why it is there", () => {
  expect(hover("def f(a)\n  ‸b = rand > 0.5 ? a : [rand(2)].sample\nend").plainText).toBe(
    "b: Integer | untyped | nil\n\nThe type is only partly known, because the parameter `a` has no annotation.",
  );
});

test("a default is not all that a parameter can be", () => {
  expect(hover("def f(‸a = 1) = a").plainText).toMatch(/^a: Integer \| untyped\n/);
});

test("guesses the signature of an unannotated def", () => {
  expect(hover("def ‸twice(n) = n * 2\nputs twice(3)").plainText).toContain(
    "Guessed from calls: `(Integer n) -> Integer`",
  );
});

test("a call on an unknown receiver shows the methods that it may be", () => {
  const classes = "class Cat\n  def purr = 1\n  def feed = 1\nend\nclass Dog\n  def feed = 'x'\nend\n";
  expect(hover(`${classes}def f(pet) = pet.‸purr`).plainText).toContain(
    "The only method of this name is:\n\nCat#purr -> Integer",
  );
  expect(hover(`${classes}def f(old_dog) = old_dog.‸feed`).plainText).toContain("name, it is:\n\nDog#feed -> String");
  expect(hover(`${classes}def f(pet) = pet.‸feed`).plainText).toContain(
    "because the parameter `pet` has no annotation",
  );
});

test("a call on a union shows the method of each arm", () => {
  const text = "class A\n  def f = 1\nend\nclass B\n  def f = 'b'\nend\n(rand > 0.5 ? A.new : B.new).‸f";
  expect(hover(text).plainText).toBe("A#f -> Integer\nB#f -> String\n# => Integer | String");
});

test("says why a class is open", () => {
  expect(hover("class ‸Plugin < Missing::Base\nend").plainText).toMatch(
    /may have methods that are not known, because .*Missing/,
  );
});

test("the user's text stays text", () => {
  const comments = [
    "[run](command:x) <img src=x> ![i](http://x) *a* _b_ snake_case `<kept>`",
    "",
    "1. one",
    "",
    "  ```",
    "  x",
  ];
  const { markdown } = hover(`${comments.map((line) => `# ${line}\n`).join("")}def ‸f(a = "\`\`\`") = nil`);
  expect(markdown).toMatch(/^````ruby\nObject#f\(a = "```"\).*\n````\n/);
  expect(markdown).toContain(
    "\\[run\\](command:x) \\<img src=x\\> !\\[i\\](http://x) \\*a\\* \\_b\\_ snake_case `<kept>`",
  );
});

test("a license is no doc comment", () => {
  expect(hover("# Copyright (C) 2020 Somebody\nclass ‸A\nend").plainText).toBe("class A");
});

test("shows what a recorded run saw, with a link to the call that passed nil", () => {
  const [method, call] = ["def greet(name) = name", "greet(nil)"];
  const anchor = (file, text) => {
    const digest = createHash("sha256").update(text.replaceAll(" ", "")).digest("hex").slice(0, 12);
    return { file, line: 1, lines: 1, head: digest, digest };
  };
  const nils = [{ source: anchor("a_test.rb", call), test: "ATest#test_guest" }];
  const parameters = [{ kind: "required", name: "name", types: ["String", "nil"], nils }];
  const entry = { owner: "Object", singleton: false, name: "greet", made: false, visibility: "private", parameters };
  const methods = [{ ...entry, result: ["String"], source: anchor("main.rb", method) }];
  const files = { "a_test.rb": call, [RECORDING_PATH]: JSON.stringify({ version: 1, signatures: [], methods }) };
  const link = "- `name` was nil in the call at [a_test.rb:1](file:///a_test.rb#0), in ATest#test_guest";
  expect(hover({ ...files, "main.rb": method.replace("name", "‸name") }).markdown).toContain(
    `Seen in a recorded run: \`String?\`\n\n${link}`,
  );
  expect(hover({ ...files, "main.rb": method.replace("greet", "‸greet") }).markdown).toContain(
    `\`(String? name) -> String\`\n\n${link}`,
  );
});

test("answers in a method that is half typed", () => {
  expect(hover("class A\n  def f\n    ‸text = 1.to_s\n    if text.\n  end\nend\n").plainText).toBe("text: String");
});

test("names are as short as the place allows", () => {
  const classes = "module Shop\n  class Cart; end\n  def self.f = CODE\nend\n";
  expect(hover(classes.replace("CODE", "(‸a = [Cart.new, Cart])")).plainText).toBe("a: [Cart, singleton(Cart)]");
  expect(hover(`${classes.replace("CODE", "1")}‸a = Shop::Cart.new`).plainText).toBe("a: Shop::Cart");
});

test("the text of a regexp is a Regexp", () => expect(hover("p(/a‸b#{1}/)").plainText).toBe("Regexp"));
