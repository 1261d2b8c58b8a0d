// What a class can tell about itself.
//
// That another file defines a name is answered with "not known" to the user's code. Two files that each define it
// unless the other has would otherwise give a result that depends on their order.

import { qualified } from "../../environment/definitions.ts";
import type { Constant } from "../../environment/environment.ts";
import { MAX_LOAD_TURNS } from "../../limits.ts";
import { isSingleton, singletonOf } from "../../types/type.ts";
import { type Invocation, type Primitive, primitives } from "../evaluator/arguments.ts";
import { baseOf } from "../evaluator/declarations.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  type Answer,
  agreed,
  bool,
  classOf,
  FALSE,
  isAnonymous,
  join,
  knownText,
  list,
  type ModuleValue,
  moduleValue,
  NIL,
  optionsOf,
  string,
  symbol,
  TRUE,
  textOf,
  UNKNOWN,
  UNKNOWN_MODULE,
  type Value,
} from "../evaluator/values.ts";

const isFromHook = (call: Invocation): boolean => call.frame.context.code.origin === "bundled";

export function constantExists(evaluator: Evaluator, constant: Constant | null): Answer {
  if (!constant) return false;
  const { definer } = evaluator;
  const path = qualified(constant.owner, constant.name);
  // What the bundle has may be a library that is not required yet, or one of a later Ruby.
  return definer.hasDefined(constant.owner, constant.name) || definer.hasOpened(path) ? true : null;
}

export function methodExists(evaluator: Evaluator, owner: string, call: Invocation, visibilities: RegExp): Answer {
  const { view, definer, isLatent } = evaluator;
  const name = knownText(call.args[0]);
  if (name === null || owner.endsWith(UNKNOWN_MODULE)) return null;
  const method = view.findMethod(owner, name);
  if (isFromHook(call)) return method !== null && visibilities.test(method.visibility);
  if (!method) return isLatent || view.isOpen(owner) ? null : false;
  const isInherited = method.owner !== owner && !view.isBundled(baseOf(method.owner));
  return isInherited || definer.hasDefined(method.owner, name) ? visibilities.test(method.visibility) : null;
}

export function isInstanceOf(evaluator: Evaluator, value: Value, module: Value | undefined): Answer {
  if (value.kind === "choice") return agreed(value.options.map((each) => isInstanceOf(evaluator, each, module)));
  const owner = classOf(value);
  if (owner === null || module?.kind !== "module" || owner.endsWith(UNKNOWN_MODULE)) return null;
  if (evaluator.view.isKindOf(owner, module.name)) return true;
  return value.kind === "instance" && !value.complete ? null : false;
}

const descends =
  (order: "below" | "above", same: Value): Primitive<ModuleValue> =>
  (self, { args: [other] }, { view }) => {
    if (other?.kind !== "module" || self.name === UNKNOWN_MODULE || other.name === UNKNOWN_MODULE) return UNKNOWN;
    const [child, parent] = order === "below" ? [self.name, other.name] : [other.name, self.name];
    return child === parent ? same : bool(view.inherits(child, parent));
  };

const hasMethod =
  (visibilities: RegExp): Primitive<ModuleValue> =>
  ({ name }, call, evaluator) =>
    bool(methodExists(evaluator, name, call, visibilities));

/**
 * A file that opens the class gets its own methods only, since those of other files may depend on the answer. For
 * the same reason no file gets those that an outsider adds: each script that wraps them all would double the list.
 */
const methodList =
  (visibilities: RegExp): Primitive<ModuleValue> =>
  ({ name: owner }, call, { view, definer }) => {
    const isOwnOnly = call.args[0]?.kind === "false";
    const all = isFromHook(call) ? view.methodNamesOf(owner) : view.residentMethodNamesOf(owner);
    if (all.length > MAX_LOAD_TURNS) return list([], "open");
    const seen = all.filter((name) => isFromHook(call) || !definer.hasOpened(owner) || definer.hasDefined(owner, name));
    const names = seen.filter((name) => visibilities.test(view.findMethod(owner, name)?.visibility ?? ""));
    const isWhole = (isOwnOnly || view.ancestorsOf(owner).length === 1) && !view.isOpen(owner);
    return list(
      names.map((name) => symbol(name)),
      isWhole && owner !== UNKNOWN_MODULE ? "some" : "open",
    );
  };

