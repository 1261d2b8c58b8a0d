// Signature help: the overloads of the call being written, and the parameter that the cursor is at.

import type { Span } from "../ril/instructions.ts";
import { isPositional } from "../types/subtype.ts";
import type { Analysis } from "./analysis.ts";
import { type CallSite, callAround } from "./call-sites.ts";
import { render } from "./display/card.ts";
import { aboutMethod, resultOf } from "./display/cards.ts";
import { type Heading, headingsOf, suitsCall } from "./display/headings.ts";
import { Notation } from "./display/notation.ts";
import { lookUp } from "./entities.ts";
import { calleeOf, isValid } from "./facts.ts";
import { PLACEHOLDER, presentBody, probe } from "./probe.ts";
import { lineAt } from "./text.ts";
import { isInCode } from "./type-text.ts";

export interface HelpedSignature {
  readonly label: string;
  /** In Markdown. */
  readonly documentation: string;
  /** Spans in `label`. */
  readonly parameters: readonly Span[];
  readonly activeParameter: number | null;
}

export interface SignatureHelp {
  readonly signatures: readonly HelpedSignature[];
  readonly activeSignature: number;
}

/** The text before and after a place where an argument is due, and missing. */
const BEFORE_ARGUMENT = /(?:[([,]\s*|(?:[\w?!:]|=>)[ \t]+)$/;
const AFTER_ARGUMENT = /^[ \t]*(?:$|[)\]},#;]|-?%>|(?:do|if|unless)\b)/;

export function signatureHelpAt(analysis: Analysis, path: string, offset: number): SignatureHelp | null {
  const { workspace } = analysis;
  const file = workspace.fileOf(path);
  if (!file || !isInCode(file, offset)) return null;
  const { text } = file;
  const line = lineAt(text, offset);
  const before = text.slice(lineAt(text, Math.max(0, line.start - 1)).start, offset);
  const isDue = BEFORE_ARGUMENT.test(before) && AFTER_ARGUMENT.test(text.slice(offset, line.end));
  const fillers = !isDue ? [""] : /,\s*$/.test(before) ? [PLACEHOLDER, `${PLACEHOLDER}: nil`] : [PLACEHOLDER];
  const isWhole = !isDue && isValid(file);
  const body = isWhole
    ? presentBody(workspace, path, file, offset)
    : probe(analysis, path, { start: offset, end: offset }, fillers);
  const site = body && callAround(body, offset);
  if (!body || !site) return null;

  const notation = Notation.of(analysis, path).inside(body.facts.nesting);
  const { methods, receiver } = calleeOf(body.facts, site.call);
  const helped = lookUp(workspace.environment, methods).flatMap((method) => {
    const documentation = render(aboutMethod(workspace, method).doc, () => "").markdown;
    const headings = headingsOf(workspace, notation, method, { receiver, result: resultOf(analysis, method) });
    return headings.map((heading) => ({ heading, documentation, activeParameter: activeIn(heading, site) }));
  });
  const distinct = [...new Map(helped.map((each) => [each.heading.label, each])).values()];
  // After `size `, more likely comes an operator than an argument.
  const isCommand = isDue && site.before.length === 0 && !/[([]\s*$/.test(before);
  if (distinct.length === 0 || (isCommand && distinct.every(({ heading }) => heading.parameters.length === 0)))
    return null;
  const fitting = distinct.findIndex((each) => each.activeParameter !== null && suitsCall(each.heading, site.call));
  return {
    signatures: distinct.map(({ heading: { label, parameters }, documentation, activeParameter }) => ({
      label,
      documentation,
      parameters: parameters.map(({ start, end }) => ({ start, end })),
      activeParameter,
    })),
    activeSignature:
      fitting >= 0
        ? fitting
        : Math.max(
            0,
            distinct.findIndex((each) => each.activeParameter !== null),
          ),
  };
}

function activeIn({ parameters }: Heading, { call, argument, before }: CallSite): number | null {
  const find = (test: (parameter: Heading["parameters"][number], at: number) => boolean): number | null => {
    const at = parameters.findIndex(test);
    return at < 0 ? null : at;
  };
  if (argument?.kind === "block") return find(({ kind }) => kind === "block");
  const isKeyword = ({ kind }: { readonly kind: string }): boolean => kind === "keyword" || kind === "optionalKeyword";
  const keys = call.args.flatMap(({ key }) => (key?.kind === "symbol" ? key.value : []));
  const key = argument?.key?.kind === "symbol" && argument.key.value !== PLACEHOLDER ? argument.key.value : null;
  const keyword =
    find((it) => isKeyword(it) && (key ? it.name === key : !keys.includes(it.name))) ??
    find(({ kind }) => kind === "keywordRest");
  const position = before.filter(({ kind }) => kind === "positional" || kind === "splat").length;
  const positional = find((it, at) => isPositional(it) && (at === position || (it.kind === "rest" && at < position)));
  if (argument?.kind !== "pair" && argument?.kind !== "doubleSplat") return positional ?? keyword;
  // Without keywords, pairs make a Hash for the next positional parameter.
  return parameters.some((it) => isKeyword(it) || it.kind === "keywordRest") ? keyword : positional;
}
