// Constraint generation: what one checked body shows about its own parameters and about the methods that it calls.

import { isSetter } from "../check/body-traits.ts";
import type { Summary, Unit } from "../check/derivation.ts";
import { takerOf } from "../check/takers.ts";
import type { BodyName } from "../environment/definitions.ts";
import type { MethodName } from "../environment/environment.ts";
import { MAX_NAMESAKES } from "../limits.ts";
import {
  type Assign,
  type Block,
  type Body,
  type Call,
  type Operand,
  type Parameter,
  type Site,
  UNUSED,
} from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import { argumentsAs, attachedClassOf, classOf } from "../types/classes.ts";
import { armsOf, BOT, DYN, hashOf, INTEGER, NIL, nominal, STRING } from "../types/construct.ts";
import { elementOf } from "../types/operators.ts";
import { isPositional } from "../types/subtype.ts";
import type { Type } from "../types/type.ts";
import { joinAll, widenDeeply } from "../types/widen.ts";
import { bind, gathers } from "./binding.ts";
import { MUTATORS } from "./catalog.ts";
import { isCertain, knownArms } from "./certainty.ts";
import type { Examination } from "./examination.ts";
import type { Program } from "./program.ts";
import { shapeOf } from "./shape.ts";
import type { Arguments, Sites } from "./sites.ts";
import { type Vote, voteFor } from "./vocabulary.ts";

/** Stands for the block's result among the positions of a method's parameters. */
export const BLOCK_RESULT = -1;

/** A value that reaches a parameter of the `def` with this `Subject.key`. */
export interface Passing {
  readonly to: string;
  readonly position: number;
  readonly type: Type;
  /** False where the receiver is unknown, and only the name leads to this `def`. */
  readonly isCertain: boolean;
}

/** A value that an attribute or a struct's constructor puts in a variable, or that a reader's caller adds to it. */
export type Store = MethodName & ({ readonly type: Type } | Loan);

/** A collection is passed to a parameter, whose method may fill it. */
interface Loan {
  readonly lentTo: BodyName;
  readonly position: number;
}

/** What a body does with one of its parameters, beyond calling methods on it. */
export class Uses {
  /** For each annotated method that it is passed to, what the overloads allow: the possible types. */
  readonly bounds: Type[] = [];
  /** The types that it is compared with, added to, or looked for among. */
  readonly likes: Type[] = [];
  /** The classes that it is tested against. */
  readonly tested: Type[] = [];
  /** Collections of what is put in it. */
  readonly contents: Type[] = [];
  readonly passedTo: { readonly method: MethodName; readonly argument: number | string; readonly count: number }[] = [];
  readonly storedIn: string[] = [];
  fallback: Type = BOT;
}

export interface Evidence {
  readonly summary: Summary;
  /** Whether all that it tells other bodies is known. */
  readonly isComplete: boolean;
  readonly passings: readonly Passing[];
  readonly stores: readonly Store[];
  readonly votes: readonly Vote[];
  /** By the parameter's local. */
  readonly uses: ReadonlyMap<number, Uses>;
  readonly yields: readonly (Arguments & { readonly isUsed: boolean })[];
  /** For a template that renders others, the type at each site: any may become one of their locals. */
  readonly values: ReadonlyMap<Site, Type> | null;
  /** What it puts in a Rails session, by key. */
  readonly session: readonly (readonly [string, Type])[];
}

const COMPARISONS = new Set(["==", "!=", "eql?", "<", ">", "<=", ">=", "<=>", "+", "-"]);
const ARITHMETIC = new Set(["*", "/", "%", "**", ">>", "&"]);
/** What a test passes in order to see the call fail is no example of an argument. */
const EXPECTS_FAILURE = /^assert_raises?(?:_with_message)?$/;
const SENDS = new Set(["send", "public_send", "__send__"]);
const CLASS_TESTS = new Set(["is_a?", "kind_of?", "instance_of?"]);
const KEY_LOOKUPS = new Set(["[]", "[]=", "key?", "has_key?", "fetch", "delete", "include?", "member?"]);

export function onlySummary(summary: Summary, isComplete: boolean): Evidence {
  return {
    summary,
    isComplete,
    values: null,
    passings: [],
    stores: [],
    votes: [],
    uses: new Map(),
    yields: [],
    session: [],
  };
}

/** `result` is what other bodies, or the signature, will take from the summary's. */
export function evidenceOf(
  program: Program,
  { unit, body, sites }: Examination,
  summary: Summary,
  result: Type,
): Evidence {
  const { passings, stores, votes, uses, yields, session, missesCallees, rendersViews } = new Collector(
    program,
    unit,
    body,
    sites,
  );
  const told = [...passings, ...stores, ...summary.writes].flatMap((it) => ("type" in it ? [it.type] : []));
  const values = rendersViews ? new Map([...sites.facts].map(([site, it]) => [site, it.value.type])) : null;
  const isComplete =
    !missesCallees && !values && [result, ...told, ...yields.flatMap((it) => it.positional)].every(isCertain);
  return { summary, isComplete, values, passings, stores, votes: [...votes.values()], uses, yields, session };
}

