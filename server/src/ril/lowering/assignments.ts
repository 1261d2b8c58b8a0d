// Lowers assignment: plain, multiple and with an operator. A target's receiver and indices are evaluated first, once.

import { child, firstChild, type SyntaxNode } from "../../syntax/tree.ts";
import { type Argument, type Condition, NO_SITE, type Operand } from "../instructions.ts";
import { type Builder, type Destination, localOperand, NIL, NO_ARGUMENTS, positional, tempOperand } from "./builder.ts";
import { bracketSite, indexArgumentsOf, isSafeCall, lowerDefined, lowerElements, lowerSafeReceiver } from "./calls.ts";
import { constantNameOf, deliverNil, lowerConstantScope, lowerUnknown, lowerValue } from "./expressions.ts";
import { noteMisreading } from "./misreadings.ts";

/** Something that can be assigned to. */
export interface Target {
  readonly read: () => Operand;
  readonly write: (value: Operand) => void;
  /** Set where the target is a local. */
  readonly local: number | null;
}

/** Whether the assignment's value comes from several branches. That of `local ||= x` is simply the local. */
export function assignmentBranches(node: SyntaxNode): boolean {
  const left = child(node, "left");
  return isSafeCall(left) || (left.type !== "identifier" && isLogicalAssignment(node));
}

export function lowerAssignment(builder: Builder, node: SyntaxNode): Operand {
  const left = child(node, "left");
  const isUsed = builder.discarded !== node;
  noteMisreading(builder, node);
  if (left.type === "left_assignment_list") return lowerMultiple(builder, node, isUsed ? builder.site(node) : null);
  const target = lowerTarget(builder, left);
  if (isLogicalAssignment(node)) lowerLogicalAssignment(builder, node, target, "discard");
  else {
    const value = lowerNewValue(builder, node, target);
    const shared = isUsed && target.local === null ? builder.shareable(value) : value;
    target.write(shared);
    if (target.local === null) return isUsed ? shared : NIL;
  }
  return isUsed && target.local !== null ? localOperand(target.local, builder.site(node)) : NIL;
}

export function lowerBranchingAssignment(builder: Builder, node: SyntaxNode, destination: Destination): void {
  const left = child(node, "left");
  noteMisreading(builder, node);
  if (!isSafeCall(left)) {
    lowerLogicalAssignment(builder, node, lowerTarget(builder, left), destination);
    return;
  }
  const { isPresent, receiver } = lowerSafeReceiver(builder, left);
  const assign = (): void => {
    const target = attributeTarget(builder, left, receiver);
    if (isLogicalAssignment(node)) lowerLogicalAssignment(builder, node, target, destination);
    else writeAndDeliver(builder, target, lowerNewValue(builder, node, target), destination);
  };
  builder.branch(isPresent, builder.site(node), assign, () => deliverNil(builder, destination, node));
}

export function lowerTarget(builder: Builder, node: SyntaxNode): Target {
  switch (node.type) {
    case "identifier": {
      const name = builder.text(node);
      const local = builder.findLocal(name) ?? builder.declare(name);
      const read = (): Operand => {
        const operand = localOperand(local, builder.site(node));
        builder.hold(operand);
        return operand;
      };
      return { local, read, write: (value) => builder.assign(local, value, builder.site(node)) };
    }
    case "instance_variable":
    case "class_variable":
    case "global_variable":
    case "constant":
    case "scope_resolution": {
      const scope = lowerConstantScope(builder, node);
      const nameNode = constantNameOf(node);
      const name = builder.text(nameNode);
      return {
        local: null,
        read: () => builder.read(scope, name, builder.site(nameNode)),
        write: (value) => builder.emit({ kind: "write", scope, name, value, site: builder.site(nameNode) }),
      };
    }
    case "call": {
      const receiver = lowerValue(builder, child(node, "receiver"));
      const target = attributeTarget(builder, node, receiver);
      if (!isSafeCall(node)) return target;
      const isNil = builder.test("nil", () => receiver);
      return {
        ...target,
        write: (value) =>
          builder.branch(
            isNil,
            NO_SITE,
            () => {},
            () => target.write(value),
          ),
      };
    }
    case "element_reference": {
      const receiver = lowerValue(builder, child(node, "object"));
      const indices = lowerElements(builder, indexArgumentsOf(node));
      return accessorTarget(builder, node, receiver, "[]", indices, () => bracketSite(builder, node));
    }
    case "left_assignment_list":
    case "destructured_left_assignment":
      return listTarget(builder, node);
    case "rest_assignment":
      return node.children.length > 0
        ? lowerTarget(builder, firstChild(node))
        : { local: null, read: () => NIL, write: () => {} };
    default: {
      const unknown = lowerUnknown(builder, node);
      return { local: null, read: () => unknown, write: () => {} };
    }
  }
}

