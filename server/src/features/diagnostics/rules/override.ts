// Signatures that break the promise of the method that they override.

import { printSignature } from "../../../types/print.ts";
import { declarationNotes, quotedMethod } from "../phrases.ts";
import type { Rule } from "../rule.ts";

export const override: Rule<"override"> = {
  summary: "A method's signature does not fit that of the method it overrides.",
  details:
    "An override must take all that the inherited signature takes, and return only what it returns, since callers " +
    "of the superclass may reach it.",
  example: `class Shape
  type "() -> Integer"
  def sides = 0
end

class Circle < Shape
  type "() -> String"
  def sides = "none" # error
end`,
  word: ({ method, signature, overridden, expected }, { environment }) => ({
    message: `${quotedMethod(method)} is \`${printSignature(signature)}\`, which cannot stand in for \`${printSignature(expected)}\` of ${quotedMethod(overridden)}`,
    notes: declarationNotes(overridden, environment),
  }),
};
