// The call hierarchy and the type hierarchy.

import { splitName } from "../annotations/declarations.ts";
import type { MethodName } from "../environment/environment.ts";
import { type Body, type Span, spanOf } from "../ril/instructions.ts";
import { attachedTo, isSingleton } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { distinct, type Location } from "./analysis.ts";
import { likelyEntity, placesOfMethods, placesOfModule } from "./definition.ts";
import { isWritableName, shownClass, shownMethod } from "./display/notation.ts";
import { lookUp, methodEntity, type Occurrence } from "./entities.ts";
import { codeOf, factsOfBody, textOf } from "./facts.ts";
import { bodiesAt, mentionsOf } from "./mentions.ts";
import { occurrencesAt, occurrencesOf } from "./occurrences.ts";
import { findOccurrences } from "./search.ts";
import { kindOfMethod, type SymbolKind } from "./symbols.ts";
import type { Task } from "./task.ts";

/** As JSON. A `body` is code that is no method: a class body, a script or a template. */
export type HierarchyKey =
  | ({ readonly kind: "method" } & MethodName)
  | { readonly kind: "body"; readonly path: string; readonly body: string }
  | { readonly kind: "module"; readonly name: string; readonly shownAt: Location };

export interface HierarchyItem extends Location {
  readonly name: string;
  readonly detail: string;
  readonly kind: SymbolKind;
  readonly nameSpan: Span;
  readonly key: HierarchyKey;
}

export interface Calls {
  readonly item: HierarchyItem;
  /** In the caller's file. */
  readonly spans: readonly Span[];
}

function entityHere(workspace: Workspace, path: string, offset: number) {
  const occurrences = occurrencesAt(workspace, path, offset);
  const occurrence = occurrences.find(({ entity }) => entity) ?? occurrences[0];
  return occurrence && likelyEntity(workspace, occurrence);
}

export function callItemsAt(workspace: Workspace, path: string, offset: number): HierarchyItem[] {
  const entity = entityHere(workspace, path, offset);
  return entity?.kind === "method" ? distinct(entity.methods.flatMap((it) => methodItem(workspace, it) ?? [])) : [];
}

export function* callersOf(workspace: Workspace, key: HierarchyKey): Task<Calls[]> {
  if (key.kind !== "method") return [];
  const found = yield* findOccurrences(workspace, methodEntity(key.name, [key]));
  const uses = distinct(found.filter(({ role }) => role === "use"));
  return grouped(uses.flatMap((use) => (use.body ? { item: bodyItem(workspace, use.path, use.body), use } : [])));
}

export function* calleesOf(workspace: Workspace, key: HierarchyKey): Task<Calls[]> {
  const calls: { item: HierarchyItem; use: Occurrence }[] = [];
  for (const { path, body } of bodiesOfKey(workspace, key).slice(0, 1)) {
    for (const mention of mentionsOf(body, textOf(workspace, path)).toSorted((a, b) => a.start - b.start)) {
      for (const use of mention.kind === "call" || mention.kind === "literal"
        ? occurrencesOf(workspace, path, body, mention)
        : []) {
        const methods = use.entity?.kind === "method" && use.role === "use" ? use.entity.methods : [];
        for (const item of methods.flatMap((method) => methodItem(workspace, method) ?? [])) calls.push({ item, use });
      }
      yield;
    }
  }
  return grouped(calls);
}

function grouped(calls: readonly { readonly item: HierarchyItem; readonly use: Span }[]): Calls[] {
  const byKey = new Map<string, { item: HierarchyItem; spans: Span[] }>();
  for (const { item, use } of calls) {
    const group = byKey.get(JSON.stringify(item.key)) ?? { item, spans: [] };
    if (!group.spans.some(({ start }) => start === use.start)) group.spans.push({ start: use.start, end: use.end });
    byKey.set(JSON.stringify(item.key), group);
  }
  return [...byKey.values()];
}

function bodiesOfKey(workspace: Workspace, key: HierarchyKey): { readonly path: string; readonly body: Body }[] {
  if (key.kind === "method") return lookUp(workspace.environment, [key]).flatMap((method) => codeOf(workspace, method));
  const code = key.kind === "body" && workspace.bodyAt({ file: key.path, body: key.body });
  return code ? [{ path: key.path, body: code.body }] : [];
}

