// Tells the way by which a value got the type that a report is about, from the failure back to the source.

import type { Origin, Value } from "../../check/findings.ts";
import { MAX_ORIGIN_NOTES } from "../../limits.ts";
import { armsOf } from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import { madeBy, quotedMethod, quotedType } from "./phrases.ts";
import type { Note, WordingContext } from "./rule.ts";

/** Whether an arm of a type is the one that the report is about. */
export type Blame = (arm: Type) => boolean;

function callNote(origin: Origin & { kind: "call" }, type: Type, context: WordingContext): Note {
  const { method } = origin;
  const found = context.environment.findMethod(method.owner, method.name);
  const made = found?.definitions.find(({ maker, place }) => maker && place);
  if (made) return { message: `\`${method.name}\` ${madeBy(made.maker)}`, place: made.place };
  const place = [...(found?.signatures ?? []), ...(found?.definitions ?? [])].find((each) => each.place)?.place;
  return { message: `${quotedMethod(method)} gives ${quotedType(type)}`, place: place ?? context.placeOf(origin.site) };
}

function* wayOf({ type, origin }: Value, blame: Blame, context: WordingContext): Generator<Note> {
  const note = (message: string): Note => ({
    message,
    place: origin && "site" in origin ? context.placeOf(origin.site) : null,
  });
  switch (origin?.kind) {
    case undefined:
    case "literal":
      return;
    case "cast":
      return yield note(`the value is cast to ${quotedType(type)}`);
    case "rescue":
      return yield note(`${quotedType(type)} is rescued here`);
    case "parameter":
    case "blockParameter":
      return yield note(`the parameter \`${origin.name}\` is ${quotedType(type)}`);
    case "call":
      if (origin.method.name !== "new") yield callNote(origin, type, context);
      return;
    case "variable": {
      const declared = context.environment.findVariable(origin.owner, origin.name);
      const message = `\`${origin.name}\` ${declared ? "is declared" : "is only ever assigned"} ${quotedType(type)}`;
      return yield { message, place: declared?.place ?? null };
    }
    case "assignment":
      if (!origin.name.startsWith("%")) yield note(`\`${origin.name}\` is assigned ${quotedType(type)}`);
      return yield* wayOf(origin.value, blame, context);
    case "narrowing":
      if (type !== origin.value.type) yield note(`this test leaves ${quotedType(type)}`);
      return yield* wayOf(origin.value, blame, context);
    case "join":
      return yield* wayOf(armsOf(origin.left.type).some(blame) ? origin.left : origin.right, blame, context);
  }
}

/** Where branches met, follows the one that brought a blamed arm. */
export function originNotes(value: Value, context: WordingContext, blame: Blame = () => true): Note[] {
  const notes: Note[] = [];
  for (const note of wayOf(value, blame, context)) {
    if (notes.push(note) === MAX_ORIGIN_NOTES) break;
  }
  return notes;
}
