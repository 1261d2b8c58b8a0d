// The `# typed:` comment, by which a file says how strictly Sorbet takes it.

import type { LoweredFile } from "../../ril/instructions.ts";

const SIGIL = /^#\s*typed:\s*(ignore|false|true|strict|strong)\b/;
const known = new WeakMap<LoweredFile, string | null>();

export function sigilIn(file: LoweredFile): string | null {
  let sigil = known.get(file);
  if (sigil === undefined) {
    const comments = file.text.includes("typed:") ? file.comments : [];
    sigil = comments.map(({ start, end }) => SIGIL.exec(file.text.slice(start, end))?.[1]).find(Boolean) ?? null;
    known.set(file, sigil);
  }
  return sigil;
}

export const isSorbetFile = (file: LoweredFile): boolean => sigilIn(file) !== null;
