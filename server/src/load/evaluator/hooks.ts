// Finds and runs the `pre` and `post` hooks of a call.

import type { Method } from "../../environment/environment.ts";
import { attachedTo, isSingleton } from "../../types/type.ts";
import { outlineOf } from "../outline.ts";
import { originOf } from "../sources.ts";
import type { Invocation } from "./arguments.ts";

import type { Evaluator } from "./evaluator.ts";
import type { Kept } from "./stored.ts";
import { type Closure, moduleValue, someInstance, type Value } from "./values.ts";

export type When = "pre" | "post";

export interface Hook {
  readonly when: When;
  readonly owner: string;
  readonly kept: Kept;
  readonly isBundled: boolean;
}

/** Its states name, for each method, the classes that hook it. */
export const HOOKED = "(hooked)";

const isBundled = ({ source }: Kept): boolean => source === "" || originOf(source) === "bundled";

const NO_HOOKS: readonly Hook[] = [];
const WHENS = ["pre", "post"] as const;

export class Hooks {
  private isInContract = false;

  constructor(private readonly evaluator: Evaluator) {}

  add(when: When, owner: string, name: string, closure: Closure): void {
    const { definer, unit } = this.evaluator;
    closure.handled = true;
    definer.remember(owner, `${when} ${name}`, closure);
    definer.keep(HOOKED, name, owner, 0);
    if (originOf(unit.path) === "bundled") return;
    definer.keep(HOOKED, "", name, 0);
    unit.macros.add(name);
  }

  /** The methods that the project or a gem hooks. */
  usersNames(): string[] {
    return this.evaluator.view.statesOf(HOOKED, "").map((kept) => kept.fingerprint);
  }

  exist(receiver: string, name: string): boolean {
    return this.find(receiver, name, null, null).length > 0;
  }

  /** Those of the ancestors past `after`, up to one whose own source answers: its `super` reaches the rest. */
  find(receiver: string, name: string, method: Method | null, after: string | null): readonly Hook[] {
    const { view } = this.evaluator;
    const hooked = view.statesOf(HOOKED, name);
    if (hooked.length === 0) return NO_HOOKS;
    const chain = view.chainOf(receiver);
    const first = after === null ? 0 : chain.indexOf(after) + 1;
    const hasSource = method?.implementations.some((each) => each.kind === "code");
    const home = method && hasSource ? chain.indexOf(method.owner, first) : -1;
    const positions = new Set(hooked.map((kept) => chain.indexOf(kept.fingerprint)));
    return [...positions]
      .filter((at) => at >= first && (home < 0 || at <= home))
      .sort((a, b) => b - a)
      .flatMap((at) => this.ownHooks(chain[at] ?? "", name));
  }

  fire(hook: Hook, call: Invocation, leading: readonly Value[]): void {
    const { variables, calls, control, definer } = this.evaluator;
    const closure = variables.thaw(hook.kept);
    if (closure.kind !== "closure") return;
    const { defines, commands } = outlineOf(closure.block);
    // Most of a user's hooks only test their arguments, with operators that have such hooks too.
    const isContract = !hook.isBundled && !defines && commands.length === 0;
    if (isContract && this.isInContract) return;
    const { described } = definer;
    definer.described = 0;
    if (!isContract) control.reward();
    closure.isLambda = true;
    const { isInContract } = this;
    this.isInContract = isContract;
    try {
      calls.callBlock(closure, { ...call, args: [...leading, ...call.args] }, { self: call.receiver });
    } finally {
      this.isInContract = isInContract;
    }
    if (control.exit && !control.exit.landing) control.exit = null;
    definer.described = described;
  }

  /** An unknown receiver may be of any class that the user hooked this method on. */
  fireOnUnknown(call: Invocation): void {
    if (this.isInContract) return;
    const hooked = this.evaluator.view.statesOf(HOOKED, call.name);
    if (hooked.length === 0) return;
    for (const owner of new Set(hooked.filter((kept) => !isBundled(kept)).map((kept) => kept.fingerprint))) {
      const receiver = isSingleton(owner) ? moduleValue(attachedTo(owner)) : someInstance(owner);
      for (const hook of this.ownHooks(owner, call.name)) {
        this.fire(hook, { ...call, receiver }, hook.when === "post" ? [call.receiver] : []);
      }
    }
  }

  private ownHooks(owner: string, name: string): Hook[] {
    const { view } = this.evaluator;
    return WHENS.flatMap((when) =>
      view.statesOf(owner, `${when} ${name}`).map((kept) => ({ when, owner, kept, isBundled: isBundled(kept) })),
    );
  }
}
