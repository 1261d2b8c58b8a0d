// The types that one call gives to the parameters of a `def`.

import { isKeyword, positionalTakers, type Taker, takerOf } from "../check/takers.ts";
import { DYN, record, symbol } from "../types/construct.ts";
import { isPositional } from "../types/subtype.ts";
import type { Type } from "../types/type.ts";
import type { Arguments } from "./sites.ts";

/** Whether it gathers many arguments: `*rest` or `**rest`. */
export const gathers = ({ kind }: Taker): boolean => kind === "rest" || kind === "keywordRest";

/** Keywords as the hash that a method without keyword parameters gets. */
const asHash = (keywords: ReadonlyMap<string, Type>): Type =>
  record([...keywords].map(([name, type]) => ({ name: symbol(name), type, optional: false })));

/** Empty if the call does not fit. A splat gives `%dyn` to whatever it may reach. */
export function bind<T extends Taker>(parameters: readonly T[], call: Arguments): (readonly [T, Type])[] {
  const takesKeywords = parameters.some((it) => isKeyword(it) || it.kind === "keywordRest");
  const hash = call.keywords.size > 0 && !takesKeywords && !call.isOpen ? [asHash(call.keywords)] : [];
  const positional = [...call.positional, ...hash];
  const keywords = [...(takesKeywords ? call.keywords : [])].flatMap(([name, type]) => {
    const parameter = takerOf(parameters, name, 0);
    return parameter ? [[parameter, type] as const] : [];
  });
  if (call.isOpen) {
    const rest = parameters.filter((it) => !keywords.some(([taken]) => taken === it));
    return [...keywords, ...rest.map((it, at) => [it, (isPositional(it) && positional[at]) || DYN] as const)];
  }
  const layout = positionalTakers(parameters, positional.length);
  return layout ? [...layout.map((it, at) => [it, positional[at] ?? DYN] as const), ...keywords] : [];
}
