// Gives a template the locals that `render` calls pass to it, typed by the expressions in those calls.

import type { BodyName, Definition } from "../../environment/definitions.ts";
import type { Argument, Call, LoweredFile, Operand } from "../../ril/instructions.ts";
import { bodiesOf } from "../../ril/walk.ts";
import { BodyReader, optionOf, wordOf } from "./ril-reading.ts";
import { untypedLocal } from "./templates.ts";
import {
  ANY_PARTIAL,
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
const RENDERS = new Set(["render", "render_to_string", "partial!"]);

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
      const rendering =
        call.kind === "call" && renderingOf(call, reader, controllerFolder || isOnController(call, reader) ? "" : "_");
      return rendering ? definitionsOf(rendering, folder, { file: path, body: body.key }) : [];
    });
  });
}

const isOnController = ({ receiver, name }: Call, reader: BodyReader): boolean =>
  name.startsWith("render") && !!receiver && !!reader.constantPathOf(receiver)?.endsWith("Controller");

/** `prefix` is what a bare name means here: a partial in a view, and a whole template in a controller. */
function renderingOf(call: Call, reader: BodyReader, prefix: "" | "_"): Rendering | null {
  const isRender = RENDERS.has(call.name);
  if (!isRender && !optionOf(call.args, "partial") && !optionOf(call.args, "template")) return null;
  const [first, second] = call.args.filter((argument) => argument.kind === "positional").map(({ value }) => value);
  const options = call.args.filter((argument) => argument.kind === "pair" || argument.kind === "doubleSplat");
  const whole = first ?? optionOf(options, "template") ?? optionOf(options, "action");
  const partial =
    optionOf(options, "partial") ?? (isRender && !whole && prefix ? optionOf(options, "layout") : undefined);
  // Other methods pass such options on to `render`.
  if (!partial && !isRender && !(optionOf(options, "template") && optionOf(options, "locals"))) return null;

  const target = partial ?? (isRender ? whole : optionOf(options, "template"));
  if (!target) return null;
  const spelling = wordOf(target)?.replace(/^\/|\..*$/g, "") ?? null;
  const isNamedFirst = target === first;
  const mark = partial ? "_" : isNamedFirst ? prefix : "";
  const template = spelling === null ? null : inFolder(folderOf(spelling), mark + baseOf(spelling));

  // In a view, `render "form", book: book` takes its locals with no `locals:` around them.
  const isShort = isNamedFirst && prefix === "_";
  const given = isShort ? second : optionOf(options, "locals");
  const entries = given ? reader.entriesOf(given) : isShort ? options : [];
  const locals = [...localsIn(entries ?? []), ...objectOf(options, spelling)];
  return { template, locals, hasUnknownLocals: !entries || entries.some((entry) => wordOf(entry.key) === null) };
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
  const { template, locals, hasUnknownLocals } = rendering;
  const isRelative = template !== null && !template.includes("/");
  const exact =
    template === null || (isRelative && folder === null)
      ? null
      : isRelative
        ? inFolder(folder ?? "", template)
        : template;
  // A relative name is looked for in the folder of whichever controller serves the request.
  const loose = template === null ? ANY_PARTIAL : isRelative ? namesakesModule(template) : null;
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
