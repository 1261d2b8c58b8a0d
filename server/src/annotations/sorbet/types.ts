// Reads Sorbet's types and `sig` chains, which are Ruby expressions. What it cannot follow is `%dyn`.

import { MAX_ANNOTATION_DEPTH } from "../../limits.ts";
import type { Call, Operand } from "../../ril/instructions.ts";
import {
  ANY,
  BOOL,
  BOT,
  DYN,
  dyn,
  FALSE,
  intersection,
  literal,
  NIL,
  named,
  operator,
  orNil,
  proc,
  record,
  SELF,
  signature,
  TRUE,
  tuple,
  union,
  variable,
} from "../../types/construct.ts";
import type { Field, Type } from "../../types/type.ts";
import { type Code, isText, keywordsOf, positionalsOf } from "../code.ts";

/** What a chain such as `abstract.params(a: A).returns(B)` says. */
export interface Chain {
  readonly parameters: ReadonlyMap<string, Type>;
  /** Null where the chain has neither `returns` nor `void`. */
  readonly result: Type | null;
  readonly bound: Type | null;
  /** Every call in it, by name. */
  readonly links: ReadonlyMap<string, Call>;
}

const UNREADABLE = dyn("its Sorbet type is computed by Ruby code");

const CONSTANTS = new Map<string, Type>([
  ["NilClass", NIL],
  ["TrueClass", TRUE],
  ["FalseClass", FALSE],
  ["T::Boolean", BOOL],
]);

/** The classes that Sorbet spells `T::Name` so that they can take arguments. */
const WRAPPED = /^T::(Array|Hash|Set|Range|Enumerable|Enumerator(?:::Lazy|::Chain)?|Class|Module)$/;

const NULLARY = new Map<string, Type>([
  ["untyped", DYN],
  ["anything", ANY],
  ["noreturn", BOT],
  ["self_type", SELF],
  ["attached_class", operator("instance", SELF)],
]);

export class SorbetTypes {
  private depth = 0;

  /** `members` are the constants that `type_member` made, with the type that each stands for. */
  constructor(
    private readonly code: Code,
    private readonly members: ReadonlyMap<string, Type> = new Map(),
  ) {}

  typeOf(operand: Operand | null | undefined): Type {
    if (!operand || this.depth >= MAX_ANNOTATION_DEPTH) return UNREADABLE;
    this.depth++;
    const type = this.read(operand);
    this.depth--;
    return type;
  }

  chainOf(last: Call | null): Chain {
    const links = new Map<string, Call>();
    for (let call = last; call; call = this.code.callOf(call.receiver)) links.set(call.name, call);
    const argumentOf = (name: string): Type | null => {
      const call = links.get(name);
      return call ? this.typeOf(positionalsOf(call)[0]) : null;
    };
    const given = links.get("params");
    return {
      parameters: new Map(given ? [...keywordsOf(given)].map(([name, value]) => [name, this.typeOf(value)]) : []),
      result: links.has("void") ? ANY : argumentOf("returns"),
      bound: argumentOf("bind"),
      links,
    };
  }

  private read(operand: Operand): Type {
    if (operand.kind === "nil") return NIL;
    const path = this.code.pathOf(operand);
    if (path) return this.members.get(path) ?? classType(path, []);
    const maker = this.code.makerOf(operand);
    if (maker?.kind === "call") return this.readCall(maker);
    if (maker?.kind !== "build") return UNREADABLE;
    if (maker.shape === "array" && maker.parts.every((part) => part.kind === "positional")) {
      return tuple(maker.parts.map((part) => this.typeOf(part.value)));
    }
    if (maker.shape !== "hash") return UNREADABLE;
    const fields: Field[] = [];
    for (const { key, value } of maker.parts) {
      if (!isText(key)) return UNREADABLE;
      const name = literal(key.kind === "symbol" ? "Symbol" : "String", key.value);
      fields.push({ name, type: this.typeOf(value), optional: false });
    }
    return record(fields);
  }

  private readCall(call: Call): Type {
    const args = positionalsOf(call);
    const types = (): Type[] => args.map((argument) => this.typeOf(argument));
    const generic = call.name === "[]" ? this.code.pathOf(call.receiver) : null;
    if (generic) return classType(generic, types());
    if (!this.code.isCallOn(call, "T")) return this.readProc(call);
    if (args.length !== call.args.length) return UNREADABLE;
    const [first] = args;
    switch (call.name) {
      case "nilable":
        return orNil(this.typeOf(first));
      case "any":
        return union(types());
      case "all":
        return intersection(types());
      case "class_of":
        return operator("class", this.typeOf(first));
      case "type_parameter":
        return isText(first) ? variable(first.value) : UNREADABLE;
      default:
        return NULLARY.get(call.name) ?? UNREADABLE;
    }
  }

  private readProc(call: Call): Type {
    // `T.class_of(Box)[Box[Integer]]` is still the class object.
    if (call.name === "[]") return this.typeOf(call.receiver);
    const { links, parameters, result, bound } = this.chainOf(call);
    const start = links.get("proc");
    if (!start || !this.code.isCallOn(start, "T")) return UNREADABLE;
    const positional = [...parameters].map(([name, type]) => ({ kind: "required", name, type }) as const);
    return proc(signature(positional, result ?? DYN, null, bound));
  }
}

export function classType(path: string, args: readonly Type[]): Type {
  const fromTop = path.replace(/^::/, "");
  const wrapped = WRAPPED.exec(fromTop)?.[1];
  if (wrapped === undefined) return CONSTANTS.get(fromTop) ?? named(path, args);
  if (wrapped === "Class" || wrapped === "Module") {
    const [attached] = args;
    const isKnown = wrapped === "Class" && (attached?.kind === "named" || attached?.kind === "variable");
    return isKnown ? operator("class", attached) : named(`::${wrapped}`);
  }
  return named(`::${wrapped}`, args);
}
