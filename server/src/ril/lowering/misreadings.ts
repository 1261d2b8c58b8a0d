// The shapes that tree-sitter builds without complaint although Ruby reads the text otherwise, or rejects it. Finding
// one puts the file in doubt, and it is then lowered from the referee's tree. A needless doubt costs only time.

import { child, optionalChild, type SyntaxNode } from "../../syntax/tree.ts";
import type { Builder } from "./builder.ts";
import { isOverlooked } from "./leniencies.ts";

/** The grammar takes a keyword for a name wherever the keyword cannot stand. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `alias and begin break case class def defined? do else elsif end ensure false for if in module next nil not or redo
  rescue retry return self super then true undef unless until when while yield`.split(/\s+/),
);

/** Ruby's operators, loosest first. */
const LEVELS = ["and or", "not", "in", "command", "=", "defined?", "rescue", "?", ".. ...", "||", "&&"]
  .concat(["== != === <=> =~ !~", "< <= > >=", "| ^", "&", "<< >>", "+ -", "* / %", "-@", "**", "! ~ +@"])
  .map((level) => level.split(" "));
const PRECEDENCE = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));
const PRIMARY = LEVELS.length;
const COMMAND = levelOf("command");
const JUMPS = new Set(["return", "break", "next", "yield"]);

export function noteMisreading(builder: Builder, node: SyntaxNode): void {
  if (isMisread(builder, node) || isOverlooked(node, builder.file.source)) builder.file.isInDoubt = true;
}

function isMisread(builder: Builder, node: SyntaxNode): boolean {
  const { source } = builder.file;
  switch (node.type) {
    case "call":
      return isMisreadCall(builder, node);
    case "identifier": {
      const name = builder.text(node);
      return KEYWORDS.has(name) || (name.charCodeAt(0) > 127 && /^[\p{Lu}\p{Lt}]/u.test(name));
    }
    case "assignment":
    case "operator_assignment":
      return (
        isMisreadAssignment(node) ||
        (builder.kind === "method" && /^(constant|scope_resolution)$/.test(child(node, "left").type))
      );
    case "binary":
      return isMisreadBinary(builder, node);
    case "element_reference": {
      if (node.children.at(-1)?.field === "block") return true;
      const object = child(node, "object");
      return precedenceOf(object) < PRIMARY || (source[object.end] !== "[" && takesArguments(builder, object));
    }
    case "unary":
      return isMisreadUnary(node, source);
    case "range": {
      const [begin, end] = [optionalChild(node, "begin"), optionalChild(node, "end")];
      if (end === null) return /^[ \t\r]*[\n#]/.test(source.slice(node.end, node.end + 80));
      return (
        precedenceOf(end) < COMMAND ||
        (begin !== null && (precedenceOf(begin) <= levelOf("..") || takesArguments(builder, begin, node)))
      );
    }
    case "conditional":
      return (
        precedenceOf(child(node, "condition")) <= levelOf("?") || precedenceOf(child(node, "alternative")) < COMMAND
      );
    case "test_pattern":
    case "match_pattern":
      return precedenceOf(child(node, "value")) <= COMMAND;
    case "heredoc_beginning":
      return node.children.some((body) => /##[{@$]/.test(builder.text(body)));
    case "simple_symbol":
      // `:a!=b` is a comparison.
      return /\w[!?]=(?!>)/.test(source.slice(node.end - 3, node.end + 2));
    case "chained_string":
      return node.children.some((part) => source[part.start] === "%");
    case "array_pattern":
      return /,\s*[\])]?$/.test(builder.text(node));
    case "rescue_modifier":
      return endsInAssignment(child(node, "body"));
    case "class":
    case "module":
      return builder.kind === "method";
    case "scope_resolution": {
      const scope = optionalChild(node, "scope");
      return scope !== null && precedenceOf(scope) < PRIMARY;
    }
    case "string_array":
    case "symbol_array":
      return /\s/.test(source[node.start + 2] ?? "") || node.children.some((word) => isMisreadWord(word, source));
    default:
      return (
        isMisplacedJump(builder, node) ||
        (JUMPS.has(node.type) && (node.children[0]?.children ?? []).some((value) => precedenceOf(value) < COMMAND))
      );
  }
}

/** The grammar takes a jump anywhere, and the `&` of `yield&x` for a block. */
function isMisplacedJump(builder: Builder, { type: keyword, start }: SyntaxNode): boolean {
  const isInClass = builder.kind === "class" || builder.kind === "module";
  if (keyword === "yield") return isInClass || builder.file.source[start + keyword.length] === "&";
  return keyword === "return" && isInClass && builder.scope.parent === null;
}

function isLocal(builder: Builder, identifier: SyntaxNode): boolean {
  const name = builder.text(identifier);
  return builder.findLocal(name) !== undefined || /^_[1-9]$/.test(name);
}

function levelOf(operator: string): number {
  return PRECEDENCE.get(operator) ?? LEVELS.length;
}

