// Holds the guessed types against the whole project, for annotations that a run will enforce.
//
// Every body is checked under the claims alone, with no guess to fill a gap. A claim that does not surely admit all
// that flows to it is widened, and its readers are checked again. What is left holds by induction.

import { ANY_BLOCK } from "../../annotations/declarations.ts";
import { typeOfParameter } from "../../check/calls/blocks.ts";
import type { Unit } from "../../check/derivation.ts";
import { positionalTakers } from "../../check/takers.ts";
import type { MethodName } from "../../environment/environment.ts";
import { bodiesOf } from "../../ril/walk.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, BOT, DYN, NIL, nominal, signature, tuple, union } from "../../types/construct.ts";
import { hasDyn, isDyn, keepArms } from "../../types/filter.ts";
import { mapParts } from "../../types/transform.ts";
import type { Signature, Type } from "../../types/type.ts";
import { joinAll } from "../../types/widen.ts";
import { knownArms } from "../certainty.ts";
import { BLOCK_RESULT } from "../evidence.ts";
import { isEnumerator } from "../examination.ts";
import type { Inference } from "../inference.ts";
import type { Program, Subject } from "../program.ts";
import { type Proposal, visibleFrom } from "../proposals.ts";
import { shapeOf } from "../shape.ts";
import { Sites } from "../sites.ts";
import { Claim, surelyFits } from "./claim.ts";
import { ANY_VARIABLE, type Flow, Flows, type Part, placeOf } from "./flows.ts";
import { Reach } from "./reach.ts";

interface Entry {
  readonly claim: Claim;
  /** All that reaches it, after the latest checks. */
  values(): readonly Type[];
  readonly readers: Set<Unit>;
}

export class Proof {
  private readonly program: Program;
  private readonly reach: Reach;
  private readonly entries = new Map<string, Entry>();
  private readonly guesses = new Map<string, Signature>();
  private readonly checked = new Map<Unit, Flows>();
  private readonly pending = new Set<Unit>();
  private flows = new Map<string, Flow[]>();
  private computedSends: Flows["computedSends"] = [];

  constructor(private readonly inference: Inference) {
    this.program = inference.program;
    this.reach = new Reach(this.program);
    for (const [file, { root }] of this.program.sources.files) {
      for (const { key } of bodiesOf(root)) {
        const code = { file, body: key };
        for (const unit of this.program.unitsOf(code)) this.pending.add(unit);
        const subject = this.program.subjectAt(code);
        if (subject) this.claimAllOf(subject);
      }
    }
    this.settle();
  }

  /** The proposal with each type widened to what surely holds. */
  proven(proposal: Proposal): Proposal {
    const visible = (type: Type): Type => visibleFrom(this.program.environment, proposal.code.file, type);
    // Leaving out the stand-ins of tests would shut them out.
    const written = (entry: Entry | undefined): Type => {
      const type = entry?.claim.type ?? DYN;
      return visible(type) === type ? type : DYN;
    };
    if (proposal.kind === "variable") {
      // One that no body reads has not been put to the test yet.
      const entry = this.variable(proposal);
      while (entry && this.widens(entry));
      return { ...proposal, type: written(entry) };
    }
    const subject = this.program.subjectAt(proposal.code);
    if (!subject) return proposal;
    const at = (part: Part): Type => written(this.entries.get(placeOf(subject, part)));
    const { parameters, block } = proposal.signature;
    const positions = positionsOf(subject);
    const yielded = block?.signature.parameters.map((it, index) => ({ ...it, type: at(`yield ${index}`) })) ?? [];
    const provenBlock = block && {
      signature: block.signature === ANY_BLOCK.signature ? block.signature : signature(yielded, at(BLOCK_RESULT)),
      optional: block.optional || (!proposal.enumerates && this.flows.has(placeOf(subject, "no block"))),
    };
    const provenParameters = parameters.map((it, index) => ({ ...it, type: at(positions[index] ?? 0) }));
    return { ...proposal, signature: signature(provenParameters, at("result"), provenBlock) };
  }

