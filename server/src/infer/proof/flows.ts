// Where the values of one checked body may go. Unlike evidence for a guess, it leaves out no call and no unknown.

import { isSetter } from "../../check/body-traits.ts";
import type { Summary, Unit } from "../../check/derivation.ts";
import { demandsOf } from "../../check/required-methods.ts";
import { positionalTakers } from "../../check/takers.ts";
import type { MethodName } from "../../environment/environment.ts";
import type { Body, Call, Operand } from "../../ril/instructions.ts";
import { walk } from "../../ril/walk.ts";
import { attachedClassOf, classOf } from "../../types/classes.ts";
import { armsOf, arrayOf, DYN, hashOf, nominal, SELF } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import { mapParts } from "../../types/transform.ts";
import type { Type } from "../../types/type.ts";
import { widenDeeply } from "../../types/widen.ts";
import { bind } from "../binding.ts";
import { MUTATORS } from "../catalog.ts";
import { BLOCK_RESULT } from "../evidence.ts";
import type { Program, Subject } from "../program.ts";
import { shapeOf } from "../shape.ts";
import type { Arguments, Sites } from "../sites.ts";
import { usagesOf } from "../usage.ts";
import { type Reach, SENDS } from "./reach.ts";

/** A value that reaches a place: one of `placeOf`, or an instance variable by its name. */
export interface Flow {
  readonly place: string;
  readonly type: Type;
  /** For a variable, the class of the object that holds it, if that is known. */
  readonly holder?: string | null;
  /** The value is put in the collection that the variable holds: `type` is an Array or a Hash of it. */
  readonly isAddition?: boolean;
  /** Only the method's name leads here, so the value may refute a type but has no place in one. */
  readonly isDoubtful?: boolean;
}

/** A number is the index of a parameter, or `BLOCK_RESULT`. A flow to `call` or `no block` only says that there is one. */
export type Part = number | "result" | "call" | "no block" | `yield ${number}`;

export const placeOf = ({ key }: Subject, part: Part): string => `${key} ${part}`;

/** Stands for all the variables of an object. */
export const ANY_VARIABLE = "@*";

export class Flows {
  readonly all: Flow[] = [];
  /** The calls whose method is named only at run time. With a splat, the count of arguments is null. */
  readonly computedSends: (readonly [receiver: Type, count: number | null])[] = [];
  private readonly makers = new Map<number, Call>();
  private readonly constants = new Set<number>();

  constructor(
    private readonly program: Program,
    private readonly reach: Reach,
    private readonly unit: Unit,
    private readonly sites: Sites,
  ) {}

  /** Without a summary the check has failed, and all that the body passes is unknown. */
  collect(body: Body, summary: Summary | null): this {
    const { all, sites } = this;
    const subject = this.program.subjectAt(this.unit.code);
    const blockLocal = body.parameters.find(({ kind }) => kind === "block")?.local;
    walk(body, (it) => {
      if (it.kind === "read" && /^[A-Z]/.test(it.name)) this.constants.add(it.target);
      if (it.kind === "write" && !summary) all.push({ place: it.name, type: DYN });
      if (it.kind !== "call" || it.form === "lambda") return;
      this.makers.set(it.target, it);
      const given = this.argumentsOf(it);
      const isYield = it.form === "yield" || (it.receiver?.kind === "local" && it.receiver.value === blockLocal);
      if (!isYield) this.call(it, given);
      else if (subject) for (const [at, type] of given.positional.entries()) this.pass(subject, `yield ${at}`, type);
    });
    for (const { name, self, type } of summary?.writes ?? [])
      all.push({ place: name, type: this.outside(type), holder: self });
    if (!subject) return this;
    this.pass(subject, "result", summary?.result ?? DYN);
    for (const [at, { fallback }] of body.parameters.entries())
      if (fallback) this.pass(subject, at, this.outside(sites.typeOf(fallback.value)));
    return this;
  }

  private pass(to: Subject, part: Part, type: Type): void {
    this.all.push({ place: placeOf(to, part), type });
  }

  /** As another object sees it. */
  private outside(type: Type): Type {
    if (type !== SELF) return mapParts(type, (part) => this.outside(part));
    return this.unit.self ? nominal(this.unit.self) : DYN;
  }

  private argumentsOf(call: Call): Arguments {
    const { positional, keywords, isOpen } = this.sites.argumentsOf(call);
    return {
      positional: positional.map((type) => this.outside(type)),
      keywords: new Map([...keywords].map(([name, type]) => [name, this.outside(type)])),
      isOpen,
    };
  }

  private call(call: Call, given: Arguments): void {
    const { sites, reach } = this;
    const found = call.receiver ? sites.typeOf(call.receiver) : (sites.targetOf(call)?.receiver.type ?? DYN);
    const receiver = this.outside(found);
    const [first] = call.args;
    const literal = first?.value.kind === "symbol" || first?.value.kind === "string" ? first.value.value : null;
    if (MUTATORS.has(call.name)) this.fill(call.receiver, additionsBy(call.name, given));
    if (call.name === "instance_variable_set") this.setByName(receiver, literal, given.positional[1] ?? DYN);
    if (call.form === "super") {
      const { method } = this.unit;
      if (method) this.enter(call, given, reach.superMethodsOf(method), "receiver");
      else this.enter(call, given, reach.namesakes(call.name), "name");
    } else if (SENDS.has(call.name) && first) {
      const rest = { ...given, positional: given.positional.slice(1) };
      if (literal === null) this.computedSends.push([receiver, rest.isOpen ? null : call.args.length - 1]);
      else this.send({ ...call, name: literal, args: call.args.slice(1) }, receiver, rest);
    } else this.send(call, receiver, given);
  }

