// Chooses the overloads that a call can reach, and solves for their type variables.

import { MAX_SCANNED_OVERLOADS } from "../../limits.ts";
import { armsOf, BOT, DYN, union } from "../../types/construct.ts";
import { hasDyn, withoutNil } from "../../types/filter.ts";
import { isSubtype, type Rules, Subtyping, type Unknowns } from "../../types/subtype.ts";
import type { Signature, Type } from "../../types/type.ts";
import { join, joinContents, widenLiterals } from "../../types/widen.ts";
import type { Check } from "../context.ts";
import type { ArityFault } from "../findings.ts";
import { armsToCheck, isCheckedArmByArm, rulesFor, valuesRuleFor } from "../fits.ts";
import { type Arguments, needsKeywords, type Pairing, pairUp, shapeOf, takesPositionally } from "./arguments.ts";
import { looksLikeList } from "./guesses.ts";

/** `maybe` is for `&value`, which may be nil. `unknown` is for the block that `super` passes on, if there is one. */
export type BlockPresence = "none" | "given" | "maybe" | "unknown";

/** What is being applied, on which receiver. */
export interface Applying {
  readonly overloads: readonly Signature[];
  readonly receiver: Type;
  /** The values of the class's own type parameters. Null where no variable is to be solved, as in a `yield`. */
  readonly fixed: ReadonlyMap<string, Type> | null;
  readonly excludesNil: boolean;
}

const NOTHING: ReadonlyMap<string, Type> = new Map();

/** One overload that fits, with what its variables have been found to be. */
export class Match implements Unknowns {
  solved = NOTHING;
  /** What the call puts in a collection whose element type was inferred, and so may grow. */
  added = NOTHING;
  guessed = false;
  private values: Rules["values"] = "every";

  constructor(
    private readonly check: Check,
    readonly applying: Applying,
    readonly signature: Signature,
  ) {}

  holds(actual: Type, expected: Type, values: Rules["values"]): boolean {
    const subtyping = new Subtyping(this.check.classes, this.rules(values), this.applying.fixed && this);
    this.values = values;
    const holds = subtyping.holds(actual, expected);
    this.guessed ||= subtyping.guessed;
    return holds;
  }

  fits(actual: Type, expected: Type): boolean {
    const { receiver, fixed } = this.applying;
    if (expected.kind !== "variable") {
      return expected.kind !== "self" || isSubtype(this.check.classes, actual, receiver, this.rules("some"));
    }
    const { name } = expected;
    const bound = fixed?.get(name);
    if (!bound) {
      const earlier = this.solved.get(name);
      this.solved = new Map(this.solved).set(name, earlier ? joinContents(earlier, actual) : actual);
    } else if ("written" in receiver && receiver.written) {
      return isSubtype(this.check.classes, actual, bound, this.rules(this.values));
    } else {
      const earlier = this.added.get(name);
      this.added = new Map(this.added).set(
        name,
        earlier ? join(earlier, widenLiterals(actual)) : widenLiterals(actual),
      );
    }
    return true;
  }

  /** Undefined for a variable that nothing has bound. */
  typeOf(name: string): Type | undefined {
    const bound = this.applying.fixed?.get(name);
    const added = this.added.get(name);
    return bound && added ? joinContents(widenLiterals(bound), added) : (bound ?? this.solved.get(name));
  }

  private rules(values: Rules["values"]): Rules {
    return rulesFor(this.check, values, this.applying.excludesNil);
  }
}

export type Failure =
  | { readonly kind: "arity"; readonly fault: ArityFault }
  | { readonly kind: "argument"; readonly pairing: Pairing }
  | { readonly kind: "missingBlock" };

export interface Selection {
  readonly matches: readonly Match[];
  /** Whether the matches are guesses, of which one applies, and not one for each arm of an argument. */
  readonly ambiguous: boolean;
  readonly failure: Failure | null;
}

interface Candidate {
  readonly signature: Signature;
  readonly pairings: readonly Pairing[];
}

const failed = (failure: Failure): Selection => ({ matches: [], ambiguous: false, failure });
const chosen = (matches: readonly Match[]): Selection => ({ matches, ambiguous: matches.length > 1, failure: null });

