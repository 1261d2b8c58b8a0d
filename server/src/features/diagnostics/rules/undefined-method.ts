// Calls of a method that the receiver does not have.

import type { Environment } from "../../../environment/environment.ts";
import { armsOf } from "../../../types/construct.ts";
import type { Type } from "../../../types/type.ts";
import { originNotes } from "../origins.ts";
import { quotedType } from "../phrases.ts";
import type { ProblemOf, Rule } from "../rule.ts";
import { nearestNames } from "../suggestions.ts";

function classOf(type: Type): string | null {
  if (type.kind === "nominal" || type.kind === "literal") return type.name;
  const builtIn: Partial<Record<Type["kind"], string>> = {
    nil: "NilClass",
    tuple: "Array",
    record: "Hash",
    proc: "Proc",
  };
  return builtIn[type.kind] ?? null;
}

function* candidatesOf(problem: ProblemOf<"undefined-method">, environment: Environment): Iterable<string> {
  if (problem.form === "super") return;
  if (problem.form === "bare") yield* problem.locals.filter((name) => !name.startsWith("%"));
  for (const arm of armsOf(problem.lacking)) {
    const name = classOf(arm);
    if (name) for (const owner of environment.lookupChainOf(name)) yield* environment.methodNamesOf(owner);
    else if (arm.kind === "structural") yield* arm.methods.map((method) => method.name);
    else if (arm.kind === "dyn") yield* environment.methodNames();
  }
}

function messageOf({ name, form, lacking, receiver }: ProblemOf<"undefined-method">): string {
  if (lacking.kind === "dyn")
    return `Nothing defines a ${form === "bare" ? "variable or method" : "method"} \`${name}\``;
  switch (form) {
    case "bare":
      return `\`${name}\` is neither a variable nor a method of ${quotedType(lacking)}`;
    case "super":
      return `No ancestor of ${quotedType(lacking)} has a method \`${name}\` for \`super\` to call`;
    case "reference":
      return `\`:${name}\` names no method of ${quotedType(lacking)}`;
    case "send": {
      const whole =
        armsOf(receiver.type).length > armsOf(lacking).length ? `, one case of ${quotedType(receiver.type)},` : "";
      return `${quotedType(lacking)}${whole} has no method \`${name}\``;
    }
  }
}

export const undefinedMethod: Rule<"undefined-method"> = {
  summary: "The receiver has no method of this name.",
  details:
    "It is an error where the receiver's class is fully known. Where the class is open or the receiver is " +
    "unknown, it is a warning, given only for a name that no source, gem or signature defines. If a macro makes " +
    "the method, declare it with `type`.",
  example: `title = "Emma"
title.upcsae # error`,
  word(problem, context) {
    const { receiver, lacking, openness } = problem;
    const notes = originNotes(receiver, context, (arm) => armsOf(lacking).includes(arm));
    if (openness)
      notes.push({ message: `${quotedType(lacking)} may have more methods, because ${openness}`, place: null });
    return {
      message: messageOf(problem),
      notes,
      suggestions: nearestNames(problem.name, candidatesOf(problem, context.environment)),
    };
  },
};
