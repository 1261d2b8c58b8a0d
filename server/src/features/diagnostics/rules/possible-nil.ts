// Calls on a value that may be nil.

import { quotedType } from "../phrases.ts";
import type { Rule } from "../rule.ts";

export const possibleNil: Rule<"possible-nil"> = {
  summary: "A method is called on a value that may be nil.",
  details:
    "Rule the nil out with a test, a guard or `&.`. A nil that you wrote in a type is always reported. One from a " +
    "bundled signature or from inference, such as that of `list.first`, is reported only under `strict`.",
  example: `class Cart
  type "(String or nil) -> String"
  def shout(name)
    name.upcase # error
  end
end`,
  word: ({ name, receiver }) => ({
    message:
      receiver.type.kind === "nil"
        ? `\`${name}\` is called on a value that is always nil`
        : `\`${name}\` is called on a value that may be nil: its type is ${quotedType(receiver.type)}`,
  }),
};
