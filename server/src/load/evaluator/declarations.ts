// `def`, `class`, `module`, `class << x` and the assignment of a constant.

import { type Implementation, qualified, type Visibility } from "../../environment/definitions.ts";
import { MAX_NAMING_DISTANCE } from "../../limits.ts";
import type { Body, Define, Operand, Write } from "../../ril/instructions.ts";
import { attachedTo, isSingleton, singletonOf } from "../../types/type.ts";
import { type Made, shapesOf } from "./definer.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Frame } from "./interpreter.ts";
import {
  isMain,
  knownText,
  MAIN,
  type Mode,
  moduleValue,
  optionsOf,
  ROOTS,
  symbol,
  UNKNOWN,
  UNKNOWN_MODULE,
  type Value,
} from "./values.ts";

const ALWAYS_PRIVATE = /^(?:initialize(?:_copy|_dup|_clone)?|respond_to_missing\?)$/;

export function runDefine(evaluator: Evaluator, define: Define, frame: Frame): Value {
  const child = frame.context.code.body.children[define.child];
  if (!child) return UNKNOWN;
  if (define.what === "method") return defineMethod(evaluator, define, child, frame);
  const name =
    define.what === "singletonClass"
      ? singletonClassOf(evaluator, evaluator.interpreter.scopeValue(define.scope, frame) ?? UNKNOWN)
      : openModule(evaluator, define, frame);
  const { code, nesting } = frame.context;
  const body = evaluator.view.codeAt({ file: code.name.file, body: child.key });
  if (!body) return UNKNOWN;
  const { definer } = evaluator;
  const isGuess = name === UNKNOWN_MODULE || (define.what === "singletonClass" && !isSingleton(name));
  const inner = isGuess ? nesting : [name, ...nesting];
  if (!isGuess) definer.scope(singletonOf(name), body.name, inner);
  const { guessing } = definer;
  definer.guessing = isGuess ? 1 : define.what === "singletonClass" ? guessing : 0;
  const value = evaluator.interpreter.runBody(body, moduleValue(name), name, inner);
  definer.guessing = guessing;
  return value;
}

/**
 * Where a method for this one object goes. An object has no class of its own here, so its class stands in, unless
 * every object would then gain the method.
 */
export function singletonClassOf(evaluator: Evaluator, value: Value): string {
  if (value.kind === "module") return value.name === UNKNOWN_MODULE ? value.name : singletonOf(value.name);
  if (isMain(value)) return evaluator.definer.guessing > 0 ? UNKNOWN_MODULE : MAIN;
  const className = value.kind === "instance" ? value.className : declaredClassOf(evaluator, value);
  return className && !ROOTS.has(className) ? className : UNKNOWN_MODULE;
}

/** For a constant such as `ENV`, which has a type and no value. */
function declaredClassOf({ view }: Evaluator, value: Value): string | null {
  const type = value.kind === "unknown" && value.path ? view.findConstant("Object", value.path)?.declared?.type : null;
  return type?.kind === "nominal" ? view.resolveModule(type.name, []) : null;
}

/** A name that the user wrote is its own place; one in a macro's text belongs to the macro's call. */
function madeAt(evaluator: Evaluator, frame: Frame, site: number): Made {
  const { code } = frame.context;
  const isWritten = !code.isGenerated && (code.origin === "project" || code.name.file === evaluator.unit.path);
  return isWritten ? { place: { ...code.name, site }, maker: "" } : evaluator.definer.made;
}

function defineMethod(evaluator: Evaluator, define: Define, child: Body, frame: Frame): Value {
  const { definer, interpreter, unit } = evaluator;
  const { code, definee, nesting, mode } = frame.context;
  const parameters = shapesOf(child.parameters);
  const name = { file: code.name.file, body: child.key };
  const isHidden = code.origin === "bundled" && code.name.file !== unit.path;
  const implementation: Implementation = isHidden
    ? { kind: "opaque", parameters }
    : { kind: "code", code: name, block: null, captured: [], parameters, nesting };
  const made = madeAt(evaluator, frame, define.nameSite);
  const receiver = interpreter.scopeValue(define.scope, frame);
  const owner = receiver ? singletonClassOf(evaluator, receiver) : definee;
  const guess = receiver && receiver.kind !== "module" && !isMain(receiver) ? 1 : 0;
  definer.guessing += guess;
  addMethod(evaluator, owner, define.name, implementation, receiver ? { current: "public" } : mode, made);
  definer.guessing -= guess;

  const waiting = definer.pending.get(definee) ?? [];
  definer.pending.delete(definee);
  for (const annotate of waiting) {
    annotate(owner, define.name);
    if (!receiver && mode.current === "moduleFunction") annotate(singletonOf(owner), define.name);
  }
  return symbol(define.name);
}

/** Defines a method as the class body's current `private` or `module_function` has it. */
export function addMethod(
  evaluator: Evaluator,
  owner: string,
  name: string,
  implementation: Implementation,
  { current }: Mode,
  made = evaluator.definer.made,
): void {
  const isPrivate = current === "moduleFunction" || (ALWAYS_PRIVATE.test(name) && !isSingleton(owner));
  const visibility: Visibility = isPrivate ? "private" : current;
  evaluator.definer.method(owner, name, implementation, visibility, made);
  if (current === "moduleFunction") evaluator.definer.method(singletonOf(owner), name, implementation, "public", made);
}

