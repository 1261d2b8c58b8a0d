// What is defined, and Ruby's rules for finding it. Answers depend on the definitions alone, not on their arrival.

import { MAX_OVERRIDES } from "../limits.ts";
import { attachedTo, isSingleton } from "../types/type.ts";
import type { Chain } from "./chains.ts";
import {
  type AliasDefinition,
  type BodyName,
  type ConstantDefinition,
  type Definition,
  isPattern,
  type Library,
  type MethodDefinition,
  type Nesting,
  type OpenDefinition,
  qualified,
  type ScopeDefinition,
  type Stored,
  type VariableDefinition,
} from "./definitions.ts";
import { Hierarchy, type ModuleInfo } from "./hierarchy.ts";
import { type Method, Methods } from "./methods.ts";
import { Openness } from "./openness.ts";
import { PATTERNS, Store } from "./store.ts";
import { type DefinitionOf, type Kind, ofKind } from "./table.ts";
import { ANY_METHOD, Journal, ROSTER, topicOfFile } from "./topics.ts";

export type { ModuleInfo } from "./hierarchy.ts";
export type { Method, MethodName } from "./methods.ts";

export interface Constant {
  readonly owner: string;
  readonly name: string;
  /** The class or module that it names, if it does. */
  readonly module: string | null;
  readonly assignments: readonly ConstantDefinition[];
  readonly declared: VariableDefinition | null;
}

const NO_STATES: readonly Stored[] = [];

export class Environment {
  /** Told each topic that a question reads. */
  onRead: ((topic: string) => void) | null = null;
  private changes = 0;
  private journal: Journal | null = null;
  private readonly store: Store;
  private hierarchy: Hierarchy;
  private readonly methods: Methods;
  private openness: Openness;
  private patterns: { readonly revision: number; readonly names: readonly string[] } | null = null;
  private modules: { readonly revision: number; readonly names: readonly string[] } | null = null;
  private constants = { revision: -1, byOwner: new Map<string, readonly string[]>() };

  constructor(library: Library) {
    this.store = new Store(library);
    this.hierarchy = new Hierarchy(this.store);
    this.openness = new Openness(this.store, this.hierarchy);
    this.methods = new Methods(
      this.store,
      (owner) => this.lookupChainOf(owner),
      (name) => this.onRead?.(name),
    );
  }

  /** Grows with every change. */
  get revision(): number {
    return this.revisionFor(ANY_METHOD);
  }

  /** For a cache whose content rests on no methods but those of the topic. */
  revisionFor(topic: string | null): number {
    if (topic !== null) this.onRead?.(topic);
    return this.changes;
  }

  /** The topics touched since the last call. Null the first time, and where anything may have changed. */
  takeTopics(): ReadonlySet<string> | null {
    const topics = this.journal?.take() ?? null;
    this.journal ??= new Journal(this.store);
    return topics;
  }

  get library(): Library {
    return this.store.library;
  }

  replaceLibrary(library: Library): void {
    this.journal?.noteEverything();
    this.store.replaceLibrary(library);
    this.hierarchy = new Hierarchy(this.store);
    this.openness = new Openness(this.store, this.hierarchy);
    this.changes++;
  }

  /** `source` is any non-empty name, usually the path of the file being loaded. Sources take effect in name order. */
  add(source: string, definition: Definition): void {
    this.journal?.noteSource(source);
    this.store.add(source, definition);
    this.noteChange(definition);
    this.changes++;
  }

  /** Removes and returns all that `source` added. */
  withdraw(source: string): readonly Definition[] {
    this.journal?.noteSource(source);
    const definitions = this.store.withdraw(source);
    for (const definition of definitions) this.noteChange(definition);
    if (definitions.length > 0) this.changes++;
    return definitions;
  }

  private noteChange(definition: Definition): void {
    this.hierarchy.noteChange(definition);
    this.openness.noteChange(definition);
  }

  sources(): Iterable<string> {
    return this.store.sources();
  }

  definitionsFrom(source: string): readonly Definition[] {
    this.onRead?.(ANY_METHOD);
    return this.store.from(source);
  }

  /** Those whose `place` is in the file, whichever source added them, in no fixed order. */
  definitionsIn(file: string): readonly Definition[] {
    this.onRead?.(topicOfFile(file));
    return this.store.placedIn(file);
  }

  /** Bundled ones included. */
  definitionsOf(owner: string): readonly Definition[] {
    this.onRead?.(ANY_METHOD);
    return this.store
      .tableOf(owner)
      .entries()
      .map((entry) => entry.definition);
  }

  /** For the kinds that describe a class as a whole: module, mixin, open, fallback, reference and the like. */
  traitsOf<K extends Kind>(owner: string, kind: K): readonly DefinitionOf<K>[] {
    return this.store.traits(owner, kind);
  }

