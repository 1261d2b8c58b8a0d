// Questions about instance, class and global variables: who declares one, or who can write it.

import type { Authority, BodyName, VariableDefinition } from "../../environment/definitions.ts";
import type { Environment } from "../../environment/environment.ts";
import { TypeResolver } from "../../environment/resolve-types.ts";
import { ROSTER } from "../../environment/topics.ts";
import { MAX_WRITERS } from "../../limits.ts";
import { isView } from "../../load/rails/view-names.ts";
import { armsOf, orNil } from "../../types/construct.ts";
import { withoutNil } from "../../types/filter.ts";
import { plainName, type Type } from "../../types/type.ts";
import { isOnSelf } from "../body-traits.ts";
import type { Unit } from "../derivation.ts";
import { isTestCode } from "../test-code.ts";
import { rolesOf } from "../units.ts";
import type { Program, Query } from "../world.ts";

export interface Declaration {
  readonly owner: string;
  readonly type: Type;
  readonly authority: Authority;
  readonly excludesNil: boolean;
}

export const declarationOf: Query<Declaration | null> = ({ environment }, self, name) => {
  const owner = name.startsWith("$") ? "Object" : name.startsWith("@@") ? plainName(self) : self;
  const own = environment.findVariable(owner, name);
  const declared = own ?? (isView(owner) ? borrowedDeclaration(environment, owner, name) : null);
  if (!declared) return null;
  const { authority, excludesNil } = declared;
  const type = new TypeResolver(environment).type(declared.type, declared);
  // Sorbet and Steep want nil in the type of whatever `initialize` does not set. An action sets it before it renders.
  const isNilForced = !own && excludesNil && armsOf(type).some(({ kind }) => kind === "nil");
  return { owner: declared.owner, type: isNilForced ? orNil(withoutNil(type)) : type, authority, excludesNil };
};

export interface Writer {
  readonly unit: Unit;
  /** The classes that `self` must have at a write for it to count. */
  readonly selves: readonly string[] | null;
}

export interface Writers {
  readonly writers: readonly Writer[];
  /** Why there may be values that no writer shows. */
  readonly unseen: string | null;
  /** Whether it is set before any method can read it. */
  readonly initialized: boolean;
}

export const GUESSED_CONTROLLER = "which controller renders this template is not known";

/** Takes the variable's name first, since the code that writes that name decides the answer. */
export const writersOf: Query<Writers> = (program, name, self) => {
  const { environment } = program;
  const borrowed = name.startsWith("@@") || name.startsWith("$") ? null : borrowedWriters(program, name, self);
  const own = ownWriters(program, name, self);
  const writers = [...own, ...(borrowed?.writers ?? [])];
  if (writers.length > MAX_WRITERS) return { writers: [], unseen: "too many places write it", initialized: false };
  const initialized = own.some(({ unit }) => unit.method === null || unit.method.name === "initialize");
  const isLent = environment.moduleOf(self)?.flavor === "module" && lendsToViews(environment, self);
  const unseen = borrowed?.unseen ?? (isLent ? "a controller may set it" : setterOf(environment, name, self));
  return { writers, unseen, initialized };
};

/** Takes `@*` or `!@name`: whether `instance_variable_set` may reach the variables of `self`, outside tests. */
export const isSetByReflection: Query<boolean> = (program, key, self) =>
  key === "@*"
    ? isWrittenByOwnMethod(program, key, self)
    : program.writersOf(key).some(({ file }) => !isTestCode(file));

export const isWrittenByOwnMethod: Query<boolean> = (program, key, self) => ownWriters(program, key, self).length > 0;

/** The methods that a body calls on `self` outside any branch. */
export const callsOnSelfAt: Query<readonly string[]> = (program, file, body) =>
  (program.bodyAt({ file, body })?.body.code ?? []).flatMap((each) =>
    each.kind === "call" && isOnSelf(each) ? [each.name] : [],
  );

