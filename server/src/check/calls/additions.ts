// Classes that are known in full, but for what is out of sight: the gems that are not installed, the `render`
// calls that cannot be followed, and the past that a migration ran in. A miss on one is weighed by how likely such a source is to give that name.

import type { Environment } from "../../environment/environment.ts";
import { normalized } from "../../load/order.ts";
import { outlineOf } from "../../load/outline.ts";
import { ROUTE_HELPERS } from "../../load/rails/foreign-routes.ts";
import { BodyReader } from "../../load/rails/ril-reading.ts";
import {
  folderClass,
  folderOf,
  isView,
  PARTIAL,
  RENDERED,
  templateOfView,
  UNREAD_RENDERERS,
} from "../../load/rails/view-names.ts";
import { classOf } from "../../types/classes.ts";
import { isSingleton, plainName } from "../../types/type.ts";
import { REFINEMENTS, traitsOf } from "../body-traits.ts";
import type { Check } from "../context.ts";
import type { Value } from "../findings.ts";
import { isMigration } from "../migrations.ts";
import { factsOfClass, hasUnknownParent, unseenIn } from "../queries/classes.ts";
import { calleeOf, isOfTests } from "../queries/methods.ts";
import {
  DATA_CLASSES,
  hasUnknownGems,
  isDataMethod,
  isProbedIn,
  isWritten,
  standingOfMethod,
} from "../queries/names.ts";
import { isTestCode } from "../test-code.ts";
import type { Program, Query } from "../world.ts";
import { readsLikeRoute } from "./guesses.ts";
import type { Request } from "./request.ts";

/** Marks, as a mixin, the classes that gems commonly add methods to. */
const EXTENSIBLE = "Rubythroat::Extensible";
const RECORD = "ActiveRecord::Base";

/** `likely` is silent unless the name is a slip, `possible` is a warning, and `none` is an error. */
export type Addition =
  { readonly chance: "likely" | "possible"; readonly reason: string } | { readonly chance: "none" };

const NONE: Addition = { chance: "none" };
const FROM_GEM = "a gem that is not installed may add to it";
const FROM_TEST = "a test may extend it with a module";
const FROM_MIXIN = "a module that was not found may have another constant of this name";
const FROM_MACRO = "a test may call a macro on it";
const FROM_ENGINE = "a gem's controller renders it";
const FROM_RENDER = "a `render` call may pass it other locals";

/** Translation gems give these to every object. */
const GETTEXT = /^(?:[nNspd]|[Ndn][nsp])?_$/;
const FROM_OWNER = "it seems to reopen a class of a gem that is not installed";
const CONFIGURING = /(?:^|\/)(?:config|support)\//;
const TEST_TOOL = /stub|mock|expect|any_instance|^(?:should|must|wont)|^(?:assert|refute)$/;
const FROM_HISTORY = "a migration was written for an earlier version of it";

export const isRouteHelper = (name: string): boolean => /_(?:path|url)$/.test(name);

/** `to_xml` beside the gem `activemodel-serializers-xml`. A name that the project has too is its own. */
export function isNamedAfterGem({ environment, unknownGemWords }: Program, name: string): boolean {
  return (
    environment.ownersOf(name).length === 0 &&
    [normalized(name), ...name.split(/[_?!=]/)].some((word) => unknownGemWords.has(word))
  );
}

/** A project writes `to_msgpack` for its own classes because a gem has given it to the others. */
const isFormatOfProject = ({ library }: Environment, name: string): boolean =>
  name.startsWith("to_") && library.ownersOf(name).length === 0;

/** `Thread.pool` beside the gem `thread`. Many gems are named after strings or times, and add nothing to them. */
const isPatchedByNamesake = ({ environment, unknownGemWords }: Program, receiver: string): boolean =>
  !DATA_CLASSES.includes(receiver) &&
  unknownGemWords.has(normalized(plainName(receiver))) &&
  environment.moduleOf(plainName(receiver))?.bundled === true;

/** Gems add to the ancestors of models, controllers and their kin. */
export const isExtendedByGems: Query<boolean> = ({ environment, hasUnknownGems }, receiver) =>
  hasUnknownGems && environment.lookupChainOf(receiver).some((owner) => owner === EXTENSIBLE || owner === RECORD);