export function selectOverloads(check: Check, applying: Applying, args: Arguments, block: BlockPresence): Selection {
  const only = applying.overloads.length === 1 ? applying.overloads[0] : undefined;
  if (only && takesPlainly(only, args, block)) return chosen([new Match(check, applying, only)]);
  const likely = applying.overloads.length > MAX_SCANNED_OVERLOADS && likelyOverloads(applying.overloads, args);
  const selection = likely && selectAmong(likely, check, applying, args, block);
  return selection && !selection.failure ? selection : selectAmong(applying.overloads, check, applying, args, block);
}

/** Where a literal first argument picks the overload, as the name of a factory does, those for other literals are out. */
function likelyOverloads(overloads: readonly Signature[], { positional }: Arguments): Signature[] | null {
  const given = positional[0]?.value.type;
  if (given?.kind !== "literal") return null;
  const mayTakeIt = ({ parameters: [first] }: Signature): boolean =>
    first?.kind !== "required" || first.type.kind !== "literal" || first.type === given;
  const likely = overloads.filter(mayTakeIt);
  return likely.length > 0 ? likely : null;
}

function selectAmong(
  overloads: readonly Signature[],
  check: Check,
  applying: Applying,
  args: Arguments,
  block: BlockPresence,
): Selection {
  let fitting: Candidate[] = [];
  const [faults, unmeant]: [ArityFault[], ArityFault[]] = [[], []];
  for (const signature of overloads) {
    const pairings = pairUp(signature, args);
    if (Array.isArray(pairings)) fitting.push({ signature, pairings });
    else (pairings.kind === "count" && !args.hash && needsKeywords(signature) ? unmeant : faults).push(pairings);
  }
  if (fitting.length === 0) return failed({ kind: "arity", fault: summarize(faults.length > 0 ? faults : unmeant) });
  // Taking a last argument as the keywords is the last resort.
  const isWhole = ({ signature }: Candidate): boolean => takesPositionally(signature, args.positional.length);
  if (fitting.length > 1 && fitting.some(isWhole)) fitting = fitting.filter(isWhole);
  const needsBlock = ({ signature }: Candidate): boolean => signature.block?.optional === false;
  if (block === "unknown" && fitting.some(needsBlock) && !fitting.every(needsBlock)) {
    const [given, none] = (["given", "none"] as const).map((each) =>
      selectAmong(overloads, check, applying, args, each),
    );
    if (given && none && !given.failure && !none.failure) return chosen([...given.matches, ...none.matches]);
  }
  const suited = fitting.filter(({ signature }) =>
    block === "none" ? !signature.block || signature.block.optional : signature.block !== null,
  );
  if (suited.length === 0 && block === "none") return failed({ kind: "missingBlock" });
  const selection = choose(check, applying, suited.length > 0 ? suited : fitting, args);
  if (!selection.failure || block === "none" || suited.length === 0) return selection;
  // A block is ignored by an overload that takes none, and `&value` may be no block at all.
  const other = choose(check, applying, fitting, args);
  return other.failure ? selection : other;
}

/** The commonest case: the right number of positional arguments, for parameters that take anything. */
function takesPlainly(signature: Signature, args: Arguments, block: BlockPresence): boolean {
  const { least, optional, rest, isUntyped } = shapeOf(signature);
  if (signature.self || args.hash?.optional || args.spread.length > 0 || !isUntyped) return false;
  const count = args.positional.length + (args.hash ? 1 : 0);
  const hasRoom = rest !== undefined || count <= least + optional;
  return count >= least && hasRoom && (block !== "none" || signature.block?.optional !== false);
}

function summarize(faults: readonly ArityFault[]): ArityFault {
  const counts = faults.filter((fault) => fault.kind === "count");
  const keyword = faults.find((fault) => fault.kind !== "count");
  if (keyword) return keyword;
  const most = counts.some((fault) => fault.most === null) ? null : Math.max(...counts.map((fault) => fault.most ?? 0));
  return { kind: "count", given: counts[0]?.given ?? 0, least: Math.min(...counts.map((fault) => fault.least)), most };
}

function choose(check: Check, applying: Applying, candidates: readonly Candidate[], args: Arguments): Selection {
  const matches: Match[] = [];
  for (const candidate of candidates) {
    const match = attempt(check, applying, candidate, () => "every");
    if (!(match instanceof Match)) continue;
    matches.push(match);
    // Keywords that are not known may call for an overload that this one leaves them to.
    const mayLeaveKeywords = args.moreKeywords && shapeOf(candidate.signature).keywords.length === 0;
    if (!match.guessed && args.spread.length === 0 && !mayLeaveKeywords) break;
  }
  // The unknown arm of a union may go to an overload that its other arms do not fit.
  const isPartlyKnown = ({ value: { type } }: Pairing): boolean => type.kind === "union" && hasDyn(type);
  const mayGoElsewhere =
    matches.length < candidates.length &&
    candidates[0]?.pairings.some((each) => isPartlyKnown(each) && (matches[0]?.guessed || each.expected === BOT));
  return matches.length > 0 && !mayGoElsewhere ? chosen(matches) : chooseByArm(check, applying, candidates, 0);
}

