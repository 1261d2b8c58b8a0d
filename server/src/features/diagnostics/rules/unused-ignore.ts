// Ignore comments that silence nothing. They are found, and worded, in ignores.ts.

import type { RuleDocs } from "../rule.ts";

export const unusedIgnore: RuleDocs = {
  summary: "An ignore comment silences nothing, or names no rule.",
  details: "Left in place, it would hide the next real fault on its line. Remove it.",
  example: `"Emma".upcase # rubythroat:ignore undefined-method # warning`,
};
