// A unified diff of a file's bytes, so that `patch` and `git apply` take it whatever the encoding.

import { Buffer } from "node:buffer";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Revision } from "../host/rewrite.ts";
import { shownPath } from "../host/user-error.ts";

const oneLetterEach = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");

export function patchOf({ file, before, after }: Revision): Buffer {
  const [old, now] = [oneLetterEach(before), oneLetterEach(after)];
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  // The library quotes a name that is not ASCII, as git does.
  const patch = createTwoFilesPatch(
    `a/${shownPath(file)}`,
    `b/${shownPath(file)}`,
    old,
    now,
    undefined,
    undefined,
    options,
  );
  return Buffer.from(patch, "latin1");
}
