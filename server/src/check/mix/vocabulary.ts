// What the executor takes core's method names to mean. On a receiver that is not known they are assumed to mean the same.

import type { Call, Operand } from "../../ril/instructions.ts";

const names = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

export const SIZES = names("size length count");
export const ADDS = names("<< push append unshift prepend");
export const KEY_TESTS = names("key? has_key? include? member?");

/** They change nothing, and give an equal answer until something does change. */
export const REPEATABLE = names(`
  ! != == === eql? equal? < <= > >= <=> + - * / % ** & | ^ -@ +@ [] dig fetch
  nil? is_a? kind_of? instance_of? respond_to? class frozen? block_given? present? blank? presence
  zero? positive? negative? even? odd? between? abs succ pred
  size length count empty? any? all? none? one? first last min max keys values
  key? has_key? include? member? cover? start_with? end_with? match?
  to_s to_i to_f to_sym upcase downcase strip`);

/** Each call makes a new object, or may, so that a change to one result says nothing of the next. */
export const MAKES_ANEW = names("+ - * % & | keys values to_s upcase downcase strip +@");

/** They change nothing that Ruby code can read back, but for `$~`. */
export const HARMLESS = names(`
  puts print p pp warn format sprintf raise fail rand sleep inspect freeze dup itself
  Integer Float String Array =~ !~ match last_match`);

/** They change a string or a hash, though their names do not show it. */
export const QUIET_CHANGERS = names("force_encoding setbyte bytesplice rehash compare_by_identity");

/** They give nil only on a collection that is empty, or that holds nil. */
export const PICKS = names("first last min max min_by max_by pop shift sample");

/** They run their block at least once if the receiver has an element. */
export const VISITS = names("each each_with_index each_with_object map flat_map select reject sum reverse_each times");

/** They may set `$~` in the method that calls them. */
export const MATCHERS = names(`
  =~ !~ ~ === match [] []= slice slice! sub sub! gsub gsub! scan index rindex byteindex byterindex partition rpartition
  split start_with? grep grep_v any? all? none? one? slice_before slice_after send __send__ public_send instance_eval`);

/** Given a regexp, they are truthy only if it has matched; `!~` only if it has not. */
export const MATCH_TESTS = names("=~ !~ === match sub! gsub! slice! index rindex");

export const isMatchVariable = (name: string): boolean => /^\$([~&`'+]|[1-9]\d*)$/.test(name);
export const isLastMatch = ({ name, args }: Call): boolean =>
  name === "last_match" && args.every(({ value }) => value.kind === "integer");

export const isLiteral = ({ kind }: Operand): boolean => kind !== "local" && kind !== "temp" && kind !== "self";

export const SIZE_TOPIC = ".size";
export const MATCH_TOPIC = "$~";
export const ORDER_TOPIC = ".<";

const KINDRED = ["< <= > >= === between? cover?", "== !=", "even? odd?", "any? none?", "present? blank?"];
const FIRST_OF_KIN = new Map(KINDRED.flatMap((list) => list.split(" ").map((name, _, all) => [name, all[0]])));

/** Calls that can tell of each other share a topic: `key?(:a)` and `[:a]`, or `empty?` and `first`. */
export function topicOf(call: Call): string {
  const { name, args } = call;
  if (isLastMatch(call)) return MATCH_TOPIC;
  const key = args[0]?.value;
  if (name !== "[]" && name !== "[]=" && !KEY_TESTS.has(name)) return `.${FIRST_OF_KIN.get(name) ?? name}`;
  return key && isLiteral(key) ? `.[${key.value}]` : ".[]";
}

export const dependsOnSize = ({ name }: Call): boolean =>
  SIZES.has(name) || PICKS.has(name) || VISITS.has(name) || name === "[]" || name === "empty?";
