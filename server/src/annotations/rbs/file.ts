// Reads the declarations of an RBS file. A fault costs the member that holds it, and reading goes on at the next.

import type { Span } from "../../ril/instructions.ts";
import { intersection, named, structural } from "../../types/construct.ts";
import { type NamedType, type Signature, singletonOf, type Type } from "../../types/type.ts";
import {
  ACCESS_OF_MACRO,
  Reading,
  type Scope,
  type Statement,
  scopeInside,
  splitName,
  TOP_LEVEL,
} from "../declarations.ts";
import { OPERATOR, WORD } from "../literals.ts";
import { attempt, failAt, type Scanner, spanOfError } from "../scanner.ts";
import {
  imported,
  NO_CONTEXT,
  rbsScanner,
  readArguments,
  readGenerics,
  readOverloads,
  readType,
  skipAnnotations,
  TYPE_NAME,
  type TypeContext,
  withoutBackquotes,
} from "./types.ts";

export function readRbsFile(text: string): Reading {
  const reading = new Reading();
  new RbsReader(text, 0, reading).readAll(TOP_LEVEL, NO_CONTEXT);
  return reading;
}

/** Reads declarations that are embedded in a Ruby file, where `text` stands at `offset`. */
export function readEmbeddedRbs(text: string, offset: number, scope: Scope, context: TypeContext, into: Reading): void {
  new RbsReader(text, offset, into).readAll(scope, context);
}

const CLASS_NAME = /(?:::)?[A-Z]\w*(?:::[A-Z]\w*)*/y;
const CONSTANT = /(?:::)?[A-Z]\w*(?:::[A-Z]\w*)*(?=\s*:)/y;
const VARIABLE = new RegExp(`(?:@@?|\\$)${WORD}|\\$-\\w|\\$[~*$?!@/\\\\;,.=:<>"&\`'+]`, "y");
const METHOD_NAME = new RegExp(`\`[^\`\\s:][^\`\\n]*\`|${WORD}[?!=]?|!@|${OPERATOR}`, "y");
const RECEIVER = /self\??\s*\./y;
const KEYWORD = /[a-z_]+\b/y;
const VISIBILITY_PREFIX = /(?:private|public)(?=[ \t]+(?:def|attr_\w+)\b)/y;
const WILDCARD = /(?:::)?(?:[A-Z]\w*::)+\*/y;
const NEXT_MEMBER =
  /^[ \t]*(?:(?:def|attr_\w+|end|class|module|interface|type|include|extend|prepend|alias|private|public)\b(?!:)|[@$]|[A-Z][\w:]*:\s)/gm;

const isInterface = (name: string): boolean => /(?:^|::)_\w+$/.test(name);

/** The class, module or interface whose members are being read. */
interface Frame {
  scope: Scope;
  context: TypeContext;
  visibility: string;
  /** What an interface has so far. Null for a class or module. */
  readonly shape: { readonly methods: { name: string; signature: Signature }[]; readonly includes: Type[] } | null;
}

class RbsReader {
  private readonly scanner: Scanner;

  constructor(
    text: string,
    private readonly offset: number,
    private readonly reading: Reading,
  ) {
    this.scanner = rbsScanner(text);
  }

  readAll(scope: Scope, context: TypeContext): void {
    const frame: Frame = { scope, context, visibility: "public", shape: null };
    while (!this.scanner.atEnd) this.recovering(() => this.readMember(frame));
  }

  private recovering(read: () => void): void {
    const { scanner } = this;
    const start = scanner.position;
    const outcome = attempt(read);
    if (outcome.ok) return;
    const problem = { ...spanOfError(scanner.text, outcome.error, this.offset), message: outcome.error.message };
    if (this.reading.problems.at(-1)?.start !== problem.start) this.reading.problems.push(problem);
    NEXT_MEMBER.lastIndex = Math.max(start + 1, scanner.previousEnd);
    scanner.moveTo(NEXT_MEMBER.exec(scanner.text)?.index ?? scanner.text.length);
  }

  private readBody(frame: Frame, name: string): void {
    const { scanner } = this;
    scanner.nested(() => {
      while (!scanner.acceptWord("end")) {
        if (scanner.atEnd) scanner.expected(`the \`end\` of \`${name}\``);
        this.recovering(() => this.readMember(frame));
      }
    });
  }

  private name(pattern: RegExp, what: string): readonly [name: string, span: Span] {
    const start = this.scanner.position;
    const name = this.scanner.match(pattern) ?? this.scanner.expected(what);
    return [withoutBackquotes(name), { start: this.offset + start, end: this.offset + start + name.length }];
  }

