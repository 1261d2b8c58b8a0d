// What is reported for one body, from its derivations in each of its roles.

import type { Unit } from "../check/derivation.ts";
import type { Finding } from "../check/findings.ts";
import { makeUnit, type Roles, rolesOf, unitsPerIncluder } from "../check/units.ts";
import type { Query } from "../check/world.ts";
import type { Site } from "../ril/instructions.ts";
import type { Derivations } from "./derivations.ts";

export interface CheckedRoles extends Roles {
  /** For an annotated method of a module, one unit for each class that includes it. They replace `whole`. */
  readonly includers: readonly Unit[];
}

export const rolesAt: Query<CheckedRoles> = ({ environment }, file, body) => {
  const roles = rolesOf(environment, { file, body });
  return { ...roles, includers: roles.whole.flatMap((unit) => unitsPerIncluder(environment, unit)) };
};

/** A `def` that loading never reached still looks its constants up where the code around it does. */
export function within(roles: CheckedRoles, outer: Unit | undefined): CheckedRoles {
  const [unit] = roles.whole;
  if (!unit || unit.nesting !== null || !outer?.nesting) return roles;
  return { ...roles, whole: [makeUnit({ ...unit, nesting: outer.nesting })] };
}

export interface BodyReport {
  readonly findings: readonly (Finding & { readonly unit: Unit })[];
  readonly typedCalls: number;
  readonly failed: boolean;
}

/** Shared code may guard what it does for one class, so a fault counts only if it is one in every role of a group. */
export function groupsOf({ whole, blocks, includers }: CheckedRoles): (readonly Unit[])[] {
  return [...(includers.length > 0 ? includers.map((unit) => [unit]) : [whole]), ...blocks];
}

export function reportOn(derivations: Derivations, roles: CheckedRoles): BodyReport {
  const findings = new Map<string, Finding & { readonly unit: Unit }>();
  const typed: (readonly Site[])[] = [];
  let failed = false;
  for (const units of groupsOf(roles)) {
    const [unit] = units;
    const first = unit && derivations.of(unit);
    if (!first) continue;
    failed ||= first.failed;
    typed.push(first.derivation.typedCalls);
    if (first.derivation.findings.length === 0) continue;
    const others = units.slice(1).map((other) => new Set(derivations.of(other)?.derivation.findings.map(faultOf)));
    for (const finding of first.derivation.findings) {
      const fault = faultOf(finding);
      const earlier = findings.get(fault);
      const isGraver = !earlier || (finding.severity === "error" && earlier.severity !== "error");
      if (isGraver && others.every((faults) => faults.has(fault))) findings.set(fault, { ...finding, unit });
    }
  }
  const typedCalls = typed.length === 1 ? (typed[0]?.length ?? 0) : new Set(typed.flat()).size;
  return { findings: [...findings.values()], typedCalls, failed };
}

const faultOf = ({ site, rule }: Finding): string => `${site} ${rule}`;
