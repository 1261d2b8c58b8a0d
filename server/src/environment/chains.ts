// Chains of ancestors as numbers. A chain has up to hundreds of links, and finding a name among them reads each string.

import { nameTable } from "../ril/names.ts";

export type Chain = readonly string[];

const names: string[] = [];
const serials = nameTable<number>();
const numbered = new WeakMap<Chain, readonly number[]>();

export function serialOf(owner: string): number {
  serials[owner] ??= names.push(owner) - 1;
  return serials[owner];
}

export const ownerAt = (serial: number): string => names[serial] as string;

export function serialsOf(chain: Chain): readonly number[] {
  if (chain.length === 1) return [serialOf(chain[0] as string)];
  let known = numbered.get(chain);
  if (!known) {
    known = chain.map(serialOf);
    numbered.set(chain, known);
  }
  return known;
}

export function joinChains(own: Chain, inherited: Chain): Chain {
  const chain = own.concat(inherited);
  numbered.set(chain, own.map(serialOf).concat(serialsOf(inherited)));
  return chain;
}
