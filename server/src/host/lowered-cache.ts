// The packed RIL of a project's files, by the digest of their content, as one blob of the disk cache.

import { deserialize, serialize } from "node:v8";
import type { DiskCache } from "./disk-cache.ts";

const BLOB = "lowered";

export class LoweredCache {
  private readonly stored: ReadonlyMap<string, Uint8Array>;
  /** What this run used. Only that is saved, so the blob never outgrows the project. */
  private readonly live = new Map<string, Uint8Array>();

  constructor(private readonly disk: DiskCache) {
    this.stored = unpackBlob(disk.read(BLOB));
  }

  get(key: string): Uint8Array | undefined {
    const packed = this.stored.get(key);
    if (packed) this.live.set(key, packed);
    return packed;
  }

  set(key: string, packed: Uint8Array): void {
    this.live.set(key, packed);
  }

  save(): void {
    if ([...this.live.keys()].some((key) => !this.stored.has(key))) this.disk.write(BLOB, serialize(this.live));
  }
}

function unpackBlob(blob: Buffer | null): ReadonlyMap<string, Uint8Array> {
  try {
    return blob ? deserialize(blob) : new Map();
  } catch {
    // A later Node wrote it.
    return new Map();
  }
}
