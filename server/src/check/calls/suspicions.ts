// A class that is open, or a value that is partly unknown, may have any method. Some names are suspect all the same:
// those that nearly match the class's own, and those that belong to another table or to no route.

import { pluralize, singularize, underscore } from "inflected";
import type { Unseen } from "../../environment/definitions.ts";
import type { Environment } from "../../environment/environment.ts";
import { ROUTE_HELPERS } from "../../load/rails/foreign-routes.ts";
import { classOf } from "../../types/classes.ts";
import { plainName } from "../../types/type.ts";
import type { Check } from "../context.ts";
import { ATTRIBUTES } from "../migrations.ts";
import { hasUnknownParent, unseenIn } from "../queries/classes.ts";
import { calleeOf } from "../queries/methods.ts";
import { isNamedByMacrosOf } from "../queries/mixins.ts";
import {
  isCalledInSeveralFiles,
  isCalledOftenInOneFile,
  isDataMethod,
  isProjectsMethod,
  isSlip,
  isSpelledOut,
  isSwap,
  namesMeantBy,
  standingOfMethod,
} from "../queries/names.ts";
import { isTestCode } from "../test-code.ts";
import type { Query, World } from "../world.ts";
import { isNamedAfterGem, isRouteHelper } from "./additions.ts";
import { type Reach, reachOf } from "./dispatch.ts";
import { readsLikeRoute } from "./guesses.ts";
import type { Request } from "./request.ts";

const isColumnOf = (environment: Environment, owner: string, name: string): boolean =>
  environment.ownMethod(owner, `${name}_before_type_cast`) !== null;

/** Whether it is a record whose table and ancestors are known, so that only a gem's macro or mixin can add to it. */
export const isDescribedRecord: Query<boolean> = ({ environment }, name) => {
  const chain = environment.lookupChainOf(name);
  const isVague = (owner: string): boolean =>
    environment.traitsOf(owner, "fallback").length > 0 ||
    environment.traitsOf(owner, "open").some(({ unseen }) => !unseen?.name);
  const catcher = environment.findMethod(name, "method_missing");
  return (
    chain.some((owner) => owner.endsWith(ATTRIBUTES) && isColumnOf(environment, owner, "id")) &&
    !catcher?.definitions.some(({ place }) => place) &&
    ![...chain, ...environment.descendantsOf(name)].some(isVague)
  );
};

/** `near`: a slip, or the other number, of an attribute. `kept`: stored under a longer name, as `price_cents` is. */
export const standingOnRecord: Query<"near" | "kept" | "foreign" | "none"> = ({ environment }, record, name) => {
  const own = environment
    .lookupChainOf(record)
    .flatMap((owner) => (owner.endsWith(ATTRIBUTES) ? [owner] : []))
    .flatMap((owner) => [...environment.methodNamesOf(owner)].map((each) => [owner, each] as const));
  const numbers = [pluralize(name), singularize(name), `${name}s`, name.replace(/s$/, "")];
  const isKeptIn = (column: string): boolean => `_${column}_`.includes(`_${name}_`);
  if (own.some(([owner, each]) => isKeptIn(each) && isColumnOf(environment, owner, each))) return "kept";
  if (own.some(([, each]) => numbers.includes(each) || isSlip(name, each))) return "near";
  const owners = environment.ownersOf(name);
  // A form object has attributes too, and often those that a gem gives the record.
  const isOfTable = (owner: string): boolean =>
    isColumnOf(environment, owner, name) && isColumnOf(environment, owner, "id");
  return owners.length > 0 && owners.every(isOfTable) ? "foreign" : "none";
};

/** A migration was written for an earlier schema. */
export const isHistory = (path: string): boolean => /(?:^|\/)(?:db|\w*migrations)\//.test(path);

/** Whether code in the class gets its `_path` names from routes that are all in sight. */
const lacksRoute: Query<boolean> = (program, receiver, name) => {
  const { environment } = program;
  const users = [receiver, ...environment.descendantsOf(receiver)];
  // `next_wizard_path` after `include Wicked::Wizard`.
  const isItsOwn = ({ name: module }: Unseen): boolean =>
    underscore(module)
      .split(/[/:_]+/)
      .some((word) => name.split("_").includes(word));
  const isEngines = (user: string): boolean =>
    hasUnknownParent(program, user, "") || unseenIn(environment, user).some(isItsOwn);
  return (
    users.some((user) => environment.lookupChainOf(user).includes(ROUTE_HELPERS)) &&
    !users.some(isEngines) &&
    readsLikeRoute(program, receiver, name)
  );
};

