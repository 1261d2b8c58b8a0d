// An order in which most files find what they need at the first try. Any order gives the same result.

import type { Body } from "../ril/instructions.ts";
import { outlineOf } from "./outline.ts";
import type { Sources } from "./sources.ts";

/** What extends the framework or describes the database goes before the classes that it affects. */
const EARLY = [
  /^sigs:(?!gems\/)/,
  /^gem:/,
  /\.rb[si]$/,
  // Rails' own scripts include a module at the top level, and so in every class.
  /^bin\/(?:setup|update)$/,
  /(?:^|\/)config\/initializers\/inflections\.rb$/,
  /(?:^|\/)(?:lib|vendor)\//,
  /(?:^|\/)config\//,
  /(?:^|\/)db\/(?:schema\.rb|structure\.sql)$/,
  /(?:^|\/)db\//,
  /(?:^|\/)test_helper|spec_helper/,
];

function rankOf(path: string): number {
  const rank = EARLY.findIndex((pattern) => pattern.test(path));
  return rank < 0 ? EARLY.length : rank;
}

const TEST_CASE = /(?:_test|_spec|\/test_(?!helper)\w+)\.rb$/;

/** Test cases use all else and little uses them, so they wait until the rest has settled. */
export function firstToSettle(paths: ReadonlySet<string>): ReadonlySet<string> {
  const others = [...paths].filter((path) => !TEST_CASE.test(path));
  return others.length > 0 ? new Set(others) : paths;
}

/** `FooBar`, `foo_bar` and `foo-bar` are one name. */
export const normalized = (name: string): string => name.replace(/[_-]/g, "").toLowerCase();

interface Node {
  readonly path: string;
  readonly declares: string[];
  readonly reads: string[];
}

function nodeOf(path: string, sources: Sources): Node {
  const node: Node = { path, declares: [], reads: [] };
  const root = sources.fileAt(path)?.root;
  const pending: Body[] = root?.kind === "file" ? [root] : [];
  for (const body of pending) {
    for (const child of body.children) if (child.kind !== "method") pending.push(child);
    if (body.kind === "class" || body.kind === "module")
      node.declares.push(body.name.slice(body.name.lastIndexOf(":") + 1));
    for (const name of outlineOf(body).earlyConstants) node.reads.push(name);
  }
  return node;
}

/** Each file follows those that declare the classes which its load-time code names. */
export function loadingOrder(paths: ReadonlySet<string>, sources: Sources): string[] {
  if (paths.size === 1) return [...paths];
  const ranked = [...paths].map((path) => [rankOf(path), path] as const);
  const nodes = ranked.sort((a, b) => a[0] - b[0] || (a[1] < b[1] ? -1 : 1)).map(([, path]) => nodeOf(path, sources));
  const firstToDeclare = new Map<string, Node[]>();
  const namedAfter = new Map<string, Node[]>();
  for (const node of nodes) {
    const stem = normalized(node.path.slice(node.path.lastIndexOf("/") + 1).replace(/\.\w+$/, ""));
    for (const name of node.declares) {
      if (!firstToDeclare.has(name)) firstToDeclare.set(name, [node]);
      if (normalized(name) === stem) namedAfter.set(name, [...(namedAfter.get(name) ?? []), node]);
    }
  }
  const needsOf = (node: Node): Node[] =>
    [...new Set(node.reads)].flatMap((name) => namedAfter.get(name) ?? firstToDeclare.get(name) ?? []).reverse();

  const order: string[] = [];
  const seen = new Set<Node>();
  const stack: { readonly node: Node | null; readonly needs: Node[] }[] = [{ node: null, needs: nodes.toReversed() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.needs.pop();
    if (!next) {
      if (top.node) order.push(top.node.path);
      stack.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      stack.push({ node: next, needs: needsOf(next) });
    }
  }
  return order;
}
