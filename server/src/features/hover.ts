// Hover: what a name or an expression is, where it comes from, and why its type is not known.

import { orUnknown } from "../check/values.ts";
import { MAX_SHOWN_HEADINGS } from "../limits.ts";
import { NO_SITE, type Span, UNUSED } from "../ril/instructions.ts";
import { armsOf, BOT, DYN } from "../types/construct.ts";
import { hasDyn, isDyn, keepArms } from "../types/filter.ts";
import type { Type } from "../types/type.ts";
import { widenLiterals } from "../types/widen.ts";
import type { Analysis } from "./analysis.ts";
import { guessedParameterOf, guessedSignatureOf, guessedValueAt, guessedVariableOf } from "./annotate/hover-facts.ts";
import { apart, type Block, code, type LinkTo, listed, paragraph, type Rendered, render } from "./display/card.ts";
import { aboutMethod, aliasCard, constantCard, resultOf, unknownNotes } from "./display/cards.ts";
import { docOf } from "./display/doc-comments.ts";
import { headingsOf, overloadsOf, parametersOf, suitsCall, withNames } from "./display/headings.ts";
import { Notation, shownMethod } from "./display/notation.ts";
import { observedOfMethod, parameterNotes } from "./display/parameters.ts";
import { type EntityOf, lookUp, type Occurrence } from "./entities.ts";
import { calleeOf, expressionAt, factsOfBody, locate, textOf } from "./facts.ts";
import { guessCallee, ifPrompt, isUnknown } from "./guesses.ts";
import { mentionsOf } from "./mentions.ts";
import { nestingAt, occurrencesAt } from "./occurrences.ts";
import type { Task } from "./task.ts";
import { isKeyword, slice, wordAt } from "./text.ts";
import { isInCode } from "./type-text.ts";

const VALUE_KEYWORDS = new Set(["self", "nil", "true", "false", "yield", "super", "__FILE__", "__LINE__"]);

export type Hover = Span & Rendered;

export function* hoverAt(analysis: Analysis, path: string, offset: number, linkTo: LinkTo): Task<Hover | null> {
  const occurrences = occurrencesAt(analysis.workspace, path, offset);
  const occurrence = occurrences.find(({ entity }) => entity) ?? occurrences[0];
  const hovering = new Hovering(
    analysis,
    path,
    Notation.of(analysis, path).inside(nestingAt(analysis.workspace, path, offset)),
  );
  const named = occurrence ? yield* hovering.name(occurrence) : [];
  const { span, blocks } =
    occurrence && named.length > 0 ? { span: occurrence, blocks: named } : hovering.expression(offset);
  return blocks.length > 0 ? { start: span.start, end: span.end, ...render(blocks, linkTo) } : null;
}

class Hovering {
  constructor(
    private readonly analysis: Analysis,
    private readonly path: string,
    private readonly notation: Notation,
  ) {}

  *name(occurrence: Occurrence): Task<Block[]> {
    const { analysis, notation } = this;
    const { entity, value, mention } = occurrence;
    switch (entity?.kind) {
      case undefined:
        return mention?.kind === "access" ? this.typed(mention.name, value?.type ?? null) : this.keyword(occurrence);
      case "local":
        return yield* this.local(entity, occurrence);
      case "variable":
        return yield* this.variable(entity, occurrence);
      case "constant": {
        const constant = analysis.workspace.environment.ownConstant(entity.owner, entity.name);
        const known = occurrence.role === "use" ? (value?.type ?? null) : null;
        return constant ? constantCard(analysis, notation, constant, known) : [];
      }
      case "typeAlias":
        return aliasCard(analysis.workspace, notation, entity);
      case "method":
        return entity.methods.length > 0
          ? yield* this.method(entity, occurrence)
          : this.unknownCall(entity, occurrence);
    }
  }

  /** Only where the pointer is on the expression's own text, and not somewhere in a long block. */
  expression(offset: number): { readonly span: Span; readonly blocks: Block[] } {
    const { workspace } = this.analysis;
    const file = workspace.fileOf(this.path);
    const found =
      file &&
      isInCode(file, offset) &&
      /\S/.test(file.text[offset] ?? "") &&
      expressionAt(workspace, this.path, offset);
    const word = file ? slice(file.text, wordAt(file.text, offset)) : "";
    if (!found || (isKeyword(word) && !VALUE_KEYWORDS.has(word)))
      return { span: { start: offset, end: offset }, blocks: [] };
    const { type, origin } = found.value;
    const isLiteral = origin?.kind === "literal" && origin.site === found.site;
    const isFar = !isLiteral && file.text.slice(found.start, offset).includes("\n");
    const shown = type.kind === "literal" && isLiteral && !VALUE_KEYWORDS.has(word) ? widenLiterals(type) : type;
    const blocks = [code(this.notation.type(shown)), ...unknownNotes(type)];
    return { span: found, blocks: isFar || type.kind === "bot" ? [] : blocks };
  }

