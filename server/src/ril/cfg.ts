// The control-flow graph of a body or block. A block's code is a graph of its own, reached through its call.

import type { Body, Condition, Instruction, Jump, Operand, Parameter, Rescue, Step, Try } from "./instructions.ts";
import { walk } from "./walk.ts";

export type Exit =
  | { readonly kind: "goto"; readonly to: Node }
  | {
      readonly kind: "branch";
      readonly test: "truthy" | "nil";
      readonly value: Operand;
      readonly yes: Node;
      readonly no: Node;
    }
  /** `yes` where the caller gave the argument; `no` computes its default and assigns it. */
  | { readonly kind: "given"; readonly parameter: Parameter; readonly yes: Node; readonly no: Node }
  /** `yes` where the clause takes the exception. Its classes have been computed. */
  | { readonly kind: "rescue"; readonly rescue: Rescue; readonly yes: Node; readonly no: Node }
  /** Ends this graph. */
  | { readonly kind: "leave"; readonly jump: Jump }
  /** Passes an exception on to the handler, or out. */
  | { readonly kind: "raise" };

export interface Node {
  /** Its position in `Graph.nodes`. */
  index: number;
  readonly steps: Step[];
  exit: Exit;
  /** Where an exception in any step goes; null for out of the graph. */
  readonly handler: Node | null;
  /** An `ensure` clause stands once for each way out. All but the one that exceptions reach are echoes. */
  readonly echo: boolean;
}

export interface Graph {
  /** The reachable nodes in reverse postorder; the first is the entry. */
  readonly nodes: readonly Node[];
}

export function successorsOf({ exit }: Node): readonly Node[] {
  if (exit.kind === "goto") return [exit.to];
  return exit.kind === "leave" || exit.kind === "raise" ? [] : [exit.yes, exit.no];
}

const graphs = new WeakMap<readonly Instruction[], Graph>();

/** Takes a Body or a Block. */
export function graphOf(start: Pick<Body, "parameters" | "code">): Graph {
  let graph = graphs.get(start.code);
  if (!graph) {
    graph = buildGraph(start);
    if (start.code.length > 0) graphs.set(start.code, graph);
  }
  return graph;
}

/** As `graphOf`, for one who uses the graph once and would not keep it alive. */
export function buildGraph(start: Pick<Body, "parameters" | "code">): Graph {
  const builder = new Builder();
  const entry = builder.current;
  builder.parameters(start.parameters);
  builder.code(start.code);
  return { nodes: inReversePostorder(entry) };
}

interface Scope {
  readonly handler: Node | null;
  readonly echo: boolean;
  /** The innermost `ensure` around here, with the scope that it runs in. */
  readonly ensure: { readonly code: readonly Instruction[]; readonly outer: Scope } | null;
  readonly loop: { readonly scope: Scope; readonly break: Node; readonly next: Node; readonly redo: Node } | null;
  readonly retry: { readonly scope: Scope; readonly to: Node } | null;
}

const RAISE: Exit = { kind: "raise" };

/** Ruby reads a jump's value before the `ensure` clauses run. Where one assigns that local, the jump goes past them. */
function changesValueOf({ value }: Jump, scope: Scope): boolean {
  let isAssigned = false;
  for (let { ensure } = scope; ensure && value.kind === "local"; ensure = ensure.outer.ensure) {
    walk({ parameters: [], code: ensure.code }, (each) => {
      isAssigned ||= each.kind === "assign" && each.local === value.value;
    });
  }
  return isAssigned;
}

class Builder {
  private scope: Scope = { handler: null, echo: false, ensure: null, loop: null, retry: null };
  current = this.node();

  parameters(parameters: readonly Parameter[]): void {
    for (const parameter of parameters) {
      if (!parameter.fallback) continue;
      const [yes, no] = [this.node(), this.node()];
      this.end({ kind: "given", parameter, yes, no }, no);
      this.code(parameter.fallback.code);
      const { local, site, fallback } = parameter;
      this.current.steps.push({ kind: "assign", local, value: fallback.value, site });
      this.goTo(yes, yes);
    }
  }

  code(code: readonly Instruction[]): void {
    for (const instruction of code) {
      switch (instruction.kind) {
        case "if": {
          const [yes, no, after] = [this.node(), this.node(), this.node()];
          this.condition(instruction.condition, yes, no, yes);
          this.code(instruction.consequent);
          this.goTo(after, no);
          this.code(instruction.alternative);
          this.goTo(after, after);
          break;
        }
        case "loop": {
          const [test, start, after] = [this.node(), this.node(), this.node()];
          const outer = this.scope;
          this.goTo(instruction.testsFirst ? test : start, test);
          this.scope = { ...outer, loop: { scope: outer, break: after, next: test, redo: start } };
          this.condition(instruction.condition, start, after, start);
          this.code(instruction.code);
          this.scope = outer;
          this.goTo(test, after);
          break;
        }
        case "try":
          this.ensuring(instruction);
          break;
        case "jump":
          this.jump(instruction);
          break;
        default:
          this.current.steps.push(instruction);
      }
    }
  }

