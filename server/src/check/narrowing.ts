// What a test that has passed or failed shows about the values in it.

import type { Call, Operand, Step } from "../ril/instructions.ts";
import { attachedClassOf, classOf, instanceOf } from "../types/classes.ts";
import { armsOf, BOT, dyn, FALSE, intersection, NIL, TRUE, union } from "../types/construct.ts";
import { falsyPart, keepArms, nilPart, truthyPart, withoutNil } from "../types/filter.ts";
import { isSingleton, type Type } from "../types/type.ts";
import { literalNameOf } from "./body-traits.ts";
import type { Check } from "./context.ts";
import { exhaustedBy } from "./exhaustion.ts";
import type { Value } from "./findings.ts";
import { calleeOf } from "./queries/methods.ts";
import { authorityOf, narrowed } from "./values.ts";

const RULED_OUT = dyn("a test rules out every type that was inferred for it");
const DUCK = dyn("only one of its methods is known");

/** A nil that was assigned may since have been replaced, but not one that is left over from earlier tests. */
const isUnsetYet = ({ type, origin }: Value): boolean => withoutNil(type) === BOT && origin?.kind !== "narrowing";

export class Narrowing {
  /** `last` is the step before the test: in `if (x = y)`, what holds of `x` holds of `y`. */
  constructor(
    private readonly check: Check,
    private readonly last: Step | undefined,
  ) {}

  assumeNil(operand: Operand, outcome: boolean): void {
    this.refine(operand, outcome ? nilPart : withoutNil);
  }

  assumeTruthy(operand: Operand, outcome: boolean): void {
    this.refine(operand, outcome ? truthyPart : falsyPart);
    const maker = this.check.setting.layout.makerOf(this.sourceOf(operand) ?? operand);
    if (maker?.kind === "call") this.assumeResult(maker, outcome);
  }

  /** Changes what is known of the operand, and of the variable or reader that it was read from. */
  refine(operand: Operand | null, change: (type: Type) => Type): void {
    const { check } = this;
    const subject: Operand = operand ?? { kind: "self", value: 0, site: -1 };
    if (subject.kind !== "local" && subject.kind !== "temp" && subject.kind !== "self") return;
    const value = check.peek(subject);
    let type = change(value.type);
    if (type === value.type) return;
    if (type === BOT && check.isAnnotated && authorityOf(value) === "written" && !isUnsetYet(value)) {
      check.flow.die();
    }
    if (type === BOT && subject.kind === "self") type = RULED_OUT;
    const result = narrowed(value, type, subject.site);
    if (subject.kind === "local") {
      check.flow.setLocal(subject.value, result);
      const source = this.sourceOf(subject);
      if (source) this.refine(source, change);
      return;
    }
    if (subject.kind === "temp") check.flow.setFact(`%${subject.value}`, result);
    const path = check.setting.layout.pathOf(subject);
    if (path && type !== BOT) check.flow.setFact(path, result);
  }

  private sourceOf(operand: Operand): Operand | null {
    const { last } = this;
    const isJustAssigned = operand.kind === "local" && last?.kind === "assign" && last.local === operand.value;
    return isJustAssigned && (last.value.kind !== "local" || last.value.value !== last.local) ? last.value : null;
  }

  private assumeResult({ name, receiver, args }: Call, outcome: boolean): void {
    const argument = args.length === 1 && args[0]?.kind === "positional" ? args[0].value : undefined;
    switch (name) {
      case "nil?":
        if (receiver) this.assumeNil(receiver, outcome);
        break;
      case "!":
        if (receiver) this.assumeTruthy(receiver, !outcome);
        break;
      case "present?":
      case "presence":
      case "blank?":
        if (outcome !== (name === "blank?")) this.refine(receiver, truthyPart);
        break;
      case "is_a?":
      case "kind_of?":
      case "instance_of?":
        if (argument && receiver && !outcome) this.ruleOut(receiver, argument);
        if (argument && (outcome || name !== "instance_of?" || this.check.isAnnotated)) {
          this.assumeClass(receiver, this.check.peek(argument).type, outcome);
        }
        break;
      case "===":
        if (argument && receiver && !outcome) this.ruleOut(argument, receiver);
        if (argument && receiver) this.assumeMatch(argument, receiver, outcome);
        break;
      case "==":
      case "equal?":
      case "eql?":
      case "!=":
        if (!argument || !receiver) break;
        if (outcome === (name === "!=")) this.ruleOut(receiver, argument);
        this.assumeEqual(receiver, argument, outcome !== (name === "!="));
        this.assumeEqual(argument, receiver, outcome !== (name === "!="));
        break;
      case "respond_to?":
        this.assumeResponds(receiver, literalNameOf(args[0]?.value), outcome);
        break;
      case "block_given?": {
        const block = this.check.setting.body.parameters.find((parameter) => parameter.kind === "block");
        if (block && outcome) this.refine({ kind: "local", value: block.local, site: block.site }, withoutNil);
      }
    }
  }