class Collector {
  readonly passings: Passing[] = [];
  readonly stores: Store[] = [];
  /** A body has one vote for each name. */
  readonly votes = new Map<string, Vote>();
  readonly uses = new Map<number, Uses>();
  readonly yields: Evidence["yields"][number][] = [];
  readonly session: [string, Type][] = [];
  /** Whether a call on an unknown value may be of one of the project's methods. */
  missesCallees = false;
  rendersViews = false;
  private readonly parameters: readonly Parameter[];
  private readonly blockLocal: number | undefined;

  constructor(
    private readonly program: Program,
    unit: Unit,
    private readonly body: Body,
    private readonly sites: Sites,
  ) {
    this.parameters = unit.block === null ? body.parameters : [];
    this.blockLocal = this.parameters.find(({ kind }) => kind === "block")?.local;
    for (const { local, fallback } of this.parameters) {
      const uses = new Uses();
      if (fallback) uses.fallback = sites.typeOf(fallback.value);
      this.uses.set(local, uses);
    }
    const failing = new Set<Block>();
    walk(body, (it, blocks) => {
      if (it.kind === "call" && it.block && EXPECTS_FAILURE.test(it.name)) failing.add(it.block);
      if (failing.size > 0 && blocks.some((block) => failing.has(block))) return;
      if (it.kind === "call") this.call(it);
      else if (it.kind === "assign") this.assign(it);
      else if (it.kind === "write" && it.name.startsWith("@")) {
        const uses = this.usesOf(it.value);
        if (uses) uses.storedIn.push(it.name);
        else this.vote(it.name, sites.typeOf(it.value));
      }
    });
  }

  private assign({ local, value }: Assign): void {
    const type = this.sites.typeOf(value);
    this.vote(this.body.locals[local] ?? "", type);
    // In `def m(kind = nil)`, a later `kind ||= :plain` is the real default.
    const uses = this.uses.get(local);
    if (uses?.fallback === NIL && value.kind !== "temp" && value.kind !== "local") uses.fallback = joinAll([NIL, type]);
  }

  private vote(name: string, type: Type): void {
    const vote = voteFor(name, type);
    if (vote) this.votes.set(vote[0], vote);
  }

  /** Of the parameter whose value the operand is, if it is one's. */
  private usesOf(operand: Operand | null): Uses | undefined {
    const origin = this.parameters.length === 0 ? null : this.sites.originOf(operand);
    const parameter = origin?.kind === "parameter" && this.parameters.find(({ name }) => name === origin.name);
    return parameter ? this.uses.get(parameter.local) : undefined;
  }

  private call(call: Call): void {
    const { sites } = this;
    this.rendersViews ||= this.body.kind === "template" && call.name === "render";
    for (const { name, site } of call.block?.parameters ?? [])
      this.vote(name, sites.facts.get(site)?.value.type ?? DYN);
    const isBlock = call.receiver?.kind === "local" && call.receiver.value === this.blockLocal;
    if (call.form === "yield" || (isBlock && call.name === "call")) {
      this.yields.push({ ...sites.argumentsOf(call), isUsed: call.target !== UNUSED });
      return;
    }
    if (call.form === "lambda" || (call.args.length === 0 && !call.block)) return;
    const given = sites.argumentsOf(call);
    const target = sites.targetOf(call);
    const receiver = call.receiver ? sites.typeOf(call.receiver) : (target?.receiver.type ?? DYN);
    const made = call.name === "new" ? this.constructorsOf(receiver) : [];
    const methods = made.length > 0 ? made : (target?.methods ?? []);
    this.noteReceiver(call, receiver, given);
    this.noteArguments(call, receiver, methods, given);
    if (!target) return;
    if (methods.length === 0 && call.form === "send") this.noteNamesakes(call, given);
    const [sent] = SENDS.has(call.name) ? given.positional : [];
    if (sent?.kind === "literal") {
      const owners = armsOf(receiver).flatMap((arm) => classOf(arm)?.name ?? []);
      const rest = { ...given, positional: given.positional.slice(1) };
      for (const owner of owners)
        this.noteCallee({ ...call, args: call.args.slice(1) }, { owner, name: sent.value }, rest, true);
    }
    for (const method of sent ? [] : methods) {
      this.noteCallee(call, method, given, true);
      const targets = this.program.forwardedBy(method);
      for (const each of targets) this.noteCallee(call, each, given, targets.length === 1);
    }
  }

  private constructorsOf(receiver: Type): MethodName[] {
    const { program } = this;
    return armsOf(receiver).flatMap((arm) => {
      const name = attachedClassOf(arm);
      const own = name ? program.subjectsOf({ owner: `^${name}`, name: "new" }).map(({ method }) => method) : [];
      return own.length > 0 ? own : (name && program.environment.findMethod(name, "initialize")) || [];
    });
  }

