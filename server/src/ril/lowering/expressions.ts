// The two ways into lowering: `lowerValue` gives an operand, and `lowerInto` sends the value to a destination, which
// lets each branch of a conditional deliver its own.

import { child, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import { type Operand, type Span, UNUSED } from "../instructions.ts";
import { assignmentBranches, lowerAssignment, lowerBranchingAssignment } from "./assignments.ts";
import { type Builder, type Destination, FALSE, localOperand, NIL, TRUE } from "./builder.ts";
import { isSafeCall, lowerCall, lowerIdentifier, lowerOperator, lowerSafeCall, lowerSpecialCall } from "./calls.ts";
import { lowerCase } from "./cases.ts";
import { isNegation, logicalOperatorOf, lowerCondition, lowerLogical } from "./conditions.ts";
import { hasHandlers, lowerFor, lowerIf, lowerJump, lowerLoop, lowerModifier, lowerTry } from "./control.ts";
import { lowerAlias, lowerDefinition } from "./definitions.ts";
import { lowerLiteral } from "./literals.ts";
import { noteMisreading } from "./misreadings.ts";
import { lowerRequiredMatch } from "./patterns.ts";

type BranchingLowering = (builder: Builder, node: SyntaxNode, destination: Destination) => void;

export function lowerValue(builder: Builder, node: SyntaxNode): Operand {
  const mark = builder.held.length;
  const emitted = builder.code.length;
  const branching = branchingLoweringOf(node);
  let value: Operand;
  if (branching === null) value = lowerStraight(builder, node);
  else {
    const result = builder.unlistedLocal();
    branching(builder, node, result);
    value = localOperand(result, builder.site(node));
  }
  builder.release(mark);
  if (mark > 0 && builder.code.length > emitted && builder.code.at(-1)?.kind !== "read") builder.protectFromBlocks();
  builder.hold(value);
  return value;
}

export function lowerInto(builder: Builder, node: SyntaxNode, destination: Destination): void {
  const mark = builder.held.length;
  const branching = branchingLoweringOf(node);
  if (branching !== null) branching(builder, node, destination);
  else if (isSequence(node)) lowerStatements(builder, node.children, destination, node);
  else {
    builder.discarded = destination === "discard" ? node : null;
    const value = lowerStraight(builder, node);
    // A local on its own does nothing, but the editor still wants its type.
    if (destination === "discard" && node.type === "identifier" && value.kind === "local") {
      builder.emit({ kind: "copy", target: UNUSED, value, site: value.site });
    } else builder.deliver(value, destination);
  }
  builder.release(mark);
}

/** `owner` is where the nil of an empty list is said to come from. */
export function lowerStatements(
  builder: Builder,
  statements: readonly SyntaxNode[],
  destination: Destination,
  owner: Span,
): void {
  const last = statements.length - 1;
  if (last < 0) deliverNil(builder, destination, owner);
  for (let index = 0; index <= last; index++) {
    lowerInto(builder, statements[index] as SyntaxNode, index === last ? destination : "discard");
  }
}

export function deliverNil(builder: Builder, destination: Destination, origin: Span): void {
  if (destination !== "discard") builder.deliver({ kind: "nil", value: 0, site: builder.site(origin) }, destination);
}

/** The `A` of `A::B`, "root" for `::B`, and null for a plain name. */
export function lowerConstantScope(builder: Builder, node: SyntaxNode): Operand | "root" | null {
  if (node.type !== "scope_resolution") return null;
  const scope = optionalChild(node, "scope");
  return scope === null ? "root" : lowerValue(builder, scope);
}

export function constantNameOf(node: SyntaxNode): SyntaxNode {
  return node.type === "scope_resolution" ? child(node, "name") : node;
}

/** Stands for source that could not be lowered. What is `missing` or `too_deep` has been reported already. */
export function lowerUnknown(builder: Builder, node: SyntaxNode): Operand {
  if (node.type !== "missing" && node.type !== "too_deep") {
    builder.file.isInDoubt = true;
    const message = "This syntax is not supported here, so it is not checked.";
    builder.file.problems.push({ rule: "unchecked", message, start: node.start, end: node.end });
  }
  const operands = node.type === "missing" ? node.children.map((part) => lowerValue(builder, part)) : [];
  return builder.primitive("unchecked", operands, builder.site(node));
}

function isSequence(node: SyntaxNode): boolean {
  switch (node.type) {
    case "body_statement":
    case "then":
    case "else":
    case "block_body":
    case "parenthesized_statements":
    case "interpolation":
    case "begin":
    case "do":
    case "ensure":
    case "begin_block":
    case "program":
      return true;
    default:
      return false;
  }
}

/** How to lower a node whose value comes from several branches. Null for any other. */
function branchingLoweringOf(node: SyntaxNode): BranchingLowering | null {
  switch (node.type) {
    case "identifier":
    case "constant":
    case "string":
      return null;
    case "call":
      return isSafeCall(node) ? lowerSafeCall : null;
    case "assignment":
    case "operator_assignment":
      return assignmentBranches(node) ? lowerBranchingAssignment : null;
    case "binary":
      return logicalOperatorOf(node) === null ? null : lowerLogical;
    case "unary":
      return isNegation(node) ? lowerBoolean : null;
    case "test_pattern":
      return lowerBoolean;
    case "if":
    case "unless":
    case "elsif":
    case "conditional":
      return lowerIf;
    case "if_modifier":
    case "unless_modifier":
      return lowerModifier;
    case "case":
    case "case_match":
      return lowerCase;
    case "while":
    case "until":
    case "while_modifier":
    case "until_modifier":
      return lowerLoop;
    case "body_statement":
    case "begin":
      return hasHandlers(node) ? lowerTry : null;
    case "rescue_modifier":
      return lowerTry;
    default:
      return null;
  }
}

function lowerBoolean(builder: Builder, node: SyntaxNode, destination: Destination): void {
  const site = builder.site(node);
  builder.branch(
    lowerCondition(builder, node),
    site,
    () => builder.deliver({ ...TRUE, site }, destination),
    () => builder.deliver({ ...FALSE, site }, destination),
  );
}

function lowerStraight(builder: Builder, node: SyntaxNode): Operand {
  switch (node.type) {
    case "identifier":
      return lowerIdentifier(builder, node);
    case "call":
      return lowerCall(builder, node);
    case "constant":
    case "instance_variable":
    case "class_variable":
    case "global_variable":
      return builder.read(null, builder.text(node), builder.site(node));
    case "assignment":
    case "operator_assignment":
      return lowerAssignment(builder, node);
    case "binary":
    case "unary":
    case "element_reference":
      return lowerOperator(builder, node);
    case "scope_resolution": {
      noteMisreading(builder, node);
      const scope = lowerConstantScope(builder, node);
      const name = child(node, "name");
      if (name.type === "missing")
        return builder.primitive("unchecked", scope && scope !== "root" ? [scope] : [], builder.site(node));
      return { ...builder.read(scope, builder.text(name), builder.site(name)), site: builder.site(node) };
    }
    case "self":
    case "nil":
    case "true":
    case "false":
      return { kind: node.type, value: 0, site: builder.site(node) };
    case "method":
    case "singleton_method":
    case "class":
    case "module":
    case "singleton_class":
      return lowerDefinition(builder, node);
    case "return":
    case "break":
    case "next":
    case "redo":
    case "retry":
      lowerJump(builder, node, node.type);
      return NIL;
    case "yield":
    case "super":
    case "lambda":
    case "end_block":
      return lowerSpecialCall(builder, node);
    case "alias":
    case "undef":
      return lowerAlias(builder, node);
    case "for":
      return lowerFor(builder, node);
    case "match_pattern":
      lowerRequiredMatch(builder, node);
      return NIL;
    default:
      return isSequence(node)
        ? lowerSequence(builder, node)
        : (lowerLiteral(builder, node) ?? lowerUnknown(builder, node));
  }
}

function lowerSequence(builder: Builder, node: SyntaxNode): Operand {
  const last = node.children.at(-1);
  if (last === undefined) return { kind: "nil", value: 0, site: builder.site(node) };
  for (const statement of node.children) if (statement !== last) lowerInto(builder, statement, "discard");
  return lowerValue(builder, last);
}
