// `rubythroat coverage`: the share of typed calls by folder, and the definitions that most need an annotation.

import { type Gap, gapsIn } from "../features/coverage.ts";
import type { Project } from "../host/project.ts";
import { shownPath } from "../host/user-error.ts";
import { Locator } from "./checking.ts";
import { open } from "./open.ts";
import { percentOf } from "./report.ts";
import { layoutFor, type ReadingOptions } from "./targets.ts";
import { colors, Progress, printable, printLines } from "./terminal.ts";

export interface CoverageOptions extends ReadingOptions {
  readonly depth: number;
  readonly top: number;
  readonly format: "text" | "json";
}

/** Each folder counts all that is under it. The root comes first. */
function foldersOf(project: Project, depth: number) {
  const totals = new Map<string, { calls: number; typedCalls: number }>([["", { calls: 0, typedCalls: 0 }]]);
  for (const path of project.reportedPaths()) {
    const { calls, typedCalls } = project.workspace.statisticsOf(path);
    const names = path.split("/").slice(0, -1);
    for (let level = 0; calls > 0 && level <= Math.min(depth, names.length); level++) {
      const folder = names.slice(0, level).join("/");
      const total = totals.get(folder) ?? { calls: 0, typedCalls: 0 };
      totals.set(folder, { calls: total.calls + calls, typedCalls: total.typedCalls + typedCalls });
    }
  }
  return [...totals].map(([folder, total]) => ({ path: shownPath(project.absolutePathOf(folder)), ...total }));
}

function widestGaps(project: Project, top: number) {
  const [progress, locator, paths] = [new Progress(), new Locator(project), project.reportedPaths()];
  const tallies = new Map<string, { readonly gap: Gap; calls: number }>();
  for (const [done, path] of paths.entries()) {
    progress.show("Checked", done, paths.length);
    for (const gap of gapsIn(project.workspace, path)) {
      const tally = tallies.get(gap.name) ?? { gap, calls: 0 };
      tally.calls++;
      tallies.set(gap.name, tally);
    }
  }
  progress.clear();
  return [...tallies.values()]
    .sort((a, b) => b.calls - a.calls)
    .flatMap(({ gap: { kind, name, place }, calls }) => {
      const found = project.workspace.locate(place);
      if (!found || found.file.startsWith("gem:")) return [];
      const { file, line } = locator.locate(found.file, found.start);
      return [{ kind, name, path: shownPath(file), line, untypedCalls: calls }];
    })
    .slice(0, top);
}

export async function run(paths: readonly string[], options: CoverageOptions): Promise<void> {
  const project = await open(await layoutFor(paths, options), options);
  const definitions = options.top > 0 ? widestGaps(project, options.top) : [];
  const folders = foldersOf(project, options.depth);
  if (options.format === "json") return printLines([JSON.stringify({ folders, definitions }, null, 2)]);

  const cell = (value: string | number): string => String(value).padStart(8);
  printLines([
    colors.bold(`${cell("Typed")}${cell("Calls")}  Folder`),
    ...folders.map(
      ({ path, calls, typedCalls }) => `${cell(percentOf(typedCalls, calls))}${cell(calls)}  ${printable(path)}`,
    ),
    ...(definitions.length > 0 ? ["", colors.bold(`${cell("Untyped")}  Calls that depend on`)] : []),
    ...definitions.map(({ name, path, line, untypedCalls }) =>
      printable(`${cell(untypedCalls)}  ${name} (${path}:${line})`),
    ),
  ]);
}
