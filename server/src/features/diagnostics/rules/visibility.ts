// Calls of private and protected methods from outside.

import { definitionNotes, quotedMethod } from "../phrases.ts";
import type { Rule } from "../rule.ts";

export const visibility: Rule<"visibility"> = {
  summary: "A private or protected method is called from outside.",
  details:
    "Ruby would raise `NoMethodError`. A private method may be called only on `self`, and a protected one only " +
    "from an instance of its class.",
  example: `class Cart
  private def secret = 42
end

Cart.new.secret # error`,
  word: ({ method, visibility }, { environment }) => ({
    message: `${quotedMethod(method)} is ${visibility}, and cannot be called from here`,
    notes: definitionNotes(method, environment),
  }),
};
