// Every rule, by its name.

import type { Problem } from "../../check/findings.ts";
import type { RuleName } from "./diagnostic.ts";
import type { ProblemOf, Rule, RuleDocs, Wording, WordingContext } from "./rule.ts";
import { argumentType } from "./rules/argument-type.ts";
import { arity } from "./rules/arity.ts";
import { assignmentType } from "./rules/assignment-type.ts";
import { blockType } from "./rules/block-type.ts";
import { invalidAnnotation } from "./rules/invalid-annotation.ts";
import { missingBlock } from "./rules/missing-block.ts";
import { missingTemplate } from "./rules/missing-template.ts";
import { override } from "./rules/override.ts";
import { possibleNil } from "./rules/possible-nil.ts";
import { returnType } from "./rules/return-type.ts";
import { syntax } from "./rules/syntax.ts";
import { unchecked } from "./rules/unchecked.ts";
import { undefinedConstant } from "./rules/undefined-constant.ts";
import { undefinedMethod } from "./rules/undefined-method.ts";
import { unexpectedBlock } from "./rules/unexpected-block.ts";
import { unsetVariable } from "./rules/unset-variable.ts";
import { unusedIgnore } from "./rules/unused-ignore.ts";
import { visibility } from "./rules/visibility.ts";

const CHECKER_RULES: { readonly [Name in Problem["rule"]]: Rule<Name> } = {
  syntax,
  "invalid-annotation": invalidAnnotation,
  "undefined-method": undefinedMethod,
  "undefined-constant": undefinedConstant,
  "unset-variable": unsetVariable,
  "missing-template": missingTemplate,
  arity,
  "argument-type": argumentType,
  "return-type": returnType,
  "assignment-type": assignmentType,
  "missing-block": missingBlock,
  "unexpected-block": unexpectedBlock,
  "block-type": blockType,
  "possible-nil": possibleNil,
  visibility,
  override,
  unchecked,
};

export const RULE_DOCS: Readonly<Record<RuleName, RuleDocs>> = { ...CHECKER_RULES, "unused-ignore": unusedIgnore };

export function wordingOf<Name extends Problem["rule"]>(problem: ProblemOf<Name>, context: WordingContext): Wording {
  const name: Name = problem.rule;
  return CHECKER_RULES[name].word(problem, context);
}
