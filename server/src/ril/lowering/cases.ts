// Lowers `case`/`when` and `case`/`in` to chains of `if`.

import { MAX_NESTED_ARMS } from "../../limits.ts";
import { child, firstChild, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import { type Condition, type Instruction, NO_SITE, type Operand, type Site } from "../instructions.ts";
import { type Builder, type Destination, FALSE, localOperand, NIL, positional, TRUE } from "./builder.ts";
import { join, lowerCondition, lowerTruth, negate } from "./conditions.ts";
import { lowerClause } from "./control.ts";
import { lowerValue } from "./expressions.ts";
import { noteMisreading } from "./misreadings.ts";
import { lowerPattern, raiseNoMatch } from "./patterns.ts";

interface Arm {
  readonly condition: Condition;
  readonly code: readonly Instruction[];
}

export function lowerCase(builder: Builder, node: SyntaxNode, destination: Destination): void {
  noteMisreading(builder, node);
  const clauses = node.children.filter((part) => part.type === "when" || part.type === "in_clause");
  const isLong = clauses.length > MAX_NESTED_ARMS;
  const result = isLong && destination === "finish" ? builder.unlistedLocal() : destination;
  const mark = builder.held.length;
  const subjectNode = optionalChild(node, "value");
  const subject = subjectNode === null ? null : lowerValue(builder, subjectNode);
  // Only the tests read the subject, so an arm that assigns it needs no snapshot.
  const reads = builder.held.splice(mark);
  const arms = clauses.map((clause): Arm => {
    if (clause.type === "in_clause") builder.held.push(...reads);
    const condition =
      clause.type === "when" ? lowerWhen(builder, clause, subject) : lowerIn(builder, clause, subject ?? NIL);
    builder.release(mark);
    return { condition, code: builder.nested(() => lowerClause(builder, optionalChild(clause, "body"), result, node)) };
  });
  const fallback = builder.nested(() => {
    const otherwise = node.children.find((part) => part.type === "else") ?? null;
    if (otherwise !== null || node.type === "case") lowerClause(builder, otherwise, result, node);
    else builder.deliver(raiseNoMatch(builder, subject ?? NIL), result);
  });
  const site = builder.site(node);
  if (isLong) emitInRuns(builder, arms, fallback, site);
  else emitChain(builder, arms, fallback, site);
  if (result !== destination && typeof result === "number") builder.deliver(localOperand(result, site), destination);
}

function emitChain(builder: Builder, arms: readonly Arm[], fallback: readonly Instruction[], site: Site): void {
  let alternative = fallback;
  for (const { condition, code } of arms.toReversed()) {
    alternative = [{ kind: "if", condition, consequent: code, alternative, site }];
  }
  for (const instruction of alternative) builder.emit(instruction);
}

/** Chains that follow each other, each tried while no earlier one has matched. */
function emitInRuns(builder: Builder, arms: readonly Arm[], fallback: readonly Instruction[], site: Site): void {
  const isUnmatched = builder.unlistedLocal();
  builder.deliver(TRUE, isUnmatched);
  for (let start = 0; start < arms.length; start += MAX_NESTED_ARMS) {
    const end = start + MAX_NESTED_ARMS;
    const tryRun = (): void => {
      builder.deliver(FALSE, isUnmatched);
      const rest = end >= arms.length ? fallback : builder.nested(() => builder.deliver(TRUE, isUnmatched));
      emitChain(builder, arms.slice(start, end), rest, site);
    };
    builder.branch(
      builder.test("truthy", () => localOperand(isUnmatched)),
      site,
      tryRun,
      () => {},
    );
  }
}

function lowerWhen(builder: Builder, clause: SyntaxNode, subject: Operand | null): Condition {
  const patterns = clause.children.filter((part) => part.field === "pattern").map(firstChild);
  const tests = patterns.map((pattern) => {
    if (subject === null && pattern.type !== "splat_argument") return lowerTruth(builder, pattern);
    return builder.test("truthy", () => {
      const value = lowerValue(builder, pattern);
      if (subject === null) return builder.implicitCall(value, "any?");
      if (pattern.type === "splat_argument") return builder.primitive("matchesAny", [value, subject], NO_SITE);
      return builder.call("implicit", value, "===", [positional(subject)], null, NO_SITE, NO_SITE);
    });
  });
  return join("or", tests);
}

function lowerIn(builder: Builder, clause: SyntaxNode, subject: Operand): Condition {
  const left = lowerPattern(builder, child(clause, "pattern"), subject);
  const guard = optionalChild(clause, "guard");
  if (guard === null) return left;
  const test = lowerCondition(builder, child(guard, "condition"));
  return { kind: "and", left, right: guard.type === "if_guard" ? test : negate(test) };
}
