// `$~`, `$1` and their kin: set by a match in the same method, and not nil after one that has succeeded.

import type { Call, Operand } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { someArm } from "../../types/filter.ts";
import { Kind, ofKinds } from "./knowledge.ts";
import type { PathCheck } from "./path.ts";
import type { Reading, Store } from "./store.ts";
import { isLiteral, MATCH_TOPIC, MATCHERS } from "./vocabulary.ts";

export const matchReading = (name: string): Reading => ({
  name,
  operands: [],
  changesWith: "match",
  topic: MATCH_TOPIC,
});

const operandsIn = ({ receiver, args }: Call): Operand[] => [
  ...(receiver ? [receiver] : []),
  ...args.map(({ value }) => value),
];

/** `sub` and `scan` set it even for a string; the others only where a regexp takes part. */
export function maySetMatch(check: PathCheck, call: Call): boolean {
  const mayBeRegexp = (operand: Operand): boolean =>
    !isLiteral(operand) &&
    someArm(check.peek(operand).type, (arm) => ["Regexp", "Object", undefined].includes(classOf(arm)?.name));
  if (!MATCHERS.has(call.name)) return false;
  if (/sub|scan|match|~|send|eval/.test(call.name)) return true;
  return call.name === "==="
    ? mayBeRegexp(call.receiver as Operand)
    : call.args.some(({ value }) => mayBeRegexp(value));
}

export const regexpIn = (check: PathCheck, call: Call): Operand | undefined =>
  operandsIn(call)
    .slice(0, 2)
    .find((operand) => check.peek(operand).type.key === "Regexp");

/** The variables that a successful match of the regexp leaves with a value. */
export function variablesSetBy(check: PathCheck, regexp: Operand | undefined): string[] {
  const maker = check.setting.layout.makerOf(regexp);
  const isWritten = maker?.kind === "build" && maker.shape === "regexp";
  // What is interpolated may hold groups and bars, so only what is written out counts.
  const parts = isWritten && maker.parts.every(({ value }) => value.kind === "string") ? maker.parts : [];
  const groups = sureGroups(parts.map(({ value }) => value.value).join(""), isWritten && maker.flags.includes("x"));
  return ["$~", "$&", "$`", "$'", ...groups.map((group) => `$${group}`)];
}

export function noteMatch(store: Store, variables: readonly string[]): void {
  for (const name of variables) store.write(matchReading(name), store.fresh(ofKinds(Kind.other)));
}

const TOKEN = /\\.|\[\^?\]?(?:\\.|\[[^\]]*\]|[^\]])*\]|\(\?<?!|\(\?[<'][^=]|\(\??|\)(?:[?*]|\{0?,|\{0\})?|./gsu;

/** The numbers of the groups that take part in every match: not optional, and in no alternative. */
export function sureGroups(source: string, isExtended: boolean): number[] {
  const text = isExtended ? source.replace(/(\\.|\[(?:\\.|[^\]])*\])|#.*|\s/g, "$1") : source;
  if (/\(\?(#|[a-z]*x|~|\()/.test(text)) return [];
  const open = [{ own: [] as number[], inner: [] as number[], isDoubtful: false }];
  let count = 0;
  for (const token of text.match(TOKEN) ?? []) {
    const group = open.at(-1);
    // With a named group, the plain ones no longer count.
    if (!group || /^\(\?[<'][^!]/.test(token)) return [];
    if (token === "|") group.isDoubtful = true;
    if (token.startsWith("("))
      open.push({ own: token === "(" ? [++count] : [], inner: [], isDoubtful: token.endsWith("!") });
    if (!token.startsWith(")")) continue;
    open.pop();
    if (token === ")") open.at(-1)?.inner.push(...group.own, ...(group.isDoubtful ? [] : group.inner));
  }
  return open.length === 1 && !open[0]?.isDoubtful ? (open[0]?.inner ?? []) : [];
}

export const forgetMatch = (store: Store): void => store.forget(({ changesWith }) => changesWith === "match");
