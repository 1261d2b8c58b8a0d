// Assignments that contradict a variable's declared type.

import { quotedType } from "../phrases.ts";
import type { Rule } from "../rule.ts";

export const assignmentType: Rule<"assignment-type"> = {
  summary: "A variable is assigned a value that its declared type does not allow.",
  details: "Only a declared variable is held to a type. Any other takes the type of what is assigned to it.",
  example: `class Cart
  var_type :@count, "Integer"

  def clear
    @count = "none" # error
  end
end`,
  word({ name, owner, expected, actual }, context) {
    // An assertion such as `T.let` has no variable.
    if (!name) return { message: `This value must be ${quotedType(expected)}, but is ${quotedType(actual.type)}` };
    const place = owner === null ? null : context.environment.findVariable(owner, name)?.place;
    return {
      message: `\`${name}\` holds ${quotedType(expected)}, but is assigned ${quotedType(actual.type)}`,
      notes: place ? [{ message: `\`${name}\` is declared here`, place }] : [],
    };
  },
};