  private typed(name: string, type: Type | null): Block[] {
    if (!type || type.kind === "bot") return [code(name)];
    return [code(`${name}: ${this.notation.type(type)}`), ...unknownNotes(type)];
  }

  /** Inference is asked only where the checker knows little, since it is slow and no surer. */
  private *guess(known: Type | null, inferring: Task<Type | null>): Task<Block[]> {
    const type = known && isUnknown(known) ? yield* ifPrompt(this.analysis.workspace, inferring) : null;
    const text = type && !isUnknown(type) && this.notation.type(type);
    return text && text !== "untyped" ? [paragraph(`Guessed from calls: \`${text}\``)] : [];
  }

  private *local(entity: EntityOf<"local">, { mention }: Occurrence): Task<Block[]> {
    const { workspace } = this.analysis;
    const { body, path, local, name } = entity;
    const code = { file: path, body: body.key };
    const parameter = body.parameters.find((each) => each.local === local);
    // At a keyword argument, the entity is the callee's parameter.
    const site = (mention?.kind === "literal" ? parameter?.site : mention?.site) ?? NO_SITE;
    const value = factsOfBody(workspace, path, body).at(site)?.value;
    const isHead = site === parameter?.site;
    const isDefault = isHead && value?.origin?.kind === "assignment";
    const type =
      value && isDefault ? orUnknown(value.type, `the parameter \`${name}\` has no annotation`) : (value?.type ?? null);
    const inferring = isHead ? guessedParameterOf(workspace, code, local) : guessedValueAt(workspace, code, site);
    const isAssigned = mentionsOf(body, textOf(workspace, path)).some(
      (it) => it.kind === "local" && it.local === local && it.assign && it.site !== parameter?.site,
    );
    const notes = parameter && (isHead || !isAssigned) ? parameterNotes(workspace, this.notation, entity) : [];
    return [...this.typed(name, type), ...(yield* this.guess(isDefault ? DYN : type, inferring)), ...notes];
  }

  private *variable({ name, owner }: EntityOf<"variable">, { value, role }: Occurrence): Task<Block[]> {
    const { workspace } = this.analysis;
    const declared = workspace.environment.findVariable(name.startsWith("$") ? "Object" : (owner ?? "Object"), name);
    const stated = declared && workspace.world().resolve(declared.type, declared);
    const type = role === "annotation" ? stated : (value?.type ?? stated);
    const guess = owner && !declared ? yield* this.guess(type, guessedVariableOf(workspace, owner, name)) : [];
    const at = locate(workspace, declared?.place ?? null);
    return [...this.typed(name, type), ...guess, ...apart(docOf(workspace, at ? [at] : []))];
  }

