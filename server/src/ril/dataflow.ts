// A forward dataflow engine. It visits nodes in order, and goes back to the head of a loop whose state has grown.

import type { Graph, Node } from "./cfg.ts";

export interface Analysis<State> {
  /** Runs a node on a state that it must not change, and sends on what reaches each successor or handler. */
  transfer(node: Node, state: State, send: (to: Node, state: State) => void): void;
  /**
   * The least state above both. It must be `known` itself where `incoming` adds nothing. `rounds` counts how often
   * a way back has made this node grow, so that an analysis of unbounded height can widen.
   */
  join(known: State, incoming: State, rounds: number): State;
}

/** Gives the state at the start of each node, by its index; none for a node that nothing reaches. */
export function solve<State>(graph: Graph, entry: State, analysis: Analysis<State>): readonly (State | undefined)[] {
  const { nodes } = graph;
  const states: (State | undefined)[] = [entry];
  const pending: boolean[] = [true];
  const rounds: number[] = [];
  let current = 0;
  let restart = nodes.length;
  const send = ({ index }: Node, state: State): void => {
    const known = states[index];
    const isBack = index <= current;
    const joined = known === undefined ? state : analysis.join(known, state, isBack ? (rounds[index] ?? 0) : 0);
    // A forward edge always wakes its target, so that an analysis may keep single-assignment values on the side.
    if (joined === known && isBack) return;
    states[index] = joined;
    pending[index] = true;
    if (!isBack) return;
    rounds[index] = (rounds[index] ?? 0) + 1;
    restart = Math.min(restart, index);
  };
  for (let from = 0; from < nodes.length; from = restart) {
    restart = nodes.length;
    for (current = from; current < nodes.length; current++) {
      if (!pending[current]) continue;
      pending[current] = false;
      analysis.transfer(nodes[current] as Node, states[current] as State, send);
    }
  }
  return states;
}
