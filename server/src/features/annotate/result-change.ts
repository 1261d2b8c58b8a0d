// "Change the annotation to match": finds the result type in a signature of any notation, and puts the body's there.

import { commentAfter, commentsAbove } from "../../annotations/comments.ts";
import type { SignatureDefinition } from "../../environment/definitions.ts";
import { TypeResolver } from "../../environment/resolve-types.ts";
import { isGemFile } from "../../environment/store.ts";
import { Readable } from "../../infer/readable.ts";
import type { Span } from "../../ril/instructions.ts";
import { BOT, DYN, signature } from "../../types/construct.ts";
import { isDyn, keepArms } from "../../types/filter.ts";
import { printType } from "../../types/print.ts";
import { printRbsSignature, printRbsType } from "../../types/print-rbs.ts";
import type { Type } from "../../types/type.ts";
import { joinAll } from "../../types/widen.ts";
import type { Location, Workspace } from "../../workspace/workspace.ts";
import type { Edit } from "../analysis.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Task } from "../task.ts";
import { lineAt, slice } from "../text.ts";
import { isSignatureFile } from "../type-text.ts";
import { printSorbetType, printYardType } from "./foreign-types.ts";
import { Spelling } from "./spelling.ts";

/** Where a result type is spelled, and how. */
interface Spelled extends Span {
  readonly print: (type: Type) => string;
}

