// The Ruby that a parser is given for a file's text.

import { readTemplate, type Template } from "./erb.ts";

export type SourceLanguage = "ruby" | "erb";

export function rubyOf(text: string, language: SourceLanguage): Template {
  if (language === "erb") return readTemplate(text);
  // An editor may leave the byte-order mark in the text.
  return { ruby: text.startsWith("\ufeff") ? ` ${text.slice(1)}` : text, comments: [], unclosed: null };
}
