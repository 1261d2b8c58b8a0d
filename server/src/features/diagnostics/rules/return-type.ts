// Results that contradict the method's signature.

import { declarationNotes, quotedMethod, quotedType } from "../phrases.ts";
import type { Rule } from "../rule.ts";

export const returnType: Rule<"return-type"> = {
  summary: "A method returns something other than what its signature says.",
  details:
    "Each `return` and the last value of each branch is held to the signature. `typecheck: false` trusts a " +
    "signature instead.",
  example: `class Cart
  type "() -> Integer"
  def size
    "three" # error
  end
end`,
  word: ({ method, expected, actual }, context) => ({
    message: `${quotedMethod(method)} must return ${quotedType(expected)}, but returns ${quotedType(actual.type)}`,
    notes: declarationNotes(method, context.environment),
  }),
};
