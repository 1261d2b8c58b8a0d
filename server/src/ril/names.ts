// One copy of each name. That saves memory, and V8 then compares and hashes a name by its address.

import { MAX_SHARED_NAME_LENGTH, MAX_SHARED_NAMES } from "../limits.ts";

let names: Record<string, string> = Object.create(null);
let count = 0;

export type NameTable<Value> = Record<string, Value | undefined>;

/** Like a Map, but with no order. It compares names by address, where a Map reads each key that it passes. */
export const nameTable = <Value>(): NameTable<Value> => Object.create(null);

export function sharedName(text: string): string {
  if (text.length > MAX_SHARED_NAME_LENGTH) return text;
  const known = names[text];
  if (known !== undefined) return known;
  if (++count > MAX_SHARED_NAMES) [names, count] = [Object.create(null), 0];
  // Becoming a key is what makes V8 intern a string.
  names[text] = text;
  return text;
}

/** A function from name to name that spells each result once. A fresh string must be hashed anew at every lookup. */
export function derivedName(spell: (name: string) => string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => {
    let derived = known.get(name);
    if (derived === undefined) {
      if (known.size >= MAX_SHARED_NAMES) known.clear();
      derived = sharedName(spell(name));
      known.set(name, derived);
    }
    return derived;
  };
}
