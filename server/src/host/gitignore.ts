// What the .gitignore files of a project leave out, read as they are needed.

import fs from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";

export class GitIgnore {
  private readonly patternsByFolder = new Map<string, Ignore | null>();

  constructor(private readonly root: string) {}

  /**
   * Whether a pattern names `entry` itself, which ends in `/` if it is a folder. Patterns of folders
   * above `floor` do not count. As in git, the nearest .gitignore that has a word on it decides.
   */
  ignores(entry: string, floor: string): boolean {
    for (let end = entry.lastIndexOf("/", entry.length - 2); ; end = entry.lastIndexOf("/", end - 1)) {
      const folder = entry.slice(0, Math.max(end, 0));
      if (folder.length < floor.length) return false;
      const verdict = this.patternsOf(folder)?.test(entry.slice(end + 1));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
      if (end < 0) return false;
    }
  }

  private patternsOf(folder: string): Ignore | null {
    let patterns = this.patternsByFolder.get(folder);
    if (patterns === undefined) {
      const text = this.read(folder, ".git/info/exclude") + this.read(folder, ".gitignore");
      patterns = text ? ignore({ ignorecase: false, allowRelativePaths: true }).add(text) : null;
      this.patternsByFolder.set(folder, patterns);
    }
    return patterns;
  }

  private read(folder: string, name: string): string {
    const file = path.join(this.root, folder, name);
    try {
      return fs.existsSync(file) ? `${fs.readFileSync(file, "utf8")}\n` : "";
    } catch {
      // Git, too, goes on without an ignore file that it cannot read.
      return "";
    }
  }
}
