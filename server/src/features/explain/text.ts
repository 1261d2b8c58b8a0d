// An explanation as lines of text, for a terminal or an editor that has no view for it.

import { MAX_SHOWN_LINE_LENGTH } from "../../limits.ts";
import { counted } from "../diagnostics/counted.ts";
import type { Explanation } from "./explanation.ts";
import type { Excerpt, Note, Row } from "./projection.ts";

export interface Style {
  /** For all that comes from the user's files. */
  text(text: string): string;
  widthOf(text: string): number;
  path(path: string): string;
  paint(part: Note["kind"] | "title" | "gutter", text: string): string;
}

const PLAIN: Style = {
  text: (text) => text.replaceAll("\t", "  "),
  widthOf: (text) => [...text].length,
  path: (path) => path,
  paint: (_, text) => text,
};

export function explanationLines(explanation: Explanation, style: Style = PLAIN): string[] {
  const { severity, rule, message, path, line, sides } = explanation;
  return [
    style.paint("title", `${severity}[${rule}]: ${style.text(message)}`),
    `  ${style.text(style.path(path))}:${line}`,
    ...sides.flatMap(({ title, excerpt }) => [
      "",
      style.paint("title", `${style.text(title)}:`),
      ...excerptLines(excerpt, style).map((each) => `  ${each}`),
    ]),
  ];
}

function excerptLines({ path, indent, rows }: Excerpt, style: Style): string[] {
  const width = Math.max(...rows.map((row) => (row.kind === "line" ? String(row.line).length : 0)));
  const gutter = (label: string, bar = "|"): string => style.paint("gutter", `${label.padStart(width)} ${bar}`);
  const rowLines = (row: Row): string[] => {
    if (row.kind === "fold")
      return [`${gutter("", ":")} ${style.paint("gutter", `(${counted(row.lines.length, "line")})`)}`];
    // Of a very long line, only the part around its first note.
    const focus = row.notes[0]?.start ?? 0;
    const from = focus - indent > MAX_SHOWN_LINE_LENGTH ? focus - MAX_SHOWN_LINE_LENGTH / 2 : indent;
    const to = from + MAX_SHOWN_LINE_LENGTH;
    const opening = from > indent ? "..." : "";
    const cells = (start: number, end: number): number =>
      style.widthOf(style.text(row.text.slice(Math.max(from, start), Math.min(to, end))));
    const noteLine = ({ start, end, kind, order, message }: Note): string => {
      const underline = (kind === "failure" ? "^" : "-").repeat(Math.max(1, cells(start, end)));
      const words = `${underline} ${order === null ? "" : `(${order}) `}${style.text(message)}`;
      return `${gutter("")} ${" ".repeat(opening.length + cells(0, start))}${style.paint(kind, words)}`;
    };
    return [
      `${gutter(String(row.line))} ${opening}${style.text(row.text.slice(from, to))}${to < row.text.length ? "..." : ""}`,
      ...row.notes.map(noteLine),
      ...row.inlined.flatMap((inner) => excerptLines(inner, style).map((each) => `${gutter("")}    ${each}`)),
    ];
  };
  return [style.paint("title", style.text(style.path(path))), ...rows.flatMap(rowLines)];
}
