// The casts and declarations inside a body, from every notation. A body without any costs one look-up.

import { type Body, type LoweredFile, spanOf } from "../ril/instructions.ts";
import { AssertionDraft, type Assertions } from "./assertion.ts";
import { Code } from "./code.ts";
import { RBS_ASSERTION, readRbsAssertions } from "./rbs/assertions.ts";
import { RDL_ASSERTION, readRdlAssertions } from "./rdl/assertions.ts";
import { readSorbetAssertions, SORBET_ASSERTION } from "./sorbet/assertions.ts";

export * from "./assertion.ts";

export const NO_ASSERTIONS: Assertions = { ...new AssertionDraft(), fingerprint: "" };

const ANY_ASSERTION = new RegExp([RDL_ASSERTION, SORBET_ASSERTION, RBS_ASSERTION].map((each) => each.source).join("|"));

/** Null for a file that has none anywhere. */
const known = new WeakMap<LoweredFile, Map<Body, Assertions> | null>();

export function assertionsOf(file: LoweredFile, body: Body): Assertions {
  let bodies = known.get(file);
  if (bodies === undefined) {
    bodies = ANY_ASSERTION.test(file.text) ? new Map() : null;
    known.set(file, bodies);
  }
  if (!bodies) return NO_ASSERTIONS;
  const assertions = bodies.get(body) ?? read(file, body);
  bodies.set(body, assertions);
  return assertions;
}

function read(file: LoweredFile, body: Body): Assertions {
  const { start, end } = spanOf(body, 0);
  const lineEnd = file.text.indexOf("\n", end);
  if (!ANY_ASSERTION.test(file.text.slice(start, lineEnd < 0 ? undefined : lineEnd))) return NO_ASSERTIONS;
  const code = new Code(body);
  const draft = new AssertionDraft();
  readRdlAssertions(code, draft);
  readSorbetAssertions(code, draft);
  readRbsAssertions(file, code, draft);
  const parts = Object.values(draft).map((part) => [...part]);
  if (parts.every((part) => part.length === 0)) return NO_ASSERTIONS;
  return { ...draft, fingerprint: JSON.stringify(parts, (name, value) => (name === "type" ? value.key : value)) };
}
