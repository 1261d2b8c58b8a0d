// Lists the modules and methods that a body of Ruby source defines, for the Rails releases that Debian's Ruby
// cannot run. Only names and arities are taken.

import * as prism from "@ruby/prism";
import type { MethodFacts, ModuleFacts, Side, Snapshot } from "../model.ts";
import { ANY_ARITY, macroMethods } from "./source-macros.ts";

/** Where definitions go. In a concern's `included` block, the class side is the module `ClassMethods`. */
interface Scope {
  readonly nesting: readonly string[];
  readonly instance: Side;
  readonly singleton: () => Side;
  isPrivate: boolean;
}

const LOAD_HOOKS: Record<string, string> = {
  active_record: "ActiveRecord::Base",
  action_controller: "ActionController::Base",
  action_controller_base: "ActionController::Base",
  action_view: "ActionView::Base",
  action_mailer: "ActionMailer::Base",
  active_job: "ActiveJob::Base",
  active_support_test_case: "ActiveSupport::TestCase",
  action_dispatch_integration_test: "ActionDispatch::IntegrationTest",
};

export const emptySide = (): Side => ({ mixins: [], methods: Object.create(null) });

export class SourceListing {
  private readonly modules: Snapshot = {};
  private readonly known: Snapshot;
  /** The names in each constant that holds a list, for `delegate(*NAMES)`. */
  private readonly lists = new Map<string, string[]>();
  /** Constants are looked up once every file has been read. */
  private readonly links: (() => void)[] = [];

  /** `known` has the modules that the source may name without defining them. */
  constructor(known: Snapshot) {
    this.known = known;
  }

  add(program: prism.Node): void {
    const scope = this.scopeOf("Object", []);
    // Methods at the top of a file belong to scripts and templates.
    this.visit(program, { ...scope, instance: emptySide() });
  }

  finish(): Snapshot {
    for (const link of this.links) link();
    for (const facts of Object.values(this.modules)) {
      if (facts.flavor !== "class") continue;
      const classSides = this.mixinsOf(facts.instance, new Set()).map((name) => `${name}::ClassMethods`);
      facts.singleton.mixins.unshift(...classSides.filter((name) => this.modules[name]));
    }
    return this.modules;
  }

  private mixinsOf(side: Side | undefined, seen: Set<string>): string[] {
    const fresh = (side?.mixins ?? []).filter((name) => !seen.has(name) && seen.add(name));
    return fresh.flatMap((name) => [...this.mixinsOf(this.modules[name]?.instance, seen), name]);
  }

  private moduleNamed(name: string): ModuleFacts {
    const { flavor, superclass } = this.known[name] ?? { flavor: "module", superclass: null };
    this.modules[name] ??= { flavor, superclass, constants: {}, instance: emptySide(), singleton: emptySide() };
    return this.modules[name];
  }

  private scopeOf(name: string, nesting: readonly string[]): Scope {
    const facts = this.moduleNamed(name);
    return { nesting, instance: facts.instance, singleton: () => facts.singleton, isPrivate: false };
  }

  private resolve(path: string, nesting: readonly string[]): string | undefined {
    const candidates = path.startsWith("::") ? [path.slice(2)] : [...nesting.map((each) => `${each}::${path}`), path];
    return candidates.find((name) => this.modules[name] ?? this.known[name]);
  }

  private visit(node: prism.Node | null, scope: Scope): void {
    if (node instanceof prism.ClassNode || node instanceof prism.ModuleNode) this.visitModule(node, scope);
    else if (node instanceof prism.DefNode) this.visitDef(node, scope);
    else if (node instanceof prism.CallNode) this.visitCall(node, scope);
    else if (node instanceof prism.ConstantWriteNode) this.visitConstant(node, scope);
    else if (node instanceof prism.AliasMethodNode) this.define(scope, this.namesIn([node.newName]), ANY_ARITY);
    else if (node instanceof prism.SingletonClassNode) {
      if (!(node.expression instanceof prism.SelfNode)) return;
      this.visit(node.body, { ...scope, instance: scope.singleton(), singleton: emptySide, isPrivate: false });
    } else for (const child of node?.compactChildNodes() ?? []) this.visit(child, scope);
  }

  private visitModule(node: prism.ClassNode | prism.ModuleNode, scope: Scope): void {
    const path = pathOf(node.constantPath);
    if (!path) return;
    const [outer] = scope.nesting;
    const nested = path.startsWith("::") || !outer ? path.replace(/^::/, "") : `${outer}::${path}`;
    const name = (path.includes("::") && this.resolve(path, scope.nesting)) || nested;
    const facts = this.moduleNamed(name);
    if (node instanceof prism.ClassNode) {
      facts.flavor = "class";
      facts.superclass ??= name === "BasicObject" ? null : "Object";
      if (node.superclass) this.inherit(name, node.superclass, scope.nesting);
    }
    this.visit(node.body, this.scopeOf(name, [name, ...scope.nesting]));
  }

