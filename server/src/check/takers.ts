// Ruby's rules for which parameter of a `def` takes which argument.

import type { Parameter } from "../ril/instructions.ts";
import { isPositional } from "../types/subtype.ts";

export type Taker = Pick<Parameter, "kind" | "name" | "local">;

export const isKeyword = ({ kind }: Taker): boolean => kind === "keyword" || kind === "optionalKeyword";

/** The parameter for each of `count` positional arguments, or null if that many do not fit. */
export function positionalTakers<T extends Taker>(parameters: readonly T[], count: number): T[] | null {
  const positional = parameters.filter(isPositional);
  const spare = count - positional.filter(({ kind }) => kind === "required").length;
  const optional = positional.filter(({ kind }) => kind === "optional").slice(0, Math.max(spare, 0));
  const layout = positional.flatMap((parameter) => {
    if (parameter.kind === "rest") return Array<T>(Math.max(spare - optional.length, 0)).fill(parameter);
    return parameter.kind === "required" || optional.includes(parameter) ? [parameter] : [];
  });
  return layout.length === count ? layout : null;
}

const keywordOf = <T extends Taker>(parameters: readonly T[], name: string): T | undefined =>
  parameters.find((it) => isKeyword(it) && it.name === name) ?? parameters.find(({ kind }) => kind === "keywordRest");

/** For a keyword, or for a position among `count`. */
export function takerOf<T extends Taker>(
  parameters: readonly T[],
  argument: number | string,
  count: number,
): T | undefined {
  return typeof argument === "string"
    ? keywordOf(parameters, argument)
    : positionalTakers(parameters, count)?.[argument];
}
