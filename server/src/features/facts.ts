// What the checker knows at each site of a body, kept until the workspace next changes.

import type { SiteFact, Unit } from "../check/derivation.ts";
import type { Value } from "../check/findings.ts";
import type { Nesting, Place } from "../environment/definitions.ts";
import type { Method } from "../environment/environment.ts";
import { KEPT_BODY_FACTS } from "../limits.ts";
import { type Body, type Call, type LoweredFile, type Site, type Span, spanOf } from "../ril/instructions.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { type Location, locationOf } from "./analysis.ts";
import { type EntityOf, methodEntity } from "./entities.ts";
import { bodiesAt, mentionsOf } from "./mentions.ts";
import { lengthOf, touches } from "./text.ts";

export interface Facts {
  /** Null for code that is not checked, such as a gem's. */
  readonly unit: Unit | null;
  /** The class of `self`, where it is known. */
  readonly self: string | null;
  readonly nesting: Nesting;
  readonly sites: ReadonlyMap<Site, SiteFact>;
  at(site: Site): SiteFact | null;
}

export const textOf = (workspace: Workspace, path: string): string => workspace.textOf(path) ?? "";

export const isValid = ({ problems }: LoweredFile): boolean => !problems.some(({ rule }) => rule === "syntax");

export function factsFrom(unit: Unit | null, sites: ReadonlyMap<Site, SiteFact>): Facts {
  return { unit, self: unit?.self ?? null, nesting: unit?.nesting ?? [], sites, at: (site) => sites.get(site) ?? null };
}

const kept = new WeakMap<Workspace, { readonly revision: number; readonly facts: Map<Body, Facts> }>();

export function factsOfBody(workspace: Workspace, path: string, body: Body): Facts {
  let known = kept.get(workspace);
  if (known?.revision !== workspace.revision || known.facts.size > KEPT_BODY_FACTS) {
    known = { revision: workspace.revision, facts: new Map() };
    kept.set(workspace, known);
  }
  let facts = known.facts.get(body);
  if (!facts) {
    const checked = workspace.factsOfBody(path, body.key);
    facts = factsFrom(checked?.unit ?? null, checked?.facts ?? new Map());
    known.facts.set(body, facts);
  }
  return facts;
}

/** The methods that a call reaches. */
export function calleeOf(facts: Facts, call: Call): EntityOf<"method"> {
  const target = facts.at(call.nameSite)?.target;
  if (target?.kind !== "call") return methodEntity(call.name, []);
  // `new` leads to `initialize`, and `super` to the method around it.
  const name = call.name === "new" && target.methods[0]?.name === "initialize" ? "initialize" : target.name;
  return { ...methodEntity(name, target.methods), receiver: target.receiver.type };
}

/** The `def`s that implement a method. */
export function codeOf(workspace: Workspace, method: Method): { readonly path: string; readonly body: Body }[] {
  return method.implementations.flatMap((each) => {
    const code = each.kind === "code" && each.block === null && workspace.bodyAt(each.code);
    return code ? [{ path: each.code.file, body: code.body }] : [];
  });
}

export function locate(workspace: Workspace, place: Place | null): Location | null {
  const found = place && workspace.locate(place);
  return found && locationOf(found.file, found);
}

export interface Expression extends Span {
  readonly body: Body;
  readonly site: Site;
  readonly value: Value;
}

/** The narrowest expression around an offset. */
export function expressionAt(workspace: Workspace, path: string, offset: number): Expression | null {
  const root = workspace.fileOf(path)?.root;
  const [body] = root ? bodiesAt(root, offset) : [];
  if (!body) return null;
  // The text between the interpolations of a string or a regexp is no expression of its own.
  const pieces = mentionsOf(body, textOf(workspace, path)).flatMap((it) =>
    it.kind === "literal" && it.holder.kind === "build" && /^(string|symbol|regexp|command)$/.test(it.holder.shape)
      ? it.site
      : [],
  );
  let best: Expression | null = null;
  for (const [site, { value }] of factsOfBody(workspace, path, body).sites) {
    const span = spanOf(body, site);
    const isNarrower = !best || lengthOf(span) < lengthOf(best);
    if (site !== 0 && !pieces.includes(site) && touches(span, offset) && offset < span.end && isNarrower)
      best = { ...span, body, site, value };
  }
  return best;
}
