// Renames a method with its overrides, its writer and, for an attribute, its variable.

import type { Environment, Method, MethodName } from "../../environment/environment.ts";
import { plainName } from "../../types/type.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Edit } from "../analysis.ts";
import { guessAtSymbol } from "../definition.ts";
import { madeBy } from "../diagnostics/phrases.ts";
import { shownMethod } from "../display/notation.ts";
import { type EntityOf, isInProject, lookUp, type Occurrence, overridesOf, relativesOf } from "../entities.ts";
import { calleeOf, factsOfBody, locate, textOf } from "../facts.ts";
import { NAMES_A_METHOD } from "../occurrences-of-literals.ts";
import { hasNoNamesake, isAmong, occurrencesOfWord, projectPaths } from "../search.ts";
import type { Task } from "../task.ts";
import { findWord, isIdentifier, stemOf } from "../text.ts";
import { editsFor, placeText, Refusal, reflects, refuseWhereUnseen } from "./plan.ts";
import { renameVariable } from "./variables.ts";

/** Ruby or a library calls these by name, on objects of any class. */
const PROTOCOL =
  /^(?:initialize|each|call|coerce|succ|to_(?:a|ary|h|hash|i|int|io|path|proc|regexp|str)|deconstruct(?:_keys)?|marshal_(?:dump|load))$/;
/** Each makes just the methods that its arguments spell. */
const PLAIN_MACRO = /^`(?:attr\w*|alias\w*|define_(?:singleton_)?method|module_function|scope)\b/;
/** A framework finds the public methods of these classes by their names. */
const DISPATCHERS = ["AbstractController::Base", "ActionController::Base", "ActionMailer::Base", "ActiveJob::Base"];
const LOOKUPS = new Set(["[]", "[]=", "fetch", "dig", "key?", "has_key?", "delete", "==", "!=", "==="]);
const COMPUTED_NAME = /\b(?:send|__send__|public_send|try|respond_to\?|method)[ (]+:?"([^"\n]*#\{[^"\n]*)"/g;

/** The methods, and all that one of them overrides or is overridden by, in turn. */
export function familyOf(environment: Environment, methods: readonly MethodName[]): MethodName[] {
  const family = [...methods];
  for (const member of family) {
    const isOwn = environment.ownMethod(member.owner, member.name)?.definitions.some(isInProject);
    if (isOwn) family.push(...overridesOf(environment, member).filter((each) => !isAmong(each, family)));
  }
  return family;
}

/** Refuses unless the project's own source gives every one of them its name. */
export function renamableMethods(workspace: Workspace, { name, methods }: EntityOf<"method">): Method[] {
  const { environment } = workspace;
  const stem = stemOf(name);
  const [only, other] = [...environment.ownersOf(name), ...environment.library.ownersOf(name)];
  const meant = methods.length > 0 ? methods : only && !other ? [{ owner: only, name }] : [];
  if (meant.length === 0) throw new Refusal(`It is not known which \`${name}\` this is. Rename it at its \`def\`.`);
  if (!isIdentifier(name) || PROTOCOL.test(name)) throw new Refusal(`Ruby itself calls \`${name}\` by that name.`);
  const pairs = meant.flatMap(({ owner }) =>
    [stem, `${stem}=`].flatMap((each) => environment.findMethod(owner, each) ?? []),
  );
  const family = lookUp(environment, familyOf(environment, pairs));
  // `module_function` gives one `def` to two owners.
  const twins = family.flatMap(({ implementations }) =>
    implementations.flatMap((it) => (it.kind === "code" && it.block === null ? environment.usesOf(it.code) : [])),
  );
  const all = lookUp(
    environment,
    familyOf(environment, [
      ...family,
      ...twins.flatMap((it) => (it.kind === "method" && stemOf(it.name) === stem ? it : [])),
    ]),
  );
  for (const method of all) refuseUnlessOwn(workspace, method, isAmong(method, meant));
  return all;
}

function refuseUnlessOwn(workspace: Workspace, method: Method, isMeant: boolean): void {
  const { environment } = workspace;
  const { owner, name, definitions } = method;
  const label = `\`${shownMethod(environment, method)}\``;
  if (!definitions.some(isInProject) || environment.library.ownersOf(name).includes(owner)) {
    throw new Refusal(
      isMeant
        ? `${label} is not defined in this project.`
        : `It overrides ${label}, which is not defined in this project.`,
    );
  }
  for (const { maker, place } of definitions) {
    const at = locate(workspace, place);
    const isSpelled =
      !maker ||
      (PLAIN_MACRO.test(maker) && at && [...findWord(textOf(workspace, at.path), stemOf(name), at)].length > 0);
    if (!isSpelled) throw new Refusal(`${label} ${madeBy(maker)}, so more than the method has that name.`);
  }
  const dispatcher = DISPATCHERS.find((base) => environment.ancestorsOf(owner).includes(base));
  const isAction = dispatcher === "ActiveJob::Base" ? name === "perform" : dispatcher && !/[?!=]$/.test(name);
  if (isAction && method.visibility === "public") throw new Refusal(`Rails finds ${label} by its name.`);
}

