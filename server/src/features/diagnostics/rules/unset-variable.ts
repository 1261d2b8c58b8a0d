// Instance variables that are read and never assigned.

import type { Rule } from "../rule.ts";

export const unsetVariable: Rule<"unset-variable"> = {
  summary: "Nothing assigns this instance variable, so it is always nil.",
  details:
    "A gem may assign any variable, so it is reported only where the same object has one of nearly the same name. " +
    "A template has the variables of its controller; there, the singular for the plural counts as a near miss too.",
  example: `class Cart
  def initialize = @items = []
  def total = @itmes.sum # warning
end`,
  word: ({ name, meant }) => ({ message: `Nothing assigns \`${name}\` for this code`, suggestions: meant }),
};
