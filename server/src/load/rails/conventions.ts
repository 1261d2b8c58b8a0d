// Ties controllers, mailers and helpers to the templates that their file names point at.

import type { BorrowDefinition, Definition } from "../../environment/definitions.ts";
import type { Body, Call, LoweredFile } from "../../ril/instructions.ts";
import { BodyReader, namesakeOf, optionOf, wordOf } from "./ril-reading.ts";

import { ANY_VIEW, folderClass, folderRenderedBy, inFolder, VIEW_BASE, viewClass } from "./view-names.ts";

const BEFORE_ACTION = /^(prepend_|append_)?(before|around)_(action|filter)$/;

export function helperDefinitions(path: string, file: LoweredFile): Definition[] {
  const helper = /(^|\/)app\/helpers\/.*_helper\.rb$/.test(path) ? namesakeOf(path, file.root) : null;
  if (helper?.body.kind !== "module") return [];
  return [{ kind: "mixin", owner: VIEW_BASE, name: helper.name, how: "include", place: null, maker: "" }];
}

/** A component's template, beside it or in a folder of its name, runs on the component. */
export function componentDefinitions(path: string, file: LoweredFile): Definition[] {
  const [, stem, name] = /^((?:.*\/)?app\/components\/(?:.*\/)?([^/]+))\.rb$/.exec(path) ?? [];
  const component = stem ? namesakeOf(path, file.root) : null;
  if (component?.body.kind !== "class") return [];
  return [`${stem}.html.erb`, `${stem}/${name}.html.erb`].map((template) => ({
    kind: "scope",
    owner: component.name,
    code: { file: template, body: file.root.key },
    nesting: [component.name],
    place: null,
    maker: "",
  }));
}

/** A template sees the instance variables of the actions that render it, of their callbacks, and of what these call. */
export function controllerDefinitions(path: string, file: LoweredFile): Definition[] {
  const folder = folderRenderedBy(path);
  const controller = folder === null ? null : namesakeOf(path, file.root);
  if (folder === null || !controller) return [];
  const borrow = (owner: string, methods: readonly string[]): BorrowDefinition => ({
    kind: "borrow",
    owner,
    from: controller.name,
    methods,
    isGuess: owner === ANY_VIEW,
    place: null,
    maker: "",
  });
  const callbacksOf = callbacksIn(controller.body);
  const renderers = new Map<string, string[]>();
  const methods = controller.body.children.filter((child) => child.kind === "method");
  const withCallees = calleesAmong(methods);
  for (const action of methods) {
    const run = withCallees([action.name, ...callbacksOf(action.name)]);
    for (const template of templatesRenderedBy(action, folder)) {
      renderers.set(template, [...(renderers.get(template) ?? []), ...run]);
    }
  }
  return [
    borrow(folderClass(folder), []),
    ...(folder === "application" ? [borrow(folderClass("layouts"), []), borrow(ANY_VIEW, [])] : []),
    ...[...renderers].map(([template, methods]) => borrow(viewClass(template), [...new Set(methods)])),
  ];
}

function callsIn(reader: BodyReader, isWanted: (name: string) => boolean): Call[] {
  return reader.callsOf(isWanted).filter((call) => !call.receiver);
}

/** Extends a list of names by those of `methods` that they call on `self`, however indirectly. */
function calleesAmong(methods: readonly Body[]): (names: readonly string[]) => string[] {
  const callees = new Map<string, readonly Call[]>(methods.map(({ name }) => [name, []]));
  for (const method of methods)
    callees.set(
      method.name,
      callsIn(new BodyReader(method), (name) => callees.has(name)),
    );
  return (names) => {
    const reached = new Set(names);
    for (const name of reached) for (const call of callees.get(name) ?? []) reached.add(call.name);
    return [...reached];
  };
}

function templatesRenderedBy(action: Body, folder: string): string[] {
  const named = callsIn(new BodyReader(action), (name) => name === "render").map(({ args }) => {
    const first = args[0]?.kind === "positional" ? args[0].value : undefined;
    return wordOf(first ?? optionOf(args, "action") ?? optionOf(args, "template"));
  });
  return [action.name, ...named].flatMap((name) => (name ? [name.includes("/") ? name : inFolder(folder, name)] : []));
}

function callbacksIn(controller: Body): (action: string) => string[] {
  const reader = new BodyReader(controller);
  const actionsAt = (call: Call, key: string): (string | null)[] | null => {
    const value = optionOf(call.args, key);
    if (!value) return null;
    const list = reader.producerOf(value);
    return list?.kind === "build" ? list.parts.map((part) => wordOf(part.value)) : [wordOf(value)];
  };
  const callbacks = callsIn(reader, (name) => BEFORE_ACTION.test(name)).map((call) => ({
    names: call.args.flatMap((argument) => (argument.kind === "positional" ? (wordOf(argument.value) ?? []) : [])),
    only: actionsAt(call, "only"),
    except: actionsAt(call, "except"),
  }));
  return (action) =>
    callbacks
      .filter(
        ({ only, except }) => (!only || only.includes(action) || only.includes(null)) && !except?.includes(action),
      )
      .flatMap(({ names }) => names);
}
