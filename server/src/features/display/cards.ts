// What there is to say of a method, a constant or a value. Hover, completion and signature help share it.

import { qualified } from "../../environment/definitions.ts";
import type { Constant, Method } from "../../environment/environment.ts";
import { TypeResolver } from "../../environment/resolve-types.ts";
import { RECORDED } from "../../load/recording.ts";
import { spanOf } from "../../ril/instructions.ts";
import { armsOf, variable } from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import { plainName } from "../../types/type.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Analysis, Location } from "../analysis.ts";
import { placesOfConstant } from "../definition.ts";
import { type EntityOf, isInProject } from "../entities.ts";
import { locate, textOf } from "../facts.ts";
import { isUnknown } from "../guesses.ts";
import { mentionsAt } from "../mentions.ts";
import { typeOfExpression } from "../probe.ts";
import { isIdentifier, lineNumberAt } from "../text.ts";
import { apart, type Block, code, type Link, paragraph } from "./card.ts";
import { docOf } from "./doc-comments.ts";
import { parametersOf, shortSource } from "./headings.ts";
import { isWritableName, type Notation } from "./notation.ts";

export function linkAt(workspace: Workspace, to: Location): Link {
  return { text: `${to.path.replace(/^gem:/, "")}:${lineNumberAt(textOf(workspace, to.path), to.start)}`, to };
}

/** Why the type, or a part of it, is unknown. `subject` begins the sentence. */
export function unknownNotes(type: Type | null, subject = "The type"): Block[] {
  const unknown = type && armsOf(type).find((arm) => arm.kind === "dyn");
  if (!unknown?.reason) return [];
  return [
    paragraph(`${subject} is ${type && isUnknown(type) ? "unknown" : "only partly known"}, because ${unknown.reason}.`),
  ];
}

/** What a method without a signature gives, for any caller. */
export function resultOf(analysis: Analysis, method: Method): Type | null {
  if (method.signatures.length > 0 || method.name === "initialize") return null;
  const summary = analysis.workspace.summaryOf(method);
  if (summary) return summary.result;
  const isBare = isIdentifier(method.name) && !method.name.endsWith("=") && !parametersOf(method)?.length;
  return isBare ? typeOfExpression(analysis, `self.${method.name}`, method.owner, []) : null;
}

/** Where the method comes from and who may call it, then its doc comment. */
export function aboutMethod(workspace: Workspace, method: Method): { notes: Block[]; doc: Block[] } {
  const { definitions, home, name, visibility } = method;
  const notes: Block[] = [];
  const made = definitions.some(({ kind, maker, place }) => kind === "method" && place && !maker)
    ? undefined
    : definitions.find(({ maker }) => maker);
  const at = locate(workspace, (home.name === name ? made : definitions[0])?.place ?? null);
  const where = at ? [" (", linkAt(workspace, at), ")."] : ["."];
  if (home.name !== name) notes.push(paragraph(`An alias of \`${home.name}\``, ...where));
  else if (made) notes.push(paragraph(makerSentence(made.maker), ...where));
  if (visibility !== "public" && name !== "initialize" && definitions.some(isInProject)) {
    notes.push(paragraph(`It is ${visibility}.`));
  }
  const original = workspace.environment.ownMethod(home.owner, home.name)?.definitions ?? [];
  const places = [...definitions, ...original].flatMap(({ place }) => locate(workspace, place) ?? []);
  return { notes, doc: docOf(workspace, places) };
}

function makerSentence(maker: string): string {
  if (maker.startsWith("`")) return `Made by ${maker}`;
  return maker === RECORDED ? "Known from a recorded run" : maker.charAt(0).toUpperCase() + maker.slice(1);
}

export function constantCard(analysis: Analysis, notation: Notation, constant: Constant, known: Type | null): Block[] {
  const { workspace } = analysis;
  const path = qualified(constant.owner, constant.name);
  const places = placesOfConstant(workspace, constant);
  if (constant.module === path) return moduleCard(workspace, notation, path, places);
  const doc = apart(docOf(workspace, places));
  if (constant.module) return [code(`${path} = ${constant.module}`), ...doc];
  const scope = isWritableName(constant.owner) ? [] : [constant.owner];
  const type = known ?? typeOfExpression(analysis, scope.length > 0 ? constant.name : `::${path}`, null, scope);
  const value = places.length === 1 ? assignedSource(workspace, places[0] as Location) : null;
  const heading = `${plainName(path)}${type ? `: ${notation.type(type)}` : ""}${value ? ` = ${value}` : ""}`;
  return [code(heading), ...unknownNotes(type), ...doc];
}

function assignedSource(workspace: Workspace, { path, start }: Location): string | null {
  const file = workspace.fileOf(path);
  const found = file && mentionsAt(file.root, file.text, start);
  const [mention] = found?.mentions ?? [];
  if (!file || !found || mention?.kind !== "access" || mention.access.kind !== "write") return null;
  return shortSource(file.text, spanOf(found.body, mention.access.value.site));
}

function moduleCard(workspace: Workspace, notation: Notation, name: string, places: readonly Location[]): Block[] {
  const { environment } = workspace;
  const info = environment.moduleOf(name);
  if (!info || info.flavor === "namespace") return [code(name), paragraph("Its source was not found.")];
  const parameters = environment.traitsOf(name, "typeParameters").at(-1)?.parameters ?? [];
  const variables = parameters.map((each) => notation.type(variable(each.name))).join(", ");
  const generic = !variables ? name : notation.style === "rbs" ? `${name}[${variables}]` : `${name}<${variables}>`;
  const { superclass } = info;
  const parent = superclass && superclass !== "Object" && isWritableName(superclass) ? ` < ${superclass}` : "";
  const open = environment.opennessOf(name);
  const at = locate(workspace, open?.place ?? null);
  const where = at ? [" (", linkAt(workspace, at), ")."] : ["."];
  const notes = open ? [paragraph(`It may have methods that are not known, because ${open.reason}`, ...where)] : [];
  // A namespace is opened in many files, and the comment above it there is about the file.
  const stem = name.replace(/.*::/, "").toLowerCase();
  const namesakes = places.filter(({ path }) => path.replace(/.*\/|\..*|_/g, "") === stem);
  const doc = docOf(workspace, places.length > 2 ? namesakes : [...namesakes, ...places]);
  return [code(`${info.flavor} ${generic}${parent}`), ...notes, ...apart(doc)];
}

export function aliasCard(
  workspace: Workspace,
  notation: Notation,
  { owner, name }: Omit<EntityOf<"typeAlias">, "kind">,
): Block[] {
  const { environment } = workspace;
  const alias = environment.ownTypeAlias(owner, name);
  if (!alias) return [];
  const type = new TypeResolver(environment).type(alias.type, alias);
  const at = locate(workspace, alias.place);
  return [code(`type ${name} = ${notation.type(type)}`), ...apart(docOf(workspace, at ? [at] : []))];
}
