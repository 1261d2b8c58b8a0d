// Lowers conditionals, loops, exception handlers and jumps. Parts are lowered in the order of the source, because
// that order decides which names are locals.

import { child, firstChild, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import {
  type Block,
  type Instruction,
  type Jump,
  NO_SITE,
  type Operand,
  type Parameter,
  type Rescue,
} from "../instructions.ts";
import { lowerTarget } from "./assignments.ts";
import { lowerOpenBlock } from "./blocks.ts";
import { type Builder, type Destination, localOperand, NIL, NO_ARGUMENTS, tempOperand } from "./builder.ts";
import { lowerElements } from "./calls.ts";
import { lowerCondition, negate } from "./conditions.ts";
import { deliverNil, lowerInto, lowerStatements, lowerValue } from "./expressions.ts";
import { noteMisreading } from "./misreadings.ts";

const CLAUSES = new Set(["then", "else", "body_statement", "block_body"]);

export function lowerIf(builder: Builder, node: SyntaxNode, destination: Destination): void {
  const condition = child(node, "condition");
  noteMisreading(builder, node);
  const head = { ...node, end: condition.end };
  const test = lowerCondition(builder, condition);
  builder.branch(
    node.type === "unless" ? negate(test) : test,
    builder.site(head),
    () => lowerClause(builder, optionalChild(node, "consequence"), destination, head),
    () => lowerClause(builder, optionalChild(node, "alternative"), destination, head),
  );
}

/** A clause that is absent or empty gives nil. */
export function lowerClause(
  builder: Builder,
  clause: SyntaxNode | null,
  destination: Destination,
  owner: SyntaxNode,
): void {
  const isEmpty = clause === null || (clause.children.length === 0 && CLAUSES.has(clause.type));
  if (isEmpty) deliverNil(builder, destination, owner);
  else lowerInto(builder, clause, destination);
}

export function lowerModifier(builder: Builder, node: SyntaxNode, destination: Destination): void {
  const consequent = builder.nested(() => lowerInto(builder, child(node, "body"), destination));
  const test = lowerCondition(builder, child(node, "condition"));
  const alternative = builder.nested(() => deliverNil(builder, destination, node));
  const condition = node.type === "if_modifier" ? test : negate(test);
  builder.emit({ kind: "if", condition, consequent, alternative, site: builder.site(node) });
}

export function lowerLoop(builder: Builder, node: SyntaxNode, destination: Destination): void {
  const outer = builder.loopResult;
  const result = destination === "finish" ? builder.unlistedLocal() : destination;
  const body = child(node, "body");
  const isModifier = node.type.endsWith("_modifier");
  deliverNil(builder, result, node);
  builder.loopResult = result;
  const lowerBody = (): Instruction[] => builder.nested(() => lowerInto(builder, body, "discard"));
  const earlyCode = isModifier ? lowerBody() : null;
  const test = lowerCondition(builder, child(node, "condition"));
  const code = earlyCode ?? lowerBody();
  builder.loopResult = outer;
  const condition = node.type.startsWith("while") ? test : negate(test);
  const site = builder.site(node);
  builder.emit({ kind: "loop", condition, testsFirst: !(isModifier && body.type === "begin"), code, site });
  if (destination === "finish" && result !== "discard") builder.deliver(localOperand(result, site), "finish");
}

export function lowerFor(builder: Builder, node: SyntaxNode): Operand {
  const pattern = child(node, "pattern");
  const mark = builder.held.length;
  const collection = lowerValue(builder, firstChild(child(node, "value")));
  builder.release(mark);
  const isList = pattern.type === "left_assignment_list" || pattern.type === "destructured_left_assignment";
  const block = lowerOpenBlock(builder, node, "required", (element) => {
    lowerTarget(builder, pattern).write(element);
    lowerStatements(builder, child(node, "body").children, "finish", node);
  });
  const call = isList ? withSpreadParameters(builder, block) : block;
  return builder.call("implicit", collection, "each", NO_ARGUMENTS, call, builder.site(node), NO_SITE);
}

/** `for a, b in x` takes its values as `|a, b|` does, so the block's first unpacking becomes its parameters. */
function withSpreadParameters(builder: Builder, block: Block): Block {
  const [unpack, ...rest] = block.code;
  if (unpack?.kind !== "unpack" || (unpack.rest === 0 && unpack.targets.length === 1)) return block;
  const locals = unpack.targets.map(() => builder.bodyLocal());
  const parameters = locals.map(
    (local, index): Parameter => ({
      kind: index === unpack.rest ? "rest" : "required",
      name: "",
      local,
      fallback: null,
      site: NO_SITE,
    }),
  );
  const copies = unpack.targets.map(
    (target, index): Instruction => ({
      kind: "copy",
      target,
      value: localOperand(locals[index] as number),
      site: NO_SITE,
    }),
  );
  return { ...block, parameters, spreads: true, locals: [...block.locals, ...locals], code: [...copies, ...rest] };
}

export function lowerJump(builder: Builder, node: SyntaxNode, how: Jump["how"]): void {
  noteMisreading(builder, node);
  const site = builder.site(node);
  const list = node.children[0];
  const elements = lowerElements(builder, list?.children ?? []);
  const [first] = elements;
  let value: Operand = first?.value ?? { kind: "nil", value: 0, site };
  if (list !== undefined && (elements.length > 1 || first?.kind === "splat")) {
    value = builder.build("array", elements, builder.site(list));
  }
  if (builder.loopResult !== null && (how === "break" || how === "next")) {
    builder.deliver(value, how === "break" ? builder.loopResult : "discard");
    value = NIL;
  }
  builder.emit({ kind: "jump", how, value, site });
}

export function hasHandlers(node: SyntaxNode): boolean {
  const last = node.children.at(-1);
  return last !== undefined && isHandler(last);
}

export function lowerTry(builder: Builder, node: SyntaxNode, destination: Destination): void {
  if (node.type === "rescue_modifier") {
    noteMisreading(builder, node);
    const code = builder.nested(() => lowerInto(builder, child(node, "body"), destination));
    const handler = child(node, "handler");
    const rescue = lowerRescue(builder, { ...handler, children: [{ ...handler, field: "body" }] }, destination);
    builder.emit({ kind: "try", code, rescues: [rescue], otherwise: [], ensure: [], site: builder.site(node) });
    return;
  }
  const clause = (type: string): SyntaxNode | undefined => node.children.find((part) => part.type === type);
  const [elseClause, ensureClause] = [clause("else"), clause("ensure")];
  if (elseClause !== undefined && clause("rescue") === undefined) builder.file.isInDoubt = true;
  const statements = node.children.filter((part) => !isHandler(part));
  const origin = { start: node.children.find(isHandler)?.start ?? node.start, end: 0 };
  origin.end = origin.start + "rescue".length;
  const code = builder.nested(() => lowerStatements(builder, statements, elseClause ? "discard" : destination, origin));
  const rescues = node.children
    .filter((part) => part.type === "rescue")
    .map((part) => lowerRescue(builder, part, destination));
  const otherwise = builder.nested(
    () => elseClause && lowerStatements(builder, elseClause.children, destination, origin),
  );
  const ensure = builder.nested(() => ensureClause && lowerInto(builder, ensureClause, "discard"));
  builder.emit({ kind: "try", code, rescues, otherwise, ensure, site: builder.site(origin) });
}

function isHandler(node: SyntaxNode): boolean {
  return node.type === "rescue" || node.type === "else" || node.type === "ensure";
}

function lowerRescue(builder: Builder, node: SyntaxNode, destination: Destination): Rescue {
  const classes = (optionalChild(node, "exceptions")?.children ?? []).map((listed) => {
    const splat = listed.type === "splat_argument";
    return { ...builder.compute(() => lowerValue(builder, splat ? firstChild(listed) : listed)), splat };
  });
  if (classes.length === 0)
    classes.push({ ...builder.compute(() => builder.read("root", "StandardError", NO_SITE)), splat: false });
  const target = builder.temp();
  const head = node.type === "rescue" ? { ...node, end: node.start + "rescue".length } : node;
  const site = builder.site(head);
  const variable = optionalChild(node, "variable");
  const code = builder.nested(() => {
    if (variable !== null) lowerTarget(builder, firstChild(variable)).write(tempOperand(target, site));
    lowerClause(builder, optionalChild(node, "body"), destination, head);
  });
  return { classes, target, code, site };
}
