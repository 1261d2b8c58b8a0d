// Questions about modules that are mixed into objects or classes which loading could not name.

import { bodiesOf } from "../../ril/walk.ts";
import { isSingleton } from "../../types/type.ts";
import { extensionKey, STRAY_MIXIN, traitsOf } from "../body-traits.ts";
import type { Query, World } from "../world.ts";
import { factsOfClass } from "./classes.ts";
import { isWritten } from "./names.ts";

/** The classes and modules that have an instance method of this name. Which are modules takes decoding each. */
const ownersOf: Query<readonly string[]> = ({ environment }, name) =>
  [...environment.ownersOf(name), ...environment.library.ownersOf(name)].filter((owner) => !isSingleton(owner));

/** The last names of the modules that go into a computed class, as with `user_class.include(Extension)`. */
const strayNames: Query<readonly string[]> = (program, key) =>
  program.writersOf(key).flatMap((code) => {
    const body = program.bodyAt(code)?.body;
    return (body ? traitsOf(body).writes : []).filter((each) => each.startsWith(key)).map((each) => each.slice(1));
  });

/** The project's modules of this last name, each with the body that defines it. */
const modulesCalled: Query<readonly (readonly [module: string, file: string, body: string])[]> = (
  { environment },
  last,
) =>
  environment
    .moduleNames()
    .filter((name) => name === last || name.endsWith(`::${last}`))
    .flatMap((name) =>
      environment
        .traitsOf(name, "module")
        .flatMap(({ place }) => (place && "body" in place ? [[name, place.file, place.body] as const] : [])),
    );

const isOwnedByAncestorOf: Query<boolean> = ({ environment }, module, name) =>
  environment.ancestorsOf(module).some((owner) => environment.ownMethod(owner, name));

/** Macros in a module's `included` block make methods out of the symbols that they are given. */
const isNamedInClassBodies: Query<boolean> = (program, file, key) => {
  const [body = "", name = ""] = key.split("\0");
  const root = program.bodyAt({ file, body })?.body;
  return !!root && bodiesOf(root).some((each) => each.kind !== "method" && traitsOf(each).symbols.includes(name));
};

/** Why an instance may have a method that its class lacks. It completes "open because ...". */
export function strayMixinFor(world: World, name: string): string | null {
  const extension = world
    .ask(ownersOf, name)
    .find((each) => world.askOfCode(isWritten, extensionKey(each)) && world.ask(factsOfClass, each).isModule);
  if (extension) return `some object is extended with \`${extension}\``;
  const stray = world
    .askOfCode(strayNames, STRAY_MIXIN)
    .flatMap((last) => (last ? world.ask(modulesCalled, last) : []))
    .find(
      ([module, file, body]) =>
        world.ask(isOwnedByAncestorOf, module, name) || world.askOfCode(isNamedInClassBodies, file, `${body}\0${name}`),
    );
  return stray ? `\`${stray[0]}\` is mixed into a class that is not known` : null;
}

/** The bodies that define the class and those of its ancestors that the project has. */
const homesOf: Query<readonly (readonly [file: string, body: string])[]> = ({ environment }, name) =>
  environment
    .ancestorsOf(name)
    .flatMap((owner) => environment.traitsOf(owner, "module"))
    .flatMap(({ place }) => (place && "body" in place ? [[place.file, place.body] as const] : []));

/** Whether the class gives the name to some macro, which may make a method of it. */
export const isNamedByMacrosOf = (world: World, owner: string, name: string): boolean =>
  world.ask(homesOf, owner).some(([file, body]) => world.askOfCode(isNamedInClassBodies, file, `${body}\0${name}`));
