// A worker thread that lowers files from the shared queue until it is empty.
//
// It catches nothing: if it dies, the main thread lowers what it had taken, and reports any failure as its own.

import { type MessagePort, workerData } from "node:worker_threads";
import { createLowerer } from "../ril/lower.ts";
import { decodeSource } from "../syntax/encoding.ts";
import { type LoweringQueue, type LoweringResult, takeJob } from "./lowering-queue.ts";
import { pack } from "./packing.ts";
import { loadParserAssets } from "./parser-assets.ts";

const { queue, port }: { queue: LoweringQueue; port: MessagePort } = workerData;

void createLowerer(loadParserAssets()).then((lowerer) => {
  for (let job = takeJob(queue); job; job = takeJob(queue)) {
    const source = decodeSource(job.bytes);
    if (source.kind !== "text") continue;
    const packed = pack(lowerer.lower(source.text, job.language));
    port.postMessage({ index: job.index, packed } satisfies LoweringResult, [packed.buffer]);
  }
});