  private readMember(frame: Frame): void {
    const { scanner } = this;
    skipAnnotations(scanner);
    const prefix = scanner.match(VISIBILITY_PREFIX);
    const start = scanner.position;
    if (scanner.sees(CONSTANT)) this.readConstant(frame);
    else if (scanner.sees(VARIABLE) || scanner.sees(RECEIVER)) this.readVariable(frame);
    else {
      const keyword = scanner.match(KEYWORD) ?? scanner.expected("a declaration");
      if (keyword === "def") this.readMethod(frame, prefix);
      else if (keyword.startsWith("attr_") && ACCESS_OF_MACRO.has(keyword)) this.readAttribute(frame, keyword, prefix);
      else if (keyword === "class" || keyword === "module") this.readModule(frame, keyword);
      else if (keyword === "include" || keyword === "extend" || keyword === "prepend") this.readMixin(frame, keyword);
      else if (keyword === "private" || keyword === "public") frame.visibility = keyword;
      else if (keyword === "interface") this.readInterface(frame);
      else if (keyword === "type") this.readTypeAlias(frame);
      else if (keyword === "alias") this.readAlias(frame);
      else if (keyword === "use") this.readUse(frame);
      else failAt(start, `expected a declaration, but found \`${keyword}\``);
    }
  }

  /** Declares something that is named like a constant, in the module that its name leads to. */
  private declareScoped(frame: Frame, path: string, span: Span, statement: (name: string) => Statement): void {
    const base = frame.scope.owner === "Object" ? TOP_LEVEL : frame.scope;
    const [owner, name] = splitName(scopeInside(base, path).owner);
    this.reading.declare({ owner, nesting: frame.scope.nesting }, span, statement(name));
  }

  private readConstant(frame: Frame): void {
    const [path, span] = this.name(CONSTANT, "a constant");
    this.scanner.expect(":");
    const type = readType(this.scanner, frame.context);
    this.declareScoped(frame, path, span, (name) => ({ kind: "variable", name, type }));
  }

  private readVariable(frame: Frame): void {
    const side = this.readSide(frame);
    const [name, span] = this.name(VARIABLE, "an instance variable");
    this.scanner.expect(":");
    const scope = name.startsWith("$") ? { ...frame.scope, owner: "Object" } : side.scope;
    this.reading.declare(scope, span, { kind: "variable", name, type: readType(this.scanner, side.context) });
  }

  /** The singleton side after `self.`, else the instance side. */
  private readSide(frame: Frame): Frame {
    if (!this.scanner.match(RECEIVER)) return frame;
    const owner = singletonOf(frame.scope.owner);
    return {
      scope: { ...frame.scope, owner },
      context: { ...frame.context, owner },
      visibility: "public",
      shape: null,
    };
  }

  private readMethod(frame: Frame, visibility: string | null): void {
    const start = this.scanner.position;
    const side = this.readSide(frame);
    const isModuleFunction = side !== frame && this.scanner.text.startsWith("self?", start);
    const [name, span] = this.name(METHOD_NAME, "a method name");
    this.scanner.expect(":");
    const method = { kind: "method", name, ...readOverloads(this.scanner, side.context) } as const;
    if (side.shape) {
      side.shape.methods.push(...method.overloads.map((signature) => ({ name, signature })));
      return;
    }
    this.reading.declare(side.scope, span, method);
    if (isModuleFunction) this.reading.declare(frame.scope, span, method);
    if ((visibility ?? side.visibility) === "private")
      this.reading.declare(side.scope, span, { kind: "private", name });
  }

  private readAttribute(frame: Frame, macro: string, visibility: string | null): void {
    const { scanner, reading } = this;
    const { scope, context, visibility: usual } = this.readSide(frame);
    const [name, span] = this.name(METHOD_NAME, "an attribute name");
    const variable = scanner.accept("(") ? scanner.closedBy(scanner.match(VARIABLE), ")") : `@${name}`;
    scanner.expect(":");
    const type = readType(scanner, context);
    const methods = reading.declareAttribute(scope, span, name, ACCESS_OF_MACRO.get(macro) ?? "reader", type);
    if (variable) reading.declare(scope, span, { kind: "variable", name: variable, type });
    if ((visibility ?? usual) !== "private") return;
    for (const method of methods) reading.declare(scope, span, { kind: "private", name: method });
  }

