// `rubythroat baseline`: accepts today's reports, so that `check` shows only new ones.

import { counted } from "../features/diagnostics/counted.ts";
import { shownPath } from "../host/user-error.ts";
import { BASELINE_FILE, Baseline } from "./baseline-file.ts";
import { outcomeOf } from "./outcome.ts";
import { isFault } from "./report.ts";
import { layoutFor, type ReadingOptions } from "./targets.ts";

export async function run(paths: readonly string[], options: ReadingOptions): Promise<void> {
  const layout = await layoutFor(paths, options);
  const baseline = (await Baseline.read(layout)) ?? new Baseline(layout);
  const outcome = await outcomeOf(layout, options);
  baseline.accept(outcome);
  const count = outcome.reports.filter(isFault).length;
  console.log(`Accepted ${counted(count, "report")} in ${shownPath(layout.absolutePathOf(BASELINE_FILE))}.`);
}
