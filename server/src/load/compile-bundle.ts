// Compiles stdlib-sigs by loading it as a project, and sorting the definitions by pack and by class.

import { type BodyName, type Definition, splitName } from "../environment/definitions.ts";
import { ownerOf } from "../environment/table.ts";
import type { Body, Instruction } from "../ril/instructions.ts";
import type { Lowerer } from "../ril/lower.ts";
import { walk } from "../ril/walk.ts";
import { singletonOf } from "../types/type.ts";
import { type SectionContent, writeBundle } from "./bundle.ts";
import { encodeDefinitions } from "./bundle-encoding.ts";
import { HOOKED } from "./evaluator/hooks.ts";
import { Fixpoint } from "./fixpoint.ts";
import { BundledLibrary } from "./library.ts";
import { isListing, readListing } from "./listing.ts";
import type { Pack } from "./packs.ts";
import { declaredName } from "./primitives/declaring.ts";
import { BUNDLE_PREFIX, bodyId, Sources } from "./sources.ts";
import { type DeclaredMethods, Unit } from "./unit.ts";

const packOf = (path: string): string => /^(?:sigs:)?gems\/([^/]+)\//.exec(path)?.[1] ?? "";

export interface Compiled {
  readonly bytes: Uint8Array;
  /** Each reads `path:line: message`. */
  readonly problems: readonly string[];
}

/** `texts` has the `.rb` and `pack.json` files, by their paths inside stdlib-sigs. */
export function compileBundle(lowerer: Lowerer, texts: ReadonlyMap<string, string>): Compiled {
  const sources = new Sources(lowerer, () => null);
  const fixpoint = new Fixpoint(sources, new BundledLibrary([]), () => ({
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
  const addRuby = (path: string, text: string): void => {
    const file = lowerer.lower(text, "ruby");
    sources.set(path, file);
    fixpoint.invalidate(path);
    for (const { start, message } of file.problems) report(path, start, message);
  };
  const addListing = (path: string, text: string): void => {
    fixpoint.readers.set(path, (unit, view) => {
      for (const statement of readListing(text, unit, view)) problems.push(`${path}: cannot read \`${statement}\``);
    });
    fixpoint.invalidate(path);
  };
  for (const [path, text] of texts) {
    if (path.endsWith("/pack.json")) packs.set(packOf(path), JSON.parse(text) as Pack);
    else if (isListing(text)) addListing(BUNDLE_PREFIX + path, text);
  }
  fixpoint.settle();
  for (const [path, text] of texts) if (path.endsWith(".rb") && !isListing(text)) addRuby(BUNDLE_PREFIX + path, text);
  fixpoint.settle();
  for (const path of fixpoint.readers.keys()) addRuby(`${path} inherited`, inheritanceIn(path, fixpoint));
  fixpoint.settle();

  const units = [...fixpoint.units.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
  for (const unit of units) {
    for (const problem of unit.problems)
      report(unit.path, sources.locateProblem(problem, unit.path).start, problem.message);
  }
  const sections = new Map<string, SectionContent>();
  for (const [name, pack] of [...packs].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const own = units.filter((unit) => packOf(unit.path) === name);
    sections.set(name, sectionOf(pack, own));
  }
  const definitions = units.flatMap((unit) => unit.definitions);
  return { bytes: writeBundle(sections, bodiesFor(sources, definitions)), problems };
}

/** Ruby that fires the `inherited` hooks for the classes of a listing. */
function inheritanceIn(path: string, fixpoint: Fixpoint): string {
  const view = fixpoint.viewFor(new Unit(path, path));
  const hooked = view.statesOf(HOOKED, "inherited").map((kept) => kept.fingerprint);
  const isHooked = (name: string): boolean => view.ancestorsOf(singletonOf(name)).some((each) => hooked.includes(each));
  const definitions = fixpoint.units.get(path)?.definitions ?? [];
  return definitions
    .map((each) =>
      each.kind === "module" && each.superclass && isHooked(each.superclass)
        ? `class ${each.name} < ${each.superclass}; end\n`
        : "",
    )
    .join("");
}

function sectionOf(pack: Pack | null, units: readonly Unit[]): SectionContent {
  const byOwner = new Map<string, { declared: DeclaredMethods[]; definitions: Definition[]; inner: Set<string> }>();
  const of = (owner: string) => {
    const own = byOwner.get(owner) ?? { declared: [], definitions: [], inner: new Set() };
    byOwner.set(owner, own);
    return own;
  };
  const hooked = new Set<string>();
  for (const unit of units) {
    for (const each of unit.declared) of(each.owner).declared.push(each);
    for (const each of unit.definitions) {
      if (each.kind !== "scope" && each.kind !== "reference") of(ownerOf(each)).definitions.push(each);
      const [outer, name] = each.kind === "module" && !each.name.includes(" ") ? splitName(each.name) : [];
      if (outer && name) of(outer).inner.add(name);
      if (each.kind === "state" && each.owner === HOOKED) hooked.add(each.name);
    }
  }
  const owners = [...byOwner].map(([name, { declared, definitions, inner }]) => ({
    name,
    inner: [...inner],
    isModule: definitions.some((each) => each.kind === "module"),
    methods: [...declared.flatMap(({ words }) => words.map(declaredName)), ...definitions.flatMap(methodNameOf)],
    encoded: encodeDefinitions(declared, definitions),
  }));
  return { pack, owners, hooked: [...hooked] };
}

const methodNameOf = (each: Definition): string[] =>
  each.kind === "signature" || (each.kind === "method" && each.implementation.kind !== "undefined") ? [each.name] : [];

/** The bodies that methods and stored blocks point to. */
function bodiesFor(sources: Sources, definitions: readonly Definition[]): Map<string, Body> {
  const bodies = new Map<string, Body>();
  const keep = (name: BodyName): void => {
    const code = sources.codeAt(name);
    if (!code || bodies.has(bodyId(name))) return;
    bodies.set(bodyId(name), trimmed(code.body));
    for (const child of code.body.kind === "method" ? code.body.children : []) keep({ ...name, body: child.key });
  };
  for (const each of definitions) {
    if (each.kind === "method" && each.implementation.kind === "code") keep(each.implementation.code);
    if (each.kind !== "state" || each.owner === HOOKED) continue;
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
