// One copy of each name. That saves memory, and V8 then compares and hashes a name by its address.

import { MAX_SHARED_NAME_LENGTH, MAX_SHARED_NAMES } from "../limits.ts";

let names: Record<string, string> = Object.create(null);
let count = 0;

export function sharedName(text: string): string {
  if (text.length > MAX_SHARED_NAME_LENGTH) return text;
  const known = names[text];
  if (known !== undefined) return known;
  if (++count > MAX_SHARED_NAMES) [names, count] = [Object.create(null), 0];
  // Becoming a key is what makes V8 intern a string.
  names[text] = text;
  return text;
}
