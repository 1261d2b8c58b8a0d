// Reads what YARD tags declare. Comments go stale, so a tag that cannot be read or fits no parameter is ignored.

import type { LoweredFile, Parameter } from "../../ril/instructions.ts";
import { ANY, armsOf, DYN, NIL, orNil, record, SELF, signature, symbol, union } from "../../types/construct.ts";
import {
  type Field,
  isSingleton,
  type ParameterType,
  type Signature,
  singletonOf,
  type Type,
} from "../../types/type.ts";
import { commentRuns, commentsAbove } from "../comments.ts";
import { type Access, ANY_ARGUMENTS, ANY_BLOCK, ANY_CALL, type Reading, type Scope } from "../declarations.ts";
import { isPlaceholder, parametersOf, signatureOf, UNSTATED_RESULT } from "../method-shape.ts";
import { type Member, type MethodMember, type Section, sectionAt } from "../outline.ts";
import { describedBy, headingOf, type Tag, tagsIn } from "./tags.ts";

/** Text without a match declares nothing in this notation. */
export const YARD_MARK = /# +@(?:param|return|yield|option|overload|attr|!attribute|!method)/;

export function readYard(file: LoweredFile, sections: readonly Section[], into: Reading): void {
  for (const section of sections) {
    for (const member of section.members)
      readMember(member, tagsIn(file.text, commentsAbove(file, member.start)), into);
    const { parent, opener, scope, isPlaced } = section;
    if (!parent || !opener || !isPlaced) continue;
    readDirectives(scope, tagsIn(file.text, commentsAbove(file, parent.code.spanOf(opener.site).start)), into);
  }
  if (!file.text.includes("@!")) return;
  for (const run of commentRuns(file)) {
    const end = run.at(-1)?.end ?? 0;
    const section = sectionAt(sections, end);
    CLASS_BELOW.lastIndex = end;
    if (!section?.parent || !section.isPlaced || CLASS_BELOW.test(file.text)) continue;
    METHOD_BELOW.lastIndex = end;
    const [, onSelf, below] = METHOD_BELOW.exec(file.text) ?? [];
    // The `def` says better than its comment what the method takes.
    const repeatsDef = (tag: Tag): boolean => {
      const heading = tag.name === "!method" ? headingOf(tag) : null;
      return !!heading && heading.name === below && heading.isSingleton === !!onSelf;
    };
    const tags = tagsIn(file.text, run).filter((tag) => !repeatsDef(tag));
    readDirectives(section.scope, tags, into);
  }
}

const CLASS_BELOW = /\r?\n[ \t]*(?:class|module)\s/y;
const METHOD_BELOW = /\r?\n[ \t]*def[ \t]+(self\.)?(\w+[?!=]?)/y;
const ACCESS_OF_TAG: Readonly<Record<string, Access>> = {
  attr: "accessor",
  attr_reader: "reader",
  attr_writer: "writer",
};

const named = (tags: readonly Tag[], name: string): Tag[] => tags.filter((tag) => tag.name === name);

function readMember(member: Member, tags: readonly Tag[], reading: Reading): void {
  if (tags.length === 0 || tags.some((tag) => tag.name === "!method")) return;
  if (member.kind === "method") {
    readMethod(member, tags, reading);
    return;
  }
  const type = resultOf(tags);
  if (!type || member.names.length > 1) return;
  for (const scope of member.scopes) {
    for (const { name, span } of member.names) reading.declareAttribute(scope, span, name, member.access, type);
  }
}

function readMethod({ body, scopes, nameSpan }: MethodMember, tags: readonly Tag[], reading: Reading): void {
  const overloads = overloadsOf(tags);
  const isBodyFree = overloads.length > 0 || named(tags, "abstract").length > 0 || isPlaceholder(body);
  if (overloads.length === 0) {
    const parameters = documented(body.parameters, tags);
    // Ruby ignores what these return, whatever the comment says.
    let result = /^initialize$|\w=$|^\[\]=$/.test(body.name) ? null : resultOf(tags);
    // On a class method, `self` is as often an instance as the class.
    if (result === SELF && scopes.some(({ owner }) => isSingleton(owner))) result = null;
    const block = blockOf(tags);
    if (!result && !block && parameters.every((parameter) => parameter.type === DYN)) return;
    overloads.push(signatureOf(body, parameters, result ?? UNSTATED_RESULT, block));
  } else {
    // `@overload` tags show the usual calls, and seldom the shortest that the `def` allows.
    const needed = parametersOf(body.parameters.filter(isNeeded), () => DYN);
    const isListed = overloads.some(({ parameters }) => parameters.filter(isNeeded).length <= needed.length);
    if (!isListed) overloads.push(signature(needed, resultOf(tags) ?? DYN, ANY_BLOCK));
  }
  const role = isBodyFree ? "abstract" : "plain";
  for (const scope of scopes) reading.declare(scope, nameSpan, { kind: "method", name: body.name, overloads, role });
}

const isNeeded = ({ kind }: { readonly kind: string }): boolean => kind === "required" || kind === "keyword";

function overloadsOf(tags: readonly Tag[]): Signature[] {
  return named(tags, "overload").map((tag) => describedSignature(tag, tag.children, resultOf(tags)));
}

/** The signature of a method whose parameters the tag itself lists. */
function describedSignature(tag: Tag, tags: readonly Tag[], usualResult: Type | null): Signature {
  const listed = headingOf(tag)?.parameters;
  const parameters = listed ? documented(listed, tags) : ANY_CALL.parameters;
  return signature(parameters, resultOf(tags) ?? usualResult ?? DYN, blockOf(tags) ?? ANY_BLOCK);
}

