// What the names in the text of a type refer to, and those in a signature file.

import { type Declaration, splitName } from "../annotations/declarations.ts";
import { readRbsFile } from "../annotations/rbs/file.ts";
import type { Nesting } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import type { Span } from "../ril/instructions.ts";
import { singletonOf } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { locationOf } from "./analysis.ts";
import { constantEntity, type Entity, methodEntity, type Occurrence } from "./entities.ts";
import { textOf } from "./facts.ts";
import { findWord, isConstantName, lineAt, slice, stemOf, touches, wordAt } from "./text.ts";
import { scopeBefore } from "./type-text.ts";

let lastRead: { readonly text: string; readonly declarations: readonly Declaration[] } | null = null;

/** The declarations of a signature file, in source order. */
export function declarationsIn(text: string): readonly Declaration[] {
  if (lastRead?.text !== text) {
    lastRead = { text, declarations: readRbsFile(text).declarations.toSorted((a, b) => a.span.start - b.span.start) };
  }
  return lastRead.declarations;
}

export function nestingInSignatureFile(text: string, offset: number): Nesting {
  const { end } = lineAt(text, offset);
  return declarationsIn(text).findLast(({ span }) => span.start <= end)?.nesting ?? [];
}

export const isInSignatureComment = (text: string, offset: number): boolean =>
  text.slice(lineAt(text, offset).start, offset).includes("#");

const annotationAt = (path: string, span: Span, entity: Entity): Occurrence => ({
  ...locationOf(path, span),
  entity,
  role: "annotation",
  value: null,
  body: null,
  mention: null,
});

export function occurrenceInSignatureFile(workspace: Workspace, path: string, offset: number): Occurrence[] {
  const text = textOf(workspace, path);
  if (isInSignatureComment(text, offset)) return [];
  const declared = declarationsIn(text).flatMap((declaration) => {
    if (!touches(declaration.span, offset)) return [];
    return declaredBy(workspace.environment, declaration).flatMap((entity) => {
      const name = [...findWord(text, stemOf(entity.name), declaration.span)].find((span) => touches(span, offset));
      return name ? annotationAt(path, name, entity) : [];
    });
  });
  return declared.length > 0
    ? declared
    : occurrenceInType(workspace, path, offset, nestingInSignatureFile(text, offset));
}

function declaredBy(environment: Environment, declaration: Declaration): Entity[] {
  const { owner } = declaration;
  switch (declaration.kind) {
    case "module": {
      const [scope, name] = splitName(owner);
      return [constantEntity({ owner: scope, name, module: owner })];
    }
    case "method":
      return [methodEntity(declaration.name, [declaration])];
    case "methodAlias": {
      const original = environment.findMethod(owner, declaration.original);
      return [
        methodEntity(declaration.name, [declaration]),
        methodEntity(declaration.original, original ? [original] : []),
      ];
    }
    case "variable": {
      const { name } = declaration;
      return [isConstantName(name) ? constantEntity({ owner, name, module: null }) : { kind: "variable", name, owner }];
    }
    case "typeAlias":
      return [{ kind: "typeAlias", name: declaration.name, owner }];
    default:
      return [];
  }
}

/** The class or alias that the word at `offset` names. */
export function occurrenceInType(workspace: Workspace, path: string, offset: number, nesting: Nesting): Occurrence[] {
  const { environment } = workspace;
  const text = textOf(workspace, path);
  const word = wordAt(text, text[offset] === "%" ? offset + 1 : offset);
  const span = text[word.start - 1] === "%" ? { ...word, start: word.start - 1 } : word;
  const name = slice(text, span);
  if (/^[@$]\S/.test(name) && text[span.end] === ":") {
    const [owner = "Object"] = nesting;
    const isOwn = text.endsWith("self.", span.start);
    return [annotationAt(path, span, { kind: "variable", name, owner: isOwn ? singletonOf(owner) : owner })];
  }
  // A word before a lone colon is a keyword's or a field's name.
  if (name === "" || /^:(?!:)/.test(text.slice(span.end, span.end + 2))) return [];

  const scope = scopeBefore(text, span.start);
  const fullName = scope === null ? name : scope === "::" ? `::${name}` : `${scope}::${name}`;
  const constant = isConstantName(name) && environment.resolvePath(nesting, fullName);
  if (constant) return [annotationAt(path, span, constantEntity(constant))];
  const named = scope && environment.resolvePath(nesting, scope)?.module;
  const owner = (named ? [named] : [...nesting, "Object"]).find((each) => environment.ownTypeAlias(each, name));
  return owner ? [annotationAt(path, span, { kind: "typeAlias", name, owner })] : [];
}
