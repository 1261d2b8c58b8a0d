// Writing to a terminal: colour, progress, and text from users' files made safe to show.

import { eastAsianWidth } from "get-east-asian-width";
import picocolors from "picocolors";

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const wantsColor = FORCE_COLOR ? FORCE_COLOR !== "0" : Boolean(process.stdout.isTTY) && TERM !== "dumb";
export const colors = picocolors.createColors(!NO_COLOR && wantsColor);

/** A run that is over sooner needs no progress line. */
const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\u001b[K";

/** Control characters could move the cursor, or reorder what is shown, so each becomes a visible one. */
export const printable = (text: string): string =>
  text.replaceAll("\t", "  ").replace(/[\p{Cc}\p{Bidi_Control}\p{Cs}]/gu, "\ufffd");

/** In terminal cells. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Cf}]/gu, "")) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) process.stdout.write(`${lines.join("\n")}\n`);
}

/** An ordinary exit would first let V8 finish optimizing code that will never run again, and free the heap. */
export function exitOncePrinted(status: number): void {
  process.exitCode = status;
  process.stderr.write("", () => process.stdout.write("", (error) => error || process.exit()));
}

/** One line on standard error that rewrites itself. It shows nothing unless that is a terminal. */
export class Progress {
  private due = performance.now() + PROGRESS_DELAY_MS;
  private isShown = false;

  show(stage: string, done: number, total: number): void {
    if (performance.now() < this.due || !process.stderr.isTTY || TERM === "dumb") return;
    process.stderr.write(`${CLEAR_LINE}${stage} ${done} of ${total} files`);
    this.due = performance.now() + PROGRESS_INTERVAL_MS;
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}
