// Reads and writes of constants.

import { singularize } from "inflected";
import { qualified, splitName } from "../environment/definitions.ts";
import type { Read, Site, Write } from "../ril/instructions.ts";
import { attachedClassOf } from "../types/classes.ts";
import { BOT, dyn, NIL } from "../types/construct.ts";
import { hasDyn } from "../types/filter.ts";
import type { Type } from "../types/type.ts";
import { join, joinAll, limitDepth, widenDeeply } from "../types/widen.ts";
import type { Check } from "./context.ts";
import type { Value } from "./findings.ts";
import { isMigration } from "./migrations.ts";
import { type ConstantAnswer, lexicalConstant, scopedConstant, standingOfConstant } from "./queries/constants.ts";
import { hasUnknownGems, isNotFound, isProbedIn, notFound } from "./queries/names.ts";
import { isScript } from "./scripts.ts";
import { writtenByUnit } from "./summaries.ts";
import { nestingKey } from "./units.ts";
import { orUnknown, unknown, valueOfType } from "./values.ts";
import { storedType } from "./variables.ts";
import type { Query } from "./world.ts";

export function readConstant(check: Check, step: Read): Value {
  const { name, scope, site } = step;
  const { nesting } = check.setting.unit;
  if (scope === null) {
    // Where the classes around are unknown, any of them may have a constant of this name.
    if (nesting === null) return unknown("the classes around this code are not known");
    const find = (from: number): ConstantAnswer | null =>
      check.world.ask(lexicalConstant, nestingKey(from === 0 ? nesting : nesting.slice(from)), name);
    const answer = (check.setting.layout.readsBeforeWriting(step) && find(1)) || find(0);
    if (answer && dependsOnLoadOrder(check, answer, name)) return unknown("it depends on which file is loaded first");
    return answer ? valueOfConstant(check, answer, name, site) : missing(check, name, null, site);
  }
  const outer = scope === "root" ? null : check.read(scope);
  const owner = outer ? attachedClassOf(outer.type) : "Object";
  const origin = !owner && outer && isNotFound(outer.type) ? outer.origin : null;
  const inner = origin?.kind === "variable" && check.world.ask(inNamespace, qualified(origin.owner, origin.name), name);
  if (inner) return valueOfConstant(check, inner, name, site);
  if (!owner) return outer && hasDyn(outer.type) ? outer : unknown("its scope is not a known class");
  const answer = check.world.ask(scopedConstant, owner, name);
  return answer ? valueOfConstant(check, answer, name, site) : missing(check, name, owner, site);
}

/** Whether the class has the name of one of Ruby's own, and is defined apart from this file. */
const shadowsFromAfar: Query<boolean> = ({ environment }, module, file) =>
  !!environment.moduleOf(splitName(module)[1])?.bundled &&
  environment.traitsOf(module, "module").every(({ place }) => place && place.file !== file);

/** While `module Git` loads, `Object` is Ruby's until the file of `Git::Object` has run. */
function dependsOnLoadOrder({ setting, world }: Check, { owner, module }: ConstantAnswer, name: string): boolean {
  if (setting.body.kind === "method" || owner === "Object" || module !== qualified(owner, name)) return false;
  return world.ask(shadowsFromAfar, module, setting.unit.code.file);
}

/** A module that only `class Shop::Till` implies is not known itself, but what the project puts in it is. */
const inNamespace: Query<ConstantAnswer | null> = (program, namespace, name) => {
  const { environment } = program;
  const isOwn = environment.moduleOf(namespace)?.flavor === "namespace" && environment.ownConstant(namespace, name);
  return isOwn ? scopedConstant(program, namespace, name) : null;
};

export function writeConstant(check: Check, step: Write): void {
  const { name, scope, site } = step;
  if (scope !== null && scope !== "root") check.read(scope);
  const value = check.read(step.value);
  const maker = check.setting.layout.makerOf(step.value);
  const isFrozen = maker?.kind === "call" && maker.name === "freeze";
  const isName = value.type.kind === "literal" && value.type.name === "Symbol";
  const type = isName ? value.type : isFrozen ? limitDepth(widenDeeply(value.type)) : storedType(value.type);
  check.noteWrite(step, { name, self: null, type });
  const { nesting } = check.setting.unit;
  const answer = scope === null && nesting ? check.world.ask(lexicalConstant, nestingKey(nesting), name) : null;
  check.observe(site, value, answer && { kind: "constant", owner: answer.owner, name, module: answer.module });
}

export function valueOfConstant(check: Check, answer: ConstantAnswer, name: string, site: Site): Value {
  const { owner, module, authority, types, writers } = answer;
  const { file } = check.setting.unit.code;
  const isOther =
    answer.rivals?.includes(file) ||
    (answer.isStandIn && !isMigration(file)) ||
    (answer.isOfScripts && !isScript(file));
  let type: Type = isOther ? notFound(name) : joinAll(types);
  for (const unit of writers) for (const written of writtenByUnit(check, unit, name)) type = join(type, written.type);
  if (type === BOT) type = dyn("its value is not known");
  if (type === NIL) type = orUnknown(type, "it may be set again");
  const value: Value = { type, origin: { kind: "variable", site, owner, name, authority } };
  check.observe(site, value, { kind: "constant", owner, name, module });
  return value;
}

const QUERIES = /^(?:where|find|find_by!?|find_each|find_or_create_by!?|create!|includes|joins|order|pluck)$/;

/** Gems keep their models in namespaces, so one at the top level is the application's, if it has a schema. */
const mayLackModel: Query<boolean> = ({ environment, unknownGemWords }, name) =>
  environment.moduleOf("ApplicationController")?.bundled === false &&
  environment.moduleOf("ApplicationRecord")?.bundled === false &&
  ![...unknownGemWords].some((word) => name.toLowerCase().includes(singularize(word)));

const isGemsWord: Query<boolean> = ({ unknownGemWords }, name) => unknownGemWords.has(name.toLowerCase());

function isQueried({ setting, world }: Check, site: Site, name: string): boolean {
  const isQuery = QUERIES.test(setting.layout.callOnReadAt(site)?.name ?? "");
  return isQuery && /(?:^|\/)app\//.test(setting.unit.code.file) && world.ask(mayLackModel, name);
}

function missing(check: Check, name: string, scope: string | null, site: Site): Value {
  const { world } = check;
  const { code, nesting } = check.setting.unit;
  const value = valueOfType(notFound(name));
  check.observe(site, value);
  if (check.quiet > 0 || world.askOfCode(isProbedIn, code.file, name)) return value;
  if (world.ask(isGemsWord, name)) return value;
  const scopes = scope ? [scope] : [...(nesting ?? []), "Object"];
  const standing = world.ask(standingOfConstant, nestingKey(scopes), name);
  const isOwn = (): boolean => !world.ask(hasUnknownGems, "") || (!scope && isQueried(check, site, name));
  if (standing === "slip" || (standing === "unheard" && isOwn())) {
    check.report(site, "warning", { rule: "undefined-constant", name, scope, nesting: nesting ?? [] });
  }
  return value;
}
