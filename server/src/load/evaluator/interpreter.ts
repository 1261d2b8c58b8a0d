// Runs RIL over abstract values, an instruction at a time.

import type { Nesting } from "../../environment/definitions.ts";
import { MAX_LOAD_TURNS } from "../../limits.ts";
import {
  type Condition,
  type Instruction,
  type Loop,
  type Operand,
  type Step,
  type Try,
  UNUSED,
} from "../../ril/instructions.ts";
import { attachedTo, isSingleton } from "../../types/type.ts";
import { isConstantName } from "../outline.ts";
import type { Code } from "../sources.ts";
import { bindUnknown } from "./arguments.ts";
import { runDefine, writeConstant } from "./declarations.ts";
import type { Evaluator } from "./evaluator.ts";
import { build, runPrimitive, unpack } from "./expressions.ts";
import { lookUp } from "./stored.ts";
import {
  type Answer,
  type Context,
  FALSE,
  integer,
  isNil,
  join,
  type Landing,
  moduleValue,
  moment,
  NIL,
  optionsOf,
  type Scope,
  TRUE,
  truthOf,
  UNKNOWN,
  type Value,
} from "./values.ts";

/** One run of a body or block. */
export interface Frame {
  readonly context: Context;
  readonly temps: (Value | undefined)[];
  /** It is the user's load-time code itself, not the inside of a macro. Each of its calls has its own budget. */
  readonly isDirect: boolean;
  readonly finishTo: Landing;
  nextTo: Landing;
  breakTo: Landing | null;
  /** The instructions being run and the position in them, for naming a class after the constant that will hold it. */
  code: readonly Instruction[];
  position: number;
}

export function frameOf(context: Context, finishTo: Landing, breakTo: Landing | null, isDirect: boolean): Frame {
  return { context, temps: [], isDirect, finishTo, nextTo: finishTo, breakTo, code: [], position: 0 };
}

export function setTemp(frame: Frame, target: number, value: Value): void {
  if (target !== UNUSED) frame.temps[target] = value;
}

export const newScope = (parent: Scope | null): Scope => ({ born: moment(), locals: new Map(), parent });

export class Interpreter {
  /** The latent method being evaluated, whose own code counts as direct. */
  private latentCode: Code | null = null;

  constructor(private readonly evaluator: Evaluator) {}

  isDirect(code: Code): boolean {
    if (code === this.latentCode) return true;
    if (code.body.kind === "method" || code.isGenerated) return false;
    return code.origin === "project" || code.name.file === this.evaluator.unit.path;
  }

  /** A file, a class body or an evaluated string. */
  runBody(code: Code, self: Value, definee: string, nesting: Nesting): Value {
    const { control } = this.evaluator;
    const landing = control.landing();
    const mode = { current: "public" } as const;
    const context = {
      code,
      scope: newScope(null),
      self,
      definee,
      nesting,
      mode,
      method: null,
      block: null,
      returnTo: null,
    };
    return control.enter(landing, () => this.run(code.body.code, frameOf(context, landing, null, this.isDirect(code))));
  }

  runLatent(code: Code, self: Value, method: NonNullable<Context["method"]>, nesting: Nesting): void {
    const { control } = this.evaluator;
    const landing = control.landing();
    const definee = nesting[0] ?? (isSingleton(method.owner) ? attachedTo(method.owner) : method.owner);
    const [scope, mode] = [newScope(null), { current: "public" } as const];
    const context = { code, scope, self, definee, nesting, mode, method, block: UNKNOWN, returnTo: landing };
    this.latentCode = code;
    bindUnknown(code.body.parameters, scope);
    control.enter(landing, () => this.run(code.body.code, frameOf(context, landing, null, true)));
  }

