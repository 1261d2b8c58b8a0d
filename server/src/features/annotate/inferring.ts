// Inference as a task that the server can pause, so that it never holds up typing.

import type { Inference } from "../../infer/inference.ts";
import { Paused } from "../../infer/rounds.ts";
import { INFERENCE_SLICE_MS } from "../../limits.ts";
import { inferenceOf } from "../../workspace/inference-cache.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Task } from "../task.ts";

/** `ask` is started again after each pause, and finds the checks that were finished before it. */
export function* inferring<T>(workspace: Workspace, ask: (inference: Inference) => T): Task<T> {
  for (;;) {
    const inference = inferenceOf(workspace);
    inference.deadline = performance.now() + INFERENCE_SLICE_MS;
    try {
      if (inference.catalog.fillUntil(inference.deadline)) return ask(inference);
    } catch (error) {
      if (!(error instanceof Paused)) throw error;
    } finally {
      inference.deadline = Number.POSITIVE_INFINITY;
    }
    yield;
  }
}
