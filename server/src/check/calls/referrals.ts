// Arguments that speak of another object: `%names<T, :how>` holds symbols and keys to the methods of a `T`, and
// `%arguments<T, :m>` holds the rest of the call to the parameters of its method `m`.

import { classOf } from "../../types/classes.ts";
import { ANY, armsOf, BOT, DYN } from "../../types/construct.ts";
import { someArm, withoutNil } from "../../types/filter.ts";
import { elementOf } from "../../types/operators.ts";
import type { OperatorType, Type } from "../../types/type.ts";
import type { Check } from "../context.ts";
import { isProjectsMethod, standingOfMethod } from "../queries/names.ts";
import { isTestCode } from "../test-code.ts";
import { valueOfType } from "../values.ts";
import { type Arguments, type Given, mayBeHash, shapeOf } from "./arguments.ts";
import { isNamedClass, reachOf } from "./dispatch.ts";
import { invoke, resultOfImplied } from "./invoke.ts";
import type { Match } from "./overloads.ts";
import { impliedRequest, type Request } from "./request.ts";
import { instantiateFor } from "./results.ts";
import { isCredibleSlip, isDescribedRecord, isHistory, mayComeFromMacro, standingOnRecord } from "./suspicions.ts";

/** An overload that is more exact about its result, as `pluck` has, is held to the names of the last one. */
export function judgeReferrals(check: Check, request: Request, match: Match): void {
  const own = shapeOf(match.signature);
  const isOpen = !own.referral && own.positional[0]?.type.kind === "variable";
  const { referral, positional } = isOpen ? shapeOf(match.applying.overloads.at(-1) ?? match.signature) : own;
  if (!referral || request.form === "implicit" || check.quiet > 0) return;
  const [subject = BOT, word] = (referral.type as OperatorType).operands;
  if (word?.kind !== "literal") return;
  const { args } = request;
  const from = positional.indexOf(referral);
  const target = (): Type => withoutNil(instantiateFor(check, match, subject, request.depth));
  if ((referral.type as OperatorType).operator === "arguments") {
    // A test enqueues a job to look at the queue, and seldom runs it.
    if (isTestCode(check.setting.unit.code.file)) return;
    const forwarded: Request = {
      ...impliedRequest(valueOfType(target()), word.value, request.depth),
      form: "send",
      site: request.site,
      nameSite: request.nameSite,
      args: { ...args, positional: args.positional.slice(from) },
      wantsResult: false,
    };
    const reaches = armsOf(forwarded.receiver.type).map((arm) => reachOf(check, forwarded, arm));
    const hits = reaches.flatMap((reach) => (reach.kind === "found" ? reach.hits : []));
    if (hits.length < reaches.length) return;
    // Values may be converted on the way, so only a signature speaks for their types.
    const isTyped = hits.every(({ callee }) => callee.authority === "written");
    invoke(check, isTyped ? forwarded : { ...forwarded, args: withoutTypes(forwarded.args) });
    return;
  }
  const isRest = referral.kind === "rest";
  const literals = args.positional
    .slice(from, isRest ? undefined : from + 1)
    .filter(({ value }) => value.origin?.kind === "literal")
    // A list of conditions is SQL and the values to put in it.
    .filter(({ value }) => isRest || value.type.kind !== "tuple")
    .flatMap(({ value, site }) => mentionsIn(value.type, site));
  const takesKeywords = isRest || (args.positional.length === from && args.spread.length === 0);
  const keys = (takesKeywords ? args.keywords : []).map(
    ({ name, value, keySite, site }): Mention => ({ name, site: keySite, given: { value, site } }),
  );
  const mentions = [...literals, ...keys];
  if (mentions.length > 0) judgeNames(check, request, target(), word.value, mentions);
}

function withoutTypes(args: Arguments): Arguments {
  const forget = <Each extends Given>(each: Each): Each => ({
    ...each,
    value: valueOfType(mayBeHash(each.value.type) ? DYN : ANY),
  });
  const { positional, keywords, hash } = args;
  return { ...args, positional: positional.map(forget), keywords: keywords.map(forget), hash: hash && forget(hash) };
}

/** A symbol, or a key with what is `given` under it. */
interface Mention {
  readonly name: string;
  readonly site: Given["site"];
  readonly given: Given | null;
}

