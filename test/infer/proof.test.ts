// What is left of a guess in a `type` call. A trailing `#=>` comment states it for the `def` or variable on its line.

import { expect, test } from "vitest";
import { Proof } from "../../server/src/infer/proof/proof.ts";
import { proposalsIn } from "../../server/src/infer/proposals.ts";
import { printSignature, printType } from "../../server/src/types/print.ts";
import { inferenceOf } from "../../server/src/workspace/inference-cache.ts";
import { lineAt, workspaceOf } from "../support/workspace.ts";

function holds(source: string) {
  const workspace = workspaceOf({ "a.rb": source });
  const inference = inferenceOf(workspace);
  const proof = new Proof(inference);
  const texts = new Map<number, string>();
  for (const guess of proposalsIn(inference, "a.rb", workspace.fileOf("a.rb"))) {
    const proposal = proof.proven(guess);
    const isMethod = proposal.kind === "method";
    const { start } = workspace.locate({ ...proposal.code, site: isMethod ? 0 : proposal.site });
    texts.set(lineAt(source, start), isMethod ? printSignature(proposal.signature) : printType(proposal.type));
  }
  const lines = source.split("\n").map((line, at) => line.replace(/#=> .*/, () => `#=> ${texts.get(at + 1)}`));
  expect(lines.join("\n")).toBe(source);
}

test("what every caller bears out stays, through recursion too", () =>
  holds(`
class Till
  def first(amount) = second(amount, 2) #=> (Integer) -> String
  def second(amount, times) = times > 0 ? second(amount, times - 1) : amount.to_s #=> (Integer, Integer) -> String
end
puts Till.new.first(3)`));

test("one unknown argument is enough to lose a type, and all that follows from it", () =>
  holds(`
class Till
  def initialize(rate) #=> (%dyn) -> self
    @rate = rate #=> %dyn
  end
  def rate = @rate #=> () -> %dyn
end
p Till.new(1).rate, Till.new(2), Till.new(Marshal.load(""))`));

test("a call on an unknown value may be of any method of that name, unless it would fail there", () =>
  holds(`
class Pen; def ink = 1; end
class Till
  def ring(a) = [a] #=> (Integer or String) -> Array<Integer or String>
  def fill(a) = a.ink #=> (Pen) -> Integer
end
p Till.new.ring(1), Till.new.fill(Pen.new)
other = Marshal.load("")
p other.ring("a"), other.fill("a")`));

test("an override gets what its parent is passed, and gives its results to the parent's callers", () =>
  holds(`
class Shape
  def scale(by) = 1 #=> (Integer) -> %dyn
  def double = scale(2) #=> () -> %dyn
end
class Round < Shape
  def scale(by) = Marshal.load("") #=> (Numeric) -> %dyn
end
p Shape.new.double, Round.new.scale(0.5)`));

test("reflection, code in a string and Ruby itself may pass anything", () =>
  holds(`
class Till
  def on_sale(a) = a.to_s #=> (%dyn) -> String
  def listed(a) = a.to_s #=> (%dyn) -> String
  def quoted(a) = a.to_s #=> (%dyn) -> String
  def sent(a) = a.to_s #=> (Integer) -> String
  def +(a) = a.to_s #=> (%dyn) -> String
  def method_missing(name) = name.to_s #=> (%dyn) -> String
  def run(event, value)
    p on_sale(1), listed(1), quoted(1), send(:sent, 1), self + 1
    p send("on_#{event}", value), [:listed].map { |name| send(name, value) }, instance_eval("quoted(value)")
  end
end`));

test("what a test passes to see a failure must reach the method", () =>
  holds(`
def half(a) = a.is_a?(Integer) ? a / 2 : raise(ArgumentError) #=> (%dyn) -> Integer
def twice = [yield, yield].size #=> () ?{ () -> %dyn } -> Integer
p half(2), twice { Marshal.load("") }
assert_raises(ArgumentError) { half("a") }
assert_raises(LocalJumpError) { twice }`));

test("a collection holds all that may be put in it", () =>
  holds(`
class Desk
  attr_reader :notes
  def initialize
    @pens = [:red] #=> Array<Symbol>
    @notes = ["a"] #=> Array<%dyn>
    @lent = [1] #=> Array<%dyn>
  end
  def add = @pens << :blue
  def lend = fill(@lent)
  def fill(list) = list << Marshal.load("")
end
Marshal.load("").notes << Marshal.load("")`));
