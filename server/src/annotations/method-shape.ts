// Builds a signature for a `def` from notations that give types to its parameters by name.

import type { Body, Parameter } from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import { DYN, dyn, signature } from "../types/construct.ts";
import type { ParameterType, Signature, Type } from "../types/type.ts";
import { ANY_BLOCK } from "./declarations.ts";

/** The result of a signature that gives types to parameters only. The checker infers the result instead. */
export const UNSTATED_RESULT = dyn("its result is not annotated");

const SIGILS: Partial<Record<Parameter["kind"], string>> = { rest: "*", keywordRest: "**", block: "&" };

/** `*`, `**` or `&`, by which a parameter without a name goes. */
export const sigilOf = ({ kind }: Pick<Parameter, "kind">): string => SIGILS[kind] ?? "";

export function parametersOf<P extends Pick<Parameter, "kind" | "name">>(
  parameters: readonly P[],
  typeOf: (parameter: P) => Type | undefined,
): ParameterType[] {
  return parameters.flatMap((parameter) => {
    const { kind, name } = parameter;
    return kind === "block" || kind === "noKeywords" ? [] : [{ kind, name, type: typeOf(parameter) ?? DYN }];
  });
}

/** Where the notation is silent about a block, the method takes any block if it could use one. */
export function signatureOf(
  body: Body,
  parameters: readonly ParameterType[],
  result: Type,
  block: Signature["block"],
): Signature {
  return signature(parameters, result, block ?? (mayUseBlock(body) ? ANY_BLOCK : null));
}

function mayUseBlock(body: Body): boolean {
  let uses = body.parameters.some((parameter) => parameter.kind === "block");
  walk(body, (instruction) => {
    if (instruction.kind !== "call") return;
    uses ||= instruction.form === "yield" || instruction.form === "super" || instruction.name === "block_given?";
  });
  // A body that does nothing but raise is there to be overridden.
  return uses || isPlaceholder(body);
}

/** Whether the body is empty, or only raises. */
export function isPlaceholder({ code }: Body): boolean {
  const [first] = code;
  if (code.length === 1) return first?.kind === "jump" && first.value.kind === "nil";
  const last = code.findLast((each) => each.kind !== "jump");
  return last?.kind === "call" && last.name === "raise" && code.every((each) => each.kind !== "if");
}

export type ListedParameter = Pick<Parameter, "kind" | "name">;

/** Reads the `a, b = 1, *c, d:, &e` of a `def`'s heading. Null where it cannot. */
export function parametersListedIn(list: string): ListedParameter[] | null {
  const flat = list.replace(/"[^"]*"|'[^']*'|\[[^[\]]*\]|\{[^{}]*\}|\([^()]*\)/g, "0");
  const parameters = flat.trim() ? flat.split(",").map(parameterOf) : [];
  return parameters.every((parameter) => parameter !== null) ? parameters : null;
}

function parameterOf(text: string): ListedParameter | null {
  const [whole, sigil, name = "", mark, fallback] =
    /^(\*{0,2}|&)([a-z_]\w*)?\s*(?:([:=])\s*(.+)?)?$/.exec(text.trim()) ?? [];
  if (!whole) return null;
  if (sigil) return { kind: sigil === "*" ? "rest" : sigil === "&" ? "block" : "keywordRest", name };
  if (mark === ":") return { kind: fallback ? "optionalKeyword" : "keyword", name };
  return { kind: mark ? "optional" : "required", name };
}
