// A workspace that is too large for Node's heap is served by a second process, to which this one passes every message.

import fs from "node:fs";
import { type InitializeParams, InitializeRequest, Message, type MessageStrategy } from "vscode-languageserver";
import { StreamMessageWriter } from "vscode-languageserver/node";
import { DEFAULT_CONFIGURATION } from "../host/configuration.ts";
import { restartIfHeapIsBelow } from "../host/heap.ts";
import { Layout } from "../host/layout.ts";
import { MAX_FILE_BYTES, SERVER_HEAP_BYTES_PER_SOURCE_BYTE } from "../limits.ts";
import { Roots } from "./roots.ts";
import { foldersOf } from "./uris.ts";

function sourceBytesIn(params: InitializeParams): number {
  let total = 0;
  for (const { root } of new Roots(foldersOf(params)).workspaceHomes()) {
    const layout = new Layout(root, DEFAULT_CONFIGURATION);
    for (const path of layout.list().files) {
      const size = fs.statSync(layout.absolutePathOf(path), { throwIfNoEntry: false })?.size ?? 0;
      if (size <= MAX_FILE_BYTES) total += size;
    }
  }
  return total;
}

function heapNeededFor(params: InitializeParams): number {
  try {
    return sourceBytesIn(params) * SERVER_HEAP_BYTES_PER_SOURCE_BYTE;
  } catch {
    // Loading reports what is wrong with the request or the folder.
    return 0;
  }
}

export function handOverLargeWorkspaces(): MessageStrategy {
  let successor: StreamMessageWriter | null = null;
  return {
    handleMessage(message, next) {
      if (!successor && Message.isRequest(message) && message.method === InitializeRequest.method) {
        const input = restartIfHeapIsBelow(heapNeededFor(message.params as InitializeParams), "pipe")?.stdin;
        if (input) {
          console.error("rubythroat: the workspace is large, so the server starts again with a larger heap.");
          successor = new StreamMessageWriter(input);
        }
      }
      if (!successor) return next(message);
      // A write fails only when the other process has ended, and this one ends with it.
      successor.write(message).catch(() => {});
    },
  };
}
