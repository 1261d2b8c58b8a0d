// Code that Ruby cannot parse.

import type { Rule } from "../rule.ts";

export const syntax: Rule<"syntax"> = {
  summary: "The code is not valid Ruby.",
  details: "The verdict and its words come from Prism, Ruby's own parser. The rest of the file is still checked.",
  example: `def total(items)
  items.sum(1 2) # error
end`,
  word: ({ message }) => ({ message }),
};
