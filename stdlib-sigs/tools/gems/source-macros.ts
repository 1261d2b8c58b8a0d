// The methods that the macros in Rails' own source make.

import type { MethodFacts } from "../model.ts";

type Made = readonly (readonly [name: string, arity: MethodFacts])[];

export const ANY_ARITY: MethodFacts = { isPrivate: false, least: 0, most: null };
const READER: MethodFacts = { isPrivate: false, least: 0, most: 0 };
const WRITER: MethodFacts = { isPrivate: false, least: 1, most: 1 };

const ACCESSOR = /^(?:thread_)?([cm]?)attr(?:_internal)?(?:_(reader|writer|accessor))?$/;
const CLASS_ATTRIBUTE = /^(class_attribute|config_accessor|class_inheritable_\w+|superclass_delegating_accessor)$/;

export function macroMethods(macro: string, given: readonly string[]): { instance: Made; singleton: Made } {
  const names = given.filter((name) => /^[^\s'\\]+$/.test(name));
  const readers: Made = names.map((name) => [name, READER]);
  const writers: Made = names.map((name) => [`${name}=`, WRITER]);
  const accessor = ACCESSOR.exec(macro);
  if (accessor) {
    const made = [...(accessor[2] === "writer" ? [] : readers), ...(accessor[2] === "reader" ? [] : writers)];
    return { instance: made, singleton: accessor[1] ? made : [] };
  }
  if (CLASS_ATTRIBUTE.test(macro)) {
    const made: Made = [...readers, ...writers, ...names.map((name) => [`${name}?`, READER] as const)];
    return { instance: made, singleton: made };
  }
  const anyArity = (list: readonly string[]): Made => list.map((name) => [name, ANY_ARITY]);
  switch (macro) {
    case "delegate":
      return { instance: anyArity(names), singleton: [] };
    case "alias_method":
    case "define_method":
      return { instance: anyArity(names.slice(0, 1)), singleton: [] };
    case "delegate_missing_to":
      return { instance: anyArity(["method_missing"]), singleton: [] };
    case "define_model_callbacks": {
      const callbacks = names.flatMap((name) => [`before_${name}`, `around_${name}`, `after_${name}`]);
      return { instance: [], singleton: anyArity(callbacks) };
    }
    default:
      return { instance: [], singleton: [] };
  }
}