  private ruleOut(subject: Operand, member: Operand): void {
    const gone = exhaustedBy(this.check, subject, member);
    if (gone.length > 0) this.refine(subject, (known) => keepArms(known, (arm) => !gone.includes(arm)));
  }

  private assumeMatch(subject: Operand, pattern: Operand, outcome: boolean): void {
    const { type } = this.check.peek(pattern);
    if (type.kind === "literal" || type.kind === "nil") {
      this.assumeEqual(subject, pattern, outcome);
      return;
    }
    const isClass = type.kind === "nominal" && isSingleton(type.name);
    if (type.kind === "dyn" || (isClass && this.check.world.ask(calleeOf, type.name, "===")?.bundled)) {
      this.assumeClass(subject, type, outcome);
    } else if (outcome && type.kind === "nominal" && !isClass) {
      this.refine(subject, (known) => (withoutNil(known) === BOT ? known : withoutNil(known)));
    }
  }

  private assumeEqual(subject: Operand, other: Operand, outcome: boolean): void {
    const { type } = this.check.peek(other);
    const maker = this.check.setting.layout.makerOf(subject);
    if (maker?.kind === "call" && maker.name === "class" && attachedClassOf(type)) {
      if (outcome || this.check.isAnnotated) this.assumeClass(maker.receiver, type, outcome);
    } else if (other.kind === "nil") {
      this.assumeNil(subject, outcome);
    } else if (type.kind === "literal" && other.kind !== "local") {
      const canEqual = (arm: Type): boolean =>
        arm.kind === "literal"
          ? arm === type
          : arm.kind !== "nil" && (arm.kind !== "nominal" || !this.isApart(arm, type));
      this.refine(subject, (known) => keepArms(known, outcome ? canEqual : (arm) => arm !== type));
    }
  }

  /** Whether a core class can never equal the literal. */
  private isApart(arm: Extract<Type, { kind: "nominal" }>, literal: Extract<Type, { kind: "literal" }>): boolean {
    const { classes, world } = this.check;
    if (classes.inherits(literal.name, arm.name) || classes.isModule(arm.name)) return false;
    if (classes.inherits(literal.name, "Numeric") && classes.inherits(arm.name, "Numeric")) return false;
    return !classes.inherits(arm.name, literal.name) && (world.ask(calleeOf, arm.name, "==")?.bundled ?? false);
  }

  private assumeClass(subject: Operand | null, classObject: Type, outcome: boolean): void {
    const { classes } = this.check;
    const name = attachedClassOf(classObject);
    if (!name) {
      if (outcome) this.refine(subject, () => dyn("it was tested against a class that is not known"));
      return;
    }
    const wanted = { NilClass: NIL, TrueClass: TRUE, FalseClass: FALSE }[name] ?? instanceOf(classes, name);
    const isWithin = (arm: Type): boolean => {
      const type = classOf(arm);
      return type !== null && classes.inherits(type.name, name);
    };
    const within = (arm: Type): Type => {
      if (isWithin(arm)) return arm;
      if (arm.kind === "variable" || arm.kind === "intersection") return intersection([arm, wanted]);
      if (arm.kind !== "nominal") return classOf(arm) ? BOT : wanted;
      if (classes.inherits(name, arm.name) || classes.isOpen(arm.name)) return wanted;
      return classes.isModule(name) || classes.isModule(arm.name) ? intersection([arm, wanted]) : BOT;
    };
    const isDeclared = subject !== null && authorityOf(this.check.peek(subject)) === "written";
    this.refine(subject, (known) => {
      // A test for a module that some arms include is meant to pick those.
      if (outcome && isDeclared && classes.isModule(name) && armsOf(known).some(isWithin))
        return keepArms(known, (arm) => isWithin(arm) || arm.kind === "dyn");
      const kept = outcome
        ? union(armsOf(known).map(within), known.kind === "union" && known.written)
        : keepArms(known, (arm) => !isWithin(arm));
      if (kept === NIL && known !== NIL && !outcome) return union([NIL, RULED_OUT]);
      if (kept !== BOT || known === BOT || (isDeclared && this.check.isAnnotated)) return kept;
      return outcome ? wanted : RULED_OUT;
    });
  }

  private assumeResponds(subject: Operand | null, method: string | null, outcome: boolean): void {
    const { classes, world } = this.check;
    if (method === null || subject === null || subject.kind === "self") return;
    const surelyHas = (arm: Type): boolean => {
      const name = classOf(arm)?.name;
      return name !== undefined && world.ask(calleeOf, name, method)?.visibility === "public";
    };
    const mayHave = (arm: Type): boolean => arm.kind === "dyn" || classes.signaturesOf(arm, method) !== null;
    this.refine(subject, (known) => {
      const kept = keepArms(known, outcome ? mayHave : (arm) => !surelyHas(arm));
      if (kept === NIL && known !== NIL) return union([NIL, RULED_OUT]);
      return kept === BOT && known !== BOT ? (outcome ? DUCK : RULED_OUT) : kept;
    });
  }
}
