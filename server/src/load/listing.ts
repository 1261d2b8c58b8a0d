// Reads the files of stdlib-sigs that reflection wrote. They are most of it, they name everything in full, and what
// callbacks would do is in them already; so they are read line by line, a hundred times faster than they would load.

import { parseType } from "../annotations/rdl/parse.ts";
import { DYN } from "../types/construct.ts";
import { attachedTo, isSingleton, singletonOf } from "../types/type.ts";
import type { Unit } from "./unit.ts";
import type { View } from "./view.ts";

export const isListing = (text: string): boolean => text.startsWith("# Written by `npm run sigs:");

/** A statement ends with its line, unless a string or a list of symbols goes on. */
const STATEMENT = /#.*|(?:'[^']*'|%i\[[^\]]*\]|\S| (?! ))+/g;
const OPENING = /^(class|module) ([\w:]+)(?: < ([\w:]+))?(; end)?$/;
const MIXIN = /^(include|prepend|extend) ([\w:]+)$/;
const ALIAS = /^(\w+) = ([\w:]+)$/;
const DECLARATION = /^declare_(methods|private_methods|constants|open) '([^']*)'$/;
const VARIABLES = /^var_type (?::(\S+)|%i\[([^\]]*)\]),\s+'([^']*)'$/;

const BUNDLED = { place: null, maker: "" } as const;
const ANNOTATION = { nesting: [], authority: "library", excludesNil: false, ...BUNDLED } as const;

const absolute = (path: string): string => path.replace(/^::/, "");
const wordsOf = (text: string): string[] => text.trim().split(/\s+/);

/** Gives the statements that it could not read. */
export function readListing(text: string, unit: Unit, view: View): string[] {
  let owner = "Object";
  const statements: readonly (readonly [RegExp, (...parts: string[]) => void])[] = [
    [
      /^end$/,
      () => {
        owner = isSingleton(owner) ? attachedTo(owner) : "Object";
      },
    ],
    [
      DECLARATION,
      (what, content) => {
        if (what === "open") view.add({ kind: "open", owner, reason: content, ...BUNDLED });
        else if (what !== "constants") {
          unit.declared.push({ owner, visibility: what === "methods" ? "public" : "private", words: wordsOf(content) });
        } else
          for (const name of wordsOf(content)) view.add({ kind: "variable", owner, name, type: DYN, ...ANNOTATION });
      },
    ],
    [
      OPENING,
      (keyword, name, parent, ending) => {
        const [flavor, superclass] = [keyword as "class" | "module", parent ? absolute(parent) : null];
        view.add({ kind: "module", name, flavor, superclass, ...BUNDLED });
        if (!ending) owner = name;
      },
    ],
    [
      /^class << self$/,
      () => {
        owner = singletonOf(owner);
      },
    ],
    [
      MIXIN,
      (verb, path) => {
        const [target, name] = [verb === "extend" ? singletonOf(owner) : owner, absolute(path)];
        view.add({ kind: "mixin", owner: target, name, how: verb === "prepend" ? verb : "include", ...BUNDLED });
      },
    ],
    [
      VARIABLES,
      (one, several, written) => {
        const parsed = parseType(written);
        const type = parsed.ok ? parsed.value : DYN;
        for (const name of wordsOf(one ?? several)) view.add({ kind: "variable", owner, name, type, ...ANNOTATION });
      },
    ],
    [
      ALIAS,
      (name, path) => {
        const module = absolute(path);
        view.add({ kind: "constant", owner, name, module, assignedIn: null, type: null, value: null, ...BUNDLED });
      },
    ],
    [/^#/, () => {}],
  ];
  return (text.match(STATEMENT) ?? []).filter((written) => {
    const statement = written.trim();
    const [pattern, read] = statements.find(([each]) => each.test(statement)) ?? [];
    read?.(...(pattern?.exec(statement)?.slice(1) ?? []));
    return !read && statement !== "";
  });
}