function attributeTarget(builder: Builder, node: SyntaxNode, receiver: Operand): Target {
  const method = child(node, "method");
  return accessorTarget(builder, node, receiver, builder.text(method), NO_ARGUMENTS, () => builder.site(method));
}

function accessorTarget(
  builder: Builder,
  node: SyntaxNode,
  receiver: Operand,
  name: string,
  indices: readonly Argument[],
  nameSite: () => number,
): Target {
  const write = (value: Operand): void => {
    const args = [...indices];
    args.splice(args.at(-1)?.kind === "block" ? -1 : args.length, 0, positional(value));
    builder.deliver(builder.call("send", receiver, `${name}=`, args, null, builder.site(node), nameSite()), "discard");
  };
  return {
    local: null,
    read: () => builder.call("send", receiver, name, indices, null, builder.site(node), nameSite()),
    write,
  };
}

function listTarget(builder: Builder, list: SyntaxNode): Target {
  const nodes = targetNodesOf(list);
  const targets = nodes.map((node) => lowerTarget(builder, node));
  const write = (value: Operand): void => {
    const rest = nodes.findIndex((node) => node.type === "rest_assignment");
    const temps = builder.unpack(value, nodes.length, rest, builder.site(list));
    for (const [index, target] of targets.entries()) target.write(tempOperand(temps[index] as number, value.site));
  };
  return { local: null, read: () => NIL, write };
}

/** `(a, b) = x` is `a, b = x`, unlike `(a, b), = x`. */
function targetNodesOf(list: SyntaxNode): readonly SyntaxNode[] {
  const first = firstChild(list);
  const isWrapped =
    first.type === "destructured_left_assignment" && first.start === list.start && first.end === list.end;
  return isWrapped ? first.children : list.children;
}

/** `site` is null where nothing reads the assignment's value. */
function lowerMultiple(builder: Builder, node: SyntaxNode, site: number | null): Operand {
  const left = child(node, "left");
  const right = child(node, "right");
  const nodes = targetNodesOf(left);
  const isPairwise =
    right.type === "right_assignment_list" &&
    right.children.length === nodes.length &&
    !right.children.some((part) => part.type === "splat_argument") &&
    !nodes.some((part) => part.type === "rest_assignment");
  if (!isPairwise) {
    const target = listTarget(builder, left);
    const value = lowerValue(builder, right);
    target.write(value);
    return site === null ? NIL : value;
  }
  const targets = nodes.map((part) => lowerTarget(builder, part));
  const written = right.children.map((part) => lowerValue(builder, part));
  const values = site === null ? written : written.map((value) => builder.shareable(value));
  for (const [index, target] of targets.entries()) target.write(values[index] as Operand);
  return site === null ? NIL : builder.build("array", values.map(positional), site);
}

function isLogicalAssignment(node: SyntaxNode): boolean {
  const operator = node.children[1]?.type;
  return operator === "||=" || operator === "&&=";
}

/** The right side of `=`, or the result of the operator in `+=` and its like. */
function lowerNewValue(builder: Builder, node: SyntaxNode, target: Target): Operand {
  if (node.type === "assignment") return lowerValue(builder, child(node, "right"));
  const mark = builder.held.length;
  const operator = child(node, "operator");
  const old = target.read();
  const args = [positional(lowerValue(builder, child(node, "right")))];
  builder.release(mark);
  return builder.call("send", old, operator.type.slice(0, -1), args, null, builder.site(node), builder.site(operator));
}

function lowerLogicalAssignment(builder: Builder, node: SyntaxNode, target: Target, destination: Destination): void {
  const left = child(node, "left");
  const isOr = child(node, "operator").type === "||=";
  const old = builder.test("truthy", target.read);
  let condition: Condition = old;
  // Reading one of these raises if it is not set.
  if (isOr && (left.type === "constant" || left.type === "scope_resolution" || left.type === "class_variable")) {
    condition = { kind: "and", left: builder.test("truthy", () => lowerDefined(builder, left, left)), right: old };
  }
  const keep = (): void => builder.deliver(old.value, destination);
  const replace = (): void => writeAndDeliver(builder, target, lowerValue(builder, child(node, "right")), destination);
  builder.branch(condition, builder.site(node), isOr ? keep : replace, isOr ? replace : keep);
}

function writeAndDeliver(builder: Builder, target: Target, value: Operand, destination: Destination): void {
  const shared = destination === "discard" ? value : builder.shareable(value);
  target.write(shared);
  if (destination !== "discard") builder.deliver(shared, destination);
}
