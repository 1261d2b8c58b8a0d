// What every object answers, and the few methods of nil, integers and procs that macros use.

import { MAX_COMPUTING_TURNS, MAX_LOAD_TURNS } from "../../limits.ts";
import type { ParameterKind } from "../../ril/instructions.ts";
import { isSingleton } from "../../types/type.ts";
import { type Invocation, type Primitive, primitives } from "../evaluator/arguments.ts";
import { singletonClassOf } from "../evaluator/declarations.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  type Answer,
  bool,
  type Closure,
  classOf,
  dictionary,
  equal,
  FALSE,
  HOLE,
  integer,
  isNil,
  isText,
  join,
  knownText,
  list,
  moduleValue,
  NIL,
  optionsOf,
  splatOf,
  string,
  symbol,
  textOf,
  truthOf,
  UNKNOWN,
  UNKNOWN_MODULE,
  type Value,
} from "../evaluator/values.ts";
import { eachOf } from "./enumeration.ts";
import { defineMethodFrom } from "./methods.ts";
import { evaluateIn, mixIn } from "./modules.ts";
import { isInstanceOf, methodExists } from "./reflection.ts";
import { format } from "./strings.ts";

const not = (answer: Answer): Answer => (answer === null ? null : !answer);

const send: Primitive = (receiver, call, { calls }) => {
  const [first = UNKNOWN, ...args] = call.args;
  const names = optionsOf(first).map(knownText);
  return names.includes(null)
    ? undefined
    : join(names.map((name) => calls.dispatch({ ...call, receiver, name: name ?? "", args })));
};

function isBlank(value: Value): Answer {
  if (isText(value)) return value.text.replaceAll(HOLE, "").trim() ? false : value.text.includes(HOLE) ? null : true;
  if (value.kind !== "list" && value.kind !== "dictionary")
    return value.kind === "instance" ? null : not(truthOf(value));
  return value.certainty === "exact" ? (value.kind === "list" ? value.items.length : value.entries.size) === 0 : null;
}

function copyOf(self: Value, { control }: Evaluator): Value {
  if (self.kind === "list") return list([...self.items], self.certainty, control.region);
  if (self.kind === "dictionary") return dictionary(self.entries.values(), self.certainty, control.region);
  if (self.kind === "instance") return { ...self, variables: new Map(self.variables) };
  return self.kind === "string" ? { ...self } : self.kind === "module" ? UNKNOWN : self;
}

