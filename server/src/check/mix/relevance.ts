// A backward slice from the watched operands: what, at each node, can still decide whether one is reached and what it
// holds. Paths that agree on that are merged, so a test that has no bearing costs nothing.

import { type Graph, graphOf, type Node, successorsOf } from "../../ril/cfg.ts";
import type { Block, Call, Operand, Step } from "../../ril/instructions.ts";
import { operandsOf, walk } from "../../ril/walk.ts";
import type { Slot } from "./store.ts";
import {
  dependsOnSize,
  isMatchVariable,
  MATCH_TOPIC,
  MATCHERS,
  ORDER_TOPIC,
  SIZE_TOPIC,
  topicOf,
} from "./vocabulary.ts";

export const localSlot = (local: number): Slot => `#${local}`;
export const tempSlot = (temp: number): Slot => `%${temp}`;

export function slotOf({ kind, value }: Operand): Slot | null {
  return kind === "local" ? localSlot(value) : kind === "temp" ? tempSlot(value) : null;
}

/** Sets of slots and topics, as bits. The lowest says that a watched operand lies ahead. */
type Needs = bigint;
const AHEAD = 1n;

/** What is needed where a graph is left: by the next round of a block, and by the code after its call. */
interface Beyond {
  readonly needs: Needs;
  readonly wantsValue: boolean;
}

/** The start of a node, or the end of a call. */
export type Point = Node | Call;

export class Relevance {
  private readonly bits = new Map<string, Needs>();
  private readonly needs = new Map<Point, Needs>();
  private readonly slots = new Map<Point, readonly Slot[]>();
  private readonly wanted = new Set<Step>();
  private readonly bearing = new Map<Block, boolean>();
  /** All that is needed anywhere. */
  private all: Needs = 0n;
  private hasGrown = true;

  constructor(
    graph: Graph,
    private readonly watched: ReadonlySet<Operand>,
  ) {
    while (this.hasGrown) {
      this.hasGrown = false;
      this.sweep(graph, { needs: 0n, wantsValue: false });
    }
  }

  leadsToWatched(node: Node): boolean {
    return (this.needsAt(node) & AHEAD) !== 0n;
  }

  /** Whether the step's result has a bearing. */
  wants(step: Step): boolean {
    return this.wanted.has(step);
  }

  /** Whether the block holds a watched operand, or sets what has a bearing outside it. */
  bears(block: Block): boolean {
    let bears = this.bearing.get(block);
    if (bears === undefined) {
      const set = assignedIn(block).map(localSlot);
      let isWatched = false;
      walk(block, (step) => {
        if (step.kind === "write") set.push(step.name);
        isWatched ||= operandsOf(step).some((operand) => this.watched.has(operand));
      });
      bears = isWatched || set.some((key) => this.all & this.bit(key));
      this.bearing.set(block, bears);
    }
    return bears;
  }

  has(node: Point, topic: string): boolean {
    return (this.needsAt(node) & (this.bits.get(topic) ?? 0n)) !== 0n;
  }

