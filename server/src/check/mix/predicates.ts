// Core's predicates as facts. A path forks where one is called, so a stored `ok = n > 0` is plain true or false.

import type { Call, Operand } from "../../ril/instructions.ts";
import { attachedClassOf, classOf } from "../../types/classes.ts";
import { armsOf, INTEGER, literal } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import { widenLiterals } from "../../types/widen.ts";
import { entryReading, holdsNoNil, noteHit } from "./collections.ts";
import { isCoreCall } from "./influence.ts";
import * as facts from "./knowledge.ts";
import { Kind, type Knowledge } from "./knowledge.ts";
import { noteMatch, regexpIn, variablesSetBy } from "./last-match.ts";
import type { PathCheck } from "./path.ts";
import { lessReading, readingOf, sizeOf } from "./readings.ts";
import type { Store, Term } from "./store.ts";
import { KEY_TESTS, MATCH_TESTS, ORDER_TOPIC } from "./vocabulary.ts";

/** Adds to a store what that outcome shows. False where the outcome is impossible. */
export type Test = (store: Store, outcome: boolean) => boolean;

const negated =
  (test: Test): Test =>
  (store, outcome) =>
    test(store, !outcome);

export const kindTest =
  (term: Term, kinds: number): Test =>
  (store, outcome) =>
    store.learn(term, (known) => facts.withKinds(known, outcome ? kinds : ~kinds));

/** For a test that is known only to come out the same each time. If it holds, so do those that it implies. */
const remembered =
  (answer: Term, ...implied: readonly Test[]): Test =>
  (store, outcome) =>
    kindTest(answer, Kind.truthy)(store, outcome) && (!outcome || implied.every((test) => test(store, true)));

/** Whether the value lies within the bounds. A value outside them may also be NaN, or no number at all. */
const boundsTest =
  (term: Term, low: number, high: number): Test =>
  (store, outcome) =>
    store.learn(term, (known) => {
      if (outcome) {
        const number = facts.withKinds(known, Kind.number);
        return number && facts.withBounds(number, low, high);
      }
      if (low <= known.low) return facts.withBounds(known, high + 0.5, Infinity);
      return high >= known.high ? facts.withBounds(known, -Infinity, low - 0.5) : known;
    });

export const hasInteger = (check: PathCheck, operand: Operand): boolean =>
  facts.isInteger(check.knowledgeOf(operand)) || widenLiterals(check.peek(operand).type) === INTEGER;

/** The value is about to be used as the integer that its type says it is, which a nil would not survive. */
export function asInteger(check: PathCheck, operand: Operand): Knowledge | null {
  if (!hasInteger(check, operand)) return null;
  const term = check.termOf(operand);
  const holds = check.store.learn(term, (known) => facts.withClass(known, "Integer", true, check.classes));
  return holds ? check.store.knowledgeOf(term) : null;
}

/** Null for a call that is none of core's predicates. */
export function testOf(check: PathCheck, call: Call): Test | null {
  const { name, receiver, args } = call;
  if (!receiver || call.block || args.some(({ kind }) => kind !== "positional")) return null;
  if (!/[?!=<>]$/.test(name) || !isCoreCall(check, check.peek(receiver).type, name)) return null;
  const [first, second] = args.map(({ value }) => value);
  if (!first) return unaryTest(check, call, receiver);
  if (second) return name === "between?" ? rangeTest(check, receiver, first, second, 0) : null;
  switch (name) {
    case "==":
      return equalityTest(check, call, receiver, first);
    case "!=":
      return isCoreCall(check, check.peek(receiver).type, "==")
        ? negated(equalityTest(check, call, receiver, first))
        : null;
    case "===":
      return matchTest(check, call, receiver, first);
    case "is_a?":
    case "kind_of?":
      return classTest(check, receiver, first);
    case "<":
    case ">":
    case "<=":
    case ">=":
      return orderTest(check, call, receiver, first);
    default:
      if (!KEY_TESTS.has(name) && name !== "cover?") return null;
      return (
        literalRangeTest(check, receiver, first) ?? listTest(check, receiver, first) ?? keyTest(check, call, receiver)
      );
  }
}

