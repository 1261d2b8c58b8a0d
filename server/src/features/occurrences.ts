// What the name at an offset refers to. Navigation, hover and rename all start here, so they agree.

import { splitName } from "../annotations/declarations.ts";
import type { SiteFact } from "../check/derivation.ts";
import type { Nesting } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import type { Body, Define } from "../ril/instructions.ts";
import { attachedTo } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { locationOf } from "./analysis.ts";
import { constantEntity, type Entity, methodEntity, type Occurrence } from "./entities.ts";
import { calleeOf, factsOfBody, textOf } from "./facts.ts";
import { bodiesAt, bodyAround, type Mention, mentionsAt } from "./mentions.ts";
import { nestingInSignatureFile, occurrenceInSignatureFile, occurrenceInType } from "./occurrences-in-types.ts";
import { meaningsOfLiteral } from "./occurrences-of-literals.ts";
import { isConstantName } from "./text.ts";
import { isSignatureFile, typeTextAt } from "./type-text.ts";

export type Meaning = Pick<Occurrence, "entity" | "role">;

/** Several where one word does several things, as in `a.b += 1`. The first is the one to show. */
export function occurrencesAt(workspace: Workspace, path: string, offset: number): Occurrence[] {
  if (isSignatureFile(path)) return occurrenceInSignatureFile(workspace, path, offset);
  const file = workspace.fileOf(path);
  if (!file) return [];
  const found = mentionsAt(file.root, file.text, offset);
  if (typeTextAt(file, offset) && (!found || found.mentions[0]?.kind === "literal")) {
    const [body = file.root] = bodiesAt(file.root, offset);
    const inType = occurrenceInType(workspace, path, offset, factsOfBody(workspace, path, body).nesting);
    if (inType.length > 0) return inType.map((occurrence) => ({ ...occurrence, body }));
  }
  return found?.mentions.flatMap((mention) => occurrencesOf(workspace, path, found.body, mention)) ?? [];
}

export function nestingAt(workspace: Workspace, path: string, offset: number): Nesting {
  const file = workspace.fileOf(path);
  if (!file) return isSignatureFile(path) ? nestingInSignatureFile(textOf(workspace, path), offset) : [];
  return factsOfBody(workspace, path, bodyAround(file, offset)).nesting;
}

export function entityAt(workspace: Workspace, path: string, offset: number): Entity | null {
  return occurrencesAt(workspace, path, offset).find(({ entity }) => entity)?.entity ?? null;
}

export function occurrencesOf(workspace: Workspace, path: string, body: Body, mention: Mention): Occurrence[] {
  const fact = factsOfBody(workspace, path, body).at(mention.site);
  const meanings = meaningsOf(workspace, path, body, mention, fact);
  const value = mention.kind === "define" ? null : (fact?.value ?? null);
  return meanings.map((meaning) => ({ ...locationOf(path, mention), ...meaning, value, body, mention }));
}

function meaningsOf(
  workspace: Workspace,
  path: string,
  body: Body,
  mention: Mention,
  fact: SiteFact | null,
): Meaning[] {
  const { name } = mention;
  switch (mention.kind) {
    case "parameter":
      return [{ entity: { kind: "local", name, path, body, local: mention.local }, role: "definition" }];
    case "local":
      return [
        { entity: { kind: "local", name, path, body, local: mention.local }, role: mention.assign ? "write" : "use" },
      ];
    case "access": {
      const role = mention.access.kind === "read" ? "use" : isConstantName(name) ? "definition" : "write";
      const target = fact?.target;
      if (target?.kind === "constant") return [{ entity: constantEntity(target), role }];
      const { self, nesting } = factsOfBody(workspace, path, body);
      if (isConstantName(name)) {
        // The checker says nothing of code that cannot be reached.
        const constant = mention.access.scope === null && workspace.environment.resolveConstant(nesting, name);
        return [{ entity: constant ? constantEntity(constant) : null, role }];
      }
      return [{ entity: { kind: "variable", name, owner: target?.kind === "variable" ? target.owner : self }, role }];
    }
    case "call":
      return [{ entity: calleeOf(factsOfBody(workspace, path, body), mention.call), role: "use" }];
    case "define":
      return [{ entity: definedBy(workspace.environment, path, body, mention.define), role: "definition" }];
    case "literal":
      return meaningsOfLiteral(workspace, path, body, mention);
    case "asked":
      return [{ entity: askedAbout(workspace, path, body, mention), role: "use" }];
  }
}

/** The checker has no facts here, so this goes by the spelling. */
function askedAbout(workspace: Workspace, path: string, body: Body, { name, start }: Mention): Entity | null {
  const { self, nesting } = factsOfBody(workspace, path, body);
  if (/^[@$]/.test(name)) return { kind: "variable", name, owner: self };
  if (isConstantName(name)) return occurrenceInType(workspace, path, start, nesting)[0]?.entity ?? null;
  if (textOf(workspace, path)[start - 1] === ".") return methodEntity(name, []);
  const local = body.locals.indexOf(name);
  if (local >= 0) return { kind: "local", name, path, body, local };
  const method = self && workspace.environment.findMethod(self, name);
  return method ? methodEntity(name, [method]) : null;
}

function definedBy(environment: Environment, path: string, parent: Body, define: Define): Entity | null {
  const uses = environment.usesOf({ file: path, body: parent.children[define.child]?.key ?? "" });
  if (define.what === "method") {
    return methodEntity(
      define.name,
      uses.flatMap((use) => (use.kind === "method" && use.name === define.name ? use : [])),
    );
  }
  const scope = uses.find((use) => use.kind === "scope");
  if (!scope) return null;
  const module = attachedTo(scope.owner);
  const [owner, name] = splitName(module);
  return constantEntity({ owner, name, module });
}
