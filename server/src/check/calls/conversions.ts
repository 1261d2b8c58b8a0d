// The calls that Ruby makes unasked, and that fail like any other: for `&value`, `**value` and `raise SomeError`.

import { NO_SITE, type Site } from "../../ril/instructions.ts";
import { attachedClassOf } from "../../types/classes.ts";
import { BOT } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";
import { calleeOf } from "../queries/methods.ts";
import { retyped } from "../values.ts";
import { type Arguments, type Given, NO_ARGUMENTS } from "./arguments.ts";
import { invoke } from "./invoke.ts";
import { impliedRequest, type Request } from "./request.ts";

function send(check: Check, receiver: Value, name: string, site: Site, args: Arguments): void {
  if (site === NO_SITE || check.quiet > 0) return;
  invoke(check, { ...impliedRequest(receiver, name, 0), form: "send", site, nameSite: site, args, wantsResult: false });
}

export function convert(check: Check, { value, site }: Given, method: "to_proc" | "to_hash"): void {
  const type = withoutNil(value.type);
  const isPlain = type === BOT || type.kind === "dyn" || type.kind === "proc" || type.kind === "record";
  if (!isPlain) send(check, retyped(value, type), method, site, NO_ARGUMENTS);
}

/** `raise SomeError, message` makes the exception with that message alone. */
export function judgeRaise(check: Check, { name, onSelf, args }: Request): void {
  const [subject, message] = (name === "raise" || name === "fail") && onSelf ? args.positional : [];
  const raised = subject && attachedClassOf(subject.value.type);
  if (!raised || args.hash || args.spread.length > 0 || !check.classes.inherits(raised, "Exception")) return;
  const isOwn = check.world.ask(calleeOf, raised, "initialize")?.bundled === false;
  if (!isOwn || check.world.ask(calleeOf, `^${raised}`, "exception")?.bundled === false) return;
  send(check, subject.value, "new", subject.site, { ...NO_ARGUMENTS, positional: message ? [message] : [] });
}
