// Which of the annotations just written caused a report, and what to say in their place.

import { ANY_BLOCK } from "../../annotations/declarations.ts";
import type { Value } from "../../check/findings.ts";
import type { MethodName } from "../../environment/environment.ts";
import { type Catalog, definitionKey, writeKey } from "../../infer/catalog.ts";
import type { Proposal } from "../../infer/proposals.ts";
import { BLAMED_LINES, MAX_BLAME_STEPS, MAX_BLAMED_AT_ONCE, MAX_BLAMED_NAMESAKES } from "../../limits.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, DYN, orNil, signature } from "../../types/construct.ts";
import { isNil, someArm, withoutNil } from "../../types/filter.ts";
import { isPositional } from "../../types/subtype.ts";
import type { ParameterType, Signature, Type } from "../../types/type.ts";
import type { LocatedFinding } from "../../workspace/workspace.ts";
import type { Style } from "./style.ts";

/** A part of the annotation of a method, or for `variable` that of the variable of this name. */
export interface Suspect extends MethodName {
  readonly part:
    | "result"
    | "block"
    | "variable"
    | "whole"
    | { readonly parameter: number | string; readonly by: "call" | "name" };
}

/** What blame may look at. The proposals are those that have been written. */
export interface Surroundings {
  readonly catalog: Catalog;
  readonly named: (name: string) => readonly Proposal[];
  readonly all: () => readonly Proposal[];
  /** The text of so many lines, which end with that of the report. */
  readonly lines: (count: number) => string;
}

/** In groups, the likeliest first. */
export function* suspectsOf(finding: LocatedFinding, surroundings: Surroundings): Generator<Suspect[]> {
  const { named, catalog } = surroundings;
  const subject = subjectOf(finding);
  const own = finding.unit?.method;
  const around: Suspect[] = own ? [{ ...own, part: "whole" }] : [];
  const sources = subject ? sourcesOf(subject) : [];
  yield* [contradictedBy(finding), ...sources];
  // An annotated body is held to every arm of a union, but to a written nil any body is.
  if (finding.rule !== "possible-nil") yield around;
  yield* distantSuspectsOf(finding, surroundings);
  yield around;
  // What is left has no trail, so the search widens until something answers for it.
  let words = wordsIn(surroundings.lines(1));
  const mentioned = words.flatMap(named);
  // The trail of a block's parameter ends at the block, whose receiver stands in the lines above.
  const above = subject ? wordsIn(surroundings.lines(BLAMED_LINES)).flatMap(named) : [];
  if (subject) yield above.filter((it) => likenessTo(finding, subject)(givenBy(it))).map(asSource);
  // No report is worth a great many annotations, the more so as none of them may be its cause.
  const ifFew = (suspects: Suspect[]): Suspect[] => (suspects.length <= MAX_BLAMED_AT_ONCE ? suspects : []);
  yield ifFew(mentioned.filter(({ kind }) => kind === "variable").map(asSource));
  // A signature speaks for the overrides too, so it can hide the one that takes the call.
  yield ifFew(mentioned.filter(({ kind }) => kind === "method").map((it) => ({ ...asSource(it), part: "whole" })));
  if (!subject) return;
  const isAlike = likenessTo(finding, subject);
  // Each ring adds the files of the names that the ring before it uses.
  const [files, seen] = [new Set<string>(), new Set<string>()];
  let ring = [finding.unit?.code.file ?? ""];
  for (let steps = 0; ring.length > 0 && steps < MAX_BLAME_STEPS; steps++) {
    for (const file of ring) files.add(file);
    yield ifFew(surroundings.all().flatMap((it) => (files.has(it.code.file) ? partsWith(it, isAlike) : [])));
    const bodies = words.flatMap((name) => bodiesNamed(catalog, name));
    for (const word of words) seen.add(word);
    ring = bodies.map(({ code }) => code.file);
    const read = bodies.map(({ body }) => catalog.namesIn(body)).flatMap((it) => [...it.calls, ...it.variables]);
    words = [...new Set(read)].filter(
      (name) => !seen.has(name) && bodiesNamed(catalog, name).length <= MAX_BLAMED_NAMESAKES,
    );
  }
  yield ifFew(surroundings.all().flatMap((it) => partsWith(it, isAlike)));
}

