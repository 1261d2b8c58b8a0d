// Questions about modules that are mixed into objects or classes which loading could not name.

import { type BodyName, splitName } from "../../environment/definitions.ts";
import { MIN_NAMES_LEFT_TO_MIXIN } from "../../limits.ts";
import { derivedName } from "../../ril/names.ts";
import { bodiesOf, walk } from "../../ril/walk.ts";
import { EXTENSION, isOnSelf, SELF_EXTENSION, STRAY_MIXIN, traitsOf } from "../body-traits.ts";
import type { Query, World } from "../world.ts";
import { alternativesOf, calleeOf } from "./methods.ts";
import { isWrittenByOwnMethod } from "./variables.ts";

/** The last names of the modules that extend an object, or go into a computed class as in `user_class.include(M)`. */
const strayNames: Query<readonly string[]> = (program, key) => {
  const writes = program.writersOf(key).flatMap((code) => {
    const body = program.bodyAt(code)?.body;
    return body ? traitsOf(body).writes : [];
  });
  return [...new Set(writes)].filter((each) => each !== key && each.startsWith(key)).map((each) => each.slice(1));
};

const spacedNames: Query<string> = (program, key) => strayNames(program, key, "").join(" ");

/** The first module that has the method, and one of these last names. */
const moduleWith: Query<string | null> = ({ environment }, spaced, name) => {
  const wanted = new Set(spaced.split(" "));
  const isWanted = (owner: string): boolean =>
    wanted.has(splitName(owner)[1]) && environment.moduleOf(owner)?.flavor === "module";
  return environment.ownersOf(name).find(isWanted) ?? environment.library.ownersOf(name).find(isWanted) ?? null;
};

/** The project's modules of this last name, each with the body that defines it. */
const modulesCalled: Query<readonly (readonly [module: string, file: string, body: string])[]> = (
  { environment },
  last,
) =>
  environment
    .moduleNames()
    .filter((name) => (name === last || name.endsWith(`::${last}`)) && environment.moduleOf(name)?.flavor === "module")
    .flatMap((name) =>
      environment
        .traitsOf(name, "module")
        .flatMap(({ place }) => (place && "body" in place ? [[name, place.file, place.body] as const] : [])),
    );

const isOwnedByAncestorOf: Query<boolean> = ({ environment }, module, name) =>
  environment.ancestorsOf(module).some((owner) => environment.ownMethod(owner, name));

/** Macros in a module's `included` block make methods out of the symbols that they are given. */
const symbolsOfClassBodies: Query<readonly string[]> = (program, file, key) => {
  const root = program.bodyAt({ file, body: key.slice(1) })?.body;
  return root ? bodiesOf(root).flatMap((each) => (each.kind === "method" ? [] : traitsOf(each).symbols)) : [];
};

/** The answer rests on the bodies inside too, so its key is not that of one body. */
const withInner = derivedName((body) => `\0${body}`);
const isNamedInClassBodies = (world: World, file: string, body: string, name: string): boolean =>
  world.askOfCode(symbolsOfClassBodies, file, withInner(body)).includes(name);

/** Why an instance may have a method that its class lacks. It completes "open because ...". */
export function strayMixinFor(world: World, name: string): string | null {
  const extensions = world.askOfCode(spacedNames, EXTENSION);
  const extension = extensions && world.ask(moduleWith, extensions, name);
  if (extension) return `some object is extended with \`${extension}\``;
  const stray = world
    .askOfCode(strayNames, STRAY_MIXIN)
    .flatMap((last) => world.ask(modulesCalled, last))
    .find(
      ([module, file, body]) =>
        world.ask(isOwnedByAncestorOf, module, name) || isNamedInClassBodies(world, file, body, name),
    );
  return stray ? `\`${stray[0]}\` is mixed into a class that is not known` : null;
}

/** The bodies that define the class and those of its ancestors that the project has. */
const homesOf: Query<readonly (readonly [file: string, body: string])[]> = ({ environment }, name) =>
  environment
    .ancestorsOf(name)
    .flatMap((owner) => environment.traitsOf(owner, "module"))
    .flatMap(({ place }) => (place && "body" in place ? [[place.file, place.body] as const] : []));

const isOfUnusedModule: Query<boolean> = ({ environment }, name) =>
  environment
    .ownersOf(name)
    .some((owner) => environment.moduleOf(owner)?.flavor === "module" && environment.descendantsOf(owner).length === 0);

/** An object that extends itself with a computed module may have the methods of any that no class includes. */
export function ownExtensionFor(world: World, owner: string, name: string): string | null {
  const mayHaveIt = world.ask(isOfUnusedModule, name) && world.askOfCode(isWrittenByOwnMethod, SELF_EXTENSION, owner);
  return mayHaveIt ? "it extends itself with a computed module" : null;
}

const codeOfMethods: Query<readonly BodyName[]> = ({ environment }, owner) =>
  [...environment.methodNamesOf(owner)]
    .sort()
    .flatMap((name) => environment.ownMethod(owner, name)?.implementations ?? [])
    .flatMap((each) => (each.kind === "code" ? [each.code] : []));

const namesCalledOnSelfAt: Query<readonly string[]> = (program, file, key) => {
  const names = new Set<string>();
  const body = program.bodyAt({ file, body: key })?.body;
  if (!body) return [];
  walk(body, (each) => {
    if (each.kind === "call" && (each.form === "send" || each.form === "bare") && isOnSelf(each)) names.add(each.name);
  });
  return [...names];
};

/** A mixin with `method_missing` would excuse any name, so it counts only for a class that lacks many. */
export function strayCatcherFor(world: World, owner: string): string | null {
  const reason = strayMixinFor(world, "method_missing");
  if (!reason) return null;
  const called = world
    .ask(codeOfMethods, owner)
    .flatMap(({ file, body }) => world.askOfCode(namesCalledOnSelfAt, file, body));
  const isLacking = (name: string): boolean =>
    !world.ask(calleeOf, owner, name) && world.ask(alternativesOf, owner, name).callees.length === 0;
  return [...new Set(called)].filter(isLacking).length >= MIN_NAMES_LEFT_TO_MIXIN ? reason : null;
}

/** Whether the class gives the name to some macro, which may make a method of it. */
export const isNamedByMacrosOf = (world: World, owner: string, name: string): boolean =>
  world.ask(homesOf, owner).some(([file, body]) => isNamedInClassBodies(world, file, body, name));
