// Offers the methods that a value answers to.

import { classesIn, classVariablesOf, seenFrom } from "../../check/class-view.ts";
import { missOf } from "../../check/queries/methods.ts";
import type { Environment } from "../../environment/environment.ts";
import { MAX_FORWARDS } from "../../limits.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf } from "../../types/construct.ts";
import { printType } from "../../types/print.ts";
import { isSingleton, type Type } from "../../types/type.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { isWritableName, shownClass } from "../display/notation.ts";
import { isInProject } from "../entities.ts";
import { keptPerRevision } from "../kept.ts";
import { isIdentifier } from "../text.ts";
import { type Candidate, Group, type Offers } from "./items.ts";

export interface Access {
  /** `bare`: with no receiver. `name`: in a symbol, where nothing is called yet. */
  readonly form: "receiver" | "bare" | "name";
  /** The class of `self`, whose private and protected methods can be called. */
  readonly self: string | null;
  readonly isOnSelf: boolean;
}

/** Ruby calls these itself. */
const HOOK = /^(?:initialize(?:_copy|_dup|_clone)?|method_missing|respond_to_missing\?|singleton_method_\w+ed)$/;
const UNIVERSAL = new Set(["Object", "Kernel", "BasicObject", "Module", "Class"]);

export function offerMembers(workspace: Workspace, offers: Offers, type: Type, access: Access, depth = 0): void {
  const arms = armsOf(type).flatMap((arm) => (arm.kind === "intersection" ? arm.parts : [arm]));
  const present = arms.filter(({ kind }) => kind !== "nil");
  for (const arm of present.length > 0 ? present : arms) {
    if (arm.kind === "dyn") continue;
    for (const { name } of arm.kind === "structural" ? arm.methods : []) {
      const subject = { kind: "text", text: printType(arm) } as const;
      offers.add(name, Group.own, 0, () => ({ label: name, kind: "method", source: "", subject }));
    }
    const name = classOf(arm)?.name ?? "Object";
    offerMethodsOf(workspace.environment, offers, name, printType(arm), access, depth);
    if (depth >= MAX_FORWARDS) continue;
    const world = workspace.world();
    const classes = classesIn(world);
    for (const fallback of world.ask(missOf, name).fallbacks) {
      const target = seenFrom(classes, arm, classVariablesOf(classes, arm, fallback.owner), fallback.type);
      offerMembers(workspace, offers, target, { ...access, isOnSelf: false }, depth + 1);
    }
  }
}

function offerMethodsOf(
  environment: Environment,
  offers: Offers,
  name: string,
  receiver: string,
  access: Access,
  depth: number,
): void {
  const chain = environment.lookupChainOf(name);
  const universal = new Set(environment.ancestorsOf(isSingleton(name) ? "Class" : "Object"));
  for (const [distance, owner] of chain.entries()) {
    const isBundled = environment.moduleOf(owner.replace(/^\^+/, ""))?.bundled ?? false;
    const isCommon = owner !== name && (universal.has(owner) || UNIVERSAL.has(owner.replace(/^\^+/, "")));
    // What a relation hands on to its model is the model's own methods, not all that a class can do.
    if (depth > 0 && isBundled && isSingleton(name)) continue;
    const group = isCommon ? Group.universal : isBundled && owner !== name ? Group.library : Group.own;
    const derived = isBundled ? null : derivedNamesOf(environment, owner);
    for (const method of environment.methodNamesOf(owner)) {
      const own = method === "new" ? Group.own : derived?.has(method) ? Group.derived : group;
      offers.add(method, own, method === "new" ? 0 : distance, () =>
        methodItem(environment, name, method, receiver, access),
      );
    }
  }
}

/** Those that a macro makes beside a shorter one, as `title_changed?` is beside `title`. */
const derivedNamesOf = keptPerRevision((environment, owner): ReadonlySet<string> => {
  const byMacro = new Map<string, string[]>();
  for (const it of environment.definitionsOf(owner)) {
    if ((it.kind !== "method" && it.kind !== "signature") || !it.maker || !it.place || !("site" in it.place)) continue;
    const key = `${it.place.file} ${it.place.body} ${it.place.site}`;
    byMacro.set(key, [...(byMacro.get(key) ?? []), it.name]);
  }
  const extendsOne = (name: string, _at: number, names: readonly string[]): boolean =>
    names.some((other) => name.includes(other) && other !== name && `${other}=` !== name);
  return new Set([...byMacro.values()].flatMap((names) => names.filter(extendsOne)));
});

function methodItem(
  environment: Environment,
  owner: string,
  name: string,
  receiver: string,
  access: Access,
): Candidate | null {
  const isSetter = name.endsWith("=");
  if (!isIdentifier(name) || HOOK.test(name) || (isSetter && access.form !== "receiver")) return null;
  const method = environment.findMethod(owner, name);
  if (!method) return null;
  const isKin = access.self !== null && environment.lookupChainOf(access.self).includes(method.owner);
  if (method.visibility !== "public" && !access.isOnSelf && !(method.visibility === "protected" && isKin)) return null;
  // After `self.`, `puts` and the framework's internals would be legal, and in the way.
  if (method.visibility === "private" && access.form !== "bare" && !method.definitions.some(isInProject)) return null;
  return {
    label: name,
    kind: "method",
    ...(isSetter && { insertText: `${name.slice(0, -1)} = ` }),
    source: sourceOf(environment, method.owner),
    subject: { kind: "method", owner, name, receiver },
  };
}

const sourceOf = keptPerRevision((environment, owner) =>
  isWritableName(owner.replace(/^\^+/, "")) ? shownClass(environment, owner).replace(/^\^+/, "") : "",
);

const COMMON_CLASSES = ["String", "Array", "Hash", "Integer"];

/** For a receiver of unknown class: the project's methods and those of the commonest classes, once a letter is typed. */
export function offerAnyMethods(environment: Environment, offers: Offers): void {
  const offer = (name: string, distance: number, ownerOf: () => string | undefined): void => {
    offers.add(name, Group.guess, distance, () => {
      const owner = ownerOf();
      const item = owner && methodItem(environment, owner, name, "", { form: "receiver", self: null, isOnSelf: false });
      return item
        ? { ...item, source: `${item.source}?`, subject: { kind: "method", owner, name, receiver: null } }
        : null;
    });
  };
  for (const owner of COMMON_CLASSES.flatMap((name) => environment.ancestorsOf(name))) {
    for (const name of environment.methodNamesOf(owner)) if (name.startsWith(offers.typed)) offer(name, 1, () => owner);
  }
  for (const name of environment.methodNames()) {
    if (name.startsWith(offers.typed)) offer(name, 0, () => environment.ownersOf(name)[0]);
  }
}
