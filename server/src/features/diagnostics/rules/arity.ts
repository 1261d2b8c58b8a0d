// Calls with too many or too few arguments, or the wrong keywords.

import type { ArityFault } from "../../../check/findings.ts";
import { STRICT_LOCALS, templateOfView } from "../../../load/rails/view-names.ts";
import { counted } from "../counted.ts";
import { declarationNotes, quotedCall } from "../phrases.ts";
import type { Rule } from "../rule.ts";
import { nearestNames } from "../suggestions.ts";

function rangeOf(least: number, most: number | null): string {
  if (most === null) return `at least ${counted(least, "argument")}`;
  if (most === 0) return "no arguments";
  return least === most ? counted(most, "argument") : `${least} to ${counted(most, "argument")}`;
}

function complaintOf(fault: ArityFault, keyword: "keyword" | "local"): string {
  switch (fault.kind) {
    case "count":
      return `takes ${rangeOf(fault.least, fault.most)}, but is given ${fault.given || "none"}`;
    case "missingKeyword":
      return `needs the ${keyword}${fault.names.length > 1 ? "s" : ""} ${fault.names.map((name) => `\`${name}:\``).join(", ")}`;
    case "unknownKeyword":
      return `has no ${keyword} \`${fault.name}:\``;
  }
}

export const arity: Rule<"arity"> = {
  summary: "A call has the wrong number of arguments, lacks a required keyword, or passes an unknown one.",
  details: "Ruby would raise `ArgumentError`. The method needs no annotation: its parameter list is enough.",
  example: `def greet(name, loud: false) = loud ? name.upcase : name

greet # error
greet("Ada", luod: true) # error`,
  word: ({ method, fault }, { environment, written }) => ({
    message:
      method.name === STRICT_LOCALS
        ? `The partial \`${templateOfView(method.owner)}\` ${complaintOf(fault, "local")}`
        : `${quotedCall(method, written)} ${complaintOf(fault, "keyword")}`,
    notes: declarationNotes(method, environment),
    suggestions: fault.kind === "unknownKeyword" ? nearestNames(fault.name, fault.known) : [],
  }),
};
