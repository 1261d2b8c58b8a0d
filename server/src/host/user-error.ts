// Failures that the user can put right, told in one sentence and without a stack trace.

import path from "node:path";

export class UserError extends Error {}

/** An absolute path as reports show it: from the working directory, with `/`. */
export const shownPath = (file: string): string => path.relative(".", file).replaceAll(path.sep, "/") || ".";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  ENOENT: "it does not exist",
  ENOTDIR: "it does not exist",
  EISDIR: "it is a folder",
  ELOOP: "it is a loop of symbolic links",
  ENOSPC: "the disk is full",
  EROFS: "the disk is read-only",
};

/** Completes "cannot be read: ...". */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? error.message;
}
