// Shares the one thread. All long work comes in small steps, and messages from the client get in between them.

import { setImmediate as nextTurn } from "node:timers/promises";
import { type CancellationToken, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Task } from "../features/task.ts";
import { EAGER_REQUEST_MS, PAUSE_AFTER_MESSAGE_MS, WORK_SLICE_MS } from "../limits.ts";

export interface BackgroundWork {
  /** Does a little. False when nothing is left. */
  step(): boolean;
  /** Whether it should go ahead of slow requests. */
  isUrgent(): boolean;
  onIdle(): void;
}

export interface Running {
  readonly token: CancellationToken;
  /** For what the editor asks by itself, and the user does not wait for. */
  readonly isPatient?: boolean;
  /** False once the task must be dropped, because what it reads has changed. */
  isCurrent(): boolean;
}

/**
 * A new request runs at once. One that proves slow queues up, and from then on shares one slice a turn with the other
 * slow ones and the background work, all of which stand back for messages and new requests.
 */
export class Scheduler {
  private hasBackgroundWork = false;
  private isScheduled = false;
  private isInterrupted = false;
  private eagerRequests = 0;
  private readonly slowRequests: (() => void)[] = [];

  constructor(private readonly background: BackgroundWork) {}

  get isIdle(): boolean {
    return !this.hasBackgroundWork;
  }

  wake(): void {
    this.hasBackgroundWork = true;
    this.schedule();
  }

  /** A message takes several turns of the event loop to read and answer. None of them should wait for a slice. */
  interrupt(): void {
    this.isInterrupted = true;
  }

  /** Null if the task had to be dropped. */
  async run<T>(task: Task<T>, { token, isPatient, isCurrent }: Running): Promise<{ readonly value: T } | null> {
    const eagerUntil = performance.now() + (isPatient ? 0 : EAGER_REQUEST_MS);
    if (isPatient) await this.slowTurn();
    while (isCurrent()) {
      throwIfCancelled(token);
      const deadline = performance.now() + WORK_SLICE_MS;
      do {
        const step = task.next();
        if (step.done) {
          this.interrupt();
          return { value: step.value };
        }
      } while (performance.now() < deadline);
      await (performance.now() < eagerUntil ? this.eagerTurn() : this.slowTurn());
    }
    return null;
  }

  private async eagerTurn(): Promise<void> {
    this.eagerRequests++;
    await nextTurn();
    this.eagerRequests--;
  }

  private slowTurn(): Promise<void> {
    this.schedule();
    return new Promise((resolve) => this.slowRequests.push(resolve));
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    this.pause();
  }

  /** A slice follows each pause, so that a stream of messages cannot starve the work. */
  private pause(): void {
    this.isInterrupted = false;
    setTimeout(() => this.runSlice(), PAUSE_AFTER_MESSAGE_MS);
  }

  private runSlice(): void {
    if (this.eagerRequests > 0) {
      this.pause();
      return;
    }
    setImmediate(() => {
      if (!this.hasBackgroundWork && this.slowRequests.length === 0) this.isScheduled = false;
      else if (this.isInterrupted) this.pause();
      else this.runSlice();
    });
    const request = this.hasBackgroundWork && this.background.isUrgent() ? undefined : this.slowRequests.shift();
    if (request) request();
    else if (this.hasBackgroundWork) this.runBackground();
  }

  private runBackground(): void {
    const deadline = performance.now() + WORK_SLICE_MS;
    while (this.background.step()) if (performance.now() >= deadline) return;
    this.hasBackgroundWork = false;
    this.background.onIdle();
  }
}

const cancellation = (): Error => new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");

function throwIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested) throw cancellation();
}

export async function unlessCancelled(wait: Promise<void>, token: CancellationToken): Promise<void> {
  throwIfCancelled(token);
  let listener: { dispose(): void } | undefined;
  const cancelled = new Promise<never>((_, reject) => {
    listener = token.onCancellationRequested(() => reject(cancellation()));
  });
  await Promise.race([wait, cancelled]).finally(() => listener?.dispose());
}