function mentionsIn(type: Type, site: Given["site"]): Mention[] {
  if (type.kind === "literal") return type.name === "Symbol" ? [{ name: type.value, site, given: null }] : [];
  if (type.kind === "tuple") return type.elements.flatMap((each) => mentionsIn(each, site));
  if (type.kind !== "record") return [];
  return type.fields.flatMap((field) =>
    mentionsIn(field.name, site).map((key) => ({ ...key, given: { value: valueOfType(field.type), site } })),
  );
}

/** What a calculation calls its own result, as in `order(count_all: :desc)`. */
const CALCULATED = /^(?:count|sum|average|minimum|maximum)(?:_|$)/;

function judgeNames(check: Check, request: Request, target: Type, how: string, mentions: readonly Mention[]): void {
  // The names are then its keys.
  if (someArm(target, (arm) => classOf(arm)?.name.includes("Hash") ?? false)) return;
  const receiver = valueOfType(target);
  for (const mention of mentions) {
    const { name, site, given } = mention;
    if (!/^\w+$/.test(name) || (how === "writer" && !given)) continue;
    if (how !== "writer" && how !== "path" && namesTable(mention)) continue;
    const method = how === "writer" ? `${name}=` : name;
    const reaches = armsOf(target).map((arm) => reachOf(check, impliedRequest(receiver, method, request.depth), arm));
    const misses = reaches.filter((reach) => reach.kind === "missing");
    const [miss] = misses;
    if (!miss || misses.length < reaches.length) {
      const inner = how === "path" && given ? mentionsIn(given.value.type, given.site) : [];
      if (inner.length > 0) judgeNames(check, request, recordsUnder(check, request, target, name), how, inner);
      continue;
    }
    if (how === "writer" && takesOwnKeys(check, request, target)) return;
    const isSlip = (): boolean =>
      check.world.ask(standingOfMethod, method) === "slip" &&
      isCredibleSlip(check, impliedRequest(receiver, method, request.depth), miss);
    if (miss.openness && !isSuspect(check, miss.arm, name, how) && !isSlip()) continue;
    // After a join, a column may be that of another table.
    const mayBeJoined = how === "column" && !isNamedClass(request, request.receiver.type);
    if (mayBeJoined && (name.endsWith("_id") || check.world.ask(isProjectsMethod, name))) continue;
    if (how === "column" && CALCULATED.test(name)) continue;
    const openness = miss.openness ?? miss.doubt ?? null;
    check.report(site, openness || mayBeJoined ? "warning" : "error", {
      rule: "undefined-method",
      name,
      form: how === "path" ? "association" : "attribute",
      receiver,
      lacking: target,
      openness,
      locals: [],
    });
  }
}

/** Whatever a gem adds to a record, its table has the columns of the schema. */
function isSuspect({ world, setting }: Check, arm: Type, name: string, how: string): boolean {
  const owner = classOf(arm)?.name;
  if (!owner || isHistory(setting.unit.code.file) || !world.ask(isDescribedRecord, owner)) return false;
  const standing = world.ask(standingOnRecord, owner, name);
  const isColumn = (how === "reader" || how === "column") && standing === "none" && !name.endsWith("s");
  return (isColumn || standing === "near" || standing === "foreign") && !mayComeFromMacro(world, owner, name);
}

/** In `where(books: { id: 1 })` the key is a table, and so it may be where the value is not known. */
function namesTable({ name, given }: Mention): boolean {
  return armsOf(given?.value.type ?? BOT).some((arm) => {
    const owner = classOf(arm)?.name;
    return owner ? owner.includes("Hash") : name.endsWith("s");
  });
}

/** One record, or each of a collection's. */
function recordsUnder(check: Check, request: Request, target: Type, name: string): Type {
  const result = withoutNil(resultOfImplied(check, target, name, request.depth));
  return elementOf(check.classes, result) ?? result;
}

/** A class with its own way in may take keys out before the writers see them. */
function takesOwnKeys(check: Check, request: Request, target: Type): boolean {
  return ["initialize", "assign_attributes", "attributes=", "_assign_attributes", "_assign_attribute"].some((name) =>
    armsOf(target).some((arm) => {
      const reach = reachOf(check, impliedRequest(valueOfType(target), name, request.depth), arm);
      return reach.kind === "found" && reach.hits.some(({ callee }) => !callee.bundled);
    }),
  );
}
