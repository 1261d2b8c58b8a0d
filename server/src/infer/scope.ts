// The bodies that inference looks at to answer for one file. The checker's own summaries stand in for all others.

import type { BodyName } from "../environment/definitions.ts";
import { MAX_NEIGHBOURS } from "../limits.ts";
import { type Catalog, callKey, definitionKey, type Mention, newKey, writeKey } from "./catalog.ts";
import type { Program } from "./program.ts";

/** The file's own bodies, then their callers, callees and writers of variables, layer by layer and the nearest first. */
export function neighbourhoodOf(program: Program, catalog: Catalog, path: string): BodyName[] {
  let layer = catalog.bodiesIn(path);
  const found = new Map(layer.map(({ body, code }) => [body, code]));
  const most = found.size + MAX_NEIGHBOURS;
  const asked = new Set<string>();
  while (layer.length > 0 && found.size < most) {
    const keys = layer.flatMap((mention) => keysAround(program, catalog, mention)).filter((key) => !asked.has(key));
    for (const key of keys) asked.add(key);
    const lists = [...new Set(keys)].map((key) =>
      nearestFirst(
        catalog.of(key).filter(({ body }) => !found.has(body)),
        path,
      ),
    );
    const next: Mention[] = [];
    // Each name gets its first mention before any gets its second, and a layer leaves room for the next.
    const room = found.size + Math.max((most - found.size) * 0.6, Math.min(most - found.size, 20));
    for (let rank = 0; found.size < room && lists.some((list) => rank < list.length); rank++) {
      for (const mention of lists.flatMap((list) => list[rank] ?? [])) {
        if (found.has(mention.body) || found.size >= room) continue;
        found.set(mention.body, mention.code);
        next.push(mention);
      }
    }
    layer = next;
  }
  return [...found.values()];
}

function keysAround(program: Program, catalog: Catalog, { code, body }: Mention): string[] {
  const method = body.kind === "method" && program.unitsOf(code)[0]?.method;
  const callers =
    !method || body.parameters.length === 0
      ? []
      : [method.name === "initialize" ? newKey(method.owner) : callKey(method.name)];
  const { calls, variables } = catalog.namesIn(body);
  const own = calls.filter((name) => program.environment.library.ownersOf(name).length === 0);
  const writers = variables.map(writeKey).filter((key) => catalog.of(key).length <= MAX_NEIGHBOURS / 10);
  return [...callers, ...variables.map((name) => callKey(`${name.slice(1)}=`)), ...own.map(definitionKey), ...writers];
}

/** Near code is the likeliest to be about the file. */
function nearestFirst(mentions: readonly Mention[], path: string): Mention[] {
  const shared = ({ code: { file } }: Mention): number => {
    let length = 0;
    while (length < file.length && file[length] === path[length]) length++;
    return length;
  };
  return mentions
    .map((mention) => ({ mention, length: shared(mention) }))
    .sort((a, b) => b.length - a.length)
    .map(({ mention }) => mention);
}
