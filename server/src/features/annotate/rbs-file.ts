// Inferred types as one RBS file. It declares each class that it mentions, so that `rbs validate` accepts it alone.

import type { Environment } from "../../environment/environment.ts";
import { overloadsOf } from "../../infer/inference.ts";
import type { Proposal } from "../../infer/proposals.ts";
import { ANY, DYN, named, nominal, operator, signature } from "../../types/construct.ts";
import { printRbsMethodName, printRbsSignature, printRbsType } from "../../types/print-rbs.ts";
import { mapParts, mapSignature } from "../../types/transform.ts";
import { attachedTo, isSingleton, type Type } from "../../types/type.ts";

/** RBS ships these, with as many type parameters as we give them, and rejects a declaration that differs. */
const CORE = new Set(
  `Array BasicObject Binding Class Comparable Complex Dir Encoding Enumerable Enumerator Exception FalseClass File Float
   Hash IO Integer Kernel MatchData Method Module NilClass Numeric Object Proc Range Rational Regexp RuntimeError
   StandardError ArgumentError String Struct Symbol Thread Time TrueClass UnboundMethod`.split(/\s+/),
);
const CORE_PARAMETERS = new Map([
  ["Array", "[unchecked out Elem]"],
  ["Enumerable", "[unchecked out Elem]"],
  ["Hash", "[unchecked out K, unchecked out V]"],
  ["Range", "[out Elem]"],
]);
const PLAIN_NAME = /^[A-Z]\w*(?:::[A-Z]\w*)*$/;

export function printRbsFile(environment: Environment, proposals: readonly Proposal[]): string[] {
  const members = new Map<string, string[]>();
  const declare = (name: string): string[] => {
    const outer = name.replace(/(?:^|::)\w+$/, "");
    if (outer && !CORE.has(outer)) declare(outer);
    const lines = members.get(name) ?? [];
    members.set(name, lines);
    return lines;
  };
  /** Classes of other libraries would need those libraries' signatures. */
  const isDeclarable = (name: string): boolean =>
    PLAIN_NAME.test(name) &&
    !environment.library.hasModule(name) &&
    !environment.library.hasModule(name.replace(/::.*/, ""));
  const absolute = (type: Type): Type => {
    if (type.kind !== "nominal") return type.kind === "structural" ? DYN : mapParts(type, absolute);
    const name = isSingleton(type.name) ? attachedTo(type.name) : type.name;
    if (!CORE.has(name) && !isDeclarable(name)) return DYN;
    if (!CORE.has(name)) declare(name);
    if (isSingleton(type.name)) return operator("class", named(`::${name}`));
    return named(`::${name}`, CORE.has(name) ? type.args.map(absolute) : []);
  };
  const seen = new Set<string>();
  for (const proposal of proposals) {
    const { owner, name } = proposal;
    const module = isSingleton(owner) ? attachedTo(owner) : owner;
    const isCoreMethod = environment.library.ownersOf(name).includes(owner);
    const isOpenable = isDeclarable(module) || (CORE.has(module) && !isCoreMethod);
    if (!isOpenable || seen.has(`${owner} ${name}`) || /[^\x20-\x7e]/.test(name)) continue;
    seen.add(`${owner} ${name}`);
    const side = isSingleton(owner) ? "self." : "";
    if (proposal.kind === "variable") {
      const macro = attributeMacroFor(environment, owner, name);
      const head = macro ? `${macro} ${side}${name.slice(1)}` : `${side}${name}`;
      declare(module).push(`${head}: ${printRbsType(absolute(proposal.type))}`);
    } else {
      const texts = overloadsOf(proposal).map((overload) => {
        const { parameters, result, block } = mapSignature(overload, absolute);
        return printRbsSignature(signature(parameters, name === "initialize" ? ANY : result, block));
      });
      declare(module).push(`def ${side}${printRbsMethodName(name)}: ${texts.join(" | ")}`);
    }
  }
  const lines: string[] = [];
  // Naming a superclass declares it, which adds to the map while it is being read.
  for (const [name, declared] of members) {
    const isClass = environment.moduleOf(name)?.flavor === "class";
    const parent = isClass && !CORE.has(name) ? environment.superclassOf(name) : null;
    const superclass = parent && parent !== "Object" ? printRbsType(absolute(nominal(parent))) : "untyped";
    const header = `${isClass ? "class" : "module"} ${name}${CORE_PARAMETERS.get(name) ?? ""}`;
    lines.push(
      superclass === "untyped" ? header : `${header} < ${superclass}`,
      ...declared.map((it) => `  ${it}`),
      "end",
      "",
    );
  }
  return lines.slice(0, -1);
}

/** In RBS, an attribute declares its variable too. */
function attributeMacroFor(environment: Environment, owner: string, variable: string): string | null {
  const [reads, writes] = ["", "="].map((ending) => {
    const [only] = environment.ownMethod(owner, variable.slice(1) + ending)?.implementations ?? [];
    return only && "variable" in only && only.variable === variable;
  });
  return reads ? (writes ? "attr_accessor" : "attr_reader") : writes ? "attr_writer" : null;
}
