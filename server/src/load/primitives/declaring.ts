// The calls that declare methods and constants without a type: `declare_methods` and its kin.

import { parseType } from "../../annotations/rdl/parse.ts";
import type { ParameterShape, Visibility } from "../../environment/definitions.ts";
import { DYN } from "../../types/construct.ts";
import { ANY_ARGUMENTS } from "../evaluator/definer.ts";
import { HOLE, isText, knownText, NIL, option, splatOf, string, UNKNOWN } from "../evaluator/values.ts";
import type { Annotating, Handler } from "./annotating.ts";

/** `name/1..2`: the arity stands after the last slash. */
export function parseDeclared(word: string): readonly [string, ParameterShape[] | null] {
  const match = /^(.+)\/(\d{1,2})(\.\.(\d{0,2}))?$/.exec(word);
  if (!match) return [word, null];
  const [, name = "", least = "0", dots, most] = match;
  const several = (kind: ParameterShape["kind"], length: number): ParameterShape[] =>
    Array.from({ length }, () => ({ kind, name: "" }));
  const more = !dots ? [] : most ? several("optional", Number(most) - Number(least)) : several("rest", 1);
  return [name, [...several("required", Number(least)), ...more]];
}

const wordsOf = (it: Annotating): string[] =>
  it.args
    .flatMap((each) => splatOf(each).items)
    .flatMap((each) => (isText(each) ? (each.text.match(/\S+/g) ?? []) : [HOLE]));

const declareMethods =
  (visibility: Visibility): Handler =>
  (it) => {
    const { definer } = it.evaluator;
    const { place, maker } = it.annotation(it.owner);
    for (const [name, parameters] of wordsOf(it).map(parseDeclared)) {
      for (const [owner, method] of it.methods(it.owner, string(name))) {
        definer.method(owner, method, { kind: "opaque", parameters }, visibility, { place, maker });
      }
    }
    return NIL;
  };

export const DECLARING: Record<string, Handler> = {
  declare_methods: declareMethods("public"),
  declare_private_methods: declareMethods("private"),
  declare_constants: (it) => {
    const { owner, evaluator } = it;
    const annotation = { ...it.annotation(owner), authority: "library" } as const;
    for (const name of wordsOf(it)) evaluator.definer.add({ kind: "variable", owner, name, type: DYN, ...annotation });
    return NIL;
  },
  declare_forward: (it) => {
    const [given = UNKNOWN, to, called = given] = it.args;
    const [target, method] = [to?.kind === "module" ? to.name : knownText(to), knownText(called)];
    const isPlain = target !== null && method !== null && /^(?:@{0,2}\w+[?!]?|(?:::)?[A-Z][\w:]*)$/.test(target);
    const visibility = option(it.options, "private")?.kind === "true" ? "private" : "public";
    for (const [owner, name] of it.methods(it.owner, given)) {
      it.evaluator.definer.method(
        owner,
        name,
        isPlain ? { kind: "forward", target, method } : ANY_ARGUMENTS,
        visibility,
      );
    }
    return NIL;
  },
  forward_missing_to: (it) => {
    const target = it.parse(it.args[0], parseType) ?? DYN;
    it.evaluator.definer.add({ kind: "fallback", owner: it.owner, type: target, ...it.annotation(it.owner) });
    return NIL;
  },
  declare_open: ({ evaluator: { definer }, owner, args: [reason] }) => {
    const text = isText(reason) ? reason.text.replaceAll(HOLE, "*") : "it is declared open";
    definer.add({ kind: "open", owner, reason: text, ...definer.made });
    return NIL;
  },
  method_reference: (it) => {
    const { definer, isLatent } = it.evaluator;
    for (const given of isLatent || definer.guessing > 0 ? [] : it.args) {
      const name = knownText(given);
      const [piece] = isText(given) ? given.pieces : [];
      const isWritten = piece && piece.text === name && piece.code.file === definer.cause.place?.file;
      const place = isWritten ? { ...piece.code, site: piece.site } : definer.cause.place;
      if (name !== null) definer.add({ kind: "reference", owner: it.owner, name, place, maker: definer.made.maker });
    }
    return NIL;
  },
};
