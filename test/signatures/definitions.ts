// The definitions of stdlib-sigs/core and stdlib-sigs/stdlib, as the product ships them.

import type { Definition } from "../../server/src/environment/definitions.ts";
import { singletonOf } from "../../server/src/types/type.ts";

export async function bundledDefinitions(): Promise<Definition[]> {
  const library = LIBRARY;
  return [...library.moduleNames()].flatMap((name) => [
    ...library.definitionsOf(name),
    ...library.definitionsOf(singletonOf(name)),
  ]);
}
