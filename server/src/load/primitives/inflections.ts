// ActiveSupport's inflections of a string, with the rules that the project adds.

import * as inflected from "inflected";
import { type Primitive, primitives } from "../evaluator/arguments.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import { HOLE, knownText, NIL, option, splatOf, string, type Text, UNKNOWN } from "../evaluator/values.ts";
import { recall } from "./hook-primitives.ts";
import { compile } from "./strings.ts";

interface Rules {
  readonly plurals: [RegExp, string][];
  readonly singulars: [RegExp, string][];
  readonly acronyms: string[];
}

const escaped = (text: string): string => text.replace(/\W/g, "\\$&");

/** The library keeps its rules in a global, which several projects would share; so a project's own are applied here. */
function readRules(evaluator: Evaluator): Rules {
  const rules: Rules = { plurals: [], singulars: [], acronyms: [] };
  for (const rule of recall(evaluator, "inflections")) {
    const [kind, ...args] = splatOf(rule).items;
    const words = args.flatMap((each) => splatOf(each).items).flatMap((each) => knownText(each) ?? []);
    const [one = "", many = ""] = words;
    const name = knownText(kind);
    const pattern = compile(args[0], "", "");
    if (name === "acronym") rules.acronyms.push(...words);
    if (name === "irregular" && one && many) {
      // A shared first letter is kept as it was written.
      const skip = one[0] === many[0] ? 1 : 0;
      const either = new RegExp(
        `(${escaped(one.slice(0, skip))})(?:${escaped(one.slice(skip))}|${escaped(many.slice(skip))})$`,
        "i",
      );
      rules.plurals.unshift([either, `$1${many.slice(skip)}`]);
      rules.singulars.unshift([either, `$1${one.slice(skip)}`]);
    }
    for (const word of name === "uncountable" ? words : []) {
      for (const side of [rules.plurals, rules.singulars])
        side.unshift([new RegExp(`\\b${escaped(word)}$`, "i"), "$&"]);
    }
    if (pattern && (name === "plural" || name === "singular")) {
      const replacement = (knownText(args[1]) ?? "").replace(/\\(\d)/g, "$$$1");
      (name === "plural" ? rules.plurals : rules.singulars).unshift([pattern, replacement]);
    }
  }
  return rules;
}

const rulesByRun = new WeakMap<Evaluator, Rules>();

function rulesOf(evaluator: Evaluator): Rules {
  const rules = rulesByRun.get(evaluator) ?? readRules(evaluator);
  rulesByRun.set(evaluator, rules);
  return rules;
}

function apply(text: string, own: readonly [RegExp, string][], standard: (text: string) => string): string {
  if (text.endsWith(HOLE)) return text;
  const rule = own.find(([pattern]) => pattern.test(text));
  return rule ? text.replace(...rule) : standard(text);
}

const pluralize = (text: string, rules: Rules): string => apply(text, rules.plurals, inflected.pluralize);
const singularize = (text: string, rules: Rules): string => apply(text, rules.singulars, inflected.singularize);

function camelize(text: string, { acronyms }: Rules): string {
  const word = (part: string): string =>
    acronyms.find((each) => each.toLowerCase() === part) ?? part.charAt(0).toUpperCase() + part.slice(1);
  return text
    .split("/")
    .map((segment) => segment.split("_").map(word).join(""))
    .join("::");
}

function underscore(text: string, { acronyms }: Rules): string {
  const plain = acronyms.reduce((at, each) => at.replaceAll(each, each.charAt(0) + each.slice(1).toLowerCase()), text);
  return inflected.underscore(plain.replaceAll("::", "/"));
}

const demodulize = (text: string): string => text.split("::").at(-1) ?? "";

const inflection =
  (change: (text: string, rules: Rules) => string): Primitive<Text> =>
  (self, { args }, evaluator) =>
    args.length > 0 ? string(HOLE) : string(change(self.text, rulesOf(evaluator)));

export const INFLECTIONS = primitives<Text>({
  pluralize: inflection(pluralize),
  singularize: inflection(singularize),
  "camelize camelcase": inflection(camelize),
  underscore: inflection(underscore),
  classify: inflection((text, rules) => camelize(singularize(text.replace(/.*\./, ""), rules), rules)),
  tableize: inflection((text, rules) => pluralize(underscore(text, rules), rules)),
  foreign_key: inflection((text, rules) => `${underscore(demodulize(text), rules)}_id`),
  demodulize: inflection(demodulize),
  deconstantize: inflection((text) => text.split("::").slice(0, -1).join("::")),
  dasherize: inflection(inflected.dasherize),
  humanize: inflection((text) => inflected.humanize(text)),
  parameterize: (self, { args }) => {
    const separator = knownText(option(args[0], "separator") ?? args[0]) ?? "-";
    return self.text.includes(HOLE) ? string(HOLE) : string(inflected.parameterize(self.text, { separator }));
  },
  "constantize safe_constantize": (self, { name }, { variables }) => {
    const value = self.text.includes(HOLE) ? UNKNOWN : variables.constantAt(self.text, []);
    return name === "safe_constantize" && value.kind === "unknown" && value.path ? NIL : value;
  },
});
