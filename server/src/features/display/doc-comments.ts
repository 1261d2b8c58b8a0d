// The comment above a definition, without its annotations and directives. Reads plain text, RDoc and YARD alike.

import { commentsAbove } from "../../annotations/comments.ts";
import { MAX_DOC_LINES } from "../../limits.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Location } from "../analysis.ts";
import { textOf } from "../facts.ts";
import { lineAt, slice } from "../text.ts";
import { topOfAnnotations } from "../type-text.ts";
import { type Block, code, item, paragraph } from "./card.ts";

const DIRECTIVE =
  /^#(?:[:|!]|\s*(?::\w+:|-\*-|(?:rubocop|rubythroat|steep|standard):\w|(?:frozen_string_literal|(?:en)?coding|typed|rbs_inline):))/;
const LICENSE = /\bCopyright (?:\([Cc]\)|©|\d)|SPDX-License/;
const TAG = /^@(!?\w+)\s*(.*)/;
/** These say what the signature shows already, or nothing to a caller. */
const SILENT_TAG = /^(?:!\w+|rbs|type|api|private|overload)$/;
const BULLET = /^\s*(?:[-*]|\d+\.)\s+/;

/** That of the first location that has one. */
export function docOf(workspace: Workspace, locations: readonly Location[]): Block[] {
  for (const location of locations) {
    const comments = commentLinesAbove(workspace, location);
    const blocks = comments.some((line) => LICENSE.test(line)) ? [] : blocksOf(comments);
    if (blocks.length > 0) return blocks;
  }
  return [];
}

function commentLinesAbove(workspace: Workspace, { path, start }: Location): string[] {
  const text = textOf(workspace, path);
  const above = (offset: number) => lineAt(text, lineAt(text, offset).start - 1);
  let top = topOfAnnotations(text, start);
  const file = workspace.fileOf(path);
  if (file) return commentsAbove(file, top).map((comment) => slice(text, comment).trimEnd());
  // A signature file or a gem's source has no list of comments.
  const lines: string[] = [];
  for (; top > 0 && /^\s*#/.test(slice(text, above(top))); top = above(top).start) {
    lines.unshift(slice(text, above(top)).trim());
  }
  return lines;
}

function proseOf(comments: readonly string[]): string[] {
  const lines = comments
    .join("\n")
    .replace(/^#--$[\s\S]*?(?:^#\+\+$|(?![\s\S]))/gm, "")
    .replace(/^=(?:begin|end)\b.*/gm, "")
    .split("\n")
    .filter((line) => !DIRECTIVE.test(line))
    .map((line) => line.replace(/^#+/, ""))
    .map((line) => (/^\s*[-=#*]{4,}\s*$/.test(line) ? "" : line));
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent));
}

const withCodeMarks = (text: string): string =>
  text.replace(/<(tt|code)>(.+?)<\/\1>/g, "`$2`").replace(/(?<![\w+`])\+([\w:@$#.?!=[\]/-]+)\+(?![\w+`])/g, "`$1`");

function blocksOf(comments: readonly string[]): Block[] {
  const all = proseOf(comments);
  const lines = all.slice(0, MAX_DOC_LINES);
  const blocks: Block[] = [];
  const takeWhile = (test: (line: string) => boolean): string[] => {
    const end = lines.findIndex((line) => !test(line));
    return lines.splice(0, end < 0 ? lines.length : end);
  };
  const isIndented = (line: string): boolean => /^\s+\S/.test(line);
  const isExample = (line: string): boolean => line.trim() === "" || /^\s\s/.test(line);
  const sentence = (parts: readonly string[]): string => withCodeMarks(parts.map((part) => part.trim()).join(" "));
  for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
    const [, tag, rest = ""] = TAG.exec(line) ?? [];
    if (line.trim() === "") continue;
    if (line.trimStart().startsWith("```")) {
      blocks.push(...exampleOf(takeWhile((each) => !each.trimStart().startsWith("```"))));
      lines.shift();
    } else if (tag === "example") blocks.push(...exampleOf(takeWhile(isExample)));
    else if (tag) blocks.push(...tagOf(tag, sentence([rest, ...takeWhile(isIndented)])));
    else if (BULLET.test(line)) {
      blocks.push(item(sentence([line.replace(BULLET, ""), ...takeWhile((it) => isIndented(it) && !BULLET.test(it))])));
    } else if (isExample(line)) blocks.push(...exampleOf([line, ...takeWhile(isExample)]));
    else {
      const continues = (each: string): boolean => !isExample(each) && !/^(@|```)/.test(each) && !BULLET.test(each);
      blocks.push(paragraph(sentence([line.replace(/^[=#]+ /, ""), ...takeWhile(continues)])));
    }
  }
  return all.length > MAX_DOC_LINES ? [...blocks, paragraph("…")] : blocks;
}

function exampleOf(lines: readonly string[]): Block[] {
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const text = lines.map((line) => line.slice(indent)).join("\n");
  return text.trim() ? [code(text.replace(/^\n+|\s+$/g, ""))] : [];
}

function tagOf(tag: string, text: string): Block[] {
  if (SILENT_TAG.test(tag)) return [];
  const [, first, types, rest = ""] = /^(?:([\w*&:]+)\s*)?\[((?:[^[\]]|\[[^\]]*\])*)\]\s*(.*)/.exec(text) ?? [];
  const words = types === undefined ? text : `${first ?? ""} ${rest}`.trim();
  if (tag === "param") {
    const [, name, description] = /^(\S+)\s+(.+)/.exec(words) ?? [];
    return description ? [item(`\`${name}\`: ${description}`)] : [];
  }
  if (tag === "return") return words ? [item(`Returns: ${words}`)] : [];
  const details = [types && `\`${types}\``, words].filter(Boolean).join(" ");
  return [item(`${tag.charAt(0).toUpperCase()}${tag.slice(1)}${details ? `: ${details}` : ""}`)];
}