function inspect(self: Value): Value {
  const text = knownText(self);
  if (text === null) return string(self.kind === "nil" ? "nil" : isText(self) ? HOLE : textOf(self).text);
  const quoted = JSON.stringify(text).replace(/#(?=[{$@])/g, "\\#");
  return string(self.kind === "string" ? quoted : `:${/^[@$]*\w+[?!=]?$/.test(text) ? text : quoted}`);
}

/** The methods that are given to one object are known by name only: its class stands in for it. */
function onSingleton(self: Value, evaluator: Evaluator, run: (owner: string) => Value): Value {
  const guess = self.kind === "module" ? 0 : 1;
  evaluator.definer.guessing += guess;
  const value = run(singletonClassOf(evaluator, self));
  evaluator.definer.guessing -= guess;
  return value;
}

function variableNamed(call: Invocation): string | null {
  const name = knownText(call.args[0]);
  return name && /^@[^@]/.test(name) ? name : null;
}

/** These make sense whatever the receiver is. */
const ANY_RECEIVER: Record<string, Primitive> = {
  "send __send__ public_send": send,
  to_s: (self) => (self.kind === "string" ? self : string(textOf(self).text, textOf(self).pieces)),
  "raise fail throw exit abort exit!": (self, { frame }, { control }) => {
    if (self === frame.context.self) control.raise();
    return UNKNOWN;
  },
  "freeze itself": (self) => self,
  tap: (self, { block, frame }, { calls }) => {
    calls.yieldTo(block, [self], frame);
    return self;
  },
  "then yield_self": (self, { block, frame }, { calls }) => calls.yieldTo(block, [self], frame),
  "proc lambda": (_self, { block, name }) => {
    if (block?.kind === "closure" && name === "lambda") block.isLambda = true;
    return block ?? undefined;
  },
  "block_given?": (_self, { frame: { context } }) =>
    context.block?.kind === "unknown" ? UNKNOWN : bool(context.block !== null),
  Array: (_self, { args: [value = UNKNOWN] }) => splatOf(value),
  singleton_class: (self, _call, evaluator) => moduleValue(singletonClassOf(evaluator, self)),
};

export const ON_UNKNOWN = primitives<Value>({ ...ANY_RECEIVER, to_sym: () => symbol(HOLE) });

export const OBJECTS = primitives<Value>({
  ...ANY_RECEIVER,
  "format sprintf": (_self, { args: [template, ...args] }) =>
    template?.kind === "string" ? format(template, args) : undefined,
  "try try!": (self, call, evaluator) => (self.kind === "nil" ? NIL : send(self, call, evaluator)),
  "== === eql? equal?": (self, { args: [other = UNKNOWN] }) => bool(equal(self, other)),
  "!=": (self, { args: [other = UNKNOWN] }) => bool(not(equal(self, other))),
  "!": (self) => bool(not(truthOf(self))),
  "nil?": (self) => bool(isNil(self)),
  "blank?": (self) => bool(isBlank(self)),
  "present?": (self) => bool(not(isBlank(self))),
  presence: (self) => (isBlank(self) === null ? join([self, NIL]) : isBlank(self) ? NIL : self),
  "is_a? kind_of?": (self, { args }, evaluator) => bool(isInstanceOf(evaluator, self, args[0])),
  "instance_of?": (self, { args: [other] }) =>
    other?.kind === "module" && self.kind !== "module" ? bool(classOf(self) === other.name) : UNKNOWN,
  class: (self, _call, { view }) => {
    if (self.kind !== "module") return moduleValue(classOf(self) ?? UNKNOWN_MODULE);
    return moduleValue(isSingleton(self.name) || view.moduleOf(self.name)?.flavor === "class" ? "Class" : "Module");
  },
  "respond_to?": (self, call, evaluator) => {
    const owner = classOf(self) ?? UNKNOWN_MODULE;
    const visibilities = call.args[1] ? /./ : /public/;
    if (self.kind === "module" || self.kind === "instance")
      return bool(methodExists(evaluator, owner, call, visibilities));
    const name = knownText(call.args[0]);
    return name === null ? UNKNOWN : bool(evaluator.view.findMethod(owner, name) !== null);
  },
  "dup clone": (self, _call, evaluator) => copyOf(self, evaluator),
  "inspect dump": inspect,
  extend: (self, call, evaluator) => mixIn(evaluator, self, call, "extend"),
  define_singleton_method: (self, call, evaluator) =>
    onSingleton(self, evaluator, (owner) => defineMethodFrom(evaluator, owner, call)),
  "instance_eval instance_exec": (self, call, evaluator) => {
    const definee = self.kind === "module" ? singletonClassOf(evaluator, self) : UNKNOWN_MODULE;
    const isDefining = call.block === null && self.kind === "instance";
    return isDefining
      ? onSingleton(self, evaluator, (owner) => evaluateIn(evaluator, self, owner, call))
      : evaluateIn(evaluator, self, definee, call);
  },
  eval: (receiver, call, evaluator) => {
    const { frame, args } = call;
    const { self, definee } = frame.context;
    if (receiver !== self && !(receiver.kind === "module" && receiver.name === "Kernel")) return undefined;
    const isElsewhere = args[1] !== undefined && args[1].kind !== "nil" && !frame.isDirect;
    if (!isElsewhere) return evaluateIn(evaluator, self, definee, { ...call, block: null });
    // The text sees the constants of its binding, not those around the call.
    const bare = { ...frame, context: { ...frame.context, nesting: [] } };
    return evaluateIn(evaluator, UNKNOWN, UNKNOWN_MODULE, { ...call, frame: bare, block: null });
  },
  instance_variable_get: (self, call, { variables }) => {
    const name = variableNamed(call);
    return name ? variables.read(self, [], name) : UNKNOWN;
  },
  "instance_variable_defined?": (self, call, { variables }) => {
    const name = variableNamed(call);
    return name ? bool(not(isNil(variables.read(self, [], name)))) : UNKNOWN;
  },
  instance_variable_set: (self, call, { variables }) => {
    const [name, value = UNKNOWN] = [variableNamed(call), call.args[1]];
    if (name) variables.write(self, [], name, value);
    else if (self.kind === "instance") self.complete = false;
    return value;
  },
  "__method__ __callee__": (_self, { frame: { context } }) => (context.method ? symbol(context.method.name) : NIL),
  "require require_relative load puts warn using": (_self, { block }) => (block ? undefined : UNKNOWN),
  loop: (_self, { block, frame }, evaluator) => {
    eachOf(evaluator, list([], "open"), () => evaluator.calls.yieldTo(block, [], frame));
    return UNKNOWN;
  },
});

export const NILS = primitives<Value>({
  to_a: () => list([]),
  to_h: () => dictionary([]),
  to_i: () => integer(0),
  "&": () => FALSE,
});

/** As a lambda's `parameters` gives them. */
const PARAMETER_KINDS: Record<ParameterKind, string> = {
  required: "req",
  optional: "opt",
  rest: "rest",
  keyword: "keyreq",
  optionalKeyword: "key",
  keywordRest: "keyrest",
  noKeywords: "nokey",
  block: "block",
};

export const CLOSURES = primitives<Closure>({
  "call () [] yield ===": (self, call, { calls }) => calls.callBlock(self, call),
  to_proc: (self) => self,
  "lambda?": (self) => bool(self.isLambda),
  parameters: ({ block: { parameters } }) =>
    list(parameters.map(({ kind, name }) => list([symbol(PARAMETER_KINDS[kind]), symbol(name)]))),
  arity: ({ block: { parameters } }) => {
    const required = parameters.filter(({ kind }) => kind === "required").length;
    return parameters.length === required ? integer(required) : UNKNOWN;
  },
});

const arithmetic =
  (operate: (a: number, b: number) => number | boolean): Primitive<number> =>
  (self, { args: [other] }) => {
    if (other?.kind !== "integer") return UNKNOWN;
    const result = operate(self, other.value);
    return typeof result === "boolean" ? bool(result) : integer(result);
  };

function count(evaluator: Evaluator, call: Invocation, from: number, to: number): Value {
  const onlyComputes = call.block?.kind === "closure" && !evaluator.calls.mayDefine(call.block);
  const isFollowed = to - from < (onlyComputes ? MAX_COMPUTING_TURNS : MAX_LOAD_TURNS);
  const numbers = Array.from({ length: isFollowed ? to - from + 1 : 0 }, (_, index) => integer(from + index));
  const all = list(numbers, isFollowed ? "exact" : "open");
  if (call.block) eachOf(evaluator, all, (each) => evaluator.calls.yieldTo(call.block, [each], call.frame));
  return call.block ? call.receiver : all;
}

export const INTEGERS = primitives<number>({
  "+": arithmetic((a, b) => a + b),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => Math.floor(a / b)),
  "%": arithmetic((a, b) => ((a % b) + b) % b),
  "<": arithmetic((a, b) => a < b),
  "<=": arithmetic((a, b) => a <= b),
  ">": arithmetic((a, b) => a > b),
  ">=": arithmetic((a, b) => a >= b),
  "succ next": (self) => integer(self + 1),
  pred: (self) => integer(self - 1),
  to_i: (self) => integer(self),
  to_s: (_self, { args }) => (args.length > 0 ? string(HOLE) : undefined),
  "zero?": (self) => bool(self === 0),
  "positive?": (self) => bool(self > 0),
  "even?": (self) => bool(self % 2 === 0),
  "odd?": (self) => bool(self % 2 !== 0),
  times: (self, call, evaluator) => count(evaluator, call, 0, self - 1),
  upto: (self, call, evaluator) =>
    call.args[0]?.kind === "integer" ? count(evaluator, call, self, call.args[0].value) : undefined,
});
