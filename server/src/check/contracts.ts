// A method's own signatures: what they promise its body, and whether they agree with its `def` and its ancestors.

import type { Assign, Parameter } from "../ril/instructions.ts";
import type { Classes } from "../types/classes.ts";
import * as make from "../types/construct.ts";
import { instantiate } from "../types/operators.ts";
import { isPositional, Subtyping } from "../types/subtype.ts";
import { mapSignature } from "../types/transform.ts";
import type { ParameterType, Signature, Type } from "../types/type.ts";
import { joinAll } from "../types/widen.ts";
import { shapeOf } from "./calls/arguments.ts";
import { typeOfParameter } from "./calls/blocks.ts";
import { classVariablesOf, seenFrom } from "./class-view.ts";
import type { Check, Contract } from "./context.ts";
import type { Unit } from "./derivation.ts";
import type { Finding, Value } from "./findings.ts";
import { fits } from "./fits.ts";
import { factsOfClass } from "./queries/classes.ts";
import { ownCalleeOf, signedCalleeOf, superCalleeOf, superKey } from "./queries/methods.ts";
import type { World } from "./world.ts";

/** Inside a generic class of the project, its parameters stand for themselves. */
export function selfTypeOf(world: World, { self }: Unit): Type {
  if (self === null) return make.dyn("`self` is not known here");
  const { parameters, bundled } = world.ask(factsOfClass, self);
  return make.nominal(
    self,
    parameters.map(({ name }) => (bundled ? make.DYN : make.variable(name))),
  );
}

/** A type from an annotation of `owner`, as the code inside sees it. */
export function ownType(classes: Classes, self: Type, owner: string | null, type: Type): Type {
  const bound = owner ? classVariablesOf(classes, self, owner) : null;
  return instantiate(type, {
    classes,
    self,
    typeOf: (name) => bound?.get(name) ?? make.variable(name),
    resultOf: () => make.DYN,
  });
}

/** One for each overload; none for a method that the user has not annotated. */
export function contractsOf(world: World, classes: Classes, unit: Unit, self: Type): Contract[] {
  const callee = unit.method && world.ask(signedCalleeOf, unit.method.owner, unit.method.name);
  if (!callee?.authority || callee.authority === "library" || callee.trusted) return [];
  const { authority, excludesNil, owner } = callee;
  const overloads = callee.overloads.map((overload) => {
    const { parameters, result, block } = mapSignature(overload, (type) => ownType(classes, self, owner, type));
    const refusesNil = overload.result.kind === "operator" && overload.result.operator === "nonNil";
    return make.signature(parameters, refusesNil ? make.operator("nonNil", result) : result, block);
  });
  // A body tells overloads apart by tests that no checker can follow, so RBS holds it to any one of their results.
  const anyResult = excludesNil && overloads.length > 1 ? make.union(overloads.map((each) => each.result)) : null;
  return overloads.map(({ parameters, result, block }) => {
    return { signature: make.signature(parameters, anyResult ?? result, block), authority, excludesNil };
  });
}

/** The default of a parameter whose type is declared leaves it of that type. */
export function defaultOf(check: Check, { site, value }: Assign, name: string, actual: Value): Value | null {
  const declared = check.defaults.get(site);
  const { contract } = check.setting;
  if (!declared || !contract) return null;
  const parameter = contract.signature.parameters.find((each) => each.name === name || each.type === declared.type);
  // Where the signature demands the argument, the default is for another overload, or is never used.
  if (parameter?.kind === "required" || parameter?.kind === "keyword") return declared;
  if (contract.authority === "written" && !fits(check, actual, declared.type, false)) {
    check.report(value.site, "error", { rule: "assignment-type", name, owner: null, expected: declared.type, actual });
  }
  return actual.type === make.NIL ? { ...declared, type: make.orNil(declared.type) } : declared;
}

export function bindParameters(check: Check, parameters: readonly Parameter[]): void {
  const { contract, assumptions, unit } = check.setting;
  for (const parameter of parameters) {
    const { local, name, site } = parameter;
    if (parameter.kind === "noKeywords") continue;
    const declared = contract && declaredTypeOf(parameter, parameters, contract.signature);
    if (
      contract?.authority === "written" &&
      !declared &&
      parameter.fallback &&
      shapeFault(parameters, contract.signature) === null
    ) {
      if (isPositional(parameter) || shapeOf(contract.signature).keywords.length > 0) check.neverGiven.add(local);
    }
    const untyped = make.dyn(name ? `the parameter \`${name}\` has no annotation` : "the parameter has no annotation");
    const isDeclared = !!declared && declared !== make.DYN;
    const type = isDeclared ? declared : (assumptions.parameters?.get(local) ?? typeOfParameter(parameter, untyped));
    const authority = isDeclared ? (contract?.authority ?? null) : null;
    const value: Value = {
      type,
      origin: { kind: "parameter", site, name, annotated: isDeclared ? unit.method : null, authority },
    };
    check.flow.setLocal(local, value);
    if (isDeclared && parameter.fallback) check.defaults.set(site, value);
    check.observe(site, value, name ? { kind: "local", local, name } : null);
  }
}