const gemAdditionTo: Query<Addition> = (program, receiver, name) => {
  const { environment, hasUnknownGems } = program;
  if (!hasUnknownGems && !environment.opennessOf("Object")) return NONE;
  if (GETTEXT.test(name)) return { chance: "likely", reason: FROM_GEM };
  const chain = environment.lookupChainOf(receiver);
  if (chain.includes(EXTENSIBLE) || (chain.includes(ROUTE_HELPERS) && isRouteHelper(name))) {
    const isSuspect = isDataMethod(program, name, "") || readsLikeRoute(program, receiver, name);
    return { chance: isSuspect ? "possible" : "likely", reason: FROM_GEM };
  }
  const own = chain.slice(0, Math.max(1, chain.indexOf(receiver.startsWith("^") ? "^Object" : "Object")));
  const isShared = own.some((owner) => environment.moduleOf(plainName(owner))?.bundled);
  if (!isShared) return seemsReopened(environment, receiver) ? { chance: "likely", reason: FROM_OWNER } : NONE;
  if (isDataMethod(program, name, "")) return NONE;
  if (environment.findMethod(receiver, `${name}?`)?.name === `${name}?`)
    return { chance: "possible", reason: FROM_GEM };
  if (isNamedAfterGem(program, name) || isPatchedByNamesake(program, receiver))
    return { chance: "likely", reason: FROM_GEM };
  if (environment.moduleOf(plainName(receiver))?.bundled) {
    return {
      chance: environment.knowsMethod(name) && !isFormatOfProject(environment, name) ? "possible" : "likely",
      reason: FROM_GEM,
    };
  }
  return environment.ownersOf(name).length > 0 ? NONE : { chance: "possible", reason: FROM_GEM };
};

/**
 * A patch to a gem's class has no superclass and no constructor, and lies among patches: neither the class nor a
 * namespace around it has a file of its name outside the folders that configure.
 */
function seemsReopened(environment: Environment, receiver: string): boolean {
  const name = plainName(receiver);
  const definitions = environment.traitsOf(name, "module");
  if (definitions.some((each) => each.superclass || each.maker) || environment.ownMethod(name, "initialize"))
    return false;
  const parts = name.split("::");
  // A gem's class may give each of its subclasses inner classes of their own.
  const outer = parts.slice(0, -1).join("::");
  if (outer && unseenIn(environment, outer).some(({ kind }) => kind === "superclass")) return true;
  return parts.every((part, index) =>
    environment.traitsOf(parts.slice(0, index + 1).join("::"), "module").every(({ place }) => {
      const file = place?.file ?? "";
      return CONFIGURING.test(file) || !normalized(`/${file}`).endsWith(`/${normalized(part)}.rb`);
    }),
  );
}

/** Testing gems add their stubs and expectations to every object. */
const mayBeTestTool: Query<boolean> = ({ environment, hasUnknownGems }, name) =>
  hasUnknownGems && TEST_TOOL.test(name) && environment.ownersOf(name).length === 0;

/** A test makes its classes anew for each example, and gives them the project's mixins as it goes. */
const mayBeMixedInByTest: Query<boolean> = ({ environment }, receiver, name) =>
  isSingleton(receiver) &&
  isOfTests(environment, receiver) &&
  environment.ownersOf(name).some((owner) => environment.moduleOf(owner)?.flavor === "module");

/** A test calls macros on its own classes as it runs, so they gain names that nothing else has. */
const mayBeMadeByTest: Query<boolean> = ({ environment }, receiver, name) =>
  !environment.moduleOf(plainName(receiver))?.bundled &&
  isOfTests(environment, receiver) &&
  environment.ownersOf(name).length + environment.library.ownersOf(name).length === 0;

/** Whether a gem's controller renders the template, with helpers and locals of its own. */
function isServedByGem(program: Program, view: string): boolean {
  const { environment, unknownGemWords } = program;
  if (!isView(view)) return false;
  const folder = folderOf(templateOfView(view) ?? "");
  const controllers = environment.traitsOf(folderClass(folder), "borrow");
  if (controllers.length === 0) return unknownGemWords.has(normalized(folder.split("/")[0] ?? ""));
  // What a base controller mixes in says nothing of one folder, so only the controller's own mixins count.
  const mixesInGem = (controller: string): boolean =>
    environment.traitsOf(controller, "open").some(({ unseen }) => unseen?.kind === "mixin") &&
    environment.descendantsOf(controller).length === 0;
  return controllers.some(({ from }) => hasUnknownParent(program, from, "") || mixesInGem(from));
}

/** Its `helper_method` is the gem's, and so is not followed. */
const isOfGemsController = (program: Program, name: string): boolean =>
  program.environment
    .ownersOf(name)
    .some((owner) => owner.endsWith("Controller") && hasUnknownParent(program, owner, ""));

/** Whether a Haml or Slim template may render this partial. */
export const hasUnreadRenderers: Query<boolean> = ({ environment }, receiver) =>
  !!environment.moduleOf(UNREAD_RENDERERS) && environment.lookupChainOf(receiver).includes(PARTIAL);

const localAdditionTo: Query<Addition> = (program, receiver, name) => {
  const { environment } = program;
  if (isView(receiver) && isOfGemsController(program, name)) return { chance: "likely", reason: FROM_ENGINE };
  const chain = environment.lookupChainOf(receiver);
  const hasNoAction =
    isView(receiver) && !/\/_[^/]*$/.test(receiver) && environment.traitsOf(receiver, "borrow").length === 0;
  if (!(chain.includes(PARTIAL) || hasNoAction) || !/^\w+$/.test(name)) return NONE;
  const isRoute = isRouteHelper(name) && !hasUnreadRenderers(program, receiver, "");
  return { chance: chain.includes(RENDERED) || isRoute ? "possible" : "likely", reason: FROM_RENDER };
};

