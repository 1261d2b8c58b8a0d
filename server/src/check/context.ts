// The working state of one check: the unit, the flow so far, and what has been found.

import type { Assertions } from "../annotations/assertions.ts";
import type { Authority } from "../environment/definitions.ts";
import { MAX_CHECK_STEPS, MAX_LITERAL_LENGTH } from "../limits.ts";
import type { Graph } from "../ril/cfg.ts";
import type { Body, Jump, Operand, Site, Step } from "../ril/instructions.ts";
import { NO_SITE } from "../ril/instructions.ts";
import type { Classes } from "../types/classes.ts";
import { FALSE, literal, NIL, nominal, STRING, symbol, TRUE } from "../types/construct.ts";
import type { Signature, Type } from "../types/type.ts";
import { join } from "../types/widen.ts";
import { assertedOperand } from "./assertions.ts";
import type { Sieve } from "./calls/sieves.ts";
import type { Assumptions, SiteFact, Summary, Target, Unit, Written } from "./derivation.ts";
import { NO_ASSUMPTIONS } from "./derivation.ts";
import type { Finding, Problem, Severity, Value } from "./findings.ts";
import type { Layout } from "./layout.ts";
import { Flow, type State } from "./state.ts";
import { authorityOf, isPlaceholder, NIL_VALUE, orUnknown, retyped, unknown, valueOfType } from "./values.ts";
import type { World } from "./world.ts";

/** The signature that the body is held to, with `self` and the class's variables put in. */
export interface Contract {
  readonly signature: Signature;
  readonly authority: Authority;
  readonly excludesNil: boolean;
}

/** A method or block being run, and the ways out of it that have been taken. */
export interface Frame {
  /** Whether `return` ends it, and not a frame around it. */
  readonly catchesReturn: boolean;
  readonly results: Map<Jump, Value>;
  readonly breaks: Map<Jump, Value>;
  readonly sieve: Sieve | null;
  atEnd: State | null;
  atBreak: State | null;
}

export function newFrame({ catchesReturn, sieve = null }: Pick<Frame, "catchesReturn"> & Partial<Frame>): Frame {
  return { catchesReturn, sieve, results: new Map(), breaks: new Map(), atEnd: null, atBreak: null };
}

export interface Setting {
  readonly world: World;
  readonly unit: Unit;
  readonly body: Body;
  readonly assertions: Assertions;
  readonly layout: Layout;
  readonly classes: Classes;
  readonly contract: Contract | null;
  readonly assumptions: Assumptions;
  /** What to answer where the body asks for its own summary. */
  readonly ownSummary: Summary;
  /** Where to record what is known at each site, if anyone wants it. */
  readonly siteFacts: Map<Site, SiteFact> | null;
  /** Runs a block's graph from the current state. */
  readonly run: (check: Check, start: Pick<Body, "parameters" | "code">) => void;
}

export class TooMuchWork extends Error {}

const UNREACHED = unknown("the code that computes it is never reached");

export class Check {
  readonly flow = new Flow();
  readonly temps: (Value | undefined)[] = [];
  readonly frames: Frame[] = [];
  readonly typedCalls = new Set<Site>();
  /** Locals that a block which runs later may read or write. */
  readonly volatile = new Set<number>();
  /** Locals whose type an annotation in the body fixes. */
  readonly declaredLocals = new Map<number, Type>();
  /** The parameters that the signature leaves out, so that their default always applies. */
  readonly neverGiven = new Set<number>();
  /** By the site of each optional parameter whose type is declared. */
  readonly defaults = new Map<Site, Value>();
  readonly graphs = new Map<object, Graph>();
  readonly variableTypes = new Map<string, Type>();
  readonly writes = new Map<object, Written>();
  readonly yields = new Map<object, Type>();
  /** The parts of its own summary that the check has relied on. */
  readonly ownUses = new Set<string>();
  /** The named locals that no block has made volatile yet. A spec has thousands of locals, and of blocks. */
  steady: readonly number[] | null = null;
  self: Value;
  /** The instruction that findings belong to. They are replaced when it runs again, under a wider state. */
  current: object = this;
  lastCallOnSelf = NO_SITE;
  /** Above zero while findings are not wanted. */
  quiet = 0;
  private readonly found = new Map<object, Finding[]>();
  private steps = 0;