const wordsIn = (text: string): string[] => [...new Set(text.match(/@?[\p{L}_][\p{L}\p{N}_]*[?!]?/gu))];
const givenBy = (proposal: Proposal): Type => (proposal.kind === "method" ? proposal.signature.result : proposal.type);

const bodiesNamed = (catalog: Catalog, name: string) =>
  catalog.of(name.startsWith("@") ? writeKey(name) : definitionKey(name));

const asSource = ({ owner, name, kind }: Proposal): Suspect => ({
  owner,
  name,
  part: kind === "method" ? "result" : "variable",
});

function partsWith(proposal: Proposal, isAlike: (type: Type) => boolean): Suspect[] {
  if (proposal.kind === "variable") return isAlike(proposal.type) ? [asSource(proposal)] : [];
  const { parameters, result } = proposal.signature;
  if (parameters.some(({ type }) => isAlike(type))) return [{ ...asSource(proposal), part: "whole" }];
  return isAlike(result) ? [asSource(proposal)] : [];
}

/** Whether a type could be what gave the subject its own. */
function likenessTo({ rule }: LocatedFinding, subject: Value): (type: Type) => boolean {
  const classesOf = (type: Type) => armsOf(withoutNil(type)).map((arm) => classOf(arm)?.name);
  const classes = new Set(classesOf(subject.type));
  const isAlike = (type: Type): boolean =>
    (type !== DYN &&
      classesOf(type).every((name) => classes.has(name)) &&
      (rule !== "possible-nil" || someArm(type, isNil))) ||
    armsOf(type).some((arm) =>
      (arm.kind === "nominal" ? arm.args : arm.kind === "tuple" ? arm.elements : []).some(isAlike),
    );
  return isAlike;
}

/**
 * Where the value came through code that has no annotation: the proposals of a like type which that code reads, and
 * then those which the code behind it reads.
 */
function* distantSuspectsOf(
  finding: LocatedFinding,
  { catalog, named: proposalsNamed }: Surroundings,
): Generator<Suspect[]> {
  const subject = subjectOf(finding);
  if (!subject) return;
  const isAlike = likenessTo(finding, subject);
  const bodiesOf = (name: string) => bodiesNamed(catalog, name);
  const seen = new Set<string>();
  let names = [...new Set(sourcesOf(subject).flatMap((group) => group.map(({ name }) => name)))];
  for (let steps = 0; steps < MAX_BLAME_STEPS && names.length > 0; steps++) {
    const alike = names.map((name) =>
      proposalsNamed(name).filter((it) => isAlike(it.kind === "method" ? it.signature.result : it.type)),
    );
    // A name that many have, such as `to_s`, leads everywhere.
    yield alike.flatMap((all) => (all.length <= MAX_BLAMED_NAMESAKES ? all : [])).map(asSource);
    for (const name of names) seen.add(name);
    const bodies = names.map(bodiesOf).flatMap((all) => (all.length <= MAX_BLAMED_NAMESAKES ? all : []));
    const read = bodies.map(({ body }) => catalog.namesIn(body)).flatMap((it) => [...it.calls, ...it.variables]);
    names = [...new Set([...read, ...names.map((name) => `@${name}`)])].filter((name) => !seen.has(name));
  }
}

const subjectOf = (finding: LocatedFinding): Value | null =>
  "actual" in finding ? finding.actual : "receiver" in finding ? finding.receiver : null;

function contradictedBy(finding: LocatedFinding): Suspect[] {
  switch (finding.rule) {
    case "argument-type": {
      const isYield =
        finding.unit?.method?.name === finding.method.name && finding.unit.method.owner === finding.method.owner;
      const parameter: Suspect = { ...finding.method, part: { parameter: finding.argument, by: "call" } };
      return isYield ? [parameter, { ...finding.method, part: "block" }] : [parameter];
    }
    case "return-type":
      return [{ ...finding.method, part: "result" }];
    case "assignment-type":
      return finding.owner ? [{ owner: finding.owner, name: finding.name, part: "variable" }] : [];
    case "missing-block":
    case "unexpected-block":
    case "block-type":
      return [{ ...finding.method, part: "block" }];
    case "arity":
    case "override":
      return [{ ...finding.method, part: "whole" }];
    default:
      return [];
  }
}