function unitsOf(environment: Environment, code: BodyName): Unit[] {
  const { whole, blocks } = rolesOf(environment, code);
  return [...whole, ...blocks.flat()];
}

const indexes = new WeakMap<readonly BodyName[], { readonly revision: number; readonly units: readonly Unit[] }>();

function allWriters(program: Program, name: string): readonly Unit[] {
  const { environment } = program;
  const bodies = program.writersOf(name);
  let index = indexes.get(bodies);
  const revision = environment.revisionFor(ROSTER);
  if (index?.revision !== revision) {
    index = { revision, units: bodies.flatMap((code) => unitsOf(environment, code)) };
    indexes.set(bodies, index);
  }
  return index.units;
}

function ownWriters(program: Program, name: string, self: string): Writer[] {
  const { environment } = program;
  const units = allWriters(program, name);
  if (name.startsWith("$")) return units.map((unit) => ({ unit, selves: null }));
  const isShared = name.startsWith("@@");
  const kin = environment.kinOf(isShared ? plainName(self) : self);
  const files = new Set(environment.traitsOf(plainName(self), "module").map(({ place }) => place?.file));
  return units.flatMap((unit): Writer[] => {
    if (unit.self === null) return files.has(unit.code.file) ? [{ unit, selves: [] }] : [];
    // A block in a class body or a class method may be run on an instance, as callbacks are.
    const selves = [unit.self, plainName(unit.self)].filter((each) => kin.has(each));
    if (selves.length === 0 || (unit.self === "MainObject" && self !== unit.self)) return [];
    return [{ unit, selves: isShared ? null : selves }];
  });
}

/** The nearest borrow that finds a writer counts: a template's own actions, then its folder's controller, then all. */
function borrowedWriters(program: Program, name: string, self: string): Omit<Writers, "initialized"> | null {
  const { environment } = program;
  let unseen: string | null = null;
  for (const owner of environment.ancestorsOf(self)) {
    const writers = new Map<string, Writer>();
    for (const { from, methods, isGuess } of environment.traitsOf(owner, "borrow")) {
      const all = ownWriters(program, name, from);
      const named = all.filter(({ unit }) => unit.method && methods.includes(unit.method.name));
      // A subclass's action says nothing of where the controller's own gets the value.
      const isOwn = named.some(({ unit }) => environment.ancestorsOf(from).includes(unit.self ?? from));
      for (const writer of isOwn ? named : all) writers.set(writer.unit.key, writer);
      unseen ??= isGuess ? GUESSED_CONTROLLER : setterOf(environment, name, from);
    }
    if (writers.size > 0) return { writers: [...writers.values()], unseen };
  }
  return null;
}

function borrowedDeclaration(environment: Environment, self: string, name: string): VariableDefinition | null {
  const borrows = environment.ancestorsOf(self).flatMap((owner) => environment.traitsOf(owner, "borrow"));
  return borrows.map(({ from }) => environment.findVariable(from, name)).find(Boolean) ?? null;
}

function lendsToViews(environment: Environment, module: string): boolean {
  return environment.descendantsOf(module).some((heir) => environment.traitsOf(heir, "borrow").length > 0);
}

function setterOf(environment: Environment, name: string, self: string): string | null {
  const setter = `${name.replace(/^[@$]+/, "")}=`;
  if (name.startsWith("$")) return null;
  const kin = environment.kinOf(name.startsWith("@@") ? plainName(self) : self);
  const owners = [...environment.ownersOf(setter), ...environment.library.ownersOf(setter)];
  const isOutOfSight = (owner: string): boolean =>
    (kin.has(owner) || (name.startsWith("@@") && kin.has(plainName(owner)))) &&
    (environment
      .ownMethod(owner, setter)
      ?.definitions.some(
        (each) =>
          each.kind !== "method" || each.implementation.kind !== "code" || each.place === null || each.maker !== "",
      ) ??
      false);
  return owners.some(isOutOfSight) ? `\`${setter}\` can set it to anything` : null;
}
