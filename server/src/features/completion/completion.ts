// Completion. The text before the cursor says what kind of name is wanted, and the checker which ones there are.

import { type LoweredFile, type Span, spanOf } from "../../ril/instructions.ts";
import { attachedClassOf, classOf } from "../../types/classes.ts";
import { armsOf, nominal, OBJECT } from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { guessedValueAt } from "../annotate/hover-facts.ts";
import { RULE_NAMES } from "../diagnostics/diagnostic.ts";
import { Notation } from "../display/notation.ts";
import { isValid, textOf } from "../facts.ts";
import { guessReceiver, ifPrompt, isUnknown } from "../guesses.ts";
import { type Mention, type MentionOf, mentionsOf } from "../mentions.ts";
import { nestingAt } from "../occurrences.ts";
import { isInSignatureComment } from "../occurrences-in-types.ts";
import { PLACEHOLDER, type Probe, presentBody, probe } from "../probe.ts";
import type { Task } from "../task.ts";
import { isConstantName, isKeyword, lineAt, slice, wordAt } from "../text.ts";
import { commentAt, isInCode, isSignatureFile, scopeBefore, typeTextAt } from "../type-text.ts";
import { offerKeywordArguments, offerSymbols } from "./arguments.ts";
import { offerBuiltInTypes, offerConstants, offerTypeNames, scopesAround, scopesInside } from "./constants.ts";
import { type CompletionItem, Group, Offers } from "./items.ts";
import { offerAnyMethods, offerMembers } from "./members.ts";
import { offerKeywords, offerLocals, offerVariables } from "./scope.ts";

export { describeCompletion } from "./describe.ts";
export type { CompletionItem, CompletionKind } from "./items.ts";

/** Each item replaces the span. */
export interface Completions extends Span {
  readonly items: readonly CompletionItem[];
  /** Whether typing on can bring items that are not listed. */
  readonly isIncomplete: boolean;
}

