// A syntax tree as numbers, which cross between threads at no cost.

import { internedName, NO_CHILDREN, type Range, type SyntaxNode, type SyntaxTree } from "./tree.ts";

export interface FlatTree {
  /** The types and fields that `nodes` refer to. */
  readonly names: readonly string[];
  /** Five for each node, after those of its children: its type, field, start, end and number of children. */
  readonly nodes: Int32Array<ArrayBuffer>;
  /** Two for each: its start and end. */
  readonly comments: Int32Array<ArrayBuffer>;
  readonly tooDeepAt: number | null;
}

const WORDS = 5;

export function flatten({ root, comments, tooDeepAt }: SyntaxTree): FlatTree {
  const names = new Map<string, number>();
  const indexOf = (name: string): number => names.get(name) ?? names.set(name, names.size).size - 1;
  const nodes: number[] = [];
  const add = ({ type, field, start, end, children }: SyntaxNode): void => {
    for (let index = 0; index < children.length; index++) add(children[index] as SyntaxNode);
    nodes.push(indexOf(type), indexOf(field), start, end, children.length);
  };
  add(root);
  const ranges = new Int32Array(2 * comments.length);
  comments.forEach(({ start, end }, index) => {
    ranges[2 * index] = start;
    ranges[2 * index + 1] = end;
  });
  return { names: [...names.keys()], nodes: new Int32Array(nodes), comments: ranges, tooDeepAt };
}

export function inflate({ names, nodes, comments, tooDeepAt }: FlatTree): SyntaxTree {
  return { root: rootOf(nodes, names.map(internedName)), comments: rangesOf(comments), tooDeepAt };
}

function rootOf(nodes: Int32Array, names: readonly string[]): SyntaxNode {
  const stack: SyntaxNode[] = [];
  for (let at = 0; at < nodes.length; at += WORDS) {
    const count = nodes[at + 4] as number;
    const children = count === 0 ? NO_CHILDREN : stack.splice(stack.length - count);
    const type = names[nodes[at] as number] as string;
    const field = names[nodes[at + 1] as number] as string;
    stack.push({ type, field, start: nodes[at + 2] as number, end: nodes[at + 3] as number, children });
  }
  return stack[0] as SyntaxNode;
}

function rangesOf(numbers: Int32Array): Range[] {
  const ranges: Range[] = [];
  for (let at = 0; at < numbers.length; at += 2)
    ranges.push({ start: numbers[at] as number, end: numbers[at + 1] as number });
  return ranges;
}
