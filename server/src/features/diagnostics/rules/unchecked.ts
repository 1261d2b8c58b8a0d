// What the checker had to leave out.

import type { Rule } from "../rule.ts";

export const unchecked: Rule<"unchecked"> = {
  summary: "Something was not checked; the message says why.",
  details:
    "A body that is past one of the limits, or on which the checker failed, gets a hint, which does not change " +
    "the exit status. A whole file that cannot be read gets a warning. The rest of the project is checked as " +
    "usual.",
  example: null,
  word: ({ message }) => ({ message }),
};
