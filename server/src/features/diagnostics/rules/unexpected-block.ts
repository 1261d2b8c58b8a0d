// Blocks given to a method that takes none.

import { declarationNotes, quotedMethod } from "../phrases.ts";
import type { Rule } from "../rule.ts";

export const unexpectedBlock: Rule<"unexpected-block"> = {
  summary: "A block is passed to a method that takes none.",
  details:
    "Ruby drops such a block without a word, so its code never runs. It is an error against a signature, and a " +
    "warning for an unannotated method that never uses its block.",
  example: `class Cart
  type "() -> Integer"
  def size = 3
end

Cart.new.size { |item| item } # error`,
  word: ({ method, yields }, { environment }) => ({
    message: `${quotedMethod(method)} ${yields ? "yields, but its signature has no block" : "takes no block, so this one never runs"}`,
    notes: declarationNotes(method, environment),
  }),
};
