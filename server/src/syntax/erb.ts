// Turns an ERB template into Ruby of the same length, so that every offset in the Ruby is the offset in the template.

import type { Range } from "./tree.ts";

export interface Template {
  readonly ruby: string;
  /** `<%# ... %>` tags, from the `#`. */
  readonly comments: readonly Range[];
  /** A `<%` that is never closed. ERB prints it, and the rest of the file, as text. */
  readonly unclosed: Range | null;
}

export function readTemplate(text: string): Template {
  const comments: Range[] = [];
  let ruby = "";
  let unclosed: Range | null = null;
  const blankUpTo = (end: number): void => {
    ruby += text.slice(ruby.length, end).replace(/[^\n]+/g, (run) => " ".repeat(run.length));
  };
  for (let open = text.indexOf("<%"); open >= 0; ) {
    const marker = text[open + 2];
    const close = text.indexOf("%>", open + 2);
    if (close < 0) {
      if (marker !== "%") unclosed = { start: open, end: open + 2 };
      break;
    }
    const start = Math.min(close, open + 2 + (/^(?:==?|-)/.exec(text.slice(open + 2, open + 4))?.[0].length ?? 0));
    const end = close > start && (text[close - 1] === "-" || text[close - 1] === "=") ? close - 1 : close;
    if (marker === "#") comments.push({ start, end });
    else if (marker !== "%") {
      const code = text.slice(start, end);
      blankUpTo(start);
      // A comment, or the terminator of a heredoc or of `=begin`, runs to the end of its line.
      ruby += code + (/#[^\n]*$|\n=end[^\n]*$/.test(code) ? "\n;" : ";");
    }
    open = text.indexOf("<%", close + 2);
  }
  blankUpTo(text.length);
  return { ruby, comments, unclosed };
}