function precedenceOf(node: SyntaxNode): number {
  switch (node.type) {
    case "binary":
    case "range":
      return levelOf(child(node, "operator").type);
    case "unary": {
      const { type } = child(node, "operator");
      const operand = child(node, "operand");
      const isAttached = operand.start === node.start + type.length;
      if (type === "-" || type === "+")
        return isAttached && operand.children.length === 0 && /^(integer|float)$/.test(operand.type)
          ? PRIMARY
          : levelOf(`${type}@`);
      return isAttached && type.length > 1 && operand.type === "parenthesized_statements" ? PRIMARY : levelOf(type);
    }
    case "assignment":
    case "operator_assignment":
      return levelOf("=");
    case "conditional":
      return levelOf("?");
    case "test_pattern":
    case "match_pattern":
      return levelOf("in");
    case "return":
    case "break":
    case "next":
      return COMMAND;
    default:
      return PRIMARY;
  }
}

function isMisreadBinary(builder: Builder, node: SyntaxNode): boolean {
  const level = precedenceOf(node);
  const left = child(node, "left");
  const right = child(node, "right");
  if (precedenceOf(left) < level || (level === levelOf("**") && left.type === "unary")) return true;
  if (
    right.type === "binary"
      ? precedenceOf(right) <= level && level !== levelOf("**")
      : level > 0 && precedenceOf(right) < COMMAND
  )
    return true;
  return takesArguments(builder, left, node);
}

/** Whether the method that ends `left` would take what follows as its argument, as in `puts +x` and `puts [1]`. */
function takesArguments(builder: Builder, left: SyntaxNode, operation?: SyntaxNode): boolean {
  if (operation !== undefined) {
    const operator = child(operation, "operator");
    const isPrefix = operator.start > left.end && operation.children[2]?.start === operator.end;
    if (!isPrefix || !/^([-+*&/%]|\*\*|<<)$/.test(operator.type)) return false;
  }
  if (left.type === "unary") return takesArguments(builder, child(left, "operand"));
  if (left.type === "identifier") return !isLocal(builder, left);
  if (left.type === "call") return left.children.at(-1)?.field === "method";
  return left.type === "constant" || left.type === "scope_resolution" || left.type === "super" || left.type === "yield";
}

function isMisreadUnary(node: SyntaxNode, source: string): boolean {
  const operand = child(node, "operand");
  const isInfix = operand.type !== "unary" && !endsInAssignment(operand);
  if (precedenceOf(operand) < (isInfix ? precedenceOf(node) : Math.min(precedenceOf(node), COMMAND))) return true;
  // `-1.abs` is a call on minus one.
  if (/^[-+]\d/.test(source.slice(node.start, node.start + 2)))
    return operand.type === "call" || operand.type === "element_reference";
  if (node.children[0]?.type !== "defined?") return false;
  // The operand of `defined?` is not lowered, so nothing else would look into it.
  return (
    /\.\.\s*\n/.test(source.slice(operand.start, operand.end + 1)) ||
    (source[operand.start] === "(" && operand.type !== "parenthesized_statements")
  );
}

function isMisreadAssignment(node: SyntaxNode): boolean {
  const right = child(node, "right");
  if (right.type === "right_assignment_list") return right.children.some(endsInRescue);
  if (right.type === "rescue_modifier" && child(node, "left").type === "left_assignment_list") return true;
  return precedenceOf(right) < COMMAND && right.type !== "unary";
}

function endsInRescue(node: SyntaxNode): boolean {
  return node.type === "rescue_modifier" || (endsInAssignment(node) && endsInRescue(child(node, "right")));
}

/** `x = a rescue b` rescues only `a`. */
function endsInAssignment(node: SyntaxNode): boolean {
  if (node.type === "assignment" || node.type === "operator_assignment") return true;
  const last = node.children.at(-1);
  return last !== undefined && last.end === node.end && endsInAssignment(last);
}

function isMisreadWord(word: SyntaxNode, source: string): boolean {
  return word.children.length === 0
    ? /(?<!\\)\s|\r/.test(source.slice(word.start, word.end))
    : /\s\\/.test(source.slice(word.start, word.end));
}

function isMisreadCall(builder: Builder, node: SyntaxNode): boolean {
  const first = node.children[0];
  const list = optionalChild(node, "arguments");
  if (first === undefined || hasMisreadArguments(list)) return true;
  if (list !== null && node.children.at(-1)?.type === "block" && list.children.at(-1)?.end === list.end) return true;
  // With no space before it, as in `a&b`, an operator starts no argument.
  if (list !== null && /^\S[-+*&[/%<]$/.test(builder.file.source.slice(list.start - 1, list.start + 1))) return true;
  if (first.field === "receiver") return precedenceOf(first) < PRIMARY;
  if (first.type !== "identifier") return first.type !== "constant" && first.type !== "super";
  if (KEYWORDS.has(builder.text(first))) return true;
  // After a local, `n -1`, `n *2`, `n &3` and `xs [0]` are operators and not arguments.
  const isAmbiguous =
    list !== null && list.start > first.end && /[-+*&[/%<?:]/.test(builder.file.source[list.start] ?? "");
  return isAmbiguous && isLocal(builder, first);
}

/** `and`, `or` and `in` end a call without parentheses, and a `do` belongs to the outermost such call. */
function hasMisreadArguments(list: SyntaxNode | null): boolean {
  const last = list?.children.at(-1);
  if (!list || last === undefined || last.end !== list.end) return false;
  return list.children.some((argument) => precedenceOf(argument) < COMMAND) || endsInDoBlock(last);
}

function endsInDoBlock(node: SyntaxNode): boolean {
  const last = node.children.at(-1);
  if (last === undefined || node.type === "lambda" || last.end !== node.end) return false;
  return last.type === "do_block" || endsInDoBlock(last);
}
