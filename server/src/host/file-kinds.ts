// Tells from its name, or its first line, what a file is to the checker.

import fs from "node:fs";
import { templateAt } from "../load/rails/view-names.ts";

/** `data` says which gems and columns there are, or what a run recorded. It is read, and never reported on. */
export type FileKind = "ruby" | "erb" | "rbs" | "rbi" | "data";

const RUBY_NAME = /(\.(rb|rake|gemspec|ru)|(^|\/)Rakefile|(^|\/)app\/views\/.*\.j?builder)$/;
const DATA_PATH = /^(Steepfile|Gemfile|Gemfile\.lock|db\/(\w+_)?structure\.sql|\.rubythroat\/recording\.json)$/;
const RUBY_SHEBANG = /^\uFEFF?#![^\n]*\b(j|truffle)?ruby[\d.]*(\s|$)/;
const SHEBANG_BYTES = 128;

/** What an editor should watch. */
export const WATCHED_GLOB = "**/*";

export function kindByName(path: string): FileKind | null {
  if (RUBY_NAME.test(path)) return "ruby";
  if (path.endsWith(".erb")) return "erb";
  if (path.endsWith(".rbs")) return "rbs";
  if (path.endsWith(".rbi")) return "rbi";
  return DATA_PATH.test(path) ? "data" : null;
}

/** A template in a language that is not read, such as Haml. It stands as an empty file, so that it is known to exist. */
export const isUnreadTemplate = (path: string): boolean => templateAt(path) !== null && kindByName(path) === null;

/** The kind of a file that is known to be a source: one whose name says nothing is a script. */
export const kindOf = (path: string): FileKind => kindByName(path) ?? "ruby";

/** Generators keep ERB that writes Ruby in files named `.rb`. */
export const mayBeCodeTemplate = (path: string, text: string): boolean =>
  kindOf(path) === "ruby" && /(^|\/)templates?\//.test(path) && text.includes("<%");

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
