// Copies values out of one file's evaluation and into another's. The copy is JSON, which is its fingerprint too.

import type { BodyName, Nesting, Place, Stored } from "../../environment/definitions.ts";
import { MAX_STORED_DEPTH, MAX_STORED_PARTS } from "../../limits.ts";
import { derivedName } from "../../ril/names.ts";
import { blockOf, capturedBy } from "../outline.ts";
import type { Code } from "../sources.ts";
import {
  type Certainty,
  type Closure,
  type Context,
  dictionary,
  type Home,
  list,
  type Scope,
  UNKNOWN,
  type Value,
  weaker,
} from "./values.ts";

/** A stored value, the unit that stored it, and how many files it came through. */
export interface Kept extends Stored {
  readonly source: string;
  readonly hops: number;
}

/** The state which says that a variable is no longer known. It matters only whether any file has left one. */
export const disturbed = derivedName((name) => `!${name}`);
export const isDisturbance = (state: string): boolean => state.startsWith("!");

interface FrozenClosure {
  readonly kind: "closure";
  readonly code: BodyName;
  readonly block: number;
  readonly self: Frozen;
  readonly definee: string;
  readonly nesting: Nesting;
  readonly method: Context["method"];
  readonly locals: readonly (readonly [number, Frozen])[];
  readonly isLambda: boolean;
}

type Frozen =
  | Extract<
      Value,
      { kind: "unknown" | "nil" | "true" | "false" | "integer" | "float" | "regexp" | "module" | "method" }
    >
  | { readonly kind: "place"; readonly place: Place | null }
  | { readonly kind: "string" | "symbol"; readonly text: string }
  | { readonly kind: "list" | "dictionary"; readonly parts: readonly Frozen[]; readonly certainty: Certainty }
  | { readonly kind: "choice"; readonly parts: readonly Frozen[] }
  | { readonly kind: "range"; readonly first: Frozen; readonly last: Frozen; readonly exclusive: boolean }
  | { readonly kind: "instance"; readonly className: string; readonly variables: readonly [string, Frozen][] }
  | FrozenClosure;

export function lookUp(start: Scope, local: number): Value | undefined {
  for (let scope: Scope | null = start; scope; scope = scope.parent) {
    const value = scope.locals.get(local);
    if (value) return value;
  }
  return undefined;
}

export function freeze(root: Value): string {
  let parts = 0;
  const open = new Set<Value>();
  const copy = (value: Value): Frozen => {
    if (++parts > MAX_STORED_PARTS || open.size > MAX_STORED_DEPTH || open.has(value)) return UNKNOWN;
    open.add(value);
    const frozen = copyParts(value);
    open.delete(value);
    return frozen;
  };
  const copyParts = (value: Value): Frozen => {
    switch (value.kind) {
      case "string":
      case "symbol":
        return { kind: value.kind, text: value.text };
      case "list":
        if (value.items.length > MAX_STORED_PARTS) return UNKNOWN;
        return { kind: "list", parts: value.items.map(copy), certainty: value.certainty };
      case "dictionary":
        if (value.entries.size > MAX_STORED_PARTS) return UNKNOWN;
        return { kind: "dictionary", parts: [...value.entries.values()].flat().map(copy), certainty: value.certainty };
      case "choice":
        return { kind: "choice", parts: value.options.map(copy) };
      case "range":
        return { ...value, first: copy(value.first), last: copy(value.last) };
      case "instance": {
        const variables = [...value.variables].map(([name, each]): [string, Frozen] => [name, copy(each)]);
        return { kind: "instance", className: value.className, variables };
      }
      case "closure": {
        const { code, self, definee, nesting, method, scope } = value.context;
        const locals = capturedBy(value.block).map((local) => [local, copy(lookUp(scope, local) ?? UNKNOWN)] as const);
        const [block, isLambda] = [value.block.index, value.isLambda];
        return {
          kind: "closure",
          code: code.name,
          block,
          self: copy(self),
          definee,
          nesting,
          method,
          locals,
          isLambda,
        };
      }
      default:
        return value;
    }
  };
  return JSON.stringify(copy(root));
}

export interface Thawing {
  codeAt(name: BodyName): Code | null;
  readonly home: Home | null;
  /** The most that can be said of the containers, which other files may have added to. */
  readonly certainty: Certainty;
}

const parsed = new WeakMap<Stored, Frozen>();

export function thaw(stored: Stored, thawing: Thawing): Value {
  let frozen = parsed.get(stored);
  if (!frozen) {
    frozen = JSON.parse(stored.fingerprint) as Frozen;
    parsed.set(stored, frozen);
  }
  return revive(frozen, thawing);
}

function revive(frozen: Frozen, thawing: Thawing): Value {
  const each = (part: Frozen): Value => revive(part, thawing);
  switch (frozen.kind) {
    case "string":
    case "symbol":
      return { kind: frozen.kind, text: frozen.text, pieces: [] };
    case "list":
    case "dictionary": {
      const parts = frozen.parts.map(each);
      const certainty = weaker(frozen.certainty, thawing.certainty);
      const made = frozen.kind === "list" ? list(parts, certainty) : dictionary(pairsOf(parts), certainty);
      made.home = thawing.home;
      return made;
    }
    case "choice":
      return { kind: "choice", options: frozen.parts.map(each) };
    case "range":
      return { ...frozen, first: each(frozen.first), last: each(frozen.last) };
    case "instance": {
      const variables = new Map(frozen.variables.map(([name, value]) => [name, each(value)]));
      return { kind: "instance", className: frozen.className, variables, complete: false };
    }
    case "closure":
      return reviveClosure(frozen, thawing) ?? UNKNOWN;
    default:
      return frozen;
  }
}

function* pairsOf(parts: readonly Value[]): Iterable<readonly [Value, Value]> {
  for (let index = 0; index < parts.length; index += 2) yield [parts[index] ?? UNKNOWN, parts[index + 1] ?? UNKNOWN];
}

function reviveClosure(frozen: FrozenClosure, thawing: Thawing): Closure | null {
  const code = thawing.codeAt(frozen.code);
  const block = code && blockOf(code.body, frozen.block);
  if (!code || !block) return null;
  const { definee, nesting, method, isLambda } = frozen;
  const scope = {
    born: 0,
    locals: new Map(frozen.locals.map(([local, value]) => [local, revive(value, thawing)])),
    parent: null,
  };
  const self = revive(frozen.self, thawing);
  const mode = { current: "public" } as const;
  const context = { code, scope, self, definee, nesting, mode, method, block: UNKNOWN, returnTo: null };
  return { kind: "closure", block, context, breakTo: null, isLambda, handled: false };
}
