// Decides which project a file belongs to.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isInsideOf } from "../host/layout.ts";
import { CONFIGURATION_FILE, findRoot } from "../host/root.ts";

export interface Home {
  /** Equal for equal homes. */
  readonly key: string;
  /** All Ruby under it gives definitions. */
  readonly root: string;
  /** The folder whose files get reports: the root, or one inside it. */
  readonly base: string;
  /** `visited`: outside the workspace, and read for the sake of an open file. `alone`: nothing is read from disk. */
  readonly kind: "workspace" | "visited" | "alone";
}

const homeAt = (kind: Home["kind"], root: string, base = root): Home => ({
  key: [kind, root, base].join("\0"),
  root,
  base,
  kind,
});

/** Nobody means these as a project, and to search them takes long. */
const isTooWide = (folder: string): boolean => isInsideOf(os.homedir(), folder) || folder === os.tmpdir();

export const marksRoot = (file: string): boolean => [CONFIGURATION_FILE, "Gemfile"].includes(path.basename(file));

export const homeOfLoneText = (uri: string, root = os.tmpdir()): Home => ({ ...homeAt("alone", root), key: uri });

/** Remembers what it finds on disk, so make a new one when a file that `marksRoot` changes. */
export class Roots {
  private readonly byFolder = new Map<string, Home | null>();

  constructor(readonly workspaceFolders: readonly string[]) {}

  workspaceHomes(): Home[] {
    return this.workspaceFolders.flatMap((folder) => this.homeInWorkspace(folder) ?? []);
  }

  homeOf(file: string): Home {
    return this.homeInWorkspace(path.dirname(file)) ?? this.homeOutside(file);
  }

  homeOutside(file: string): Home {
    const root = [findRoot(file), path.dirname(file)].find((folder) => !isTooWide(folder));
    return root === undefined ? homeOfLoneText(file, path.dirname(file)) : homeAt("visited", root);
  }

  /** Null outside the workspace. */
  homeInWorkspace(folder: string): Home | null {
    let home = this.byFolder.get(folder);
    if (home === undefined) {
      home = this.find(folder);
      this.byFolder.set(folder, home);
    }
    return home;
  }

  /** A Gemfile starts a project of its own in a repository of several, but not in a plugin of an application. */
  private find(folder: string): Home | null {
    if (this.workspaceFolders.includes(folder)) {
      const root = findRoot(folder);
      if (folder === os.homedir() && !fs.existsSync(path.join(folder, CONFIGURATION_FILE))) return null;
      return homeAt("workspace", isTooWide(root) ? folder : root, folder);
    }
    const outer = folder === path.dirname(folder) ? null : this.homeInWorkspace(path.dirname(folder));
    if (!outer) return null;
    const has = (where: string, name: string): boolean => fs.existsSync(path.join(where, name));
    const isOwnProject =
      has(folder, CONFIGURATION_FILE) ||
      (has(folder, "Gemfile") && !has(outer.root, "Gemfile") && !has(outer.root, CONFIGURATION_FILE));
    return isOwnProject ? homeAt("workspace", folder) : outer;
  }
}
