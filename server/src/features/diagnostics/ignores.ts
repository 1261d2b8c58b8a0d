// `# rubythroat:ignore RULE` and Steep's `# steep:ignore`: which reports they silence, and which of ours are idle.

import type { LoweredFile, Span } from "../../ril/instructions.ts";
import { LineIndex } from "../line-index.ts";
import { isRuleName, RULE_NAMES } from "./diagnostic.ts";
import { didYouMean, nearestNames } from "./suggestions.ts";

/** One rule that one comment silences. The span is what to remove when it is idle. */
interface Ignore extends Span {
  /** Null for every rule. */
  readonly rule: string | null;
  readonly firstLine: number;
  readonly lastLine: number;
  used: boolean;
}

export interface IdleIgnore extends Span {
  readonly rule: string | null;
  readonly message: string;
}

/** Rules are separated by commas or spaces. Whatever follows them, such as `-- a reason`, is free text. */
const OUR_IGNORE = /(#\s*rubythroat:ignore)(?![\w:-])((?:[ \t,]+[a-z][\w-]*)*)/;
const STEEP_IGNORE = /#\s*steep:ignore(:start|:end)?(?![\w:])/;
const ONLY_A_COMMENT = /^\s*(#|<%-?\s*#(?:(?!%>).)*%>\s*$)/;

export class Ignores {
  private readonly ignores: Ignore[] = [];

  /** Null for the usual file, which has none. */
  static of(file: LoweredFile): Ignores | null {
    return file.text.includes(":ignore") ? new Ignores(file, new LineIndex(file.text)) : null;
  }

  private constructor(
    file: LoweredFile,
    private readonly lines: LineIndex,
  ) {
    let regionStart: number | null = null;
    for (const comment of file.comments) {
      const text = file.text.slice(comment.start, comment.end);
      const ours = OUR_IGNORE.exec(text);
      if (ours) this.addOurs(ours, comment.start + ours.index);
      const steep = STEEP_IGNORE.exec(text);
      if (!steep) continue;
      const { line } = lines.positionAt(comment.start);
      if (steep[1] === ":start") regionStart ??= line;
      else {
        // Steep reports other things than we do, so its comments count as used.
        this.ignores.push({ ...comment, rule: null, firstLine: regionStart ?? line, lastLine: line, used: true });
        if (steep[1] === ":end") regionStart = null;
      }
    }
  }

  /** Whether a report that starts at `offset` is silenced. Asking marks the comment as used. */
  silences(rule: string, offset: number): boolean {
    const { line } = this.lines.positionAt(offset);
    const matching = this.ignores.filter(
      (ignore) => ignore.firstLine <= line && line <= ignore.lastLine && (ignore.rule ?? rule) === rule,
    );
    for (const ignore of matching) ignore.used = true;
    return matching.length > 0;
  }

  idle(): IdleIgnore[] {
    return this.ignores
      .filter((ignore) => !ignore.used)
      .map(({ start, end, rule }) => ({ start, end, rule, message: complaintAbout(rule) }));
  }

  private addOurs([whole, keyword = "", list = ""]: RegExpExecArray, start: number): void {
    let { line } = this.lines.positionAt(start);
    while (ONLY_A_COMMENT.test(this.lines.lineText(line))) line++;
    const scope = { firstLine: line, lastLine: line, used: false };
    const names = [...list.matchAll(/[\w-]+/g)];
    if (names.length <= 1) {
      this.ignores.push({ ...scope, rule: names[0]?.[0] ?? null, start, end: start + whole.length });
      return;
    }
    for (const { 0: rule, index } of names) {
      const at = start + keyword.length + index;
      this.ignores.push({ ...scope, rule, start: at, end: at + rule.length });
    }
  }
}

function complaintAbout(rule: string | null): string {
  if (rule === null) return "There is nothing to ignore here";
  if (isRuleName(rule)) return `There is no \`${rule}\` report to ignore here`;
  return `There is no rule \`${rule}\`${didYouMean(nearestNames(rule, RULE_NAMES))}`;
}
