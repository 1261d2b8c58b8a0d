// Gives each template a class of its own as `self`, with the locals that its name and its comments promise.

import { camelize, pluralize } from "inflected";
import { parseSignature } from "../../annotations/rdl/parse.ts";
import type { Definition, MethodDefinition, ParameterShape, Place } from "../../environment/definitions.ts";
import type { LoweredFile } from "../../ril/instructions.ts";
import {
  ANY_PARTIAL,
  ANY_VIEW,
  baseOf,
  folderClass,
  folderOf,
  namesakesModule,
  PARTIAL,
  STRICT_LOCALS,
  strictModule,
  templateAt,
  UNREAD_RENDERERS,
  VIEW_BASE,
  viewClass,
} from "./view-names.ts";

const UNPLACED = { place: null, maker: "" } as const;

export function templateDefinitions(path: string, file: LoweredFile): Definition[] {
  const template = templateAt(path);
  if (template === null) return [];
  const view = viewClass(template);
  const folder = folderClass(folderOf(template));
  const code = { file: path, body: file.root.key };
  const definitions: Definition[] = [
    { kind: "module", name: ANY_VIEW, flavor: "class", superclass: VIEW_BASE, ...UNPLACED },
    { kind: "module", name: folder, flavor: "class", superclass: ANY_VIEW, ...UNPLACED },
    { kind: "module", name: view, flavor: "class", superclass: folder, ...UNPLACED },
    { kind: "scope", owner: view, code, nesting: [], ...UNPLACED },
  ];
  if (/\.(?:haml|slim)$/.test(path))
    definitions.push({ kind: "module", name: UNREAD_RENDERERS, flavor: "module", superclass: null, ...UNPLACED });
  const builder = /\.(jbuilder|builder)$/.exec(path)?.[1];
  if (builder)
    definitions.push(untypedLocal(view, builder === "builder" ? "xml" : "json", null, "the template's builder"));
  if (builder === "jbuilder") definitions.push(...typedLocal(view, "json", "() -> JbuilderTemplate"));
  definitions.push(...optionalLocals(path, file, template));
  if (!baseOf(template).startsWith("_")) return definitions;

  const strict = strictLocals(path, file, template);
  if (strict) return [...definitions, ...strict];
  for (const name of [PARTIAL, ANY_PARTIAL, namesakesModule(template)]) {
    definitions.push(
      { kind: "module", name, flavor: "module", superclass: null, ...UNPLACED },
      { kind: "mixin", owner: view, name, how: "include", ...UNPLACED },
    );
  }
  // `render @books` and `collection:` name these after the partial.
  const own = baseOf(template).slice(1);
  for (const name of [own, `${own}_counter`, `${own}_iteration`]) {
    definitions.push(untypedLocal(namesakesModule(template), name, null, "a local named after its partial"));
  }
  return [...definitions, ...recordLocal(template)];
}

/** A template that asks `local_assigns` about a name may be given that local. */
function optionalLocals(path: string, file: LoweredFile, template: string): Definition[] {
  const asked = [...file.text.matchAll(/\blocal_assigns(?:\[|\.(?:key\?|has_key\?|include\?|fetch)[( ]):([a-z_]\w*)/g)];
  if (asked.length === 0) return [];
  const owner = `Optional${viewClass(template)}`;
  return [
    { kind: "module", name: owner, flavor: "module", superclass: null, ...UNPLACED },
    { kind: "mixin", owner: viewClass(template), name: owner, how: "include", ...UNPLACED },
    ...asked.map(({ 0: text, 1: name = "", index }) => {
      const end = index + text.length;
      return untypedLocal(owner, name, { file: path, start: end - name.length, end }, "an optional local");
    }),
  ];
}

/** `render @books` passes a `Book` to `books/_book`. A call that names the partial says better what it passes. */
function recordLocal(template: string): Definition[] {
  const name = baseOf(template).slice(1);
  if (!/^[a-z]\w*$/.test(name) || baseOf(folderOf(template)) !== pluralize(name)) return [];
  return typedLocal(namesakesModule(template), name, `() -> ${camelize(name)} or %guess`);
}

function typedLocal(owner: string, name: string, signature: string): Definition[] {
  const parsed = parseSignature(signature);
  if (!parsed.ok) return [];
  const annotation = { nesting: [], authority: "library", excludesNil: false, trusted: true, ...UNPLACED } as const;
  return [{ kind: "signature", owner, name, signature: parsed.value, ...annotation }];
}

export function untypedLocal(owner: string, name: string, place: Place | null, maker: string): MethodDefinition {
  const implementation = { kind: "opaque", parameters: null } as const;
  return { kind: "method", owner, name, visibility: "public", implementation, place, maker };
}

/** The locals of `<%# locals: (title:, size: 3) %>`, in a module, so that a `render` call can still give their types. */
function strictLocals(path: string, file: LoweredFile, template: string): Definition[] | null {
  const view = viewClass(template);
  for (const comment of file.comments) {
    const text = file.text.slice(comment.start, comment.end);
    const opening = /^#\s*locals:\s*\(/.exec(text);
    if (!opening) continue;
    const owner = `Locals${view}`;
    const locals = [...text.matchAll(/(?<=[(,]\s*)([a-z_]\w*):/g)].map((match) => {
      const [, name = ""] = match;
      const start = comment.start + match.index;
      return untypedLocal(owner, name, { file: path, start, end: start + name.length }, "a strict local");
    });
    return [
      { kind: "module", name: owner, flavor: "module", superclass: null, ...UNPLACED },
      { kind: "mixin", owner: view, name: owner, how: "include", ...UNPLACED },
      ...(text.includes("**") ? [{ kind: "open", owner, reason: "it takes any locals", ...UNPLACED } as const] : []),
      ...locals,
      ...parametersIn(text, template),
    ];
  }
  return null;
}

function parametersIn(comment: string, template: string): Definition[] {
  const owner = strictModule(template);
  const keywords = [...comment.matchAll(/(?<=[(,]\s*)([a-z_]\w*):(\s*[,)])?/g)].map(
    ([, name = "", isBare]): ParameterShape => ({ kind: isBare ? "keyword" : "optionalKeyword", name }),
  );
  const parameters = /\*\*(?!nil)/.test(comment) ? [...keywords, { kind: "keywordRest", name: "" } as const] : keywords;
  return [
    { kind: "module", name: owner, flavor: "module", superclass: null, ...UNPLACED },
    { ...untypedLocal(owner, STRICT_LOCALS, null, ""), implementation: { kind: "opaque", parameters } },
  ];
}