function unaryTest(check: PathCheck, call: Call, receiver: Operand): Test | null {
  const term = check.termOf(receiver);
  const isFilled = (): Test => boundsTest(sizeOf(check, receiver), 1, Infinity);
  const answer = (name: string): Term => check.store.read({ ...readingOf(check, call), name });
  const isCollection = (): boolean =>
    armsOf(withoutNil(check.peek(receiver).type)).every((arm) => ["Array", "Hash"].includes(classOf(arm)?.name ?? ""));
  const implied = (): Test[] => (isCollection() ? [isFilled()] : []);
  switch (call.name) {
    case "!":
      check.trustType(receiver);
      return kindTest(term, Kind.falsy);
    case "nil?":
      return kindTest(term, Kind.nil);
    case "zero?":
      asInteger(check, receiver);
      return (store, outcome) =>
        store.learn(term, (known) => facts.withEquality(known, literal("Integer", "0"), outcome));
    case "positive?":
      asInteger(check, receiver);
      return boundsTest(term, 0.5, Infinity);
    case "negative?":
      asInteger(check, receiver);
      return boundsTest(term, -Infinity, -0.5);
    case "even?":
      return remembered(answer("even?"));
    case "odd?":
      return negated(remembered(answer("even?")));
    case "empty?":
      return negated(isFilled());
    case "any?":
      return remembered(answer("any?"), ...implied());
    case "none?":
      return negated(remembered(answer("any?"), ...implied()));
    case "one?":
      return remembered(answer("one?"), ...implied());
    case "present?":
    case "blank?": {
      const isPresent = remembered(answer("present?"), kindTest(term, Kind.truthy), ...implied());
      return call.name === "present?" ? isPresent : negated(isPresent);
    }
    default:
      return null;
  }
}

/** Whether `subject` equals the one value that `known` allows; null where it allows several. */
function constantTest(subject: Term, known: Knowledge): Test | null {
  if (known.kinds === Kind.nil || known.kinds === Kind.true || known.kinds === Kind.false)
    return kindTest(subject, known.kinds);
  const integer = facts.integerOf(known);
  const type = integer === null ? known.equals : literal("Integer", String(integer));
  return type && ((store, outcome) => store.learn(subject, (each) => facts.withEquality(each, type, outcome)));
}

function equalityTest(check: PathCheck, call: Call, left: Operand, right: Operand): Test {
  return (
    constantTest(check.termOf(left), check.knowledgeOf(right)) ??
    constantTest(check.termOf(right), check.knowledgeOf(left)) ??
    remembered(check.store.read({ ...readingOf(check, call), name: "==" }))
  );
}

function matchTest(check: PathCheck, call: Call, pattern: Operand, subject: Operand): Test {
  return (
    constantTest(check.termOf(subject), check.knowledgeOf(pattern)) ??
    classTest(check, subject, pattern) ??
    literalRangeTest(check, pattern, subject) ??
    remembered(check.store.read(readingOf(check, call)))
  );
}

function classTest(check: PathCheck, subject: Operand, pattern: Operand): Test | null {
  // Only a constant names its class exactly: a variable may hold a subclass.
  const maker = check.setting.layout.makerOf(pattern);
  const name = maker?.kind === "read" && /^\p{Lu}/u.test(maker.name) && attachedClassOf(check.peek(pattern).type);
  if (!name) return null;
  const term = check.termOf(subject);
  return (store, outcome) => store.learn(term, (known) => facts.withClass(known, name, outcome, check.classes));
}

function literalRangeTest(check: PathCheck, range: Operand, subject: Operand): Test | null {
  const maker = check.setting.layout.makerOf(range);
  if (maker?.kind !== "build" || (maker.shape !== "range" && maker.shape !== "exclusiveRange")) return null;
  const [from, to] = maker.parts.map(({ value }) => value);
  const isPlain = (end: Operand | undefined): end is Operand => end?.kind === "integer" || end?.kind === "nil";
  if (!isPlain(from) || !isPlain(to) || (from.kind === "nil" && to.kind === "nil")) return null;
  return rangeTest(check, subject, from, to, maker.shape === "range" ? 0 : 0.5);
}

