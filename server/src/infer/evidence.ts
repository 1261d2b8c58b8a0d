// Constraint generation: what one checked body shows about its own parameters and about the methods that it calls.

import type { Summary, Unit } from "../check/derivation.ts";
import type { Value } from "../check/findings.ts";
import type { MethodName } from "../environment/environment.ts";
import { type Block, type Body, type Call, type Operand, type Parameter, UNUSED } from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import { argumentsAs, attachedClassOf, classOf } from "../types/classes.ts";
import { armsOf, BOT, DYN, FALSE, literal, NIL, nominal, record, STRING, symbol, TRUE } from "../types/construct.ts";
import { elementOf } from "../types/operators.ts";
import { isPositional } from "../types/subtype.ts";
import type { Type } from "../types/type.ts";
import { joinAll } from "../types/widen.ts";
import type { Examination, Program } from "./program.ts";

export interface Arguments {
  readonly positional: readonly Type[];
  readonly keywords: ReadonlyMap<string, Type>;
  /** Whether a splat may add more. */
  readonly isOpen: boolean;
}

export interface CallEvidence extends Arguments {
  /** Empty where the receiver is unknown. */
  readonly methods: readonly MethodName[];
  readonly blockResult: Type | null;
}

/** What a body does with one of its parameters. */
export class Uses {
  /** The methods called on it, with the arguments of the first such call. */
  readonly methods = new Map<string, Arguments>();
  /** For each annotated method that it is passed to, what the overloads allow: the possible types. */
  readonly bounds: Type[] = [];
  /** The types that it is compared with, added to, or looked for among. */
  readonly likes: Type[] = [];
  /** The classes that it is tested against. */
  readonly tested: Type[] = [];
  readonly passedTo: { readonly method: MethodName; readonly argument: number | string; readonly count: number }[] = [];
  readonly storedIn: string[] = [];
  /** Whether the body asks what it is, so that no one class need have all the `methods`. */
  dispatches = false;
  fallback: Type = BOT;
}

export interface Evidence {
  readonly summary: Summary;
  /** By the name called; `new` is filed as `initialize`. */
  readonly calls: ReadonlyMap<string, readonly CallEvidence[]>;
  /** By the parameter's local. */
  readonly uses: ReadonlyMap<number, Uses>;
  readonly yields: readonly (Arguments & { readonly isUsed: boolean })[];
}

const COMPARISONS = new Set(["==", "!=", "eql?", "<", ">", "<=", ">=", "<=>", "+", "-"]);
const CLASS_TESTS = new Set(["is_a?", "kind_of?", "instance_of?"]);
const KEY_LOOKUPS = new Set(["[]", "[]=", "key?", "has_key?", "fetch", "delete", "include?", "member?"]);

export function evidenceOf(program: Program, unit: Unit, body: Body, examination: Examination): Evidence {
  const collector = new Collector(program, unit, body, examination);
  const { calls, uses, yields } = collector;
  return { summary: examination.summary, calls, uses, yields };
}

/** Keywords as the hash that a method without keyword parameters gets. */
export const asHash = (keywords: ReadonlyMap<string, Type>): Type =>
  record([...keywords].map(([name, type]) => ({ name: symbol(name), type, optional: false })));

class Collector {
  readonly calls = new Map<string, CallEvidence[]>();
  readonly uses = new Map<number, Uses>();
  readonly yields: Evidence["yields"][number][] = [];
  private readonly parameters: readonly Parameter[];
  private readonly blockLocal: number | undefined;

  constructor(
    private readonly program: Program,
    private readonly unit: Unit,
    private readonly body: Body,
    private readonly examination: Examination,
  ) {
    this.parameters = unit.block === null ? body.parameters : [];
    this.blockLocal = this.parameters.find(({ kind }) => kind === "block")?.local;
    for (const { local, fallback } of this.parameters) {
      const uses = new Uses();
      if (fallback) uses.fallback = this.typeOf(fallback.value);
      this.uses.set(local, uses);
    }
    walk(body, (instruction) => {
      if (instruction.kind === "call") this.call(instruction);
      else if (instruction.kind === "write") this.usesOf(instruction.value)?.storedIn.push(instruction.name);
    });
  }

  private valueOf(operand: Operand): Value | undefined {
    return this.examination.facts.get(operand.site)?.value;
  }

  private typeOf(operand: Operand): Type {
    switch (operand.kind) {
      case "nil":
        return NIL;
      case "true":
        return TRUE;
      case "false":
        return FALSE;
      case "symbol":
        return symbol(operand.value);
      case "integer":
        return literal("Integer", operand.value);
      case "string":
        return STRING;
      case "self":
        return this.valueOf(operand)?.type ?? (this.unit.self ? nominal(this.unit.self) : DYN);
      default:
        return this.valueOf(operand)?.type ?? DYN;
    }
  }

  /** Of the parameter whose value the operand is, if it is one's. */
  private usesOf(operand: Operand | null): Uses | undefined {
    if (this.parameters.length === 0 || (operand?.kind !== "local" && operand?.kind !== "temp")) return undefined;
    let origin = this.valueOf(operand)?.origin;
    while (origin?.kind === "assignment" || origin?.kind === "narrowing") origin = origin.value.origin;
    if (origin?.kind !== "parameter") return undefined;
    const { name } = origin;
    const parameter = this.parameters.find((each) => each.name === name);
    return parameter && this.uses.get(parameter.local);
  }

