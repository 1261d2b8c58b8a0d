// The shapes that tree-sitter builds without complaint although Ruby reads the text otherwise. Finding one puts the
// file in doubt, and it is then lowered from the referee's tree.

import { child, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import type { Builder } from "./builder.ts";

/** The grammar takes a keyword for a name wherever the keyword cannot stand. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `alias and begin break case class def defined? do else elsif end ensure false for if in module next nil not or redo
  rescue retry return self super then true undef unless until when while yield`.split(/\s+/),
);

export function noteMisreading(builder: Builder, node: SyntaxNode): void {
  if (isMisread(builder, node)) builder.file.isInDoubt = true;
}

function isMisread(builder: Builder, node: SyntaxNode): boolean {
  switch (node.type) {
    case "identifier":
      return KEYWORDS.has(builder.text(node));
    case "call":
      return isMisreadCall(builder, node);
    case "binary":
      return child(node, "operator").type === "**" && child(node, "left").type === "unary";
    default:
      return false;
  }
}

/** After a local, `n -1`, `n *2`, `n &3` and `xs [0]` are operators and not arguments. */
function isMisreadCall(builder: Builder, node: SyntaxNode): boolean {
  const method = node.children[0];
  const list = optionalChild(node, "arguments");
  if (method?.field !== "method" || list === null || list.start === method.end) return false;
  return (
    /[-+*&[/%<?:]/.test(builder.file.source[list.start] ?? "") && builder.findLocal(builder.text(method)) !== undefined
  );
}
