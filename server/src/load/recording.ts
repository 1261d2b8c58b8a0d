// Turns a recording into observations and definitions. Whatever it says about code that has since changed is dropped.

import { parseSignature, parseType } from "../annotations/rdl/parse.ts";
import type { Definition, ParameterShape, Place } from "../environment/definitions.ts";
import { armsOf, BOT, dyn, NIL, signature, union } from "../types/construct.ts";
import { type ParameterType, singletonOf, type Type } from "../types/type.ts";
import { AnchorFinder, type Found } from "./recording-anchors.ts";
import type { Anchor, RecordingData } from "./recording-format.ts";

export interface NilCall extends Found {
  readonly test: string | null;
}

/** Types are `named`, from the top level. `%bot` means that nothing was seen. */
export interface Observation {
  readonly owner: string;
  readonly name: string;
  readonly source: Found;
  readonly parameters: readonly (ParameterShape & { readonly type: Type; readonly nils: readonly NilCall[] })[];
  readonly result: Type;
}

/** What static reading found, which a recording never overrides. */
export interface StaticKnowledge {
  hasModule(name: string): boolean;
  /** The name under which it is known: its own, or a pattern. */
  nameOfMethod(owner: string, name: string): string | null;
  hasSignature(owner: string, name: string): boolean;
}

type MethodEntry = RecordingData["methods"][number];

/** The `maker` of every recorded definition. */
export const RECORDED = "known from a recorded run";
const UNOBSERVED = dyn("a recorded run does not show all that it can be");

const ownerOf = (entry: { owner: string; singleton: boolean }): string =>
  entry.singleton ? singletonOf(entry.owner) : entry.owner;

const placeOf = ({ file, start, end }: Found): Place => ({ file, start, end });

function nestingOf(name: string): string[] {
  const parts = name.split("::");
  return parts.map((_, outer) => parts.slice(0, parts.length - outer).join("::"));
}

function unionOf(arms: readonly string[]): Type {
  return union(
    arms.map((arm) => {
      const parsed = parseType(arm);
      return parsed.ok ? parsed.value : UNOBSERVED;
    }),
  );
}

/** Only the result is typed. A run shows what a method was given, not all that it takes. */
function madeSignature(entry: MethodEntry) {
  const parameters = entry.parameters.flatMap(({ kind, name }): ParameterType[] =>
    kind === "block" || kind === "noKeywords" ? [] : [{ kind, name, type: UNOBSERVED }],
  );
  const seen = unionOf(entry.result);
  const block = { signature: signature([{ kind: "rest", name: "", type: UNOBSERVED }], UNOBSERVED), optional: true };
  const result = armsOf(seen).every((arm) => arm === NIL) ? UNOBSERVED : seen;
  return signature(parameters, result, entry.parameters.some(({ kind }) => kind === "block") ? block : null);
}

export class Recording {
  private readonly finders = new Map<string, AnchorFinder>();
  private readonly making: ReadonlySet<string>;
  private readonly byName = new Map<string, MethodEntry[]>();

  /** `textOf` gives a file's present text, or null if it is gone. */
  constructor(
    private readonly data: RecordingData,
    private readonly textOf: (path: string) => string | null,
  ) {
    const made = [...data.methods.filter((entry) => entry.made), ...data.signatures];
    this.making = new Set(made.map(({ source }) => source.file));
    for (const entry of data.methods) {
      const key = `${ownerOf(entry)} ${entry.name}`;
      this.byName.set(key, [...(this.byName.get(key) ?? []), entry]);
    }
  }

  observationOf(owner: string, name: string): Observation | null {
    return this.byName.get(`${owner} ${name}`)?.flatMap((entry) => this.observe(entry))[0] ?? null;
  }

  /** Whether an edit of this file can change the `definitions`. */
  makesMethodsIn(path: string): boolean {
    return this.making.has(path);
  }

  observations(): Observation[] {
    return this.data.methods.flatMap((entry) => this.observe(entry));
  }

  /** The methods and signatures that metaprogramming made, beyond those that are `known`. */
  definitions(known: StaticKnowledge): Definition[] {
    const annotated = this.data.signatures.flatMap((entry): Definition[] => {
      const owner = ownerOf(entry);
      if (!known.hasModule(entry.owner) || known.hasSignature(owner, entry.name)) return [];
      const [found, parsed] = [this.find(entry.source), parseSignature(entry.type)];
      if (!found || !parsed.ok) return [];
      const annotation = { nesting: nestingOf(entry.owner), authority: "written", excludesNil: false } as const;
      const made = { owner, name: entry.name, place: placeOf(found), maker: RECORDED };
      return [{ kind: "signature", ...made, ...annotation, signature: parsed.value, trusted: true }];
    });
    const typed = new Set(this.data.signatures.map((entry) => `${ownerOf(entry)} ${entry.name}`));
    const methods = this.data.methods.flatMap((entry): Definition[] => {
      const owner = ownerOf(entry);
      if (!entry.made || !known.hasModule(entry.owner)) return [];
      // A pattern stands for many methods, so the result of one of them is news.
      const name = known.nameOfMethod(owner, entry.name);
      if (name !== null && (name === entry.name || entry.result.length === 0)) return [];
      const found = this.find(entry.source);
      if (!found) return [];
      const made = { owner, name: entry.name, place: placeOf(found), maker: RECORDED };
      const parameters = entry.parameters.map(({ kind, name }) => ({ kind, name }));
      const implementation = { kind: "opaque", parameters } as const;
      const method: Definition = { kind: "method", ...made, visibility: entry.visibility, implementation };
      if (unionOf(entry.result) === BOT || typed.has(`${owner} ${entry.name}`)) return [method];
      const annotation = { nesting: [], authority: "library", excludesNil: false } as const;
      return [method, { kind: "signature", ...made, ...annotation, signature: madeSignature(entry), trusted: true }];
    });
    return [...annotated, ...methods];
  }

  private observe(entry: MethodEntry): Observation[] {
    const source = this.find(entry.source);
    if (!source) return [];
    const parameters = entry.parameters.map(({ kind, name, types, nils }) => ({
      kind,
      name,
      type: unionOf(types),
      nils: nils.flatMap(({ source: call, test }) => {
        const found = this.find(call);
        return found ? [{ ...found, test }] : [];
      }),
    }));
    return [{ owner: ownerOf(entry), name: entry.name, source, parameters, result: unionOf(entry.result) }];
  }

  private find(anchor: Anchor): Found | null {
    const text = this.textOf(anchor.file);
    if (text === null) return null;
    let finder = this.finders.get(anchor.file);
    if (finder?.text !== text) {
      finder = new AnchorFinder(text);
      this.finders.set(anchor.file, finder);
    }
    return finder.find(anchor);
  }
}
