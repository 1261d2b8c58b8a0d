// Follows calls into the source of methods: how far from a macro they may stray, and on what budget.

import type { Implementation } from "../../environment/definitions.ts";
import type { Method } from "../../environment/environment.ts";
import { MAX_BARE_LOAD_DISTANCE, MAX_LOAD_DISTANCE } from "../../limits.ts";
import { outlineOf } from "../outline.ts";
import type { Code } from "../sources.ts";
import { bind, type Invocation } from "./arguments.ts";
import { Exhausted } from "./control.ts";
import { baseOf } from "./declarations.ts";
import type { Evaluator } from "./evaluator.ts";
import { type Frame, frameOf, newScope } from "./interpreter.ts";
import { type Context, HOLE, isText, UNKNOWN, type Value } from "./values.ts";

export class Following {
  /** How many of the user's methods were run from their source. */
  followed = 0;
  /** The methods being run, with the region that each was entered in. */
  private stack: { readonly code: Code; readonly region: number; readonly distance: number }[] = [];
  /** The methods that ran out of steps as an aside. A macro that is called for each field would pay for them each time. */
  private readonly abandoned = new Map<string, "once" | "twice">();

  constructor(private readonly evaluator: Evaluator) {}

  get isInMethod(): boolean {
    return this.stack.length > 0;
  }

  /** Gives a call its own budget. Past that, the call is given up, and the class is open if it was a macro. */
  guarded(frame: Frame, run: () => Value): Value {
    const { control, definer } = this.evaluator;
    const { described, guessing, cause } = definer;
    const depth = this.stack.length;
    const count = this.evaluator.unit.definitions.length;
    // A `class << self` in a method runs at each call of it, and must not renew the budget of that call.
    const startsAfresh = frame.isDirect && !this.stack.at(-1)?.code.body.children.includes(frame.context.code.body);
    if (startsAfresh) control.noteFruit();
    const result = control.budgeted(run);
    if (startsAfresh) control.noteFruit();
    if (control.exit && !control.exit.landing && frame.context.code.body.kind !== "method") control.exit = null;
    if (!(result instanceof Exhausted)) return result;
    const wasMacro =
      this.evaluator.unit.definitions.length > count ||
      this.stack.splice(depth).some(({ code }) => outlineOf(code.body).defines);
    this.stack.length = depth;
    Object.assign(definer, { described, guessing, cause });
    const what = definer.made.maker || "this call";
    const { self } = frame.context;
    const opens = wasMacro && self.kind === "module";
    if (opens) definer.openBothSides(self.name, `${what} was not followed to its end`);
    if (this.evaluator.isLatent) return UNKNOWN;
    if (result.cause === "depth") definer.note(`${what} recurses without end while loading, so it was not followed`);
    else if (opens) definer.note(`${what} takes too many steps while loading, so it was not followed to its end`);
    return UNKNOWN;
  }

  callMethod(call: Invocation, method: Method, made: Implementation & { kind: "code" }): Value | undefined {
    const { control, view, interpreter, unit } = this.evaluator;
    const code = view.outlineAt(made.code);
    if (!code) return undefined;
    const { region } = control;
    const distance = code.origin === "bundled" ? 0 : this.distanceOf(code, call, method);
    if (distance === null) return undefined;
    const strays = distance > 0 && this.stack.at(-1)?.distance === 0;
    if (strays && this.abandoned.get(code.id) === "twice") return undefined;
    if (code.origin === "bundled") {
      control.reward();
    } else {
      const isFresh = !unit.ran.has(code.id) || this.stack.length === 0;
      if (isFresh && distance === 0 && outlineOf(code.body).defines) control.reward();
      view.note("body", code.id);
      unit.ran.add(code.id);
      this.followed++;
    }
    const landing = control.landing();
    const context: Context = {
      code,
      scope: newScope(null),
      self: call.receiver,
      definee: made.nesting[0] ?? baseOf(method.home.owner),
      nesting: made.nesting,
      mode: { current: "public" },
      method: method.home,
      block: call.block,
      returnTo: landing,
    };
    const frame = frameOf(context, landing, null, false);
    const run = (): Value => {
      this.stack.push({ code, region, distance });
      const value = control.enter(landing, () => {
        bind(this.evaluator, code.body.parameters, call, frame);
        interpreter.run(code.body.code, frame);
      });
      this.stack.pop();
      return value;
    };
    return strays ? this.aside(code, run) : run();
  }

  /** Gives a macro's call that only computes a budget of its own, so that the macro goes on without its result. */
  private aside({ id }: Code, run: () => Value): Value | undefined {
    const { control, definer, unit } = this.evaluator;
    const { described, guessing, cause } = definer;
    const [depth, count] = [this.stack.length, unit.definitions.length];
    const result = control.aside(run);
    if (!(result instanceof Exhausted)) return result;
    if (result.cause === "depth" || unit.definitions.length > count || control.isSpent) throw result;
    this.stack.length = depth;
    Object.assign(definer, { described, guessing, cause });
    this.abandoned.set(id, this.abandoned.has(id) ? "twice" : "once");
    return undefined;
  }

  /**
   * How far a call strays from macros into running the program; null where that is too far. A call stays near while
   * it is handed the class at work, or a name or a block that could become a definition.
   */
  private distanceOf(code: Code, call: Invocation, method: Method): number | null {
    const { control, isLatent, project } = this.evaluator;
    const caller = this.stack.at(-1);
    let turns = 0;
    for (const each of this.stack) if (each.code.body === code.body && each.region !== control.region) turns++;
    // Recursion that an unknown condition guards would only repeat what the first turn did.
    if (turns > 1) return null;
    const { defines, namesAClass } = outlineOf(code.body);
    const isHelper = namesAClass || (!call.frame.isDirect && call.args.some(isSubject));
    if (isLatent && !defines && !isHelper && !project.isMacro(call.name)) return null;
    const { self } = call.frame.context;
    const isOnSelf = call.receiver === self && (self.kind === "module" || call.args.some(isSubject));
    const isNear = isOnSelf || call.args.some((each) => each.kind === "module") || (defines && !caller);
    // A block whose `self` is a guess is run for what it defines, and is usually a task or a test.
    const isGuessed = this.evaluator.definer.guessing > 0 && (!caller || call.frame.isDirect);
    if (isGuessed && (!isNear || (!defines && this.evaluator.view.inherits("Object", method.owner)))) return null;
    const distance = (caller?.distance ?? 0) + (isNear ? 0 : 1);
    const isHanded = call.block?.kind === "closure" || call.args.some(isSubject);
    return distance > (isHanded ? MAX_LOAD_DISTANCE : MAX_BARE_LOAD_DISTANCE) ? null : distance;
  }
}

/** Whether a macro could make a definition out of this argument. */
export function isSubject(value: Value): boolean {
  if (value.kind === "list") return value.items.length > 0;
  if (value.kind === "dictionary") return value.entries.size > 0;
  return value.kind === "module" || value.kind === "choice" || (isText(value) && value.text !== HOLE);
}
