// From the methods called on a value, and from its name, to the classes that it may be.

import { camelize, singularize, underscore } from "inflected";
import { fallbacksOf } from "../check/queries/methods.ts";
import type { Nesting } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import { classOf } from "../types/classes.ts";
import { armsOf } from "../types/construct.ts";
import { isSingleton, type Type } from "../types/type.ts";
import { knownArms } from "./certainty.ts";

const EVERYDAY = "String Array Hash Integer Symbol Float Time Regexp Proc IO Pathname Set Date".split(" ");

/** `@other_user2` is `other_user`. A name such as `__id__` is a device, and says nothing. */
export const plainName = (name: string): string => name.replace(/^__.*|^@+_*|^_|_?\d+$/g, "");
const lastNameOf = (name: string): string => name.replace(/.*::/, "");

function remembered<T>(table: Map<string, T>, key: string, compute: () => T): T {
  if (!table.has(key)) table.set(key, compute());
  return table.get(key) as T;
}

export class ClassSearch {
  private byLastName: Map<string, string[]> | null = null;
  private readonly owning = new Map<string, boolean>();
  private readonly fitting = new Map<string, readonly string[]>();
  private readonly singulars = new Map<string, string>();

  constructor(private readonly environment: Environment) {}

  /** Those of `methods` that not every object has. */
  telling(methods: Iterable<string>): string[] {
    return [...methods].filter((name) => !this.has("Object", name));
  }

  /** Whether each method is on some arm of the type. */
  answers(type: Type, methods: readonly string[]): boolean {
    if (methods.length === 0) return true;
    const names = armsOf(knownArms(type)).flatMap((arm) => classOf(arm)?.name ?? []);
    return methods.every((method) => names.some((name) => this.mayHave(name, method)));
  }

  /** The most general classes of the project that have all of `methods`, which must not be empty. */
  projectClassesWith(methods: readonly string[]): readonly string[] {
    return remembered(this.fitting, methods.toSorted().join(" "), () => {
      const { environment } = this;
      const fits = (name: string): boolean =>
        environment.moduleOf(name)?.flavor === "class" && methods.every((method) => this.has(name, method));
      const owners = [...new Set(methods.flatMap((method) => environment.ownersOf(method)))];
      const candidates = owners
        .filter((owner) => !isSingleton(owner) && !environment.library.hasModule(owner))
        .flatMap((owner) => (fits(owner) ? [owner] : environment.descendantsOf(owner)));
      const all = new Set(candidates.filter((name) => !isSingleton(name) && fits(name)));
      return [...all].filter((name) => !environment.ancestorsOf(name).some((it) => it !== name && all.has(it))).sort();
    });
  }

  /** Where callers pass a class that lacks the methods: the one subclass of it that has them, and covers the other arms. */
  subclassNeeded(type: Type, methods: readonly string[]): string | null {
    const names = armsOf(knownArms(type)).map((arm) => classOf(arm)?.name ?? "");
    const lacking = names.filter((name) => !methods.every((method) => this.has(name, method)));
    if (lacking.length === 0) return null;
    const inherits = (name: string, other: string): boolean => this.environment.ancestorsOf(name).includes(other);
    const [only, other] = this.projectClassesWith(methods).filter((it) =>
      names.every((name) => (lacking.includes(name) ? inherits(it, name) : inherits(name, it))),
    );
    return only && !other ? only : null;
  }

  everydayClassesWith(methods: readonly string[]): string[] {
    return EVERYDAY.filter((name) => methods.every((method) => this.has(name, method)));
  }

  /** Null for a word that is no plural. */
  singularOf(phrase: string): string | null {
    const one = remembered(this.singulars, phrase, () => singularize(phrase));
    return one === phrase ? null : one;
  }

  /** The project's classes that `type_name` stands for, as a whole: those that `nesting` sees come first. */
  classesCalled(phrase: string, nesting: Nesting): readonly string[] {
    const all = this.projectClasses().get(phrase.replaceAll("_", "")) ?? [];
    if (all.length <= 1) return all;
    const visible = this.environment.resolveConstant(nesting, camelize(phrase))?.module;
    return visible && all.includes(visible) ? [visible, ...all.filter((name) => name !== visible)] : all;
  }

  isVisible(name: string, nesting: Nesting): boolean {
    return this.environment.resolveConstant(nesting, lastNameOf(name))?.module === name;
  }

  /** Whether `word` is a word of the class's name, or how one starts: `env` for `Environment`. */
  resembles(name: string, word: string): boolean {
    return word.length > 2 && `_${underscore(lastNameOf(name))}`.includes(`_${word}`);
  }

  has(name: string, method: string): boolean {
    return remembered(this.owning, `${name} ${method}`, () => {
      const found = this.environment.findMethod(name, method);
      return found !== null && found.visibility !== "private";
    });
  }

  /** A subclass may have it, or the class may hand it on, as a relation does to its model. */
  private mayHave(name: string, method: string): boolean {
    if (this.has(name, method)) return true;
    return remembered(this.owning, `? ${name} ${method}`, () => {
      const { environment } = this;
      const forwards = fallbacksOf(environment, name).length > 0;
      const isBelow = (owner: string): boolean => environment.ancestorsOf(owner).includes(name);
      return forwards || !environment.knowsMethod(method) || environment.ownersOf(method).some(isBelow);
    });
  }

  private projectClasses(): Map<string, string[]> {
    if (this.byLastName) return this.byLastName;
    const { environment } = this;
    this.byLastName = new Map();
    for (const name of environment.moduleNames()) {
      if (environment.library.hasModule(name) || isSingleton(name)) continue;
      if (environment.moduleOf(name)?.flavor !== "class") continue;
      const last = lastNameOf(name).toLowerCase();
      this.byLastName.set(last, [...(this.byLastName.get(last) ?? []), name]);
    }
    return this.byLastName;
  }
}