  private inherit(name: string, superclass: prism.Node, nesting: readonly string[]): void {
    const facts = this.moduleNamed(name);
    this.links.push(() => {
      const path = pathOf(superclass);
      const outside = nesting.filter((each) => `${each}::${path}` !== name);
      const parent = path && this.resolve(path, outside);
      if (parent && parent !== name) facts.superclass = parent;
      else facts.instance.methods.method_missing = { ...ANY_ARITY, isPrivate: true };
    });
  }

  private visitDef(node: prism.DefNode, scope: Scope): void {
    const arity = arityOf(node.parameters);
    if (!node.receiver) this.define(scope, [node.name], arity);
    else if (node.receiver instanceof prism.SelfNode) scope.singleton().methods[node.name] = arity;
  }

  private visitConstant(node: prism.ConstantWriteNode, scope: Scope): void {
    this.lists.set(node.name, this.namesIn([node.value]));
    const [owner] = scope.nesting;
    if (owner) this.moduleNamed(owner).constants[node.name] = { type: null };
  }

  private define(scope: Scope, names: readonly string[], arity: MethodFacts): void {
    for (const name of names) {
      scope.instance.methods[name] = { ...arity, isPrivate: scope.isPrivate || name === "initialize" };
    }
  }

  private visitCall(node: prism.CallNode, scope: Scope): void {
    const args = node.arguments_?.arguments_ ?? [];
    const body = node.block instanceof prism.BlockNode ? node.block.body : null;
    const receiver = pathOf(node.receiver);
    if (node.name === "on_load") {
      const target = LOAD_HOOKS[this.namesIn(args)[0] ?? ""];
      if (target) this.visit(body, this.scopeOf(target, scope.nesting));
    } else if (receiver) {
      const target = this.resolve(receiver, scope.nesting);
      if (target) this.mix(node.name, args, this.scopeOf(target, scope.nesting));
    } else if (node.name === "included" || node.name === "class_methods") {
      const singleton = () => this.moduleNamed(`${scope.nesting[0]}::ClassMethods`).instance;
      const instance = node.name === "included" ? scope.instance : singleton();
      this.visit(body, { nesting: scope.nesting, instance, singleton, isPrivate: false });
    } else if (node.name === "initializer") {
      this.visit(body, { ...scope, instance: emptySide(), singleton: emptySide });
    } else if (!node.receiver || isSingletonClass(node.receiver)) {
      this.visitMacro(node.name, args, node.receiver ? { ...scope, instance: scope.singleton() } : scope);
    }
  }

  private visitMacro(macro: string, args: readonly prism.Node[], scope: Scope): void {
    if (args.length === 0 && ["private", "protected", "public"].includes(macro)) scope.isPrivate = macro === "private";
    if (macro === "module_function" || (macro === "extend" && args[0] instanceof prism.SelfNode)) {
      scope.singleton().mixins.push(...scope.nesting.slice(0, 1));
    }
    this.mix(macro, args, scope);
    const made = macroMethods(macro, this.namesIn(args));
    for (const [name, arity] of made.instance) this.define(scope, [name], arity);
    for (const [name, arity] of made.singleton) scope.singleton().methods[name] = arity;
    for (const argument of args) if (argument instanceof prism.DefNode) this.visitDef(argument, scope);
  }

  private mix(macro: string, args: readonly prism.Node[], scope: Scope): void {
    if (!["include", "prepend", "extend"].includes(macro)) return;
    const side = macro === "extend" ? scope.singleton() : scope.instance;
    this.links.push(() => {
      const names = args.map((argument) => this.resolve(pathOf(argument) ?? "?", scope.nesting));
      side.mixins.push(...names.filter((name) => name !== undefined));
    });
  }

  private namesIn(nodes: readonly (prism.Node | null)[]): string[] {
    return nodes.flatMap((node) => {
      if (node instanceof prism.SymbolNode || node instanceof prism.StringNode) return [node.unescaped.value];
      if (node instanceof prism.ArrayNode) return this.namesIn(node.elements);
      if (node instanceof prism.SplatNode) return this.namesIn([node.expression]);
      if (node instanceof prism.ConstantReadNode) return this.lists.get(node.name) ?? [];
      return node instanceof prism.CallNode && node.name === "freeze" ? this.namesIn([node.receiver]) : [];
    });
  }
}

const isSingletonClass = (node: prism.Node): boolean =>
  node instanceof prism.CallNode && node.name === "singleton_class" && !node.receiver;

function pathOf(node: prism.Node | null): string | null {
  if (node instanceof prism.ConstantReadNode) return node.name;
  if (!(node instanceof prism.ConstantPathNode)) return null;
  const parent = node.parent ? pathOf(node.parent) : "";
  return parent === null ? null : `${parent}::${node.name}`;
}

/** Keywords count as one more optional argument, as they do in snapshot.rb. */
function arityOf(parameters: prism.ParametersNode | null): MethodFacts {
  if (!parameters) return { isPrivate: false, least: 0, most: 0 };
  const least = parameters.requireds.length + parameters.posts.length;
  const isEndless = parameters.rest !== null || parameters.keywordRest instanceof prism.ForwardingParameterNode;
  const keywords = parameters.keywords.length > 0 || parameters.keywordRest ? 1 : 0;
  return { isPrivate: false, least, most: isEndless ? null : least + parameters.optionals.length + keywords };
}