  private *method(entity: EntityOf<"method">, { mention, value, body }: Occurrence): Task<Block[]> {
    const { analysis, notation } = this;
    const { workspace } = analysis;
    const methods = [...new Map(lookUp(workspace.environment, entity.methods).map((it) => [it.owner, it])).values()];
    const [first] = methods;
    const call = mention?.kind === "call" ? mention.call : null;
    const result = call && value && value.type.kind !== "bot" ? value.type : null;
    // What is unknown of the receiver is said on the receiver.
    const isInherited = result && entity.receiver && hasDyn(entity.receiver) && !isUnknown(result);
    const given = isInherited
      ? keepArms(result, (arm) => !armsOf(entity.receiver ?? BOT).includes(arm) || !isDyn(arm))
      : result;
    if (!first) return this.typed(entity.name, given);

    const all = methods.slice(0, MAX_SHOWN_HEADINGS).flatMap((method) => {
      const result = given && methods.length === 1 ? given : resultOf(analysis, method);
      return headingsOf(workspace, notation, { ...method, name: entity.name }, { receiver: entity.receiver, result });
    });
    const suited = call ? all.filter((heading) => suitsCall(heading, call)) : [];
    const lines = (suited.length > 0 ? suited : all).slice(0, MAX_SHOWN_HEADINGS).map(({ label }) => label);
    const hidden = all.length - lines.length + Math.max(0, methods.length - MAX_SHOWN_HEADINGS);
    const gives =
      given && !/\w=$/.test(entity.name) && !isUnknown(given) && given.kind !== "any" ? notation.type(given) : null;
    const isSaid = (line: string): boolean => line.endsWith(` -> ${gives}`) || line.endsWith(` -> (${gives})`);
    if (hidden > 0) lines.push(`# and ${hidden} more`);
    if (gives && !lines.slice(0, lines.length - Math.sign(hidden)).every(isSaid)) lines.push(`# => ${gives}`);

    const { notes, doc } = aboutMethod(workspace, first);
    const child = mention?.kind === "define" ? body?.children[mention.define.child] : undefined;
    const inferring = child && guessedSignatureOf(workspace, { file: this.path, body: child.key });
    const guess = inferring && first.signatures.length === 0 ? yield* ifPrompt(workspace, inferring) : null;
    const guessed = guess && notation.signature(withNames(guess, parametersOf(first) ?? []));
    const isNews = guessed && !lines[0]?.endsWith(guessed.replace(/^\(\)/, ""));
    return [
      code(...lines),
      ...notes,
      ...unknownNotes(call ? (call.target === UNUSED ? null : given) : resultOf(analysis, first), "Its result"),
      ...(isNews ? [paragraph(`Guessed from calls: \`${guessed}\``)] : []),
      ...observedOfMethod(workspace, notation, first),
      ...apart(doc),
    ];
  }

  /** A call that reaches no known method. The project's methods of that name are the likely ones. */
  private unknownCall({ name, receiver }: EntityOf<"method">, occurrence: Occurrence): Block[] {
    const { mention, value } = occurrence;
    const { analysis, notation } = this;
    const { workspace } = analysis;
    const { environment } = workspace;
    if (mention?.kind !== "call" || !receiver || receiver.kind === "bot") return [];
    const type = value && value.type.kind !== "bot" ? value.type : null;
    const heading = code(type ? `${name}: ${notation.type(type)}` : name);
    if (!hasDyn(receiver)) {
      const isMissing = armsOf(receiver).length > 0 && name !== "super";
      const open = type?.kind === "dyn" && !type.reason.endsWith("fails here") ? unknownNotes(type, "Its result") : [];
      return [
        heading,
        ...(isMissing ? [paragraph(`No method \`${name}\` of \`${notation.type(receiver)}\` is known.`)] : []),
        ...open,
      ];
    }
    const why = unknownNotes(receiver, "The receiver's type");
    const owners = [...new Set([...environment.ownersOf(name), ...environment.library.ownersOf(name)])];
    const [only] = owners.length === 1 ? lookUp(environment, [{ owner: owners[0] as string, name }]) : [];
    const likely = only ?? guessCallee(workspace, occurrence);
    if (likely) {
      const { notes, doc } = aboutMethod(workspace, likely);
      const headings = headingsOf(workspace, notation, likely, { receiver: null, result: resultOf(analysis, likely) });
      const labels = code(...headings.slice(0, MAX_SHOWN_HEADINGS).map(({ label }) => label));
      const ground = paragraph(only ? "The only method of this name is:" : "Going by the receiver's name, it is:");
      return [heading, ...why, ground, labels, ...notes, ...apart(doc)];
    }
    const own = environment.ownersOf(name).map((owner) => `\`${shownMethod(environment, { owner, name })}\``);
    const isFew = own.length > 0 && owners.length <= MAX_SHOWN_HEADINGS && own.length === owners.length;
    return [heading, ...why, ...(isFew ? [paragraph(`It may be ${listed([...new Set(own)], "or")}.`)] : [])];
  }

  /** A keyword argument of a method that has only a signature. */
  private keyword({ mention, body }: Occurrence): Block[] {
    const { workspace } = this.analysis;
    if (!body || mention?.kind !== "literal" || mention.role !== "key" || mention.holder.kind !== "call") return [];
    const { methods, receiver } = calleeOf(factsOfBody(workspace, this.path, body), mention.holder);
    const parameter = lookUp(workspace.environment, methods)
      .flatMap((method) => overloadsOf(workspace, method, receiver))
      .flatMap(({ parameters }) => parameters)
      .find(({ kind, name }) => name === mention.name && (kind === "keyword" || kind === "optionalKeyword"));
    return parameter ? this.typed(parameter.name, parameter.type) : [];
  }
}
