// Finds recorded lines in a file's present text. They may have moved or been indented, but not changed.

import { createHash } from "node:crypto";
import type { Span } from "../ril/instructions.ts";
import type { Anchor } from "./recording-format.ts";

/** Lines count from 1. The span covers the first line, without its indentation. */
export interface Found extends Span {
  readonly file: string;
  readonly line: number;
  readonly lastLine: number;
}

/** As in the gem's `Project#digest`. */
function digestOf(lines: readonly string[]): string {
  const visible = lines.join("").replace(/[^!-~]+/g, "");
  return createHash("sha256").update(visible).digest("hex").slice(0, 12);
}

export class AnchorFinder {
  private readonly lines: readonly string[];
  private heads: readonly string[] | null = null;

  constructor(readonly text: string) {
    this.lines = text.split("\n");
  }

  find(anchor: Anchor): Found | null {
    const recorded = anchor.line - 1;
    const holds = (index: number): boolean => digestOf(this.lines.slice(index, index + anchor.lines)) === anchor.digest;
    if (holds(recorded)) return this.foundAt(anchor, recorded);
    this.heads ??= this.lines.map((line) => digestOf([line]));
    const index = this.heads
      .flatMap((head, at) => (head === anchor.head ? [at] : []))
      .sort((a, b) => Math.abs(a - recorded) - Math.abs(b - recorded))
      .find(holds);
    return index === undefined ? null : this.foundAt(anchor, index);
  }

  private foundAt({ file, lines }: Anchor, index: number): Found {
    const text = this.lines[index] ?? "";
    const start = this.lines.slice(0, index).reduce((sum, line) => sum + line.length + 1, 0);
    const end = start + text.trimEnd().length;
    return { file, line: index + 1, lastLine: index + lines, start: end - text.trim().length, end };
  }
}
