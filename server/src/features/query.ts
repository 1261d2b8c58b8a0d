// Finds methods by name, or by a pattern for their signature.

import { parseSignature } from "../annotations/rdl/parse.ts";
import type { Environment, Method } from "../environment/environment.ts";
import { armsOf } from "../types/construct.ts";
import { printType } from "../types/print.ts";
import { type ParameterType, type Signature, singletonOf, type Type } from "../types/type.ts";
import { didYouMean, nearestNames } from "./diagnostics/suggestions.ts";

/** One overload, or with a null signature a method that has none. */
export interface Match {
  readonly method: Method;
  readonly signature: Signature | null;
}

/** `fault` is one sentence on why the query means nothing. */
export type Answer = { readonly matches: readonly Match[] } | { readonly fault: string };

/** The wildcards `.` and `...`, spelled as type variables so that the usual parser reads them. */
const ANY_TYPE = "wildcard_type";
const ANY_PARAMETERS = "wildcard_parameters";
const WILDCARD = /(?<![\w.])(?:(\.\.\.)|\.(\?)?)(?![\w.])/g;
const QUALIFIED_NAME = /^(?:::)?(\p{Lu}[\p{L}\p{N}_:]*)(?:([#.])(.+))?$/u;

const isWildcard = (type: Type, name: string): boolean => type.kind === "variable" && type.name === name;

function typeFits(pattern: Type, type: Type): boolean {
  if (isWildcard(pattern, ANY_TYPE)) return true;
  if (pattern.kind === "union" && type.kind === "union") {
    const named = pattern.arms.filter((arm) => !isWildcard(arm, ANY_TYPE));
    const isOpen = named.length < pattern.arms.length;
    if (!isOpen && armsOf(type).length !== named.length) return false;
    return named.every((wanted) => type.arms.some((arm) => typeFits(wanted, arm)));
  }
  if (pattern.kind === "named" && (type.kind === "named" || type.kind === "nominal")) {
    if (!`::${type.name}`.endsWith(`::${pattern.name.replace(/^::/, "")}`)) return false;
    return pattern.args.length === 0 || listFits(pattern.args, type.args);
  }
  if (pattern.kind === "tuple" && type.kind === "tuple") return listFits(pattern.elements, type.elements);
  return printType(pattern) === printType(type);
}

function listFits(patterns: readonly Type[], types: readonly Type[]): boolean {
  return patterns.length === types.length && patterns.every((pattern, at) => typeFits(pattern, types[at] as Type));
}

function parametersFit([pattern, ...later]: readonly ParameterType[], parameters: readonly ParameterType[]): boolean {
  const [first, ...rest] = parameters;
  if (!pattern) return !first;
  if (isWildcard(pattern.type, ANY_PARAMETERS)) {
    return parametersFit(later, parameters) || (first !== undefined && parametersFit([pattern, ...later], rest));
  }
  if (first?.kind !== pattern.kind) return false;
  const isKeyword = first.kind === "keyword" || first.kind === "optionalKeyword";
  return (
    (!isKeyword || first.name === pattern.name) && typeFits(pattern.type, first.type) && parametersFit(later, rest)
  );
}

/** A pattern without a block says nothing about one. */
function signatureFits(pattern: Signature, { parameters, block, result }: Signature): boolean {
  if (pattern.block && !(block && signatureFits(pattern.block.signature, block.signature))) return false;
  return typeFits(pattern.result, result) && parametersFit(pattern.parameters, parameters);
}

function matchesOf(method: Method | null): Match[] {
  if (!method) return [];
  if (method.signatures.length === 0) return [{ method, signature: null }];
  return method.signatures.map(({ signature }) => ({ method, signature }));
}

/** The class's own methods and singleton methods. */
function matchesIn(environment: Environment, name: string): Match[] {
  return [singletonOf(name), name].flatMap((owner) =>
    [...environment.methodNamesOf(owner)].sort().flatMap((method) => matchesOf(environment.ownMethod(owner, method))),
  );
}

function bySignature(environment: Environment, text: string): Answer {
  const spelled = text.replace(WILDCARD, (_, run, optional) => (run ? ANY_PARAMETERS : `${optional ?? ""}${ANY_TYPE}`));
  const parsed = parseSignature(spelled);
  if (!parsed.ok) return { fault: `the signature cannot be read: ${parsed.error.message}.` };
  const everything = environment.moduleNames().flatMap((name) => matchesIn(environment, name));
  return { matches: everything.filter(({ signature }) => signature && signatureFits(parsed.value, signature)) };
}

/** `text` is `Class#method`, `Class.method`, `Class`, `method`, or a signature. */
export function query(environment: Environment, text: string): Answer {
  if (text.includes("->")) return bySignature(environment, text);
  const [, path, separator, name] = QUALIFIED_NAME.exec(text) ?? [];
  if (path === undefined) {
    const owners = new Set([...environment.ownersOf(text), ...environment.library.ownersOf(text)]);
    return { matches: [...owners].flatMap((owner) => matchesOf(environment.ownMethod(owner, text))) };
  }
  const module = environment.resolvePath([], path)?.module;
  if (!module) {
    return {
      fault: `there is no class or module \`${path}\`${didYouMean(nearestNames(path, environment.moduleNames())) || "."}`,
    };
  }
  if (name === undefined) return { matches: matchesIn(environment, module) };
  return { matches: matchesOf(environment.findMethod(separator === "." ? singletonOf(module) : module, name)) };
}