  run(code: readonly Instruction[], frame: Frame): void {
    const { control } = this.evaluator;
    for (let position = 0; position < code.length && !control.exit; position++) {
      const instruction = code[position] as Instruction;
      if (!frame.isDirect) control.step();
      frame.code = code;
      frame.position = position;
      switch (instruction.kind) {
        case "if": {
          const { consequent, alternative } = instruction;
          this.choose(instruction.condition, frame, consequent, alternative);
          break;
        }
        case "loop":
          this.loop(instruction, frame);
          break;
        case "try":
          this.attempt(instruction, frame);
          break;
        case "jump":
          this.jump(instruction.how, this.value(instruction.value, frame), frame);
          break;
        default:
          this.step(instruction, frame);
      }
    }
  }

  value(operand: Operand, frame: Frame): Value {
    switch (operand.kind) {
      case "temp":
        return frame.temps[operand.value] ?? UNKNOWN;
      case "local":
        return lookUp(frame.context.scope, operand.value) ?? NIL;
      case "self":
        return frame.context.self;
      case "nil":
        return NIL;
      case "true":
        return TRUE;
      case "false":
        return FALSE;
      case "string":
      case "symbol": {
        const text = operand.value;
        return {
          kind: operand.kind,
          text,
          pieces: [{ at: 0, text, code: frame.context.code.name, site: operand.site }],
        };
      }
      case "integer":
        return integer(Number(operand.value));
      case "float":
        return { kind: "float", value: Number(operand.value) };
      case "rational":
      case "imaginary":
        return UNKNOWN;
    }
  }

  scopeValue(scope: Operand | "root" | null, frame: Frame): Value | null {
    return scope === "root" ? moduleValue("Object") : scope && this.value(scope, frame);
  }

  private assign(local: number, value: Value, frame: Frame): void {
    let scope = frame.context.scope;
    while (scope.parent && !scope.locals.has(local)) scope = scope.parent;
    const { control } = this.evaluator;
    if (control.isOnlyOnThisPath(scope.born)) scope.locals.set(local, value);
    else control.set(scope.locals, local, value);
  }

  private step(step: Step, frame: Frame): void {
    const { evaluator } = this;
    const { variables } = evaluator;
    const { self, nesting } = frame.context;
    switch (step.kind) {
      case "assign":
        this.assign(step.local, this.value(step.value, frame), frame);
        return;
      case "copy":
        setTemp(frame, step.target, this.value(step.value, frame));
        return;
      case "read": {
        const value = isConstantName(step.name)
          ? variables.constant(this.scopeValue(step.scope, frame), nesting, step.name)
          : variables.read(self, nesting, step.name);
        setTemp(frame, step.target, value);
        return;
      }
      case "build":
        setTemp(frame, step.target, build(evaluator, step, frame));
        return;
      case "unpack":
        unpack(step, this.value(step.value, frame), frame);
        return;
      case "primitive":
        setTemp(frame, step.target, runPrimitive(evaluator, step, frame));
        return;
      case "call":
        setTemp(frame, step.target, evaluator.calls.run(step, frame));
        if (step.target >= 0) return;
        break;
      case "write":
        if (isConstantName(step.name)) writeConstant(evaluator, step, frame);
        else variables.write(self, nesting, step.name, this.value(step.value, frame));
        break;
      case "define":
        setTemp(frame, step.target, runDefine(evaluator, step, frame));
        break;
    }
    if (frame.isDirect) variables.endStatement();
  }

  private choose(condition: Condition, frame: Frame, yes: readonly Instruction[], no: readonly Instruction[]): void {
    const { following } = this.evaluator;
    const { followed } = following;
    const answer = this.test(condition, frame);
    if (this.evaluator.control.exit) return;
    // What the program's own methods answer at load may differ from one run to the next.
    if (answer !== null && !(frame.isDirect && following.followed > followed)) {
      this.run(answer ? yes : no, frame);
      return;
    }
    const path = (code: readonly Instruction[], outcome: boolean) => (): void => {
      this.narrow(condition, outcome, frame);
      this.run(code, frame);
    };
    this.evaluator.control.branch([path(yes, true), path(no, false)]);
  }