  private settle(): void {
    for (let isSettled = false; !isSettled; ) {
      for (const unit of this.pending) this.checked.set(unit, this.check(unit));
      if (this.pending.size > 0) this.gatherFlows();
      this.pending.clear();
      isSettled = true;
      for (const entry of this.entries.values()) {
        if (!this.widens(entry)) continue;
        for (const unit of entry.readers) this.pending.add(unit);
        isSettled = false;
      }
    }
  }

  private widens({ claim, values }: Entry): boolean {
    return claim.type !== DYN && claim.admit(values(), this.program.classes, this.inference.readable);
  }

  private gatherFlows(): void {
    this.flows = new Map();
    this.computedSends = [...this.checked.values()].flatMap((it) => it.computedSends);
    for (const { all } of this.checked.values()) {
      for (const flow of all) {
        const others = this.flows.get(flow.place);
        if (others) others.push(flow);
        else this.flows.set(flow.place, [flow]);
      }
    }
  }

  private check(unit: Unit): Flows {
    const { program } = this;
    const read = (entry: Entry | undefined): Type => {
      entry?.readers.add(unit);
      return entry?.claim.assumed ?? DYN;
    };
    const at = (of: Subject, part: Part): Type => read(this.entries.get(placeOf(of, part)));
    const subject = program.subjectAt(unit.code);
    const parameters = subject?.body.parameters.flatMap((parameter, index) => {
      const type = at(subject, index);
      return type === DYN ? [] : [[parameter.local, typeOfParameter(parameter, type)] as const];
    });
    const sites = new Sites();
    const summary = program.examine(
      unit,
      {
        resultOf: (other) => (other.expression !== null && program.sources.summaryOf(other)?.result) || DYN,
        yieldsOf: (other) => {
          const callee = program.subjectAt(other.code);
          const yielded = callee && this.guesses.get(callee.key)?.block?.signature;
          if (!callee || !yielded || yielded === ANY_BLOCK.signature) return DYN;
          if (this.reach.overridesOf(callee.method).length > 0) return DYN;
          return tuple(yielded.parameters.map((_, index) => at(callee, `yield ${index}`)));
        },
        writtenBy: (other, name) => [{ name, self: other.self, type: DYN }],
      },
      {
        parameters: new Map(parameters),
        blockResult: subject ? at(subject, BLOCK_RESULT) : DYN,
        resultOf: (method) => {
          const callees = program.subjectsOf(method);
          if (callees.length === 0) return this.reach.overridesOf(method).length > 0 ? DYN : undefined;
          return joinAll(callees.map((it) => (shapeOf(it.body).enumerates ? DYN : at(it, "result"))));
        },
        variableOf: (owner, name) => union([read(this.variable({ owner, name })), NIL]),
        // With this, the check skips the results that nothing reads.
        typeOf: (_operand, found) => found,
      },
      sites.facts,
    );
    const flows = new Flows(program, this.reach, unit, sites);
    const body = program.bodyAt(unit.code);
    return body ? flows.collect(body, summary) : flows;
  }

  private claimAllOf(subject: Subject): void {
    const { method, unit, body } = subject;
    const guess = this.inference.methodAt(unit.code)?.signature;
    if (!guess) return;
    this.guesses.set(subject.key, guess);
    const claim = (part: Part, type: Type, values: (seen: readonly Type[]) => readonly Type[]): void => {
      const place = placeOf(subject, part);
      const made = new Claim(type, method.owner);
      const counted = (flow: Flow): Type =>
        flow.isDoubtful && !surelyFits(this.program.classes, flow.type, made.type) ? DYN : flow.type;
      this.entries.set(place, {
        claim: made,
        values: () => values(this.flows.get(place)?.map(counted) ?? []),
        readers: new Set(),
      });
    };
    const observation = this.program.sources.observationOf(method);
    const isHidden = this.hasHiddenCallers(subject);
    const fromCallers = (seen: readonly Type[]): readonly Type[] =>
      isHidden || (!this.flows.has(placeOf(subject, "call")) && this.maySend(subject)) ? [DYN] : seen;
    for (const [index, at] of positionsOf(subject).entries()) {
      const observed = observation?.parameters[at]?.type;
      claim(at, guess.parameters[index]?.type ?? DYN, (seen) => this.settledBy(observed, fromCallers(seen)));
    }
    if (guess.block && guess.block.signature !== ANY_BLOCK.signature) {
      const { parameters, result } = guess.block.signature;
      claim(BLOCK_RESULT, result, fromCallers);
      for (const [at, { type }] of parameters.entries()) claim(`yield ${at}`, type, (seen) => seen);
    }
    claim("result", guess.result, (seen) => {
      if (method.name === "initialize") return [];
      const own = shapeOf(body).enumerates ? seen.map((it) => keepArms(it, (arm) => !isEnumerator(arm))) : seen;
      const overriding = this.reach.overridesOf(method).flatMap((it) => this.resultsOf(it));
      return [...this.settledBy(observation?.result, own), ...overriding];
    });
  }

