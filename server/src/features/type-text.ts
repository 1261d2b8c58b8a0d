// Tells the text that spells types from other comments and strings, in every notation and in half-typed lines too.

import { firstCommentFrom } from "../annotations/comments.ts";
import { COLON_COMMENT } from "../annotations/rbs/comment-text.ts";
import type { LoweredFile, Span } from "../ril/instructions.ts";
import { indentationAt, lineAt, slice } from "./text.ts";

const RBS_REMARK = /^#(\||\s*@(rbs|type)\b)/;
const RBS_DESCRIPTION = /\s--(\s|$)/;
/** Up to a place inside the brackets of a YARD tag. */
const YARD_TYPES = /^#\s*@!?\w+\s+(?:[\w*&:]+\s+)?\[(?:[^[\]]|\[[^\]]*\])*$/;

const ANNOTATING =
  /(?<![\w:@$])(?:rdl_|rtc_)?(?:(?:var_|field_|attr_(?:reader_|writer_|accessor_)?)type|type_(?:alias|args|cast)|(?<=_)cast|instantiate!|forward_missing_to|(type|typesig))[ (]/;
/** Up to a place inside a string, whose text so far is the group. */
const IN_STRING = /^(?:[^'"]|'[^']*'|"[^"]*")*(?:'([^']*)|"([^"]*))$/;

export const isSignatureFile = (path: string): boolean => path.endsWith(".rbs");

export function commentAt({ comments }: LoweredFile, offset: number): Span | null {
  const comment = comments[firstCommentFrom(comments, offset) - 1];
  return comment && offset <= comment.end ? comment : null;
}

/** False in a comment, and in a template's own text. */
export function isInCode(file: LoweredFile, offset: number): boolean {
  if (commentAt(file, offset)) return false;
  if (file.root.kind !== "template") return true;
  const open = offset < 2 ? -1 : file.text.lastIndexOf("<%", offset - 2);
  const close = file.text.indexOf("%>", open + 2);
  return open >= 0 && file.text[open + 2] !== "%" && (close < 0 || offset <= close);
}

/** The notation of the type that is being spelled at `offset`, if one is. */
export function typeTextAt(file: LoweredFile, offset: number): "type" | "rbs" | "yard" | null {
  const { text } = file;
  const comment = commentAt(file, offset);
  if (comment) {
    const before = text.slice(comment.start, offset);
    if (COLON_COMMENT.test(before) || RBS_REMARK.test(before)) return RBS_DESCRIPTION.test(before) ? null : "rbs";
    return YARD_TYPES.test(before) ? "yard" : null;
  }
  const line = text.slice(lineAt(text, offset).start, offset);
  const call = ANNOTATING.exec(line);
  const string = call && IN_STRING.exec(line.slice(call.index));
  if (!string) return null;
  // Other libraries have a `type` too, and ours may be given a method's name in a string.
  return !call[1] || /^\s*[([{]/.test(string[1] ?? string[2] ?? "") ? "type" : null;
}

/** The scopes written before a name: `A::B` for the `C` of `A::B::C`, and `::` for that of `::C`. */
export function scopeBefore(text: string, start: number): string | null {
  const before = text.slice(lineAt(text, start).start, start);
  if (!before.endsWith("::")) return null;
  return /(?:::)?(?:\p{Lu}[\p{L}\p{N}_]*::)*$/u.exec(before)?.[0].replace(/(?<=.)::$/, "") ?? null;
}

const ANNOTATION_LINE = /^\s*(?:(?:RDL\.|rdl_)?(?:type|typesig|pre|post)[ (]|sig\b)/;

/** Where the `type` calls or `sig` blocks directly above a line start; without any, the line itself. */
export function topOfAnnotations(text: string, offset: number): number {
  const depth = indentationAt(text, offset).length;
  let top = lineAt(text, offset).start;
  for (let at = top; at > 0; ) {
    const line = lineAt(text, at - 1);
    const source = slice(text, line);
    const isInner = source.search(/\S/) > depth || (at === top && /^\s*(?:end|\})\s*$/.test(source));
    at = line.start;
    if (isInner) continue;
    if (!ANNOTATION_LINE.test(source)) break;
    top = at;
  }
  return top;
}
