// Calls that only a guess lets pass: the `%guess` of a type that rests on a convention, and the pattern that stands
// for the routes of an unknown macro.

import { singularize } from "inflected";
import { ROUTE_HELPERS } from "../../load/rails/foreign-routes.ts";
import { DATA_CLASSES, isSlip } from "../queries/names.ts";
import type { Query } from "../world.ts";

/** Whether the name would not explain the value as something else: a decorator, a stand-in, or plain data. */
export const suitsNoOtherClass: Query<boolean> = ({ environment }, name) =>
  environment.ownersOf(name).every((owner) => owner.endsWith("::GeneratedAttributeMethods")) &&
  !DATA_CLASSES.some((each) => environment.findMethod(each, name));

const stemOf = (helper: string): string => helper.replace(/_(?:path|url)$/, "");
const wordsOf = (stem: string): string =>
  stem
    .split("_")
    .map((word) => singularize(word))
    .sort()
    .join(" ");

/** Whether a known route differs from this helper only by a slip, or in the order or number of its words. */
export const isNearRoute: Query<boolean> = ({ environment }, name) => {
  const stem = stemOf(name);
  const words = wordsOf(stem);
  return [...environment.methodNamesOf(ROUTE_HELPERS)]
    .map(stemOf)
    .some((known) => known !== stem && known[0] !== "*" && (isSlip(stem, known) || wordsOf(known) === words));
};