  private send(call: Call, receiver: Type, given: Arguments): void {
    const { reach } = this;
    if (call.name !== "new" && reach.namesakes(call.name).length === 0) return;
    // A constant is that very class, where any other value may be of a subclass.
    const isExact = call.receiver?.kind === "temp" && this.constants.has(call.receiver.value);
    for (const arm of armsOf(withoutNil(receiver))) {
      const made = call.name === "new" ? attachedClassOf(arm) : null;
      const owner = classOf(arm)?.name;
      const found = [
        owner ? reach.answersIn(owner, call.name) : [],
        made ? reach.answersIn(made, "initialize") : [],
      ].flatMap((methods) => (isExact && attachedClassOf(arm) ? methods.slice(0, 1) : methods));
      if (found.length > 0) this.enter(call, given, found, "receiver");
      // `Set.new` makes no object of ours, even where nothing is known of `Set`.
      else if (call.name !== "new" || !isExact) this.enter(call, given, reach.namesakes(call.name), "name");
      if (call.name === "new" && !made && !isExact) this.enter(call, given, reach.namesakes("initialize"), "name");
    }
  }

  /** `by` is what leads to the methods. */
  private enter(call: Call, given: Arguments, methods: readonly MethodName[], by: "receiver" | "name"): void {
    const { program } = this;
    for (const method of methods) {
      const variable = isSetter(method.name) && program.variableBehind(method);
      if (variable) this.all.push({ place: variable, type: given.positional[0] ?? DYN, holder: method.owner });
      for (const subject of program.subjectsOf(method)) {
        const { parameters } = subject.body;
        const bound = bind(parameters, given);
        if (bound.length === 0 && (given.positional.length > 0 || !positionalTakers(parameters, 0))) continue;
        if (by === "name" && bound.some(([{ local }, type]) => this.failsOn(subject, local, type))) continue;
        this.pass(subject, "call", DYN);
        for (const [parameter, type] of bound)
          this.all.push({ place: placeOf(subject, parameters.indexOf(parameter)), type, isDoubtful: by === "name" });
        // A splat may add to what `*rest` and `**rest` have got already.
        for (const [at, { kind }] of given.isOpen ? parameters.entries() : [])
          if (kind === "rest" || kind === "keywordRest") this.pass(subject, at, DYN);
        this.lend(call, subject, given);
        if (shapeOf(subject.body).block !== "none") this.passBlock(call, subject);
      }
    }
  }

  /** A call that would make a method fail at once is a call of some other method of that name. */
  private failsOn({ body }: Subject, local: number, type: Type): boolean {
    const { environment } = this.program;
    const lacks = (name: string) => (arm: Type) => {
      const owner = classOf(arm)?.name;
      return !!owner && environment.library.hasModule(owner) && this.reach.answersIn(owner, name).length === 0;
    };
    return demandsOf(body).some((it) => it.kind === "call" && it.local === local && armsOf(type).every(lacks(it.name)));
  }

  private passBlock({ form, block, args }: Call, to: Subject): void {
    const handed = args.find(({ kind }) => kind === "block")?.value;
    if (block || handed || form === "super")
      this.pass(to, BLOCK_RESULT, block ? this.outside(this.sites.resultOf(block)) : DYN);
    // A block that is handed on may be nil.
    if (!block && handed?.kind !== "symbol") this.pass(to, "no block", DYN);
  }

  /** A callee that adds to its parameter adds to the caller's collection. */
  private lend({ args }: Call, { body }: Subject, given: Arguments): void {
    for (const [at, { local }] of positionalTakers(body.parameters, given.positional.length)?.entries() ?? []) {
      const methods = usagesOf(body).get(local)?.methods.keys() ?? [];
      if ([...methods].some((name) => MUTATORS.has(name))) this.fill(args[at]?.value ?? null, ANY_ADDITIONS);
    }
  }

  private fill(collection: Operand | null, additions: readonly Type[]): void {
    const origin = this.sites.originOf(collection);
    const maker = collection?.kind === "temp" ? this.makers.get(collection.value) : undefined;
    const add = (place: string, holder: string | null): void => {
      for (const type of additions) this.all.push({ place, type, holder, isAddition: true });
    };
    // A reader is taken to be named for its variable, since its receiver may be unknown.
    if (maker && !this.sites.targetOf(maker)?.methods.length) add(`@${maker.name}`, null);
    else if (origin?.kind === "call") add(`@${origin.method.name}`, origin.method.owner);
    else if (origin?.kind === "variable") add(origin.name, origin.owner);
  }

  private setByName(receiver: Type, name: string | null, type: Type): void {
    for (const arm of armsOf(receiver)) {
      const holder = classOf(arm)?.name ?? null;
      if (name || holder) this.all.push({ place: name ?? ANY_VARIABLE, type, holder });
    }
  }
}

const ANY_ADDITIONS = [arrayOf(DYN), hashOf(DYN, DYN)];

/** For a receiver that is a list, and for one that is a hash. */
function additionsBy(method: string, { positional, isOpen }: Arguments): readonly Type[] {
  const values = positional.map(widenDeeply);
  const [first = DYN, second = DYN] = values;
  if (isOpen || method === "merge!") return ANY_ADDITIONS;
  if (method === "[]=" || method === "store") return [arrayOf(values.at(-1) ?? DYN), hashOf(first, second)];
  return values.map((it) => (method !== "concat" ? arrayOf(it) : classOf(it)?.name === "Array" ? it : arrayOf(DYN)));
}
