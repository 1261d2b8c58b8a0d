// Prints types as RBS. What RBS cannot say becomes the nearest type that it can, at worst `untyped`.

import { DYN, nominal, proc, union } from "./construct.ts";
import { printArms, printLiteral } from "./print.ts";
import { mentions } from "./transform.ts";
import {
  attachedTo,
  isSingleton,
  type LiteralType,
  type OperatorType,
  type ParameterType,
  type RecordType,
  type Signature,
  type StructuralType,
  singletonOf,
  type Type,
} from "./type.ts";

export function printRbsType(type: Type): string {
  switch (type.kind) {
    case "dyn":
      return "untyped";
    case "any":
      return "top";
    case "bot":
    case "self":
    case "nil":
      return type.kind;
    case "nominal":
    case "named":
      return printClass(type.name, type.args);
    case "literal":
      return isSpellable(type) ? printLiteral(type) : type.name;
    case "union":
      return printUnion(type.arms).text;
    case "intersection":
      return [...new Set(type.parts.map(printTight))].join(" & ");
    case "tuple":
      return `[${printList(type.elements) || " "}]`; // Older parsers take `[]` for an operator.
    case "record":
      return printRecord(type);
    case "structural":
      return printInterface(type);
    case "proc":
      return `^${printFunction(type.signature)}${printResult(type.signature.result)}`;
    case "variable":
      return printVariable(type.name);
    case "operator":
      return printOperator(type);
  }
}

/** One overload. Each variable that is not among the `classParameters` becomes a type parameter of the method. */
export function printRbsSignature(signature: Signature, classParameters: readonly string[] = []): string {
  const { block, result } = signature;
  const variables = new Set<string>();
  mentions(proc(signature), (part) => {
    if (part.kind === "variable" && !classParameters.includes(part.name)) variables.add(printVariable(part.name));
    return false;
  });
  const generics = variables.size > 0 ? `[${[...variables].join(", ")}] ` : "";
  return `${generics}(${printParameters(signature.parameters)}) ${printBlock(block)}${printResult(result)}`;
}

