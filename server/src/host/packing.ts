// A lowered file as bytes, to cross between threads and to rest on disk. Its text travels apart.

import type { LoweredFile } from "../ril/instructions.ts";

export function pack(file: LoweredFile): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(JSON.stringify({ ...file, text: "" }));
}

export function unpack(packed: Uint8Array, text: string): LoweredFile {
  return { ...JSON.parse(new TextDecoder().decode(packed)), text };
}
