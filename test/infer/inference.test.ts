// What inference gives for small programs. A trailing `#=>` comment states the signature of the `def` on its line.

import { expect, test } from "vitest";
import { proposalsIn } from "../../server/src/infer/proposals.ts";
import { printSignature, printType } from "../../server/src/types/print.ts";
import { inferenceOf } from "../../server/src/workspace/inference-cache.ts";
import { lineAt, reportsOf, workspaceOf } from "../support/workspace.ts";

/** The source with each `#=>` comment replaced by what is inferred for that line. */
function restated(source: string, others: Record<string, string> = {}) {
  const workspace = workspaceOf({ "a.rb": source, ...others });
  const texts = new Map<number, string>();
  for (const proposal of proposalsIn(inferenceOf(workspace), "a.rb", workspace.fileOf("a.rb"))) {
    const isMethod = proposal.kind === "method";
    const { start } = workspace.locate({ ...proposal.code, site: isMethod ? 0 : proposal.site });
    texts.set(lineAt(source, start), isMethod ? printSignature(proposal.signature) : printType(proposal.type));
  }
  return source
    .split("\n")
    .map((line, at) => line.replace(/#=> .*/, () => `#=> ${texts.get(at + 1)}`))
    .join("\n");
}

const holds = (source: string, others?: Record<string, string>) => expect(restated(source, others)).toBe(source);

test("types flow from call sites down a chain, and results back up", () =>
  holds(`
class Till
  def first(amount) = second(amount) #=> (Integer) -> String
  def second(amount) = third(amount, 2) #=> (Integer) -> String
  def third(amount, times) = (amount * times).to_s #=> (Integer, Integer) -> String
end
puts Till.new.first(3)`));

test("every kind of parameter", () =>
  holds(`
class Till
  def ring(a, b = 1.5, *c, d:, e: :x, **f) = a #=> (t, ?Float, *String, d: Integer, e: ?Symbol, **%bool) -> t
  def note(text = nil) = 1 #=> (?String or nil) -> Integer
end
p Till.new.ring(1, 2.0, "s", d: 1, loud: true), Till.new.note("a")`));

test("the methods called on a parameter find its class, and its name breaks ties", () =>
  holds(`
class Paper; def draft = true; def title = ""; end
class Book; def title = ""; end
class Film; def title = ""; end
class Desk
  def flag(item) = item.draft #=> (Paper) -> %bool
  def shelve(old_book) = old_book.title #=> (Book) -> String
  def list(books) = books.map { |book| book.title } #=> (Array<Book>) -> Array<String>
  def show(thing) = thing.title #=> ([title: () -> %dyn]) -> String
  def words(line) = line.split(" ") #=> (String) -> Array<String>
  def keep(anything) = [anything] #=> (%dyn) -> Array<%dyn>
end`));

test("comparisons, membership and annotated callees are evidence", () =>
  holds(`
class Desk
  def blank?(a) = a == "" #=> (String) -> %bool
  def known?(a) = %i[x y].include?(a) #=> (Symbol) -> %bool
  type '(Float) -> Float'
  def exact(a) = a
  def relay(a) = exact(a) #=> (Float) -> Float
end`));

test("results are readable", () =>
  holds(`
class Shape; end
class Round < Shape; end
class Square < Shape; end
class Desk
  def pick = rand > 0.5 ? Round.new : Square.new #=> () -> Shape
  def either = rand > 0.5 ? 1 : "a" #=> () -> Integer or String
  def pair = [1, "a"] #=> () -> [Integer, String]
  def table = { a: 1 } #=> () -> Hash<Symbol, Integer>
  def chain = self #=> () -> self
  def even?(n) = n == 0 ? true : odd?(n - 1) #=> (Integer) -> %bool
  def odd?(n) = n == 0 ? false : even?(n - 1) #=> (Integer) -> %bool
  def log(text) = $stderr.puts(text) #=> (String) -> %any
  def run
    log("a")
    1
  end
end`));

test("a recursive type ends", () => {
  expect(restated("def nest(n) = n > 0 ? [nest(n - 1)] : [] #=> ?")).toMatch(/-> (Array<){1,4}%dyn>+$/);
});

test("blocks", () =>
  holds(`
class Desk
  def around = yield #=> () { () -> t } -> t
  def each_name #=> () ?{ (String) -> %any } -> Integer
    yield "a" if block_given?
    1
  end
  def score = yield(1) + 1 #=> () { (Integer) -> Float } -> Float
end
p Desk.new.score { |n| n * 0.5 }`));

test("instance variables come from constructors and setters", () =>
  holds(`
class Desk
  attr_accessor :owner #=> String
  def initialize(width) #=> (Integer) -> self
    @width = width #=> Integer
    @pens = [] #=> Array<Symbol>
  end
  def add(pen) = @pens << pen #=> (Symbol) -> Array<Symbol>
end
desk = Desk.new(3)
desk.owner = "a"
p desk.add(:red)`));

test("calls in views and tests count", () =>
  holds(
    `
class Desk
  def self.wide(a) = [a] #=> (Float) -> Array<Float>
  def self.tall(a) = [a] #=> (Symbol) -> Array<Symbol>
end`,
    { "show.erb": "<%= Desk.wide(1.5) %>", "test/a_test.rb": "p Desk.tall(:a)" },
  ));

test("a guess never reaches a report", () => {
  const workspace = workspaceOf({ "a.rb": "def f(a) = rand > 0.5 && a.upcase\np f(1)\n" });
  expect(proposalsIn(inferenceOf(workspace), "a.rb", workspace.fileOf("a.rb"))).toHaveLength(1);
  expect(reportsOf(workspace)).toEqual([]);
});

test("after an edit, only what depends on it is checked again", () => {
  const source = (value: string) =>
    `def a = ${value}\ndef b = a\n${[1, 2, 3, 4].map((n) => `def c${n} = 1\n`).join("")}`;
  const workspace = workspaceOf({ "a.rb": source("1") });
  const results = () =>
    proposalsIn(inferenceOf(workspace), "a.rb", workspace.fileOf("a.rb")).map((it) => printType(it.signature.result));
  expect(results()[1]).toBe("Integer");
  workspace.setText("a.rb", source(":a"));
  expect(results()[1]).toBe("Symbol");
  expect(inferenceOf(workspace).checks).toBe(2);
});

test("what a test passes to see a failure does not count, and what `send` passes does", () =>
  holds(
    `
class Desk
  def wide(a) = [a] #=> (Float) -> Array<Float>
  private def tall(a) = [a] #=> (Symbol) -> Array<Symbol>
end`,
    {
      "test/a_test.rb":
        "p Desk.new.wide(1.5), Desk.new.send(:tall, :a)\nassert_raises(RuntimeError) { Desk.new.wide(:a) }",
    },
  ));

test("a name means what it means elsewhere in the project, and gives way to what is sure", () =>
  holds(`
class Pen; end
class Desk
  def start
    writing_tool = Pen.new
    puts mark(:a), writing_tool
  end
  def stow(writing_tool) = [writing_tool] #=> (Pen) -> Array<Pen>
  def fit(line_count) = [line_count] #=> (Integer) -> Array<Integer>
  def mark(label) = [label] #=> (Symbol) -> Array<Symbol>
  def relabel(title) = mark(title) #=> (Symbol) -> Array<Symbol>
  def hold(thing) = [thing] #=> (%dyn) -> Array<%dyn>
end`));

test("a collection is filled through its reader, and by the methods that it is passed to", () =>
  holds(`
class Desk
  attr_reader :notes, :memo
  def initialize
    @notes = [] #=> Array<String>
    @memo = {} #=> Hash<Symbol, Float>
  end
  def jot = notes << "a"
  def recall = remember(memo)
  def remember(table) = table[:a] = 1.5
end`));

test("a result that depends on the call is that of each call", () =>
  holds(`
class Desk
  def same(a) = a #=> (t) -> t
  def around = yield
  def one = same(1) #=> () -> Integer
  def two = same("a") #=> () -> String
  def three = around { :a } #=> () -> Symbol
end`));

test("an abstract method gives what its overrides do, and a value that is stored is read", () =>
  holds(`
class Shape
  def area = raise(NotImplementedError) #=> () -> Float
  def corner = 1 #=> () -> Integer
  def keep
    @kept = corner
  end
  def run
    keep
    nil
  end
end
class Round < Shape; def area = 3.1; end`));

test.fails("`infer :name` is accepted, and leaves the method to inference", () => {
  const source = "class Desk\n  extend RDL::Annotate\n  def add(a) = a + 1 #=> (Integer) -> Integer\n  infer :add\nend";
  holds(source);
  expect(reportsOf(workspaceOf({ "a.rb": source }))).toEqual([]);
});

test("what `||=` puts in a parameter is its default", () =>
  holds(`
def stamp(type = nil) #=> (?Symbol or nil) -> String
  type ||= :short
  type.to_s
end
puts stamp`));

test("Ruby's hooks and options are not narrowed to the few uses in sight", () =>
  holds(`
module Glazed
  def self.included(base) = base.name #=> (%dyn) -> %any
end
class Kiln
  include Glazed
  def setting #=> () -> Hash<Symbol, %dyn>
    all = {}
    all[[:heat, :mode].first] = rand > 0.5 ? 1 : "high"
    all
  end
end
p Kiln.new.setting`));

test("a parameter that the body tests may be nil, unless it is a flag", () =>
  holds(`
def greet(guest, loud) #=> (String or nil, %bool) -> String
  guest ||= "you"
  loud ? guest.upcase : guest
end
puts greet("Ann", true)`));

test("the last word of a name does not speak for it after a preposition", () =>
  holds(`
class Author; end
def note(last_author, books_by_author) = 1 #=> (Author, %dyn) -> Integer`));

test("an attribute that a form may set holds text too", () =>
  holds(
    `
class Order < ActiveRecord::Base
  attr_accessor :notify #=> String or %bool
end
class OrdersController < ActionController::Base
  def create #=> () -> %any
    Order.new(params.permit(:notify))
    Order.new.notify = true
  end
end`,
    { Gemfile: 'gem "rails"\n' },
  ));
