// One annotation call being read: what it is about, its types, and what to do when it is malformed.

import type { Parsed } from "../../annotations/rdl/parse.ts";
import type { Annotation } from "../../environment/definitions.ts";
import { singletonOf } from "../../types/type.ts";
import type { Invocation } from "../evaluator/arguments.ts";
import { baseOf } from "../evaluator/declarations.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import {
  elementsOf,
  HOLE,
  isMain,
  isText,
  knownText,
  MAIN,
  NIL,
  optionsOf,
  string,
  type Value,
} from "../evaluator/values.ts";
import { nestingOf } from "./hook-primitives.ts";

export const ANNOTATE = "RDL::Annotate";

const UNKNOWN_NAME = new RegExp(`(?:::)?(?:\\w+::)*\\w*${HOLE}(?:[\\w${HOLE}]|::)*`, "g");

export class Annotating {
  readonly args: readonly Value[];
  readonly options: Value | undefined;

  /** `owner` is the class that the call is about, unless it names one. */
  constructor(
    readonly evaluator: Evaluator,
    readonly call: Invocation,
    readonly owner: string,
  ) {
    const last = call.args.at(-1);
    this.options = last?.kind === "dictionary" ? last : undefined;
    this.args = this.options ? call.args.slice(0, -1) : call.args;
  }

  /** Whether the call can be nothing but an annotation, so that a wrong one is the user's mistake. */
  get isCertain(): boolean {
    const { receiver, frame, name } = this.call;
    if (frame.context.code.origin === "bundled" || name.startsWith("rdl_")) return true;
    if (receiver.kind === "module" && receiver.name === "RDL") return true;
    const holders = [singletonOf(baseOf(this.owner)), singletonOf(frame.context.nesting[0] ?? "Object")];
    if (isMain(receiver)) holders.push(MAIN);
    return holders.some((holder) => this.evaluator.view.isKindOf(holder, ANNOTATE));
  }

  /** The class that a leading argument names, where there are `count` arguments with it. */
  split(count: number): readonly [owner: string | null, rest: readonly Value[]] {
    const [first, ...rest] = this.args;
    if (this.args.length < count || !first) return [this.owner, this.args];
    if (first.kind === "module") return [first.name, rest];
    const path = first.kind === "unknown" ? first.path : knownText(first);
    if (!path) return [null, rest];
    const name = path.replace(/^\[s\]/, "");
    const found = this.evaluator.view.resolveModule(name, this.call.frame.context.nesting) ?? name.replace(/^::/, "");
    return [name === path ? found : singletonOf(found), rest];
  }

  /** The methods that a name, or a list of names, stands for. */
  methods(owner: string, given: Value): (readonly [owner: string, name: string])[] {
    const names = given.kind === "list" ? elementsOf(given) : [given];
    return names.flatMap(optionsOf).flatMap((each) => {
      const onSelf = isText(each) && each.text.startsWith("self.");
      const target = onSelf ? singletonOf(owner) : owner;
      const name = onSelf ? string(each.text.slice("self.".length)) : each;
      return this.evaluator.definer.namesFor(target, name).map((found) => [target, found] as const);
    });
  }

  annotation(owner: string): Annotation {
    const { context, isDirect } = this.call.frame;
    const { made, cause } = this.evaluator.definer;
    const isAtHome = isDirect && baseOf(context.nesting[0] ?? "Object") === baseOf(owner);
    // The bundle's helpers have names of their own, such as `Table`, which must not hide the user's.
    const outer = context.code.origin === "bundled" && !isDirect ? [] : context.nesting;
    const nesting = isAtHome ? context.nesting : [...new Set([...nestingOf(owner), ...outer])];
    const authority = context.code.origin === "project" ? "written" : "library";
    return {
      nesting,
      authority,
      excludesNil: false,
      place: made.place,
      maker: isDirect && !cause.isFixed ? "" : made.maker,
    };
  }

  /** An unknown part of the text is `%dyn`. A malformed text is reported at its column, if the user wrote it. */
  parse<T>(text: Value | undefined, parser: (text: string) => Parsed<T>, skip = 0): T | null {
    const source = text?.kind === "module" ? `::${text.name}` : isText(text) ? text.text.slice(skip) : null;
    if (source === null) return null;
    const isWhole = !source.includes(HOLE);
    const parsed = parser(isWhole ? source : source.replace(UNKNOWN_NAME, "%dyn"));
    if (parsed.ok) return parsed.value;
    const { code } = this.call.frame.context;
    if (isWhole && (code.origin === "project" || code.name.file === this.evaluator.unit.path)) {
      this.evaluator.definer.invalid(parsed.error.message, isText(text) ? text.pieces : [], parsed.error.column + skip);
    }
    return null;
  }

  /** Reports a call that has not the shape of this annotation, or leaves it alone if it may be something else. */
  reject(usage: string): Value | undefined {
    if (!this.isCertain) return undefined;
    const isKnown =
      this.call.certainty === "exact" && this.args.every(({ kind }) => kind !== "unknown" && kind !== "choice");
    if (isKnown) this.evaluator.definer.invalid(`\`${this.call.name}\` takes ${usage}`);
    return NIL;
  }

  /** For the next `def`. */
  later(run: (owner: string, name: string) => void): void {
    const { pending } = this.evaluator.definer;
    pending.set(this.owner, [...(pending.get(this.owner) ?? []), run]);
  }
}

/** Gives undefined for a call that is no annotation. */
export type Handler = (it: Annotating) => Value | undefined;
