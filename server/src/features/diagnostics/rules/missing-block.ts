// Calls that lack a block which the method needs.

import { declarationNotes, quotedMethod } from "../phrases.ts";
import type { Rule } from "../rule.ts";

export const missingBlock: Rule<"missing-block"> = {
  summary: "A method that needs a block is called without one.",
  details:
    "The rule also covers a `yield` in a method whose own signature has no block. Write `?{ ... }` in a signature " +
    "for an optional block.",
  example: `class Cart
  type "() { (String) -> %any } -> %any"
  def each_name = yield("pen")
end

Cart.new.each_name # error`,
  word: ({ method, yields }, { environment }) => ({
    message: `${quotedMethod(method)} ${yields ? "yields, but its signature has no block" : "needs a block, but is given none"}`,
    notes: declarationNotes(method, environment),
  }),
};
