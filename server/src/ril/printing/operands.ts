// Prints RIL's operands and literals as Ruby.

import { byteOf } from "../../syntax/encoding.ts";
import type { Argument, Body, Build, Operand } from "../instructions.ts";
import { KEYWORDS } from "../lowering/misreadings.ts";
import { walk } from "../walk.ts";

const PLAIN_SYMBOL = /^(?:(?:@@?|\$)?[a-zA-Z_]\w*|[a-zA-Z_]\w*[?!])$/;
const NAMED_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\u001b": "\\e" };

/** The names that one body is printed with. Locals keep their own, so that `binding` and `defined?` still work. */
export class Operands {
  readonly body: Body;
  readonly source: string;
  private readonly names: string[];

  constructor(body: Body, source: string) {
    this.body = body;
    this.source = source;
    this.names = body.locals.map((name, local) => (/^%|^_\d$/.test(name) ? `__l${local}` : name));
    // `super` lists the method's parameters, so a block must not hide one.
    const passedOn = new Set(body.parameters.map((parameter) => parameter.name));
    walk(body, (instruction, blocks) => {
      if (instruction.kind !== "call") return;
      // A block can have both the parameter `it` and a local of that name.
      const [parameter, other] = instruction.block?.locals.filter((local) => body.locals[local] === "it") ?? [];
      if (other !== undefined) this.names[parameter as number] = `__l${parameter}`;
      if (instruction.form !== "super") return;
      for (const { locals, parameters } of blocks) {
        const isKeyword = (local: number): boolean =>
          parameters.some((each) => each.local === local && /^keyword$|Keyword$/.test(each.kind));
        for (const local of locals)
          if (passedOn.has(this.local(local)) && !isKeyword(local)) this.names[local] = `__l${local}`;
      }
    });
  }

  local(local: number): string {
    return this.names[local] ?? "";
  }

  temp(temp: number): string {
    return `__t${temp}`;
  }

  operand(operand: Operand): string {
    switch (operand.kind) {
      case "local": {
        const name = this.local(operand.value);
        return KEYWORDS.has(name) ? `binding.local_variable_get(:${name})` : name;
      }
      case "temp":
        return this.temp(operand.value);
      case "self":
      case "nil":
      case "true":
      case "false":
        return operand.kind;
      case "string":
        return `"${this.escape(operand.value)}"`;
      case "symbol":
        return PLAIN_SYMBOL.test(operand.value) ? `:${operand.value}` : `:"${this.escape(operand.value)}"`;
      case "integer":
      case "float":
      case "rational":
      case "imaginary":
        return operand.value;
    }
  }

  list(list: readonly Argument[]): string {
    const prefixes = { positional: "", pair: "", splat: "*", doubleSplat: "**", block: "&" };
    const print = ({ kind, key, value }: Argument): string =>
      `${key === null ? prefixes[kind] : `${this.operand(key)} => `}${this.operand(value)}`;
    return list.map(print).join(", ");
  }

  build({ shape, parts, flags }: Build): string {
    const joined = (text: (value: string) => string): string =>
      parts.map(({ value }) => (value.kind === "string" ? text(value.value) : `#{${this.operand(value)}}`)).join("");
    const quoted = (): string => joined((text) => this.escape(text));
    switch (shape) {
      case "array":
        return `[${this.list(parts)}]`;
      case "hash":
        return `{${this.list(parts)}}`;
      case "string":
        return `"${quoted()}"`;
      case "symbol":
        return `:"${quoted()}"`;
      case "command":
        return `\`${quoted().replaceAll("`", "\\`")}\``;
      case "regexp":
        return `/${joined(escapeRegexp)}/${flags}`;
      case "range":
      case "exclusiveRange":
        return `(${parts.map(({ value }) => this.operand(value)).join(shape === "range" ? ".." : "...")})`;
    }
  }

  /** A character that the source does not hold was written as an escape, and may not exist in its encoding. */
  private escape(text: string): string {
    return text.replace(/["\\]|#(?=[{$@]|$)|[^ -~]/gu, (character) => {
      const point = character.codePointAt(0) ?? 0;
      const byte = point < 32 || point === 127 ? point : byteOf(point);
      if (byte !== null) return NAMED_ESCAPES[character] ?? `\\x${byte.toString(16).padStart(2, "0")}`;
      if (point < 128) return `\\${character}`;
      return this.source.includes(character) ? character : `\\u{${point.toString(16)}}`;
    });
  }
}

function escapeRegexp(source: string): string {
  return source.replace(/\\.|\/|#(?=\$(?:$|[/\\]))/gs, (match) => (match.length === 1 ? `\\${match}` : match));
}
