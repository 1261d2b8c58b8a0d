// An explanation as a page. All that comes from the user's files is escaped, and the policy lets nothing else load or run.

import type { Explanation } from "../../server/src/features/explain/explanation.ts";
import type { Excerpt, Note, Row, SourceLine } from "../../server/src/features/explain/projection.ts";
import { STYLE } from "./explain-style.ts";

/** What the page posts when a line is clicked. Lines count from 1, characters from 0. */
export interface Click {
  readonly path: string;
  readonly line: number;
  readonly character: number;
}

const SCRIPT = `
const editor = acquireVsCodeApi();
const open = ({ target }) => {
  const row = target.closest("[data-line]");
  if (!row || !getSelection().isCollapsed) return;
  const { path } = row.closest("[data-path]").dataset;
  editor.postMessage({ path, line: Number(row.dataset.line), character: Number(row.dataset.character) });
};
addEventListener("click", open);
addEventListener("keydown", (event) => event.key === "Enter" && open(event));`;

const escaped = (text: string): string => text.replace(/[&<>"'\r\n]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Control characters could reorder what is shown, so each becomes a visible one. */
const shown = (text: string): string => escaped(text.replace(/(?!\t)[\p{Cc}\p{Bidi_Control}\p{Cs}]/gu, "\ufffd"));

const prose = (text: string): string => shown(text).replace(/`([^`]+)`/g, "<code>$1</code>");

export function pageOf({ severity, rule, message, sides }: Explanation, nonce: string): string {
  const policy = `default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  const columns = sides.map(({ title, excerpt }) => `<section><h2>${prose(title)}</h2>${excerptOf(excerpt)}</section>`);
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Explanation</title>
<style nonce="${nonce}">${STYLE}</style>
</head>
<body class="${escaped(severity)}">
<h1><span class="rule">${shown(rule)}</span> ${prose(message)}</h1>
<main>${columns.join("")}</main>
<script nonce="${nonce}">${SCRIPT}</script>
</body>
</html>`;
}

function excerptOf({ path, indent, rows }: Excerpt): string {
  const parts = rows.map((row) => rowOf(row, indent));
  return `<div class="excerpt" data-path="${escaped(path)}"><div class="path">${shown(path)}</div>${parts.join("")}</div>`;
}

function rowOf(row: Row, indent: number): string {
  if (row.kind === "line")
    return (
      lineOf(row, row.notes, indent) +
      row.notes.map((note) => noteOf(note, row)).join("") +
      row.inlined.map(excerptOf).join("")
    );
  const { length } = row.lines;
  const lines = row.lines.map((line) => lineOf(line, [], indent)).join("");
  return `<details><summary>${length} ${length === 1 ? "line" : "lines"}</summary>${lines}</details>`;
}

function lineOf({ line, text }: SourceLine, notes: readonly Note[], indent: number): string {
  // The indentation stands apart, so that a long line wraps under its own start.
  const from = Math.max(indent, text.search(/[^ \t]/));
  const cuts = [from, text.length, ...notes.flatMap(({ start, end }) => [start, end])].filter((cut) => cut >= from);
  const ordered = [...new Set(cuts)].sort((a, b) => a - b);
  const pieces = ordered.slice(1).map((end, at) => {
    const start = ordered[at] as number;
    const note = notes.findLast((each) => each.start <= start && end <= each.end);
    const piece = shown(text.slice(start, end));
    return note ? `<mark class="${note.kind}">${piece}</mark>` : piece;
  });
  const character = notes.at(-1)?.start ?? Math.max(0, text.search(/\S/));
  const link = `role="link" tabindex="0" data-line="${line}" data-character="${character}"`;
  return `<div class="line" ${link}><span class="number">${line}</span><span class="indent">${text.slice(indent, from)}</span><span class="source">${pieces.join("")}</span></div>`;
}

function noteOf({ kind, order, message, start }: Note, { line }: SourceLine): string {
  const badge = `<span class="badge">${order ?? (kind === "condition" ? "if" : "\u2022")}</span>`;
  return `<div class="remark ${kind}" data-line="${line}" data-character="${start}">${badge}<span>${prose(message)}</span></div>`;
}
