// A unit's window on what is defined: its own definitions so far, and all that other files define. Every question is
// recorded in the unit, so nothing here may be asked of the environment directly.

import type { Chain } from "../environment/chains.ts";
import { type BodyName, type Definition, type Nesting, splitName } from "../environment/definitions.ts";
import type { Constant, Environment, Method, ModuleInfo } from "../environment/environment.ts";
import { attachedTo, isSingleton, plainName } from "../types/type.ts";
import type { Changes, Subject } from "./changes.ts";
import type { Kept } from "./evaluator/stored.ts";
import { bodyId, type Code, type Sources } from "./sources.ts";
import type { Unit } from "./unit.ts";

function keep<Key, Answer>(answers: Map<Key, Map<string, Answer>>, key: Key, name: string, answer: Answer): Answer {
  if (!answers.get(key)?.set(name, answer)) answers.set(key, new Map<string, Answer>().set(name, answer));
  return answer;
}

/** Clearing a Map allocates, even an empty one. */
function forget(answers: Map<unknown, unknown>): void {
  if (answers.size > 0) answers.clear();
}

export class View {
  // Answers stand until the unit defines something. Nothing else changes while it runs.
  private readonly methods = new Map<string, Map<string, Method | null>>();
  private readonly constants = new Map<Nesting, Map<string, Constant | null>>();
  private readonly states = new Map<string, Map<string, readonly Kept[]>>();
  private readonly outlines = new Map<BodyName, Code | null>();

  constructor(
    private readonly environment: Environment,
    private readonly sources: Sources,
    private readonly changes: Changes,
    private readonly unit: Unit,
  ) {}

  /** Records a question, whatever answers it. */
  note(subject: Subject, name = ""): void {
    this.changes.ask(this.unit, subject, name);
  }

  add(definition: Definition): void {
    this.unit.definitions.push(definition);
    if (definition.kind === "module" && this.hasAskedFor(definition.name)) this.unit.foreseen.add(definition.name);
    if (definition.kind !== "scope" && definition.kind !== "reference") {
      this.environment.add(this.unit.source, definition);
      this.forgetAnswersAbout(definition);
    }
  }

  private forgetAnswersAbout(definition: Definition): void {
    const { kind } = definition;
    if (kind === "state") this.states.get(definition.owner)?.delete(definition.name);
    else if (kind === "method" || kind === "signature" || kind === "visibility") forget(this.methods);
    else for (const answers of [this.methods, this.constants, this.states]) forget(answers);
  }

  codeAt(name: BodyName): Code | null {
    const code = this.sources.codeAt(name);
    if (code?.origin !== "bundled") this.note("body", code?.id ?? bodyId(name));
    return code;
  }

  /** For deciding whether to run a body. The unit then depends only on `defines` and `namesAClass` of its outline. */
  outlineAt(name: BodyName): Code | null {
    const known = this.outlines.get(name);
    if (known) return known;
    const code = this.sources.codeAt(name);
    if (code?.origin !== "bundled") this.note("outline", code?.id ?? bodyId(name));
    this.outlines.set(name, code);
    return code;
  }

  moduleOf(name: string): ModuleInfo | null {
    this.unit.owners.add(name);
    return this.environment.moduleOf(name);
  }

  isBundled(name: string): boolean {
    return this.environment.library.hasModule(name);
  }

  superclassOf(name: string): string | null {
    this.unit.owners.add(name);
    return this.environment.superclassOf(name);
  }

  ancestorsOf(name: string): Chain {
    this.note("ancestorList");
    return this.lookAlong(name);
  }

  /** For a module, `Object`'s ancestors count too: its instances have them. */
  isKindOf(name: string, ancestor: string): boolean {
    this.note("ancestor", ancestor);
    return this.chainOf(name).includes(ancestor);
  }

  inherits(name: string, ancestor: string): boolean {
    this.note("ancestor", ancestor);
    return this.lookAlong(name).includes(ancestor);
  }

  /** The ancestors, for finding those that have a state of this name. */
  ancestorsFor(name: string, state: string): Chain {
    this.note("state", state);
    return this.lookAlong(name);
  }

  /** Where methods are looked for. Only for a question that is recorded by name as well. */
  chainOf(name: string): Chain {
    return this.seen(this.environment.lookupChainOf(name));
  }

  findMethod(receiver: string, name: string): Method | null {
    const known = this.methods.get(receiver)?.get(name);
    if (known !== undefined) return known;
    this.chainOf(receiver);
    return keep(this.methods, receiver, name, this.recorded(name, this.environment.findMethod(receiver, name)));
  }

  findSuperMethod(receiver: string, owner: string, name: string): Method | null {
    this.chainOf(receiver);
    return this.recorded(name, this.environment.findSuperMethod(receiver, owner, name));
  }

