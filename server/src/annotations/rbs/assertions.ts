// RBS comments inside a body: a trailing `#: T`, Sorbet's `#: as T`, and Steep's `# @type var x: T`.

import {
  type Instruction,
  type LoweredFile,
  NO_SITE,
  type Operand,
  type Site,
  type Span,
  spanOf,
} from "../../ril/instructions.ts";
import { operandsOf } from "../../ril/walk.ts";
import { BOT, dyn } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import type { Type } from "../../types/type.ts";
import { type AssertionDraft, strictly, WHOLE_BODY } from "../assertion.ts";
import type { Code } from "../code.ts";
import { codeEndBefore, firstCommentFrom } from "../comments.ts";
import { ACCESS_OF_MACRO } from "../declarations.ts";
import { isSorbetFile } from "../sorbet/sigil.ts";
import { COLON_COMMENT, parseCommentType } from "./comment-text.ts";
import { NO_CONTEXT } from "./types.ts";

/** Text without a match has no such comment. */
export const RBS_ASSERTION = /#:[ \t([{^]|# *@type |\b(?:_|__any__|__skip__) *=/;

/** Steep takes whatever is assigned to one of these for `untyped`. */
const ESCAPES = new Set(["_", "__any__", "__skip__"]);
const ESCAPED = strictly(dyn("it was assigned to `_`"));

const UNREAD = dyn("its cast cannot be read");

const VARIABLE_TYPE = /^#\s*@type\s+(?:var|ivar)\s+(@?\w+)\s*:/;
const SELF_TYPE = /^#\s*@type\s+self\s*:|^#:\s*self\s+as\s/;

export function readRbsAssertions(file: LoweredFile, code: Code, draft: AssertionDraft): void {
  const reader = new RbsAssertions(file, code, draft);
  const { start, end } = code.spanOf(0);
  const children = code.body.children.map((child) => spanOf(child, 0));
  for (let index = firstCommentFrom(file.comments, start); index < file.comments.length; index++) {
    const comment = file.comments[index];
    if (!comment || (comment.start > end && code.body.kind !== "file")) break;
    const text = file.text.slice(comment.start, comment.end);
    if (!RBS_ASSERTION.test(text)) continue;
    const at = codeEndBefore(file.text, comment.start) ?? comment.start;
    if (!children.some((child) => child.start < at && at <= child.end)) reader.read(comment, text);
  }
  for (const { instruction: each } of code.all) {
    if (each.kind === "assign" && ESCAPES.has(code.body.locals[each.local] ?? "") && each.site !== NO_SITE) {
      draft.assignments.set(each.site, ESCAPED);
    }
  }
}

const holds = (outer: Span, offset: number): boolean => outer.start <= offset && offset < outer.end;

function typeIn(text: string): Type | null {
  const parsed = parseCommentType(text, NO_CONTEXT);
  return parsed.ok ? parsed.value : null;
}

class RbsAssertions {
  constructor(
    private readonly file: LoweredFile,
    private readonly code: Code,
    private readonly draft: AssertionDraft,
  ) {}

  read(comment: Span, text: string): void {
    const declaration = VARIABLE_TYPE.exec(text) ?? SELF_TYPE.exec(text);
    if (!declaration) {
      if (COLON_COMMENT.test(text)) this.readTrailing(comment, text.slice(2).trim());
      return;
    }
    const type = typeIn(text.slice(declaration[0].length));
    if (!type) return;
    const [, name] = declaration;
    if (name) this.declare(name, type, this.reachOf(comment));
    else this.draft.selves.set(this.blockAround(comment), strictly(type));
  }

  private readTrailing(comment: Span, text: string): void {
    const end = codeEndBefore(this.file.text, comment.start);
    if (end === null || /^(?:class|module)-alias/.test(text)) return;
    const isCast = /^as\s/.test(text);
    const type = text === "absurd" ? BOT : isCast ? (typeIn(text.slice(2)) ?? UNREAD) : typeIn(text);
    // A `&.` on the next line reads the value again after it has tested it.
    const isGuarded = /^\s*&\./.test(this.file.text.slice(comment.end, this.file.text.indexOf(".", comment.end) + 1));
    // To Sorbet a bare type is a `T.let`. To Steep it may be a downcast.
    const kind = !isCast && isSorbetFile(this.file) ? "ascribe" : "cast";
    for (const site of this.valuesEndingAt(this.file.text[end - 1] === "," ? end - 1 : end)) {
      const isStored =
        !isCast && this.code.all.some(({ instruction: it }) => it.kind === "write" && it.value.site === site);
      if (/^as\s+!nil\b/.test(text)) this.draft.operands.set(site, { kind: "nonNil" });
      else if (type)
        this.draft.operands.set(site, { kind, isStored, ...strictly(isGuarded ? withoutNil(type) : type) });
    }
  }

