// Which bodies an edit makes the checker look at again.

import { expect, test, vi } from "vitest";
import { reportsOf, workspaceOf } from "../support/workspace.ts";

function project(files) {
  const workspace = workspaceOf(files);
  reportsOf(workspace);
  let checked = [];
  workspace.derivations.onCheck = ({ method }) => method && checked.push(`${method.owner}#${method.name}`);
  const after = (change) => {
    checked = [];
    change();
    return { reports: reportsOf(workspace), checked: [...new Set(checked)].sort() };
  };
  return {
    workspace,
    edit: (path, from, to) => after(() => workspace.setText(path, workspace.textOf(path).replace(from, to))),
    add: (path, text) => after(() => workspace.setText(path, text)),
    remove: (path) => after(() => workspace.removeFile(path)),
  };
}

const SHOP = {
  "item.rb": `class Item
  RATE = 2
  def name = "pen"
  def price = 3
  def taxed = price * RATE
end
`,
  "cart.rb": `class Cart
  def label = Item.new.name.upcase
  def total = Item.new.price + 1
  def banner = label.center(9)
  def other = [1].first
end
`,
};

test("an edit that keeps a summary rechecks that body alone", () => {
  expect(project(SHOP).edit("item.rb", '"pen"', '"ink".strip')).toEqual({ checked: ["Item#name"], reports: [] });
});

test("an edit that keeps a summary leaves the reports of its callers standing", () => {
  const { workspace } = project(SHOP);
  workspace.expectEdits();
  const staleAfter = (from, to) => {
    workspace.setText("item.rb", workspace.textOf("item.rb").replace(from, to));
    const stale = workspace.paths().filter((path) => workspace.isStale(path));
    reportsOf(workspace);
    return stale;
  };
  staleAfter('"pen"', '"ink"');
  expect(staleAfter('"ink"', '"ink".strip')).toEqual(["item.rb"]);
  expect(staleAfter('"ink".strip', "7").sort()).toEqual(["cart.rb", "item.rb"]);
});

test("an edit above the use of a parameter rechecks no caller", () => {
  const shop = project({
    "tag.rb": "class Tag\n  def label(text)\n    text.upcase\n  end\nend\n",
    "use.rb": "class Use\n  def show = Tag.new.label(1)\nend\n",
  });
  expect(shop.edit("tag.rb", "    text.", "    puts 1\n    text.")).toEqual({
    checked: ["Tag#label"],
    reports: ["use.rb:2 warning argument-type"],
  });
});

test("a changed summary reaches callers, and stops where theirs stays the same", () => {
  const { checked } = project(SHOP).edit("item.rb", '"pen"', 'rand > 0.5 ? "pen" : nil');
  expect(checked).toEqual(["Cart#label", "Item#name"]);
});

test("a comment and a moved method recheck no method", () => {
  const shop = project(SHOP);
  expect(shop.edit("item.rb", "  def name", "  # What it is called.\n  def name").checked).toEqual([]);
  expect(shop.edit("item.rb", /( {2}def name.*\n)( {2}def price.*\n)/, "$2$1").checked).toEqual([]);
});

test("undo is a hit", () => {
  const shop = project(SHOP);
  expect(shop.edit("item.rb", '"pen"', "7").reports).toEqual(["cart.rb:2 error undefined-method"]);
  expect(shop.edit("item.rb", "= 7", '= "pen"')).toEqual({ checked: [], reports: [] });
});

test("a failed lookup is a dependency too", () => {
  const shop = project({ ...SHOP, "use.rb": "class Use\n  def weight = Item.new.weight\nend\n" });
  expect(shop.add("more.rb", "class Item\n  def weight = 1\nend\n")).toEqual({
    checked: ["Item#weight", "Use#weight"],
    reports: [],
  });
  expect(shop.remove("more.rb")).toEqual({ checked: [], reports: ["use.rb:2 error undefined-method"] });
});

