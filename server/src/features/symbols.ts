// The outline of a file, and the search for a class or method by name.

import type { Declaration } from "../annotations/declarations.ts";
import { splitName } from "../annotations/declarations.ts";
import type { Definition } from "../environment/definitions.ts";
import { isPattern } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import { MAX_WORKSPACE_SYMBOLS } from "../limits.ts";
import { type Body, type Define, type Span, spanOf } from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import { isSingleton, plainName } from "../types/type.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Location } from "./analysis.ts";
import { isWritableName, shownClass } from "./display/notation.ts";
import { locate, textOf } from "./facts.ts";
import { mentionsOf } from "./mentions.ts";
import { declarationsIn } from "./occurrences-in-types.ts";
import { projectPaths } from "./search.ts";
import type { Task } from "./task.ts";
import { findWord, isConstantName, matchRank, slice, stemOf } from "./text.ts";
import { isSignatureFile } from "./type-text.ts";

export type SymbolKind =
  "class" | "module" | "method" | "constructor" | "constant" | "property" | "field" | "typeAlias";

export interface DocumentSymbol extends Span {
  readonly name: string;
  readonly detail: string;
  readonly kind: SymbolKind;
  readonly nameSpan: Span;
  readonly children: readonly DocumentSymbol[];
}

export interface WorkspaceSymbol extends Location {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly container: string;
}

export const kindOfMethod = (name: string): SymbolKind => (name === "initialize" ? "constructor" : "method");

const EXAMPLE_GROUPS = /^(?:describe|context|feature|shared_examples(?:_for)?|namespace)$/;
const EXAMPLES = /^(?:it|specify|scenario|test|task)$/;

export function symbolsIn(workspace: Workspace, path: string): DocumentSymbol[] {
  const text = textOf(workspace, path);
  if (isSignatureFile(path)) return declaredSymbols(text);
  const root = workspace.fileOf(path)?.root;
  const made = new Map<string, Definition[]>();
  for (const definition of workspace.environment.definitionsIn(path)) {
    const { kind, place, maker } = definition;
    if ((kind !== "method" && kind !== "signature") || !maker.startsWith("`") || !place || !("site" in place)) continue;
    made.set(place.body, [...(made.get(place.body) ?? []), definition]);
  }
  const symbolsOf = (body: Body): DocumentSymbol[] =>
    nested([...writtenIn(body, text, symbolsOf), ...madeIn(body, text, made.get(body.key) ?? [])]);
  return root ? symbolsOf(root) : [];
}

const leaf = (name: string, kind: SymbolKind, span: Span, nameSpan: Span, detail = ""): DocumentSymbol => ({
  name,
  detail,
  kind,
  start: Math.min(span.start, nameSpan.start),
  end: Math.max(span.end, nameSpan.end),
  nameSpan: { start: nameSpan.start, end: nameSpan.end },
  children: [],
});