  private readAlias(frame: Frame): void {
    const { scope, shape } = this.readSide(frame);
    const [name, span] = this.name(METHOD_NAME, "the new name");
    this.scanner.match(RECEIVER);
    const [original] = this.name(METHOD_NAME, "the old name");
    if (!shape) this.reading.declare(scope, span, { kind: "methodAlias", name, original });
    else shape.methods.push(...shape.methods.filter((old) => old.name === original).map((old) => ({ ...old, name })));
  }

  private readApplication(context: TypeContext): readonly [NamedType, Span] {
    const [name, span] = this.name(TYPE_NAME, "a class or interface name");
    return [named(imported(name, context), readArguments(this.scanner, context)), span];
  }

  private readMixin({ scope, context, shape }: Frame, keyword: "include" | "extend" | "prepend"): void {
    const [target, span] = this.readApplication(context);
    const side = keyword === "extend" ? { ...scope, owner: singletonOf(scope.owner) } : scope;
    if (shape) shape.includes.push(target);
    else if (isInterface(target.name)) this.reading.declare(side, span, { kind: "selfType", type: target });
    else this.reading.declare(side, span, { kind: "mixin", how: keyword === "prepend" ? keyword : "include", target });
  }

  private readModule(outer: Frame, flavor: "class" | "module"): void {
    const { scanner, reading } = this;
    const [path, span] = this.name(CLASS_NAME, `a ${flavor} name`);
    if (scanner.accept("=")) {
      const target = imported(this.name(CLASS_NAME, `a ${flavor} name`)[0], outer.context);
      this.declareScoped(outer, path, span, (name) => ({ kind: "moduleAlias", name, target }));
      return;
    }
    const { owner } = scopeInside(outer.scope.owner === "Object" ? TOP_LEVEL : outer.scope, path);
    const scope = { owner, nesting: [owner, ...outer.scope.nesting] };
    const { parameters, context } = readGenerics(scanner, { ...outer.context, owner, variables: new Map() });
    const superclass = flavor === "class" && scanner.accept("<") ? this.readApplication(context)[0] : null;
    reading.declare(scope, span, { kind: "module", flavor, superclass });
    if (parameters.length > 0) reading.declare(scope, span, { kind: "typeParameters", parameters });
    if (flavor === "module" && !scanner.sees("::") && scanner.accept(":")) {
      do {
        const [type, at] = this.readApplication(context);
        reading.declare(scope, at, { kind: "selfType", type });
      } while (scanner.accept(","));
    }
    this.readBody({ scope, context, visibility: "public", shape: null }, path);
  }

  private readInterface(outer: Frame): void {
    const [path, span] = this.name(TYPE_NAME, "an interface name");
    if (!isInterface(path)) failAt(span.start - this.offset, "the name of an interface starts with `_`");
    const { parameters, context } = readGenerics(this.scanner, { ...outer.context, owner: "Object" });
    const shape: Frame["shape"] = { methods: [], includes: [] };
    this.readBody({ scope: outer.scope, context, visibility: "public", shape }, path);
    const type = intersection(
      shape.methods.length > 0 ? [structural(shape.methods), ...shape.includes] : shape.includes,
    );
    const names = parameters.map((parameter) => parameter.name);
    this.declareScoped(outer, path, span, (name) => ({ kind: "typeAlias", name, parameters: names, type }));
  }

  private readTypeAlias(frame: Frame): void {
    const [path, span] = this.name(TYPE_NAME, "an alias name");
    const { parameters, context } = readGenerics(this.scanner, frame.context);
    this.scanner.expect("=");
    const type = readType(this.scanner, context);
    const names = parameters.map((parameter) => parameter.name);
    this.declareScoped(frame, path, span, (name) => ({ kind: "typeAlias", name, parameters: names, type }));
  }

  /** `use A::*` makes `A` one more module to look names up in. */
  private readUse(frame: Frame): void {
    const imports = new Map(frame.context.imports);
    do {
      const wildcard = this.scanner.match(WILDCARD);
      if (wildcard) {
        frame.scope = { ...frame.scope, nesting: [...frame.scope.nesting, wildcard.replace(/^::|::\*$/g, "")] };
        continue;
      }
      const path = this.name(TYPE_NAME, "a type name")[0].replace(/^::/, "");
      imports.set(
        this.scanner.acceptWord("as") ? this.name(TYPE_NAME, "a new name")[0] : splitName(path)[1],
        `::${path}`,
      );
    } while (this.scanner.accept(","));
    frame.context = { ...frame.context, imports };
  }
}
