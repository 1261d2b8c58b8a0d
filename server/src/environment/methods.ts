// Method lookup along a chain of ancestors: definitions, signatures, visibility, aliases and patterns, merged.

import { MAX_ALIAS_DEPTH } from "../limits.ts";
import type { Chain } from "./chains.ts";
import type { Implementation, MethodDefinition, SignatureDefinition, Visibility } from "./definitions.ts";
import { isGemFile, PATTERNS, type Store } from "./store.ts";
import { BUNDLED, type Entry, ofKind } from "./table.ts";

export interface MethodName {
  readonly owner: string;
  readonly name: string;
}

export interface Method extends MethodName {
  readonly visibility: Visibility;
  /** Where the code was defined. It differs from the method's own name for an alias. */
  readonly home: MethodName;
  /** Never an alias. Several where the source defines it more than once; none where a signature alone declares it. */
  readonly implementations: readonly Implementation[];
  readonly signatures: readonly SignatureDefinition[];
  /** What made it, for navigation: `def`s and macros first, then signatures. */
  readonly definitions: readonly (MethodDefinition | SignatureDefinition)[];
}

const ALWAYS_PRIVATE = new Set(["initialize", "initialize_copy", "initialize_dup", "respond_to_missing?"]);

export class Methods {
  private readonly merged = new WeakMap<readonly Entry[], Method | null>();
  private readonly matchers = new Map<string, RegExp>();

  constructor(
    private readonly store: Store,
    private readonly chainOf: (owner: string) => Chain,
    private readonly noteRead: (name: string) => void,
  ) {}

  /** The store must have been asked for the table of each class in the chain, as it is when ancestors are listed. */
  find(chain: Chain, name: string, depth = 0): Method | null {
    this.noteRead(name);
    let visibility: Visibility | undefined;
    for (const owner of this.store.methodHolders.along(chain, name)) {
      const entries = this.store.tableOf(owner).methods.get(name);
      const method = this.own(entries, depth);
      if (method?.implementations[0]?.kind === "undefined") return null;
      if (method) return visibility && visibility !== method.visibility ? { ...method, visibility } : method;
      visibility ??= ofKind(entries, "visibility").at(-1)?.visibility;
    }
    return this.findPattern(chain, name);
  }