  /** What is assigned there; else the widest expression, or the results of its branches. */
  private valuesEndingAt(end: number): Site[] {
    const { code } = this;
    const endsHere = (site: Site): boolean => site !== NO_SITE && code.spanOf(site).end === end;
    const instructions = code.all.map((placed) => placed.instruction);
    for (const instruction of instructions) {
      if (instruction.kind === "unpack" && endsHere(instruction.value.site)) return [instruction.value.site];
    }
    const assigned = instructions.flatMap((each) => this.assignedBy(each)?.site ?? []).filter(endsHere);
    if (assigned.length > 0) return assigned;
    const opening = statementStart(this.file.text, end);
    // In `a = begin ... end`, the value ends before the statement does.
    const opened = instructions.filter((each) => each.site !== NO_SITE && code.spanOf(each.site).start === opening);
    const stored =
      this.file.text.slice(end - 3, end) === "end" ? opened.flatMap((each) => this.assignedBy(each)?.site ?? []) : [];
    if (stored.length > 0) return stored;
    const branching = instructions.find((each) => each.kind === "if" && code.spanOf(each.site).start === opening);
    const results = resultsOf(branching ? [branching] : []);
    if (results.length > 0 && results.every((site) => code.spanOf(site).end <= end)) return results;
    const operands = instructions.flatMap((each) => operandsOf(each).map((operand) => operand.site)).filter(endsHere);
    const wholes = instructions.filter((each) => each.kind !== "jump" && endsHere(each.site));
    if (wholes.some((each) => each.kind === "call" && ACCESS_OF_MACRO.has(each.name))) return [];
    const start = Math.min(...[...operands, ...wholes.map((each) => each.site)].map((site) => code.spanOf(site).start));
    const widest = operands.filter((site) => code.spanOf(site).start === start);
    return widest.length > 0 ? widest : resultsOf(wholes.filter((each) => code.spanOf(each.site).start === start));
  }

  private assignedBy(instruction: Instruction): Operand | null {
    if (instruction.kind === "write") return instruction.value;
    if (instruction.kind === "assign")
      return this.code.body.locals[instruction.local]?.startsWith("%") ? null : instruction.value;
    const isSetter = instruction.kind === "call" && /[\w\]]=$/.test(instruction.name);
    return isSetter ? (instruction.args.at(-1)?.value ?? null) : null;
  }

  private blockAround(comment: Span): number {
    let index = WHOLE_BODY;
    for (const { instruction } of this.code.all) {
      const block = instruction.kind === "call" ? instruction.block : null;
      if (block && holds(this.code.spanOf(block.site), comment.start)) index = block.index;
    }
    return index;
  }

  /** From the comment's line to the first line that is indented less, which ends its branch, block or body. */
  private reachOf(comment: Span): Span {
    const { text } = this.file;
    const start = text.lastIndexOf("\n", comment.start) + 1;
    const indent = text.slice(start, comment.start + 1).search(/\S/);
    if (indent === 0) return { start, end: text.length };
    const outdented = new RegExp(`^[ \\t]{0,${indent - 1}}[^\\s#]`, "gm");
    outdented.lastIndex = comment.end;
    return { start, end: outdented.exec(text)?.index ?? text.length };
  }

  /** A local that is assigned within reach is declared. Any other variable is taken to have the type there. */
  private declare(name: string, type: Type, reach: Span): void {
    const { code, draft } = this;
    const isNear = (site: Site): boolean => site !== NO_SITE && holds(reach, code.spanOf(site).start);
    const isNamed = (operand: Operand): boolean => {
      if (operand.kind === "local") return code.body.locals[operand.value] === name;
      const maker = code.makerOf(operand);
      return maker?.kind === "read" && maker.name === name;
    };
    let assignedFrom = Number.POSITIVE_INFINITY;
    for (const { instruction } of code.all) {
      if (instruction.kind === "assign" && code.body.locals[instruction.local] === name && isNear(instruction.site)) {
        draft.assignments.set(instruction.site, strictly(type));
        assignedFrom = Math.min(assignedFrom, code.spanOf(instruction.site).start);
      }
      for (const operand of operandsOf(instruction)) {
        if (!isNamed(operand) || !isNear(operand.site) || code.spanOf(operand.site).start >= assignedFrom) continue;
        // A test cannot narrow what is only assumed, so its nils and unions must not count as the user's.
        draft.operands.set(operand.site, { kind: "assume", type, authority: "library", excludesNil: true });
      }
    }
  }
}

/** The values with which the branches of some code finish. */
function resultsOf(code: readonly Instruction[]): Site[] {
  return code.flatMap((each): Site[] => {
    if (each.kind === "jump") return each.how === "finish" && each.value.site !== NO_SITE ? [each.value.site] : [];
    if (each.kind === "if") return resultsOf([...each.consequent, ...each.alternative]);
    return each.kind === "try"
      ? resultsOf([...each.code, ...each.rescues.flatMap((rescue) => rescue.code), ...each.otherwise])
      : [];
  });
}

/** Where the code on the line of `offset` starts, or for a lone `end`, the line that it is aligned with. */
function statementStart(text: string, offset: number): number {
  let start = text.lastIndexOf("\n", offset - 1) + 1;
  const line = text.slice(start, offset);
  const indent = line.search(/\S/);
  if (line.trim() !== "end") return start + indent;
  const opener = new RegExp(`[ \\t]{${indent}}(?!(?:else|elsif|when|in)\\b)[^\\s#]`, "y");
  while (start > 1) {
    start = text.lastIndexOf("\n", start - 2) + 1;
    opener.lastIndex = start;
    if (opener.test(text)) break;
  }
  return start + indent;
}