/** `old_talk` beside `@talk`, or `talk` in a project that has `@talk`. What `current_` starts is a helper. */
function readsLikeVariable(check: Check, name: string): boolean {
  if (name.startsWith("current_")) return false;
  const { body } = check.setting;
  const noun = name.slice(name.lastIndexOf("_") + 1);
  return (
    body.locals.includes(noun) ||
    traitsOf(body).writes.includes(`@${noun}`) ||
    check.world.askOfCode(isWritten, `@${name}`)
  );
}

/** Whether the file of this body has an `include` at its top level, of a module that was not found. */
const includesUnknownAtTop: Query<boolean> = (program, file, key) => {
  const root = program.bodyAt({ file, body: key.slice(1) })?.file.root;
  if (!root || !outlineOf(root).commands.includes("include")) return false;
  const reader = new BodyReader(root);
  return reader
    .callsOf((name) => name === "include")
    .some(({ receiver, args }) => {
      const path = !receiver && args[0] && reader.constantPathOf(args[0].value);
      return path && (program.environment.moduleOf(path)?.flavor ?? "namespace") === "namespace";
    });
};

const includesUnseen: Query<boolean> = ({ environment }, module) =>
  unseenIn(environment, module).some(({ kind }) => kind === "mixin");

/** `String` means another thing after `include Dry.Types()`. */
function mayBeOtherConstant({ world, setting }: Check, { origin }: Value): boolean {
  const [inner] = setting.unit.nesting ?? [];
  const isTopLevel = origin?.kind === "variable" && origin.owner === "Object" && /^\p{Lu}/u.test(origin.name);
  return isTopLevel && !!inner && world.ask(factsOfClass, origin.name).bundled && world.ask(includesUnseen, inner);
}

/** Gems give numbers units, as in `5.cm`. A method of a string or a collection is none, and neither is a slip. */
function mayBeUnit({ world }: Check, { receiver: { type, origin }, name }: Request): boolean {
  const isNumber = origin?.kind === "literal" && ["Integer", "Float"].includes(classOf(type)?.name ?? "");
  if (!isNumber || !world.ask(hasUnknownGems, "")) return false;
  const isOfContainer = ["String", "Array", "Hash"].some((owner) => world.ask(calleeOf, owner, name));
  return !isOfContainer && world.ask(standingOfMethod, name) !== "slip";
}

/** A file that uses refinements may use those of a gem. */
const mayBeRefined = ({ world, setting }: Check, { form, name }: Request): boolean =>
  form === "send" &&
  !world.ask(isDataMethod, name) &&
  world.ask(hasUnknownGems, "") &&
  world.askOfCode(isProbedIn, setting.unit.code.file, REFINEMENTS);

export function additionTo(check: Check, request: Request, receiver: string): Addition {
  const { name, form, onSelf } = request;
  if (mayBeOtherConstant(check, request.receiver)) return { chance: "likely", reason: FROM_MIXIN };
  if (mayBeUnit(check, request) || mayBeRefined(check, request)) return { chance: "likely", reason: FROM_GEM };
  if (isMigration(check.setting.unit.code.file) && !check.world.ask(factsOfClass, plainName(receiver)).bundled) {
    return { chance: "likely", reason: FROM_HISTORY };
  }
  if (onSelf && check.world.ask(isServedByGem, receiver)) return { chance: "likely", reason: FROM_ENGINE };
  const local = form === "bare" ? check.world.ask(localAdditionTo, receiver, name) : NONE;
  if (local.chance === "likely") return local;
  if (!onSelf && isTestCode(check.setting.unit.code.file) && check.world.ask(mayBeMadeByTest, receiver, name)) {
    return { chance: "likely", reason: FROM_MACRO };
  }
  if (form === "send" && isTestCode(check.setting.unit.code.file) && check.world.ask(mayBeTestTool, name)) {
    return { chance: "likely", reason: FROM_GEM };
  }
  if (isTestCode(check.setting.unit.code.file) && check.world.ask(mayBeMixedInByTest, receiver, name)) {
    return { chance: "likely", reason: FROM_TEST };
  }
  const { file, body } = check.setting.unit.code;
  // A question under a method's own key is asked again only when that method changes.
  if (onSelf && check.world.askOfCode(includesUnknownAtTop, file, `\0${body}`)) {
    return { chance: "likely", reason: "this file includes a module that was not found in `Object`" };
  }
  const gem = check.world.ask(gemAdditionTo, receiver, name);
  if (gem.chance === "likely" && gem.reason === FROM_GEM && form === "bare" && readsLikeVariable(check, name))
    return { ...gem, chance: "possible" };
  return gem.chance === "none" ? local : gem;
}
