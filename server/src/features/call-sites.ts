// Finds the call whose arguments are being written, and which of them the cursor is in.

import { type Argument, type Call, NO_SITE, type Span, spanOf } from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import type { Probe } from "./probe.ts";
import { isIdentifier } from "./text.ts";

export interface CallSite {
  readonly call: Call;
  /** Null before the first argument, or after a comma that none follows. */
  readonly argument: Argument | null;
  /** The arguments that stand before it. */
  readonly before: readonly Argument[];
}

/** The innermost call with `offset` in its list of arguments. A block is not in that list. */
export function callAround({ body, text, base }: Probe, offset: number): CallSite | null {
  const at = offset - base;
  let found: Call | null = null;
  let from = -1;
  walk(body, (call) => {
    if (call.kind !== "call") return;
    const block = call.block && spanOf(body, call.block.site);
    if (block && block.start < at && at < block.end && block.start > from) [found, from] = [null, block.start];
    const isNamed =
      call.form === "super" || call.name === "[]" || (isIdentifier(call.name) && !call.name.endsWith("="));
    if (call.nameSite === NO_SITE || !isNamed || (call.form !== "send" && call.form !== "super")) return;
    const name = spanOf(body, call.nameSite);
    let end = block ? block.start : spanOf(body, call.site).end;
    while (block && /\s/.test(text[end - 1] ?? "")) end--;
    const opens = call.name === "[]" ? name.start : name.end;
    const isClosed = /[([]/.test(text[opens] ?? "") && /[)\]]/.test(text[end - 1] ?? "");
    if (opens < at && at <= end - Number(isClosed) && opens > from) [found, from] = [call, opens];
  });
  const call = found as Call | null;
  if (!call) return null;
  const spanOfArgument = ({ key, value }: Argument): Span => ({
    start: spanOf(body, (key ?? value).site).start,
    end: spanOf(body, value.site).end,
  });
  const written = call.args.filter(({ value }) => value.site !== NO_SITE);
  const before = written.filter((each) => text.slice(spanOfArgument(each).end, at).includes(","));
  return { call, before, argument: written[before.length] ?? null };
}
