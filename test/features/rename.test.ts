import { describe, expect, test } from "vitest";
import { prepareRename, renameAt } from "../../server/src/features/rename/rename.ts";
import { finish } from "../../server/src/features/task.ts";
import { cursorIn, edited, RAILS } from "./support.ts";

function rename(given, newName) {
  const { workspace, files, path, offset } = cursorIn(given);
  const result = finish(renameAt(workspace, path, offset, newName));
  return "refusal" in result ? result : { files: edited(files, result.edits), moves: result.moves };
}

/** `«old»` must become the new name, `«old→text»` that text, and nothing else may change. */
function expectRenamed(given, newName) {
  const marked = typeof given === "string" ? { "main.rb": given } : given;
  const mapped = (change) =>
    Object.fromEntries(
      Object.entries(marked).map(([path, text]) => [path, text.replace(/«(.*?)(?:→(.*?))?»/g, change)]),
    );
  const after = mapped((_, _old, text) => text ?? newName);
  for (const path in after) after[path] = after[path].replace("‸", "");
  expect(
    rename(
      mapped((_, old) => old),
      newName,
    ),
  ).toMatchObject({ files: after });
}

describe("renames", () => {
  test.each([
    ["a local, and not a block's own", '«‸a» = 1\n«a» += 1\n[1].each { |a| a }\nputs "#{«a»} a" # a\ndefined?(«a»)'],
    ["a local in a shorthand", "«‸a» = 1\nh = { «a:→a: b» }"],
    ["a named capture", "/(?<«a»>.)/ =~ 'x'\nputs «‸a»"],
    ["a keyword at its calls", "def f(«‸a»: 1) = «a»\ndef g(a: 1) = a\na = 2\nf(«a»: 1)\nf(«a:→b: a»)\ng(a:)"],
    ["a keyword that is passed on to itself", "def f(«‸a»:) = f(«a»:)"],
    [
      "a keyword in overrides",
      "class A\n  def f(«a»: 1) = «a»\nend\nclass B < A\n  def f(«‸a»: 2) = super\nend\ndef g(x) = x.f(«a»: 3)",
    ],
    [
      "a keyword in a type",
      "class A\n  type '(Integer, «a»: ?Integer) -> { a: Integer }'\n  def f(x, «‸a»: 1) = { a: x }\nend",
    ],
    [
      "a parameter in comments",
      "# Takes a thing (a, too).\n# @param «a» [Integer] a number\n#: (Integer «a») -> void\ndef f(«‸a») = nil",
    ],
    ["a parameter in @rbs", "# @rbs «a»: Integer -- a number\ndef f(«‸a») = nil"],
    ["a parameter in a sig", "class A\n  extend T::Sig\n  sig { params(«a»: Integer).void }\n  def f(«‸a») = nil\nend"],
    [
      "a keyword in a long sig",
      "class A\n  extend T::Sig\n  sig do\n    params(\n      «a»: Integer\n    ).void\n  end\n  def f(«‸a»:)\n    p(a: 1)\n  end\nend",
    ],
    ["a method, by its receiver", "class A\n  def «a» = 1\nend\nclass B\n  def a = 1\nend\nA.new.«‸a»\nB.new.a"],
    [
      "overrides and their siblings",
      "class A\n  def «a» = 1\nend\nclass B < A\n  def «‸a» = super\nend\nclass C < A\n  def «a» = 2\nend",
    ],
    ["a method with no namesake on any receiver", "class A\n  def «‸zork» = 1\nend\ndef f(x) = x.«zork»"],
    [
      "a method wherever a symbol names it",
      "class A\n  type :«zork», '() -> Integer'\n  def «‸zork» = 1\n  alias other «zork»\n  public :«zork»\n  def f = { «zork:→zork: b» }\n  def g = defined?(«zork»)\nend\nA.new.send(:«zork»)\n[A.new].map(&:«zork»)\n{ zork: 1 }[:zork]",
    ],
    [
      "an attribute with its writer and variable",
      "class A\n  attr_accessor :«a»\n  def f = @«a» = 1\nend\nA.new.«‸a» += 1\nA.new.«a» = 2",
    ],
    ["a variable with its attribute", "class A\n  attr_reader :«a»\n  def f = ‸@«a» = 1\nend\nA.new.«a»"],
    [
      "a variable in related classes",
      "class A\n  var_type :@«a», 'Integer'\n  def f = ‸@«a»\nend\nclass B < A\n  def g = defined?(@«a») && instance_variable_get(:@«a»)\nend\nclass C\n  def f = @a\nend",
    ],
    ["a module function", "module M\n  def «‸a» = 1\n  module_function :«a»\nend\nM.«a»"],
  ])("%s", (_, text) => expectRenamed(text, "b"));

  test("a class, in annotations and signature files", () => {
    expectRenamed(
      {
        "main.rb":
          "module M\n  class «‸Old»; end\n  #: («Old») -> M::«Old»\n  def f(a) = «Old».new\nend\nclass Old; end\nM::«Old»\nM.const_get(:«Old»)\n'Old'",
        "sig/m.rbs": "module M\n  class «Old»\n    def g: () -> Array[«Old»]\n  end\nend\n",
      },
      "New",
    );
  });

  test("a method and its keyword in a signature file", () => {
    const files = (method, keyword) => ({
      "main.rb": `class A\n  def ${method}(${keyword}: 1) = 1\nend\n`,
      "a.rbs": `class A\n  def ${method.replace("‸", "")}: (?${keyword.replace("‸", "")}: Integer) -> Integer\n  def g: (a: Integer) -> void\nend\n`,
    });
    expectRenamed(files("«‸f»", "a"), "b");
    expectRenamed(files("f", "«‸a»"), "b");
  });

  test("a controller's variable and a model's method, in templates too", () => {
    const controller = "app/controllers/books_controller.rb";
    const view = "app/views/books/show.html.erb";
    expectRenamed(
      { ...RAILS, [controller]: RAILS[controller].replace("@book", "@«book»"), [view]: "@book <%= ‸@«book».label %>" },
      "volume",
    );
    const model = RAILS["app/models/book.rb"].replace("def label", "before_save :«label»\n  def «label»");
    expectRenamed({ ...RAILS, "app/models/book.rb": model, [view]: "<label><%= @book.«‸label» %>" }, "caption");
  });

  test("the file of an autoloaded class", () => {
    expect(rename({ ...RAILS, "app/services/book_finder.rb": "class ‸BookFinder\nend\n" }, "Search").moves).toEqual([
      { from: "app/services/book_finder.rb", to: "app/services/search.rb" },
    ]);
  });
});

