// One body in, one derivation out.

import { type Assertions, WHOLE_BODY } from "../annotations/assertions.ts";
import { MAX_SELF_ROUNDS } from "../limits.ts";
import type { Body, Site } from "../ril/instructions.ts";
import { armsOf, BOT, DYN, dyn, NIL, tuple, union } from "../types/construct.ts";
import { mapParts } from "../types/transform.ts";
import type { Type } from "../types/type.ts";
import { joinAll, limitDepth, widenLiterals } from "../types/widen.ts";
import { statedSelf } from "./assertions.ts";
import { traitsOf } from "./body-traits.ts";
import { classesIn } from "./class-view.ts";
import { Check, type Contract, newFrame, type Setting, TooMuchWork } from "./context.ts";
import { bindParameters, contractsOf, overrideFinding, selfTypeOf, shapeFault } from "./contracts.ts";
import type { Assumptions, Derivation, SiteFact, Summary, Unit } from "./derivation.ts";
import { NO_ASSUMPTIONS } from "./derivation.ts";
import type { Finding } from "./findings.ts";
import { layoutOf } from "./layout.ts";
import { sift } from "./mix/sift.ts";
import { withoutMemoEchoes } from "./promised-results.ts";
import { runGraph } from "./steps.ts";
import { OWN_RESULT } from "./summaries.ts";
import { localsReadBeforeAssigned } from "./template-locals.ts";
import { typeApartFromOrigin, unknown, valueOfType } from "./values.ts";
import { pendingWrite } from "./variables.ts";
import type { World } from "./world.ts";

export interface Subject {
  readonly unit: Unit;
  readonly body: Body;
  readonly assertions: Assertions;
}

export interface Inspection {
  readonly assumptions?: Assumptions;
  /** Filled with what is known at each site. */
  readonly siteFacts?: Map<Site, SiteFact>;
}

export function checkBody(world: World, subject: Subject, inspection: Inspection = {}): Derivation {
  const { unit, body, assertions } = subject;
  const classes = classesIn(world);
  const self = selfTypeOf(world, unit);
  const siteFacts = inspection.siteFacts ?? (unit.expression === null ? null : new Map());
  const layout = layoutOf(body);
  const assumptions = inspection.assumptions ?? NO_ASSUMPTIONS;
  const settingFor = (contract: Contract | null, ownSummary: Summary): Setting => {
    return {
      unit,
      body,
      assertions,
      world,
      classes,
      layout,
      siteFacts,
      assumptions,
      contract,
      ownSummary,
      run: runGraph,
    };
  };
  const contracts = contractsOf(world, classes, unit, self);
  const findings: Finding[] = assertions.problems.map((problem) => ({
    ...problem,
    rule: "invalid-annotation",
    severity: "error",
  }));
  const parameters = (unit.block === null ? body : layout.blockAt(unit.block))?.parameters ?? [];
  const faults = contracts.map((each) =>
    each.authority === "written" && unit.block === null ? shapeFault(parameters, each.signature) : null,
  );
  const fault = faults.find((each) => each !== null);
  if (fault) {
    findings.push({
      rule: "invalid-annotation",
      site: 0,
      severity: "error",
      message: `The signature does not match: ${fault}.`,
    });
  }
  const override = contracts.length > 0 ? overrideFinding(world, classes, unit, self, 0) : null;
  if (override) findings.push(override);
  try {
    const usable = contracts.filter((_, index) => !faults[index]);
    const runs = (usable.length > 0 ? usable : [null]).map((contract) =>
      settle((own) => settingFor(contract, own), self),
    );
    if (runs.length === 1 && findings.length === 0 && runs[0]?.findings.length === 0) return runs[0];
    const sites = new Set(findings.map(({ site }) => site));
    for (const finding of runs.flatMap((run) => run.findings)) {
      if (!sites.has(finding.site)) findings.push(finding);
      sites.add(finding.site);
    }
    const [first] = runs as [Derivation];
    const writes = runs.flatMap((run) => run.summary.writes);
    return { findings, summary: { ...first.summary, writes }, typedCalls: first.typedCalls };
  } catch (error) {
    if (!(error instanceof TooMuchWork)) throw error;
    return notChecked(body, "it takes too many steps");
  }
}

/** Claims nothing about the body. */
export function unknownSummary(body: Body | null, reason: string): Summary {
  const type = dyn(reason);
  return {
    result: type,
    yields: type,
    writes: body ? traitsOf(body).writes.map((name) => ({ name, self: null, type })) : [],
  };
}

