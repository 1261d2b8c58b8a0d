// What a hover or a completion says, as blocks. In Markdown, text from the user's files stays text.

import type { Location } from "../analysis.ts";

export interface Link {
  readonly text: string;
  readonly to: Location;
}

export type Block =
  | { readonly kind: "code"; readonly text: string }
  /** In a string, backquotes mark code, and nothing else has a meaning. */
  | { readonly kind: "paragraph" | "item"; readonly parts: readonly (string | Link)[] }
  | { readonly kind: "rule" };

export interface Rendered {
  readonly markdown: string;
  readonly plainText: string;
}

/** Gives the URI that opens a location. */
export type LinkTo = (location: Location) => string;

export const code = (...lines: readonly string[]): Block => ({ kind: "code", text: lines.join("\n") });
export const paragraph = (...parts: readonly (string | Link)[]): Block => ({ kind: "paragraph", parts });
export const item = (...parts: readonly (string | Link)[]): Block => ({ kind: "item", parts });

/** Sets a doc comment apart from what the checker says. */
export const apart = (blocks: readonly Block[]): Block[] => (blocks.length > 0 ? [{ kind: "rule" }, ...blocks] : []);

export function listed(names: readonly string[], conjunction: "and" | "or"): string {
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} ${conjunction} ${names.at(-1)}` : (names[0] ?? "");
}

/** Underscores inside a word are no markup, and some editors show the backslashes. */
const MARKUP = /[\\`*[\]<>~|]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const BLOCK_MARKUP = /^(\s*\d*)([#+=-]|(?<=\d)[.)](?=\s))/;
const escaped = (text: string): string => text.replace(MARKUP, "\\$&");

function inline(text: string): string {
  const pieces = text.replace(/\s*[\r\n]\s*/g, " ").split(/(?<!`)(`[^`]+`)(?!`)/);
  return pieces.map((piece, at) => (at % 2 === 1 ? piece : escaped(piece))).join("");
}

function markdownOf(block: Block, linkTo: LinkTo): string {
  if (block.kind === "rule") return "---";
  if (block.kind === "code") {
    const fence = "`".repeat(Math.max(2, ...(block.text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
    return `${fence}ruby\n${block.text}\n${fence}`;
  }
  const target = ({ to }: Link): string => linkTo(to).replaceAll("(", "%28").replaceAll(")", "%29");
  const parts = block.parts.map((part) =>
    typeof part === "string" ? inline(part) : `[${escaped(part.text)}](${target(part)})`,
  );
  return (block.kind === "item" ? "- " : "") + parts.join("").replace(BLOCK_MARKUP, "$1\\$2");
}

function plainTextOf(block: Block): string {
  if (block.kind === "rule") return "";
  if (block.kind === "code") return block.text;
  const text = block.parts.map((part) => (typeof part === "string" ? part : part.text)).join("");
  return block.kind === "item" ? `- ${text}` : text;
}

export function render(blocks: readonly Block[], linkTo: LinkTo): Rendered {
  const joined = (shown: readonly Block[], textOf: (block: Block) => string): string =>
    shown
      .map((block, at) => {
        const gap = at === 0 ? "" : block.kind === "item" && shown[at - 1]?.kind === "item" ? "\n" : "\n\n";
        return gap + textOf(block);
      })
      .join("");
  const withoutRules = blocks.filter(({ kind }) => kind !== "rule");
  return {
    markdown: joined(blocks, (block) => markdownOf(block, linkTo)),
    plainText: joined(withoutRules, plainTextOf),
  };
}
