// Where each name stands in a body's source. This is read from RIL alone; occurrences.ts adds what the names mean.

import {
  type Argument,
  type Assign,
  type Body,
  type Call,
  type Define,
  type Instruction,
  type LoweredFile,
  NO_SITE,
  type Operand,
  type Parameter,
  type Read,
  type Site,
  type Span,
  spanOf,
  type Write,
} from "../ril/instructions.ts";
import { operandsOf, walk } from "../ril/walk.ts";
import { isKeyword, lengthOf, slice, touches } from "./text.ts";

type Named =
  | { readonly kind: "local"; readonly local: number; readonly assign: Assign | null }
  | { readonly kind: "parameter"; readonly local: number; readonly parameter: Parameter }
  | { readonly kind: "access"; readonly access: Read | Write }
  | { readonly kind: "call"; readonly call: Call }
  | { readonly kind: "define"; readonly define: Define }
  /** A name inside `defined?`, which is never evaluated. */
  | { readonly kind: "asked" }
  /** A symbol or string. Its span leaves out the colon and the quotes, unless it has escapes. */
  | { readonly kind: "literal"; readonly operand: Operand; readonly holder: Instruction; readonly role: LiteralRole };

/** `key` is that of a pair, and `operand` any place that is not in a list of arguments. */
export type LiteralRole = Argument["kind"] | "key" | "operand";

export type Mention = Named & Span & { readonly name: string; readonly site: Site };
export type MentionOf<K extends Mention["kind"]> = Extract<Mention, { kind: K }>;

const NAME_IN_CODE = /(?<![\w"']|(?<!:):)[@$]*[\p{L}_][\p{L}\p{N}_]*[?!]?/gu;

const cache = new WeakMap<Body, readonly Mention[]>();

/** In the order of evaluation. `x += 1` and `{ x: }` have two mentions at one place. */
export function mentionsOf(body: Body, text: string): readonly Mention[] {
  let mentions = cache.get(body);
  if (!mentions) {
    mentions = collect(body, text);
    cache.set(body, mentions);
  }
  return mentions;
}

/** The bodies around an offset, innermost first. The last is the root. */
export function bodiesAt(root: Body, offset: number): Body[] {
  const chain: Body[] = [];
  for (let body: Body | undefined = root; body; body = body.children.find((each) => touches(spanOf(each, 0), offset))) {
    chain.unshift(body);
  }
  return chain;
}

/** A superclass lies inside the span of its class, and is code of the body around that. */
export function bodyAround({ root, text }: LoweredFile, offset: number): Body {
  return mentionsAt(root, text, offset)?.body ?? bodiesAt(root, offset)[0] ?? root;
}

export interface Mentioned {
  readonly body: Body;
  readonly mentions: readonly Mention[];
}

/** The mentions of the narrowest name at an offset. One that ends there counts only if none goes on from it. */
export function mentionsAt(root: Body, text: string, offset: number): Mentioned | null {
  // The name of a `def` and a superclass lie inside a body's span, and belong to the body around it.
  const near = bodiesAt(root, offset)
    .slice(0, 2)
    .flatMap((body) =>
      mentionsOf(body, text)
        .filter((mention) => touches(mention, offset))
        .map((mention) => ({ body, mention })),
    );
  const cost = (mention: Mention): number => lengthOf(mention) + (mention.end === offset ? text.length : 0);
  const [best] = near.toSorted((a, b) => cost(a.mention) - cost(b.mention));
  if (!best) return null;
  const same = near.filter(({ body, mention }) => body === best.body && cost(mention) === cost(best.mention));
  const isKey = (mention: Mention): number => Number(mention.kind === "literal");
  return { body: best.body, mentions: same.map(({ mention }) => mention).sort((a, b) => isKey(a) - isKey(b)) };
}

function collect(body: Body, text: string): Mention[] {
  const mentions: Mention[] = [];
  const add = (site: Site, name: string, named: Named): void => {
    if (site !== NO_SITE) mentions.push({ ...named, ...spanOf(body, site), name, site });
  };
  // Lowering makes up locals and reads, and gives them the site of what they stand for.
  const addIfSpelled = (site: Site, name: string, named: Named): void => {
    if (slice(text, spanOf(body, site)) === name) add(site, name, named);
  };
  const addParameters = (parameters: readonly Parameter[]): void => {
    for (const parameter of parameters) {
      addIfSpelled(parameter.site, parameter.name, { kind: "parameter", local: parameter.local, parameter });
    }
  };
  const addOperand = (operand: Operand, holder: Instruction): void => {
    const { site } = operand;
    if (operand.kind === "local") {
      addIfSpelled(site, body.locals[operand.value] ?? "", { kind: "local", local: operand.value, assign: null });
    } else if ((operand.kind === "symbol" || operand.kind === "string") && site !== NO_SITE) {
      const name = operand.value;
      const whole = spanOf(body, site);
      const at = name === "" ? -1 : slice(text, whole).indexOf(name);
      const span = at < 0 ? whole : { start: whole.start + at, end: whole.start + at + name.length };
      mentions.push({ kind: "literal", operand, holder, role: roleOf(operand, holder), ...span, name, site });
    }
  };

  addParameters(body.parameters);
  walk(body, (instruction) => {
    for (const operand of operandsOf(instruction)) addOperand(operand, instruction);
    switch (instruction.kind) {
      case "assign": {
        const { site, local } = instruction;
        addIfSpelled(site, body.locals[local] ?? "", { kind: "local", local, assign: instruction });
        break;
      }
      case "read":
      case "write":
        addIfSpelled(instruction.site, instruction.name, { kind: "access", access: instruction });
        break;
      case "call":
        if (instruction.form === "send" || instruction.form === "bare" || instruction.form === "super") {
          add(instruction.nameSite, instruction.name, { kind: "call", call: instruction });
        }
        if (instruction.block) addParameters(instruction.block.parameters);
        break;
      case "primitive": {
        if (instruction.operation !== "defined" || instruction.operands.length > 0 || instruction.site === NO_SITE)
          break;
        const whole = spanOf(body, instruction.site);
        for (const { 0: name, index } of [...slice(text, whole).matchAll(NAME_IN_CODE)].slice(1)) {
          const start = whole.start + index;
          if (!isKeyword(name)) mentions.push({ kind: "asked", start, end: start + name.length, name, site: NO_SITE });
        }
        break;
      }
      case "define":
        if (instruction.name) add(instruction.nameSite, instruction.name, { kind: "define", define: instruction });
        break;
    }
  });
  return mentions;
}

function roleOf(operand: Operand, holder: Instruction): LiteralRole {
  const list = holder.kind === "call" ? holder.args : holder.kind === "build" ? holder.parts : [];
  for (const { kind, key, value } of list) {
    if (key === operand) return "key";
    if (value === operand) return kind;
  }
  return "operand";
}
