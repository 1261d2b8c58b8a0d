import { describe, expect, test } from "vitest";
import { completionsAt, describeCompletion } from "../../server/src/features/completion/completion.ts";
import { finish } from "../../server/src/features/task.ts";
import { MAX_COMPLETIONS } from "../../server/src/limits.ts";
import { cursorIn, linkTo, RAILS } from "./support.ts";

const CART = `class Cart
  LIMIT = 10
  class Line; end
  attr_accessor :owner
  def initialize(size = 1) = @items = [size.to_i]
  # The sum.
  def total = @items.sum
  def add(price, wrap: false, note: nil) = self
  #: (:fast | :slow) -> void
  def ship(speed) = nil
  def self.empty = new
  private def tidy = nil
end
`;

function complete(files) {
  const { analysis, path, offset } = cursorIn(
    typeof files === "string" ? { "cart.rb": CART, "main.rb": files } : files,
  );
  const list = finish(completionsAt(analysis, path, offset));
  return { ...list, analysis, labels: list.items.map(({ label }) => label) };
}

const inMethod = (code) => `class Shop\n  def run\n    cart = Cart.new\n    ${code}\n  end\n\n  def other = 1\nend\n`;

describe("after a dot in half-typed code", () => {
  test.each([
    "cart.‸",
    "cart.to‸",
    "cart&.‸",
    "cart.‸\n    puts 1",
    "cart.‸\n    x = 1",
    "cart\n      .‸",
    "if cart.‸",
    "puts(cart.‸",
    "puts(1, [cart.‸",
    "puts(cart.‸)",
    "puts cart.‸, 1",
    "x = { a: cart.‸",
    "x = { a: cart.‸ }",
    '"a #{cart.‸} b"',
    "[cart].each { |c| c.‸",
    "[cart].each do |c|\n      c.‸",
    "[cart].each do |c|\n      c.‸\n    end",
    "Cart.empty.add(1).‸",
    "x = cart.‸ + 1",
    "return unless cart.‸",
    "case cart.‸",
    "cart.‸tot",
    "<<~A\n      #{cart.‸}\n    A",
  ])("%j", (code) => expect(complete(inMethod(code)).labels).toContain("total"));

  test.each([
    "cart = Cart.new\ncart.‸",
    "class Shop\n  def run\n    Cart.new.‸",
    "class Shop\n  def make = Cart.new\n  def run\n    make.‸\nend\n",
    "class Shop\n  CART = Cart.new\n  CART.‸\n  def run = 1\nend\n",
  ])("%j", (text) => expect(complete(text).labels).toContain("total"));
});

test("the class's own public methods come first", () => {
  const { labels, items } = complete("Cart.new.‸");
  expect(labels.slice(0, 5)).toEqual(["add", "owner", "owner=", "ship", "total"]);
  expect(items[2]).toMatchObject({ insertText: "owner = ", source: "Cart" });
  expect(labels).toContain("inspect");
  for (const hidden of ["tidy", "initialize", "puts", "==", "empty"]) expect(labels).not.toContain(hidden);
  expect(complete("Cart.‸").labels.slice(0, 2)).toEqual(["empty", "new"]);
});

test("follows narrowing", () => {
  const { labels } = complete("x = rand > 0.5 ? 1 : Cart.new\nx.‸ if x.is_a?(Cart)");
  expect([labels.includes("total"), labels.includes("times")]).toEqual([true, false]);
});

test("matches scattered letters, replaces what is typed, and says when the list is cut", () => {
  expect(complete("'a'.stwi‸")).toMatchObject({ labels: expect.arrayContaining(["start_with?"]), start: 4, end: 8 });
  expect(complete("'a'.empty?‸")).toMatchObject({ labels: ["empty?"], start: 4, isIncomplete: false });
  expect(complete("'a'.‸")).toMatchObject({ isIncomplete: true, items: { length: MAX_COMPLETIONS } });
});

test("an unannotated parameter is guessed from its callers, or from its name", () => {
  expect(complete("def pay(it)\n  it.‸\nend\npay(Cart.new)").labels).toContain("total");
  expect(complete("def pay(old_cart)\n  old_cart.‸\nend").labels).toContain("total");
  expect(complete("def pay(thing)\n  thing.tot‸\nend").items).toMatchObject([{ label: "total", source: "Cart?" }]);
});

test("a bare word is a local, a method of self, or a keyword", () => {
  const { labels, items } = complete(
    "class Cart\n  def f(title)\n    [1].each { |tip| tip }\n    t‸\n    tail = 1\n  end\nend",
  );
  expect(labels.slice(0, 5)).toEqual(["title", "tidy", "total", "then", "true"]);
  expect(labels.filter((label) => label === "tip" || label === "tail")).toEqual([]);
  expect(items[0].kind).toBe("variable");
  expect(complete("[1].each d‸").labels).toContain("do");
  expect(complete("[1].each { |x| x } i‸").labels).toContain("if");
  expect(complete("count = 1\nco‸").items[0]).toMatchObject({ label: "count", source: "Integer" });
});

