// Lowers tests to Conditions, and `&&` and `||` as values, in a shape that keeps every operand's narrowing.

import { child, firstChild, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import { type Condition, NO_SITE, type Operand } from "../instructions.ts";
import { type Builder, type Destination, FALSE, localOperand, TRUE } from "./builder.ts";
import { isSafeCall, lowerCallOn, lowerSafeReceiver } from "./calls.ts";
import { lowerInto, lowerValue } from "./expressions.ts";
import { noteMisreading } from "./misreadings.ts";
import { lowerMatchTest } from "./patterns.ts";

type Logical = "and" | "or";

export function logicalOperatorOf(node: SyntaxNode): Logical | null {
  if (node.type !== "binary") return null;
  const operator = node.children[1]?.type;
  if (operator === "&&" || operator === "and") return "and";
  return operator === "||" || operator === "or" ? "or" : null;
}

export function isNegation(node: SyntaxNode): boolean {
  const operator = node.type === "unary" ? node.children[0]?.type : null;
  return operator === "!" || operator === "not";
}

export function negate(condition: Condition): Condition {
  return condition.kind === "not" ? condition.operand : { kind: "not", operand: condition };
}

/** Joins tests in a balanced tree, so that a long list stays shallow. */
export function join(kind: Logical, tests: readonly Condition[]): Condition {
  if (tests.length <= 1) return tests[0] ?? { kind: "truthy", code: [], value: kind === "and" ? TRUE : FALSE };
  const middle = Math.ceil(tests.length / 2);
  return { kind, left: join(kind, tests.slice(0, middle)), right: join(kind, tests.slice(middle)) };
}

/** The test of an `if` or a loop, where a range is a flip-flop and a regexp is matched against `$_`. */
export function lowerCondition(builder: Builder, written: SyntaxNode): Condition {
  const node = unwrap(written);
  if (node.type === "regex") {
    return builder.test("truthy", () =>
      builder.implicitCall(lowerValue(builder, node), "=~", builder.read(null, "$_", NO_SITE)),
    );
  }
  if (node.type === "range" && optionalChild(node, "begin") && optionalChild(node, "end")) {
    return builder.test("truthy", () => lowerFlipFlop(builder, node));
  }
  return lowerTest(builder, node, lowerCondition);
}

/** The truthiness of a value. */
export function lowerTruth(builder: Builder, node: SyntaxNode): Condition {
  return lowerTest(builder, unwrap(node), lowerTruth);
}

/** `a && b && c` is lowered as `a && (b && c)`, so that `c` is reached only where both `a` and `b` hold. */
export function lowerLogical(builder: Builder, node: SyntaxNode, destination: Destination): void {
  const kind = logicalOperatorOf(node) ?? "and";
  const operands: SyntaxNode[] = [];
  let first = node;
  for (; logicalOperatorOf(first) === kind; first = unwrap(child(first, "left"))) {
    noteMisreading(builder, first);
    operands.push(child(first, "right"));
  }
  const site = builder.site(node);
  const lowerFrom = (operand: SyntaxNode): void => {
    const next = operands.pop();
    if (next === undefined) {
      lowerInto(builder, operand, destination);
      return;
    }
    const { condition, value } =
      destination === "discard"
        ? { condition: lowerTruth(builder, operand), value: TRUE }
        : lowerDeciding(builder, operand, kind);
    const stop = (): void => builder.deliver(value, destination);
    const proceed = (): void => lowerFrom(next);
    builder.branch(condition, site, kind === "and" ? proceed : stop, kind === "and" ? stop : proceed);
  };
  lowerFrom(first);
}

/** The test of the left side of `&&` or `||`, and the value that it has when it decides the whole. */
function lowerDeciding(
  builder: Builder,
  written: SyntaxNode,
  outer: Logical,
): { condition: Condition; value: Operand } {
  const node = unwrap(written);
  const inner = logicalOperatorOf(node);
  if (inner !== null && inner !== outer) {
    noteMisreading(builder, node);
    const left = lowerTruth(builder, child(node, "left"));
    const { condition: right, value } = lowerDeciding(builder, child(node, "right"), outer);
    return { condition: { kind: inner, left, right }, value };
  }
  if (isNegation(node) || node.type === "test_pattern") {
    return {
      condition: lowerTruth(builder, node),
      value: { ...(outer === "or" ? TRUE : FALSE), site: builder.site(node) },
    };
  }
  if (isSafeCall(node)) {
    const { isPresent, receiver } = lowerSafeReceiver(builder, node);
    if (outer === "or") {
      const right = builder.test("truthy", () => lowerCallOn(builder, node, receiver, builder.held.length));
      return { condition: { kind: "and", left: isPresent, right }, value: right.value };
    }
    // The result is nil unless the call is made.
    const result = localOperand(builder.unlistedLocal(), builder.site(node));
    builder.deliver({ kind: "nil", value: 0, site: result.site }, result.value as number);
    const right = builder.test("truthy", () => {
      const value = lowerCallOn(builder, node, receiver, builder.held.length);
      builder.deliver(value, result.value as number);
      return value;
    });
    return { condition: { kind: "and", left: isPresent, right }, value: result };
  }
  const condition = builder.test("truthy", () => lowerValue(builder, node));
  return { condition, value: condition.value };
}

function lowerTest(builder: Builder, node: SyntaxNode, lowerPart: typeof lowerTruth): Condition {
  const kind = logicalOperatorOf(node);
  if (kind !== null) {
    noteMisreading(builder, node);
    return { kind, left: lowerPart(builder, child(node, "left")), right: lowerPart(builder, child(node, "right")) };
  }
  if (isNegation(node)) {
    noteMisreading(builder, node);
    return negate(lowerCondition(builder, child(node, "operand")));
  }
  if (node.type === "test_pattern") return lowerMatchTest(builder, node);
  if (!isSafeCall(node)) return builder.test("truthy", () => lowerValue(builder, node));
  const { isPresent, receiver } = lowerSafeReceiver(builder, node);
  const right = builder.test("truthy", () => lowerCallOn(builder, node, receiver, builder.held.length));
  return { kind: "and", left: isPresent, right };
}

function unwrap(node: SyntaxNode): SyntaxNode {
  return node.type === "parenthesized_statements" && node.children.length === 1 ? unwrap(firstChild(node)) : node;
}

/** The state lives in a local of the whole body, as Ruby keeps it for the whole call. */
function lowerFlipFlop(builder: Builder, node: SyntaxNode): Operand {
  const state = builder.bodyLocal();
  const result = builder.unlistedLocal();
  const site = builder.site(node);
  const isOn = (): Condition => builder.test("truthy", () => localOperand(state));
  const turnsOn = lowerCondition(builder, child(node, "begin"));
  const turnsOff = lowerCondition(builder, child(node, "end"));
  const stayOn = (): void => {
    const update = (): void =>
      builder.branch(
        turnsOff,
        site,
        () => builder.deliver(FALSE, state),
        () => builder.deliver(TRUE, state),
      );
    // `...` does not test its end in the round that turns it on.
    if (child(node, "operator").type === "..") update();
    else builder.branch(isOn(), site, update, () => builder.deliver(TRUE, state));
    builder.deliver(TRUE, result);
  };
  builder.branch({ kind: "or", left: isOn(), right: turnsOn }, site, stayOn, () => builder.deliver(FALSE, result));
  return localOperand(result, site);
}
