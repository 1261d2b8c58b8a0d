// `select("count(*) AS total")` gives the records that it loads a method `total`.

import type { Definition } from "../../environment/definitions.ts";
import type { LoweredFile } from "../../ril/instructions.ts";
import { bodiesOf } from "../../ril/walk.ts";
import { BodyReader } from "./ril-reading.ts";
import { untypedLocal } from "./templates.ts";

/** Which model a query loads is not known before checking, so every model gets the name, after its own columns. */
const OWNER = "Rubythroat::SelectedColumns";
const QUERIES = new Set(["select", "reselect", "find_by_sql"]);
const ALIAS = /\bas\s+["`]?([a-z_]\w*)/gi;

export function selectedColumns(path: string, file: LoweredFile): Definition[] {
  if (!/select|find_by_sql/.test(file.text) || !/\bas\s/i.test(file.text)) return [];
  return bodiesOf(file.root).flatMap((body) => {
    const reader = new BodyReader(body);
    return reader.instructions.flatMap((call) => {
      if (call.kind !== "call" || !QUERIES.has(call.name)) return [];
      return call.args.flatMap(({ value }) => {
        const place = { file: path, body: body.key, site: value.site };
        const aliases = [...reader.piecesOf(value).join(" ? ").matchAll(ALIAS)];
        return aliases.map(([, name = ""]) => untypedLocal(OWNER, name, place, "a column that a query selects"));
      });
    });
  });
}
