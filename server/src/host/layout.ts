// Which files under a root give definitions, and which of those get reports.
//
// Paths are POSIX and relative to the root, whose own path is "". A path that the user named outranks
// .gitignore and the folders that are quiet by default, though not the configuration's `exclude`.

import fs from "node:fs";
import path from "node:path";
import picomatch from "picomatch";
import { templateAt } from "../load/rails/view-names.ts";
import type { Configuration } from "./configuration.ts";
import { hasRubyShebang, isUnreadTemplate, kindByName } from "./file-kinds.ts";
import { namesIn } from "./gem-homes.ts";
import { GitIgnore } from "./gitignore.ts";
import { causeOf } from "./user-error.ts";

export interface Listing {
  /** Sorted. */
  readonly files: readonly string[];
  /** Why each of these folders and links could not be followed. */
  readonly obstacles: ReadonlyMap<string, string>;
}

interface Walk {
  readonly files: Set<string>;
  readonly obstacles: Map<string, string>;
  /** The real paths of the linked folders that were entered. */
  readonly entered: string[];
}

const RBS_COLLECTION = ".gem_rbs_collection";
const OTHERS_CODE = /(^|\/)(node_modules|sorbet\/rbi(?!\/shims\/)|\.gem_rbs_collection)\//;
/** These hold others' code at the top of a project. Further down they are namespaces of its own. */
const TOP_LEVEL_STORES = /(?<=^|\/)(vendor|tmp)\//g;
/** Samples that tests read, which are often wrong on purpose. */
const FIXTURES = /(?<=(?:^|\/)(?:tests?|specs?)\/(?:.+\/)?)fixtures\//g;
const PROJECT_MARK = /^Gemfile$|\.gemspec$/;
/** Installed gems are read on demand, not as a part of the project. */
const GEM_STORE = /(^|\/)vendor\/(bundle|cache|ruby)$/;
/** What a generator copies into other projects is no part of this one. */
const GENERATOR_TEMPLATES = /(^|\/)generators\/(.+\/)?templates\/$/;
const SIGNATURE_FOLDER = /(^|\/)(sig|\.gem_rbs_collection)\//;

export const isWithin = (entry: string, folder: string): boolean =>
  folder === "" ? !/^\.\.(\/|$)/.test(entry) : entry === folder || entry.startsWith(`${folder}/`);

const childOf = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);
export const isInsideOf = (file: string, folder: string): boolean =>
  `${file}${path.sep}`.startsWith(path.join(folder, path.sep));

/** A glob that names a folder covers what is in it. */
function matcherOf(globs: readonly string[]): (entry: string) => boolean {
  const bare = globs.map((glob) => glob.replace(/^\.?\/|\/$/g, "")).map((glob) => (/^\.?$/.test(glob) ? "**" : glob));
  // macOS may store an accent apart from its letter.
  const patterns = bare.flatMap((glob) => [glob, `${glob}/**`]).map((glob) => glob.normalize());
  const matches = picomatch(patterns, { dot: true });
  return (entry) => matches(entry.normalize());
}

/** Of a link, its own. */
function statusOf(file: string): fs.Stats | null {
  try {
    return fs.lstatSync(file);
  } catch {
    return null;
  }
}

export class Layout {
  /** The paths to report on, longest first. */
  private readonly named: readonly string[];
  /** Whether each folder is the top of an application or a gem. */
  private readonly tops = new Map([["", true]]);
  private readonly gitIgnore: GitIgnore;
  private readonly isIncluded: (entry: string) => boolean;
  private readonly isExcluded: (entry: string) => boolean;

  /** `root` and `named` are absolute. */
  constructor(
    readonly root: string,
    readonly configuration: Configuration,
    named: readonly string[] = [root],
  ) {
    this.named = named.map((file) => this.relativePathOf(file)).sort((a, b) => b.length - a.length);
    this.gitIgnore = new GitIgnore(root);
    this.isIncluded = matcherOf(configuration.include);
    this.isExcluded = matcherOf(configuration.exclude);
  }

  relativePathOf(file: string): string {
    return path.relative(this.root, file).replaceAll(path.sep, "/");
  }

  absolutePathOf(entry: string): string {
    return path.resolve(this.root, entry);
  }

  /** Whether the entry is under a named path, be it reported on or not. */
  isNamed(entry: string): boolean {
    return this.named.some((named) => isWithin(entry, named));
  }

  isReported(entry: string): boolean {
    const named = this.named.find((candidate) => isWithin(entry, candidate));
    if (named === undefined || entry.startsWith("gem:") || kindByName(entry) === "data") return false;
    if (this.isExcluded(entry) || (isWithin(entry, "") && !this.isIncluded(entry))) return false;
    const isSample =
      entry.includes("fixtures/") && [...entry.matchAll(FIXTURES)].some(({ index }) => index >= named.length);
    return !isSample && !this.isOthersCode(entry, named.length);
  }

  /** Whether `list` would find this file, if it existed. */
  isSource(file: string): boolean {
    return this.isReachable(file) && this.hasSourceKind(file);
  }

  /** Whether `list` would look in this folder. */
  isSearched(folder: string): boolean {
    return folder === "" || this.isReachable(`${folder}/`);
  }

  /** The absolute paths that the search for sources starts from. */
  starts(): string[] {
    return [...new Set(["", ...this.named])].map((start) => this.absolutePathOf(start));
  }

  /** Every source of the project. */
  list(): Listing {
    return this.walkFrom([...new Set(["", ...this.named])]);
  }

