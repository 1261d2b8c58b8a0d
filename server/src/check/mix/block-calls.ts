// A call with a block, on one path. An iterator's block is a loop, and each way out of it goes on as a path of its
// own. Any other block may be kept and run at any time, so the locals that it assigns are never known again.

import { type Graph, graphOf } from "../../ril/cfg.ts";
import type { Block, Body, Call, Instruction, Jump } from "../../ril/instructions.ts";
import { walk } from "../../ril/walk.ts";
import { classOf } from "../../types/classes.ts";
import { someArm } from "../../types/filter.ts";
import type { Frame } from "../context.ts";
import type { Value } from "../findings.ts";
import { isIterator } from "../queries/methods.ts";
import { runStep } from "../steps.ts";
import { receiverOf } from "./calls.ts";
import { dropNil, picksElement } from "./collections.ts";
import { ANYTHING, type Influence, influenceOf, isCoreCall, NOTHING, withBlock } from "./influence.ts";
import { forgetMatch, maySetMatch, noteMatch, regexpIn, variablesSetBy } from "./last-match.ts";
import type { Path, PathCheck } from "./path.ts";
import { hasInteger } from "./predicates.ts";
import { sizeOf } from "./readings.ts";
import { assignedIn, localSlot, tempSlot } from "./relevance.ts";
import { suffer } from "./steps.ts";
import { VISITS } from "./vocabulary.ts";
import { decided } from "./ways.ts";

/** What becomes of the paths that leave a graph. */
export interface Departures {
  /** Gives the path as it starts another round, if it may. */
  leave(jump: Jump, path: Path): Path | null;
  /** `influence` is that of the call which raised. */
  raise(path: Path, influence: Influence): void;
}

type Explore = (graph: Graph, entry: Path, departures: Departures) => void;

/** `caught`: once, or until a `throw`. `endless`: until a jump, or a `StopIteration`. */
type Rounds = "any" | "some" | "once" | "caught" | "endless" | "later";

const KERNEL_ROUNDS = new Map<string, Rounds>([
  ["tap", "once"],
  ["then", "once"],
  ["yield_self", "once"],
  ["synchronize", "once"],
  ["catch", "caught"],
  ["loop", "endless"],
]);

export class BlockCall {
  /** The paths that an exception or a `return` takes out of the block. */
  readonly escapes: { readonly path: Path; readonly influence: Influence }[] = [];
  private readonly ends: Path[] = [];
  private readonly rounds: Rounds;
  private readonly influence: Influence;
  /** What each round of `gsub` or `scan` starts with; null for a call that leaves `$~` alone. */
  private readonly matched: readonly string[] | null;
  private frame: Frame | undefined;
  private atEnd: Frame["atEnd"] = null;

  constructor(
    private readonly check: PathCheck,
    private readonly call: Call,
    private readonly block: Block,
    private readonly hasHandler: boolean,
  ) {
    this.rounds = roundsOf(check, call);
    const isReplacing = /^(g?sub!?|scan)$/.test(call.name) && this.rounds !== "later";
    const mayMatch = this.rounds === "later" || maySetMatch(check, call);
    this.matched = isReplacing ? variablesSetBy(check, regexpIn(check, call)) : mayMatch ? [] : null;
    const isKernels = this.rounds !== "later" && KERNEL_ROUNDS.has(call.name);
    this.influence = isKernels ? NOTHING : influenceOf(check, call, receiverOf(check, call));
  }

  /** Whether any code goes on after an exception in the block. */
  get isCatching(): boolean {
    return this.hasHandler || this.rounds === "caught" || this.rounds === "endless";
  }

  /** Gives the paths that go on after the call. */
  take(): Path[] {
    const { check, call, block, rounds } = this;
    const hasElement = picksElement(check, call);
    const before = check.pause();
    check.begin(call);
    runStep(check, call);
    if (check.flow.dead) return [];
    if (hasElement) dropNil(check, call.target);
    const [after, result] = [check.pause(), check.temps[call.target]];
    const assigned = assignedIn(block);
    const choice = (path: Path, outcome: boolean): Path =>
      rounds === "any"
        ? { ...path, history: decided(path.history, { kind: "block", site: call.nameSite, outcome }) }
        : path;
    const skips = rounds === "any" || rounds === "later" || !this.frame;
    return [...(skips ? [choice(before, false)] : []), ...this.ends.map((end) => choice(end, true))].map((path) => {
      check.resume({ ...path, temps: after.temps });
      if (call.target >= 0) check.temps[call.target] = result;
      // What the call itself does to the types, it does on every path.
      check.flow.dropFacts((each) => !after.types.facts.has(each));
      for (const local of block.locals) check.flow.setLocal(local, undefined);
      const receiver = call.receiver?.kind === "local" ? call.receiver.value : -1;
      if (receiver >= 0) check.flow.setLocal(receiver, after.types.locals[receiver]);
      if (rounds === "later") {
        check.shared = [...new Set([...check.shared, ...assigned])];
        for (const [local, value] of after.types.locals.entries()) {
          if (value && value !== before.types.locals[local]) check.flow.setLocal(local, value);
        }
      }
      suffer(check, rounds === "later" && call.form !== "lambda" ? ANYTHING : this.influence);
      if (this.matched) forgetMatch(check.store);
      check.store.put(tempSlot(call.target), check.store.fresh());
      return check.pause();
    });
  }

