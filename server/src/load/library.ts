// The bundle's sections that are switched on, decoded a class at a time.

import type { Definition, Library } from "../environment/definitions.ts";
import type { Section } from "./bundle.ts";
import { decodeDefinitions } from "./bundle-encoding.ts";

const NOTHING: readonly Definition[] = [];

/** What the evaluator sees: hooks, load-time values, and the code of helpers too. */
export class BundledLibrary implements Library {
  private readonly hooked: ReadonlySet<string>;
  private readonly decoded = new Map<string, readonly Definition[]>();
  private readonly owners = new Map<string, readonly string[]>();
  private readonly sectionsByOwner = new Map<string, readonly Section[]>();

  constructor(private readonly sections: readonly Section[]) {
    this.hooked = new Set(sections.flatMap((section) => section.hooked));
    for (const section of sections) {
      const alone = [section];
      for (const owner of section.owners) {
        this.sectionsByOwner.set(owner, this.sectionsByOwner.get(owner)?.concat(section) ?? alone);
      }
    }
  }

  definitionsOf(name: string): readonly Definition[] {
    let definitions = this.knowsOwner(name) ? this.decoded.get(name) : NOTHING;
    if (!definitions) {
      definitions = NOTHING;
      for (const section of this.sectionsByOwner.get(name) ?? []) {
        const text = section.encodedOf(name);
        if (text) definitions = definitions.concat(decodeDefinitions(name, text));
      }
      this.decoded.set(name, definitions);
    }
    return definitions;
  }

  hasModule(name: string): boolean {
    return this.sectionsByOwner.get(name)?.some((section) => section.hasModule(name)) ?? false;
  }

  knowsOwner(name: string): boolean {
    return this.sectionsByOwner.has(name);
  }

  modulesIn(owner: string): readonly string[] {
    return this.sectionsByOwner.get(owner)?.flatMap((section) => section.modulesIn(owner)) ?? [];
  }

  patterns(): readonly string[] {
    return this.sections.flatMap((section) => section.patterns);
  }

  hasHook(name: string): boolean {
    return this.hooked.has(name);
  }

  moduleNames(): Iterable<string> {
    return new Set(this.sections.flatMap((section) => section.moduleNames()));
  }

  ownersOf(method: string): readonly string[] {
    let owners = this.owners.get(method);
    if (!owners) {
      owners = [...new Set(this.sections.flatMap((section) => section.ownersOf(method)))];
      this.owners.set(method, owners);
    }
    return owners;
  }

  *methodNames(): Iterable<string> {
    for (const section of this.sections) yield* section.methodNames();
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
      knowsOwner: (name) => this.knowsOwner(name),
      modulesIn: (owner) => this.modulesIn(owner),
      patterns: () => this.patterns(),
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
