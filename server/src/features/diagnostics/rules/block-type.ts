// Blocks that do not fit what the method wants of them.

import { declarationNotes, quotedMethod, quotedType } from "../phrases.ts";
import type { Rule } from "../rule.ts";

export const blockType: Rule<"block-type"> = {
  summary: "A block's result, or a value passed with `&`, is not what the method wants.",
  details: "The block's parameters take their types from the signature, and each of its results is held to it.",
  example: `class Cart
  type "() { (String) -> Integer } -> Integer"
  def weigh = yield("pen")
end

Cart.new.weigh { |name| name.upcase } # error`,
  word: ({ method, expected, actual }, context) => ({
    message: `${quotedMethod(method)} wants ${quotedType(expected)} from its block, but gets ${quotedType(actual.type)}`,
    notes: declarationNotes(method, context.environment),
  }),
};