export function* renameMethod(workspace: Workspace, entity: EntityOf<"method">, newName: string): Task<Edit[]> {
  const { environment } = workspace;
  const family = renamableMethods(workspace, entity);
  const stem = stemOf(entity.name);
  const relatives = new Set(family.flatMap(({ owner }) => [...relativesOf(environment, owner)]));
  for (const { name } of family) {
    const renamed = newName + name.slice(stem.length);
    if (!isIdentifier(renamed)) throw new Refusal(`\`${name}\` must be renamed too, and \`${renamed}\` is no name.`);
    const taken = [...relatives]
      .map((owner) => environment.ownMethod(owner, renamed))
      .find((it) => it?.name === renamed && (it.visibility !== "private" || it.definitions.some(isInProject)));
    if (taken) throw new Refusal(`There is already a method \`${shownMethod(environment, taken)}\`.`);
    const forwarder = lookUp(
      environment,
      environment.ownersOf(name).map((owner) => ({ owner, name })),
    ).find(({ implementations }) => implementations.some(({ kind }) => kind === "forward"));
    if (forwarder)
      throw new Refusal(`\`${shownMethod(environment, forwarder)}\` may hand its calls on to it, under the old name.`);
  }
  refuseWhereUnseen(workspace, stem);
  refuseComputedNames(workspace, stem);

  const found = yield* occurrencesOfWord(workspace, stem, projectPaths(workspace));
  const occurrences = found.filter((each) => namesMethod(workspace, each, family, relatives));
  for (const { body, mention, ...at } of occurrences) {
    if (mention?.kind === "call" && !mention.call.receiver && body?.locals.includes(newName)) {
      throw new Refusal(`The variable \`${newName}\` would hide the method at ${placeText(workspace, at)}.`);
    }
  }
  const edits = editsFor(workspace, occurrences, newName);
  for (const { owner, name, home, implementations } of family) {
    const [attribute] = home.name === name ? implementations : [];
    if (!attribute || !("variable" in attribute) || attribute.variable !== `@${stem}`) continue;
    if (/[?!]$/.test(newName)) throw new Refusal(`An attribute cannot be named \`${newName}\`.`);
    edits.push(
      ...(yield* renameVariable(workspace, { kind: "variable", name: attribute.variable, owner }, `@${newName}`)),
    );
  }
  return edits;
}

/** Refuses where that cannot be told. */
function namesMethod(
  workspace: Workspace,
  occurrence: Occurrence,
  family: readonly Method[],
  relatives: ReadonlySet<string>,
): boolean {
  const { environment } = workspace;
  const { entity, mention, body, path } = occurrence;
  const at = (): string => placeText(workspace, occurrence);
  const isOurName = (name: string): boolean => family.some((method) => method.name === name);
  if (entity) {
    if (entity.kind !== "method" || !isOurName(entity.name)) return false;
    const stranger = entity.methods.find((method) => !isAmong(method, family));
    const isOurs = entity.methods.some((method) => isAmong(method, family));
    if (isOurs && stranger)
      throw new Refusal(`The call at ${at()} may also be one of \`${shownMethod(environment, stranger)}\`.`);
    if (entity.methods.length > 0 || hasNoNamesake(environment, entity.name, family)) return !stranger;
    throw new Refusal(
      `The receiver of \`${entity.name}\` at ${at()} is not known, and other classes have a method of that name.`,
    );
  }
  if (!body || mention?.kind !== "literal" || !isOurName(mention.name)) return false;
  const guess = guessAtSymbol(workspace, occurrence);
  if (guess?.kind === "method" && body.kind !== "method" && mention.holder.kind === "call")
    return guess.methods.some((method) => isAmong(method, family));
  const { holder, role, operand } = mention;
  const isAssignable = family.some(
    ({ owner, name }) => name.endsWith("=") && environment.findMethod(owner, "assign_attributes"),
  );
  const isData = role === "key" || (holder.kind === "call" && LOOKUPS.has(holder.name));
  const facts = factsOfBody(workspace, path, body);
  const self = facts.self ?? "";
  const isNear = self !== "Object" && (relatives.has(self) || relatives.has(plainName(self)));
  // A library may call what it is given the name of, as a form does.
  const isHandedOut =
    holder.kind === "call" &&
    hasNoNamesake(environment, mention.name, family) &&
    !lookUp(environment, calleeOf(facts, holder).methods).some(({ definitions }) => definitions.some(isInProject));
  const mayBeSent =
    ((isNear || isHandedOut) && operand.kind === "symbol") || reflects(body, (name) => NAMES_A_METHOD.has(name));
  if (isAssignable || (!isData && mayBeSent))
    throw new Refusal(`\`${mention.name}\` at ${at()} may or may not name this method.`);
  return false;
}

/** `send("#{kind}_total")` */
function refuseComputedNames(workspace: Workspace, name: string): void {
  for (const path of projectPaths(workspace)) {
    for (const { 1: pattern = "", index: start } of textOf(workspace, path).matchAll(COMPUTED_NAME)) {
      const parts = pattern.split(/#\{[^}]*\}/);
      if (!/^[\w?!=]*$/.test(parts.join("")) || !/[a-z]/.test(parts.join(""))) continue;
      if (new RegExp(`^${parts.map((part) => part.replaceAll("?", "\\?")).join(".+")}$`).test(name)) {
        throw new Refusal(
          `The name that is computed at ${placeText(workspace, { path, start, end: start })} may be \`${name}\`.`,
        );
      }
    }
  }
}
