// `rubythroat check`: reports on the files under some paths.

import { counted } from "../features/diagnostics/counted.ts";
import { BASELINE_FILE, Baseline } from "./baseline-file.ts";
import { FORMATS, type FormatName } from "./formats.ts";
import { outcomeOf } from "./outcome.ts";
import { countOf, isFault } from "./report.ts";
import { layoutFor, type ReadingOptions } from "./targets.ts";
import { exitOncePrinted, printLines } from "./terminal.ts";

export interface CheckOptions extends ReadingOptions {
  readonly format: FormatName;
  /** False shows the reports that the baseline accepts, too. */
  readonly baseline: boolean;
  readonly watch?: boolean;
}

export async function run(paths: readonly string[], options: CheckOptions): Promise<void> {
  if (options.watch) return (await import("./watch.ts")).watch(paths, options);
  const layout = await layoutFor(paths, options);
  const baseline = options.baseline ? await Baseline.read(layout) : null;
  const whole = await outcomeOf(layout, options);
  const outcome = baseline?.filter(whole) ?? whole;
  printLines((await FORMATS[options.format]()).format(outcome));

  // A new fault can hide old ones, so only a clean run proves that they are fixed.
  const isClean = !outcome.reports.some(isFault) && outcome.totals.failures === 0;
  const fixed = isClean && baseline ? baseline.shrinkTo(whole) : 0;
  if (fixed > 0) console.error(`Took ${counted(fixed, "fixed report")} out of ${BASELINE_FILE}.`);
  exitOncePrinted(countOf(outcome.reports, "error") > 0 ? 1 : 0);
}
