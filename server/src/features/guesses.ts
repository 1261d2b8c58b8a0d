// Guesses at a type that the checker does not know. They serve hover and completion, never a report or an edit.

import { camelize, singularize } from "inflected";
import type { Nesting } from "../environment/definitions.ts";
import type { Method } from "../environment/environment.ts";
import { GUESS_PATIENCE_BODY_MS } from "../limits.ts";
import { type Call, spanOf } from "../ril/instructions.ts";
import { armsOf, arrayOf, nominal } from "../types/construct.ts";
import type { Type } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Occurrence } from "./entities.ts";
import { factsOfBody, textOf } from "./facts.ts";
import type { Probe } from "./probe.ts";
import type { Task } from "./task.ts";
import { slice } from "./text.ts";

/** Whether nothing is known of a value, but that it may be nil. */
export const isUnknown = (type: Type): boolean =>
  armsOf(type).some(({ kind }) => kind === "dyn") && armsOf(type).every(({ kind }) => kind === "dyn" || kind === "nil");

const unfinished = new WeakMap<Workspace, Task<unknown>>();

/** Null where inference would keep the user waiting. */
export function* ifPrompt<T>(workspace: Workspace, inferring: Task<T>): Task<T | null> {
  for (let left = GUESS_PATIENCE_BODY_MS / Math.max(1, workspace.counters.methods); ; yield) {
    const start = performance.now();
    const step = inferring.next();
    if (step.done) return step.value;
    left -= performance.now() - start;
    if (left > 0) continue;
    unfinished.set(workspace, inferring);
    return null;
  }
}

/** Finishes the guess that was last given up on, so that it is there when it is asked for again. An edit ends it. */
export function* finishGuess(workspace: Workspace): Task<void> {
  const { revision } = workspace;
  const task = unfinished.get(workspace);
  while (task && unfinished.get(workspace) === task && workspace.revision === revision && !task.next().done) yield;
  if (unfinished.get(workspace) === task) unfinished.delete(workspace);
}

/** `@old_issue` is likely an `Issue`, and `issues` a list of them. */
function guessByName({ environment }: Workspace, name: string, nesting: Nesting): Type | null {
  const classNamed = (words: string): Type | null => {
    const module = words && environment.resolveConstant(nesting, camelize(words))?.module;
    return module && module !== "Object" && environment.moduleOf(module)?.flavor === "class" ? nominal(module) : null;
  };
  const words = name.replace(/^[@$]+|\d+$/g, "").split("_");
  for (const last of words.map((_, from) => words.slice(from).join("_"))) {
    const element = classNamed(singularize(last));
    const type = classNamed(last) ?? (element && arrayOf(element));
    if (type) return type;
  }
  return null;
}

/** By the name of the variable or reader that a call is made on. */
export function guessReceiver(
  workspace: Workspace,
  { body, text, facts }: Omit<Probe, "base">,
  call: Call,
): Type | null {
  const source = call.receiver ? slice(text, spanOf(body, call.receiver.site)) : "";
  const name = /(?:^|\.)([@$]*[a-z_]\w*)$/.exec(source)?.[1];
  return name ? guessByName(workspace, name, facts.nesting) : null;
}

/** For a call on an unknown receiver, the method of the class that the receiver is named after. */
export function guessCallee(
  workspace: Workspace,
  { path, body, mention }: Pick<Occurrence, "path" | "body" | "mention">,
): Method | null {
  if (!body || mention?.kind !== "call") return null;
  const facts = factsOfBody(workspace, path, body);
  const receiver = guessReceiver(workspace, { body, text: textOf(workspace, path), facts }, mention.call);
  return receiver?.kind === "nominal" ? workspace.environment.findMethod(receiver.name, mention.name) : null;
}
