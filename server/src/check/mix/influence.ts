// What a call may change, and whether it gives the same answer again. When in doubt, it may change anything.

import { MAX_INFLUENCE_DEPTH } from "../../limits.ts";
import type { Block, Body, Call } from "../../ril/instructions.ts";
import { walk } from "../../ril/walk.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf } from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import { changesReceiver, isOnSelf, isSetter, isVariableName } from "../body-traits.ts";
import type { Check } from "../context.ts";
import { alternativesOf, type Callee, calleeOf } from "../queries/methods.ts";
import { isSetByReflection, writersOf } from "../queries/variables.ts";
import type { Query } from "../world.ts";
import { VALUE_CLASSES } from "./knowledge.ts";
import { HARMLESS, QUIET_CHANGERS, REPEATABLE } from "./vocabulary.ts";

/** Each level allows what those before it do. `contents`: of strings and collections, and the variables in `writes`. */
const LEVELS = ["repeatable", "nothing", "contents", "anything"] as const;

export interface Influence {
  readonly changes: (typeof LEVELS)[number];
  readonly writes: readonly string[];
}

const only = (changes: Influence["changes"]): Influence => ({ changes, writes: [] });
export const NOTHING = only("nothing");
export const ANYTHING = only("anything");

function both(a: Influence, b: Influence): Influence {
  const { changes } = LEVELS.indexOf(a.changes) < LEVELS.indexOf(b.changes) ? b : a;
  return { changes, writes: [...new Set([...a.writes, ...b.writes])] };
}

const passesBlock = ({ args }: Call): boolean => args.some(({ kind }) => kind === "block");

function influenceByName(name: string): Influence {
  return REPEATABLE.has(name) ? only("repeatable") : HARMLESS.has(name) ? only("nothing") : ANYTHING;
}

/** What a method's code does by itself, and the methods of `self` that it calls. */
interface Conduct extends Influence {
  readonly calls: readonly string[];
  /** The variables that its blocks write, which may be after it has returned. */
  readonly lateWrites: readonly string[];
}

function conductOf(code: Pick<Body, "parameters" | "code">): Conduct {
  let influence = only("repeatable");
  const calls = new Set<string>();
  const lateWrites: string[] = [];
  walk(code, (step, blocks) => {
    if (step.kind === "write" && blocks.length > 0) lateWrites.push(step.name);
    if (step.kind === "write") influence = both(influence, { changes: "contents", writes: [step.name] });
    if (step.kind === "read" && step.name.startsWith("$")) influence = both(influence, only("nothing"));
    if (step.kind === "define" || (step.kind === "primitive" && step.operation === "unchecked")) influence = ANYTHING;
    if (step.kind !== "call") return;
    if (step.form === "yield" || step.form === "super" || passesBlock(step)) influence = ANYTHING;
    else if (isOnSelf(step)) calls.add(step.name);
    else influence = both(influence, influenceByName(step.name));
  });
  return { ...influence, calls: [...calls].sort(), lateWrites };
}

const conductAt: Query<Conduct | null> = (program, file, body) => {
  const found = program.bodyAt({ file, body });
  return found && conductOf(found.body);
};

/** The methods that a call on an instance of the class may reach; null where some are not known. */
function calleesOf({ world }: Check, receiver: string, name: string): readonly Callee[] | null {
  const callee = world.ask(calleeOf, receiver, name);
  if (!callee || callee.bundled) return callee && [callee];
  const { callees, complete } = world.ask(alternativesOf, receiver, name);
  return complete && !callee.shadowed ? [callee, ...callees] : null;
}