  /** What a recorded run saw stands for the values that are unknown here. */
  private settledBy(seen: Type | undefined, values: readonly Type[]): readonly Type[] {
    const observed = this.program.resolve(seen ?? BOT);
    if (hasDyn(observed) || knownArms(observed) === BOT) return values;
    const known = (type: Type): Type => (isDyn(type) ? BOT : mapParts(type, known));
    return [observed, ...values.map(known)];
  }

  private resultsOf(method: MethodName): Type[] {
    const subjects = this.program.subjectsOf(method);
    const claimed = subjects.map((it) => this.entries.get(placeOf(it, "result"))?.claim.assumed ?? DYN);
    const declared = this.program.signaturesOf(method).map(({ result }) => result);
    return claimed.length + declared.length > 0 ? [...claimed, ...declared] : [DYN];
  }

  /** Under any of its names. */
  private hasHiddenCallers({ unit }: Subject): boolean {
    return this.program
      .unitsOf(unit.code)
      .some(({ method }) => !method || this.reach.namesOf(method).some((it) => this.reach.hasHiddenCallers(it)));
  }

  /** Whether a `send` of a computed name may be what runs a method that nothing else calls. */
  private maySend({ method, body }: Subject): boolean {
    const isOwner = (arm: Type): boolean => this.areKin(classOf(arm)?.name, method.owner);
    return this.computedSends.some(
      ([receiver, count]) =>
        (count === null || positionalTakers(body.parameters, count)) && armsOf(receiver).some(isOwner),
    );
  }

  /** An unknown class may be any. */
  private areKin(one: string | null | undefined, other: string): boolean {
    return !one || one === "Object" || this.program.environment.kinOf(other).has(one);
  }

  /** Claimed when it is first asked for. */
  private variable({ owner, name }: MethodName): Entry | undefined {
    if (!/^@\w/.test(name)) return undefined;
    const key = `${name} ${owner}`;
    let entry = this.entries.get(key);
    if (!entry) {
      const claim = new Claim(this.inference.variableOf(owner, name), owner);
      const isHidden = this.reach.hasHiddenWriters({ owner, name });
      entry = { claim, values: () => (isHidden ? [DYN] : this.writtenTo(owner, name, claim.type)), readers: new Set() };
      this.entries.set(key, entry);
    }
    return entry;
  }

  private writtenTo(owner: string, name: string, held: Type): Type[] {
    const flows = [name, ANY_VARIABLE].flatMap((place) => this.flows.get(place) ?? []);
    return flows.flatMap(({ type, holder, isAddition }) => {
      if (!this.areKin(holder, owner)) return [];
      if (!isAddition || type.kind !== "nominal") return [type];
      const collections = armsOf(held).flatMap((arm) => classOf(arm) ?? []);
      return collections.flatMap((it) => (it.args.length === type.args.length ? [nominal(it.name, type.args)] : []));
    });
  }
}

/** The index among the `def`'s parameters of each parameter of its signature. */
const positionsOf = ({ body }: Subject): number[] =>
  body.parameters.flatMap(({ kind }, at) => (kind === "block" || kind === "noKeywords" ? [] : [at]));
