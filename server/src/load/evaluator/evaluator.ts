// The parts of one run of the load-time evaluator, and the ways to start one.

import type { BodyName, Nesting } from "../../environment/definitions.ts";
import { attachedTo, isSingleton } from "../../types/type.ts";
import { templateAt } from "../rails/view-names.ts";
import type { Sources } from "../sources.ts";
import { blockId, type Unit } from "../unit.ts";
import type { View } from "../view.ts";
import { Calls } from "./calls.ts";
import { Control } from "./control.ts";
import { Definer, NO_CAUSE } from "./definer.ts";
import { Following } from "./following.ts";
import { Interpreter } from "./interpreter.ts";
import { freeze, type Kept } from "./stored.ts";
import { type Closure, MAIN, moduleValue, ROOTS, someInstance, UNKNOWN, type Value } from "./values.ts";
import { Variables } from "./variables.ts";

/** What the evaluator may ask about the project. The answers are recorded in the unit. */
export interface Project {
  gemVersion(name: string): string | null;
  hasUnknownGems(): boolean;
  /** Whether any code calls a method of this name. */
  isCalled(name: string): boolean;
  /** Whether a method of this name is hooked, or defined something when load-time code called it. */
  isMacro(name: string): boolean;
  /** Whether the bundle hooks a method of this name. */
  hasBundledHook(name: string): boolean;
}

export interface Setting {
  readonly unit: Unit;
  readonly view: View;
  readonly sources: Sources;
  readonly project: Project;
  /** Latent code never runs at load. It is evaluated once with unknown arguments, for what it would define. */
  readonly timing: "load" | "latent";
}

/** Ruby calls these itself, so they run though no code names them. */
const CALLBACKS = /^(?:initialize|\w+_missing|inherited|included|extended|prepended|\w*method_added)$/;

export class Evaluator {
  readonly unit: Unit;
  readonly view: View;
  readonly sources: Sources;
  readonly project: Project;
  readonly isLatent: boolean;
  readonly control: Control;
  readonly definer = new Definer(this);
  readonly variables = new Variables(this);
  readonly interpreter = new Interpreter(this);
  readonly calls = new Calls(this);
  readonly following = new Following(this);
  /** Blocks that would define something, which were handed to a method that had not called them by its end. */
  readonly unhandled: Closure[] = [];
  /** What `Rubythroat.defer` put off. */
  readonly deferred: (() => void)[] = [];
  /** The latent method being evaluated. */
  private latentName: string | null = null;

  constructor(setting: Setting) {
    this.unit = setting.unit;
    this.view = setting.view;
    this.sources = setting.sources;
    this.project = setting.project;
    this.isLatent = setting.timing === "latent";
    this.control = new Control();
  }

  loadFile(name: BodyName): void {
    const code = this.view.codeAt(name);
    if (!code) return;
    // A view that is plain Ruby gets its `self` from Rails's conventions.
    if (!templateAt(name.file)) this.definer.scope(MAIN, name, []);
    this.interpreter.runBody(code, someInstance(MAIN), "Object", []);
    this.finish();
    this.variables.export();
    for (const closure of this.unhandled.filter((each) => !each.handled)) {
      const id = blockId(closure.context.code.id, closure.block.index);
      this.unit.unrunBlocks.set(id, { fingerprint: freeze(closure), source: this.unit.source, hops: 0 });
    }
  }

  /** Evaluates a method that no load-time code called. */
  loadLatentMethod(name: BodyName, owner: string, nesting: Nesting): void {
    const code = this.view.codeAt(name);
    if (!code) return;
    this.latentName = code.body.name;
    const method = { owner, name: code.body.name };
    for (const self of this.receiversOf(owner)) {
      this.control.maybe(() => this.interpreter.runLatent(code, self, method, nesting));
    }
    this.finish();
  }

  /** Evaluates a block that was stored and never called. */
  loadLatentBlock(kept: Kept): void {
    const closure = this.variables.thaw(kept);
    if (closure.kind === "closure") this.calls.runUnseen(closure, UNKNOWN);
    this.finish();
  }

  /** A method that nothing calls defines nothing, so its unknown names need not cost a class its errors. */
  mayOpen(owner: string): boolean {
    if (ROOTS.has(owner)) return false;
    const name = this.latentName;
    return name === null || CALLBACKS.test(name) || this.project.isCalled(name);
  }

  private receiversOf(owner: string): readonly Value[] {
    if (isSingleton(owner)) return [moduleValue(attachedTo(owner))];
    const extenders = this.view.statesOf(owner, "extenders").map((kept) => this.variables.thaw(kept));
    return extenders.length > 0 ? extenders : [someInstance(owner)];
  }

  private finish(): void {
    for (const run of this.deferred) {
      this.control.exit = null;
      run();
    }
    this.definer.cause = NO_CAUSE;
  }
}
