// What follows from a file's text and its loaded definitions without evaluation: other notations, Rails' conventions,
// and the meaning of `method_missing`. It is read anew after every edit, so each part returns at once where it can.

import type { Definition, MethodDefinition } from "../environment/definitions.ts";
import type { Body, LoweredFile, Operand } from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import { operator, SELF, symbol } from "../types/construct.ts";
import { attachedTo, isSingleton } from "../types/type.ts";
import { type Notated, readAnnotations, type Surroundings } from "./notations/index.ts";
import { SENDERS } from "./outline.ts";
import { railsDefinitionsOf } from "./rails/index.ts";
import type { Sources } from "./sources.ts";

export interface Derivable {
  readonly path: string;
  readonly file: LoweredFile;
  readonly loaded: readonly Definition[];
  readonly packs: readonly string[];
}

export function derive(
  { path, file, loaded, packs }: Derivable,
  sources: Sources,
  surroundings: Surroundings,
): Notated {
  const { definitions, problems } = readAnnotations(path, file, loaded, surroundings);
  const isTyped = ({ owner, name }: MethodDefinition): boolean =>
    [...loaded, ...definitions].some(
      (each) => each.kind === "signature" && each.authority === "written" && each.owner === owner && each.name === name,
    );
  const catchers = loaded.flatMap((each) =>
    each.kind === "method" && isCatcher(each) && !isTyped(each) ? meaningOf(each, sources) : [],
  );
  const rails = packs.includes("rails") ? railsDefinitionsOf(path, file, loaded) : [];
  return { definitions: [...definitions, ...catchers, ...rails], problems };
}

const isCatcher = ({ name, implementation }: MethodDefinition): boolean =>
  (name === "method_missing" || name === "const_missing") && implementation.kind !== "undefined";

/** Nothing here holds a place that an edit inside the method would move. */
function meaningOf({ owner, name, implementation, place }: MethodDefinition, sources: Sources): Definition[] {
  const made = { place, maker: "" };
  if (name === "const_missing") {
    const holder = isSingleton(owner) ? attachedTo(owner) : owner;
    return /^(?:Object|Module|Class|Kernel)$/.test(holder)
      ? []
      : [{ kind: "open", owner: holder, reason: "it defines `const_missing`", ...made }];
  }
  const body =
    implementation.kind === "code" && implementation.block === null ? sources.bodyAt(implementation.code)?.body : null;
  const target = body && forwardingTarget(body);
  if (!target) return [{ kind: "open", owner, reason: "it defines `method_missing`", ...made }];
  const type = operator("result", SELF, symbol(target));
  return [{ kind: "fallback", owner, type, nesting: [], authority: "library", excludesNil: false, ...made }];
}

/**
 * The instance variable or method that every call is sent on to. That is so where the name is used for nothing but to
 * send it there, to ask whether it would answer, and to call `super`; and where nothing else gives a result.
 */
function forwardingTarget(body: Body): string | null {
  const [first] = body.parameters;
  if (!first || (first.kind !== "required" && first.kind !== "rest")) return null;
  const isName = (operand: Operand | undefined): boolean => operand?.kind === "local" && operand.value === first.local;
  const readers = new Map<number, string>();
  const targets = new Set<string | undefined>();
  let isPlain = true;
  walk(body, (each) => {
    if (each.kind === "read" && each.name.startsWith("@") && !each.name.startsWith("@@"))
      readers.set(each.target, each.name);
    else if (each.kind === "call" && each.form === "bare") readers.set(each.target, each.name);
    else if (each.kind === "call" && SENDERS.has(each.name) && isName(each.args[0]?.value)) {
      targets.add(each.receiver?.kind === "temp" ? readers.get(each.receiver.value) : undefined);
    } else if (each.kind === "call") isPlain &&= each.form === "super" || each.name === "respond_to?";
    else if (each.kind === "jump") isPlain &&= each.value.kind === "temp" && !readers.has(each.value.value);
    else isPlain &&= each.kind === "if";
  });
  const [target] = targets;
  return isPlain && targets.size === 1 && target ? target : null;
}