  private call(call: Call): void {
    if (call.form === "lambda") return;
    const given = this.argumentsOf(call);
    const isBlock = call.receiver?.kind === "local" && call.receiver.value === this.blockLocal;
    if (call.form === "yield" || (isBlock && call.name === "call")) {
      this.yields.push({ ...given, isUsed: call.target !== UNUSED });
      return;
    }
    const target = this.examination.facts.get(call.nameSite)?.target;
    const known = target?.kind === "call" ? target : null;
    const receiver = known?.receiver.type ?? DYN;
    const isNew = call.name === "new" && armsOf(receiver).every(attachedClassOf);
    const methods = isNew ? this.constructorsOf(receiver) : (known?.methods ?? []);
    this.noteReceiver(call, given);
    this.noteArguments(call, call.receiver ? this.typeOf(call.receiver) : receiver, methods, given);
    const name = call.form === "super" ? this.body.name : isNew ? "initialize" : call.name;
    if (call.form === "implicit" || (call.args.length === 0 && !call.block)) return;
    const evidence = { ...given, methods, blockResult: call.block && this.resultOf(call.block) };
    const earlier = this.calls.get(name);
    if (earlier) earlier.push(evidence);
    else this.calls.set(name, [evidence]);
  }

  private constructorsOf(receiver: Type): MethodName[] {
    return armsOf(receiver).flatMap((arm) => {
      const name = attachedClassOf(arm);
      return (name && this.program.environment.findMethod(name, "initialize")) || [];
    });
  }

  private argumentsOf({ args }: Call): Arguments {
    const positional: Type[] = [];
    const keywords = new Map<string, Type>();
    let isOpen = false;
    for (const { kind, key, value } of args) {
      if (kind === "positional" && !isOpen) positional.push(this.typeOf(value));
      else if (kind === "pair" && key?.kind === "symbol") keywords.set(key.value, this.typeOf(value));
      else if (kind !== "block") isOpen = true;
    }
    return { positional, keywords, isOpen };
  }

  private resultOf(block: Block): Type {
    const results: Type[] = [];
    walk(block, (instruction, inner) => {
      const ends = instruction.kind === "jump" && (instruction.how === "finish" || instruction.how === "next");
      if (ends && inner.length === 0) results.push(this.typeOf(instruction.value));
    });
    return joinAll(results);
  }

  private noteReceiver({ receiver, name, form }: Call, given: Arguments): void {
    const uses = this.usesOf(receiver);
    if (!uses) return;
    const [first] = given.positional;
    if (CLASS_TESTS.has(name) && first) this.noteTest(uses, first);
    else if (name === "respond_to?") uses.dispatches = true;
    else if (form !== "implicit" && !uses.methods.has(name)) uses.methods.set(name, given);
    if (COMPARISONS.has(name) && first) uses.likes.push(first);
  }

  private noteTest(uses: Uses, pattern: Type): void {
    uses.dispatches = true;
    const name = attachedClassOf(pattern);
    if (name) uses.tested.push(nominal(name));
  }

  private noteArguments(call: Call, receiver: Type, methods: readonly MethodName[], given: Arguments): void {
    for (const [position, { kind, key, value }] of call.args.entries()) {
      const uses = this.usesOf(value);
      const argument = kind === "positional" ? position : key?.kind === "symbol" ? key.value : null;
      if (!uses || argument === null || given.isOpen) continue;
      if (call.name === "===" && attachedClassOf(receiver)) this.noteTest(uses, receiver);
      else if (call.name === "===") uses.likes.push(receiver === nominal("Regexp") ? STRING : receiver);
      else if (COMPARISONS.has(call.name)) uses.likes.push(receiver);
      else {
        if (argument === 0 && KEY_LOOKUPS.has(call.name)) uses.likes.push(this.keysOf(receiver, call.name));
        for (const method of methods.slice(0, 1)) this.notePassing(uses, method, argument, given.positional.length);
      }
    }
  }

  /** What a collection is searched by. */
  private keysOf(collection: Type, method: string): Type {
    const { classes } = this.program;
    return joinAll(
      armsOf(collection).map((arm) => {
        const type = classOf(arm);
        if (type && classes.inherits(type.name, "Hash")) return argumentsAs(classes, type, "Hash")[0] ?? BOT;
        if (method !== "include?" && method !== "member?") return BOT;
        return (
          elementOf(classes, arm) ?? (type?.name === "Set" || type?.name === "Range" ? (type.args[0] ?? BOT) : BOT)
        );
      }),
    );
  }

  private notePassing(uses: Uses, name: MethodName, argument: number | string, count: number): void {
    const signatures = this.program.signaturesOf(name);
    if (signatures.length === 0) {
      uses.passedTo.push({ method: name, argument, count });
      return;
    }
    const possible = signatures.flatMap(({ parameters }) => {
      if (typeof argument === "string") return parameters.find((it) => !isPositional(it) && it.name === argument) ?? [];
      const positional = parameters.filter(isPositional);
      const rest = positional.find(({ kind }) => kind === "rest");
      const fits = positional.filter(({ kind }) => kind === "required").length <= count;
      return (fits && (rest || count <= positional.length) && (positional[argument] ?? rest)) || [];
    });
    if (possible.length > 0) uses.bounds.push(joinAll(possible.map(({ type }) => type)));
  }
}
