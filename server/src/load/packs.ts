// Which gems a project uses, which packs of stdlib-sigs that switches on, and whether any gem is left unknown.

import picomatch from "picomatch";
import type { Bundle } from "./bundle.ts";
import { readLockFile } from "./lock-file.ts";
import type { Mentions } from "./mentions.ts";
import { normalized } from "./order.ts";

/** A pack's `pack.json`; docs/hooks.md explains it. */
export interface Pack {
  readonly always?: boolean;
  readonly gems?: readonly string[];
  readonly files?: readonly string[];
  readonly requires?: readonly string[];
  readonly constants?: readonly string[];
  readonly from?: string;
  readonly below?: string;
  readonly packs?: readonly string[];
  readonly describes?: readonly string[];
}

/** The standard library's features that are not named after a class of theirs. */
const STANDARD_FEATURES: ReadonlySet<string> = new Set(
  `english openuri optparse ostruct tmpdir delegate un mkmf rubygems objspace continuation thread observer expect
  win32 win32ole racc rbconfig enc getoptlong errorhighlight syntaxsuggest debug ruby2keywords bundledgems`.split(
    /\s+/,
  ),
);

/** RDL's own signatures, for which ours stand. */
const RDL_FEATURE = /^types\/(?:core|rails|devise|sequel)$/;

const DEPENDENCY = /^[ \t]*(?:gem|\w+\.add_\w*dependency)[ \t(]+["']([\w.-]+)["'](?:,[ \t]*["'][~>= ]*([\d.]+))?/gm;

/** The gems that Gemfile.lock names, or without one, the Gemfile and the gemspecs. */
export class Manifest {
  /** Null where the version is not known. */
  readonly versions = new Map<string, string | null>();
  /** Those that the project asks for itself. Others add names only through these. */
  readonly direct: readonly string[];

  constructor(gemfile = "", lockFile = "", gemspecs: readonly string[] = []) {
    const asked = [gemfile, ...(lockFile ? [] : gemspecs)].flatMap((text) => [...text.matchAll(DEPENDENCY)]);
    const locked = readLockFile(lockFile);
    const own = new Set(locked.filter((gem) => gem.source.kind === "path").map((gem) => gem.name));
    for (const [, name = "", version] of asked) this.versions.set(name, version ?? null);
    for (const { name, version } of locked) this.versions.set(name, version.replace(/-.*/, ""));
    for (const name of own) this.versions.delete(name);
    const listed = [...lockFile.matchAll(/^ {2}([\w.-]+)!?(?: \(.*)?\r?$/gm), ...asked].map(([, name = ""]) => name);
    // What a gem inside the project depends on, the project does.
    const inherited = lockFile
      .split(/^(?=[A-Z])/m)
      .flatMap((section) => (section.startsWith("PATH") ? (section.match(/(?<=^ {6})[\w.-]+/gm) ?? []) : []));
    this.direct = [...new Set([...listed, ...inherited])].filter((name) => this.versions.has(name));
  }
}

export interface Evidence {
  readonly manifest: Manifest;
  readonly mentions: Mentions;
  readonly paths: readonly string[];
}

const compareVersions = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });

const matcherOf = (globs: readonly string[]): ((name: string) => boolean) => {
  const [patterns, plain] = [globs.filter((each) => each.includes("*")), new Set(globs)];
  const matches = patterns.length > 0 ? picomatch(patterns) : () => false;
  return (name) => plain.has(name) || matches(name);
};

/** The features that the project requires and does not itself provide. */
export function foreignFeatures({ mentions, paths }: Evidence): string[] {
  const features = [...mentions.requires.names()].filter((feature) => !/^[./]/.test(feature));
  if (features.length === 0) return [];
  const provided = new Set<string>();
  for (const path of paths) {
    const feature = path.replace(/\.rb$/, "");
    provided.add(feature);
    for (let at = feature.indexOf("/"); at >= 0; at = feature.indexOf("/", at + 1)) provided.add(feature.slice(at + 1));
  }
  const isOwn = (feature: string): boolean =>
    provided.has(feature) || paths.includes(`lib/${feature.split("/")[0]}.rb`);
  return features.map((feature) => feature.replace(/\.(?:rb|so)$/, "")).filter((feature) => !isOwn(feature));
}

const isUnder = (feature: string, root: string): boolean => feature === root || feature.startsWith(`${root}/`);

/** Sorted. */
export function packsFor(bundle: Bundle, evidence: Evidence, features: readonly string[]): string[] {
  const { manifest, mentions, paths } = evidence;
  const isInRange = ({ gems = [], from, below }: Pack): boolean => {
    const version = gems.map((gem) => manifest.versions.get(gem)).find((each) => each);
    return (
      !version || ((!from || compareVersions(version, from) >= 0) && (!below || compareVersions(version, below) < 0))
    );
  };
  const isWanted = (pack: Pack): boolean =>
    pack.always === true ||
    (pack.gems ?? []).some((gem) => manifest.versions.has(gem)) ||
    (pack.constants ?? []).some((path) => path.split("::").every((name) => mentions.constants.has(name))) ||
    (pack.requires ?? []).some((root) => features.some((feature) => isUnder(feature, root))) ||
    (pack.files !== undefined && paths.some(matcherOf(pack.files)));
  const on = new Set([...bundle.packs].flatMap(([name, pack]) => (isWanted(pack) && isInRange(pack) ? [name] : [])));
  for (const name of on) for (const other of bundle.packs.get(name)?.packs ?? []) on.add(other);
  return [...on].sort();
}

export const describedBy = (bundle: Bundle, packs: readonly string[]): ((gem: string) => boolean) =>
  matcherOf(packs.flatMap((name) => bundle.packs.get(name)?.describes ?? []));

/** Those of the features that neither Ruby nor a pack has. */
export function unknownFeatures(bundle: Bundle, packs: readonly string[], features: readonly string[]): string[] {
  if (features.length === 0) return [];
  const known = new Set<string>();
  for (const section of bundle.sectionsOf(packs)) {
    for (const name of section.modulesIn("Object")) known.add(normalized(name));
  }
  for (const pack of packs.map((name) => bundle.packs.get(name))) {
    for (const name of [...(pack?.requires ?? []), ...(pack?.describes ?? [])]) known.add(normalized(name));
  }
  return features.filter((feature) => {
    const root = normalized(feature.split("/")[0] ?? "");
    return !known.has(root) && !STANDARD_FEATURES.has(root) && !RDL_FEATURE.test(feature);
  });
}
