// RDL's calls inside a body: `type_cast`, `instantiate!`, `note_type` and `var_type` on a local, in all spellings.

import type { Call, Operand } from "../../ril/instructions.ts";
import { DYN, dyn, NIL, named, tuple } from "../../types/construct.ts";
import type { Type } from "../../types/type.ts";
import type { AssertionDraft, Stated } from "../assertion.ts";
import { type Code, isText, keywordsOf, positionalsOf } from "../code.ts";
import { parseType } from "./parse.ts";

/** Text without a match has no such call. */
export const RDL_ASSERTION = /(?:type|rdl|rtc)_cast|rtc_annotate|instantiate!|note_type|var_type/;

const COMPUTED = dyn("its type is computed by Ruby code");
const stated = (type: Type): Stated => ({ type, authority: "written", excludesNil: false });

export function readRdlAssertions(code: Code, draft: AssertionDraft): void {
  const reader = new RdlAssertions(code, draft);
  for (const { instruction } of code.all) if (instruction.kind === "call") reader.read(instruction);
}

class RdlAssertions {
  constructor(
    private readonly code: Code,
    private readonly draft: AssertionDraft,
  ) {}

  read(call: Call): void {
    const name = call.name.replace(/^rdl_(?!cast)/, "");
    if (!RDL_ASSERTION.test(name) || call.args.some((argument) => argument.kind === "splat")) return;
    const args = positionalsOf(call);
    if (this.code.isCallOn(call, "RDL")) this.readExplicit(call, name, args);
    else if (call.receiver) this.readOnValue(call, name, call.receiver, args);
    else if (name === "var_type" && args.length === 2 && this.isLocal(args[0])) this.declare(call, args);
  }

  private readExplicit(call: Call, name: string, args: readonly Operand[]): void {
    const { calls } = this.draft;
    const [value, ...types] = args;
    if (name === "type_cast") {
      const options = [...keywordsOf(call).keys()];
      if (types.length === 1 && options.every((option) => option === "force")) {
        calls.set(call.site, { kind: "cast", ...stated(this.typeOf(types[0])) });
      } else this.refuse(call, "`RDL.type_cast` takes a value, a type and at most `force:`");
    } else if (name === "instantiate!") {
      if (value && types.length > 0) this.instantiate(call, value, types);
      else this.refuse(call, "`RDL.instantiate!` takes a value and its type arguments");
    } else if (name === "note_type" && value) calls.set(call.site, { kind: "note", value });
    else if (name === "var_type" && this.isLocal(value)) {
      if (types.length === 1) this.declare(call, args);
      else this.refuse(call, "`RDL.var_type` takes the name of a variable and its type");
    }
  }

  /** Other libraries have methods of these names too, so a call counts only if it is given types. */
  private readOnValue(call: Call, name: string, value: Operand, args: readonly Operand[]): void {
    const [first] = args;
    const isSpelledType = (type: Operand): boolean =>
      type.kind === "string" && /^[A-Z%[{:]/.test(type.value.trim()) && parseType(type.value).ok;
    if (name === "instantiate!") {
      if (first && args.every(isSpelledType)) this.instantiate(call, value, args);
    } else if (!first || args.length > 1) return;
    else if (name === "rtc_annotate") {
      this.draft.calls.set(call.site, { kind: "ascribe", value, isStored: false, ...stated(this.typeOf(first)) });
    } else if (name === "rdl_cast" || name === "rtc_cast" || (name === "type_cast" && isSpelledType(first))) {
      this.draft.calls.set(call.site, { kind: "cast", ...stated(this.typeOf(first)) });
    }
  }

  private instantiate(call: Call, value: Operand, types: readonly Operand[]): void {
    const args = tuple(types.map((type) => this.typeOf(type)));
    this.draft.calls.set(call.site, { kind: "instantiate", value, ...stated(args) });
  }

  private isLocal(name: Operand | undefined): boolean {
    return isText(name) && /^[a-z_]/.test(name.value);
  }

  private declare(call: Call, [name, type]: readonly Operand[]): void {
    const declared = stated(this.typeOf(type));
    const from = this.code.spanOf(call.site).start;
    this.draft.calls.set(call.site, { kind: "cast", type: NIL, authority: "library", excludesNil: false });
    for (const { instruction } of this.code.all) {
      if (instruction.kind !== "assign" || this.code.body.locals[instruction.local] !== name?.value) continue;
      if (this.code.spanOf(instruction.site).start >= from) this.draft.assignments.set(instruction.site, declared);
    }
  }

  private typeOf(operand: Operand | undefined): Type {
    if (!operand) return DYN;
    const path = this.code.pathOf(operand);
    if (path) return named(path);
    if (operand.kind === "temp" || operand.kind === "local") return COMPUTED;
    const parsed = isText(operand) ? parseType(operand.value) : null;
    if (parsed?.ok) return parsed.value;
    this.draft.problems.push({ site: operand.site, message: parsed?.error.message ?? "expected a type in a string" });
    return DYN;
  }

  private refuse(call: Call, message: string): void {
    this.draft.problems.push({ site: call.site, message });
    this.draft.calls.set(call.site, { kind: "cast", ...stated(DYN) });
  }
}
