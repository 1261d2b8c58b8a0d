// Writes reflected modules as Ruby that the loader reads.

import type { ConstantFacts, MethodFacts, ModuleFacts, Side, Snapshot } from "./model.ts";

const LINE_WIDTH = 118;
const ONLY_RAISE_WHEN_MISSING = ["BasicObject", "Exception"];

/** Prints `names`, each after its namespace and its superclass where those are among them. */
export function printModules(union: Snapshot, names: readonly string[]): string {
  const waiting = new Set(names);
  const lines: string[] = [];
  const print = (name: string): void => {
    const facts = union[name];
    if (!facts || !waiting.delete(name)) return;
    print(name.replace(/(^|::)\w+$/, ""));
    if (facts.superclass) print(facts.superclass);
    lines.push(...moduleLines(name, facts));
  };
  for (const name of names.toSorted()) print(name);
  return `${lines.join("\n")}\n`;
}

function moduleLines(name: string, facts: ModuleFacts): string[] {
  const hasPlainParent = facts.superclass === null || (facts.superclass === "Object" && name.includes("::"));
  const head = `${facts.flavor} ${name}${hasPlainParent ? "" : ` < ${facts.superclass}`}`;
  const singleton = methodLines(name, facts.singleton);
  const body = [
    ...facts.instance.mixins.map((mixin) => `include ::${mixin}`),
    ...facts.singleton.mixins.map((mixin) => `extend ::${mixin}`),
    ...constantLines(facts.constants),
    ...methodLines(name, facts.instance),
    ...(singleton.length > 0 ? ["class << self", ...indent(singleton), "end"] : []),
  ];
  return body.length > 0 ? [head, ...indent(body), "end"] : [`${head}; end`];
}

function constantLines(constants: Record<string, ConstantFacts>): string[] {
  const aliases: string[] = [];
  const byType = new Map<string | null, string[]>();
  for (const [name, facts] of sortedEntries(constants)) {
    if ("aliasOf" in facts) aliases.push(`${name} = ::${facts.aliasOf}`);
    else byType.set(facts.type, [...(byType.get(facts.type) ?? []), name]);
  }
  const declarations = [...byType].flatMap(([type, names]) => {
    if (type === null) return wrap("declare_constants '", names, "'");
    const written = `'${type.startsWith("%") ? "" : "::"}${type}'`;
    return names.length === 1 ? [`var_type :${names[0]}, ${written}`] : wrap("var_type %i[", names, `], ${written}`);
  });
  return [...aliases, ...declarations];
}

function methodLines(owner: string, side: Side): string[] {
  const methods = sortedEntries(side.methods);
  const words = (keep: (facts: MethodFacts) => boolean) => methods.filter(([, facts]) => keep(facts)).map(methodWord);
  const publicWords = words((facts) => !facts.isPrivate);
  const privateWords = words((facts) => facts.isPrivate);
  const answersAnything = !ONLY_RAISE_WHEN_MISSING.includes(owner) && "method_missing" in side.methods;
  return [
    ...(answersAnything ? ["declare_open 'it defines `method_missing`'"] : []),
    ...wrap("declare_methods '", publicWords, "'"),
    ...wrap("declare_private_methods '", privateWords, "'"),
  ];
}

function methodWord([name, { least, most }]: [string, MethodFacts]): string {
  if (least === 0 && most === null && !name.includes("/")) return name;
  return least === most ? `${name}/${least}` : `${name}/${least}..${most ?? ""}`;
}

function wrap(opening: string, words: readonly string[], closing: string): string[] {
  const [first, ...rest] = words;
  if (first === undefined) return [];
  const lines: string[] = [];
  let line = opening + first;
  for (const word of rest) {
    if (line.length + word.length < LINE_WIDTH - 4) {
      line += ` ${word}`;
    } else {
      lines.push(line);
      line = `  ${word}`;
    }
  }
  return [...lines, line + closing];
}

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

const sortedEntries = <T>(record: Record<string, T>): [string, T][] =>
  Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));