  /** The classes below `owner` that define the method themselves, as for a template method. */
  heirsDefining(owner: string, name: string): string[] {
    this.note("definers", name);
    const holders = [...this.environment.holdersOfMethod(name)].filter(
      (each) => !this.environment.library.knowsOwner(each),
    );
    return holders.filter((each) => each !== owner && this.inherits(each, owner)).sort();
  }

  methodNamesOf(owner: string): string[] {
    this.ask(owner, "methodList");
    return [...this.environment.methodNamesOf(owner)].sort();
  }

  /** Those of the library and of the files that open the class, without what other files add to it as they run. */
  residentMethodNamesOf(owner: string): string[] {
    const homes = new Set(this.environment.traitsOf(plainName(owner), "module").map(({ place }) => place?.file));
    const isResident = ({ place }: Definition): boolean =>
      !place || homes.has(place.file) || place.file === this.unit.path;
    return this.methodNamesOf(owner).filter(
      (name) => this.environment.ownMethod(owner, name)?.definitions.some(isResident) ?? true,
    );
  }

  isOpen(name: string): boolean {
    this.chainOf(name);
    this.note("openness");
    return this.environment.opennessOf(name) !== null;
  }

  ownConstant(owner: string, name: string): Constant | null {
    this.ask(owner, "constant", name);
    return this.environment.ownConstant(owner, name);
  }

  /** Whether `owner::name` is assigned a value. Unlike `ownConstant`, it does not depend on who else opens a class. */
  isAssigned(owner: string, name: string): boolean {
    this.ask(owner, "assignment", name);
    return (this.environment.ownConstant(owner, name)?.assignments.length ?? 0) > 0;
  }

  findConstant(scope: string, name: string): Constant | null {
    this.lookAlong(scope);
    this.note("constant", name);
    return this.environment.findConstant(scope, name);
  }

  resolveConstant(nesting: Nesting, name: string): Constant | null {
    const known = this.constants.get(nesting)?.get(name);
    if (known !== undefined) return known;
    for (const owner of nesting) this.unit.owners.add(owner);
    const [innermost] = nesting;
    if (innermost) this.lookAlong(innermost);
    if (innermost && isSingleton(innermost)) this.lookAlong(attachedTo(innermost));
    this.lookAlong("Object");
    this.note("constant", name);
    const constant = this.environment.resolveConstant(nesting, name);
    if (constant?.owner !== "Object" && this.environment.findConstant("Object", name)) this.note("openness");
    return keep(this.constants, nesting, name, constant);
  }

  /** The class or module that `A::B` or `::A` names inside `nesting`. */
  resolveModule(path: string, nesting: Nesting): string | null {
    const [first = "", ...rest] = path.replace(/^::/, "").split("::");
    let module = this.resolveConstant(path.startsWith("::") ? [] : nesting, first)?.module ?? null;
    for (const name of rest) module = module && (this.findConstant(module, name)?.module ?? null);
    return module;
  }

  constantNamesOf(owner: string): readonly string[] {
    this.ask(owner, "constantList");
    return this.environment.constantNamesOf(owner).toSorted();
  }

  /** In the order of their sources. */
  statesOf(owner: string, name: string): readonly Kept[] {
    const known = this.states.get(owner)?.get(name);
    if (known) return known;
    this.ask(owner, "state", name);
    return keep(this.states, owner, name, this.environment.statesOf(owner, name) as readonly Kept[]);
  }

  /** Those of the owners that have a state of this name, in their order. */
  holdersOf(owners: Chain, state: string): readonly string[] {
    return this.environment.stateHoldersAmong(owners, state);
  }

  private hasAskedFor(module: string): boolean {
    const { changes, unit } = this;
    const isListed = changes.wasAsked(unit, "constantList", "");
    return isListed || unit.owners.has(module) || changes.wasAsked(unit, "constant", splitName(module)[1]);
  }

  private ask(owner: string, subject: Subject, name = ""): void {
    this.unit.owners.add(owner);
    this.note(subject, name);
  }

  private lookAlong(name: string): Chain {
    return this.seen(this.environment.ancestorsOf(name));
  }

  private seen(chain: Chain): Chain {
    this.unit.chains.set(chain, 0);
    return chain;
  }

  /** An alias or a pattern makes the answer depend on other names too. */
  private recorded(name: string, method: Method | null): Method | null {
    this.note("method", name);
    if (!method) return null;
    if (method.name !== name) this.note("method", method.name);
    if (method.home.name !== name) this.note("method", method.home.name);
    for (const each of method.definitions) {
      if (each.kind === "method" && each.implementation.kind === "alias") this.note("methodList");
    }
    return method;
  }
}
