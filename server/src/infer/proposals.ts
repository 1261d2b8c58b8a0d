// Everything in a file that inference can annotate: its `def`s, and the instance variables that are at home there.

import { isOfTests } from "../check/queries/methods.ts";
import { isTestCode } from "../check/test-code.ts";
import { rolesOf } from "../check/units.ts";
import type { BodyName } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import type { LoweredFile, Site } from "../ril/instructions.ts";
import { bodiesOf, walk } from "../ril/walk.ts";
import { armsOf, DYN, SELF, union } from "../types/construct.ts";
import { isNil } from "../types/filter.ts";
import { mapParts, mapSignature, mentions } from "../types/transform.ts";
import { plainName, type Type } from "../types/type.ts";
import { writeKey } from "./catalog.ts";
import type { Inference, InferredMethod } from "./inference.ts";
import { SPELLABLE } from "./readable.ts";

/** An instance variable with no declared type, and where it is first assigned or made an attribute. */
export interface VariableSite {
  readonly owner: string;
  readonly name: string;
  readonly code: BodyName;
  readonly site: Site;
}

export type MethodProposal = InferredMethod & { readonly kind: "method" };
export type VariableProposal = VariableSite & { readonly kind: "variable"; readonly type: Type };
export type Proposal = MethodProposal | VariableProposal;

const INSTANCE_VARIABLE = /^@[^@]/;

/** In source order, variables first. */
export function proposalsIn(inference: Inference, path: string, file: LoweredFile): Proposal[] {
  const variables = variableSitesIn(inference.program.environment, path, file).filter((site) =>
    isHome(inference, site),
  );
  return [
    ...variables.map((site) => variableProposal(inference, site)),
    ...bodiesOf(file.root).flatMap((body) => methodProposal(inference, { file: path, body: body.key }) ?? []),
  ];
}

export function methodProposal(inference: Inference, code: BodyName): MethodProposal | null {
  const method = inference.methodAt(code);
  const visible = (type: Type): Type => visibleFrom(inference.program.environment, code.file, type);
  return method && { kind: "method", ...method, signature: mapSignature(method.signature, visible) };
}

export function variableProposal(inference: Inference, site: VariableSite): VariableProposal {
  const type = inference.variableOf(site.owner, site.name, site.code.file);
  return { kind: "variable", ...site, type: visibleFrom(inference.program.environment, site.code.file, type) };
}

/** What tests pass is evidence, but the program cannot name their stand-ins. */
export function visibleFrom(environment: Environment, path: string, type: Type): Type {
  const isStandIn = (part: Type): boolean =>
    part.kind === "nominal" && !!environment.moduleOf(plainName(part.name)) && isOfTests(environment, part.name);
  if (isTestCode(path) || !mentions(type, isStandIn)) return type;
  const real = armsOf(type).filter((arm) => !isStandIn(arm));
  if (real.every(isNil)) return DYN;
  return union(real.map((arm) => mapParts(arm, (part) => visibleFrom(environment, path, part))));
}

/** False for an annotation that would be `%dyn` throughout. */
export function saysSomething(proposal: Proposal): boolean {
  if (proposal.kind === "variable") return proposal.type !== DYN;
  const { parameters, result, block } = proposal.signature;
  const types = [...parameters, ...(block?.signature.parameters ?? [])].map(({ type }) => type);
  const isGiven = proposal.name === "initialize" && result === SELF && parameters.length > 0;
  return types.some((type) => type !== DYN) || (result !== DYN && !isGiven);
}

/** One for each class and name. */
export function variableSitesIn(environment: Environment, path: string, file: LoweredFile): VariableSite[] {
  const sites = new Map<string, VariableSite>();
  const note = (owner: string, name: string, body: string, site: Site): void => {
    const key = `${owner} ${name}`;
    if (
      !INSTANCE_VARIABLE.test(name) ||
      !SPELLABLE.test(owner) ||
      sites.has(key) ||
      environment.findVariable(owner, name)
    )
      return;
    sites.set(key, { owner, name, code: { file: path, body }, site });
  };
  for (const body of bodiesOf(file.root).filter(({ kind }) => kind === "method")) {
    walk(body, (write) => {
      if (write.kind !== "write") return;
      const owner = rolesOf(environment, { file: path, body: body.key }).whole[0]?.method?.owner;
      if (owner) note(owner, write.name, body.key, write.site);
    });
  }
  const attributes = environment.definitionsIn(path).flatMap((definition) => {
    if (definition.kind !== "method" || !("variable" in definition.implementation)) return [];
    const { owner, place, implementation } = definition;
    const isTyped = environment.ownMethod(owner, definition.name)?.signatures.length;
    return place && "site" in place && !isTyped ? [{ owner, name: implementation.variable, place }] : [];
  });
  for (const { owner, name, place } of attributes.sort((a, b) => a.place.site - b.place.site)) {
    note(owner, name, place.body, place.site);
  }
  return [...sites.values()];
}

/** A variable is declared once: in the topmost class that assigns it, and in the first file of that class to do so. */
function isHome({ program, catalog }: Inference, { owner, name, code }: VariableSite): boolean {
  return catalog.of(writeKey(name)).every((writer) => {
    const other = writer.body.kind === "method" && program.unitsOf(writer.code)[0]?.method?.owner;
    return other === owner ? writer.code.file >= code.file : !other || !program.classes.inherits(owner, other);
  });
}
