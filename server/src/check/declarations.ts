// Checks what a file declares outside any body: symbols that must name a method, and names in annotations.

import type { Definition, Place, ReferenceDefinition } from "../environment/definitions.ts";
import { TypeResolver } from "../environment/resolve-types.ts";
import { NO_SITE } from "../ril/instructions.ts";
import { nominal } from "../types/construct.ts";
import { isNamedAfterGem } from "./calls/additions.ts";
import type { Finding } from "./findings.ts";
import { standingOfConstant } from "./queries/constants.ts";
import { alternativesOf, missOf } from "./queries/methods.ts";
import { standingOfMethod } from "./queries/names.ts";
import { isTestCode } from "./test-code.ts";
import { nestingKey } from "./units.ts";
import { valueOfType } from "./values.ts";
import type { Program } from "./world.ts";

export interface PlacedFinding {
  readonly place: Place;
  readonly finding: Finding;
}

export function checkDeclarations(program: Program, file: string): PlacedFinding[] {
  return program.environment.definitionsIn(file).flatMap((definition) => {
    const { place } = definition;
    const finding =
      definition.kind === "reference" ? checkReference(program, definition) : checkNames(program, definition);
    return place && finding ? [{ place, finding }] : [];
  });
}

function checkReference(program: Program, { owner, name, place }: ReferenceDefinition): Finding | null {
  const { environment } = program;
  if (environment.findMethod(owner, name) || alternativesOf(program, owner, name).callees.length > 0) return null;
  const { openness, fallbacks, handler } = missOf(program, owner, "");
  // A test may declare a rule only to look at it.
  const mayBeIdle = isNamedAfterGem(program, name) || isTestCode(place?.file ?? "");
  if (mayBeIdle || openness || handler || fallbacks.length > 0 || environment.moduleOf(owner)?.flavor === "module") {
    const standing = standingOfMethod(program, name, "");
    if (standing === "known" || (standing === "unheard" && program.hasUnknownGems)) return null;
  }
  const lacking = nominal(owner);
  const receiver = valueOfType(lacking);
  return {
    rule: "undefined-method",
    site: NO_SITE,
    severity: "warning",
    name,
    form: "reference",
    receiver,
    lacking,
    openness,
    locals: [],
  };
}

function checkNames(program: Program, definition: Definition): Finding | null {
  if (!("authority" in definition) || definition.authority !== "written") return null;
  const resolver = new TypeResolver(program.environment);
  if (definition.kind === "signature") resolver.signature(definition.signature, definition);
  else if ("type" in definition) resolver.type(definition.type, definition);
  const { nesting } = definition;
  const isSuspect = (name: string): boolean => {
    if (name.includes("::") || !/^\p{Lu}/u.test(name)) return false;
    const standing = standingOfConstant(program, nestingKey([...nesting, "Object"]), name);
    return standing === "slip" || (standing === "unheard" && !program.hasUnknownGems);
  };
  const name = resolver.missing.find(isSuspect);
  return name ? { rule: "undefined-constant", site: NO_SITE, severity: "warning", name, scope: null, nesting } : null;
}
