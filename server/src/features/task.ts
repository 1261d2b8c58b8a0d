// Work over many files. It yields wherever the server may pause it, to answer another request or to cancel it.

export type Task<T> = Generator<void, T, void>;

export function finish<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Null if the task is not done in time. */
export function* within<T>(milliseconds: number, task: Task<T>): Task<T | null> {
  for (let left = milliseconds; left > 0; yield) {
    const start = performance.now();
    const step = task.next();
    if (step.done) return step.value;
    left -= performance.now() - start;
  }
  return null;
}