const TYPE_CALL = /^\s*(?:RDL\.|rdl_)?type(?:sig)?[ (]/;

/** After an arrow a union needs its parentheses. */
const printRbsResult = (type: Type): string => printRbsSignature(signature([], type)).replace(/^.*?-> /, "");

/** Null unless the report is of a wrong result whose annotation stands in the project's own text. */
export function resultChange(workspace: Workspace, { finding }: Diagnostic): (() => Task<Edit[]>) | null {
  if (finding?.rule !== "return-type") return null;
  const { environment } = workspace;
  const { method, expected, actual } = finding;
  const overloads = environment.ownMethod(method.owner, method.name)?.signatures ?? [];
  const resultOf = (it: SignatureDefinition): Type => new TypeResolver(environment).type(it.signature.result, it);
  const overload = overloads.find((it) => resultOf(it) === expected) ?? overloads[0];
  const isMadeByMacro = overload?.place && "site" in overload.place && overload.maker !== "";
  const place =
    overload?.place && !isMadeByMacro && !isGemFile(overload.place.file) && workspace.locate(overload.place);
  if (!overload || !place) return null;
  const together = overloads.filter((it) => JSON.stringify(it.place) === JSON.stringify(overload.place));
  const text = workspace.textOf(place.file) ?? "";
  const isCall = TYPE_CALL.test(slice(text, lineAt(text, place.start)));
  const all = isCall ? inTypeCall(workspace, place) : inOtherNotation(workspace, place);
  const spelled = all.length === together.length ? all[together.indexOf(overload)] : undefined;
  if (!spelled) return null;
  return function* () {
    const given = overloads.length === 1 ? (workspace.summaryOf(method)?.result ?? DYN) : DYN;
    // A path whose value is unknown may still give what was promised.
    const known = keepArms(given, (arm) => !isDyn(arm));
    const kept = known === given && known !== BOT ? BOT : resultOf(overload);
    const type = new Readable(environment).of(joinAll([known, kept, keepArms(actual.type, (arm) => !isDyn(arm))]));
    const short = new Spelling(environment, overload.nesting, "type").shortened(type);
    return [{ path: place.file, start: spelled.start, end: spelled.end, text: spelled.print(short) }];
  };
}

function inTypeCall(workspace: Workspace, { file: path, start }: Location): Spelled[] {
  const text = workspace.textOf(path) ?? "";
  const literal = /(['"])\s*[([](?:(?!\1)[^\\]|\\.)*\1/g;
  literal.lastIndex = lineAt(text, start).start;
  const found = literal.exec(text);
  if (!found || text.slice(start, found.index).includes("def ") || found[0].includes("#{")) return [];
  const inside = { start: found.index + 1, end: found.index + found[0].length - 1 };
  return resultsIn(text, inside).map((span) => ({ ...span, print: printType }));
}

/** `place` is the method's name, in Ruby or in a signature file. */
function inOtherNotation(workspace: Workspace, { file: path, start, end }: Location): Spelled[] {
  const text = workspace.textOf(path) ?? "";
  const asRbs = (region: Span): Spelled[] => resultsIn(text, region).map((it) => ({ ...it, print: printRbsResult }));
  if (isSignatureFile(path)) {
    const next = /^\s*(?:end\b|#|%a|[a-z_]+ |@|[A-Z]\w*:(?!:))/gm;
    next.lastIndex = lineAt(text, end).end + 1;
    return asRbs({ start: end, end: next.exec(text)?.index ?? text.length });
  }
  const file = workspace.fileOf(path);
  if (!file) return [];
  const comments = commentsAbove(file, start);
  const matching = (spans: readonly Span[], pattern: RegExp, print: Spelled["print"]): Spelled[] =>
    spans.flatMap((span) => {
      const [from, to] = pattern.exec(slice(text, span))?.indices?.[1] ?? [];
      return from === undefined || to === undefined ? [] : [{ start: span.start + from, end: span.start + to, print }];
    });
  const rbs = comments.filter((comment) => /^#(?::|\||\s*@rbs\b(?!\s+[*&\w]+:)|\s+\|)/.test(slice(text, comment)));
  const trailing = commentAfter(file, end);
  const choices = [
    () => (rbs[0] ? asRbs({ start: rbs[0].start, end: rbs.at(-1)?.end ?? 0 }) : []),
    () => matching(comments, /^#\s*@rbs\s+return:\s*(.*?)(?:\s+--.*)?\s*$/d, printRbsType),
    () => matching(trailing ? [trailing] : [], /^#:\s*(.*?)\s*$/d, printRbsType),
    () => inSorbetSig(text, start),
    () => matching(comments, /^#\s*@return\s+\[((?:[^[\]]|\[[^\]]*\])*)\]/d, printYardType),
  ];
  return choices.map((choice) => choice()).find((found) => found.length > 0) ?? [];
}

function inSorbetSig(text: string, name: number): Spelled[] {
  const before = text.slice(0, lineAt(text, name).start);
  const start = before.lastIndexOf("returns(") + "returns(".length;
  const end = endOfType(text, start, before.length);
  const isOwn = start >= "returns(".length && /^\s*\)[\s\w.():]*?(?:\}|\bend)\s*$/.test(before.slice(end));
  return isOwn && !/\bdef\b/.test(before.slice(end)) ? [{ start, end, print: printSorbetType }] : [];
}

/** What follows each arrow that no bracket encloses. */
function resultsIn(text: string, region: Span): Span[] {
  const results: Span[] = [];
  for (let at = region.start, depth = 0; at < region.end; at++) {
    const letter = text.charAt(at);
    if ("([{".includes(letter)) depth++;
    else if (")]}".includes(letter)) depth--;
    const arrow = depth === 0 && /^(?:->|→)[ \t]*/.exec(text.slice(at, at + 16))?.[0];
    if (!arrow) continue;
    const start = at + arrow.length;
    const end = endOfType(text, start, region.end);
    results.push({ start, end });
    at = end - 1;
  }
  return results;
}

/** A type runs to the end of its line, the next overload, a description, or a bracket that it did not open. */
function endOfType(text: string, start: number, limit: number): number {
  let at = start;
  for (let depth = 0; at < limit; at++) {
    const letter = text.charAt(at);
    if ("([{".includes(letter)) depth++;
    else if (")]}".includes(letter) && depth-- === 0) break;
    else if (depth === 0 && at > start && ("|\r\n#".includes(letter) || text.startsWith(" --", at))) break;
  }
  return start + text.slice(start, at).trimEnd().length;
}
