// Converts Prism's calls, variables, assignments and literals.

import * as prism from "@ruby/prism/src/nodes.js";
import type { SyntaxNode } from "../tree.ts";
import { type Converter, named, type PrismNode, type Rules, rule } from "./converter.ts";

type Attribute = Pick<prism.CallNode, "receiver" | "callOperatorLoc" | "messageLoc">;
type Index = Pick<prism.CallNode, "receiver" | "arguments_" | "closingLoc" | "location"> & { block: PrismNode | null };
type Quoted = prism.StringNode | prism.XStringNode | prism.InterpolatedStringNode | prism.InterpolatedXStringNode;
type Write = { readonly value: PrismNode; readonly location: prism.CallNode["location"] } & (
  | Pick<prism.LocalVariableOrWriteNode, "operatorLoc">
  | Pick<prism.LocalVariableOperatorWriteNode, "binaryOperatorLoc">
);

const LEAVES = [
  ["identifier", [prism.LocalVariableReadNode, prism.LocalVariableTargetNode, prism.ItLocalVariableReadNode]],
  ["identifier", [prism.RequiredParameterNode, prism.BlockLocalVariableNode]],
  ["instance_variable", [prism.InstanceVariableReadNode, prism.InstanceVariableTargetNode]],
  ["class_variable", [prism.ClassVariableReadNode, prism.ClassVariableTargetNode]],
  ["global_variable", [prism.GlobalVariableReadNode, prism.GlobalVariableTargetNode]],
  ["global_variable", [prism.BackReferenceReadNode, prism.NumberedReferenceReadNode]],
  ["constant", [prism.ConstantReadNode, prism.ConstantTargetNode]],
  ["self", [prism.SelfNode]],
  ["nil", [prism.NilNode]],
  ["true", [prism.TrueNode]],
  ["false", [prism.FalseNode]],
  ["file", [prism.SourceFileNode]],
  ["line", [prism.SourceLineNode]],
  ["encoding", [prism.SourceEncodingNode]],
  ["integer", [prism.IntegerNode]],
  ["float", [prism.FloatNode]],
  ["rational", [prism.RationalNode]],
  ["complex", [prism.ImaginaryNode]],
  ["regex", [prism.RegularExpressionNode, prism.MatchLastLineNode]],
  ["forward_argument", [prism.ForwardingArgumentsNode]],
  ["forward_parameter", [prism.ForwardingParameterNode]],
  ["hash_splat_nil", [prism.NoKeywordsParameterNode]],
  ["redo", [prism.RedoNode]],
  ["retry", [prism.RetryNode]],
] as const;

const VARIABLE_WRITES = [
  ["identifier", [prism.LocalVariableWriteNode, prism.LocalVariableOrWriteNode]],
  ["identifier", [prism.LocalVariableAndWriteNode, prism.LocalVariableOperatorWriteNode]],
  ["instance_variable", [prism.InstanceVariableWriteNode, prism.InstanceVariableOrWriteNode]],
  ["instance_variable", [prism.InstanceVariableAndWriteNode, prism.InstanceVariableOperatorWriteNode]],
  ["class_variable", [prism.ClassVariableWriteNode, prism.ClassVariableOrWriteNode]],
  ["class_variable", [prism.ClassVariableAndWriteNode, prism.ClassVariableOperatorWriteNode]],
  ["global_variable", [prism.GlobalVariableWriteNode, prism.GlobalVariableOrWriteNode]],
  ["global_variable", [prism.GlobalVariableAndWriteNode, prism.GlobalVariableOperatorWriteNode]],
  ["constant", [prism.ConstantWriteNode, prism.ConstantOrWriteNode]],
  ["constant", [prism.ConstantAndWriteNode, prism.ConstantOperatorWriteNode]],
] as const;