/** For a body that depends on itself, before any check of it has ended. */
export function pendingSummary({ self }: Unit, body: Body | null): Summary {
  const { result, yields, writes } = unknownSummary(body, "it depends on itself");
  return { result, yields, writes: writes.map(({ name }) => ({ name, self, type: pendingWrite(name) })) };
}

export function notChecked(body: Body, reason: string): Derivation {
  const findings: Finding[] = [
    { rule: "unchecked", site: 0, severity: "hint", message: `This code was not checked: ${reason}.` },
  ];
  return { findings, summary: unknownSummary(body, "its code was not checked"), typedCalls: [] };
}

/** Checks until what the body assumed of its own summary is what it gives. */
function settle(settingFor: (ownSummary: Summary) => Setting, self: Type): Derivation {
  let ownSummary: Summary = { result: BOT, yields: DYN, writes: [] };
  for (let round = 0; ; round++) {
    const setting = settingFor(ownSummary);
    const check = new Check(setting, self);
    const summary = run(check);
    const partOf = ({ result, writes }: Summary, use: string): string =>
      use === OWN_RESULT ? result.key : writes.flatMap((each) => (each.name === use ? [each.type.key] : [])).join();
    const holds = [...check.ownUses].every((use) => partOf(summary, use) === partOf(ownSummary, use));
    if (holds || round === MAX_SELF_ROUNDS) {
      // One who asks what is known at each site does not read the findings.
      const findings = setting.siteFacts ? check.findings : sift(check, run);
      return { findings: withoutMemoEchoes(setting.body, findings), summary, typedCalls: [...check.typedCalls] };
    }
    ownSummary = round + 1 === MAX_SELF_ROUNDS ? pendingSummary(setting.unit, setting.body) : summary;
  }
}

function run(check: Check): Summary {
  const { unit, body, layout, siteFacts } = check.setting;
  const start = unit.block === null ? body : layout.blockAt(unit.block);
  if (!start) return unknownSummary(body, "its code was not found");
  const stated = statedSelf(check, unit.block ?? WHOLE_BODY);
  if (stated) check.self = valueOfType(stated);
  if ("index" in start) {
    const outer = unknown("it is a variable of the code around the method");
    for (const local of body.locals.keys()) if (!start.locals.includes(local)) check.flow.setLocal(local, outer);
    for (const [local, type] of unit.captured)
      if (!layout.isReassigned(local)) check.flow.setLocal(local, valueOfType(type));
  }
  if (body.kind === "template" && start === body) {
    const passed = unknown("a `render` call may pass it");
    for (const local of localsReadBeforeAssigned(body)) check.flow.setLocal(local, passed);
  }
  bindParameters(check, start.parameters);
  const frame = newFrame({ catchesReturn: true });
  check.frames.push(frame);
  check.setting.run(check, start);

  const values =
    unit.expression === null
      ? [...frame.results.values(), ...frame.breaks.values()]
      : [siteFacts?.get(unit.expression)?.value ?? unknown("the value is not known")];
  const types = values.map(typeApartFromOrigin);
  const isAbstract = values.length === 0 && layout.firstReadOf("NotImplementedError") !== undefined;
  const joined = joinAll(types.map(forCallers));
  const isPending = check.ownUses.has(OWN_RESULT) && check.setting.ownSummary.result === BOT;
  const result =
    isAbstract || (joined === BOT && values.length > 0 && !isPending) ? dyn("no result of it is known") : joined;
  const yields = joinAll([...check.yields.values()]);
  const isYieldKnown = yields.kind === "tuple" && !body.parameters.some((parameter) => parameter.kind === "block");
  return { result, yields: isYieldKnown ? tuple(yields.elements.map(forCallers)) : DYN, writes: check.allWrites() };
}

/** Callers do not learn of literals other than symbols, so that changing a text or a number affects none of them. */
function forCallers(type: Type): Type {
  if (type.kind === "dyn" || (type.kind === "nominal" && type.args.length === 0)) return type;
  const widen = (part: Type): Type => {
    if (part.kind === "literal") return part.name === "Symbol" ? part : widenLiterals(part);
    if (part.kind === "variable") return DYN;
    if (part.kind === "union" && !part.written) return joinAll(armsOf(part).map(widen));
    return "written" in part && part.written && part.kind !== "nominal" ? part : mapParts(part, widen);
  };
  // A result that nobody annotated is inferred, and so are its nil and its union, wherever they came from.
  const inferred = armsOf(type).map((arm) => (arm.kind === "nil" ? NIL : arm));
  return limitDepth(widen(union(inferred)));
}
