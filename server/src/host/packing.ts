// A lowered file as bytes, to rest on disk. Its text travels apart.
//
// JSON would do, but RIL is millions of small objects of a few shapes. Naming each shape and string once makes
// the bytes far fewer and quicker to read. Nothing here knows RIL's fields: any plain data survives.

import type { LoweredFile } from "../ril/instructions.ts";
import { sharedName } from "../ril/names.ts";

/** A value starts with one number, whose low bits are its tag. The rest is an integer, an index or a length. */
const TAG_BITS = 2;
const TAG_MASK = 3;
const INTEGER = 0;
const CONSTANT = 1;
const ARRAY = 2;
const OBJECT = 3;
/** Integers are stored plus one, since -1 is common. Others than these are constants. */
const LARGEST_INTEGER = 2 ** 28;

type Constant = string | number | boolean | null;
type Tables = [constants: Constant[], shapes: string[][]];

/** The shapes seen so far, as a tree with a level for each key. */
interface ShapeNode {
  index: number;
  readonly next: Map<string, ShapeNode>;
}

class Packer {
  bytes = new Uint8Array(1 << 14);
  length = 0;
  readonly constants = new Map<Constant, number>();
  readonly shapes: string[][] = [];
  private readonly shapeTree: ShapeNode = { index: -1, next: new Map() };

  value(value: unknown): void {
    if (typeof value === "number" && Number.isInteger(value) && value >= -1 && value < LARGEST_INTEGER) {
      this.word(INTEGER, value + 1);
    } else if (typeof value !== "object" || value === null) {
      this.word(CONSTANT, this.constantOf(value as Constant));
    } else if (Array.isArray(value)) {
      this.word(ARRAY, value.length);
      for (const element of value) this.value(element);
    } else {
      this.word(OBJECT, this.shapeOf(value));
      for (const key in value) this.value((value as Record<string, unknown>)[key]);
    }
  }

  private constantOf(value: Constant): number {
    const known = this.constants.get(value);
    if (known !== undefined) return known;
    return this.constants.set(value, this.constants.size).size - 1;
  }

  private shapeOf(value: object): number {
    let node = this.shapeTree;
    for (const key in value) {
      let next = node.next.get(key);
      if (!next) {
        next = { index: -1, next: new Map() };
        node.next.set(key, next);
      }
      node = next;
    }
    if (node.index < 0) node.index = this.shapes.push(Object.keys(value)) - 1;
    return node.index;
  }

  /** Seven bits a byte, the lowest first. The top bit says that more follow. */
  private word(tag: number, payload: number): void {
    if (this.length + 5 > this.bytes.length) {
      const larger = new Uint8Array(2 * this.bytes.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    let rest = (payload << TAG_BITS) | tag;
    for (; rest >= 0x80; rest >>>= 7) this.bytes[this.length++] = rest | 0x80;
    this.bytes[this.length++] = rest;
  }
}

/** The tables as one line of JSON, and then the values. */
export function pack(file: LoweredFile): Uint8Array<ArrayBuffer> {
  const packer = new Packer();
  packer.value({ ...file, text: "" });
  const tables = Buffer.from(`${JSON.stringify([[...packer.constants.keys()], packer.shapes] satisfies Tables)}\n`);
  const packed = new Uint8Array(tables.length + packer.length);
  packed.set(tables);
  packed.set(packer.bytes.subarray(0, packer.length), tables.length);
  return packed;
}

type ObjectReader = (unpacker: Unpacker) => object;
const objectReaders = new Map<string, ObjectReader>();

/** An object literal gets its final layout at once, where setting key by key would search for one each time. */
function objectReaderOf(keys: readonly string[]): ObjectReader {
  const identity = keys.join();
  let reader = objectReaders.get(identity);
  if (!reader) {
    const fields = keys.map((key) => `${JSON.stringify(key)}: unpacker.value()`);
    reader = new Function("unpacker", `return { ${fields.join(", ")} };`) as ObjectReader;
    objectReaders.set(identity, reader);
  }
  return reader;
}

class Unpacker {
  constructor(
    private readonly bytes: Uint8Array,
    private at: number,
    private readonly constants: readonly Constant[],
    private readonly readers: readonly ObjectReader[],
  ) {}

  value(): unknown {
    let word = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      byte = this.bytes[this.at++] ?? 0;
      word |= (byte & 0x7f) << shift;
    }
    const payload = word >>> TAG_BITS;
    switch (word & TAG_MASK) {
      case INTEGER:
        return payload - 1;
      case CONSTANT:
        return this.constants[payload];
      case OBJECT:
        return this.readers[payload]?.(this);
      default: {
        const elements = new Array<unknown>(payload);
        for (let index = 0; index < payload; index++) elements[index] = this.value();
        return elements;
      }
    }
  }
}

export function unpack(packed: Uint8Array, text: string): LoweredFile {
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.length);
  const end = bytes.indexOf("\n");
  const [constants, shapes]: Tables = JSON.parse(bytes.toString("utf8", 0, end));
  const shared = constants.map((constant) => (typeof constant === "string" ? sharedName(constant) : constant));
  const file = new Unpacker(bytes, end + 1, shared, shapes.map(objectReaderOf)).value() as LoweredFile;
  return { ...file, text };
}
