// stdlib-sigs as one file of which little is read: a line that lists the sections, then parts of JSON that are found
// by their offsets. Starting up parses the indexes of the sections that are on, and then only the classes in use.

import { isPattern } from "../environment/definitions.ts";
import type { Body } from "../ril/instructions.ts";
import type { Pack } from "./packs.ts";

type Extent = readonly [start: number, end: number];

interface Header {
  readonly sections: Readonly<Record<string, { readonly pack: Pack | null; readonly index: Extent }>>;
  readonly bodies: Extent;
}

interface SectionIndex {
  readonly owners: readonly string[];
  /** Where each owner's definitions start, and where the last one's end. */
  readonly offsets: readonly number[];
  /** For each owner, the last parts of the names of the classes and modules directly inside it, apart by spaces. */
  readonly inner: readonly string[];
  /** For each owner, `1` where it is a class or module declared here, else `0`. */
  readonly isModule: string;
  readonly hooked: readonly string[];
  readonly patterns: readonly string[];
  /** Sorted lines, each a method's name and its owners' positions in base 36, apart by spaces. */
  readonly methods: Extent;
}

/** What core and the standard library give, or one pack, as the compiler hands it over. */
export interface SectionContent {
  readonly pack: Pack | null;
  readonly owners: readonly OwnerContent[];
  readonly hooked: readonly string[];
}

export interface OwnerContent {
  readonly name: string;
  readonly isModule: boolean;
  readonly inner: readonly string[];
  readonly methods: readonly string[];
  readonly encoded: string;
}

type Read = (extent: Extent) => string;

export class Section {
  private readonly positions = new Map<string, number>();
  private methodLines: string | null = null;
  private names: readonly string[] | null = null;

  constructor(
    private readonly index: SectionIndex,
    private readonly read: Read,
  ) {
    for (let at = 0; at < index.owners.length; at++) this.positions.set(index.owners[at] ?? "", at);
  }

  get hooked(): readonly string[] {
    return this.index.hooked;
  }

  get patterns(): readonly string[] {
    return this.index.patterns;
  }

  get owners(): readonly string[] {
    return this.index.owners;
  }

  hasModule(name: string): boolean {
    return this.index.isModule[this.positions.get(name) ?? -1] === "1";
  }

  moduleNames(): string[] {
    return this.index.owners.filter((_, at) => this.index.isModule[at] === "1");
  }

  modulesIn(owner: string): string[] {
    const names = this.index.inner[this.positions.get(owner) ?? -1];
    return names ? names.split(" ") : [];
  }

  encodedOf(owner: string): string | null {
    const at = this.positions.get(owner);
    const { offsets } = this.index;
    return at === undefined ? null : this.read([offsets[at] ?? 0, offsets[at + 1] ?? 0]);
  }

  ownersOf(method: string): string[] {
    const lines = this.lines();
    for (let low = 0, high = lines.length; low < high; ) {
      const start = lines.lastIndexOf("\n", ((low + high) >> 1) - 1) + 1;
      const [split, end] = [lines.indexOf(" ", start), lines.indexOf("\n", start)];
      const name = lines.slice(start, split);
      if (name === method) {
        const positions = lines.slice(split + 1, end).split(" ");
        return positions.map((at) => this.index.owners[Number.parseInt(at, 36)] ?? "");
      }
      if (name < method) low = end + 1;
      else high = start;
    }
    return [];
  }

  methodNames(): readonly string[] {
    this.names ??= this.lines().match(/^\S+/gm) ?? [];
    return this.names;
  }

  private lines(): string {
    this.methodLines ??= this.read(this.index.methods);
    return this.methodLines;
  }
}

export class Bundle {
  /** By name. Core, whose name is empty, is no pack. */
  readonly packs = new Map<string, Pack>();
  private readonly header: Header;
  private readonly read: Read;
  private readonly sections = new Map<string, Section>();
  private bodyExtents: Readonly<Record<string, Extent>> | null = null;
  private readonly bodies = new Map<string, Body>();

  constructor(bytes: Uint8Array) {
    const decoder = new TextDecoder();
    const base = bytes.indexOf("\n".charCodeAt(0)) + 1;
    this.header = JSON.parse(decoder.decode(bytes.subarray(0, base))) as Header;
    this.read = ([start, end]) => decoder.decode(bytes.subarray(base + start, base + end));
    for (const [name, { pack }] of Object.entries(this.header.sections)) if (pack) this.packs.set(name, pack);
  }

  /** Core, and those of these packs. */
  sectionsOf(packs: readonly string[]): Section[] {
    return ["", ...packs].flatMap((name) => {
      const extent = this.header.sections[name]?.index;
      if (extent && !this.sections.has(name)) {
        this.sections.set(name, new Section(JSON.parse(this.read(extent)) as SectionIndex, this.read));
      }
      return this.sections.get(name) ?? [];
    });
  }

  /** The RIL of a hook or a helper, by `bodyId`. */
  bodyAt(id: string): Body | null {
    this.bodyExtents ??= JSON.parse(this.read(this.header.bodies)) as Record<string, Extent>;
    const extent = this.bodyExtents[id];
    if (extent && !this.bodies.has(id)) this.bodies.set(id, JSON.parse(this.read(extent)) as Body);
    return this.bodies.get(id) ?? null;
  }
}

export function writeBundle(sections: ReadonlyMap<string, SectionContent>, bodies: ReadonlyMap<string, Body>) {
  const encoder = new TextEncoder();
  const parts: string[] = [];
  let size = 0;
  const write = (text: string): Extent => {
    const start = size;
    parts.push(text);
    size += encoder.encode(text).length;
    return [start, size];
  };
  const writeSection = ({ owners, hooked }: SectionContent): Extent => {
    const index: SectionIndex = {
      owners: owners.map(({ name }) => name),
      offsets: [size, ...owners.map(({ encoded }) => write(encoded)[1])],
      inner: owners.map(({ inner }) => inner.join(" ")),
      isModule: owners.map(({ isModule }) => Number(isModule)).join(""),
      hooked,
      patterns: [...new Set(owners.flatMap(({ methods }) => methods.filter(isPattern)))],
      methods: write(methodLinesOf(owners)),
    };
    return write(JSON.stringify(index));
  };
  const bodyExtents = [...bodies].map(([id, body]) => [id, write(JSON.stringify(body))]);
  const header: Header = {
    sections: Object.fromEntries(
      [...sections].map(([name, content]) => [name, { pack: content.pack, index: writeSection(content) }]),
    ),
    bodies: write(JSON.stringify(Object.fromEntries(bodyExtents))),
  };
  return encoder.encode(`${JSON.stringify(header)}\n${parts.join("")}`);
}

function methodLinesOf(owners: readonly OwnerContent[]): string {
  const lines = new Map<string, string>();
  for (const [at, { methods }] of owners.entries()) {
    const position = at.toString(36);
    for (const name of new Set(methods)) lines.set(name, `${lines.get(name) ?? name} ${position}`);
  }
  const names = [...lines.keys()].filter((name) => /^\S+$/.test(name)).sort();
  return names.map((name) => `${lines.get(name)}\n`).join("");
}
