// A method as one line for each overload: `Cart#add(Item item, ?Integer count) -> Cart`, or `Cart#add(item, count = 1)`.

import { classesIn, classVariablesOf } from "../../check/class-view.ts";
import type { ParameterShape } from "../../environment/definitions.ts";
import { parametersTakenBy } from "../../environment/definitions.ts";
import type { Method } from "../../environment/environment.ts";
import { TypeResolver } from "../../environment/resolve-types.ts";
import { MAX_SHOWN_VALUE_LENGTH } from "../../limits.ts";
import { type Body, type Call, NO_SITE, type Span, spanOf } from "../../ril/instructions.ts";
import { spellParameter } from "../../ril/print.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, BOT, DYN, nominal, signature as signatureOf, union, variable } from "../../types/construct.ts";
import { instantiate } from "../../types/operators.ts";
import { isPositional } from "../../types/subtype.ts";
import { mapParts, mapSignature, mentions } from "../../types/transform.ts";
import { isSingleton, type ParameterType, type Signature, singletonOf, type Type } from "../../types/type.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { codeOf, textOf } from "../facts.ts";
import { isUnknown } from "../guesses.ts";
import { slice } from "../text.ts";
import { type Notation, shownMethod } from "./notation.ts";

export interface Heading {
  readonly label: string;
  /** Their spans are in `label`. */
  readonly parameters: readonly (ParameterShape & Span)[];
  /** Null for a method without one. */
  readonly signature: Signature | null;
}

/** How a method is being used. */
export interface Use {
  readonly receiver: Type | null;
  /** What a method without a signature gives. */
  readonly result: Type | null;
}

export function headingsOf(workspace: Workspace, notation: Notation, method: Method, use: Use): Heading[] {
  const { environment } = workspace;
  const constructed = constructedBy(method, use.receiver);
  const name = shownMethod(environment, constructed ? { owner: singletonOf(constructed), name: "new" } : method);
  if (method.signatures.length === 0)
    return [untypedHeading(workspace, notation, method, name, constructed ? nominal(constructed) : use.result)];
  const headings = overloadsOf(workspace, method, use.receiver, namesAlias).map((overload) => {
    const { parameters, block } = overload;
    return typedHeading(
      notation,
      name,
      constructed ? signatureOf(parameters, use.result ?? nominal(constructed), block) : overload,
    );
  });
  return [...new Map(headings.map((heading) => [heading.label, heading])).values()];
}

/** The class, where `initialize` is reached through `new`. */
function constructedBy({ name }: Method, receiver: Type | null): string | null {
  const made =
    name === "initialize" &&
    receiver &&
    armsOf(receiver)
      .map(classOf)
      .find((it) => it && isSingleton(it.name));
  return made ? made.name.slice(1) : null;
}

/** The user's alias is shorter than what it stands for, and says more. */
const namesAlias = (type: Type): boolean =>
  mentions(type, (it) => it.kind === "named" && /(^|::)[%_a-z]\w*$/.test(it.name));

/** With the receiver's type arguments put in, and the parameters named as in the `def`. */
export function overloadsOf(
  workspace: Workspace,
  method: Method,
  receiver: Type | null,
  staysAsWritten = (_type: Type): boolean => false,
): Signature[] {
  const resolver = new TypeResolver(workspace.environment);
  const classes = classesIn(workspace.world());
  const self = (receiver ? armsOf(receiver) : []).find((arm) =>
    classes.inherits(classOf(arm)?.name ?? "", method.owner),
  );
  const bound = self && classVariablesOf(classes, self, method.home.owner);
  const seen = (type: Type): Type =>
    self
      ? instantiate(type, { classes, self, typeOf: (it) => bound?.get(it) ?? variable(it), resultOf: () => DYN })
      : type;
  // An overload that takes `%bot` is there for arguments of unknown type, and says nothing to a reader.
  const callable = method.signatures.filter(({ signature }) => signature.parameters.every(({ type }) => type !== BOT));
  return (callable.length > 0 ? callable : method.signatures).map((each) => {
    const shown = (type: Type): Type => {
      if (each.authority === "library") return withoutConversions(seen(resolver.type(type, each)));
      return staysAsWritten(type) ? type : seen(resolver.type(type, each));
    };
    return withNames(mapSignature(each.signature, shown), parametersOf(method) ?? []);
  });
}

