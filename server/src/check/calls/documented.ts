// Comments go stale, and one stale comment would give a report at every call. So a call is held to a YARD comment
// only where the method's code bears the comment out.

import type { Body, Operand } from "../../ril/instructions.ts";
import { walk } from "../../ril/walk.ts";
import { attachedClassOf, classOf } from "../../types/classes.ts";
import { armsOf, DYN, signature } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import { type Signature, singletonOf, type Type } from "../../types/type.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";

import { type Callee, calleeOf } from "../queries/methods.ts";
import { isDataMethod, isProjectsMethod, standingOfMethod } from "../queries/names.ts";
import { type Taker, takerOf } from "../takers.ts";
import { isTestCode } from "../test-code.ts";
import { authorityOf, orUnknown } from "../values.ts";
import type { Query } from "../world.ts";
import type { Pairing } from "./arguments.ts";
import type { Request } from "./request.ts";
import { lacks } from "./requirements.ts";

/** What a body does with a parameter, on any path. */
interface Use extends Taker {
  readonly calls: string[];
  /** Whether it tests the value's class, converts it or replaces it, and so may take more than is documented. */
  isFlexible: boolean;
}

const TESTS_OR_CONVERTS = /^(?:is_a\?|kind_of\?|instance_of\?|respond_to\?|class|to_(?:s|sym|i|f|a|h))$/;
const TESTS_OR_CONVERTS_ARGUMENT = /^(?:===|wrap|[A-Z]\w*)$/;

const usesAt: Query<readonly Use[]> = (program, file, key) => {
  const body = program.bodyAt({ file, body: key })?.body;
  return body ? usesIn(body) : [];
};

function usesIn(body: Body): Use[] {
  const uses = body.parameters.map(({ kind, name, local }): Use => {
    return { kind, name, local, calls: [], isFlexible: false };
  });
  const useOf = (operand: Operand | null | undefined): Use | undefined =>
    operand?.kind === "local" ? uses.find(({ local }) => local === operand.value) : undefined;
  const loosen = (use: Use | undefined): void => {
    if (use) use.isFlexible = true;
  };
  const wrapped = new Map<number, readonly Operand[]>();
  walk(body, (each) => {
    if (each.kind === "assign") loosen(uses.find(({ local }) => local === each.local));
    if (each.kind === "build")
      wrapped.set(
        each.target,
        each.parts.map((part) => part.value),
      );
    if (each.kind === "build") for (const part of each.parts) if (part.kind === "splat") loosen(useOf(part.value));
    if (each.kind !== "call") return;
    const { name, receiver, args } = each;
    if (TESTS_OR_CONVERTS.test(name)) loosen(useOf(receiver));
    else if (each.form === "send") useOf(receiver)?.calls.push(name);
    if (TESTS_OR_CONVERTS_ARGUMENT.test(name)) loosen(useOf(args[0]?.value));
    if (name === "flatten" && receiver?.kind === "temp") wrapped.get(receiver.value)?.map(useOf).forEach(loosen);
  });
  return uses;
}

/** Whether an argument that does not fit its comment is a plain literal, or lacks a method that the code calls. */
export function isBorneOut(check: Check, { args }: Request, callee: Callee, pairing: Pairing): boolean {
  const { argument, value, expected } = pairing;
  const [source] = callee.sources;
  const code = source?.kind === "unit" ? source.unit.code : null;
  const uses = code ? check.world.askOfCode(usesAt, code.file, code.body) : [];
  const { length } = args.positional;
  const use =
    takerOf(uses, argument, length) ?? takerOf(uses, typeof argument === "string" ? length : argument, length + 1);
  // A tag for a splat seldom lists all that may go into it.
  const isSplat =
    use?.kind === "rest" && callee.overloads.some((each) => each.parameters.some(({ kind }) => kind === "rest"));
  if (use?.isFlexible || isSplat || authorityOf(value) === "documented") return false;
  // A test passes whatever is at hand for a value that the code only carries.
  const isStandIn = isTestCode(check.setting.unit.code.file);
  if (isLiteral(value) && !isStandIn && !isNearly(value.type, expected)) return true;
  return use?.calls.some((name) => lacks(check, value, name)) ?? false;
}

/** Comments name one of these classes for any of them. */
const KIN = [
  ["String", "Symbol"],
  ["Integer", "Float"],
];

