// Calls that name a method, a variable or a constant with a value: a literal, one of a few, or an interpolation.

import { MAX_PATTERN_MATCHES } from "../../limits.ts";
import { NO_SITE } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, orNil } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";
import { hasUnknownParent } from "../queries/classes.ts";
import { constantsMatching, methodsMatching, variablesMatching } from "../queries/patterns.ts";
import { isSetByReflection, writersOf } from "../queries/variables.ts";
import { joinValues, NO_VALUE, retyped } from "../values.ts";
import { ANY_VARIABLE } from "../world.ts";
import type { Reach } from "./dispatch.ts";
import { invoke, reachesOf } from "./invoke.ts";
import { type Outcome, outcomeOf, type Request } from "./request.ts";
import { judge } from "./verdicts.ts";

const SENDS = new Set(["send", "__send__", "public_send", "try", "try!"]);
const FETCHES = new Set(["method", "public_method"]);
const REFLECTING = new Set(["Kernel", "Object", "BasicObject"]);

/** The names that the first argument can be, where they are few and known. */
function namesGiven({ args }: Request): string[] | null {
  const arms = args.positional[0] ? armsOf(args.positional[0].value.type) : [];
  const names = arms.flatMap((arm) =>
    arm.kind === "literal" && (arm.name === "Symbol" || arm.name === "String") ? [arm.value] : [],
  );
  return names.length > 0 && names.length === arms.length ? names : null;
}

/** Makes `send(:name)` the call that it stands for. Null for any other call. */
export function takeOver(check: Check, request: Request, reaches: readonly Reach[]): Outcome | null {
  const { name, form } = request;
  return (SENDS.has(name) || FETCHES.has(name)) && form !== "super" ? sendNamed(check, request, reaches) : null;
}

function sendNamed(check: Check, request: Request, reaches: readonly Reach[]): Outcome | null {
  const { name, args, receiver } = request;
  const isTry = name.startsWith("try");
  const names = namesGiven(request) ?? methodsLike(check, request);
  const hits = reaches.flatMap((reach) => (reach.kind === "found" ? reach.hits : []));
  const isReflection = hits.every(({ callee }) => callee.bundled && (isTry || REFLECTING.has(callee.owner)));
  // By the time an object is initialized again, it has usually been given other ancestors.
  if (!names || names.includes("initialize") || !isReflection || hits.length === 0 || hits.length < reaches.length)
    return null;
  const site = args.positional[0]?.site ?? NO_SITE;
  const sent = names.map(
    (each): Request => ({
      ...request,
      name: each,
      form: name === "try" || request.form === "implicit" ? "implicit" : "send",
      nameSite: site,
      receiver: isTry ? retyped(receiver, withoutNil(receiver.type)) : receiver,
      seesPrivate: !name.startsWith("public") && !isTry,
      args: { ...args, positional: args.positional.slice(1) },
    }),
  );
  const existing = sent.filter((each) => reachesOf(check, each).some((reach) => reach.kind === "found"));
  const [first = sent[0] as Request] = existing;
  if (FETCHES.has(name)) {
    if (existing.length === 0)
      judge(
        check,
        first,
        reachesOf(check, first).map((reach) => ({ reach, attempts: [] })),
      );
    return null;
  }
  // Which of several names goes with which arguments is not known, so only a name that none has is reported.
  const isOneOfSeveral = (names.length > 1 || !namesGiven(request)) && existing.length > 0;
  const outcomes = isOneOfSeveral
    ? sent.map((each) => invoke(check, { ...each, form: "implicit" }))
    : [invoke(check, first)];
  const value = outcomes.map((outcome) => outcome.value).reduce(joinValues, NO_VALUE);
  check.observe(site, value, {
    kind: "call",
    name: first.name,
    receiver,
    methods: outcomes.flatMap((each) => each.methods),
  });
  return outcomeOf(isTry ? retyped(value, orNil(value.type)) : value, {
    typed: true,
    methods: hits.map(({ callee }) => ({ owner: callee.owner, name })),
    returns: isTry || outcomes.some((outcome) => outcome.returns),
    writes: outcomes.flatMap((outcome) => outcome.writes),
  });
}

/** `on_*` for `"on_#{event}"`, wherever it has been kept or turned into a symbol since. */
function patternOf({ origin }: Value): string | null {
  if (origin?.kind === "assignment" || origin?.kind === "narrowing") return patternOf(origin.value);
  if (origin?.kind === "call" && origin.method.name === "to_sym") return patternOf(origin.receiver);
  return (origin?.kind === "literal" && origin.pattern) || null;
}

/** The methods that an interpolated name can be, or the pattern itself where it can be none. */
function methodsLike({ world }: Check, { args, receiver }: Request): string[] | null {
  const pattern = args.positional[0] && patternOf(args.positional[0].value);
  const owner = classOf(withoutNil(receiver.type))?.name;
  const names = pattern && owner ? world.ask(methodsMatching, owner, pattern) : null;
  return names && (names.length > 0 ? [...names] : [pattern as string]);
}

/** The instance variables of the holder that the first argument can name, where they are few and known. */
export function variablesGiven({ world }: Check, request: Request, holder: string): readonly string[] | null {
  const pattern = request.args.positional[0] && patternOf(request.args.positional[0].value);
  if (!pattern?.startsWith("@")) return namesGiven(request);
  // What is set under a computed name may be read under one.
  if (world.askOfCode(isSetByReflection, "@*", holder) || world.ask(hasUnknownParent, holder)) return null;
  const names = world
    .askOfCode(variablesMatching, ANY_VARIABLE, pattern)
    .filter((name) => world.askOfCode(writersOf, name, holder).writers.length > 0);
  return names.length > 0 && names.length <= MAX_PATTERN_MATCHES ? names : null;
}

/** The constants that the first argument can name, where they are few and known. */
export function constantsGiven({ world }: Check, request: Request, scope: string): readonly string[] | null {
  const pattern = request.args.positional[0] && patternOf(request.args.positional[0].value);
  return namesGiven(request) ?? (pattern ? world.ask(constantsMatching, scope, pattern) : null);
}
