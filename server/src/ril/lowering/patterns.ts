// Lowers pattern matching to the calls that Ruby makes for it: `===`, `deconstruct`, `deconstruct_keys` and `key?`.

import { child, firstChild, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import { type Computation, type Condition, NO_SITE, type Operand } from "../instructions.ts";
import { type Builder, FALSE, literal, localOperand, NIL, positional, TRUE, tempOperand } from "./builder.ts";
import { join, negate } from "./conditions.ts";
import { lowerValue } from "./expressions.ts";
import { lowerKey } from "./literals.ts";
import { noteMisreading } from "./misreadings.ts";

/** `value in pattern` */
export function lowerMatchTest(builder: Builder, node: SyntaxNode): Condition {
  noteMisreading(builder, node);
  const mark = builder.held.length;
  const outer = builder.code;
  // The subject's code stays open, since a pattern that rebinds the subject adds a snapshot to it.
  builder.code = [];
  const subject = lowerValue(builder, child(node, "value"));
  const left: Condition = { kind: "truthy", code: builder.code, value: TRUE };
  builder.code = outer;
  const right = lowerPattern(builder, child(node, "pattern"), subject);
  builder.release(mark);
  return left.code.length === 0 ? right : { kind: "and", left, right };
}

/** `value => pattern` */
export function lowerRequiredMatch(builder: Builder, node: SyntaxNode): void {
  noteMisreading(builder, node);
  const subject = lowerValue(builder, child(node, "value"));
  const condition = lowerPattern(builder, child(node, "pattern"), subject);
  builder.branch(
    condition,
    builder.site(node),
    () => {},
    () => builder.deliver(raiseNoMatch(builder, subject), "discard"),
  );
}

export function raiseNoMatch(builder: Builder, subject: Operand): Operand {
  const error = builder.read("root", "NoMatchingPatternError", NO_SITE);
  return builder.implicitCall(null, "raise", error, builder.implicitCall(subject, "inspect"));
}

export function lowerPattern(builder: Builder, node: SyntaxNode, subject: Operand): Condition {
  switch (node.type) {
    case "identifier":
      return bind(builder, builder.text(node), node, subject);
    case "as_pattern":
      return join("and", [
        lowerPattern(builder, child(node, "value"), subject),
        lowerPattern(builder, child(node, "name"), subject),
      ]);
    case "alternative_pattern":
      return join(
        "or",
        node.children.map((alternative) => lowerPattern(builder, alternative, subject)),
      );
    case "parenthesized_pattern":
      return lowerPattern(builder, firstChild(node), subject);
    case "array_pattern":
    case "find_pattern":
    case "hash_pattern":
      return lowerDeconstruction(builder, node, subject);
    case "variable_reference_pattern":
    case "expression_reference_pattern":
      return caseEquals(builder, firstChild(node), subject);
    default:
      return caseEquals(builder, node, subject);
  }
}

function caseEquals(builder: Builder, node: SyntaxNode, subject: Operand): Condition {
  return builder.test("truthy", () => builder.implicitCall(lowerValue(builder, node), "===", subject));
}

/** A step of a match that cannot fail, and the value that it gives to the steps after it. */
function step(builder: Builder, tests: Condition[], lower: () => Operand): Operand {
  const { code, value }: Computation = builder.compute(lower);
  tests.push({ kind: "truthy", code, value: TRUE });
  return value;
}

function bind(builder: Builder, name: string, node: SyntaxNode, value: Operand): Condition {
  return builder.test("truthy", () => {
    builder.assign(builder.findLocal(name) ?? builder.declare(name), { ...value }, builder.site(node));
    return TRUE;
  });
}

function lowerDeconstruction(builder: Builder, node: SyntaxNode, subject: Operand): Condition {
  noteMisreading(builder, node);
  const constant = optionalChild(node, "class");
  const parts = node.children.filter((part) => part !== constant);
  const method = node.type === "hash_pattern" ? "deconstruct_keys" : "deconstruct";
  const tests = constant === null ? [] : [caseEquals(builder, constant, subject)];
  tests.push(builder.test("truthy", () => builder.implicitCall(subject, "respond_to?", literal("symbol", method))));
  if (node.type === "hash_pattern") addKeyTests(builder, tests, parts, subject);
  else {
    const array = step(builder, tests, () => builder.implicitCall(subject, method));
    if (node.type === "array_pattern") addElementTests(builder, tests, parts, array);
    else addSearch(builder, tests, parts, array);
  }
  return join("and", tests);
}

function integer(value: number): Operand {
  return literal("integer", String(value));
}

function addElementTests(builder: Builder, tests: Condition[], parts: readonly SyntaxNode[], array: Operand): void {
  const rest = parts.findIndex((part) => part.type === "splat_parameter");
  const [comparison, count] = rest < 0 ? ["==", parts.length] : [">=", parts.length - 1];
  tests.push(
    builder.test("truthy", () =>
      builder.implicitCall(builder.implicitCall(array, "length"), comparison, integer(count)),
    ),
  );
  if (parts.length === 0) return;
  let temps: number[] = [];
  step(builder, tests, () => {
    temps = builder.unpack(array, parts.length, rest, NO_SITE);
    return NIL;
  });
  parts.forEach((part, index) => {
    const pattern = index === rest ? optionalChild(part, "name") : part;
    if (pattern !== null) tests.push(lowerPattern(builder, pattern, tempOperand(temps[index] as number)));
  });
}

/** `[*before, a, b, *after]` tries each position in turn. */
function addSearch(builder: Builder, tests: Condition[], parts: readonly SyntaxNode[], array: Operand): void {
  const middle = parts.slice(1, -1);
  const [position, isFound] = [builder.unlistedLocal(), builder.unlistedLocal()];
  const plus = (count: number): Operand => builder.implicitCall(localOperand(position), "+", integer(count));
  const bindSide = (side: SyntaxNode | undefined, slice: () => Operand): void => {
    const name = side && optionalChild(side, "name");
    if (name) tests.push(lowerPattern(builder, name, step(builder, tests, slice)));
  };
  const search = (): Operand => {
    builder.deliver(integer(0), position);
    builder.deliver(FALSE, isFound);
    const fits = builder.test("truthy", () =>
      builder.implicitCall(plus(middle.length), "<=", builder.implicitCall(array, "length")),
    );
    const here: Condition[] = [];
    middle.forEach((part, index) => {
      here.push(
        lowerPattern(
          builder,
          part,
          step(builder, here, () => builder.implicitCall(array, "[]", plus(index))),
        ),
      );
    });
    const code = builder.nested(() =>
      builder.branch(
        join("and", here),
        NO_SITE,
        () => builder.deliver(TRUE, isFound),
        () => builder.deliver(plus(1), position),
      ),
    );
    const condition = join("and", [negate(builder.test("truthy", () => localOperand(isFound))), fits]);
    builder.emit({ kind: "loop", condition, testsFirst: true, code, site: NO_SITE });
    return localOperand(isFound);
  };
  tests.push(builder.test("truthy", search));
  bindSide(parts[0], () => builder.implicitCall(array, "take", localOperand(position)));
  bindSide(parts.at(-1), () => builder.implicitCall(array, "drop", plus(middle.length)));
}

function addKeyTests(builder: Builder, tests: Condition[], parts: readonly SyntaxNode[], subject: Operand): void {
  const pairs = parts.filter((part) => part.type === "keyword_pattern");
  const rest = parts.find((part) => part.type !== "keyword_pattern");
  const restName = rest && optionalChild(rest, "name");
  const keys: Operand[] = [];
  const hash = step(builder, tests, () => {
    for (const pair of pairs) keys.push(lowerKey(builder, child(pair, "key")));
    const wanted = restName || keys.length === 0 ? NIL : builder.build("array", keys.map(positional), NO_SITE);
    return builder.implicitCall(subject, "deconstruct_keys", wanted);
  });
  pairs.forEach((pair, index) => {
    const key = keys[index] as Operand;
    tests.push(builder.test("truthy", () => builder.implicitCall(hash, "key?", key)));
    const value = step(builder, tests, () => builder.implicitCall(hash, "[]", key));
    const pattern = optionalChild(pair, "value");
    tests.push(
      pattern === null
        ? bind(builder, String(key.value), child(pair, "key"), value)
        : lowerPattern(builder, pattern, value),
    );
  });
  const others = (): Operand => builder.implicitCall(hash, "except", ...keys);
  if (restName) tests.push(lowerPattern(builder, restName, step(builder, tests, others)));
  else if (parts.length === 0 || rest?.type === "hash_splat_nil") {
    tests.push(builder.test("truthy", () => builder.implicitCall(others(), "empty?")));
  }
}
