// From the methods called on a value, and from its name, to the classes that it may be.

import { camelize, singularize } from "inflected";
import type { Environment } from "../environment/environment.ts";
import { classOf } from "../types/classes.ts";
import { armsOf, arrayOf, nominal } from "../types/construct.ts";
import { withoutNil } from "../types/filter.ts";
import { isSingleton, type Type } from "../types/type.ts";

/** In the order in which to guess among them. */
const EVERYDAY = ["String", "Array", "Hash", "Integer", "Symbol", "Float", "Time", "Regexp", "Proc", "IO", "Pathname"];

export class ClassSearch {
  private byLastName: Map<string, string[]> | null = null;

  constructor(private readonly environment: Environment) {}

  /** Those of `methods` that not every object has. */
  telling(methods: Iterable<string>): string[] {
    return [...methods].filter((name) => this.environment.findMethod("Object", name)?.visibility !== "public");
  }

  /** Whether each method is on some arm of the type. */
  answers(type: Type, methods: readonly string[]): boolean {
    const names = armsOf(withoutNil(type)).flatMap((arm) => classOf(arm)?.name ?? []);
    return methods.every((method) => names.some((name) => this.has(name, method)));
  }

  /** The most general classes of the project that have all of `methods`, which must not be empty. */
  projectClassesWith(methods: readonly string[]): string[] {
    const { environment } = this;
    const owners = new Set(methods.flatMap((method) => environment.ownersOf(method)));
    const candidates = new Set<string>();
    for (const owner of owners) {
      const isClass = environment.moduleOf(owner)?.flavor === "class";
      const fits = isClass && methods.every((method) => this.has(owner, method));
      if (isSingleton(owner) || environment.library.hasModule(owner)) continue;
      for (const name of fits ? [owner] : environment.descendantsOf(owner)) candidates.add(name);
    }
    const fitting = [...candidates].filter(
      (name) =>
        !isSingleton(name) &&
        environment.moduleOf(name)?.flavor === "class" &&
        methods.every((method) => this.has(name, method)),
    );
    const all = new Set(fitting);
    return fitting.filter((name) => !environment.ancestorsOf(name).some((it) => it !== name && all.has(it))).sort();
  }

  everydayClassesWith(methods: readonly string[]): string[] {
    return EVERYDAY.filter((name) => methods.every((method) => this.has(name, method)));
  }

  /** What `user`, `other_user` or `users` suggests inside `nesting`, the best first. */
  namedBy(name: string, nesting: readonly string[]): Type[] {
    const words = name.replace(/^@+|^_+|\d+$/g, "").split("_");
    return words.flatMap((_, skipped) => {
      const phrase = words.slice(skipped).join("_");
      const one = singularize(phrase);
      const many = one === phrase ? [] : this.classesCalled(one, nesting).map(arrayOf);
      return [...this.classesCalled(phrase, nesting), ...many];
    });
  }

  private classesCalled(phrase: string, nesting: readonly string[]): Type[] {
    const { environment } = this;
    const last = camelize(phrase);
    const visible = environment.resolveConstant(nesting, last)?.module;
    const isOwn = (name: string): boolean => !environment.library.hasModule(name) || EVERYDAY.includes(name);
    const elsewhere = this.projectClasses().get(last) ?? [];
    const names = visible && isOwn(visible) ? [visible] : elsewhere.length === 1 ? elsewhere : [];
    return names.filter((name) => environment.moduleOf(name)?.flavor === "class").map((name) => nominal(name));
  }

  private projectClasses(): Map<string, string[]> {
    if (this.byLastName) return this.byLastName;
    this.byLastName = new Map();
    for (const name of this.environment.moduleNames()) {
      if (this.environment.library.hasModule(name) || isSingleton(name)) continue;
      const last = name.replace(/.*::/, "");
      this.byLastName.set(last, [...(this.byLastName.get(last) ?? []), name]);
    }
    return this.byLastName;
  }

  private has(name: string, method: string): boolean {
    const found = this.environment.findMethod(name, method);
    return found !== null && found.visibility !== "private";
  }
}
