// The packaged extension in a real VS Code. The tests share one window, and each leaves its files as it found them.

import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { writeFiles } from "../support/scratch.ts";
import { PATIENCE_MS, VsCode } from "./vscode-harness.ts";

const FILES = {
  Gemfile: 'gem "rails"\n',
  "rubythroat.json": "{}\n",
  "db/schema.rb": `ActiveRecord::Schema.define(version: 1) do
  create_table "authors" do |t|
    t.string "name", null: false
  end
  create_table "books" do |t|
    t.string "title", null: false
    t.integer "pages", null: false
    t.integer "author_id"
  end
end
`,
  "app/models/book.rb": "class Book < ActiveRecord::Base\n  belongs_to :author\nend\n",
  "app/models/author.rb": `class Author < ActiveRecord::Base
  has_many :books

  def shelf
    long = books.select { |book| book.pages > 500 }
    long.map { |book| book.titel.upcase }
  end
end
`,
  "lib/price.rb": `class Price
  type '(Integer, ?String) -> String'
  def format(cents, unit = "EUR")
    "#{cents / 100} #{unit}"
  end
end
`,
  "lib/twice.rb": "class Twice\n  def twice(n) = n * 2\n  def six = twice(3)\nend\n",
  "app/views/books/index.html.erb": "<h1>Books</h1>\n<p><%= Book.count.upcase %></p>\n",
};

const code = new VsCode();
const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });
const textOf = async (locator) => (await locator.allInnerTexts()).join("\n").replaceAll("\u00a0", " ");
const shown = (selector) => eventually(() => textOf(code.page.locator(`${selector}:visible`)));
const squiggles = () => eventually(() => code.page.locator(".editor-instance .squiggly-error:visible").count());

beforeAll(() => code.start(FILES));
afterAll(() => code.stop());
afterEach(async ({ task }) => {
  await code.screenshot(task.name.replace(/\W+/g, "-"));
  await code.runCommand("View: Revert and Close Editor");
  await code.runCommand("View: Close All Editors");
});

test("it runs in an untrusted workspace, and shows its status", async () => {
  await code.openFile("app/models/book.rb");
  await shown(".statusbar").toMatch(/Rubythroat: \d+ methods/);
  await shown(".statusbar").toContain("Restricted Mode");
});

test("a squiggle appears and clears", async () => {
  await code.openFile("lib/price.rb");
  await code.goTo(4, 99);
  await code.page.keyboard.type(" + 1");
  await squiggles().toBe(1);
  for (const _ of " + 1") await code.page.keyboard.press("Backspace");
  await squiggles().toBe(0);
});

test("hover names the column behind a method", async () => {
  await code.openFile("app/models/author.rb");
  await squiggles().toBe(1);
  await code.goTo(5, 41);
  await code.runCommand("Show or Focus Hover");
  await shown(".monaco-hover").toMatch(/Book#pages.*Integer.*column of books/s);
});

test("hover shows a report with its suggestion", async () => {
  await code.openFile("app/models/author.rb");
  await squiggles().toBe(1);
  await code.goTo(6, 30);
  await code.runCommand("Show or Focus Hover");
  await shown(".monaco-hover").toMatch(/has no method `titel`; did you mean `title`/);
});

test("completion knows the receiver", async () => {
  await code.openFile("app/models/author.rb");
  await code.goTo(5, 99);
  await code.page.keyboard.type("\nlong.first.pag");
  await shown(".suggest-widget .monaco-list-row.focused").toMatch(/^pages/);
  await code.screenshot("completion");
  await code.page.keyboard.press("Tab");
  await eventually(() => textOf(code.editor)).toContain("long.first.pages");
});

test("a quick fix corrects the spelling", async () => {
  await code.openFile("app/models/author.rb");
  await squiggles().toBe(1);
  await code.goTo(6, 30);
  await code.openQuickFixes();
  await shown(".action-widget").toContain("Change to `title`");
  await code.screenshot("quick-fix");
  await code.page.keyboard.press("Enter");
  await eventually(() => textOf(code.editor)).toContain("book.title.upcase");
  await squiggles().toBe(0);
});

test("a quick fix inserts an annotation", async () => {
  await code.openFile("lib/twice.rb");
  await shown(".codelens-decoration").toContain("(Integer) -> Integer");
  await code.goTo(2, 8);
  await code.openQuickFixes();
  await shown(".action-widget .monaco-list-row.focused").toContain("Add type annotation");
  await code.page.keyboard.press("Enter");
  await eventually(() => textOf(code.editor)).toContain("type '(Integer) -> Integer'");
});

test("a click on a code lens inserts its signature", async () => {
  await code.openFile("lib/twice.rb");
  await code.page.locator(".codelens-decoration a", { hasText: /\(\)\s->\sInteger/ }).click();
  await eventually(() => textOf(code.editor)).toContain("type '() -> Integer'");
});

test("a template is checked", async () => {
  await code.openFile("app/views/books/index.html.erb");
  await squiggles().toBe(1);
});

test("types inside an annotation get colours of their own", async () => {
  await code.openFile("lib/price.rb");
  const colourOf = (text) =>
    code.editor
      .locator("span[class^=mtk]", { hasText: text })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  await eventually(async () => new Set(await Promise.all(["Integer", "->", "EUR"].map(colourOf))).size).toBe(3);
  expect(await colourOf("Integer")).toBe(await colourOf("Price"));
});

test("Show RIL opens the lowered file", async () => {
  await code.openFile("lib/price.rb");
  await code.runCommand("Rubythroat: Show RIL");
  await shown('.monaco-editor[data-uri^="rubythroat-ril"] .view-lines').toContain("def format");
});

test("a file that changes on disk is reported without being opened, also after a restart", async () => {
  writeFiles(code.project, { "app/a_tax.rb": "Price.new.format(1).cents\n" });
  await code.runCommand("View: Focus Problems");
  await shown(".markers-panel").toContain("has no method `cents`");
  await code.runCommand("Rubythroat: Restart Server");
  writeFiles(code.project, { "app/a_tax.rb": "Price.new.format(1).euros\n" });
  await shown(".markers-panel").toContain("has no method `euros`");
  await shown(".markers-panel").not.toContain("has no method `cents`");
  await code.runCommand("View: Toggle Panel Visibility");
});

test("rubythroat.json has a schema", async () => {
  writeFiles(code.project, { "rubythroat.json": '{ "strict": "yes" }\n' });
  await code.openFile("rubythroat.json");
  await eventually(() => code.page.locator(".editor-instance .squiggly-warning").count()).toBe(1);
  await shown(".notifications-toasts").toMatch(/rubythroat\.json.*strict/s);
});
