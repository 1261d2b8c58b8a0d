// Holds a `render` call to the `<%# locals: (...) %>` comment of its partial.

import { type ParameterShape, parametersTakenBy } from "../../environment/definitions.ts";
import { localsPassedBy, type NamedTemplate, type Renderer } from "../../load/rails/renders.ts";
import {
  baseOf,
  folderOf,
  folderRenderedBy,
  inFolder,
  PARTIAL,
  STRICT_LOCALS,
  strictModule,
  templateAt,
  viewClass,
} from "../../load/rails/view-names.ts";
import type { Call } from "../../ril/instructions.ts";
import type { Check } from "../context.ts";
import type { ArityFault } from "../findings.ts";
import type { Query } from "../world.ts";

/** One list for each format of the partial. Empty unless all of them have the comment. */
const strictLocalsOf: Query<readonly (readonly ParameterShape[])[]> = ({ environment }, template) => {
  const method = environment.ownMethod(strictModule(template), STRICT_LOCALS);
  if (!method || environment.ancestorsOf(viewClass(template)).includes(PARTIAL)) return [];
  return method.implementations.map((each) => parametersTakenBy(each) ?? []);
};

function faultOf(parameters: readonly ParameterShape[], passed: readonly string[]): ArityFault | null {
  const known = parameters.map(({ name }) => name);
  const name = parameters.some(({ kind }) => kind === "keywordRest")
    ? null
    : passed.find((each) => !known.includes(each));
  if (name) return { kind: "unknownKeyword", name, known };
  const names = parameters
    .filter((each) => each.kind === "keyword" && !passed.includes(each.name))
    .map((each) => each.name);
  return names.length > 0 ? { kind: "missingKeyword", names } : null;
}

export function judgeLocals(check: Check, call: Call, named: NamedTemplate, renderer: Renderer): void {
  const { body, unit } = check.setting;
  const page = templateAt(unit.code.file);
  const own = page === null ? folderRenderedBy(unit.code.file) : folderOf(page);
  const folder = named.isRelative ? own : folderOf(named.name);
  if (folder === null) return;
  const template = inFolder(folder, `_${baseOf(named.name)}`);
  const lists = check.world.ask(strictLocalsOf, template);
  const passed = lists.length > 0 ? localsPassedBy(call, body, renderer) : null;
  const faults = passed ? lists.map((parameters) => faultOf(parameters, passed)) : [];
  const [fault] = faults;
  if (!fault || faults.includes(null)) return;
  check.report(named.site, "warning", {
    rule: "arity",
    method: { owner: viewClass(template), name: STRICT_LOCALS },
    fault,
  });
}