  constructor(
    readonly setting: Setting,
    self: Type,
  ) {
    this.self = valueOfType(self);
    if (setting.assumptions !== NO_ASSUMPTIONS) this.quiet++;
  }

  get world(): World {
    return this.setting.world;
  }

  get classes(): Classes {
    return this.setting.classes;
  }

  /** Whether unions are checked arm by arm. */
  get isAnnotated(): boolean {
    return this.setting.contract?.authority === "written";
  }

  begin(instruction: object): void {
    if (++this.steps > MAX_CHECK_STEPS) throw new TooMuchWork();
    this.current = instruction;
    if (this.found.size > 0 && this.quiet === 0) this.found.delete(instruction);
  }

  report(site: Site, severity: Severity, problem: Problem): void {
    if (this.quiet > 0 || this.setting.layout.excuses(this.current, problem.rule)) return;
    const subject = "actual" in problem ? problem.actual : "receiver" in problem ? problem.receiver : null;
    const restsOnComment = severity === "error" && subject !== null && authorityOf(subject) === "documented";
    const findings = this.found.get(this.current) ?? [];
    if (findings.some((other) => other.site === site)) return;
    findings.push({ ...problem, site, severity: restsOnComment ? "warning" : severity });
    this.found.set(this.current, findings);
  }

  get findings(): Finding[] {
    return this.found.size === 0 ? [] : [...this.found.values()].flat();
  }

  observe(site: Site, value: Value, target: Target | null = null): void {
    const facts = this.setting.siteFacts;
    if (facts && site !== NO_SITE) facts.set(site, { value, target: target ?? facts.get(site)?.target ?? null });
  }

  noteWrite(instruction: Step, written: Written): void {
    if (!this.flow.dead) this.writes.set(instruction, written);
  }

  allWrites(): Written[] {
    if (this.writes.size < 2) return [...this.writes.values()];
    const merged = new Map<string, Written>();
    for (const written of this.writes.values()) {
      const key = `${written.name} ${written.self}`;
      const earlier = merged.get(key);
      merged.set(key, earlier ? { ...written, type: join(earlier.type, written.type) } : written);
    }
    return [...merged].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, written]) => written);
  }

  read(operand: Operand): Value {
    const known = this.peek(operand);
    let value = this.setting.assertions.operands.size > 0 ? assertedOperand(this, operand, known) : known;
    const { typeOf } = this.setting.assumptions;
    if (typeOf) value = retyped(value, typeOf(operand, value.type));
    if (this.setting.siteFacts) {
      const name = operand.kind === "local" ? (this.setting.body.locals[operand.value] ?? "%") : "%";
      const isNamed = operand.kind === "local" && !name.startsWith("%");
      this.observe(operand.site, value, isNamed ? { kind: "local", local: operand.value, name } : null);
    }
    return value;
  }

  /** As `read`, without noting anything for the site. */
  peek(operand: Operand): Value {
    const { flow } = this;
    switch (operand.kind) {
      case "temp":
        return (flow.hasFacts ? flow.fact(`%${operand.value}`) : undefined) ?? this.temps[operand.value] ?? UNREACHED;
      case "local": {
        const value = flow.local(operand.value) ?? NIL_VALUE;
        const mayHaveChanged = this.volatile.has(operand.value) || this.setting.layout.exposesLocals;
        if (!mayHaveChanged || !isPlaceholder(value.type)) return value;
        return retyped(value, orUnknown(value.type, "code that runs at another time may assign it"));
      }
      case "self":
        return flow.fact("self") ?? this.self;
      default:
        return { type: typeOfLiteral(operand), origin: { kind: "literal", site: operand.site } };
    }
  }
}

function typeOfLiteral(operand: Operand): Type {
  switch (operand.kind) {
    case "true":
      return TRUE;
    case "false":
      return FALSE;
    case "symbol":
      return symbol(operand.value);
    case "string":
      return operand.value.length > MAX_LITERAL_LENGTH ? STRING : literal("String", operand.value);
    case "integer":
      return literal("Integer", operand.value);
    case "float":
      return literal("Float", operand.value);
    case "rational":
      return nominal("Rational");
    case "imaginary":
      return nominal("Complex");
    default:
      return NIL;
  }
}
