// The items of a completion: which match what has been typed, and in which order they come.

import type { Nesting } from "../../environment/definitions.ts";
import { MAX_COMPLETIONS } from "../../limits.ts";
import { matchRank } from "../text.ts";

export type CompletionKind =
  | "method"
  | "variable"
  | "field"
  | "constant"
  | "class"
  | "module"
  | "keyword"
  | "keywordArgument"
  | "typeAlias"
  | "symbol";

/** What `describeCompletion` needs, as JSON. */
export type Subject =
  /** `receiver` is in the `type` notation. */
  | { readonly kind: "method"; readonly owner: string; readonly name: string; readonly receiver: string | null }
  | { readonly kind: "constant" | "typeAlias"; readonly owner: string; readonly name: string }
  | { readonly kind: "variable"; readonly name: string; readonly self: string | null; readonly nesting: Nesting }
  | { readonly kind: "text"; readonly text: string };

export interface Candidate {
  readonly label: string;
  readonly kind: CompletionKind;
  /** Where it differs from the label. */
  readonly insertText?: string;
  /** Shown beside the label: a method's class, or a variable's type. */
  readonly source: string;
  readonly subject: Subject | null;
}

export interface CompletionItem extends Omit<Candidate, "subject"> {
  readonly sortKey: string;
  readonly about: (Subject & { readonly path: string }) | null;
}

/** Groups of items, the likeliest first. Within one, the nearer class or scope goes first. */
export const Group = {
  argument: 0,
  local: 1,
  own: 2,
  keyword: 3,
  derived: 4,
  library: 5,
  universal: 6,
  guess: 7,
} as const;
export type Group = (typeof Group)[keyof typeof Group];

interface Offer {
  readonly name: string;
  readonly order: number;
  readonly make: () => Candidate | null;
}

const FARTHEST = 999;

/** Most offers are never shown, so an item is made only once it has a place in the list. */
export class Offers {
  private readonly offers: Offer[] = [];

  constructor(readonly typed: string) {}

  add(name: string, group: Group, distance: number, make: () => Candidate | null): void {
    const rank = this.rankOf(name);
    if (rank === null) return;
    const isInternal = name.startsWith("_") && !this.typed.startsWith("_") && group > Group.local;
    const order = (rank * 10 + (isInternal ? Group.guess : group)) * (FARTHEST + 1) + Math.min(distance, FARTHEST);
    this.offers.push({ name, order, make });
  }

  list(path: string): { readonly items: CompletionItem[]; readonly isIncomplete: boolean } {
    const items = new Map<string, CompletionItem>();
    for (const { make } of this.offers.sort((a, b) => a.order - b.order || (a.name < b.name ? -1 : 1))) {
      if (items.size === MAX_COMPLETIONS) return { items: [...items.values()], isIncomplete: true };
      const candidate = make();
      if (!candidate || items.has(candidate.label)) continue;
      const { subject, ...shown } = candidate;
      const sortKey = String(items.size).padStart(4, "0");
      items.set(candidate.label, { ...shown, sortKey, about: subject && { ...subject, path } });
    }
    return { items: [...items.values()], isIncomplete: false };
  }

  /** Scattered letters count only from the start of the name, or of one of its words. */
  private rankOf(name: string): number | null {
    const { typed } = this;
    if (name.startsWith(typed)) return name === typed ? 0 : 1;
    const rank = matchRank(typed, name);
    if (rank === null || rank === 2) return rank;
    const first = typed.replace(/^[@$%]+/, "").charAt(0);
    const startsWord = name.replace(/^[@$%]+/, "").startsWith(first) || name.includes(`_${first}`);
    return startsWord || name.includes(first.toUpperCase()) ? rank : null;
  }
}