  slotsAt(node: Point): readonly Slot[] {
    const slots =
      this.slots.get(node) ?? [...this.bits.keys()].filter((key) => /^[#%]/.test(key) && this.has(node, key));
    this.slots.set(node, slots);
    return slots;
  }

  private needsAt(node: Point | null | undefined): Needs {
    return (node && this.needs.get(node)) ?? 0n;
  }

  private bit(key: string | null): Needs {
    if (key === null) return 0n;
    const bit = this.bits.get(key) ?? 2n << BigInt(this.bits.size);
    this.bits.set(key, bit);
    return bit;
  }

  private sweep({ nodes }: Graph, beyond: Beyond): Needs {
    for (const node of nodes.toReversed()) {
      const { exit } = node;
      const onRaise = this.needsAt(node.handler) | beyond.needs;
      let needs = successorsOf(node).reduce((all, next) => all | this.needsAt(next), onRaise);
      if (exit.kind === "branch" && needs & AHEAD) needs |= this.bit(slotOf(exit.value));
      if (exit.kind === "leave") needs = this.using([exit.jump.value], beyond.wantsValue, needs);
      for (const step of node.steps.toReversed()) needs = this.before(step, needs) | onRaise;
      if ((needs | this.needsAt(node)) === this.needsAt(node)) continue;
      this.needs.set(node, needs | this.needsAt(node));
      this.hasGrown = true;
    }
    return this.needsAt(nodes[0]);
  }

  private using(operands: readonly Operand[], isWanted: boolean, after: Needs): Needs {
    let needs = after;
    for (const operand of operands) {
      if (this.watched.has(operand)) needs |= AHEAD;
      if (isWanted || this.watched.has(operand)) needs |= this.bit(slotOf(operand));
    }
    return needs;
  }

  private before(step: Step, after: Needs): Needs {
    this.all |= after;
    if (step.kind === "call") this.needs.set(step, after | this.needsAt(step));
    const made = madeBy(step).reduce((all, key) => all | this.bit(key), 0n);
    const isWanted = (after & made) !== 0n || (step.kind === "call" && (after & this.bit(topicSetBy(step))) !== 0n);
    if (isWanted) this.wanted.add(step);
    const needs = this.using(operandsOf(step), isWanted, after & ~made);
    if (step.kind === "read" && isWanted) return needs | this.bit(isMatchVariable(step.name) ? MATCH_TOPIC : step.name);
    if (step.kind === "unpack" && isWanted) return needs | this.bit(SIZE_TOPIC);
    return step.kind === "call" ? this.beforeCall(step, isWanted, needs) : needs;
  }

  private beforeCall(call: Call, isWanted: boolean, after: Needs): Needs {
    let needs = after;
    if (call.block) {
      const graph = graphOf(call.block);
      const own = call.block.locals.reduce((all, local) => all | this.bit(localSlot(local)), 0n);
      const again = this.needsAt(graph.nodes[0]) & ~own;
      needs |= this.sweep(graph, { needs: after | again, wantsValue: isWanted }) & ~own;
    }
    const decidesRounds = call.block !== null && (needs & AHEAD) !== 0n;
    if (decidesRounds && call.receiver) needs |= this.bit(slotOf(call.receiver));
    if ((isWanted || decidesRounds) && dependsOnSize(call)) needs |= this.bit(SIZE_TOPIC);
    if (isWanted && call.name === "[]") needs |= this.bit(ORDER_TOPIC);
    return isWanted ? needs | this.bit(topicOf(call)) : needs;
  }
}

function madeBy(step: Step): readonly string[] {
  if (step.kind === "assign") return [localSlot(step.local)];
  if (step.kind === "write") return [step.name];
  return (step.kind === "unpack" ? step.targets : [step.target]).filter((temp) => temp >= 0).map(tempSlot);
}

const topicSetBy = (call: Call): string | null =>
  call.name === "[]=" ? topicOf(call) : MATCHERS.has(call.name) && /~|match/.test(call.name) ? MATCH_TOPIC : null;

/** The temporaries that are used outside the node that makes them, and those that a test of such a one looks back at. */
export function carriedTemps({ nodes }: Graph): number[] {
  const carried = new Set<number>();
  const makers = new Map<number, Step>();
  const carry = (operand: Operand): void => {
    if (operand.kind !== "temp" || carried.has(operand.value)) return;
    carried.add(operand.value);
    const maker = makers.get(operand.value);
    if (maker) operandsOf(maker).forEach(carry);
  };
  const visit = ({ steps, exit }: Node): void => {
    const own = new Set<number>();
    const use = (operand: Operand): void => {
      if (operand.kind === "temp" && !own.has(operand.value)) carry(operand);
    };
    for (const step of steps) {
      operandsOf(step).forEach(use);
      if (step.kind === "call" && step.block) graphOf(step.block).nodes.forEach(visit);
      for (const temp of step.kind === "unpack" ? step.targets : "target" in step ? [step.target] : []) {
        own.add(temp);
        makers.set(temp, step);
      }
    }
    if (exit.kind === "branch") use(exit.value);
    if (exit.kind === "leave") use(exit.jump.value);
    if (exit.kind === "rescue") for (const { value } of exit.rescue.classes) use(value);
  };
  nodes.forEach(visit);
  return [...carried];
}

/** The outer locals that the code assigns. */
export function assignedIn(code: Pick<Block, "parameters" | "code" | "locals">): number[] {
  const [assigned, own] = [new Set<number>(), new Set(code.locals)];
  walk(code, (step) => {
    if (step.kind === "assign") assigned.add(step.local);
    if (step.kind === "call") for (const local of step.block?.locals ?? []) own.add(local);
  });
  return [...assigned].filter((local) => !own.has(local));
}
