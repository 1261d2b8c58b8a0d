// A call as the checker sees it, whether the user wrote it or `send`, `&:name` or a forwarder implies it.

import type { MethodName } from "../../environment/environment.ts";
import { type Block, type CallForm, NO_SITE, type Site } from "../../ril/instructions.ts";
import type { Type } from "../../types/type.ts";
import type { Value } from "../findings.ts";
import { type Arguments, type Given, NO_ARGUMENTS } from "./arguments.ts";
import type { BlockPresence } from "./overloads.ts";

export interface Request {
  readonly name: string;
  readonly form: CallForm;
  readonly site: Site;
  readonly nameSite: Site;
  readonly receiver: Value;
  /** Whether the receiver is `self`. */
  readonly onSelf: boolean;
  readonly seesPrivate: boolean;
  readonly args: Arguments;
  readonly block: Block | null;
  /** The `value` of `&value`. */
  readonly passed: Given | null;
  /** Where nothing reads the result, no summary is asked for, and so no change in one matters. */
  readonly wantsResult: boolean;
  /** How many forwarders led here. */
  readonly depth: number;
}

export interface Outcome {
  readonly value: Value;
  /** Whether every arm of the receiver was known and had the method. */
  readonly typed: boolean;
  readonly methods: readonly MethodName[];
  readonly returns: boolean;
  /** The receiver's type after the call, where the call changes what it holds. */
  readonly changed: Type | null;
  /** The instance variables that the methods called write themselves. */
  readonly writes: readonly string[];
}

export function outcomeOf(value: Value, known?: Partial<Outcome>): Outcome {
  const outcome = { value, typed: false, methods: [], returns: true, changed: null, writes: [] };
  return known ? Object.assign(outcome, known) : outcome;
}

export function presenceOf({ block, passed, form }: Request): BlockPresence {
  if (block) return "given";
  if (passed) return passed.value.type.kind === "literal" ? "given" : "maybe";
  return form === "super" ? "unknown" : "none";
}

export const siteOfName = ({ nameSite, site }: Request): Site => (nameSite === NO_SITE ? site : nameSite);

/** A call without arguments that nobody wrote, made to learn its result. */
export function impliedRequest(receiver: Value, name: string, depth: number): Request {
  return {
    name,
    form: "implicit",
    site: NO_SITE,
    nameSite: NO_SITE,
    receiver,
    onSelf: false,
    seesPrivate: true,
    args: NO_ARGUMENTS,
    block: null,
    passed: null,
    wantsResult: true,
    depth: depth + 1,
  };
}