export function expressionRules(): Rules {
  return [
    ...LEAVES.map(([type, classes]) => rule(classes, (node, c) => c.node(type, node))),
    ...VARIABLE_WRITES.map(([type, classes]) =>
      rule(classes, (node, c) => assignment(node, c.node(type, node.nameLoc), c)),
    ),
    rule(
      [
        prism.ConstantPathWriteNode,
        prism.ConstantPathOrWriteNode,
        prism.ConstantPathAndWriteNode,
        prism.ConstantPathOperatorWriteNode,
      ],
      (node, c) => assignment(node, c.convert(node.target), c),
    ),
    rule([prism.CallOrWriteNode, prism.CallAndWriteNode, prism.CallOperatorWriteNode], (node, c) =>
      assignment(node, c.node("call", c.between(node, node.messageLoc ?? node), attributeParts(node, c)), c),
    ),
    rule([prism.IndexOrWriteNode, prism.IndexAndWriteNode, prism.IndexOperatorWriteNode], (node, c) =>
      assignment(node, index(node, c), c),
    ),
    rule([prism.MultiWriteNode], (node, c) => {
      const first = node.lparenLoc ?? node.lefts[0] ?? node.rest ?? node;
      const last = node.rparenLoc ?? node.rights.at(-1) ?? node.rest ?? node.lefts.at(-1) ?? node;
      return assignment(node, c.node("left_assignment_list", c.between(first, last), targets(node, c)), c);
    }),
    rule([prism.MultiTargetNode], (node, c) =>
      c.node(node.lparenLoc ? "destructured_left_assignment" : "left_assignment_list", node, targets(node, c)),
    ),
    rule([prism.CallTargetNode], (node, c) => c.node("call", node, attributeParts(node, c))),
    rule([prism.IndexTargetNode], index),
    rule([prism.ShareableConstantNode], (node, c) => c.convert(node.write)),
    rule([prism.MatchWriteNode], (node, c) => c.convert(node.call)),
    rule([prism.ConstantPathNode, prism.ConstantPathTargetNode], (node, c) =>
      c.node(
        "scope_resolution",
        node,
        c.field("scope", node.parent),
        c.leaf("name", node.name === null ? "missing" : "constant", node.nameLoc),
      ),
    ),
    rule([prism.CallNode], call),
    rule([prism.SuperNode], (node, c) =>
      c.node(
        "call",
        node,
        c.leaf("method", "super", node.keywordLoc),
        named("arguments", c.node("argument_list", node, argumentsOf(node, c))),
        blockOf(node, c),
      ),
    ),
    rule([prism.ForwardingSuperNode], (node, c) =>
      node.block === null
        ? c.node("super", node)
        : c.node("call", node, c.leaf("method", "super", node.keywordLoc), blockOf(node, c)),
    ),
    rule([prism.YieldNode, prism.ReturnNode, prism.BreakNode, prism.NextNode], (node, c) =>
      c.node(
        c.text(node.keywordLoc),
        node,
        node.arguments_ && c.node("argument_list", node.arguments_, elements(node.arguments_.arguments_, c)),
      ),
    ),
    rule([prism.AndNode, prism.OrNode], (node, c) =>
      c.node("binary", node, c.field("left", node.left), c.operator(node.operatorLoc), c.field("right", node.right)),
    ),
    rule([prism.DefinedNode], (node, c) =>
      c.node("unary", node, c.operator(node.keywordLoc), c.field("operand", node.value)),
    ),
    rule([prism.RangeNode, prism.FlipFlopNode], (node, c) =>
      c.node("range", node, c.field("begin", node.left), c.operator(node.operatorLoc), c.field("end", node.right)),
    ),
    rule([prism.SplatNode], (node, c) => c.node("splat_argument", node, c.all([node.expression]))),
    rule([prism.BlockArgumentNode], (node, c) => c.node("block_argument", node, c.all([node.expression]))),
    rule([prism.AssocSplatNode], (node, c) => c.node("hash_splat_argument", node, c.all([node.value]))),
    rule([prism.AssocNode], (node, c) =>
      c.node(
        "pair",
        node,
        c.field("key", node.key),
        node.value instanceof prism.ImplicitNode ? null : c.field("value", node.value),
      ),
    ),
    rule([prism.HashNode, prism.KeywordHashNode], (node, c) => c.node("hash", node, c.all(node.elements))),
    rule([prism.ArrayNode], array),
    rule([prism.SymbolNode, prism.InterpolatedSymbolNode], symbol),
    rule([prism.StringNode, prism.InterpolatedStringNode], (node, c) => quoted("string", node, c)),
    rule([prism.XStringNode, prism.InterpolatedXStringNode], (node, c) => quoted("subshell", node, c)),
    rule([prism.InterpolatedRegularExpressionNode, prism.InterpolatedMatchLastLineNode], (node, c) =>
      c.node("regex", node, interpolations(node, c)),
    ),
    rule([prism.EmbeddedStatementsNode], (node, c) => c.node("interpolation", node, c.statements(node.statements))),
    rule([prism.EmbeddedVariableNode], (node, c) => c.node("interpolation", node, c.convert(node.variable))),
  ].flat();
}

