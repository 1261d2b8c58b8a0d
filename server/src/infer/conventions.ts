// What Ruby programmers mean by a name, whatever the project.

import { arrayOf, BOOL, DYN, hashOf, INTEGER, nominal, STRING, SYMBOL } from "../types/construct.ts";
import type { Type } from "../types/type.ts";

/** Each matches the end of a name, by whole words. */
const ENDINGS: readonly (readonly [string, Type])[] = [
  ["count|size|length|index|idx|offset|limit|depth|level|width|height|lineno|pos|port|arity", INTEGER],
  ["year|month|day|hour|minute|numerator|denominator", INTEGER],
  ["string|str|text|message|msg|title|label|description|subject|prefix|suffix|identifier|url|email|html", STRING],
  ["filename|file_name|password|content|sql", STRING],
  ["sym|symbol|method_name", SYMBOL],
  ["options|opts", hashOf(SYMBOL, DYN)],
  ["hash", hashOf(DYN, DYN)],
  ["array|ary", arrayOf(DYN)],
  ["io|stdin|stdout|stderr", nominal("IO")],
  ["logger", nominal("Logger")],
  ["exception", nominal("Exception")],
  ["klass", nominal("Class")],
  ["mod", nominal("Module")],
  ["regexp|regex", nominal("Regexp")],
  ["pathname", nominal("Pathname")],
  ["time", nominal("Time")],
  ["date", nominal("Date")],
];
const PATTERNS = [
  ...ENDINGS.map(([words, type]) => [new RegExp(`(?:^|_)(?:${words})$`), type] as const),
  [/^(?:is|has|should|allow|skip)_/, BOOL] as const,
];

/** The last word of `issues_by_author` does not say what it is. */
export const QUALIFIED = /[a-z]_(?:by|per|for|of|with|without|in|on|from)_/;

export const conventionFor = (name: string): Type | undefined =>
  QUALIFIED.test(name) ? undefined : PATTERNS.find(([it]) => it.test(name))?.[1];

/** Words so common that a class of the same name is a coincidence, until the methods that are called confirm it. */
export const EVERYDAY_WORDS = new Set(
  `name type value key data item object result context range option param arg argument path text id index entry element
   source target base error block method format content state status line file list set map hash array string class module
   self super other kind token request response action field attribute pattern parent child default`.split(/\s+/),
);

/** These say what part a value plays, not what it is. */
export const EMPTY_WORDS = new Set(
  "result results value values val ret res obj object item items data element elem other arg args from to old new tmp it".split(
    " ",
  ),
);

/** The class that a method suggests where several everyday classes have it. */
export const IDIOMS = new Map([
  ...["each", "map", "each_with_index", "first", "last", "select", "flat_map", "join", "zip"].map(
    (name) => [name, "Array"] as const,
  ),
  ...["to_sym", "downcase", "upcase", "start_with?", "end_with?", "=~", "split"].map((it) => [it, "String"] as const),
  ...["key?", "has_key?", "keys", "each_pair", "each_value", "transform_values"].map((it) => [it, "Hash"] as const),
  ["call", "Proc"],
]);
