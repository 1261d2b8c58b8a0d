// Finds and runs the `pre` and `post` hooks of a call.

import type { Method } from "../../environment/environment.ts";
import { attachedTo, isSingleton } from "../../types/type.ts";
import { originOf } from "../sources.ts";
import type { Invocation } from "./arguments.ts";
import { PROJECT } from "./definer.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Kept } from "./stored.ts";
import { type Closure, moduleValue, someInstance, string, type Value } from "./values.ts";

export type When = "pre" | "post";

export interface Hook {
  readonly when: When;
  readonly owner: string;
  readonly kept: Kept;
  readonly isBundled: boolean;
}

const NO_HOOKS: readonly Hook[] = [];
const WHENS = ["pre", "post"] as const;

export class Hooks {
  constructor(private readonly evaluator: Evaluator) {}

  add(when: When, owner: string, name: string, closure: Closure): void {
    const { definer, unit } = this.evaluator;
    closure.handled = true;
    definer.remember(owner, `${when} ${name}`, closure);
    if (originOf(unit.path) === "bundled") return;
    definer.remember(PROJECT, "hooked", string(name));
    definer.remember(PROJECT, `hooked ${name}`, moduleValue(owner));
    unit.macros.add(name);
  }

  exist(receiver: string, name: string): boolean {
    return this.find(receiver, name, null, null).length > 0;
  }

  /** Those of the ancestors past `after`, up to one whose own source answers: its `super` reaches the rest. */
  find(receiver: string, name: string, method: Method | null, after: string | null): readonly Hook[] {
    const { view, project } = this.evaluator;
    if (!project.hasBundledHook(name) && view.statesOf(PROJECT, `hooked ${name}`).length === 0) return NO_HOOKS;
    const chain = view.chainOf(receiver);
    const hasSource = method?.implementations.some((each) => each.kind === "code");
    const hooks: Hook[] = [];
    for (const owner of chain.slice(after === null ? 0 : chain.indexOf(after) + 1)) {
      hooks.unshift(...this.ownHooks(owner, name));
      if (hasSource && owner === method?.owner) break;
    }
    return hooks;
  }

  fire(hook: Hook, call: Invocation, leading: readonly Value[]): void {
    const { variables, calls, control, definer } = this.evaluator;
    const closure = variables.thaw(hook.kept);
    if (closure.kind !== "closure") return;
    const { described } = definer;
    definer.described = 0;
    control.reward();
    closure.isLambda = true;
    calls.callBlock(closure, { ...call, args: [...leading, ...call.args] }, { self: call.receiver });
    if (control.exit && !control.exit.landing) control.exit = null;
    definer.described = described;
  }

  /** An unknown receiver may be of any class that the user hooked this method on. */
  fireOnUnknown(call: Invocation): void {
    const { view, variables } = this.evaluator;
    const owners = view.statesOf(PROJECT, `hooked ${call.name}`).map((kept) => variables.thaw(kept));
    for (const owner of new Set(owners.flatMap((each) => (each.kind === "module" ? [each.name] : [])))) {
      const receiver = isSingleton(owner) ? moduleValue(attachedTo(owner)) : someInstance(owner);
      for (const hook of this.ownHooks(owner, call.name)) {
        this.fire(hook, { ...call, receiver }, hook.when === "post" ? [call.receiver] : []);
      }
    }
  }

  private ownHooks(owner: string, name: string): Hook[] {
    const { view } = this.evaluator;
    return WHENS.flatMap((when) =>
      view
        .statesOf(owner, `${when} ${name}`)
        .map((kept) => ({ when, owner, kept, isBundled: kept.source === "" || originOf(kept.source) === "bundled" })),
    );
  }
}