/** Where the value came from, a group for each step back. */
function sourcesOf(value: Value): Suspect[][] {
  const groups: Suspect[][] = [];
  const seen = new Set<Value>();
  for (let values = [value]; values.length > 0; ) {
    const group: Suspect[] = [];
    values = values.flatMap((each): Value[] => {
      const { origin } = each;
      if (!origin || seen.has(each)) return [];
      seen.add(each);
      if (origin.kind === "join") return [origin.left, origin.right];
      if (origin.kind === "assignment" || origin.kind === "narrowing") return [origin.value];
      if (origin.kind === "call") group.push({ ...origin.method, part: "result" });
      else if (origin.kind === "variable") group.push({ owner: origin.owner, name: origin.name, part: "variable" });
      else if (origin.kind === "blockParameter" && origin.method) group.push({ ...origin.method, part: "block" });
      else if (origin.kind === "parameter" && origin.annotated) {
        group.push({ ...origin.annotated, part: { parameter: origin.name, by: "name" } });
      }
      return origin.kind === "call" ? [origin.receiver] : [];
    });
    groups.push(group);
  }
  return groups;
}

/** `type` annotations admit nil unasked, so there it is enough not to mention it. RBS must be told of it. */
export type Weakening = "dropNil" | "addNil" | "forget";

export function weakeningFor(finding: LocatedFinding, { part }: Suspect, style: Style): Weakening {
  // In RBS too it is usual to leave out the nil that a variable holds until it is set.
  if (finding.rule === "possible-nil") return style === "type" || part === "variable" ? "dropNil" : "forget";
  const isContradicted = contradictedBy(finding).some((it) => JSON.stringify(it.part) === JSON.stringify(part));
  const lacksNil = "actual" in finding && someArm(finding.actual.type, isNil) && !someArm(finding.expected, isNil);
  return style === "rbs" && isContradicted && lacksNil ? "addNil" : "forget";
}

/** The same proposal where the part says nothing already. `names` are those of the method's parameters. */
export function weakened(proposal: Proposal, { part }: Suspect, how: Weakening, names: readonly string[]): Proposal {
  const weaken = (type: Type): Type => {
    if (how === "addNil" && type !== DYN && !someArm(type, isNil)) return orNil(type);
    return how === "dropNil" && withoutNil(type) !== type && type.kind === "union" ? withoutNil(type) : DYN;
  };
  if (proposal.kind === "variable")
    return proposal.type === DYN ? proposal : { ...proposal, type: weaken(proposal.type) };
  const { parameters, result, block } = proposal.signature;
  const isBlamed = (parameter: ParameterType, at: number): boolean => {
    if (typeof part === "string") return part === "whole";
    if (part.by === "name") return names[at] === part.parameter;
    if (typeof part.parameter === "string")
      return parameter.name === part.parameter || parameter.kind === "keywordRest";
    // Optional and rest parameters shift what follows them.
    const isExact = parameters.filter(isPositional).every(({ kind }, index) => index > at || kind !== "rest");
    return isPositional(parameter) && (isExact ? at === part.parameter : true);
  };
  const next: Signature = signature(
    parameters.map((each, at) =>
      isBlamed(each, at) ? { ...each, type: part === "whole" ? DYN : weaken(each.type) } : each,
    ),
    part === "whole" ? DYN : part === "result" ? weaken(result) : result,
    part === "block" || (part === "whole" && block) ? ANY_BLOCK : block,
  );
  const enumerates = proposal.enumerates && typeof part !== "string";
  if (proposal.enumerates && !enumerates)
    return { ...proposal, signature: signature(next.parameters, DYN, ANY_BLOCK), enumerates };
  return next === proposal.signature ? proposal : { ...proposal, signature: next };
}
