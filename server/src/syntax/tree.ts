// The syntax tree that lowering reads: plain objects in the shape of tree-sitter-ruby's named nodes.
//
// Beyond that grammar, a `heredoc_beginning` has its `heredoc_body` as a child, `too_deep` stands for what is nested
// past the limit, and `missing` for what a syntax error left out.

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface SyntaxNode {
  readonly type: string;
  /** The node's role in its parent, or "". */
  field: string;
  readonly start: number;
  readonly end: number;
  /** Named nodes, and those tokens that have a role, such as operators. */
  children: readonly SyntaxNode[];
}

export interface SyntaxTree {
  readonly root: SyntaxNode;
  readonly comments: readonly Range[];
  /** Where the first `too_deep` node starts. */
  readonly tooDeepAt: number | null;
}

export const NO_CHILDREN: readonly SyntaxNode[] = [];

export function syntaxNode(type: string, start: number, end: number, children = NO_CHILDREN): SyntaxNode {
  return { type, field: "", start, end, children };
}

export function optionalChild(node: SyntaxNode, field: string): SyntaxNode | null {
  const { children } = node;
  for (let index = 0; index < children.length; index++) {
    const candidate = children[index] as SyntaxNode;
    if (candidate.field === field) return candidate;
  }
  return null;
}

/** A child that valid code always has. */
export function child(node: SyntaxNode, field: string): SyntaxNode {
  return optionalChild(node, field) ?? syntaxNode("missing", node.end, node.end);
}

export function firstChild(node: SyntaxNode): SyntaxNode {
  return node.children[0] ?? syntaxNode("missing", node.end, node.end);
}

const internedNames = new Map<string, string>();

/** For a type or a field. Property names are interned, so comparing one with a literal compares two pointers. */
export function internedName(text: string): string {
  const name = internedNames.get(text) ?? Object.keys({ [text]: 0 })[0] ?? text;
  internedNames.set(name, name);
  return name;
}
