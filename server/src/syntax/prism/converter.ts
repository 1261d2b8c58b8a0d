// Rewrites Prism's tree in the shapes of tree.ts, so that one lowering serves both parsers.

import type { Location } from "@ruby/prism/src/location.js";
import * as prism from "@ruby/prism/src/nodes.js";
import { MAX_SYNTAX_DEPTH } from "../../limits.ts";
import { type Range, type SyntaxNode, syntaxNode } from "../tree.ts";

export type PrismNode = prism.Node;
export type Rule<T> = (node: T, converter: Converter) => SyntaxNode;
export type Rules = readonly (readonly [unknown, Rule<never>])[];
type Place = Location | Range | { readonly location: Location };
type Part = SyntaxNode | null | readonly (SyntaxNode | null)[];
type NodeClass = new (...parameters: never[]) => PrismNode;

/** How to convert the nodes of these classes. */
export function rule<const Classes extends readonly NodeClass[]>(
  classes: Classes,
  convert: Rule<InstanceType<Classes[number]>>,
): Rules {
  return classes.map((nodeClass) => [nodeClass, convert]);
}

export function named(field: string, node: SyntaxNode | null): SyntaxNode | null {
  if (node !== null) node.field = field;
  return node;
}

export class Converter {
  readonly source: string;
  /** The body and terminator of each heredoc so far. */
  readonly heredocs: Range[] = [];
  tooDeepAt: number | null = null;
  private readonly rules: ReadonlyMap<unknown, Rule<never>>;
  private readonly offsetOf: (byte: number) => number;
  private depth = 0;

  constructor(rules: ReadonlyMap<unknown, Rule<never>>, source: string, offsetOf: (byte: number) => number) {
    this.rules = rules;
    this.source = source;
    this.offsetOf = offsetOf;
  }

  range(place: Place): Range {
    if ("start" in place) return place;
    const { startOffset, length } = "location" in place ? place.location : place;
    return { start: this.offsetOf(startOffset), end: this.offsetOf(startOffset + length) };
  }

  between(first: Place, last: Place): Range {
    return { start: this.range(first).start, end: this.range(last).end };
  }

  text(place: Place): string {
    const { start, end } = this.range(place);
    return this.source.slice(start, end);
  }

  node(type: string, place: Place, ...parts: Part[]): SyntaxNode {
    const { start, end } = this.range(place);
    const children: SyntaxNode[] = [];
    for (const part of parts) {
      if (part === null) continue;
      if ("type" in part) children.push(part);
      else for (const each of part) if (each !== null) children.push(each);
    }
    return syntaxNode(type, start, Math.max(start, end), children);
  }

  /** A childless node in a field, if there is a place for it. */
  leaf(field: string, type: string, place: Place | null): SyntaxNode | null {
    return place === null ? null : named(field, this.node(type, place));
  }

  operator(place: Place | null): SyntaxNode | null {
    return place === null ? null : this.leaf("operator", this.text(place), place);
  }

  convert(node: PrismNode): SyntaxNode {
    if (this.depth >= MAX_SYNTAX_DEPTH) {
      this.tooDeepAt ??= this.range(node).start;
      return this.node("too_deep", node);
    }
    const convert = this.rules.get(node.constructor) as Rule<PrismNode> | undefined;
    this.depth++;
    const converted = convert === undefined ? this.node("missing", node) : convert(node, this);
    this.depth--;
    return converted;
  }

  field(field: string, node: PrismNode | null): SyntaxNode | null {
    return node === null ? null : named(field, this.convert(node));
  }

  all(nodes: readonly (PrismNode | null)[]): SyntaxNode[] {
    return nodes.flatMap((node) =>
      node === null || node instanceof prism.ImplicitRestNode ? [] : [this.convert(node)],
    );
  }

  statements(node: PrismNode | null): SyntaxNode[] {
    return this.all(node instanceof prism.StatementsNode ? node.body : [node]);
  }

  /** Statements under one node of `type`, if there are any. */
  clause(field: string, type: string, node: PrismNode | null): SyntaxNode | null {
    return node === null ? null : named(field, this.node(type, node, this.statements(node)));
  }
}
