// A worker thread that parses files from the shared queue until it is empty. Lowering stays on the main thread:
// compiling its code once more and copying its result would cost as much as it takes.
//
// It catches nothing: if it dies, the main thread parses what it had taken, and reports any failure as its own.

import { type MessagePort, workerData } from "node:worker_threads";
import { decodeSource } from "../syntax/encoding.ts";
import { flatten } from "../syntax/flat-tree.ts";
import { loadGrammar } from "../syntax/grammar.ts";
import { rubyOf } from "../syntax/source.ts";
import { loadParserAssets } from "./parser-assets.ts";
import { type ParsingQueue, type ParsingResult, takeJob } from "./parsing-queue.ts";

const { queue, port }: { queue: ParsingQueue; port: MessagePort } = workerData;

void loadGrammar(loadParserAssets()).then((grammar) => {
  for (let job = takeJob(queue); job; job = takeJob(queue)) {
    const source = decodeSource(job.bytes);
    if (source.kind !== "text") continue;
    const parsed = grammar(rubyOf(source.text, job.language).ruby);
    const tree = parsed && flatten(parsed);
    port.postMessage(
      { index: job.index, tree } satisfies ParsingResult,
      tree ? [tree.nodes.buffer, tree.comments.buffer] : [],
    );
  }
});
