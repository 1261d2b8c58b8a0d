// What a call does to the variables around it: facts that no longer hold, and collections that now hold more.

import { MAX_TYPE_DEPTH } from "../../limits.ts";
import type { Call, Operand, Step } from "../../ril/instructions.ts";
import { attachedClassOf, classOf } from "../../types/classes.ts";
import { armsOf, BOT, NIL, nominal, record, WRITTEN_NIL } from "../../types/construct.ts";
import { someArm, withoutNil } from "../../types/filter.ts";
import { mapParts } from "../../types/transform.ts";
import type { Type } from "../../types/type.ts";
import { asCollection, join, limitDepth, widenLiterals } from "../../types/widen.ts";
import { changesReceiver, isSetter, isVariableName, literalNameOf } from "../body-traits.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";
import { Narrowing } from "../narrowing.ts";
import { calleeOf } from "../queries/methods.ts";
import { orUnknown, retyped } from "../values.ts";
import { noteChangedContents, writeVariable } from "../variables.ts";
import type { Outcome, Request } from "./request.ts";

const KEEPS_CONTENTS = new Set(
  "sort! sort_by! uniq! compact! reject! select! filter! reverse! rotate! shuffle! slice! extract! except!".split(" "),
);
const CONTAINERS = new Set(["Array", "Hash"]);
const REPLACES_CONTENTS = new Set(["map!", "collect!"]);
const EXTENDS = new Set(["extend", "define_singleton_method", "singleton_class", "instance_eval"]);

export function applyEffects(check: Check, call: Call, request: Request, outcome: Outcome): void {
  const { flow } = check;
  const { name, receiver } = call;
  for (const variable of outcome.writes) forgetAfterWrite(check, variable);
  if (call.form === "implicit") return;
  if (request.onSelf) check.lastCallOnSelf = call.site;
  if (flow.hasFacts) flow.dropFacts(isFoundUnset);
  const variable = name === "instance_variable_set" && request.onSelf ? literalNameOf(call.args[0]?.value) : null;
  const stored = request.args.positional[1];
  if (variable && stored && isVariableName(variable)) writeVariable(check, call, variable, stored.value, stored.site);

  const changes = changesReceiver(name);
  const path = flow.hasFacts && changes ? check.setting.layout.pathOf(receiver) : null;
  if (path && isSetter(name) && name !== "[]=") flow.dropPath(`${path}.${name.slice(0, -1)}`);
  else if (path && path !== "self") flow.dropFacts((each) => each.startsWith(`${path}.`));
  if (!receiver) return;
  const before = request.receiver.type;
  if (EXTENDS.has(name === "send" ? (literalNameOf(call.args[0]?.value) ?? name) : name))
    noteExtended(check, call, receiver);
  else if (outcome.changed || changes) {
    const after = changedReceiver(request, outcome);
    // What is put in counts even if the type has it already, since that may be this very write's doing.
    if (after !== before || outcome.changed) replaceReceiver(check, call, receiver, after);
  }
  // Had it been nil the call would have failed, and one report of that is enough.
  const isReported = (arm: Type): boolean => arm === WRITTEN_NIL || (arm === NIL && check.world.strict);
  if (before.kind === "union" && before.arms.some(isReported) && !check.world.ask(calleeOf, "NilClass", name)) {
    new Narrowing(check, undefined).refine(receiver, withoutNil);
  }
}

/** For a declared variable that a test has just shown to be nil. */
export const isFoundUnset = (path: string, { type, origin }: Value): boolean =>
  type === WRITTEN_NIL && origin?.kind === "narrowing" && /^@\w+$/.test(path);

/** `prepare unless @a` leaves `@a` set: a call that writes a variable known to be nil is there to fill it. */
function forgetAfterWrite(check: Check, variable: string): void {
  const known = check.flow.fact(variable);
  const origin = known && isFoundUnset(variable, known) ? known.origin : null;
  check.flow.dropPath(variable);
  if (origin?.kind === "narrowing") check.flow.setFact(variable, retyped(origin.value, withoutNil(origin.value.type)));
}

/** After methods have been added to one object. Those added to a class are the loader's business. */
export function noteExtended(check: Check, step: Step, object: Operand): void {
  const { type } = check.peek(object);
  if (!attachedClassOf(type))
    replaceReceiver(check, step, object, orUnknown(type, "methods are added to this one object"));
}

function changedReceiver({ receiver: { type }, name, args }: Request, { changed, value: result }: Outcome): Type {
  if (REPLACES_CONTENTS.has(name) && result.type.kind === "nominal" && result.type.name === classOf(type)?.name) {
    return result.type;
  }
  const [key, value] = args.positional.map((given) => given.value.type);
  if (type.kind === "record" && !type.written && name === "[]=" && key?.kind === "literal" && value) {
    return limitDepth(record([...type.fields, { name: key, type: value, optional: false }], type.rest));
  }
  const change = (arm: Type): Type => {
    if (arm.kind === "literal") return widenLiterals(arm);
    const collection = asCollection(arm);
    if (("written" in arm && arm.written) || collection.kind !== "nominal" || collection.args.length === 0) return arm;
    if (changed && someArm(changed, (each) => classOf(each)?.name === collection.name)) return BOT;
    const mayRetype = (name.endsWith("!") && !KEEPS_CONTENTS.has(name)) || name === "replace";
    return mayRetype
      ? mapParts(collection, (part) => orUnknown(part, `\`${name}\` changes what it holds`))
      : collection;
  };
  return limitDepth(
    armsOf(type)
      .map(change)
      .reduce(join, changed ?? BOT),
  );
}

/** Null for what is no inferred record, array or hash. */
function withChangedElement(whole: Type, key: Type | undefined, type: Type): Type | null {
  const widened = (held: Type): Type => limitDepth(join(held, type), MAX_TYPE_DEPTH - 1);
  if (whole.kind === "record" && !whole.written && whole.fields.some(({ name }) => name === key)) {
    const fields = whole.fields.map((field) => (field.name === key ? { ...field, type: widened(field.type) } : field));
    return record(fields, whole.rest);
  }
  const outer = asCollection(whole);
  const held = outer.kind === "nominal" && !outer.written && CONTAINERS.has(outer.name) && outer.args.at(-1);
  return held ? nominal(outer.name, outer.args.with(-1, widened(held))) : null;
}

function replaceReceiver(check: Check, step: Step, receiver: Operand, type: Type): void {
  if (receiver.kind === "local") {
    if (!check.declaredLocals.has(receiver.value))
      check.flow.setLocal(receiver.value, retyped(check.peek(receiver), type));
    return;
  }
  const maker = check.setting.layout.makerOf(receiver);
  if (maker?.kind === "read" && isVariableName(maker.name)) noteChangedContents(check, step, maker.name, type);
  // In `list << a << b` the second call changes `list` too.
  if (maker?.kind === "call" && maker.name === "<<" && maker.receiver)
    replaceReceiver(check, step, maker.receiver, type);
  // In `table[key] << a` what `table` holds changes.
  if (maker?.kind === "call" && maker.name === "[]" && maker.receiver?.kind === "local") {
    const key = maker.args[0] && check.peek(maker.args[0].value).type;
    const outer = withChangedElement(check.peek(maker.receiver).type, key, withoutNil(type));
    if (outer) replaceReceiver(check, step, maker.receiver, outer);
  }
}
