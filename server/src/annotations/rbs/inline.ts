// Reads what RBS comments declare in a Ruby file: `#:`, `# @rbs` and `#[...]`.

import { type Body, type LoweredFile, type Span, spanOf } from "../../ril/instructions.ts";
import { named, variable } from "../../types/construct.ts";
import { mapParts } from "../../types/transform.ts";
import { type Signature, singletonOf, type Type } from "../../types/type.ts";
import { assertionsOf } from "../assertions.ts";
import { Code, positionalsOf } from "../code.ts";
import { codeEndBefore, commentAfter, commentRuns, commentsAbove } from "../comments.ts";
import { ANY_BLOCK, ANY_CALL, type DeclaredParameter, type Reading, type Scope } from "../declarations.ts";
import { parametersOf, sigilOf, signatureOf, UNSTATED_RESULT } from "../method-shape.ts";
import { type AttributeMember, type MethodMember, type Section, sectionAt } from "../outline.ts";
import { type Scanner, spanOfError } from "../scanner.ts";
import { isSorbetFile } from "../sorbet/sigil.ts";
import { COLON_COMMENT, parseComment, parseCommentType, type Remark, remarksIn } from "./comment-text.ts";
import { readEmbeddedRbs } from "./file.ts";
import {
  NO_CONTEXT,
  readArguments,
  readFunction,
  readGeneric,
  readGenerics,
  readOverloads,
  readType,
  TYPE_NAME,
  type TypeContext,
} from "./types.ts";

/** Text without a match declares nothing in this notation. */
export const INLINE_RBS_MARK = /#:[ \t([{^]|# *@rbs\b| #\[[A-Za-z:]|# @requires_ancestor/;

export function readInlineRbs(file: LoweredFile, sections: readonly Section[], into: Reading): void {
  new InlineReader(file, sections, into).read();
}

