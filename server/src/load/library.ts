// The bundle's sections that are switched on, decoded a class at a time.

import type { Definition, Library } from "../environment/definitions.ts";
import { type Bundle, decodeDefinitions, type Section } from "./bundle.ts";

const ownerIndexes = new WeakMap<Section, Map<string, number>>();

function indexOf(section: Section): Map<string, number> {
  let index = ownerIndexes.get(section);
  if (!index) {
    index = new Map();
    for (let at = 0; at < section.owners.length; at++) index.set(section.owners[at] ?? "", at);
    ownerIndexes.set(section, index);
  }
  return index;
}

const NOTHING: readonly Definition[] = [];

/** What the evaluator sees: hooks, load-time values, and the code of helpers too. */
export class BundledLibrary implements Library {
  private readonly sections: readonly Section[];
  private readonly modules = new Set<string>();
  private readonly hooked: ReadonlySet<string>;
  private readonly decoded = new Map<string, readonly Definition[]>();
  private readonly owners = new Map<string, readonly string[]>();

  constructor(bundle: Bundle, packs: readonly string[]) {
    this.sections = ["", ...packs].flatMap((name) => bundle.sections[name] ?? []);
    for (const { modules, owners } of this.sections) for (const at of modules) this.modules.add(owners[at] ?? "");
    this.hooked = new Set(this.sections.flatMap((section) => section.hooked));
  }

  definitionsOf(name: string): readonly Definition[] {
    let definitions = this.decoded.get(name);
    if (!definitions) {
      definitions = this.sections.flatMap((section) => {
        const text = section.definitions[indexOf(section).get(name) ?? -1];
        return text ? decodeDefinitions(name, text) : NOTHING;
      });
      if (definitions.length > 0) this.decoded.set(name, definitions);
    }
    return definitions;
  }

  hasModule(name: string): boolean {
    return this.modules.has(name);
  }

  hasHook(name: string): boolean {
    return this.hooked.has(name);
  }

  moduleNames(): Iterable<string> {
    return this.modules;
  }

  ownersOf(method: string): readonly string[] {
    let owners = this.owners.get(method);
    if (!owners) {
      const found = this.sections.flatMap((section) => {
        const start = section.methods.indexOf(`\n${method} `);
        if (start < 0) return [];
        const line = section.methods.slice(start + method.length + 2, section.methods.indexOf("\n", start + 1));
        return line.split(" ").flatMap((at) => section.owners[Number.parseInt(at, 36)] ?? []);
      });
      owners = [...new Set(found)];
      this.owners.set(method, owners);
    }
    return owners;
  }

  methodNames(): Iterable<string> {
    return this.sections.flatMap((section) => section.methods.match(/^\S+/gm) ?? []);
  }

  /** The same library as the checker sees it: a helper is a name with parameters, and there is no load-time state. */
  forChecking(): Library {
    const visible = new Map<string, readonly Definition[]>();
    return {
      definitionsOf: (name) => {
        const definitions = visible.get(name) ?? this.definitionsOf(name).flatMap(withoutCode);
        if (definitions.length > 0) visible.set(name, definitions);
        return definitions;
      },
      hasModule: (name) => this.hasModule(name),
      moduleNames: () => this.moduleNames(),
      ownersOf: (method) => this.ownersOf(method),
      methodNames: () => this.methodNames(),
    };
  }
}

function withoutCode(definition: Definition): Definition[] {
  if (definition.kind === "state") return [];
  if (definition.kind !== "method" || definition.implementation.kind !== "code") return [definition];
  return [{ ...definition, implementation: { kind: "opaque", parameters: definition.implementation.parameters } }];
}
