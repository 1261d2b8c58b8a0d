// Finds the installed copy of each gem that Gemfile.lock names, and reads its files when the loader asks.
//
// Only the locked version counts: another one could lack methods that the project rightly calls.

import fs from "node:fs";
import path from "node:path";
import type { InstalledGem } from "../load/gems.ts";
import { type LockedGem, readLockFile } from "../load/lock-file.ts";
import { decodeSource } from "../syntax/encoding.ts";
import { digestOf } from "./disk-cache.ts";
import { gemFoldersOf, namesIn } from "./gem-homes.ts";
import { isInsideOf } from "./layout.ts";
import { readSource, type Source } from "./sources.ts";

/** How many characters of a revision Bundler puts in the name of a checkout. */
const REVISION_LENGTH = 12;
const OFFERED_FOLDERS: readonly (readonly [folder: string, ending: string])[] = [
  ["app", ".rb"],
  ["lib", ".rb"],
  ["sig", ".rbs"],
];

/** Something of a gem that a check has looked at: one file, or with "" the list of its files. */
export type GemRead = readonly [gem: string, file: string, digest: string];

function unpackedGems(folders: readonly string[]): Map<string, string> {
  return new Map(
    folders.toReversed().flatMap((folder) => namesIn(folder).map((name) => [name, path.join(folder, name)])),
  );
}

/** A repository or path may hold several gems, each in a folder of its name. */
function gemFolderIn(checkout: string, name: string): string {
  return fs.existsSync(path.join(checkout, name, `${name}.gemspec`)) ? path.join(checkout, name) : checkout;
}

function folderOf({ name, version, source }: LockedGem, root: string, unpacked: Map<string, string>): string | null {
  if (source.kind === "registry") return unpacked.get(`${name}-${version}`) ?? null;
  const repository = source.remote.replace(/(\.git)?\/*$/, "").replace(/^.*[/:]/, "");
  const checkout =
    source.kind === "git"
      ? unpacked.get(`${repository}-${source.revision.slice(0, REVISION_LENGTH)}`)
      : path.resolve(root, source.remote);
  return checkout && fs.existsSync(checkout) ? gemFolderIn(checkout, name) : null;
}

function filesUnder(gemFolder: string, folder: string, ending: string): string[] {
  try {
    return fs.readdirSync(path.join(gemFolder, folder), { withFileTypes: true }).flatMap((entry) => {
      const file = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return filesUnder(gemFolder, file, ending);
      return file.endsWith(ending) ? [file] : [];
    });
  } catch {
    return [];
  }
}

export class Gems {
  /** By the gem's name. */
  readonly folders = new Map<string, string>();
  /** Gems that the project itself develops, which are read as a part of it. */
  private readonly own = new Set<string>();
  private readonly seen = new Map<string, GemRead>();

  constructor(root: string, gemPaths: readonly string[], env: NodeJS.ProcessEnv = process.env) {
    const locked = readLockFile(textOf(readSource("", path.join(root, "Gemfile.lock"))) ?? "");
    const unpacked = unpackedGems(locked.length > 0 ? gemFoldersOf(root, gemPaths, env) : []);
    for (const gem of locked) {
      const folder = folderOf(gem, root, unpacked);
      if (!folder || this.folders.has(gem.name)) continue;
      this.folders.set(gem.name, folder);
      if (gem.source.kind === "path" && isInsideOf(folder, root)) this.own.add(gem.name);
    }
  }

  installed(): InstalledGem[] {
    return [...this.folders.keys()].map((name) => ({
      name,
      files: () => this.noted(name, "", this.filesOf(name)),
      read: (file) => this.noted(name, file, this.read(name, file)),
    }));
  }

  /** For `gem:NAME/lib/a.rb`. */
  absolutePathOf(gemPath: string): string | null {
    const [, name = "", file = ""] = /^gem:([^/]+)\/(.*)$/s.exec(gemPath) ?? [];
    const folder = this.folders.get(name);
    return folder ? path.join(folder, file) : null;
  }

  pathOf(file: string): string | null {
    for (const [name, folder] of this.folders) {
      if (!isInsideOf(file, folder) || this.own.has(name)) continue;
      return `gem:${name}/${path.relative(folder, file).replaceAll(path.sep, "/")}`;
    }
    return null;
  }

  /** All that has been handed out, for a cached result to be held against. */
  reads(): GemRead[] {
    return [...this.seen.values()];
  }

  stillGive(reads: readonly GemRead[]): boolean {
    return reads.every(
      ([name, file, digest]) => digest === fingerprintOf(file ? this.read(name, file) : this.filesOf(name)),
    );
  }

  private noted<T extends string | string[] | null>(name: string, file: string, answer: T): T {
    this.seen.set(`${name}/${file}`, [name, file, fingerprintOf(answer)]);
    return answer;
  }

  private filesOf(name: string): string[] {
    const gemFolder = this.folders.get(name);
    if (!gemFolder || this.own.has(name)) return [];
    return OFFERED_FOLDERS.flatMap(([folder, ending]) => filesUnder(gemFolder, folder, ending)).sort();
  }

  private read(name: string, file: string): string | null {
    const folder = this.folders.get(name);
    return folder ? textOf(readSource(file, path.join(folder, file))) : null;
  }
}

const fingerprintOf = (answer: unknown): string => digestOf(JSON.stringify(answer));

function textOf(source: Source): string | null {
  const decoded = source.kind === "bytes" ? decodeSource(source.bytes) : source;
  return decoded.kind === "text" ? decoded.text : null;
}
