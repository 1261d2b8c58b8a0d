import { expect, test } from "vitest";
import { project } from "../support/checking.ts";

const MESSAGES = {
  "Cart.fnid": "The class `Cart` has no method `fnid`; did you mean `find`?",
  "Shop.open_up": "The module `Shop` has no method `open_up`",
  "Cart.new": "`Cart.new` takes 1 argument, but is given none",
  "Cart.new(1).secrte": "`Cart` has no method `secrte`",
  '"text".nope': "`String` has no method `nope`",
  '[1, "a"].nope': "`Array` has no method `nope`",
  '"a b".split.first.nope': "`String` has no method `nope`",
  '"a".step': "`String` has no method `step`",
  "Class.new { def go = gone }": "`gone` is neither a variable nor a method of this object",
  nowhere: "Nothing defines a variable or method `nowhere`",
};
const DEFINITIONS = `module Shop; end
class Cart
  def self.find = 1
  def initialize(size) = nil
  private def secret = 1
end`;

test("messages name things as a programmer would", () => {
  const callers = Object.keys(MESSAGES).map((code, index) => [`call${index}.rb`, code]);
  const { diagnostics } = project({ "cart.rb": DEFINITIONS, ...Object.fromEntries(callers) }).json();
  expect(diagnostics.map(({ message }) => message.split("\n")[0])).toEqual(Object.values(MESSAGES));
});