function constantIn(evaluator: Evaluator, owner: string, given: Value): Value {
  const path = knownText(given);
  return path === null || owner === UNKNOWN_MODULE ? UNKNOWN : evaluator.variables.constantAt(path, [owner]);
}

export const REFLECTION = primitives<ModuleValue>({
  name: (self) => (self.name === UNKNOWN_MODULE ? UNKNOWN : isAnonymous(self.name) ? NIL : string(self.name)),
  "to_s inspect": (self) => textOf(self),
  superclass: ({ name }, _call, { view }) => {
    const parent = view.superclassOf(name);
    return parent === null ? (name === "BasicObject" ? NIL : UNKNOWN) : moduleValue(parent);
  },
  ancestors: ({ name }, _call, { view }) => list(view.ancestorsOf(name).map(moduleValue)),
  "singleton_class?": ({ name }) => bool(isSingleton(name)),
  "<": descends("below", FALSE),
  "<= include?": descends("below", TRUE),
  ">": descends("above", FALSE),
  ">=": descends("above", TRUE),
  "===": (self, { args: [value = UNKNOWN] }, evaluator) => bool(isInstanceOf(evaluator, value, self)),
  "method_defined?": hasMethod(/public|protected/),
  "public_method_defined?": hasMethod(/public/),
  "private_method_defined?": hasMethod(/private/),
  "protected_method_defined?": hasMethod(/protected/),
  instance_methods: methodList(/public|protected/),
  public_instance_methods: methodList(/public/),
  private_instance_methods: methodList(/private/),
  "instance_method public_instance_method": ({ name: owner }, { args }) => {
    const name = knownText(args[0]);
    return name === null ? UNKNOWN : { kind: "method", owner, name };
  },
  singleton_methods: (self, call, evaluator) =>
    methodList(/public/)(moduleValue(singletonOf(self.name)), { ...call, args: [FALSE] }, evaluator),
  "const_defined?": ({ name: owner }, call, evaluator) => {
    const { view, isLatent } = evaluator;
    const name = knownText(call.args[0]);
    if (name === null || name.includes("::") || owner === UNKNOWN_MODULE) return UNKNOWN;
    const constant =
      call.args[1]?.kind === "false" ? view.ownConstant(owner, name) : view.resolveConstant([owner], name);
    if (isFromHook(call)) return bool(constant !== null);
    // A block that went to code out of sight runs at a time when the constant may exist.
    const mayBeLater = isLatent || evaluator.definer.guessing > 0;
    return !constant && (owner === "Object" || mayBeLater) ? UNKNOWN : bool(constantExists(evaluator, constant));
  },
  const_get: ({ name }, { args: [given = UNKNOWN] }, evaluator) =>
    join(optionsOf(given).map((each) => constantIn(evaluator, name, each))),
  constants: ({ name }, _call, { view }) => {
    if (name === "Object" || name === UNKNOWN_MODULE) return list([], "open");
    const isWhole = view.ancestorsOf(name).length === 1 && !view.isOpen(name);
    return list(
      view.constantNamesOf(name).map((each) => symbol(each)),
      isWhole ? "some" : "open",
    );
  },
  class_variable_get: (self, { args }, { variables }) => {
    const name = knownText(args[0]);
    return name?.startsWith("@@") ? variables.read(self, [self.name], name) : UNKNOWN;
  },
  class_variable_set: (self, { args: [given, value = UNKNOWN] }, { variables }) => {
    const name = knownText(given);
    if (name?.startsWith("@@")) variables.write(self, [self.name], name, value);
    return value;
  },
});
