// Calls of a method that the receiver does not have.

import type { Environment } from "../../../environment/environment.ts";
import { armsOf } from "../../../types/construct.ts";
import type { Type } from "../../../types/type.ts";
import { keptPerRevision } from "../../kept.ts";
import { capitalized, quotedType, receiverPhrase } from "../phrases.ts";
import type { ProblemOf, Rule } from "../rule.ts";
import { nearestNames } from "../suggestions.ts";

type Problem = ProblemOf<"undefined-method">;

const BUILT_IN_CLASSES: Partial<Record<Type["kind"], string>> = {
  nil: "NilClass",
  tuple: "Array",
  record: "Hash",
  proc: "Proc",
};

const classOf = (type: Type): string | undefined =>
  type.kind === "nominal" || type.kind === "literal" ? type.name : BUILT_IN_CLASSES[type.kind];

const VALUE_CLASSES = ["String", "Array", "Hash", "Integer", "Float", "Symbol", "Range", "Time", "NilClass"];

/** Where one kind of value gets the method of another, the name is right and the value is wrong. */
function rightfulOwner({ form, name, lacking }: Problem, environment: Environment): string | undefined {
  if (form !== "send" || !armsOf(lacking).every((arm) => VALUE_CLASSES.includes(classOf(arm) ?? ""))) return;
  return VALUE_CLASSES.find((owner) => environment.findMethod(owner, name)?.visibility === "public");
}

const nearestOfAll = keptPerRevision((environment, wrong) => nearestNames(wrong, environment.methodNames()));

function* candidatesOf({ name: wrong, form, locals, lacking }: Problem, environment: Environment): Iterable<string> {
  if (form === "super") return;
  if (form === "bare") yield* locals.filter((name) => !name.startsWith("%"));
  for (const arm of armsOf(lacking)) {
    const name = classOf(arm);
    if (name) for (const owner of environment.lookupChainOf(name)) yield* environment.methodNamesOf(owner);
    else if (arm.kind === "structural") yield* arm.methods.map((method) => method.name);
    else if (arm.kind === "dyn") yield* nearestOfAll(environment, wrong);
  }
}

function messageOf({ name, form, lacking, receiver }: Problem, environment: Environment): string {
  if (lacking.kind === "dyn" || (form === "bare" && /^(Main)?Object$/.test(classOf(lacking) ?? "")))
    return `Nothing defines a ${form === "bare" ? "variable or method" : "method"} \`${name}\``;
  const subject = receiverPhrase(lacking, environment);
  switch (form) {
    case "bare":
      return `\`${name}\` is neither a variable nor a method of ${subject}`;
    case "super":
      return `No ancestor of ${subject} has a method \`${name}\` for \`super\` to call`;
    case "reference":
      return `\`:${name}\` names no method of ${subject}`;
    case "attribute":
    case "association":
      return `${capitalized(subject)} has no ${form} \`${name}\``;
    case "send": {
      // Other cases are worth naming only where they are known to have the method.
      const others = armsOf(receiver.type).filter((arm) => !armsOf(lacking).includes(arm));
      const isPartial = others.some((arm) => arm.kind !== "nil" && arm.kind !== "dyn");
      const whole = isPartial ? `, one case of ${quotedType(receiver.type)},` : "";
      return `${capitalized(subject)}${whole} has no method \`${name}\``;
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
  word(problem, { environment, preceding }) {
    const { lacking, openness } = problem;
    const owner = /(?<!\bself)\.$/.test(preceding) ? classOf(armsOf(lacking)[0] ?? lacking) : undefined;
    const isCallable = (name: string): boolean =>
      !owner || environment.findMethod(owner, name)?.visibility !== "private";
    const doubt = `${receiverPhrase(lacking, environment)} may have more methods, because ${openness}`;
    const rightful = rightfulOwner(problem, environment);
    if (rightful) {
      const notes = [{ message: `\`${problem.name}\` is a method of \`${rightful}\``, place: null }];
      return { message: messageOf(problem, environment), notes };
    }
    return {
      message: messageOf(problem, environment),
      notes: openness ? [{ message: doubt, place: null }] : [],
      suggestions: nearestNames(problem.name, candidatesOf(problem, environment), isCallable),
    };
  },
};
