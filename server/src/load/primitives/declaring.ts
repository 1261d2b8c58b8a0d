// The calls that declare methods and constants without a type: `declare_methods` and its kin.

import { parseType } from "../../annotations/rdl/parse.ts";
import type { Implementation, ParameterShape, Visibility } from "../../environment/definitions.ts";
import { DYN } from "../../types/construct.ts";
import { ANY_ARGUMENTS } from "../evaluator/definer.ts";
import { HOLE, isText, knownText, NIL, option, splatOf, string, UNKNOWN } from "../evaluator/values.ts";
import { originOf } from "../sources.ts";
import type { Annotating, Handler } from "./annotating.ts";

/** `name/1..2`: the arity stands after the last slash. */
const ARITY = /(?<=.)\/\d{1,2}(?:\.\.\d{0,2})?$/;

const implementations = new Map<string, Implementation>();

function implementationOf(arity: string): Implementation {
  let implementation = implementations.get(arity);
  if (!implementation) {
    const [least, most] = arity.split("..");
    const several = (kind: ParameterShape["kind"], length: number): ParameterShape[] =>
      Array.from({ length }, () => ({ kind, name: "" }));
    const more = most ? several("optional", Number(most) - Number(least)) : several("rest", most === "" ? 1 : 0);
    implementation = { kind: "opaque", parameters: [...several("required", Number(least)), ...more] };
    implementations.set(arity, implementation);
  }
  return implementation;
}

export function parseDeclared(word: string): readonly [name: string, Implementation] {
  const at = word.search(ARITY);
  return at < 0 ? [word, ANY_ARGUMENTS] : [word.slice(0, at), implementationOf(word.slice(at + 1))];
}

export const declaredName = (word: string): string => parseDeclared(word)[0];

const wordsOf = (it: Annotating): string[] =>
  it.args
    .flatMap((each) => splatOf(each).items)
    .flatMap((each) => (isText(each) ? (each.text.match(/\S+/g) ?? []) : [HOLE]));

const declareMethods =
  (visibility: Visibility): Handler =>
  (it) => {
    const { definer, unit } = it.evaluator;
    const { place, maker } = it.annotation(it.owner);
    const words = wordsOf(it);
    const isListed = it.call.frame.isDirect && originOf(unit.path) === "bundled";
    if (isListed && words.length > 0 && !words.some((word) => word.startsWith("self.") || word.includes(HOLE))) {
      unit.declared.push({ owner: it.owner, visibility, words });
      return NIL;
    }
    for (const [name, implementation] of words.map(parseDeclared)) {
      for (const [owner, method] of it.methods(it.owner, string(name))) {
        definer.method(owner, method, implementation, visibility, { place, maker });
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
  declare_open: ({ evaluator: { definer }, owner, args: [reason, macro] }) => {
    const text = isText(reason) ? reason.text.replaceAll(HOLE, "*") : "it is declared open";
    const unseen = isText(macro) ? ({ kind: "macro", name: macro.text } as const) : null;
    definer.add({ kind: "open", owner, reason: text, ...(unseen && { unseen }), ...definer.made });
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
