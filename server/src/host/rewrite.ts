// Replaces the text of a source file, whole or not at all, keeping its encoding, mode, owner and links to it.

import fs from "node:fs";
import path from "node:path";
import { decodeSource, encodeSource } from "../syntax/encoding.ts";
import { causeOf, shownPath, UserError } from "./user-error.ts";

/** `before` is the text that the new one was made from. Throws a `UserError`, having changed nothing. */
export function rewrite(file: string, before: string, after: string): void {
  try {
    const real = fs.realpathSync(file);
    const source = decodeSource(fs.readFileSync(real));
    if (source.kind !== "text" || source.text !== before) throw new Error("it changed while types were being inferred");
    // A rename would replace a read-only file without complaint.
    fs.accessSync(real, fs.constants.W_OK);
    replace(real, encodeSource(after, source.encoding));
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