  /** Drops from a tested local the options that would have led the other way, as `a || b` needs. */
  private narrow(condition: Condition, outcome: boolean, frame: Frame): void {
    if (condition.kind === "not") this.narrow(condition.operand, !outcome, frame);
    if ((condition.kind !== "truthy" && condition.kind !== "nil") || condition.value.kind !== "local") return;
    const value = this.value(condition.value, frame);
    if (value.kind !== "choice") return;
    const answerOf = condition.kind === "nil" ? isNil : truthOf;
    this.assign(condition.value.value, join(optionsOf(value).filter((each) => answerOf(each) !== !outcome)), frame);
  }

  private test(condition: Condition, frame: Frame): Answer {
    switch (condition.kind) {
      case "truthy":
      case "nil": {
        this.run(condition.code, frame);
        const value = this.value(condition.value, frame);
        return condition.kind === "nil" ? isNil(value) : truthOf(value);
      }
      case "not": {
        const answer = this.test(condition.operand, frame);
        return answer === null ? null : !answer;
      }
      case "and":
      case "or": {
        const decisive = condition.kind === "or";
        const left = this.test(condition.left, frame);
        if (left === decisive || this.evaluator.control.exit) return left;
        if (left !== null) return this.test(condition.right, frame);
        let right: Answer = null;
        this.evaluator.control.maybe(() => {
          right = this.test(condition.right, frame);
        });
        return right === decisive ? decisive : null;
      }
    }
  }

  private loop(loop: Loop, frame: Frame): void {
    const { control } = this.evaluator;
    const { nextTo, breakTo } = frame;
    const { region } = control;
    const end = control.landing();
    frame.breakTo = end;
    const turn = (): void => {
      const [landing, start] = [control.landing(), control.region];
      frame.nextTo = landing;
      this.run(loop.code, frame);
      control.arrive(landing, start);
    };
    if (!loop.testsFirst) turn();
    for (let turns = 0; !control.exit; turns++) {
      const answer = this.test(loop.condition, frame);
      if (answer === false || control.exit) break;
      if (answer === null || end.values.length > 0 || turns >= MAX_LOAD_TURNS || control.isSpent) {
        // The first turn makes the counters unknown, so that the second stands for any.
        control.repeatedly(turn);
        control.repeatedly(turn);
        break;
      }
      if (frame.isDirect) control.count(loop.code.length + 1);
      turn();
    }
    control.arrive(end, region);
    frame.nextTo = nextTo;
    frame.breakTo = breakTo;
  }

  private attempt(attempt: Try, frame: Frame): void {
    const { control } = this.evaluator;
    const guards = attempt.rescues.length > 0 ? 1 : 0;
    const rescues = attempt.rescues.map((rescue) => (): void => this.run(rescue.code, frame));
    control.guards += guards;
    this.run(attempt.code, frame);
    control.guards -= guards;
    const exit = control.takeExit();
    if (exit && !exit.landing && rescues.length > 0) {
      control.branch(rescues);
    } else {
      const goOn = (): void => {
        control.exit = exit;
        this.run(attempt.otherwise, frame);
      };
      // What fails at load is a `require` or a constant. Inside a macro, a rescue only words an error.
      if (frame.isDirect && rescues.length > 0) control.branch([goOn, ...rescues]);
      else goOn();
    }
    const pending = control.takeExit();
    this.run(attempt.ensure, frame);
    control.exit ??= pending;
  }

  private jump(how: "return" | "finish" | "break" | "next" | "redo" | "retry", value: Value, frame: Frame): void {
    const { control } = this.evaluator;
    switch (how) {
      case "finish":
        control.jump(frame.finishTo, value);
        return;
      case "return": {
        // A file that returns early still has its classes checked, so they are loaded.
        const { returnTo, code } = frame.context;
        if (returnTo || code.body.kind === "method") control.jump(returnTo ?? frame.finishTo, value);
        return;
      }
      case "break":
        control.jump(frame.breakTo ?? frame.finishTo, value);
        return;
      case "next":
        control.jump(frame.nextTo, value);
        return;
      case "redo":
      case "retry":
        control.raise();
        return;
    }
  }
}