/** Each arm of a union may go to another overload. Arguments before `from` have been taken apart already. */
function chooseByArm(check: Check, applying: Applying, candidates: readonly Candidate[], from: number): Selection {
  const pairings = candidates[0]?.pairings ?? [];
  const matters = ({ argument, value }: Pairing): boolean =>
    armsOf(value.type).length > 1 &&
    candidates.some((candidate) =>
      candidate.pairings.some(
        (each) =>
          each.argument === argument &&
          !new Match(check, applying, candidate.signature).holds(value.type, each.expected, "every"),
      ),
    );
  const index = pairings.findIndex((pairing, at) => at >= from && matters(pairing));
  const split = pairings[index];
  if (!split) return chooseLeniently(check, applying, candidates);
  const selections = armsToCheck(check, split.value).map((type) => {
    const withArm = (pairing: Pairing): Pairing =>
      pairing.argument === split.argument ? { ...pairing, value: { ...pairing.value, type } } : pairing;
    const narrowed = candidates.map((each) => ({ ...each, pairings: each.pairings.map(withArm) }));
    // Two arguments are taken apart at most, since each multiplies the work.
    return chooseByArm(check, applying, narrowed, from === 0 ? index + 1 : pairings.length);
  });
  const matches = selections.flatMap((selection) => selection.matches);
  const failure = selections.find((selection) => selection.failure)?.failure;
  if (failure?.kind === "argument" && (matches.length === 0 || isCheckedArmByArm(check, split.value.type))) {
    const isSplit = failure.pairing.argument === split.argument;
    return failed({
      kind: "argument",
      pairing: isSplit ? { ...failure.pairing, value: split.value } : failure.pairing,
    });
  }
  return { matches, ambiguous: selections.some((selection) => selection.ambiguous), failure: null };
}

function chooseLeniently(check: Check, applying: Applying, candidates: readonly Candidate[]): Selection {
  const matches: Match[] = [];
  const misfits: { readonly pairing: Pairing; readonly reached: number }[] = [];
  for (const candidate of candidates) {
    const match = attempt(check, applying, candidate, ({ value }) => valuesRuleFor(value));
    if (match instanceof Match) matches.push(match);
    else if (match) misfits.push({ pairing: match, reached: candidate.pairings.indexOf(match) });
    if (match instanceof Match && !match.guessed) break;
  }
  if (matches.length > 0 || misfits.length === 0) return chosen(matches);
  const furthest = Math.max(...misfits.map((misfit) => misfit.reached));
  const nearest = misfits.filter((misfit) => misfit.reached === furthest).map((misfit) => misfit.pairing);
  const expected = union(nearest.map((pairing) => pairing.expected));
  return failed({ kind: "argument", pairing: { ...(nearest[0] as Pairing), expected } });
}

/** Gives the first argument that does not fit, or null where the overload is for another kind of receiver. */
function attempt(
  check: Check,
  applying: Applying,
  { signature, pairings }: Candidate,
  ruleFor: (pairing: Pairing) => Rules["values"],
): Match | Pairing | null {
  const match = new Match(check, applying, signature);
  if (signature.self && applying.fixed) {
    if (!match.holds(applying.receiver, signature.self, "every")) return null;
    match.added = NOTHING;
  }
  for (const pairing of pairings) {
    const { value, expected } = pairing;
    if (expected.kind === "dyn" || expected.kind === "any") continue;
    // Only an unknown value fits `%bot`, so such an overload says what to assume of one.
    if (expected === BOT && hasDyn(value.type)) {
      const fits = looksLikeList(check, pairing)
        ? match.holds(DYN, BOT, "every")
        : withoutNil(value.type).kind === "dyn";
      if (fits) continue;
    }
    const isExcused = value.type.kind === "nil" && armsToCheck(check, value).length === 0;
    if (!match.holds(value.type, expected, ruleFor(pairing)) && !isExcused) return pairing;
  }
  return match;
}