function assignment(node: Write, left: SyntaxNode, c: Converter): SyntaxNode {
  const operator = c.operator("operatorLoc" in node ? node.operatorLoc : node.binaryOperatorLoc);
  const right = c.field("right", node.value);
  if (operator?.type === "=") return c.node("assignment", node, named("left", left), right);
  return c.node("operator_assignment", node, named("left", left), operator, right);
}

function targets(node: prism.MultiWriteNode | prism.MultiTargetNode, c: Converter): SyntaxNode[] {
  const converted = c.all([...node.lefts, node.rest, ...node.rights]);
  return converted.map((part) => (part.type === "splat_argument" ? { ...part, type: "rest_assignment" } : part));
}

function attributeParts(node: Attribute, c: Converter): (SyntaxNode | null)[] {
  const method = c.leaf("method", node.messageLoc?.length === 0 ? "missing" : "identifier", node.messageLoc);
  return [c.field("receiver", node.receiver), c.operator(node.callOperatorLoc), method];
}

function index(node: Index, c: Converter): SyntaxNode {
  const block = blockOf(node, c);
  return c.node(
    "element_reference",
    c.between(node, block ?? node.closingLoc ?? node),
    c.field("object", node.receiver),
    argumentsOf(node, c),
    block,
  );
}

function call(node: prism.CallNode, c: Converter): SyntaxNode {
  const { receiver, messageLoc, callOperatorLoc } = node;
  const written = node.arguments_?.arguments_ ?? [];
  const last = written.at(-1);
  if (node.isVariableCall()) return c.node("identifier", node);
  if (node.isAttributeWrite() && last !== undefined) {
    const left =
      callOperatorLoc === null
        ? c.node(
            "element_reference",
            c.between(node, node.closingLoc ?? node),
            c.field("object", receiver),
            elements([...written.slice(0, -1), node.block], c),
          )
        : c.node("call", c.between(node, messageLoc ?? node), attributeParts(node, c));
    return c.node("assignment", node, named("left", left), c.field("right", last));
  }
  if (receiver !== null && callOperatorLoc === null) {
    if (node.name === "[]" || node.name === "[]=") return index(node, c);
    if (last === undefined) return c.node("unary", node, c.operator(messageLoc), c.field("operand", receiver));
    return c.node("binary", node, c.field("left", receiver), c.operator(messageLoc), c.field("right", last));
  }
  const isUnnamed = messageLoc === null && node.openingLoc === null;
  const list = argumentsOf(node, c);
  return c.node(
    "call",
    node,
    attributeParts(node, c),
    isUnnamed ? c.leaf("method", "missing", node) : null,
    list.length === 0 ? null : named("arguments", c.node("argument_list", node, list)),
    blockOf(node, c),
  );
}

