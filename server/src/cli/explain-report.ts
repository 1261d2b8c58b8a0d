// `rubythroat explain FILE:LINE`: the path to each report on that line, as source code.

import fs from "node:fs";
import { type Explanation, explain } from "../features/explain/explanation.ts";
import type { Excerpt } from "../features/explain/projection.ts";
import { explanationLines, type Style } from "../features/explain/text.ts";
import { LineIndex } from "../features/line-index.ts";
import { shownPath, UserError } from "../host/user-error.ts";
import { open } from "./open.ts";
import { layoutFor, type ReadingOptions } from "./targets.ts";
import { colors, printable, printLines, widthOf } from "./terminal.ts";

const PAINTS: Record<Parameters<Style["paint"]>[0], (text: string) => string> = {
  title: colors.bold,
  gutter: colors.dim,
  origin: colors.cyan,
  step: colors.cyan,
  note: colors.cyan,
  condition: colors.yellow,
  failure: colors.red,
};

export async function run(place: string, options: ReadingOptions & { readonly format?: string }): Promise<void> {
  const [, file = "", line = "", column] = /^(.*?):(\d+)(?::(\d+))?$/s.exec(place) ?? [];
  if (file === "") throw new UserError(`\`${place}\` is neither a rule nor a place. Write FILE:LINE.`);
  const layout = await layoutFor([file], options);
  if (fs.statSync(file).isDirectory()) throw new UserError(`${file} is a folder. Write FILE:LINE.`);
  const project = await open(layout, options);
  const path = layout.relativePathOf(fs.realpathSync(file));
  const skipped = project.skipped.get(path);
  if (skipped) throw new UserError(`${file} was not checked. ${skipped.message}`);
  const lines = new LineIndex(project.workspace.textOf(path) ?? "");
  const wanted = Number(line) - 1;
  if (wanted < 0 || wanted >= lines.lineCount)
    throw new UserError(`${file} has no line ${line}: its lines are 1 to ${lines.lineCount}.`);

  const reports = project.diagnosticsOf(path).filter(({ severity }) => severity !== "hint");
  const onLine = reports.filter(({ start }) => lines.positionAt(start).line === wanted);
  const offset = lines.offsetAt({ line: wanted, character: Number(column ?? 0) - 1 });
  const atColumn = column === undefined ? [] : onLine.filter(({ start, end }) => start <= offset && offset < end);
  const explanations = (atColumn.length > 0 ? atColumn : onLine).map((each) => explain(project.workspace, each));
  const shown = (path: string): string => shownPath(project.absolutePathOf(path));
  if (options.format === "json") {
    printLines([JSON.stringify({ explanations: explanations.map((each) => withPaths(each, shown)) }, null, 2)]);
  } else {
    const style: Style = { text: printable, widthOf, path: shown, paint: (part, text) => PAINTS[part](text) };
    printLines(explanations.flatMap((each, index) => [...(index > 0 ? [""] : []), ...explanationLines(each, style)]));
  }
  if (explanations.length > 0) return;
  const [nearest] = reports
    .map(({ start }) => lines.positionAt(start).line)
    .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
  const advice =
    nearest !== undefined
      ? ` The nearest is on line ${nearest + 1}.`
      : layout.configuration.strict
        ? ""
        : " One from `check --strict` needs `--strict` here too.";
  throw new UserError(`there is no report on ${file}:${line}.${advice}`);
}

function withPaths(explanation: Explanation, shown: (path: string) => string): Explanation {
  const moved = (excerpt: Excerpt): Excerpt => ({
    ...excerpt,
    path: shown(excerpt.path),
    rows: excerpt.rows.map((row) => (row.kind === "line" ? { ...row, inlined: row.inlined.map(moved) } : row)),
  });
  const sides = explanation.sides.map((side) => ({ ...side, excerpt: moved(side.excerpt) }));
  return { ...explanation, path: shown(explanation.path), sides };
}
