// Gives a template the locals that `render` calls pass to it, typed by the expressions in those calls.

import type { BodyName, Definition } from "../../environment/definitions.ts";
import type { Argument, Body, Call, LoweredFile, Operand, Site } from "../../ril/instructions.ts";
import { bodiesOf } from "../../ril/walk.ts";
import { BodyReader, optionOf, wordOf } from "./ril-reading.ts";
import { untypedLocal } from "./templates.ts";
import {
  ANY_PARTIAL,
  ANY_VIEW,
  baseOf,
  folderOf,
  folderRenderedBy,
  inFolder,
  namesakesModule,
  RENDERED,
  templateAt,
  viewClass,
} from "./view-names.ts";

const MAKER = "a local of `render`";
export const RENDERS = new Set(["render", "render_to_string", "partial!"]);

interface Local {
  readonly name: string;
  readonly key: Operand;
  /** Null where the call does not show the value. */
  readonly value: Operand | null;
  readonly element: boolean;
}

interface Rendering {
  /** As the call spells it, with the underscore of a partial. Null when it is computed. */
  readonly template: string | null;
  readonly isPartial: boolean;
  readonly locals: readonly Local[];
  readonly hasUnknownLocals: boolean;
}

export function renderDefinitions(path: string, file: LoweredFile): Definition[] {
  if (!/render|partial|locals/.test(file.text)) return [];
  const template = templateAt(path);
  const controllerFolder = folderRenderedBy(path);
  const folder = template === null ? controllerFolder : folderOf(template);
  return bodiesOf(file.root).flatMap((body) => {
    const reader = new BodyReader(body);
    return reader.instructions.flatMap((call) => {
      if (call.kind !== "call") return [];
      const inView = template === null ? "object" : "view";
      const rendering = renderingOf(
        call,
        reader,
        controllerFolder || isOnController(call, reader) ? "controller" : inView,
      );
      if (!rendering) return [];
      const isBlind = rendering.template === null && !rendering.isPartial && rendering.hasUnknownLocals;
      return [
        ...definitionsOf(rendering, folder, { file: path, body: body.key }),
        ...(isBlind ? keysIn(path, file) : []),
      ];
    });
  });
}

/** Where both the template and its locals are computed, any template may get the keys of any hash in the file. */
function keysIn(path: string, file: LoweredFile): Definition[] {
  return bodiesOf(file.root).flatMap((body) =>
    new BodyReader(body).instructions
      .flatMap((each) => (each.kind === "build" && each.shape === "hash" ? localsIn(each.parts) : []))
      .map(({ name, key }) => untypedLocal(ANY_VIEW, name, { file: path, body: body.key, site: key.site }, MAKER)),
  );
}

const isOnController = ({ receiver, name }: Call, reader: BodyReader): boolean =>
  name.startsWith("render") && !!receiver && !!reader.constantPathOf(receiver)?.endsWith("Controller");

/** A bare name means a partial in a view, and a whole template in a controller. Any other object is like a view. */
export type Renderer = "view" | "controller" | "object";

interface Target {
  readonly value: Operand;
  /** `first` is the first argument. */
  readonly key: "first" | "partial" | "template" | "action" | "layout";
  readonly isPartial: boolean;
}

function targetOf({ name, args }: Call, renderer: Renderer): Target | null {
  const at = (key: Target["key"], isPartial: boolean): Target | null => {
    const value = key === "first" ? args.find(({ kind }) => kind === "positional")?.value : optionOf(args, key);
    return value ? { value, key, isPartial } : null;
  };
  // Other methods pass such options on to `render`.
  if (!RENDERS.has(name)) return at("partial", true) ?? (optionOf(args, "locals") ? at("template", false) : null);
  const isInView = renderer !== "controller";
  // In a view, the keys after a name are locals.
  const first = at("first", isInView);
  if (isInView && first && wordOf(first.value) !== null) return first;
  const whole = first ?? at("template", false) ?? at("action", false);
  return at("partial", true) ?? whole ?? (isInView ? at("layout", true) : null);
}

const spellingOf = ({ value }: Target): string | null => wordOf(value)?.replace(/^\/|\..*$/g, "") ?? null;

export interface NamedTemplate {
  /** Without the underscore of a partial. */
  readonly name: string;
  readonly isPartial: boolean;
  /** Whether it is looked for in the folders of the controller. */
  readonly isRelative: boolean;
  readonly site: Site;
}

/** The options of a controller's `render` that leave its template as it is named. */
const PLAIN_OPTIONS = /^(?:partial|template|action|locals|layout|status|formats|object|collection|as|content_type)$/;

