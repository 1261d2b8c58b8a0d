// Where a line can be added to a file without changing what the code around it means.

import { type Body, type Define, type LoweredFile, spanOf } from "../../ril/instructions.ts";
import { bodiesOf, walk } from "../../ril/walk.ts";

/** The start of a line, and the indentation for a line that is put there. */
export interface Slot {
  readonly offset: number;
  readonly indent: string;
}

/** A `def` or `class`, with what is around it. */
export interface Position {
  readonly body: Body;
  readonly define: Define;
  readonly parent: Body;
  readonly inBlock: boolean;
}

const MODIFIERS = /^[ \t]*(?:[a-z_]\w*[ (][ \t]*)*$/;
const CONTINUED = /(?:[\\,(]|\s(?:=|&&|\|\||and|or))[ \t]*\r?\n$/;
/** These speak of the very next line. */
const DIRECTIVE = /^[ \t]*#\s*(?:rubythroat:ignore|rubocop:\w+-next)/;
const MAGIC =
  /^#!|^\s*#.*(?:coding|frozen[_-]string[_-]literal|shareable[_-]constant[_-]value|typed|warn[_-]indent)\s*[:=]/i;
/** A blank line, a comment, or a `=begin` block. */
const NO_CODE = /[ \t]*(?:#.*)?\r?\n|=begin\b.*\r?\n(?:.*\r?\n)*?=end\b.*\r?\n/y;

export class Slots {
  readonly newline: string;
  private readonly text: string;
  private readonly positions = new Map<string, Position>();

  constructor(readonly file: LoweredFile) {
    this.text = file.text;
    this.newline = /\r?\n/.exec(this.text)?.[0] ?? "\n";
    for (const parent of bodiesOf(file.root).filter(({ children }) => children.length > 0)) {
      walk(parent, (define, blocks) => {
        const body = define.kind === "define" && parent.children[define.child];
        if (body) this.positions.set(body.key, { body, define, parent, inBlock: blocks.length > 0 });
      });
    }
  }

  all(): Iterable<Position> {
    return this.positions.values();
  }

  positionOf(key: string): Position | undefined {
    return this.positions.get(key);
  }

  /** Null where the `def` does not start a statement and a line. */
  above({ parent, define }: Position): Slot | null {
    const { start } = spanOf(parent, define.site);
    let offset = this.lineStart(start);
    const before = this.text.slice(offset, start);
    if (!MODIFIERS.test(before)) return null;
    const previous = this.lineBefore(offset);
    if (CONTINUED.test(previous) && !this.endsInComment(offset - previous.length, offset)) return null;
    while (DIRECTIVE.test(this.lineBefore(offset))) offset = this.lineStart(offset - 1);
    return { offset, indent: indentOf(before) };
  }

  /** As in `def m ... end if CONDITION`, where an annotation for "the next method" might meet another. */
  hasTrailingCondition({ parent, define }: Position): boolean {
    return /^[ \t)]*(?:if|unless)\b/.test(this.restOfLine(spanOf(parent, define.site).end));
  }

  /** The line after `class A < B`, and after an `extend RDL::Annotate` there. Null where the header spans lines or shares one. */
  topOf(scope: Body): Slot | null {
    const position = this.positions.get(scope.key);
    if (!position) return this.topOfFile();
    const { parent, define } = position;
    const whole = spanOf(parent, define.site);
    const last = define.superclass ?? (define.what === "singletonClass" && define.scope !== "root" && define.scope);
    const { end } = spanOf(parent, last ? last.site : define.nameSite);
    const rest = this.restOfLine(end);
    const offset = end + rest.length;
    const header = this.text.slice(whole.start, end);
    if (!/^[ \t]*(?:#.*)?\r?\n$/.test(rest) || offset >= whole.end || /<<[~-]?['"A-Z]/.test(header)) return null;
    const own = indentOf(this.text.slice(this.lineStart(whole.start), whole.start));
    const inner = /^[ \t]*(?=\S)/gm;
    inner.lastIndex = offset;
    const first = inner.exec(this.text)?.[0] ?? "";
    const next = this.restOfLine(offset);
    const extension = /^[ \t]*extend (?:::)?RDL::\w+\r?\n$/.test(next) ? next.length : 0;
    return { offset: offset + extension, indent: first.length > own.length ? first : `${own}  ` };
  }

  /** After the shebang, magic comments and any notice, but before the comment that belongs to the first statement. */
  topOfFile(): Slot {
    let offset = 0;
    NO_CODE.lastIndex = 0;
    for (let found = NO_CODE.exec(this.text); found; found = NO_CODE.exec(this.text)) {
      if (!/^\s*#/.test(found[0]) || MAGIC.test(found[0])) offset = NO_CODE.lastIndex;
    }
    return { offset, indent: "" };
  }

  private endsInComment(start: number, end: number): boolean {
    return this.file.comments.some((comment) => comment.start >= start && comment.start < end);
  }

  private lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  private lineBefore(lineStart: number): string {
    return lineStart === 0 ? "" : this.text.slice(this.lineStart(lineStart - 1), lineStart);
  }

  /** With its line break. */
  private restOfLine(offset: number): string {
    const end = this.text.indexOf("\n", offset);
    return this.text.slice(offset, end < 0 ? undefined : end + 1);
  }
}

const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? "";
