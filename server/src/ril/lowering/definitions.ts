// Lowers `def`, `class`, `module`, `alias` and `undef`. Each definition has a body of its own.

import { child, firstChild, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import type { Body, Define, Operand } from "../instructions.ts";
import { lowerParameters } from "./blocks.ts";
import { Builder, type FileState, literal, tempOperand } from "./builder.ts";
import { lowerClause } from "./control.ts";
import { constantNameOf, lowerConstantScope, lowerUnknown, lowerValue } from "./expressions.ts";
import { methodName } from "./literals.ts";
import { noteMisreading } from "./misreadings.ts";

interface Header {
  readonly what: Define["what"];
  readonly scope: Define["scope"];
  readonly name: string;
  readonly nameNode: SyntaxNode;
  /** The body's part of its key. */
  readonly label: string;
}

export function lowerDefinition(builder: Builder, node: SyntaxNode): Operand {
  if (node.children.some((part) => part.field === "name" && (part.type === "missing" || part.type === "too_deep"))) {
    return lowerUnknown(builder, { ...child(node, "name"), start: node.start, end: node.end });
  }
  noteMisreading(builder, node);
  const { what, scope, name, nameNode, label } = lowerHeader(builder, node);
  const parent = optionalChild(node, "superclass");
  const superclass = parent === null ? null : lowerValue(builder, firstChild(parent));
  const count = (builder.childKeys.get(label) ?? 0) + 1;
  builder.childKeys.set(label, count);
  const key = `${builder.key}${builder.key === "" ? "" : "/"}${label}${count > 1 ? `~${count}` : ""}`;
  const index = builder.children.push(lowerBody(builder.file, node, what, name, key)) - 1;
  const target = builder.temp();
  const site = builder.site(node);
  builder.emit({
    kind: "define",
    target,
    what,
    scope,
    name,
    superclass,
    child: index,
    site,
    nameSite: builder.site(nameNode),
  });
  return tempOperand(target, site);
}

/** The body of a definition. It sees nothing of the code around it. */
export function lowerBody(file: FileState, node: SyntaxNode, kind: Body["kind"], name: string, key: string): Body {
  const builder = new Builder(file, kind, key, node);
  const parameters = optionalChild(node, "parameters");
  if (parameters !== null) builder.parameters = lowerParameters(builder, parameters);
  const body = node.type === "program" ? node : optionalChild(node, "body");
  lowerClause(builder, body, "finish", node);
  return builder.finish(name);
}

export function lowerAlias(builder: Builder, node: SyntaxNode): Operand {
  const operands = node.children.map((name) =>
    name.type.endsWith("_symbol")
      ? lowerValue(builder, name)
      : literal("symbol", methodName(builder.text(name)), builder.site(name)),
  );
  const aliasing = firstChild(node).type === "global_variable" ? "aliasGlobal" : "alias";
  return builder.primitive(node.type === "undef" ? "undef" : aliasing, operands, builder.site(node));
}

function lowerHeader(builder: Builder, node: SyntaxNode): Header {
  if (node.type === "singleton_class") {
    const nameNode = child(node, "value");
    const scope = lowerValue(builder, nameNode);
    return { what: "singletonClass", scope, name: "", nameNode, label: `<<${labelOf(builder, nameNode)}` };
  }
  const written = child(node, "name");
  if (node.type === "class" || node.type === "module") {
    const nameNode = constantNameOf(written);
    const scope = lowerConstantScope(builder, written);
    return { what: node.type, scope, name: builder.text(nameNode), nameNode, label: labelOf(builder, written) };
  }
  const name = methodName(builder.text(written));
  const object = optionalChild(node, "object");
  if (object === null) return { what: "method", scope: null, name, nameNode: written, label: `#${name}` };
  const label = `${object.type === "self" ? "" : labelOf(builder, object)}.${name}`;
  return { what: "method", scope: lowerValue(builder, object), name, nameNode: written, label };
}

/** A name as written. Any other expression could hold an edit, which a key must survive. */
function labelOf(builder: Builder, node: SyntaxNode): string {
  const text = builder.text(node);
  return /^[\p{L}\p{N}_:@$]+$/u.test(text) ? text : "?";
}
