// The output formats of `check`, each loaded when it is asked for.

import type { Outcome } from "./report.ts";

export const FORMATS = {
  text: () => import("./formats/text.ts"),
  json: () => import("./formats/json.ts"),
  github: () => import("./formats/github.ts"),
  sarif: () => import("./formats/sarif.ts"),
} satisfies Record<string, () => Promise<{ format(outcome: Outcome): string[] }>>;

export type FormatName = keyof typeof FORMATS;
