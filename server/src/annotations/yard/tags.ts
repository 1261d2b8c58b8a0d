// Splits a YARD comment into its tags.

import type { Span } from "../../ril/instructions.ts";
import type { Type } from "../../types/type.ts";
import { type ListedParameter, parametersListedIn } from "../method-shape.ts";
import { parseYardTypes } from "./types.ts";

export interface Tag {
  /** Without the `@`. That of a directive starts with `!`. */
  readonly name: string;
  /** The rest of the line, and the lines that continue it. */
  text: string;
  readonly span: Span;
  /** The tags that are indented under it. */
  readonly children: Tag[];
}

const TAG_LINE = /^(#+\s*)@(!?\w+)[ \t]*/;
const NESTS = new Set(["overload", "!method", "!attribute", "!macro", "!parse", "example"]);

export function tagsIn(source: string, run: readonly Span[]): Tag[] {
  const tags: Tag[] = [];
  const open: { readonly tag: Tag; readonly indent: number }[] = [];
  for (const { start, end } of run) {
    const line = source.slice(start, end).trimEnd();
    const indent = line.search(/[^#\s]/);
    if (indent < 0) continue;
    const [prefix, , name] = TAG_LINE.exec(line) ?? [];
    const closes = ({ tag, indent: outer }: (typeof open)[number]): boolean =>
      outer >= indent || (!!name && !NESTS.has(tag.name));
    for (let last = open.at(-1); last && closes(last); last = open.at(-1)) open.pop();
    const parent = open.at(-1)?.tag;
    if (prefix && name) {
      const tag = {
        name,
        text: line.slice(prefix.length),
        span: { start: start + indent, end: start + line.length },
        children: [],
      };
      (parent?.children ?? tags).push(tag);
      open.push({ tag, indent });
    } else if (parent) parent.text += `\n${line.slice(indent)}`;
  }
  return tags;
}

export interface Described {
  /** Null where the tag has no types, or none that can be read. */
  readonly type: Type | null;
  /** The words before and after the types. */
  readonly words: readonly string[];
}

/** Reads `[Types] name ...` or `name [Types] ...`. */
export function describedBy({ text }: Tag): Described {
  const opening = /^([*&\w]*)\s*\[/.exec(text);
  const from = opening?.[0].length ?? 0;
  let close = opening ? from : text.length;
  for (let depth = 1; close < text.length; close++) {
    depth += text[close] === "[" ? 1 : text[close] === "]" ? -1 : 0;
    if (depth === 0) break;
  }
  if (close === text.length) return { type: null, words: text.split(/\s+/, 2) };
  const words = `${opening?.[1]} ${text.slice(close + 1)}`.trim().split(/\s+/, 2);
  return { type: parseYardTypes(text.slice(from, close)), words };
}

export interface Heading {
  readonly name: string;
  readonly isSingleton: boolean;
  /** Null where no list is given, or none that can be read. */
  readonly parameters: readonly ListedParameter[] | null;
}

/** Reads the `self.name(a, b = 1, *c, d:, &e)` of `@overload` and `@!method`. */
export function headingOf({ text }: Tag): Heading | null {
  const [, receiver, name, list] = /^(?:def\s+)?(self\.)?([^\s(]+)[ \t]*(?:\((.*)\))?/.exec(text) ?? [];
  if (!name) return null;
  return { name, isSingleton: !!receiver, parameters: list === undefined ? null : parametersListedIn(list) };
}