  /** The methods that a body implements, itself or by one of its blocks, and the scopes that it ran in. */
  usesOf(body: BodyName): readonly (MethodDefinition | ScopeDefinition)[] {
    this.onRead?.(topicOfFile(body.file));
    const entries = this.store.forBody(body);
    return [...ofKind(entries, "method"), ...ofKind(entries, "scope")];
  }

  moduleOf(name: string): ModuleInfo | null {
    return this.hierarchy.moduleOf(name);
  }

  /** Every class and module, sorted. */
  moduleNames(): readonly string[] {
    if (this.modules?.revision !== this.changes) {
      const own = [...this.store.owners()].filter((name) => this.moduleOf(name));
      this.modules = { revision: this.changes, names: [...new Set([...own, ...this.library.moduleNames()])].sort() };
    }
    return this.modules.names;
  }

  superclassOf(name: string): string | null {
    return this.hierarchy.superclassOf(name);
  }

  ancestorsOf(name: string): Chain {
    return this.hierarchy.ancestorsOf(name);
  }

  descendantsOf(name: string): readonly string[] {
    return this.hierarchy.descendantsOf(name);
  }

  /** The classes and modules whose methods can run on an object that is also an instance of `name`. */
  kinOf(name: string): ReadonlySet<string> {
    return this.hierarchy.familyOf(name).kin;
  }

  /** A descendant for each other method that one answers to the name with, up to one more than can be followed. */
  heirsThatMayOverride(receiver: string, name: string): readonly string[] {
    const heirs = this.descendantsOf(receiver);
    if (receiver === "Object" || heirs.length === 0) return heirs;
    const family = this.hierarchy.familyOf(receiver);
    const { methodHolders } = this.store;
    const chain = this.lookupChainOf(receiver);
    const found = this.findMethod(receiver, name);
    const isBrought = (owner: string): boolean => family.bringersOf(owner).length > 0 && !chain.includes(owner);
    const owners = methodHolders.among(family.kin, name).filter(isBrought);
    // A pattern counts only where no ancestor has the name itself.
    for (const owner of found?.name === name ? [] : methodHolders.among(family.kin, PATTERNS)) {
      if (isBrought(owner) && this.methods.hasPatternFor(owner, name) && !owners.includes(owner)) owners.push(owner);
    }
    const witnesses: string[] = [];
    for (const owner of owners.sort()) {
      const isWitness = (heir: string): boolean => this.findMethod(heir, name)?.owner === owner;
      const witness = family
        .bringersOf(owner)
        .find((group) => group.some(isWitness))
        ?.find(isWitness);
      if (witness && witnesses.push(witness) > MAX_OVERRIDES) break;
    }
    return witnesses;
  }

  lookupChainOf(name: string): Chain {
    return this.hierarchy.lookupChainOf(name);
  }

  findMethod(receiver: string, name: string): Method | null {
    return this.methods.find(this.lookupChainOf(receiver), name);
  }

  /** The method as `owner` itself defines it. */
  ownMethod(owner: string, name: string): Method | null {
    this.store.tableOf(owner);
    return this.methods.find([owner], name);
  }

  /** What `super` reaches from `owner`'s method, on an instance of `receiver`. */
  findSuperMethod(receiver: string, owner: string, name: string): Method | null {
    const chain = this.lookupChainOf(receiver);
    return this.methods.find(chain.slice(chain.indexOf(owner) + 1), name);
  }

  /** The names that `owner` itself defines or restricts, without patterns. */
  methodNamesOf(owner: string): Iterable<string> {
    this.onRead?.(ROSTER);
    return this.store.tableOf(owner).methods.keys();
  }

  /** The project's classes that define a method of this name, sorted. The library has its own `ownersOf`. */
  ownersOf(method: string): readonly string[] {
    this.onRead?.(method);
    return [...this.store.projectOwnersOf(method)].sort();
  }

  /** Of the project and the library, patterns and repeats included. */
  *methodNames(): Iterable<string> {
    this.onRead?.(ROSTER);
    yield* this.store.projectMethodNames();
    yield* this.library.methodNames();
  }

  /** The classes that define or restrict a method of this name: the project's, and the bundled ones in use so far. */
  holdersOfMethod(name: string): Iterable<string> {
    return this.store.methodHolders.ownersOf(name);
  }

  fitsPattern(pattern: string, name: string): boolean {
    return this.methods.matches(pattern, name);
  }

  /** Whether any class at all answers to this name. */
  knowsMethod(name: string): boolean {
    if (this.ownersOf(name).length > 0 || this.library.ownersOf(name).length > 0) return true;
    if (this.patterns?.revision !== this.changes) {
      this.patterns = {
        revision: this.changes,
        names: [...this.library.patterns(), ...[...this.store.projectMethodNames()].filter(isPattern)],
      };
    }
    // A pattern such as `*_path` says little about a value whose class is unknown, but it may be the answer.
    return this.patterns.names.some((pattern) => this.methods.matches(pattern, name));
  }

