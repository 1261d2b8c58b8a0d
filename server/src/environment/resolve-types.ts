// Looks up the names in an annotation's types, and marks what the user wrote.

import { coreAliasOf } from "../annotations/rbs/core-names.ts";
import * as make from "../types/construct.ts";
import { mapParts, mapSignature, substitute } from "../types/transform.ts";
import type { NamedType, Signature, Type } from "../types/type.ts";
import type { AliasDefinition, Annotation, Nesting } from "./definitions.ts";
import type { Constant, Environment } from "./environment.ts";

export type AnnotationScope = Pick<Annotation, "nesting" | "authority">;

type Alias = Pick<AliasDefinition, "parameters" | "type">;

const BUILT_IN: AnnotationScope = { nesting: [], authority: "library" };
const RECURSIVE = make.dyn("the alias is recursive");

export class TypeResolver {
  /** The names that were not found. */
  readonly missing: string[] = [];
  private readonly expanding: Alias[] = [];

  constructor(private readonly environment: Environment) {}

  signature(signature: Signature, scope: AnnotationScope): Signature {
    return mapSignature(signature, (type) => this.type(type, scope));
  }

  type(type: Type, scope: AnnotationScope): Type {
    const written = scope.authority === "written";
    if (type.kind === "named") return this.named(type, scope);
    if (type.kind === "nil") return written ? make.WRITTEN_NIL : make.NIL;
    const resolved = mapParts(type, (part) => this.type(part, scope));
    switch (resolved.kind) {
      case "union":
        return make.union(resolved.arms, written && resolved.arms.some((arm) => !make.armsOf(make.BOOL).includes(arm)));
      case "tuple":
        return make.tuple(resolved.elements, written);
      case "record":
        return make.record(resolved.fields, resolved.rest, written);
      case "operator": {
        const [operand] = resolved.operands;
        return resolved.operator === "class" && operand?.kind === "nominal" ? make.classObject(operand.name) : resolved;
      }
      default:
        return resolved;
    }
  }

  private named({ name, args }: NamedType, scope: AnnotationScope): Type {
    const given = args.map((argument) => this.type(argument, scope));
    const { alias, constant } = meaningOf(this.environment, name, scope.nesting);
    if (alias) return this.expand(alias, alias, given);
    const core = coreAliasOf(name.replace(/^::/, ""));
    if (core) return this.expand(core, BUILT_IN, given);
    const module = constant?.module;
    if (!module) {
      if (!constant) this.missing.push(name);
      return make.dyn(`\`${name}\` is not a known class`);
    }
    if (module === "NilClass") return this.type(make.NIL, scope);
    if (module === "TrueClass" || module === "FalseClass") return module === "TrueClass" ? make.TRUE : make.FALSE;
    const parameters = this.environment.traitsOf(module, "typeParameters").at(-1)?.parameters ?? [];
    const complete = parameters.map((_, index) => given[index] ?? make.DYN);
    return make.nominal(module, complete, scope.authority === "written" && given.length > 0);
  }

  private expand(alias: Alias, scope: AnnotationScope, given: readonly Type[]): Type {
    if (this.expanding.includes(alias)) return RECURSIVE;
    // An interface that names others would otherwise be unfolded along every way between them.
    if (alias.type.kind === "structural" && this.expanding.some((outer) => outer.type.kind === "structural")) {
      return RECURSIVE;
    }
    this.expanding.push(alias);
    const known = this.missing.length;
    const type = this.type(alias.type, scope);
    this.missing.length = known;
    this.expanding.pop();
    return substitute(type, (name) => {
      const index = alias.parameters.indexOf(name);
      return index < 0 ? undefined : (given[index] ?? make.DYN);
    });
  }
}

interface Meaning {
  readonly alias: AliasDefinition | null;
  readonly constant: Constant | null;
}

const meanings = new WeakMap<Environment, { readonly revision: number; readonly byName: Map<string, Meaning> }>();

function meaningOf(environment: Environment, name: string, nesting: Nesting): Meaning {
  const revision = environment.revisionFor(null);
  let known = meanings.get(environment);
  if (known?.revision !== revision) {
    known = { revision, byName: new Map() };
    meanings.set(environment, known);
  }
  const key = `${name} ${nesting}`;
  let meaning = known.byName.get(key);
  if (!meaning) {
    const alias = findAlias(environment, name, nesting);
    meaning = { alias, constant: alias || name.startsWith("%") ? null : environment.resolvePath(nesting, name) };
    known.byName.set(key, meaning);
  }
  return meaning;
}

function findAlias(environment: Environment, path: string, nesting: Nesting): AliasDefinition | null {
  const cut = path.lastIndexOf("::");
  if (cut >= 0) {
    const owner = cut === 0 ? "Object" : environment.resolvePath(nesting, path.slice(0, cut))?.module;
    return owner ? environment.ownTypeAlias(owner, path.slice(cut + 2)) : null;
  }
  for (const owner of [...nesting, ...environment.lookupChainOf(nesting[0] ?? "Object")]) {
    const alias = environment.ownTypeAlias(owner, path);
    if (alias || environment.ownConstant(owner, path)?.module) return alias;
  }
  return null;
}
