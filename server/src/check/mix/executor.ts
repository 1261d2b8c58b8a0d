// Runs a body symbolically on RIL, path by path. It decides nothing: an `Observer` is told what each feasible path
// holds and where it fails. No path is ever left out; where there are too many, they are joined or the run gives up.

import { type Exit, type Graph, graphOf, type Node } from "../../ril/cfg.ts";
import type { Body, Call, Jump, Step } from "../../ril/instructions.ts";
import type { Type } from "../../types/type.ts";
import { type Check, type Frame, type Setting, TooMuchWork } from "../context.ts";
import type { State } from "../state.ts";
import { runExit, runGraph } from "../steps.ts";
import { joinValues } from "../values.ts";
import { BlockCall, type Departures } from "./block-calls.ts";
import { forked } from "./calls.ts";
import { ANYTHING, NOTHING } from "./influence.ts";
import { Kind } from "./knowledge.ts";
import { forgetMatch, maySetMatch } from "./last-match.ts";
import { Meeting } from "./meeting.ts";
import { type Observer, type Path, PathCheck } from "./path.ts";
import { kindTest } from "./predicates.ts";
import { carriedTemps, Relevance, tempSlot } from "./relevance.ts";
import { Shortcuts } from "./shortcuts.ts";
import { suffer, takeStep } from "./steps.ts";
import { Store } from "./store.ts";
import { decided } from "./ways.ts";

type Code = Pick<Body, "parameters" | "code">;

/**
 * `start` binds the parameters, and hands the code to `setting.run`, as for an ordinary check.
 * Tells whether every feasible path to a watched operand was run.
 */
export function execute(setting: Setting, self: Type, start: (check: Check) => void, observer: Observer): boolean {
  if (setting.layout.exposesLocals) return false;
  let executor: Executor | null = null;
  const run = (_: Check, code: Code): void => {
    if (executor) executor.runBlock(code);
    else {
      check.carried = carriedTemps(graphOf(code));
      executor = new Executor(check, new Relevance(graphOf(code), observer.watched));
      executor.runBody(code);
    }
  };
  const check = new PathCheck({ ...setting, siteFacts: null, run }, self, observer);
  try {
    start(check);
    return true;
  } catch (error) {
    if (error instanceof TooMuchWork) return false;
    throw error;
  }
}

/** One run over one graph. */
interface Tour {
  readonly nodes: Graph["nodes"];
  readonly meetings: (Meeting | undefined)[];
  readonly departures: Departures;
  /** The lowest index at which a path may be waiting. */
  next: number;
}

class Executor {
  /** The calls whose blocks are being run, outermost first. */
  private readonly calls: BlockCall[] = [];
  /** Whether the type checker has the block that is being run. */
  private isTyped = false;
  private readonly shortcuts = new Shortcuts();

  constructor(
    private readonly check: PathCheck,
    private readonly relevance: Relevance,
  ) {}

  runBody(code: Code): void {
    const { check } = this;
    const { body, layout, unit } = check.setting;
    const own = unit.block === null ? null : layout.blockAt(unit.block)?.locals;
    if (own)
      check.shared = [...body.locals.keys()].filter((local) => !own.includes(local) && layout.isReassigned(local));
    this.explore(graphOf(code), check.pause(), { leave: () => null, raise: () => {} });
  }

  /** The type checker has come to the block of the innermost call, and has bound its parameters. */
  runBlock(code: Code): void {
    const { check } = this;
    if (!this.isTyped) {
      this.calls.at(-1)?.run((graph, entry, departures) => this.explore(graph, entry, departures));
      return;
    }
    // The store is not kept up to date in there, so it must not be asked.
    const { store } = check;
    check.store = new Store();
    runGraph(check, code);
    check.store = store;
  }

  private explore({ nodes }: Graph, entry: Path, departures: Departures): void {
    const tour: Tour = { nodes, meetings: [], departures, next: 0 };
    this.meetingAt(tour, 0).arrive(entry);
    while (tour.next < nodes.length) {
      const node = nodes[tour.next++] as Node;
      for (const path of tour.meetings[node.index]?.take() ?? []) this.runNode(tour, node, path, 0);
    }
  }

  private meetingAt({ nodes, meetings }: Tour, index: number): Meeting {
    meetings[index] ??= new Meeting(nodes[index] as Node, this.relevance, this.check);
    return meetings[index];
  }

  private send(tour: Tour, from: Node, to: Node, path: Path): void {
    this.check.spend();
    if (path.types.dead || (this.calls.length === 0 && !this.relevance.leadsToWatched(to))) return;
    if (to.index > from.index) this.meetingAt(tour, to.index).arrive(path);
    else this.meetingAt(tour, to.index).comeBack(path);
    tour.next = Math.min(tour.next, to.index);
  }

