// Mixins, constants made by name, and code evaluated inside a class or an object.

import { singletonOf } from "../../types/type.ts";
import { flatArguments, given, type Invocation, type Primitive, primitives } from "../evaluator/arguments.ts";
import { baseOf, singletonClassOf } from "../evaluator/declarations.ts";
import { ANY_ARGUMENTS, patternOf } from "../evaluator/definer.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  HOLE,
  knownText,
  type ModuleValue,
  moduleValue,
  NIL,
  optionsOf,
  type Text,
  UNKNOWN,
  UNKNOWN_MODULE,
  type Value,
} from "../evaluator/values.ts";
import { isMatcher } from "../outline.ts";

const CALLBACKS = {
  include: ["append_features", "included"],
  prepend: ["prepend_features", "prepended"],
  extend: ["extend_object", "extended"],
} as const;

/** Goes through Ruby's callbacks, so that a module which overrides them is followed. */
export function mixIn(evaluator: Evaluator, target: Value, call: Invocation, how: keyof typeof CALLBACKS): Value {
  const { calls, definer, control } = evaluator;
  if (isMatcher(call.frame.code, call.frame.position)) return UNKNOWN;
  for (const module of flatArguments(call).flatMap(optionsOf).reverse()) {
    if (module.kind === "module" && module.name !== UNKNOWN_MODULE) {
      control.reward();
      for (const callback of CALLBACKS[how]) calls.send(call.frame, module, callback, [target]);
    } else if (module.kind === "unknown" || module.kind === "instance" || module.kind === "module") {
      const path = module.kind === "unknown" ? module.path : "";
      const reason = `it ${how}s ${path ? `\`${path}\`, which was not found` : "a computed module"}`;
      const unseen = { kind: "mixin", name: path } as const;
      if (how === "extend" || target.kind !== "module")
        definer.open(singletonClassOf(evaluator, target), reason, unseen);
      else definer.openBothSides(target.name, reason, unseen);
    }
  }
  return target;
}

const attach =
  (how: "include" | "prepend"): Primitive<ModuleValue> =>
  (self, { args: [target] }, { definer }) => {
    if (target?.kind === "module") definer.mixin(target.name, self.name, how);
    return self;
  };

/** Runs a block or a string with another `self`, and `def` going to `definee`. */
export function evaluateIn(evaluator: Evaluator, self: Value, definee: string, call: Invocation): Value {
  const { definer, calls, control } = evaluator;
  const { block, args } = call;
  if (block?.kind === "closure") {
    const isExec = call.name.endsWith("_exec");
    const rebinding = { self, definee, mode: { current: "public" } } as const;
    const { guessing } = definer;
    // A class that is named leaves no doubt, even inside a block whose own `self` is a guess.
    if (self.kind === "module" && self !== call.frame.context.self) definer.guessing = 0;
    const value = calls.callBlock(block, isExec ? { ...call, block: null } : given([self]), rebinding);
    definer.guessing = guessing;
    return value;
  }
  const options = optionsOf(args[0] ?? block ?? NIL);
  for (const text of options) {
    if (text.kind === "string") {
      const run = (): void => evaluateString(evaluator, self, definee, text, call);
      if (options.length > 1) control.maybe(run);
      else run();
    } else if (text.kind !== "nil" && self.kind === "module" && /^(?:class|module)_/.test(call.name)) {
      definer.open(definee, `\`${call.name}\` runs code that is computed`);
    }
  }
  return UNKNOWN;
}

const OPERATOR = String.raw`\[\]=?|[-+*/%&|^<>=!~]+@?`;
const DEF = new RegExp(`\\b(?:def\\s+(self\\.)?|alias(?:_method)?[\\s(]+:?)([\\w${HOLE}]+[?!=]?|${OPERATOR})`, "g");
const LONE_HOLE = new RegExp(`(?:^|;)[ \\t]*${HOLE}[ \\t${HOLE}]*(?:$|;)`, "m");