test.each([
  ["‸a = 1", "B", "`B` cannot be the name of a local variable."],
  ["‸a = 1", "end", "`end` cannot be the name of a local variable."],
  ["class ‸A; end", "b", "`b` cannot be the name of a constant."],
  ["def ‸a = 1", "a b", "`a b` cannot be the name of a method."],
  ["‸1", "b", "There is no name here that can be renamed."],
  ["‸a = b = 1", "b", "There is already a variable `b` here."],
  ["‸a = 1\nrand", "rand", "`rand` would hide the method that is called at main.rb:2."],
  ["‸a = 1\nbinding", "b", "`binding` at main.rb:2 lets other code read `a` by its name."],
  ["[1].map { ‸_1 }", "b", "Ruby itself names the parameter `_1`."],
  ["def f(‸a:) = a\nf(**{ a: 1 })", "b", "The call at main.rb:2 passes a Hash as keywords, which may hold `a:`."],
  ["'a'.‸upcase", "b", "`String#upcase` is not defined in this project."],
  ["class A\n  def ‸to_s = ''\nend", "b", "It overrides `Kernel#to_s`, which is not defined in this project."],
  ["class A\n  def ‸each = 1\nend", "b", "Ruby itself calls `each` by that name."],
  ["class A\n  def ‸a = 1\n  def b = 2\nend", "b", "There is already a method `A#b`."],
  ["class A\n  def ‸a = 1\n  def f(b) = a\nend", "b", "The variable `b` would hide the method at main.rb:3."],
  [
    "class A\n  def ‸size = 1\nend\ndef f(x) = x.size",
    "b",
    "The receiver of `size` at main.rb:4 is not known, and other classes have a method of that name.",
  ],
  [
    "class A\n  def ‸size = 1\nend\n(rand > 0.5 ? A.new : 'a').size",
    "b",
    "The call at main.rb:4 may also be one of `String#size`.",
  ],
  [
    'class A\n  def ‸net_sum = 1\n  def f(k) = send("#{k}_sum")\nend',
    "b",
    "The name that is computed at main.rb:3 may be `net_sum`.",
  ],
  [
    "class A\n  STEPS = [:zork]\n  def ‸zork = 1\n  def f = %i[zork].each { send(_1) }\nend",
    "b",
    "`zork` at main.rb:2 may or may not name this method.",
  ],
  [
    "class A\n  def ‸zork = 1\n  class_eval 'def f = zork'\nend",
    "b",
    "`zork` is used by code that main.rb evaluates from a string.",
  ],
  [{ "a.rb": "def ‸zork = 1", "b.rb": "zork(" }, "b", "b.rb has a syntax error, which may hide a use of `zork`."],
  ["class A\n  def f = ‸@a = @b = 1\nend", "b", "There is already a `@b`, at main.rb:2."],
  ["‸$stdout", "b", "`$stdout` is Ruby's own variable."],
  ["class ‸String; end", "B", "`String` is not defined in this project."],
  ["class ‸A; end", "Hash", "There is already a `Hash`."],
  ["class A\n  ‸OLD = 1\nend\ndef f(k) = k::OLD", "B", "It is not known whose `OLD` is meant at main.rb:4."],
  [
    { ...RAILS, "a.rb": "Book.new.‸title" },
    "b",
    "`Book#title` is a string column of `books`, so more than the method has that name.",
  ],
  [
    { ...RAILS, "a.rb": "Author.new.‸books" },
    "b",
    "`Author#books` comes from `has_many :books`, so more than the method has that name.",
  ],
  [{ ...RAILS, "a.rb": "BooksController.new.‸show" }, "b", "Rails finds `BooksController#show` by its name."],
  [
    { ...RAILS, "a.rb": "‸Book" },
    "B",
    "Rails goes by the name `Book` for its table, its associations and the `type` stored in rows.",
  ],
])("refuses %#: %j", (given, newName, refusal) => expect(rename(given, newName)).toEqual({ refusal }));

test.each([
  [
    { "a.rb": "class Book\n  def ‸zork = 1\nend", "app/views/a/b.erb": "<%= text_field :book, :zork %>" },
    "`zork` at app/views/a/b.erb:1 may or may not name this method.",
  ],
  [
    { "app/views/books/show.erb": "<%= ‸@book %>", "app/views/shared/_b.erb": "<%= @book %>" },
    "It is not known which controller sets the `@book` at app/views/shared/_b.erb:1.",
  ],
])("refuses where a template may use the name: %#", (files, refusal) => {
  expect(rename({ ...RAILS, ...files }, "b")).toEqual({ refusal });
});

test("prepares with the name as it is written", () => {
  const prepared = (text) => {
    const { workspace, path, offset } = cursorIn(text);
    return prepareRename(workspace, path, offset);
  };
  expect(prepared("class A\n  def ‸size=(a); end\nend")).toEqual({ start: 14, end: 18, name: "size" });
  expect(prepared("'a'.‸size")).toEqual({ refusal: "`String#size` is not defined in this project." });
});
