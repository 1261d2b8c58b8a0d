// Constants that nothing defines.

import type { Rule } from "../rule.ts";
import { nearestNames } from "../suggestions.ts";

export const undefinedConstant: Rule<"undefined-constant"> = {
  summary: "No class, module or constant has this name.",
  details:
    "The name is looked up as Ruby does: in the enclosing modules, then in the ancestors, then at the top level. " +
    "It is a warning, since any library may define a constant. " +
    "Where some of the project's gems are neither installed nor bundled as signatures, an unknown name may be " +
    "theirs, and a report needs more evidence, such as a near miss of a known name.",
  example: `class Cart
  LIMIT = 10
end

Cart::LIMT # warning`,
  word({ name, scope, nesting }, { environment }) {
    const owners = scope
      ? environment.ancestorsOf(scope).filter((owner) => owner !== "Object" || scope === "Object")
      : [...nesting, ...environment.lookupChainOf(nesting[0] ?? "Object")];
    return {
      message: scope ? `\`${scope}\` has no constant \`${name}\`` : `Nothing defines a constant \`${name}\``,
      suggestions: nearestNames(
        name,
        [...new Set(owners)].flatMap((owner) => environment.constantNamesOf(owner)),
      ),
    };
  },
};
