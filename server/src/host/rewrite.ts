// Replaces the text of a source file, whole or not at all, keeping its encoding, mode, owner and links to it.

import fs from "node:fs";
import path from "node:path";
import { decodeSource, encodeSource } from "../syntax/encoding.ts";
import { causeOf, shownPath, UserError } from "./user-error.ts";

/** The bytes of a file, as they are and as they are to be. */
export interface Revision {
  readonly file: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

/** A rename would replace a read-only file without complaint. Throws a `UserError`, as do the others. */
export function checkWritable(file: string): void {
  explaining(file, () => {
    const real = fs.realpathSync(file);
    for (const each of [real, path.dirname(real)]) fs.accessSync(each, fs.constants.W_OK);
  });
}

/** `old` is the text that the new one was made from. */
export function revisionOf(file: string, old: string, text: string): Revision {
  return explaining(file, () => {
    const before = fs.readFileSync(file);
    const source = decodeSource(before);
    if (source.kind !== "text" || source.text !== old) throw new Error("it changed while types were being inferred");
    return { file, before, after: encodeSource(text, source.encoding) };
  });
}

export function rewrite({ file, after }: Revision): void {
  explaining(file, () => replace(fs.realpathSync(file), after));
}

function explaining<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new UserError(`${shownPath(file)} cannot be written: ${causeOf(error).replace(/\.$/, "")}.`);
  }
}

function replace(file: string, bytes: Uint8Array): void {
  const { mode, uid, gid } = fs.statSync(file);
  const draft = path.join(path.dirname(file), `.rubythroat-${process.pid}.draft`);
  const descriptor = fs.openSync(draft, "wx", 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      const made = fs.fstatSync(descriptor);
      if (made.uid !== uid || made.gid !== gid) fs.fchownSync(descriptor, uid, gid);
      fs.fchmodSync(descriptor, mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, file);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
