// What a file names or opens, while the rest of it is out of sight. Such a class may have any method or constant.

import {
  type Definition,
  type Library,
  type MethodDefinition,
  type ModuleDefinition,
  splitName,
} from "../environment/definitions.ts";
import { DYN } from "../types/construct.ts";
import { singletonOf } from "../types/type.ts";
import type { Dependencies } from "./dependencies.ts";
import { normalized } from "./order.ts";
import { GEM_PREFIX, originOf } from "./sources.ts";
import type { Unit } from "./unit.ts";
import type { View } from "./view.ts";

export interface Outside {
  readonly library: Library;
  readonly dependencies: Dependencies;
  readonly view: View;
}

export function opennessFromOutside(path: string, loaded: readonly Definition[], outside: Outside): Definition[] {
  const opened: Definition[] = [];
  for (const each of loaded) {
    if (each.kind !== "module" || each.flavor === "namespace" || outside.library.hasModule(each.name)) continue;
    const reason = originOf(path) === "gem" ? reasonInGem(path, outside) : reasonInProject(path, each, loaded, outside);
    if (!reason) continue;
    // A module that the project gives methods is mixed into its classes, which must not all be opened.
    const isMixin =
      each.flavor === "module" &&
      originOf(path) === "project" &&
      loaded.some((other) => other.kind === "method" && other.owner === each.name);
    for (const owner of isMixin ? [singletonOf(each.name)] : [each.name, singletonOf(each.name)]) {
      opened.push({ kind: "open", owner, reason, place: each.place, maker: "" });
    }
  }
  return opened;
}

function reasonInGem(path: string, { dependencies }: Outside): string | null {
  const gem = path.slice(GEM_PREFIX.length, path.indexOf("/"));
  return dependencies.selection.partial.has(gem) ? `a part of the gem \`${gem}\` has no Ruby source at hand` : null;
}

function reasonInProject(
  path: string,
  definition: ModuleDefinition,
  loaded: readonly Definition[],
  outside: Outside,
): string | null {
  const { name, flavor, superclass, maker } = definition;
  if (maker || name.startsWith("(")) return null;
  const { library, dependencies, view } = outside;
  const [root = name, ...inner] = name.split("::");
  const stem = path.slice(path.lastIndexOf("/") + 1).replace(/\.\w+$/, "");
  // A file that is named after its class defines it, unless it is a patch.
  const isNamesake = (root === name ? [root] : inner).map(normalized).includes(normalized(stem));
  // A namespace that nothing defines is the project's only where a folder stands for it.
  const isAtHome = normalized(path).includes(normalized(root)) || view.moduleOf(root)?.flavor !== "namespace";
  const isHome =
    isNamesake && isAtHome && !PATCHES.test(path) && !addsToAnothersClass(path, definition, loaded, outside);
  // A patch may repeat the superclass, but only a class inside a gem's namespace is taken for one.
  if (superclass && (root === name || !PATCHES.test(path) || !library.hasModule(superclass))) return null;
  if (isHome && (root !== name || path.startsWith("app/")) && !aliasesUnseenMethod(name, loaded, view)) return null;
  view.note("project");
  // The gem `shop-cart` has `Shop::Cart`, even where the project is `Shop`.
  const gem = [root, name.replaceAll("::", "")]
    .map((each) => dependencies.unknownNames.get(normalized(each)))
    .find(Boolean);
  if (gem) return `it may belong to \`${gem}\`, whose source was not found`;
  if (root === name || flavor !== "class" || superclass) return null;
  if (PATCHES.test(path) && dependencies.unknownWords.has(normalized(root)))
    return `it may belong to a gem named after \`${root}\`, whose source was not found`;
  return library.hasModule(splitName(name)[0]) || view.moduleOf(root)?.flavor === "namespace"
    ? `it may reopen a part of \`${root}\` whose source was not found`
    : null;
}

/** `lib/carrier_wave/sanitized_file.rb` has the name of its class, but no superclass, no constructor and another's namespace. */
function addsToAnothersClass(
  path: string,
  { name, flavor, superclass }: ModuleDefinition,
  loaded: readonly Definition[],
  { library, dependencies, view }: Outside,
): boolean {
  const [root = name] = name.split("::");
  const hasConstructor = loaded.some(
    (each) => each.kind === "method" && each.owner === name && each.name === "initialize",
  );
  if (root === name || flavor !== "class" || superclass || hasConstructor || path.startsWith("app/")) return false;
  view.note("project");
  return library.hasModule(root) || dependencies.unknownNames.has(normalized(root));
}

/** An alias fails at load unless its original exists by then, so the class must have come from elsewhere. */
function aliasesUnseenMethod(name: string, loaded: readonly Definition[], view: View): boolean {
  const methods = loaded.filter((each) => each.kind === "method" && each.owner === name) as MethodDefinition[];
  return methods.some(({ implementation }, index) => {
    if (implementation.kind !== "alias") return false;
    const later = methods.slice(index) as readonly Definition[];
    return view.findMethod(name, implementation.original)?.definitions.every((each) => later.includes(each)) ?? true;
  });
}

const PATCHES = /(?:^|\/)(?:initializers|\w*(?:patch|patches|_ext|extensions))\//;

/** Where an autoloaded file is at hand, it defines the constant. Otherwise the name is known and nothing more. */
export function unfoundAutoloads({ autoloads }: Unit, view: View): Definition[] {
  const annotation = { nesting: [], authority: "library", excludesNil: false } as const;
  return autoloads
    .filter(({ owner, name }) => !view.ownConstant(owner, name))
    .map((each) => ({ kind: "variable", type: DYN, ...each, ...annotation }));
}
