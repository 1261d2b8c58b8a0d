// Converts Prism's definitions, parameters, control structures and patterns.

import * as prism from "@ruby/prism/src/nodes.js";
import type { SyntaxNode } from "../tree.ts";
import { type Converter, named, type PrismNode, type Rules, rule } from "./converter.ts";

const NAMED_PARAMETERS = [
  ["splat_parameter", prism.RestParameterNode],
  ["hash_splat_parameter", prism.KeywordRestParameterNode],
  ["block_parameter", prism.BlockParameterNode],
] as const;

export function structureRules(): Rules {
  return [
    rule([prism.ProgramNode], (node, c) => c.node("program", node, c.statements(node.statements))),
    rule([prism.StatementsNode], (node, c) => c.node("then", node, c.statements(node))),
    rule([prism.ParenthesesNode], (node, c) => c.node("parenthesized_statements", node, c.statements(node.body))),
    rule([prism.PreExecutionNode], (node, c) => c.node("begin_block", node, c.statements(node.statements))),
    rule([prism.PostExecutionNode], (node, c) => c.node("end_block", node, c.statements(node.statements))),
    rule([prism.DefNode], (node, c) =>
      c.node(
        node.receiver === null ? "method" : "singleton_method",
        node,
        c.field("object", node.receiver instanceof prism.ParenthesesNode ? node.receiver.body : node.receiver),
        c.leaf("name", node.name === "" ? "missing" : "identifier", node.nameLoc),
        c.field("parameters", node.parameters),
        body(node.body, c),
      ),
    ),
    rule([prism.ClassNode], (node, c) =>
      c.node(
        "class",
        node,
        c.field("name", node.constantPath),
        node.superclass && named("superclass", c.node("superclass", node.superclass, c.convert(node.superclass))),
        body(node.body, c),
      ),
    ),
    rule([prism.ModuleNode], (node, c) =>
      c.node("module", node, c.field("name", node.constantPath), body(node.body, c)),
    ),
    rule([prism.SingletonClassNode], (node, c) =>
      c.node("singleton_class", node, c.field("value", node.expression), body(node.body, c)),
    ),
    rule([prism.AliasMethodNode, prism.AliasGlobalVariableNode], (node, c) =>
      c.node("alias", node, c.all([node.newName, node.oldName])),
    ),
    rule([prism.UndefNode], (node, c) => c.node("undef", node, c.all(node.names))),
    rule([prism.BlockNode], (node, c) =>
      c.node("block", node, blockParameters(node.parameters, c), body(node.body, c)),
    ),
    rule([prism.LambdaNode], (node, c) =>
      c.node(
        "lambda",
        node,
        blockParameters(node.parameters, c),
        named("body", c.node("block", node, body(node.body, c))),
      ),
    ),
    rule([prism.ParametersNode], (node, c) => c.node("parameters", node, parameters(node, c))),
    ...NAMED_PARAMETERS.map(([type, nodeClass]) =>
      rule([nodeClass], (node, c) => c.node(type, node, c.leaf("name", "identifier", node.nameLoc))),
    ),
    rule([prism.OptionalParameterNode], (node, c) =>
      c.node("optional_parameter", node, c.leaf("name", "identifier", node.nameLoc), c.field("value", node.value)),
    ),
    rule([prism.RequiredKeywordParameterNode, prism.OptionalKeywordParameterNode], (node, c) => {
      const { start, end } = c.range(node.nameLoc);
      const value = "value" in node ? c.field("value", node.value) : null;
      return c.node("keyword_parameter", node, c.leaf("name", "identifier", { start, end: end - 1 }), value);
    }),
    rule([prism.IfNode], (node, c) => conditional("if", node, node.subsequent, c)),
    rule([prism.UnlessNode], (node, c) => conditional("unless", node, node.elseClause, c)),
    rule([prism.ElseNode], (node, c) => c.node("else", node, c.statements(node.statements))),
    rule([prism.WhileNode], (node, c) => loop("while", node, c)),
    rule([prism.UntilNode], (node, c) => loop("until", node, c)),
    rule([prism.ForNode], (node, c) =>
      c.node(
        "for",
        node,
        c.field("pattern", node.index),
        named("value", c.node("in", node.collection, c.convert(node.collection))),
        named("body", c.node("do", node, c.statements(node.statements))),
      ),
    ),
    rule([prism.BeginNode], (node, c) => {
      const rescues: prism.RescueNode[] = [];
      for (let clause = node.rescueClause; clause !== null; clause = clause.subsequent) rescues.push(clause);
      return c.node(
        "begin",
        node,
        c.statements(node.statements),
        c.all([...rescues, node.elseClause, node.ensureClause]),
      );
    }),
    rule([prism.RescueNode], (node, c) =>
      c.node(
        "rescue",
        node,
        named("exceptions", c.node("exceptions", node, c.all(node.exceptions))),
        node.reference && named("variable", c.node("exception_variable", node.reference, c.convert(node.reference))),
        c.clause("body", "then", node.statements),
      ),
    ),
    rule([prism.EnsureNode], (node, c) => c.node("ensure", node, c.statements(node.statements))),
    rule([prism.RescueModifierNode], (node, c) =>
      c.node("rescue_modifier", node, c.field("body", node.expression), c.field("handler", node.rescueExpression)),
    ),
    rule([prism.CaseNode, prism.CaseMatchNode], (node, c) =>
      c.node(
        node instanceof prism.CaseNode ? "case" : "case_match",
        node,
        c.field("value", node.predicate),
        c.all([...node.conditions, node.elseClause]),
      ),
    ),
    rule([prism.WhenNode], (node, c) => {
      const patterns = node.conditions.map((test) => named("pattern", c.node("pattern", test, c.convert(test))));
      return c.node("when", node, patterns, c.clause("body", "then", node.statements));
    }),
    rule([prism.InNode], inClause),
    rule([prism.MatchPredicateNode], (node, c) =>
      c.node("test_pattern", node, c.field("value", node.value), named("pattern", pattern(node.pattern, c))),
    ),
    rule([prism.MatchRequiredNode], (node, c) =>
      c.node("match_pattern", node, c.field("value", node.value), named("pattern", pattern(node.pattern, c))),
    ),
    rule([prism.PinnedVariableNode], (node, c) => c.node("variable_reference_pattern", node, c.convert(node.variable))),
    rule([prism.PinnedExpressionNode], (node, c) =>
      c.node("expression_reference_pattern", node, c.convert(node.expression)),
    ),
    rule([prism.CapturePatternNode], (node, c) =>
      c.node("as_pattern", node, named("value", pattern(node.value, c)), c.field("name", node.target)),
    ),
    rule([prism.AlternationPatternNode], (node, c) => {
      const left = pattern(node.left, c);
      return c.node(
        "alternative_pattern",
        node,
        left.type === "alternative_pattern" ? left.children : left,
        pattern(node.right, c),
      );
    }),
    rule([prism.ArrayPatternNode], (node, c) =>
      deconstruction("array_pattern", node, [...node.requireds, node.rest, ...node.posts], c),
    ),
    rule([prism.FindPatternNode], (node, c) =>
      deconstruction("find_pattern", node, [node.left, ...node.requireds, node.right], c),
    ),
    rule([prism.HashPatternNode], (node, c) => deconstruction("hash_pattern", node, [...node.elements, node.rest], c)),
  ].flat();
}

