// Arguments that the method cannot take.

import { siteOfRequirement } from "../../../check/required-methods.ts";
import { declarationNotes, quotedMethod, quotedType, receiverPhrase } from "../phrases.ts";
import type { Rule } from "../rule.ts";

export const argumentType: Rule<"argument-type"> = {
  summary: "An argument is not of the type that the method takes.",
  details:
    "It is an error against a signature. For a method without one it is a warning, given when the argument lacks " +
    "a method that the body always calls on it.",
  example: `class Cart
  type "(Integer) -> Integer"
  def double(count) = count * 2
end

Cart.new.double("two") # error`,
  word({ method, argument, expected, actual, required }, context) {
    const which = typeof argument === "number" ? `argument ${argument + 1}` : `\`${argument}:\``;
    const message = required
      ? `${quotedMethod(method)} calls \`${required.name}\` on ${which}, and ${receiverPhrase(actual.type, context.environment)} has no such method`
      : `${quotedMethod(method)} takes ${quotedType(expected)} as ${which}, but is given ${quotedType(actual.type)}`;
    const body = required && context.bodyAt(required.code);
    if (!body) return { message, notes: declarationNotes(method, context.environment) };
    const place = { ...required.code, site: siteOfRequirement(body, required) };
    return { message, notes: [{ message: `\`${required.name}\` is called here`, place }] };
  },
};
