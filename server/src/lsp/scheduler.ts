// Shares the one thread. All long work comes in small steps, and messages from the client get in between them.

import { setImmediate as nextTurn } from "node:timers/promises";
import { type CancellationToken, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Task } from "../features/task.ts";
import { PAUSE_AFTER_MESSAGE_MS, WORK_SLICE_MS } from "../limits.ts";

/** Runs `step` again and again while it returns true, and stands back for messages and requests. */
export class Background {
  private scheduled = false;
  private interrupted = false;
  private requests = 0;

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
    this.pause();
  }

  /** A message takes several turns of the event loop to read and answer. None of them should wait for a slice. */
  interrupt(): void {
    this.interrupted = true;
  }

  /** Runs a request's task in slices, ahead of the background work. Null as soon as `isCurrent` turns false. */
  async runAhead<T>(task: Task<T>, isCurrent: () => boolean, token: CancellationToken): Promise<{ value: T } | null> {
    this.requests++;
    try {
      do {
        throwIfCancelled(token);
        const deadline = performance.now() + WORK_SLICE_MS;
        do {
          const step = task.next();
          if (step.done) return { value: step.value };
        } while (performance.now() < deadline);
        await nextTurn();
      } while (isCurrent());
      return null;
    } finally {
      task.return(undefined as T);
      this.requests--;
      this.interrupted = true;
    }
  }

  /** A slice follows each pause, so that a stream of messages cannot starve the work. */
  private pause(): void {
    this.interrupted = false;
    setTimeout(() => this.runSlice(), PAUSE_AFTER_MESSAGE_MS);
  }

  private runSlice(): void {
    if (this.requests > 0) {
      this.pause();
      return;
    }
    const deadline = performance.now() + WORK_SLICE_MS;
    while (this.step()) {
      if (performance.now() < deadline) continue;
      setImmediate(() => (this.interrupted ? this.pause() : this.runSlice()));
      return;
    }
    this.scheduled = false;
    this.onIdle();
  }
}

export function throwIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested) throw cancellation();
}

const cancellation = (): Error => new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");

export async function unlessCancelled(wait: Promise<void>, token: CancellationToken): Promise<void> {
  throwIfCancelled(token);
  let listener: { dispose(): void } | undefined;
  const cancelled = new Promise<never>((_, reject) => {
    listener = token.onCancellationRequested(() => reject(cancellation()));
  });
  await Promise.race([wait, cancelled]).finally(() => listener?.dispose());
}