/** A body with `rescue` or `ensure` is a `begin` of its own in Prism's tree. */
function body(node: PrismNode | null, c: Converter): SyntaxNode | null {
  return node instanceof prism.BeginNode ? c.field("body", node) : c.clause("body", "body_statement", node);
}

function parameters(list: prism.ParametersNode, c: Converter): SyntaxNode[] {
  const { requireds, optionals, rest, posts, keywords, keywordRest, block } = list;
  const taken = block instanceof prism.NoBlockParameterNode ? null : block;
  return c.all([...requireds, ...optionals, rest, ...posts, ...keywords, keywordRest, taken]).map(asParameter);
}

function asParameter(node: SyntaxNode): SyntaxNode {
  if (node.type === "rest_assignment") {
    return { ...node, type: "splat_parameter", children: node.children.map((name) => ({ ...name, field: "name" })) };
  }
  if (node.type !== "destructured_left_assignment") return node;
  return { ...node, type: "destructured_parameter", children: node.children.map(asParameter) };
}

/** Lowering finds `it` and `_1` for itself. */
function blockParameters(node: PrismNode | null, c: Converter): SyntaxNode | null {
  if (!(node instanceof prism.BlockParametersNode)) return null;
  const locals = node.locals.map((local) => c.field("locals", local));
  return named("parameters", c.node("parameters", node, node.parameters && parameters(node.parameters, c), locals));
}

