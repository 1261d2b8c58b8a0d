// stdlib-sigs as data. Each class is one string of JSON, so that starting up parses only the classes that are used.

import { type Parsed, parseSignature, parseType } from "../annotations/rdl/parse.ts";
import type { Definition, ParameterShape } from "../environment/definitions.ts";
import { DYN } from "../types/construct.ts";
import { printSignature, printType } from "../types/print.ts";
import type { Signature, Type } from "../types/type.ts";
import type { Pack } from "./packs.ts";
import { parseDeclared } from "./primitives/declaring.ts";

/** What core and the standard library give, or one pack. */
export interface Section {
  readonly pack: Pack | null;
  readonly owners: readonly string[];
  /** For each owner, its encoded definitions. */
  readonly definitions: readonly string[];
  /** The indexes of the owners that are classes or modules declared here. */
  readonly modules: readonly number[];
  /** A line for each method name: a line break, the name, a space, and its owners' indexes in base 36. */
  readonly methods: string;
  readonly hooked: readonly string[];
}

export interface Bundle {
  /** By the pack's name; core is "". */
  readonly sections: Readonly<Record<string, Section>>;
  /** The RIL of hooks and their helpers, as JSON, by `bodyId`. */
  readonly bodies: Readonly<Record<string, string>>;
}

const BUNDLED = { place: null, maker: "" } as const;

function arityOf(parameters: readonly ParameterShape[] | null): string | null {
  if (!parameters) return "";
  if (parameters.some((each) => each.name)) return null;
  const count = (kind: ParameterShape["kind"]): number => parameters.filter((each) => each.kind === kind).length;
  const [required, optional, rest] = [count("required"), count("optional"), count("rest")];
  if (required + optional + rest < parameters.length || (optional > 0 && rest > 0)) return null;
  return `/${required}${rest > 0 ? ".." : optional > 0 ? `..${required + optional}` : ""}`;
}

/** Most definitions are declared methods, which become a word each: `+name/1..2`, or `-name` for a private one. */
function encode(definition: Definition): unknown {
  if (
    definition.kind === "method" &&
    definition.implementation.kind === "opaque" &&
    definition.visibility !== "protected"
  ) {
    const arity = arityOf(definition.implementation.parameters);
    if (arity !== null) return `${definition.visibility === "public" ? "+" : "-"}${definition.name}${arity}`;
  }
  const omitted = {
    place: undefined,
    maker: undefined,
    owner: undefined,
    authority: undefined,
    excludesNil: undefined,
  };
  const plain = { ...definition, ...omitted };
  switch (definition.kind) {
    case "signature":
      return { ...plain, signature: printSignature(definition.signature), trusted: undefined };
    case "variable":
    case "typeAlias":
    case "fallback":
      return { ...plain, type: printType(definition.type) };
    case "typeArguments":
      return { ...plain, args: definition.args.map((each) => printType(each)) };
    case "constant":
      return { ...plain, type: null, assignedIn: null };
    case "state":
      return { ...plain, value: { ...definition.value, source: "" } };
    default:
      return plain;
  }
}

export const encodeDefinitions = (definitions: readonly Definition[]): string =>
  JSON.stringify(definitions.map(encode));

function required<T>(parsed: Parsed<T>, text: string): T {
  if (!parsed.ok) throw new Error(`The bundle holds a type that cannot be read: ${text}`);
  return parsed.value;
}

const typeFrom = (text: string): Type => required(parseType(text), text);

type Encoded = Omit<Definition, "place" | "maker"> & { signature?: string; type?: string | null; args?: string[] };

function decode(owner: string, encoded: string | Encoded): Definition {
  if (typeof encoded === "string") {
    const [name, parameters] = parseDeclared(encoded.slice(1));
    const visibility = encoded.startsWith("+") ? "public" : "private";
    return { kind: "method", owner, name, visibility, implementation: { kind: "opaque", parameters }, ...BUNDLED };
  }
  const { signature: text, type, args, kind } = encoded;
  const plain = kind === "module" ? { ...encoded, ...BUNDLED } : { ...encoded, owner, ...BUNDLED };
  const annotation = { ...plain, authority: "library", excludesNil: false };
  if (kind === "constant") return { ...plain, type: DYN } as Definition;
  if (args) return { ...annotation, args: args.map(typeFrom) } as unknown as Definition;
  if (type) return { ...annotation, type: typeFrom(type) } as Definition;
  if (text === undefined) return plain as Definition;
  // A class has hundreds of signatures, and a project uses few.
  let signature: Signature | undefined;
  return Object.defineProperty({ ...annotation, trusted: true }, "signature", {
    enumerable: true,
    get: (): Signature => {
      signature ??= required(parseSignature(text), text);
      return signature;
    },
  }) as unknown as Definition;
}

export function decodeDefinitions(owner: string, text: string): Definition[] {
  return (JSON.parse(text) as (string | Encoded)[]).map((each) => decode(owner, each));
}
