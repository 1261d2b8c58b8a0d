// Sorbet's calls inside a body: `T.let`, `T.cast`, `T.must`, `T.unsafe`, `T.bind`, `T.absurd` and their kin.

import { dyn } from "../../types/construct.ts";
import { type AssertionDraft, strictly, WHOLE_BODY } from "../assertion.ts";
import { type Code, positionalsOf } from "../code.ts";
import { SorbetTypes } from "./types.ts";

/** Text without a match has no such call. */
export const SORBET_ASSERTION = /\bT\s*\.\s*(?:let|cast|must|unsafe|bind|absurd|assert_type|reveal_type)/;

const UNSAFE = dyn("it went through `T.unsafe`");

export function readSorbetAssertions(code: Code, { calls, selves }: AssertionDraft): void {
  const types = new SorbetTypes(code);
  const stored = new Set(code.all.map(({ instruction: each }) => each.kind === "write" && code.callOf(each.value)));
  for (const { instruction: call, blocks } of code.all) {
    if (call.kind !== "call" || !code.isCallOn(call, "T")) continue;
    const [value, type] = positionalsOf(call);
    if (!value) continue;
    if (call.name === "unsafe") calls.set(call.site, { kind: "cast", ...strictly(UNSAFE) });
    else if (call.name === "must" || call.name === "must_because") calls.set(call.site, { kind: "nonNil", value });
    else if (call.name === "absurd") calls.set(call.site, { kind: "absurd", value });
    else if (call.name === "reveal_type") calls.set(call.site, { kind: "note", value });
    else if (type && (call.name === "let" || call.name === "assert_type!")) {
      calls.set(call.site, { kind: "ascribe", value, isStored: stored.has(call), ...strictly(types.typeOf(type)) });
    } else if (type && (call.name === "cast" || call.name === "bind")) {
      const stated = strictly(types.typeOf(type));
      calls.set(call.site, { kind: "cast", ...stated });
      if (call.name === "bind") selves.set(blocks.at(-1)?.index ?? WHOLE_BODY, stated);
    }
  }
}
