// A template's code shares its locals with those that `render` passes, so one that it reads first may hold anything.

import type { Body } from "../ril/instructions.ts";
import { operandsOf, walk } from "../ril/walk.ts";

/** As in `title ||= "Books"` and `books = books.sort`. */
export function localsReadBeforeAssigned(body: Body): Set<number> {
  const [read, assigned] = [new Set<number>(), new Set<number>()];
  walk(body, (instruction, blocks) => {
    for (const { kind, value } of operandsOf(instruction)) {
      if (kind === "local" && !assigned.has(value) && !blocks.some(({ locals }) => locals.includes(value)))
        read.add(value);
    }
    if (instruction.kind === "assign") assigned.add(instruction.local);
  });
  return read;
}
