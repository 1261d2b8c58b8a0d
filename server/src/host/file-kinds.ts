// Tells from its name, or its first line, what a file is to the checker.

import fs from "node:fs";

/** `data` says which gems and columns there are, or what a run recorded. It is read, and never reported on. */
export type FileKind = "ruby" | "erb" | "rbs" | "data";

const RUBY_NAME = /(\.(rb|rbi|rake|gemspec|ru)|(^|\/)Rakefile)$/;
const DATA_PATH = /^(Gemfile|Gemfile\.lock|db\/(\w+_)?structure\.sql|\.rubythroat\/recording\.json)$/;
const RUBY_SHEBANG = /^\uFEFF?#![^\n]*\b(j|truffle)?ruby[\d.]*(\s|$)/;
const SHEBANG_BYTES = 128;

/** What an editor should watch. */
export const WATCHED_GLOB = "**/*";

export function kindByName(path: string): FileKind | null {
  if (RUBY_NAME.test(path)) return "ruby";
  if (path.endsWith(".erb")) return "erb";
  if (path.endsWith(".rbs")) return "rbs";
  return DATA_PATH.test(path) ? "data" : null;
}

/** The kind of a file that is known to be a source: one whose name says nothing is a script. */
export const kindOf = (path: string): FileKind => kindByName(path) ?? "ruby";

export function hasRubyShebang(file: string): boolean {
  try {
    const descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    try {
      const head = Buffer.alloc(SHEBANG_BYTES);
      return RUBY_SHEBANG.test(head.toString("utf8", 0, fs.readSync(descriptor, head)));
    } finally {
      fs.closeSync(descriptor);
    }
  } catch {
    return false;
  }
}