/** Core takes whatever has `to_str` for a String. That is true, and noise. */
function withoutConversions(type: Type): Type {
  const named = armsOf(type).filter((arm) => arm.kind !== "structural");
  return mapParts(named.length > 0 ? union(named) : type, withoutConversions);
}

export function parametersOf({ implementations: [implementation] }: Method): readonly ParameterShape[] | null {
  return implementation ? parametersTakenBy(implementation) : null;
}

export function withNames(signature: Signature, shapes: readonly ParameterShape[]): Signature {
  const own = shapes.filter(isPositional);
  const parameters = signature.parameters.map((parameter, at): ParameterType => {
    const shape = parameter.kind === "keywordRest" ? shapes.find(({ kind }) => kind === "keywordRest") : own[at];
    const matches = shape && (shape.kind === parameter.kind || (shape.kind === "optional" && isPositional(parameter)));
    return matches && !parameter.name ? { ...parameter, name: shape.name } : parameter;
  });
  return signatureOf(parameters, signature.result, signature.block, signature.self);
}

function typedHeading(notation: Notation, name: string, signature: Signature): Heading {
  const label = name + notation.signature(signature).replace(/^\(\)(?! \?)/, "");
  const texts = signature.parameters.map((parameter) => {
    const alone = notation.signature(signatureOf([parameter], DYN));
    return alone.slice(1, alone.lastIndexOf(") -> "));
  });
  return { label, parameters: placed(name, signature.parameters, texts), signature };
}

function placed(name: string, shapes: readonly ParameterShape[], texts: readonly string[]): Heading["parameters"] {
  let end = name.length - 1;
  return shapes.map(({ kind, name }, at) => {
    const start = end + ", ".length;
    end = start + (texts[at]?.length ?? 0);
    return { kind, name, start, end };
  });
}

function untypedHeading(
  workspace: Workspace,
  notation: Notation,
  method: Method,
  name: string,
  result: Type | null,
): Heading {
  const shapes = parametersOf(method);
  const [code] = codeOf(workspace, method);
  const texts = shapes?.map((shape, at) =>
    spelled(shape, at, code ? defaultOf(code.body, at, textOf(workspace, code.path)) : "…"),
  );
  const list = !texts ? "(...)" : texts.length > 0 ? `(${texts.join(", ")})` : "";
  const arrow =
    result && !/\w=$/.test(name) && result.kind !== "any" && !isUnknown(result) ? ` -> ${notation.type(result)}` : "";
  return { label: name + list + arrow, parameters: placed(name, shapes ?? [], texts ?? []), signature: null };
}

function defaultOf(body: Body, at: number, text: string): string {
  const site = body.parameters[at]?.fallback?.value.site ?? NO_SITE;
  return (site !== NO_SITE && shortSource(text, spanOf(body, site))) || "…";
}

/** Null for code that is too long to quote. */
export function shortSource(text: string, span: Span): string | null {
  const source = slice(text, span);
  return source.length <= MAX_SHOWN_VALUE_LENGTH && !/\n|^<</.test(source) ? source : null;
}

function spelled({ kind, name }: ParameterShape, at: number, fallback: string): string {
  const needsName = kind === "required" || kind === "optional";
  return spellParameter(kind, name || (needsName ? `arg${at + 1}` : ""), fallback);
}

/** Whether the call has as many arguments as the overload takes, and a block where it wants one. */
export function suitsCall({ parameters, signature }: Heading, call: Call): boolean {
  const count = (...kinds: readonly string[]): number => parameters.filter(({ kind }) => kinds.includes(kind)).length;
  const has = (kind: string): boolean => call.args.some((argument) => argument.kind === kind);
  const isHash = has("pair") && count("keyword", "optionalKeyword", "keywordRest") === 0;
  const given = call.args.filter(({ kind }) => kind === "positional").length + Number(isHash);
  const fits =
    has("splat") || (given >= count("required") && (count("rest") > 0 || given <= count("required", "optional")));
  const block = signature?.block;
  return fits && (!signature || (call.block || has("block") ? !!block : !block || block.optional));
}
