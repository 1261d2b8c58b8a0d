// Annotations that cannot be read.

import type { Rule } from "../rule.ts";

export const invalidAnnotation: Rule<"invalid-annotation"> = {
  summary: "A type annotation cannot be read.",
  details:
    "The report points at the column where reading stopped. The code is checked as if the annotation were not " +
    "there.",
  example: `class Cart
  type "(Integer -> String" # error
  def label(count) = count.to_s
end`,
  word: ({ message }) => ({ message }),
};