/** Several `@return` tags are alternatives. `void` and a lone `nil` mean that the result is of no use. */
function resultOf(tags: readonly Tag[], name = "return"): Type | null {
  const types = named(tags, name).map((tag) => (tag.text.startsWith("[") ? describedBy(tag).type : null));
  if (types.length === 0 || !types.every((type) => type !== null)) return null;
  const type = union(types);
  return type === ANY || type === NIL || type === DYN ? null : type;
}

function blockOf(tags: readonly Tag[]): Signature["block"] {
  const given = named(tags, "yieldparam").map(describedBy);
  const result = resultOf(tags, "yieldreturn");
  if (given.length === 0 && !result) return null;
  const parameters = given.map(({ type, words }): ParameterType => {
    const [name = ""] = words;
    return name.startsWith("*")
      ? ANY_ARGUMENTS
      : { kind: "required", name: /^\w+$/.test(name) ? name : "", type: known(type) };
  });
  return { signature: signature(given.length > 0 ? parameters : [ANY_ARGUMENTS], result ?? DYN), optional: true };
}

const known = (type: Type | null | undefined): Type => (!type || type === ANY || type === NIL ? DYN : type);

type Listed = Pick<Parameter, "kind" | "name"> & Partial<Pick<Parameter, "fallback">>;

function documented(listed: readonly Listed[], tags: readonly Tag[]): ParameterType[] {
  const described = named(tags, "param").map(describedBy);
  const typeOf = ({ kind, name, fallback }: Listed): Type => {
    const types = described
      .filter(({ words }) => words[0]?.replace(/^[*&]+|[:,]$/g, "") === name)
      .map(({ type }) => known(type));
    if (types.length === 0) return DYN;
    const type = known(union(types));
    if (kind === "rest") return partOf(type, "Array", 0);
    if (kind === "keywordRest") return partOf(type, "Hash", 1);
    return fallback?.value.kind === "nil" && type !== DYN ? orNil(type) : type;
  };
  return parametersOf(listed, typeOf).flatMap((parameter): ParameterType[] => {
    const options = optionsOf(tags, parameter.name);
    if (options.length === 0 || parameter.kind === "rest") return [parameter];
    if (parameter.kind === "keywordRest") {
      const fresh = options.filter(({ name }) => !listed.some((each) => each.name === name.value));
      return [
        ...fresh.map(({ name, type }) => ({ kind: "optionalKeyword", name: name.value, type }) as const),
        { ...parameter, type: DYN },
      ];
    }
    const others = armsOf(parameter.type).filter((arm) => arm !== DYN && !isClass(arm, "Hash"));
    return [{ ...parameter, type: union([record(options, DYN), ...others]) }];
  });
}

const isClass = (type: Type, name: string): boolean => type.kind === "named" && type.name.replace(/^::/, "") === name;

/** The tag of a splat gives either the type of the whole collection or that of each value. */
function partOf(type: Type, collection: string, index: number): Type {
  return union(
    armsOf(type).map((arm) => (arm.kind === "named" && isClass(arm, collection) ? (arm.args[index] ?? DYN) : arm)),
  );
}

/** From `@option parameter [Type] :key`. */
function optionsOf(tags: readonly Tag[], parameter: string): Field[] {
  const fields = new Map<string, Field>();
  for (const { type, words } of named(tags, "option").map(describedBy)) {
    const key = /^:?(\w+):?$/.exec(words[1] ?? "")?.[1];
    if (!key || words[0] !== parameter) continue;
    const earlier = fields.get(key)?.type;
    fields.set(key, {
      name: symbol(key),
      type: union(earlier ? [earlier, known(type)] : [known(type)]),
      optional: true,
    });
  }
  return [...fields.values()];
}

/** `@!method`, `@!attribute` and the older `@attr`, which declare what no `def` shows. */
function readDirectives(usual: Scope, tags: readonly Tag[], reading: Reading): void {
  for (const tag of tags) {
    const own = tag.children.length > 0 ? tag.children : tags;
    const heading = tag.name === "!method" ? headingOf(tag) : null;
    const onClass =
      heading?.isSingleton || [...own, ...tags].some((each) => each.name === "!scope" && each.text.startsWith("class"));
    const scope = onClass && !isSingleton(usual.owner) ? { ...usual, owner: singletonOf(usual.owner) } : usual;
    if (heading) {
      const overloads = overloadsOf(own);
      if (overloads.length === 0) overloads.push(describedSignature(tag, own, null));
      reading.declare(scope, tag.span, { kind: "method", name: heading.name, overloads, role: "abstract" });
    } else if (tag.name === "!attribute") {
      const [, mode = "rw", name] = /^(?:\[(r|w|rw)\])?[ \t]*(\w+\??)/.exec(tag.text) ?? [];
      const access = mode === "rw" ? "accessor" : mode === "r" ? "reader" : "writer";
      if (!name) continue;
      if (access !== "writer")
        reading.declareAttribute(scope, tag.span, name, "reader", resultOf(own) ?? UNSTATED_RESULT);
      // The tag says what the reader gives. A writer that a macro made often converts what it is given.
      if (access !== "reader") reading.declareAttribute(scope, tag.span, name, "writer", DYN);
    } else if (Object.hasOwn(ACCESS_OF_TAG, tag.name)) {
      const {
        type,
        words: [name = ""],
      } = describedBy(tag);
      if (/^\w+$/.test(name))
        reading.declareAttribute(scope, tag.span, name, ACCESS_OF_TAG[tag.name] ?? "reader", known(type));
    }
  }
}