  /** Why instances of `name` may have methods that are not known, or null where they have none. */
  opennessOf(name: string): OpenDefinition | null {
    return this.openness.of(name);
  }

  ownConstant(owner: string, name: string): Constant | null {
    const entries = this.store.tableOf(owner).values.get(name);
    if (!this.store.constantHolders.has(name, owner)) return null;
    const path = qualified(owner, name);
    const info = this.moduleOf(path);
    if (entries.length === 0) return info ? { owner, name, module: path, assignments: [], declared: null } : null;
    const assignments = ofKind(entries, "constant");
    const declared = ofKind(entries, "variable").at(-1) ?? null;
    if (!info && assignments.length === 0 && !declared) return null;
    const alias = assignments.find((each) => each.module)?.module ?? null;
    const module = info && (info.flavor !== "namespace" || assignments.length === 0) ? path : alias;
    return { owner, name, module, assignments, declared };
  }

  /** `scope::name`. As in Ruby, it does not reach the top level. */
  findConstant(scope: string, name: string): Constant | null {
    for (const owner of this.store.constantHolders.along(this.ancestorsOf(scope), name)) {
      if (owner === "Object" && scope !== "Object") continue;
      const constant = this.ownConstant(owner, name);
      if (constant) return constant;
    }
    return null;
  }

  /** A bare `name`, written inside `nesting`. */
  resolveConstant(nesting: Nesting, name: string): Constant | null {
    for (const owner of nesting) {
      const constant = this.ownConstant(owner, name);
      if (constant) return constant;
    }
    const [innermost] = nesting;
    const inherited =
      innermost &&
      (this.findConstant(innermost, name) ??
        (isSingleton(innermost) ? this.findConstant(attachedTo(innermost), name) : null));
    // Object's own constants come before those of the modules that it includes.
    if (inherited && !this.comesThroughObject(innermost, inherited.owner)) return inherited;
    const outer = this.findConstant("Object", name);
    // What a top-level `include` brings in is less likely meant than an unknown constant of an open namespace.
    const isDoubtful = outer && outer.owner !== "Object" && !this.moduleOf(outer.owner)?.bundled;
    return isDoubtful && nesting.some((owner) => this.store.traits(owner, "open").length > 0) ? null : outer;
  }

  private comesThroughObject(heir: string, owner: string): boolean {
    const common = this.ancestorsOf("Object");
    if (!common.includes(owner)) return false;
    const chain = this.ancestorsOf(heir);
    const own = chain.slice(0, Math.max(0, chain.indexOf("Object")));
    const isIncluded = (name: string): boolean =>
      this.store.traits(name, "mixin").some((mixin) => mixin.name === owner);
    return chain.includes("Object") && !own.includes(owner) && !own.some(isIncluded);
  }

  /** `A::B` or `::A::B`, written inside `nesting`. */
  resolvePath(nesting: Nesting, path: string): Constant | null {
    const [first = "", ...rest] = path.replace(/^::/, "").split("::");
    let constant = this.resolveConstant(path.startsWith("::") ? [] : nesting, first);
    for (const name of rest) constant = constant?.module ? this.findConstant(constant.module, name) : null;
    return constant;
  }

  /** The constants that `owner` itself has, classes among them. */
  constantNamesOf(owner: string): readonly string[] {
    if (this.constants.revision !== this.changes) this.constants = { revision: this.changes, byOwner: new Map() };
    let names = this.constants.byOwner.get(owner);
    if (!names) {
      const all = new Set([...this.store.modulesIn(owner).sort(), ...this.store.tableOf(owner).values.keys()]);
      names = [...all].filter((name) => /^\p{Lu}[\p{L}\p{N}_]*$/u.test(name));
      this.constants.byOwner.set(owner, names);
    }
    return names;
  }

  /** The nearest declaration of `@a`, `@@a` or `$a`. */
  findVariable(receiver: string, name: string): VariableDefinition | null {
    this.onRead?.(name);
    for (const owner of this.store.constantHolders.along(this.lookupChainOf(receiver), name)) {
      const declared = ofKind(this.store.tableOf(owner).values.get(name), "variable").at(-1);
      if (declared) return declared;
    }
    return null;
  }

  ownTypeAlias(owner: string, name: string): AliasDefinition | null {
    return ofKind(this.store.tableOf(owner).values.get(name), "typeAlias").at(-1) ?? null;
  }

  /** The links of a chain of ancestors that have a state of this name. */
  stateHoldersAmong(chain: Chain, name: string): readonly string[] {
    return this.store.stateHolders.along(chain, name);
  }

  statesOf(owner: string, name: string): readonly Stored[] {
    const entries = this.store.tableOf(owner).states.get(name);
    return entries.length === 0 ? NO_STATES : ofKind(entries, "state").map((state) => state.value);
  }
}