const IGNORED_RULES = /#\s*rubythroat:ignore(?:[ ,]+[\w-]+)*[ ,]+([\w-]*)$/;
/** Where a new name is being made up. */
const NAMING =
  /(?:\b(?:def\s+(?:\w+\.)?|(?:class|module)\s+)|\bdef\s+[\w.?!]+\(\s*(?:[\w*&:]+,\s*)*[*&]*|(?:\bdo|\{)\s*\|[^|=]*)$/;

export function* completionsAt(analysis: Analysis, path: string, offset: number): Task<Completions> {
  const { workspace } = analysis;
  const text = textOf(workspace, path);
  const file = workspace.fileOf(path);
  const line = text.slice(lineAt(text, offset).start, offset);
  const rule = file && commentAt(file, offset) ? IGNORED_RULES.exec(line)?.[1] : undefined;
  const notation = isSignatureFile(path)
    ? isInSignatureComment(text, offset)
      ? null
      : "rbs"
    : file && typeTextAt(file, offset);
  const word = wordAt(text, /\w[?!]$/.test(line) && !notation ? offset - 1 : offset);
  const isAlias = notation === "type" && text[word.start - 1] === "%";
  const start = rule === undefined ? Math.min(offset, word.start - Number(isAlias)) : offset - rule.length;
  const offers = new Offers(text.slice(start, offset));
  let isUnsettled = false;

  if (rule !== undefined) {
    for (const label of RULE_NAMES)
      offers.add(label, Group.own, 0, () => ({ label, kind: "keyword", source: "", subject: null }));
  } else if (notation) offerTypes(analysis, offers, path, start, notation);
  else if (
    file &&
    isInCode(file, offset) &&
    !/^\d/.test(offers.typed) &&
    !NAMING.test(line.slice(0, line.length - offers.typed.length))
  ) {
    const end = Math.max(
      offset,
      word.end + Number(/^[?!](?!=)/.test(text.slice(word.end, word.end + 2)) && word.end > start),
    );
    isUnsettled = yield* new CodeCompletion(analysis, offers, path, file, { start, end }).offer();
  }
  const { items, isIncomplete } = offers.list(path);
  return { start, end: offset, items, isIncomplete: isIncomplete || isUnsettled };
}

function offerTypes(
  { workspace }: Analysis,
  offers: Offers,
  path: string,
  start: number,
  notation: "type" | "rbs" | "yard",
): void {
  const { environment } = workspace;
  const text = textOf(workspace, path);
  // The colon of `#:` or of a keyword sets off completion too.
  if (text[start - 1] === ":" && text[start - 2] !== ":") return;
  const nesting = nestingAt(workspace, path, start);
  const scope = scopeBefore(text, start);
  const module = scope === "::" ? "Object" : scope && environment.resolvePath(nesting, scope)?.module;
  if (scope === null) offerBuiltInTypes(offers, notation);
  const scopes = scope === null ? scopesAround(environment, nesting) : module ? scopesInside(environment, module) : [];
  offerTypeNames(environment, offers, notation, scopes);
}

class CodeCompletion {
  constructor(
    private readonly analysis: Analysis,
    private readonly offers: Offers,
    private readonly path: string,
    private readonly file: LoweredFile,
    private readonly word: Span,
  ) {}

  /** Gives whether typing on may bring other items. */
  *offer(): Task<boolean> {
    const { workspace } = this.analysis;
    const { offers, word } = this;
    const before = this.file.text.slice(Math.max(0, word.start - 2), word.start);
    if (/^[@$]/.test(offers.typed)) {
      const found = this.find("access", [offers.typed.replace(/[^@$].*/, "") + PLACEHOLDER]);
      if (found) offerVariables(workspace, offers, found.probe, word.start - found.probe.base);
    } else if (before === "::") this.offerScoped();
    else if (/^[^.]?\.$/.test(before)) return yield* this.offerAfterDot();
    else if (before.endsWith(":")) {
      const found = /[\w?!"']:/.test(before) ? null : this.find("literal", [PLACEHOLDER]);
      if (found?.mention.operand.kind === "symbol") offerSymbols(workspace, offers, found.probe, word.start);
    } else this.offerBare();
    return false;
  }

  /** The word as a mention of this kind: in the code as it stands, or else with a filler in its place. */
  private find<K extends Mention["kind"]>(kind: K, fillers: readonly string[]): Found<K> | null {
    return this.within(this.present(), kind) ?? this.within(probe(this.analysis, this.path, this.word, fillers), kind);
  }

  /** Null where there is no word yet, or a syntax error has cut the body off from its class. */
  private present(): Probe | null {
    const { analysis, path, file, word } = this;
    const present = word.end > word.start ? presentBody(analysis.workspace, path, file, word.start) : null;
    return present?.facts.self || isValid(file) ? present : null;
  }

  private within<K extends Mention["kind"]>(probe: Probe | null, ...kinds: readonly K[]): Found<K> | null {
    const start = this.word.start - (probe?.base ?? 0);
    const isIt = (it: Mention): it is MentionOf<K> => it.start === start && kinds.some((kind) => kind === it.kind);
    const mention = probe && mentionsOf(probe.body, probe.text).find(isIt);
    return probe && mention ? { probe, mention } : null;
  }

  private *offerAfterDot(): Task<boolean> {
    const { workspace } = this.analysis;
    const { offers } = this;
    const found = this.find("call", [PLACEHOLDER]);
    const target = found?.probe.facts.at(found.mention.site)?.target;
    if (!found || target?.kind !== "call") return false;
    const { probe, mention } = found;
    const access = {
      form: "receiver",
      self: probe.facts.self,
      isOnSelf: mention.call.receiver?.kind === "self",
    } as const;
    const { type } = target.receiver;
    const known = isUnknown(type) ? yield* this.inferred(found) : type;
    const likely = known ?? guessReceiver(workspace, probe, mention.call);
    if (likely) offerMembers(workspace, offers, likely, access);
    if (!known && offers.typed) offerAnyMethods(workspace.environment, offers);
    return !known;
  }

  /** Inference knows only the workspace's own bodies, so the receiver is looked for there by its place. */
  private *inferred({ probe, mention }: Found<"call">): Task<Type | null> {
    const { workspace } = this.analysis;
    const receiver = spanOf(probe.body, mention.call.receiver?.site ?? 0);
    const { body, facts } = presentBody(workspace, this.path, this.file, receiver.start + probe.base);
    const site = [...facts.sites.keys()].findLast((each) => {
      const { start, end } = spanOf(body, each);
      return start === receiver.start + probe.base && end === receiver.end + probe.base;
    });
    if (site === undefined) return null;
    const type = yield* ifPrompt(workspace, guessedValueAt(workspace, { file: this.path, body: body.key }, site));
    // The methods that the body calls so far are not all that the value has.
    return type && armsOf(type).some((arm) => arm.kind !== "nil" && classOf(arm)) ? type : null;
  }

  private offerScoped(): void {
    const { workspace } = this.analysis;
    const { environment } = workspace;
    const found = this.find("access", [`A${PLACEHOLDER}`]);
    const scope = found?.mention.access.scope;
    if (!found || !scope) return;
    const type = scope === "root" ? null : found.probe.facts.at(scope.site)?.value.type;
    const written = scopeBefore(this.file.text, this.word.start) ?? "";
    const module =
      scope === "root"
        ? "Object"
        : ((type && attachedClassOf(type)) ?? environment.resolvePath(found.probe.facts.nesting, written)?.module);
    if (module) offerConstants(environment, this.offers, scopesInside(environment, module), "constants");
    if (type && /^[a-z]/.test(this.offers.typed)) {
      offerMembers(workspace, this.offers, type, { form: "receiver", self: found.probe.facts.self, isOnSelf: false });
    }
  }

  private offerBare(): void {
    const { analysis, offers, word, file, path } = this;
    const { workspace } = analysis;
    const { text } = file;
    const notation = Notation.of(analysis, path);
    const present = this.present();
    const isPlain =
      this.within(present, "call", "local", "access", "literal") || (present && isKeyword(slice(text, word)));
    const followsComma = /,\s*$/.test(text.slice(lineAt(text, lineAt(text, word.start).start - 1).start, word.start));
    const fillers = followsComma ? [PLACEHOLDER, `${PLACEHOLDER}: nil`] : [PLACEHOLDER];
    const body = isPlain ? present : probe(analysis, path, word, fillers);
    if (!body) return;
    const at = word.start - body.base;
    const here = mentionsOf(body.body, body.text).filter((it) => it.start <= at && at < it.end);
    if (here.length > 0 && here.every((it) => it.kind === "literal" && it.role !== "key")) return;
    offerKeywordArguments(workspace, offers, notation, body, word.start);
    if (here.length > 0 && here.every((it) => it.kind === "literal")) return;
    if (offers.typed || here.length > 0) offerKeywords(offers);
    // After a whole expression, only a keyword such as `do` or `if` can follow.
    if (here.length === 0 && !/(?:^|[=(,;{|[]|<%)\s*$/.test(text.slice(lineAt(text, word.start).start, word.start)))
      return;

    const { self, nesting } = body.facts;
    const target = here.map((it) => body.facts.at(it.site)?.target).find((it) => it?.kind === "call");
    const type = target && !isUnknown(target.receiver.type) ? target.receiver.type : self ? nominal(self) : OBJECT;
    offerLocals(offers, notation, body, word.start);
    offerMembers(workspace, offers, type, { form: "bare", self, isOnSelf: true });
    if (offers.typed === "" || isConstantName(offers.typed)) {
      offerConstants(workspace.environment, offers, scopesAround(workspace.environment, nesting), "constants");
    }
  }
}

interface Found<K extends Mention["kind"]> {
  readonly probe: Probe;
  readonly mention: MentionOf<K>;
}
