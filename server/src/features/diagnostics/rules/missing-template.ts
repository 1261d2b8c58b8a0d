// A `render` call that names a template which does not exist.

import { baseOf, folderOf, inFolder } from "../../../load/rails/view-names.ts";
import type { Rule } from "../rule.ts";
import { nearestNames } from "../suggestions.ts";

export const missingTemplate: Rule<"missing-template"> = {
  summary: "A `render` call names a template or a partial that does not exist.",
  details:
    "Any file under `app/views` counts, in any format and language. It is reported only in an application that leaves " +
    "its view paths alone, and only in a folder that no gem is likely to fill, unless a template has nearly that name.",
  example: null,
  word: ({ name, isPartial, folders, neighbours }) => {
    const places = folders.map((folder) => `\`${inFolder("app/views", folder)}\``).join(" or ");
    const file = `${isPartial ? "_" : ""}${baseOf(name)}`;
    return {
      message: `There is no ${isPartial ? "partial" : "template"} \`${file}\` in ${places || "`app/views`"}`,
      suggestions: nearestNames(baseOf(name), neighbours).map((each) => inFolder(folderOf(name), each)),
    };
  },
};