/** The template that a `render` call will look up, where the call leaves no doubt about that. */
export function templateNamedBy(call: Call, renderer: Renderer): NamedTemplate | null {
  const target = targetOf(call, renderer);
  const written = target && wordOf(target.value);
  const name = target && spellingOf(target);
  if (!target || !written || !name || !/^[\w-]+(?:\/[\w-]+)*$/.test(name) || /\..*\//.test(written)) return null;
  const isRelative = !written.includes("/");
  if (target.key === (isRelative ? "template" : "action")) return null;
  const hasLocals = target.key === "first" && renderer === "view";
  const isPlain = ({ kind, key }: Argument): boolean => kind === "positional" || PLAIN_OPTIONS.test(wordOf(key) ?? "");
  if (!hasLocals && (!call.args.every(isPlain) || (call.block && renderer === "controller"))) return null;
  return { name, isPartial: target.isPartial, isRelative, site: target.value.site };
}

/** Null where the call does not spell them all out, as with `collection:`. */
export function localsPassedBy(call: Call, body: Body, renderer: Renderer): string[] | null {
  const rendering = renderingOf(call, new BodyReader(body), renderer);
  const isImplied = ["collection", "object", "as"].some((key) => optionOf(call.args, key));
  const isSpread = call.args.some(({ kind }) => kind === "splat");
  return !rendering || rendering.hasUnknownLocals || isImplied || isSpread
    ? null
    : rendering.locals.map(({ name }) => name);
}

function renderingOf(call: Call, reader: BodyReader, renderer: Renderer): Rendering | null {
  const target = targetOf(call, renderer);
  if (!target) return null;
  const [, second] = call.args.filter((argument) => argument.kind === "positional").map(({ value }) => value);
  const options = call.args.filter((argument) => argument.kind === "pair" || argument.kind === "doubleSplat");
  const spelling = spellingOf(target);
  const mark = target.isPartial ? "_" : "";
  const template = spelling === null ? null : inFolder(folderOf(spelling), mark + baseOf(spelling));

  // In a view, `render "form", book: book` takes its locals with no `locals:` around them.
  const isShort = target.key === "first" && renderer !== "controller";
  // Jbuilder takes both forms, and so may an object's own `render`.
  const mayWrap = !isShort || call.name === "partial!" || renderer === "object";
  const wrapped = mayWrap ? optionOf(options, "locals") : undefined;
  const given = wrapped ?? (isShort ? second : undefined);
  const entries = given ? reader.entriesOf(given) : isShort ? options : [];
  const locals = [...localsIn(entries ?? []), ...objectOf(options, spelling)];
  const hasUnknownLocals = !entries || entries.some((entry) => wordOf(entry.key) === null);
  return { template, isPartial: target.isPartial, locals, hasUnknownLocals };
}

function localsIn(entries: readonly Argument[]): Local[] {
  return entries.flatMap(({ key, value }) => {
    const name = wordOf(key);
    return key && name && /^[a-z_]\w*$/.test(name) ? [{ name, key, value, element: false }] : [];
  });
}

/** The local that `object:` or `collection:` fills, and its companions when `as:` renames it. */
function objectOf(options: readonly Argument[], spelling: string | null): Local[] {
  const collection = optionOf(options, "collection");
  const renaming = optionOf(options, "as");
  const value = collection ?? optionOf(options, "object");
  const name = wordOf(renaming) ?? (spelling === null ? null : baseOf(spelling));
  if (!name) return [];
  const untyped = (key: Operand, each: string): Local => ({ name: each, key, value: null, element: false });
  const companions = renaming ? [`${name}_counter`, `${name}_iteration`].map((each) => untyped(renaming, each)) : [];
  if (value) return [{ name, key: renaming ?? value, value, element: value === collection }, ...companions];
  return renaming ? [untyped(renaming, name), ...companions] : [];
}

function definitionsOf(rendering: Rendering, folder: string | null, code: BodyName): Definition[] {
  const { template, isPartial, locals, hasUnknownLocals } = rendering;
  const isRelative = template !== null && !template.includes("/");
  const exact =
    template === null || (isRelative && folder === null)
      ? null
      : isRelative
        ? inFolder(folder ?? "", template)
        : template;
  // A relative name is looked for in the folder of whichever controller serves the request.
  const loose =
    template === null ? (isPartial ? ANY_PARTIAL : ANY_VIEW) : isRelative ? namesakesModule(template) : null;
  const definitions: Definition[] = [];
  if (exact !== null) {
    definitions.push({
      kind: "mixin",
      owner: viewClass(exact),
      name: RENDERED,
      how: "include",
      place: null,
      maker: "",
    });
  }
  for (const { name, key, value, element } of locals) {
    const place = { ...code, site: key.site };
    if (loose) definitions.push(untypedLocal(loose, name, place, MAKER));
    if (exact === null) continue;
    if (!value) {
      definitions.push(untypedLocal(viewClass(exact), name, place, MAKER));
      continue;
    }
    const implementation = { kind: "expression", place: { ...code, site: value.site }, element } as const;
    definitions.push({
      kind: "method",
      owner: viewClass(exact),
      name,
      visibility: "public",
      implementation,
      place,
      maker: MAKER,
    });
  }
  const opened = hasUnknownLocals && template !== null ? (loose ?? viewClass(template)) : null;
  if (opened)
    definitions.push({
      kind: "open",
      owner: opened,
      reason: "a `render` call computes its locals",
      place: null,
      maker: "",
    });
  return definitions;
}