const METHOD_TYPE = /^\s*(?:%a\S+\s+)*(?:[([]|\??\s*\{|->|\.\.\.)/;
const PARAMETER = /^\s*(\*{1,2}|&)?\s*([a-z_]\w*)?\s*:(?!:)/;
const VARIABLE = /^\s*(?:self\.)?@@?\w+\s*:/;
const DIRECTIVE = /^\s*(generic|module-self|inherits)\b:?/;
const REQUIRED_ANCESTOR = /^#\s*@requires_ancestor:/;

const after = (remark: Remark, prefix: string): Remark => ({
  ...remark,
  text: remark.text.slice(prefix.length),
  offset: remark.offset + prefix.length,
});
const spanOfRemark = ({ text, offset }: Remark): Span => ({
  start: offset + text.length - text.trimStart().length,
  end: offset + text.trimEnd().length,
});

class InlineReader {
  private readonly contexts = new Map<Section, TypeContext>();

  constructor(
    private readonly file: LoweredFile,
    private readonly sections: readonly Section[],
    private readonly reading: Reading,
  ) {}

  read(): void {
    const runs = commentRuns(this.file);
    if (runs.some(([first]) => first && /^#\s*rbs_inline:\s*disabled/.test(this.textOf(first)))) return;
    for (const section of this.sections) {
      const context = this.readHeader(section);
      this.contexts.set(section, context);
      if (section.isPlaced) this.readMixins(section, context);
      for (const member of section.members) {
        const run = commentsAbove(this.file, member.start);
        const remarks = remarksIn(this.file.text, run).filter((remark) => remark.form !== "embedded");
        if (remarks.some((remark) => /^\s*skip\b(?!:)/.test(remark.text))) continue;
        const inner = { ...context, owner: member.scopes[0]?.owner ?? context.owner };
        if (member.kind === "attribute") this.readAttribute(member, remarks, inner);
        else this.readMethod(member, remarks, run, inner);
        if (member.kind === "method") this.readVariables(member.body, member.scopes, inner);
      }
      const classObject = { ...section.scope, owner: singletonOf(section.scope.owner) };
      if (section.parent && section.isPlaced) this.readVariables(section.code.body, [classObject], context);
    }
    for (const run of runs) for (const remark of remarksIn(this.file.text, run)) this.readFreestanding(remark);
  }

  private textOf({ start, end }: Span): string {
    return this.file.text.slice(start, end);
  }

  /** Null, with a problem noted, where the text cannot be read. */
  private parse<T>(remark: Remark, read: (scanner: Scanner) => T): T | null {
    const parsed = parseComment(remark.text, read);
    if (parsed.ok) return parsed.value;
    this.reading.problems.push({
      ...spanOfError(remark.text, parsed.error, remark.offset),
      message: parsed.error.message,
    });
    return null;
  }

  /** The comment that ends the line of `offset`, if it starts as `mark` does. */
  private trailing(offset: number, mark: RegExp): Remark | null {
    const comment = commentAfter(this.file, offset);
    const length = comment && mark.exec(this.textOf(comment))?.[0].length;
    return comment && length
      ? { form: "colon", text: this.textOf(comment).slice(length), offset: comment.start + length }
      : null;
  }

  /** Reads the comments at `class Name`, and gives the context of its members. */
  private readHeader({ parent, opener, scope, isPlaced }: Section): TypeContext {
    const variables = new Map<string, Type | null>();
    const context = { ...NO_CONTEXT, owner: scope.owner, variables };
    if (!parent || !opener || !isPlaced) return context;
    const span = parent.code.spanOf(opener.nameSite);
    const run = commentsAbove(this.file, parent.code.spanOf(opener.site).start);
    const parameters: DeclaredParameter[] = [];
    for (const remark of remarksIn(this.file.text, run)) {
      if (remark.form === "colon" && /^\s*\[/.test(remark.text)) {
        const generics = this.parse(remark, (scanner) => readGenerics(scanner, context));
        for (const parameter of generics?.parameters ?? []) {
          const { name, fallback } = parameter;
          // What RBS takes for a default, Sorbet takes for the only type that the parameter may have.
          if (fallback && isSorbetFile(this.file)) {
            this.reading.declare(scope, span, { kind: "typeAlias", name, parameters: [], type: fallback });
            continue;
          }
          parameters.push(parameter);
          variables.set(name, generics?.context.variables.get(name) ?? null);
        }
      }
      const [prefix, directive] = (remark.form === "tag" && DIRECTIVE.exec(remark.text)) || [];
      if (!prefix) continue;
      this.parse(after(remark, prefix), (scanner) => {
        do {
          if (directive === "generic") parameters.push(readGeneric(scanner, context, variables));
          else {
            const target = named(
              scanner.match(TYPE_NAME) ?? scanner.expected("a class name"),
              readArguments(scanner, context),
            );
            this.reading.declare(
              scope,
              span,
              directive === "inherits" ? { kind: "ancestorArguments", target } : { kind: "selfType", type: target },
            );
          }
        } while (scanner.accept(","));
      });
    }
    for (const line of run) {
      const text = this.textOf(line);
      const type = REQUIRED_ANCESTOR.test(text) ? parseCommentType(text.replace(REQUIRED_ANCESTOR, ""), context) : null;
      if (type?.ok) this.reading.declare(scope, span, { kind: "selfType", type: type.value });
    }
    if (parameters.length > 0) this.reading.declare(scope, span, { kind: "typeParameters", parameters });
    const superclass = parent.code.pathOf(opener.superclass);
    const args = superclass && this.argumentsAfter(span.end, context);
    if (args) this.reading.declare(scope, span, { kind: "ancestorArguments", target: named(superclass, args) });
    return context;
  }

  /** `#[A, B]`. A comment of that look which holds no types is prose. */
  private argumentsAfter(offset: number, context: TypeContext): Type[] | null {
    const remark = this.trailing(offset, /^#(?=\[)/);
    const parsed = remark && parseComment(remark.text, (scanner) => readArguments(scanner, context));
    return parsed?.ok ? parsed.value : null;
  }

  private readMixins({ code, scope }: Section, context: TypeContext): void {
    for (const { instruction: call, blocks } of code.all) {
      if (call.kind !== "call" || call.receiver || blocks.length > 0 || !/^(?:include|extend|prepend)$/.test(call.name))
        continue;
      const path = code.pathOf(positionalsOf(call)[0]);
      const span = code.spanOf(call.site);
      const args = path && this.argumentsAfter(span.end, context);
      const side = call.name === "extend" ? { ...scope, owner: singletonOf(scope.owner) } : scope;
      if (args) this.reading.declare(side, span, { kind: "ancestorArguments", target: named(path, args) });
    }
  }

  /** To Sorbet, `@a = value #: T` declares the variable. */
  private readVariables(body: Body, scopes: readonly Scope[], context: TypeContext): void {
    if (!isSorbetFile(this.file) || !/@\w+ *[|&]*=.*#:/s.test(this.textOf(spanOf(body, 0)))) return;
    const code = new Code(body);
    const { operands } = assertionsOf(this.file, body);
    for (const { instruction: write, blocks } of code.all) {
      if (write.kind !== "write" || blocks.length > 0 || !/^@[^@]/.test(write.name)) continue;
      const stated = operands.get(write.value.site);
      if (stated?.kind !== "ascribe") continue;
      const statement = { kind: "variable", name: write.name, type: withVariablesOf(context, stated.type) } as const;
      for (const scope of scopes) this.reading.declare(scope, code.spanOf(write.site), statement);
    }
  }

  private readAttribute(member: AttributeMember, above: readonly Remark[], context: TypeContext): void {
    const remark =
      this.trailing(member.end, COLON_COMMENT) ??
      above.findLast((each) => each.form === "colon" && !/^\s*type\s/.test(each.text));
    // `#: () -> T` gives the reader's signature in place of the attribute's type.
    const read = (scanner: Scanner): Type =>
      scanner.sees(/\(\)\s*->|->/y) ? readFunction(scanner, context).result : readType(scanner, context);
    const type = remark && this.parse(remark, read);
    if (!type) return;
    for (const scope of member.scopes) {
      for (const { name, span } of member.names) {
        this.reading.declareAttribute(scope, span, name, member.access, type);
        this.reading.declare(scope, span, { kind: "variable", name: `@${name}`, type });
      }
    }
  }

  private readMethod(
    member: MethodMember,
    remarks: readonly Remark[],
    run: readonly Span[],
    context: TypeContext,
  ): void {
    const whole = remarks.filter((remark) => METHOD_TYPE.test(remark.text));
    const read = whole.map((remark) => this.parse(remark, (scanner) => readOverloads(scanner, context)));
    // With one overload missing, the others would reject calls that it allows.
    if (read.includes(null)) return;
    const overloads =
      whole.length > 0 ? read.flatMap((each) => each?.overloads ?? []) : this.readByName(member, remarks, context);
    if (overloads.length === 0) return;
    if (read.some((each) => each?.role === "additional")) overloads.push(ANY_CALL);
    const role = run.some((line) => /^#\s*@abstract\b/.test(this.textOf(line))) ? "abstract" : "plain";
    for (const scope of member.scopes) {
      this.reading.declare(scope, member.nameSpan, { kind: "method", name: member.body.name, overloads, role });
    }
  }

  /** The signature that `@rbs name: T` lines and a result type after the parameters add up to, if there are any. */
  private readByName(member: MethodMember, remarks: readonly Remark[], context: TypeContext): Signature[] {
    const { body } = member;
    const types = new Map<unknown, Type>();
    let block: Signature["block"] = null;
    let result = this.resultAfterParameters(member, context);
    for (const remark of remarks) {
      const [prefix, sigil, name] = (remark.form === "tag" && PARAMETER.exec(remark.text)) || [];
      if (!prefix) continue;
      const rest = after(remark, prefix);
      if (sigil === "&") {
        block = this.parse(rest, (scanner) => readBlockType(scanner, context)) ?? ANY_BLOCK;
        continue;
      }
      const type = this.parse(rest, (scanner) => readType(scanner, context));
      const parameter = body.parameters.find((each) => (sigil ? sigilOf(each) === sigil : each.name === name));
      if (name === "return" && !sigil) result = type;
      else if (parameter && type) types.set(parameter, type);
      else if (!parameter) {
        const message = `\`${body.name}\` has no parameter \`${sigil ?? ""}${name ?? ""}\``;
        this.reading.problems.push({ ...spanOfRemark({ ...remark, text: prefix.slice(0, -1) }), message });
      }
    }
    if (types.size === 0 && !block && !result) return [];
    return [
      signatureOf(
        body,
        parametersOf(body.parameters, (parameter) => types.get(parameter)),
        result ?? UNSTATED_RESULT,
        block,
      ),
    ];
  }

  private resultAfterParameters({ body, nameSpan }: MethodMember, context: TypeContext): Type | null {
    const last = body.parameters.at(-1);
    const end = Math.max(nameSpan.end, (last && body.spans[2 * last.site + 1]) ?? 0);
    const closing = /^[\s,]*\)/.exec(this.file.text.slice(end, body.spans[1]))?.[0].length ?? 0;
    const remark = this.trailing(end + closing, COLON_COMMENT);
    if (!remark || codeEndBefore(this.file.text, remark.offset - 2) === null) return null;
    const parsed = parseCommentType(remark.text, context);
    return parsed.ok ? parsed.value : null;
  }

  /** What needs no code below it: variables, aliases, and whole declarations after `@rbs!`. */
  private readFreestanding({ form, text, offset }: Remark): void {
    const isDeclaration =
      form === "embedded" || (form === "tag" ? VARIABLE.test(text) : /^\s*type\s+\w+.*=/.test(text));
    const section = isDeclaration ? sectionAt(this.sections, offset) : undefined;
    if (!section?.isPlaced) return;
    const source = form === "embedded" ? text : text.replace(/\s--(?:\s.*)?$/s, "");
    readEmbeddedRbs(source, offset, section.scope, this.contexts.get(section) ?? NO_CONTEXT, this.reading);
  }
}

/** `(A) -> B`, with `?` before it if it is optional. Braces around it are allowed. */
function readBlockType(scanner: Scanner, context: TypeContext): Signature["block"] {
  const optional = scanner.accept("?");
  if (scanner.acceptWord("untyped")) return ANY_BLOCK;
  const isBraced = scanner.accept("{");
  const signature = readFunction(scanner, context);
  if (isBraced) scanner.expect("}");
  return { signature, optional };
}

/** For a type that was read in a body, where the class's type parameters are not known. */
function withVariablesOf(context: TypeContext, type: Type): Type {
  if (type.kind === "named" && context.variables.has(type.name)) return variable(type.name);
  return mapParts(type, (part) => withVariablesOf(context, part));
}