function rangeTest(check: PathCheck, subject: Operand, from: Operand, to: Operand, margin: number): Test | null {
  const low = from.kind === "nil" ? -Infinity : facts.integerOf(check.knowledgeOf(from));
  const high = to.kind === "nil" ? Infinity : facts.integerOf(check.knowledgeOf(to));
  if (low === null || high === null) return null;
  const term = check.termOf(subject);
  const name = `${low}..${high - margin}`;
  const answer = check.store.read({ name, operands: [term], changesWith: "nothing", topic: ORDER_TOPIC });
  const isWithin = boundsTest(term, low, high - margin);
  return (store, outcome) => kindTest(answer, Kind.truthy)(store, outcome) && isWithin(store, outcome);
}

/** `%i[a b].include?(mode)`. */
function listTest(check: PathCheck, list: Operand, subject: Operand): Test | null {
  const maker = check.setting.layout.makerOf(list);
  if (maker?.kind !== "build" || maker.shape !== "array") return null;
  const term = check.termOf(subject);
  const isConstant = ({ kind, value }: (typeof maker.parts)[number]): boolean =>
    kind === "positional" && value.kind !== "local" && value.kind !== "temp";
  const tests = maker.parts.flatMap(
    (part) => (isConstant(part) && constantTest(term, check.knowledgeOf(part.value))) || [],
  );
  if (tests.length < maker.parts.length) return null;
  return (store, outcome) => {
    if (!outcome) return tests.every((test) => test(store, false));
    const [first, ...others] = tests.flatMap((test) => {
      const trial = store.copy();
      return test(trial, true) ? [trial.knowledgeOf(term)] : [];
    });
    return store.learn(term, () => (first ? others.reduce(facts.either, first) : null));
  };
}

function keyTest(check: PathCheck, call: Call, hash: Operand): Test | null {
  if (!holdsNoNil(check, hash, "Hash")) return null;
  const entry = check.store.read(entryReading(check, call));
  return remembered(check.store.read(readingOf(check, call)), (store) => noteHit(store, entry));
}

/** For `=~`, `!~`, `match` and `when /.../`. It is no plain predicate, since it sets `$~`. */
export function regexpTest(check: PathCheck, call: Call, result: Term): Test | null {
  const { name, receiver, args } = call;
  const regexp = MATCH_TESTS.has(name) && args.length > 0 ? regexpIn(check, call) : undefined;
  if (
    !regexp ||
    !receiver ||
    (name === "===" && regexp !== receiver) ||
    !isCoreCall(check, check.peek(receiver).type, name)
  )
    return null;
  const variables = variablesSetBy(check, regexp);
  const subject = check.termOf(regexp === receiver ? (args[0]?.value ?? receiver) : receiver);
  return (store, outcome) => {
    const matches = outcome !== (name === "!~");
    if (matches) noteMatch(store, variables);
    return kindTest(result, Kind.truthy)(store, outcome) && (!matches || kindTest(subject, Kind.truthy)(store, true));
  };
}

function orderTest(check: PathCheck, call: Call, left: Operand, right: Operand): Test {
  const isStrict = !call.name.endsWith("=");
  const [less, more] = call.name.startsWith("<") ? [left, right] : [right, left];
  const [lower, upper] = [asInteger(check, less), asInteger(check, more)];
  const [below, above] = [check.termOf(less), check.termOf(more)];
  const margin = isStrict ? 0.5 : 0;
  const [floor, ceiling] = [lower && facts.integerOf(lower), upper && facts.integerOf(upper)];
  if (ceiling !== null) return boundsTest(below, -Infinity, ceiling - margin);
  if (floor !== null) return boundsTest(above, floor + margin, Infinity);
  if (!lower || !upper) return remembered(check.store.read(readingOf(check, call)));
  // Among integers, `a <= b` is `!(b < a)`.
  const isLess = (a: Term, b: Term): Test => {
    const answerFor = (first: Term, second: Term): Term => check.store.read(lessReading(first, second));
    const ordered = remembered(answerFor(a, b), negated(remembered(answerFor(b, a))));
    return (store, outcome) => {
      const [low, high, gap] = outcome ? [a, b, 1] : [b, a, 0];
      return (
        ordered(store, outcome) &&
        store.learn(low, (known) => facts.withBounds(known, -Infinity, store.knowledgeOf(high).high - gap)) &&
        store.learn(high, (known) => facts.withBounds(known, store.knowledgeOf(low).low + gap, Infinity))
      );
    };
  };
  return isStrict ? isLess(below, above) : negated(isLess(above, below));
}
