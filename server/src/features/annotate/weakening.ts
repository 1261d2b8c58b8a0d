// What to say in place of the part of an annotation that caused a report.

import { ANY_BLOCK } from "../../annotations/declarations.ts";
import type { Proposal } from "../../infer/proposals.ts";
import { DYN, orNil, signature } from "../../types/construct.ts";
import { isNil, someArm, withoutNil } from "../../types/filter.ts";
import { isPositional } from "../../types/subtype.ts";
import { mentions } from "../../types/transform.ts";
import type { ParameterType, Signature, Type } from "../../types/type.ts";
import type { LocatedFinding } from "../../workspace/workspace.ts";
import { contradictedBy, type Suspect } from "./blame.ts";
import type { Style } from "./style.ts";

/** `type` annotations admit nil unasked, so there it is enough not to mention it. RBS must be told of it. */
export type Weakening = "dropNil" | "addNil" | "forget" | "forgetIfNil";

export function weakeningFor(finding: LocatedFinding, { part }: Suspect, style: Style): Weakening {
  // In RBS too it is usual to leave out the nil that a variable holds until it is set.
  if (finding.rule === "possible-nil") return style === "type" || part === "variable" ? "dropNil" : "forgetIfNil";
  const isContradicted = contradictedBy(finding).some((it) => JSON.stringify(it.part) === JSON.stringify(part));
  const lacksNil = "actual" in finding && someArm(finding.actual.type, isNil) && !someArm(finding.expected, isNil);
  return style === "rbs" && isContradicted && lacksNil ? "addNil" : "forget";
}

/** The same proposal where the part says nothing already. `names` are those of the method's parameters. */
export function weakened(proposal: Proposal, { part }: Suspect, how: Weakening, names: readonly string[]): Proposal {
  const weaken = (type: Type): Type => {
    // A type with no nil in it is not where a nil came from.
    if ((how === "dropNil" || how === "forgetIfNil") && !mentions(type, isNil)) return type;
    if (how === "addNil" && type !== DYN && !someArm(type, isNil)) return orNil(type);
    return how === "dropNil" && withoutNil(type) !== type && type.kind === "union" ? withoutNil(type) : DYN;
  };
  if (proposal.kind === "variable") {
    const type = weaken(proposal.type);
    return type === proposal.type ? proposal : { ...proposal, type };
  }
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