function influenceOn(check: Check, receiver: string, name: string, room: number): Influence {
  const ofCallee = ({ bundled, owner, sources }: Callee): Influence => {
    if (bundled) {
      if (!VALUE_CLASSES.has(owner)) return influenceByName(name);
      if (changesReceiver(name) || QUIET_CHANGERS.has(name)) return only("contents");
      return only(REPEATABLE.has(name) ? "repeatable" : "nothing");
    }
    const each = sources.map((source): Influence => {
      if (source.kind === "reader") return only("repeatable");
      if (source.kind === "writer") return { changes: "contents", writes: [source.variable] };
      if (source.kind !== "unit" || source.unit.block !== null || room === 0) return ANYTHING;
      const conduct = check.world.askOfCode(conductAt, source.unit.code.file, source.unit.code.body);
      if (!conduct || conduct.changes === "anything") return ANYTHING;
      return conduct.calls.map((inner) => influenceOn(check, receiver, inner, room - 1)).reduce(both, conduct);
    });
    // A method that only a signature declares, such as the reader of a column.
    return each.length > 0 ? each.reduce(both) : isSetter(name) ? ANYTHING : influenceByName(name);
  };
  return calleesOf(check, receiver, name)?.map(ofCallee).reduce(both) ?? ANYTHING;
}

const isLacking = (check: Check, arm: Type, name: string): boolean =>
  arm.kind === "nil" && check.world.ask(calleeOf, "NilClass", name) === null;

/** Apart from what a block written at the call does. */
export function influenceOf(check: Check, call: Call, receiver: Type): Influence {
  if (call.form === "yield" || call.form === "super" || passesBlock(call)) return ANYTHING;
  if (call.form === "lambda") return only("nothing");
  return armsOf(receiver)
    .filter((arm) => !isLacking(check, arm, call.name))
    .map((arm) => {
      const name = classOf(arm)?.name;
      return name ? influenceOn(check, name, call.name, MAX_INFLUENCE_DEPTH) : influenceByName(call.name);
    })
    .reduce(both, only(call.block ? "nothing" : "repeatable"));
}

/** Of the code of a block that runs on the caller's `self`, together with `influence`. */
export function withBlock(check: Check, influence: Influence, block: Block): Influence {
  const { calls, ...own } = conductOf(block);
  const self = classOf(check.self.type)?.name;
  if (own.changes === "anything" || (!self && calls.length > 0)) return ANYTHING;
  return calls
    .map((name) => influenceOn(check, self ?? "", name, MAX_INFLUENCE_DEPTH))
    .reduce(both, both(influence, own));
}

/** Whether the call can only reach a reader of a variable, which no change inside a collection affects. */
export function readsField(check: Check, receiver: Type, name: string): boolean {
  return armsOf(receiver).every((arm) => {
    const owner = classOf(arm)?.name;
    const isReader = ({ sources }: Callee): boolean =>
      sources.length > 0 && sources.every(({ kind }) => kind === "reader");
    return (
      isLacking(check, arm, name) || (owner !== undefined && (calleesOf(check, owner, name)?.every(isReader) ?? false))
    );
  });
}

/** Whether no method of the user's can answer the call, so that its name means what it does in core. */
export function isCoreCall({ world }: Check, receiver: Type, name: string): boolean {
  return armsOf(receiver).every((arm) => {
    const owner = classOf(arm)?.name;
    const callee = owner && world.ask(calleeOf, owner, name);
    if (!owner || !callee) return !owner || arm.kind === "nil";
    return (
      callee.bundled &&
      (VALUE_CLASSES.has(owner) || world.ask(alternativesOf, owner, name).callees.every((each) => each.bundled))
    );
  });
}

/** Whether no call can give the variable or constant another value. */
export function isFixed({ world, setting: { unit } }: Check, name: string): boolean {
  if (!isVariableName(name)) return true;
  if (!/^@[^@]/.test(name) || unit.self === null || !unit.method || unit.method.name === "initialize") return false;
  const { writers, unseen } = world.askOfCode(writersOf, name, unit.self);
  return (
    unseen === null &&
    writers.length > 0 &&
    writers.every(
      ({ unit: { method, code } }) =>
        method?.name === "initialize" && !world.askOfCode(conductAt, code.file, code.body)?.lateWrites.includes(name),
    ) &&
    !world.askOfCode(isSetByReflection, "@*", unit.self) &&
    !world.askOfCode(isSetByReflection, `!${name}`)
  );
}