/** The module that gets a constant written with this scope. */
function holderOf(evaluator: Evaluator, scope: Value | null, frame: Frame, made: Made): string {
  if (!scope) return frame.context.nesting[0] ?? "Object";
  if (scope.kind === "module") return scope.name;
  if (scope.kind !== "unknown" || !scope.path) return UNKNOWN_MODULE;
  evaluator.definer.namespace(scope.path, made.place);
  return scope.path;
}

export function writeConstant(evaluator: Evaluator, write: Write, frame: Frame): void {
  const { interpreter, definer } = evaluator;
  const { code } = frame.context;
  const made = madeAt(evaluator, frame, write.site);
  const owner = holderOf(evaluator, interpreter.scopeValue(write.scope, frame), frame, made);
  const assignedIn = code.origin === "bundled" ? null : code.name;
  definer.constant(owner, write.name, interpreter.value(write.value, frame), assignedIn, made);
}

function openModule(evaluator: Evaluator, define: Define, frame: Frame): string {
  const { interpreter, definer, view, variables } = evaluator;
  const made = madeAt(evaluator, frame, define.nameSite);
  const holder = holderOf(evaluator, interpreter.scopeValue(define.scope, frame), frame, made);
  if (holder === UNKNOWN_MODULE) return holder;
  let name = qualified(holder, define.name);
  if (view.isAssigned(holder, define.name)) {
    const assigned = variables.readCell(holder, `=${define.name}`);
    const module = assigned
      ? assigned.kind === "module" && assigned.name
      : view.ownConstant(holder, define.name)?.module;
    // `module A` would raise on a class, so the assignment is that of another branch.
    if (module && view.moduleOf(module)?.flavor === define.what) name = module;
    else if (!define.superclass) definer.openBothSides(name, "it is also assigned a value that is not known");
  }
  const { cause } = definer;
  definer.cause = { ...cause, ...made };
  if (define.what === "module") {
    definer.module(name, "module", null, made);
  } else {
    let parent = define.superclass && interpreter.value(define.superclass, frame);
    // The class did not exist yet when its superclass was looked up, whatever other files say.
    if (parent?.kind === "module" && parent.name === name && holder !== "Object") {
      parent = variables.constant(null, frame.context.nesting.slice(1), define.name);
    }
    createClass(evaluator, name, parent, frame, made);
  }
  definer.cause = cause;
  return name;
}

export function createClass(evaluator: Evaluator, name: string, given: Value | null, frame: Frame, made: Made): void {
  const { definer, view, calls } = evaluator;
  const parent = given && optionsOf(given).find((each) => each.kind === "module");
  definer.module(name, "class", parent && parent.name !== name ? parent.name : null, made);
  if (!given) return;
  if (given.kind !== "module") {
    const path = given.kind === "unknown" ? given.path : "";
    const reason = path ? `its superclass \`${path}\` was not found` : "its superclass is computed";
    definer.openBothSides(name, reason, { kind: "superclass", name: path });
    if (path) definer.missingSuperclasses.set(name, path);
    if (path !== name) return;
  }
  const heirs = [...definer.missingSuperclasses].flatMap(([heir, missing]) => (missing === name ? [heir] : []));
  if (!parent || [name, ...heirs].some((each) => view.inherits(parent.name, each))) {
    definer.note(`\`${name}\` inherits from itself, so its ancestors are not known`, made.place);
    definer.openBothSides(name, "it inherits from itself");
  } else {
    evaluator.following.guarded(frame, () => calls.send(frame, parent, "inherited", [moduleValue(name)]));
  }
}

/** The name for a class that the current call makes: that of the first constant which is going to receive it. */
export function nameForNew(evaluator: Evaluator, frame: Frame, flavor: "class" | "module"): string {
  const { interpreter, definer } = evaluator;
  const { code, position, context } = frame;
  const call = code[position];
  const holders = new Set(call?.kind === "call" ? [`temp ${call.target}`] : []);
  const holds = (operand: Operand | null | undefined): boolean => holders.has(`${operand?.kind} ${operand?.value}`);
  const moduleAt = (operand: Operand | "root" | null, absent: Value): string | null => {
    const value = interpreter.scopeValue(operand, frame) ?? absent;
    return value.kind === "module" && value.name !== UNKNOWN_MODULE ? value.name : null;
  };
  const innermost = context.nesting[0] ?? "Object";
  for (const next of code.slice(position + 1, position + MAX_NAMING_DISTANCE)) {
    let holder: string | null = null;
    let name: string | null = null;
    if (next.kind === "assign") holders[holds(next.value) ? "add" : "delete"](`local ${next.local}`);
    else if (next.kind === "copy" && holds(next.value)) holders.add(`temp ${next.target}`);
    else if (next.kind === "write" && holds(next.value)) {
      [holder, name] = [moduleAt(next.scope, moduleValue(innermost)), next.name];
    } else if (next.kind === "call" && next.name === "const_set" && next.args[0] && holds(next.args[1]?.value)) {
      // A local may change before the call.
      const isSure = next === code[position + 1] || next.args[0].value.kind !== "local";
      holder = moduleAt(next.receiver, context.self);
      name = isSure ? knownText(interpreter.value(next.args[0].value, frame)) : null;
    } else if (next.kind === "define" && !next.scope && holds(next.superclass)) {
      return `(superclass of ${qualified(innermost, next.name).replaceAll("::", ".")})`;
    }
    if (holder && name && /^\p{Lu}[\p{L}\p{N}_]*$/u.test(name)) return qualified(holder, name);
  }
  return definer.anonymousName(flavor);
}

/** The class whose body a singleton class belongs to. */
export const baseOf = (name: string): string => (isSingleton(name) ? baseOf(attachedTo(name)) : name);