function isNearly(actual: Type, expected: Type): boolean {
  const kin = KIN.find((names) => names.includes(classOf(actual)?.name ?? ""));
  const isKin = (arm: Type): boolean => arm.kind === "nominal" && !!kin?.includes(arm.name);
  // A `Hash{K => V}` describes the usual entries, and seldom all of them.
  const isSameCollection = (arm: Type): boolean =>
    actual.kind === "record" && arm.kind === "nominal" && arm.name === "Hash";
  return armsOf(expected).some((arm) => isKin(arm) || isSameCollection(arm));
}

function isLiteral({ type, origin }: Value): boolean {
  if (origin?.kind === "assignment") return isLiteral(origin.value);
  const isPlain = (part: Type): boolean =>
    part.kind === "literal" ||
    (part.kind === "tuple" && part.elements.every(isPlain)) ||
    (part.kind === "record" && part.fields.every((field) => isPlain(field.type)));
  return isPlain(type) || (origin?.kind === "literal" && type.kind === "nominal" && type.name === "String");
}

/** The overload with its shape, block and result, taking any values. */
export const takingAnything = ({ parameters, result, block }: Signature): Signature =>
  signature(
    parameters.map((parameter) => ({ ...parameter, type: DYN })),
    result,
    block,
  );

/** What the code gives, where no class of that fits what the comment promises. */
export function believedResult(check: Check, documented: Type, inferred: Type | null): Type {
  const known = armsOf(inferred ?? DYN).filter((arm) => arm.kind !== "dyn" && arm.kind !== "nil");
  const { classes } = check;
  const mayBe = (arm: Type, promised: Type): boolean => {
    const [own, other] = [classOf(arm)?.name, classOf(promised)?.name];
    return !own || !other || classes.inherits(own, other) || classes.inherits(other, own) || classes.isModule(own);
  };
  const isStale = known.length > 0 && !known.some((arm) => armsOf(documented).some((each) => mayBe(arm, each)));
  return inferred && isStale ? orUnknown(inferred, "its comment promises another type") : documented;
}

/** Whether the type rests on the comment of another method. */
function isHearsay({ origin }: Value): boolean {
  switch (origin?.kind) {
    case "assignment":
    case "narrowing":
      return isHearsay(origin.value);
    case "join":
      return isHearsay(origin.left) || isHearsay(origin.right);
    case "call":
      return origin.authority === "documented" || (HANDS_ON.has(origin.method.name) && isHearsay(origin.receiver));
    case "blockParameter":
      return origin.authority === "documented";
    default:
      return false;
  }
}

/** These give their receiver, a copy of it, or one of its elements. */
const HANDS_ON = new Set(["dup", "clone", "freeze", "tap", "select", "reject", "+", "[]", "fetch", "first", "last"]);

/**
 * Whether a call that the receiver lacks more likely shows that a comment is stale. A slip, or a
 * method of the core's data classes, is taken for a fault of the call.
 */
export function blamesComment(check: Check, { receiver, name }: Request): boolean {
  // Comments name a class for its class object too.
  const named = authorityOf(receiver) === "documented" && classOf(withoutNil(receiver.type))?.name;
  if (named && check.world.ask(calleeOf, singletonOf(named), name)?.visibility === "public") return true;
  if (authorityOf(receiver) !== "documented") return false;
  const standing = check.world.ask(standingOfMethod, name);
  // A method's own comment is trusted further: it has the wrong class only if another class has the name.
  if (standing === "slip" || (standing === "unheard" && !isHearsay(receiver))) return false;
  // `Class<M>` for a module means some class that includes it.
  const attached = attachedClassOf(receiver.type);
  if (attached !== null && check.classes.isModule(attached)) return true;
  // A tag often gives the class of the elements for that of the list.
  if (receiver.origin?.kind === "parameter" && check.world.ask(calleeOf, "Array", name)) return true;
  return (
    !check.world.ask(isDataMethod, name) || check.world.ask(isProjectsMethod, name) || isOwnTable(check, receiver, name)
  );
}

/** A comment often calls a Hash the list of its values, and the class's own code knows better. */
function isOwnTable(check: Check, { type, origin }: Value, name: string): boolean {
  while (origin?.kind === "call" && HANDS_ON.has(origin.method.name)) origin = origin.receiver.origin;
  const isOwn = origin?.kind === "call" && origin.receiver.type === check.self.type;
  return isOwn && classOf(type)?.name === "Array" && check.world.ask(calleeOf, "Hash", name) !== null;
}
