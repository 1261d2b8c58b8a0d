// Questions about a name that is only partly known, such as `on_*`.

import { MAX_PATTERN_MATCHES } from "../../limits.ts";
import type { Query } from "../world.ts";
import { vocabularyOf } from "./names.ts";

function matcherOf(pattern: string): (name: string) => boolean {
  const [start, end] = [pattern.slice(0, pattern.indexOf("*")), pattern.slice(pattern.lastIndexOf("*") + 1)];
  const whole = new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`);
  return (name) => name.startsWith(start) && name.endsWith(end) && whole.test(name);
}

/** The methods of the class, or of one below it, that fit. Null where they are many, or not all known. */
export const methodsMatching: Query<readonly string[] | null> = ({ environment }, receiver, pattern) => {
  const owners = [receiver, ...environment.descendantsOf(receiver)];
  const mayHaveMore = (owner: string): boolean =>
    !!environment.opennessOf(owner) || environment.findMethod(owner, "method_missing")?.owner !== "BasicObject";
  if (owners.length > MAX_PATTERN_MATCHES || owners.some(mayHaveMore)) return null;
  const fits = matcherOf(pattern);
  const found = new Set<string>();
  for (const names of vocabularyOf(environment).values()) {
    for (const name of names) {
      if (!fits(name) || !owners.some((owner) => environment.findMethod(owner, name))) continue;
      if (name.includes("*") || found.add(name).size > MAX_PATTERN_MATCHES) return null;
    }
  }
  return [...found].sort();
};

/** The instance variables that fit, of all that any code writes. */
export const variablesMatching: Query<readonly string[]> = (program, _any, pattern) =>
  [...program.writtenNames()].filter(matcherOf(pattern)).sort();

/** Null where none fits, or many do. */
export const constantsMatching: Query<readonly string[] | null> = ({ environment }, scope, pattern) => {
  if (environment.opennessOf(scope) || environment.descendantsOf(scope).length > 0) return null;
  const all = environment.lookupChainOf(scope).flatMap((owner) => environment.constantNamesOf(owner));
  const found = [...new Set(all.filter(matcherOf(pattern)))].sort();
  return found.length > 0 && found.length <= MAX_PATTERN_MATCHES ? found : null;
};
