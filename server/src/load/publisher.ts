// Hands definitions to the checker's environment, and leaves it alone where a source defines what it did before.

import type { Definition } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import { areEqual } from "../environment/topics.ts";

export class Publisher {
  /** The sources that each file has published. */
  private readonly sources = new Map<string, readonly string[]>();
  /** The list that each source was last given. */
  private readonly lists = new Map<string, readonly Definition[]>();

  constructor(private readonly environment: Environment) {}

  /** Replaces all that a file has published. */
  publish(path: string, bySource: ReadonlyMap<string, readonly Definition[]>): void {
    const { environment, lists } = this;
    for (const source of this.sources.get(path) ?? []) {
      if (bySource.has(source)) continue;
      environment.withdraw(source);
      lists.delete(source);
    }
    for (const [source, all] of bySource) {
      if (lists.get(source) === all) continue;
      lists.set(source, all);
      const definitions = all.filter((each) => each.kind !== "state");
      if (areEqual(environment.definitionsFrom(source), definitions)) continue;
      environment.withdraw(source);
      for (const definition of definitions) environment.add(source, definition);
    }
    if (bySource.size > 0) this.sources.set(path, [...bySource.keys()]);
    else this.sources.delete(path);
  }
}
