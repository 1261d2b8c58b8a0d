// The mistakes that people make and tree-sitter accepts. Finding one puts the file in doubt, so that the referee
// reads it and words the error.

import { optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import type { Parameter, ParameterKind } from "../instructions.ts";

const PARAMETER_RANKS: Readonly<Record<ParameterKind, number>> = {
  required: 0,
  optional: 1,
  rest: 2,
  keyword: 4,
  optionalKeyword: 4,
  keywordRest: 5,
  noKeywords: 5,
  block: 6,
};
const TRAILING_REQUIRED = 3;
const UNREPEATABLE_RANKS = [PARAMETER_RANKS.rest, PARAMETER_RANKS.keywordRest, PARAMETER_RANKS.block];

export function areOutOfOrder(parameters: readonly Parameter[]): boolean {
  let reached = 0;
  for (const { kind } of parameters) {
    const rank = kind === "required" && reached > 0 ? TRAILING_REQUIRED : PARAMETER_RANKS[kind];
    if (rank < reached || (rank === reached && UNREPEATABLE_RANKS.includes(rank))) return true;
    reached = rank;
  }
  return false;
}

/** A call whose arguments have no parentheses. Inside a list, it is nearly always a forgotten comma. */
export function isCommand(node: SyntaxNode, source: string): boolean {
  const list = node.type === "call" ? optionalChild(node, "arguments") : null;
  return list !== null && (source[list.start] !== "(" || list.children[0]?.start === list.start);
}

/** For the arguments of a call and the elements of a literal. */
export function isFaultyList(nodes: readonly SyntaxNode[], source: string): boolean {
  let hasKeywords = false;
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at] as SyntaxNode;
    if (node.type === "pair" || node.type === "hash_splat_argument") {
      hasKeywords = true;
      if (node.children.some((part) => isCommand(part, source))) return true;
    } else if (node.type === "block_argument" || node.type === "forward_argument") {
      if (at < nodes.length - 1) return true;
    } else if (hasKeywords || (nodes.length > 1 && isCommand(node, source))) return true;
  }
  return false;
}

/** With interpolation or comments in it, a pattern cannot be judged by counting. */
function hasUnpairedParentheses(pattern: string): boolean {
  if (pattern.includes("#")) return false;
  const bare = pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, "");
  return bare.split("(").length !== bare.split(")").length;
}

export function isOverlooked(node: SyntaxNode, source: string): boolean {
  switch (node.type) {
    case "call": {
      const method = optionalChild(node, "method");
      // A dot left over before `&&`, `||=` or `&.`.
      if (method?.type === "operator" && /^(&[&.]|\|\|)/.test(source.slice(method.start, method.start + 2)))
        return true;
      const last = optionalChild(node, "arguments")?.children.at(-1)?.type;
      return (last === "block_argument" || last === "forward_argument") && optionalChild(node, "block") !== null;
    }
    case "array":
      return isFaultyList(node.children, source) || node.children.some((element) => isCommand(element, source));
    case "binary":
      return !/^(and|or)$/.test(node.children[1]?.type ?? "") && node.children.some((side) => isCommand(side, source));
    case "element_reference":
      // A comma is missing between two lines of a list of lists.
      return /^[ \t\r]*\n/.test(source.slice(node.children[0]?.end, node.end));
    case "regex":
      return hasUnpairedParentheses(source.slice(node.start, node.end));
    case "conditional":
      return node.children.some((part) => isCommand(part, source));
    case "case":
      return !node.children.some((part) => part.type === "when");
    case "method":
    case "singleton_method": {
      const [name, body] = [optionalChild(node, "name"), optionalChild(node, "body")];
      const isEndless = body !== null && body.type !== "body_statement";
      return name !== null && (/_(variable|symbol)$/.test(name.type) || (isEndless && name.type === "setter"));
    }
    default:
      return false;
  }
}