test("constants, by scope", () => {
  expect(complete("Cart::‸").labels).toEqual(["LIMIT", "Line"]);
  expect(complete("class Cart\n  def f = Li‸\nend").labels[0]).toBe("Line");
  expect(complete("x = ::Car‸").labels[0]).toBe("Cart");
  expect(complete("class Big < Car‸").labels[0]).toBe("Cart");
  expect(complete("begin\n  1\nrescue Argum‸\nend").labels[0]).toBe("ArgumentError");
});

test("variables of the class and its ancestors", () => {
  expect(complete("class Big < Cart\n  def f\n    @size = 1\n    @‸\n  end\nend").labels).toEqual([
    "@size",
    "@items",
    "@owner",
  ]);
  expect(complete("$level = 1\ndef f = $le‸").labels[0]).toBe("$level");
  expect(complete("$std‸").labels).toContain("$stderr");
});

test.each([
  ["Cart.new.add(1, ‸)", ["note:", "wrap:"]],
  ["Cart.new.add(1, w‸", ["wrap:"]],
  ["Cart.new.add(1, wrap: true, ‸)", ["note:"]],
  ["Cart.new.add 1, wrap: true, n‸", ["note:"]],
  ["Cart.new.add(\n  1,\n  wrap: true,\n  ‸\n)", ["note:"]],
  ["Cart.new.add(1, wrap: ‸)", []],
])("keyword arguments in %j", (text, expected) => {
  const keywords = complete(text).items.filter(({ kind }) => kind === "keywordArgument");
  expect(keywords.map(({ label }) => label).sort()).toEqual(expected);
});

test("symbols", () => {
  expect(complete("Cart.new.ship(:‸)").labels).toEqual(["fast", "slow"]);
  expect(complete("[Cart.new].map(&:tot‸)").labels[0]).toBe("total");
  expect(complete("class Cart\n  private :tid‸\nend").labels[0]).toBe("tidy");
  expect(complete("row = { name: 'a', size: 1 }\nrow[:‸]").labels).toEqual(["name", "size"]);
});

test.each([
  ["#: (Car‸\ndef f(a) = a", "Cart"],
  ["#: (Cart::‸\ndef f(a) = a", "Line"],
  ["#: () -> unt‸\ndef f = 1", "untyped"],
  ["# @rbs a: Array[Car‸\ndef f(a) = a", "Cart"],
  ["# @param a [Car‸]\ndef f(a) = a", "Cart"],
  ["class A\n  type '(Car‸) -> nil'\n  def f(a) = nil\nend", "Cart"],
  ["class A\n  type '(%bo‸\n  def f(a) = nil\nend", "%bool"],
  ["class A\n  type_alias '%money', 'Integer'\n  type '() -> %mo‸'\n  def f = 1\nend", "%money"],
  ["x # rubythroat:ignore undefined-m‸", "undefined-method"],
  [{ "cart.rb": CART, "sig/a.rbs": "class Cart\n  def first: () -> Lin‸\nend" }, "Line"],
])("names in annotations: %j", (text, first) => expect(complete(text).labels[0]).toBe(first));

test.each(["# cart.‸", "# Car‸", "'Cart.new.‸'", '"a wh‸"', "def tot‸", "[1].each { |ca‸", "x = 1‸", "f(a:‸"])(
  "nothing in %j",
  (text) => expect(complete(text).labels).toEqual([]),
);

describe("in Rails", () => {
  const view = (text) => complete({ ...RAILS, "app/views/books/show.html.erb": text });

  test.each([
    "<p><%= @book.‸ %></p>",
    "<p><%= @book.‸</p>\n<%= 1 %>",
    "<% if @book.‸ %>\n<p>",
    "<% [@book].each do |book| %>\n<%= link_to(book.ti‸ %>\n<% end %>",
  ])("%j", (text) => expect(view(text).labels).toContain("title"));

  test("a template has its controller's variables and the helpers, but its text has nothing", () => {
    expect(view("<%= @b‸ %>").labels).toEqual(["@book"]);
    expect(view("<%= link_t‸ %>").labels[0]).toBe("link_to");
    expect(view("<p>Read @book.‸</p>").labels).toEqual([]);
  });

  test("columns go before the methods derived from them, and a relation has its model's scopes", () => {
    expect(view("<%= @book.‸ %>").labels.slice(0, 10)).toEqual(expect.arrayContaining(["label", "title", "author"]));
    expect(view("<%= @book.author.books.rec‸ %>").labels[0]).toBe("recent");
  });
});

test("an item is described when it is asked for", () => {
  const described = (text) => {
    const { analysis, items } = complete(text);
    const { detail, plainText } = describeCompletion(analysis, JSON.parse(JSON.stringify(items[0].about)), linkTo);
    return `${detail}\n${plainText}`.trim();
  };
  expect(described("Cart.new.total‸")).toBe("Cart#total -> Integer\nThe sum.");
  expect(described("Cart.new‸")).toBe("Cart.new(size = 1) -> Cart");
  expect(described("'a'.chars.pop‸")).toMatch(/^Array#pop -> String\?/);
  expect(described("Cart::LIM‸")).toBe("Cart::LIMIT: Integer = 10");
  expect(described("class A\n  def initialize = @name = 'a'\n  def f = @na‸\nend")).toBe("@name: String");
});