test("renaming a method rechecks its callers", () => {
  const { checked, reports } = project(SHOP).edit("item.rb", "def price", "def cost");
  expect(checked).toEqual(["Cart#total", "Item#cost", "Item#taxed"]);
  expect(reports).toEqual(["cart.rb:3 error undefined-method", "item.rb:5 error undefined-method"]);
});

test("an annotation rechecks the method and its callers", () => {
  const { checked, reports } = project(SHOP).add("types.rb", "RDL.type Item, :name, '() -> Integer'\n");
  expect(checked).toEqual(["Cart#banner", "Cart#label", "Item#name"]);
  expect(reports).toEqual(["cart.rb:2 error undefined-method", "item.rb:3 error return-type"]);
});

test("a constant rechecks its readers only when its type changes", () => {
  const shop = project(SHOP);
  expect(shop.edit("item.rb", "RATE = 2", "RATE = 5").checked).toEqual([]);
  expect(shop.edit("item.rb", "RATE = 5", 'RATE = "5"')).toEqual({
    checked: ["Item#taxed"],
    reports: ["item.rb:5 error argument-type"],
  });
});

test("a new write of a variable rechecks its readers", () => {
  const box = project({
    "box.rb":
      "class Box\n  def initialize = @size = 1\n  def grow = 2\n  def size = @size.length\n  def name = 'a'\nend\n",
  });
  expect(box.edit("box.rb", "def grow = 2", "def grow = @size = 'big'")).toEqual({
    checked: ["Box#grow", "Box#size"],
    reports: [],
  });
});

const MIXINS = {
  "base.rb":
    "class Base\n  def sound = 'hum'\n  def size = 1\nend\nmodule Loud\n  def sound = 11\nend\nmodule Plain\n  def colour = :grey\nend\n",
  "bell.rb": "class Bell < Base\n  # mixins\n  def ring = sound.upcase\n  def weigh = size + 1\nend\n",
};

test("a mixin that shadows nothing rechecks no method", () => {
  expect(project(MIXINS).edit("bell.rb", "# mixins", "include Plain")).toEqual({ checked: [], reports: [] });
});

test("a mixin rechecks the callers of what it shadows", () => {
  expect(project(MIXINS).edit("bell.rb", "# mixins", "include Loud")).toEqual({
    checked: ["Bell#ring"],
    reports: ["bell.rb:3 error undefined-method"],
  });
});

test("a method added to an included module rechecks the callers of what it shadows", () => {
  const bell = project({ ...MIXINS, "bell.rb": MIXINS["bell.rb"].replace("# mixins", "include Plain") });
  expect(bell.edit("base.rb", "def colour = :grey", "def colour = :grey\n  def size = 2.5").checked).toEqual([
    "Bell#weigh",
    "Plain#size",
  ]);
});

test("a changed superclass rechecks what was found through it", () => {
  const bell = project({ ...MIXINS, "other.rb": "class Other < Base\n  def sound = :mute\nend\n" });
  expect(bell.edit("bell.rb", "< Base", "< Other").checked).toEqual(["Bell#ring"]);
});

test("a changed macro rechecks the callers of what it makes", () => {
  const flags = project({
    "macro.rb": 'class Model\n  def self.flag(name) = define_method("#{name}?") { true }\nend\n',
    "post.rb": "class Post < Model\n  flag :draft\n  def state = draft?\n  def title = 'a'\nend\n",
  });
  const { checked, reports } = flags.edit("macro.rb", '}?"', '}!"');
  expect(checked).toEqual(["Post#draft!", "Post#state", "^Model#flag"]);
  expect(reports).toEqual(["post.rb:3 error undefined-method"]);
});

test("a missing `end` in an open file leaves other files as they were", () => {
  const shop = project({
    "a.rb": "class A\n  def one\n    1\n  end\n  def two = 2\nend\n",
    "b.rb": "A.new.two.succ\n",
  });
  shop.workspace.open("a.rb");
  const { reports } = shop.edit("a.rb", "    1\n", "    if rand\n");
  expect(reports.filter((report) => report.startsWith("b.rb"))).toEqual([]);
  expect(reports.some((report) => report.endsWith("syntax"))).toBe(true);
});

