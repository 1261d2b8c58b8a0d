// Watches a folder's files for a client that does not.

import type { FSWatcher } from "chokidar";
import { needsReopening, type Project } from "../host/project.ts";
import { causeOf } from "../host/user-error.ts";
import { CLOCK_SKEW_MS } from "../limits.ts";

export interface Watch {
  /** When the project's files were read, as `Date.now()`. What changed since is reported too. */
  readonly since: number;
  onChange(file: string): void;
  onTrouble(message: string): void;
}

export async function watchProject(project: Project, { since, onChange, onTrouble }: Watch): Promise<FSWatcher> {
  const { layout } = project;
  const { watch } = await import("chokidar");
  const watcher = watch(layout.root, {
    ignored: (file, status) => {
      const path = layout.relativePathOf(file);
      if (!status || needsReopening(path)) return false;
      return status.isDirectory() ? !layout.isSearched(path) : !layout.isSource(path);
    },
  });
  /** Null once the first scan has ended. */
  let unseen: Set<string> | null = new Set(project.workspace.paths());
  watcher.once("error", (error) => onTrouble(`Some changes on disk may be missed: ${causeOf(error)}.`));
  watcher.on("error", () => {});
  watcher.on("all", (event, file, status) => {
    if (unseen && event.startsWith("add")) {
      const path = layout.relativePathOf(file);
      unseen.delete(path);
      // Too early an alarm would start a reload, and with it a new watcher, over and over.
      const limit = needsReopening(path) ? since + 1 : since - CLOCK_SKEW_MS;
      if (event === "addDir" || (status && status.ctimeMs < limit)) return;
    }
    onChange(file);
  });
  watcher.once("ready", () => {
    for (const path of unseen ?? []) onChange(layout.absolutePathOf(path));
    unseen = null;
  });
  return watcher;
}