function writtenIn(body: Body, text: string, symbolsOf: (body: Body) => DocumentSymbol[]): DocumentSymbol[] {
  const symbols: DocumentSymbol[] = [];
  const fields = new Set<string>();
  walk(body, (instruction) => {
    const span = spanOf(body, instruction.site);
    if (instruction.kind === "define") {
      const child = body.children[instruction.child];
      const symbol = definedSymbol(body, text, instruction);
      if (child) symbols.push({ ...symbol, children: symbolsOf(child) });
    } else if (instruction.kind === "write" && slice(text, span) === instruction.name) {
      const { name } = instruction;
      const isField =
        name.startsWith("@") && (body.name === "initialize" || body.kind === "class" || body.kind === "module");
      const whole = { start: span.start, end: spanOf(body, instruction.value.site).end };
      if (isConstantName(name)) symbols.push(leaf(name, "constant", instruction.value.site < 0 ? span : whole, span));
      else if (isField && !fields.has(name)) symbols.push(leaf(name, "field", span, span));
      fields.add(name);
    } else if (instruction.kind === "call" && instruction.block && body.kind !== "method" && body.kind !== "template") {
      const { name, args } = instruction;
      const subject = args[0] && spanOf(body, (args[0].key ?? args[0].value).site);
      const kind = EXAMPLE_GROUPS.test(name) ? "module" : EXAMPLES.test(name) ? "method" : null;
      const title = subject && slice(text, subject).replace(/^:|^["']|["':]$/g, "");
      if (kind && subject && title?.trim()) symbols.push(leaf(title, kind, span, subject, name));
    }
  });
  return symbols;
}

function definedSymbol(
  body: Body,
  text: string,
  { what, name, scope, superclass, site, nameSite }: Define,
): DocumentSymbol {
  const span = spanOf(body, site);
  const nameSpan = spanOf(body, nameSite);
  if (what === "singletonClass") return leaf(`<< ${slice(text, nameSpan)}`, "class", span, nameSpan);
  const from = scope && scope !== "root" ? spanOf(body, scope.site).start : nameSpan.start;
  const written = text.slice(from, nameSpan.end).replace(/\s+/g, "");
  if (what !== "method") {
    return leaf(written, what, span, nameSpan, superclass ? `< ${slice(text, spanOf(body, superclass.site))}` : "");
  }
  const parameters = /^\(.*?\)(?=\s*(?:[;=#]|$))/m.exec(text.slice(nameSpan.end, span.end).split("\n", 1)[0] ?? "");
  return leaf(written, scope ? "method" : kindOfMethod(name), span, nameSpan, parameters?.[0] ?? "");
}

/** One symbol for each name in a macro call that has become a method's, and not for all that it makes. */
function madeIn(body: Body, text: string, definitions: readonly Definition[]): DocumentSymbol[] {
  const names = new Set(
    definitions.flatMap((it) =>
      "name" in it && it.place && "site" in it.place ? `${spanOf(body, it.place.site).start} ${stemOf(it.name)}` : [],
    ),
  );
  if (names.size === 0) return [];
  return mentionsOf(body, text).flatMap((mention) => {
    if (!("name" in mention) || mention.name.trim() === "") return [];
    if (mention.kind !== "literal" || mention.role !== "positional" || mention.holder.kind !== "call") return [];
    const { holder, name } = mention;
    const starts = [holder.site, holder.nameSite, mention.site].map((site) => spanOf(body, site).start);
    const isMade = [...starts, mention.start].some((start) => names.has(`${start} ${name}`));
    const isOnly =
      holder.args.filter(({ kind, value }) => kind === "positional" && value.kind === "symbol").length === 1;
    return isMade ? leaf(name, "property", isOnly ? spanOf(body, holder.site) : mention, mention, holder.name) : [];
  });
}

/** Puts each symbol among the children of the one whose span holds it. */
function nested(symbols: readonly DocumentSymbol[]): DocumentSymbol[] {
  const sorted = symbols.toSorted((a, b) => a.start - b.start || b.end - a.end);
  const outer: DocumentSymbol[] = [];
  for (let at = 0; at < sorted.length; ) {
    const symbol = sorted[at++] as DocumentSymbol;
    const from = at;
    while ((sorted[at]?.end ?? Number.POSITIVE_INFINITY) <= symbol.end) at++;
    outer.push(from === at ? symbol : { ...symbol, children: nested([...symbol.children, ...sorted.slice(from, at)]) });
  }
  return outer;
}

function declaredSymbols(text: string): DocumentSymbol[] {
  const declarations = declarationsIn(text);
  const symbolOf = (declaration: Declaration): DocumentSymbol | null => {
    const { kind, owner, span } = declaration;
    if (kind === "module")
      return leaf(owner.slice((declaration.nesting[1]?.length ?? -2) + 2) || owner, declaration.flavor, span, span);
    if (kind === "typeAlias") return leaf(declaration.name, kind, span, span);
    if (kind === "variable")
      return leaf(declaration.name, isConstantName(declaration.name) ? "constant" : "field", span, span);
    if (kind !== "method" && kind !== "methodAlias") return null;
    return leaf((isSingleton(owner) ? "self." : "") + declaration.name, kindOfMethod(declaration.name), span, span);
  };
  // A declaration knows only the place of its name, so a class reaches to the last name inside it.
  return nested(
    declarations.flatMap((declaration, at) => {
      const symbol = symbolOf(declaration);
      if (!symbol || declarations[at - 1]?.span.start === symbol.start) return [];
      const isInside = ({ kind, owner, nesting }: Declaration): boolean =>
        nesting.includes(declaration.owner) && !(kind === "module" && owner === declaration.owner);
      let last = at;
      while (declaration.kind === "module" && declarations[last + 1] && isInside(declarations[last + 1] as Declaration))
        last++;
      return { ...symbol, end: Math.max(symbol.end, declarations[last]?.span.end ?? 0) };
    }),
  );
}

/** `query` may name the class too: `Issue#visible`, `Issue.find`, `Redmine::Hook`. */
export function* searchSymbols(workspace: Workspace, query: string): Task<WorkspaceSymbol[]> {
  const [, scope = "", wanted = ""] = /^(?:(.*)(?:#|\.|::))?(.*)$/s.exec(query.trim()) ?? [];
  const found: (Omit<WorkspaceSymbol, keyof Location> & { readonly definition: Definition; readonly rank: number })[] =
    [];
  for (const path of projectPaths(workspace)) {
    for (const definition of workspace.environment.definitionsIn(path)) {
      const symbol = namedBy(workspace.environment, definition, wanted);
      const near = symbol && matchRank(scope, symbol.container);
      if (!symbol || near === null) continue;
      const isMinor = definition.maker !== "" || isSignatureFile(path);
      found.push({ ...symbol, definition, rank: symbol.rank * 100 + (near ?? 0) * 10 + Number(isMinor) });
    }
    yield;
  }
  found.sort((a, b) => a.rank - b.rank || a.name.length - b.name.length || a.container.localeCompare(b.container));
  const symbols = new Map<string, WorkspaceSymbol>();
  for (const { definition, name, kind, container } of found) {
    const at = locate(workspace, definition.place);
    if (!at) continue;
    const [word] = findWord(textOf(workspace, at.path), stemOf(name), at);
    // Of all that a macro makes, `books` is worth listing, and `reload_books` only when it is asked for.
    const isImplied = definition.maker !== "" && (!word || name.endsWith("="));
    const key = `${at.path} ${at.start} ${name}`;
    if ((!isImplied || name === wanted) && !symbols.has(key))
      symbols.set(key, { ...at, ...word, name, kind, container });
    if (symbols.size === MAX_WORKSPACE_SYMBOLS) break;
  }
  return [...symbols.values()];
}

function namedBy(environment: Environment, definition: Definition, wanted: string) {
  const { kind, maker } = definition;
  if (kind !== "module" && kind !== "method" && kind !== "signature" && kind !== "constant" && kind !== "typeAlias")
    return null;
  const [owner, name] = kind === "module" ? splitName(definition.name) : [definition.owner, definition.name];
  const rank = matchRank(wanted, name);
  if (rank === null || isPattern(name)) return null;
  const shown = plainName(shownClass(environment, owner));
  const symbol = { name, rank, container: shown === "Object" || !isWritableName(shown) ? "" : shown };
  if (kind === "constant" || kind === "typeAlias") return { ...symbol, kind };
  if (kind === "module") {
    const isReal = definition.flavor !== "namespace" && shownClass(environment, definition.name) === definition.name;
    return isReal && isWritableName(definition.name) ? { ...symbol, kind: definition.flavor as SymbolKind } : null;
  }
  // An annotation of a `def` is no second symbol.
  if (kind === "signature" && !maker && environment.ownMethod(owner, name)?.implementations.length) return null;
  return isWritableName(plainName(owner))
    ? { ...symbol, kind: maker ? ("property" as const) : kindOfMethod(name) }
    : null;
}
