// Ruby's rules for which argument of a call goes to which parameter.

import type { Parameter } from "../ril/instructions.ts";
import { DYN } from "../types/construct.ts";
import { isPositional } from "../types/subtype.ts";
import type { Type } from "../types/type.ts";
import { type Arguments, asHash } from "./evidence.ts";

const isKeyword = ({ kind }: Parameter): boolean => kind === "keyword" || kind === "optionalKeyword";

/** The parameter for each of `count` positional arguments, or null if that many do not fit. */
export function layoutOf(parameters: readonly Parameter[], count: number): Parameter[] | null {
  const positional = parameters.filter(isPositional);
  const spare = count - positional.filter(({ kind }) => kind === "required").length;
  const optional = positional.filter(({ kind }) => kind === "optional").slice(0, Math.max(spare, 0));
  const layout = positional.flatMap((parameter) => {
    if (parameter.kind === "rest") return Array<Parameter>(Math.max(spare - optional.length, 0)).fill(parameter);
    return parameter.kind === "required" || optional.includes(parameter) ? [parameter] : [];
  });
  return layout.length === count ? layout : null;
}

export const keywordOf = (parameters: readonly Parameter[], name: string): Parameter | undefined =>
  parameters.find((it) => isKeyword(it) && it.name === name) ?? parameters.find(({ kind }) => kind === "keywordRest");

/** Empty if the call does not fit. A splat gives `%dyn` to whatever it may reach. */
export function bind(parameters: readonly Parameter[], call: Arguments): (readonly [Parameter, Type])[] {
  const takesKeywords = parameters.some((it) => isKeyword(it) || it.kind === "keywordRest");
  const hash = call.keywords.size > 0 && !takesKeywords && !call.isOpen ? [asHash(call.keywords)] : [];
  const positional = [...call.positional, ...hash];
  const keywords = [...(takesKeywords ? call.keywords : [])].flatMap(([name, type]) => {
    const parameter = keywordOf(parameters, name);
    return parameter ? [[parameter, type] as const] : [];
  });
  if (call.isOpen) {
    const rest = parameters.filter((it) => !keywords.some(([taken]) => taken === it));
    return [...keywords, ...rest.map((it, at) => [it, (isPositional(it) && positional[at]) || DYN] as const)];
  }
  const layout = layoutOf(parameters, positional.length);
  return layout ? [...layout.map((it, at) => [it, positional[at] ?? DYN] as const), ...keywords] : [];
}
