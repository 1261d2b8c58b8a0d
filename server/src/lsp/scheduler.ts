// Shares the one thread. All long work comes in small steps, and messages from the client get in between them.

import { setImmediate as nextTurn } from "node:timers/promises";
import { type CancellationToken, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Task } from "../features/task.ts";
import { PAUSE_AFTER_MESSAGE_MS, WORK_SLICE_MS } from "../limits.ts";

/** Runs `step` again and again while it returns true. */
export class Background {
  private scheduled = false;
  private interrupted = false;

  constructor(
    private readonly step: () => boolean,
    private readonly onIdle: () => void,
  ) {}

  get isIdle(): boolean {
    return !this.scheduled;
  }

  wake(): void {
    if (this.scheduled) return;
    this.scheduled = true;
    setTimeout(() => this.runSlice(), PAUSE_AFTER_MESSAGE_MS);
  }

  /** A message takes several turns of the event loop to read and answer. None of them should wait for a slice. */
  interrupt(): void {
    this.interrupted = true;
  }

  private runSlice(): void {
    if (this.interrupted) {
      this.interrupted = false;
      setTimeout(() => this.runSteps(), PAUSE_AFTER_MESSAGE_MS);
    } else this.runSteps();
  }

  private runSteps(): void {
    const deadline = performance.now() + WORK_SLICE_MS;
    while (this.step()) {
      if (performance.now() < deadline) continue;
      setImmediate(() => this.runSlice());
      return;
    }
    this.scheduled = false;
    this.onIdle();
  }
}

export function throwIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
}

/** Runs a request's task in slices. It starts over if `revision` changed between two, so the answer is of one state. */
export async function runInSlices<T>(
  start: () => Task<T>,
  revision: () => number,
  token: CancellationToken,
): Promise<T> {
  throwIfCancelled(token);
  for (let task = start(); ; ) {
    const deadline = performance.now() + WORK_SLICE_MS;
    do {
      const step = task.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
    const before = revision();
    await nextTurn();
    throwIfCancelled(token);
    if (revision() !== before) task = start();
  }
}