  matches(pattern: string, name: string): boolean {
    if (pattern[0] !== "*" && pattern[0] !== name[0]) return false;
    let matcher = this.matchers.get(pattern);
    if (!matcher) {
      matcher = new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, ".*")}$`);
      this.matchers.set(pattern, matcher);
    }
    return matcher.test(name);
  }

  hasPatternFor(owner: string, name: string): boolean {
    for (const pattern of this.store.tableOf(owner).patterns.keys()) if (this.matches(pattern, name)) return true;
    return false;
  }

  /** The longest pattern of the nearest class that has one. */
  private findPattern(chain: Chain, name: string): Method | null {
    for (const owner of this.store.methodHolders.along(chain, PATTERNS)) {
      const { patterns } = this.store.tableOf(owner);
      const fitting = [...patterns.keys()].filter((pattern) => this.matches(pattern, name));
      for (const pattern of fitting.sort((a, b) => b.length - a.length || (a < b ? -1 : 1))) {
        const method = this.own(patterns.get(pattern), 0);
        if (method) return method;
      }
    }
    return null;
  }

  private own(entries: readonly Entry[], depth: number): Method | null {
    let method = this.merged.get(entries);
    if (method === undefined) {
      method = merge(entries);
      this.merged.set(entries, method);
    }
    return method ? this.withoutAliases(method, depth) : null;
  }

  private withoutAliases(method: Method, depth: number): Method {
    if (!method.implementations.some((each) => each.kind === "alias")) return method;
    const alias = method.definitions.findLast((each) => each.kind === "method");
    const original = alias && depth < MAX_ALIAS_DEPTH ? this.originalOf(alias, depth + 1) : null;
    if (!original || method.implementations.length > 1) {
      return { ...method, implementations: [{ kind: "opaque", parameters: null }] };
    }
    const signatures = method.signatures.length > 0 ? method.signatures : original.signatures;
    return { ...method, home: original.home, implementations: original.implementations, signatures };
  }

  /** An alias keeps the method of its time, so what its own source defines afterwards does not count. */
  private originalOf(alias: MethodDefinition, depth: number): Method | null {
    if (alias.implementation.kind !== "alias") return null;
    const { original } = alias.implementation;
    this.noteRead(original);
    const { methods } = this.store.tableOf(alias.owner);
    const chain = this.chainOf(alias.owner);
    const own = methods.get(alias.name).find((entry) => entry.definition === alias);
    const entries = methods.get(original);
    const earlier = entries.filter(
      (entry) => entry.source !== own?.source || entry.definition.kind !== "method" || entry.order < own.order,
    );
    if (earlier.length === entries.length) return this.find(chain, original, depth);
    const method = merge(earlier);
    if (method?.implementations[0]?.kind === "undefined") return null;
    if (method) return this.withoutAliases(method, depth);
    return this.find(chain.slice(chain.indexOf(alias.owner) + 1), original, depth);
  }
}

const isWritten = ({ place }: MethodDefinition): boolean => place !== null && !place.file.endsWith(".rbs");

function merge(entries: readonly Entry[]): Method | null {
  const all = ofKind(entries, "method");
  const inProject = all.filter((each) => each.place !== null && !isGemFile(each.place.file));
  const candidates = inProject.length > 0 ? inProject : all;
  const real = candidates.filter((each) => each.implementation.kind !== "undefined");
  // Which of a definition and an `undef` ran last is not always known, and a wrong "undefined" costs more.
  const defined = real.length > 0 ? real : candidates;
  const signatures = chooseSignatures(entries, inProject);
  const first = defined[0] ?? signatures[0];
  if (!first) return null;
  const { owner, name } = first;
  return {
    owner,
    name,
    visibility: visibilityOf(entries, defined) ?? (ALWAYS_PRIVATE.has(name) ? "private" : "public"),
    home: { owner, name },
    implementations: defined.map((each) => each.implementation),
    signatures,
    definitions: [...defined, ...signatures],
  };
}

/** The last word of each source counts; where sources disagree, the most open one. Code goes before its signatures. */
function visibilityOf(entries: readonly Entry[], defined: readonly MethodDefinition[]): Visibility | null {
  const bySource = new Map<string, Visibility>();
  let restriction: Visibility | null = null;
  for (const { source, definition } of entries) {
    if (definition.kind === "method" && defined.includes(definition)) bySource.set(source, definition.visibility);
    if (definition.kind !== "visibility") continue;
    if (bySource.has(source)) bySource.set(source, definition.visibility);
    else if (!(definition.place?.file.endsWith(".rbs") && defined.some(isWritten))) restriction = definition.visibility;
  }
  const said = [...bySource.values()];
  return restriction ?? (["public", "protected", "private"] as const).find((each) => said.includes(each)) ?? null;
}

/** The user's word goes before a comment's, and that before the library's, which a `def` in the project replaces. */
function chooseSignatures(entries: readonly Entry[], inProject: readonly MethodDefinition[]): SignatureDefinition[] {
  const all = ofKind(entries, "signature");
  for (const authority of ["written", "documented"] as const) {
    const chosen = all.filter((each) => each.authority === authority);
    if (chosen.length > 0) return chosen;
  }
  if (inProject.some(({ implementation: it, maker }) => it.kind === "code" && it.block === null && !maker)) return [];
  const fromHooks = ofKind(
    entries.filter((entry) => entry.source !== BUNDLED),
    "signature",
  );
  return fromHooks.length > 0 || inProject.length > 0 ? fromHooks : all;
}
