// Finds the comments that belong to a piece of code: those directly above it, and the one that ends its line.

import type { LoweredFile, Span } from "../ril/instructions.ts";

const lineStart = (text: string, offset: number): number => (offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1);

/** Where the code before `offset` on its line ends, or null where the line has none. */
export function codeEndBefore(text: string, offset: number): number | null {
  let end = offset;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return end === 0 || text[end - 1] === "\n" ? null : end;
}

/** The index of the first comment that starts at or after `offset`. */
export function firstCommentFrom(comments: readonly Span[], offset: number): number {
  let low = 0;
  for (let high = comments.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((comments[middle]?.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The unbroken run of comment lines that ends on the line above that of `offset`. */
export function commentsAbove({ text, comments }: LoweredFile, offset: number): readonly Span[] {
  let below = lineStart(text, offset);
  const end = firstCommentFrom(comments, below);
  let first = end;
  for (let comment = comments[first - 1]; comment && below > 0; comment = comments[first - 1]) {
    const above = lineStart(text, below - 1);
    if (comment.start < above || codeEndBefore(text, comment.start) !== null) break;
    below = above;
    first--;
  }
  return comments.slice(first, end);
}

/** The comment on the line of `offset`, after it. */
export function commentAfter({ text, comments }: LoweredFile, offset: number): Span | null {
  const comment = comments[firstCommentFrom(comments, offset)];
  return comment && lineStart(text, comment.start) <= offset ? comment : null;
}

/** The runs of consecutive lines that hold nothing but a comment. */
export function commentRuns({ text, comments }: LoweredFile): Span[][] {
  const runs: Span[][] = [];
  for (const comment of comments) {
    if (codeEndBefore(text, comment.start) === null) {
      const run = runs.at(-1);
      const last = run?.at(-1);
      if (run && last && lineStart(text, lineStart(text, comment.start) - 1) <= last.start) run.push(comment);
      else runs.push([comment]);
    }
  }
  return runs;
}
