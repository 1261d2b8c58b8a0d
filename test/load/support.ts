// A loader made of texts, and what it defined as comparable lines.

import { Loader } from "../../server/src/load/loader.ts";
import { bundle } from "../support/bundle.ts";
import { lowerer } from "../support/lowerer.ts";

export function put(loader: Loader, path: string, text: string) {
  if (path.startsWith("Gemfile")) loader.setDataFile(path, text);
  else loader.setFile(path, lowerer.lower(text, "ruby"));
}

export function load(files: Record<string, string>, gems = []) {
  const loader = new Loader({ lowerer, bundle });
  loader.setGems(gems);
  for (const [path, text] of Object.entries(files)) put(loader, path, text);
  loader.settle();
  return loader;
}

export const methodsOf = (loader: Loader, owner: string) => [...loader.environment.methodNamesOf(owner)].sort();

export const notesOf = (loader: Loader, path: string) =>
  loader
    .problemsOf(path)
    .map(({ start, message }) => `${loader.textOf(path).slice(0, start).split("\n").length}: ${message}`);

/** Every definition under its source, and the ancestors of every class. */
export function snapshotOf({ environment }: Loader) {
  const brief = (_: string, value) => value?.key ?? value;
  return [...environment.sources()].sort().flatMap((source) =>
    environment.definitionsFrom(source).map((each) => {
      const ancestors = each.kind === "module" ? environment.ancestorsOf(each.name).slice(0, 8) : "";
      return `${source} ${JSON.stringify(each, brief)} ${ancestors}`;
    }),
  );
}
