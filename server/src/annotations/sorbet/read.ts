// Reads what Sorbet's calls declare: signatures, struct members, enum values, aliases, generics and variables.

import type { Call, LoweredFile, Operand, Span, Write } from "../../ril/instructions.ts";
import { spanOf } from "../../ril/instructions.ts";
import { ANY, armsOf, DYN, named, signature, variable } from "../../types/construct.ts";
import { type ParameterType, type Signature, singletonOf, type Type } from "../../types/type.ts";
import { Code, isText, keywordsOf, positionalsOf, valueOfBlock } from "../code.ts";
import { ANY_BLOCK, type DeclaredParameter, type Reading, type Scope } from "../declarations.ts";
import { parametersOf, sigilOf, signatureOf } from "../method-shape.ts";
import type { AttributeMember, MethodMember, Section } from "../outline.ts";
import { type Chain, SorbetTypes } from "./types.ts";

/** Text without a match declares nothing in this notation. */
export const SORBET_MARK = /\bsig\b[^\n]{0,12}(?:\{|do\b)|\bT(?:::[A-Z]|\.[a-z])/;

export function readSorbet(file: LoweredFile, sections: readonly Section[], into: Reading): void {
  for (const section of sections) new SectionReader(file, section, into).read();
}

const VARIANCES: Readonly<Record<string, DeclaredParameter["variance"]>> = { in: "contravariant", out: "covariant" };

class SectionReader {
  private readonly code: Code;
  private readonly members = new Map<string, Type>();
  private readonly types: SorbetTypes;

  constructor(
    private readonly file: LoweredFile,
    private readonly section: Section,
    private readonly reading: Reading,
  ) {
    this.code = section.code;
    this.types = new SorbetTypes(this.code, this.members);
  }

  read(): void {
    if (this.section.isPlaced) this.readClassBody();
    for (const member of this.section.members) {
      const chains = member.preceding.flatMap((call) => this.chainOfSig(call) ?? []);
      if (member.kind === "method") this.readMethod(member, chains);
      else if (chains[0]) this.readAttribute(member, chains[0]);
    }
  }

  private chainOfSig(call: Call): Chain | null {
    if (call.name !== "sig") return null;
    const chain = this.types.chainOf(this.code.callOf(valueOfBlock(call.block)));
    return chain.result ? chain : null;
  }

  private readMethod({ body, scopes, nameSpan }: MethodMember, chains: readonly Chain[]): void {
    const overloads = chains.map(({ parameters, result }) => {
      const typeOf = (parameter: (typeof body.parameters)[number]): Type | undefined =>
        parameters.get(parameter.name) ?? parameters.get(sigilOf(parameter));
      // Each of several overloads lists only the parameters that it takes.
      const taken = body.parameters.filter((parameter) => chains.length === 1 || typeOf(parameter));
      const block = taken.find((parameter) => parameter.kind === "block");
      return signatureOf(body, parametersOf(taken, typeOf), result ?? DYN, block ? blockOf(typeOf(block)) : null);
    });
    const role = chains.length > 1 || chains[0]?.links.has("abstract") ? "abstract" : "plain";
    const { start, end } = spanOf(body, 0);
    const inner = this.file.text.slice(start, end).includes("T.let") ? new Code(body) : null;
    for (const scope of scopes) {
      if (overloads.length > 0)
        this.reading.declare(scope, nameSpan, { kind: "method", name: body.name, overloads, role });
      for (const { instruction, blocks } of inner?.all ?? []) {
        const isOwn = instruction.kind === "write" && blocks.length === 0 && /^@[^@]/.test(instruction.name);
        if (inner && isOwn) this.readLet(inner, instruction, scope);
      }
    }
  }

  private readAttribute({ scopes, names, access }: AttributeMember, { parameters, result }: Chain): void {
    const type = (access === "writer" ? [...parameters.values()][0] : null) ?? result ?? DYN;
    for (const scope of scopes) {
      for (const { name, span } of names) this.reading.declareAttribute(scope, span, name, access, type);
    }
  }

  private readLet(code: Code, write: Write, scope: Scope): void {
    const call = code.callOf(write.value);
    if (call?.name !== "let" || !code.isCallOn(call, "T") || write.scope) return;
    // A constant keeps its value, which may show more than its type does.
    if (/^\p{Lu}/u.test(write.name)) return;
    const type = new SorbetTypes(code, this.members).typeOf(positionalsOf(call)[1]);
    this.reading.declare(scope, code.spanOf(write.site), { kind: "variable", name: write.name, type });
  }

  private readClassBody(): void {
    const { code, reading } = this;
    const { scope, parent, opener } = this.section;
    const superclass = parent?.code.pathOf(opener?.superclass)?.replace(/^::/, "") ?? "";
    const included = new Set<string>();
    const generics: DeclaredParameter[] = [];
    const props: Call[] = [];
    for (const { instruction, blocks } of code.all) {
      if (instruction.kind === "write" && blocks.length === 0) this.readWrite(instruction, generics);
      else if (instruction.kind === "write" && superclass === "T::Enum") this.readEnumValue(instruction);
      if (instruction.kind !== "call" || instruction.receiver || blocks.length > 0) continue;
      if (instruction.name === "const" || instruction.name === "prop") props.push(instruction);
      else if (instruction.name === "include")
        included.add(code.pathOf(positionalsOf(instruction)[0])?.replace(/^::/, "") ?? "");
      else if (instruction.name === "requires_ancestor") {
        const type = this.types.typeOf(valueOfBlock(instruction.block));
        reading.declare(scope, code.spanOf(instruction.site), { kind: "selfType", type });
      }
    }
    const span = parent && opener ? parent.code.spanOf(opener.nameSite) : code.spanOf(0);
    if (generics.length > 0) reading.declare(scope, span, { kind: "typeParameters", parameters: generics });
    const element = this.members.get("Elem");
    if (element && included.has("Enumerable")) {
      reading.declare(scope, span, { kind: "ancestorArguments", target: named("::Enumerable", [element]) });
    }
    if (/^T::\w*Struct$/.test(superclass) || [...included].some((name) => name.startsWith("T::Props"))) {
      const keywords = props.flatMap((call) => this.readProp(call) ?? []);
      const isExact = /^T::(?:Immutable)?Struct$/.test(superclass) && keywords.length === props.length;
      if (isExact) reading.declareMethod(scope, span, "initialize", signature(keywords, ANY));
    }
  }

  private readWrite(write: Write, generics: DeclaredParameter[]): void {
    const { code } = this;
    const { scope } = this.section;
    const call = code.callOf(write.value);
    if (!call || write.scope) return;
    const span = code.spanOf(write.site);
    if (call.name === "type_alias" && code.isCallOn(call, "T")) {
      this.declareAlias(write.name, span, this.types.typeOf(valueOfBlock(call.block) ?? positionalsOf(call)[0]));
    } else if (!call.receiver && (call.name === "type_member" || call.name === "type_template")) {
      const fixed = this.optionOf(call, "fixed");
      const isParameter = !fixed && call.name === "type_member";
      const settled = fixed ? this.types.typeOf(fixed) : DYN;
      const [variance] = positionalsOf(call);
      if (isParameter) generics.push({ name: write.name, variance: VARIANCES[`${variance?.value}`] ?? "invariant" });
      this.members.set(write.name, isParameter ? variable(write.name) : settled);
      // For the casts in its methods, and for other files that reopen the class.
      this.declareAlias(write.name, span, settled);
    } else if (write.name.startsWith("$")) this.readLet(code, write, { ...scope, owner: "Object" });
    else this.readLet(code, write, /^@[^@]/.test(write.name) ? { ...scope, owner: singletonOf(scope.owner) } : scope);
  }

  /** An option of `type_member`, which takes them as keywords or as a hash from its block. */
  private optionOf(call: Call, name: string): Operand | undefined {
    const hash = this.code.makerOf(valueOfBlock(call.block));
    const parts = hash?.kind === "build" ? hash.parts : call.args;
    return parts.find(({ key }) => isText(key) && key.value === name)?.value;
  }

  private declareAlias(name: string, span: Span, type: Type): void {
    this.reading.declare(this.section.scope, span, { kind: "typeAlias", name, parameters: [], type });
  }

  /** A value is also a type, which is taken for its whole enum. */
  private readEnumValue({ name, site, value }: Write): void {
    if (this.code.callOf(value)?.name !== "new") return;
    const type = named(`::${this.section.scope.owner}`);
    this.reading.declare(this.section.scope, this.code.spanOf(site), { kind: "variable", name, type });
    this.declareAlias(name, this.code.spanOf(site), type);
  }

  /** Declares the accessors, and gives the constructor's keyword. */
  private readProp(call: Call): ParameterType | null {
    const [label, spelled] = positionalsOf(call);
    if (!isText(label)) return null;
    const { scope } = this.section;
    const name = label.value;
    const type = this.types.typeOf(spelled);
    const options = keywordsOf(call);
    const isFixed = call.name === "const" || options.get("immutable")?.kind === "true";
    const span = this.code.spanOf(label.site);
    this.reading.declareAttribute(scope, span, name, isFixed ? "reader" : "accessor", type);
    this.reading.declare(scope, span, { kind: "variable", name: `@${name}`, type });
    const mayBeNil = armsOf(type).some((arm) => arm.kind === "nil" || arm.kind === "dyn");
    return {
      kind: mayBeNil || options.has("default") || options.has("factory") ? "optionalKeyword" : "keyword",
      name,
      type,
    };
  }
}

function blockOf(type: Type | undefined): Signature["block"] {
  const arms = armsOf(type ?? DYN);
  const callable = arms.find((arm) => arm.kind === "proc");
  return callable ? { signature: callable.signature, optional: arms.length > 1 } : ANY_BLOCK;
}
