// What each file under rules/ provides: a rule's page in the manual, and the words for its findings.

import type { Problem } from "../../check/findings.ts";
import type { BodyName, Place } from "../../environment/definitions.ts";
import type { Environment } from "../../environment/environment.ts";
import type { Body } from "../../ril/instructions.ts";
import type { RuleName } from "./diagnostic.ts";

export interface RuleDocs {
  /** One sentence, in Markdown like `details`. */
  readonly summary: string;
  readonly details: string;
  /** Ruby whose reported lines end in a comment that gives the severity. A test holds it to that. */
  readonly example: string | null;
}

export interface Note {
  readonly message: string;
  readonly place: Place | null;
}

export interface Wording {
  /** One line that stands alone, without a full stop. */
  readonly message: string;
  readonly notes?: readonly Note[];
  readonly suggestions?: readonly string[];
}

export interface WordingContext {
  readonly environment: Environment;
  /** The code that the report marks, and the few characters before it. */
  readonly written: string;
  readonly preceding: string;
  bodyAt(code: BodyName): Body | undefined;
}

export type ProblemOf<Name extends RuleName> = Problem & { readonly rule: Name };

export interface Rule<Name extends RuleName> extends RuleDocs {
  word(problem: ProblemOf<Name>, context: WordingContext): Wording;
}
