// Calls that only a guess lets pass: the `%guess` of a type that rests on a convention, and the pattern that stands
// for the routes of an unknown macro. Also the guess that an unknown argument is a list.

import { classify, singularize } from "inflected";
import { ROUTE_HELPERS } from "../../load/rails/foreign-routes.ts";
import { classOf } from "../../types/classes.ts";
import { literalNameOf } from "../body-traits.ts";
import type { Check } from "../context.ts";
import { calleeOf } from "../queries/methods.ts";
import { DATA_CLASSES, isSlip } from "../queries/names.ts";
import type { Program, Query } from "../world.ts";
import type { Given } from "./arguments.ts";

/** Whether the name would not explain the value as something else: a decorator, a stand-in, or plain data. */
export const suitsNoOtherClass: Query<boolean> = ({ environment }, name) =>
  environment.ownersOf(name).every((owner) => owner.endsWith("::GeneratedAttributeMethods")) &&
  !DATA_CLASSES.some((each) => environment.findMethod(each, name));

/** Whether Array's or Hash's method of this name always gives a list, as `keys` and `map` do. */
const givesList: Query<boolean> = (program, name) =>
  ["Array", "Hash"].some((owner) => {
    const results = calleeOf(program, owner, name)?.overloads.map(({ result }) => classOf(result)?.name) ?? [];
    return results.includes("Array") && results.every((each) => each === "Array" || each === "Enumerator");
  });

/** Nothing is assumed of an unknown value that its name, its key or the method that gave it shows to be several. */
export function looksLikeList({ setting, world }: Check, { value: { origin }, site }: Given): boolean {
  const call = setting.layout.callAt(site);
  if (call?.receiver && world.ask(givesList, call.name)) return true;
  const key = call && /^(?:\[\]|fetch)$/.test(call.name) ? call.args[0]?.value : undefined;
  return /(?:ids|list)$/.test(origin !== null && "name" in origin ? origin.name : (literalNameOf(key) ?? ""));
}

const stemOf = (helper: string): string => helper.replace(/_(?:path|url)$/, "");
const singularWords = (stem: string): string[] => stem.split("_").map((word) => singularize(word));
const wordsOf = (stem: string): string => singularWords(stem).sort().join(" ");

/** Whether a known route differs from this helper only by a slip, or in the order or number of its words. */
export const isNearRoute: Query<boolean> = ({ environment }, name) => {
  const stem = stemOf(name);
  const words = wordsOf(stem);
  return [...environment.methodNamesOf(ROUTE_HELPERS)]
    .map(stemOf)
    .some((known) => known !== stem && known[0] !== "*" && (isSlip(stem, known) || wordsOf(known) === words));
};

const ROUTE_WORDS = new Set(["new", "edit", "root", "home", "index"]);
/** Gems make helpers with these for whatever a controller serves. */
const GENERIC_WORDS = new Set(["resource", "collection", "parent"]);

/** Gems end their own helpers in `_path` too, but not with the words of the application's routes and classes. */
export function readsLikeRoute({ environment, unknownGemWords }: Program, receiver: string, helper: string): boolean {
  // A template that replaces an engine's has the engine's routes.
  const [, folder = ""] = /^View\((\w+)\//.exec(receiver) ?? [];
  const isGems = (word: string): boolean => unknownGemWords.has(word);
  if (folder.split("_").some(isGems) && environment.traitsOf(receiver, "borrow").length === 0) return false;
  const split = (name: string): string[] => singularWords(stemOf(name));
  const words = split(helper);
  if (stemOf(helper) === helper || words.some((word) => GENERIC_WORDS.has(word))) return false;
  const known = new Set(
    [...environment.methodNamesOf(ROUTE_HELPERS)].filter((name) => name.endsWith("_path")).flatMap(split),
  );
  const written = stemOf(helper).split("_");
  if (words.some((word, index) => (isGems(word) || isGems(written[index] ?? "")) && !known.has(word))) return false;
  return words.some(
    (word) => ROUTE_WORDS.has(word) || known.has(word) || environment.moduleOf(classify(word)) !== null,
  );
}
