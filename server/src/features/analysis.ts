// What an editor feature is given, and the shapes that several of them answer in.

import type { Span } from "../ril/instructions.ts";
import type { Lowerer } from "../ril/lower.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";

export interface Analysis {
  readonly workspace: Workspace;
  readonly lowerer: Lowerer;
  readonly configuration: { readonly annotationStyle: "type" | "rbs" | null };
  diagnosticsOf(path: string): readonly Diagnostic[];
}

export interface Location extends Span {
  readonly path: string;
}

/** Puts `text` in place of the location. */
export interface Edit extends Location {
  readonly text: string;
}

export const locationOf = (path: string, { start, end }: Span): Location => ({ path, start, end });

export const insertion = (path: string, at: number, text: string): Edit => ({ path, start: at, end: at, text });

/** Keeps the first of those that start at one place. */
export function distinct<T extends Location>(locations: readonly T[]): T[] {
  const byPlace = new Map<string, T>();
  for (const location of locations) {
    const key = `${location.start} ${location.path}`;
    if (!byPlace.has(key)) byPlace.set(key, location);
  }
  return [...byPlace.values()];
}
