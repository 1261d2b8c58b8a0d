// A call with its arguments evaluated, and how parameters receive them.

import type { Parameter } from "../../ril/instructions.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Frame } from "./interpreter.ts";
import { type Certainty, dictionary, join, list, NIL, type Scope, UNKNOWN, type Value } from "./values.ts";

export interface Arguments {
  /** Keywords are a dictionary at the end. */
  readonly args: readonly Value[];
  /** Less than exact after a splat that is not fully known. */
  readonly certainty: Certainty;
  readonly block: Value | null;
}

export interface Invocation extends Arguments {
  readonly receiver: Value;
  readonly name: string;
  /** Where the call is written. */
  readonly frame: Frame;
}

/** Gives the call's value, or undefined where it does not apply to these arguments. */
export type Primitive<Receiver = Value> = (
  receiver: Receiver,
  call: Invocation,
  evaluator: Evaluator,
) => Value | undefined;

export type Primitives<Receiver = Value> = ReadonlyMap<string, Primitive<Receiver>>;

/** A key may list several names, apart by spaces. */
export function primitives<Receiver>(table: Record<string, Primitive<Receiver>>): Primitives<Receiver> {
  return new Map(Object.entries(table).flatMap(([names, run]) => names.split(" ").map((name) => [name, run] as const)));
}

export const given = (args: readonly Value[], block: Value | null = null): Arguments => ({
  args,
  certainty: "exact",
  block,
});

export const UNKNOWN_ARGUMENTS: Arguments = { args: [], certainty: "open", block: UNKNOWN };

/** The arguments, with arrays spread and one unknown for those that are not known. */
export function flatArguments(call: Arguments): Value[] {
  const spread = call.args.flatMap((each) =>
    each.kind === "list" ? [...each.items, ...more(each.certainty)] : [each],
  );
  return [...spread, ...more(call.certainty)];
}

const more = (certainty: Certainty): Value[] => (certainty === "open" ? [UNKNOWN] : []);

export function bindUnknown(parameters: readonly Parameter[], scope: Scope): void {
  for (const { kind, local } of parameters) scope.locals.set(local, kind === "rest" ? list([], "open") : UNKNOWN);
}

const isKeyword = ({ kind }: Parameter): boolean =>
  kind === "keyword" || kind === "optionalKeyword" || kind === "keywordRest";

/** Lenient about arity, as a block is: a wrong call is the checker's to report. */
export function bind(evaluator: Evaluator, parameters: readonly Parameter[], call: Arguments, frame: Frame): void {
  const { interpreter, control } = evaluator;
  const { locals } = frame.context.scope;
  const positional = [...call.args];
  const isExact = call.certainty === "exact";
  let required = 0;
  for (const { kind } of parameters) if (kind === "required") required++;

  const last = positional.at(-1);
  const takesKeywords = last?.kind === "dictionary" && positional.length > required && parameters.some(isKeyword);
  if (takesKeywords) positional.pop();
  const keywords = takesKeywords ? new Map(last.entries) : new Map<string, readonly [Value, Value]>();
  const keywordCertainty = takesKeywords ? last.certainty : call.certainty === "open" ? "open" : "exact";

  const fallbackOf = ({ fallback }: Parameter): Value => {
    if (!fallback) return NIL;
    interpreter.run(fallback.code, frame);
    return interpreter.value(fallback.value, frame);
  };
  const next = (parameter: Parameter): Value => {
    if (parameter.kind === "required") required--;
    const value = parameter.kind === "required" || positional.length > required ? positional.shift() : undefined;
    return value ?? (isExact ? fallbackOf(parameter) : UNKNOWN);
  };
  const keyword = (parameter: Parameter): Value => {
    const value = keywords.get(`symbol ${parameter.name}`)?.[1];
    keywords.delete(`symbol ${parameter.name}`);
    if (!value) return keywordCertainty === "open" ? UNKNOWN : fallbackOf(parameter);
    return keywordCertainty === "some" ? join([value, fallbackOf(parameter)]) : value;
  };
  const valueFor = (parameter: Parameter): Value => {
    switch (parameter.kind) {
      case "required":
      case "optional":
        return next(parameter);
      case "rest":
        return list(positional.splice(0, positional.length - required), call.certainty, control.region);
      case "keyword":
      case "optionalKeyword":
        return keyword(parameter);
      case "keywordRest":
        return dictionary(keywords.values(), keywordCertainty, control.region);
      case "block":
        return call.block ?? NIL;
      case "noKeywords":
        return NIL;
    }
  };
  for (const parameter of parameters) locals.set(parameter.local, valueFor(parameter));
}
