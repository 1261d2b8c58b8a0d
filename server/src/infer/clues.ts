// Gathers the name and the usage of a parameter, a local or a variable. No types go into them, so they hold for all rounds.

import type { Unit } from "../check/derivation.ts";
import type { MethodName } from "../environment/environment.ts";
import { MAX_NAMESAKES } from "../limits.ts";
import type { Parameter } from "../ril/instructions.ts";
import { attachedTo, isSingleton } from "../types/type.ts";
import { type Catalog, permitKey } from "./catalog.ts";
import { ClassSearch } from "./class-search.ts";
import { Effects } from "./effects.ts";
import type { Uses } from "./evidence.ts";
import { Extraction } from "./extraction.ts";
import { type Clue, Guesser } from "./guesses.ts";
import { keyOfMethod, type Program, type Subject } from "./program.ts";
import { UNUSED_VALUE, Usage, usagesOf } from "./usage.ts";

/** `A::B`, then `A`. */
function nestingOf(owner: string): string[] {
  const parts = (isSingleton(owner) ? attachedTo(owner) : owner).split("::");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("::"));
}

export class Clues {
  readonly search: ClassSearch;
  readonly effects: Effects;
  readonly guesser: Guesser;
  readonly extraction: Extraction;
  private readonly variables = new Map<string, ReadonlyMap<string, Usage>>();
  private readonly stored = new Map<Parameter, Usage>();
  private readonly relatives = new Map<string, readonly MethodName[]>();

  constructor(
    private readonly program: Program,
    private readonly catalog: Catalog,
  ) {
    this.search = new ClassSearch(program.environment);
    this.effects = new Effects(program, catalog, this.search);
    this.guesser = new Guesser(this.search, program.classes);
    this.extraction = new Extraction(program.classes, this.search, this.guesser);
  }

  /** What is asked of the variables that it is stored in is asked of it. `*names` speaks of each `name`. */
  ofParameter({ unit, body }: Subject, parameter: Parameter, { storedIn }: Uses): Clue {
    const { kind, name, local } = parameter;
    const nesting = unit.nesting ?? [];
    const own = usagesOf(body).get(local) ?? UNUSED_VALUE;
    if (kind === "keywordRest") return { name: "", usage: UNUSED_VALUE, nesting };
    if (kind === "rest")
      return { name: this.search.singularOf(name) ?? "", usage: own.elements[0]?.usage ?? UNUSED_VALUE, nesting };
    const { self } = unit;
    if (!self || storedIn.length === 0) return { name, usage: own, nesting };
    const usage =
      this.stored.get(parameter) ?? Usage.of([own, ...storedIn.map((it) => this.ofVariable(self, it).usage)]);
    this.stored.set(parameter, usage);
    return { name, usage, nesting };
  }

  /** Null for a method's parameter, which extraction decides, and for a local that lowering made. */
  ofLocal(unit: Unit, local: number): Clue | null {
    const body = this.program.bodyAt(unit.code);
    const name = body?.locals[local];
    if (!body || !name || name.startsWith("%") || body.parameters.some((it) => it.local === local)) return null;
    return { name, usage: usagesOf(body).get(local) ?? UNUSED_VALUE, nesting: unit.nesting ?? [] };
  }

  ofVariable(owner: string, name: string): Clue {
    const usages = this.variables.get(owner) ?? this.usagesIn(owner);
    this.variables.set(owner, usages);
    return { name, usage: usages.get(name) ?? UNUSED_VALUE, nesting: nestingOf(owner) };
  }

  /** Whether a form sets the attribute of a model, which it does with text whatever code assigns. */
  isFormField(owner: string, attribute: string): boolean {
    const { catalog, program } = this;
    return (
      catalog.of(permitKey(attribute)).length > 0 &&
      program.classes.inherits(owner, "ActiveModel::AttributeAssignment") &&
      program.variableBehind({ owner, name: `${attribute}=` }) === `@${attribute}`
    );
  }

  /** The methods of the same name in the classes above and below. */
  relativesOf(method: MethodName): readonly MethodName[] {
    const { environment, classes } = this.program;
    const { owner, name } = method;
    let relatives = this.relatives.get(keyOfMethod(method));
    if (!relatives) {
      const isRelated = (it: string): boolean =>
        it !== owner && (classes.inherits(it, owner) || classes.inherits(owner, it));
      const owners = name === "initialize" ? [] : environment.ownersOf(name).filter(isRelated);
      relatives = owners.slice(0, MAX_NAMESAKES).map((it) => ({ owner: it, name }));
      this.relatives.set(keyOfMethod(method), relatives);
    }
    return relatives;
  }

  private usagesIn(owner: string): Map<string, Usage> {
    const { environment } = this.program;
    const all = new Map<string, Usage[]>();
    const names = environment.library.hasModule(owner) ? [] : [...environment.methodNamesOf(owner)];
    for (const implementation of names.flatMap((name) => environment.ownMethod(owner, name)?.implementations ?? [])) {
      const body = implementation.kind === "code" && this.program.bodyAt(implementation.code);
      for (const [subject, usage] of body ? usagesOf(body) : []) {
        if (typeof subject === "string") all.set(subject, [...(all.get(subject) ?? []), usage]);
      }
    }
    return new Map([...all].map(([name, usages]) => [name, Usage.of(usages)]));
  }
}
