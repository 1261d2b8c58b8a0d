// `new`: of plain objects, and of the classes that make classes.

import type { Implementation, ParameterShape } from "../../environment/definitions.ts";
import { singletonOf } from "../../types/type.ts";
import { flatArguments, type Invocation, primitives } from "../evaluator/arguments.ts";
import { createClass, nameForNew } from "../evaluator/declarations.ts";
import { ANY_ARGUMENTS, PROJECT } from "../evaluator/definer.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  dictionary,
  type Instance,
  knownText,
  list,
  listOf,
  type ModuleValue,
  moduleValue,
  moment,
  NIL,
  option,
  splatOf,
  string,
  symbol,
  truthOf,
  UNKNOWN,
  UNKNOWN_MODULE,
  type Value,
} from "../evaluator/values.ts";
import { dictionaryOf } from "./enumeration.ts";
import { defineAttribute } from "./methods.ts";
import { evaluateIn } from "./modules.ts";

const NO_ARGUMENTS: Implementation = { kind: "opaque", parameters: [] };

function finishClass(evaluator: Evaluator, name: string, call: Invocation): ModuleValue {
  const made = moduleValue(name);
  if (call.block) evaluateIn(evaluator, made, name, { ...call, name: "class_eval", args: [] });
  return made;
}

function newModule(evaluator: Evaluator, call: Invocation): ModuleValue {
  const name = nameForNew(evaluator, call.frame, "module");
  evaluator.definer.module(name, "module", null, evaluator.definer.made);
  return moduleValue(name);
}

/** A class that `Struct.new` or `Data.define` makes. */
function newRecord(evaluator: Evaluator, parent: ModuleValue, call: Invocation, kind: "struct" | "data"): Value {
  const { definer, variables } = evaluator;
  const given = flatArguments(call).filter((each) => each.kind !== "dictionary");
  const label = kind === "struct" && given[0]?.kind === "string" ? knownText(given[0]) : null;
  const isLabelled = label !== null && /^[A-Z]/.test(label);
  const name = isLabelled ? `${parent.name}::${label}` : nameForNew(evaluator, call.frame, "class");
  createClass(evaluator, name, parent, call.frame, definer.made);
  const fields = given.slice(isLabelled ? 1 : 0);
  const members = fields.flatMap((each) => definer.namesFor(name, each));
  // A member is no instance variable: `new` sets it, so nothing is known of its type.
  for (const member of members) {
    definer.method(name, member, NO_ARGUMENTS, "public");
    if (kind === "struct") defineAttribute(evaluator, name, member, "writer");
  }
  const isWhole = fields.every((each) => knownText(each) !== null);
  variables.writeCell(
    name,
    "members",
    list(
      members.map((member) => symbol(member)),
      isWhole ? "exact" : "open",
    ),
  );
  const made = finishClass(evaluator, name, call);

  // A Data takes its members by position or by name, and so does a Struct without `keyword_init`.
  const byKeyword = truthOf(option(call.args.at(-1), "keyword_init") ?? NIL);
  const parameters = members.map(
    (each): ParameterShape => ({ kind: byKeyword ? "optionalKeyword" : "optional", name: each }),
  );
  const isPlain = isWhole && byKeyword !== null;
  const initialize: Implementation = isPlain ? { kind: "opaque", parameters } : ANY_ARGUMENTS;
  const isNamed = kind === "data" && isWhole && members.every((each) => /^\w+$/.test(each));
  if (!definer.hasDefined(name, "initialize")) {
    definer.method(name, "initialize", initialize, "private");
    for (const form of isNamed ? ["%dyn $&", "$&: %dyn"] : []) {
      definer.librarySignature(name, "initialize", `(${members.map((each) => each.replace(/.+/, form))}) -> %any`);
    }
  }
  if (isNamed && !definer.hasDefined(name, "with")) {
    definer.librarySignature(name, "with", `(${members.map((each) => `${each}: ?%dyn`)}) -> self`);
  }
  definer.method(singletonOf(name), "[]", ANY_ARGUMENTS, "public");
  definer.method(singletonOf(name), "members", NO_ARGUMENTS, "public");
  if (kind === "struct") definer.method(singletonOf(name), "keyword_init?", NO_ARGUMENTS, "public");
  return made;
}