  /** For a block that has no bearing: the type checker runs it, and the path goes on with what it may have changed. */
  takeTyped(): void {
    const { check, call, block, rounds } = this;
    const hasElement = picksElement(check, call);
    check.begin(call);
    runStep(check, call);
    if (hasElement) dropNil(check, call.target);
    const ran = rounds === "later" ? ANYTHING : withBlock(check, this.influence, block);
    suffer(check, call.form === "lambda" ? NOTHING : ran);
    forgetMatch(check.store);
    check.store.put(tempSlot(call.target), check.store.fresh());
  }

  /** The checker asks until its own state settles. Every round has been run the first time, so that is at once. */
  run(explore: Explore): void {
    const { check, block } = this;
    const frame = check.frames.at(-1) as Frame;
    if (frame === this.frame) {
      frame.atEnd = this.atEnd;
      return;
    }
    this.frame = frame;
    const bound = block.locals.map((local) => check.flow.local(local));
    const before = check.pause();
    explore(graphOf(block), this.entering(before, bound), {
      leave: (jump, path) => this.leave(jump, path, bound),
      raise: (path, influence) => {
        this.escapes.push({ path, influence });
        const isCaught = this.rounds === "caught" || this.rounds === "endless";
        if (isCaught && influence.changes === "anything") this.ends.push(path);
      },
    });
    this.atEnd = frame.atEnd;
    check.resume(before);
  }

  private leave(jump: Jump, path: Path, bound: readonly (Value | undefined)[]): Path | null {
    const { rounds } = this;
    if (jump.how === "return") this.escapes.push({ path, influence: NOTHING });
    else if (rounds !== "later" && (jump.how === "break" || rounds !== "endless")) this.ends.push(path);
    const goesOn = jump.how === "finish" || jump.how === "next";
    return goesOn && rounds !== "once" && rounds !== "caught" && rounds !== "later" ? this.entering(path, bound) : null;
  }

  private entering(path: Path, bound: readonly (Value | undefined)[]): Path {
    const { check, block, call } = this;
    check.resume(path);
    if (this.rounds === "later") {
      const changing = changedAfter(check.setting.body, call).filter((local) => !block.locals.includes(local));
      check.shared = [...new Set([...check.shared, ...changing])];
      // It may run on another `self`, with other variables.
      check.store.forget(({ name, operands }) => name.startsWith("@") || operands.includes("self"));
      suffer(check, ANYTHING);
    } else suffer(check, this.influence);
    if (this.matched) forgetMatch(check.store);
    noteMatch(check.store, this.matched ?? []);
    for (const [at, local] of block.locals.entries()) {
      check.flow.setLocal(local, bound[at]);
      check.flow.dropPath(localSlot(local));
      check.store.clear(localSlot(local));
    }
    return check.pause();
  }
}

function roundsOf(check: PathCheck, call: Call): Rounds {
  const { name, receiver, form } = call;
  const type = receiverOf(check, call);
  if (form === "lambda" || form === "super" || !isCoreCall(check, type, name)) return "later";
  const known = KERNEL_ROUNDS.get(name);
  if (known && (receiver === null || known === "once")) return known;
  const isLazy = someArm(type, (arm) => classOf(arm)?.name === "Enumerator::Lazy");
  if (isLazy || !check.world.ask(isIterator, name)) return "later";
  if (!receiver || !VISITS.has(name)) return "any";
  if (name === "times") return hasInteger(check, receiver) && check.knowledgeOf(receiver).low > 0 ? "some" : "any";
  return check.store.knowledgeOf(sizeOf(check, receiver)).low > 0 ? "some" : "any";
}

/** The named locals that may be assigned once the call has been made. */
function changedAfter(body: Body, call: Call): number[] {
  const changed = new Set<number>();
  const contains = (code: Instruction): boolean => {
    let found = false;
    walk({ parameters: [], code: [code] }, (step) => {
      found ||= step === call;
    });
    return found;
  };
  let isAfter = false;
  walk(body, (step) => {
    const repeats = step.kind === "loop" || step.kind === "try" || (step.kind === "call" && step.block !== null);
    isAfter ||= repeats && contains(step);
    if (isAfter && step.kind === "assign" && !body.locals[step.local]?.startsWith("%")) changed.add(step.local);
  });
  return [...changed];
}
