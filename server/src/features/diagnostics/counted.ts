// A number with its noun. Apart from phrases.ts, so that printing a cached run loads no type printer.

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