/** The whole definition whose name is at `place`. */
function itemAt(
  workspace: Workspace,
  place: Location,
  shown: Pick<HierarchyItem, "name" | "detail" | "kind" | "key">,
): HierarchyItem {
  const { path, start, end } = place;
  const root = workspace.fileOf(path)?.root;
  const [inner, outer] = root ? bodiesAt(root, start) : [];
  const isItsName =
    inner &&
    outer &&
    mentionsOf(outer, textOf(workspace, path)).some((it) => it.kind === "define" && it.start === start);
  return { ...shown, path, ...(isItsName ? spanOf(inner, 0) : { start, end }), nameSpan: { start, end } };
}

/** Null for a method that has no source to show. */
function methodItem(workspace: Workspace, { owner, name }: MethodName): HierarchyItem | null {
  const [place] = name.trim() === "" ? [] : placesOfMethods(workspace, [{ owner, name }]);
  const detail = shownMethod(workspace.environment, { owner, name });
  return place
    ? itemAt(workspace, place, { name, detail, kind: kindOfMethod(name), key: { kind: "method", owner, name } })
    : null;
}

function bodyItem(workspace: Workspace, path: string, body: Body): HierarchyItem {
  const method = body.kind === "method" ? factsOfBody(workspace, path, body).unit?.method : null;
  const item = method && methodItem(workspace, method);
  const span = spanOf(body, 0);
  if (item?.path === path && item.start === span.start) return item;
  const name = body.name || (body.kind === "singletonClass" ? "class << self" : path.replace(/.*\//, ""));
  const kind = body.kind === "method" || body.kind === "class" ? body.kind : "module";
  const key = { kind: "body", path, body: body.key } as const;
  return { path, ...span, name, detail: path, kind, nameSpan: { start: span.start, end: span.start }, key };
}

export function typeItemsAt(workspace: Workspace, path: string, offset: number): HierarchyItem[] {
  const entity = entityHere(workspace, path, offset);
  if (entity?.kind !== "constant" || !entity.module) return [];
  // A bundled class has no source, so the name under the cursor stands for it.
  const [here] = occurrencesAt(workspace, path, offset);
  return moduleItems(workspace, entity.module, here ? { path, start: here.start, end: here.end } : null);
}

/** The superclass, then the modules that the class itself includes or prepends. */
export function supertypesOf(workspace: Workspace, key: HierarchyKey): HierarchyItem[] {
  if (key.kind !== "module") return [];
  const { environment } = workspace;

  const names = parentsOf(workspace, key.name).filter((name) => shownClass(environment, name) === name);
  return names.flatMap((name) => moduleItems(workspace, name, key.shownAt));
}

export function subtypesOf(workspace: Workspace, key: HierarchyKey): HierarchyItem[] {
  if (key.kind !== "module") return [];
  const heirs = workspace.environment
    .descendantsOf(key.name)
    .filter((it) => parentsOf(workspace, it).includes(key.name));
  const names = new Set(heirs.map((name) => (isSingleton(name) ? attachedTo(name) : name)));
  return [...names].flatMap((name) => moduleItems(workspace, name, null));
}

function parentsOf({ environment }: Workspace, name: string): string[] {
  const superclass = environment.superclassOf(name);
  return [
    ...new Set([...(superclass ? [superclass] : []), ...environment.traitsOf(name, "mixin").map((it) => it.name)]),
  ];
}

function moduleItems(workspace: Workspace, name: string, shownAt: Location | null): HierarchyItem[] {
  const [own] = placesOfModule(workspace, name);
  const place = own ?? shownAt;
  if (!place || !isWritableName(name)) return [];
  const [outer, last] = splitName(name);
  const kind = workspace.environment.moduleOf(name)?.flavor === "class" ? "class" : "module";
  const shown = {
    name: last,
    detail: outer === "Object" ? "" : outer,
    kind,
    key: { kind: "module", name, shownAt: place },
  } as const;
  return [
    own ? itemAt(workspace, own, shown) : { ...shown, ...place, nameSpan: { start: place.start, end: place.end } },
  ];
}
