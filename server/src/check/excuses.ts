// The code that its author visibly expects to fail, or means for another Ruby, library version or class under test.

import type { Body, Call, If, Instruction, Operand, Step, Try } from "../ril/instructions.ts";
import { spanOf } from "../ril/instructions.ts";
import { testsOf, walk } from "../ril/walk.ts";
import type { Problem } from "./findings.ts";

type Rule = Problem["rule"];
export type Excuse = (rule: Rule) => boolean;
type MakerOf = (operand: Operand | null | undefined) => Step | undefined;

const NAME_ERRORS = new Set(["NoMethodError", "NameError"]);
const CALL_ERRORS = new Set([...NAME_ERRORS, "ArgumentError", "TypeError"]);
const VERSION_CONSTANT = /^RUBY_|^VERSION$/;
const VERSION_METHOD = /^(?:gem_version|ruby_version|arity|parameters|java_platform\?)$|(?:jruby|truffleruby)\?$/;

const NAMES: Excuse = (rule) => rule.startsWith("undefined") || rule === "visibility";
const INTERFACES: Excuse = (rule) => NAMES(rule) || rule === "arity" || rule === "argument-type";
const ARITY: Excuse = (rule) => rule === "arity";
const ARGUMENTS: Excuse = (rule) => rule === "argument-type";
const ANYTHING: Excuse = () => true;

export function excusesOf(body: Body, makerOf: MakerOf): ReadonlyMap<object, Excuse> {
  const excused = new Map<object, Excuse>();
  const excuse = (code: readonly Instruction[], rules: Excuse): void =>
    walk({ parameters: [], code }, (instruction) => excused.set(instruction, rules));
  const raisingHelpers = new Set<string>();
  let isPastGuard = false;
  walk(body, (instruction) => {
    if (isPastGuard && !excused.has(instruction)) excused.set(instruction, INTERFACES);
    if (instruction.kind === "try") {
      if (rescues(instruction, NAME_ERRORS, makerOf)) excuse(instruction.code, NAMES);
      else if (rescues(instruction, CALL_ERRORS, makerOf)) excuse(retriedCalls(instruction), ARITY);
    } else if (instruction.kind === "if" && asksVersion(instruction, makerOf)) {
      excuse([instruction], INTERFACES);
      isPastGuard ||= [instruction.consequent.at(-1), instruction.alternative.at(-1)].some(isReturn);
    } else if (instruction.kind === "if" && asksDescribedClass(instruction)) {
      excuse([instruction], INTERFACES);
    } else if (instruction.kind === "call") {
      // Whatever error it expects, a wrong argument is the usual way to cause it.
      if (instruction.block && instruction.name.startsWith("assert_raise")) excuse(instruction.block.code, ARGUMENTS);
      const raising = expectedToRaise(instruction, makerOf);
      excuse(raising, ANYTHING);
      const helper = helperExpectedToRaise(instruction, raising, makerOf);
      if (helper) raisingHelpers.add(helper);
    } else if (instruction.kind === "assign" && body.locals[instruction.local] === "__skip__") {
      // Steep's way to leave an expression unchecked.
      const { start, end } = spanOf(body, instruction.value.site);
      const isInside = ({ site }: Instruction): boolean =>
        start <= spanOf(body, site).start && spanOf(body, site).end <= end;
      walk(body, (each) => isInside(each) && excused.set(each, ANYTHING));
    }
  });
  if (raisingHelpers.size > 0) {
    walk(body, (each) => {
      if (each.kind === "call" && each.block && helpersMadeBy(each).some((name) => raisingHelpers.has(name)))
        excuse(each.block.code, ANYTHING);
    });
  }
  return excused;
}

/** The `subject` of `expect { subject }.to raise_error(ArgumentError)`. */
function helperExpectedToRaise(
  { args }: Call,
  [first, ...rest]: readonly Instruction[],
  makerOf: MakerOf,
): string | null {
  if (first?.kind !== "call" || first.form !== "bare" || rest.some(({ kind }) => kind !== "jump")) return null;
  const matcher = makerOf(args[0]?.value);
  return matcher?.kind === "call" && reads(makerOf(matcher.args[0]?.value), CALL_ERRORS) ? first.name : null;
}

function helpersMadeBy({ name, args: [first] }: Call): string[] {
  const named = first?.value.kind === "symbol" ? [first.value.value] : [];
  return name === "subject" ? [name, ...named] : name === "let" ? named : [];
}

const isReturn = (last: Instruction | undefined): boolean => last?.kind === "jump" && last.how === "return";

const reads = (step: Step | undefined, names: ReadonlySet<string>): boolean =>
  step?.kind === "read" && names.has(step.name);

function rescues(attempt: Try, errors: ReadonlySet<string>, makerOf: MakerOf): boolean {
  return attempt.rescues.some(({ classes }) => classes.some(({ value }) => reads(makerOf(value), errors)));
}

/** The calls that a `rescue` clause makes again, with other arguments. */
function retriedCalls({ code, rescues: clauses }: Try): Instruction[] {
  const again = clauses.flatMap((clause) => clause.code.flatMap((each) => (each.kind === "call" ? [each.name] : [])));
  return code.filter((each) => each.kind === "call" && again.includes(each.name));
}

function asksVersion({ condition }: If, makerOf: MakerOf): boolean {
  const isVersion = (step: Instruction | undefined): boolean =>
    (step?.kind === "read" && VERSION_CONSTANT.test(step.name)) ||
    (step?.kind === "call" && VERSION_METHOD.test(step.name)) ||
    (step?.kind === "call" && /^(?:version|release)$/.test(step.name) && isConstant(makerOf(step.receiver)));
  return testsOf(condition).some(({ code }) =>
    code.some((step) => isVersion(step) || (step.kind === "call" && isVersion(makerOf(step.args[0]?.value)))),
  );
}

/** Examples that are run for several classes keep some for one of them. */
const asksDescribedClass = ({ condition }: If): boolean =>
  testsOf(condition).some(({ code }) => code.some((step) => step.kind === "call" && step.name === "described_class"));

const isConstant = (step: Step | undefined): boolean => step?.kind === "read" && /^\p{Lu}/u.test(step.name);

/** The block of `assert_raises(TypeError) { }`, `expect { }.to raise_error` or `_(proc { }).must_raise`. */
function expectedToRaise({ name, args, block, receiver }: Call, makerOf: MakerOf): readonly Instruction[] {
  const wrapper = name === "must_raise" ? makerOf(receiver) : undefined;
  if (wrapper?.kind === "call") {
    const inner = wrapper.block ? wrapper : makerOf(wrapper.args[0]?.value);
    return (inner?.kind === "call" && inner.block?.code) || [];
  }
  if (block && args.some(({ value }) => reads(makerOf(value), CALL_ERRORS))) return block.code;
  const [subject, matcher] = [makerOf(receiver), makerOf(args[0]?.value)];
  const isMatched = matcher?.kind === "call" && matcher.name.startsWith("raise_");
  return (isMatched && subject?.kind === "call" && subject.block?.code) || [];
}
