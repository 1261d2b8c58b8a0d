// A gem's macro that names a column, as in `typed_store :settings`, may give its reader another type.

import type { Definition } from "../../environment/definitions.ts";
import type { LoweredFile } from "../../ril/instructions.ts";
import { bodiesOf } from "../../ril/walk.ts";
import { isSingleton } from "../../types/type.ts";
import { BodyReader } from "./ril-reading.ts";
import { untypedLocal } from "./templates.ts";

export function wrappedColumns(path: string, file: LoweredFile, loaded: readonly Definition[]): Definition[] {
  if (!path.includes("app/models/")) return [];
  return loaded.flatMap((open) => {
    if (open.kind !== "open" || open.unseen?.kind !== "macro" || isSingleton(open.owner)) return [];
    const { name: macro, subjects } = open.unseen;
    const classes = bodiesOf(file.root).filter((body) => body.kind === "class");
    return classes.flatMap((body) =>
      new BodyReader(body)
        .callsOf((name) => name === macro)
        .flatMap(({ args }) => args.flatMap(({ key, value }) => (!key ? [value] : subjects ? [key] : [])))
        .flatMap((value) => {
          const place = { file: path, body: body.key, site: value.site };
          return value.kind === "symbol" && (subjects?.includes(value.value) ?? true)
            ? [untypedLocal(open.owner, value.value, place, `\`${macro}\``)]
            : [];
        }),
    );
  });
}