function conditional(
  type: string,
  node: prism.IfNode | prism.UnlessNode,
  otherwise: PrismNode | null,
  c: Converter,
): SyntaxNode {
  const modified = modifiedStatement(node);
  if (modified !== null)
    return c.node(`${type}_modifier`, node, c.field("body", modified), c.field("condition", node.predicate));
  const condition = c.field("condition", node.predicate);
  return c.node(
    type,
    node,
    condition,
    c.clause("consequence", "then", node.statements),
    c.field("alternative", otherwise),
  );
}

function loop(type: string, node: prism.WhileNode | prism.UntilNode, c: Converter): SyntaxNode {
  const modified = modifiedStatement(node);
  if (modified !== null)
    return c.node(`${type}_modifier`, node, c.field("body", modified), c.field("condition", node.predicate));
  return c.node(
    type,
    node,
    c.field("condition", node.predicate),
    named("body", c.node("do", node, c.statements(node.statements))),
  );
}

/** The `a` of `a if b`. */
function modifiedStatement(node: Pick<prism.IfNode, "statements" | "predicate">): PrismNode | null {
  const first = node.statements?.body[0];
  return first !== undefined && first.location.startOffset < node.predicate.location.startOffset ? first : null;
}

/** Prism puts a guard around its pattern, as if it were a modifier. */
function inClause(node: prism.InNode, c: Converter): SyntaxNode {
  const guarded =
    node.pattern instanceof prism.IfNode || node.pattern instanceof prism.UnlessNode ? node.pattern : null;
  const matched = named("pattern", pattern(guarded?.statements?.body[0] ?? node.pattern, c));
  const guard =
    guarded &&
    c.node(
      guarded instanceof prism.IfNode ? "if_guard" : "unless_guard",
      guarded,
      c.field("condition", guarded.predicate),
    );
  return c.node("in_clause", node, matched, named("guard", guard), c.clause("body", "then", node.statements));
}

function deconstruction(
  type: string,
  node: prism.ArrayPatternNode | prism.FindPatternNode | prism.HashPatternNode,
  parts: readonly (PrismNode | null)[],
  c: Converter,
): SyntaxNode {
  return c.node(
    type,
    node,
    c.field("class", node.constant),
    parts.map((part) => part && pattern(part, c)),
  );
}

/** Some nodes mean one thing in an expression and another in a pattern. */
function pattern(node: PrismNode, c: Converter): SyntaxNode {
  if (node instanceof prism.ImplicitRestNode) return c.node("splat_parameter", node);
  if (node instanceof prism.SplatNode) return c.node("splat_parameter", node, c.field("name", node.expression));
  if (node instanceof prism.AssocSplatNode) return c.node("hash_splat_parameter", node, c.field("name", node.value));
  if (node instanceof prism.ParenthesesNode && node.body !== null)
    return c.node("parenthesized_pattern", node, pattern(node.body, c));
  if (!(node instanceof prism.AssocNode)) return c.convert(node);
  const value = node.value instanceof prism.ImplicitNode ? null : pattern(node.value, c);
  return c.node("keyword_pattern", node, c.field("key", node.key), named("value", value));
}
