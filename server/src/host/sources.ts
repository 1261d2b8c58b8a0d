// Reads source files into memory once, so that the cache's keys and the check see the same bytes.

import fs from "node:fs";
import { MAX_FILE_BYTES } from "../limits.ts";
import { RECORDING_PATH } from "../load/recording-path.ts";
import { isUnreadTemplate } from "./file-kinds.ts";
import type { Layout, Listing } from "./layout.ts";
import { causeOf } from "./user-error.ts";

export type Source =
  | { readonly kind: "bytes"; readonly path: string; readonly bytes: Buffer }
  | { readonly kind: "unreadable"; readonly path: string; readonly message: string };

const MEGABYTE = 1024 * 1024;

export function readSource(path: string, file: string): Source {
  const unreadable = (cause: string): Source => ({
    kind: "unreadable",
    path,
    message: `This file ${cause}, so it is not checked.`,
  });
  if (isUnreadTemplate(path)) return { kind: "bytes", path, bytes: Buffer.alloc(0) };
  try {
    if (fs.statSync(file).size > MAX_FILE_BYTES && path !== RECORDING_PATH)
      return unreadable(`is larger than ${MAX_FILE_BYTES / MEGABYTE} MB`);
    return { kind: "bytes", path, bytes: fs.readFileSync(file) };
  } catch (error) {
    return unreadable(`cannot be read (${causeOf(error)})`);
  }
}

export function readSources(layout: Layout, { files, obstacles }: Listing = layout.list()): Source[] {
  return [
    ...files.map((path) => readSource(path, layout.absolutePathOf(path))),
    ...[...obstacles].map(([path, message]): Source => ({ kind: "unreadable", path, message })),
  ];
}