  private condition(condition: Condition, yes: Node, no: Node, next: Node): void {
    switch (condition.kind) {
      case "truthy":
      case "nil":
        this.code(condition.code);
        this.end({ kind: "branch", test: condition.kind, value: condition.value, yes, no }, next);
        break;
      case "not":
        this.condition(condition.operand, no, yes, next);
        break;
      case "and":
      case "or": {
        const right = this.node();
        if (condition.kind === "and") this.condition(condition.left, right, no, right);
        else this.condition(condition.left, yes, right, right);
        this.condition(condition.right, yes, no, next);
      }
    }
  }

  private ensuring(attempt: Try): void {
    const outer = this.scope;
    if (attempt.ensure.length === 0) {
      this.rescuing(attempt);
      return;
    }
    const abrupt = this.node();
    this.enter({ ...outer, handler: abrupt, ensure: { code: attempt.ensure, outer } });
    this.rescuing(attempt);
    this.echo(attempt.ensure, outer);
    this.scope = outer;
    const after = this.node();
    this.goTo(after, abrupt);
    this.code(attempt.ensure);
    this.end(RAISE, after);
  }

  private rescuing(attempt: Try): void {
    const outer = this.scope;
    const [start, after] = [this.node(), this.node()];
    let clause = this.node();
    this.goTo(start, start);
    if (attempt.rescues.length > 0) this.enter({ ...outer, handler: clause });
    this.code(attempt.code);
    this.enter(outer);
    this.code(attempt.otherwise);
    this.goTo(after, clause);
    this.scope = { ...outer, retry: { scope: outer, to: start } };
    for (const rescue of attempt.rescues) {
      for (const each of rescue.classes) this.code(each.code);
      const yes = this.node();
      clause = this.node();
      this.end({ kind: "rescue", rescue, yes, no: clause }, yes);
      this.code(rescue.code);
      this.goTo(after, clause);
    }
    this.scope = outer;
    this.end(RAISE, after);
  }

  private jump(jump: Jump): void {
    const { scope } = this;
    const { how } = jump;
    const loop = how === "break" || how === "next" || how === "redo" ? scope.loop : null;
    const target = how === "retry" ? scope.retry : loop && { scope: loop.scope, to: loop[how as "break"] };
    if (target) this.unwind(target.scope.ensure);
    else if (scope.ensure && !changesValueOf(jump, scope)) {
      this.unwind(null);
      this.enter({ ...this.scope, echo: scope.echo });
    }
    this.scope = scope;
    this.end(target ? { kind: "goto", to: target.to } : { kind: "leave", jump }, this.node());
  }

  /** Runs the `ensure` clauses from here outward, up to `last` and without it. */
  private unwind(last: Scope["ensure"]): void {
    for (let { ensure } = this.scope; ensure && ensure !== last; ensure = ensure.outer.ensure) {
      this.echo(ensure.code, ensure.outer);
    }
  }

  private echo(code: readonly Instruction[], outer: Scope): void {
    // An echo within an echo is left out, or nested clauses would double the graph at each level.
    if (outer.echo) return;
    this.enter({ ...outer, echo: true });
    this.code(code);
  }

  private enter(scope: Scope): void {
    this.scope = scope;
    const next = this.node();
    this.goTo(next, next);
  }

  private goTo(to: Node, next: Node): void {
    this.end({ kind: "goto", to }, next);
  }

  private end(exit: Exit, next: Node): void {
    this.current.exit = exit;
    this.current = next;
  }

  private node(): Node {
    return { index: -1, steps: [], exit: RAISE, handler: this.scope.handler, echo: this.scope.echo };
  }
}

const SEEN = -2;

function inReversePostorder(entry: Node): Node[] {
  const order: Node[] = [];
  const stack = [entry];
  while (stack.length > 0) {
    const top = stack[stack.length - 1] as Node;
    top.index = SEEN;
    const next = unseenAfter(top);
    if (next) stack.push(next);
    else order.push(stack.pop() as Node);
  }
  order.reverse();
  for (let index = 0; index < order.length; index++) (order[index] as Node).index = index;
  return order;
}

/** What is searched first comes last in the order: the handler, then the `no` of a branch. */
function unseenAfter({ exit, handler }: Node): Node | null {
  if (handler && handler.index !== SEEN) return handler;
  if (exit.kind === "leave" || exit.kind === "raise") return null;
  const next = exit.kind === "goto" ? exit.to : exit.no.index === SEEN ? exit.yes : exit.no;
  return next.index === SEEN ? null : next;
}
