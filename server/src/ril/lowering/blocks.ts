// Lowers blocks and lambdas, and the parameters of these and of methods.

import { child, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import { type Block, NO_SITE, type Operand, type Parameter, type ParameterKind } from "../instructions.ts";
import { type Builder, localOperand, tempOperand, trimmed } from "./builder.ts";
import { lowerClause } from "./control.ts";
import { lowerValue } from "./expressions.ts";
import { areOutOfOrder } from "./leniencies.ts";
import { KEYWORDS } from "./misreadings.ts";

const PARAMETER_KINDS: Readonly<Record<string, ParameterKind>> = {
  identifier: "required",
  destructured_parameter: "required",
  optional_parameter: "optional",
  splat_parameter: "rest",
  keyword_parameter: "keyword",
  hash_splat_parameter: "keywordRest",
  hash_splat_nil: "noKeywords",
  block_parameter: "block",
};
const FORWARDED_KINDS: readonly ParameterKind[] = ["rest", "keywordRest", "block"];

/** `header` holds the parameters and `braces` the body. They are one node, except in a lambda. */
export function lowerBlock(builder: Builder, header: SyntaxNode, braces: SyntaxNode): Block {
  const { scope: outer, loopResult } = builder;
  const list = optionalChild(header, "parameters");
  const index = builder.blockCount++;
  const site = builder.site(header);
  const locals: number[] = [];
  const implicit: number[] = [];
  builder.scope = { parent: outer, names: new Map(), locals, implicit: list === null ? implicit : null };
  builder.loopResult = null;
  let parameters: Parameter[] = [];
  const code = builder.nested(() => {
    if (list !== null) parameters = lowerParameters(builder, list);
    lowerClause(builder, optionalChild(braces, "body"), "finish", header);
  });
  builder.scope = outer;
  builder.loopResult = loopResult;
  for (const local of implicit) parameters.push(unnamed("required", local));
  const endsInComma = list !== null && /,\s*(;[^|]*)?\|$/.test(builder.text(list));
  const spreads = header.type !== "lambda" && (endsInComma || spreadsOver(parameters));
  return { index, parameters: trimmed(parameters), spreads, locals: trimmed(locals), code, site };
}

/** The block of a `for` or `END`, whose variables belong to the scope around it. */
export function lowerOpenBlock(
  builder: Builder,
  node: SyntaxNode,
  parameter: ParameterKind | null,
  lower: (argument: Operand) => void,
): Block {
  const { loopResult } = builder;
  const index = builder.blockCount++;
  const local = builder.bodyLocal();
  builder.loopResult = null;
  const code = builder.nested(() => lower(localOperand(local)));
  builder.loopResult = loopResult;
  const parameters = parameter === null ? [] : [unnamed(parameter, local)];
  return { index, parameters, spreads: false, locals: [local], code, site: builder.site(node) };
}

/** The local behind `it` or `_1` to `_9`, in a block that lists no parameters. */
export function implicitParameter(builder: Builder, name: string): number | undefined {
  const { implicit } = builder.scope;
  if (implicit === null || name.length !== 2 || !/^(it|_[1-9])$/.test(name)) return undefined;
  const position = name === "it" ? 1 : Number(name[1]);
  while (implicit.length < position)
    implicit.push(builder.unlistedLocal(name === "it" ? name : `_${implicit.length + 1}`));
  return implicit[position - 1];
}

/** Declares the parameters, and emits the code that takes destructured ones apart. */
export function lowerParameters(builder: Builder, list: SyntaxNode): Parameter[] {
  const parameters: Parameter[] = [];
  for (const node of list.children) {
    const kind = PARAMETER_KINDS[node.type];
    if (node.field === "locals") builder.declare(builder.text(node));
    else if (node.type === "block_parameter" && builder.text(node) === "&nil") builder.file.isInDoubt = true;
    else if (node.type === "forward_parameter") {
      for (const each of FORWARDED_KINDS)
        parameters.push({ ...unnamed(each, builder.unlistedLocal()), site: builder.site(node) });
    } else if (kind !== undefined) parameters.push(lowerParameter(builder, node, kind));
  }
  if (areOutOfOrder(parameters)) builder.file.isInDoubt = true;
  return parameters;
}

function lowerParameter(builder: Builder, node: SyntaxNode, kind: ParameterKind): Parameter {
  const nameNode = node.type === "identifier" ? node : optionalChild(node, "name");
  const name = nameNode === null ? "" : builder.text(nameNode);
  const site = builder.site(nameNode ?? node);
  const local = declareParameter(builder, name);
  if (kind !== "keyword" && KEYWORDS.has(name)) builder.file.isInDoubt = true;
  if (node.type === "destructured_parameter") destructure(builder, node, localOperand(local, site));
  const value = optionalChild(node, "value");
  if (value === null) return { kind, name, local, fallback: null, site };
  const fallback = builder.compute(() => lowerValue(builder, value));
  return { kind: kind === "keyword" ? "optionalKeyword" : kind, name, local, fallback, site };
}

/** Names that start with `_` may repeat, and mean the first. */
function declareParameter(builder: Builder, name: string): number {
  if (name === "") return builder.unlistedLocal();
  if (!builder.scope.names.has(name)) return builder.declare(name);
  if (!name.startsWith("_")) builder.file.isInDoubt = true;
  return builder.unlistedLocal();
}

function destructure(builder: Builder, node: SyntaxNode, value: Operand): void {
  const rest = node.children.findIndex((part) => part.type === "splat_parameter");
  const temps = builder.unpack(value, node.children.length, rest, builder.site(node));
  node.children.forEach((part, index) => {
    const element = tempOperand(temps[index] as number);
    const name = part.type === "identifier" ? part : child(part, "name");
    if (part.type === "destructured_parameter") destructure(builder, part, element);
    else if (name.type !== "missing")
      builder.assign(declareParameter(builder, builder.text(name)), element, builder.site(name));
  });
}

function unnamed(kind: ParameterKind, local: number): Parameter {
  return { kind, name: "", local, fallback: null, site: NO_SITE };
}

function spreadsOver(parameters: readonly Parameter[]): boolean {
  let positionals = 0;
  for (const { kind } of parameters) if (kind === "required" || kind === "optional" || kind === "rest") positionals++;
  return positionals > 1;
}