  /** A name that a library has too is more likely the library's. */
  private noteNamesakes(call: Call, given: Arguments): void {
    const { environment } = this.program;
    const owners = environment.ownersOf(call.name);
    this.missesCallees ||= owners.length > 0 && /^\w/.test(call.name);
    if (owners.length === 0 || owners.length > MAX_NAMESAKES) return;
    const isOurs = environment.library.ownersOf(call.name).length === 0;
    if (!isOurs && given.keywords.size === 0) return;
    for (const owner of owners) this.noteCallee(call, { owner, name: call.name }, given, isOurs && owners.length === 1);
  }

  private noteCallee(call: Call, method: MethodName, given: Arguments, isCertain: boolean): void {
    const { program } = this;
    const [first, second] = given.positional;
    if (call.name === "[]=" && first?.kind === "literal" && second && method.owner.endsWith("::Session")) {
      this.session.push([first.value, second]);
    }
    const variable = isCertain && isSetter(method.name) && program.variableBehind(method);
    if (variable && first) this.stores.push({ owner: method.owner, name: variable, type: first });
    const members = method.name === "initialize" ? program.membersOf(method) : [];
    if (members.length > 0) {
      const takers = members.map((member, local) => ({ ...member, local }));
      const named =
        given.positional.length === 0
          ? [...given.keywords]
          : bind(takers, given).map(([it, type]) => [it.name, type] as const);
      for (const [name, type] of named) this.stores.push({ owner: method.owner, name: `@${name}`, type });
    }
    for (const { key: to, body, unit } of program.subjectsOf(method)) {
      if (isCertain && !given.isOpen) this.noteLoans(call, unit.code, body.parameters, given.positional.length);
      for (const [parameter, type] of bind(body.parameters, given)) {
        this.passings.push({ to, position: body.parameters.indexOf(parameter), type, isCertain });
        if (isCertain && !gathers(parameter) && body !== this.body) this.vote(parameter.name, type);
      }
      if (call.block && shapeOf(body).block !== "none") {
        this.passings.push({ to, position: BLOCK_RESULT, type: this.sites.resultOf(call.block), isCertain });
      }
    }
  }

  private noteLoans({ args }: Call, lentTo: BodyName, parameters: readonly Parameter[], count: number): void {
    for (const [at, { key, value }] of args.entries()) {
      const variable = value.kind === "temp" && isCollection(this.sites.typeOf(value)) && this.variableIn(value);
      const taker = variable && takerOf(parameters, key?.kind === "symbol" ? key.value : at, count);
      if (taker && !gathers(taker)) this.stores.push({ ...variable, lentTo, position: parameters.indexOf(taker) });
    }
  }

  /** The instance variable that the operand was read from, directly or by an attribute. */
  private variableIn(operand: Operand | null): MethodName | null {
    const origin = this.sites.originOf(operand);
    if (origin?.kind === "variable")
      return origin.name.startsWith("@") ? { owner: origin.owner, name: origin.name } : null;
    const name = origin?.kind === "call" && this.program.variableBehind(origin.method);
    return name ? { owner: origin.method.owner, name } : null;
  }

  private noteReceiver({ receiver, name }: Call, type: Type, given: Arguments): void {
    const uses = this.usesOf(receiver);
    const [first] = given.positional;
    if (!first) return;
    if (CLASS_TESTS.has(name) && uses) noteTest(uses, first);
    if (COMPARISONS.has(name) || (ARITHMETIC.has(name) && classOf(first) === INTEGER)) uses?.likes.push(first);
    const added = MUTATORS.has(name) ? collectionAfter(type, name, given) : null;
    if (!added) return;
    uses?.contents.push(added);
    const variable = this.variableIn(receiver);
    if (variable) this.stores.push({ ...variable, type: added });
  }

  private noteArguments(call: Call, receiver: Type, methods: readonly MethodName[], given: Arguments): void {
    for (const [position, { kind, key, value }] of call.args.entries()) {
      const uses = this.usesOf(value);
      const argument = kind === "positional" ? position : key?.kind === "symbol" ? key.value : null;
      if (!uses || argument === null || given.isOpen) continue;
      if (call.name === "===" && attachedClassOf(receiver)) noteTest(uses, receiver);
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

const isCollection = (type: Type): boolean => armsOf(type).some((arm) => (classOf(arm)?.args.length ?? 0) > 0);

function noteTest(uses: Uses, pattern: Type): void {
  const name = attachedClassOf(pattern);
  if (name) uses.tested.push(nominal(name));
}

/** A collection of the receiver's class that holds what the call adds. */
function collectionAfter(receiver: Type, method: string, { positional }: Arguments): Type | null {
  const [first = DYN, second] = positional.map(widenDeeply);
  const name = classOf(knownArms(receiver))?.name;
  if (method === "concat" || method === "merge!")
    return name && classOf(knownArms(first))?.name === name ? first : null;
  if (second && (method === "[]=" || method === "store"))
    return !name || name === "Hash" ? hashOf(first, second) : null;
  return name === "Array" || name === "Set" ? nominal(name, [first]) : null;
}
