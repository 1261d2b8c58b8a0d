// The shape of a controller action's `params`, and of the application's `session`, from the keys that code uses.

import type { Unit } from "../check/derivation.ts";
import { MAX_READABLE_DEPTH } from "../limits.ts";
import type { Body, Call } from "../ril/instructions.ts";
import { walk } from "../ril/walk.ts";
import { arrayOf, DYN, record, STRING, symbol } from "../types/construct.ts";
import { withoutNil } from "../types/filter.ts";
import type { Field, Type } from "../types/type.ts";
import { weighed } from "./certainty.ts";
import type { Inference } from "./inference.ts";

/** One key of `params`. With no `keys` and no other use, it is a string. */
class Key {
  readonly keys = new Map<string, Key>();
  isRequired = false;
  form: "text" | "list" | "whole" = "text";

  at(name: string): Key {
    const key = this.keys.get(name) ?? new Key();
    this.keys.set(name, key);
    return key;
  }

  type(): Type {
    if (this.keys.size === 0) return this.form === "list" ? arrayOf(STRING) : this.form === "text" ? STRING : DYN;
    const field = ([name, key]: [string, Key]): Field => ({
      name: symbol(name),
      type: key.type(),
      optional: !key.isRequired,
    });
    return record([...this.keys].map(field));
  }
}

const KEY_READS = new Set(["[]", "fetch", "require", "delete", "key?", "has_key?"]);
const LIST_METHODS = new Set(["map", "collect", "first", "last", "join", "uniq", "compact"]);
/** These take a nested hash whose keys the action does not name. */
const WHOLE_HASH = /^(?:each|keys|values|to_unsafe_h|permit!|new|build|create!?|update\w*!?|\w*attributes=?)$/;

const isRequestCall = (call: Call, name: string): boolean => call.name === name && call.receiver === null;

/** Null outside a controller, and for a method that reads no key. The methods that it calls on self count too. */
export function paramsOf(inference: Inference, unit: Unit): Type | null {
  const { self, method } = unit;
  if (!self || !method || !inference.program.classes.inherits(self, "ActionController::Metal")) return null;
  const root = new Key();
  const seen = new Set<string>();
  const visit = (name: string, room: number): void => {
    if (seen.has(name) || room < 0) return;
    seen.add(name);
    for (const implementation of inference.program.environment.findMethod(self, name)?.implementations ?? []) {
      const body = implementation.kind === "code" && inference.program.bodyAt(implementation.code);
      if (body) for (const callee of readKeys(body, root)) visit(callee, room - 1);
    }
  };
  visit(method.name, MAX_READABLE_DEPTH);
  return root.keys.size > 0 ? root.type() : null;
}

/** Gives the names that the body calls on self. */
function readKeys(body: Body, root: Key): string[] {
  const held = new Map<number, Key>();
  const callees: string[] = [];
  walk(body, (call) => {
    if (call.kind !== "call") return;
    if (isRequestCall(call, "params")) held.set(call.target, root);
    else if (call.receiver === null) callees.push(call.name);
    for (const { kind, value } of call.args) {
      const passed = kind === "positional" && value.kind === "temp" && held.get(value.value);
      if (passed && WHOLE_HASH.test(call.name)) passed.form = "whole";
    }
    const key = call.receiver?.kind === "temp" && held.get(call.receiver.value);
    if (!key) return;
    const names = call.args.flatMap(({ kind, value }) =>
      kind === "positional" && (value.kind === "symbol" || value.kind === "string") ? [value.value] : [],
    );
    const [first] = names;
    if (KEY_READS.has(call.name) && first !== undefined) {
      held.set(call.target, key.at(first));
      key.at(first).isRequired ||= call.name === "require";
    } else if (call.name === "dig") {
      held.set(
        call.target,
        names.reduce((outer, name) => outer.at(name), key),
      );
    } else if (call.name === "permit") {
      for (const name of names) key.at(name);
      for (const pair of call.args) if (pair.key?.kind === "symbol") key.at(pair.key.value).form = "whole";
    } else if (LIST_METHODS.has(call.name)) key.form = "list";
    else if (WHOLE_HASH.test(call.name)) key.form = "whole";
  });
  return callees;
}

/** What the controllers store under each key. Null if they store nothing. */
export function sessionOf(inference: Inference): Type | null {
  const stored = new Map<string, Type[]>();
  for (const { session } of inference.considerAll().allEvidence()) {
    for (const [key, value] of session) stored.set(key, [...(stored.get(key) ?? []), value]);
  }
  const fields = [...stored].map(
    ([name, types]): Field => ({
      name: symbol(name),
      type: inference.shown(withoutNil(weighed(types))),
      optional: true,
    }),
  );
  return fields.length > 0 ? record(fields) : null;
}
