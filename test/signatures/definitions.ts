// The definitions of stdlib-sigs/core and stdlib-sigs/stdlib, as the product ships them.

import type { Definition } from "../../server/src/environment/definitions.ts";
import { BundledLibrary } from "../../server/src/load/library.ts";
import { singletonOf } from "../../server/src/types/type.ts";
import { bundle } from "../support/bundle.ts";

/** The annotation calls and the primitives of hooks, which are no part of Ruby. */
const OURS = /^(?:RDL|Rubythroat)(?:::|$)/;

export function bundledDefinitions(): Definition[] {
  const library = new BundledLibrary(bundle.sectionsOf([]));
  return [...library.moduleNames()]
    .filter((name) => !OURS.test(name))
    .flatMap((name) => [...library.definitionsOf(name), ...library.definitionsOf(singletonOf(name))]);
}
