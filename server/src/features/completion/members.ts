// Offers the methods that a value answers to.

import { classesIn, classVariablesOf, seenFrom } from "../../check/class-view.ts";
import { missOf } from "../../check/queries/methods.ts";
import type { Environment, Method, MethodName } from "../../environment/environment.ts";
import { MAX_COMPLETED_INCLUDERS, MAX_FORWARDS } from "../../limits.ts";
import { classOf } from "../../types/classes.ts";
import { armsOf, nominal } from "../../types/construct.ts";
import { printType } from "../../types/print.ts";
import { isSingleton, plainName, type Type } from "../../types/type.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { isWritableName, shownClass } from "../display/notation.ts";
import { isInProject } from "../entities.ts";
import { keptPerRevision } from "../kept.ts";
import { isIdentifier } from "../text.ts";
import { type Candidate, Group, type Offers, type Subject } from "./items.ts";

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
    for (const includer of access.isOnSelf ? includersOf(workspace.environment, name) : []) {
      offerMethodsOf(workspace.environment, offers, includer, printType(nominal(includer)), access, depth, FAR);
    }
    if (depth >= MAX_FORWARDS) continue;
    const world = workspace.world();
    const classes = classesIn(world);
    for (const fallback of world.ask(missOf, name).fallbacks) {
      const target = seenFrom(classes, arm, classVariablesOf(classes, arm, fallback.owner), fallback.type);
      offerMembers(workspace, offers, target, { ...access, isOnSelf: false }, depth + 1);
    }
  }
}

/** Beyond any ancestor. */
const FAR = 500;

/** The code of a module runs on the classes that include it, as a helper's does on a view. */
const includersOf = keptPerRevision((environment, module): string[] => {
  if (environment.moduleOf(module)?.flavor !== "module") return [];
  const classes = environment.descendantsOf(module).filter((name) => environment.superclassOf(name));
  const all = new Set(classes);
  return classes.filter((name) => !all.has(environment.superclassOf(name) ?? "")).slice(0, MAX_COMPLETED_INCLUDERS);
});

function offerMethodsOf(
  environment: Environment,
  offers: Offers,
  name: string,
  receiver: string,
  access: Access,
  depth: number,
  distance = 0,
): void {
  for (const member of membersOf(environment, name)) {
    // What a relation hands on to its model is the model's own methods, not all that a class can do.
    if (depth > 0 && member.isBundled && isSingleton(name)) continue;
    offers.add(member.name, member.group, distance + member.distance, () => {
      const method = environment.ownMethod(member.owner, member.name) ?? environment.findMethod(name, member.name);
      return (
        method && methodItem(environment, method, access, { kind: "method", owner: name, name: member.name, receiver })
      );
    });
  }
}

interface Member extends MethodName {
  readonly group: Group;
  readonly distance: number;
  readonly isBundled: boolean;
}

/** Each name once, with the nearest class that has it. */
const membersOf = keptPerRevision((environment, receiver): Member[] => {
  const members = new Map<string, Member>();
  const universal = new Set(environment.ancestorsOf(isSingleton(receiver) ? "Class" : "Object"));
  for (const [distance, owner] of environment.lookupChainOf(receiver).entries()) {
    const module = plainName(owner);
    const isBundled = environment.moduleOf(module)?.bundled ?? false;
    const isCommon = universal.has(owner) || UNIVERSAL.has(module);
    const group = owner === receiver ? Group.own : isCommon ? Group.universal : isBundled ? Group.library : Group.own;
    const derived = isBundled ? null : derivedNamesOf(environment, owner);
    for (const name of environment.methodNamesOf(owner)) {
      if (members.has(name) || !isIdentifier(name) || HOOK.test(name)) continue;
      const place =
        name === "new"
          ? { group: Group.own, distance: 0 }
          : { group: derived?.has(name) ? Group.derived : group, distance };
      members.set(name, { owner, name, isBundled, ...place });
    }
  }
  return [...members.values()];
});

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

function methodItem(environment: Environment, method: Method, access: Access, subject: Subject): Candidate | null {
  const { name } = method;
  const isSetter = name.endsWith("=");
  if (isSetter && access.form !== "receiver") return null;
  const isKin = access.self !== null && environment.lookupChainOf(access.self).includes(method.owner);
  if (method.visibility !== "public" && !access.isOnSelf && !(method.visibility === "protected" && isKin)) return null;
  // After `self.`, `puts` and the framework's internals would be legal, and in the way.
  if (method.visibility === "private" && access.form !== "bare" && !method.definitions.some(isInProject)) return null;
  return {
    label: name,
    kind: "method",
    ...(isSetter && { insertText: `${name.slice(0, -1)} = ` }),
    source: sourceOf(environment, method.owner),
    subject,
  };
}

const sourceOf = keptPerRevision((environment, owner) =>
  isWritableName(plainName(owner)) ? plainName(shownClass(environment, owner)) : "",
);

const COMMON_CLASSES = ["String", "Array", "Hash", "Integer"];
const OUTSIDE: Access = { form: "receiver", self: null, isOnSelf: false };

/** The environment lists these before the library's. */
const projectMethods = keptPerRevision((environment): MethodName[] => {
  const methods: MethodName[] = [];
  for (const name of environment.methodNames()) {
    const [owner] = environment.ownersOf(name);
    if (!owner) break;
    if (isIdentifier(name) && !HOOK.test(name)) methods.push({ owner, name });
  }
  return methods;
});

/** For a receiver of unknown class: the methods of the commonest classes, and the project's. */
export function offerAnyMethods(environment: Environment, offers: Offers): void {
  const lists = [...COMMON_CLASSES.map((name) => membersOf(environment, name)), projectMethods(environment, "")];
  for (const [distance, list] of lists.entries()) {
    for (const { owner, name } of list.filter((it) => it.name.startsWith(offers.typed))) {
      offers.add(name, Group.guess, Number(distance === COMMON_CLASSES.length), () => {
        const method = environment.ownMethod(owner, name);
        const item =
          method && methodItem(environment, method, OUTSIDE, { kind: "method", owner, name, receiver: null });
        return item && { ...item, source: `${item.source}?` };
      });
    }
  }
}
