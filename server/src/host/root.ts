// Finds the folder that a project starts at.

import fs from "node:fs";
import path from "node:path";

export const CONFIGURATION_FILE = "rubythroat.json";
const ROOT_MARKS = [CONFIGURATION_FILE, "Gemfile", ".git"];

/** The nearest folder from `start` upward that has a root mark; failing that, the folder of `start` itself. */
export function findRoot(start: string): string {
  const own = fs.statSync(start, { throwIfNoEntry: false })?.isDirectory() ? start : path.dirname(start);
  for (let folder = own; ; folder = path.dirname(folder)) {
    if (ROOT_MARKS.some((mark) => fs.existsSync(path.join(folder, mark)))) return folder;
    if (folder === path.dirname(folder)) return own;
  }
}