  /** The sources at or under one path. */
  listUnder(entry: string): Listing {
    const status = statusOf(this.absolutePathOf(entry));
    if (!status || !(status.isDirectory() ? this.isSearched(entry) : this.isReachable(entry))) return this.walkFrom([]);
    return this.walkFrom([entry]);
  }

  /** Only the folders after the first `skipped` characters of the path count. */
  private isOthersCode(entry: string, skipped: number): boolean {
    if (OTHERS_CODE.test(entry.slice(skipped))) return true;
    return [...entry.matchAll(TOP_LEVEL_STORES)].some(
      ({ index }) => index >= skipped && this.isTop(entry.slice(0, index)),
    );
  }

  private isTop(folder: string): boolean {
    const isTop = this.tops.get(folder) ?? namesIn(this.absolutePathOf(folder)).some((name) => PROJECT_MARK.test(name));
    this.tops.set(folder, isTop);
    return isTop;
  }

  private walkFrom(starts: readonly string[]): Listing {
    const walk: Walk = { files: new Set(), obstacles: new Map(), entered: [] };
    for (const start of starts) {
      const status = statusOf(this.absolutePathOf(start));
      if (start !== "" && status?.isSymbolicLink()) this.walkLink(start, walk);
      else if (start === "" || status?.isDirectory()) this.walkFolder(start, walk);
      else if (status?.isFile() && this.hasSourceKind(start)) walk.files.add(start);
    }
    return { files: [...walk.files].sort(), obstacles: walk.obstacles };
  }

  private walkFolder(folder: string, walk: Walk): void {
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(this.absolutePathOf(folder), { withFileTypes: true });
    } catch (error) {
      walk.obstacles.set(folder, `This folder cannot be read: ${causeOf(error)}.`);
      return;
    }
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const child = childOf(folder, entry.name);
      if (entry.isSymbolicLink()) this.walkLink(child, walk);
      else if (entry.isDirectory() && !this.isLeftOut(`${child}/`)) this.walkFolder(child, walk);
      else if (entry.isFile() && this.hasSourceKind(child) && !this.isLeftOut(child)) walk.files.add(child);
    }
  }

  /**
   * Follows a link only out of the project: what is inside is found under its own name, and counts once. But a
   * template has a meaning for each of its names.
   */
  private walkLink(link: string, walk: Walk): void {
    if (this.isLeftOut(link)) return;
    let target: string;
    try {
      target = fs.realpathSync(this.absolutePathOf(link));
    } catch (error) {
      const loops = (error as NodeJS.ErrnoException).code === "ELOOP";
      if (loops || kindByName(link)) walk.obstacles.set(link, `This link cannot be followed: ${causeOf(error)}.`);
      return;
    }
    const status = fs.statSync(target);
    const isView = templateAt(link) !== null && !walk.entered.includes(target);
    const isKnown =
      !isView && [fs.realpathSync(this.root), ...walk.entered].some((folder) => isInsideOf(target, folder));
    if (!status.isDirectory()) {
      const countsElsewhere = isKnown && kindByName(link) !== "data";
      if (status.isFile() && !countsElsewhere && this.hasSourceKind(link)) walk.files.add(link);
    } else if (isInsideOf(fs.realpathSync(path.dirname(this.absolutePathOf(link))), target)) {
      walk.obstacles.set(link, "This link is not followed: it loops back to a folder that holds it.");
    } else if (!isKnown && !this.isLeftOut(`${link}/`)) {
      walk.entered.push(target);
      this.walkFolder(link, walk);
    }
  }

  /** Whether the walk comes to this entry, which ends in `/` if it is a folder. */
  private isReachable(entry: string): boolean {
    const start = this.named.find((named) => isWithin(entry, named)) ?? "";
    if (!isWithin(entry, start)) return false;
    for (let end = entry.indexOf("/", start.length + 1); end >= 0; end = entry.indexOf("/", end + 1)) {
      if (this.isLeftOut(entry.slice(0, end + 1))) return false;
    }
    return entry === start || entry === `${start}/` || !this.isLeftOut(entry);
  }

  private isLeftOut(entry: string): boolean {
    // Projects ignore these in git because tools write them, and they still say what the code may call.
    if (entry.startsWith(`${RBS_COLLECTION}/`) || kindByName(entry) === "data") return false;
    if (entry === ".rubythroat/") return false;
    if (path.posix.basename(entry).startsWith(".") || GEM_STORE.test(entry.slice(0, -1))) return true;
    return GENERATOR_TEMPLATES.test(entry) || this.gitIgnore.ignores(entry, this.ignoreFloorOf(entry));
  }

  /** Inside a named folder that git ignores, the patterns from above it would hide everything. */
  private ignoreFloorOf(entry: string): string {
    const named = this.named.find((candidate) => isWithin(entry, candidate)) ?? "";
    return named !== "" && (!isWithin(named, "") || this.gitIgnore.ignores(`${named}/`, "")) ? named : "";
  }

  private hasSourceKind(file: string): boolean {
    const kind = kindByName(file);
    if (kind === "rbs") return SIGNATURE_FOLDER.test(file) || this.named.includes(file);
    if (kind !== null || isUnreadTemplate(file)) return true;
    const mayBeScript = this.named.includes(file) || (path.posix.extname(file) === "" && !this.isOthersCode(file, 0));
    return mayBeScript && hasRubyShebang(this.absolutePathOf(file));
  }
}
