// Ruby's ways to make, rename, restrict and remove methods.

import type { Implementation, Visibility } from "../../environment/definitions.ts";
import { isSingleton, singletonOf } from "../../types/type.ts";
import { flatArguments, type Invocation, type Primitive, primitives } from "../evaluator/arguments.ts";
import { addMethod } from "../evaluator/declarations.ts";
import { ANY_ARGUMENTS, shapesOf } from "../evaluator/definer.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import { lookUp } from "../evaluator/stored.ts";
import { typeOfValue } from "../evaluator/value-types.ts";
import {
  type Closure,
  knownText,
  list,
  type Mode,
  type ModuleValue,
  NIL,
  symbol,
  UNKNOWN,
  type Value,
} from "../evaluator/values.ts";
import { capturedBy, outlineOf } from "../outline.ts";
import { originOf } from "../sources.ts";

const PUBLIC: Mode = { current: "public" };

/** `private` reaches only what the class body itself defines, not what a macro does for it. */
function modeFor(owner: string, call: Invocation): Mode {
  const { context } = call.frame;
  return context.definee === owner && context.self === call.receiver ? context.mode : PUBLIC;
}

export function defineAttribute(
  evaluator: Evaluator,
  owner: string,
  name: string,
  kind: "reader" | "writer",
  mode = PUBLIC,
): void {
  const implementation: Implementation = name.includes("*") ? ANY_ARGUMENTS : { kind, variable: `@${name}` };
  const own = mode.current === "moduleFunction" ? PUBLIC : mode;
  addMethod(evaluator, owner, kind === "writer" ? `${name}=` : name, implementation, own);
}

const attributes =
  (...kinds: readonly ("reader" | "writer")[]): Primitive<ModuleValue> =>
  ({ name: owner }, call, evaluator) => {
    const given = flatArguments(call);
    const isWritable = given.at(-1)?.kind === "true";
    const made: Value[] = [];
    for (const each of given.filter(({ kind }) => kind !== "true" && kind !== "false")) {
      for (const name of evaluator.definer.namesFor(owner, each)) {
        for (const kind of isWritable ? (["reader", "writer"] as const) : kinds) {
          defineAttribute(evaluator, owner, name, kind, modeFor(owner, call));
          made.push(symbol(kind === "writer" ? `${name}=` : name));
        }
      }
    }
    return list(made);
  };

function implementationOf(evaluator: Evaluator, closure: Closure): Implementation {
  const { block, context } = closure;
  const parameters = shapesOf(block.parameters);
  if (context.code.origin === "bundled" || evaluator.isLatent) return { kind: "opaque", parameters };
  const captured = capturedBy(block).map(
    (local) => [local, typeOfValue(lookUp(context.scope, local) ?? UNKNOWN)] as const,
  );
  return { kind: "code", code: context.code.name, block: block.index, captured, parameters, nesting: context.nesting };
}

export function defineMethodFrom(evaluator: Evaluator, owner: string, call: Invocation): Value {
  const { definer, unit } = evaluator;
  const [given = UNKNOWN, body = call.block] = call.args;
  const isAlias = body?.kind === "method" && body.owner === owner;
  let implementation: Implementation = isAlias ? { kind: "alias", original: body.name } : ANY_ARGUMENTS;
  if (body?.kind === "closure") {
    body.handled = true;
    implementation = implementationOf(evaluator, body);
  }
  // Only a method that load-time code may call needs its block kept: a class method, a macro, or a hook's helper.
  const isCallable =
    body?.kind === "closure" &&
    (isSingleton(owner) || originOf(unit.path) === "bundled" || outlineOf(body.block).defines);
  for (const name of definer.namesFor(owner, given)) {
    addMethod(evaluator, owner, name, implementation, modeFor(owner, call));
    if (isCallable) definer.remember(owner, `code ${name}`, body);
  }
  const text = knownText(given);
  return text === null ? UNKNOWN : symbol(text);
}

export function aliasMethod(evaluator: Evaluator, owner: string, alias: Value, original: Value): void {
  const { definer, view } = evaluator;
  const from = knownText(original);
  const method = from !== null && definer.hasDefined(owner, from) ? view.findMethod(owner, from) : null;
  for (const name of definer.namesFor(owner, alias)) {
    // Nobody keeps the constructor that does nothing, so the class has one that is out of sight.
    const isHidden = from === "initialize" && !method && view.findMethod(owner, from)?.owner === "BasicObject";
    const implementation: Implementation =
      from === null || isHidden ? ANY_ARGUMENTS : { kind: "alias", original: from };
    if (name !== from) definer.method(owner, name, implementation, method?.visibility ?? "public");
  }
}

export function undefineMethod(evaluator: Evaluator, owner: string, given: Value): void {
  const name = knownText(given);
  if (name !== null && evaluator.control.region === 0)
    evaluator.definer.method(owner, name, { kind: "undefined" }, "public");
}

function restrict(evaluator: Evaluator, owner: string, call: Invocation, visibility: Visibility): Value {
  for (const each of flatArguments(call)) {
    const name = knownText(each);
    if (name !== null) evaluator.definer.visibility(owner, name, visibility);
  }
  return call.args[0] ?? NIL;
}

const visibility =
  (wanted: Visibility): Primitive<ModuleValue> =>
  ({ name }, call, evaluator) => {
    if (call.args.length > 0 || call.certainty !== "exact") return restrict(evaluator, name, call, wanted);
    call.frame.context.mode.current = wanted;
    return NIL;
  };

const moduleFunction: Primitive<ModuleValue> = ({ name: owner }, call, evaluator) => {
  const { definer, view } = evaluator;
  if (call.args.length === 0 && call.certainty === "exact") call.frame.context.mode.current = "moduleFunction";
  const singleton = singletonOf(owner);
  for (const name of flatArguments(call).flatMap((each) => definer.namesFor(singleton, each))) {
    const method = definer.hasDefined(owner, name) ? view.findMethod(owner, name) : null;
    const own = evaluator.unit.definitions.filter((each) => "owner" in each && each.owner === owner);
    const original = own.findLast((each) => each.kind === "method" && each.name === name);
    const made = original ? { place: original.place, maker: original.maker } : definer.made;
    definer.method(singleton, name, method?.implementations.at(-1) ?? ANY_ARGUMENTS, "public", made);
    definer.visibility(owner, name, "private");
    for (const each of own)
      if (each.kind === "signature" && each.name === name) definer.add({ ...each, owner: singleton });
  }
  return call.args[0] ?? NIL;
};

export const METHODS = primitives<ModuleValue>({
  "attr attr_reader": attributes("reader"),
  attr_writer: attributes("writer"),
  attr_accessor: attributes("reader", "writer"),
  define_method: ({ name }, call, evaluator) => defineMethodFrom(evaluator, name, call),
  alias_method: ({ name }, { args: [alias = UNKNOWN, original = UNKNOWN] }, evaluator) => {
    aliasMethod(evaluator, name, alias, original);
    return alias;
  },
  undef_method: (self, call, evaluator) => {
    for (const each of flatArguments(call)) undefineMethod(evaluator, self.name, each);
    return self;
  },
  // What is removed is nearly always defined anew.
  "remove_method remove_const ruby2_keywords private_constant public_constant deprecate_constant": (self) => self,
  public: visibility("public"),
  protected: visibility("protected"),
  private: visibility("private"),
  private_class_method: ({ name }, call, evaluator) => restrict(evaluator, singletonOf(name), call, "private"),
  public_class_method: ({ name }, call, evaluator) => restrict(evaluator, singletonOf(name), call, "public"),
  module_function: moduleFunction,
});
