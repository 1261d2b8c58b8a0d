// `select("count(*) AS total")` gives the records that it loads a method `total`, and so does a joined table's column.

import type { Definition } from "../../environment/definitions.ts";
import type { Call, LoweredFile, Operand } from "../../ril/instructions.ts";
import { type BodyReader, bodyScanner, namesakeOf } from "./ril-reading.ts";
import { untypedLocal } from "./templates.ts";

/** Which model a query loads is seldom known before checking, so every model gets an alias, after its own columns. */
const ANY_MODEL = "Rubythroat::SelectedColumns";
const QUERIES = new Set(["select", "reselect", "find_by_sql"]);
const JOINS = /^(?:joins|left_joins|left_outer_joins|from|find_by_sql)$/;
const ALIAS = /\bas\s+["`]?([a-z_]\w*)/gi;
const SQL = /\bSELECT\s|\sAS\s|\)\s+as\s/;
const COLUMN = /(?:^|,|\.|\bselect\s|\bdistinct\s)\s*["`]?([a-z_]\w*)["`]?(?=\s*(?:,|$|from\b))/gi;
/** Without an alias, PostgreSQL names the result after the function. */
const AGGREGATE = /\b([a-z_]+)\([^()]*\)(?=\s*(?:,|$))/gi;
const MAKER = "a column that a query selects";

const scan = bodyScanner<Definition>();

export function selectedColumns(path: string, file: LoweredFile): Definition[] {
  if (
    !/\b(?:re)?select\b|find_by_sql/.test(file.text) ||
    !/\bas[\s(]|joins|\bfrom\b|\bselect\b[^\n]*["'][^\n]*\w\(|(?:count|sum|avg|min|max)\(/i.test(file.text)
  )
    return [];
  const namesake = path.includes("app/models/") ? namesakeOf(path, file.root)?.name : null;
  return scan(file.root, (reader, body) => {
    const queries = reader.callsOf((name) => QUERIES.has(name)).filter((call) => !call.block && call.args.length > 0);

    const declare = (owner: string, name: string, { site }: Operand): Definition =>
      untypedLocal(owner, name, { file: path, body: body.key, site }, MAKER);
    const isJoined = reader.callsOf((name) => JOINS.test(name)).length > 0;
    // SQL is often put together in a variable first, or with Arel's `as`.
    const aliases = reader
      .literals()
      .filter((text) => queries.length > 0 || SQL.test(text.value))
      .flatMap((text) => namesIn(text.value, ALIAS).map((name) => declare(ANY_MODEL, name, text)));
    if (queries.length + aliases.length === 0) return null;
    const arel = reader
      .callsOf((name) => name === "as" && queries.length > 0)
      .flatMap(({ args }) => args.map(({ value }) => value));
    const named = arel.flatMap((value) => reader.piecesOf(value).map((name) => declare(ANY_MODEL, name, value)));
    const columns = queries.flatMap((call) => {
      const model = modelOf(call, reader) ?? namesake;
      if (!model) return [];
      return call.args.flatMap(({ value }) => {
        const sql = value.kind === "symbol" ? value.value : reader.piecesOf(value).join("?");
        const aggregates = namesIn(sql, AGGREGATE).map((name) => name.toLowerCase());
        const names = [...(isJoined ? namesIn(sql, COLUMN) : []), ...aggregates];
        return names.map((name) => declare(`${model}::GeneratedAttributeMethods`, name, value));
      });
    });
    return [...aliases, ...named, ...columns];
  });
}

const namesIn = (sql: string, pattern: RegExp): string[] => [...sql.matchAll(pattern)].map(([, name = ""]) => name);

/** The constant that a chain of queries starts from. */
function modelOf(call: Call, reader: BodyReader): string | null {
  let { receiver } = call;
  for (let link = receiver && reader.producerOf(receiver); link?.kind === "call"; ) {
    ({ receiver } = link);
    link = receiver && reader.producerOf(receiver);
  }
  return receiver && reader.constantPathOf(receiver);
}
