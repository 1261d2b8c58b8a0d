// What inference needs from the workspace.

import type { Assumptions, SiteFact, Summary, Unit } from "../check/derivation.ts";
import type { BodyName } from "../environment/definitions.ts";
import type { Environment, Method, MethodName } from "../environment/environment.ts";
import type { Observation } from "../load/recording.ts";
import type { Body, LoweredFile, Site } from "../ril/instructions.ts";
import type { Classes } from "../types/classes.ts";
import type { Signature, Type } from "../types/type.ts";

export interface Examination {
  readonly facts: ReadonlyMap<Site, SiteFact>;
  readonly summary: Summary;
}

export interface Program {
  readonly environment: Environment;
  readonly classes: Classes;
  /** The project's own Ruby and templates, sorted by path. */
  files(): Iterable<readonly [path: string, file: LoweredFile]>;
  bodyAt(code: BodyName): Body | null;
  unitsOf(code: BodyName): readonly Unit[];
  /** Checks a body afresh. Null if the check failed. */
  examine(unit: Unit, assumptions: Assumptions): Examination | null;
  /** With their names looked up. */
  signaturesOf(method: Method): readonly Signature[];
  observationOf(method: MethodName): Observation | null;
  /** Looks up the names in an observed type. */
  resolve(type: Type): Type;
}

export const keyOfMethod = ({ owner, name }: MethodName): string => `${owner} ${name}`;