/** A factory, whose `self` is not known, makes an attribute of any name that it is given with a block. */
export const mayNameAttribute = ({ setting }: Check, { onSelf, block }: Request, reach: Reach): boolean =>
  reach.kind === "unknown" && onSelf && !!block && isTestCode(setting.unit.code.file);

/**
 * Whether a name that nothing defines is a mistake for one near it, rather than a name from out of sight. Two swapped
 * letters always are. Any other slip is not made twice, and is of a method that the receiver has.
 */
export function isCredibleSlip(check: Check, request: Request, reach: Reach): boolean {
  const { world } = check;
  const { name } = request;
  const meant = world.ask(namesMeantBy, name);
  if (meant.some((each) => isSwap(name, each))) return true;
  if (meant.length === 0 || world.ask(isNamedAfterGem, name)) return false;
  if (mayNameAttribute(check, request, reach)) return false;
  if (world.askOfCode(isCalledInSeveralFiles, name) || world.askOfCode(isCalledOftenInOneFile, name)) return false;
  const owner = reach.kind === "missing" ? classOf(reach.arm)?.name : undefined;
  if (!owner || check.classes.isModule(owner) || !check.classes.isOpen(owner)) return true;
  return meant.some((each) => reachOf(check, { ...request, name: each }, reach.arm).kind === "found");
}

/** `title_cy` after `translates :title`. */
const isBuiltByUnknownMacro: Query<boolean> = ({ environment }, owner, name) =>
  unseenIn(environment, owner).some(({ subjects }) =>
    subjects?.some((subject) => `_${name}_`.includes(`_${subject}_`)),
  );

/** Whether the record's class gives some macro the name, or gives an unknown macro a part of it. */
export const mayComeFromMacro = (world: World, owner: string, name: string): boolean =>
  world.ask(isBuiltByUnknownMacro, owner, name) || isNamedByMacrosOf(world, owner, name);

const isOfTextOrList: Query<boolean> = (program, name) =>
  isDataMethod(program, name, "") &&
  ["String", "MatchData", "Array"].some((owner) => program.environment.findMethod(owner, name));

/** No gem makes a record or its class into a text or a list. A macro may name a method, as an event does `reject!`. */
function mistakesRecord({ world }: Check, { name, onSelf }: Request, owner: string): boolean {
  const record = plainName(owner);
  return (
    !onSelf &&
    world.ask(isOfTextOrList, name) &&
    world.ask(isDescribedRecord, record) &&
    world.ask(calleeOf, owner, "method_missing")?.bundled !== false &&
    !world.ask(isProjectsMethod, name) &&
    !mayComeFromMacro(world, record, name.replace(/[?!=]$/, ""))
  );
}

/** The arm that very likely lacks the method, although the call may succeed. */
export function suspectAmong(check: Check, request: Request, reaches: readonly Reach[]): Reach | null {
  const { world } = check;
  const { name, form, onSelf } = request;
  const [missing, other] = reaches.filter((reach) => reach.kind === "missing");
  const owner = missing?.kind === "missing" && !other ? classOf(missing.arm)?.name : undefined;
  if (missing?.kind !== "missing" || !owner) return null;
  const isSure = reaches.length === 1;
  const isUnheard = (): boolean =>
    world.ask(standingOfMethod, name) !== "known" && !world.askOfCode(isSpelledOut, name);
  if (onSelf && isRouteHelper(name) && (form === "send" || !owner.includes("/_"))) {
    if (isSure && world.ask(lacksRoute, owner, name) && isUnheard()) return missing;
  }
  if (isHistory(check.setting.unit.code.file)) return null;
  if (isSure && mistakesRecord(check, request, owner)) return missing;
  if (!world.ask(isDescribedRecord, owner)) return null;
  const stem = name.replace(/[?=]$/, "");
  const standing = world.ask(standingOnRecord, owner, stem);
  const isSuspect = isSure
    ? standing === "near" || standing === "foreign"
    : (standing === "near" && !world.ask(isProjectsMethod, name)) || (!missing.openness && isUnheard());
  if (!isSuspect || mayComeFromMacro(world, owner, stem.replace(/!$/, ""))) return null;
  // What no class has and several files call is from the part of the record that is out of sight.
  const isEstablished = !!missing.openness && isUnheard() && world.askOfCode(isCalledInSeveralFiles, name);
  return isEstablished && !isCredibleSlip(check, request, missing) ? null : missing;
}
