// Find references, and the highlights of a name within its file.

import type { Workspace } from "../workspace/workspace.ts";
import { distinct } from "./analysis.ts";
import type { Occurrence } from "./entities.ts";
import { entityAt } from "./occurrences.ts";
import { findOccurrences } from "./search.ts";
import type { Task } from "./task.ts";

export function* referencesAt(workspace: Workspace, path: string, offset: number): Task<Occurrence[]> {
  const entity = entityAt(workspace, path, offset);
  return entity ? distinct(yield* findOccurrences(workspace, entity)) : [];
}

export function* highlightsAt(workspace: Workspace, path: string, offset: number): Task<Occurrence[]> {
  const entity = entityAt(workspace, path, offset);
  const found = entity ? yield* findOccurrences(workspace, entity, [path]) : [];
  // `x += 1` both reads and writes, and shows as a write.
  return distinct(found.toSorted((a, b) => a.start - b.start || Number(a.role === "use") - Number(b.role === "use")));
}
