// The quick fixes for the reports in a span.

import { MAX_FIXED_REPORTS } from "../../limits.ts";
import { type Call, type Span, spanOf } from "../../ril/instructions.ts";
import { type Analysis, type Edit, insertion } from "../analysis.ts";
import { bodiesAt, type MentionOf, mentionsAt, mentionsOf } from "../mentions.ts";
import { findWord, overlaps, stemOf } from "../text.ts";
import { castFixes } from "./casts.ts";
import type { Fix, Fixing } from "./fix.ts";
import { ignoringFixes, unignoringFixes } from "./ignoring.ts";

export type { Fix };

const NIL_ANSWERS = new Set(["nil?", "to_s", "to_a", "to_i", "to_h", "inspect", "blank?", "present?", "presence"]);

/** The likeliest first, and those that only silence a report last. */
export function fixesAt(analysis: Analysis, path: string, span: Span): Fix[] {
  const file = analysis.workspace.fileOf(path);
  if (!file) return [];
  const reported = analysis.diagnosticsOf(path).filter((each) => overlaps(each, span) && each.rule !== "syntax");
  const fixings = reported.slice(0, MAX_FIXED_REPORTS).map((diagnostic) => ({ analysis, file, diagnostic }));
  const isIdle = ({ diagnostic }: Fixing): boolean => diagnostic.rule === "unused-ignore";
  return [
    ...fixings.flatMap((it) =>
      isIdle(it) ? unignoringFixes(it) : [...spellingFixes(it), ...safeCallFixes(it), ...castFixes(it)],
    ),
    ...fixings.flatMap((it) => (isIdle(it) || it.diagnostic.severity === "hint" ? [] : ignoringFixes(it))),
  ];
}

function spellingFixes(fixing: Fixing): Fix[] {
  const { file, diagnostic } = fixing;
  const { path, suggestions } = diagnostic;
  const wrong = misspelledIn(fixing);
  if (!wrong) return [];
  const isKeyword = diagnostic.rule === "arity";
  const source = file.text.slice(wrong.start, wrong.end);
  const isShorthand =
    (mentionsAt(file.root, file.text, wrong.start)?.mentions ?? []).filter((it) => it.start === wrong.start).length >
      1 && file.text[wrong.end] === ":";
  return suggestions.map((name) => {
    const right = stemOf(name);
    const text = !isShorthand ? right : isKeyword ? `${right}: ${source}` : `${source}: ${right}`;
    const edits = [{ path, start: wrong.start, end: wrong.end + Number(isShorthand), text }];
    return {
      title: `Change to \`${right}${isKeyword ? ":" : ""}\``,
      edits,
      diagnostic,
      isPreferred: suggestions.length === 1,
    };
  });
}

function misspelledIn({ file, diagnostic }: Fixing): Span | null {
  const { finding } = diagnostic;
  if (
    finding?.rule === "undefined-method" ||
    finding?.rule === "undefined-constant" ||
    finding?.rule === "unset-variable"
  ) {
    return [...findWord(file.text, stemOf(finding.name), diagnostic)].at(-1) ?? null;
  }
  if (finding?.rule === "missing-template") {
    const start = file.text.indexOf(finding.name, diagnostic.start);
    return start >= 0 && start < diagnostic.end ? { start, end: start + finding.name.length } : null;
  }
  if (finding?.rule !== "arity" || finding.fault.kind !== "unknownKeyword") return null;
  const { name } = finding.fault;
  const [body = file.root] = bodiesAt(file.root, diagnostic.start);
  const keys = mentionsOf(body, file.text).filter(
    (it) => it.kind === "literal" && it.role === "key" && it.name === name,
  );
  return keys.sort((a, b) => a.start - b.start).find(({ end }) => end > diagnostic.start) ?? null;
}

/** `&.` gives nil in its turn, so the calls after it in the chain get one too. */
function safeCallFixes({ file, diagnostic }: Fixing): Fix[] {
  const { finding, path, start } = diagnostic;
  const found = mentionsAt(file.root, file.text, start);
  if (!found || finding?.rule !== "possible-nil" || finding.receiver.type.kind === "nil") return [];
  const calls = mentionsOf(found.body, file.text).filter((it): it is MentionOf<"call"> => it.kind === "call");
  const endOf = (site: number): number => spanOf(found.body, site).end;
  const next = ({ site }: Call) =>
    calls.find(({ call }) => call.receiver && call.site !== site && endOf(call.receiver.site) === endOf(site));
  const edits: Edit[] = [];
  for (let link = calls.find((it) => it.start === start); link?.call.receiver; link = next(link.call)) {
    const from = endOf(link.call.receiver.site);
    const dot = /(?<!&)\.\s*$/.exec(file.text.slice(from, link.start));
    if (!dot || (edits.length > 0 && NIL_ANSWERS.has(link.name))) break;
    edits.push(insertion(path, from + dot.index, "&"));
  }
  return edits.length > 0 ? [{ title: "Use `&.`", edits, diagnostic, isPreferred: true }] : [];
}
