// Reads and writes of instance, class and global variables. An undeclared one holds whatever any method puts in it.

import type { Site, Step } from "../ril/instructions.ts";
import { classOf } from "../types/classes.ts";
import {
  armsOf,
  BOT,
  DYN,
  dyn,
  NIL,
  nominal,
  OBJECT,
  orNil,
  provisional,
  union,
  variable,
} from "../types/construct.ts";
import { hasDyn, keepArms, withoutNil } from "../types/filter.ts";
import { instantiate } from "../types/operators.ts";
import { mapParts } from "../types/transform.ts";
import type { Type } from "../types/type.ts";
import { EMPTY, join, limitDepth, widenDeeply } from "../types/widen.ts";
import { classVariablesOf } from "./class-view.ts";
import type { Check } from "./context.ts";
import type { Value } from "./findings.ts";
import { fits, narrowedToAssigned } from "./fits.ts";
import { calleeOf } from "./queries/methods.ts";
import {
  callsOnSelfAt,
  type Declaration,
  declarationOf,
  isSetByReflection,
  type Writer,
  writersOf,
} from "./queries/variables.ts";
import { writtenByUnit } from "./summaries.ts";
import { judgeUnset } from "./unset-variables.ts";
import { authorityOf, orUnknown } from "./values.ts";

const UNKNOWN_SELF = dyn("`self` is not known here");

export const pendingWrite = (name: string): Type => provisional(`writes of \`${name}\` depend on each other`);

/** The arm of `self` that variables belong to. Class and global variables do not depend on a block's `self`. */
function holderOf(check: Check, name: string): { readonly type: Type; readonly inDoubt: boolean } | null {
  const { self, nesting } = check.setting.unit;
  if (name.startsWith("$")) return { type: OBJECT, inDoubt: false };
  if (name.startsWith("@@")) {
    const owner = nesting?.[0] ?? self;
    return owner ? { type: nominal(owner), inDoubt: false } : null;
  }
  const type = armsOf(check.self.type).find((arm) => arm.kind === "nominal");
  return type ? { type, inDoubt: type !== check.self.type } : null;
}

export function readVariable(check: Check, name: string, site: Site): Value {
  const holder = holderOf(check, name);
  let value = check.flow.fact(name) ?? (holder ? variableOf(check, holder.type, name, site) : null);
  const owner = value?.origin?.kind === "variable" && !holder?.inDoubt && hasDyn(value.type) && value.origin.owner;
  if (owner) judgeUnset(check, owner, name, site);
  if (value && holder?.inDoubt && !check.flow.fact(name)) value = { ...value, type: join(value.type, UNKNOWN_SELF) };
  value ??= { type: UNKNOWN_SELF, origin: null };
  check.observe(site, value, { kind: "variable", owner: ownerName(holder?.type), name });
  return value;
}

/** What the variable of an object of this type holds, wherever it is read. */
export function variableOf(check: Check, holder: Type, name: string, site: Site): Value {
  const owner = ownerName(holder) ?? "Object";
  const declaration = check.world.ask(declarationOf, owner, name);
  const type = declaration ? declaredType(check, holder, declaration) : inferredType(check, owner, name);
  return { type, origin: { kind: "variable", site, owner, name, authority: declaration?.authority ?? null } };
}

export function writeVariable(check: Check, step: Step, name: string, value: Value, site: Site): void {
  const holder = holderOf(check, name);
  const owner = ownerName(holder?.type);
  const declaration = holder && owner && !holder.inDoubt ? check.world.ask(declarationOf, owner, name) : null;
  let type = value.type;
  if (holder && declaration && declaration.authority !== "library") {
    const expected = declaredType(check, holder.type, declaration);
    if (!fits(check, value, expected, declaration.excludesNil)) {
      const severity = declaration.authority === "written" ? "error" : "warning";
      check.report(site, severity, {
        rule: "assignment-type",
        name,
        owner: declaration.owner,
        expected,
        actual: value,
      });
    }
    type = narrowedToAssigned(check, expected, type);
  }
  const stored = authorityOf(value) === "documented" ? orUnknown(value.type, "it rests on a comment") : value.type;
  check.noteWrite(step, { name, self: holder?.inDoubt ? null : owner, type: storedType(asInferred(stored)) });
  const held: Value =
    owner && declaration && declaration.authority !== "library"
      ? { type, origin: { kind: "variable", site, owner, name, authority: declaration.authority } }
      : { type: value.type === NIL ? NIL : storedType(type), origin: { kind: "assignment", site, name, value } };
  check.flow.dropPath(name);
  // A collection is shared from here on, so what it holds is what every method puts in it.
  if (declaration || !armsOf(held.type).some((arm) => arm.kind === "nominal" && arm.args.length > 0)) {
    check.flow.setFact(name, held);
  }
  check.observe(site, held, { kind: "variable", owner, name });
}

