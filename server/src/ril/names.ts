// One copy of each name. That saves memory, and V8 then compares and hashes a name by its address.

import { MAX_SHARED_NAME_LENGTH, MAX_SHARED_NAMES } from "../limits.ts";

export type NameTable<Value> = Record<string, Value | undefined>;

/** Like a Map, but with no order. It compares names by address, where a Map reads each key that it passes. */
export const nameTable = <Value>(): NameTable<Value> => Object.create(null);

let names = nameTable<string>();
let count = 0;

export function sharedName(text: string): string {
  if (text.length > MAX_SHARED_NAME_LENGTH) return text;
  const known = names[text];
  if (known !== undefined) return known;
  if (++count > MAX_SHARED_NAMES) [names, count] = [nameTable(), 0];
  // Becoming a key is what makes V8 intern a string.
  names[text] = text;
  return text;
}

/** Remembers what a pure function of a name gives, and starts afresh past `most` names. */
export function byName<Value>(create: (name: string) => Value, most = Infinity): (name: string) => Value {
  let [made, size] = [nameTable<Value>(), 0];
  return (name) => {
    const known = made[name];
    if (known !== undefined) return known;
    if (++size > most) [made, size] = [nameTable(), 1];
    const value = create(name);
    made[name] = value;
    return value;
  };
}

/** A function from name to name that spells each result once. A fresh string must be hashed anew at every lookup. */
export const derivedName = (spell: (name: string) => string): ((name: string) => string) =>
  byName((name) => sharedName(spell(name)), MAX_SHARED_NAMES);
