// Chooses the files of installed gems that a project needs: those that it names, and those that they need to load.

import { MAX_GEM_FILES } from "../limits.ts";
import type { LoweredFile } from "../ril/instructions.ts";
import type { Lowerer } from "../ril/lower.ts";
import { bodiesOf } from "../ril/walk.ts";
import { normalized } from "./order.ts";
import { outlineOf } from "./outline.ts";
import { GEM_PREFIX } from "./sources.ts";

/** Both functions are called only on need. Files are named from the gem's folder: `lib/a/b.rb`, `sig/a.rbs`. */
export interface InstalledGem {
  readonly name: string;
  files(): readonly string[];
  read(file: string): string | null;
}

export interface GemFile {
  readonly text: string;
  /** Null for a signature file. */
  readonly lowered: LoweredFile | null;
  readonly constants: readonly string[];
  readonly requires: readonly string[];
}

export interface Selection {
  /** By `gem:NAME/...` path. */
  readonly files: ReadonlyMap<string, GemFile>;
  readonly gems: ReadonlySet<string>;
  /** The gems with a part that could not be read: a native extension, or files past the limit. */
  readonly partial: ReadonlySet<string>;
  /** The normalised constant names whose mention would change the selection. */
  readonly relevant: ReadonlySet<string>;
  /** The features that were found. */
  readonly features: ReadonlySet<string>;
}

/** `net-ldap` is `Net::LDAP`, `rest-client` is `RestClient`, and `ruby-vips` is `Vips`. */
function spellingsOf(gem: string): string[][] {
  const parts = gem.split("-").map(normalized);
  const core = parts.filter((part) => !/^(?:ruby|rb|rails)$/.test(part));
  return [[parts.join("")], core, [core.join("")]].filter((each) => each.length > 0 && each[0] !== "");
}

/** The constants that a file would define by convention: `lib/a/b_c.rb` is `A::BC`. */
const segmentsOf = (file: string): string[] =>
  file
    .replace(/^(?:lib|app\/\w+(?:\/concerns)?)\//, "")
    .replace(/\.rb$/, "")
    .split("/")
    .map(normalized);

export class Gems {
  private readonly cache = new Map<string, GemFile | null>();
  private readonly listings = new Map<InstalledGem, ReadonlySet<string>>();

  constructor(
    private readonly lowerer: Lowerer,
    readonly installed: readonly InstalledGem[],
  ) {}

  select(isSkipped: (gem: string) => boolean, constants: Iterable<string>, required: readonly string[]): Selection {
    const candidates = this.installed.filter((gem) => !isSkipped(gem.name)).sort((a, b) => (a.name < b.name ? -1 : 1));
    const mentioned = new Set(candidates.length > 0 ? [...constants].map(normalized) : []);
    const files = new Map<string, GemFile>();
    const counts = new Map<InstalledGem, number>();
    const [partial, relevant, features] = [new Set<string>(), new Set<string>(), new Set<string>()];

    const requireFeature = (feature: string, from: InstalledGem | null): boolean => {
      const root = normalized(feature.split("/")[0] ?? "");
      const likely = candidates.filter((gem) => gem === from || normalized(gem.name).includes(root));
      const file = `lib/${feature.replace(/\.rb$/, "")}.rb`;
      const gem = likely.find((each) => this.filesOf(each).has(file));
      if (gem) take(gem, file);
      return gem !== undefined;
    };
    const take = (gem: InstalledGem, file: string): void => {
      const path = `${GEM_PREFIX}${gem.name}/${file}`;
      if (files.has(path)) return;
      const count = counts.get(gem) ?? 0;
      const read = count < MAX_GEM_FILES ? this.read(gem, file, path) : null;
      if (!read) return void partial.add(gem.name);
      counts.set(gem, count + 1);
      files.set(path, read);
      for (const name of read.constants) mentioned.add(name);
      for (const written of read.requires) {
        const feature = written.startsWith(".")
          ? new URL(written, `file:///${file}`).pathname.replace(/^\/(?:lib\/)?/, "")
          : written;
        const isOwn = written.startsWith(".") || normalized(feature).includes(normalized(gem.name.split("-")[0] ?? ""));
        if (!requireFeature(feature, gem) && isOwn) partial.add(gem.name);
      }
    };

    for (const feature of required.toSorted()) if (requireFeature(feature, null)) features.add(feature);
    for (let before = -1; files.size > before; ) {
      before = files.size;
      for (const gem of candidates) {
        const spellings = spellingsOf(gem.name);
        for (const name of spellings.flat()) relevant.add(name);
        if (!counts.has(gem) && !spellings.some((names) => names.every((name) => mentioned.has(name)))) continue;
        for (const file of this.filesOf(gem)) {
          const segments = segmentsOf(file);
          for (const name of segments) relevant.add(name);
          const isEntry = file.startsWith("sig/") || segments.join("") === normalized(gem.name);
          if (isEntry || segments.every((name) => mentioned.has(name))) take(gem, file);
        }
      }
    }
    return { files, gems: new Set([...counts.keys()].map((gem) => gem.name)), partial, relevant, features };
  }

  private filesOf(gem: InstalledGem): ReadonlySet<string> {
    const files = this.listings.get(gem) ?? new Set(gem.files().toSorted());
    this.listings.set(gem, files);
    return files;
  }

  private read(gem: InstalledGem, file: string, path: string): GemFile | null {
    let read = this.cache.get(path);
    if (read === undefined) {
      const text = gem.read(file);
      const lowered = text !== null && file.endsWith(".rb") ? this.lowerer.lower(text, "ruby") : null;
      const outlines = lowered
        ? bodiesOf(lowered.root)
            .filter((body) => body.kind !== "method")
            .map(outlineOf)
        : [];
      const constants = outlines.flatMap((outline) => outline.earlyConstants).map(normalized);
      read =
        text === null ? null : { text, lowered, constants, requires: outlines.flatMap((outline) => outline.requires) };
      this.cache.set(path, read);
    }
    return read;
  }
}