/** After a call has put something new in the collection that the variable holds. */
export function noteChangedContents(check: Check, step: Step, name: string, type: Type): void {
  const holder = holderOf(check, name);
  check.noteWrite(step, {
    name,
    self: holder?.inDoubt ? null : ownerName(holder?.type),
    type: storedType(asInferred(type)),
  });
  if (check.flow.fact(name)) check.flow.setFact(name, { type, origin: check.flow.fact(name)?.origin ?? null });
}

/** A Hash that others can reach gains keys of every kind, so its values are never fully known. */
export function storedType(type: Type): Type {
  const loosen = (arm: Type): Type => {
    if (arm.kind !== "nominal" || arm.written) return arm;
    if (arm.name !== "Hash") return arm;
    return mapParts(arm, (part) =>
      part === EMPTY || hasDyn(part) ? part : orUnknown(part, "other code may add entries"),
    );
  };
  const widened = limitDepth(widenDeeply(type));
  return widened.kind === "union" ? mapParts(widened, loosen) : loosen(widened);
}

const ownerName = (holder: Type | undefined): string | null => (holder && classOf(holder)?.name) ?? null;

function declaredType(check: Check, holder: Type, { owner, type }: Declaration): Type {
  const { classes } = check;
  const bound = classVariablesOf(classes, holder, owner);
  return instantiate(type, {
    classes,
    self: holder,
    typeOf: (name) => bound.get(name) ?? variable(name),
    resultOf: () => DYN,
  });
}

function inferredType(check: Check, owner: string, name: string): Type {
  const key = `${owner} ${name}`;
  let type = check.setting.assumptions.variableOf?.(owner, name) ?? check.variableTypes.get(key);
  if (!type) {
    type = joinWrites(check, owner, name);
    check.variableTypes.set(key, type);
  }
  return type;
}

function joinWrites(check: Check, owner: string, name: string): Type {
  const { world } = check;
  const { writers, unseen, initialized } = world.askOfCode(writersOf, name, owner);
  const pending = pendingWrite(name);
  let type = BOT;
  for (const { unit, selves } of writers) {
    for (const written of writtenByUnit(check, unit, name)) {
      // What `@a = @a + 1` makes of the values that others write is all that it adds.
      const known = written.type.kind === "union" ? keepArms(written.type, (arm) => arm !== pending) : written.type;
      if (written.self === null) type = join(type, join(written.type, UNKNOWN_SELF));
      // Until a body has been checked, it is not known on which `self` its blocks write.
      else if (written.type === pending) type = join(type, pending);
      else if (!selves || selves.includes(written.self)) type = join(type, known === NIL ? written.type : known);
    }
  }
  if (withoutNil(type) === BOT) return join(type, dyn(unseen ?? `nothing known gives \`${name}\` a value`));
  if (unseen) type = orUnknown(type, unseen);
  const isInstance = !name.startsWith("@@") && !name.startsWith("$");
  if (
    isInstance &&
    (world.askOfCode(isSetByReflection, "@*", owner) || world.askOfCode(isSetByReflection, `!${name}`))
  ) {
    type = orUnknown(type, `\`instance_variable_set\` may set \`${name}\``);
  }
  return initialized || isSetUp(check, owner, writers) ? type : orNil(type);
}

/** Whether `initialize` calls one of the writers, or a framework makes the object and calls them before the readers. */
function isSetUp({ world }: Check, owner: string, writers: readonly Writer[]): boolean {
  const initializer = world.ask(calleeOf, owner, "initialize");
  if (!initializer || initializer.bundled) return !!initializer && initializer.owner !== "BasicObject";
  return initializer.sources.some((source) => {
    const called =
      source.kind === "unit" ? world.askOfCode(callsOnSelfAt, source.unit.code.file, source.unit.code.body) : [];
    return writers.some(({ unit }) => unit.method && called.includes(unit.method.name));
  });
}

/** What nobody declared is inferred, and so are its nil and its union, wherever they came from. */
function asInferred(type: Type): Type {
  if (type.kind !== "union" && type.kind !== "nil") return type;
  return union(armsOf(type).map((arm) => (arm.kind === "nil" ? NIL : arm)));
}
