// "Ignore this line", and the removal of an ignore comment that silences nothing.

import { commentAfter } from "../../annotations/comments.ts";
import type { LoweredFile } from "../../ril/instructions.ts";
import { bodiesOf } from "../../ril/walk.ts";
import { type Edit, insertion } from "../analysis.ts";
import { Ignores } from "../diagnostics/ignores.ts";
import { indentationAt, lineAt, lineBreakOf, slice } from "../text.ts";
import { commentAt, typeTextAt } from "../type-text.ts";
import { type Fix, type Fixing, trialOf } from "./fix.ts";

const LISTED_RULES = /#\s*rubythroat:ignore(?:[ \t,]+[a-z][\w-]*)+/;

const codeOf = ({ root }: LoweredFile): string =>
  bodiesOf(root)
    .map(({ hash }) => hash)
    .join();

/** In a heredoc or a long string, what looks like a comment is text. So each place is tried. */
export function ignoringFixes(fixing: Fixing): Fix[] {
  const { diagnostic } = fixing;
  const edit = placesFor(fixing).find((each) => {
    const trial = trialOf(fixing, [each]);
    if (!trial || codeOf(trial.before) !== codeOf(trial.after)) return false;
    return Ignores.of(trial.after)?.silences(diagnostic.rule, trial.moved(diagnostic.start));
  });
  return edit
    ? [{ title: `Ignore \`${diagnostic.rule}\` on this line`, edits: [edit], diagnostic, isPreferred: false }]
    : [];
}

function placesFor({ file, diagnostic: { path, start, rule } }: Fixing): Edit[] {
  const { text } = file;
  const line = lineAt(text, start);
  const comment = commentAfter(file, start);
  const listed = comment && LISTED_RULES.exec(slice(text, comment));
  if (listed) return [insertion(path, comment.start + listed.index + listed[0].length, `, ${rule}`)];
  const words = `# rubythroat:ignore ${rule}`;
  const above = (content: string): Edit =>
    insertion(path, line.start, indentationAt(text, start) + content + lineBreakOf(text));
  if (file.root.kind === "template") {
    const startsInTag =
      text.lastIndexOf("<%", line.start - 1) > text.lastIndexOf("%>", line.start - 1) && line.start > 0;
    return [above(startsInTag ? words : `<%${words} %>`)];
  }
  const codeEnd = line.start + slice(text, line).trimEnd().length;
  const holdsType = (comment ?? commentAt(file, start)) && typeTextAt(file, codeEnd);
  return holdsType ? [above(words)] : [insertion(path, codeEnd, ` ${words}`), above(words)];
}

export function unignoringFixes({ file, diagnostic }: Fixing): Fix[] {
  const { text } = file;
  const { path } = diagnostic;
  const comment = commentAt(file, diagnostic.end);
  if (!comment) return [];
  let { start, end } = diagnostic;
  if (text[start] === "#") {
    // The reason that follows the rules goes with them.
    end = comment.end;
    if (file.root.kind === "template" && text.startsWith("<%", start - 2))
      [start, end] = [start - 2, text.indexOf("%>", end) + 2];
    const line = lineAt(text, start);
    const isAlone = (text.slice(line.start, start) + text.slice(end, line.end)).trim() === "";
    if (isAlone) [start, end] = [line.start, Math.min(text.length, line.end + lineBreakOf(text).length)];
    else start = line.start + text.slice(line.start, start).trimEnd().length;
  } else {
    const following = /^[ \t,]+(?=[a-z])/.exec(text.slice(end, comment.end));
    if (following) end += following[0].length;
    else start = comment.start + text.slice(comment.start, start).replace(/[ \t,]+$/, "").length;
  }
  return [{ title: "Remove this ignore", edits: [{ path, start, end, text: "" }], diagnostic, isPreferred: true }];
}
