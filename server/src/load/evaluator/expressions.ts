// The instructions that only compute: compound literals, multiple assignment and keyword operations.

import type { Argument, Build, Primitive, Unpack } from "../../ril/instructions.ts";
import { aliasMethod, undefineMethod } from "../primitives/methods.ts";
import { constantExists } from "../primitives/reflection.ts";
import type { Evaluator } from "./evaluator.ts";
import { type Frame, setTemp } from "./interpreter.ts";
import {
  type Answer,
  concatenate,
  type Dictionary,
  dictionary,
  HOLE,
  join,
  type List,
  list,
  NIL,
  optionsOf,
  setEntry,
  splatOf,
  string,
  symbol,
  type Text,
  textOf,
  UNKNOWN,
  type Value,
  weaker,
} from "./values.ts";

export function build(evaluator: Evaluator, literal: Build, frame: Frame): Value {
  if (literal.shape === "array") return listFrom(evaluator, literal.parts, frame);
  if (literal.shape === "hash") return dictionaryFrom(evaluator, literal.parts, frame);
  const parts = literal.parts.map((part) => evaluator.interpreter.value(part.value, frame));
  switch (literal.shape) {
    case "string":
      return join(interpolations(parts));
    case "symbol":
      return join(interpolations(parts).map((text) => symbol(text.text, text.pieces)));
    case "regexp": {
      const source = concatenate(parts.map(textOf)).text;
      return source.includes(HOLE) ? UNKNOWN : { kind: "regexp", source, flags: literal.flags };
    }
    case "range":
    case "exclusiveRange":
      return { kind: "range", first: parts[0] ?? NIL, last: parts[1] ?? NIL, exclusive: literal.shape !== "range" };
    case "command":
      return UNKNOWN;
  }
}

/** One string for each option of a lone choice among the parts; more choices become holes. */
function interpolations(parts: readonly Value[]): Text[] {
  const choices = new Set(parts.filter((part) => part.kind === "choice"));
  const [choice] = choices;
  if (!choice || choices.size > 1) return [concatenate(parts.map(textOf))];
  return optionsOf(choice).map((each) => concatenate(parts.map((part) => textOf(part === choice ? each : part))));
}

/** The positional parts, with splats spread. */
export function listFrom(evaluator: Evaluator, parts: readonly Argument[], frame: Frame): List {
  const made = list([], "exact", evaluator.control.region);
  for (const part of parts) {
    if (part.kind === "positional") {
      made.items.push(evaluator.interpreter.value(part.value, frame));
    } else if (part.kind === "splat") {
      const spread = splatOf(evaluator.interpreter.value(part.value, frame));
      made.items = list(made.items.concat(spread.items)).items;
      made.certainty = weaker(made.certainty, spread.certainty);
    }
  }
  return made;
}

/** The pairs among the parts, with double splats spread. */
export function dictionaryFrom(evaluator: Evaluator, parts: readonly Argument[], frame: Frame): Dictionary {
  const { interpreter, control } = evaluator;
  const made = dictionary([], "exact", control.region);
  for (const part of parts) {
    if (part.key) {
      setEntry(made, interpreter.value(part.key, frame), interpreter.value(part.value, frame));
    } else if (part.kind === "doubleSplat") {
      const spread = interpreter.value(part.value, frame);
      if (spread.kind === "nil") continue;
      made.certainty = weaker(made.certainty, spread.kind === "dictionary" ? spread.certainty : "open");
      if (spread.kind === "dictionary") for (const [id, entry] of spread.entries) made.entries.set(id, entry);
    }
  }
  return made;
}

export function unpack({ targets, rest }: Unpack, value: Value, frame: Frame): void {
  const isKnown =
    value.kind === "list" ? value.certainty === "exact" : value.kind !== "unknown" && value.kind !== "choice";
  const items = value.kind === "list" ? value.items : [value];
  const after = rest < 0 ? 0 : targets.length - rest - 1;
  const restEnd = Math.max(rest, items.length - after);
  for (const [index, target] of targets.entries()) {
    if (index === rest) setTemp(frame, target, isKnown ? list(items.slice(rest, restEnd)) : list([], "open"));
    else if (!isKnown) setTemp(frame, target, UNKNOWN);
    else setTemp(frame, target, items[rest >= 0 && index > rest ? restEnd + index - rest - 1 : index] ?? NIL);
  }
}

export function runPrimitive(evaluator: Evaluator, primitive: Primitive, frame: Frame): Value {
  const { interpreter, definer, calls } = evaluator;
  const operands = primitive.operands.map((operand) => interpreter.value(operand, frame));
  const [first = UNKNOWN, second = UNKNOWN] = operands;
  const { definee, code } = frame.context;
  switch (primitive.operation) {
    case "alias":
    case "undef": {
      const { cause } = definer;
      if (frame.isDirect) definer.cause = { ...cause, place: { ...code.name, site: primitive.site }, maker: "" };
      if (primitive.operation === "alias") aliasMethod(evaluator, definee, first, second);
      else for (const name of operands) undefineMethod(evaluator, definee, name);
      definer.cause = cause;
      return NIL;
    }
    case "defined": {
      const answer = isDefined(evaluator, primitive.text, frame);
      return answer === null ? UNKNOWN : answer ? string("expression") : NIL;
    }
    case "file":
      return string(`${HOLE}/${code.name.file}`);
    case "matchesAny":
      return calls.send(frame, first, "include?", [second]);
    case "unchecked":
      if (frame.isDirect && code.body.kind !== "method" && frame.context.self.kind === "module") {
        definer.openBothSides(frame.context.self.name, "a part of its body could not be read");
      }
      return UNKNOWN;
    case "aliasGlobal":
    case "line":
    case "encoding":
      return UNKNOWN;
  }
}

function isDefined(evaluator: Evaluator, operand: string, frame: Frame): Answer {
  const { self, nesting, block } = frame.context;
  const text = operand.replace(/^[\s(]+|[\s)]+$/g, "");
  if (text === "yield") return block?.kind === "unknown" ? null : block !== null;
  if (/^@\w+$/.test(text)) {
    const { kind } = evaluator.variables.read(self, nesting, text);
    return kind === "unknown" || kind === "choice" ? null : kind !== "nil";
  }
  // A constant that is not found may belong to a library that is not known.
  if (/^[A-Z]\w*$/.test(text)) return constantExists(evaluator, evaluator.view.resolveConstant(nesting, text)) || null;
  return null;
}
