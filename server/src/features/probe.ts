// Checks code that is not in the workspace: a half-typed body made whole, or an expression of our own.

import { assertionsOf } from "../annotations/assertions.ts";
import { checkBody } from "../check/check-body.ts";
import type { SiteFact, Unit } from "../check/derivation.ts";
import { makeUnit } from "../check/units.ts";
import type { Nesting } from "../environment/definitions.ts";
import type { Body, LoweredFile, Site, Span } from "../ril/instructions.ts";
import { attachedTo, isSingleton, type Type } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Analysis } from "./analysis.ts";
import { closersFor, excerptAround } from "./excerpts.ts";
import { type Facts, factsFrom, factsOfBody, isValid } from "./facts.ts";
import { bodiesAt, bodyAround } from "./mentions.ts";

/** A name that no program has. */
export const PLACEHOLDER = "being_typed__";

/** A checked body. Its spans are in `text`. Near the cursor, adding `base` gives an offset in the file. */
export interface Probe {
  readonly body: Body;
  readonly text: string;
  readonly base: number;
  readonly facts: Facts;
}

/** The body around an offset, as it stands. */
export function presentBody(workspace: Workspace, path: string, file: LoweredFile, offset: number): Probe {
  const body = bodyAround(file, offset);
  return { body, text: file.text, base: 0, facts: factsOfBody(workspace, path, body) };
}

/** The body around `gap`, with the first of the fillers in the gap that makes it valid, or else with the first. */
export function probe(analysis: Analysis, path: string, gap: Span, fillers: readonly string[]): Probe | null {
  const { workspace, lowerer } = analysis;
  const file = workspace.fileOf(path);
  if (!file) return null;
  const { before, after, around } = excerptAround(file, gap);
  const isTemplate = file.root.kind === "template" && around.length === 0;
  const [open, close] = [after.indexOf("<%"), after.indexOf("%>")];
  const tagEnd = isTemplate && (close < 0 || (open >= 0 && open < close)) ? " %>" : "";
  const closers = closersFor(file.text, gap);
  const endings = closers ? [closers + tagEnd, tagEnd] : [tagEnd];

  let chosen: LoweredFile | null = null;
  for (const filler of endings.flatMap((ending) => fillers.map((each) => each + ending))) {
    const lowered = lowerer.lower(before + filler + after, isTemplate ? "erb" : "ruby");
    if (isValid(lowered) || !chosen) chosen = lowered;
    if (isValid(lowered)) break;
  }
  if (!chosen) return null;
  const body = bodyAround(chosen, before.length);
  const chain = bodiesAt(chosen.root, before.length);
  const own = chain.slice(chain.indexOf(body), around.length > 0 ? -1 : undefined);
  const keys = [...(around[0]?.kind === "method" ? [] : own), ...around].map(({ key }) => key);
  const facts = check(workspace, unitFor(workspace, path, keys), chosen, body);
  return { body, text: chosen.text, base: gap.start - before.length, facts };
}

/** The type of an expression on an instance of `self`. */
export function typeOfExpression(
  analysis: Analysis,
  source: string,
  self: string | null,
  nesting: Nesting,
): Type | null {
  const file = analysis.lowerer.lower(source, "ruby");
  const unit = makeUnit({ code: { file: "", body: PLACEHOLDER }, self, nesting });
  const last = file.root.code.at(-1);
  return last?.kind === "jump"
    ? (check(analysis.workspace, unit, file, file.root).at(last.value.site)?.value.type ?? null)
    : null;
}

function check(workspace: Workspace, unit: Unit, file: LoweredFile, body: Body): Facts {
  const siteFacts = new Map<Site, SiteFact>();
  try {
    checkBody(workspace.world(), { unit, body, assertions: assertionsOf(file, body) }, { siteFacts });
  } catch {
    // As for a body of the workspace, the facts up to a failure still serve.
  }
  return factsFrom(unit, siteFacts);
}

/** `keys` are those of a body and the bodies around it. A `def` too broken to be loaded is one of its class. */
function unitFor(workspace: Workspace, path: string, keys: readonly string[]): Unit {
  const bodies = workspace.bodiesIn(path);
  const [own, ...outers] = keys.map((key) => bodies.find(({ body }) => body.key === key)?.roles.whole[0]);
  const outer = outers.find((unit) => unit?.self);
  const [key = ""] = keys;
  if (own && (own.self || !outer)) return own;
  const isInstanceMethod = /(^|\/)#[^/]*$/.test(key) && outer?.self && isSingleton(outer.self);
  const self = isInstanceMethod ? attachedTo(outer.self as string) : (outer?.self ?? null);
  return makeUnit({ code: { file: path, body: key }, self, nesting: outer?.nesting ?? [] });
}
