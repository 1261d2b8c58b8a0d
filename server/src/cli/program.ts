// What the build bundles as one script, which every thread runs.

import { isMainThread } from "node:worker_threads";

void (isMainThread ? import("./main.ts") : import("../host/parsing-worker.ts"));
