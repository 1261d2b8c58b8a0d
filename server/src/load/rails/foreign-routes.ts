// The route helpers that come from code which is usually out of sight: mounted engines, and gems that get the router.

import { underscore } from "inflected";
import type { Definition } from "../../environment/definitions.ts";
import type { Call, LoweredFile } from "../../ril/instructions.ts";
import { BodyReader } from "./ril-reading.ts";
import { untypedLocal } from "./templates.ts";

export const ROUTE_HELPERS = "Rubythroat::RouteHelpers";

export function foreignRoutes(path: string, file: LoweredFile): Definition[] {
  if (!/(^|\/)config\/routes(\/.*)?\.rb$/.test(path)) return [];
  const reader = new BodyReader(file.root);
  return reader.instructions.flatMap((call) => {
    if (call.kind !== "call") return [];
    const place = { file: path, body: file.root.key, site: call.site };
    return helpersOf(call, reader).map((name) => untypedLocal(ROUTE_HELPERS, name, place, `\`${call.name}\``));
  });
}

function helpersOf({ name, receiver, args }: Call, reader: BodyReader): string[] {
  // `Admin.routes(self)` may name any route.
  if (receiver && args.some(({ value }) => value.kind === "self")) return ["*_path", "*_url"];
  const [first] = args;
  const constant = name === "mount" && first ? reader.constantPathOf(first.key ?? first.value) : null;
  if (!constant) return [];
  const word = underscore(constant).replace(/::|\//g, "_");
  // Only an engine that isolates its namespace drops the last word.
  return [...new Set([word, word.replace(/_engine$/, "")])].flatMap((each) => [each, `*${each}_path`, `*${each}_url`]);
}