/** Null where the signature says nothing of the parameter. */
function declaredTypeOf(parameter: Parameter, all: readonly Parameter[], signature: Signature): Type | null {
  const { positional, keywords } = shapeOf(signature);
  const { block } = signature;
  switch (parameter.kind) {
    case "block":
      return block && (block.optional ? make.orNil(make.proc(block.signature)) : make.proc(block.signature));
    case "keyword":
    case "optionalKeyword": {
      const last = positional.length > all.filter(isPositional).length ? positional.at(-1)?.type : undefined;
      const field =
        last?.kind === "record" ? last.fields.find((each) => each.name.value === parameter.name) : undefined;
      const named = keywords.find((each) => each.name === parameter.name && each.kind !== "keywordRest");
      return (field ?? named ?? keywords.find((each) => each.kind === "keywordRest"))?.type ?? null;
    }
    case "keywordRest": {
      const others = keywords.filter((each) => each.kind === "keywordRest" || !all.some((it) => it.name === each.name));
      return others.length === 0 ? null : make.nominal("Hash", [make.SYMBOL, joinAll(others.map((each) => each.type))]);
    }
    default:
      return positionalTypeOf(parameter, all, positional, keywords);
  }
}

function positionalTypeOf(
  parameter: Parameter,
  all: readonly Parameter[],
  declared: readonly ParameterType[],
  keywords: readonly ParameterType[],
): Type | null {
  const taken = all.filter(isPositional);
  const takesKeywords = all.some(({ kind }) => kind.toLowerCase().includes("keyword"));
  const given =
    keywords.length > 0 && !takesKeywords
      ? [...declared, { kind: "optional", name: "", type: asRecord(keywords) }]
      : declared;
  const index = taken.indexOf(parameter);
  const trailing = taken.length - 1 - taken.findLastIndex(({ kind }) => kind !== "required");
  const isFlexible = trailing < taken.length;
  if (isFlexible && index >= taken.length - trailing) return given.at(index - taken.length)?.type ?? null;
  const leading = isFlexible && trailing > 0 ? given.slice(0, -trailing) : given;
  if (parameter.kind !== "rest") return (leading[index] ?? leading.find(({ kind }) => kind === "rest"))?.type ?? null;
  const rest = leading.filter(({ kind }, at) => at >= index || kind === "rest");
  return rest.length === 0 ? null : make.arrayOf(joinAll(rest.map((each) => each.type)));
}

function asRecord(keywords: readonly ParameterType[]): Type {
  const fields = keywords.filter(({ kind }) => kind !== "keywordRest");
  return make.record(
    fields.map(({ name, type, kind }) => ({ name: make.symbol(name), type, optional: kind === "optionalKeyword" })),
    keywords.find(({ kind }) => kind === "keywordRest")?.type ?? null,
    true,
  );
}

/** Why a call that the signature allows would fail on the `def`; null where none would. */
export function shapeFault(parameters: readonly Parameter[], signature: Signature): string | null {
  const { least, optional, rest, keywords, positional } = shapeOf(signature);
  const count = (kind: Parameter["kind"]): number => parameters.filter((each) => each.kind === kind).length;
  const takesKeywords = count("keyword") + count("optionalKeyword") + count("keywordRest") > 0;
  const isCatchAll = least + optional === 0 && rest?.type.kind === "dyn";
  if (isCatchAll) return null;
  const hashes = keywords.length > 0 && !takesKeywords ? 1 : 0;
  const lastIsKeywords =
    takesKeywords &&
    keywords.length === 0 &&
    positional.length > count("required") + count("optional") &&
    positional.at(-1)?.type.kind === "record";
  const most = least + optional + hashes - (lastIsKeywords ? 1 : 0);
  const required = count("required");
  if (least + hashes < required) return `the \`def\` needs ${required} arguments, and the signature allows ${least}`;
  if (count("rest") === 0 && (rest || most > required + count("optional"))) {
    return `the \`def\` takes at most ${required + count("optional")} arguments, and the signature allows ${rest ? "any number" : most}`;
  }
  if (!takesKeywords || lastIsKeywords) return null;
  const needed = parameters.find(
    ({ kind, name }) => kind === "keyword" && !keywords.some((it) => it.kind === "keyword" && it.name === name),
  );
  if (needed) return `the \`def\` needs \`${needed.name}:\`, and the signature does not`;
  const extra =
    count("keywordRest") === 0 &&
    keywords.find(
      ({ name, kind }) => kind === "keywordRest" || !parameters.some((it) => it.name === name && !isPositional(it)),
    );
  return extra
    ? `the signature allows ${extra.kind === "keywordRest" ? "any keyword" : `\`${extra.name}:\``}, and the \`def\` does not`
    : null;
}

/** A written signature must be usable wherever the one that it overrides is. */
export function overrideFinding(world: World, classes: Classes, unit: Unit, self: Type, site: number): Finding | null {
  const { method } = unit;
  if (!method || unit.self !== method.owner || method.name === "initialize" || method.name === "new") return null;
  const own = world.ask(ownCalleeOf, method.owner, method.name);
  if (own?.authority !== "written") return null;
  const inherited = world.ask(superCalleeOf, method.owner, superKey(method));
  if (inherited?.authority !== "written" || inherited.visibility === "private") return null;
  const seen = (overload: Signature, owner: string): Signature =>
    mapSignature(overload, (type) => seenFrom(classes, self, classVariablesOf(classes, self, owner), type));
  const subtyping = new Subtyping(classes, { values: "every", nilFitsClasses: !own.excludesNil, strictNil: false });
  const offered = own.overloads.map((overload) => seen(overload, own.owner));
  const expected = inherited.overloads
    .map((overload) => seen(overload, inherited.home.owner))
    .find((wanted) => !offered.some((overload) => subtyping.signatureHolds(overload, wanted)));
  const [signature] = offered;
  if (!expected || !signature || offered.length > 1 || (own.excludesNil && signature.result === make.ANY)) return null;
  const overridden = { owner: inherited.owner, name: inherited.name };
  // RBS lets a subclass declare any type, and its own core does so.
  const severity = own.excludesNil ? "warning" : "error";
  return { rule: "override", site, severity, method, signature, overridden, expected };
}
