// The definitions of one bundled class, as JSON.

import { type Parsed, parseSignature, parseType } from "../annotations/rdl/parse.ts";
import type { Definition } from "../environment/definitions.ts";
import { DYN } from "../types/construct.ts";
import { printSignature, printType } from "../types/print.ts";
import type { Signature, Type } from "../types/type.ts";
import { parseDeclared } from "./primitives/declaring.ts";
import type { DeclaredMethods } from "./unit.ts";

const BUNDLED = { place: null, maker: "" } as const;

function encode(definition: Definition): unknown {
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

/** Most methods are declared ones, which stay words: `+name/1..2 other`, or `-name` for private ones. */
export function encodeDefinitions(declared: readonly DeclaredMethods[], definitions: readonly Definition[]): string {
  const lists = declared.map(({ visibility, words }) => `${visibility === "public" ? "+" : "-"}${words.join(" ")}`);
  return JSON.stringify([...lists, ...definitions.map(encode)]);
}

function required<T>(parsed: Parsed<T>, text: string): T {
  if (!parsed.ok) throw new Error(`The bundle holds a type that cannot be read: ${text}`);
  return parsed.value;
}

const typeFrom = (text: string): Type => required(parseType(text), text);

type Encoded = Omit<Definition, "place" | "maker"> & { signature?: string; type?: string | null; args?: string[] };

function decode(owner: string, encoded: Encoded): Definition {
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
  const definitions: Definition[] = [];
  for (const each of JSON.parse(text) as (string | Encoded)[]) {
    if (typeof each !== "string") {
      definitions.push(decode(owner, each));
      continue;
    }
    const visibility = each.startsWith("+") ? "public" : "private";
    for (const word of each.slice(1).split(" ")) {
      const [name, implementation] = parseDeclared(word);
      definitions.push({ kind: "method", owner, name, visibility, implementation, place: null, maker: "" });
    }
  }
  return definitions;
}
