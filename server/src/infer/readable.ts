// Turns what the checker computed into what a person would write.

import type { Environment } from "../environment/environment.ts";
import { MAX_READABLE_ARMS, MAX_READABLE_DEPTH, MAX_READABLE_TUPLE } from "../limits.ts";
import { armsOf, BOOL, BOT, classObject, DYN, NIL, nominal, SYMBOL, tuple, union } from "../types/construct.ts";
import { hasDyn, isNil, someArm, withoutNil } from "../types/filter.ts";
import { attachedTo, isSingleton, type NominalType, type Type } from "../types/type.ts";
import { asCollection, joinAll, joinContents, widenLiterals } from "../types/widen.ts";

/** A class that a constant can name. */
export const SPELLABLE = /^\^?\p{Lu}[\p{L}\p{N}_]*(?:::\p{Lu}[\p{L}\p{N}_]*)*$/u;
/** Sharing these says nothing about two classes. */
const TOO_GENERAL = new Set(["Object", "BasicObject", "Struct", "Data", "Module", "Class", "ActiveRecord::Base"]);

/** True and false count as one. */
export const widthOf = (type: Type): number => new Set(armsOf(withoutNil(type)).map(widenLiterals)).size;

export class Readable {
  constructor(private readonly environment: Environment) {}

  /** `%dyn` where any part of the union is unknown, or where it stays too wide. */
  of(type: Type, room = MAX_READABLE_DEPTH): Type {
    if (hasDyn(type)) return DYN;
    const arms = armsOf(withoutNil(type)).map((arm) => this.arm(arm, room));
    if (arms.includes(DYN)) return DYN;
    const few = this.merged(armsOf(joinAll(arms)).map((arm) => this.arm(arm, room)));
    if (widthOf(few) > MAX_READABLE_ARMS || hasDyn(few)) return DYN;
    return someArm(type, isNil) ? union([few, NIL]) : few;
  }

  private arm(arm: Type, room: number): Type {
    switch (arm.kind) {
      case "literal":
        return widenLiterals(arm);
      case "nominal":
        return this.nominal(arm, room);
      case "tuple": {
        const elements = arm.elements.map((element) => (room > 0 ? this.content(element, room - 1) : DYN));
        const isRow = elements.length > 1 && elements.length <= MAX_READABLE_TUPLE;
        const isPair = elements.length === 2 && elements[0] !== DYN && arm.elements.some((it) => it.kind !== "literal");
        return isRow && (isPair || new Set(elements).size > 1) ? tuple(elements) : this.arm(asCollection(arm), room);
      }
      case "record": {
        // Code takes each value for what its own key holds, which a union of them all would not let it.
        const values = new Set(arm.fields.map(({ type }) => withoutNil(this.content(type, 1))));
        const hash = asCollection(arm);
        const isUniform = values.size <= 1 && !arm.rest;
        return this.arm(
          isUniform || hash.kind !== "nominal" ? hash : nominal("Hash", [hash.args[0] ?? DYN, DYN]),
          room,
        );
      }
      case "proc":
        return nominal("Proc");
      case "intersection":
        return this.arm(arm.parts.find((part) => part.kind === "nominal") ?? DYN, room);
      case "operator":
        return arm.operator === "nonNil" ? this.of(arm.operands[0] ?? DYN, room) : DYN;
      case "self":
      case "structural":
      case "any":
        return arm;
      default:
        return DYN;
    }
  }

  private content(type: Type, room: number): Type {
    const readable = this.of(type, room);
    return readable === BOT || readable === NIL ? DYN : readable;
  }

  private nominal({ name, args }: NominalType, room: number): Type {
    if (!SPELLABLE.test(name)) {
      const parent = this.environment.superclassOf(name);
      return parent && !TOO_GENERAL.has(parent) ? this.nominal(nominal(parent), room) : DYN;
    }
    if (name === "TrueClass" || name === "FalseClass") return BOOL;
    const parameters = this.environment.traitsOf(name, "typeParameters").at(-1)?.parameters ?? [];
    const contents = parameters.map((_, at) => (room > 0 ? this.content(args[at] ?? DYN, room - 1) : DYN));
    // Symbols with values of several kinds are options, of which there may be more than were seen.
    const isOptions = name === "Hash" && contents[0] === SYMBOL && widthOf(contents[1] ?? DYN) > 1;
    return nominal(name, isOptions ? [SYMBOL, DYN] : contents);
  }

  /** Drops the classes that others include, and replaces siblings by their parent. */
  private merged(arms: readonly Type[]): Type {
    let classes = arms.filter((arm) => arm.kind === "nominal");
    for (let pair = this.closestPair(classes); pair; pair = this.closestPair(classes)) {
      const [a, b, parent] = pair;
      classes = [...classes.filter((each) => each !== a && each !== b && each.name !== parent.name), parent];
    }
    return union([...arms.filter((arm) => arm.kind !== "nominal"), ...classes]);
  }

  private closestPair(classes: readonly NominalType[]): readonly [NominalType, NominalType, NominalType] | null {
    for (const [index, a] of classes.entries()) {
      for (const b of classes.slice(index + 1)) {
        const parent = this.parentOf(a.name, b.name, classes.length);
        if (!parent) continue;
        const [own, other] = parent === a.name ? [a, b] : [b, a];
        const args = parent === own.name ? own.args.map((it, at) => joinContents(it, other.args[at] ?? DYN)) : [];
        return [
          a,
          b,
          nominal(
            parent,
            args.map((it) => this.content(it, 1)),
          ),
        ];
      }
    }
    return null;
  }

  /** A few models, or a few of many subclasses, read better by name than as their base class. */
  private parentOf(a: string, b: string, count: number): string | null {
    const { environment } = this;
    if (environment.ancestorsOf(a).includes(b)) return b;
    if (environment.ancestorsOf(b).includes(a)) return a;
    if (isSingleton(a) !== isSingleton(b)) return null;
    if (isSingleton(a)) {
      const parent = this.parentOf(attachedTo(a), attachedTo(b), count);
      const areClasses = [a, b].every((name) => environment.moduleOf(attachedTo(name))?.flavor === "class");
      return parent ? classObject(parent).name : count > MAX_READABLE_ARMS && areClasses ? "Class" : null;
    }
    for (let parent = environment.superclassOf(a); parent; parent = environment.superclassOf(parent)) {
      if (TOO_GENERAL.has(parent) && (parent !== "ActiveRecord::Base" || count <= MAX_READABLE_ARMS)) return null;
      if (!environment.ancestorsOf(b).includes(parent) || !SPELLABLE.test(parent)) continue;
      const isModelBase = environment.superclassOf(parent) === "ActiveRecord::Base" && /^Application/.test(parent);
      if (count > MAX_READABLE_ARMS) return parent;
      const children = environment.descendantsOf(parent).filter((it) => environment.superclassOf(it) === parent);
      return isModelBase || children.length > 2 * count ? null : parent;
    }
    return null;
  }
}
