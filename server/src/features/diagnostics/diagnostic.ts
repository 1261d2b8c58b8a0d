// A report as the front ends get it: worded and placed, with offsets in UTF-16 units.

import type { Problem, Severity } from "../../check/findings.ts";
import type { Span } from "../../ril/instructions.ts";

export const RULE_NAMES = [
  "syntax",
  "invalid-annotation",
  "undefined-method",
  "undefined-constant",
  "unset-variable",
  "missing-template",
  "arity",
  "argument-type",
  "return-type",
  "assignment-type",
  "missing-block",
  "unexpected-block",
  "block-type",
  "possible-nil",
  "visibility",
  "override",
  "unused-ignore",
  "unchecked",
] as const;

export type RuleName = (typeof RULE_NAMES)[number];

export type RuleSettings = { readonly [Name in RuleName]?: Severity | "off" };

export const isRuleName = (name: string): name is RuleName => RULE_NAMES.some((known) => known === name);

export interface Related extends Span {
  readonly path: string;
  readonly message: string;
  /** The way of the wrong type runs from its origin, by steps, to the report. A note is anything else. */
  readonly kind: "origin" | "step" | "condition" | "note";
  /** 0 in the body that fails, and one more in each callee or declaration. */
  readonly depth: number;
}

export interface Diagnostic extends Span {
  readonly path: string;
  readonly severity: Severity;
  readonly rule: RuleName;
  /** The first line stands alone. Any further line is a note that has no place to point at. */
  readonly message: string;
  readonly related: readonly Related[];
  /** The names that the message offers in place of the wrong one. */
  readonly suggestions: readonly string[];
  /** What the checker found, for fixes to build on. */
  readonly finding: Problem | null;
}