/** A method's name as it stands after `def`. */
export function printRbsMethodName(name: string): string {
  return /^(?:[A-Za-z_]\w*[?!=]?|[-+*/%&|^<>=!~@[\]`]+)$/.test(name) && !/^self\??$/.test(name) ? name : `\`${name}\``;
}

/** The generic classes of the core, which RBS never lets go without arguments. */
const ARGUMENT_COUNTS = new Map([
  ["Array", 1],
  ["Set", 1],
  ["Range", 1],
  ["Enumerable", 1],
  ["Struct", 1],
  ["Hash", 2],
  ["Enumerator", 2],
  ["Enumerator::Lazy", 2],
]);

/** The interfaces of RBS's core that ask for one method. */
const INTERFACES = new Map([
  ["to_s", "_ToS"],
  ["to_str", "_ToStr"],
  ["to_i", "_ToI"],
  ["to_int", "_ToInt"],
  ["to_path", "_ToPath"],
  ["to_io", "_ToIO"],
  ["each", "_Each[untyped]"],
]);

/** RBS has no float literals, and its older parsers fail on empty strings and on some escapes. */
const isSpellable = ({ name, value }: LiteralType): boolean => name !== "Float" && /^[^"\\\p{Cc}]+$/u.test(value);

const printList = (types: readonly Type[]): string => types.map(printRbsType).join(", ");
const printVariable = (name: string): string =>
  name
    .charAt(0)
    .toUpperCase()
    .replace(/[^A-Z]/, "T$&") + name.slice(1);

function printClass(name: string, args: readonly Type[]): string {
  const plain = name.replace(/^\^/, "");
  // Aliases of the `type` notation and anonymous classes have no name in RBS.
  if (!/^(?:::)?(?:[A-Z]\w*::)*[A-Za-z_]\w*$/.test(plain)) return "untyped";
  if (isSingleton(name)) return `singleton(${attachedTo(name)})`;
  const count = ARGUMENT_COUNTS.get(name.replace(/^::/, "")) ?? args.length;
  const printed = Array.from({ length: count }, (_, index) => printRbsType(args[index] ?? DYN));
  return count === 0 ? name : `${name}[${printed.join(", ")}]`;
}

function printUnion(arms: readonly Type[]): { readonly text: string; readonly isLoose: boolean } {
  const present = arms.filter((arm) => arm.kind !== "nil");
  const printed = printArms(present, "bool", (arm) => (arm.kind === "proc" ? printTight(arm) : printRbsType(arm)));
  if (printed.includes("untyped")) return { text: "untyped", isLoose: false };
  const text = printed.join(" | ");
  if (present.length === arms.length)
    return { text, isLoose: printed.length > 1 || present[0]?.kind === "intersection" };
  // `:a?` would be a symbol.
  const needsParentheses = printed.length > 1 || present[0]?.kind === "intersection" || text.startsWith(":");
  return { text: needsParentheses ? `(${text})?` : `${text}?`, isLoose: false };
}

/** For a position where `|`, `&` or `->` would bind wrongly. */
function printTight(type: Type): string {
  if (type.kind === "operator" && isTransparent(type)) return printTight(type.operands[0] ?? DYN);
  const isLoose =
    type.kind === "union" ? printUnion(type.arms).isLoose : type.kind === "intersection" || type.kind === "proc";
  return isLoose ? `(${printRbsType(type)})` : printRbsType(type);
}

function printRecord({ fields, rest }: RecordType): string {
  const isPlain = !rest && fields.length > 0 && fields.every(({ name, optional }) => !optional && isSpellable(name));
  if (!isPlain) {
    // Optional keys came with RBS 3.5, and what we print should suit every version.
    const keys = rest || fields.length === 0 ? DYN : union(fields.map((field) => nominal(field.name.name)));
    const values =
      fields.length === 0 && !rest ? DYN : union([...fields.map((field) => field.type), ...(rest ? [rest] : [])]);
    return printClass("Hash", [keys, values]);
  }
  const entries = fields.map(({ name, type }) => {
    const isLabel = name.name === "Symbol" && /^[A-Za-z_]\w*$/.test(name.value);
    return `${isLabel ? `${name.value}:` : `${printLiteral(name)} =>`} ${printRbsType(type)}`;
  });
  return `{ ${entries.join(", ")} }`;
}

function printInterface({ methods }: StructuralType): string {
  return (methods.length === 1 && INTERFACES.get(methods[0]?.name ?? "")) || "untyped";
}

const isTransparent = ({ operator }: OperatorType): boolean => operator === "nonNil" || operator === "truthy";

function printOperator(type: OperatorType): string {
  const [operand = DYN] = type.operands;
  if (isTransparent(type)) return printTight(operand);
  if (operand.kind === "self" && (type.operator === "instance" || type.operator === "class")) return type.operator;
  if (type.operator === "instance" && printRbsType(operand) === "class") return "instance";
  const isClass = type.operator === "class" && (operand.kind === "named" || operand.kind === "nominal");
  return isClass ? printClass(singletonOf(operand.name), []) : "untyped";
}

const printResult = (result: Type): string => `-> ${result.kind === "any" ? "void" : printTight(result)}`;

function printFunction({ parameters, self, block }: Signature): string {
  return `(${printParameters(parameters)}) ${self ? `[self: ${printRbsType(self)}] ` : ""}${printBlock(block)}`;
}

function printBlock(block: Signature["block"]): string {
  if (!block) return "";
  const { signature, optional } = block;
  return `${optional ? "?" : ""}{ ${printFunction({ ...signature, block: null })}${printResult(signature.result)} } `;
}

function printParameters(parameters: readonly ParameterType[]): string {
  const sigils = { required: "", optional: "?", rest: "*", keyword: "", optionalKeyword: "?", keywordRest: "**" };
  return parameters
    .map(({ kind, name, type }) => {
      const text = printRbsType(type);
      if (kind === "keyword" || kind === "optionalKeyword") return `${sigils[kind]}${name}: ${text}`;
      return `${sigils[kind]}${text}${/^[a-z_]\w*$/.test(name) ? ` ${name}` : ""}`;
    })
    .join(", ");
}
