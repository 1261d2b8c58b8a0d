// What the quick fixes share: their shape, and a trial of an edit on a copy of the code.

import { type LoweredFile, type Span, spanOf } from "../../ril/instructions.ts";
import type { Analysis, Edit } from "../analysis.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { isValid } from "../facts.ts";
import { bodiesAt } from "../mentions.ts";
import { lineAt } from "../text.ts";

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  readonly diagnostic: Diagnostic;
  readonly isPreferred: boolean;
}

/** A report in its file. */
export interface Fixing {
  readonly analysis: Analysis;
  readonly file: LoweredFile;
  readonly diagnostic: Diagnostic;
}

export interface Trial {
  readonly before: LoweredFile;
  readonly after: LoweredFile;
  /** Where an offset of the file is in `after`. What is inserted at the offset goes before it. */
  moved(offset: number): number;
}

export function applyEdits(text: string, edits: readonly (Span & { readonly text: string })[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

/** Lowers the code with and without the edits; only the method around the report, where that can stand alone. */
export function trialOf({ analysis: { lowerer }, file, diagnostic }: Fixing, edits: readonly Edit[]): Trial | null {
  const language = file.root.kind === "template" ? "erb" : "ruby";
  const method = language === "ruby" && bodiesAt(file.root, diagnostic.start).findLast(({ kind }) => kind === "method");
  const { start, end } = spanOf(method || file.root, 0);
  const part = { start: lineAt(file.text, start).start, end: lineAt(file.text, end).end };
  const alone = method && lowerer.lower(file.text.slice(part.start, part.end), language);
  const [before, base] = alone && isValid(alone) ? [alone, part.start] : [file, 0];
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - base, end: edit.end - base }));
  const after = lowerer.lower(applyEdits(before.text, shifted), language);
  const moved = (offset: number): number =>
    edits.reduce(
      (at, edit) => (edit.end <= offset ? at + edit.text.length - (edit.end - edit.start) : at),
      offset - base,
    );
  return isValid(after) || !isValid(before) ? { before, after, moved } : null;
}
