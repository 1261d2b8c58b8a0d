// Lowers calls of every form, and their arguments.

import { child, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import {
  type Argument,
  type Condition,
  NO_SITE,
  type Operand,
  type Parameter,
  type ParameterKind,
} from "../instructions.ts";
import { implicitParameter, lowerBlock, lowerOpenBlock } from "./blocks.ts";
import {
  type Builder,
  type Destination,
  literal,
  localOperand,
  NIL,
  NO_ARGUMENTS,
  positional,
  trimmed,
} from "./builder.ts";
import { deliverNil, lowerStatements, lowerValue } from "./expressions.ts";
import { isFaultyList } from "./leniencies.ts";
import { captureNamesOf, lowerKey, lowerSignedNumber } from "./literals.ts";
import { noteMisreading } from "./misreadings.ts";

const SOURCE_KEYWORDS = new Map<string, "file" | "line" | "encoding">([
  ["__FILE__", "file"],
  ["__LINE__", "line"],
  ["__ENCODING__", "encoding"],
]);

export function lowerIdentifier(builder: Builder, node: SyntaxNode): Operand {
  const name = builder.text(node);
  const site = builder.site(node);
  const local = builder.findLocal(name) ?? implicitParameter(builder, name);
  if (local !== undefined) return localOperand(local, site);
  const keyword = name[0] === "_" ? SOURCE_KEYWORDS.get(name) : undefined;
  if (keyword !== undefined) return builder.primitive(keyword, [], site);
  noteMisreading(builder, node);
  return builder.call("bare", null, name, NO_ARGUMENTS, null, site, site);
}

export function isSafeCall(node: SyntaxNode): boolean {
  return node.type === "call" && node.children[1]?.type === "&.";
}

export function lowerCall(builder: Builder, node: SyntaxNode): Operand {
  const mark = builder.held.length;
  const receiver = optionalChild(node, "receiver");
  return lowerCallOn(builder, node, receiver === null ? null : lowerValue(builder, receiver), mark);
}

/** The rest of a call whose receiver is lowered. Reads held since `mark` are used before its block can run. */
export function lowerCallOn(builder: Builder, node: SyntaxNode, receiver: Operand | null, mark: number): Operand {
  noteMisreading(builder, node);
  const method = optionalChild(node, "method");
  const list = optionalChild(node, "arguments");
  const isSuper = method?.type === "super" && receiver === null;
  let args = NO_ARGUMENTS;
  if (list !== null) args = lowerArguments(builder, list.children);
  else if (isSuper) args = ownArguments(builder);
  builder.release(mark);
  if (method?.type === "missing") {
    const operands = [...(receiver === null ? [] : [receiver]), ...args.map((argument) => argument.value)];
    return builder.primitive("unchecked", operands, builder.site(node));
  }
  const blockNode = optionalChild(node, "block");
  const block = blockNode === null ? null : lowerBlock(builder, blockNode, blockNode);
  const name = method === null ? "call" : builder.text(method);
  const nameSite = builder.site(method ?? child(node, "operator"));
  return builder.call(isSuper ? "super" : "send", receiver, name, args, block, builder.site(node), nameSite);
}

export function lowerSafeCall(builder: Builder, node: SyntaxNode, destination: Destination): void {
  const { isPresent, receiver } = lowerSafeReceiver(builder, node);
  builder.branch(
    isPresent,
    builder.site(node),
    () => builder.deliver(lowerCallOn(builder, node, receiver, builder.held.length), destination),
    () => deliverNil(builder, destination, node),
  );
}

/** The test that `a&.b&.c` makes before it calls `c`, and the receiver once it has passed. */
export function lowerSafeReceiver(builder: Builder, call: SyntaxNode): { isPresent: Condition; receiver: Operand } {
  const node = child(call, "receiver");
  const earlier = isSafeCall(node) ? lowerSafeReceiver(builder, node) : null;
  const isNil = builder.test("nil", () =>
    earlier === null ? lowerValue(builder, node) : lowerCallOn(builder, node, earlier.receiver, builder.held.length),
  );
  const right: Condition = { kind: "not", operand: isNil };
  return {
    isPresent: earlier === null ? right : { kind: "and", left: earlier.isPresent, right },
    receiver: isNil.value,
  };
}

/** Unary and binary operators that are methods, `defined?`, and indexing. */
export function lowerOperator(builder: Builder, node: SyntaxNode): Operand {
  noteMisreading(builder, node);
  if (node.type === "element_reference") return lowerIndex(builder, node);
  const operator = child(node, "operator");
  if (node.type === "unary") {
    const operand = child(node, "operand");
    if (operator.type === "defined?") return lowerDefined(builder, operand, node);
    const number = lowerSignedNumber(builder, node);
    if (number !== null) return number;
    const receiver = lowerValue(builder, operand);
    const name = operator.type === "~" ? "~" : `${operator.type}@`;
    return builder.call("send", receiver, name, NO_ARGUMENTS, null, builder.site(node), builder.site(operator));
  }
  const mark = builder.held.length;
  const left = child(node, "left");
  const receiver = lowerValue(builder, left);
  const args = [positional(lowerValue(builder, child(node, "right")))];
  builder.release(mark);
  const result = builder.call("send", receiver, operator.type, args, null, builder.site(node), builder.site(operator));
  if (operator.type === "=~" && left.type === "regex") assignCaptures(builder, left, result);
  return result;
}

export function lowerDefined(builder: Builder, operand: SyntaxNode, whole: SyntaxNode): Operand {
  let inner = operand;
  while (inner.type === "parenthesized_statements" && inner.children.length === 1)
    inner = inner.children[0] as SyntaxNode;
  const text = builder.text(inner);
  const local = inner.type === "identifier" ? builder.findLocal(text) : undefined;
  const operands = local === undefined ? [] : [localOperand(local, builder.site(inner))];
  return builder.primitive("defined", operands, builder.site(whole), text);
}

/** `yield`, a bare `super`, `-> {}` and `END {}`. */
export function lowerSpecialCall(builder: Builder, node: SyntaxNode): Operand {
  const site = builder.site(node);
  const keywordSite = (keyword: string): number =>
    builder.site({ start: node.start, end: node.start + keyword.length });
  switch (node.type) {
    case "yield": {
      noteMisreading(builder, node);
      const args = lowerArguments(builder, node.children[0]?.children ?? []);
      return builder.call("yield", null, "yield", args, null, site, keywordSite("yield"));
    }
    case "super":
      return builder.call("super", null, "super", ownArguments(builder), null, site, site);
    case "lambda": {
      const block = lowerBlock(builder, node, child(node, "body"));
      return builder.call("lambda", null, "lambda", NO_ARGUMENTS, block, site, keywordSite("->"));
    }
    default: {
      const block = lowerOpenBlock(builder, node, null, () => lowerStatements(builder, node.children, "finish", node));
      return builder.call("implicit", null, "at_exit", NO_ARGUMENTS, block, site, NO_SITE);
    }
  }
}

export function lowerArguments(builder: Builder, nodes: readonly SyntaxNode[]): Argument[] {
  if (isFaultyList(nodes, builder.file.source)) builder.file.isInDoubt = true;
  const list: Argument[] = [];
  for (const node of nodes) {
    switch (node.type) {
      case "pair":
        list.push(lowerPair(builder, node));
        break;
      case "splat_argument":
        list.push(lowerPrefixed(builder, node, "splat", "rest"));
        break;
      case "hash_splat_argument":
        list.push(lowerPrefixed(builder, node, "doubleSplat", "keywordRest"));
        break;
      case "block_argument":
        list.push(lowerPrefixed(builder, node, "block", "block"));
        break;
      case "forward_argument":
        list.push(
          lowerPrefixed(builder, node, "splat", "rest"),
          lowerPrefixed(builder, node, "doubleSplat", "keywordRest"),
          lowerPrefixed(builder, node, "block", "block"),
        );
        break;
      default:
        list.push(positional(lowerValue(builder, node)));
    }
  }
  return trimmed(list);
}

/** Arguments as the elements of an array: the pairs at the end make one hash. */
export function lowerElements(builder: Builder, nodes: readonly SyntaxNode[]): Argument[] {
  const isKeyword = (node: SyntaxNode): boolean => node.type === "pair" || node.type === "hash_splat_argument";
  const first = nodes.findIndex(isKeyword);
  if (first < 0) return lowerArguments(builder, nodes);
  const list = lowerArguments(builder, nodes.slice(0, first));
  const pairs = nodes.filter(isKeyword);
  const span = { start: pairs[0]?.start ?? 0, end: pairs.at(-1)?.end ?? 0 };
  list.push(positional(builder.build("hash", lowerArguments(builder, pairs), builder.site(span))));
  return list.concat(
    lowerArguments(
      builder,
      nodes.slice(first).filter((node) => !isKeyword(node)),
    ),
  );
}

export function indexArgumentsOf(node: SyntaxNode): SyntaxNode[] {
  return node.children.filter((inner) => inner.field === "");
}

/** An index has no name, so its opening bracket stands for one. */
export function bracketSite(builder: Builder, node: SyntaxNode): number {
  const start = builder.file.source.indexOf("[", child(node, "object").end);
  return builder.site(start < 0 ? node : { start, end: start + 1 });
}

function lowerIndex(builder: Builder, node: SyntaxNode): Operand {
  const mark = builder.held.length;
  const receiver = lowerValue(builder, child(node, "object"));
  const args = lowerArguments(builder, indexArgumentsOf(node));
  builder.release(mark);
  const blockNode = optionalChild(node, "block");
  const block = blockNode === null ? null : lowerBlock(builder, blockNode, blockNode);
  return builder.call("send", receiver, "[]", args, block, builder.site(node), bracketSite(builder, node));
}

function lowerPair(builder: Builder, node: SyntaxNode): Argument {
  const keyNode = child(node, "key");
  const key = lowerKey(builder, keyNode);
  const shorthand = (): SyntaxNode => ({
    ...keyNode,
    type: /^\p{Lu}/u.test(builder.text(keyNode)) ? "constant" : "identifier",
  });
  return { kind: "pair", key, value: lowerValue(builder, optionalChild(node, "value") ?? shorthand()) };
}

/** `*x`, `**x` or `&x`. With no `x`, it forwards the method's anonymous parameter. */
function lowerPrefixed(builder: Builder, node: SyntaxNode, kind: Argument["kind"], from: ParameterKind): Argument {
  const inner = node.children[0];
  if (inner !== undefined) return { kind, key: null, value: lowerValue(builder, inner) };
  const parameter = builder.parameters.find((candidate) => candidate.kind === from && candidate.name === "");
  if (parameter !== undefined) return { kind, key: null, value: localOperand(parameter.local, builder.site(node)) };
  builder.file.isInDoubt = true;
  return { kind, key: null, value: builder.primitive("unchecked", [], builder.site(node)) };
}

/** What a bare `super` passes on. The block goes along without being named. */
function ownArguments(builder: Builder): Argument[] {
  // Ruby passes the other keywords before the named ones.
  const isNamedKeyword = ({ kind }: Parameter): number => Number(kind === "keyword" || kind === "optionalKeyword");
  return builder.parameters
    .toSorted((a, b) => isNamedKeyword(a) - isNamedKeyword(b))
    .flatMap(({ kind, name, local }): Argument[] => {
      const value = localOperand(local);
      switch (kind) {
        case "required":
        case "optional":
          return [positional(value)];
        case "rest":
          return [{ kind: "splat", key: null, value }];
        case "keyword":
        case "optionalKeyword":
          return [{ kind: "pair", key: literal("symbol", name), value }];
        case "keywordRest":
          return [{ kind: "doubleSplat", key: null, value }];
        default:
          return [];
      }
    });
}

/** `/(?<year>\d+)/ =~ text` assigns `year`. */
function assignCaptures(builder: Builder, regexp: SyntaxNode, result: Operand): void {
  const captures = captureNamesOf(builder, regexp).map((span) => {
    const name = builder.text(span);
    return { name, local: builder.findLocal(name) ?? builder.declare(name), site: builder.site(span) };
  });
  if (captures.length === 0) return;
  builder.branch(
    builder.test("truthy", () => result),
    NO_SITE,
    () => {
      const match = builder.read(null, "$~", NO_SITE);
      for (const { name, local, site } of captures) {
        builder.assign(local, builder.implicitCall(match, "[]", literal("symbol", name)), site);
      }
    },
    () => {
      for (const { local } of captures) builder.assign(local, NIL, NO_SITE);
    },
  );
}
