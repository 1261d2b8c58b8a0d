// The methods that the evaluator knows without source, by the kind of their receiver.

import type { Invocation, Primitives } from "../evaluator/arguments.ts";
import { PROJECT } from "../evaluator/definer.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import { isMain, listOf, MAIN, moduleValue, UNKNOWN_MODULE, type Value } from "../evaluator/values.ts";
import { DEFINERS } from "../outline.ts";
import { annotate } from "./annotations.ts";
import { CONSTRUCTORS } from "./constructors.ts";
import { DICTIONARIES } from "./dictionaries.ts";
import { ENUMERATION } from "./enumeration.ts";
import { HOOK_PRIMITIVES } from "./hook-primitives.ts";
import { INFLECTIONS } from "./inflections.ts";
import { LISTS } from "./lists.ts";
import { METHODS } from "./methods.ts";
import { MODULES } from "./modules.ts";
import { CLOSURES, INTEGERS, NILS, OBJECTS, ON_UNKNOWN } from "./objects.ts";
import { REFLECTION } from "./reflection.ts";
import { REGEXPS, STRINGS } from "./strings.ts";

/** Libraries wrap these, to no effect on what is defined. */
const LOADERS: ReadonlySet<string> = new Set(["require", "require_relative", "autoload"]);

/** Whether a primitive goes before any source: the project's own `String#underscore` does what ours does. */
export function isPlainData(receiver: Value, name: string): boolean {
  switch (receiver.kind) {
    case "module":
      return LOADERS.has(name) || (receiver.name === PROJECT && HOOK_PRIMITIVES.has(name));
    case "instance":
      return isMain(receiver) && LOADERS.has(name);
    case "nil":
      return NILS.has(name) || OBJECTS.has(name);
    default:
      return true;
  }
}

export function callPrimitive(call: Invocation, evaluator: Evaluator): Value | undefined {
  return callOwn(call, evaluator) ?? OBJECTS.get(call.name)?.(call.receiver, call, evaluator);
}

function callOwn(call: Invocation, evaluator: Evaluator): Value | undefined {
  const { receiver, name } = call;
  const from = <Receiver>(table: Primitives<Receiver>, self: Receiver | null): Value | undefined =>
    self === null ? undefined : table.get(name)?.(self, call, evaluator);
  switch (receiver.kind) {
    case "module":
      return (
        (receiver.name === PROJECT ? from(HOOK_PRIMITIVES, receiver) : undefined) ??
        from(METHODS, receiver) ??
        from(MODULES, receiver) ??
        from(REFLECTION, receiver) ??
        from(CONSTRUCTORS, receiver) ??
        annotate(call, evaluator)
      );
    case "instance":
      return annotate(call, evaluator) ?? callAsModule(call, evaluator, receiver.className);
    case "string":
    case "symbol":
      return from(STRINGS, receiver) ?? from(INFLECTIONS, receiver);
    case "list":
      return from(LISTS, receiver) ?? from(ENUMERATION, receiver);
    case "dictionary":
      return from(DICTIONARIES, receiver) ?? (ENUMERATION.has(name) ? from(ENUMERATION, listOf(receiver)) : undefined);
    case "range":
      return ENUMERATION.has(name) ? from(ENUMERATION, listOf(receiver)) : undefined;
    case "integer":
      return from(INTEGERS, receiver.value);
    case "regexp":
      return from(REGEXPS, receiver);
    case "closure":
      return from(CLOSURES, receiver);
    case "nil":
      return from(NILS, receiver);
    default:
      return undefined;
  }
}

/** `include` at the top level means `Object`. An instance of a module that defines methods is some class. */
function callAsModule(call: Invocation, evaluator: Evaluator, className: string): Value | undefined {
  const { name } = call;
  if (className === MAIN) {
    const isMeant =
      evaluator.definer.guessing === 0 && /^(?:include|public|private|define_method|autoload)$/.test(name);
    return isMeant ? callOwn({ ...call, receiver: moduleValue("Object") }, evaluator) : undefined;
  }
  if (!DEFINERS.has(name) || OBJECTS.has(name)) return undefined;
  const { view } = evaluator;
  const isSomeModule = view.moduleOf(className)?.flavor === "module" || view.inherits(className, "Module");
  return isSomeModule ? callOwn({ ...call, receiver: moduleValue(UNKNOWN_MODULE) }, evaluator) : undefined;
}

export function callOnUnknown(call: Invocation, evaluator: Evaluator): Value | undefined {
  const { receiver, name } = call;
  const value = ON_UNKNOWN.get(name)?.(receiver, call, evaluator);
  if (value || !DEFINERS.has(name)) return value;
  return callPrimitive({ ...call, receiver: moduleValue(UNKNOWN_MODULE) }, evaluator);
}