  private raise(tour: Tour, node: Node, path: Path, influence = ANYTHING): void {
    if (node.handler) this.send(tour, node, node.handler, path);
    else tour.departures.raise(path, influence);
  }

  private runNode(tour: Tour, node: Node, path: Path, from: number): void {
    const { check } = this;
    check.resume(path);
    for (let at = from; at < node.steps.length; at++) {
      const forks = this.take(tour, node, node.steps[at] as Step);
      for (const fork of forks ?? []) if (!fork.types.dead) this.runNode(tour, node, fork, at + 1);
      if (forks || check.flow.dead) return;
    }
    const end = check.pause();
    // Of the copies of an `ensure` clause, only the one that is the handler gives reports.
    if (node.handler) this.send(tour, node, node.handler, end);
    this.leaveNode(tour, node, node.exit, end);
  }

  private take(tour: Tour, node: Node, step: Step): Path[] | null {
    const { check } = this;
    if (step.kind === "primitive" && step.operation === "unchecked") throw new TooMuchWork();
    const mayBeCaught = node.handler !== null || this.calls.some((call) => call.isCatching);
    if (step.kind !== "call") {
      if (mayBeCaught && step.kind === "read" && /^\p{Lu}/u.test(step.name))
        this.raise(tour, node, check.pause(), NOTHING);
      takeStep(check, step);
      return null;
    }
    if (mayBeCaught) this.raiseFrom(tour, node, step);
    const isWanted = this.relevance.wants(step);
    if (!step.block) return this.shortcuts.take(check, step, isWanted);
    const call = new BlockCall(check, step, step.block, node.handler !== null);
    if (!this.relevance.bears(step.block)) {
      this.isTyped = true;
      call.takeTyped();
      this.isTyped = false;
      return null;
    }
    this.calls.push(call);
    const forks = call.take();
    this.calls.pop();
    for (const { path, influence } of call.escapes) this.raise(tour, node, path, influence);
    const meeting = new Meeting(step, this.relevance, check);
    for (const fork of forks) meeting.comeOut(fork);
    return meeting.take();
  }

  /** A call may raise after it has done any part of its work. */
  private raiseFrom(tour: Tour, node: Node, call: Call): void {
    const { check } = this;
    const before = check.pause();
    const influence = call.block ? ANYTHING : this.shortcuts.influenceOf(check, call);
    suffer(check, influence);
    if (call.block || maySetMatch(check, call)) forgetMatch(check.store);
    this.raise(tour, node, check.pause(), influence);
    check.resume(before);
  }

  private leaveNode(tour: Tour, node: Node, exit: Exit, path: Path): void {
    const { check } = this;
    if (exit.kind === "raise") this.raise(tour, node, path);
    else if (exit.kind === "leave") this.leaveGraph(tour, node, exit, path);
    else if (exit.kind === "goto") this.send(tour, node, exit.to, path);
    else {
      const states = new Map<Node, State>();
      const term = exit.kind === "branch" ? check.termOf(exit.value) : -1;
      if (exit.kind === "branch") check.trustType(exit.value);
      runExit(check, node, exit, (to, state) => states.set(to, state));
      if (exit.kind === "rescue") check.store.clear(tempSlot(exit.rescue.target));
      const after = check.pause();
      const sides =
        exit.kind === "branch"
          ? forked(after, kindTest(term, exit.test === "nil" ? Kind.nil : Kind.truthy), {
              kind: exit.test,
              site: exit.value.site,
            })
          : [true, false].map((outcome) => {
              const { site } = exit.kind === "given" ? exit.parameter : exit.rescue;
              return { ...after, outcome, history: decided(after.history, { kind: exit.kind, site, outcome }) };
            });
      for (const { outcome, ...side } of sides) {
        const to = outcome ? exit.yes : exit.no;
        const types = states.get(to);
        if (types) this.send(tour, node, to, { ...side, types });
      }
    }
  }

  private leaveGraph(tour: Tour, node: Node, exit: Exit & { kind: "leave" }, path: Path): void {
    const { check } = this;
    const { jump } = exit;
    if (jump.how === "redo" || jump.how === "retry") throw new TooMuchWork();
    // The checker keeps one value for each jump, the last. Here it must be that of every path.
    const earlier = check.frames.map((frame) => valuesOf(frame, jump).get(jump));
    runExit(check, node, exit, () => {});
    for (const [at, frame] of check.frames.entries()) {
      const [before, now] = [earlier[at], valuesOf(frame, jump).get(jump)];
      if (before) valuesOf(frame, jump).set(jump, now ? joinValues(before, now) : before);
    }
    const again = tour.departures.leave(jump, path);
    if (!again) return;
    check.spend();
    this.meetingAt(tour, 0).comeBack(again);
    tour.next = 0;
  }
}

const valuesOf = (frame: Frame, { how }: Jump): Frame["results"] => (how === "break" ? frame.breaks : frame.results);