test("a chain of calls deeper than the stack is followed to its end", () => {
  const methods = Array.from({ length: 3000 }, (_, index) => `  def m${index} = m${index + 1}\n`).join("");
  const workspace = workspaceOf({ "deep.rb": `class Deep\n  def start = m0.upcase\n${methods}  def m3000 = 1\nend\n` });
  expect(reportsOf(workspace)).toEqual(["deep.rb:2 error undefined-method"]);
});

test("a body that needs hundreds of others is checked in small steps, whatever is asked between them", () => {
  const methods = Array.from(
    { length: 300 },
    (_, index) => `  def m${index} = rand > 0.5 ? 1 : m${(index + 1) % 300}\n`,
  );
  const files = {
    "ring.rb": `class Ring\n${methods.join("")}  def size = m0 && 1\nend\n`,
    "use.rb": "Ring.new.size.upcase\nRing.new.m7.upcase\n",
  };
  const workspace = workspaceOf({ ...files, "other.rb": "def a = b\ndef b = 1\ndef c = a.upcase\n" });
  const steps: number[] = [];
  let before = 0;
  for (const _ of workspace.checkInSlices("use.rb")) {
    steps.push(workspace.counters.checked - before);
    if (steps.length === 10) expect(workspace.findingsOf("other.rb")).toHaveLength(1);
    before = workspace.counters.checked;
  }
  expect(steps.length).toBeGreaterThan(10);
  expect(Math.max(...steps)).toBeLessThan(60);
  expect(workspace.findingsOf("use.rb")).toEqual(workspaceOf(files).findingsOf("use.rb"));
  expect(workspace.counters.checked).toBe(before);
});

test("a near miss stops being one while a second file calls the same name", () => {
  const { add, remove } = project({
    Gemfile: 'gem "some_client"\n',
    "a.rb": "def authorization(client) = client.authorisation\n",
  });
  expect(add("b.rb", "def token(client) = client.authorisation\n").reports).toEqual([]);
  expect(add("b.rb", "def token(client) = client.inspect\n").reports).toEqual(["a.rb:1 warning undefined-method"]);
  expect(add("b.rb", "def token(client) = client.authorisation\n").reports).toEqual([]);
  expect(remove("b.rb").reports).toEqual(["a.rb:1 warning undefined-method"]);
});

test("a `render` call follows the templates and the view paths", () => {
  const missing = ["app/views/shared/page.html.erb:1 warning missing-template"];
  const { add, remove } = project({
    Gemfile: 'gem "rails"\n',
    "app/controllers/application_controller.rb": "class ApplicationController < ActionController::Base\nend\n",
    "app/views/shared/page.html.erb": '<%= render "shared/menu" %>\n',
    "config/initializers/themes.rb": "puts 1\n",
  });
  expect(add("app/views/shared/_menu.html.haml", "").reports).toEqual([]);
  expect(remove("app/views/shared/_menu.html.haml").reports).toEqual(missing);
  expect(add("config/initializers/themes.rb", 'ApplicationController.prepend_view_path "a"\n').reports).toEqual([]);
  expect(add("config/initializers/themes.rb", "puts 1\n").reports).toEqual(missing);
});

test("the project's variables are searched again only when one comes or goes", () => {
  const { workspace, edit } = project({ "a.rb": "class A\n  def set = @total = 1\n  def get = @totla\nend\n" });
  expect(edit("a.rb", "= 1", "= 2").reports).toEqual(["a.rb:3 warning unset-variable"]);
  const search = vi.spyOn(workspace.program, "writtenNames");
  edit("a.rb", "= 2", "= 3");
  expect(search).not.toHaveBeenCalled();
  expect(edit("a.rb", "@total", "@sum").reports).toEqual([]);
  expect(edit("a.rb", "@sum", "@total").reports).toEqual(["a.rb:3 warning unset-variable"]);
});
