// Compiles stdlib-sigs by loading it as a project, and sorting the definitions by pack and by class.

import type { BodyName, Definition } from "../environment/definitions.ts";
import { ownerOf } from "../environment/table.ts";
import type { Body, Instruction } from "../ril/instructions.ts";
import type { Lowerer } from "../ril/lower.ts";
import { walk } from "../ril/walk.ts";
import { type Bundle, encodeDefinitions, type Section } from "./bundle.ts";
import { Fixpoint } from "./fixpoint.ts";
import { BundledLibrary } from "./library.ts";
import type { Pack } from "./packs.ts";
import { BUNDLE_PREFIX, bodyId, Sources } from "./sources.ts";

const packOf = (path: string): string => /^(?:sigs:)?gems\/([^/]+)\//.exec(path)?.[1] ?? "";

export interface Compiled {
  readonly bundle: Bundle;
  /** Each reads `path:line: message`. */
  readonly problems: readonly string[];
}

/** `texts` has the `.rb` and `pack.json` files, by their paths inside stdlib-sigs. */
export function compileBundle(lowerer: Lowerer, texts: ReadonlyMap<string, string>): Compiled {
  const sources = new Sources(lowerer, () => null);
  const fixpoint = new Fixpoint(sources, new BundledLibrary({ sections: {}, bodies: {} }, []), () => ({
    gemVersion: () => null,
    hasUnknownGems: () => false,
    isCalled: () => false,
    isMacro: () => false,
    hasBundledHook: () => true,
  }));
  const packs = new Map<string, Pack | null>([["", null]]);
  const problems: string[] = [];
  const report = (path: string, start: number, message: string): void => {
    const line = sources.fileAt(path)?.text.slice(0, start).split("\n").length;
    problems.push(`${path.slice(BUNDLE_PREFIX.length)}:${line}: ${message}`);
  };
  for (const [path, text] of texts) {
    if (path.endsWith("/pack.json")) packs.set(packOf(path), JSON.parse(text) as Pack);
    if (!path.endsWith(".rb")) continue;
    const file = lowerer.lower(text, "ruby");
    sources.set(BUNDLE_PREFIX + path, file);
    fixpoint.invalidate(BUNDLE_PREFIX + path);
    for (const { start, message } of file.problems) report(BUNDLE_PREFIX + path, start, message);
  }
  fixpoint.settle();

  const units = [...fixpoint.units.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  for (const unit of units) {
    for (const problem of unit.problems)
      report(unit.path, sources.locateProblem(problem, unit.path).start, problem.message);
  }
  const sections: Record<string, Section> = {};
  for (const [name, pack] of [...packs].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const definitions = units.filter((unit) => packOf(unit.path) === name).flatMap((unit) => unit.definitions);
    sections[name] = sectionOf(pack, definitions.filter(isBundled));
  }
  return {
    bundle: {
      sections,
      bodies: bodiesFor(
        sources,
        units.flatMap((unit) => unit.definitions),
      ),
    },
    problems,
  };
}

const isBundled = ({ kind }: Definition): boolean => kind !== "scope" && kind !== "reference";

function sectionOf(pack: Pack | null, definitions: readonly Definition[]): Section {
  const byOwner = new Map<string, Definition[]>();
  for (const definition of definitions) {
    const own = byOwner.get(ownerOf(definition));
    if (own) own.push(definition);
    else byOwner.set(ownerOf(definition), [definition]);
  }
  const methods = new Map<string, Set<string>>();
  const modules: number[] = [];
  const hooked = new Set<string>();
  for (const [index, own] of [...byOwner.values()].entries()) {
    if (own.some((each) => each.kind === "module")) modules.push(index);
    for (const each of own) {
      const isMethod =
        each.kind === "signature" || (each.kind === "method" && each.implementation.kind !== "undefined");
      if (isMethod && !/\s/.test(each.name))
        methods.set(each.name, (methods.get(each.name) ?? new Set()).add(index.toString(36)));
      const hook = each.kind === "state" ? /^(?:pre|post) (.*)/.exec(each.name)?.[1] : undefined;
      if (hook) hooked.add(hook);
    }
  }
  return {
    pack,
    owners: [...byOwner.keys()],
    definitions: [...byOwner.values()].map(encodeDefinitions),
    modules,
    methods: `${[...methods].map(([name, owners]) => `\n${name} ${[...owners].join(" ")}`).join("")}\n`,
    hooked: [...hooked],
  };
}

/** The bodies that methods and stored blocks point to. */
function bodiesFor(sources: Sources, definitions: readonly Definition[]): Record<string, string> {
  const bodies: Record<string, string> = {};
  const keep = (name: BodyName): void => {
    const code = sources.codeAt(name);
    if (!code || bodies[bodyId(name)]) return;
    bodies[bodyId(name)] = JSON.stringify(trimmed(code.body));
    for (const child of code.body.kind === "method" ? code.body.children : [])
      keep({ ...name, body: code.prefix + child.key });
  };
  for (const each of definitions) {
    if (each.kind === "method" && each.implementation.kind === "code") keep(each.implementation.code);
    if (each.kind !== "state") continue;
    JSON.parse(each.value.fingerprint, (key, value: unknown) => {
      if (key === "code") keep(value as BodyName);
      return value;
    });
  }
  return bodies;
}

/** Of a class body only the blocks can run again, and of a child only its name and parameters are read. */
function trimmed(body: Body): Body {
  const hasBlock = (instruction: Instruction): boolean => {
    let found = false;
    walk({ parameters: [], code: [instruction] }, (each) => {
      found ||= each.kind === "call" && each.block !== null;
    });
    return found;
  };
  const stub = (child: Body): Body => ({ ...child, locals: [], code: [], children: [], spans: [] });
  const code = body.kind === "method" ? body.code : body.code.filter(hasBlock);
  return { ...stub(body), code, children: body.children.map(stub) };
}
