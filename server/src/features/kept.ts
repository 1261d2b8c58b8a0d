// Keeps the answers of a function of the environment for as long as no definition changes.

import type { Environment } from "../environment/environment.ts";

type Question<T> = (environment: Environment, name: string) => T;

export function keptPerRevision<T>(compute: Question<T>): Question<T> {
  const kept = new WeakMap<Environment, { readonly revision: number; readonly answers: Map<string, T> }>();
  return (environment, name) => {
    let known = kept.get(environment);
    if (known?.revision !== environment.revision) {
      known = { revision: environment.revision, answers: new Map() };
      kept.set(environment, known);
    }
    if (!known.answers.has(name)) known.answers.set(name, compute(environment, name));
    return known.answers.get(name) as T;
  };
}