function newObject(self: ModuleValue, call: Invocation, evaluator: Evaluator): Value | undefined {
  const { view, calls, control } = evaluator;
  if (view.moduleOf(self.name)?.flavor !== "class" || self.name === "Object") return undefined;
  const initialize = view.findMethod(self.name, "initialize");
  const hasSource = initialize?.implementations.some((each) => each.kind === "code") ?? false;
  if (view.inherits(self.name, "Module")) return hasSource ? newCustomModule(self, call, evaluator) : undefined;
  if (view.isBundled(self.name) && !hasSource && !self.name.startsWith(`${PROJECT}::`)) return undefined;
  // What extends a library's class, such as a model, is no helper of the user's macros.
  const parent = view.chainOf(self.name).find((each) => isLibraryClass(evaluator, each));
  const isHelper = parent === "Object" || parent === "BasicObject" || parent === "Struct" || call.block;
  if (!isHelper && call.frame.context.code.origin !== "bundled") return undefined;
  const isPlain = hasSource || !initialize || /^(?:Basic)?Object$/.test(initialize.owner);
  const made: Instance = {
    kind: "instance",
    className: self.name,
    variables: new Map(),
    complete: isPlain,
    born: moment(),
  };
  const count = calls.skipped;
  if (hasSource) calls.dispatch({ ...call, receiver: made, name: "initialize" });
  else if (call.block) calls.unfollowed(call, null);
  made.complete &&= calls.skipped === count && !control.exit;
  return made;
}

const isLibraryClass = ({ view }: Evaluator, name: string): boolean =>
  view.isBundled(name) && !name.startsWith(`${PROJECT}::`) && view.moduleOf(name)?.flavor === "class";

/** An instance of a subclass of `Module`: a module that its `initialize` fills. */
function newCustomModule(self: ModuleValue, call: Invocation, evaluator: Evaluator): Value {
  const made = newModule(evaluator, call);
  evaluator.definer.mixin(singletonOf(made.name), self.name, "include");
  evaluator.calls.dispatch({ ...call, receiver: made, name: "initialize" });
  return made;
}

const membersOf = ({ variables }: Evaluator, name: string): Value | undefined =>
  variables.inherited(name, "members") ?? undefined;

export const CONSTRUCTORS = primitives<ModuleValue>({
  new: (self, call, evaluator) => {
    const { region } = evaluator.control;
    const [first] = call.args;
    switch (self.name) {
      case "Class": {
        const name = nameForNew(evaluator, call.frame, "class");
        createClass(evaluator, name, first ?? null, call.frame, evaluator.definer.made);
        return finishClass(evaluator, name, call);
      }
      case "Module":
        return finishClass(evaluator, newModule(evaluator, call).name, call);
      case "Struct":
        return newRecord(evaluator, self, call, "struct");
      case "Array":
        return first || call.block ? undefined : list([], "exact", region);
      case "Set": {
        const { items, certainty } = splatOf(first ?? NIL);
        return call.block ? undefined : list([...items], certainty === "open" ? "open" : "some", region);
      }
      case "Hash":
        return dictionary([], first || call.block ? "open" : "exact", region);
      case "String":
        return first?.kind === "string" ? string(first.text, first.pieces) : first ? UNKNOWN : string("");
      case "Proc":
        return call.block ?? UNKNOWN;
      case UNKNOWN_MODULE:
        return undefined;
      default: {
        const { view } = evaluator;
        const makesStructs =
          view.superclassOf(self.name) === "Struct" && !view.isBundled(self.name) && !membersOf(evaluator, self.name);
        return makesStructs ? newRecord(evaluator, self, call, "struct") : newObject(self, call, evaluator);
      }
    }
  },
  "[]": (self, { args, certainty }, { control }) => {
    if (self.name === "Set" || self.name === "Array") return list([...args], certainty, control.region);
    const pairs = self.name === "Hash" && args.length === 1 && args[0] ? listOf(args[0]) : null;
    return pairs ? dictionaryOf(pairs, control.region) : undefined;
  },
  wrap: (self, { args: [value = UNKNOWN] }) => {
    if (self.name !== "Array") return undefined;
    return value.kind === "dictionary" || value.kind === "range" ? list([value]) : splatOf(value);
  },
  define: (self, call, evaluator) => (self.name === "Data" ? newRecord(evaluator, self, call, "data") : undefined),
  members: (self, _call, evaluator) => membersOf(evaluator, self.name),
});