function argumentsOf(node: Pick<Index, "arguments_" | "block">, c: Converter): SyntaxNode[] {
  return elements(
    [...(node.arguments_?.arguments_ ?? []), node.block instanceof prism.BlockArgumentNode ? node.block : null],
    c,
  );
}

function blockOf(node: Pick<Index, "block">, c: Converter): SyntaxNode | null {
  return node.block instanceof prism.BlockNode ? c.field("block", node.block) : null;
}

function elements(nodes: readonly (PrismNode | null)[], c: Converter): SyntaxNode[] {
  return c.all(
    nodes.flatMap((node): (PrismNode | null)[] => (node instanceof prism.KeywordHashNode ? node.elements : [node])),
  );
}

function array(node: prism.ArrayNode, c: Converter): SyntaxNode {
  const opening = node.openingLoc === null ? "" : c.text(node.openingLoc);
  if (!opening.startsWith("%"))
    return c.node(opening === "" ? "right_assignment_list" : "array", node, elements(node.elements, c));
  const words = node.elements.map((word) => c.node("word", word, interpolations(word, c)));
  return c.node(/^%w/i.test(opening) ? "string_array" : "symbol_array", node, words);
}

function symbol(node: prism.SymbolNode | prism.InterpolatedSymbolNode, c: Converter): SyntaxNode {
  const { start, end } = c.range(node);
  const opening = node.openingLoc === null ? "" : c.text(node.openingLoc);
  if (opening === ":") return c.node("simple_symbol", node);
  if (opening === "")
    return node.closingLoc === null ? c.node("identifier", node) : c.node("hash_key_symbol", { start, end: end - 1 });
  // In `"key": value`, the colon is part of Prism's node.
  if (opening.length === 1) return c.node("string", { start, end: end - 1 }, interpolations(node, c));
  return c.node("delimited_symbol", node, interpolations(node, c));
}

function quoted(type: string, node: Quoted, c: Converter): SyntaxNode {
  const opening = node.openingLoc === null ? "" : c.text(node.openingLoc);
  if (opening === "?") return c.node("character", node);
  if (opening === "" && "parts" in node) return c.node("chained_string", node, c.all(node.parts));
  if (!opening.startsWith("<<")) return c.node(type, node, interpolations(node, c));
  const closing = c.range(node.closingLoc ?? node);
  const first = "parts" in node ? (node.parts[0] ?? closing) : node.contentLoc;
  // Prism leaves out the indentation before an interpolation that starts the first line.
  const start = Math.min(closing.start, c.source.lastIndexOf("\n", c.range(first).start - 1) + 1);
  const body = c.node("heredoc_body", { start, end: closing.start }, interpolations(node, c));
  c.heredocs.push({ start, end: closing.end });
  return c.node("heredoc_beginning", node.openingLoc ?? node, body);
}

/** What in a literal is not its text: interpolations, and the bodies of heredocs that begin before or within it. */
function interpolations(node: PrismNode, c: Converter): SyntaxNode[] {
  const parts: PrismNode[] = "parts" in node ? node.parts : [];
  const inner = c.all(
    parts.filter((part) => part instanceof prism.EmbeddedStatementsNode || part instanceof prism.EmbeddedVariableNode),
  );
  const [first] = parts;
  const whole =
    first !== undefined && "closingLoc" in node && node.closingLoc ? c.between(first, node.closingLoc) : c.range(node);
  const found = [...inner];
  for (let at = c.heredocs.length - 1; at >= 0; at--) {
    const { start, end } = c.heredocs[at] ?? whole;
    if (end <= whole.start) break;
    if (start >= whole.start && end < whole.end + 1 && !found.some((part) => part.start <= start && end <= part.end)) {
      found.push(c.node("hole", { start, end }));
    }
  }
  return found.sort((left, right) => left.start - right.start);
}
