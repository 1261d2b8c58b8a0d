// Work over many files. It yields wherever the server may pause it, to answer another request or to cancel it.

export type Task<T> = Generator<void, T, void>;

export function finish<T>(task: Task<T>): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