function evaluateString(evaluator: Evaluator, self: Value, definee: string, text: Text, call: Invocation): void {
  const { definer, sources, view, interpreter, unit, control } = evaluator;
  const { nesting } = call.frame.context;
  control.reward();
  control.step(text.text.length >> 2);
  const name = text.text.includes(HOLE)
    ? null
    : sources.generate(unit.source, text.text, text.pieces, definer.cause.place);
  const code = name && view.codeAt(name);
  if (code) {
    const isInClass = self.kind === "module" && definee !== UNKNOWN_MODULE;
    const inner = isInClass && nesting[0] !== definee && call.name !== "eval" ? [definee, ...nesting] : nesting;
    if (isInClass) definer.scope(singletonOf(self.name), code.name, inner);
    interpreter.runBody(code, self, definee, inner);
    return;
  }
  // Text that is only partly known still shows the names after its `def`s.
  const found = [...text.text.matchAll(DEF)];
  for (const [, onSelf, written = ""] of found) {
    const owner = onSelf && definee !== UNKNOWN_MODULE ? singletonOf(definee) : definee;
    const pattern = patternOf(written);
    if (pattern === null) definer.open(owner, `\`${call.name}\` defines methods whose names are computed`);
    else definer.method(owner, pattern, ANY_ARGUMENTS, "public");
  }
  const isOpaque = LONE_HOLE.test(text.text) && /^(?:class|module)_/.test(call.name);
  const mayDefineMore = isOpaque || /\b(?:attr_|define_method|include\s|extend\s)/.test(text.text);
  if (found.length === 0 && mayDefineMore && self.kind === "module") {
    definer.open(definee, `\`${call.name}\` runs code that is computed`);
  }
}

export const MODULES = primitives<ModuleValue>({
  "include import_methods": (self, call, evaluator) => mixIn(evaluator, self, call, "include"),
  prepend: (self, call, evaluator) => mixIn(evaluator, self, call, "prepend"),
  append_features: attach("include"),
  prepend_features: attach("prepend"),
  extend_object: (self, { args: [target = UNKNOWN] }, evaluator) => {
    const { definer, isLatent } = evaluator;
    definer.mixin(singletonClassOf(evaluator, target), self.name, "include");
    const isClass = target.kind === "module" && target.name !== UNKNOWN_MODULE;
    if (isClass && !isLatent && !evaluator.view.isBundled(self.name)) definer.remember(self.name, "extenders", target);
    return self;
  },
  // A bundled module's own callback has no source. By convention it hands on `ClassMethods`.
  included: (self, call, evaluator) => {
    const { view, calls, definer } = evaluator;
    const [[target], singleton] = [call.args, singletonOf(self.name)];
    const isOwn = view.isBundled(self.name) && view.findMethod(singleton, "included")?.owner === singleton;
    if (!isOwn || target?.kind !== "module" || calls.hooks.exist(singleton, "included")) return NIL;
    const handed = view.ownConstant(self.name, "ClassMethods")?.module;
    if (handed) definer.mixin(singletonOf(target.name), handed, "include");
    else definer.open(singletonOf(target.name), `\`${self.name}.included\` may give it more methods`);
    return NIL;
  },
  "class_eval module_eval class_exec module_exec": (self, call, evaluator) =>
    evaluateIn(evaluator, self, self.name, call),
  const_set: (self, { args: [given = UNKNOWN, value = UNKNOWN] }, { definer }) => {
    for (const each of optionsOf(given)) {
      const name = knownText(each);
      if (name === null) definer.open(self.name, "`const_set` defines constants whose names are computed");
      else definer.constant(self.name, name, value, null, definer.made);
    }
    return value;
  },
  autoload: (self, { args: [given] }, { definer, unit }) => {
    const name = knownText(given);
    if (name !== null) unit.autoloads.push({ owner: baseOf(self.name), name, ...definer.made });
    return NIL;
  },
  // A refinement holds only in the files that use it. Its methods are taken to exist everywhere, by name.
  refine: (_self, call, evaluator) => {
    const { definer } = evaluator;
    const [target = UNKNOWN] = call.args;
    const owner = target.kind === "module" ? target.name : UNKNOWN_MODULE;
    const rebinding = { self: moduleValue(owner), definee: owner, mode: { current: "public" } } as const;
    definer.guessing++;
    definer.isRefining = true;
    if (call.block?.kind === "closure") evaluator.calls.callBlock(call.block, given([]), rebinding);
    definer.isRefining = false;
    definer.guessing--;
    return UNKNOWN;
  },
});
