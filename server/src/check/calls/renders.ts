// A `render` call whose template does not exist. Gems have views of their own, which are never in sight, so a miss
// counts only in a folder of the application's, or beside a template of nearly that name.

import { camelize } from "inflected";
import type { Environment } from "../../environment/environment.ts";
import { normalized } from "../../load/order.ts";
import { type NamedTemplate, RENDERS, templateNamedBy } from "../../load/rails/renders.ts";
import {
  baseOf,
  folderClass,
  folderOf,
  folderRenderedBy,
  inFolder,
  templateAt,
  templateOfView,
  viewClass,
} from "../../load/rails/view-names.ts";
import type { Call } from "../../ril/instructions.ts";
import { classOf } from "../../types/classes.ts";
import { ANY_TEMPLATE, VIEW_PATHS } from "../body-traits.ts";
import type { Check } from "../context.ts";
import { isOfTests } from "../queries/methods.ts";
import { isProbedIn, isSlip } from "../queries/names.ts";
import { isTestCode } from "../test-code.ts";
import type { Program, Query } from "../world.ts";
import type { Outcome, Request } from "./request.ts";
import { judgeLocals } from "./strict-locals.ts";

const CONTROLLER = /^ActionController::/;
const VIEW = /^(?:ActionView::|JbuilderTemplate$)/;
/** A controller with one of these looks for its templates under other names. */
const PREFIX_METHODS = ["controller_path", "local_prefixes", "_prefixes"];

const exists = (environment: Environment, template: string): boolean =>
  environment.moduleOf(viewClass(template))?.flavor === "class";

const templatesOf = (environment: Environment): string[] =>
  environment.moduleNames().flatMap((name) => {
    const template = templateOfView(name);
    return template !== null && exists(environment, template) ? [template] : [];
  });

const controllersOf = (environment: Environment, view: string): string[] =>
  environment.traitsOf(view, "borrow").map(({ from }) => from);

/** The folder of templates that goes with the file of a controller of the project. */
const foldersOf = (environment: Environment, controller: string): string[] =>
  environment.traitsOf(controller, "module").flatMap(({ place }) => folderRenderedBy(place?.file ?? "") ?? []);

/** Whether a gem may have given it an ancestor, and with that a folder of views. Macros bring none. */
const mayInheritViews = (environment: Environment, controller: string): boolean =>
  environment.ancestorsOf(controller).some((owner) => {
    const isGems =
      foldersOf(environment, owner).length === 0 && environment.ancestorsOf(owner).includes("ActionController::Metal");
    if (isGems) return !CONTROLLER.test(owner);
    return environment.traitsOf(owner, "open").some(({ unseen }) => unseen && unseen.kind !== "macro");
  });

/** Where a name without a folder is looked for, in a controller or in a page of one. Null where that is not known. */
const prefixesOf: Query<readonly string[] | null> = ({ environment }, self, page) => {
  const views = page ? [viewClass(page), folderClass(folderOf(page))] : [];
  const own = page ? views.flatMap((view) => controllersOf(environment, view)) : [self];
  const users = own
    .flatMap((each) => [each, ...environment.descendantsOf(each)])
    .filter((each) => !isOfTests(environment, each));
  const family = [...new Set(users.flatMap((each) => environment.ancestorsOf(each)))];
  const renames = (owner: string): boolean =>
    PREFIX_METHODS.some((name) => environment.ownersOf(name).some((each) => each.replace("^", "") === owner));
  if (own.length === 0 || family.some(renames) || users.some((each) => mayInheritViews(environment, each))) return null;
  const folders = family.flatMap((owner) => foldersOf(environment, owner));
  return folders.length > 0 ? [...new Set(folders)] : null;
};

/** Whether the application, and no gem, is the one to fill this folder. */
function isOwnFolder({ environment, unknownGemWords }: Program, folder: string): boolean {
  const [top = ""] = folder.replace(/^layouts\//, "").split("/");
  if ([normalized(top), ...top.split("_")].some((word) => unknownGemWords.has(word))) return false;
  const controllers = controllersOf(environment, folderClass(folder));
  if (controllers.length > 0) return !controllers.some((each) => mayInheritViews(environment, each));
  // An application copies a gem's views into a folder named after it, to change some of them.
  const isNamedAfterGem = environment.moduleOf(camelize(top))?.bundled;
  return (
    !isNamedAfterGem &&
    !mayInheritViews(environment, "ApplicationController") &&
    environment.moduleOf(folderClass(folder))?.flavor === "class"
  );
}

/** The names beside a template that is missing from all these folders, or from any if none is given. Null if it may exist. */
const neighboursOfMissing: Query<readonly string[] | null> = (program, base, list) => {
  const { environment } = program;
  const folders: string[] = JSON.parse(list);
  if (folders.some((folder) => exists(environment, inFolder(folder, base)))) return null;
  if (environment.moduleOf("ApplicationController")?.bundled !== false) return null;
  const all = templatesOf(environment);
  const beside = all.filter((each) => folders.length === 0 || folders.includes(folderOf(each))).map(baseOf);
  if (beside.includes(base)) return null;
  const isOwn = folders.length > 0 && folders.every((folder) => isOwnFolder(program, folder));
  const isNear = beside.some((other) => isSlip(base.replace(/^_/, ""), other.replace(/^_/, "")));
  return isOwn || isNear ? [...new Set(beside.filter((each) => each.startsWith("_") === base.startsWith("_")))] : null;
};

const changesViewPaths: Query<boolean> = (program, key) => program.writersOf(key).some(({ file }) => !isTestCode(file));

/** Empty where any folder may be meant. */
function foldersFor({ world, self, setting }: Check, { name, isRelative }: NamedTemplate): readonly string[] {
  if (!isRelative) return [folderOf(name)];
  const page = templateAt(setting.unit.code.file);
  // A partial is rendered for any controller.
  if (page !== null && baseOf(page).startsWith("_")) return [];
  return world.ask(prefixesOf, classOf(self.type)?.name ?? "", page ?? "") ?? [];
}

export function judgeRender(check: Check, call: Call, request: Request, { methods }: Outcome): void {
  const { world } = check;
  const { file } = check.setting.unit.code;
  if (!RENDERS.has(request.name) || methods.length === 0 || isTestCode(file)) return;
  const isInView = methods.every(({ owner }) => VIEW.test(owner));
  if (!isInView && !methods.every(({ owner }) => CONTROLLER.test(owner))) return;
  const named = templateNamedBy(call, isInView ? "view" : "controller");
  if (!named) return;
  const { name, isPartial, site } = named;
  const folders = foldersFor(check, named);
  if (isPartial) judgeLocals(check, call, named, isInView ? "view" : "controller");
  const neighbours = world.ask(neighboursOfMissing, (isPartial ? "_" : "") + baseOf(name), JSON.stringify(folders));
  if (!neighbours || world.askOfCode(changesViewPaths, VIEW_PATHS)) return;
  if (world.askOfCode(isProbedIn, file, ANY_TEMPLATE)) return;
  const names = neighbours.map((each) => each.replace(/^_/, ""));
  check.report(site, "warning", { rule: "missing-template", name, isPartial, folders, neighbours: names });
}
